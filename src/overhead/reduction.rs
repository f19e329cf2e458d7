//! A tower in one of its forms: bundles merged, earthed wires eliminated, circuits transposed.

use crate::cable::Layout;
use crate::earth::Earth;
use crate::line::model::{LineModel, Part, Placement, Role};
use crate::line::reduction::{Fate, Reduction, symmetric};
use crate::{Caveat, CaveatKind, Complex64, Matrix, Result};
use std::f64::consts::TAU;
use std::sync::Arc;

/// Above this frequency in Hz, a span of 300 m is more than a tenth of a wavelength.
const SHORT_SPANS: f64 = 1e5;

#[derive(Clone, Debug)]
pub(super) struct Reduced {
    layout: Arc<Layout>,
    /// `None` if every conductor keeps its row.
    reduction: Option<Reduction>,
    /// For each row, the rows that it changes places with. Empty if nothing is transposed.
    partners: Vec<Vec<usize>>,
    /// Whether a wire that only the towers earth is taken as earthed all along.
    eliminates_wires: bool,
}

impl Reduced {
    /// The rows named in `fates` must count up from 0 without a gap.
    pub(super) fn new(layout: Arc<Layout>, fates: &[Fate], transposed: &[[usize; 3]]) -> Self {
        let reduction = Reduction::new(fates);
        let circuit = |row: usize| transposed.iter().find(|phases| phases.contains(&row)).map_or(vec![row], Vec::from);
        let partners = if transposed.is_empty() { Vec::new() } else { (0..reduction.rows()).map(circuit).collect() };
        let changes = !transposed.is_empty() || (0..fates.len()).any(|i| fates[i] != Fate::Row(i));
        let mut roles = layout.parts().into_iter().flatten().map(|part| part.role).zip(fates);
        let eliminates_wires = roles.any(|pair| pair == (Role::Wire, &Fate::Earthed));
        Self { reduction: changes.then_some(reduction), layout, partners, eliminates_wires }
    }

    /// The Maxwell capacitance matrix, F/m.
    pub(super) fn capacitance(&self, frequency: f64) -> Result<Matrix<f64>> {
        Ok(self.reduce(self.layout.capacitance(frequency)?, Reduction::admittance)?.map(|entry| entry.re))
    }

    fn reduce(&self, full: Matrix, step: fn(&Reduction, &Matrix) -> Result<Matrix>) -> Result<Matrix> {
        let Some(reduction) = &self.reduction else { return Ok(full) };
        let reduced = step(reduction, &full).map_err(|error| error.within("tower"))?;
        if self.partners.is_empty() {
            return Ok(reduced);
        }
        let mean = |i: usize, j: usize| {
            let pairs = self.partners[i].iter().flat_map(|&a| self.partners[j].iter().map(move |&b| (a, b)));
            let alike: Vec<Complex64> = pairs.filter(|(a, b)| (a == b) == (i == j)).map(|pair| reduced[pair]).collect();
            alike.iter().sum::<Complex64>() / alike.len() as f64
        };
        Ok(symmetric(&Matrix::from_fn(reduced.rows(), reduced.rows(), mean)))
    }
}

impl LineModel for Reduced {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let (z, y) = self.layout.constants(s)?;
        Ok((self.reduce(z, Reduction::impedance)?, self.reduce(y, Reduction::admittance)?))
    }

    fn placement(&self) -> Option<&Placement> {
        self.layout.placement().filter(|_| self.reduction.is_none())
    }

    fn in_earth(&self, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        Ok(Arc::new(Self { layout: Arc::new(self.layout.laid_in(earth)?), ..self.clone() }))
    }

    fn parts(&self) -> Option<&[Part]> {
        self.layout.parts().filter(|_| self.reduction.is_none())
    }

    fn caveats(&self, s: Complex64) -> Vec<Caveat> {
        let (mut caveats, frequency) = (self.layout.caveats(s), s.norm() / TAU);
        if self.eliminates_wires && frequency > SHORT_SPANS * (1.0 + 1e-9) {
            let text = format!(
                "its earthed wires are eliminated, which at {frequency:.3e} Hz holds only for spans below {:.0} m; keep them as conductors, and earth them at each tower",
                300.0 * SHORT_SPANS / frequency
            );
            caveats.push(Caveat::new(CaveatKind::Approximation, "tower", text));
        }
        caveats
    }
}
