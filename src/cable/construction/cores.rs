//! The field between a cable's cores at each frequency: their impedances, eddy losses and admittances.

use super::bundle::{Bundle, axis, joined, orders, singular};
use super::dielectric::{Cover, radial_impedance};
use super::stack::Stack;
use crate::cable::field::enclosure::Enclosure;
use crate::cable::field::multipole::{self, Basis};
use crate::cable::field::port::Chain;
use crate::numeric::dense;
use crate::units::MU0;
use crate::{Complex64, Matrix, Result};
use std::f64::consts::TAU;
use std::ops::Range;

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

impl Cores {
    /// Solves the part of the field that no frequency changes.
    pub(super) fn new(bundle: Bundle, common: &Stack) -> Result<Self> {
        let touching = bundle.touching(common)?;
        let (contacts, (mut coefficients, radial)) =
            (bundle.contacts(common, &touching), bundle.electrostatics(common)?);
        if contacts != touching {
            coefficients = joined(&coefficients, &touching).ok_or_else(singular)?;
        }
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
            .ok_or_else(singular)?;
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
