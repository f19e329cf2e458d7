//! Random networks, AC and DC, against Kirchhoff's laws, the balance of power and the slow load flow.

use super::lines::*;
use super::slow::{self, Part, Placed};
use crate::support::*;
use earthline::circuit::Terminal;
use earthline::conductor::{Conductor, Rail};
use earthline::line::CrossSection;
use earthline::railway::*;
use earthline::units::KM;
use earthline::{Complex64, ErrorKind, Run};
use proptest::prelude::*;

/// Each line and its one track.
const LINES: [(&str, &str); 3] = [("", "main"), ("north", "north"), ("south", "south")];
const CONDUCTORS: [&str; 3] = ["contact", "left rail", "right rail"];

#[derive(Clone, Debug)]
struct Sketch {
    is_dc: bool,
    /// Each line's length in km, leakage, and substation's EMF as a share of the nominal one.
    lines: Vec<(f64, f64, f64)>,
    /// Where on the main line each branch begins, as a share of its length, and whether the last one closes a loop.
    forks: [f64; 2],
    has_loop: bool,
    /// The line, the share of its length, and the threshold.
    limiters: Vec<(usize, f64, f64)>,
    /// The line, the share of its length, of the nominal power and of reactive power, and whether it has a traction limit.
    trains: Vec<(usize, f64, f64, f64, bool)>,
}

fn sketches() -> impl Strategy<Value = Sketch> {
    let lines = prop::collection::vec((3.0..12.0f64, 2e-5..1e-3f64, 0.98..1.04f64), 2..=3);
    let limiters = prop::collection::vec((0..3usize, 0.0..1.0f64, 10.0..60.0f64), 0..3);
    let trains = prop::collection::vec((0..3usize, 0.0..1.0f64, -1.0..1.0f64, -0.2..0.3f64, any::<bool>()), 1..7);
    (any::<bool>(), lines, [0.05..0.45f64, 0.55..0.95f64], any::<bool>(), limiters, trains).prop_map(
        |(is_dc, lines, forks, has_loop, limiters, trains)| Sketch { is_dc, lines, forks, has_loop, limiters, trains },
    )
}

fn wire() -> Conductor {
    Conductor::with_internal_impedance(0.01, 0.05 / KM)
}

fn rail() -> Conductor {
    Conductor::with_internal_impedance(0.1, 0.04 / KM)
}

impl Sketch {
    fn frequency(&self) -> f64 {
        if self.is_dc { 0.0 } else { 50.0 }
    }

    fn length(&self, line: usize) -> f64 {
        self.lines[line].0 * if self.is_dc { KM } else { 2.0 * KM }
    }

    /// Each junction's position on the main line, its branch, and its position on that.
    fn junctions(&self) -> Vec<(f64, usize, f64)> {
        let last = self.lines.len() - 1;
        let forks = (1..=last).map(|line| (self.forks[line - 1] * self.length(0), line, 0.0));
        forks.chain(self.has_loop.then(|| (self.length(0), last, self.length(last)))).collect()
    }

    fn place(&self, line: usize, share: f64, part: Part) -> Placed {
        let line = line % self.lines.len();
        Placed { line: LINES[line].0, track: LINES[line].1, position: share * self.length(line), part }
    }

