//! A route at power frequency: under load, in an earth fault, and as sequence impedances.

use super::path::Route;
use super::solution::RouteSolution;
use super::wiring::{Link, earthing_node};
use crate::circuit::{Element, Port, SAME_PLACE, Terminal};
use crate::numeric::dense;
use crate::{Complex64, Error, Matrix, Result, Run, check, memory};
use std::f64::consts::TAU;

/// The highest frequency of these studies, Hz. Up to it a minor section's profile is smooth.
const MAX_FREQUENCY: f64 = 5e3;

/// Where the current of an earth fault leaves its phase. It is fed from the start of the route, and
/// returns to the earthing point there.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Fault {
    /// Into the cable's own sheath at this position, m. At a joint, that is the sheath after it.
    ToSheath(f64),
    /// Into the earthing point at the end of the route.
    AtEnd,
    /// Into remote earth, far along an overhead line that has no earth wire.
    BeyondEnd,
    /// Into the earthing point at this position, m: a flashover at a tower, or at a cable's sealing end.
    ToEarthingPoint(f64),
}

/// A balanced set of so many phases in their order, whose first is `first`.
fn balanced(first: Complex64, phases: usize) -> impl Iterator<Item = Complex64> {
    [0.0, -1.0, 1.0].into_iter().take(phases).map(move |turn| first * Complex64::cis(turn * TAU / phases as f64))
}

fn check_frequency(frequency: f64) -> Result<f64> {
    check::between("route", "frequency", frequency, 0.0, MAX_FREQUENCY, "Hz")
}

impl Route {
    /// The same balanced load on every circuit, at a frequency in Hz. Circuits in parallel share one.
    ///
    /// A circuit's first phase has this voltage to earth at the start, in V, and delivers this current at the end, in A.
    /// A voltage of 0 leaves out the charging current. Of two phases, the second is the opposite of the first.
    ///
    /// # Errors
    /// If a phasor is not finite, or the frequency is outside 0 to 5 kHz.
    pub fn load(
        &self,
        frequency: f64,
        voltage: impl Into<Complex64>,
        current: impl Into<Complex64>,
    ) -> Result<RouteSolution> {
        let circuits = self.course.fed_circuits().len();
        self.loads(frequency, &vec![voltage.into(); circuits], &vec![current.into(); circuits])
    }

    /// [`Route::loads`] for the three phases of one circuit.
    ///
    /// # Errors
    /// As for [`Route::load`], and unless there are three phases at the ends.
    pub fn unbalanced_load(
        &self,
        frequency: f64,
        voltages: [Complex64; 3],
        currents: [Complex64; 3],
    ) -> Result<RouteSolution> {
        self.check_three_phases("give them all their loads")?;
        self.loads(frequency, &voltages, &currents)
    }

    /// [`Route::load`] with a voltage and a current for each circuit, which is then balanced, or else for each phase.
    /// Circuits in parallel count as one. Both are against the earthing point at their end.
    ///
    /// # Errors
    /// As for [`Route::load`], and if a list has another length.
    pub fn loads(&self, frequency: f64, voltages: &[Complex64], currents: &[Complex64]) -> Result<RouteSolution> {
        let (voltages, currents) = (self.by_phase("voltages", voltages)?, self.by_phase("currents", currents)?);
        let draw = |(k, current)| Element::current_source(self.core(k, self.length()), self.far_earth(), current);
        self.solve(frequency, self.feeds(voltages).chain(currents.into_iter().enumerate().map(draw)))
    }

    /// An earth fault of this current in A on one phase, at a frequency in Hz. The other phases carry no
    /// load, and no phase has a voltage at the start.
    ///
    /// # Errors
    /// As for [`Route::load`], if there is no such phase, or if the position has no sheath or no earthing point.
    pub fn earth_fault(
        &self,
        frequency: f64,
        phase: usize,
        fault: Fault,
        current: impl Into<Complex64>,
    ) -> Result<RouteSolution> {
        let (phase, end) = (self.check_phase(phase)?, self.length());
        if let Fault::ToSheath(position) | Fault::ToEarthingPoint(position) = fault {
            check::between("route", "the fault's position", position, 0.0, end + SAME_PLACE, "m")?;
        }
        let (position, into) = match fault {
            Fault::ToSheath(position) => (position, self.sheath(phase, position)?),
            Fault::ToEarthingPoint(position) => (position, self.earthing_point(position)?),
            Fault::AtEnd => (end, self.far_earth()),
            Fault::BeyondEnd => (end, Terminal::EARTH),
        };
        let drawn = Element::current_source(self.core(phase, position), into, current);
        let mut solution =
            self.solve(frequency, self.feeds(vec![Complex64::ZERO; self.fed_phases()]).chain([drawn]))?;
        solution.runs_on = fault == Fault::BeyondEnd;
        Ok(solution)
    }

