//! Cores side by side in a filler, within the layers that they have in common: the field between them.

use super::dielectric::{self, Cover, Dielectric, radial_impedance};
use super::stack::Stack;
use crate::cable::field::enclosure::Enclosure;
use crate::cable::field::multipole::{self, Basis, Circle, MAX_ORDER, TOUCHING, TOUCHING_ORDERS};
use crate::cable::field::port::Chain;
use crate::numeric::dense;
use crate::numeric::sets::Sets;
use crate::units::MU0;
use crate::{Complex64, Error, ErrorKind, Matrix, Result};
use std::f64::consts::TAU;
use std::ops::Range;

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

#[derive(Debug)]
pub(super) struct Cores {
    pub bundle: Bundle,
    /// The rows of each core's metals.
    pub rows: Vec<Range<usize>>,
    /// For each core's outermost metal, and last for the first common one, the first of those that it is in contact with.
    pub contacts: Vec<usize>,
    basis: Basis,
    enclosure: Enclosure,
    /// The potential coefficients of the cores' surfaces against the filler's, times 2 pi and its permittivity.
    coefficients: Matrix,
    /// The belt, and the space among the wires of the first common metal.
    radial: Vec<Cover>,
}

/// The admittances of the cores' outermost metals.
pub(super) struct Charges {
    /// Among themselves, when no current leaves the filler, S/m.
    pub among: Matrix,
    /// The impedance to the first common metal or the outer radius, ohm m, and each one's share of a current through it.
    pub outwards: Option<Complex64>,
    pub shares: Vec<Complex64>,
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

fn axis(radius: f64) -> Circle {
    Circle { centre: Complex64::ZERO, radius }
}

/// The harmonics of bodies within a wall, and the wall's own. Narrow gaps get enough for 0.5 %, and the others for 1e-7.
fn orders(bodies: &[Circle], wall: Option<Circle>) -> (Vec<usize>, usize) {
    let bounded = |needed: usize| if needed > MAX_ORDER { TOUCHING_ORDERS } else { needed.min(64.max(2 * needed / 5)) };
    let needed = multipole::orders_among(bodies, |body| wall.map_or(f64::INFINITY, |wall| body.clearance(&wall)));
    let of_wall = bodies.iter().filter_map(|body| Some(multipole::orders_for(wall?.clearance(body)))).max();
    (needed.into_iter().map(bounded).collect(), of_wall.unwrap_or(0).clamp(WALL_ORDERS.0, WALL_ORDERS.1))
}

impl Bundle {
    fn circles(&self, radius: fn(&Stack) -> f64) -> Vec<Circle> {
        self.cores.iter().map(|core| core.circle(radius)).collect()
    }

    /// The innermost metal or screen around the cores, or else the cable's surface.
    fn conducting_wall(&self) -> Circle {
        axis(self.radius * dielectric::clear_log(&self.belt).exp())
    }

    /// See [`Cores::contacts`]. Screens between two metals do not part them.
    fn contacts(&self, common: &Stack) -> Result<Vec<usize>> {
        let (n, surfaces, wall) = (self.cores.len(), self.circles(conducting_radius), self.conducting_wall());
        let is_open = |k: usize| match self.cores.get(k) {
            Some(core) => !dielectric::insulate(core.stack.jacket()) && (core.plain || core.stack.metals.len() > 1),
            None => !dielectric::insulate(&self.belt) && !common.metals.is_empty(),
        };
        let mut sets = Sets::new(n + 1);
        for (k, l) in (0..n).flat_map(|k| (k + 1..=n).map(move |l| (k, l))) {
            let (own, other) = (surfaces[k], surfaces.get(l).unwrap_or(&wall));
            let distance = (own.centre - other.centre).norm();
            let gap = if l < n { distance - other.radius } else { other.radius - distance } - own.radius;
            if gap >= CONTACT * own.radius.max(if l < n { other.radius } else { 0.0 }) {
                continue;
            }
            if !(is_open(k) && is_open(l)) {
                let other =
                    self.cores.get(l).map_or("the layers around it".into(), |core| format!("\"{}\"", core.name));
                return Err(Error::invalid(format!(
                    "cable: the conducting surface of \"{}\" touches {other}, which only a sheath or a plain conductor may do, and only another such metal; give it insulation or more room",
                    self.cores[k].name
                )));
            }
            sets.join(k, l);
        }
        Ok((0..=n).map(|k| sets.find(k)).collect())
    }

