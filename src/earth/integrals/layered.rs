//! The coupling of pairs of rings over and in any earth, as cosine transforms of its Green's functions.
//!
//! Within one layer the direct wave is a Bessel function, and only the reflections are integrated.
//!
//! The magnetic field is the transverse electric wave. The electric field is the scalar potential
//! (TM - s mu0 TE) / (t^2 - s^2 / c^2), which above a uniform earth is Wise's. It holds a surface
//! wave that only a current at the speed of light excites. A buried conductor's is much slower, so
//! for it the potential of the surface is scaled by t / u. In a uniform earth that leaves the direct
//! wave and its transverse magnetic reflection, and at low frequency the conductor and its image.

use super::contour::{Contour, Field};
use super::strata::{Stack, Strata, Wave};
use crate::earth::medium::Earth;
use crate::earth::ring::Ring;
use crate::numeric::{bessel, quadrature, vector};
use crate::units::MU0;
use crate::{Complex64, Error, ErrorKind, Result};
use std::f64::consts::PI;

/// An integrand is dropped where it has decayed by this many nepers.
const NEGLIGIBLE: f64 = 37.0;
/// The largest |m| r of a ring that lies in two layers.
const MAX_STRADDLE: f64 = 2.0;
/// Below this |s| the squares of wavenumbers underflow, and only a logarithm still varies.
const SMALLEST: f64 = 1e-60;

/// The magnetic terms of these pairs in units of s mu0 / (2 pi), overhead pairs first. An overhead
/// pair is the sum of its heights plus j times its offset, and its perfect-earth term is left out.
pub(in crate::earth) fn magnetic(
    earth: &Earth,
    s: Complex64,
    overhead: &[Complex64],
    buried: &[[Ring; 2]],
) -> Result<Vec<Complex64>> {
    if s.im < 0.0 {
        return Ok(conjugates(magnetic(earth, s.conj(), overhead, buried)?));
    }
    let (raised, log) = raise(s);
    let strata = Strata::new(earth, raised)?;
    let mut terms = overhead_terms(&strata, Field::Magnetic, overhead)?;
    terms.extend(buried_terms(&strata, Field::Magnetic, buried)?);
    terms.iter_mut().for_each(|term| *term += log);
    Ok(terms)
}

/// The electric terms of the same pairs in units of 1 / (2 pi), ohm m.
pub(in crate::earth) fn electric(
    earth: &Earth,
    s: Complex64,
    overhead: &[Complex64],
    buried: &[[Ring; 2]],
) -> Result<Vec<Complex64>> {
    if s.im < 0.0 {
        return Ok(conjugates(electric(earth, s.conj(), overhead, buried)?));
    }
    let (raised, log) = raise(s);
    let strata = Strata::new(earth, raised)?;
    let mut terms = match strata.permittivity {
        Some(_) => overhead_terms(&strata, Field::Overhead, overhead)?,
        None => vec![Complex64::ZERO; overhead.len()],
    };
    let deepest = strata.layers[strata.layers.len() - 1].admittivity;
    terms.extend(buried_terms(&strata, Field::Buried, buried)?.iter().map(|term| term + 2.0 * log / deepest));
    Ok(terms)
}

/// The electric terms of buried pairs whose current has this propagation constant, in the same units.
pub(in crate::earth) fn conduction(
    earth: &Earth,
    s: Complex64,
    gamma: Complex64,
    buried: &[[Ring; 2]],
) -> Result<Vec<Complex64>> {
    if gamma.im < 0.0 {
        return Ok(conjugates(conduction(earth, s.conj(), gamma.conj(), buried)?));
    }
    let mut strata = Strata::new(earth, s)?;
    if let [layer] = strata.layers[..] {
        let reflection = (layer.admittivity - strata.air) / (layer.admittivity + strata.air);
        let terms = buried.iter().map(|[a, b]| a.diffusion(b, gamma));
        return Ok(terms.map(|[direct, image]| (direct + reflection * image) / layer.admittivity).collect());
    }
    strata.layers.iter_mut().for_each(|layer| layer.square = gamma * gamma);
    buried_terms(&strata, Field::Leakage, buried)
}

