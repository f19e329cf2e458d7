//! An allocator that counts each thread's bytes, and sets them beside what the library asked the system for.
#![allow(unsafe_code)]

use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::line::{CrossSection, CrossSectionBuilder};
use std::alloc::{GlobalAlloc, Layout, System};
use std::backtrace::Backtrace;
use std::cell::{Cell, RefCell};

/// The alignment of the library's requests, as in src/memory.rs.
const REQUEST: usize = 16384;
/// What a job may allocate before its first request.
const FREE: isize = 4 << 20;

#[derive(Clone, Copy)]
struct Account {
    live: isize,
    peak: isize,
    /// The most that the system has been seen to grant.
    granted: isize,
    /// Requests past this are refused.
    cap: isize,
}

thread_local! {
    static ACCOUNT: Cell<Option<Account>> = const { Cell::new(None) };
    static OVERDRAFT: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Enters a change of this thread's memory, and says whether it is allowed.
fn enter(layout: Layout, change: isize) -> bool {
    let Some(mut account) = ACCOUNT.take() else { return true };
    let after = account.live + change;
    let allowed = layout.align() != REQUEST || after <= account.cap;
    if layout.align() != REQUEST {
        (account.live, account.peak) = (after, account.peak.max(after));
    } else if allowed {
        account.granted = account.granted.max(after);
    }
    if account.live > account.granted {
        // Nothing is counted while the account is out, so the backtrace may allocate.
        let (live, granted) = (account.live >> 20, account.granted >> 20);
        let text = || format!("{live} MiB are in use, and {granted} were announced:\n{}", Backtrace::force_capture());
        OVERDRAFT.set(OVERDRAFT.take().or_else(|| Some(text())));
    }
    ACCOUNT.set(Some(account));
    allowed
}

struct Ledger;

#[global_allocator]
static LEDGER: Ledger = Ledger;

unsafe impl GlobalAlloc for Ledger {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if enter(layout, layout.size() as isize) { unsafe { System.alloc(layout) } } else { std::ptr::null_mut() }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        enter(layout, -(layout.size() as isize));
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        enter(layout, size as isize - layout.size() as isize);
        unsafe { System.realloc(block, layout, size) }
    }
}

/// Has faer allocate this thread's buffer. The generous request for it would hide what a job leaves unannounced.
fn warm_up() {
    let wire = Conductor::solid(0.01, Material::new(1.724e-8, 1.0));
    let add = |line: CrossSectionBuilder, k: u8| line.conductor(&k.to_string(), &wire, k.into(), 10.0);
    let line = (0..70).fold(CrossSection::builder(&Earth::uniform(100.0).unwrap()), add);
    line.build().unwrap();
}

/// Runs `job` on this thread with requests refused past `cap` bytes, and gives its outcome and its peak.
/// It fails if the job ever holds more than it was granted, since that allocation would end a process under some cap.
#[track_caller]
pub fn account<T>(cap: isize, job: impl FnOnce() -> T) -> (T, isize) {
    warm_up();
    ACCOUNT.set(Some(Account { live: 0, peak: 0, granted: FREE, cap }));
    let outcome = job();
    let peak = ACCOUNT.take().unwrap().peak;
    if let Some(overdraft) = OVERDRAFT.take() {
        panic!("{overdraft}");
    }
    (outcome, peak)
}