    /// [`Cores::coefficients`] and [`Cores::radial`].
    fn electrostatics(&self, common: &Stack) -> Result<(Matrix, Vec<Cover>)> {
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

impl Cores {
    /// Solves the part of the field that no frequency changes.
    pub(super) fn new(bundle: Bundle, common: &Stack) -> Result<Self> {
        let (contacts, (coefficients, radial)) = (bundle.contacts(common)?, bundle.electrostatics(common)?);
        let wall = common.metals.first().map(|metal| axis(metal.faces()[0]));
        let (needed, of_wall) = orders(&bundle.circles(Stack::magnetic_radius), wall);
        let basis = Basis::new(bundle.circles(|stack| stack.outer_radius), needed)?;
        let enclosure = Enclosure::round(&basis, &axis(bundle.radius), of_wall)?;
        let mut rows: Vec<Range<usize>> = Vec::new();
        for core in &bundle.cores {
            let first = rows.last().map_or(0, |last| last.end);
            rows.push(first..first + core.stack.metals.len());
        }
        Ok(Self { bundle, rows, contacts, basis, enclosure, coefficients, radial })
    }

    /// The number of their metals.
    pub(super) fn size(&self) -> usize {
        self.rows.last().map_or(0, |last| last.end)
    }

    /// How much longer than the cable a core's helix is.
    pub(super) fn stretch(&self, core: usize) -> f64 {
        (self.bundle.turn * self.bundle.cores[core].centre.norm()).hypot(1.0)
    }

    /// The coupling of the unknowns for currents, each core's layers, and the common ones.
    fn field(&self, s: Complex64, common: &Stack) -> Result<(Matrix, Vec<Chain>, Chain)> {
        let Bundle { cores, radius, turn, .. } = &self.bundle;
        let wall = common.seen_from_inside(s, self.enclosure.orders(), *radius, *turn)?;
        let chains =
            cores.iter().zip(&self.basis.orders).map(|(core, &orders)| core.stack.seen_from_outside(s, orders));
        Ok((self.enclosure.coupling(&wall.factors())?, chains.collect::<Result<_>>()?, wall))
    }

    /// Adds the impedance of the space between the cores and the first common metal, with all eddy currents, ohm/m.
    pub(super) fn add_impedance(&self, s: Complex64, common: &Stack, z: &mut Matrix) -> Result<()> {
        let (coupling, chains, _) = self.field(s, common)?;
        let between = self.basis.total(&coupling, &chains.iter().map(Chain::factors).collect::<Vec<_>>())?;
        let belt = (common.metals.first().map_or(common.outer_radius, |metal| metal.inner) / self.bundle.radius).ln();
        for (k, l) in (0..self.rows.len()).flat_map(|k| (0..self.rows.len()).map(move |l| (k, l))) {
            let impedance = s * (MU0 / TAU) * (between[(k, l)] + belt);
            self.rows[k].clone().for_each(|i| self.rows[l].clone().for_each(|j| z[(i, j)] += impedance));
        }
        Ok(())
    }

    /// Adds the loss that the uneven part of the field causes in each metal, W/m, when the metals carry these currents.
    pub(super) fn add_eddy_losses(
        &self,
        s: Complex64,
        common: &Stack,
        currents: &[Complex64],
        losses: &mut [f64],
    ) -> Result<()> {
        let (coupling, chains, wall) = self.field(s, common)?;
        let factors: Vec<_> = chains.iter().map(Chain::factors).collect();
        let strengths = self.basis.strengths(|i, j| coupling[(i, j)], &factors)?;
        let mut sources: Vec<Complex64> = self.rows.iter().map(|rows| currents[rows.clone()].iter().sum()).collect();
        if strengths.rows() > 0 {
            sources.extend(dense::apply(&strengths, &sources));
        }
        let (falling, scale) = (dense::apply(&coupling, &sources), s.im * MU0 / TAU);
        for (k, (chain, rows)) in chains.iter().zip(&self.rows).enumerate() {
            let own = &mut losses[rows.clone()];
            own.reverse();
            for n in 1..=chain.orders {
                let square: f64 = self.basis.places(k, n).into_iter().flatten().map(|i| falling[i].norm_sqr()).sum();
                chain.absorb(n, scale * square, own);
            }
            own.reverse();
        }
        for n in 1..=wall.orders {
            wall.absorb(n, scale * self.enclosure.falling(&sources, n), &mut losses[self.size()..]);
        }
        Ok(())
    }

    /// The field keeps the shape that it has with the given permittivities. Each layer's own loss acts on its radial part.
    pub(super) fn charges(&self, s: Complex64) -> Result<Charges> {
        let n = self.rows.len();
        let mut charges = Charges { among: Matrix::zeros(n, n), outwards: None, shares: vec![Complex64::ZERO; n] };
        let Some(filler) = radial_impedance(&[Cover { log: 1.0, dielectric: self.bundle.filler }], s) else {
            return Ok(charges);
        };
        let jackets: Vec<_> = self.bundle.cores.iter().map(|core| radial_impedance(core.stack.jacket(), s)).collect();
        let y = multipole::admittance(&self.coefficients.map(|coefficient| coefficient * filler), &jackets)
            .ok_or_else(|| {
                Error::new(ErrorKind::Singular, "cable: the potential coefficients of its cores are singular")
            })?;
        let sums: Vec<Complex64> = (0..n).map(|k| y.column(k).iter().sum()).collect();
        let inside = sums.iter().sum::<Complex64>().finv();
        if inside.is_finite() {
            charges.shares = sums.iter().map(|sum| sum * inside).collect();
            charges.among = Matrix::from_fn(n, n, |k, l| y[(k, l)] - sums[k.min(l)] * charges.shares[k.max(l)]);
            charges.outwards = radial_impedance(&self.radial, s).map(|belt| inside + belt);
        }
        Ok(charges)
    }
}
