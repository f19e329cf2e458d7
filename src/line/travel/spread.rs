//! Fields that act all along a uniform section, and the currents that they meet there.
//!
//! The section is cut into spans. On each a field is a Legendre series, for which every mode's two waves have an
//! exact solution, however long the span is. The currents come back as the leading terms of their own series.

use super::propagation::State;
use super::section::Injection;
use crate::line::LineConstants;
use crate::numeric::quadrature::{self, legendre};
use crate::numeric::{dense, vector};
use crate::{Complex64, Matrix, Result, memory};
use std::sync::Arc;

/// The terms of a series.
pub(crate) const TERMS: usize = 6;
pub(crate) type Series = [Complex64; TERMS];

const NOTHING: Series = [Complex64::ZERO; TERMS];
/// A mode without leakage has no waves. It is given this |gamma l|, which changes it by the square of that.
const FAINTEST: f64 = 1e-7;

/// The same series read from the other end.
fn mirrored(series: Series) -> Series {
    std::array::from_fn(|k| if k % 2 == 0 { series[k] } else { -series[k] })
}

/// One wave across one span: w' + g w = f for a coordinate from -1 to 1.
///
/// Integrating the equation links each term of w to its two neighbours. A continued fraction closes that chain.
#[derive(Clone, Copy, Debug)]
struct Step {
    g: Complex64,
    decay: Complex64,
    pivots: [Complex64; TERMS + 1],
}

impl Step {
    fn new(g: Complex64) -> Self {
        let size = g.l1_norm();
        let depth = TERMS + 3 + (4.0 * size.sqrt() + (1.5 * size).min(9.0 * size / g.re.sqrt())) as usize;
        let (mut pivots, mut ratio) = ([Complex64::ONE; TERMS + 1], Complex64::ZERO);
        for k in (1..=depth).rev() {
            let pivot = (1.0 + g * ratio / (2 * k + 3) as f64).inv();
            (pivots[k.min(TERMS)], ratio) = (pivot, g * pivot / (2 * k - 1) as f64);
        }
        pivots[0] = (1.0 + g + g * ratio / 3.0).inv();
        Self { g, decay: (-2.0 * g).exp(), pivots }
    }

    /// What a forcing adds to each term, before the term below it is known.
    #[inline]
    fn forced(&self, f: &Series) -> Series {
        let (mut terms, mut above) = (NOTHING, self.pivots[TERMS] * f[TERMS - 1] * (1.0 / (2 * TERMS - 1) as f64));
        for k in (0..TERMS).rev() {
            let (before, after) = (f[k.saturating_sub(1)], f.get(k + 1).copied().unwrap_or_default());
            let side =
                before * (1.0 / (2 * k.max(1) - 1) as f64) + (self.g * above - after) * (1.0 / (2 * k + 3) as f64);
            above = self.pivots[k] * side;
            terms[k] = above;
        }
        terms
    }

    /// The wave that leaves the span.
    #[inline]
    fn leaving(&self, entering: Complex64, f: &Series) -> Complex64 {
        self.decay * entering + 2.0 * (f[0] - self.g * self.forced(f)[0])
    }

    /// The wave's series, and the wave that leaves.
    #[inline]
    fn cross(&self, entering: Complex64, f: Option<&Series>) -> (Series, Complex64) {
        let mut terms = f.map_or(NOTHING, |f| self.forced(f));
        let leaving = self.decay * entering + f.map_or(Complex64::ZERO, |f| 2.0 * (f[0] - self.g * terms[0]));
        terms[0] += self.pivots[0] * entering;
        for k in 1..TERMS {
            terms[k] -= self.g * self.pivots[k] * (1.0 / (2 * k - 1) as f64) * terms[k - 1];
        }
        (terms, leaving)
    }

    /// The series of a unit wave that starts at a fraction of the span, and what leaves of it.
    fn launched(&self, from: f64) -> (Series, Complex64) {
        let (own, leaving) = Self::new(self.g * (1.0 - from)).cross(Complex64::ONE, None);
        let mut terms = NOTHING;
        for &(t, weight) in quadrature::rule(TERMS) {
            let (value, polynomials) = (quadrature::sum(&own, t), legendre::<TERMS>(from + (1.0 - from) * t));
            (0..TERMS).for_each(|k| terms[k] += value * (weight * (1.0 - from) * (2 * k + 1) as f64 * polynomials[k]));
        }
        (terms, leaving)
    }
}

