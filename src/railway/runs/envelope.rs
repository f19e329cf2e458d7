//! The highest and mean results of a run.

use super::places::Places;
use super::summary::{Grid, Part, Summary};
use crate::circuit::transfer::Reading;
use crate::limits::{Limit, Margin};
use crate::railway::assembly::Railway;
use crate::railway::description::Role;
use crate::railway::reading::{Extreme, require_dc};
use crate::{Caveat, CaveatKind, Error, ErrorKind, Result, Run, memory};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// An envelope stops after this many failed snapshots.
const MAX_FAILURES: usize = 1_000_000;

/// The highest and mean results of a run, over the snapshots that were solved. Its values are sizes of phasors.
///
/// A profile has a value for each position, which is 0 where its track, wire or line does not run.
/// Every result is an error if no snapshot was solved, or if its name is unknown.
#[derive(Clone, Debug)]
pub struct Envelope {
    railway: Railway,
    places: Arc<Places>,
    summary: Option<Arc<Summary>>,
    solved: usize,
    failures: Vec<(usize, Error)>,
    caveats: Vec<Caveat>,
}

impl Envelope {
    /// Each thread keeps a summary of its own, so none waits for another.
    pub(in crate::railway) fn gather(
        grid: &Grid,
        count: usize,
        run: &Run,
        summary: impl Fn(usize, Option<&Summary>) -> Result<Summary> + Sync,
    ) -> Result<Self> {
        let failed = AtomicUsize::new(0);
        let step = |(kept, failures): &mut (Option<Summary>, Vec<(usize, Error)>), index: usize| {
            match summary(index, kept.as_ref()) {
                Ok(next) => next.merge_into(kept),
                Err(error) if error.is_out_of_memory() => return Err(error),
                Err(error) if failed.fetch_add(1, Relaxed) < MAX_FAILURES => {
                    memory::room::<u8>("envelope", 2 * error.to_string().len())?;
                    memory::grow("envelope", failures, 1)?;
                    failures.push((index, error));
                }
                Err(error) => {
                    return Err(error.within(format_args!("run: over {MAX_FAILURES} snapshots failed, such as")));
                }
            }
            Ok(())
        };
        let (mut summary, mut failures) = (None, Vec::new());
        for (kept, own) in run.fold(count, Default::default, step)? {
            kept.into_iter().for_each(|kept| kept.merge_into(&mut summary));
            memory::grow("envelope", &mut failures, own.len())?;
            failures.extend(own);
        }
        failures.sort_unstable_by_key(|failure| failure.0);
        Ok(Self::new(grid, summary, count, failures))
    }

    pub(in crate::railway) fn new(
        grid: &Grid,
        summary: Option<Summary>,
        count: usize,
        failures: Vec<(usize, Error)>,
    ) -> Self {
        let (railway, places) = (grid.railway.clone(), grid.places.clone());
        let cores = summary.iter().flat_map(|summary| &summary.equipment).map(|part| part.core).enumerate();
        let mut caveats = [railway.caveats().to_vec(), railway.saturation_caveats(cores)].concat();
        caveats.extend(failures.first().map(|(index, error)| {
            let failed = failures.len();
            let text = format!(
                "{failed} of {count} snapshots failed and are left out, though one may be the worst; the first is snapshot {index} ({error})"
            );
            Caveat::new(CaveatKind::Undetermined, "envelope", text)
        }));
        Self { railway, places, summary: summary.map(Arc::new), solved: count - failures.len(), failures, caveats }
    }

    fn summary(&self) -> Result<&Summary> {
        self.summary.as_deref().ok_or_else(|| Error::new(ErrorKind::Infeasible, "envelope: no snapshot was solved"))
    }

    fn profile(&self, values: &[f64], line: usize, reading: &Reading) -> Result<Vec<f64>> {
        memory::room::<f64>("envelope", self.positions().len())?;
        let index = |&position: &f64| self.places.index(self.railway.plan(), line, reading, position);
        Ok(self.positions().iter().map(|position| index(position).map_or(0.0, |index| values[index])).collect())
    }

    fn sizes(&self, line: usize, reading: &Reading) -> Result<Vec<f64>> {
        Ok(self.profile(&self.summary()?.squares, line, reading)?.into_iter().map(f64::sqrt).collect())
    }

    /// The line of a track, and its conductors in a role.
    fn wires(&self, track: &str, role: Role) -> Result<(usize, Range<usize>)> {
        let (plan, track) = (self.railway.plan(), self.railway.plan().track(track)?);
        Ok((plan.line_of(track), plan.require_wires("envelope", track, role)?))
    }

    fn equipment(&self, name: &str) -> Result<&Part> {
        Ok(&self.summary()?.equipment[self.railway.plan().find_equipment(name)?])
    }

    /// The positions of the profiles, m.
    pub fn positions(&self) -> &[f64] {
        &self.places.positions
    }

