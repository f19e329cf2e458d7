//! The search for the cheapest grid, beside the enumeration of every layout of small sites.

use super::{built, layered, wire};
use earthline::Run;
use earthline::earth::Earth;
use earthline::grounding::{Area, Grid, GridBuilder, GridSite};
use earthline::limits::{Limit, Quantity};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

const HEIGHT: f64 = -0.5;
const ROD: f64 = 3.0;

/// A rectangle of whole steps, turned by any angle. It has rods at its corners on offer, or else lacks a corner.
struct Problem {
    earth: Earth,
    pitch: f64,
    steps: [usize; 2],
    /// The step along each axis at which the missing corner begins.
    notch: Option<[usize; 2]>,
    angle: f64,
    rod_cost: f64,
}

/// A conductor between two places, or a rod at one, in steps.
enum Item {
    Line([[usize; 2]; 2]),
    Rod([usize; 2]),
}

impl Problem {
    fn draw(random: &mut TestRng, most_steps: usize) -> Self {
        let steps = [0; 2].map(|_| random.random_range(3..=most_steps));
        let below = 100.0 * 10f64.powf(random.random_range(-1.0..1.0));
        Self {
            earth: layered(
                &[100.0, if random.random_bool(0.4) { 100.0 } else { below }],
                &[random.random_range(1.0..3.0)],
            ),
            pitch: random.random_range(2.0..5.0),
            steps,
            notch: random.random_bool(0.4).then(|| steps.map(|steps| random.random_range(1..steps))),
            angle: random.random_range(0.0..6.3),
            rod_cost: random.random_range(2.0..12.0),
        }
    }

    fn place(&self, steps: [usize; 2]) -> [f64; 2] {
        let ([x, y], (sin, cos)) = (steps.map(|k| k as f64 * self.pitch), self.angle.sin_cos());
        [x * cos - y * sin, x * sin + y * cos]
    }

    fn corners(&self) -> Vec<[usize; 2]> {
        let [a, b] = self.steps;
        let far = self.notch.map_or(vec![[a, b]], |[p, q]| vec![[a, q], [p, q], [p, b]]);
        [vec![[0, 0], [a, 0]], far, vec![[0, b]]].concat()
    }

    fn area(&self) -> Area {
        Area::polygon(&self.corners().into_iter().map(|corner| self.place(corner)).collect::<Vec<_>>()).unwrap()
    }

    fn edges(&self) -> Vec<Item> {
        let corners = self.corners();
        (0..corners.len()).map(|k| Item::Line([corners[k], corners[(k + 1) % corners.len()]])).collect()
    }

    fn offers(&self) -> Vec<Item> {
        let ([a, b], [p, q]) = (self.steps, self.notch.unwrap_or(self.steps));
        let across = (1..a).map(|i| Item::Line([[i, 0], [i, if i < p { b } else { q }]]));
        let along = (1..b).map(|j| Item::Line([[0, j], [if j < q { a } else { p }, j]]));
        across.chain(along).chain(self.corners().into_iter().filter(|_| self.notch.is_none()).map(Item::Rod)).collect()
    }

    fn cost(&self, item: &Item) -> f64 {
        match item {
            Item::Line([from, to]) => (from[0].abs_diff(to[0]) + from[1].abs_diff(to[1])) as f64 * self.pitch,
            Item::Rod(_) => self.rod_cost,
        }
    }

    fn grid(&self, items: &[&Item]) -> GridBuilder {
        let buried = |steps: [usize; 2]| [self.place(steps)[0], self.place(steps)[1], HEIGHT];
        let lay = |grid: GridBuilder, item: &Item| match *item {
            Item::Line([from, to]) => grid.conductor("grid", &wire(), buried(from), buried(to)),
            Item::Rod(at) => grid.rod("grid", &wire(), buried(at), ROD),
        };
        self.edges().iter().chain(items.iter().copied()).fold(Grid::builder(&self.earth), lay).feed(buried([0, 0]))
    }

