//! The admittance, scattering and chain matrices of a section.

use super::propagation::Propagation;
use super::section::{MAX_LENGTH, Section};
use crate::line::LineConstants;
use crate::numeric::dense::{self, Lu};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, check, memory};

impl LineConstants {
    /// The nodal admittance matrix of a section of this length in m, S. Currents flow in at both ends.
    ///
    /// # Errors
    /// If it does not exist, as for a lossless half wave.
    pub fn section_admittance(&self, length: f64) -> Result<Matrix> {
        let (line, section) = self.section(length)?;
        let (block, ends) = (&section.block, 2 * line.size());
        let (outer, inner): (Vec<usize>, Vec<usize>) = ((0..ends).collect(), (ends..block.rows()).collect());
        let mut inside = block.select(&inner, &outer);
        Lu::new(block.select(&inner, &inner))
            .filter(|_| !section.is_resonant())
            .ok_or_else(|| Error::new(ErrorKind::Singular, "section: it has no admittance matrix, because a mode is a lossless half wave or a short circuit; use its scattering matrix"))?
            .solve(&mut inside);
        let through = dense::product(&block.select(&outer, &inner), &inside);
        let admittance = Matrix::from_fn(ends, ends, |i, j| block[(i, j)] - through[(i, j)]);
        check::results("section", admittance.as_slice())?;
        Ok(admittance)
    }

    /// The scattering matrix of a section of this length in m, with every conductor's end referred
    /// to earth through `reference` ohm. It exists for every section.
    ///
    /// # Errors
    /// If the length or the reference is not positive.
    pub fn section_scattering(&self, length: f64, reference: f64) -> Result<Matrix> {
        check::between("section", "reference", reference, 1e-6, 1e9, "ohm")?;
        let (line, Section { mut block, .. }) = self.section(length)?;
        let ends = 2 * line.size();
        let mut voltages = Matrix::zeros(block.rows(), ends);
        for end in 0..ends {
            block[(end, end)] += 1.0 / reference;
            voltages[(end, end)] = (2.0 / reference).into();
        }
        Lu::new(block)
            .ok_or_else(|| Error::new(ErrorKind::Singular, "section: its scattering matrix is lost in rounding"))?
            .solve(&mut voltages);
        check::results("section", voltages.as_slice())?;
        Ok(Matrix::from_fn(ends, ends, |i, j| voltages[(i, j)] - f64::from(i == j)))
    }

    /// The chain (ABCD) matrix of a section of this length in m. It takes the voltages and then the
    /// currents at the end to those at the start, with all currents flowing towards the end.
    ///
    /// # Errors
    /// If the attenuation is above 15 Np. Its growing terms would then drown the decaying ones.
    pub fn section_chain(&self, length: f64) -> Result<Matrix> {
        let (line, section) = self.section(length)?;
        section.chain(&line)
    }

    fn section(&self, length: f64) -> Result<(Propagation, Section)> {
        check::require(
            "section",
            "length",
            length,
            length > 0.0 && length <= MAX_LENGTH,
            format_args!("positive and at most {MAX_LENGTH:e} m"),
        )?;
        memory::room::<Complex64>("section", 2 * self.z.as_slice().len())?;
        let mut line = Propagation::new(self.clone())?;
        let section = Section::new(&mut line, length)?;
        memory::room::<Complex64>("section", 2 * section.block.as_slice().len() + 4 * self.z.as_slice().len())?;
        Ok((line, section))
    }
}
