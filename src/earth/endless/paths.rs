//! The external impedance and potential coefficients of round conductors: the field outside them, in air and earth.
//!
//! A conductor is a ring of current. In air that equals a filament at its centre. In the soil each
//! ring brings a factor I0(m r); with filaments, touching cables at 10 MHz would generate power.

use crate::earth::integrals::{buried, carson, layered};
use crate::earth::medium::Earth;
use crate::earth::ring::Ring;
use crate::numeric::vector;
use crate::units::{EPSILON0, MU0};
use crate::{Complex64, Matrix, Result, memory};
use std::f64::consts::TAU;

const OBJECT: &str = "earth return";

/// The propagation constant m of an earth of one layer. Two roots, so that a tiny `s` does not underflow.
fn propagation(earth: &Earth, s: Complex64) -> Result<Option<Complex64>> {
    let [resistivity] = earth.resistivities[..] else { return Ok(None) };
    let resistivity = resistivity * earth.resistivity_scale(s)?;
    Ok(Some(match &earth.permittivities {
        None => vector::sqrt(s) * (MU0 / resistivity).sqrt(),
        Some(relative) => {
            let m = vector::sqrt(s) * vector::sqrt(MU0 * (1.0 / resistivity + s * (EPSILON0 * (relative[0] - 1.0))));
            // Rounding must not carry a nearly lossless m out of the right half plane.
            Complex64::new(m.re.max(1e-16 * m.im.abs()), m.im)
        }
    }))
}

/// The impedance of a pair that is not wholly overhead, in units of s mu0 / (2 pi).
fn buried_pair(m: Complex64, a: &Ring, b: &Ring) -> Complex64 {
    let (mut air, mut soil, mut radii) = (0.0, 0.0, 0.0);
    for ring in [a, b] {
        if ring.is_buried() {
            soil -= ring.height;
            radii += ring.radius;
        } else {
            air += ring.height;
        }
    }
    let reflected = 2.0 * a.factor(m) * b.factor(m) * buried::integral(m, air, soil, a.x - b.x, radii);
    if a.is_buried() && b.is_buried() {
        let [direct, image] = a.diffusion(b, m);
        direct - image + reflected
    } else {
        reflected
    }
}

/// The mutual impedance of one pair, ohm/m.
pub(super) fn mutual_impedance(earth: &Earth, s: Complex64, a: &Ring, b: &Ring) -> Result<Complex64> {
    if s == Complex64::ZERO {
        return Ok(Complex64::ZERO);
    }
    let (overhead, quasi_static) = (!a.is_buried() && !b.is_buried(), earth.permittivities.is_none());
    let terms = match (propagation(earth, s)?, overhead) {
        (Some(m), true) if quasi_static => a.log_ratio(b) + 2.0 * carson::integral(m, a.carson_point(b)),
        (Some(m), true) => a.log_ratio(b) + 2.0 * carson::wide_integral(m, a.carson_point(b)),
        (Some(m), false) if quasi_static => buried_pair(m, a, b),
        (_, true) => a.log_ratio(b) + layered::magnetic(earth, s, &[a.carson_point(b)], &[])?[0],
        (_, false) => layered::magnetic(earth, s, &[], &[[*a, *b]])?[0],
    };
    Ok(s * (MU0 / TAU) * terms)
}

/// The potential coefficient of one pair, m/F.
pub(super) fn potential_coefficient(earth: &Earth, s: Complex64, a: &Ring, b: &Ring) -> Result<Complex64> {
    let overhead = !a.is_buried() && !b.is_buried();
    let term = match overhead {
        _ if s == Complex64::ZERO => Complex64::ZERO,
        true => layered::electric(earth, s, &[a.carson_point(b)], &[])?[0],
        false => layered::electric(earth, s, &[], &[[*a, *b]])?[0],
    };
    Ok((s * term + if overhead { a.log_ratio(b) / EPSILON0 } else { 0.0 }) / TAU)
}

/// The geometry of a cross-section, prepared once for all frequencies. Equal pairs are computed once.
#[derive(Clone, Debug)]
pub(crate) struct ReturnPaths {
    earth: Earth,
    overhead: carson::Batch,
    buried: Vec<[Ring; 2]>,
    /// For each entry: its place among the overhead and then the buried pairs, and its perfect-earth term.
    entries: Matrix<(usize, f64)>,
}

