//! The least-squares fit of Yc and H, and its error at frequencies that it has not seen.

use super::effort::Effort;
use super::expansion::{Expansion, values};
use super::sample::{Sample, largest};
use super::stage::{BATCH, Stage};
use super::survey::Survey;
use super::terms::{Plan, Term};
use crate::numeric::linear::LeastSquares;
use crate::wideband::model::{FittedLine, OBJECT};
use crate::{Complex64, Matrix, Result, memory};

/// What a coefficient of 1 in H costs, in errors of the accuracy.
const RIDGE: f64 = 0.05;
/// While the line is short, its charging current may be all but lossless, and any ripple of the fit would then give
/// out power. So Yc is turned towards loss there, by an angle in proportion to this share of the accuracy.
const BIAS: f64 = 0.04;
/// The line's own constants, not the survey's, check the fit this many times a decade.
const DIRECT_CHECKS: f64 = 3.3;

fn add_equations(problem: &mut LeastSquares, weight: f64, factors: &[Complex64], sides: &[Complex64]) {
    problem.add(factors.iter().chain(sides).map(|value| weight * value.re));
    problem.add(factors.iter().chain(sides).map(|value| weight * value.im));
}

/// Yc and H. The equations are scaled so that an error of the effort's accuracy counts as 1.
pub(in crate::wideband) fn solve(survey: &Survey, plan: &Plan, effort: Effort, stage: Stage) -> Result<[Expansion; 2]> {
    let Effort { accuracy, restraint, .. } = effort;
    let (request, n) = (survey.request, survey.request.line.size());
    let terms = plan.terms[0].len() + plan.terms[1].len();
    memory::room::<f64>(OBJECT, 2 * terms * (terms + 2 * n * n) + (14 * BATCH + 128) * n * n)?;
    let sample = |omega: f64| Sample::new(&survey.constants(omega), request.length);
    let scale = largest(&sample(survey.top)?.admittance);
    let mut admittance = LeastSquares::new(plan.terms[0].len(), n * n, 0.01 / scale);
    let mut propagation = LeastSquares::new(plan.terms[1].len(), n * n, RIDGE);
    restrain(&mut propagation, &plan.terms[1], restraint);
    let (bias, turn) = (BIAS * accuracy, (1.0 / plan.terms[1][0].delay).max(request.lowest));
    let add = |(omega, sample): (f64, Sample)| {
        let importance = request.importance(omega);
        let weight = importance.max(0.05) * largest(&sample.impedance) / accuracy;
        let s = Complex64::new(0.0, omega);
        let factor = 1.0 - bias * (((s + request.lowest) / (s + turn)).ln() + 0.5 * (turn / request.lowest).ln());
        let lossier: Matrix = sample.admittance.map(|entry| entry * factor);
        add_equations(&mut admittance, weight, &values(&plan.terms[0], omega, 0.0), lossier.as_slice());
        let weight = importance / (sample.least_loss() * accuracy);
        add_equations(&mut propagation, weight, &values(&plan.terms[1], omega, 0.0), sample.propagation.as_slice());
    };
    stage.each(plan.samples.len(), |k| Ok((plan.samples[k], sample(plan.samples[k])?)), add)?;
    Ok([pruned(n, &plan.terms[0], admittance, 0.3), pruned(n, &plan.terms[1], propagation, 1.5)])
}

/// Makes each delay's part pay for its own size. Parts that are huge and cancel would fit as well, but they would
/// swell beyond the band, and magnify the errors of a program that interpolates its delays.
fn restrain(problem: &mut LeastSquares, terms: &[Term], weight: f64) {
    let mut factors = Vec::new();
    for group in terms.chunk_by(|a, b| a.delay == b.delay) {
        let (first, last) = (factors.len(), group[group.len() - 1].rate);
        let rates = group.iter().map(|term| term.rate).filter(|&rate| rate > 0.0).step_by(2);
        for omega in rates.chain([2.0 * last, 100.0 * last]) {
            factors.truncate(first);
            factors.extend(group.iter().map(|term| term.shape(omega)));
            add_equations(problem, weight, &factors, &[]);
        }
        factors.fill(Complex64::ZERO);
    }
}

/// The fit without the terms whose loss adds less than about `allowance` to the root of its sum of squares.
fn pruned(size: usize, terms: &[Term], problem: LeastSquares, allowance: f64) -> Expansion {
    let (problem, kept) = problem.pruned(|index, kept| {
        // A few poles stay in every decade, or there would be no way to add the loss that passivity may need.
        if terms[index].delay == terms[0].delay && index.is_multiple_of(3) {
            return 0.0;
        }
        // The last terms of a delay are worth more to be rid of, since the delay goes with them.
        let before = |delay: f64| kept.partition_point(|&other| terms[other].delay < delay);
        let fellows = before(terms[index].delay.next_up()) - before(terms[index].delay);
        allowance * (1.0 + 2.0 / fellows as f64)
    });
    Expansion::new(size, kept.into_iter().map(|index| terms[index]).collect(), problem)
}

/// The largest errors of Yc and H: against the survey from DC up, and against the undamped line in the band.
pub(in crate::wideband) fn errors(survey: &Survey, plan: &Plan, model: &FittedLine, stage: Stage) -> Result<[f64; 2]> {
    let (request, mut worst) = (survey.request, [0.0f64; 2]);
    memory::room::<Complex64>(OBJECT, 32 * request.line.size().pow(2))?;
    let between = plan.samples.windows(2).map(|pair| (pair[0] * pair[1]).sqrt());
    let surveyed: Vec<f64> = between.filter(|&omega| omega < request.highest).collect();
    let span = request.highest / request.lowest;
    let direct = (DIRECT_CHECKS * span.log10()).ceil();
    let check = |k: usize| {
        let constants = match surveyed.get(k) {
            Some(&omega) => survey.constants(omega),
            None => {
                let omega = request.highest / span.powf((k - surveyed.len()) as f64 / direct);
                request.constants(1e-4 * survey.damping, omega)?
            }
        };
        let e = Sample::new(&constants, request.length)?.errors(model, constants.s.im);
        Ok(e)
    };
    let note = |errors: [f64; 2]| worst = [0, 1].map(|k| std::cmp::max_by(worst[k], errors[k].abs(), f64::total_cmp));
    stage.each(surveyed.len() + direct as usize + 1, check, note)?;
    Ok(worst)
}
