//! Threads and progress for long calls.

use super::prelude::*;
use crate::Run;
use std::ffi::c_void;
use std::ops::ControlFlow;

/// Hears that `done` of `total` steps are finished, always on the calling thread.
/// Any value but 0 cancels the call. It must return normally: no longjmp and no exception.
pub type earthline_progress = Option<unsafe extern "C" fn(context: *mut c_void, done: usize, total: usize) -> i32>;

/// Options of a long call. Wherever one is taken, NULL means one thread and no callback.
pub struct earthline_run {
    threads: usize,
    progress: earthline_progress,
    context: *mut c_void,
}

/// The options behind a pointer that may be NULL.
pub(super) unsafe fn run_options(run: *const earthline_run) -> Run<'static> {
    let Some(&earthline_run { threads, progress, context }) = (unsafe { optional(run) }) else { return Run::new() };
    Run::new().threads(threads).progress(move |done, total| match progress {
        Some(progress) if unsafe { progress(context, done, total) } != 0 => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    })
}

exports!(
    /// Options for `threads` threads, from 1 to 1024. The calling thread is one of them.
    fn earthline_run_new(threads: usize, out: New<earthline_run>) {
        Run::new().threads(threads).validate()?;
        out.give(earthline_run { threads, progress: None, context: std::ptr::null_mut() })
    }

    /// Sets the callback, or removes it if `progress` is NULL. `context` is passed to it untouched.
    fn earthline_run_set_progress(run: &mut earthline_run, progress: earthline_progress, context: *mut c_void) {
        (run.progress, run.context) = (progress, context);
        Ok(())
    }

    /// Frees the options.
    fn earthline_run_free(run: *mut earthline_run);
);