impl ReturnPaths {
    /// The rings must not overlap or cut the surface.
    pub(crate) fn new(earth: &Earth, rings: &[Ring]) -> Result<Self> {
        let (n, above) = (rings.len(), rings.iter().filter(|ring| !ring.is_buried()).count());
        let [all, above] = [n, above].map(|rings| rings * (rings + 1) / 2);
        // Each pair's key, twice, and its two entries.
        memory::room::<[f64; 16]>(OBJECT, all + n)?;
        let (mut overhead, mut buried) = (Vec::with_capacity(above), Vec::with_capacity(all - above));
        for (i, a) in rings.iter().enumerate() {
            for (j, b) in rings[..=i].iter().enumerate() {
                if a.is_buried() || b.is_buried() {
                    // An overhead ring's radius does not matter to a mixed pair.
                    let [a, b] =
                        [a, b].map(|ring| Ring { radius: if ring.is_buried() { ring.radius } else { 0.0 }, ..*ring });
                    let (low, high) = if (a.height, a.radius) <= (b.height, b.radius) { (a, b) } else { (b, a) };
                    buried.push(([low.height, low.radius, high.height, high.radius, (a.x - b.x).abs()], i, j));
                } else {
                    let w = a.carson_point(b);
                    overhead.push(([w.norm_sqr(), w.re, w.im], i, j));
                }
            }
        }
        let mut entries = Matrix::zeros(n, n);
        let mut record = |i: usize, j: usize, entry: (usize, f64)| (entries[(i, j)], entries[(j, i)]) = (entry, entry);
        let points = distinct(overhead, |pair, i, j| record(i, j, (pair, rings[i].log_ratio(&rings[j]))));
        let pairs = distinct(buried, |pair, i, j| record(i, j, (points.len() + pair, 0.0)));
        let ring = |x: f64, height: f64, radius: f64| Ring { x, height, radius };
        let buried = pairs.iter().map(|&[h1, r1, h2, r2, x]| [ring(0.0, h1, r1), ring(x, h2, r2)]).collect();
        Ok(Self {
            earth: earth.clone(),
            overhead: carson::Batch::new(points.iter().map(|&[_, h, x]| Complex64::new(h, x)).collect())?,
            buried,
            entries,
        })
    }

    /// The matrix of external impedances, ohm/m.
    pub(crate) fn impedance(&self, s: Complex64) -> Result<Matrix> {
        if s == Complex64::ZERO {
            return Ok(self.entries.map(|_| Complex64::ZERO));
        }
        let (unit, points) = (s * (MU0 / TAU), self.overhead.points());
        let Some(m) = propagation(&self.earth, s)? else {
            let pairs = layered::magnetic(&self.earth, s, points, &self.buried)?;
            return Ok(self.entries.map(|(pair, perfect)| unit * (pairs[pair] + perfect)));
        };
        let mut pairs = vec![Complex64::ZERO; points.len() + self.buried.len()];
        let (overhead, buried) = pairs.split_at_mut(points.len());
        self.overhead.evaluate(m, overhead);
        overhead.iter_mut().for_each(|j| *j *= 2.0 * unit);
        if self.earth.permittivities.is_none() {
            buried.iter_mut().zip(&self.buried).for_each(|(out, [a, b])| *out = unit * buried_pair(m, a, b));
        } else if !buried.is_empty() {
            let terms = layered::magnetic(&self.earth, s, &[], &self.buried)?;
            buried.iter_mut().zip(terms).for_each(|(out, term)| *out = unit * term);
        }
        Ok(self.entries.map(|(pair, perfect)| pairs[pair] + unit * perfect))
    }

    /// The matrix of external potential coefficients, m/F: `s` times the potential of each ring for a
    /// current of 1 A/m that leaves another. Insulation adds its own coefficient to the diagonal,
    /// and then Y = s P^-1.
    ///
    /// Over a quasi-static earth, overhead pairs have the perfect-earth value.
    pub(crate) fn potential_coefficients(&self, s: Complex64) -> Result<Matrix> {
        let pairs = if s == Complex64::ZERO {
            Vec::new()
        } else {
            layered::electric(&self.earth, s, self.overhead.points(), &self.buried)?
        };
        let earth = |pair: usize| pairs.get(pair).map_or(Complex64::ZERO, |term| s * term);
        Ok(self.entries.map(|(pair, perfect)| (earth(pair) + perfect / EPSILON0) / TAU))
    }

    /// The potential of each ring for 1 A/m that leaves another all along it, ohm m. All rings must be buried,
    /// and `s` must not be 0. In a uniform quasi-static earth the ring and its image give it in closed form.
    pub(crate) fn soil_impedances(&self, s: Complex64) -> Result<Matrix> {
        if let Some(m) = propagation(&self.earth, s)?.filter(|_| self.earth.permittivities.is_none()) {
            return self.soil_resistances(s, m);
        }
        let pairs = layered::electric(&self.earth, s, &[], &self.buried)?;
        Ok(self.entries.map(|(pair, _)| pairs[pair] / TAU))
    }

    /// The potential of each ring for 1 A/m that leaves another and decays along it as
    /// exp(-`gamma` x), ohm m. All rings must be buried.
    pub(crate) fn soil_resistances(&self, s: Complex64, gamma: Complex64) -> Result<Matrix> {
        let pairs = layered::conduction(&self.earth, s, gamma, &self.buried)?;
        Ok(self.entries.map(|(pair, _)| pairs[pair] / TAU))
    }
}

/// The distinct keys in order. Tells `assign(key's index, i, j)` of each entry.
fn distinct<const N: usize>(
    mut entries: Vec<([f64; N], usize, usize)>,
    mut assign: impl FnMut(usize, usize, usize),
) -> Vec<[f64; N]> {
    entries.sort_unstable_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
    let mut keys: Vec<[f64; N]> = Vec::with_capacity(entries.len());
    for (key, i, j) in entries {
        if keys.last() != Some(&key) {
            keys.push(key);
        }
        assign(keys.len() - 1, i, j);
    }
    keys
}
