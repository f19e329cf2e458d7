//! The coupling of bodies in the open, or inside a wall: a tunnel's, a pipe's, or the ground's surface.

use super::multipole::{Basis, Circle};
use crate::numeric::dense;
use crate::{Complex64, Matrix, Result, memory};

const MAX_HARMONICS: usize = 512;
const OBJECT: &str = "wall";

/// The part of the field that no frequency changes.
#[derive(Clone, Debug)]
pub(in crate::cable) struct Enclosure {
    /// The radius of the circle that looks like the wall from far outside, m.
    pub radius: f64,
    direct: Matrix<f64>,
    /// What a wall that conducts perfectly adds.
    reflected: Matrix<f64>,
    /// [`Basis::harmonics_on`] a round wall.
    harmonics: Matrix,
}

impl Enclosure {
    pub(super) fn new(basis: &Basis, radius: f64, reflected: Matrix<f64>) -> Result<Self> {
        Ok(Self { radius, direct: basis.direct(radius)?, reflected, harmonics: Matrix::zeros(0, 0) })
    }

    /// The ground's surface as a wall, for charges.
    pub(in crate::cable) fn of_plane(basis: &Basis) -> Result<Self> {
        Self::new(basis, 1.0, basis.plane(1.0)?)
    }

    /// A round wall that answers this many harmonics each in its own way.
    pub(in crate::cable) fn round(basis: &Basis, wall: &Circle, orders: usize) -> Result<Self> {
        let (perfect, orders) = (Self::new(basis, wall.radius, basis.circle(wall)?)?, orders.min(MAX_HARMONICS));
        memory::room::<Complex64>(OBJECT, 3 * orders * basis.size)?;
        Ok(Self { harmonics: basis.harmonics_on(wall, orders).map(Complex64::from), ..perfect })
    }

    /// How many factors [`Enclosure::coupling`] takes.
    pub(in crate::cable) fn orders(&self) -> usize {
        (self.harmonics.columns() / 2).max(1)
    }

    /// The coupling of the unknowns when the wall conducts perfectly.
    pub(in crate::cable) fn conducting(&self) -> Result<Matrix> {
        self.uniform(-Complex64::ONE)
    }

    /// The coupling when the wall has these factors. The harmonics past the last have the last one's.
    pub(in crate::cable) fn coupling(&self, factors: &[Complex64]) -> Result<Matrix> {
        let (w, last) = (&self.harmonics, factors[factors.len() - 1]);
        let mut coupling = self.uniform(last)?;
        if w.columns() > 0 {
            memory::room::<Complex64>(OBJECT, w.rows() * (w.rows() + w.columns()))?;
            let weighted = Matrix::from_fn(w.columns(), w.rows(), |n, j| (factors[n / 2] - last) * w[(j, n)]);
            let added = dense::product(w, &weighted);
            coupling.as_mut_slice().iter_mut().zip(added.as_slice()).for_each(|(entry, added)| *entry += added);
        }
        Ok(coupling)
    }

    /// The squared amplitude with which these sources' harmonic `n` falls on a round wall.
    pub(in crate::cable) fn falling(&self, sources: &[Complex64], n: usize) -> f64 {
        let part = |column: usize| self.harmonics.column(column).iter().zip(sources).map(|(w, source)| w * source);
        part(2 * n - 2).sum::<Complex64>().norm_sqr() + part(2 * n - 1).sum::<Complex64>().norm_sqr()
    }

    fn uniform(&self, factor: Complex64) -> Result<Matrix> {
        let size = self.direct.rows();
        memory::room::<Complex64>(OBJECT, size * size)?;
        Ok(Matrix::from_fn(size, size, |i, j| self.direct[(i, j)] - factor * self.reflected[(i, j)]))
    }
}

/// Bodies with nothing around them.
#[derive(Debug)]
pub(in crate::cable) struct Open {
    pub basis: Basis,
    coupling: Matrix<f64>,
}

impl Open {
    pub(in crate::cable) fn new(basis: Basis) -> Result<Self> {
        Ok(Self { coupling: basis.direct(1.0)?, basis })
    }

    /// Adds `unit` times [`Basis::proximity`] to a coupling of the line sources.
    pub(in crate::cable) fn add_proximity(
        &self,
        responses: &[Vec<Complex64>],
        unit: Complex64,
        lines: &mut Matrix,
    ) -> Result<()> {
        let added = self.basis.proximity(|i, j| self.coupling[(i, j)].into(), responses)?;
        lines.as_mut_slice().iter_mut().zip(added.as_slice()).for_each(|(entry, added)| *entry += unit * added);
        Ok(())
    }
}
