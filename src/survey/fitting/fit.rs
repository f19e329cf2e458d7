//! The fit of a survey: how many layers it calls for, and how well it fixes each.

use super::builder::{Parameter, Survey, extremes};
use super::equivalents::Equivalents;
use super::search::Search;
use crate::check::{self, Number, rounded};
use crate::earth::Earth;
use crate::numeric::fit::{Bounds, Effort, Loss, MAX_UNKNOWNS, Point, Region, chance_of_gain, student_95};
use crate::survey::forward::Sounding;
use crate::{Caveat, CaveatKind, Result, Run};
use std::ops::ControlFlow::{Break, Continue};

const OBJECT: &str = "soil fit";
/// An estimate of the noise counts in this many further readings with this relative error. That keeps it
/// sound when the readings are hardly more than the unknowns.
const PRIOR: (f64, f64) = (2.0, 0.01);
/// More layers are taken if noise alone would gain as much with less than this chance.
const SIGNIFICANT: f64 = 0.01;
/// The scale of Cauchy's loss while a robust fit does not yet know the noise.
const FIRST_SCALE: f64 = 0.03;
/// Tukey's scale in standard errors, which keeps 95 % of the efficiency of least squares.
const TUKEY: f64 = 4.685;
/// A layer is resolved if no range of it spans more than this factor.
const RESOLVED: f64 = 5.0;
/// Layers do not explain readings that scatter about them by this much, or by this many times their stated noise.
const UNEXPLAINED: (f64, f64) = (0.1, 2.0);
/// The soil that a sounding does not see matters if this contrast there changes the equivalent resistivity by this factor.
const UNSEEN: (f64, f64) = (10.0, 2.0);

/// The layers that best explain a [`Survey`].
#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    earth: Earth,
    measured: Vec<f64>,
    fitted: Vec<f64>,
    misfits: Vec<f64>,
    rms_misfit: f64,
    noise: f64,
    ranges: Vec<(f64, f64)>,
    resolved: Vec<bool>,
    caveats: Vec<Caveat>,
    pub(crate) equivalents: Equivalents,
}

impl Fit {
    /// The fitted earth, for any model.
    pub fn earth(&self) -> &Earth {
        &self.earth
    }

    /// Each reading as an apparent resistivity, in the order given, ohm m.
    pub fn measured(&self) -> &[f64] {
        &self.measured
    }

    /// What each reading's electrodes read in the fitted earth, ohm m.
    pub fn fitted(&self) -> &[f64] {
        &self.fitted
    }

    /// Each reading's fitted / measured - 1.
    pub fn misfits(&self) -> &[f64] {
        &self.misfits
    }

    /// The root of the weighted mean of the squared misfits, outliers included.
    pub fn rms_misfit(&self) -> f64 {
        self.rms_misfit
    }

    /// The relative standard error of a reading of weight 1 that the ranges rest on. It is the one that
    /// was stated, unless none was or the misfit shows more.
    pub fn noise(&self) -> f64 {
        self.noise
    }

    /// The least and the greatest value of a parameter among the earths that fit about as well, in ohm m
    /// or m: its 95 % confidence interval, with all the others free. It stops at the search's bounds.
    ///
    /// # Errors
    /// If the fitted earth has no such parameter.
    pub fn range(&self, parameter: Parameter) -> Result<(f64, f64)> {
        Ok(self.ranges[parameter.index("fit", self.resolved.len())?])
    }

    /// Whether the readings resolve each layer. They do not if the range of its resistivity or its
    /// thickness spans more than a factor of 5, or reaches a bound that the library set.
    pub fn resolved(&self) -> &[bool] {
        &self.resolved
    }

    /// What the readings leave open or the layers leave unexplained: a layer that is not [resolved](Fit::resolved), no
    /// spare reading to judge the noise by, or a misfit of over 10 % or twice the stated noise.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// Those, and one more if current at this frequency in Hz returns deeper than the sounding sees.
    ///
    /// # Errors
    /// If the frequency is outside 0 to 10 MHz.
    pub fn caveats_at(&self, frequency: f64) -> Result<Vec<Caveat>> {
        check::frequency(OBJECT, frequency)?;
        Ok(self.caveats.iter().cloned().chain(self.unseen(frequency)?).collect())
    }

