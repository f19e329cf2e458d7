//! The layers at one complex frequency, and the field of a current element in them at one wavenumber.
//!
//! Each wavenumber l sees the layers as two transmission lines, TM and TE. Let V be the voltage that
//! 1 A gives on each, and Y the admittance onward from the vertical current, away from the other element.
//! Write the horizontal current's divergence as the leakage and the vertical current's change, and
//! integrate by parts. The reaction of two elements then has four kernels:
//!
//! | Between | Kernel |
//! |---|---|
//! | Leakages | (V_TM - V_TE) / l^2, Sommerfeld's scalar potential |
//! | Horizontal currents | V_TE |
//! | A leakage and a downward current below it | s mu0 (Y_TM V_TM - Y_TE V_TE) / l^2 |
//! | Vertical currents | (s mu0)^2 (Y_TE Y'_TE V_TE - Y_TM Y'_TM V_TM) / l^2 |

use super::images::Strata;
use crate::Complex64;
use crate::numeric::vector::sqrt;
use crate::units::{EPSILON0, MU0};
use std::f64::consts::{FRAC_PI_2, TAU};

/// How a soil's conductivity and permittivity change with frequency, by the causal model of R. Alipio
/// and S. Visacro, IEEE Transactions on Electromagnetic Compatibility 56(5), 2014. It needs only the
/// resistivity at low frequency. Its constants come from a public transcription of that paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dispersion {
    /// The mean of the soils that they measured.
    Mean,
    /// Their relatively conservative set, with less change.
    RelativelyConservative,
    /// Their conservative set, with the least change.
    Conservative,
}

impl Dispersion {
    /// The conductivity with the displacement current, S/m.
    fn admittivity(self, resistivity: f64, s: Complex64) -> Complex64 {
        let (factor, exponent, permittivity) = match self {
            Self::Mean => (1.26, 0.54, 12.0),
            Self::RelativelyConservative => (0.95, 0.58, 8.0),
            Self::Conservative => (0.70, 0.62, 4.0),
        };
        let gain = factor * (resistivity / 1e3).powf(0.73) / (FRAC_PI_2 * exponent).cos();
        (1.0 + gain * (s / (TAU * 1e6)).powf(exponent)) / resistivity + s * (EPSILON0 * permittivity)
    }
}

/// A depth, and the layer that it counts as being in.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Level {
    pub layer: usize,
    pub depth: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layer {
    pub top: f64,
    /// At DC, and with the displacement current at this frequency.
    pub steady: f64,
    pub resistivity: Complex64,
    /// The propagation constant.
    pub gamma: Complex64,
    /// The root of the ratio of the two resistivities. A steady coupling is scaled by that of each end.
    pub scale: Complex64,
}

#[derive(Debug)]
pub(crate) struct Medium {
    pub s: Complex64,
    pub layers: Vec<Layer>,
    /// The air's admittivity. It is 0 wherever displacement currents are left out.
    pub air: Complex64,
}

impl Medium {
    pub(crate) fn new(strata: &Strata, dispersion: Option<Dispersion>, s: Complex64) -> Self {
        let layer = |(k, (&steady, &top)): (usize, (&f64, &f64))| {
            let constant = || 1.0 / steady + s * (EPSILON0 * strata.permittivities.get(k).unwrap_or(&0.0));
            let admittivity =
                dispersion.filter(|_| s.norm() > 0.0).map_or_else(constant, |law| law.admittivity(steady, s));
            let scale =
                if admittivity == (1.0 / steady).into() { Complex64::ONE } else { sqrt((admittivity * steady).inv()) };
            Layer { top, steady, resistivity: admittivity.inv(), gamma: sqrt(s * MU0 * admittivity), scale }
        };
        let layers = strata.resistivities.iter().zip(&strata.tops).enumerate().map(layer).collect();
        let displaces = dispersion.is_some() || !strata.permittivities.is_empty();
        Self { s, layers, air: s * (EPSILON0 * f64::from(displaces)) }
    }

    pub(crate) fn level(&self, depth: f64) -> Level {
        Level { layer: self.layers[1..].partition_point(|layer| layer.top < depth), depth }
    }

    /// No wave that is little damped is shorter than this wavenumber tells, 1/m.
    pub(crate) fn wavenumber(&self) -> f64 {
        let squares = self.layers.iter().map(|layer| layer.gamma * layer.gamma).chain([self.s * MU0 * self.air]);
        squares.fold(0.0, |most: f64, square| most.max(-square.re)).sqrt()
    }

    /// The least and the greatest of some measure of the layers.
    pub(crate) fn range(&self, measure: impl Fn(&Layer) -> f64) -> [f64; 2] {
        self.layers
            .iter()
            .map(measure)
            .fold([f64::MAX, 0.0], |[least, most], value| [least.min(value), most.max(value)])
    }

    /// The skin depth of the uniform conductor that has this earth's surface impedance, m.
    pub(crate) fn skin_depth(&self) -> f64 {
        let deepest = self.layers[self.layers.len() - 1].gamma;
        let onward = |load: Complex64, pair: &[Layer]| {
            Slab::new(pair[0].gamma * (pair[1].top - pair[0].top)).onward(pair[0].gamma, load).0
        };
        2f64.sqrt() / self.layers.windows(2).rev().fold(deepest, onward).norm()
    }
}

/// The tanh and the sech of a slab's electrical thickness, and the exponential of its negative.
#[derive(Clone, Copy, Default)]
struct Slab([Complex64; 3]);

