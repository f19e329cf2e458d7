//! The ports that one snapshot makes on a railway, and their load flow in the railway's words.

use super::equipment::Supply;
use super::plan::Plan;
use super::snapshot::Load;
use super::{MAX_LOADS, Role, Snapshot, check_place};
use crate::circuit::flow::{self, Flow, Law, Trouble};
use crate::circuit::terminal::Side;
use crate::circuit::transfer::{Network, Table, Tap};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check};

const MAX_PORTS: usize = 2500;

/// The ports of one snapshot: each load's own and its bonds, and then those of non-linear equipment.
#[derive(Clone, Debug, Default)]
pub(super) struct Case {
    /// In order of name, each with its own port.
    pub loads: Vec<(Load, usize)>,
    pub ports: Vec<Tap>,
    pub laws: Vec<Law>,
    /// The equipment that owns each of the last ports.
    pub equipment: Vec<usize>,
    /// At a harmonic, the port and the current of each train that is a source as well as an impedance.
    pub sources: Vec<(usize, Complex64)>,
    /// What other systems add to the open-circuit voltage of the first ports, V.
    pub outside: Vec<Complex64>,
}

impl Case {
    pub(super) fn add_load(&mut self, plan: &Plan, load: &Load, law: Law) -> Result<()> {
        let (site, track) = (&load.site, plan.tracks_of(&load.site)?.start);
        let position = check_place(site, "position", site.position, plan.description.route, true)?;
        let side = site.side.unwrap_or(Side::After);
        let own = plan.require_wires(site, track, load.from)?;
        if load.from == Role::Rail && !load.to_earth {
            return Err(Error::invalid(format!("{site}: a fault to rail cannot start on the rails")));
        }
        let from = if Role::PICKUP.contains(&load.from) { plan.wires(track, Role::PICKUP) } else { own };
        let to = if load.to_earth { 0..0 } else { plan.wires(track, &[Role::Rail]) };
        let port = |plus: usize, minus: Option<usize>| Tap {
            position,
            plus: (plus, side),
            minus: minus.map(|minus| (minus, side)),
        };
        self.loads.push((load.clone(), self.ports.len()));
        self.ports.push(port(from.start, to.clone().next()));
        self.laws.push(law);
        for group in [from, to] {
            self.ports.extend(group.clone().skip(1).map(|conductor| port(conductor, Some(group.start))));
        }
        self.laws.resize(self.ports.len(), Law::BOND);
        check::count("snapshot", "ports", self.ports.len(), MAX_PORTS).map(drop)
    }

    pub(super) fn new(plan: &Plan, snapshot: &Snapshot) -> Result<Self> {
        let (description, mut case) = (&plan.description, Self::default());
        check::count("snapshot", "trains and faults", snapshot.len(), MAX_LOADS)?;
        let mut loads: Vec<&Load> = snapshot.loads.iter().collect();
        loads.sort_by_key(|load| &load.site.name);
        for (k, load) in loads.iter().enumerate() {
            if (k > 0 && loads[k - 1].site.name == load.site.name) || plan.equipment.contains_key(&load.site.name) {
                return Err(Error::invalid(format!(
                    "{}: another train, fault or part of the railway has the same name",
                    load.site
                )));
            }
            case.add_load(plan, load, load.law(description.frequency)?)?;
        }
        for (index, part) in
            description.substations.iter().enumerate().filter(|part| part.1.supply == Supply::Rectifier)
        {
            let (at, resistance) = (&plan.installed[index], part.impedance.finite_at(Complex64::ZERO)?.re);
            case.ports.push(Tap {
                position: part.site.position,
                plus: (at.catenary, at.side),
                minus: Some((at.rail, at.side)),
            });
            case.laws.push(Law::Rectifier { emf: part.emf.re, resistance });
            case.equipment.push(index);
        }
        for (index, part) in (plan.installed.len() - description.boosters.len()..).zip(&description.boosters) {
            if let Some(curve) = &part.saturation {
                let (secondary, s) = (plan.installed[index].rail, check::frequency("railway", description.frequency)?);
                case.ports.push(Tap {
                    position: part.site.position,
                    plus: (secondary, Side::Before),
                    minus: Some((secondary, Side::After)),
                });
                case.laws.push(Law::Core { admittance: part.magnetising.finite_at(s)?.inv(), curve: curve.clone() });
                case.equipment.push(index);
            }
        }
        check::count("snapshot", "ports", case.ports.len(), MAX_PORTS).map(|_| case)
    }

