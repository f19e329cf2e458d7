//! The wall of a tunnel: its shape, its checks and its answer to the cables' field.

use super::enclosure::Enclosure;
use super::multipole::{Basis, Circle, point};
use super::polygon::Polygon;
use crate::numeric::{bessel, vector};
use crate::units::MU0;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check};
use std::f64::consts::TAU;

/// Up to this |m| times its radius, ground around a polygon acts as if it were round, to about 0.2 %.
const POLYGON_REACH: f64 = 0.1;

/// The earthed wall of a tunnel, duct or trough. It conducts perfectly unless it is given a resistivity.
///
/// ```
/// use earthline::cable::Wall;
/// let bored = Wall::circle(0.0, 0.0, 1.5)?.with_resistivity(100.0)?;
/// let square = Wall::polygon(&[(0.0, 0.0), (2.0, 0.0), (2.0, 2.0), (0.0, 2.0)])?;
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Wall {
    shape: Shape,
    resistivity: Option<f64>,
}

#[derive(Clone, Debug)]
enum Shape {
    Circle(Circle),
    Polygon(Polygon),
}

impl Wall {
    /// A round wall with this centre and radius, m.
    ///
    /// # Errors
    /// If the centre is not finite, or the radius is not from 1e-6 to 1e4 m.
    pub fn circle(x: f64, height: f64, radius: f64) -> Result<Self> {
        let (centre, radius) = (point("wall", x, height)?, check::between("wall", "radius", radius, 1e-6, 1e4, "m")?);
        Ok(Self { shape: Shape::Circle(Circle { centre, radius }), resistivity: None })
    }

    /// Straight walls between these `(x, height)` corners in m, listed either way round. It need not be convex.
    ///
    /// # Errors
    /// If there are fewer than 3 corners or more than 128, two coincide, or two sides cross.
    pub fn polygon(corners: &[(f64, f64)]) -> Result<Self> {
        Ok(Self { shape: Shape::Polygon(Polygon::new(corners)?), resistivity: None })
    }

    /// Makes the wall the face of endless, non-magnetic ground of this resistivity in ohm m. Current that
    /// returns through it then meets loss, and spreads far out at low frequency.
    /// This is exact for a round wall. For a polygon it holds while the depth of penetration is at least 14 times
    /// the tunnel's radius, and higher frequencies are refused.
    ///
    /// # Errors
    /// Unless the resistivity is from 1e-9 to 1e6 ohm m.
    pub fn with_resistivity(self, resistivity: f64) -> Result<Self> {
        let resistivity = check::between("wall", "resistivity", resistivity, 1e-9, 1e6, "ohm m")?;
        Ok(Self { resistivity: Some(resistivity), ..self })
    }

    pub(crate) fn check_size(corners: usize) -> Result<usize> {
        Polygon::check_size(corners)
    }

    /// The distance from a point to the wall, which is negative outside.
    pub(in crate::cable) fn distance(&self, point: Complex64) -> f64 {
        match &self.shape {
            Shape::Circle(circle) => circle.radius - (point - circle.centre).norm(),
            Shape::Polygon(polygon) => polygon.distance(point),
        }
    }

    /// As [`Circle::clearance`], for a body inside.
    pub(in crate::cable) fn clearance(&self, body: &Circle) -> f64 {
        match &self.shape {
            Shape::Circle(circle) => body.clearance(circle),
            Shape::Polygon(polygon) => polygon.distance(body.centre) / body.radius,
        }
    }

    /// The field of charges.
    pub(in crate::cable) fn enclose(&self, basis: &Basis) -> Result<Enclosure> {
        match &self.shape {
            Shape::Circle(circle) => Enclosure::round(basis, circle, 0),
            Shape::Polygon(polygon) => {
                let (radius, reflected) = polygon.reflection(basis)?;
                Enclosure::new(basis, radius, reflected)
            }
        }
    }

    /// The field of currents, which enters the ground.
    pub(in crate::cable) fn enclose_currents(&self, basis: &Basis) -> Result<Enclosure> {
        let (Shape::Circle(circle), Some(_)) = (&self.shape, self.resistivity) else { return self.enclose(basis) };
        let gap = basis.bodies.iter().map(|body| self.distance(body.centre) - body.radius).fold(f64::MAX, f64::min);
        Enclosure::round(basis, circle, (8.0 * circle.radius / gap.max(0.0)) as usize)
    }

    /// The coupling of currents at `s`, and the ground's own term, which all line sources share.
    ///
    /// Round ground gives each harmonic its own factor. A polygon gives all its harmonics that of the first.
    pub(in crate::cable) fn magnetic_coupling(
        &self,
        enclosure: &Enclosure,
        s: Complex64,
    ) -> Result<(Matrix, Complex64)> {
        let Some(resistivity) = self.resistivity else {
            return Ok((enclosure.conducting()?, Complex64::ZERO));
        };
        let x = vector::sqrt(s) * (enclosure.radius * (MU0 / resistivity).sqrt());
        if matches!(self.shape, Shape::Polygon(_)) && x.norm() > POLYGON_REACH {
            let (frequency, share) = (s.norm() / TAU, (POLYGON_REACH / x.norm()).powi(2));
            let message = format!(
                "wall: at {frequency:.3e} Hz the ground's currents follow its corners; this polygon with a resistivity holds up to {:.3e} Hz, so use a round wall or a perfect one",
                frequency * share
            );
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        let [k0, k1] = bessel::scaled_k(x);
        // x K_(n-1) / K_n, from n = 1.
        let (mut ratio, mut factors) = ((x * k0).fdiv(k1), Vec::new());
        for n in 1..=enclosure.orders() {
            let sum = ratio + 2.0 * n as f64;
            factors.push(-ratio / sum);
            ratio = x * x / sum;
        }
        Ok((enclosure.coupling(&factors)?, k0.fdiv(x * k1)))
    }
}