fn conjugates(values: Vec<Complex64>) -> Vec<Complex64> {
    values.iter().map(Complex64::conj).collect()
}

/// An `s` that is large enough to compute with, and what its ln(1/m) lacks.
fn raise(s: Complex64) -> (Complex64, f64) {
    let size = s.norm();
    if size >= SMALLEST {
        (s, 0.0)
    } else {
        (Complex64::from_polar(SMALLEST, s.arg()), 0.5 * (SMALLEST.ln() - size.ln()))
    }
}

/// The waves at one wavenumber. The magnetic field and leakage need only the first.
struct Waves<'a> {
    field: Field,
    first: Stack<'a>,
    tm: Stack<'a>,
    /// s mu0, s^2 / c^2, the wavenumber, and 1 / (t^2 - s^2 / c^2).
    unit: Complex64,
    light: Complex64,
    t: Complex64,
    scale: Complex64,
}

impl<'a> Waves<'a> {
    fn new(strata: &'a Strata, field: Field, occupied: usize) -> Self {
        let first = if field == Field::Leakage { Wave::Conduction } else { Wave::TransverseElectric };
        let [first, tm] = [first, Wave::TransverseMagnetic].map(|wave| Stack::new(strata, wave, occupied));
        let unit = strata.s * MU0;
        Self { field, first, tm, unit, light: unit * strata.air, t: Complex64::ZERO, scale: Complex64::ZERO }
    }

    fn tune(&mut self, t: Complex64) {
        self.first.tune(t);
        if self.field.has_two_waves() {
            self.tm.tune(t);
            (self.t, self.scale) = (t, (t * t - self.light).finv());
        }
    }

    /// The field's integrand, from one of the waves' Green's functions.
    fn combine(&self, green: impl Fn(&Stack) -> Complex64) -> Complex64 {
        let first = green(&self.first);
        if self.field.has_two_waves() { (green(&self.tm) - self.unit * first) * self.scale } else { first }
    }
}

/// The nodes and weights of one panel.
fn panel(from: Complex64, to: Complex64) -> impl Iterator<Item = (Complex64, Complex64)> {
    quadrature::panel(0.0, 1.0).map(move |(node, weight)| (from + (to - from) * node, (to - from) * weight))
}

fn overhead_terms(strata: &Strata, field: Field, points: &[Complex64]) -> Result<Vec<Complex64>> {
    let mut sums = vec![Complex64::ZERO; points.len()];
    if points.is_empty() {
        return Ok(sums);
    }
    let largest = |size: fn(&Complex64) -> f64| points.iter().map(size).fold(0.0, f64::max);
    let contours = Contour::pair(strata, field, largest(|w| w.norm()), largest(|w| w.im))?;
    let mut waves = Waves::new(strata, field, 0);
    let mut nodes = Vec::with_capacity(16);
    for (contour, sign) in contours.iter().zip([-1.0, 1.0]) {
        let rates = || points.iter().map(|w| Complex64::new(w.re, sign * w.im));
        for (from, to) in contour.corners().zip(contour.corners().skip(1)) {
            if !rates().any(|w| (w * from).re < NEGLIGIBLE) {
                break;
            }
            nodes.clear();
            nodes.extend(panel(from, to).map(|(t, weight)| {
                waves.tune(t);
                (t, weight * waves.combine(|stack| stack.at_surface()))
            }));
            add_exponentials(&nodes, rates(), &mut sums);
        }
    }
    Ok(sums)
}