/// How fields reach a line's modes at one frequency, and which currents answer to them.
///
/// Series fields E in V/m and shunt fields U in V enter as dV/dx = -Z I - R E and dI/dx = -Y V + S U.
/// Their currents are R' I and S' V.
#[derive(Debug)]
pub(crate) struct Taps {
    gamma: Vec<Complex64>,
    series: Vec<Complex64>,
    /// For voltages and for currents: from the conductors to the modes, and back.
    split: [Matrix; 2],
    join: [Matrix; 2],
    /// For series and for shunt fields: from the fields to the modes, and from the modes to their currents.
    into: [Matrix; 2],
    out: [Matrix; 2],
    shunt: Matrix,
}

impl Taps {
    pub(crate) fn new(line: &LineConstants, r: &Matrix, s: Matrix) -> Result<Self> {
        let (modes, n) = (line.modes()?, line.z.rows());
        memory::room::<Complex64>("section", 2 * n * n + 4 * n * (r.columns() + s.columns()))?;
        let mut currents = Matrix::identity(n);
        for j in 0..n {
            let column = modes.split_currents(&line.z, currents.column(j));
            currents.column_mut(j).copy_from_slice(&column);
        }
        Ok(Self {
            into: [dense::product(&modes.inverse, r), dense::product(&currents, &s)],
            out: [dense::product(&r.transposed(), &modes.currents), dense::product(&s.transposed(), &modes.voltages)],
            split: [modes.inverse, currents],
            join: [modes.voltages, modes.currents],
            gamma: modes.gamma,
            series: modes.series,
            shunt: s,
        })
    }

    /// The modes' propagation constants, 1/m.
    pub(crate) fn gamma(&self) -> &[Complex64] {
        &self.gamma
    }
}

/// A section cut into spans.
///
/// Its fields, and likewise its currents, are one list: all series ones, and then all shunt ones. Within each they
/// go by span, then by term, and then by field.
#[derive(Debug)]
pub(crate) struct Spans {
    taps: Arc<Taps>,
    /// From 0 to the section's length, m.
    bounds: Vec<f64>,
    impedances: Vec<Complex64>,
    /// By span, and then by mode.
    steps: Vec<Step>,
}

/// One solution of a section under fields: that in which no wave enters at its ends.
#[derive(Debug)]
pub(crate) struct Driven {
    spans: Arc<Spans>,
    shunt_fields: Vec<Complex64>,
    /// For each step's onward and backward wave: its forcing as it travels, and its size where it enters.
    waves: Vec<[(Series, Complex64); 2]>,
    /// The states at the section's ends.
    pub ends: [State; 2],
}

/// `a` times each column of `x`.
fn products(a: &Matrix, x: &[Complex64], columns: usize) -> Vec<Complex64> {
    let mut y = vec![Complex64::ZERO; a.rows() * columns];
    vector::add_products(&mut y, a, x);
    y
}

impl Spans {
    pub(crate) fn new(taps: &Arc<Taps>, bounds: Vec<f64>) -> Self {
        let least = FAINTEST / bounds[bounds.len() - 1];
        let gammas = || taps.gamma.iter().map(|&gamma| if gamma.norm() < least { least.into() } else { gamma });
        let steps =
            bounds.windows(2).flat_map(|ends| gammas().map(|gamma| Step::new(gamma * (0.5 * (ends[1] - ends[0])))));
        let impedances = gammas().zip(&taps.series).map(|(gamma, series)| series / gamma).collect();
        Self { taps: taps.clone(), steps: steps.collect(), impedances, bounds }
    }

    /// The number of terms of one field over all spans.
    fn columns(&self) -> usize {
        TERMS * (self.bounds.len() - 1)
    }

    /// The lengths of the series and the shunt part of its lists.
    pub(crate) fn sizes(&self) -> [usize; 2] {
        self.taps.into.each_ref().map(|into| into.columns() * self.columns())
    }

    /// The span that holds an offset, and the fraction of it.
    fn locate(&self, offset: f64) -> (usize, f64) {
        let span = self.bounds.partition_point(|&bound| bound <= offset).clamp(1, self.bounds.len() - 1) - 1;
        (span, ((offset - self.bounds[span]) / (self.bounds[span + 1] - self.bounds[span])).clamp(0.0, 1.0))
    }

