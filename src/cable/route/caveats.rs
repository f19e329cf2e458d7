//! The reasons why a route's steady state may be off.

use super::solution::RouteSolution;
use super::wiring::earthing_node;
use crate::units::MU0;
use crate::{Caveat, CaveatKind, Complex64};
use std::f64::consts::E;

/// A doubt below this share of a result is not worth a caveat.
const WORTH: f64 = 0.05;
/// Carson's depth of the return current, in depths of penetration.
const RETURN_DEPTH: f64 = 1.309;
/// A current in the earth below this share of the largest in a conductor counts as none.
const NO_CURRENT: f64 = 0.01;

impl RouteSolution {
    /// Why the result may be off: a line's constants, or a route too short for the earth return of an endless line.
    /// An ordinary one has none.
    pub fn caveats(&self) -> &[Caveat] {
        self.caveats.get_or_init(|| self.solution.caveats().iter().cloned().chain(self.shortness()).collect())
    }

    /// An endless wire of radius r has the inductance mu0 / 2 pi ln(D / r) for a return depth D. One of a length l well
    /// below D has that of Neumann's integral, with 2 l / e in place of D.
    fn shortness(&self) -> Option<Caveat> {
        if self.runs_on || self.frequency == 0.0 {
            return None;
        }
        let (length, longest) = (self.route.length(), self.pieces().max_by(|a, b| a.length().total_cmp(&b.length()))?);
        let depth = longest.line.model().placement()?.earth.skin_depth(self.frequency).ok()?;
        if length >= depth {
            return None;
        }
        // The integral along the route of the current that returns in the earth, A m.
        let (mut moment, mut largest) = (Complex64::ZERO, 0.0);
        for piece in self.pieces() {
            let currents = self.solution.state_in(piece.index, 0.5 * (piece.ends[0] + piece.ends[1])).currents;
            moment += currents.iter().sum::<Complex64>() * piece.length();
            largest = currents.iter().map(|current| current.norm()).fold(largest, f64::max);
        }
        if moment.norm() <= NO_CURRENT * largest * length {
            return None;
        }
        let excess = self.frequency * MU0 * (E * RETURN_DEPTH * depth / (2.0 * length)).ln() * moment.norm();
        let z = &self.solution.constants_in(longest.index).z;
        let along = (0..z.rows()).map(|row| z[(row, row)].norm()).fold(f64::MAX, f64::min) * moment.norm();
        let rise = |index: usize| self.solution.voltage(&earthing_node(index)).ok();
        let between_ends = (rise(0)? - rise(self.route.positions().len() - 1)?).norm();
        let share = excess / (along + between_ends).max(self.sheath_peak().ok()?.voltage());
        (share > WORTH).then(|| {
            let text = format!(
                "its {length:.0} m are short against the earth's skin depth of {depth:.0} m, but have an endless line's earth return; what the current in the earth causes may be off by about {:.0} %",
                100.0 * share
            );
            Caveat::new(CaveatKind::Approximation, "route", text)
        })
    }
}