    /// The railway, and its trains, limiters and substations. Each is named by its index.
    fn build(&self) -> (Railway, Vec<Placed>) {
        let (emf, power) = if self.is_dc { (1550.0, 2e6) } else { (27e3, 12e6) };
        let train = |&(line, share, load, lag, is_limited): &(usize, f64, f64, f64, bool)| {
            let limit =
                if load < 0.0 { Some((1.04 * emf, 1.11 * emf)) } else { is_limited.then_some((0.9 * emf, 0.7 * emf)) };
            self.place(line, share, Part::Train(power * load * complex(1.0, if self.is_dc { 0.0 } else { lag }), limit))
        };
        let mut parts: Vec<Placed> = self.trains.iter().map(train).collect();
        parts.extend(
            self.limiters
                .iter()
                .map(|&(line, share, threshold)| self.place(line, share, Part::Limiter(threshold, 0.2))),
        );
        let fed = if self.is_dc { 0..self.lines.len() } else { 0..0 };
        parts.extend(
            fed.map(|line| self.place(line, 0.4 * line as f64, Part::Rectifier(emf * self.lines[line].2, 0.05))),
        );
        let line = |line: usize| {
            let track = Track::new(LINES[line].1, 0.0, &Rail::round(&rail()), 1.5, self.lines[line].1);
            Railway::builder(&earth(), self.frequency(), 0.0, self.length(line)).track(track.wire(
                Role::Contact,
                &wire(),
                0.0,
                5.5,
            ))
        };
        let mut railway = (1..self.lines.len()).fold(line(0), |railway, k| railway.line(LINES[k].0, line(k)));
        for (fork, line, position) in self.junctions() {
            railway = railway.junction(Junction::new("main", fork, LINES[line].1, position));
        }
        for (name, &Placed { track, position, part, .. }) in (0..).map(|k: u32| k.to_string()).zip(&parts) {
            railway = match part {
                Part::Train(..) => railway,
                Part::Limiter(threshold, r) => {
                    railway.voltage_limiter(VoltageLimiter::new(&name, position, threshold, r).on_track(track))
                }
                Part::Rectifier(emf, r) => {
                    railway.substation(Substation::rectifier(&name, position, emf, r).on_track(track))
                }
            };
        }
        if !self.is_dc {
            railway = railway.substation(Substation::new("feed", 0.0, emf, complex(0.2, 3.0)));
        }
        (railway.build().unwrap(), parts)
    }

    /// Each conductor's voltage and its current towards higher positions, or zeros off the line.
    fn read(&self, state: &State, line: usize, position: f64) -> [[Complex64; 3]; 2] {
        let terminals =
            CONDUCTORS.map(|name| Terminal::at(&format!("{} {name}", LINES[line].1), position).on(LINES[line].0));
        let solution = state.solution().unwrap();
        [
            terminals.each_ref().map(|at| solution.voltage(at).unwrap_or_default()),
            terminals.each_ref().map(|at| solution.current(at).unwrap_or_default()),
        ]
    }

    /// What leaves the contact wire and the rails at a place.
    fn outflows(&self, state: &State, line: usize, position: f64) -> [Complex64; 2] {
        let [before, after] = [-3e-6, 3e-6].map(|shift| self.read(state, line, position + shift)[1]);
        [before[0] - after[0], before[1] + before[2] - after[1] - after[2]]
    }

