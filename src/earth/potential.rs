//! The steady potential of a current that enters a layered earth at a point or along a vertical rod.
//!
//! The potential is the integral of K(l) J0(l r) / (4 pi) over the wavenumber l. K comes from a
//! ladder of slabs, in a form that never subtracts. It is analytic in the right half plane, so J0
//! is replaced by a Hankel function and the path is turned to 45 degrees, where nothing oscillates
//! for long and the trapezoid rule in ln l converges geometrically. The error is about 1e-14 times
//! the contrast between the layers. Depths are positive downwards here.

use super::medium::Earth;
use crate::Complex64;
use crate::numeric::{bessel, quadrature};
use std::f64::consts::{FRAC_PI_4, PI};
use std::sync::LazyLock;

/// The step in ln l. The rule's error is exp(-pi^2 / (2 STEP)).
const STEP: f64 = 0.14;
/// ln(l r) at the first node, past which the Hankel function is below 1e-19.
const FIRST: f64 = 4.1;
const NODES: usize = 900;
/// What the constant that stands for K at the smallest wavenumbers may cost, relative to the result.
const TAIL_ERROR: f64 = 1e-13;

/// Each node's weight, and the sum of the real parts of the weights from that node on.
static WEIGHTS: LazyLock<Vec<(Complex64, f64)>> = LazyLock::new(|| {
    let mut weights = vec![(Complex64::ZERO, 0.0); NODES + 1];
    for k in (0..NODES).rev() {
        let x = Complex64::from_polar((FIRST - STEP * k as f64).exp(), -FRAC_PI_4);
        let weight = STEP / (2.0 * PI * PI) * x * bessel::shifted_k0(x, Complex64::ZERO);
        weights[k] = (weight, weight.re + weights[k + 1].1);
    }
    weights
});

/// A share of a rod's current, which leaks evenly from one depth to a greater, m.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Leak {
    pub depths: [f64; 2],
    pub share: f64,
}

/// Where a current enters the earth, or where a potential is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Probe<'a> {
    /// A point at this depth, m. It must not be negative.
    Point(f64),
    /// A rod from the surface down. Its leaks may overlap, and the potential is averaged with their shares.
    Rod(&'a [Leak]),
}

impl<'a> Probe<'a> {
    fn leaks(self) -> &'a [Leak] {
        if let Self::Rod(leaks) = self { leaks } else { &[] }
    }

    fn depth(self) -> f64 {
        match self {
            Self::Point(depth) => depth,
            Self::Rod(leaks) => leaks.iter().map(|leak| leak.depths[1]).fold(0.0, f64::max),
        }
    }
}

/// The potential at one depth of 1 A that enters at another, a horizontal `distance` away, ohm.
#[cfg(test)]
pub(crate) fn point(earth: &Earth, depth_1: f64, depth_2: f64, distance: f64) -> f64 {
    Coupling::new(earth, Probe::Point(depth_1), Probe::Point(depth_2)).at(distance)
}

/// A stretch of one layer, with each probe's share of its current at the top and per metre within.
#[derive(Clone, Debug)]
struct Slab {
    resistivity: f64,
    thickness: f64,
    at_top: [f64; 2],
    per_metre: [f64; 2],
}

/// What the upward pass over the slabs leaves for the downward pass.
#[derive(Clone, Copy, Default)]
struct Rung {
    tanh: Complex64,
    admittance_below: Complex64,
    loads: Complex64,
}

/// The mutual resistance of two probes, as a function of their horizontal distance.
#[derive(Clone, Debug)]
pub(crate) struct Coupling {
    /// The last slab has no bottom.
    slabs: Vec<Slab>,
    /// How many of their tops the probes reach.
    loaded: usize,
    /// The vertical gap between the probes, and the depth of the deeper.
    gap: f64,
    depth: f64,
    contrast: f64,
    /// K is constant for wavenumbers well below the inverse of this length.
    reach: f64,
}

