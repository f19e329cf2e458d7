//! Cores side by side in a filler: their places, which of them touch, and the shape of their electric field.

use super::dielectric::{self, Cover, Dielectric};
use super::stack::Stack;
use crate::cable::field::enclosure::Enclosure;
use crate::cable::field::multipole::{self, Basis, Circle, MAX_ORDER, TOUCHING, TOUCHING_ORDERS};
use crate::numeric::dense;
use crate::numeric::sets::Sets;
use crate::{Complex64, Error, ErrorKind, Matrix, Result};

/// Conducting surfaces are in contact if their gap is below this share of a core's radius.
const CONTACT: f64 = 1e-4;
/// The least and the most harmonics that the common layers answer one by one.
const WALL_ORDERS: (usize, usize) = (4, 128);
/// The permittivity that a filler which conducts has for the shape of the field: insulation turns its current aside.
const CONDUCTING: f64 = 1e9;

/// A single-core cable or a plain conductor inside another cable.
#[derive(Clone, Debug)]
pub(super) struct Core {
    pub name: String,
    pub stack: Stack,
    pub centre: Complex64,
    pub plain: bool,
}

/// The cores, and the layers up to the first common metal.
#[derive(Clone, Debug)]
pub(super) struct Bundle {
    pub cores: Vec<Core>,
    /// How fast the cores turn about the axis, rad/m.
    pub turn: f64,
    pub filler: Dielectric,
    /// The filler's outer radius, m.
    pub radius: f64,
    pub belt: Vec<Cover>,
}

impl Core {
    fn circle(&self, radius: impl Fn(&Stack) -> f64) -> Circle {
        Circle { centre: self.centre, radius: radius(&self.stack) }
    }

    /// Refuses a core that overlaps another, or reaches past the filler's radius.
    pub(super) fn check_place(&self, others: &[Self], filler: f64) -> Result<()> {
        let outline = |core: &Self| core.circle(|stack| stack.outer_radius);
        for other in others {
            outline(other)
                .check_clear(&outline(self), format_args!("cable: \"{}\" and \"{}\"", other.name, self.name))?;
        }
        let reach = self.centre.norm() + self.stack.outer_radius;
        if reach * (1.0 - TOUCHING) <= filler {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "cable layer 0: outer radius is {filler} m; it must be at least {reach} m, to hold \"{}\"",
            self.name
        )))
    }
}

/// The radius of the outermost metal or screen.
fn conducting_radius(stack: &Stack) -> f64 {
    let tips = stack.metals.last().map_or(0.0, |metal| metal.faces()[1]);
    tips.max(stack.outer_radius * (-dielectric::clear_log(stack.jacket().iter().rev())).exp())
}

pub(super) fn axis(radius: f64) -> Circle {
    Circle { centre: Complex64::ZERO, radius }
}

/// The harmonics of bodies within a wall, and the wall's own. Narrow gaps get enough for 0.5 %, and the others for 1e-7.
pub(super) fn orders(bodies: &[Circle], wall: Option<Circle>) -> (Vec<usize>, usize) {
    let bounded = |needed: usize| if needed > MAX_ORDER { TOUCHING_ORDERS } else { needed.min(64.max(2 * needed / 5)) };
    let needed = multipole::orders_among(bodies, |body| wall.map_or(f64::INFINITY, |wall| body.clearance(&wall)));
    let of_wall = bodies.iter().filter_map(|body| Some(multipole::orders_for(wall?.clearance(body)))).max();
    (needed.into_iter().map(bounded).collect(), of_wall.unwrap_or(0).clamp(WALL_ORDERS.0, WALL_ORDERS.1))
}

impl Bundle {
    pub(super) fn circles(&self, radius: fn(&Stack) -> f64) -> Vec<Circle> {
        self.cores.iter().map(|core| core.circle(radius)).collect()
    }

    /// The innermost metal or screen around the cores, or else the cable's surface.
    fn conducting_wall(&self) -> Circle {
        axis(self.radius * dielectric::clear_log(&self.belt).exp())
    }

    /// Whether only screens, if anything, part a core's outermost metal from its surface. Past the last core it is the wall's.
    fn is_bare(&self, k: usize) -> bool {
        !dielectric::insulate(self.cores.get(k).map_or(&self.belt, |core| core.stack.jacket()))
    }

    /// For each core, and last for the wall, the first of those whose bare metal it is in contact with.
    pub(super) fn contacts(&self, common: &Stack, touching: &[usize]) -> Vec<usize> {
        let is_metal = |k: usize| self.is_bare(k) && (k < self.cores.len() || !common.metals.is_empty());
        let first = |k: usize| (0..k).find(|&l| is_metal(k) && is_metal(l) && touching[l] == touching[k]).unwrap_or(k);
        (0..touching.len()).map(first).collect()
    }

