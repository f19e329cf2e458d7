//! Where an envelope reads its profiles, and what it reads there.

use crate::circuit::SAME_PLACE;
use crate::circuit::terminal::Side;
use crate::circuit::transfer::{Board, Reading};
use crate::railway::assembly::Plan;
use crate::railway::description::{Role, check_place};
use crate::{Result, check, memory};
use std::ops::Range;

/// The limit on an envelope's positions times the tracks that are read at each.
const MAX_POINTS: usize = 1_000_000;
/// How far before its end a conductor is read, if that is inside its line, m.
const SHORT_OF_END: f64 = 10.0 * SAME_PLACE;

#[derive(Clone, Debug)]
pub(in crate::railway) struct Places {
    /// In the order that they were given.
    pub positions: Vec<f64>,
    /// One for each line.
    pub boards: Vec<Board>,
}

fn conductors(reading: &Reading) -> Range<usize> {
    let (Reading::MeanVoltage(conductors) | Reading::TotalCurrent(conductors)) = reading;
    conductors.clone()
}

/// Where a reading at a position is taken, if its conductors run there.
fn place(plan: &Plan, line: usize, reading: &Reading, position: f64) -> Option<f64> {
    let (side, (from, to)) =
        (plan.corridor.side_to_read(conductors(reading), position)?, plan.corridor.routes[line].extent);
    Some(if side == Side::Before && to - position > SAME_PLACE {
        position - SHORT_OF_END
    } else {
        position.clamp(from, to)
    })
}

impl Places {
    pub(in crate::railway) fn new(plan: &Plan, positions: &[f64]) -> Result<Self> {
        let is_on = |line: usize, position: f64| {
            let (from, to) = plan.corridor.routes[line].extent;
            from - position <= SAME_PLACE && position - to <= SAME_PLACE
        };
        check::count("envelope", "positions", positions.len(), MAX_POINTS)?;
        let points =
            |line: usize| plan.tracks_on(line).len().max(1) * positions.iter().filter(|&&x| is_on(line, x)).count();
        check::count("envelope", "positions on tracks", plan.lines().map(points).sum(), MAX_POINTS)?;
        memory::room::<[f64; 3]>("envelope", positions.len())?;
        let on_a_line = |&position: &f64| {
            let line = plan.lines().find(|&line| is_on(line, position)).unwrap_or(0);
            check_place("envelope", "a position", position, plan.corridor.routes[line].extent, true)
        };
        let (positions, mut boards) = (positions.iter().map(on_a_line).collect::<Result<Vec<_>>>()?, Vec::new());
        for line in plan.lines() {
            let (tracks, all) = (plan.tracks_on(line), plan.corridor.routes[line].members.clone());
            let mut readings = vec![Reading::TotalCurrent(all)];
            for track in tracks.clone() {
                readings.extend(Role::ALL.map(|role| Reading::TotalCurrent(plan.wires(track, &[role]))));
                readings.push(Reading::MeanVoltage(plan.wires(track, &[Role::Rail])));
            }
            readings.retain(|reading| !conductors(reading).is_empty());
            let mut own: Vec<f64> = Vec::new();
            for &position in positions.iter().filter(|&&position| is_on(line, position)) {
                for place in readings.iter().filter_map(|reading| place(plan, line, reading, position)) {
                    memory::grow("envelope", &mut own, 1)?;
                    own.extend((own.last() != Some(&place)).then_some(place));
                }
            }
            own.sort_unstable_by(f64::total_cmp);
            own.dedup();
            let (watched, first) = (plan.gather(tracks, &[Role::Rail]), boards.last().map_or(0, Board::end));
            boards.push(Board { positions: own, readings, watched, first });
        }
        Ok(Self { positions, boards })
    }

    /// The index among all values of a reading at one of the positions, if its conductors run there.
    pub(in crate::railway) fn index(
        &self,
        plan: &Plan,
        line: usize,
        reading: &Reading,
        position: f64,
    ) -> Option<usize> {
        let (board, place) = (&self.boards[line], place(plan, line, reading, position)?);
        let row = board.positions.partition_point(|&own| own < place);
        let column = board.readings.iter().position(|own| own == reading).filter(|_| row < board.positions.len())?;
        Some(board.first + row * board.readings.len() + column)
    }
}
