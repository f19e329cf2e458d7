//! The delays and poles that a fit may use, and the frequencies at which it is made.
//!
//! At each frequency every wave that survives the line must arrive shortly after some delay. Real poles around that
//! frequency then supply the rest of its lag. A wave that spreads out gets several delays, and waves that arrive
//! together share one, so no two delays are closer than the band can tell apart.

use super::effort::Effort;
use super::sample::{loss, travelling_modes};
use super::stage::Stage;
use super::survey::Survey;
use crate::numeric::dense;
use crate::{Complex64, Matrix, Result};
use std::f64::consts::LN_10;

/// Arrival times are found at this many frequencies a decade.
const ARRIVALS: f64 = 8.0;
/// A wave may lag its delay by this many radians.
const REACH: f64 = 1.2;
/// Radians at the top of the survey by which delays come early, which leaves the fit time to fade beyond it.
const LEAD: f64 = 0.3;
const SAMPLES_PER_TERM: f64 = 1.8;
/// A delay may come after a wave's arrival by this many radians.
const LATE: f64 = 0.3;
/// The most terms of H before pruning. The time of a fit grows as their cube.
const MAX_TERMS: usize = 1200;

/// The function `exp(-s delay) s / (s + rate)`. It is 0 at DC, where H must be most exact, unless the rate is 0.
#[derive(Clone, Copy, Debug)]
pub(in crate::wideband) struct Term {
    pub delay: f64,
    pub rate: f64,
}

impl Term {
    /// Its value at an angular frequency, without the delay.
    pub(super) fn shape(self, omega: f64) -> Complex64 {
        let ratio = self.rate / omega;
        Complex64::new(1.0, ratio) / (1.0 + ratio * ratio)
    }
}

/// One wave at one angular frequency.
struct Arrival {
    omega: f64,
    /// When its front comes, and its group delay.
    front: f64,
    centre: f64,
    /// Whether leaving it out would matter.
    survives: bool,
}

/// A delay, and the angular frequencies at which it serves.
struct Group {
    delay: f64,
    lowest: f64,
    highest: f64,
}

pub(in crate::wideband) struct Plan {
    /// The terms of Yc, and those of H by rising delay.
    pub(super) terms: [Vec<Term>; 2],
    /// The angular frequencies to fit at, rising.
    pub(super) samples: Vec<f64>,
}

impl Plan {
    pub(in crate::wideband) fn new(
        survey: &Survey,
        Effort { accuracy, bridge, .. }: Effort,
        stage: Stage,
    ) -> Result<Self> {
        // Each pole a decade gains a digit in the root of s.
        let per_decade = (0.5 - accuracy.log10()).max(2.0);
        let (arrivals, step) = (arrivals(survey, accuracy, stage)?, LN_10 / per_decade);
        let place = |omega: f64| ((omega / survey.damping).ln() / step).max(0.0);
        let term = |delay: f64, place: f64| Term { delay, rate: survey.damping * (place * step).exp() };
        let mut reach = REACH;
        let propagation = loop {
            let (groups, mut terms) = (groups(&arrivals, reach, bridge), Vec::new());
            terms.push(Term { delay: groups[0].delay, rate: 0.0 });
            for (index, Group { delay, lowest, highest }) in groups.into_iter().enumerate() {
                // Neighbouring delays reach more together if their poles differ.
                let offset = (index as f64 * 0.382).fract();
                let mut next = if index == 0 { 0.0 } else { place(lowest / 4.0).floor() + offset };
                while next < place(6.0 * highest) + 1.0 {
                    terms.push(term(delay, next));
                    // Poles stand closer where the line is no longer short.
                    next += if next < place(0.03 / delay) { 1.0 } else { 0.65 };
                }
            }
            if terms.len() <= MAX_TERMS {
                break terms;
            }
            reach *= 1.3;
        };
        // With its poles between those of H, the ripples of the two fits cancel in the charging current.
        let admittance = (0..=place(survey.top).ceil() as usize + 1).map(|k| term(0.0, k as f64 - 0.5));
        let admittance = [Term { delay: 0.0, rate: 0.0 }].into_iter().chain(admittance).collect();

        let (mut samples, mut omega) = (Vec::new(), survey.bottom);
        while omega < survey.top {
            samples.push(omega);
            let near = propagation.iter().filter(|term| term.rate > omega / 3.2 && term.rate < 3.2 * omega).count();
            omega *= (LN_10 / (SAMPLES_PER_TERM * near as f64).max(2.5 * per_decade)).exp();
        }
        samples.push(survey.top);
        Ok(Self { terms: [admittance, propagation], samples })
    }
}

