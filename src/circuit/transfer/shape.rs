//! How the state inside a cell follows from the voltages at its ends. The table's notes define W, G and B.

use super::cells::Line;
use crate::numeric::dense;
use crate::{Complex64, Matrix};

/// The longest cell's W has fewer terms than this.
pub(super) const MAX_TERMS: usize = 18;

/// What the cells of one line and length share.
#[derive(Debug)]
pub(super) struct Shape {
    /// For each conductor, its row of W as columns that multiply t, t^3, t^5 and so on.
    pub weights: Vec<Matrix>,
    /// B.
    pub shorted: Matrix,
    /// Takes the voltages at the start and at the end to the currents at the start. A perfect conductor has none.
    pub currents: Option<Matrix>,
}

impl Shape {
    pub(super) fn new(line: &Line, length: f64) -> Option<Self> {
        let (z, n) = (&line.constants.z, line.size());
        let square = line.product.map(|entry| entry * (length * length));
        let mut terms = vec![Matrix::identity(n)];
        for k in 1..=line.terms(length, 1e-17) / 2 {
            terms.push(dense::product(&terms[k - 1], &square).map(|entry| entry / (2 * k * (2 * k + 1)) as f64));
        }
        let sum = |weight: fn(usize) -> f64| {
            let entry = |i, j| terms.iter().enumerate().rev().map(|(k, term)| term[(i, j)] * weight(k)).sum();
            Matrix::<Complex64>::from_fn(n, n, entry)
        };
        let (sinh_ratio, cosh) = (sum(|_| 1.0), sum(|k| (2 * k + 1) as f64));
        let inverse = dense::inverse(&sinh_ratio)?;
        let shorted = dense::product(&sinh_ratio, z).map(|entry| entry * length);
        // V(end) = cosh(G) V(start) - B I(start).
        let currents = dense::inverse(&shorted).map(|far| {
            let near = dense::product(&far, &cosh);
            Matrix::from_fn(n, 2 * n, |i, j| if j < n { near[(i, j)] } else { -far[(i, j - n)] })
        });
        let terms: Vec<Matrix> = terms.iter().map(|term| dense::product(term, &inverse)).collect();
        let weights =
            (0..n).map(|conductor| Matrix::from_fn(n, terms.len(), |j, k| terms[k][(conductor, j)])).collect();
        Some(Self { weights, shorted, currents })
    }
}