    /// Direct current is left out: it spreads as far as the conductors reach, which a fit does not know.
    pub(crate) fn unseen(&self, frequency: f64) -> Result<Option<Caveat>> {
        if frequency == 0.0 {
            return Ok(None);
        }
        let (seen, mut thicknesses) = (self.equivalents.reach(), self.earth.thicknesses().to_vec());
        let mut resistivities = self.earth.resistivities().to_vec();
        thicknesses.push((seen - thicknesses.iter().sum::<f64>()).clamp(1e-6, extremes(1).0.1));
        resistivities.push((resistivities[resistivities.len() - 1] / UNSEEN.0).max(extremes(0).0.0));
        let fitted = self.earth.equivalent_resistivity(frequency)?;
        let skin = self.earth.skin_depth(frequency)?;
        let other = Earth::layered(&resistivities, &thicknesses)?.equivalent_resistivity(frequency)?;
        Ok((fitted > UNSEEN.1 * other).then(|| {
            let [seen, skin, fitted, other] = [seen, skin, fitted, other].map(rounded);
            let text = format!(
                "the sounding sees about {seen} m down, but the skin depth at {} Hz is {skin} m; if the soil below conducted ten times as well as the last layer, the equivalent resistivity would be {other} and not {fitted} ohm m",
                Number(frequency)
            );
            Caveat::new(CaveatKind::Undetermined, OBJECT, text)
        }))
    }
}

/// The outcome of the search with one number of layers.
struct Candidate {
    bounds: Bounds,
    loss: Loss,
    minima: Vec<Point>,
    /// That of a reading of median weight, and the degrees of freedom that it is known with.
    variance: f64,
    freedom: f64,
}

impl Survey {
    /// Finds the earth with the least sum of weighted squared relative misfits. It needs no starting
    /// guess, and the same readings give the same fit in any order.
    ///
    /// # Errors
    /// If `run` cancels it, or as for [`Sounding::apparent_resistivities`].
    pub fn fit(&self, run: &Run) -> Result<Fit> {
        Sounding::make_room(2 * self.data.len())?;
        let search = Search::new(self);
        let (fewest, most) = (*self.layers.start(), *self.layers.end());
        let steps = most + 2 * most - 1;
        let (mut simpler, mut chosen) = (Vec::new(), None::<Candidate>);
        for layers in 1..=most {
            // Each descent repeats the last report, so that a long step can be cancelled.
            let quiet = run.silent().progress(|_, _| run.report(layers - 1, steps).map_or(Break(()), Continue));
            let bounds = search.bounds(layers, if layers < fewest { &[None; MAX_UNKNOWNS] } else { &self.limits });
            let loss = if self.robust { Loss::Cauchy(FIRST_SCALE) } else { Loss::Squares };
            simpler = search.minima(bounds, loss, &simpler, &quiet)?;
            if layers < fewest {
                continue;
            }
            let candidate = self.candidate(&search, bounds, simpler.clone(), &quiet)?;
            match &chosen {
                Some(old) if !candidate.beats(old, &search) => {
                    if bounds.size >= old.bounds.size + 4 {
                        break;
                    }
                }
                _ => chosen = Some(candidate),
            }
        }
        let chosen = chosen.expect("a survey allows at least one number of layers");
        let allowance = chosen.variance * student_95(chosen.freedom).powi(2);
        let mut region = Region::new(search.problem(chosen.bounds, chosen.loss), &chosen.minima, allowance);
        region.explore(|unknown| run.report(most + unknown, steps))?;
        let known = chosen.minima.iter().copied().chain(region.ends());
        let Candidate { bounds, loss, variance, freedom, .. } = chosen;
        let equivalents = Equivalents::new(self, (bounds, loss), (variance, freedom), region.best(), known);
        let mut fit = self.describe(&search, &chosen, &region.best(), &region.ranges(), equivalents)?;
        fit.caveats = self.caveats(&fit, &chosen);
        run.report(steps, steps)?;
        Ok(fit)
    }

    /// Finds the noise. A robust fit takes it from the median misfit, and then drops the outliers.
    fn candidate(&self, search: &Search, bounds: Bounds, mut minima: Vec<Point>, run: &Run) -> Result<Candidate> {
        let unknowns = bounds.free().count();
        let spare = (self.used.len() - unknowns) as f64;
        let pooled = |sum: f64| match self.noise {
            Some(noise) => ((noise * noise / search.median_weight).max(sum / spare.max(1.0)), 1e6),
            None => ((sum + PRIOR.0 * PRIOR.1 * PRIOR.1) / (spare + PRIOR.0), spare + PRIOR.0),
        };
        if !self.robust {
            let (variance, freedom) = pooled(minima[0].cost);
            return Ok(Candidate { bounds, loss: Loss::Squares, minima, variance, freedom });
        }
        // The fit can pass through as many readings as it has unknowns, so those say nothing of the noise.
        let mut squares = search.squares(bounds, &minima[0].x);
        squares.sort_by(f64::total_cmp);
        let median = squares[(squares.len() + unknowns - 1) / 2];
        let loss = Loss::Bisquare(TUKEY * pooled(spare * median / 0.4549).0.sqrt());
        minima.truncate(8);
        let minima = search.heat(bounds, loss, minima, (8, Effort { steps: 100, ..Effort::FULL }), run)?;
        let mut kept = search.squares(bounds, &minima[0].x);
        kept.retain(|&square| loss.of(square).1 > 0.0);
        let mean = kept.iter().sum::<f64>() / kept.len().saturating_sub(unknowns).max(1) as f64;
        let (variance, freedom) = pooled(spare * mean);
        Ok(Candidate { bounds, loss, minima, variance, freedom })
    }

