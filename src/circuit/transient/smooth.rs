//! Line constants interpolated along the line of frequencies that a transient uses.
//!
//! Z / s and Y / s are smooth in the logarithm of the frequency, so a few dozen evaluations stand for
//! thousands. A panel whose last Chebyshev term is not negligible is halved, and at last goes back to the model itself.

use super::transform::Contour;
use crate::circuit::Circuit;
use crate::circuit::element::Kind;
use crate::line::CrossSection;
use crate::line::model::LineModel;
use crate::{Complex64, Matrix, Result, memory};
use std::collections::HashMap;
use std::f64::consts::PI;
use std::sync::{Arc, OnceLock};

/// Panel k spans the frequencies from index `RATIO^(k + 1)` to `RATIO^(k + 2)`.
const RATIO: f64 = 4.0;
const PANELS: usize = 11;
/// The points include both ends of a panel. A step between panels would ring through the whole period.
const DEGREE: usize = 8;
const TOLERANCE: f64 = 1e-6;
/// A panel of fewer frequencies than this is not worth halving.
const FEWEST: f64 = 64.0;

/// The same circuit, with each line's constants interpolated.
pub(super) fn interpolated(circuit: &Circuit, contour: Contour) -> Result<Circuit> {
    let (mut builder, mut models) = (circuit.description().copy()?, HashMap::new());
    let ends = builder.elements.iter_mut().filter_map(|element| match &mut element.kind {
        Kind::MatchedEnd(cross_section) => Some(cross_section),
        _ => None,
    });
    for line in builder.spans.iter_mut().map(|span| &mut span.cross_section).chain(ends) {
        if line.model().fixed_modes().is_none() {
            memory::room::<u8>("transient", 1024 + line.names().map(|name| 64 + name.len()).sum::<usize>())?;
            let smooth = || Arc::new(Smooth { model: line.model().clone(), contour, panels: Default::default() });
            let model = models.entry(Arc::as_ptr(line.model()).cast::<()>()).or_insert_with(smooth).clone();
            *line = CrossSection::from_model(&line.names().collect::<Vec<_>>(), model)?;
        }
    }
    builder.build()
}

#[derive(Debug)]
struct Smooth {
    model: Arc<dyn LineModel>,
    contour: Contour,
    panels: [OnceLock<Panel>; PANELS],
}

#[derive(Debug)]
enum Panel {
    /// The Chebyshev coefficients of Z / s and Y / s.
    Fitted(Vec<[Matrix; 2]>),
    Halved(Box<[OnceLock<Panel>; 2]>),
    Exact,
}

fn add_scaled(sum: &mut Matrix, factor: f64, term: &Matrix) {
    sum.as_mut_slice().iter_mut().zip(term.as_slice()).for_each(|(sum, term)| *sum += term * factor);
}

impl Smooth {
    /// The panel from a place on, where a place is the logarithm of an index less 1. It is `None` if the model fails.
    fn fit(&self, from: f64, width: f64) -> Option<Panel> {
        let (angle, end) = (PI / DEGREE as f64, |k: usize| if k.is_multiple_of(DEGREE) { 0.5 } else { 1.0 });
        let mut terms: Vec<[Matrix; 2]> = Vec::new();
        for point in 0..=DEGREE {
            let s = self.contour.s(RATIO.powf(1.0 + from + 0.5 * width * (1.0 + (angle * point as f64).cos())));
            let (z, y) = self.model.constants(s).ok()?;
            memory::room::<Complex64>("transient", z.as_slice().len() * if point == 0 { 2 * DEGREE + 4 } else { 2 })
                .ok()?;
            let values = [z, y].map(|matrix| matrix.map(|entry| entry / s));
            terms.resize_with(DEGREE + 1, || values.each_ref().map(|matrix| matrix.map(|_| Complex64::ZERO)));
            for (k, term) in terms.iter_mut().enumerate() {
                let weight = 2.0 / DEGREE as f64 * end(point) * end(k) * (angle * (k * point) as f64).cos();
                term.iter_mut().zip(&values).for_each(|(term, value)| add_scaled(term, weight, value));
            }
        }
        let settled = terms[0].iter().zip(&terms[DEGREE]).all(|(mean, last)| {
            let scale = |i: usize, j: usize| (mean[(i, i)].norm() * mean[(j, j)].norm()).sqrt();
            (0..mean.rows()).all(|i| (0..=i).all(|j| last[(i, j)].norm() <= TOLERANCE * scale(i, j)))
        });
        let is_wide = RATIO.powf(1.0 + from) * (RATIO.powf(width) - 1.0) >= FEWEST;
        if settled { Some(Panel::Fitted(terms)) } else { is_wide.then(|| Panel::Halved(Box::default())) }
    }

    /// The coefficients that serve a place, and its coordinate from -1 to 1 among them.
    fn terms(&self, place: f64) -> Option<(&[[Matrix; 2]], f64)> {
        let (mut panel, mut from, mut width) =
            (self.panels.get(place as usize).filter(|_| place >= 0.0)?, place.floor(), 1.0);
        loop {
            match panel.get_or_init(|| self.fit(from, width).unwrap_or(Panel::Exact)) {
                Panel::Fitted(terms) => return Some((terms, 2.0 * (place - from) / width - 1.0)),
                Panel::Halved(halves) => {
                    width *= 0.5;
                    let upper = place >= from + width;
                    (panel, from) = (&halves[usize::from(upper)], from + width * f64::from(upper));
                }
                Panel::Exact => return None,
            }
        }
    }
}

impl LineModel for Smooth {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let Some((terms, x)) = self.terms(self.contour.index(s).log(RATIO) - 1.0) else {
            return self.model.constants(s);
        };
        let [mut z, mut y] = terms[0].clone();
        let (mut chebyshev, mut previous) = (x, 1.0);
        for term in &terms[1..] {
            add_scaled(&mut z, chebyshev, &term[0]);
            add_scaled(&mut y, chebyshev, &term[1]);
            (chebyshev, previous) = (2.0 * x * chebyshev - previous, chebyshev);
        }
        z.as_mut_slice().iter_mut().chain(y.as_mut_slice()).for_each(|entry| *entry *= s);
        Ok((z, y))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    /// A line with a damped resonance, which counts its evaluations.
    #[derive(Debug, Default)]
    struct Resonant(AtomicUsize);

    fn resonance(s: Complex64) -> Complex64 {
        s + s / (1.0 + s * 2e-5 + s * s * 1e-8)
    }

    impl LineModel for Resonant {
        fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
            self.0.fetch_add(1, Relaxed);
            Ok((Matrix::from_fn(1, 1, |_, _| resonance(s)), Matrix::from_fn(1, 1, |_, _| s)))
        }
    }

    #[test]
    fn panels_are_halved_until_they_follow_a_resonance() {
        let (model, contour) = (Arc::new(Resonant::default()), Contour { period: 1.0, damping: 10.0 });
        let smooth = Smooth { model: model.clone(), contour, panels: Default::default() };
        for s in (0..4096).map(|index| contour.s(f64::from(index))) {
            assert!((smooth.constants(s).unwrap().0[(0, 0)] / resonance(s) - 1.0).norm() < 2e-6, "{s}");
        }
        assert!(model.0.load(Relaxed) < 400, "{model:?}");
    }
}
