//! What an envelope keeps of its snapshots. Summaries merge to the same bits in any order.

use super::places::Places;
use crate::circuit::transfer::{Board, Gauges, Table};
use crate::numeric::sum::Sum;
use crate::railway::assembly::Railway;
use crate::railway::reading::{Extreme, Loading, Stray, no_rail_potential, seek_rail_potential};
use crate::railway::solving::{Core, State};
use crate::{Complex64, Result, Run, check, memory};
use std::sync::Arc;

/// A substation's or a transformer's highest current and power, and the sum of its squared currents.
#[derive(Clone, Debug)]
pub(in crate::railway) struct Part {
    pub current: f64,
    pub power: f64,
    pub squares: Sum,
    pub core: Core,
}

/// One snapshot, or several.
#[derive(Clone, Debug)]
pub(in crate::railway) struct Summary {
    /// The square of each value that the places have, and at DC each value itself.
    pub squares: Vec<f64>,
    pub values: Vec<f64>,
    pub rail_potential: Extreme,
    /// The lowest and the highest.
    pub pantograph: Option<[Extreme; 2]>,
    pub equipment: Vec<Part>,
    pub losses: Sum,
    pub highest_stray: f64,
    pub stray: Sum,
}

impl Summary {
    pub(in crate::railway) fn merge_into(self, kept: &mut Option<Self>) {
        let Some(kept) = kept else { return *kept = Some(self) };
        for (kept, own) in [(&mut kept.squares, &self.squares), (&mut kept.values, &self.values)] {
            kept.iter_mut().zip(own).for_each(|(kept, &own)| *kept = if own > *kept { own } else { *kept });
        }
        keep_extreme(&mut kept.rail_potential, self.rail_potential, 1.0);
        self.pantograph.into_iter().for_each(|other| widen(&mut kept.pantograph, other));
        for (kept, other) in kept.equipment.iter_mut().zip(&self.equipment) {
            (kept.current, kept.power) = (kept.current.max(other.current), kept.power.max(other.power));
            kept.squares.add(&other.squares);
            kept.core.raise(other.core);
        }
        kept.losses.add(&self.losses);
        kept.highest_stray = kept.highest_stray.max(self.highest_stray);
        kept.stray.add(&self.stray);
    }
}

/// Keeps the higher for a `sign` of 1, and the lower for -1. The earlier snapshot wins a tie.
fn keep_extreme(kept: &mut Extreme, other: Extreme, sign: f64) {
    if (sign * other.value, kept.snapshot) > (sign * kept.value, other.snapshot) {
        *kept = other;
    }
}

fn widen(range: &mut Option<[Extreme; 2]>, [low, high]: [Extreme; 2]) {
    let Some([lowest, highest]) = range else { return *range = Some([low, high]) };
    keep_extreme(lowest, low, -1.0);
    keep_extreme(highest, high, 1.0);
}

/// The places of an envelope, ready to be read in many states.
pub(in crate::railway) struct Grid<'a> {
    pub railway: &'a Railway,
    pub places: Arc<Places>,
    gauges: Gauges,
}

impl<'a> Grid<'a> {
    /// The grid for so many states, and the table that speeds them up if there is one.
    pub(in crate::railway) fn new(
        railway: &'a Railway,
        positions: &[f64],
        states: usize,
        run: &Run,
    ) -> Result<(Self, Option<&'a Table>)> {
        let (places, table) = (Arc::new(Places::new(railway.plan(), positions)?), railway.table(states, run)?);
        memory::room::<f64>("envelope", places.boards.iter().map(|board| board.positions.len()).sum())?;
        let gauges = Gauges::new(&railway.0.bare, table.filter(|_| !railway.rails_vary()), places.boards.clone())?;
        Ok((Self { railway, places, gauges }, table))
    }

    /// A state's summary. Its rail potential is that of `kept`, if it has none higher.
    pub(in crate::railway) fn summary(
        &self,
        state: &State,
        snapshot: usize,
        kept: Option<&Summary>,
    ) -> Result<Summary> {
        self.observe(state, snapshot, kept).map(|observed| observed.0)
    }

    /// The same, and the loadings of the equipment.
    pub(in crate::railway) fn observe(
        &self,
        state: &State,
        snapshot: usize,
        kept: Option<&Summary>,
    ) -> Result<(Summary, Vec<Loading>)> {
        let (plan, field, is_dc) = (state.plan(), state.passing_field()?, state.frequency() == 0.0);
        memory::room::<(Complex64, f64, f64)>("envelope", self.places.boards.last().map_or(0, Board::end))?;
        let mut rail_potential = kept.map_or_else(|| no_rail_potential(plan), |kept| kept.rail_potential.clone());
        let mut stray = is_dc.then(|| Stray::new(self.railway));
        let values = self.gauges.read(&field, if is_dc { 0.0 } else { rail_potential.value }, |segment| {
            stray.iter_mut().try_for_each(|stray| stray.add(segment))?;
            seek_rail_potential(plan, segment, &mut rail_potential)
        })?;
        let squares: Vec<f64> = values.iter().map(Complex64::norm_sqr).collect();
        if !squares.iter().fold(true, |finite, square| finite & square.is_finite()) {
            check::results("railway", [&f64::INFINITY.into()])?;
        }
        let mut pantograph = None;
        for (load, port) in state.case.loads.iter().filter(|load| load.0.site.kind == "train") {
            let (value, name) = (state.flow.voltages[*port].norm(), load.site.name.clone());
            let train = Extreme { value, name, position: load.site.position, snapshot };
            widen(&mut pantograph, [train.clone(), train]);
        }
        let loadings = (0..plan.installed.len())
            .map(|index| state.equipment_loading(&field, index))
            .collect::<Result<Vec<_>>>()?;
        let part = |loading: &Loading| Part {
            current: loading.current().norm(),
            power: loading.power().norm(),
            squares: Sum::of(loading.current().norm_sqr()),
            core: Core::default(),
        };
        let mut equipment: Vec<Part> = loadings.iter().map(part).collect();
        state.cores().for_each(|(index, core)| equipment[index].core = core);
        let stray = stray.map_or(Ok(0.0), |stray| stray.total(&field))?;
        let summary = Summary {
            squares,
            values: if is_dc { values.iter().map(|value| value.re).collect() } else { Vec::new() },
            rail_potential: Extreme { snapshot, ..rail_potential },
            pantograph,
            equipment,
            losses: Sum::of(state.losses_with(&field, &loadings)?),
            highest_stray: stray,
            stray: Sum::of(stray),
        };
        Ok((summary, loadings))
    }
}