    /// The state on the conductors, from each mode's onward and backward wave.
    fn state(&self, waves: impl Iterator<Item = [Complex64; 2]>) -> State {
        let modal = waves.zip(&self.impedances).map(|([on, back], impedance)| (on + back, (on - back) / impedance));
        let (voltages, currents): (Vec<_>, Vec<_>) = modal.unzip();
        State {
            voltages: dense::apply(&self.taps.join[0], &voltages),
            currents: dense::apply(&self.taps.join[1], &currents),
        }
    }

    pub(crate) fn drive(self: &Arc<Self>, fields: &[Complex64]) -> Driven {
        let (n, (series, shunt)) = (self.impedances.len(), fields.split_at(self.sizes()[0]));
        let [drops, feeds] =
            [(0, series), (1, shunt)].map(|(k, own)| products(&self.taps.into[k], own, self.columns()));
        let mut waves = Vec::with_capacity(self.steps.len());
        for (span, ends) in self.bounds.windows(2).enumerate() {
            for (m, impedance) in self.impedances.iter().enumerate() {
                let term = |k: usize| (span * TERMS + k) * n + m;
                let (quarter, fed): (f64, Series) =
                    (0.25 * (ends[1] - ends[0]), std::array::from_fn(|k| impedance * feeds[term(k)]));
                let [on, back] =
                    [-1.0, 1.0].map(|sign| std::array::from_fn(|k| (fed[k] + drops[term(k)] * sign) * quarter));
                waves.push([(on, Complex64::ZERO), (mirrored(back), Complex64::ZERO)]);
            }
        }
        let (mut on, mut back, last) = (vec![Complex64::ZERO; n], vec![Complex64::ZERO; n], self.bounds.len() - 2);
        for (span, m) in (0..=last).flat_map(|span| (0..n).map(move |m| (span, m))) {
            for (way, index, wave) in [(0, span * n + m, &mut on[m]), (1, (last - span) * n + m, &mut back[m])] {
                waves[index][way].1 = *wave;
                *wave = self.steps[index].leaving(*wave, &waves[index][way].0);
            }
        }
        let ends = [
            self.state(back.iter().map(|&back| [Complex64::ZERO, back])),
            self.state(on.iter().map(|&on| [on, Complex64::ZERO])),
        ];
        Driven { spans: self.clone(), shunt_fields: shunt.to_vec(), waves, ends }
    }

    /// The series of the modes' voltages and currents, by span, term and mode.
    fn modal(&self, ends: &[State; 2], injections: &[&Injection], driven: Option<&Driven>) -> [Vec<Complex64>; 2] {
        let (n, spans, [voltages, currents]) = (self.impedances.len(), self.bounds.len() - 1, &self.taps.split);
        let mut sums = [(); 2].map(|()| vec![Complex64::ZERO; n * self.columns()]);
        let added = injections.iter().map(|own| (self.locate(own.offset), dense::apply(currents, &own.currents)));
        let added: Vec<_> = added.collect();
        for (way, (end, sign)) in ends.iter().zip([1.0, -1.0]).enumerate() {
            let (v, i) = (dense::apply(voltages, &end.voltages), dense::apply(currents, &end.currents));
            let mut entering: Vec<Complex64> =
                (0..n).map(|m| 0.5 * (v[m] + sign * self.impedances[m] * i[m])).collect();
            for span in (0..spans).map(|span| if way == 0 { span } else { spans - 1 - span }) {
                let within =
                    &added[added.partition_point(|own| own.0.0 < span)..added.partition_point(|own| own.0.0 <= span)];
                for (m, wave) in entering.iter_mut().enumerate() {
                    let step = &self.steps[span * n + m];
                    let (mut terms, mut leaving) =
                        step.cross(*wave, driven.map(|driven| &driven.waves[span * n + m][way].0));
                    for ((_, fraction), currents) in within {
                        let (size, from) =
                            (0.5 * self.impedances[m] * currents[m], if way == 0 { *fraction } else { 1.0 - fraction });
                        let (own, rest) = step.launched(from);
                        (terms, leaving) = (std::array::from_fn(|k| terms[k] + size * own[k]), leaving + size * rest);
                    }
                    *wave = leaving;
                    for (k, term) in (if way == 0 { terms } else { mirrored(terms) }).into_iter().enumerate() {
                        sums[way][(span * TERMS + k) * n + m] = term;
                    }
                }
            }
        }
        let ([on, back], admittances) = (&mut sums, self.impedances.iter().map(Complex64::inv).collect::<Vec<_>>());
        for ((on, back), admittance) in on.iter_mut().zip(back).zip(admittances.iter().cycle()) {
            (*on, *back) = (*on + *back, (*on - *back) * admittance);
        }
        sums
    }

