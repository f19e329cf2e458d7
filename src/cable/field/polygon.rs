//! A conducting polygon around round bodies, by boundary elements.
//!
//! The wall's charge is a polynomial on each straight panel, known at its Gauss points. Panels shrink
//! towards the bodies and the corners, and the logarithm is integrated exactly on those that are near.

use super::multipole::{Basis, point};
use crate::numeric::{dense, quadrature};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check, memory};
use std::f64::consts::{FRAC_PI_2, PI};

const MAX_CORNERS: usize = 128;
const POINTS: usize = 8;
const MAX_POINTS: usize = 4000;

type Segment = [Complex64; 2];

/// Corners in anticlockwise order, from the lowest of the leftmost.
#[derive(Clone, Debug)]
pub(in crate::cable) struct Polygon(Vec<Complex64>);

fn cross(a: Complex64, b: Complex64) -> f64 {
    (a.conj() * b).im
}

fn distance_to([from, to]: Segment, point: Complex64) -> f64 {
    let along = ((point - from) / (to - from)).re.clamp(0.0, 1.0);
    (point - from - (to - from) * along).norm()
}

impl Polygon {
    pub(super) fn check_size(corners: usize) -> Result<usize> {
        check::count("wall", "corners", corners, MAX_CORNERS)
    }

    pub(in crate::cable) fn new(corners: &[(f64, f64)]) -> Result<Self> {
        let n = Self::check_size(corners.len())?;
        check::require("wall", "the number of corners", n as f64, n >= 3, "at least 3")?;
        let corner = |(k, &(x, height)): (usize, &(f64, f64))| point(format_args!("wall corner {k}"), x, height);
        let mut polygon = Self(corners.iter().enumerate().map(corner).collect::<Result<_>>()?);
        let (sides, least): (Vec<Segment>, f64) = (polygon.sides().collect(), 1e-7 * polygon.size().max(1e-6));
        for (k, [from, to]) in sides.iter().enumerate() {
            if (to - from).norm() < least {
                return Err(Error::invalid(format!("wall: corners {k} and {} coincide; give each once", (k + 1) % n)));
            }
        }
        for (k, l) in (0..n).flat_map(|k| (0..n).map(move |l| (k, l))).filter(|(k, l)| k != l) {
            let straddles = |[p, q]: Segment, [a, b]: Segment| cross(q - p, a - p) * cross(q - p, b - p) < 0.0;
            let touches = l != (k + 1) % n && distance_to(sides[k], sides[l][0]) < least;
            if touches || (straddles(sides[k], sides[l]) && straddles(sides[l], sides[k])) {
                return Err(Error::invalid(format!("wall: sides {k} and {l} cross; list the corners in order")));
            }
        }
        let origin = polygon.0[0];
        if sides.iter().map(|[from, to]| cross(from - origin, to - origin)).sum::<f64>() < 0.0 {
            polygon.0.reverse();
        }
        let corners = &mut polygon.0;
        let by_place = |a: &usize, b: &usize| {
            corners[*a].re.total_cmp(&corners[*b].re).then(corners[*a].im.total_cmp(&corners[*b].im))
        };
        let first = (0..n).min_by(by_place).unwrap_or(0);
        corners.rotate_left(first);
        Ok(polygon)
    }

    fn sides(&self) -> impl Iterator<Item = Segment> {
        (0..self.0.len()).map(|k| [self.0[k], self.0[(k + 1) % self.0.len()]])
    }

    /// At least half the greatest distance between two corners.
    fn size(&self) -> f64 {
        self.0.iter().map(|corner| (corner - self.0[0]).norm()).fold(0.0, f64::max)
    }

    /// The distance from a point to the nearest side, which is negative outside.
    pub(in crate::cable) fn distance(&self, point: Complex64) -> f64 {
        let nearest = self.sides().map(|side| distance_to(side, point)).fold(f64::INFINITY, f64::min);
        let winding: f64 = self.sides().map(|[from, to]| ((to - point) * (from - point).conj()).arg()).sum();
        if winding > PI { nearest } else { -nearest }
    }

    /// The longest panel that may touch each corner. The charge goes as r^(pi / angle - 1) there.
    fn corner_panels(&self, basis: &Basis) -> Vec<f64> {
        let n = self.0.len();
        let longest = |k: usize| {
            let (before, corner, after) = (self.0[(k + n - 1) % n], self.0[k], self.0[(k + 1) % n]);
            let inwards = -((after - corner) / (corner - before)).arg() / FRAC_PI_2;
            let reach = basis.bodies.iter().map(|body| (body.centre - corner).norm()).fold(f64::INFINITY, f64::min);
            reach * if inwards > 1e-3 { (2e-4 / inwards.powi(2)).min(0.2) } else { 0.2 }
        };
        (0..n).map(longest).collect()
    }

