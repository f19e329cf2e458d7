//! Questions about the line itself: its impedance, its fault levels and its reduction factors.

use crate::circuit::SAME_PLACE;
use crate::circuit::flow::Law;
use crate::circuit::transfer::{Network, Table};
use crate::numeric::{dense, roots};
use crate::railway::assembly::Railway;
use crate::railway::description::{Fault, Role, Snapshot, Supply};
use crate::railway::solving::{Case, finite};
use crate::{Complex64, Error, ErrorKind, Result, Run, check, memory};

const MAX_POINTS: usize = 10_000_000;

impl Railway {
    fn impedance_on(&self, network: &Network, table: Option<&Table>, track: &str, position: f64) -> Result<Complex64> {
        let (mut case, mut probe) = (Case::default(), Fault::to_rail(track, track, position, 0.0).0);
        probe.site.kind = "impedance of track";
        case.add_load(self.plan(), &probe, Law::Current(-Complex64::ONE))?;
        Ok(case.flow(self.plan(), network, table, false)?.voltages[0])
    }

    /// The impedance in ohm that a train sees at each position in m, with that of the substations.
    ///
    /// It is the impedance of [`Railway::circuit`], for small currents. [`Railway::fault_currents`]
    /// takes in saturation.
    ///
    /// # Errors
    /// If the track is unknown or has no contact wire, a position is off the route, or the run is cancelled.
    pub fn loop_impedances(&self, track: &str, positions: &[f64], run: &Run) -> Result<Vec<Complex64>> {
        let table = self.table(check::count("loop impedance", "positions", positions.len(), MAX_POINTS)?, run)?;
        run.map(positions.len(), |index| self.impedance_on(&self.0.bare, table, track, positions[index]))
    }

    /// The current in A of a fault that is moved to each position in m, on an otherwise empty line.
    ///
    /// # Errors
    /// The first error of [`Railway::solve`], or if the run is cancelled.
    pub fn fault_currents(&self, fault: &Fault, positions: &[f64], run: &Run) -> Result<Vec<Complex64>> {
        let table = self.table(check::count(&fault.0.site, "positions", positions.len(), MAX_POINTS)?, run)?;
        run.map(positions.len(), |index| {
            Ok(self.solve_with(&fault.at(positions[index]).into(), table)?.flow.currents[0])
        })
    }

    /// The impedance in ohm that a train at one position in m sees at each frequency in Hz.
    ///
    /// # Errors
    /// As for [`Railway::loop_impedances`], and if a frequency is outside 0 to 10 MHz.
    pub fn impedance_sweep(
        &self,
        track: &str,
        position: f64,
        frequencies: &[f64],
        run: &Run,
    ) -> Result<Vec<Complex64>> {
        check::count("impedance sweep", "frequencies", frequencies.len(), MAX_POINTS)?;
        run.map(frequencies.len(), |index| {
            self.impedance_on(&self.quiet_network(frequencies[index])?, None, track, position)
        })
    }

    /// The `(frequency, impedance)` of each peak of that impedance, where a train's harmonic is amplified.
    ///
    /// Each peak that shows among the frequencies is refined, so they must lie closer than the peaks do.
    ///
    /// # Errors
    /// As for [`Railway::impedance_sweep`], and unless there are three different frequencies.
    pub fn resonances(
        &self,
        track: &str,
        position: f64,
        frequencies: &[f64],
        run: &Run,
    ) -> Result<Vec<(f64, Complex64)>> {
        check::count("resonances", "frequencies", frequencies.len(), MAX_POINTS)?;
        memory::room::<f64>("resonances", frequencies.len())?;
        let mut frequencies = frequencies.to_vec();
        frequencies.sort_unstable_by(f64::total_cmp);
        frequencies.dedup();
        check::require(
            "resonances",
            "the number of frequencies",
            frequencies.len() as f64,
            frequencies.len() > 2,
            "at least 3",
        )?;
        let sizes: Vec<f64> =
            self.impedance_sweep(track, position, &frequencies, run)?.into_iter().map(|z| z.norm()).collect();
        let at = |frequency: f64| self.impedance_on(&self.quiet_network(frequency)?, None, track, position);
        let refine = |k: usize| {
            run.report(sizes.len(), sizes.len())?;
            let peak =
                roots::peak(|f| Ok(at(f)?.norm()), frequencies[k - 1], frequencies[k + 1], 1e-7 * frequencies[k])?;
            let frequency = if peak.1 >= sizes[k] { peak.0 } else { frequencies[k] };
            Ok((frequency, at(frequency)?))
        };
        let is_peak = |&k: &usize| {
            sizes[k] > sizes[k - 1]
                && sizes[k] >= sizes[k + 1]
                && sizes[k] > sizes[k - 1].min(sizes[k + 1]) * (1.0 + 1e-12)
        };
        (1..sizes.len() - 1).filter(is_peak).map(refine).collect()
    }

