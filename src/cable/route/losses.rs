//! The losses along a route: of each sheath, of any other conductor, and in all.

use super::solution::{Piece, RouteSolution};
use crate::numeric::quadrature;
use crate::{Complex64, Error, Result, check, memory};
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

impl RouteSolution {
    /// The loss of the circulating current in each phase's sheaths over the whole route, W. As in cable rating, it is
    /// taken in the sheath's DC resistance and leaves out eddy currents. Phases that share a sheath share its loss equally.
    ///
    /// # Errors
    /// If a given impedance has no value at DC.
    pub fn sheath_losses(&self) -> Result<Vec<f64>> {
        self.resistive_losses(self.route.phases(), |piece, phase| {
            let sheath = piece.stretch.sheaths.get(phase)?;
            let sharing = piece.stretch.sheaths.iter().filter(|other| *other == sheath).count();
            Some((piece.line.find(sheath)?, 1.0 / sharing as f64))
        })
    }

    /// [`RouteSolution::sheath_losses`] of a route with three phases.
    ///
    /// # Errors
    /// As for that, and if it has another number of phases.
    pub fn circulating_losses(&self) -> Result<[f64; 3]> {
        let phases = self.route.phases();
        let refusal =
            |_| Error::invalid(format!("route: it has {phases} phases, not three; ask for its sheath losses"));
        self.sheath_losses()?.try_into().map_err(refusal)
    }

    /// The loss of one conductor's current in its DC resistance over the whole route, W: for armour, an earth continuity
    /// conductor or an earth wire. Eddy currents, skin effect and hysteresis, which are nearly all that the armour of a
    /// three-core cable loses under load, are only in [`RouteSolution::total_loss`].
    ///
    /// # Errors
    /// If no conductor of [`Route::circuit`](super::Route::circuit) has this name, or a given impedance has no value at DC.
    pub fn conductor_loss(&self, name: &str) -> Result<f64> {
        if self.pieces().all(|piece| piece.line.find(name).is_none()) {
            return Err(Error::invalid(format!("route: it has no conductor \"{name}\"")));
        }
        Ok(self.resistive_losses(1, |piece, _| Some((piece.line.find(name)?, 1.0)))?[0])
    }

    /// All the loss along the minor sections and spans, W: in metals with their eddy currents, in insulation and in the earth.
    ///
    /// # Errors
    /// If it overflows.
    pub fn total_loss(&self) -> Result<f64> {
        let mut power = Complex64::ZERO;
        for piece in self.pieces() {
            for (state, sign) in self.solution.along(piece.index).0.into_iter().zip([1.0, -1.0]) {
                power +=
                    sign * state.voltages.iter().zip(&state.currents).map(|(v, i)| v * i.conj()).sum::<Complex64>();
            }
        }
        check::results("route", [&power]).map(|()| power.re)
    }

    /// `count` sums of losses. `share` gives the row that adds to a sum in a piece, and how much of its loss does.
    fn resistive_losses(
        &self,
        count: usize,
        share: impl Fn(&Piece, usize) -> Option<(usize, f64)>,
    ) -> Result<Vec<f64>> {
        let (mut losses, mut known) = (vec![0.0; count], HashMap::new());
        for piece in self.pieces() {
            let shares: Vec<_> = (0..count).filter_map(|sum| Some((sum, share(&piece, sum)?))).collect();
            if shares.is_empty() {
                continue;
            }
            let resistances: &Vec<f64> = match known.entry(Arc::as_ptr(piece.line.model()).cast::<()>()) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    memory::room::<f64>("route", piece.line.size().pow(2) * 4)?;
                    let at_dc = piece.line.constants(0.0)?;
                    entry.insert((0..piece.line.size()).map(|row| at_dc.series_impedance()[(row, row)].re).collect())
                }
            };
            for (position, weight) in self.panels(&piece).flat_map(|[from, to]| quadrature::panel(from, to)) {
                let currents = self.solution.state_in(piece.index, position).currents;
                for &(sum, (row, share)) in &shares {
                    losses[sum] += share * weight * resistances[row] * currents[row].norm_sqr();
                }
            }
        }
        check::results("route", [&losses.iter().sum::<f64>().into()]).map(|()| losses)
    }
}
