//! The potential in a layered earth as a short sum of point images.
//!
//! Between two layers the kernel of the Hankel transform is four exponentials in the depths, each
//! times a function A of the wavenumber l alone. A is fitted by a few terms c exp(-l d), and each
//! of those is an image at a further distance d. The classical series would need 100,000 terms at
//! a contrast of 10,000, and it has no practical form for many layers.

use crate::earth::{Earth, potential};
use crate::{Complex64, Error, ErrorKind, Result};
use std::f64::consts::PI;
use std::sync::OnceLock;

/// The fit is made on a ray off the real axis, which bounds its error at a horizontal distance too.
const RAY: f64 = 0.6;
/// The steps in ln d between candidate images, and in ln l between samples.
const CANDIDATE_STEP: f64 = 0.1;
const SAMPLE_STEP: f64 = 0.14;
/// The penalties on large images, in the order that they are tried.
const PENALTIES: [f64; 4] = [0.3, 0.03, 3e-3, 3e-4];
/// The vector width that the lists are padded to.
const LANES: usize = 4;

/// A source at depth z has an image of each weight at `sign` z + `offset`. The potential of 1 A is
/// the sum of weight / distance.
#[derive(Clone, Debug, Default)]
pub(crate) struct Images {
    pub weights: Vec<f64>,
    pub signs: Vec<f64>,
    pub offsets: Vec<f64>,
}

impl Images {
    /// The source alone.
    pub(crate) fn direct(weight: f64) -> Self {
        let mut images = Self::default();
        images.push(weight, 1.0, 0.0);
        images
    }

    fn push(&mut self, weight: f64, sign: f64, offset: f64) {
        if weight != 0.0 {
            self.weights.push(weight);
            self.signs.push(sign);
            self.offsets.push(offset);
        }
    }

    fn padded(mut self) -> Self {
        let length = self.weights.len().next_multiple_of(LANES);
        self.weights.resize(length, 0.0);
        self.signs.resize(length, self.signs[0]);
        self.offsets.resize(length, self.offsets[0]);
        self
    }
}

/// An earth with the images for each pair of layers, which are fitted when first needed.
#[derive(Debug)]
pub(crate) struct Strata {
    pub resistivities: Vec<f64>,
    /// The relative permittivities, if the earth has any.
    pub permittivities: Vec<f64>,
    /// The depth of each layer's top.
    pub tops: Vec<f64>,
    contrast: f64,
    tolerance: f64,
    pairs: Vec<OnceLock<Box<Result<Images>>>>,
}

impl Strata {
    /// `tolerance` is the relative error allowed in a potential. Equal neighbours become one layer.
    pub(crate) fn new(earth: &Earth, tolerance: f64) -> Self {
        let tops = std::iter::once(0.0).chain(potential::interfaces(earth));
        let permittivity = |k: usize| earth.permittivities().map(|all| all[k]);
        let soils = earth.resistivities().iter().enumerate().map(|(k, &resistivity)| (resistivity, permittivity(k)));
        let mut layers: Vec<_> = soils.zip(tops).collect();
        layers.dedup_by_key(|layer| layer.0);
        let pairs = (0..layers.len() * (layers.len() + 1) / 2).map(|_| OnceLock::new()).collect();
        let permittivities = layers.iter().filter_map(|layer| layer.0.1).collect();
        let (resistivities, tops) = layers.into_iter().map(|((resistivity, _), top)| (resistivity, top)).unzip();
        Self { resistivities, permittivities, tops, contrast: potential::contrast(earth), tolerance, pairs }
    }

    pub(crate) fn layer_at(&self, depth: f64) -> usize {
        self.tops[1..].partition_point(|&top| top < depth)
    }

    /// The images of a source in layer `upper`, as seen from layer `lower`, which is not above it.
    #[inline]
    pub(crate) fn images(&self, upper: usize, lower: usize) -> Result<&Images> {
        let images = self.pairs[lower * (lower + 1) / 2 + upper].get_or_init(|| Box::new(self.fit(upper, lower)));
        images.as_ref().as_ref().map_err(Error::clone)
    }

