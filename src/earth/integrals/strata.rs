//! The earth's layers as they are at one value of `s`, and the field of one horizontal wavenumber in them.
//!
//! Every field is taken to travel along the route at the speed of light (Wise's assumption), so in
//! the air it obeys Laplace's equation, and in a layer u^2 = t^2 + m^2 with
//! m^2 = s mu0 (sigma + s epsilon0 (epsilon_r - 1)).

use crate::earth::medium::Earth;
use crate::numeric::vector;
use crate::units::{EPSILON0, MU0};
use crate::{Complex64, Result};

#[derive(Clone, Copy, Debug)]
pub(in crate::earth) struct Layer {
    /// The depths of its faces, m. The last layer's bottom is infinite.
    pub top: f64,
    pub bottom: f64,
    /// m^2.
    pub square: Complex64,
    /// sigma + s epsilon, S/m.
    pub admittivity: Complex64,
}

/// Neighbouring layers that are alike count as one.
pub(in crate::earth) struct Strata {
    pub s: Complex64,
    pub layers: Vec<Layer>,
    /// The air's admittivity, which is zero over a quasi-static earth.
    pub air: Complex64,
    /// The largest relative permittivity, if there is any.
    pub permittivity: Option<f64>,
}

impl Strata {
    pub(in crate::earth) fn new(earth: &Earth, s: Complex64) -> Result<Self> {
        let scale = earth.resistivity_scale(s)?;
        let air = if earth.permittivities.is_some() { s * EPSILON0 } else { Complex64::ZERO };
        let (mut layers, mut top) = (Vec::<Layer>::with_capacity(earth.resistivities.len()), 0.0);
        for (k, resistivity) in earth.resistivities.iter().enumerate() {
            let conductivity = 1.0 / (resistivity * scale);
            let relative = earth.permittivities.as_ref().map_or(1.0, |all| all[k]);
            let (admittivity, square) =
                (conductivity + air * relative, s * MU0 * (conductivity + air * (relative - 1.0)));
            let bottom = earth.thicknesses.get(k).map_or(f64::INFINITY, |thickness| top + thickness);
            match layers.last_mut() {
                Some(last) if last.admittivity == admittivity => last.bottom = bottom,
                _ => layers.push(Layer { top, bottom, square, admittivity }),
            }
            top = bottom;
        }
        let permittivity = earth.permittivities.as_ref().map(|all| all.iter().copied().fold(1.0, f64::max));
        Ok(Self { s, layers, air, permittivity })
    }

    /// The layer that holds this depth.
    pub(in crate::earth) fn layer_at(&self, depth: f64) -> usize {
        self.layers.partition_point(|layer| layer.bottom < depth)
    }

    /// The smallest and the largest |m|.
    pub(in crate::earth) fn scales(&self) -> (f64, f64) {
        let sizes = self.layers.iter().map(|layer| layer.square.norm().sqrt());
        sizes.fold((f64::INFINITY, 0.0), |(low, high), size| (low.min(size), high.max(size)))
    }
}

/// The waves that cross horizontal layers without mixing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::earth) enum Wave {
    /// Its Green's function times s mu0 is the field along a line current.
    TransverseElectric,
    /// Its Green's function is the rest of that field when the current varies along the line.
    TransverseMagnetic,
    /// The potential of a leakage current, without induction. Every layer and the air have one m.
    Conduction,
}

/// 1 + exp(-2 z) and 1 - exp(-2 z), without loss for a small z.
#[inline]
fn round_trip(z: Complex64) -> (Complex64, Complex64) {
    if z.re > 19.0 {
        return (Complex64::ONE, Complex64::ONE);
    }
    let minus = if z.norm_sqr() < 1e-4 {
        let series = (2..=8).rev().fold(Complex64::ONE, |sum, k| 1.0 - z * sum * (2.0 / f64::from(k)));
        2.0 * z * series
    } else {
        1.0 - (-2.0 * z).exp()
    };
    (2.0 - minus, minus)
}

/// One layer as a transmission line in the vertical direction.
#[derive(Clone, Copy, Default)]
struct Line {
    u: Complex64,
    /// The characteristic admittance, and those seen beyond the top and the bottom.
    own: Complex64,
    above: Complex64,
    below: Complex64,
    /// [`round_trip`] of the whole thickness.
    plus: Complex64,
    minus: Complex64,
}

impl Line {
    /// The admittance seen through the layer, with `load` at its other face.
    #[inline]
    fn through(&self, own: Complex64, load: Complex64) -> Complex64 {
        own * (load * self.plus + own * self.minus) / (own * self.plus + load * self.minus)
    }

    /// The standing wave at `distance` from a face with this `load`, without its growth exp(u distance).
    #[inline]
    fn standing(&self, load: Complex64, distance: f64) -> Complex64 {
        if distance.is_infinite() {
            return self.own + load;
        }
        let (plus, minus) = round_trip(self.u * distance);
        self.own * plus + load * minus
    }

