//! Fewer rows from the matrices of conductors: some in parallel, some earthed all along, and some left floating.

use crate::numeric::dense::{self, Lu};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, memory};

/// What becomes of one conductor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fate {
    /// It is in parallel with the others of this row.
    Row(usize),
    /// It has no voltage.
    Earthed,
    /// It has no current and no charge.
    Floating,
}

#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    rows: usize,
    /// The loops of Z: each row's first conductor against earth, and then each loop with no voltage,
    /// which is another conductor against its row's first one or against earth.
    loops: Vec<(usize, Option<usize>)>,
    /// The nodes of Y: the conductors of each row, and then each floating one.
    nodes: Vec<Vec<usize>>,
}

impl Reduction {
    /// The rows named in `fates` must count up from 0 without a gap.
    pub(crate) fn new(fates: &[Fate]) -> Self {
        let with = |fate: Fate| (0..fates.len()).filter(move |&i| fates[i] == fate);
        let members = (0..).map(|row| with(Fate::Row(row)).collect::<Vec<_>>());
        let mut nodes: Vec<Vec<usize>> = members.take_while(|members| !members.is_empty()).collect();
        let rows = nodes.len();
        let mut loops: Vec<_> = nodes.iter().map(|members| (members[0], None)).collect();
        loops.extend(nodes.iter().flat_map(|members| members[1..].iter().map(|&i| (i, Some(members[0])))));
        loops.extend(with(Fate::Earthed).map(|i| (i, None)));
        nodes.extend(with(Fate::Floating).map(|i| vec![i]));
        Self { rows, loops, nodes }
    }

    pub(crate) fn rows(&self) -> usize {
        self.rows
    }

    /// The row of a conductor that has one.
    pub(crate) fn node_of(&self, conductor: usize) -> usize {
        self.nodes.iter().take_while(|members| !members.contains(&conductor)).count()
    }

    pub(crate) fn impedance(&self, z: &Matrix) -> Result<Matrix> {
        let against = |i: usize, (j, back): (usize, Option<usize>)| back.map_or(z[(i, j)], |k| z[(i, j)] - z[(i, k)]);
        let entry = |a: usize, b: usize| {
            let ((i, back), other) = (self.loops[a], self.loops[b]);
            against(i, other) - back.map_or(Complex64::ZERO, |k| against(k, other))
        };
        self.eliminate(self.loops.len(), entry)
    }

    /// Reduces a nodal admittance or capacitance matrix.
    pub(crate) fn admittance(&self, y: &Matrix) -> Result<Matrix> {
        let entry = |a: usize, b: usize| {
            self.nodes[a].iter().flat_map(|&i| self.nodes[b].iter().map(move |&j| y[(i, j)])).sum::<Complex64>()
        };
        self.eliminate(self.nodes.len(), entry)
    }

    /// Kron's elimination of all but the leading rows of a matrix.
    fn eliminate(&self, size: usize, entry: impl Fn(usize, usize) -> Complex64) -> Result<Matrix> {
        memory::room::<Complex64>("conductors in parallel", 4 * size * size)?;
        let matrix = Matrix::from_fn(size, size, entry);
        let (kept, gone): (Vec<usize>, Vec<usize>) = (0..matrix.rows()).partition(|&i| i < self.rows);
        let mut coupling = matrix.select(&gone, &kept);
        let mut reduced = matrix.select(&kept, &kept);
        if coupling.as_slice().iter().any(|&entry| entry != Complex64::ZERO) {
            let message = "the current has no unique share among conductors in parallel that have no impedance";
            let factors =
                Lu::new(matrix.select(&gone, &gone)).ok_or_else(|| Error::new(ErrorKind::Singular, message))?;
            factors.solve(&mut coupling);
            let change = dense::product(&matrix.select(&kept, &gone), &coupling);
            reduced = Matrix::from_fn(self.rows, self.rows, |i, j| reduced[(i, j)] - change[(i, j)]);
        }
        Ok(symmetric(&reduced))
    }
}

/// Removes the rounding that would spoil reciprocity.
pub(crate) fn symmetric(matrix: &Matrix) -> Matrix {
    Matrix::from_fn(matrix.rows(), matrix.rows(), |i, j| 0.5 * (matrix[(i, j)] + matrix[(j, i)]))
}
