//! The two-dimensional field of round bodies, as a line source and multipoles on each.
//!
//! On each body's circle the potential is expanded in 1, cos(n a) / sqrt(n) and sin(n a) / sqrt(n). In that
//! basis a source's own potential equals its strength, and the coupling of all the others is a real
//! symmetric matrix. It serves for charges and for currents, in units of 1 / (2 pi epsilon0) or mu0 / (2 pi).

use crate::earth::MAX_COORDINATE;
use crate::numeric::dense;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check, memory};
use std::fmt::Display;

/// Harmonics fade as exp(-n distance), and a result's error as the square of that: about 1e-7 here.
const DECAY: f64 = 8.0;
pub(in crate::cable) const MAX_ORDER: usize = 600;
/// The harmonics of jackets and of metals that touch. Their series converge more slowly than any geometric one.
pub(in crate::cable) const TOUCHING_ORDERS: usize = 40;
/// Parts that overlap by less than this share of their size just touch.
pub(in crate::cable) const TOUCHING: f64 = 1e-9;
const MAX_UNKNOWNS: usize = 3000;
const OBJECT: &str = "proximity effect";

/// A checked point of the plane x + j height.
pub(in crate::cable) fn point(object: impl Display, x: f64, height: f64) -> Result<Complex64> {
    check::between(&object, "x", x, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
    check::between(&object, "height", height, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
    Ok(Complex64::new(x, height))
}

/// A circle in the plane x + j height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::cable) struct Circle {
    pub centre: Complex64,
    pub radius: f64,
}

impl Circle {
    /// The hyperbolic cosine of this circle's bipolar coordinate against another, outside or around it.
    /// It is 1 where they touch, and infinite where they share a centre.
    pub(in crate::cable) fn clearance(&self, other: &Self) -> f64 {
        let distance = (self.centre - other.centre).norm();
        ((distance.powi(2) + self.radius.powi(2) - other.radius.powi(2)) / (2.0 * distance * self.radius)).abs()
    }

    /// Refuses two outlines that overlap. `both` names them.
    pub(in crate::cable) fn check_clear(&self, other: &Self, both: impl Display) -> Result<()> {
        let (distance, least) = ((self.centre - other.centre).norm(), self.radius + other.radius);
        if distance >= least * (1.0 - TOUCHING) {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{both} overlap: their centres are {distance} m apart; they must be at least {least} m apart"
        )))
    }
}

/// How many harmonics a body needs whose least [`Circle::clearance`] is this. It has no bound where bodies touch.
pub(in crate::cable) fn orders_for(clearance: f64) -> usize {
    (DECAY / clearance.max(1.0).acosh()).ceil() as usize
}

/// How many harmonics each body needs among the others. `boundary` gives its clearance from a wall or the ground.
/// A body of no radius answers nothing.
pub(in crate::cable) fn orders_among(bodies: &[Circle], boundary: impl Fn(&Circle) -> f64) -> Vec<usize> {
    let needed = |(k, body): (usize, &Circle)| {
        let others = bodies.iter().enumerate().filter(|(l, _)| *l != k).map(|(_, other)| body.clearance(other));
        if body.radius == 0.0 { 0 } else { orders_for(others.fold(boundary(body), f64::min)) }
    };
    bodies.iter().enumerate().map(needed).collect()
}

/// Refuses a body that needs more harmonics than the solver holds.
pub(in crate::cable) fn check_orders(object: impl Display, orders: usize) -> Result<usize> {
    if orders <= MAX_ORDER {
        return Ok(orders);
    }
    let message = format!(
        "{object}: its conducting surface touches a neighbour, the wall or the ground, or is within about \
         1e-4 of its radius of one; give it a jacket or more room"
    );
    Err(Error::new(ErrorKind::OutOfRange, message))
}

/// The bodies and the places of their unknowns: all line sources first, then each body's harmonics.
#[derive(Clone, Debug)]
pub(in crate::cable) struct Basis {
    pub bodies: Vec<Circle>,
    pub orders: Vec<usize>,
    starts: Vec<usize>,
    pub size: usize,
}

impl Basis {
    pub(in crate::cable) fn new(bodies: Vec<Circle>, orders: Vec<usize>) -> Result<Self> {
        let (mut starts, mut size) = (Vec::new(), bodies.len());
        for count in &orders {
            starts.push(size);
            size += 2 * count;
        }
        check::count(OBJECT, "multipoles", size, MAX_UNKNOWNS)?;
        Ok(Self { bodies, orders, starts, size })
    }

    /// The places of a body's cosine and sine of order `n`. Order 0 has no sine.
    pub(in crate::cable) fn places(&self, body: usize, n: usize) -> [Option<usize>; 2] {
        if n == 0 { [Some(body), None] } else { [0, 1].map(|part| Some(self.starts[body] + 2 * (n - 1) + part)) }
    }

    /// Room for a coupling of the unknowns.
    fn empty(&self) -> Result<Matrix<f64>> {
        memory::room::<f64>(OBJECT, self.size * self.size)?;
        Ok(Matrix::zeros(self.size, self.size))
    }