    /// (own + above) (own + below) (1 - the gain of one round trip between the faces).
    #[inline]
    fn resonance(&self) -> Complex64 {
        (self.own * self.own + self.above * self.below) * self.minus + self.own * (self.above + self.below) * self.plus
    }
}

/// The stack of lines at one horizontal wavenumber t.
pub(in crate::earth) struct Stack<'a> {
    strata: &'a Strata,
    wave: Wave,
    lines: Vec<Line>,
    /// How many layers, from the top, hold conductors or lie above one.
    occupied: usize,
    t: Complex64,
    seen: Complex64,
    at_surface: Complex64,
}

impl<'a> Stack<'a> {
    pub(in crate::earth) fn new(strata: &'a Strata, wave: Wave, occupied: usize) -> Self {
        let lines = vec![Line::default(); strata.layers.len()];
        Self { strata, wave, lines, occupied, t: Complex64::ZERO, seen: Complex64::ZERO, at_surface: Complex64::ZERO }
    }

    pub(in crate::earth) fn tune(&mut self, t: Complex64) {
        let mut seen = None;
        for (line, layer) in self.lines.iter_mut().zip(&self.strata.layers).rev() {
            line.u = vector::sqrt(t * t + layer.square);
            line.own = match self.wave {
                Wave::TransverseElectric => line.u,
                Wave::TransverseMagnetic => layer.admittivity / line.u,
                Wave::Conduction => layer.admittivity * line.u,
            };
            line.below = seen.unwrap_or(line.own);
            (line.plus, line.minus) = match seen {
                Some(_) => round_trip(line.u * (layer.bottom - layer.top)),
                None => (Complex64::ONE, Complex64::ONE),
            };
            seen = Some(seen.map_or(line.own, |load| line.through(line.own, load)));
        }
        let mut above = match self.wave {
            Wave::TransverseElectric => t,
            Wave::TransverseMagnetic => self.strata.air / t,
            Wave::Conduction => self.strata.air * self.lines[0].u,
        };
        (self.t, self.seen) = (t, seen.unwrap_or_default());
        self.at_surface = (above + self.seen).inv();
        for line in &mut self.lines[..self.occupied] {
            line.above = above;
            above = line.through(line.own, above);
        }
    }

    /// The Green's function with source and observer on the surface.
    pub(in crate::earth) fn at_surface(&self) -> Complex64 {
        self.at_surface
    }

    /// The admittance of the earth, seen from the surface. For the transverse electric wave in a uniform earth it is u.
    pub(in crate::earth) fn seen(&self) -> Complex64 {
        self.seen
    }

    /// The whole Green's function between two depths, or from a height in the air to a depth.
    pub(in crate::earth) fn between(
        &self,
        (from, upper): (Option<usize>, f64),
        (to, lower): (usize, f64),
    ) -> Complex64 {
        if from != Some(to) {
            return self.transmitted(from, upper, to, lower, Complex64::ZERO);
        }
        let Line { u, own, .. } = self.lines[to];
        self.reflected(to, upper, lower, Complex64::ZERO) + (-u * (lower - upper)).exp() / (2.0 * own)
    }

    /// The Green's function between two depths in layer `k`, less the direct wave, times exp(phase).
    pub(in crate::earth) fn reflected(&self, k: usize, upper: f64, lower: f64, phase: Complex64) -> Complex64 {
        let (line, layer) = (&self.lines[k], &self.strata.layers[k]);
        let Line { u, own, above, below, .. } = *line;
        let wave = |path: f64| if (phase - u * path).re < -700.0 { Complex64::ZERO } else { (phase - u * path).exp() };
        let mut sum = (own - above) * (own + below) * wave(upper + lower - 2.0 * layer.top);
        if layer.bottom.is_finite() {
            let (twice, gap) = (2.0 * (layer.bottom - layer.top), lower - upper);
            sum += (own + above) * (own - below) * wave(2.0 * layer.bottom - upper - lower);
            sum += (own - above) * (own - below) * (wave(twice - gap) + wave(twice + gap));
        }
        sum / line.resonance() / (2.0 * own)
    }

    /// The Green's function from the depth `upper` in layer `from` (or, for `None`, that height in
    /// the air) to the depth `lower` in the deeper layer `to`, times exp(phase).
    pub(in crate::earth) fn transmitted(
        &self,
        from: Option<usize>,
        upper: f64,
        to: usize,
        lower: f64,
        phase: Complex64,
    ) -> Complex64 {
        let layers = &self.strata.layers;
        let (mut size, mut exponent) = match from {
            None => (self.at_surface(), phase - self.t * upper),
            Some(k) => {
                let line = &self.lines[k];
                let size = line.standing(line.above, upper - layers[k].top) / line.resonance();
                (size, phase - line.u * (layers[k].bottom - upper))
            }
        };
        for (line, layer) in self.lines.iter().zip(layers).take(to + 1).skip(from.map_or(0, |k| k + 1)) {
            let depth = lower.min(layer.bottom);
            size *= line.standing(line.below, layer.bottom - depth) / (line.own * line.plus + line.below * line.minus);
            exponent -= line.u * (depth - layer.top);
        }
        size * exponent.exp()
    }
}
