//! A checked route, and its terminals by phase and position.

use super::stretch::{Course, Stretch};
use super::wiring::at;
use crate::circuit::{Circuit, SAME_PLACE, Terminal};
use crate::{Error, Result, check};
use std::sync::Arc;

/// Circuits of cable with bonded sheaths, and any overhead line between them, from position 0 on.
///
/// The phases are numbered from 0, circuit after circuit. Unless [`RouteBuilder::circuit`](super::RouteBuilder::circuit)
/// marks them, they are the cables in the alphabetical order of their names. At a cross-bond the sheath of each phase
/// continues as that of the next in its circuit. All other conductors, such as armour, an earth continuity conductor or
/// an earth wire, are bonded to every earthing point.
#[derive(Clone, Debug)]
pub struct Route {
    pub(super) circuit: Circuit,
    pub(super) course: Arc<Course>,
}

impl Route {
    /// The route with its cores open at both ends, to add sources and loads to.
    ///
    /// A phase has one name all along, on towers too: that of its core in the first cable. A sheath has the name of the
    /// core inside it. It is cut at each joint unless the bonding is solid, so a connection there must say `before` or
    /// `after`. The earthing point at `positions()[k]` is the node `earth k`.
    pub fn circuit(&self) -> &Circuit {
        &self.circuit
    }

    /// The positions of the start, of each joint or tower, and of the end, m.
    pub fn positions(&self) -> &[f64] {
        &self.course.positions
    }

    /// The length, m.
    pub fn length(&self) -> f64 {
        self.course.length()
    }

    /// The number of phases in all circuits, which is that of the cores.
    pub fn phases(&self) -> usize {
        self.course.cores.len()
    }

    pub(super) fn check_phase(&self, phase: usize) -> Result<usize> {
        let phases = self.phases();
        check::require("route", "phase", phase as f64, phase < phases, format_args!("below {phases}")).map(|_| phase)
    }

    /// The conductor of a checked phase. Where circuits in parallel have merged, it is the one that they share.
    pub(super) fn core(&self, phase: usize, position: f64) -> Terminal {
        let is_there = self.near(position).any(|(stretch, _)| phase < stretch.phases);
        at(&self.course.cores[if is_there { phase } else { phase % self.course.circuits[0].len() }], position)
    }

    /// A phase's sheath just after a position, or just before it where the cable ends.
    pub(super) fn sheath(&self, phase: usize, position: f64) -> Result<Terminal> {
        self.check_phase(phase)?;
        // The sum of the lengths may round to just short of the end that the caller has in mind.
        check::between("route", "position", position, -SAME_PLACE, self.length() + SAME_PLACE, "m")?;
        let found = self.near(position).find_map(|(stretch, ends_here)| {
            let sheath = at(stretch.sheaths.get(phase)?, position);
            Some(if ends_here { sheath.before() } else { sheath.after() })
        });
        let place = check::Number(position);
        found.ok_or_else(|| Error::invalid(format!("route: phase {phase} has no cable at {place} m, and so no sheath")))
    }

    /// The stretch just after a position and the one just before, each with whether it ends there.
    fn near(&self, position: f64) -> impl Iterator<Item = (&Stretch, bool)> {
        [SAME_PLACE, -SAME_PLACE].into_iter().map(move |shift| {
            let stretch = self.course.stretch_at(position + shift);
            (stretch, self.course.positions[stretch.ends[1]] - position <= SAME_PLACE)
        })
    }
}