/// Adds the sum of `weight exp(-w t)` over one panel's nodes, for each w.
fn add_exponentials(nodes: &[(Complex64, Complex64)], rates: impl Iterator<Item = Complex64>, sums: &mut [Complex64]) {
    const TERMS: usize = 15;
    let (first, last) = (nodes[0].0, nodes[nodes.len() - 1].0);
    let (centre, half) = (0.5 * (first + last), 0.5 * (last - first));
    // Most panels are short against most pairs. Their moments then serve all those pairs with one exponential each.
    let mut moments = None;
    let find_moments = || {
        let mut moments = [Complex64::ZERO; TERMS];
        for &(t, mut term) in nodes {
            let place = ((t - centre) / half).re;
            for (k, moment) in moments.iter_mut().enumerate() {
                *moment += term;
                term *= -place / (k + 1) as f64;
            }
        }
        moments
    };
    let many = sums.len() > 2;
    for (sum, w) in sums.iter_mut().zip(rates).filter(|(_, w)| (w * first).re < NEGLIGIBLE) {
        let step = w * half;
        *sum += if many && step.norm_sqr() < 0.4 {
            let moments = moments.get_or_insert_with(find_moments);
            (-w * centre).exp() * moments.iter().rev().fold(Complex64::ZERO, |sum, moment| sum * step + moment)
        } else {
            nodes.iter().map(|(t, weight)| weight * (-w * t).exp()).sum()
        };
    }
}

/// The m that fills a buried ring. Where the ring crosses a boundary, m^2 is averaged over its
/// inside with the weight ln(r / distance from the centre), which is exact to the order (m r)^2.
fn filling(strata: &Strata, ring: &Ring) -> Result<Complex64> {
    let depth = -ring.height;
    let radius = ring.radius * (1.0 - 1e-9);
    let layers = &strata.layers[strata.layer_at(depth - radius)..=strata.layer_at(depth + radius)];
    if let [layer] = layers {
        return Ok(vector::sqrt(layer.square));
    }
    if layers.iter().any(|layer| layer.square.norm().sqrt() * radius > MAX_STRADDLE) {
        let message = format!(
            "earth: a conductor of radius {} m crosses the layer boundary at a depth of {} m, and at this frequency it is larger than the soil's skin depth; move it into one layer",
            ring.radius, layers[0].bottom
        );
        return Err(Error::new(ErrorKind::OutOfRange, message));
    }
    let share_below = |boundary: f64| {
        let a = ((boundary - depth) / radius).abs().min(1.0);
        let cap = ((1.0 + 2.0 * a * a) * a.acos() - 3.0 * a * (1.0 - a * a).sqrt()) / PI;
        if boundary > depth { cap } else { 1.0 - cap }
    };
    Ok(vector::sqrt(
        layers.iter().map(|layer| layer.square * (share_below(layer.top) - share_below(layer.bottom))).sum(),
    ))
}

/// A pair with a buried ring, ready to integrate.
struct Pair {
    /// The upper ring's layer and depth, or `None` and its height.
    upper: (Option<usize>, f64),
    lower: (usize, f64),
    offset: f64,
    /// The shortest vertical path of a wave, in the air and in the soil.
    air: f64,
    soil: f64,
    /// The rings' factors I0(m r) are together `factor` times the exponentials of `shifts`, the upper first.
    factor: Complex64,
    shifts: [Complex64; 2],
    direct: Complex64,
}

