//! What all cells of an exposure share at one frequency: each line's own constants, and the mutual impedances.
//!
//! An oblique route asks for thousands of offsets between the same few heights. The impedance is smooth in
//! asinh(offset / gap), so a Chebyshev series on each unit of that serves them all, in any earth.

use crate::earth::Earth;
use crate::induction::paths::{in_earth, index_in, placement};
use crate::line::CrossSection;
use crate::line::model::LineModel;
use crate::{Complex64, Matrix, Result, memory};
use std::collections::HashMap;
use std::f64::consts::PI;
use std::sync::{Arc, Mutex, PoisonError};

/// The terms of a series. They follow the impedance to about 1e-8.
const TERMS: usize = 14;
/// How many frequencies are remembered. More threads than this only repeat work.
const KEPT: usize = 32;

/// How to find one mutual impedance among the [`Values`].
#[derive(Clone, Copy, Debug)]
pub(super) enum Mutual {
    Exact(usize),
    /// A series by its first term, and the place in it from -1 to 1.
    Series(usize, f64),
}

/// The list of what is needed.
#[derive(Debug, Default)]
pub(super) struct Mutuals {
    earths: Vec<Earth>,
    lines: Vec<Arc<dyn LineModel>>,
    /// The earth, two heights and an offset.
    samples: Vec<(usize, [f64; 3])>,
    series: Vec<usize>,
    known_lines: HashMap<(usize, Option<usize>), usize>,
    known_samples: HashMap<(usize, [u64; 3], bool), usize>,
    kept: Mutex<Vec<(Complex64, Arc<Values>)>>,
}

#[derive(Debug)]
pub(super) struct Values {
    /// Z and Y.
    pub lines: Vec<(Matrix, Matrix)>,
    samples: Vec<Complex64>,
}

impl Mutuals {
    pub(super) fn earth(&mut self, earth: &Earth) -> usize {
        index_in(&mut self.earths, earth)
    }

    /// A line's index in [`Values::lines`], with its current returning through its own earth or another.
    pub(super) fn line(&mut self, cross_section: &CrossSection, earth: Option<&Earth>) -> Result<usize> {
        let (model, own) = (cross_section.model(), placement(cross_section)?);
        let earth = earth.filter(|&earth| *earth != own.earth);
        let key = (Arc::as_ptr(model).cast::<()>() as usize, earth.map(|earth| self.earth(earth)));
        if let Some(&known) = self.known_lines.get(&key) {
            return Ok(known);
        }
        self.lines.push(in_earth(cross_section, earth.unwrap_or(&own.earth))?.model().clone());
        Ok(*self.known_lines.entry(key).or_insert(self.lines.len() - 1))
    }

    /// The impedance between two heights at an offset, m: by itself, or as one of many in a series.
    pub(super) fn mutual(&mut self, earth: usize, heights: [f64; 2], offset: f64, many: bool) -> Result<Mutual> {
        memory::grow("exposure", &mut self.samples, TERMS)?;
        if self.known_samples.len() == self.known_samples.capacity() {
            memory::room::<[u8; 160]>("exposure", self.known_samples.len())?;
        }
        let (low, high) = (heights[0].min(heights[1]), heights[0].max(heights[1]));
        let gap = (high - low).max(1e-7);
        let stretched = if many { (offset.abs() / gap).asinh() } else { offset.abs() };
        let start = if many { stretched.floor() } else { stretched };
        let first =
            *self.known_samples.entry((earth, [low, high, start].map(f64::to_bits), many)).or_insert_with(|| {
                let first = self.samples.len();
                if many {
                    let node =
                        |k: usize| gap * (start + 0.5 + 0.5 * (PI * (k as f64 + 0.5) / TERMS as f64).cos()).sinh();
                    self.samples.extend((0..TERMS).map(|k| (earth, [low, high, node(k)])));
                    self.series.push(first);
                } else {
                    self.samples.push((earth, [low, high, start]));
                }
                first
            });
        Ok(if many { Mutual::Series(first, 2.0 * (stretched - start) - 1.0) } else { Mutual::Exact(first) })
    }

    pub(super) fn at(&self, s: Complex64) -> Result<Arc<Values>> {
        let kept = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, values)) = kept().iter().rfind(|kept| kept.0 == s) {
            return Ok(values.clone());
        }
        let values = Arc::new(self.compute(s)?);
        let mut kept = kept();
        if kept.len() == KEPT {
            kept.remove(0);
        }
        kept.push((s, values.clone()));
        Ok(values)
    }

    fn compute(&self, s: Complex64) -> Result<Values> {
        memory::room::<[Complex64; 3]>("exposure", self.samples.len() + 4 * self.lines.len())?;
        let sample = |&(earth, [low, high, offset]): &(usize, [f64; 3])| {
            self.earths[earth].mutual_impedance_laplace(s, low, high, offset)
        };
        let mut samples = self.samples.iter().map(sample).collect::<Result<Vec<_>>>()?;
        let cosines = Matrix::from_fn(TERMS, TERMS, |k, j| (PI * j as f64 * (k as f64 + 0.5) / TERMS as f64).cos());
        for &first in &self.series {
            let values = &mut samples[first..first + TERMS];
            let terms: [Complex64; TERMS] = std::array::from_fn(|j| {
                let sum: Complex64 = values.iter().zip(cosines.column(j)).map(|(value, cosine)| value * cosine).sum();
                sum * (if j == 0 { 1.0 } else { 2.0 } / TERMS as f64)
            });
            values.copy_from_slice(&terms);
        }
        Ok(Values { lines: self.lines.iter().map(|line| line.constants(s)).collect::<Result<_>>()?, samples })
    }
}

impl Values {
    /// In ohm/m.
    pub(super) fn mutual(&self, mutual: Mutual) -> Complex64 {
        match mutual {
            Mutual::Exact(index) => self.samples[index],
            Mutual::Series(first, t) => {
                let step = |(next, later): (Complex64, Complex64), term| (term + next * (2.0 * t) - later, next);
                let (next, later) = self.samples[first + 1..first + TERMS].iter().rev().fold(Default::default(), step);
                self.samples[first] + next * t - later
            }
        }
    }
}
