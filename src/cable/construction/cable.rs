//! A cable on its own: its constants within its outer radius, and how it looks from outside.

use super::bundle::Bundle;
use super::cores::Cores;
use super::dielectric::{self, Cover, Dielectric, radial_impedance};
use super::rows::{Row, Rows};
use super::stack::{Stack, connect};
use crate::conductor::Conductor;
use crate::line::model::Role;
use crate::{Caveat, Complex64, Error, Matrix, Result, check, memory};
use std::f64::consts::TAU;
use std::fmt::Display;
use std::ops::Range;
use std::sync::Arc;

/// ln(outer radius / inner radius) of a layer that stands for a solid cylinder.
const SOLID: f64 = 20.0;

/// A cable of one core or of several, wherever it may be laid. A clone is cheap.
///
/// ```
/// use earthline::cable::Cable;
/// use earthline::conductor::{Conductor, Material};
/// use earthline::units::MM;
/// let cable = Cable::builder()
///     .core(&Conductor::solid(15.15 * MM, Material::new(1.72e-8, 1.0)))
///     .screen(16.65 * MM)
///     .lossy_insulation(32.15 * MM, 2.5, 0.001, 50.0)
///     .screen(33.45 * MM)
///     .tube(34.25 * MM, Material::new(2.84e-8, 1.0).at_temperature(80.0, 4.03e-3))
///     .insulation(37.75 * MM, 2.3)
///     .build()?;
/// assert!((cable.capacitance(50.0)? - 2.114e-10).abs() < 1e-13);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Cable(pub(super) Arc<Construction>);

#[derive(Debug)]
pub(super) struct Construction {
    pub cores: Option<Cores>,
    /// The metals about the cable's own axis.
    pub stack: Stack,
    pub rows: Rows,
    /// The layers that a field from outside meets, from the inside out.
    jacket: Vec<Cover>,
}

/// The admittances within a cable's outer radius, with a row for each conductor.
pub(in crate::cable) struct Insulation {
    /// Among the conductors, when no current leaves the cable, S/m.
    pub among: Matrix,
    /// The radial impedance to the outer radius, ohm m. It is 0 for bare metal, and `None` is an open circuit.
    pub jacket: Option<Complex64>,
    /// The rows that feed the jacket, each with its share of the current.
    pub shares: Vec<(usize, Complex64)>,
}

impl Cable {
    pub(super) fn new(bundle: Option<Bundle>, stack: Stack) -> Result<Self> {
        let jacket = match bundle.as_ref().filter(|_| stack.metals.is_empty()) {
            Some(bundle) => [&[Cover { log: SOLID, dielectric: bundle.filler }], &bundle.belt[..]].concat(),
            None => stack.jacket().to_vec(),
        };
        let cores = bundle.map(|bundle| Cores::new(bundle, &stack)).transpose()?;
        let rows = Rows::new(cores.as_ref(), &stack)?;
        Ok(Self(Arc::new(Construction { cores, stack, rows, jacket })))
    }

    /// A validated conductor as a cable of one metal.
    pub(in crate::cable) fn of_conductor(conductor: &Conductor) -> Result<Self> {
        Self::new(None, Stack::of_conductor(conductor))
    }

    /// The radius over the last layer, m.
    pub fn outer_radius(&self) -> f64 {
        self.0.stack.outer_radius
    }

    /// The names of its conductors, such as `a.core` and `armour`, in the order of their rows in a cross-section.
    /// Metals that are in contact make one conductor.
    pub fn conductors(&self) -> impl ExactSizeIterator<Item = &str> {
        self.rows().iter().map(|row| row.name.as_str())
    }

    /// The names of its metals, each on its own: those of each core, and then the common ones from the inside out.
    pub fn metals(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.rows.metals.iter().map(|row| row.name.as_str())
    }

    /// The capacitance between the core and the sheath at a frequency in Hz, F/m. For several cores it is the working
    /// capacitance of one: its mean to all else, plus its mean to one other core.
    ///
    /// # Errors
    /// If there is no insulated core, or the frequency is not above 0 and at most 10 MHz.
    pub fn capacitance(&self, frequency: f64) -> Result<f64> {
        check::require("cable", "frequency", frequency, frequency >= 1e-9, "at least 1e-9 Hz")?;
        Ok(self.working_admittance(frequency)?.im / (TAU * frequency))
    }