    /// The worst touch and step voltage for 1 A, by a full solve.
    fn voltages(&self, items: &[&Item], accuracy: f64) -> [f64; 2] {
        let (state, run) = (built(self.grid(items).accuracy(accuracy)).equipotential(1.0).unwrap(), Run::new());
        let reach = self.pitch * (self.steps[0] as f64).hypot(self.steps[1] as f64) + 3.0;
        let around = Area::rectangle([-reach; 2], [reach; 2]).unwrap();
        [
            state.worst_touch("grid", &self.area(), &run).unwrap().voltage(),
            state.worst_step(&around, &run).unwrap().voltage(),
        ]
    }

    /// Whether a full solve is over the touch limit at one of a few places, which spares the search for the worst.
    fn fails_clearly(&self, items: &[&Item], limit: f64) -> bool {
        let state = built(self.grid(items)).equipotential(1.0).unwrap();
        let ([a, b], [p, q]) = (self.steps, self.notch.unwrap_or(self.steps));
        let halves = (0..=2 * a).flat_map(|i| (0..=2 * b).map(move |j| [i, j]));
        let mut places = halves.filter(|&[i, j]| i <= 2 * p || j <= 2 * q).map(|at| self.place(at).map(|x| 0.5 * x));
        places.any(|place| state.touch_voltage("grid", place).unwrap() > limit)
    }

    /// The cost of the design over the least of any layout that passes.
    fn excess(&self, random: &mut TestRng) -> f64 {
        let offers = self.offers();
        let chosen = |bits: usize| Vec::from_iter((0..offers.len()).filter(|k| bits >> k & 1 == 1).map(|k| &offers[k]));
        let cost = |bits: &usize| self.edges().iter().chain(chosen(*bits)).map(|item| self.cost(item)).sum::<f64>();
        let mut layouts: Vec<usize> = (0..1 << offers.len()).collect();
        // Limits that the fullest layout keeps and the barest does not. The one on steps decides now and then.
        let (barest, fullest) = (self.voltages(&[], 0.01), self.voltages(&chosen(layouts.len() - 1), 0.01));
        let shares = [random.random_range(0.05..0.8), random.random_range(0.1..3.0)];
        let limits = [0, 1].map(|k| 1.02 * fullest[k] * (barest[k] / fullest[k]).max(1.0).powf(shares[k]));

        let mut site = GridSite::new(&self.earth, &self.area(), &wire(), HEIGHT, 1.0).pitch(self.pitch);
        if self.notch.is_none() {
            site = site
                .rods(&wire(), ROD, self.rod_cost)
                .rod_spacing(self.pitch * self.steps[0].min(self.steps[1]) as f64);
        }
        let [touch, step] = limits.map(|limit| Limit::new("drawn", Quantity::Voltage, limit).unwrap());
        let design = site.cheapest(1.0, &touch, &step, &Run::new()).unwrap();
        assert!(design.passes(), "{design}");

        layouts.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
        let passes = |bits: &usize| {
            let items = chosen(*bits);
            let keeps =
                |accuracy: f64| self.voltages(&items, accuracy).iter().zip(limits).all(|(v, limit)| *v <= limit);
            // A layout that passes only by the error of its mesh does not pass, for the search or here.
            !self.fails_clearly(&items, limits[0]) && keeps(0.01) && keeps(0.01 / 3.0)
        };
        let best = layouts.into_iter().find(passes).unwrap();
        design.cost() / cost(&best)
    }
}

fn compare(problems: u8, most_steps: usize) {
    let excess = |seed: u8| {
        let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
        Problem::draw(&mut random, most_steps).excess(&mut random)
    };
    let ratios: Vec<f64> = (0..problems).map(excess).collect();
    let [cheaper, at_most] = [-1e-6, 1e-6].map(|slack| ratios.iter().filter(|ratio| **ratio <= 1.0 + slack).count());
    let worst = ratios.iter().copied().fold(0.0, f64::max);
    println!(
        "of {problems} designs {} are equal and {cheaper} cheaper; the worst costs {worst:.4} times",
        at_most - cheaper
    );
    assert!(worst <= 1.02, "{ratios:.4?}");
}

#[test]
fn small_designs_are_within_two_percent_of_the_optimum() {
    compare(4, 4);
}

#[test]
#[ignore = "it takes minutes, and gives the figures of docs/grid-design.md"]
fn many_designs_are_within_two_percent_of_the_optimum() {
    compare(58, 5);
}