impl Coupling {
    pub(crate) fn new(earth: &Earth, a: Probe, b: Probe) -> Self {
        let (probes, resistivities, interfaces) = ([a, b], earth.resistivities(), interfaces(earth));
        let mut tops = [&[0.0, a.depth(), b.depth()], &interfaces[..]].concat();
        tops.extend(probes.iter().flat_map(|probe| probe.leaks()).flat_map(|leak| leak.depths));
        tops.sort_by(f64::total_cmp);
        tops.dedup_by(|a, b| a == b);
        let slab = |(k, &top): (usize, &f64)| {
            let resistivity = resistivities[interfaces.partition_point(|&interface| interface <= top)];
            let per_metre = |&Leak { depths: [from, to], share }: &Leak| {
                if (from..to).contains(&top) { share / (to - from) } else { 0.0 }
            };
            Slab {
                resistivity,
                thickness: tops.get(k + 1).map_or(0.0, |bottom| bottom - top),
                at_top: probes.map(|probe| f64::from(probe == Probe::Point(top))),
                per_metre: probes.map(|probe| probe.leaks().iter().map(per_metre).sum()),
            }
        };
        let slabs: Vec<Slab> = tops.iter().enumerate().map(slab).collect();
        let gap = match (a, b) {
            (Probe::Point(a), Probe::Point(b)) => (a - b).abs(),
            (Probe::Point(depth), rod) | (rod, Probe::Point(depth)) => depth - rod.depth(),
            _ => 0.0,
        };
        let (depth, contrast) = (a.depth().max(b.depth()), contrast(earth));
        let loaded = tops.partition_point(|&top| top <= depth);
        Self { slabs, loaded, gap: gap.max(0.0), depth, contrast, reach: 2.0 * tops[tops.len() - 1] * contrast }
    }

    /// The mutual resistance at a horizontal distance in m, ohm. It is infinite where the probes meet.
    pub(crate) fn at(&self, distance: f64) -> f64 {
        // The potential is even in the distance, so this moves it by 1e-16.
        let distance = distance.max(1e-8 * self.gap);
        if distance == 0.0 {
            return f64::INFINITY;
        }
        let (nodes, mut rungs) = (self.nodes(distance), self.rungs());
        let kernel = |k: usize| self.kernel((FIRST - STEP * k as f64).exp() / distance, &mut rungs);
        self.transform((0..nodes).map(kernel)) / distance
    }

    /// A table for many distances from `near` to `far`, with 0 < near <= far. It costs about as
    /// much as five calls of [`Coupling::at`], and follows it to about 1e-9.
    pub(crate) fn profile(&self, near: f64, far: f64) -> Profile {
        // Distances in geometric steps share their wavenumbers.
        let start = near.ln() - (STENCIL / 2) as f64 * TABLE_STEP;
        let count = ((far / near).ln() / TABLE_STEP) as usize + STENCIL + 2;
        let nodes: Vec<usize> = (0..count).map(|i| self.nodes((start + TABLE_STEP * i as f64).exp())).collect();
        let samples = nodes.iter().enumerate().map(|(i, nodes)| i + SUBSTEPS * nodes).max().unwrap_or(0);
        let mut rungs = self.rungs();
        let kernel = |k: usize| self.kernel((FIRST - start - TABLE_STEP * k as f64).exp(), &mut rungs);
        let kernel: Vec<Complex64> = (0..samples).map(kernel).collect();
        let value = |i: usize| self.transform(kernel[i..].iter().copied().step_by(SUBSTEPS).take(nodes[i]));
        Profile { start, values: (0..count).map(value).collect() }
    }

    fn rungs(&self) -> Vec<Rung> {
        vec![Rung::default(); self.slabs.len()]
    }

    /// How many nodes it takes until K may be replaced by its limit.
    fn nodes(&self, distance: f64) -> usize {
        let negligible = TAIL_ERROR / (self.contrast * (distance + self.depth));
        let last = negligible.max((negligible / self.reach).sqrt());
        (((FIRST - (last * distance).ln()) / STEP) as usize).clamp(1, NODES)
    }

    /// The potential times the distance, from K at the leading nodes.
    fn transform(&self, kernel: impl ExactSizeIterator<Item = Complex64>) -> f64 {
        let weights = &WEIGHTS[..];
        let tail = 2.0 * self.slabs[self.slabs.len() - 1].resistivity * weights[kernel.len()].1;
        kernel.zip(weights).map(|(k, (weight, _))| k.re * weight.re - k.im * weight.im).sum::<f64>() + tail
    }

