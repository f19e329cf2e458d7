//! The matrix kernels beside faer.

use crate::numeric::toeplitz::{self, Circulant, Symmetric, Workspace};
use crate::numeric::{eigen::Eigen, linear::LeastSquares, sparse};
use crate::{Complex64, Matrix, compare, noise};
use faer::Mat;
use faer::linalg::solvers::{DenseSolveCore, Solve, SolveLstsq};
use faer::sparse::linalg::solvers::{Lu, SymbolicLu};
use faer::sparse::{SparseColMat, Triplet};

fn random(index: usize) -> Complex64 {
    Complex64::new(noise(2 * index), noise(2 * index + 1))
}

/// Factors and solves a chain of sections. Both know the pattern already, and faer's matrix is assembled for it.
pub fn chain(size: usize, sections: usize) {
    let (ends, unknowns) = (2 * size, size * (sections + 1));
    let block = Matrix::from_fn(ends, ends, |i, j| random(i * ends + j) + f64::from(i == j) * ends as f64);
    let links: Vec<(usize, usize)> = (0..sections).map(|k| (k, k + 1)).collect();
    let pattern = sparse::Pattern::new(sections + 1, &links, usize::MAX).unwrap().unwrap();
    let fill = |_: usize, assembly: &mut sparse::Assembly| {
        for k in 0..sections {
            assembly.add((k * size..k * size + ends).map(|i| Some((i / size, i))), block.as_slice());
        }
    };
    let ours = || {
        let factors = sparse::Plan::new(&pattern, |group| group * size..(group + 1) * size).factor(fill).unwrap();
        let mut x = vec![Complex64::ONE; unknowns];
        factors.solve(&pattern, &mut x, fill);
        x.iter().map(|x| x.re).sum()
    };
    let entry = |k: usize, e: usize| Triplet::new(k * size + e % ends, k * size + e / ends, block.as_slice()[e]);
    let entries: Vec<_> = (0..sections * ends * ends).map(|e| entry(e / (ends * ends), e % (ends * ends))).collect();
    let matrix = SparseColMat::<usize, Complex64>::try_new_from_triplets(unknowns, unknowns, &entries).unwrap();
    let symbolic = SymbolicLu::try_new(matrix.symbolic()).unwrap();
    let theirs = || {
        let factors = Lu::try_new_with_symbolic(symbolic.clone(), matrix.as_ref()).unwrap();
        factors.solve(Mat::from_fn(unknowns, 1, |_, _| Complex64::ONE)).col(0).iter().map(|x| x.re).sum()
    };
    compare(&format!("sparse LU of {sections} sections of {size} conductors"), ours, "faer", theirs);
}

/// The eigenvalues, the vectors and their inverse.
pub fn eigenvectors(size: usize) {
    let matrix = Matrix::from_fn(size, size, |i, j| random(i * size + j));
    let same = Mat::from_fn(size, size, |i, j| matrix[(i, j)]);
    let ours = || Eigen::new(&matrix).unwrap().values.iter().map(|value| value.norm()).sum();
    let theirs = || {
        let eigen = same.eigen().unwrap();
        std::hint::black_box(eigen.U().partial_piv_lu().inverse());
        eigen.S().column_vector().iter().map(|value| value.norm()).sum()
    };
    compare(&format!("eigenvectors of order {size}"), ours, "faer", theirs);
}

/// The problem of a six-conductor cable's H, with its ridge.
pub fn linear_fit() {
    let (rows, unknowns, sides, ridge) = (800, 160, 36, 0.05);
    let table = Matrix::from_fn(unknowns + sides, rows, |k, row| noise(row * row + k * (k + row)));
    let ours = || {
        let mut problem = LeastSquares::new(unknowns, sides, ridge);
        (0..rows).for_each(|row| problem.add(table.column(row).iter().copied()));
        problem.solve()[0]
    };
    let entry = |row: usize, k: usize| if row < rows { table[(k, row)] } else { ridge * f64::from(row - rows == k) };
    let factors = Mat::from_fn(rows + unknowns, unknowns, entry);
    let right = Mat::from_fn(rows + unknowns, sides, |row, k| entry(row, unknowns + k));
    compare("linear least squares of 800 by 160", ours, "faer", || factors.qr().solve_lstsq(&right)[(0, 0)]);
}

struct Row {
    circulant: Circulant,
    spectrum: Vec<f64>,
    inverse: Vec<f64>,
    work: Workspace,
}

impl Symmetric for Row {
    fn multiply(&mut self, x: &[Complex64], out: &mut [Complex64]) {
        self.circulant.multiply(&self.spectrum, x, out, &mut self.work);
    }

    fn precondition(&mut self, x: &[Complex64], out: &mut [Complex64]) {
        self.circulant.multiply(&self.inverse, x, out, &mut self.work);
    }
}

/// The conductance of a row of rods. The transforms are rustfft's already, so the rival is a dense solution.
pub fn row_of_rods(count: usize) {
    let resistance = |apart: usize| if apart == 0 { 6.0 } else { 1.0 / apart as f64 };
    let ours = || {
        let circulant = Circulant::new(count);
        let (spectrum, work) = (circulant.spectrum(resistance), circulant.workspace());
        let mut row = Row { inverse: spectrum.iter().map(|value| 1.0 / value).collect(), circulant, spectrum, work };
        let currents = toeplitz::stationary_point(&mut row, Complex64::ZERO, vec![Complex64::ONE; count], 1e-13);
        currents.unwrap().iter().map(|current| current.re).sum()
    };
    let matrix = Mat::from_fn(count, count, |i, j| Complex64::from(resistance(i.abs_diff(j))));
    let ones = Mat::from_fn(count, 1, |_, _| Complex64::ONE);
    let theirs = || matrix.partial_piv_lu().solve(&ones).col(0).iter().map(|current| current.re).sum();
    compare(&format!("Toeplitz system of order {count}"), ours, "faer (dense)", theirs);
}
