//! What a port draws at a given voltage, and how that changes with the voltage.

use crate::Complex64;
use std::ops::{Mul, SubAssign};
use std::sync::Arc;

/// The current that a port draws from the bare circuit.
#[derive(Clone, Debug)]
pub(crate) enum Law {
    Current(Complex64),
    /// A bond is one of zero.
    Impedance(Complex64),
    Power {
        power: Complex64,
        taper: Option<Taper>,
    },
    /// Cancels the reverse current of a source that is in the circuit.
    Rectifier {
        emf: f64,
        resistance: f64,
    },
    /// What a saturated core takes beyond the `admittance` that is in the circuit.
    Core {
        admittance: Complex64,
        curve: Arc<[(f64, f64)]>,
    },
    /// Conducts through its resistance whatever the size of its voltage has above a threshold.
    Clamp {
        threshold: f64,
        resistance: f64,
    },
}

/// Cuts a power back along a straight line, from all of it at the voltage `start` to the share `floor` at `end`.
/// A braking train's `end` is the higher voltage, and a motoring train's the lower.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Taper {
    pub start: f64,
    pub end: f64,
    pub floor: f64,
}

impl Taper {
    /// How far a voltage is along it: 0 at the start and 1 at the end.
    pub(super) fn along(&self, size: f64) -> f64 {
        (size - self.start) / (self.end - self.start)
    }

    /// The share that is kept, and its derivative.
    fn kept(&self, size: f64) -> (f64, f64) {
        match self.along(size) {
            ..=0.0 => (1.0, 0.0),
            // The end itself has the taper's slope, so that a lone braking train can rest there.
            1.0.. if (size - self.end).abs() > 1e-12 * self.end => (self.floor, 0.0),
            along => (1.0 - (1.0 - self.floor) * along.min(1.0), (self.floor - 1.0) / (self.end - self.start)),
        }
    }

    /// The share of a step from `u` that ends in the middle of the taper, if the whole step would leap over it.
    pub(super) fn landing(&self, u: Complex64, step: Complex64) -> Option<f64> {
        let (from, to) = (self.along(magnitude(u)), self.along(magnitude(u + step)));
        if from.min(to) > 0.0 || from.max(to) < 1.0 {
            return None;
        }
        let (half, excess) = ((u * step.conj()).re, u.norm_sqr() - (0.5 * (self.start + self.end)).powi(2));
        let root = (half * half - step.norm_sqr() * excess).max(0.0).sqrt();
        Some(-excess / (half - root.copysign(excess))).filter(|share| *share > 0.0)
    }
}

/// `Complex64::norm` guards against overflow, at several times the cost.
pub(super) fn magnitude(value: Complex64) -> f64 {
    value.norm_sqr().sqrt()
}

/// The map x -> a x + b conj(x). A current that follows the size of a voltage has such a slope.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Slope {
    pub a: Complex64,
    pub b: Complex64,
}

impl Slope {
    pub(super) fn real(a: f64) -> Self {
        Self { a: a.into(), b: Complex64::ZERO }
    }

    pub(super) fn determinant(self) -> f64 {
        self.a.norm_sqr() - self.b.norm_sqr()
    }

    pub(super) fn inverse(self) -> Self {
        let scale = self.determinant().recip();
        Self { a: self.a.conj() * scale, b: -self.b * scale }
    }

    pub(super) fn of(self, x: Complex64) -> Complex64 {
        self.a * x + self.b * x.conj()
    }
}

impl Mul for Slope {
    type Output = Self;

    fn mul(self, inner: Self) -> Self {
        Self { a: self.a * inner.a + self.b * inner.b.conj(), b: self.a * inner.b + self.b * inner.a.conj() }
    }
}

impl SubAssign for Slope {
    fn sub_assign(&mut self, other: Self) {
        self.a -= other.a;
        self.b -= other.b;
    }
}

/// The current c u g(|u|) and its slope, from g and its derivative.
fn radial(c: Complex64, u: Complex64, size: f64, g: f64, derivative: f64) -> (Complex64, Slope) {
    (c * u * g, Slope { a: c * (g + 0.5 * size * derivative), b: c * u * u * (0.5 * derivative / size) })
}

/// The current at no voltage and the slope of the line that follows the points that are `passed`.
fn line_of(curve: &[(f64, f64)], passed: impl Fn(&(f64, f64)) -> bool) -> (f64, f64) {
    let above = curve.partition_point(passed).clamp(usize::from(curve[0].1 == 0.0), curve.len() - 1);
    let ((i0, v0), (i1, v1)) = (if above == 0 { (0.0, 0.0) } else { curve[above - 1] }, curve[above]);
    let rise = (i1 - i0) / (v1 - v0);
    (i0 - rise * v0, rise)
}