    /// The four functions A, given exp(-2 l h) for each layer but the last. In order they belong to
    /// the straight path, and to those by way of the source layer's top, the far layer's bottom, and both.
    fn amplitudes(&self, upper: usize, lower: usize, round_trip: impl Fn(f64) -> Complex64) -> [Complex64; 4] {
        let (rho, last) = (&self.resistivities, self.tops.len() - 1);
        let trip = |k: usize| if k == last { Complex64::ZERO } else { round_trip(self.tops[k + 1] - self.tops[k]) };
        let reflect = |from: usize, to: usize, beyond: Complex64| {
            let k = (rho[to] - rho[from]) / (rho[to] + rho[from]);
            (k + beyond) / (1.0 + k * beyond)
        };
        let up = (0..upper).fold(Complex64::ONE, |up, k| reflect(k + 1, k, up * trip(k)));
        let (mut down, mut down_below, mut through) = (Complex64::ZERO, Complex64::ZERO, Complex64::ONE);
        for k in (upper..last).rev() {
            let beyond = down * trip(k + 1);
            down = reflect(k, k + 1, beyond);
            if k < lower {
                through *= (1.0 + down) / (1.0 + beyond);
            } else if k == lower {
                down_below = down;
            }
        }
        let straight = rho[upper] * through / (1.0 - up * down * trip(upper));
        [straight, straight * up, straight * down_below, straight * up * down_below]
    }

    fn fit(&self, upper: usize, lower: usize) -> Result<Images> {
        let limits = self.amplitudes(upper, lower, |_| Complex64::ZERO).map(|limit| limit.re);
        let (top, bottom) = (self.tops[upper], self.tops.get(lower + 1).copied());
        let fitter = (self.tops.len() > 1).then(|| Fitter::new(self, upper, lower));
        let mut images = Images::default();
        for (path, &limit) in limits.iter().enumerate().take(if bottom.is_some() { 4 } else { 2 }) {
            let mut terms = vec![(limit, 0.0)];
            // Within a layer the straight path is exact, and its echoes go with those of path 3.
            if let Some(fitter) = fitter.as_ref().filter(|_| path > 0 || upper != lower) {
                let fitted = PENALTIES.iter().find_map(|&penalty| fitter.terms(path, limit, penalty));
                terms.extend(fitted.ok_or_else(|| {
                    let message = format!(
                        "grid: a contrast of {:.1e} between layers is too high for this accuracy",
                        self.contrast
                    );
                    Error::new(ErrorKind::OutOfRange, message)
                })?);
            }
            let bottom = bottom.unwrap_or(0.0);
            for (amplitude, further) in terms {
                let (sign, offset) = match path {
                    0 => (1.0, -further),
                    1 => (-1.0, 2.0 * top - further),
                    2 => (-1.0, 2.0 * bottom + further),
                    _ => (1.0, 2.0 * (bottom - top) + further),
                };
                images.push(amplitude / (4.0 * PI), sign, offset);
                if path == 3 && upper == lower {
                    images.push(amplitude / (4.0 * PI), sign, -offset);
                }
            }
        }
        Ok(images.padded())
    }
}

/// Samples of the amplitudes, and of the candidate terms, each over the error allowed there.
struct Fitter {
    samples: Vec<([Complex64; 4], f64)>,
    /// A distance d, the size of its column, and the column scaled to 1.
    candidates: Vec<(f64, f64, Vec<f64>)>,
}