    /// The coupling in empty space, where a line source's potential is 0 at the distance `reference`.
    pub(in crate::cable) fn direct(&self, reference: f64) -> Result<Matrix<f64>> {
        let mut h = self.empty()?;
        for (k, a) in self.bodies.iter().enumerate() {
            h[(k, k)] = (reference / a.radius).ln();
            for (l, b) in self.bodies[..k].iter().enumerate() {
                let terms = [a.centre - b.centre, a.radius.into(), (-b.radius).into(), Complex64::ZERO];
                self.add_logarithm(&mut h, [k, l], terms.map(|term| term / reference), -1.0, 1.0);
            }
        }
        Ok(h)
    }

    /// What a conducting plane at height 0 adds to [`Basis::direct`].
    pub(in crate::cable) fn plane(&self, reference: f64) -> Result<Matrix<f64>> {
        self.images(|a, b| {
            let terms = [a.centre - b.centre.conj(), a.radius.into(), (-b.radius).into(), Complex64::ZERO];
            terms.map(|term| term / reference)
        })
    }

    /// What a conducting circle around the bodies adds to [`Basis::direct`] with its radius for reference.
    pub(in crate::cable) fn circle(&self, wall: &Circle) -> Result<Matrix<f64>> {
        self.images(|a, b| {
            let (p, q) = ((a.centre - wall.centre) / wall.radius, (b.centre - wall.centre).conj() / wall.radius);
            let (u, v) = (a.radius / wall.radius, b.radius / wall.radius);
            [1.0 - p * q, -u * q, -v * p, (-u * v).into()]
        })
    }

    /// Each unknown's potential on a circle around the bodies, in two columns for each of its first `count`
    /// harmonics. Over all harmonics, this times its transpose is minus [`Basis::circle`].
    pub(in crate::cable) fn harmonics_on(&self, wall: &Circle, count: usize) -> Matrix<f64> {
        let mut w = Matrix::zeros(self.size, 2 * count);
        for (k, body) in self.bodies.iter().enumerate() {
            let (p, u) = ((body.centre - wall.centre) / wall.radius, body.radius / wall.radius);
            // The binomial terms of (p + u)^n.
            let mut terms = vec![Complex64::ZERO; self.orders[k] + 1];
            terms[0] = Complex64::ONE;
            for n in 1..=count {
                for m in (0..terms.len()).rev() {
                    let term = p * terms[m] + if m > 0 { u * terms[m - 1] } else { Complex64::ZERO };
                    terms[m] = if term.l1_norm() < 1e-60 { Complex64::ZERO } else { term };
                    let cosine = terms[m] * (m.max(1) as f64 / n as f64).sqrt();
                    for (i, part) in self.places(k, m).into_iter().flatten().zip([cosine, cosine * Complex64::I]) {
                        (w[(i, 2 * n - 2)], w[(i, 2 * n - 1)]) = (part.re, part.im);
                    }
                }
            }
        }
        w
    }

    fn images(&self, terms: impl Fn(&Circle, &Circle) -> [Complex64; 4]) -> Result<Matrix<f64>> {
        let mut h = self.empty()?;
        for (k, a) in self.bodies.iter().enumerate() {
            for (l, b) in self.bodies[..=k].iter().enumerate() {
                self.add_logarithm(&mut h, [k, l], terms(a, b), 1.0, -1.0);
            }
        }
        Ok(h)
    }

    /// Sets the coupling `sign` ln|D| of bodies k and l, where D = d0 + d1 u + d2 v + d3 u v, u = exp(j a) on
    /// body k and v = exp(j `turn` b) on body l. The Taylor series of ln D follows from that of 1 / D.
    fn add_logarithm(&self, h: &mut Matrix<f64>, [k, l]: [usize; 2], d: [Complex64; 4], sign: f64, turn: f64) {
        let [_, du, dv, duv] = d.map(|term| term / d[0]);
        let columns = self.orders[l] + 1;
        let (mut last, mut row) = (vec![Complex64::ZERO; columns], vec![Complex64::ZERO; columns]);
        for m in 0..=self.orders[k] {
            for n in 0..columns {
                let (left, corner) = if n == 0 { Default::default() } else { (row[n - 1], last[n - 1]) };
                let from_above = du * last[n] + duv * corner;
                row[n] = if m + n == 0 { Complex64::ONE } else { -(from_above + dv * left) };
                // Far terms would turn subnormal, which is slow.
                if row[n].l1_norm() < 1e-60 {
                    row[n] = Complex64::ZERO;
                }
                let term = sign
                    * match (m, n) {
                        (0, 0) => d[0].norm().ln().into(),
                        (0, _) => dv * left / (n as f64).sqrt(),
                        _ => from_above * (n.max(1) as f64 / m as f64).sqrt(),
                    };
                let parts = [[term.re, -turn * term.im], [-term.im, -turn * term.re]];
                for (i, parts) in self.places(k, m).into_iter().zip(parts) {
                    for (j, part) in self.places(l, n).into_iter().zip(parts) {
                        if let (Some(i), Some(j)) = (i, j) {
                            (h[(i, j)], h[(j, i)]) = (part, part);
                        }
                    }
                }
            }
            std::mem::swap(&mut last, &mut row);
        }
    }

