//! The line's constants from DC to beyond the band, computed at a few frequencies and interpolated between them.
//!
//! Yc and H go as the root of s at DC, which no finite sum of poles does. So the line is taken at `s + damping`:
//! that is passive too, smooth at DC, and the same as multiplying every impulse response by `exp(-damping t)`.

use super::effort::Effort;
use super::sample::travelling_modes;
use super::stage::Stage;
use crate::line::{CrossSection, LineConstants};
use crate::wideband::model::OBJECT;
use crate::{Complex64, Matrix, Result, check, memory};
use std::f64::consts::LN_10;

/// The points of the interpolating polynomial. At 8 a decade it is within 1e-5 beside a pole on the real axis.
const STENCIL: usize = 12;
/// The survey goes this far past the band, and until the line is this many radians long, so that the model has
/// the line's own behaviour to follow where its passivity is most at risk.
const PAST_BAND: f64 = 4.0;
const PAST_DELAY: f64 = 6.0;

/// What is to be fitted. Frequencies are angular.
pub(in crate::wideband) struct Request<'a> {
    pub line: &'a CrossSection,
    pub length: f64,
    pub lowest: f64,
    pub highest: f64,
    pub tolerance: f64,
}

impl Request<'_> {
    /// The constants at `damping + j omega`. With any damping at all they are analytic, as in a transient study.
    pub(in crate::wideband) fn constants(&self, damping: f64, omega: f64) -> Result<LineConstants> {
        self.line.constants_laplace(Complex64::new(damping, omega)).map_err(|error| error.within(OBJECT))
    }

    /// A damping that keeps Y at the lowest frequency, and Z at DC, well within the tolerance.
    pub(in crate::wideband) fn damping(&self) -> Result<f64> {
        let most = 0.5 * self.tolerance * self.lowest;
        let (damped, direct) = (self.constants(most, 0.0)?.z, self.constants(1e-4 * most, 0.0)?.z);
        let rise = |i: usize| (0..damped.rows()).map(|j| (damped[(i, j)] - direct[(i, j)]).norm()).sum::<f64>();
        let worst = (0..damped.rows()).map(|i| rise(i) / direct[(i, i)].norm()).fold(0.0, f64::max);
        Ok(most * (0.25 * self.tolerance / worst).clamp(0.01, 1.0))
    }

    /// How much an error at this frequency counts.
    pub(super) fn importance(&self, omega: f64) -> f64 {
        if omega <= 1.1 * self.highest { 1.0 } else { (0.3 * (self.highest / omega).powi(2)).max(0.01) }
    }
}

pub(in crate::wideband) struct Survey<'a> {
    pub request: &'a Request<'a>,
    pub damping: f64,
    /// The first and the last angular frequency.
    pub bottom: f64,
    pub top: f64,
    /// From one node to the next, in the logarithm of frequency.
    step: f64,
    /// Z / s and Y / s.
    nodes: Vec<[Matrix; 2]>,
}

impl<'a> Survey<'a> {
    pub(in crate::wideband) fn new(
        request: &'a Request<'a>,
        damping: f64,
        effort: Effort,
        stage: Stage,
    ) -> Result<Self> {
        let (step, highest) = (LN_10 / (-3.0 * effort.accuracy.log10()).max(8.0), request.highest);
        let fastest = travelling_modes(&request.constants(damping, highest)?)?.gamma[0].im.abs() * request.length;
        let wanted = (highest * PAST_BAND.max(PAST_DELAY / fastest)).min(0.5 * check::MAX_LAPLACE);
        let [below, above] =
            [4.0 * highest / damping, wanted / highest].map(|ratio| (ratio.ln() / step).ceil() as usize);
        let (count, omega) = (below + above + 1, |k: usize| highest * ((k as f64 - below as f64) * step).exp());
        memory::room::<Complex64>(OBJECT, (2 * count + 32) * request.line.size().pow(2))?;
        let node = |k: usize| match request.constants(damping, omega(k)) {
            Ok(LineConstants { s, z, y, .. }) => Ok(Some([z, y].map(|matrix| matrix.map(|entry| entry / s)))),
            // Some lines refuse high frequencies, and those beyond the band are only a help.
            Err(_) if k > below => Ok(None),
            Err(error) => Err(error),
        };
        let mut nodes = Vec::with_capacity(count);
        stage.each(count, node, |node| nodes.push(node))?;
        let nodes: Vec<_> = nodes.into_iter().map_while(|node| node).collect();
        Ok(Self { request, damping, bottom: omega(0), top: omega(nodes.len() - 1), step, nodes })
    }

    /// The constants of the damped line, from `bottom` to `top`.
    pub(super) fn constants(&self, omega: f64) -> LineConstants {
        let (s, place) = (Complex64::new(self.damping, omega), (omega / self.bottom).ln() / self.step);
        let first = (place as usize).saturating_sub(STENCIL / 2 - 1).min(self.nodes.len() - STENCIL);
        let [mut z, mut y] = self.nodes[0].each_ref().map(|matrix| matrix.map(|_| Complex64::ZERO));
        for k in first..first + STENCIL {
            let others = (first..first + STENCIL).filter(|&other| other != k).map(|other| other as f64);
            let (over, under) = others.fold((1.0, 1.0), |(a, b), other| (a * (place - other), b * (k as f64 - other)));
            let weight = s * (over / under);
            for (sum, node) in [&mut z, &mut y].into_iter().zip(&self.nodes[k]) {
                sum.as_mut_slice().iter_mut().zip(node.as_slice()).for_each(|(sum, entry)| *sum += weight * entry);
            }
        }
        LineConstants { s, z, y, model: self.request.line.model().clone() }
    }
}
