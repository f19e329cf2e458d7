//! The ports that one snapshot makes on a railway, and their load flow in the railway's words.

use crate::circuit::flow::{self, Flow, Law, Trouble};
use crate::circuit::terminal::Side;
use crate::circuit::transfer::{Network, Table, Tap};
use crate::railway::assembly::Plan;
use crate::railway::description::{Load, MAX_LOADS, Role, Snapshot, Supply, check_place};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check, memory};

const MAX_PORTS: usize = 2500;

/// The ports of one snapshot: each load's own and its bonds, and then those of non-linear equipment.
#[derive(Clone, Debug, Default)]
pub(in crate::railway) struct Case {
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
    /// At a harmonic, the boosters that the fundamental saturates.
    pub cores: Vec<(usize, Core)>,
}

/// How far a booster's core is driven.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::railway) struct Core {
    /// What it takes beyond its magnetising impedance's current, as a share of the largest load's.
    pub share: f64,
    pub voltage: f64,
}

impl Core {
    pub(in crate::railway) fn raise(&mut self, other: Self) {
        (self.share, self.voltage) = (self.share.max(other.share), self.voltage.max(other.voltage));
    }
}

impl Case {
    pub(in crate::railway) fn add_load(&mut self, plan: &Plan, load: &Load, law: Law) -> Result<()> {
        let (site, track) = (&load.site, plan.tracks_of(&load.site)?.start);
        let position = check_place(site, "position", site.position, plan.extent(track), true)?;
        let side = site.side.unwrap_or(Side::After);
        let own = plan.require_wires_at(site, track, load.from, position)?;
        if load.from == Role::Rail && !load.to_earth {
            return Err(Error::invalid(format!("{site}: a fault to rail cannot start on the rails")));
        }
        let from = if Role::PICKUP.contains(&load.from) { plan.wires(track, Role::PICKUP) } else { own };
        let to = if load.to_earth { 0..0 } else { plan.require_wires(site, track, Role::Rail)? };
        if site.kind == "train" && plan.is_dead(track, position, side) {
            let message = format!("{site} at {position} m: its section is dead, so 0 % of its demand can be fed");
            return Err(Error::new(ErrorKind::Infeasible, message));
        }
        let [mut from, mut to] = [from, to].map(|group| plan.corridor.joined(group, position, side));
        let absent = || Error::invalid(format!("{site}: its wire does not reach that side of {position} m"));
        let (first, rail) = (from.next().ok_or_else(absent)?, to.next());
        let port = |plus: usize, minus: Option<usize>| Tap {
            position,
            plus: (plus, side),
            minus: minus.map(|minus| (minus, side)),
        };
        self.loads.push((load.clone(), self.ports.len()));
        self.ports.push(port(first, rail));
        self.laws.push(law);
        self.ports.extend(from.map(|conductor| port(conductor, Some(first))));
        self.ports.extend(to.map(|conductor| port(conductor, rail)));
        self.laws.resize(self.ports.len(), Law::BOND);
        check::count("snapshot", "ports", self.ports.len(), MAX_PORTS).map(drop)
    }

