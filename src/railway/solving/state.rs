//! The voltages and currents of one snapshot at one frequency.

use super::case::{Case, Core};
use crate::circuit::element::Kind;
use crate::circuit::flow::{Flow, Law};
use crate::circuit::terminal::Side;
use crate::circuit::transfer::{Field, Network, Table};
use crate::circuit::{Circuit, Element, Solution, Terminal};
use crate::railway::assembly::{Plan, Railway};
use crate::railway::description::{Demand, Role, check_place};
use crate::{Caveat, Complex64, Error, Result, check};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// A railway with its trains and faults, solved at one frequency. Its values are RMS phasors.
///
/// Positions are in m along the line of the track or wire that is read. Where a value steps, a reading gives
/// the side of the higher positions; a millimetre less gives the other.
#[derive(Clone, Debug)]
pub struct State {
    pub(in crate::railway) railway: Railway,
    basis: Basis,
    pub(in crate::railway) case: Case,
    pub(in crate::railway) flow: Flow,
    solution: OnceLock<Box<Result<Solution>>>,
    pub(in crate::railway) caveats: OnceLock<Box<[Caveat]>>,
}

/// The circuit that a state's ports are on.
#[derive(Clone, Debug)]
pub(in crate::railway) enum Basis {
    Bare,
    /// The bare one, whose table of transfer impedances gives the voltages.
    Tabled,
    /// That of a harmonic, or of iterated rails.
    Own(Arc<Network>),
}

impl State {
    pub(in crate::railway) fn new(railway: &Railway, basis: Basis, case: Case, flow: Flow) -> Self {
        Self { railway: railway.clone(), basis, case, flow, solution: OnceLock::new(), caveats: OnceLock::new() }
    }

    pub(in crate::railway) fn network(&self) -> &Network {
        match &self.basis {
            Basis::Bare | Basis::Tabled => &self.railway.0.bare,
            Basis::Own(network) => network,
        }
    }

    pub(in crate::railway) fn plan(&self) -> &Plan {
        self.railway.plan()
    }

    /// Its frequency, Hz.
    pub fn frequency(&self) -> f64 {
        self.network().frequency
    }

    /// A train's voltage from the contact wire to the rails, V.
    ///
    /// # Errors
    /// If the snapshot has no train or fault of this name.
    pub fn pantograph_voltage(&self, train: &str) -> Result<Complex64> {
        let absent = || Error::invalid(format!("the snapshot has no train or fault named \"{train}\""));
        self.port_of_load(train).map(|port| self.flow.voltages[port]).ok_or_else(absent)
    }

    /// The mean voltage of a track's two rails against remote earth, V.
    ///
    /// # Errors
    /// If the track is unknown or the position is off the route.
    pub fn rail_potential(&self, track: &str, position: f64) -> Result<Complex64> {
        self.voltage(track, Role::Rail, position)
    }

    /// The mean voltage of a track's conductors in one role against remote earth, V.
    ///
    /// # Errors
    /// If the track is unknown or has no such conductor, or the position is off the route.
    pub fn voltage(&self, track: &str, role: Role, position: f64) -> Result<Complex64> {
        self.mean_voltage(self.conductors(track, role, position)?, position)
    }

    /// A lineside wire's voltage against remote earth, V.
    ///
    /// # Errors
    /// If the wire is unknown or the position is off the route.
    pub fn lineside_voltage(&self, wire: &str, position: f64) -> Result<Complex64> {
        let (plan, wires) = (self.plan(), &self.plan().description.lineside);
        let index = wires.iter().position(|other| other.1 == wire);
        let index = index.ok_or_else(|| Error::invalid(format!("there is no lineside wire \"{wire}\"")))?;
        let conductor = plan.lineside[index];
        let position = check_place("reading", "position", position, plan.corridor.members[conductor].extent, true)?;
        self.mean_voltage(conductor..conductor + 1, position)
    }

