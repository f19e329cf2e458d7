//! One stage of a fit, as its caller sees it: the threads, the progress and the chance to cancel.

use crate::{Result, Run};

/// How many results of [`Stage::each`] exist at once.
pub(super) const BATCH: usize = 32;

#[derive(Clone, Copy)]
pub(in crate::wideband) struct Stage<'a> {
    pub run: &'a Run<'a>,
    pub done: usize,
    pub total: usize,
}

impl Stage<'_> {
    /// Fails if the caller cancels.
    pub(in crate::wideband) fn poll(self) -> Result<()> {
        self.run.report(self.done, self.total)
    }

    /// Hands `work(index)` to `take` for each index below `count`, in order.
    pub(in crate::wideband) fn each<T: Send>(
        self,
        count: usize,
        work: impl Fn(usize) -> Result<T> + Sync,
        mut take: impl FnMut(T),
    ) -> Result<()> {
        for first in (0..count).step_by(BATCH) {
            self.poll()?;
            self.run.silent().map(BATCH.min(count - first), |k| work(first + k))?.into_iter().for_each(&mut take);
        }
        Ok(())
    }
}