    fn panels(&self, basis: &Basis) -> Result<Vec<Segment>> {
        let at_corners = self.corner_panels(basis);
        let resolves_bodies = |panel: Segment| {
            basis.bodies.iter().zip(&basis.orders).all(|(body, &orders)| {
                let gap = distance_to(panel, body.centre) - body.radius;
                (panel[1] - panel[0]).norm() <= (1.5 * gap).max(3.0 * body.radius / (orders + 3) as f64)
            })
        };
        let mut panels = Vec::new();
        for (k, side) in self.sides().enumerate() {
            let mut pending = vec![(side, [at_corners[k], at_corners[(k + 1) % self.0.len()]])];
            while let Some(([from, to], [at_start, at_end])) = pending.pop() {
                let length = (to - from).norm();
                let share = match (length > at_start, length > at_end, resolves_bodies([from, to])) {
                    (false, false, true) => {
                        panels.push([from, to]);
                        check::count("wall", "boundary points", POINTS * panels.len(), MAX_POINTS)?;
                        continue;
                    }
                    (true, false, true) => 0.25,
                    (false, true, true) => 0.75,
                    _ => 0.5,
                };
                let middle = from + (to - from) * share;
                pending.push(([middle, to], [f64::INFINITY, at_end]));
                pending.push(([from, middle], [at_start, f64::INFINITY]));
            }
        }
        Ok(panels)
    }

    /// The wall's logarithmic capacity, and what the wall adds to [`Basis::direct`] with that for reference.
    pub(in crate::cable) fn reflection(&self, basis: &Basis) -> Result<(f64, Matrix<f64>)> {
        // The equations are singular if the reference equals the capacity, which is smaller than this.
        let reference = 4.0 * self.size();
        let (panels, rule) = (self.panels(basis)?, Rule::new());
        let on_panel = |[from, to]: Segment| rule.nodes.map(|node| from + (to - from) * (0.5 + 0.5 * node));
        let points: Vec<Complex64> = panels.iter().copied().flat_map(on_panel).collect();
        let (rows, columns) = (points.len(), basis.size + 1);
        memory::room::<Complex64>("wall", rows * rows + 3 * rows * columns + 2 * columns * columns)?;
        let mut system = Matrix::zeros(points.len(), points.len());
        for (p, [from, to]) in panels.iter().enumerate() {
            let half = 0.5 * (to - from);
            let scale = (reference / half.norm()).ln();
            for (i, point) in points.iter().enumerate() {
                for (j, log) in rule.logarithms((point - from) / half - 1.0).into_iter().enumerate() {
                    system[(i, POINTS * p + j)] = Complex64::from(scale - log);
                }
            }
        }
        // The last column holds the wall at one volt.
        let mut potentials = Matrix::from_fn(points.len(), basis.size + 1, |_, _| Complex64::ONE);
        for (i, point) in points.iter().enumerate() {
            for (k, body) in basis.bodies.iter().enumerate() {
                let (ratio, mut power) = (body.radius / (point - body.centre), Complex64::ONE);
                potentials[(i, k)] = (reference / (point - body.centre).norm()).ln().into();
                for n in 1..=basis.orders[k] {
                    power = if power.l1_norm() < 1e-60 { Complex64::ZERO } else { power * ratio };
                    for (place, part) in basis.places(k, n).into_iter().flatten().zip([power.re, -power.im]) {
                        potentials[(i, place)] = (part / (n as f64).sqrt()).into();
                    }
                }
            }
        }
        let mut charges = potentials.clone();
        let singular = || Error::new(ErrorKind::Singular, "wall: its sides are too close together to tell apart");
        dense::Lu::new(system).ok_or_else(singular)?.solve(&mut charges);
        let energy = dense::product(&potentials.transposed(), &charges);
        let shift = 1.0 / energy[(basis.size, basis.size)].re;
        let entry = |i: usize, j: usize| {
            shift * f64::from(i.max(j) < basis.bodies.len()) - 0.5 * (energy[(i, j)].re + energy[(j, i)].re)
        };
        Ok((reference * (-shift).exp(), Matrix::from_fn(basis.size, basis.size, entry)))
    }
}

/// The Gauss points of a panel from -1 to 1, and (k + 1/2) P_k at each.
struct Rule {
    nodes: [f64; POINTS],
    legendre: [[f64; POINTS]; POINTS],
}

impl Rule {
    fn new() -> Self {
        let rule = quadrature::gauss_legendre(POINTS);
        let nodes: [f64; POINTS] = std::array::from_fn(|j| 2.0 * rule[j].0 - 1.0);
        let at = |node: f64| {
            let (mut p, mut previous) = (1.0, 0.0);
            std::array::from_fn(|k| {
                let k = k as f64;
                (p, previous) = (((2.0 * k + 1.0) * node * p - k * previous) / (k + 1.0), p);
                (k + 0.5) * previous
            })
        };
        Self { nodes, legendre: nodes.map(at) }
    }

    /// The integral of ln|z - t| over a unit charge that is spread as each point's Lagrange polynomial.
    fn logarithms(&self, z: Complex64) -> [f64; POINTS] {
        if z.norm_sqr() > 9.0 {
            return self.nodes.map(|node| 0.5 * (z - node).norm_sqr().ln());
        }
        // The moments against P_k are differences of Legendre functions of the second kind.
        let (above, below) = ((z + 1.0).ln(), (z - 1.0).ln());
        let mut q = [0.5 * ((z + 1.0) / (z - 1.0)).ln(); POINTS + 1];
        q[1] = z * q[0] - 1.0;
        let mut moments = [((z + 1.0) * above - (z - 1.0) * below).re - 2.0; POINTS];
        for index in 1..POINTS {
            let k = index as f64;
            q[index + 1] = ((2.0 * k + 1.0) * z * q[index] - k * q[index - 1]) / (k + 1.0);
            moments[index] = (q[index + 1] - q[index - 1]).re / (k + 0.5);
        }
        self.legendre.map(|weights| weights.iter().zip(&moments).map(|(weight, moment)| weight * moment).sum())
    }
}