    /// K at the wavenumber of this modulus on the 45-degree ray.
    fn kernel(&self, modulus: f64, rungs: &mut [Rung]) -> Complex64 {
        if modulus * self.gap > 150.0 {
            return Complex64::ZERO;
        }
        let part = modulus * std::f64::consts::FRAC_1_SQRT_2;
        let (l, last) = (Complex64::new(part, part), self.slabs.len() - 1);
        // A slab's spread current acts on the rest as two equal currents at its faces. `own` holds
        // each probe's current at the face below, and `deeper` all below that, as felt there.
        let mut own = self.slabs[last].at_top.map(Complex64::from);
        let mut deeper = [Complex64::ZERO; 2];
        let mut below = Complex64::from(1.0 / self.slabs[last].resistivity);
        let mut sum = Complex64::ZERO;
        let loads = |own: [Complex64; 2], deeper: [Complex64; 2]| own[0] * (own[1] + deeper[1]) + own[1] * deeper[0];
        for (k, slab) in self.slabs[..last].iter().enumerate().rev() {
            let (rho, x) = (slab.resistivity, l * slab.thickness);
            let (decay, rest) = decay(x.re);
            let (even, odd) = (1.0 + decay * decay, rest * (1.0 + decay));
            let mut faces = [Complex64::ZERO; 2];
            if slab.per_metre != [0.0; 2] {
                let half = rest / ((1.0 + decay) * x);
                faces = slab.per_metre.map(|share| share * slab.thickness * half);
                let shares = slab.per_metre[0] * slab.per_metre[1] * slab.thickness * slab.thickness;
                sum += 2.0 * rho * shares * between_earthed_faces(x, half);
            }
            own = [own[0] + faces[0], own[1] + faces[1]];
            (rungs[k + 1].admittance_below, rungs[k + 1].loads) = (below, loads(own, deeper));
            rungs[k].tanh = odd / even;
            let divisor = (even + rho * below * odd).inv();
            deeper = [0, 1].map(|p| (own[p] + deeper[p]) * 2.0 * decay * divisor);
            below = (below * even + odd / rho) * divisor;
            own = [0, 1].map(|p| faces[p] + slab.at_top[p]);
        }
        (rungs[0].admittance_below, rungs[0].loads) = (below, loads(own, deeper));
        let mut above = Complex64::ZERO;
        for (slab, rung) in self.slabs[..self.loaded].iter().zip(rungs) {
            sum += 2.0 * rung.loads / (above + rung.admittance_below);
            above = (above + rung.tanh / slab.resistivity) / (1.0 + slab.resistivity * above * rung.tanh);
        }
        sum
    }
}

/// exp(-x) and 1 - exp(-x) for x = part (1 + j).
fn decay(part: f64) -> (Complex64, Complex64) {
    if part > 300.0 {
        return (Complex64::ZERO, Complex64::ONE);
    }
    let (sin, cos) = (0.5 * part).sin_cos();
    let lost = -(-part).exp_m1();
    let size = if part < 0.5 { 1.0 - lost } else { (-part).exp() };
    let (versine, sine) = (2.0 * sin * sin, 2.0 * sin * cos);
    (size * Complex64::new(1.0 - versine, -sine), Complex64::new(lost + size * versine, size * sine))
}

/// (1 - 2 `half`) / x with `half` = tanh(x / 2) / x: a slab's own term, were both its faces earthed.
fn between_earthed_faces(x: Complex64, half: Complex64) -> Complex64 {
    if x.re > 0.05 {
        return (1.0 - 2.0 * half) / x;
    }
    let square = x * x;
    x * (1.0 / 12.0 - square * (1.0 / 120.0 - square * (17.0 / 20160.0 - square * (31.0 / 362_880.0))))
}

/// The depth of each boundary between two layers, m.
pub(crate) fn interfaces(earth: &Earth) -> Vec<f64> {
    let deepen = |depth: &mut f64, thickness: &f64| {
        *depth += thickness;
        Some(*depth)
    };
    earth.thicknesses().iter().scan(0.0, deepen).collect()
}

/// The ratio of the highest resistivity to the lowest.
pub(crate) fn contrast(earth: &Earth) -> f64 {
    let resistivities = || earth.resistivities().iter().copied();
    resistivities().fold(0.0, f64::max) / resistivities().fold(f64::INFINITY, f64::min)
}

const SUBSTEPS: usize = 3;
const TABLE_STEP: f64 = STEP / SUBSTEPS as f64;
const STENCIL: usize = 10;

/// A [`Coupling`] as a table over the logarithm of the distance.
#[derive(Clone, Debug)]
pub(crate) struct Profile {
    start: f64,
    /// The mutual resistance times the distance.
    values: Vec<f64>,
}

