//! The kernels between two levels of a study at one frequency, each tabulated once.

use crate::earth::Earth;
use crate::earth::finite::{Kernels, Table};
use crate::induction::paths::index_in;
use crate::{Complex64, Result, memory};
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// So many tables are kept, which take 60 MB.
const KEPT: usize = 500;

/// The kernels between two places, each in a soil of its own.
#[derive(Clone, Debug)]
pub(crate) struct Between(Arc<Kernels>, Option<Arc<Kernels>>);

impl Between {
    /// In two soils it is the harmonic mean of their kernels. That keeps the coupling reciprocal, and is exact for
    /// direct current across a vertical boundary between uniform soils.
    #[inline]
    fn mean(&self, square: f64, table: impl Fn(&Kernels) -> &Table) -> Complex64 {
        let own = table(&self.0).at(square);
        let Some(other) = self.1.as_ref().map(|other| table(other).at(square)) else { return own };
        let sum = own + other;
        // Opposite values are rounding, far away.
        if sum.norm_sqr() > 0.25 * (own.norm_sqr() + other.norm_sqr()) { 2.0 * own * other / sum } else { 0.5 * sum }
    }

    /// P at a distance in plan, given its square.
    #[inline]
    pub(crate) fn p(&self, square: f64) -> Complex64 {
        self.mean(square, |kernels| &kernels.p)
    }

    /// Likewise Q.
    #[inline]
    pub(crate) fn q(&self, square: f64) -> Complex64 {
        self.mean(square, |kernels| &kernels.q)
    }
}

/// The earths, and the kernels by an earth's index and two heights.
type Known = (Vec<Earth>, HashMap<(usize, [u64; 2]), Arc<Kernels>>);

#[derive(Debug)]
pub(crate) struct Soils {
    pub s: Complex64,
    known: Mutex<Known>,
}

impl Soils {
    pub(crate) fn new(s: Complex64) -> Self {
        Self { s, known: Mutex::default() }
    }

    fn kernels(&self, earth: &Earth, [a, b]: [f64; 2]) -> Result<Arc<Kernels>> {
        // Direct current feels nothing of a lead's height.
        let heights =
            [a.min(b), a.max(b)].map(|height| if self.s == Complex64::ZERO { height.min(0.0) } else { height });
        let (earths, tables) = &mut *self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (index_in(earths, earth), heights.map(f64::to_bits));
        if let Some(known) = tables.get(&key) {
            return Ok(known.clone());
        }
        if tables.len() == KEPT {
            tables.clear();
        }
        memory::room::<[u8; 1 << 18]>("study", 1)?;
        Ok(tables.entry(key).or_insert(Arc::new(Kernels::new(earth, self.s, heights)?)).clone())
    }

    /// Between two heights, each in its earth.
    pub(crate) fn between(&self, [a, b]: [&Earth; 2], heights: [f64; 2]) -> Result<Between> {
        Ok(Between(self.kernels(a, heights)?, (a != b).then(|| self.kernels(b, heights)).transpose()?))
    }
}
