//! Fewer rows from a tower's full matrices: bundles merged, earthed wires eliminated, circuits transposed.

use super::hardware::Hardware;
use crate::earth::Earth;
use crate::line::model::{LineModel, Placement};
use crate::numeric::dense::{self, Lu};
use crate::{Complex64, Error, ErrorKind, Matrix, Result};
use std::sync::Arc;

/// What becomes of one conductor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fate {
    /// It is in parallel with the others of this row.
    Row(usize),
    /// It has no voltage.
    Earthed,
    /// It has no current and no charge.
    Floating,
}

#[derive(Clone, Debug)]
pub(super) struct Reduced {
    hardware: Arc<Hardware>,
    rows: usize,
    /// The loops of Z: each row's first conductor against earth, and then each loop with no voltage,
    /// which is another conductor against its row's first one or against earth.
    loops: Vec<(usize, Option<usize>)>,
    /// The nodes of Y: the conductors of each row, and then each floating one.
    nodes: Vec<Vec<usize>>,
    /// For each row, the rows that it changes places with. Empty if nothing is transposed.
    partners: Vec<Vec<usize>>,
    unchanged: bool,
}

impl Reduced {
    /// The rows named in `fates` must count up from 0 without a gap.
    pub(super) fn new(hardware: Arc<Hardware>, fates: &[Fate], transposed: &[[usize; 3]]) -> Self {
        let with = |fate: Fate| (0..fates.len()).filter(move |&i| fates[i] == fate);
        let members = (0..).map(|row| with(Fate::Row(row)).collect::<Vec<_>>());
        let mut nodes: Vec<Vec<usize>> = members.take_while(|members| !members.is_empty()).collect();
        let rows = nodes.len();
        let mut loops: Vec<_> = nodes.iter().map(|members| (members[0], None)).collect();
        loops.extend(nodes.iter().flat_map(|members| members[1..].iter().map(|&i| (i, Some(members[0])))));
        loops.extend(with(Fate::Earthed).map(|i| (i, None)));
        nodes.extend(with(Fate::Floating).map(|i| vec![i]));
        let circuit = |row: usize| transposed.iter().find(|phases| phases.contains(&row)).map_or(vec![row], Vec::from);
        let partners = if transposed.is_empty() { Vec::new() } else { (0..rows).map(circuit).collect() };
        let unchanged = transposed.is_empty() && (0..fates.len()).all(|i| fates[i] == Fate::Row(i));
        Self { hardware, rows, loops, nodes, partners, unchanged }
    }

    fn impedance(&self, z: &Matrix) -> Result<Matrix> {
        let against = |i: usize, (j, back): (usize, Option<usize>)| back.map_or(z[(i, j)], |k| z[(i, j)] - z[(i, k)]);
        let entry = |a: usize, b: usize| {
            let ((i, back), other) = (self.loops[a], self.loops[b]);
            against(i, other) - back.map_or(Complex64::ZERO, |k| against(k, other))
        };
        self.finish(Matrix::from_fn(self.loops.len(), self.loops.len(), entry))
    }

    /// Reduces a nodal admittance or capacitance matrix.
    pub(super) fn admittance(&self, y: &Matrix) -> Result<Matrix> {
        let entry = |a: usize, b: usize| {
            self.nodes[a].iter().flat_map(|&i| self.nodes[b].iter().map(move |&j| y[(i, j)])).sum::<Complex64>()
        };
        self.finish(Matrix::from_fn(self.nodes.len(), self.nodes.len(), entry))
    }

    /// Kron's elimination of all but the leading rows, and then the transposition.
    fn finish(&self, matrix: Matrix) -> Result<Matrix> {
        let (kept, gone): (Vec<usize>, Vec<usize>) = (0..matrix.rows()).partition(|&i| i < self.rows);
        let mut coupling = matrix.select(&gone, &kept);
        let mut reduced = matrix.select(&kept, &kept);
        if coupling.as_slice().iter().any(|&entry| entry != Complex64::ZERO) {
            let message = "tower: the current has no unique share among conductors in parallel that have no impedance";
            let factors =
                Lu::new(matrix.select(&gone, &gone)).ok_or_else(|| Error::new(ErrorKind::Singular, message))?;
            factors.solve(&mut coupling);
            let change = dense::product(&matrix.select(&kept, &gone), &coupling);
            reduced = Matrix::from_fn(self.rows, self.rows, |i, j| reduced[(i, j)] - change[(i, j)]);
        }
        if self.partners.is_empty() {
            return Ok(symmetric(&reduced));
        }
        let mean = |i: usize, j: usize| {
            let pairs = self.partners[i].iter().flat_map(|&a| self.partners[j].iter().map(move |&b| (a, b)));
            let alike: Vec<Complex64> = pairs.filter(|(a, b)| (a == b) == (i == j)).map(|pair| reduced[pair]).collect();
            alike.iter().sum::<Complex64>() / alike.len() as f64
        };
        Ok(symmetric(&Matrix::from_fn(self.rows, self.rows, mean)))
    }
}

/// Removes the rounding that would spoil reciprocity.
pub(super) fn symmetric(matrix: &Matrix) -> Matrix {
    Matrix::from_fn(matrix.rows(), matrix.rows(), |i, j| 0.5 * (matrix[(i, j)] + matrix[(j, i)]))
}

impl LineModel for Reduced {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let (z, y) = self.hardware.constants(s)?;
        if self.unchanged { Ok((z, y)) } else { Ok((self.impedance(&z)?, self.admittance(&y)?)) }
    }

    fn placement(&self) -> Option<&Placement> {
        self.unchanged.then_some(&self.hardware.placement)
    }

    fn in_earth(&self, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        Ok(Arc::new(Self { hardware: Arc::new(self.hardware.in_earth(earth)?), ..self.clone() }))
    }
}