    /// The current towards higher positions in all of a track's conductors in one role, A.
    ///
    /// # Errors
    /// As for [`State::voltage`].
    pub fn current(&self, track: &str, role: Role, position: f64) -> Result<Complex64> {
        self.total_current(self.conductors(track, role, position)?, position)
    }

    /// The current towards higher positions in the earth under the first line: all that no conductor carries back, A.
    ///
    /// # Errors
    /// If the position is off the route.
    pub fn earth_current(&self, position: f64) -> Result<Complex64> {
        self.earth_current_on("", position)
    }

    /// The same under the line of this name. The first line is `""`.
    ///
    /// # Errors
    /// If the line is unknown or the position is off it.
    pub fn earth_current_on(&self, line: &str, position: f64) -> Result<Complex64> {
        let line = self.plan().line(line)?;
        Ok(-self.total_current(self.plan().corridor.routes[line].members.clone(), self.on_line(line, position)?)?)
    }

    /// The solution of the circuit, to read any one conductor or element by its name.
    ///
    /// # Errors
    /// If it overflows.
    pub fn solution(&self) -> Result<&Solution> {
        self.solution
            .get_or_init(|| Box::new(self.network().solve(&self.case.ports, &self.flow.currents)))
            .as_ref()
            .as_ref()
            .map_err(Clone::clone)
    }

    /// The circuit with the trains and faults as elements of their own names, which gives this state
    /// at this state's frequency.
    ///
    /// A train of constant current or power is a current source, as is what a blocked rectifier, a saturated
    /// booster or a voltage limiter changes. Rails have the impedances that they settled on. At a harmonic a blocked
    /// rectifier is open, and a train "a" that is an impedance has the source "a harmonic" beside it.
    ///
    /// # Errors
    /// If the circuit is past its size limits.
    pub fn circuit(&self) -> Result<Circuit> {
        let (mut builder, mut loads) = (self.network().circuit.to_builder(), self.case.loads.iter().peekable());
        let fixed = self.case.ports.len() - self.case.equipment.len();
        for (k, (port, &current)) in self.case.ports.iter().zip(&self.flow.currents).enumerate() {
            let ([from, to], load) =
                (port.terminals(&self.plan().corridor), loads.next_if(|load| load.1 == k).map(|load| &load.0));
            if let Some((load, source)) = load.zip(self.case.sources.iter().find(|source| source.0 == k)) {
                let source = Element::current_source(from.clone(), to.clone(), source.1);
                builder = builder.element(source.named(&format!("{} harmonic", load.site.name)));
            }
            let element = match (load.map(|load| &load.demand), &self.case.laws[k]) {
                (None, _) if k < fixed => Element::bond([from, to]),
                (None, Law::Impedance(z)) if port.minus.is_none() => Element::earth(from, *z),
                (None, Law::Impedance(_)) => {
                    let rectifier = &self.plan().installed[self.case.equipment[k - fixed]];
                    builder.elements[rectifier.element].kind = Kind::Current(Complex64::ZERO);
                    continue;
                }
                (None, _) if current == Complex64::ZERO => continue,
                // Two bolted faults at one place share their current in no definite way.
                (Some(Demand::Impedance(_)), Law::Impedance(Complex64::ZERO)) if current == Complex64::ZERO => {
                    Element::current_source(from, to, 0.0)
                }
                (Some(Demand::Impedance(z)), Law::Impedance(_)) => Element::impedance(from, to, z.clone()),
                _ => Element::current_source(from, to, current),
            };
            builder = builder.element(if let Some(load) = load { element.named(&load.site.name) } else { element });
        }
        builder.build()
    }

    /// Whether any fault or train is an impedance.
    pub(crate) fn has_impedances(&self) -> bool {
        self.case.loads.iter().any(|load| matches!(load.0.demand, Demand::Impedance(_)))
    }

    /// Whether every snapshot has the same bare circuit at this frequency. Only iterated rails make it differ.
    pub(crate) fn shares_circuit(&self) -> bool {
        self.frequency() != self.railway.frequency() || !matches!(self.basis, Basis::Own(_))
    }