    /// The strength of every multipole, in a column for each line source. `responses` holds each body's
    /// factors, as `port` defines them.
    pub(in crate::cable) fn strengths(
        &self,
        coupling: impl Fn(usize, usize) -> Complex64,
        responses: &[impl AsRef<[Complex64]>],
    ) -> Result<Matrix> {
        let (n, count) = (self.bodies.len(), self.size - self.bodies.len());
        if count == 0 {
            return Ok(Matrix::zeros(0, n));
        }
        memory::room::<Complex64>(OBJECT, count * count + 3 * self.size * n)?;
        let g: Vec<Complex64> = responses.iter().flat_map(AsRef::as_ref).flat_map(|&factor| [factor; 2]).collect();
        let system = Matrix::from_fn(count, count, |i, j| f64::from(i == j) - g[i] * coupling(n + i, n + j));
        let mut strengths = Matrix::from_fn(count, n, |i, j| g[i] * coupling(n + i, j));
        dense::Lu::new(system).ok_or_else(singular)?.solve(&mut strengths);
        Ok(strengths)
    }

    /// What the bodies' answers add to the coupling of their line sources.
    pub(in crate::cable) fn proximity(
        &self,
        coupling: impl Fn(usize, usize) -> Complex64,
        responses: &[impl AsRef<[Complex64]>],
    ) -> Result<Matrix> {
        let (n, strengths) = (self.bodies.len(), self.strengths(&coupling, responses)?);
        if strengths.rows() == 0 {
            return Ok(Matrix::zeros(n, n));
        }
        let added = dense::product(&Matrix::from_fn(n, strengths.rows(), |i, j| coupling(i, n + j)), &strengths);
        Ok(Matrix::from_fn(n, n, |i, j| 0.5 * (added[(i, j)] + added[(j, i)])))
    }

    /// The coupling of the line sources, with what the bodies' answers add.
    pub(in crate::cable) fn total(&self, coupling: &Matrix, responses: &[impl AsRef<[Complex64]>]) -> Result<Matrix> {
        let added = self.proximity(|i, j| coupling[(i, j)], responses)?;
        Ok(Matrix::from_fn(added.rows(), added.rows(), |i, j| {
            0.5 * (coupling[(i, j)] + coupling[(j, i)]) + added[(i, j)]
        }))
    }
}

/// The nodal admittance of bodies whose surfaces have these impedances in ohm m, each behind its own jacket.
/// A jacket of `None` is an open circuit.
pub(in crate::cable) fn admittance(surfaces: &Matrix, jackets: &[Option<Complex64>]) -> Option<Matrix> {
    let closed: Vec<usize> = (0..jackets.len()).filter(|&k| jackets[k].is_some()).collect();
    let (mut total, mut y) = (surfaces.select(&closed, &closed), Matrix::zeros(jackets.len(), jackets.len()));
    jackets.iter().flatten().enumerate().for_each(|(a, jacket)| total[(a, a)] += jacket);
    // Jackets and bare surfaces differ by many decades.
    let scales: Vec<f64> = (0..closed.len()).map(|a| total[(a, a)].norm().sqrt().recip()).collect();
    let scaled = Matrix::from_fn(closed.len(), closed.len(), |a, b| total[(a, b)] * scales[a] * scales[b]);
    let inverse = dense::inverse(&scaled)?;
    for (a, &i) in closed.iter().enumerate() {
        closed
            .iter()
            .enumerate()
            .for_each(|(b, &j)| y[(i, j)] = inverse[(a.max(b), a.min(b))] * (scales[a] * scales[b]));
    }
    Some(y)
}

/// The names and places of three cables in a triangle about a centre, with `b` on top.
pub(in crate::cable) fn trefoil(x: f64, height: f64, spacing: f64) -> [(&'static str, f64, f64); 3] {
    let (half, drop) = (0.5 * spacing, spacing / 12f64.sqrt());
    [("a", x - half, height - drop), ("b", x, height + 2.0 * drop), ("c", x + half, height - drop)]
}

pub(super) fn singular() -> Error {
    Error::new(ErrorKind::Singular, format!("{OBJECT}: it has no unique solution"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_round_walls_harmonics_add_up_to_its_images() {
        let circle = |x, height, radius| Circle { centre: Complex64::new(x, height), radius };
        let basis = Basis::new(vec![circle(0.5, 0.9, 0.3), circle(-0.4, 0.2, 0.5)], vec![3, 4]).unwrap();
        let (wall, size) = (circle(0.1, 0.2, 1.5), basis.size);
        let (w, images) = (basis.harmonics_on(&wall, 100), basis.circle(&wall).unwrap());
        for (i, j) in (0..size).flat_map(|i| (0..size).map(move |j| (i, j))) {
            assert!(((0..200).map(|n| w[(i, n)] * w[(j, n)]).sum::<f64>() + images[(i, j)]).abs() < 1e-14);
        }
    }
}
