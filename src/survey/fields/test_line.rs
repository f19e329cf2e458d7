//! Conductivity from the impedance of a wire's own loop through the earth: the thesis's section 8.1.1.

use super::conductivity::{alternating, explain, only, undetermined};
use crate::conductor::Conductor;
use crate::earth::{Earth, ReturnPaths, Ring};
use crate::line::wires::check_rings;
use crate::numeric::dense::Lu;
use crate::{Caveat, Complex64, Error, ErrorKind, Matrix, Result, check};

const OBJECT: &str = "test line";
const MAX_CONDUCTORS: usize = 50;

#[derive(Clone, Debug)]
struct Member {
    conductor: Conductor,
    ring: Ring,
    driven: bool,
}

/// A wire, or several in parallel, that is fed against the earth, with the earthed conductors beside it.
///
/// ```
/// use earthline::conductor::{Conductor, Material};
/// use earthline::{Complex64, survey::TestLine, units::{KM, MM}};
///
/// let copper = Conductor::solid(1.45 * MM, Material::new(1.724e-8, 1.0));
/// let line = TestLine::builder().wire(&copper, 0.0, 6.0).build()?;
/// let conductivity = line.conductivity(50.0, Complex64::new(2.9, 0.856) / KM)?;
/// assert!((conductivity - 0.01).abs() < 1e-3);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TestLine {
    members: Vec<Member>,
}

impl TestLine {
    /// Starts a line with no conductors.
    pub fn builder() -> TestLineBuilder {
        TestLineBuilder::default()
    }

    /// The series impedance of the wires' loop through this earth at a frequency in Hz, ohm/m.
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz, or a conductor has no impedance there.
    pub fn impedance(&self, earth: &Earth, frequency: f64) -> Result<Complex64> {
        let s = check::frequency(OBJECT, frequency)?;
        let rings: Vec<Ring> = self.members.iter().map(|member| member.ring).collect();
        let mut z = ReturnPaths::new(earth, &rings)?.impedance(s)?;
        for (k, member) in self.members.iter().enumerate() {
            z[(k, k)] += member.conductor.enclosed_impedance(s)?;
        }
        // The wires share a drop of 1 V/m, and the earthed conductors have none.
        let mut currents = Matrix::from_fn(rings.len(), 1, |k, _| f64::from(self.members[k].driven).into());
        let singular = || Error::new(ErrorKind::Singular, "test line: a conductor has no impedance at this frequency");
        Lu::new(z).ok_or_else(singular)?.solve(&mut currents);
        let driven = currents.as_slice().iter().zip(&self.members).filter(|(_, member)| member.driven);
        let impedance = driven.map(|(current, _)| current).sum::<Complex64>().finv();
        check::results(OBJECT, [&impedance])?;
        Ok(impedance)
    }

    /// The conductivity in S/m of the uniform earth that gives the reactance of this measured series
    /// impedance, ohm/m. The resistance includes that of the earthing at both ends, so it is not used.
    ///
    /// # Errors
    /// If the frequency is outside 0.001 Hz to 10 MHz, the resistance is negative, or no conductivity
    /// from 1e-7 to 100 S/m explains the reactance, or two do.
    pub fn conductivity(&self, frequency: f64, impedance: Complex64) -> Result<f64> {
        alternating(OBJECT, frequency)?;
        check::non_negative(OBJECT, "the measured resistance", impedance.re)?;
        let measured = ("reactance", check::finite(OBJECT, "the measured reactance", impedance.im)?, "ohm/m");
        only(OBJECT, &explain(OBJECT, measured, |earth| Ok(self.impedance(earth, frequency)?.im))?)
    }

    /// A caveat if an error of 1 % in that reactance would halve or double the conductivity.
    ///
    /// # Errors
    /// As for [`TestLine::conductivity`].
    pub fn conductivity_caveats(&self, frequency: f64, impedance: Complex64) -> Result<Vec<Caveat>> {
        undetermined(OBJECT, self.conductivity(frequency, impedance)?, |earth| Ok(self.impedance(earth, frequency)?.im))
    }
}

/// Places the conductors of a [`TestLine`], up to 50 in all.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TestLineBuilder {
    members: Vec<Member>,
}

impl TestLineBuilder {
    /// Adds a measured wire at `x` across the route and at `height`, in m. Several are joined at both ends.
    pub fn wire(self, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.with(conductor, x, height, true)
    }

    /// Adds a bonded rail, an earth wire or a sheath that runs alongside and is well earthed at both
    /// ends. Leave out one that is earthed at only one place, and rails without bonds.
    pub fn earthed(self, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.with(conductor, x, height, false)
    }

    fn with(mut self, conductor: &Conductor, x: f64, height: f64, driven: bool) -> Self {
        let ring = Ring { x, height, radius: conductor.outer_radius() };
        self.members.push(Member { conductor: conductor.clone(), ring, driven });
        self
    }

    /// Checks all but that there is a wire. Conductors are named by their order.
    pub(crate) fn validate(&self) -> Result<()> {
        check::count(OBJECT, "conductors", self.members.len(), MAX_CONDUCTORS)?;
        for (k, member) in self.members.iter().enumerate() {
            member.conductor.validate(format_args!("{OBJECT}: conductor \"{k}\""))?;
        }
        let rings: Vec<Ring> = self.members.iter().map(|member| member.ring).collect();
        check_rings(&rings, |k| k).map_err(|error| error.within(OBJECT))
    }

    /// Checks the conductors.
    ///
    /// # Errors
    /// If there is no wire, or a conductor is impossible, overlaps another or cuts the surface.
    pub fn build(self) -> Result<TestLine> {
        self.validate()?;
        if !self.members.iter().any(|member| member.driven) {
            return Err(Error::invalid("test line: it has no measured wire; it needs at least one"));
        }
        Ok(TestLine { members: self.members })
    }
}