    /// Adds the list of currents to `out`, from the states at the section's ends and what acts in between.
    /// The injections must be in order.
    pub(crate) fn currents(
        &self,
        ends: &[State; 2],
        injections: &[&Injection],
        driven: Option<&Driven>,
        out: &mut [Complex64],
    ) {
        let ([voltages, currents], (series, shunt)) =
            (self.modal(ends, injections, driven), out.split_at_mut(self.sizes()[0]));
        vector::add_products(series, &self.taps.out[0], &currents);
        vector::add_products(shunt, &self.taps.out[1], &voltages);
    }

    /// Likewise the series of the voltages, by span, term and conductor.
    pub(crate) fn voltages(
        &self,
        ends: &[State; 2],
        injections: &[&Injection],
        driven: Option<&Driven>,
    ) -> Vec<Complex64> {
        products(&self.taps.join[0], &self.modal(ends, injections, driven)[0], self.columns())
    }
}

impl Driven {
    /// Its state at an offset from the section's start.
    pub(crate) fn state(&self, offset: f64) -> State {
        let (spans, n) = (&self.spans, self.spans.impedances.len());
        let (span, fraction) = spans.locate(offset);
        let waves = (span * n..(span + 1) * n).map(|index| {
            [(0, fraction), (1, 1.0 - fraction)].map(|(way, share)| {
                let (step, (forcing, entering)) = (&spans.steps[index], &self.waves[index][way]);
                match share {
                    ..1e-12 => *entering,
                    0.999_999_999_999.. => step.leaving(*entering, forcing),
                    _ => Step::new(step.g * share)
                        .leaving(*entering, &quadrature::part(forcing, [0.0, share]).map(|f| f * share)),
                }
            })
        });
        spans.state(waves)
    }

    /// The current S U that the shunt fields feed into each conductor at an offset, A/m.
    pub(crate) fn fed(&self, offset: f64) -> Vec<Complex64> {
        let (shunt, (span, fraction)) = (&self.spans.taps.shunt, self.spans.locate(offset));
        let field = |j: usize| {
            let terms: Series = std::array::from_fn(|k| self.shunt_fields[(span * TERMS + k) * shunt.columns() + j]);
            quadrature::sum(&terms, fraction)
        };
        dense::apply(shunt, &(0..shunt.columns()).map(field).collect::<Vec<_>>())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::quadrature::panel;

    /// The integral over the fractions from `from` to `to`, for a coordinate that runs from -1 to 1.
    fn integral(from: f64, to: f64, f: impl Fn(f64) -> Complex64) -> Complex64 {
        let bound = |k: u32| from + (to - from) * f64::from(k) / 20.0;
        (0..20).flat_map(|k| panel(bound(k), bound(k + 1))).map(|(t, weight)| 2.0 * weight * f(t)).sum()
    }

    #[test]
    fn a_wave_is_the_convolution_of_its_forcing_at_any_length() {
        let (f, entering): (Series, _) = (std::array::from_fn(|k| Complex64::cis(k as f64)), Complex64::new(0.3, -2.0));
        for g in
            [(1e-9, 0.0), (0.02, 0.3), (0.0, 2.0), (1e-3, 11.0), (40.0, 30.0)].map(|(re, im)| Complex64::new(re, im))
        {
            let decay = |distance: f64| (-2.0 * g * distance).exp();
            let wave = |t: f64| entering * decay(t) + integral(0.0, t, |u| quadrature::sum(&f, u) * decay(t - u));
            let ((terms, leaving), (launched, _)) =
                (Step::new(g).cross(entering, Some(&f)), Step::new(g).launched(0.3));
            assert!((leaving - wave(1.0)).norm() < 1e-11, "{g}");
            for k in [0, 2, TERMS - 1] {
                let term = |from: f64, w: &dyn Fn(f64) -> Complex64| {
                    integral(from, 1.0, |t| w(t) * legendre::<TERMS>(t)[k]) * (k as f64 + 0.5)
                };
                assert!((terms[k] - term(0.0, &wave)).norm() < 1e-11, "{g} {k}");
                assert!((launched[k] - term(0.3, &|t| decay(t - 0.3))).norm() < 1e-11, "{g} {k}");
            }
        }
    }
}