impl Profile {
    /// The mutual resistance at a distance within the table's range, ohm.
    pub(crate) fn at(&self, distance: f64) -> f64 {
        quadrature::lagrange::<f64, STENCIL>(&self.values, (distance.ln() - self.start) / TABLE_STEP) / distance
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::quadrature::panel;

    /// The classical image series of two layers, for a source at `a` no deeper than `b`.
    fn images(upper: f64, lower: f64, h: f64, a: f64, b: f64, r: f64) -> f64 {
        let k = (lower - upper) / (lower + upper);
        let at = |z: f64| 1.0 / r.hypot(z);
        let term = |n: f64| match (a <= h, b <= h) {
            (true, true) if n == 0.0 => upper * (at(b - a) + at(b + a)),
            (true, true) => upper * [b - a, a - b, a + b, -a - b].map(|z| at(2.0 * n * h + z)).iter().sum::<f64>(),
            (true, false) => upper * (1.0 + k) * (at(2.0 * n * h + b - a) + at(2.0 * n * h + b + a)),
            _ if n == 0.0 => lower * (at(b - a) - k * at(a + b - 2.0 * h) + (1.0 - k * k) * at(a + b)),
            _ => lower * (1.0 - k * k) * at(2.0 * n * h + a + b),
        };
        let terms = (36.0 / -k.abs().ln()) as i32 + 1;
        (0..=terms).rev().fold(0.0, |sum, n| sum * k + term(n.into())) / (4.0 * PI)
    }

    #[test]
    fn two_layers_follow_their_image_series_at_any_depths() {
        for (upper, lower) in [(100.0, 300.0), (1.0, 1e4), (1e4, 1.0)] {
            let earth = Earth::layered(&[upper, lower], &[2.0]).unwrap();
            for (a, b) in [(0.0, 0.0), (0.0, 0.5), (1.9, 2.0), (0.3, 7.0), (2.5, 2.5), (3.0, 40.0)] {
                let profile = Coupling::new(&earth, Probe::Point(a), Probe::Point(b)).profile(1e-3, 3e4);
                for r in [0.0, 1e-3, 1.0, 13.0, 200.0, 3e4].into_iter().filter(|&r| r > 0.0 || a != b) {
                    let exact = images(upper, lower, 2.0, a, b, r);
                    let table = if r > 0.0 { profile.at(r) } else { exact };
                    for value in [point(&earth, a, b, r), point(&earth, b, a, r), table] {
                        assert!((value / exact - 1.0).abs() < 1e-8, "{upper} {a} {b} {r}: {value} for {exact}");
                    }
                }
            }
        }
    }

    #[test]
    fn current_is_continuous_across_each_of_many_layers() {
        let resistivities = [30.0, 1e4, 1.0, 500.0, 30.0];
        let earth = Earth::layered(&resistivities, &[0.5, 1.0, 2.0, 4.0]).unwrap();
        for (k, z) in interfaces(&earth).into_iter().enumerate() {
            let v = |offset: f64| point(&earth, 2.2, z + offset, 1.5);
            let slope = |d: f64| (4.0 * v(d) - 3.0 * v(0.0) - v(2.0 * d)) / (2.0 * d);
            let (above, below) = (slope(-1e-3) / resistivities[k], slope(1e-3) / resistivities[k + 1]);
            assert!((above / below - 1.0).abs() < 2e-3, "{k}: {above} and {below}");
        }
    }

    #[test]
    fn a_rod_is_the_weighted_sum_of_its_points() {
        let earth = Earth::layered(&[400.0, 20.0, 3000.0], &[1.0, 1.5]).unwrap();
        let leak = |top: f64, bottom: f64, share: f64| Leak { depths: [top, bottom], share };
        let short = [leak(0.0, 1.0, 0.1), leak(1.0, 2.0, 0.6), leak(1.7, 2.0, 0.3)];
        let long = [leak(0.0, 1.0, 0.2), leak(1.0, 2.5, 0.7), leak(2.5, 3.0, 0.1)];
        let points = |&Leak { depths: [top, bottom], share }: &Leak| {
            panel(top, bottom).map(move |(z, w)| (z, w * share / (bottom - top)))
        };
        let beside = |a: f64| long.iter().flat_map(points).map(|(b, w)| w * point(&earth, a, b, 1.2)).sum::<f64>();
        let sum: f64 = short.iter().flat_map(points).map(|(a, w)| w * beside(a)).sum();
        for (probe, exact) in [(Probe::Rod(&short), sum), (Probe::Point(0.4), beside(0.4))] {
            assert!((Coupling::new(&earth, probe, Probe::Rod(&long)).at(1.2) / exact - 1.0).abs() < 1e-10);
        }
    }
}