    fn caveats(&self, fit: &Fit, chosen: &Candidate) -> Vec<Caveat> {
        let mut caveats = Vec::new();
        for layer in (0..fit.resolved.len()).filter(|&layer| !fit.resolved[layer]) {
            let ranges = fit.ranges[2 * layer..].iter().zip([("resistivity", "ohm m"), ("thickness", "m")]);
            let ranges: Vec<String> = ranges
                .map(|(&(low, high), (what, unit))| {
                    format!("a {what} from {} to {} {unit}", rounded(low), rounded(high))
                })
                .collect();
            let text =
                format!("the readings do not determine layer {layer}: {} can fit about as well", ranges.join(" and "));
            caveats.push(Caveat::new(CaveatKind::Undetermined, OBJECT, text));
        }
        if self.noise.is_none() && self.used.len() == chosen.bounds.free().count() {
            let text =
                "it has as many unknowns as readings, so nothing checks it, and its ranges assume a noise of 1 %";
            caveats.push(Caveat::new(CaveatKind::Undetermined, OBJECT, text));
        }
        let (scatter, expected) = match self.noise {
            Some(noise) => (fit.noise, UNEXPLAINED.1 * noise),
            None => (chosen.variance.sqrt(), UNEXPLAINED.0),
        };
        if scatter > expected {
            let text = format!(
                "the readings scatter about its layers by {} %, which is over {} %; there may be more layers, a change sideways, buried metal or a bad reading",
                rounded(100.0 * scatter),
                rounded(100.0 * expected)
            );
            caveats.push(Caveat::new(CaveatKind::Approximation, OBJECT, text));
        }
        caveats
    }

    fn describe(
        &self,
        search: &Search,
        chosen: &Candidate,
        best: &Point,
        reached: &[[f64; 2]],
        equivalents: Equivalents,
    ) -> Result<Fit> {
        let Bounds { size, low, high } = chosen.bounds;
        let earth = self.earth(&best.x[..size])?;
        let arrays: Vec<_> = self.data.iter().map(|datum| datum.geometry).collect();
        let fitted = Sounding::of(&arrays).apparent_resistivities(&earth)?;
        let measured: Vec<f64> = self.data.iter().map(|datum| datum.value).collect();
        let misfits: Vec<f64> =
            fitted.iter().zip(&measured).map(|(fitted, measured)| fitted / measured - 1.0).collect();
        let mut squares: Vec<f64> = misfits.iter().zip(&self.data).map(|(m, datum)| datum.weight * m * m).collect();
        // In this order the sum does not depend on that of the readings.
        squares.sort_by(f64::total_cmp);
        let is_resolved = |i: usize| {
            let [from, to] = reached[i];
            to - from <= RESOLVED.ln() && (self.limits[i].is_some() || (low[i] < from && to < high[i]))
        };
        Ok(Fit {
            earth,
            measured,
            fitted,
            misfits,
            rms_misfit: (squares.iter().sum::<f64>() / self.used.iter().map(|datum| datum.weight).sum::<f64>()).sqrt(),
            noise: (chosen.variance * search.median_weight).sqrt(),
            ranges: (0..size).map(|i| reached[i].map(|log| self.value(i, log)).into()).collect(),
            resolved: (0..size).step_by(2).map(|i| (i..size.min(i + 2)).all(is_resolved)).collect(),
            caveats: Vec::new(),
            equivalents,
        })
    }
}

impl Candidate {
    /// Whether its further layers gain more than noise would.
    fn beats(&self, simpler: &Self, search: &Search) -> bool {
        let squares = search.squares(simpler.bounds, &simpler.minima[0].x);
        let gain = squares.iter().map(|&square| self.loss.of(square).0).sum::<f64>() - self.minima[0].cost;
        chance_of_gain(gain / self.variance, (self.bounds.size - simpler.bounds.size) / 2, self.freedom) < SIGNIFICANT
    }
}
