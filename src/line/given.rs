//! A line whose R, L, G and C are given, and are the same at every frequency.

use super::model::{self, LineModel};
use crate::numeric::dense::{self, Cholesky};
use crate::numeric::eigen::Eigen;
use crate::{Complex64, Error, Matrix, Result, check, memory};

#[derive(Debug)]
pub(crate) struct Given {
    /// Each entry's constant part, and its factor of s.
    series: Matrix<(f64, f64)>,
    shunt: Matrix<(f64, f64)>,
    fixed_modes: Option<Eigen>,
}

impl Given {
    pub(crate) fn new(size: usize, [r, l, g, c]: [&Matrix<f64>; 4]) -> Result<Self> {
        let (r, l) = (passive("resistance", r, size, false)?, passive("inductance", l, size, true)?);
        let (g, c) = (passive("conductance", g, size, false)?, passive("capacitance", c, size, false)?);
        model::room_for_constants(size)?;
        let lossless = r.as_slice().iter().chain(g.as_slice()).all(|&value| value == 0.0);
        let pairs = |a: &Matrix<f64>, b: &Matrix<f64>| Matrix::from_fn(size, size, |i, j| (a[(i, j)], b[(i, j)]));
        let modes = || Eigen::new(&dense::product(&l.map(Complex64::from), &c.map(Complex64::from)));
        Ok(Self { series: pairs(&r, &l), shunt: pairs(&g, &c), fixed_modes: lossless.then(modes).flatten() })
    }
}

/// The matrix made exactly symmetric, if it is symmetric and positive (semi)definite.
pub(crate) fn passive(name: &str, matrix: &Matrix<f64>, size: usize, definite: bool) -> Result<Matrix<f64>> {
    let (rows, columns) = (matrix.rows(), matrix.columns());
    if (rows, columns) != (size, size) {
        return Err(Error::invalid(format!(
            "{name} matrix: it is {rows} by {columns}; it must be {size} by {size}, a row for each conductor"
        )));
    }
    let mut largest = f64::MIN_POSITIVE;
    for (index, &value) in matrix.as_slice().iter().enumerate() {
        let entry = format_args!("entry ({}, {})", index % size, index / size);
        largest = largest.max(check::between(format_args!("{name} matrix"), entry, value, -1e12, 1e12, "")?.abs());
    }
    for (i, j) in (0..size).flat_map(|i| (0..i).map(move |j| (i, j))) {
        let (value, mirror) = (matrix[(i, j)], matrix[(j, i)]);
        let allowed = format_args!("{mirror:e}, as entry ({j}, {i}) is, for the matrix to be symmetric");
        check::require(
            format_args!("{name} matrix"),
            format_args!("entry ({i}, {j})"),
            value,
            (value - mirror).abs() <= 1e-9 * largest,
            allowed,
        )?;
    }
    memory::room::<f64>(format_args!("{name} matrix"), 2 * size * size)?;
    let slack = if definite { -1e-14 } else { 1e-12 };
    if Cholesky::new(Matrix::from_fn(size, size, |i, j| matrix[(i, j)] / largest + slack * f64::from(i == j))).is_none()
    {
        let kind = if definite { "definite" } else { "semidefinite" };
        return Err(Error::invalid(format!(
            "{name} matrix: it is not positive {kind}, so the line would not be passive"
        )));
    }
    Ok(Matrix::from_fn(size, size, |i, j| 0.5 * (matrix[(i, j)] + matrix[(j, i)])))
}

impl LineModel for Given {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        memory::room::<Complex64>("cross-section", 2 * self.series.as_slice().len())?;
        Ok((self.series.map(|(r, l)| r + s * l), self.shunt.map(|(g, c)| g + s * c)))
    }

    fn fixed_modes(&self) -> Option<&Eigen> {
        self.fixed_modes.as_ref()
    }
}
