//! How hard one attempt at a fit tries.

#[derive(Clone, Copy)]
pub(in crate::wideband) struct Effort {
    /// The error to aim for.
    pub accuracy: f64,
    /// Waves up to this many radians apart get delays all the way between them.
    pub(super) bridge: f64,
    /// What a part of H whose size is 1 costs, in errors of the accuracy.
    pub(super) restraint: f64,
}

impl Effort {
    /// The first attempt, 0, serves most lines.
    pub(in crate::wideband) fn new(tolerance: f64, attempt: usize) -> Self {
        let growth = f64::from(1 << attempt);
        Self { accuracy: tolerance / (growth * growth), bridge: 15.0 * attempt as f64, restraint: 4.0 * growth.sqrt() }
    }
}
