//! A lossless line needs no fit: its Yc is constant, and each wave is only delayed.

use super::sample::travelling_modes;
use crate::line::LineConstants;
use crate::wideband::model::PoleResidue;
use crate::{Matrix, Result};

/// Delays this close, relative to their size, are one.
const REPEATED: f64 = 1e-9;

/// Yc and the parts of H, from the constants at any real frequency.
pub(in crate::wideband) fn exact_parts(line: &LineConstants, length: f64) -> Result<(PoleResidue, Vec<PoleResidue>)> {
    let (modes, n) = (travelling_modes(line)?, line.z.rows());
    let part = |delay: f64, constant: Matrix<f64>| PoleResidue { delay, constant, poles: vec![], residues: vec![] };
    let delays: Vec<(usize, f64)> = modes.gamma.iter().map(|gamma| gamma.im * length / line.s.im).enumerate().collect();
    let waves = delays.chunk_by(|a, b| b.1 - a.1 <= REPEATED * b.1).map(|wave| {
        let projector = modes.combine(&modes.voltages, |m| f64::from(wave.iter().any(|mode| mode.0 == m)).into());
        part(wave[0].1, projector.transposed().map(|entry| entry.re))
    });
    let admittance = modes.characteristic_admittance();
    Ok((part(0.0, Matrix::from_fn(n, n, |i, j| 0.5 * (admittance[(i, j)] + admittance[(j, i)]).re)), waves.collect()))
}
