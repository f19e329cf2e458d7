//! A plan after its full solve.

use super::plan::{Choices, ELECTRODE, Plan};
use super::site::OBJECT;
use crate::grounding::grid::geometry::{Area, Point};
use crate::grounding::grid::reading::{GridSolution, STEP, StepVoltage, TouchVoltage};
use crate::grounding::grid::study::Grid;
use crate::limits::{Limit, Margin};
use crate::{Caveat, CaveatKind, Result, Run};
use std::fmt::{self, Display};

/// A design that passes by less than this many times the accuracy must pass on a finer mesh too, since a search
/// that ends at the limit would otherwise favour the plans whose error is on the unsafe side.
const NARROW: f64 = 2.0;
/// The accuracy of that mesh, as a share of the caller's.
const FINER: f64 = 1.0 / 3.0;

/// The current into the soil in A, and the touch and step limits.
#[derive(Clone, Copy)]
pub(super) struct Duty<'a> {
    pub current: f64,
    pub limits: [&'a Limit; 2],
}

/// The grid that was found for a [`GridSite`](super::GridSite), with its full solution. It prints as a short report.
#[derive(Clone, Debug)]
pub struct GridDesign {
    conductors: Vec<[[f64; 2]; 2]>,
    rods: Vec<[f64; 2]>,
    length: f64,
    cost: f64,
    grid: Grid,
    solution: GridSolution,
    touch: TouchVoltage,
    step: StepVoltage,
    margins: [Margin; 2],
    /// The share of each limit that is used, on the finer mesh too where there was one.
    pub(super) used: [f64; 2],
    pub(super) caveats: Vec<Caveat>,
}

impl GridDesign {
    pub(super) fn new(choices: &Choices, plan: &Plan, duty: Duty, run: &Run) -> Result<Self> {
        let accuracy = choices.site.accuracy;
        let mut design = Self::solve(choices, plan, duty, accuracy, run)?;
        if design.passes() && accuracy * FINER >= 1e-4 && design.used.iter().any(|used| *used > 1.0 - NARROW * accuracy)
        {
            let finer = Self::solve(choices, plan, duty, accuracy * FINER, run)?;
            design.used = [0, 1].map(|k| design.used[k].max(finer.used[k]));
            let doubt =
                |margin: &Margin| Caveat::new(CaveatKind::Accuracy, OBJECT, format!("on a finer mesh {margin}"));
            design.caveats.extend(finer.margins.iter().filter(|margin| !margin.passes()).map(doubt));
        }
        Ok(design)
    }

    fn solve(choices: &Choices, plan: &Plan, duty: Duty, accuracy: f64, run: &Run) -> Result<Self> {
        let (site, grid) = (choices.site, choices.builder(plan).accuracy(accuracy).build(run)?);
        let solution = match site.feed {
            Some((_, frequency)) => grid.solve(frequency, duty.current, run)?,
            None => grid.equipotential(duty.current)?,
        };
        // The potential falls ever more gently from about a depth beyond the outline.
        let (bounds, beyond) = (choices.outline.area.bounds(), 2.0 * (STEP - site.height));
        let [low, high] = [(bounds.low, -beyond), (bounds.high, beyond)].map(|([x, y, _], by)| [x + by, y + by]);
        let touch = solution.worst_touch(ELECTRODE, choices.touch_area(), run)?;
        let step = solution.worst_step(&Area::rectangle(low, high)?, run)?;
        let margins = [duty.limits[0].margin(touch.voltage())?, duty.limits[1].margin(step.voltage())?];
        let place = |[x, y, _]: Point| [x, y];
        Ok(Self {
            conductors: choices.conductors(plan).map(|conductor| conductor.ends().map(place)).collect(),
            rods: choices.rods(plan).map(place).collect(),
            length: choices.conductors(plan).map(|conductor| conductor.length).sum(),
            cost: choices.cost(plan),
            used: margins.each_ref().map(Margin::utilisation),
            caveats: solution.caveats().to_vec(),
            grid,
            solution,
            touch,
            step,
            margins,
        })
    }

    /// Whether it keeps both limits. If not, it is the closest that was found, and the margins tell which stops it.
    pub fn passes(&self) -> bool {
        self.margins.iter().all(Margin::passes)
    }

    /// The cost of its conductor and its rods.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// The `[x, y]` ends of each straight conductor to lay, m: the outline's edges, and then those across it.
    pub fn conductors(&self) -> &[[[f64; 2]; 2]] {
        &self.conductors
    }

    /// Their whole length, m. It leaves out the rods.
    pub fn conductor_length(&self) -> f64 {
        self.length
    }

    /// The `[x, y]` place of each rod to drive, m.
    pub fn rods(&self) -> &[[f64; 2]] {
        &self.rods
    }

    /// The grid, whose one electrode is named `grid`. It numbers the conductors as listed here, and then the rods.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The grid's state for the design's current.
    pub fn solution(&self) -> &GridSolution {
        &self.solution
    }

    /// The highest touch voltage in the touch area, and its place.
    pub fn touch(&self) -> TouchVoltage {
        self.touch
    }

    /// The highest step voltage over the grid or around it, and its place.
    pub fn step(&self) -> StepVoltage {
        self.step
    }

    /// The touch voltage beside its limit.
    pub fn touch_margin(&self) -> &Margin {
        &self.margins[0]
    }

    /// The step voltage beside its limit.
    pub fn step_margin(&self) -> &Margin {
        &self.margins[1]
    }

    /// Why the result may be off, or that it fails a limit. An ordinary one has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// Each margin, and a line that tells it with its place.
    pub(super) fn verdicts(&self) -> impl Iterator<Item = (&Margin, String)> {
        let places = [("touch", self.touch.place()), ("step", self.step.feet()[0])];
        self.margins
            .iter()
            .zip(places)
            .map(|(margin, (name, [x, y]))| (margin, format!("{name} at ({x:.2}, {y:.2}): {margin}")))
    }
}

impl Display for GridDesign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { length, conductors, rods, cost, .. } = self;
        write!(f, "{length:.1} m in {} conductors, and {} rods, at a cost of {cost:.2}", conductors.len(), rods.len())?;
        self.verdicts().try_for_each(|(_, verdict)| write!(f, "\n{verdict}"))
    }
}