impl Fitter {
    fn new(strata: &Strata, upper: usize, lower: usize) -> Self {
        let nearest = 2.0 * strata.tops.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::MAX, f64::min).max(1e-6);
        // A conducting layer on a poor conductor carries current as far as its thickness times the contrast.
        let farthest = 30.0 * strata.tops[strata.tops.len() - 1] * (1.0 + strata.contrast);
        let steps = |from: f64, to: f64, step: f64| {
            (0..=((to / from).ln() / step) as i32).map(move |k| from * (step * f64::from(k)).exp())
        };
        let wavenumbers: Vec<Complex64> = std::iter::once(0.0)
            .chain(steps(0.1 / farthest, 60.0 / nearest, SAMPLE_STEP))
            .map(|modulus| Complex64::from_polar(modulus, RAY))
            .collect();
        let least = strata.resistivities.iter().copied().fold(f64::MAX, f64::min);
        let sample = |&l: &Complex64| {
            let amplitudes = strata.amplitudes(upper, lower, |thickness| (-2.0 * thickness * l).exp());
            (amplitudes, 1.0 / (strata.tolerance * amplitudes.iter().sum::<Complex64>().norm().max(least)))
        };
        let samples: Vec<_> = wavenumbers.iter().map(sample).collect();
        let candidate = |d: f64| {
            let term = |(l, sample): (&Complex64, &(_, f64))| {
                if l.re * d < 40.0 { (-d * l).exp() * sample.1 } else { Complex64::ZERO }
            };
            let mut column: Vec<f64> = wavenumbers.iter().zip(&samples).map(term).flat_map(|z| [z.re, z.im]).collect();
            let size = dot(&column, &column).sqrt();
            column.iter_mut().for_each(|value| *value /= size);
            (d, size, column)
        };
        let candidates =
            steps(nearest * (-4.0 * CANDIDATE_STEP).exp(), farthest, CANDIDATE_STEP).map(candidate).collect();
        Self { samples, candidates }
    }

    /// The pairs (c, d) that fit a path's amplitude less its limit. Each step takes the candidate
    /// that removes most of the residual. A light penalty on c keeps the images from cancelling.
    fn terms(&self, path: usize, limit: f64, penalty: f64) -> Option<Vec<(f64, f64)>> {
        let weighted = self.samples.iter().map(|(amplitudes, weight)| (amplitudes[path] - limit) * weight);
        let mut residual: Vec<f64> = weighted.flat_map(|z| [z.re, z.im]).collect();
        let (rows, penalty) = (residual.len(), penalty / dot(&residual, &residual).sqrt());
        // Each chosen candidate adds a row, which holds its penalty.
        let mut open: Vec<_> =
            self.candidates.iter().map(|(d, size, column)| (*d, *size, column.clone(), Vec::new())).collect();
        let mut chosen = Vec::new();
        while !residual[..rows].iter().all(|error| error.abs() <= 1.0) {
            let gain = |column: &[f64]| dot(column, &residual).powi(2) / (dot(column, column) + penalty * penalty);
            let best = open.iter().map(|open| gain(&open.2)).enumerate().max_by(|a, b| a.1.total_cmp(&b.1))?.0;
            let (d, size, mut column, mut shares) = open.swap_remove(best);
            column.push(penalty);
            let length = dot(&column, &column).sqrt();
            column.iter_mut().for_each(|value| *value /= length);
            let remove = |from: &mut Vec<f64>| {
                from.push(0.0);
                let share = dot(&column, from);
                from.iter_mut().zip(&column).for_each(|(value, unit)| *value -= share * unit);
                share
            };
            open.iter_mut().for_each(|(_, _, other, shares)| shares.push(remove(other)));
            shares.push(length);
            chosen.push((d, size, shares, remove(&mut residual)));
        }
        let mut terms = Vec::new();
        while let Some((d, size, shares, share)) = chosen.pop() {
            let coefficient = share / shares[chosen.len()];
            chosen.iter_mut().zip(shares).for_each(|(earlier, share)| earlier.3 -= share * coefficient);
            terms.push((coefficient / size, d));
        }
        Some(terms)
    }
}

/// Four running sums, so that it compiles to vector instructions.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        sums = [sums[0] + a[0] * b[0], sums[1] + a[1] * b[1], sums[2] + a[2] * b[2], sums[3] + a[3] * b[3]];
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::earth::potential::{Coupling, Probe};

    #[test]
    fn images_follow_the_exact_potential_between_any_layers() {
        let earths: [(&[f64], &[f64]); 8] = [
            (&[15.0, 4072.0, 177.0, 11.0], &[1.77, 3.58, 1.68]),
            (&[154.0, 144.0, 10.0, 1588.0, 5.0], &[0.11, 0.58, 0.36, 3.93]),
            (&[300.0, 100.0], &[6.096]),
            (&[1.0, 1e4], &[2.0]),
            (&[1e4, 1.0], &[2.0]),
            (&[3000.0, 20.0, 900.0], &[0.1, 4.0]),
            (&[30.0, 1e4, 1.0, 500.0, 30.0], &[0.5, 1.0, 2.0, 400.0]),
            (&[1e6, 1.0, 1e6], &[1.0, 1.0]),
        ];
        for ((resistivities, thicknesses), tolerance) in
            earths.into_iter().flat_map(|earth| [(earth, 1e-4), (earth, 1e-6)])
        {
            let earth = Earth::layered(resistivities, thicknesses).unwrap();
            let strata = Strata::new(&earth, tolerance);
            let depths = [0.0, 0.45, 1.0, 1.9, 3.0, 8.0, 500.0];
            let mut worst: f64 = 0.0;
            for (source, seen) in depths.iter().flat_map(|&a| depths.map(|b| (a, b))).filter(|(a, b)| a <= b) {
                let Images { weights, signs, offsets } =
                    strata.images(strata.layer_at(source), strata.layer_at(seen)).unwrap();
                let exact = Coupling::new(&earth, Probe::Point(source), Probe::Point(seen));
                for r in (-6..20).map(|k| 2f64.powi(k)) {
                    let sum: f64 =
                        (0..weights.len()).map(|k| weights[k] / r.hypot(seen - signs[k] * source - offsets[k])).sum();
                    worst = worst.max((sum / exact.at(r) - 1.0).abs());
                }
            }
            assert!(worst < 4.0 * tolerance, "{resistivities:?}: {worst:e}");
        }
    }
}