    /// The number of snapshots that were solved.
    pub fn solved(&self) -> usize {
        self.solved
    }

    /// The index and the error of each snapshot that failed, in order.
    pub fn failures(&self) -> &[(usize, Error)] {
        &self.failures
    }

    /// The [caveats](crate::railway::State::caveats) of its states, each told once, and that snapshots failed.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// The highest [`State::rail_potential`](crate::railway::State::rail_potential) of a track at each position, V.
    pub fn rail_potentials(&self, track: &str) -> Result<Vec<f64>> {
        let (line, rails) = self.wires(track, Role::Rail)?;
        self.sizes(line, &Reading::MeanVoltage(rails))
    }

    /// The highest [`State::current`](crate::railway::State::current) of a track's conductors in one role at each position, A.
    pub fn currents(&self, track: &str, role: Role) -> Result<Vec<f64>> {
        let (line, wires) = self.wires(track, role)?;
        self.sizes(line, &Reading::TotalCurrent(wires))
    }

    /// The highest [`State::earth_current`](crate::railway::State::earth_current) at each position, A.
    pub fn earth_currents(&self) -> Result<Vec<f64>> {
        self.earth_currents_on("")
    }

    /// The same under the line of this name. The first line is `""`.
    pub fn earth_currents_on(&self, line: &str) -> Result<Vec<f64>> {
        let (plan, line) = (self.railway.plan(), self.railway.plan().line(line)?);
        self.sizes(line, &Reading::TotalCurrent(plan.corridor.routes[line].members.clone()))
    }

    /// On a DC railway, the highest [`State::stray_current_density`](crate::railway::State::stray_current_density) at each position in A/m, or 0 if none leaves there.
    pub fn stray_current_densities(&self, track: &str) -> Result<Vec<f64>> {
        let (plan, (line, rails)) = (self.railway.plan(), self.wires(track, Role::Rail)?);
        require_dc(self.railway.frequency())?;
        let (track, potentials) =
            (plan.track(track)?, self.profile(&self.summary()?.values, line, &Reading::MeanVoltage(rails))?);
        let density = |(potential, &position): (f64, &f64)| potential.max(0.0) * plan.leakage_beside(track, position);
        Ok(potentials.into_iter().zip(self.positions()).map(density).collect())
    }

    /// On a DC railway, the highest [`State::stray_current`](crate::railway::State::stray_current), A.
    pub fn highest_stray_current(&self) -> Result<f64> {
        require_dc(self.railway.frequency()).and_then(|()| Ok(self.summary()?.highest_stray))
    }

    /// On a DC railway, the mean [`State::stray_current`](crate::railway::State::stray_current), A.
    pub fn mean_stray_current(&self) -> Result<f64> {
        require_dc(self.railway.frequency()).and_then(|()| Ok(self.summary()?.stray.value() / self.solved as f64))
    }

    /// The largest potential of any one rail anywhere on the railway, between the positions too.
    pub fn highest_rail_potential(&self) -> Result<&Extreme> {
        Ok(&self.summary()?.rail_potential)
    }

    /// Sets the highest rail potential beside a limit.
    ///
    /// # Errors
    /// If the limit is not on a voltage, or a snapshot failed, since that one may have been the worst.
    pub fn rail_potential_margin(&self, limit: &Limit) -> Result<Margin> {
        match self.failures.first() {
            Some((index, error)) => Err(error.clone().within(format_args!("rail potential: snapshot {index} failed"))),
            None => self.highest_rail_potential()?.margin(limit),
        }
    }

    fn pantograph(&self) -> Result<&[Extreme; 2]> {
        self.summary()?.pantograph.as_ref().ok_or_else(|| Error::invalid("envelope: no solved snapshot has a train"))
    }

    /// The lowest voltage of any train. It is an error if there was none.
    pub fn lowest_pantograph_voltage(&self) -> Result<&Extreme> {
        Ok(&self.pantograph()?[0])
    }

    /// The highest voltage of any train. It is an error if there was none.
    pub fn highest_pantograph_voltage(&self) -> Result<&Extreme> {
        Ok(&self.pantograph()?[1])
    }

    /// The highest [`Loading::current`](crate::railway::Loading::current) of a substation or a transformer, A.
    pub fn highest_current(&self, name: &str) -> Result<f64> {
        Ok(self.equipment(name)?.current)
    }

    /// The root of the mean square of that current over the snapshots, A.
    pub fn rms_current(&self, name: &str) -> Result<f64> {
        Ok((self.equipment(name)?.squares.value() / self.solved as f64).sqrt())
    }

    /// The highest apparent power of a substation or a transformer, VA.
    pub fn highest_power(&self, name: &str) -> Result<f64> {
        Ok(self.equipment(name)?.power)
    }

    /// The mean of [`State::losses`](crate::railway::State::losses), W.
    pub fn mean_losses(&self) -> Result<f64> {
        Ok(self.summary()?.losses.value() / self.solved as f64)
    }
}
