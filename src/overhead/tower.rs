//! A checked tower, and its matrices in each form.

use super::matrices::Matrices;
use super::reduction::Reduced;
use super::roles::{self, Roles};
use super::sequence::Sequences;
use super::tracking;
use crate::cable::Layout;
use crate::line::reduction::Fate;
use crate::line::{CrossSection, Modes};
use crate::{Complex64, Error, Result, Run, check, memory};
use std::sync::Arc;

/// Which conductors the rows of a matrix stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Form {
    /// Every conductor, each one of a bundle and each metal of a cable too, in the order of entry.
    Full,
    /// The phases with their bundles merged, and then the earthed wires, kept as conductors.
    Bundled,
    /// The phases alone. Earthed wires are eliminated as if earthed all along, which holds while
    /// a span is short against the wavelength.
    Phases,
    /// [`Form::Phases`], averaged as if every circuit were fully and independently transposed.
    Transposed,
}

/// The wires and cables of a line's cross-section, each with its role. A clone is cheap.
///
/// ```
/// use earthline::conductor::{Conductor, Datasheet};
/// use earthline::overhead::{Tower, Wire};
/// use earthline::{earth::Earth, units::{KM, MM}};
///
/// let acsr = Conductor::datasheet(Datasheet::new(0.12 / KM, 8.8 * MM, 21.8 * MM, 50.0));
/// let mut tower = Tower::builder(&Earth::uniform(100.0)?);
/// for (name, x) in [("A", -5.5), ("B", 0.0), ("C", 5.5)] {
///     tower = tower.wire(name, Wire::new(&acsr, x, 18.0).sag(6.0)).phase(name, &[name]);
/// }
/// let z1 = tower.build()?.sequences(50.0)?.positive(0)?.series_impedance(); // ohm/m
/// assert!((z1.im * KM - 0.419).abs() < 1e-3);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tower {
    pub(super) layout: Arc<Layout>,
    pub(super) roles: Arc<Roles>,
}

impl Tower {
    /// The names of the rows in a form. Phases come in the order in which they were marked.
    pub fn names(&self, form: Form) -> &[String] {
        match form {
            Form::Full => &self.roles.conductors,
            Form::Bundled => &self.roles.groups,
            Form::Phases | Form::Transposed => &self.roles.groups[..self.roles.phases],
        }
    }

    /// The row of a phase or a conductor in a form.
    ///
    /// # Errors
    /// If no row has this name.
    pub fn index(&self, form: Form, name: &str) -> Result<usize> {
        roles::find("tower", "row", self.names(form), name)
    }

    /// The number of three-phase circuits.
    pub fn circuits(&self) -> usize {
        self.roles.circuits.len()
    }

    /// The constants per metre at a frequency in Hz.
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz, the earth formula does not hold, or a transposed
    /// form is asked of a tower with no circuit.
    pub fn matrices(&self, form: Form, frequency: f64) -> Result<Matrices> {
        check::frequency("tower", frequency)?;
        let reduced = Arc::new(self.reduced(form)?);
        let capacitance = reduced.capacitance(frequency)?;
        let constants = CrossSection::from_model(self.names(form), reduced)?.constants(frequency)?;
        Ok(Matrices::new(self.names(form).to_vec(), constants, capacitance))
    }

    /// The symmetrical components of every circuit at a frequency in Hz.
    ///
    /// # Errors
    /// As for [`Tower::matrices`], and if the tower has no circuit.
    pub fn sequences(&self, frequency: f64) -> Result<Sequences> {
        let (circuits, phases) = (self.some_circuits()?, self.matrices(Form::Phases, frequency)?);
        memory::room::<Complex64>("sequences", 4 * self.roles.phases.pow(2))?;
        Ok(Sequences::new(circuits, &phases))
    }

    /// The modes at each frequency in Hz, each keeping its index throughout. They are numbered
    /// fastest first at the lowest frequency, and followed from there by their vectors.
    ///
    /// # Errors
    /// As for [`Tower::matrices`], and for a frequency below 1 mHz.
    pub fn modes(&self, form: Form, frequencies: &[f64], run: &Run) -> Result<Vec<Modes>> {
        tracking::sweep(&self.cross_section(form)?, frequencies, run)
    }

    /// The tower as a cross-section, for use in a [`Circuit`](crate::circuit::Circuit).
    ///
    /// # Errors
    /// If a transposed form is asked of a tower with no circuit.
    pub fn cross_section(&self, form: Form) -> Result<CrossSection> {
        CrossSection::from_model(self.names(form), Arc::new(self.reduced(form)?))
    }

    /// The row of a phase.
    pub(crate) fn phase_index(&self, name: &str) -> Result<usize> {
        roles::find("tower", "phase", self.names(Form::Phases), name)
    }

    /// The row of an earthed wire in [`Form::Bundled`].
    pub(crate) fn earthed_index(&self, name: &str) -> Result<usize> {
        Ok(self.roles.phases + roles::find("tower", "earthed wire", &self.roles.groups[self.roles.phases..], name)?)
    }

    /// The row in [`Form::Bundled`] of each row in [`Form::Full`].
    pub(crate) fn bundled_rows(&self) -> &[usize] {
        &self.roles.group_of
    }

    /// One phase, and all the earthed wires as one. The other phases carry no current or charge.
    pub(crate) fn pair(&self, phase: &str, names: [&str; 2]) -> Result<CrossSection> {
        let (phase, phases) = (self.phase_index(phase)?, self.roles.phases);
        if phases == self.roles.groups.len() {
            return Err(Error::invalid("tower: it has no earthed wire to serve as the ground wire"));
        }
        let fate = |&group: &usize| match group {
            _ if group == phase => Fate::Row(0),
            _ if group >= phases => Fate::Row(1),
            _ => Fate::Floating,
        };
        let fates: Vec<Fate> = self.roles.group_of.iter().map(fate).collect();
        CrossSection::from_model(&names, Arc::new(Reduced::new(self.layout.clone(), &fates, &[])))
    }

    fn reduced(&self, form: Form) -> Result<Reduced> {
        let fate = |(conductor, &group): (usize, &usize)| match form {
            Form::Full => Fate::Row(conductor),
            _ if group < self.names(form).len() => Fate::Row(group),
            _ => Fate::Earthed,
        };
        let fates: Vec<Fate> = self.roles.group_of.iter().enumerate().map(fate).collect();
        let transposed = if form == Form::Transposed { self.some_circuits()? } else { &[] };
        Ok(Reduced::new(self.layout.clone(), &fates, transposed))
    }

    /// The rows of each circuit's phases.
    pub(crate) fn some_circuits(&self) -> Result<&[[usize; 3]]> {
        if self.roles.circuits.is_empty() {
            let phases = self.names(Form::Phases);
            return Err(Error::invalid(format!(
                "tower: it has no three-phase circuit; mark each one among its phases {phases:?}"
            )));
        }
        Ok(&self.roles.circuits)
    }
}