    /// The loss in one core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.
    /// Several cores have balanced voltages.
    ///
    /// # Errors
    /// If there is no insulated core, the voltage is negative, or the frequency is outside 0 to 10 MHz.
    pub fn dielectric_loss(&self, frequency: f64, voltage: f64) -> Result<f64> {
        check::between("cable", "voltage", voltage, 0.0, 1e9, "V")?;
        Ok(self.working_admittance(frequency)?.re * voltage * voltage)
    }

    /// Why its own values may be off at a frequency in Hz. Those of a cross-section include these.
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz.
    pub fn caveats(&self, frequency: f64) -> Result<Vec<Caveat>> {
        let mut caveats = Vec::new();
        self.add_caveats(&"cable", check::frequency("cable", frequency)?, &mut caveats);
        Ok(caveats)
    }

    fn working_admittance(&self, frequency: f64) -> Result<Complex64> {
        let s = check::frequency("cable", frequency)?;
        let cores: Vec<usize> = (0..self.rows().len()).filter(|&i| self.rows()[i].role == Role::Core).collect();
        if cores.is_empty() || self.single_core().is_some_and(|stack| !stack.metals[0].is_insulated()) {
            return Err(Error::invalid("cable: it has no core, or its core has no insulation"));
        }
        let Insulation { among: mut y, jacket, shares } = self.insulation(s)?;
        if let Some(through) = jacket.map(Complex64::finv).filter(|through| through.is_finite()) {
            shares.iter().for_each(|&(i, a)| shares.iter().for_each(|&(j, b)| y[(i, j)] += through * a * b));
        }
        let (y, n) = (y.select(&cores, &cores), cores.len() as f64);
        let own: Complex64 = (0..cores.len()).map(|i| y[(i, i)]).sum();
        Ok((own - (y.as_slice().iter().sum::<Complex64>() - own) / (n - 1.0).max(1.0)) / n)
    }

    pub(super) fn single_core(&self) -> Option<&Stack> {
        self.0.cores.is_none().then_some(&self.0.stack)
    }

    pub(in crate::cable) fn rows(&self) -> &[Row] {
        &self.0.rows.conductors
    }

    pub(in crate::cable) fn is_clone_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Each stack in the order of the metals, with the rows that it encloses, and its length over the cable's.
    pub(super) fn stacks(&self) -> impl Iterator<Item = (&Stack, Range<usize>, f64)> {
        let inner = self.0.cores.iter().flat_map(|cores| {
            let all = cores.bundle.cores.iter().zip(&cores.rows).enumerate();
            all.map(|(k, (core, rows))| (&core.stack, rows.start..rows.start, cores.stretch(k)))
        });
        inner.chain([(&self.0.stack, 0..self.0.cores.as_ref().map_or(0, Cores::size), 1.0)])
    }

    pub(super) fn metal_impedance(&self, s: Complex64) -> Result<Matrix> {
        let n = self.0.rows.metals.len();
        memory::room::<Complex64>("cable", 6 * n * n)?;
        let mut z = Matrix::zeros(n, n);
        for (stack, enclosed, stretch) in self.stacks() {
            (0..stack.metals.len()).try_for_each(|k| stack.add_metal(k, s, &enclosed, &mut z))?;
            let own = enclosed.end..enclosed.end + stack.metals.len();
            own.clone().for_each(|i| own.clone().for_each(|j| z[(i, j)] *= stretch));
        }
        self.0.cores.as_ref().map_or(Ok(()), |cores| cores.add_impedance(s, &self.0.stack, &mut z))?;
        Ok(z)
    }

    /// The series impedance of the conductors, with the return on the outer radius, ohm/m.
    pub(in crate::cable) fn impedance(&self, s: Complex64) -> Result<Matrix> {
        let z = self.metal_impedance(s)?;
        match &self.0.rows.merging {
            Some(merging) => merging.impedance(&z),
            None => Ok(z),
        }
    }