impl Slab {
    fn new(x: Complex64) -> Self {
        let decay = if x.re > 300.0 { Complex64::ZERO } else { (-x).exp() };
        let divisor = (1.0 + decay * decay).inv();
        let tanh = if x.norm_sqr() < 1e-6 { x * (1.0 - x * x / 3.0) } else { (1.0 - decay * decay) * divisor };
        Self([tanh, 2.0 * decay * divisor, decay])
    }

    /// The admittance of the slab with a load beyond it, and the share of the voltage that reaches the load.
    fn onward(&self, own: Complex64, load: Complex64) -> (Complex64, Complex64) {
        let factor = own * (own + load * self.0[0]).inv();
        (factor * (load + own * self.0[0]), factor * self.0[1])
    }
}

/// The lines at one boundary between slabs: TM, TE times s mu0, and the steady one.
#[derive(Clone, Copy, Default)]
struct Rung {
    level: (usize, f64),
    own: [Complex64; 3],
    slabs: [Slab; 2],
    up: [Complex64; 3],
    down: [Complex64; 3],
    /// The share of each line's voltage that reaches the next rung, and that of the direct wave and the steady one.
    passed: [Complex64; 5],
}

/// The kernels between some levels. Each lacks its steady singular part, and within a layer the direct wave too.
pub(crate) struct Ladder<'a> {
    medium: &'a Medium,
    rungs: Vec<Rung>,
    /// The rung of each level.
    places: Vec<usize>,
}

impl<'a> Ladder<'a> {
    /// The levels are in order.
    pub(crate) fn new(medium: &'a Medium, levels: &[Level]) -> Self {
        let mut all: Vec<Level> =
            (0..).zip(&medium.layers).map(|(layer, own)| Level { layer, depth: own.top }).collect();
        all.extend_from_slice(levels);
        all.sort_by(|a, b| a.layer.cmp(&b.layer).then(a.depth.total_cmp(&b.depth)));
        all.dedup();
        let places = levels.iter().map(|level| all.partition_point(|other| other < level)).collect();
        let rungs = all.iter().map(|level| Rung { level: (level.layer, level.depth), ..Rung::default() }).collect();
        Self { medium, rungs, places }
    }

    /// Gives `take` each `wanted` pair of levels p <= q, and its kernels: between leakages, between horizontal
    /// currents, between vertical ones, from a leakage at p to a downward current at q, and the reverse.
    pub(crate) fn sample(
        &mut self,
        l: Complex64,
        wanted: impl Fn(usize, usize) -> bool,
        mut take: impl FnMut([Complex64; 5]),
    ) {
        let (Self { medium, rungs, places }, square, per_l) = (self, l * l, l.inv());
        let (inductive, air, last) = (medium.s * MU0, sqrt(square + medium.s * MU0 * medium.air), rungs.len() - 1);
        let mut up = [medium.air / air, air, Complex64::ZERO];
        for k in 0..=last {
            let (layer, depth) = (&medium.layers[rungs[k].level.0], rungs[k].level.1);
            let (u, thickness) = (sqrt(square + layer.gamma * layer.gamma), rungs[last.min(k + 1)].level.1 - depth);
            let (own, slabs) =
                ([(layer.resistivity * u).inv(), u, per_l / layer.steady], [u, l].map(|u| Slab::new(u * thickness)));
            rungs[k] = Rung { own, slabs, up, ..rungs[k] };
            up = [0, 1, 2].map(|line| slabs[line / 2].onward(own[line], up[line]).0);
        }
        let mut down = rungs[last].own;
        for rung in rungs.iter_mut().rev() {
            let [a, b, c] = [0, 1, 2].map(|line| rung.slabs[line / 2].onward(rung.own[line], down[line]));
            down = [a.0, b.0, c.0];
            (rung.down, rung.passed) = (down, [a.1, b.1, c.1, rung.slabs[0].0[2], rung.slabs[1].0[2]]);
        }
        let per_square = per_l * per_l;
        for (p, &start) in places.iter().enumerate() {
            let (upper, mut at) = (&rungs[start], start);
            let [tm, te, steady] = [0, 1, 2].map(|line| (upper.up[line] + upper.down[line]).inv());
            let mut waves = [tm, te, steady, 0.5 * upper.own[1].inv(), 0.5 * per_l];
            for (_, &end) in places.iter().enumerate().skip(p).filter(|&(q, _)| wanted(p, q)) {
                for rung in &rungs[std::mem::replace(&mut at, end)..end] {
                    waves = std::array::from_fn(|k| waves[k] * rung.passed[k]);
                }
                let ([tm, te, steady, direct, free], lower) = (waves, &rungs[end]);
                let [ours, theirs] = [upper, lower].map(|rung| &medium.layers[rung.level.0]);
                let mut scalar = (tm - inductive * te - ours.scale * theirs.scale * steady) * per_square;
                let mut known = free;
                if upper.level.0 == lower.level.0 {
                    (scalar, known) = (scalar - ours.resistivity * (direct - free), direct);
                }
                let upright =
                    (upper.up[1] * lower.down[1] * te - inductive * upper.up[0] * lower.down[0] * tm) * per_square;
                let cross = |onward: &[Complex64; 3]| inductive * (onward[0] * tm - onward[1] * te) * per_square;
                take([
                    scalar,
                    inductive * (te - known),
                    inductive * (upright - known),
                    cross(&lower.down),
                    -cross(&upper.up),
                ]);
            }
        }
    }
}