    /// The steady state at a frequency in Hz with sources, loads and faults of your own, at the terminals of
    /// [`Route::circuit`]: for a fault that is fed from both ends, or a circuit that is switched out and earthed.
    ///
    /// # Errors
    /// As for [`Circuit::solve`](crate::circuit::Circuit::solve), if an element is impossible or off the route, or if
    /// the frequency is outside 0 to 5 kHz.
    pub fn solve(&self, frequency: f64, elements: impl IntoIterator<Item = Element>) -> Result<RouteSolution> {
        RouteSolution::new(self, self.circuit.with(elements)?, check_frequency(frequency)?)
    }

    /// The impedance matrix of the whole route in symmetrical components, ohm: zero, positive and negative sequence
    /// on the diagonal, circuit after circuit, and their coupling off it. Circuits in parallel count as one.
    ///
    /// It is measured from the start against its earthing point, with the far ends of the cores on theirs. The caveats
    /// of its zero sequence are those of a [`Fault::AtEnd`].
    ///
    /// # Errors
    /// If a circuit does not have three phases, or the frequency is outside 0 to 5 kHz.
    pub fn sequence_impedances(&self, frequency: f64) -> Result<Matrix> {
        if let Some(circuit) = self.course.circuits.iter().find(|circuit| circuit.len() != 3) {
            return Err(Error::invalid(format!(
                "route: the circuit {circuit:?} has no sequences, which take three phases"
            )));
        }
        let phases = self.fed_phases();
        let ends = (0..phases).map(|phase| self.core(phase, self.length())).chain([self.far_earth()]);
        let ports: Vec<Port> = (0..phases).map(|phase| Port::new(self.core(phase, 0.0), earthing_node(0))).collect();
        let shorted = self.circuit.with([Element::bond(ends)])?;
        let z = shorted.port_impedances(&ports, &[check_frequency(frequency)?], &Run::new())?;
        memory::room::<Complex64>("route", 5 * phases * phases)?;
        let a = Matrix::from_fn(phases, phases, |i, j| {
            f64::from(i / 3 == j / 3) * Complex64::cis(-TAU / 3.0 * (i % 3 * (j % 3)) as f64)
        });
        Ok(dense::product(&a.map(|entry| entry.conj() / 3.0), &dense::product(&z[0], &a)))
    }

    /// The phases that have terminals of their own at the ends.
    pub(crate) fn fed_phases(&self) -> usize {
        self.course.fed_circuits().iter().map(Vec::len).sum()
    }

    pub(crate) fn check_three_phases(&self, advice: &str) -> Result<()> {
        match self.fed_phases() {
            3 => Ok(()),
            phases => Err(Error::invalid(format!("route: it has {phases} phases, not three; {advice}"))),
        }
    }

    fn by_phase(&self, what: &str, values: &[Complex64]) -> Result<Vec<Complex64>> {
        let (circuits, phases) = (self.course.fed_circuits(), self.fed_phases());
        match values.len() {
            count if count == phases => Ok(values.to_vec()),
            count if count == circuits.len() => {
                Ok(values.iter().zip(circuits).flat_map(|(&first, circuit)| balanced(first, circuit.len())).collect())
            }
            count => Err(Error::invalid(format!(
                "route: there are {count} {what}; there must be {}, one for each circuit, or {phases}, one for each phase",
                circuits.len()
            ))),
        }
    }

    fn feeds(&self, voltages: Vec<Complex64>) -> impl Iterator<Item = Element> {
        let feed = |(k, voltage)| Element::voltage_source(self.core(k, 0.0), earthing_node(0), voltage, 0.0);
        voltages.into_iter().enumerate().map(feed)
    }

    fn far_earth(&self) -> Terminal {
        earthing_node(self.positions().len() - 1)
    }

    fn earthing_point(&self, position: f64) -> Result<Terminal> {
        let positions = self.positions();
        let earthed = (0..positions.len()).filter(|&index| self.course.link(index) == Link::Earthed);
        let distance = |index: &usize| (positions[*index] - position).abs();
        let nearest = earthed.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0);
        let allowed = format_args!("that of an earthing point; the nearest is at {} m", positions[nearest]);
        check::require("route", "the fault's position", position, distance(&nearest) <= SAME_PLACE, allowed)?;
        Ok(earthing_node(nearest))
    }
}