    /// The same for their conducting surfaces, which may be screens over insulation.
    pub(super) fn touching(&self, common: &Stack) -> Result<Vec<usize>> {
        let (n, surfaces, wall) = (self.cores.len(), self.circles(conducting_radius), self.conducting_wall());
        // Neither a core's own conductor nor the outside of the cable may.
        let may_touch = |k: usize| {
            !self.is_bare(k)
                || self.cores.get(k).map_or(!common.metals.is_empty(), |core| core.plain || core.stack.metals.len() > 1)
        };
        let mut sets = Sets::new(n + 1);
        for (k, l) in (0..n).flat_map(|k| (k + 1..=n).map(move |l| (k, l))) {
            let (own, other) = (surfaces[k], surfaces.get(l).unwrap_or(&wall));
            let distance = (own.centre - other.centre).norm();
            let gap = if l < n { distance - other.radius } else { other.radius - distance } - own.radius;
            if gap >= CONTACT * own.radius.max(if l < n { other.radius } else { 0.0 }) {
                continue;
            }
            if !(may_touch(k) && may_touch(l)) {
                let other =
                    self.cores.get(l).map_or("the layers around it".into(), |core| format!("\"{}\"", core.name));
                return Err(Error::invalid(format!(
                    "cable: the conducting surface of \"{}\" touches {other}, which would short a core or leave a screen uncovered; give it insulation or more room",
                    self.cores[k].name
                )));
            }
            sets.join(k, l);
        }
        Ok((0..=n).map(|k| sets.find(k)).collect())
    }

    /// The potential coefficients of the cores' surfaces, and the layers from the filler to the first common metal.
    pub(super) fn electrostatics(&self, common: &Stack) -> Result<(Matrix, Vec<Cover>)> {
        let outlines = self.circles(|stack| stack.outer_radius);
        let (of_metals, of_wall) = orders(&self.circles(conducting_radius), Some(self.conducting_wall()));
        let (of_jackets, of_belt) = orders(&outlines, Some(axis(self.radius)));
        let needed = of_metals.iter().zip(of_jackets).map(|(metal, jacket)| jacket.min(TOUCHING_ORDERS).max(*metal));
        let basis = Basis::new(outlines, needed.collect())?;
        let enclosure = Enclosure::round(&basis, &axis(self.radius), of_wall.max(of_belt))?;
        let (log, electrode) = match common.metals.first() {
            Some(metal) => (metal.recesses()?[0], metal.electric_factors(enclosure.orders())?),
            None => (0.0, vec![-Complex64::ONE; enclosure.orders()]),
        };
        let medium = self.filler.permittivity().unwrap_or(CONDUCTING);
        let relative = |layer: &Dielectric| Some((layer.permittivity()? / medium).into());
        let of_wall = |(start, n)| dielectric::electric_factor(self.belt.iter().rev(), n, start, relative);
        let coupling = enclosure.coupling(&electrode.into_iter().zip(1..).map(of_wall).collect::<Vec<_>>())?;
        let response = |(core, &orders): (&Core, &usize)| -> Vec<_> {
            (1..=orders)
                .map(|n| dielectric::electric_factor(core.stack.jacket(), n, -Complex64::ONE, relative))
                .collect()
        };
        let responses: Vec<_> = self.cores.iter().zip(&basis.orders).map(response).collect();
        let mut radial = self.belt.clone();
        radial.push(Cover { log, dielectric: self.belt.last().map_or(self.filler, |last| last.dielectric) });
        radial.retain(|layer| layer.log > 0.0);
        Ok((basis.total(&coupling, &responses)?, radial))
    }
}

/// The potential coefficients of surfaces of which those that touch have one potential. A contact keeps a trace of its
/// own coefficient, so that bare metals have an admittance until they are merged.
pub(super) fn joined(coefficients: &Matrix, touching: &[usize]) -> Option<Matrix> {
    let (n, y) = (coefficients.rows(), dense::inverse(coefficients)?);
    let groups: Vec<usize> = (0..n).filter(|&k| touching[k] == k && touching[n] != k).collect();
    let join = Matrix::from_fn(n, groups.len(), |k, group| f64::from(touching[k] == groups[group]).into());
    let shared = dense::inverse(&dense::small_product(&join.transposed(), &dense::small_product(&y, &join)))?;
    let shared = dense::small_product(&dense::small_product(&join, &shared), &join.transposed());
    Some(Matrix::from_fn(n, n, |k, l| shared[(k, l)] + 1e-7 * coefficients[(k, l)]))
}

pub(super) fn singular() -> Error {
    Error::new(ErrorKind::Singular, "cable: the potential coefficients of its cores are singular")
}