    /// The rail factor k: the share of the current in one track's catenary that returns in the earth,
    /// far from any load. The rails, return wires and earth wires of all tracks carry the rest.
    /// It is that of the cross-section where the track's contact wire begins.
    ///
    /// A rail with a measured table takes its impedance at `rail_current` in A.
    ///
    /// # Errors
    /// If the track is unknown or has no contact wire, or the current is negative.
    pub fn rail_factor(&self, track: &str, rail_current: f64) -> Result<Complex64> {
        let (plan, track) = (self.plan(), self.plan().track(track)?);
        let contact = &plan.corridor.members[plan.require_wires("rail factor", track, Role::Contact)?.start];
        let (line, position) = (contact.route, contact.extent.0 + 100.0 * SAME_PLACE);
        check::non_negative("rail factor", "the rail current", rail_current)?;
        let cross_section = plan.cross_section((line, position), |_| rail_current, false)?;
        let constants = cross_section.constants(self.frequency())?;
        let rows = |conductors: Vec<usize>| -> Vec<usize> {
            conductors.iter().filter_map(|&k| cross_section.find(&plan.corridor.members[k].name)).collect()
        };
        let catenary = rows(plan.gather(track..track + 1, Role::CATENARY));
        let conductors = [catenary.clone(), rows(plan.gather(plan.tracks_on(line), Role::RETURN))].concat();
        let perfect = || {
            Error::new(ErrorKind::Singular, "rail factor: perfect conductors share their current in no definite way")
        };
        let admittance = dense::inverse(&constants.z.select(&conductors, &conductors)).ok_or_else(perfect)?;
        let drive: Vec<Complex64> =
            conductors.iter().map(|conductor| f64::from(catenary.contains(conductor)).into()).collect();
        let currents = dense::apply(&admittance, &drive);
        finite(currents.iter().sum::<Complex64>() / currents[..catenary.len()].iter().sum::<Complex64>())
    }

    /// The reduction factor k' between two positions in m on the first line: a snapshot's ampere-kilometres over
    /// those that it has with the boosters, autotransformers and negative feeders taken away.
    ///
    /// # Errors
    /// As for [`Railway::solve`] on either railway, and if direct feeding gives no ampere-kilometres there.
    pub fn reduction_factor(&self, snapshot: &Snapshot, from: f64, to: f64) -> Result<Complex64> {
        let reduced = self.solve(snapshot)?.ampere_kilometres(from, to)?;
        let mut direct = self.description()?;
        direct.boosters.clear();
        direct.autotransformers.iter_mut().for_each(|part| part.leakage = None);
        direct
            .substations
            .iter_mut()
            .filter(|part| part.supply == Supply::CentreTapped)
            .for_each(|part| part.supply = Supply::Single);
        for track in &mut direct.tracks {
            track.wires.retain(|wire| wire.0 != Role::NegativeFeeder);
            track.return_connections.clear();
        }
        let plain = direct.build().and_then(|direct| direct.solve(snapshot)?.ampere_kilometres(from, to));
        let factor = reduced / plain.map_err(|error| error.within("reduction factor: with direct feeding"))?;
        let none =
            || Error::new(ErrorKind::OutOfRange, "reduction factor: direct feeding gives no ampere-kilometres there");
        Some(factor).filter(|factor| factor.is_finite()).ok_or_else(none)
    }
}
