//! How a long call runs: on how many threads, and who hears of its progress.

use crate::{Error, ErrorKind, Result, check, memory};
use std::fmt;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

const MAX_THREADS: usize = 1024;

type Progress<'a> = Box<dyn Fn(usize, usize) -> ControlFlow<()> + 'a>;

/// Options of a long call. [`Run::new`] means one thread and no callback.
///
/// The result never depends on the number of threads.
///
/// ```
/// use std::ops::ControlFlow;
/// let run = earthline::Run::new().threads(2).progress(|done, total| {
///     println!("{done} of {total}");
///     ControlFlow::Continue(())
/// });
/// ```
pub struct Run<'a> {
    threads: usize,
    progress: Option<Progress<'a>>,
}

impl Default for Run<'_> {
    fn default() -> Self {
        Self { threads: 1, progress: None }
    }
}

impl fmt::Debug for Run<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Run").field("threads", &self.threads).finish_non_exhaustive()
    }
}

impl<'a> Run<'a> {
    /// Runs on the calling thread alone.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses this many threads, from 1 to 1024. The calling thread is one of them.
    #[must_use]
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// Calls `progress(done, total)` as the work advances, always on the calling thread.
    /// `ControlFlow::Break` ends the call with [`ErrorKind::Cancelled`].
    #[must_use]
    pub fn progress(mut self, progress: impl Fn(usize, usize) -> ControlFlow<()> + 'a) -> Self {
        self.progress = Some(Box::new(progress));
        self
    }

    /// The same threads with no callback, for work that prepares the counted steps.
    pub(crate) fn silent(&self) -> Run<'static> {
        Run::new().threads(self.threads)
    }

    pub(crate) fn validate(&self) -> Result<()> {
        check::require("run", "threads", self.threads as f64, self.threads > 0, "at least 1")?;
        check::count("run", "threads", self.threads, MAX_THREADS).map(drop)
    }

    /// Tells the callback, and fails if it cancels.
    pub(crate) fn report(&self, done: usize, total: usize) -> Result<()> {
        match &self.progress {
            Some(progress) if progress(done, total).is_break() => {
                Err(Error::new(ErrorKind::Cancelled, format!("cancelled after {done} of {total} steps")))
            }
            _ => Ok(()),
        }
    }

    /// `work(index)` for each index below `count`, in order. Of several failures it gives the first.
    pub(crate) fn map<T: Send>(&self, count: usize, work: impl Fn(usize) -> Result<T> + Sync) -> Result<Vec<T>> {
        let step = |results: &mut Vec<(usize, T)>, index: usize| {
            let result = work(index)?;
            memory::grow("the results", results, 1)?;
            results.push((index, result));
            Ok(())
        };
        let shares = self.fold(count, Vec::new, step)?;
        memory::room::<(Option<T>, T)>("the results", count)?;
        let mut results: Vec<Option<T>> = (0..count).map(|_| None).collect();
        for (index, result) in shares.into_iter().flatten() {
            results[index] = Some(result);
        }
        let mut ordered = Vec::with_capacity(count);
        ordered.extend(results.into_iter().flatten());
        Ok(ordered)
    }

    /// Hands each index below `count` to one thread's state, and gives all the states.
    ///
    /// Which thread gets which index varies, so the caller must merge them in a way that ignores it.
    pub(crate) fn fold<S: Send>(
        &self,
        count: usize,
        start: impl Fn() -> S + Sync,
        step: impl Fn(&mut S, usize) -> Result<()> + Sync,
    ) -> Result<Vec<S>> {
        self.validate()?;
        let (next, done, stop) = (AtomicUsize::new(0), AtomicUsize::new(0), AtomicBool::new(false));
        // Indexes go out in order and each is finished, so the lowest failure is always seen.
        let work = |report: &dyn Fn(usize) -> Result<()>| -> Result<S, (usize, Error)> {
            let mut state = start();
            while !stop.load(Relaxed) {
                let index = next.fetch_add(1, Relaxed);
                if index >= count {
                    break;
                }
                let finished = step(&mut state, index).and_then(|()| match done.fetch_add(1, Relaxed) + 1 {
                    done if done < count => report(done),
                    _ => Ok(()),
                });
                if let Err(error) = finished {
                    stop.store(true, Relaxed);
                    return Err((index, error));
                }
            }
            Ok(state)
        };
        let mut outcomes = std::thread::scope(|scope| {
            // If the system grants fewer threads, the others do their share.
            let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, || work(&|_| Ok(()))).ok();
            let workers: Vec<_> = (1..self.threads.min(count)).map_while(spawn).collect();
            let mut outcomes = vec![work(&|done| self.report(done, count))];
            for worker in workers {
                outcomes.push(worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            outcomes
        });
        outcomes.sort_by_key(|outcome| outcome.as_ref().err().map(|(index, _)| *index));
        let states = outcomes.into_iter().collect::<Result<_, _>>().map_err(|(_, error)| error)?;
        self.report(count, count)?;
        Ok(states)
    }
}
