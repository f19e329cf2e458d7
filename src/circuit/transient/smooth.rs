//! Line constants interpolated along the line of frequencies that a transient uses.
//!
//! Z / s and Y / s are smooth in the logarithm of the frequency, so a few dozen evaluations stand for
//! thousands. A panel whose last Chebyshev term is not negligible goes back to the model itself.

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
    /// The Chebyshev coefficients of Z / s and Y / s.
    panels: [OnceLock<Option<Vec<[Matrix; 2]>>>; PANELS],
}

fn add_scaled(sum: &mut Matrix, factor: f64, term: &Matrix) {
    sum.as_mut_slice().iter_mut().zip(term.as_slice()).for_each(|(sum, term)| *sum += term * factor);
}

impl Smooth {
    fn fit(&self, panel: usize) -> Option<Vec<[Matrix; 2]>> {
        let (angle, end) = (PI / DEGREE as f64, |k: usize| if k.is_multiple_of(DEGREE) { 0.5 } else { 1.0 });
        let mut terms: Vec<[Matrix; 2]> = Vec::new();
        for point in 0..=DEGREE {
            let s = self.contour.s(RATIO.powf(panel as f64 + 1.5 + 0.5 * (angle * point as f64).cos()));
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
        settled.then_some(terms)
    }
}

impl LineModel for Smooth {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let place = self.contour.index(s).log(RATIO) - 1.0;
        let panel = self.panels.get(place as usize).filter(|_| place >= 0.0);
        let Some(terms) = panel.and_then(|panel| panel.get_or_init(|| self.fit(place as usize)).as_ref()) else {
            return self.model.constants(s);
        };
        let (x, [mut z, mut y]) = (2.0 * place.fract() - 1.0, terms[0].clone());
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