impl Law {
    pub(crate) const BOND: Self = Self::Impedance(Complex64::ZERO);

    pub(super) fn is_linear(&self) -> bool {
        matches!(self, Self::Current(_) | Self::Impedance(_))
    }

    /// The power that it asks for, if that is its law and is not zero.
    pub(super) fn power(&self) -> Option<Complex64> {
        match *self {
            Self::Power { power, .. } if power != Complex64::ZERO => Some(power),
            _ => None,
        }
    }

    pub(super) fn taper(&self) -> Option<&Taper> {
        match self {
            Self::Power { taper, .. } => taper.as_ref(),
            _ => None,
        }
    }

    /// Whether it asks for power however low its voltage falls.
    pub(super) fn can_collapse(&self) -> bool {
        self.power().is_some() && self.taper().is_none_or(|taper| taper.end > taper.start || taper.floor > 0.0)
    }

    /// The voltage to take the law's tangent at, for a port at `u` and `i` that sees the impedance `z`.
    ///
    /// A saturated core or a clamp is so steep that its current at `u` says little. Its tangent is taken
    /// where the port's own load line meets its curve, which is `u` once they agree.
    pub(super) fn tangent_voltage(&self, u: Complex64, i: Complex64, z: Complex64) -> Complex64 {
        if let Self::Clamp { threshold, resistance } = *self {
            let (r, open) = (z.norm(), u + i * z.norm());
            let met = (open.norm() * resistance + r * threshold) / (resistance + r);
            return if open.norm() > threshold { open * (met / open.norm()) } else { open };
        }
        let Self::Core { admittance, curve } = self else { return u };
        let linear = admittance.norm();
        let r = z.norm().min(0.5 / linear);
        let open = u + i * admittance.conj() * (r / linear);
        let size = open.norm();
        let (offset, rise) = line_of(curve, |&(i, v)| v + r * (i - linear * v).max(0.0) < size);
        let met = (size - r * offset) / (1.0 + r * (rise - linear));
        if self.draw(open, 1.0).0 == Complex64::ZERO { open } else { open * (met / size) }
    }

    /// `[z, a, b]` in z dI = a dV + b conj(dV) at a voltage, unless the current stays as it is.
    pub(crate) fn tangent(&self, u: Complex64) -> Option<[Complex64; 3]> {
        if let Self::Impedance(z) = *self {
            return Some([z, Complex64::ONE, Complex64::ZERO]);
        }
        Some(self.draw(u, 1.0).1).filter(|own| *own != Slope::default()).map(|own| [Complex64::ONE, own.a, own.b])
    }

    /// The current of [`Law::draw`] alone.
    pub(super) fn current(&self, u: Complex64, share: f64) -> Complex64 {
        match *self {
            Self::Power { power, taper } => {
                let scale = share * taper.map_or(1.0, |taper| taper.kept(magnitude(u)).0);
                let is_idle = scale == 0.0 || power == Complex64::ZERO;
                if is_idle { Complex64::ZERO } else { power.conj() * u * (scale / u.norm_sqr()) }
            }
            _ => self.draw(u, share).0,
        }
    }

    /// The current of a non-linear port at voltage `u`, and its slope, with `share` of any power demand.
    pub(super) fn draw(&self, u: Complex64, share: f64) -> (Complex64, Slope) {
        let size = magnitude(u);
        match *self {
            Self::Power { power, taper } if share > 0.0 && power != Complex64::ZERO => {
                let (kept, derivative) = taper.map_or((1.0, 0.0), |taper| taper.kept(size));
                if kept == 0.0 && derivative == 0.0 {
                    return Default::default();
                }
                let square = size * size;
                radial(power.conj() * share, u, size, kept / square, (derivative - 2.0 * kept / size) / square)
            }
            Self::Clamp { threshold, resistance } if size > threshold => {
                radial(resistance.recip().into(), u, size, 1.0 - threshold / size, threshold / (size * size))
            }
            // The slope keeps a trace of the source, or a line with every rectifier blocked would float.
            Self::Rectifier { emf, resistance } if u.re > emf => {
                (((emf - u.re) / resistance).into(), Slope::real((1e-10 - 1.0) / resistance))
            }
            Self::Core { admittance, ref curve } if size > 0.0 => {
                let (offset, rise) = line_of(curve, |point| point.1 < size);
                let (total, linear) = (offset / size + rise, admittance.norm());
                if total <= linear {
                    return Default::default();
                }
                radial(admittance / linear, u, size, total - linear, (rise - total) / size)
            }
            _ => Default::default(),
        }
    }
}