    /// The currents into the conductors from trains, faults, blocked rectifiers, saturated boosters and limiters, A.
    pub(crate) fn injections(&self) -> Vec<(Terminal, Complex64)> {
        let drawing = self.case.ports.iter().zip(&self.flow.currents).filter(|port| *port.1 != Complex64::ZERO);
        let ends = drawing
            .flat_map(|(port, &current)| port.terminals(&self.plan().corridor).into_iter().zip([-current, current]));
        ends.filter(|end| end.0 != Terminal::EARTH).collect()
    }

    /// The boosters that are saturated, each with its place among the equipment.
    pub(in crate::railway) fn cores(&self) -> impl Iterator<Item = (usize, Core)> {
        let (Case { ports, laws, loads, equipment, cores, .. }, flow) = (&self.case, &self.flow);
        let saturated = move |(port, &index): (usize, &usize)| {
            let current =
                matches!(laws[port], Law::Core { .. }).then(|| flow.currents[port].norm()).filter(|&own| own > 0.0)?;
            let largest = loads.iter().map(|load| flow.currents[load.1].norm()).fold(current, f64::max);
            Some((index, Core { share: current / largest, voltage: flow.voltages[port].norm() }))
        };
        (ports.len() - equipment.len()..).zip(equipment).filter_map(saturated).chain(cores.iter().copied())
    }

    fn table(&self) -> Option<&Table> {
        self.network().made_table().filter(|_| matches!(self.basis, Basis::Tabled))
    }

    /// The field of [`State::solution`].
    pub(in crate::railway) fn field(&self) -> Result<Field<'_>> {
        Ok(Field::solved(self.network(), &self.case.ports, &self.flow.currents, self.solution()?))
    }

    /// The same field by the quickest way, without keeping anything.
    pub(in crate::railway) fn passing_field(&self) -> Result<Field<'_>> {
        Field::new(self.network(), &self.case.ports, &self.flow.currents, self.table())
    }

    pub(in crate::railway) fn port_of_load(&self, name: &str) -> Option<usize> {
        self.case
            .loads
            .binary_search_by(|load| (*load.0.site.name).cmp(name))
            .ok()
            .map(|index| self.case.loads[index].1)
    }

    /// A track's conductors in a role, of which one is at the position.
    fn conductors(&self, track: &str, role: Role, position: f64) -> Result<Range<usize>> {
        let (plan, track) = (self.plan(), self.plan().track(track)?);
        check_place("reading", "position", position, plan.extent(track), true)?;
        plan.require_wires_at("reading", track, role, position)
    }

    pub(in crate::railway) fn on_line(&self, line: usize, position: f64) -> Result<f64> {
        check_place("reading", "position", position, self.plan().corridor.routes[line].extent, true)
    }

    fn side_to_read(&self, conductors: &Range<usize>, position: f64) -> Side {
        self.plan().corridor.side_to_read(conductors.clone(), position).unwrap_or(Side::After)
    }

    fn mean_voltage(&self, conductors: Range<usize>, position: f64) -> Result<Complex64> {
        let side = self.side_to_read(&conductors, position);
        finite(match self.table() {
            Some(table) => table.voltage(conductors, (position, side), &self.case.ports, &self.flow.currents),
            None => {
                let values = self.network().read(self.solution()?, conductors, position, side)?;
                values.iter().map(|[voltage, _]| voltage).sum::<Complex64>() / values.len() as f64
            }
        })
    }

    fn total_current(&self, conductors: Range<usize>, position: f64) -> Result<Complex64> {
        let side = self.side_to_read(&conductors, position);
        finite(
            self.network().read(self.solution()?, conductors, position, side)?.iter().map(|[_, current]| current).sum(),
        )
    }
}

pub(in crate::railway) fn finite(value: Complex64) -> Result<Complex64> {
    check::results("railway", [&value]).map(|()| value)
}