/// Every wave at falling frequencies, each frequency's fastest first.
fn arrivals(survey: &Survey, accuracy: f64, stage: Stage) -> Result<Vec<Arrival>> {
    let (request, mut all) = (survey.request, Vec::new());
    let at = |k: usize| {
        let omega = survey.top * (-(k as f64) * LN_10 / ARRIVALS).exp();
        let (here, below) = (survey.constants(omega), survey.constants(omega * (1.0 - 1e-5)));
        let modes = travelling_modes(&here)?;
        // An eigenvalue's slope follows from its vectors, so no mode has to be recognised at another frequency.
        let (near, far) = (dense::product(&here.z, &here.y), dense::product(&below.z, &below.y));
        let (n, scale) = (near.rows(), (here.s / below.s).powi(2));
        let change = Matrix::from_fn(n, n, |i, j| (near[(i, j)] - far[(i, j)] * scale) / (1e-5 * omega));
        let change = dense::product(&modes.inverse, &dense::product(&change, &modes.voltages));
        let arrival = |(m, gamma): (usize, &Complex64)| {
            let slope = (change[(m, m)] / (2.0 * gamma) + gamma * Complex64::I / here.s) * request.length;
            let exponent = gamma * request.length;
            let size = (-exponent.re).exp() / loss(exponent) * request.importance(omega);
            // Where the loss grows as the root of frequency, this front is exactly that of the lossless wave.
            let (front, survives) = (slope.im - slope.re.abs(), size > 0.2 * accuracy);
            Arrival { omega, front, centre: slope.im, survives }
        };
        Ok(modes.gamma.iter().enumerate().map(arrival).collect::<Vec<_>>())
    };
    let count = ((survey.top / survey.bottom).log10() * ARRIVALS) as usize;
    stage.each(count, at, |waves| all.extend(waves))?;
    // Nothing comes before the first front at the highest frequency.
    let highest = all[..request.line.size()].iter().enumerate().filter(|(m, wave)| *m == 0 || wave.survives);
    let phase_delay = travelling_modes(&survey.constants(survey.top))?.gamma[0].im.abs() * request.length / survey.top;
    let first = highest.map(|(_, wave)| wave.front).fold(phase_delay, f64::min).max(0.5 * phase_delay);
    for wave in &mut all {
        wave.front = wave.front.max(first) - (LEAD / survey.top).min(0.1 * first);
        wave.centre = wave.centre.max(wave.front);
    }
    // A line that lets nothing through still needs a delay.
    if all.iter().all(|wave| !wave.survives)
        && let Some(last) = all.last_mut()
    {
        (last.survives, last.front, last.centre) = (true, first, first);
    }
    Ok(all)
}

/// The fewest delays, in rising order, that leave no wave more than `reach` radians to lag.
fn groups(arrivals: &[Arrival], reach: f64, bridge: f64) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    let mut before: Option<&Arrival> = None;
    for wave @ &Arrival { omega, front, centre, .. } in arrivals.iter().filter(|wave| wave.survives) {
        let reach = reach / omega;
        // Modes that trade energy along the line arrive at all times between their own.
        let coupled =
            before.replace(wave).filter(|other| other.omega == omega && omega * (front - other.centre) < bridge);
        let between = (1..).map_while(|k| Some(coupled?.centre + f64::from(k) * reach).filter(|&time| time < front));
        for time in [front, centre].into_iter().chain(between) {
            let place = groups.partition_point(|group| group.delay < time - reach);
            match groups.get_mut(place).filter(|group| group.delay <= time + LATE / omega) {
                Some(group) => group.lowest = omega,
                None => {
                    let delay = if time < front { time } else { front.max(time - 0.5 * reach) };
                    groups.insert(place, Group { delay, lowest: omega, highest: omega });
                }
            }
        }
    }
    groups
}
