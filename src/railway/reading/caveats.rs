//! The reasons why a railway's results may be off, each with its size.

use crate::check::rounded;
use crate::circuit::SAME_PLACE;
use crate::earth::Earth;
use crate::railway::assembly::{Plan, Railway};
use crate::railway::description::{Line, stretch_at};
use crate::railway::solving::{Core, State};
use crate::{Caveat, CaveatKind, Result};

/// A doubt below this share is not worth a caveat.
const WORTH: f64 = 0.05;

/// Each stretch has an endless line's constants. Its earth-return reactance goes as the logarithm of the skin depth over the
/// conductors' spread, which is about a metre.
fn short_stretches(plan: &Plan, frequency: f64) -> Result<Vec<Caveat>> {
    let (lines, mut caveats) = (&plan.description.lines, Vec::new());
    let (depth, length) = (|earth: &Earth| earth.skin_depth(frequency), |line: &Line| line.extent.1 - line.extent.0);
    let whole: f64 = lines.iter().map(length).sum();
    for (index, line) in lines.iter().enumerate() {
        let own = depth(&line.earth)?;
        let depths = line.earths.iter().map(|stretch| depth(&stretch.2)).collect::<Result<Vec<_>>>()?;
        let depth_at = |position: f64| stretch_at(&line.earths, position).map_or(own, |k| depths[k]);
        // A short stretch returns partly through its neighbours' earth.
        let short = line.earths.iter().zip(&depths).filter(|((from, to, _), depth)| to - from < **depth);
        let doubt = |(&(from, to, _), depth): (&(f64, f64, Earth), &f64)| {
            let [before, after] = [from - SAME_PLACE, to].map(|beside| (depth / depth_at(beside)).ln().abs());
            before.min(after) * (to - from) / length(line)
        };
        let is_alone = index == 0 && lines.iter().all(|line| line.endless == [false; 2]);
        let causes = [
            (
                f64::from(is_alone) * (own / whole).ln(),
                format!("it is shorter than the earth's skin depth of {} m", rounded(own)),
            ),
            (short.map(doubt).sum(), "its stretches of other earth are shorter than their skin depths".into()),
        ];
        for (share, cause) in causes.map(|(doubt, cause)| (doubt / own.ln().max(1.0), cause)) {
            let text = format!(
                "at {} Hz {cause}, but the constants are an endless line's; its earth-return reactance may be off by about {:.0} %",
                rounded(frequency),
                100.0 * share
            );
            caveats.extend((share > WORTH).then(|| Caveat::new(CaveatKind::Approximation, line, text)));
        }
    }
    Ok(caveats)
}

impl Railway {
    /// The reasons why any result at its own frequency may be off: those of its cross-sections, and stretches that are
    /// shorter than the earth's skin depth. Every state and envelope repeats them.
    pub fn caveats(&self) -> &[Caveat] {
        self.0.caveats.get_or_init(|| self.caveats_at(&[self.frequency()]).unwrap_or_default())
    }

    /// The same at other frequencies in Hz, such as those of [`Railway::impedance_sweep`]. Each doubt is told once.
    ///
    /// # Errors
    /// If a frequency is outside 0 to 10 MHz, or an earth's power law does not hold there.
    pub fn caveats_at(&self, frequencies: &[f64]) -> Result<Vec<Caveat>> {
        let mut caveats = self.circuit().caveats(frequencies)?;
        if let Some(lowest) = frequencies.iter().copied().filter(|&frequency| frequency > 0.0).reduce(f64::min) {
            caveats.extend(short_stretches(self.plan(), lowest)?);
        }
        Ok(caveats)
    }

    /// Those of boosters whose cores are driven so far.
    pub(in crate::railway) fn saturation_caveats(&self, cores: impl Iterator<Item = (usize, Core)>) -> Vec<Caveat> {
        let (description, mut caveats) = (&self.plan().description, Vec::new());
        let first = description.substations.len() + description.autotransformers.len();
        for (index, Core { share, voltage }) in cores.filter(|core| core.1.share > 0.0) {
            let booster = &description.boosters[index - first];
            if share > WORTH {
                let text = format!(
                    "its core saturates and takes {:.0} % of the largest load's current; that is taken as a sine wave, so the harmonics that it makes are left out",
                    100.0 * share
                );
                caveats.push(Caveat::new(CaveatKind::Approximation, &booster.site, text));
            }
            if let Some(last) = booster.saturation.iter().flat_map(|curve| curve.last()).find(|last| voltage > last.1) {
                let text = format!(
                    "its core has {} V, but its saturation curve ends at {} V; the curve's last line is continued",
                    rounded(voltage),
                    rounded(last.1)
                );
                caveats.push(Caveat::new(CaveatKind::Range, &booster.site, text));
            }
        }
        caveats
    }
}

impl State {
    /// The [railway's caveats](Railway::caveats) at its frequency, and the boosters that the fundamental saturates.
    pub fn caveats(&self) -> &[Caveat] {
        self.caveats.get_or_init(|| {
            let own = match self.frequency() == self.railway.frequency() {
                true => self.railway.caveats().to_vec(),
                false => self.railway.caveats_at(&[self.frequency()]).unwrap_or_default(),
            };
            own.into_iter().chain(self.railway.saturation_caveats(self.cores())).collect()
        })
    }
}