    /// The port of a rectifier or a saturating booster.
    pub(super) fn port_of(&self, equipment: usize) -> Option<usize> {
        self.equipment.binary_search(&equipment).ok().map(|k| self.ports.len() - self.equipment.len() + k)
    }

    fn describe(&self, plan: &Plan, port: usize) -> String {
        let site = match port.checked_sub(self.ports.len() - self.equipment.len()) {
            Some(k) => plan.description.sites().nth(self.equipment[k]),
            None => self.loads.iter().rfind(|load| load.1 <= port).map(|load| &load.0.site),
        };
        site.map_or("snapshot".into(), |site| format!("{site} at {} m", site.position))
    }

    /// The load flow, with the circuit's sources or without them.
    pub(super) fn flow(&self, plan: &Plan, network: &Network, table: Option<&Table>, sources: bool) -> Result<Flow> {
        let (z, mut open) = table.map_or_else(|| network.couple(&self.ports), |table| Ok(table.couple(&self.ports)))?;
        if !sources {
            open.fill(Complex64::ZERO);
        }
        self.settle(plan, network.frequency, &z, open)
    }

    /// The load flow of ports whose voltages are `open - z i`.
    pub(super) fn settle(&self, plan: &Plan, frequency: f64, z: &Matrix, mut open: Vec<Complex64>) -> Result<Flow> {
        open.iter_mut().zip(&self.outside).for_each(|(open, outside)| *open += outside);
        let iterations = plan.description.iterations;
        let explain = |(trouble, port): (Trouble, usize)| {
            let (kind, cause) = match trouble {
                Trouble::Collapse(None) => {
                    (ErrorKind::Infeasible, "its demand is beyond what the line can deliver".into())
                }
                Trouble::Collapse(Some(share)) => {
                    let percent = (share * 1e3).floor() / 10.0;
                    let cause = format!(
                        "its demand is beyond what the line can deliver; the voltage collapses at {percent} % of the trains' power"
                    );
                    (ErrorKind::Infeasible, cause)
                }
                Trouble::Surplus => (
                    ErrorKind::Infeasible,
                    "nothing can take its braking current; a train of constant power needs a braking limit".into(),
                ),
                Trouble::Short => (ErrorKind::Singular, "it shorts a source that has no impedance".into()),
                Trouble::Unsettled => {
                    (ErrorKind::NotConverged, format!("its current did not settle in {iterations} iterations"))
                }
            };
            Error::new(kind, format!("{}: {cause}", self.describe(plan, port)))
        };
        let flow = flow::solve(z, &open, &self.laws, frequency == 0.0, iterations).map_err(explain)?;
        check::results("snapshot", flow.currents.iter().chain(&flow.voltages))?;
        // A train of fixed current has asked too much once it turns its own voltage round.
        let reversed = |&k: &usize| {
            matches!(self.laws[k], Law::Current(current) if current != Complex64::ZERO)
                && (flow.voltages[k] * open[k].conj()).re < -1e-9 * open[k].norm_sqr()
                && open[k].norm_sqr() > 1e-12 * flow.voltages[k].norm_sqr()
        };
        match (0..self.ports.len()).find(reversed) {
            Some(port) => Err(explain((Trouble::Collapse(None), port))),
            None => Ok(flow),
        }
    }
}