    pub(in crate::cable) fn insulation(&self, s: Complex64) -> Result<Insulation> {
        let Construction { cores, stack, rows, .. } = &*self.0;
        let n = rows.metals.len();
        let (mut among, mut jacket) = (Matrix::zeros(n, n), radial_impedance(stack.jacket(), s));
        let mut shares = vec![(n - 1, Complex64::ONE)];
        self.stacks().for_each(|(stack, enclosed, stretch)| stack.add_admittance(s, enclosed.end, stretch, &mut among));
        if let Some(cores) = cores {
            let (charges, surfaces) = (cores.charges(s)?, || cores.rows.iter().map(|rows| rows.end - 1));
            for (k, i) in surfaces().enumerate() {
                surfaces().enumerate().for_each(|(l, j)| among[(i, j)] += charges.among[(k, l)]);
            }
            let feeding: Vec<_> = surfaces().zip(charges.shares).collect();
            if stack.metals.is_empty() {
                (jacket, shares) = (charges.outwards, feeding);
            } else if let Some(outwards) = charges.outwards {
                connect(&mut among, outwards.finv(), cores.size(), &feeding);
            }
        }
        if let Some(merging) = &rows.merging {
            among = merging.admittance(&among)?;
            shares.iter_mut().for_each(|(row, _)| *row = merging.node_of(*row));
        }
        Ok(Insulation { among, jacket, shares })
    }

    /// Whether no direct current can leave it.
    pub(in crate::cable) fn is_insulated(&self) -> bool {
        let covered = |cores: &Cores| cores.bundle.cores.iter().all(|core| dielectric::insulate(core.stack.jacket()));
        dielectric::insulate(&self.0.jacket)
            || (self.0.stack.metals.is_empty() && self.0.cores.as_ref().is_some_and(covered))
    }

    /// Whether its last layer is insulation.
    pub(in crate::cable) fn has_insulating_surface(&self) -> bool {
        self.0.jacket.last().is_some_and(|layer| layer.dielectric.insulates())
    }

    /// The radius of the outermost metal about its axis that answers a magnetic field, or 0 if none does.
    pub(in crate::cable) fn magnetic_radius(&self) -> f64 {
        self.0.stack.magnetic_radius()
    }

    /// The radius of a bare conductor with the same capacitance to distant surroundings.
    pub(in crate::cable) fn electric_radius(&self) -> f64 {
        let jacket = self.0.jacket.iter().rev();
        let log: f64 = jacket.map_while(|layer| Some(layer.log / layer.dielectric.permittivity()?)).sum();
        self.outer_radius() * (-log).exp()
    }

    /// Its factors for a magnetic field from outside. Cores that turn about the axis have no mean answer.
    pub(in crate::cable) fn magnetic_response(&self, s: Complex64, orders: usize) -> Result<Vec<Complex64>> {
        Ok(self.0.stack.seen_from_outside(s, orders)?.factors())
    }

    /// Its factors for an electric field in air.
    pub(in crate::cable) fn response_in_air(&self, orders: usize) -> Vec<Complex64> {
        self.electric_response(orders, |layer| Some(layer.permittivity()?.into()))
    }

    /// Its factors for an electric field in soil of this admittivity, S/m.
    pub(in crate::cable) fn response_in_soil(&self, s: Complex64, soil: Complex64, orders: usize) -> Vec<Complex64> {
        // A smaller ratio changes nothing, and would overflow.
        let bounded = |ratio: Complex64| if ratio.l1_norm() < 1e-30 { 1e-30.into() } else { ratio };
        self.electric_response(orders, |layer| Some(bounded(layer.admittivity(s)?.fdiv(soil))))
    }

    fn electric_response(&self, orders: usize, relative: impl Fn(&Dielectric) -> Option<Complex64>) -> Vec<Complex64> {
        (1..=orders).map(|n| dielectric::electric_factor(&self.0.jacket, n, -Complex64::ONE, &relative)).collect()
    }

    pub(in crate::cable) fn add_caveats(&self, object: &dyn Display, s: Complex64, caveats: &mut Vec<Caveat>) {
        if s == Complex64::ZERO {
            return;
        }
        let inner = self.0.cores.iter().flat_map(|cores| &cores.bundle.cores);
        let reach = inner.clone().map(|core| core.centre.norm() + core.stack.magnetic_radius()).fold(0.0, f64::max);
        inner.for_each(|core| core.stack.add_caveats(&format_args!("{object}, \"{}\"", core.name), s, 0.0, caveats));
        self.0.stack.add_caveats(object, s, reach, caveats);
        caveats.extend(self.0.cores.iter().find_map(|cores| self.0.stack.lay_caveat(object, cores.bundle.turn)));
    }
}