    /// The heat in a line's conductors and earth, by Gauss's rule between its loads and junctions, W.
    fn heat(&self, state: &State, line: usize, parts: &[Placed]) -> f64 {
        let rail = rail().leakage(self.lines[line].1 / 2.0);
        let section = CrossSection::builder(&earth()).conductor("wire", &wire(), 0.0, 5.5);
        let section =
            section.conductor("left", &rail, -0.75, 0.1).conductor("right", &rail, 0.75, 0.1).build().unwrap();
        let constants = section.constants(self.frequency()).unwrap();
        let density = |position: f64| -> f64 {
            let ([v, i], z, y) =
                (self.read(state, line, position), constants.series_impedance(), constants.shunt_admittance());
            (0..9)
                .map(|k| (k / 3, k % 3))
                .map(|(a, b)| (i[a].conj() * z[(a, b)] * i[b] + v[a].conj() * y[(a, b)] * v[b]).re)
                .sum()
        };
        let mut bounds: Vec<f64> = (0..=16).map(|k| self.length(line) * f64::from(k) / 16.0).collect();
        bounds.extend(parts.iter().filter(|placed| placed.line == LINES[line].0).map(|placed| placed.position));
        bounds.extend(self.junctions().iter().filter(|_| line == 0).map(|junction| junction.0));
        bounds.sort_by(f64::total_cmp);
        let rule = [(-0.6f64.sqrt(), 5.0), (0.0, 8.0), (0.6f64.sqrt(), 5.0)];
        let gauss = |ends: &[f64]| -> f64 {
            let (middle, half) = (0.5 * (ends[0] + ends[1]), 0.5 * (ends[1] - ends[0]));
            rule.iter().map(|(node, weight)| half * weight / 9.0 * density(middle + half * node)).sum()
        };
        bounds.windows(2).map(gauss).sum()
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_network_keeps_kirchhoffs_laws_and_the_balance_of_power_in_the_state_of_the_slow_flow(sketch in sketches()) {
        let (railway, parts) = sketch.build();
        let (snapshot, slow) = (slow::snapshot(&parts), slow::voltages(&railway, &parts));
        let state = match railway.solve(&snapshot) {
            Ok(state) => state,
            Err(error) => {
                prop_assert!(slow.is_none() && error.kind() == ErrorKind::Infeasible && error.to_string().contains('%'), "{}", error);
                return Ok(());
            }
        };
        let mut heat: f64 = (0..sketch.lines.len()).map(|line| sketch.heat(&state, line, &parts)).sum();
        heat += state.loading("feed").map_or(0.0, |feed| 0.2 * feed.current().norm_sqr());
        for (k, placed) in parts.iter().enumerate() {
            let loading = state.loading(&k.to_string()).unwrap();
            let (u, i) = (loading.voltage(), loading.current());
            slow.iter().for_each(|slow| assert_within(u, slow[k], 1e-2));
            let (law, outflows, own_heat) = match placed.part {
                Part::Train(..) => (placed.part.current(u), [i, -i], 0.0),
                Part::Rectifier(emf, r) => (((emf - u.re) / r).max(0.0).into(), [-i, i], r * i.norm_sqr()),
                Part::Limiter(..) => (placed.part.current(u), [Complex64::ZERO, i], u.norm() * i.norm()),
            };
            assert_within(i, law, 1e-5);
            let line = LINES.iter().position(|line| line.0 == placed.line).unwrap();
            sketch.outflows(&state, line, placed.position).into_iter().zip(outflows).for_each(|(a, b)| assert_within(a, b, 1e-4));
            heat += own_heat;
        }
        assert_within(state.losses().unwrap(), heat, 1e-5 * heat + 0.01);
        for (fork, line, position) in sketch.junctions() {
            let [main, branch] = [(0, fork), (line, position)].map(|(line, position)| (sketch.read(&state, line, position)[0], sketch.outflows(&state, line, position)));
            (0..3).for_each(|k| assert_within(main.0[k], branch.0[k], 1e-7));
            (0..2).for_each(|k| assert_within(main.1[k], -branch.1[k], 1e-4));
        }

        // A run, which has a table of transfer impedances, finds the same.
        let positions = [0.0, 0.3 * sketch.length(1), sketch.length(1)];
        let envelope = railway.envelope(40, |k| if k == 39 { snapshot.clone() } else { Snapshot::new() }, &positions, &Run::new()).unwrap();
        let idle = railway.solve(&Snapshot::new()).unwrap();
        let most = |read: &dyn Fn(&State) -> f64| read(&state).max(read(&idle));
        assert_within(envelope.highest_rail_potential().unwrap().value(), most(&|state| state.highest_rail_potential().unwrap().value()), 1e-5);
        assert_within(40.0 * envelope.mean_losses().unwrap(), state.losses().unwrap() + 39.0 * idle.losses().unwrap(), 1.0);
        for (k, &x) in positions.iter().enumerate() {
            assert_within(envelope.rail_potentials("north").unwrap()[k], most(&|state| state.rail_potential("north", x).unwrap().norm()), 1e-5);
            assert_within(envelope.earth_currents_on("north").unwrap()[k], most(&|state| state.earth_current_on("north", x).unwrap().norm()), 1e-5);
        }
    }
}
