//! How a round layer answers the uneven part of a field.
//!
//! A potential r^n cos(n a) that falls on a body comes back as g r^-n cos(n a), with r in units of its radius,
//! and one that falls on a wall from inside comes back in the same way. The factor g is 0 for empty space and -1
//! for a perfect conductor; it stands for the body's surface admittance to that harmonic. Each layer is a two-port
//! that carries the factor from one of its faces to the other. Entry k of a list belongs to order n = k + 1.

use crate::Complex64;
use crate::conductor::Material;
use crate::numeric::bessel;

/// A layer's answer to one harmonic. The near face is the outer one, unless the port is turned.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::cable) struct Port {
    /// The factors of its two faces, with empty space behind.
    pub near: Complex64,
    pub far: Complex64,
    /// The square of the share that passes.
    pub through: Complex64,
}

impl Port {
    /// Empty space whose inner radius is `ratio` times its outer one.
    pub(in crate::cable) fn gap(ratio: f64, n: usize) -> Self {
        Self { through: ratio.powi(2 * n as i32).into(), ..Self::default() }
    }

    /// A thin shell that carries flux around. `permeance` is its susceptibility times its thickness over its radius.
    pub(super) fn shell(permeance: Complex64, n: usize) -> Self {
        let passed = (1.0 + permeance * (0.5 * n as f64)).inv();
        Self { near: 1.0 - passed, far: 1.0 - passed, through: passed * passed }
    }

    /// Metal from radius `a`, which is 0 for a solid wire, to radius `b`.
    /// In it the vector potential is a sum of I_n(m r) and K_n(m r), and r A' / (mu A) is continuous.
    pub(in crate::cable) fn metal(material: Material, a: f64, b: f64, s: Complex64, orders: usize) -> Vec<Self> {
        let (mu, m) = (material.permeability(s), material.propagation(s));
        // Closer to DC than this, nothing changes but the Bessel functions overflow.
        let m = if (m * b).norm_sqr() < 1e-24 { Complex64::from(1e-12 / b) } else { m };
        let outside = Ladder::new(m * b, orders);
        let inside = (a > 0.0).then(|| Ladder::new(m * a, orders));
        // K_n(m b) I_n(m a) / (K_n(m a) I_n(m b)), from order 0 up.
        let mut decay = inside.as_ref().map_or(Complex64::ZERO, |inside| outside.zeroth / inside.zeroth);
        decay *= (-2.0 * m * (b - a)).exp();
        let of_order = |n: usize| {
            let (free, [ib, kb]) = (mu * n as f64, outside.slopes(n));
            let Some(inside) = &inside else { return Self { near: (free - ib) / (free + ib), ..Self::default() } };
            decay *= outside.k[n - 1] / inside.k[n - 1] * (inside.i[n - 1] / outside.i[n - 1]);
            let [ia, ka] = inside.slopes(n);
            let scale = ((free + ib) * (free - ka) - decay * (free - ia) * (free + kb)).finv();
            Self {
                near: scale * ((free - ib) * (free - ka) - decay * (free - ia) * (free - kb)),
                far: scale * ((free + ib) * (free + ka) - decay * (free + ia) * (free + kb)),
                through: decay * (2.0 * scale * free * (ia - ka)) * (2.0 * scale * free * (ib - kb)),
            }
        };
        (1..=orders).map(of_order).collect()
    }

    /// The same layer, seen from its other side.
    pub(in crate::cable) fn turned(self) -> Self {
        Self { near: self.far, far: self.near, ..self }
    }

    /// This layer with another behind it.
    pub(in crate::cable) fn before(self, behind: Self) -> Self {
        let echoes = (1.0 - self.far * behind.near).inv();
        Self {
            near: self.near + self.through * behind.near * echoes,
            far: behind.far + behind.through * self.far * echoes,
            through: self.through * behind.through * echoes * echoes,
        }
    }
}

/// Layers one behind another, from the side on which the field falls. Each has a port for every order.
pub(in crate::cable) struct Chain {
    pub layers: Vec<Vec<Port>>,
    pub orders: usize,
}

impl Chain {
    /// The factor of one order in front of a layer.
    fn factor(&self, layer: usize, n: usize) -> Complex64 {
        let ports = self.layers[layer..].iter().map(|ports| ports[n - 1]);
        ports.rev().reduce(|behind, port| port.before(behind)).unwrap_or_default().near
    }

    /// The factors of all the layers together.
    pub(in crate::cable) fn factors(&self) -> Vec<Complex64> {
        (1..=self.orders).map(|n| self.factor(0, n)).collect()
    }

    /// Adds to each layer's entry what it takes from a harmonic with this squared amplitude, in units of w mu0 / (2 pi).
    pub(in crate::cable) fn absorb(&self, n: usize, mut square: f64, losses: &mut [f64]) {
        for (k, (ports, loss)) in self.layers.iter().zip(losses).enumerate() {
            let (port, behind) = (ports[n - 1], self.factor(k + 1, n));
            let passed = square * port.through.norm() / (1.0 - port.far * behind).norm_sqr();
            *loss += passed * behind.im - square * self.factor(k, n).im;
            square = passed;
        }
    }
}

/// The ratios of modified Bessel functions of neighbouring orders at one argument.
struct Ladder {
    x: Complex64,
    /// K_0 / I_0, times exp(2 x).
    zeroth: Complex64,
    /// I_(n+1) / I_n and K_(n+1) / K_n, from n = 0.
    i: Vec<Complex64>,
    k: Vec<Complex64>,
}

impl Ladder {
    fn new(x: Complex64, orders: usize) -> Self {
        let ([i0, i1], [k0, k1], step) = (bessel::scaled_i(x), bessel::scaled_k(x), 2.0 / x);
        let (mut i, mut k) = (vec![i1 / i0; orders + 1], vec![k1 / k0; orders + 1]);
        for n in 1..=orders {
            k[n] = k[n - 1].inv() + step * n as f64;
        }
        // Upwards, an error in I grows as exp(n^2 / |x|); downwards it fades at the same rate.
        let square = (orders * orders) as f64;
        if x.norm() > 0.25 * square + 2.0 {
            for n in 1..=orders {
                i[n] = i[n - 1].inv() - step * n as f64;
            }
        } else {
            let mut ratio = Complex64::ZERO;
            for n in (0..(square + 52.0 * x.norm()).sqrt() as usize + 12).rev() {
                ratio = (step * (n + 1) as f64 + ratio).inv();
                if n <= orders {
                    i[n] = ratio;
                }
            }
        }
        Self { x, zeroth: k0 / i0, i, k }
    }

    /// x I_n' / I_n and x K_n' / K_n.
    fn slopes(&self, n: usize) -> [Complex64; 2] {
        [n as f64 + self.x * self.i[n], n as f64 - self.x * self.k[n]]
    }
}