    pub(in crate::railway) fn new(plan: &Plan, snapshot: &Snapshot) -> Result<Self> {
        let mut case = Self::default();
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
            case.add_load(plan, load, load.law(plan.frequency())?)?;
        }
        case.with_equipment(plan)
    }

    /// Adds the ports of the non-linear equipment, once the loads have theirs.
    pub(in crate::railway) fn with_equipment(self, plan: &Plan) -> Result<Self> {
        let (description, mut case) = (&plan.description, self);
        let substations = description.substations.iter().enumerate();
        for (index, part) in substations.filter(|part| part.1.supply == Supply::Rectifier && !part.1.site.is_out) {
            let (at, resistance) = (&plan.installed[index], part.impedance.finite_at(Complex64::ZERO)?.re);
            case.ports.push(Tap {
                position: part.site.position,
                plus: (at.catenary, at.side),
                minus: Some((at.rail, at.side)),
            });
            case.laws.push(Law::Rectifier { emf: part.emf.re, resistance });
            case.equipment.push(index);
        }
        let first_limiter = plan.installed.len() - description.limiters.len();
        for (index, part) in (first_limiter - description.boosters.len()..).zip(&description.boosters) {
            if let Some(curve) = &part.saturation {
                let (secondary, s) = (plan.installed[index].rail, check::frequency("railway", plan.frequency())?);
                case.ports.push(Tap {
                    position: part.site.position,
                    plus: (secondary, Side::Before),
                    minus: Some((secondary, Side::After)),
                });
                case.laws.push(Law::Core { admittance: part.magnetising.finite_at(s)?.inv(), curve: curve.clone() });
                case.equipment.push(index);
            }
        }
        for (index, part) in (first_limiter..).zip(&description.limiters).filter(|part| !part.1.site.is_out) {
            let plus = (plan.installed[index].rail, Side::After);
            case.ports.push(Tap { position: part.site.position, plus, minus: None });
            case.laws.push(Law::Clamp { threshold: part.threshold, resistance: part.resistance });
            case.equipment.push(index);
        }
        check::count("snapshot", "ports", case.ports.len(), MAX_PORTS).map(|_| case)
    }

    /// The port of a rectifier, a saturating booster or a voltage limiter.
    pub(in crate::railway) fn port_of(&self, equipment: usize) -> Option<usize> {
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
    pub(in crate::railway) fn flow(
        &self,
        plan: &Plan,
        network: &Network,
        table: Option<&Table>,
        sources: bool,
    ) -> Result<Flow> {
        memory::room::<Complex64>("snapshot", self.ports.len().pow(2))?;
        let (z, mut open) = table.map_or_else(|| network.couple(&self.ports), |table| Ok(table.couple(&self.ports)))?;
        if !sources {
            open.fill(Complex64::ZERO);
        }
        self.settle(plan, network.frequency, &z, open)
    }

    /// The load flow of ports whose voltages are `open - z i`.
    pub(in crate::railway) fn settle(
        &self,
        plan: &Plan,
        frequency: f64,
        z: &Matrix,
        mut open: Vec<Complex64>,
    ) -> Result<Flow> {
        // The flow holds two copies of the matrix, and up to two Jacobians of twice its size.
        memory::room::<[Complex64; 6]>("snapshot", open.len().pow(2))?;
        open.iter_mut().zip(&self.outside).for_each(|(open, outside)| *open += outside);
        let iterations = plan.description.iterations;
        let explain = |(trouble, port): (Trouble, usize)| {
            let (kind, cause) = match trouble {
                Trouble::Collapse { own, common } => (ErrorKind::Infeasible, describe_collapse(own, common)),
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
        let solve = |laws: &[Law]| flow::solve(z, &open, laws, frequency == 0.0, iterations);
        let flow = solve(&self.laws).map_err(explain)?;
        check::results("snapshot", flow.currents.iter().chain(&flow.voltages))?;
        // A train of fixed current has asked too much once it turns its own voltage round.
        let is_reversed = |flow: &Flow, k: usize| {
            (flow.voltages[k] * open[k].conj()).re < -1e-9 * open[k].norm_sqr()
                && open[k].norm_sqr() > 1e-12 * flow.voltages[k].norm_sqr()
        };
        let fixed = self.laws.iter().enumerate().filter_map(|(k, law)| match *law {
            Law::Current(current) if current != Complex64::ZERO && is_reversed(&flow, k) => Some((k, current)),
            _ => None,
        });
        // The others' voltages follow that of the one that draws the most.
        let Some((port, current)) = fixed.rev().max_by(|a, b| a.1.norm().total_cmp(&b.1.norm())) else {
            return Ok(flow);
        };
        let mut laws = self.laws.clone();
        let mut is_fed = |share: f64| {
            laws[port] = Law::Current(current * share);
            solve(&laws).is_ok_and(|flow| !is_reversed(&flow, port))
        };
        let own = is_fed(0.0).then(|| {
            (1..=20)
                .map(|k| 0.5f64.powi(k))
                .fold(0.0, |share, step| if is_fed(share + step) { share + step } else { share })
        });
        Err(explain((Trouble::Collapse { own, common: None }, port)))
    }
}

fn describe_collapse(own: Option<f64>, common: Option<f64>) -> String {
    let percent = |share: f64| (share * 1e3).floor() / 10.0;
    let mut text = String::from("its demand is beyond what the line can deliver");
    match own {
        Some(own) => text += &format!("; {} % of it can be fed", percent(own)),
        None => text += "; beside the other trains none of it can be fed",
    }
    if let Some(common) = common.filter(|&common| own.map(percent) != Some(percent(common))) {
        text += &format!(", and the voltage collapses at {} % of all the trains' power", percent(common));
    }
    text
}