impl Pair {
    fn new(strata: &Strata, field: Field, [a, b]: &[Ring; 2]) -> Result<Self> {
        let (low, high) = if a.height <= b.height { (a, b) } else { (b, a) };
        let lower = (strata.layer_at(-low.height), -low.height);
        let upper = (high.is_buried().then(|| strata.layer_at(-high.height)), high.height.abs());
        let layer = &strata.layers[lower.0];
        let i0 = |z: Complex64| if z == Complex64::ZERO { Complex64::ONE } else { bessel::scaled_i(z)[0] };
        let (mut offset, inside) = ((a.x - b.x).abs(), filling(strata, low)?);
        let (own, mut other) = (inside * low.radius, Complex64::ZERO);
        if a == b {
            // A ring on a boundary would meet its own image. So its field is read where it crosses
            // the boundary, which is continuous, and exact when the centre lies there or the ring is clear.
            let clear = (lower.1 - layer.top).min(layer.bottom - lower.1).min(low.radius);
            (offset, other) = (((low.radius - clear) * (low.radius + clear)).sqrt(), inside * clear);
        } else if high.is_buried() {
            other = filling(strata, high)? * high.radius;
        }
        let (factor, shift) = (i0(own) * i0(other), own + other);
        let (mut air, mut soil, mut direct) = (0.0, lower.1 - upper.1, Complex64::ZERO);
        if upper.0.is_none() {
            (air, soil) = (upper.1, lower.1);
        } else if upper.0 == Some(lower.0) {
            soil += 2.0 * (upper.1 - layer.top).min(layer.bottom - lower.1);
            let (factor, shift) = if a == b { (i0(own), own) } else { (factor, shift) };
            direct = factor * bessel::shifted_k0(vector::sqrt(layer.square) * a.distance(b), shift);
            if field != Field::Magnetic {
                direct /= layer.admittivity;
            }
        }
        Ok(Self { upper, lower, offset, air, soil, factor, shifts: [other, own], direct })
    }

    fn integrand(&self, waves: &Waves, turn: Complex64) -> Complex64 {
        let ((from, upper), (to, lower)) = (self.upper, self.lower);
        let phases = [self.shifts[0], self.shifts[1] + turn * self.offset];
        let phase = phases[0] + phases[1];
        let whole = waves.combine(|stack| {
            if from == Some(to) {
                stack.reflected(to, upper, lower, phase)
            } else {
                stack.transmitted(from, upper, to, lower, phase)
            }
        });
        if !waves.field.has_two_waves() {
            return whole;
        }
        let reach =
            |layer, depth, phase| waves.tm.transmitted(None, 0.0, layer, depth, phase).fdiv(waves.tm.at_surface());
        let first = from.map_or_else(|| (-waves.t * upper).exp(), |layer| reach(layer, upper, phases[0]));
        let surface_wave = waves.combine(|stack| stack.at_surface()) * (1.0 - waves.t / waves.first.seen());
        whole - surface_wave * first * reach(to, lower, phases[1])
    }
}

fn buried_terms(strata: &Strata, field: Field, rings: &[[Ring; 2]]) -> Result<Vec<Complex64>> {
    let pairs = rings.iter().map(|rings| Pair::new(strata, field, rings)).collect::<Result<Vec<_>>>()?;
    let Some(deepest) = pairs.iter().map(|pair| pair.lower.0).max() else { return Ok(Vec::new()) };
    let largest = |size: fn(&Pair) -> f64| pairs.iter().map(size).fold(0.0, f64::max);
    let span = largest(|pair| pair.offset + pair.upper.1 + pair.lower.1);
    let contours = Contour::pair(strata, field, span, largest(|pair| pair.offset))?;
    let (mut waves, fastest) = (Waves::new(strata, field, deepest + 1), strata.scales().1);
    let (mut sums, mut live) = (vec![Complex64::ZERO; pairs.len()], Vec::with_capacity(pairs.len()));
    for (contour, turn) in contours.iter().zip([Complex64::I, -Complex64::I]) {
        live.extend(pairs.iter().enumerate());
        for (from, to) in contour.corners().zip(contour.corners().skip(1)) {
            // The soil adds to the decay only where t is past every |m|.
            let (across, down) = (-(turn * from).re, (from.re - 2.0 * fastest).max(0.0));
            live.retain(|(_, pair)| pair.air * from.re + pair.offset * across + pair.soil * down < NEGLIGIBLE);
            if live.is_empty() {
                break;
            }
            for (t, weight) in panel(from, to) {
                waves.tune(t);
                for &(index, pair) in &live {
                    sums[index] += weight * pair.integrand(&waves, turn * t);
                }
            }
        }
    }
    Ok(pairs.iter().zip(sums).map(|(pair, sum)| pair.direct + pair.factor * sum).collect())
}
