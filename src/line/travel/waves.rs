//! Travelling waves on any line (Imai 1967, sections 2 and 4).

use crate::line::given::passive;
use crate::line::{CrossSection, LineConstants};
use crate::numeric::dense;
use crate::{Caveat, Complex64, Matrix, Result, check, memory};
use std::f64::consts::TAU;

/// Propagation constants this close, relative to their size, are one repeated root.
const REPEATED: f64 = 1e-8;

impl CrossSection {
    /// A lossless line of this inductance in H/m and this nodal (Maxwell) capacitance in F/m.
    ///
    /// # Errors
    /// If a matrix has the wrong size, is not symmetric, or is not positive definite.
    pub fn lossless(names: &[impl AsRef<str>], inductance: &Matrix<f64>, capacitance: &Matrix<f64>) -> Result<Self> {
        let zero = passive("capacitance", capacitance, names.len(), true)?.map(|_| 0.0);
        Self::from_matrices(names, &zero, inductance, &zero, capacitance)
    }
}

/// The waves of a line at one frequency, fastest first. Modes with one propagation constant travel
/// together, so they count as one wave. On a lossless line nothing here depends on the frequency.
///
/// ```
/// use earthline::{Matrix, line::CrossSection};
/// let inductance = Matrix::from_rows(&[[4e-7, 1e-7], [1e-7, 1e-7]])?;
/// let capacitance = Matrix::from_rows(&[[1e-10, -1e-10], [-1e-10, 11e-10]])?;
/// let waves = CrossSection::lossless(&["core", "sheath"], &inductance, &capacitance)?.constants(1e6)?.waves()?;
/// assert!((waves.speeds()[1] - 1e8).abs() < 1.0);
/// // A step on the core alone stays inside the cable.
/// assert!(waves.split(&[1.0, 0.0])?[(0, 1)].norm() < 1e-12);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Waves {
    pub(super) s: Complex64,
    speeds: Vec<f64>,
    attenuations: Vec<f64>,
    /// The modes of each wave, their voltage vectors, and the inverse of those.
    members: Vec<Vec<usize>>,
    vectors: Matrix,
    inverse: Matrix,
    impedance: Matrix,
    admittance: Matrix,
    caveats: Vec<Caveat>,
}

impl LineConstants {
    /// The travelling waves at this frequency.
    ///
    /// # Errors
    /// If the frequency is 0 or complex, or a mode does not travel.
    pub fn waves(&self) -> Result<Waves> {
        let travels = self.s.re == 0.0 && self.s.im > 0.0;
        check::require("waves", "frequency", self.s.im / TAU, travels, "real and above 0")?;
        let (impedance, modes) = (self.characteristic_impedance()?, self.modes()?);
        memory::room::<Complex64>("waves", 2 * self.z.as_slice().len())?;
        let mut members: Vec<Vec<usize>> = Vec::new();
        for (m, gamma) in modes.gamma.iter().enumerate() {
            match members.iter_mut().find(|wave| (modes.gamma[wave[0]] - gamma).norm() <= REPEATED * gamma.norm()) {
                Some(wave) => wave.push(m),
                None => members.push(vec![m]),
            }
        }
        let gammas = || members.iter().map(|wave| modes.gamma[wave[0]]);
        let speeds: Vec<f64> = gammas().map(|gamma| self.s.im / gamma.im).collect();
        let (attenuations, admittance) = (gammas().map(|gamma| gamma.re).collect(), modes.characteristic_admittance());
        check::results("waves", &speeds.iter().map(Complex64::from).collect::<Vec<_>>())?;
        let (vectors, inverse, caveats) = (modes.voltages, modes.inverse, self.model.caveats(self.s));
        Ok(Waves { s: self.s, speeds, attenuations, members, vectors, inverse, impedance, admittance, caveats })
    }
}

impl Waves {
    /// Each wave's phase speed, m/s.
    pub fn speeds(&self) -> &[f64] {
        &self.speeds
    }

    /// Each wave's attenuation, Np/m.
    pub fn attenuations(&self) -> &[f64] {
        &self.attenuations
    }

    /// The matrix that picks one wave out of the conductors' voltages: its term of Sylvester's expansion.
    /// The projectors add up to the identity, and the trace of each is its number of modes.
    ///
    /// # Errors
    /// If there is no such wave.
    pub fn projector(&self, wave: usize) -> Result<Matrix> {
        let (count, all): (usize, Vec<usize>) = (self.members.len(), (0..self.size()).collect());
        check::require("waves", "the wave's index", wave as f64, wave < count, format_args!("below {count}"))?;
        memory::room::<Complex64>("waves", 3 * self.size().pow(2))?;
        let modes = &self.members[wave];
        Ok(dense::product(&self.vectors.select(&all, modes), &self.inverse.select(modes, &all)))
    }

    /// How a step of these voltages splits: a column for each wave, of its voltage on each conductor.
    ///
    /// # Errors
    /// Unless there is a finite voltage for each conductor.
    pub fn split(&self, voltages: &[f64]) -> Result<Matrix> {
        let (given, n) = (voltages.len(), self.size());
        let allowed = format_args!("{n}, one for each conductor");
        check::require("waves", "the number of voltages", given as f64, given == n, allowed)?;
        let checked =
            |voltage: &f64| check::between("waves", "a voltage", *voltage, -1e30, 1e30, "V").map(Complex64::from);
        let modal = dense::apply(&self.inverse, &voltages.iter().map(checked).collect::<Result<Vec<_>>>()?);
        memory::room::<Complex64>("waves", n * self.members.len())?;
        let part = |i: usize, wave: usize| self.members[wave].iter().map(|&m| self.vectors[(i, m)] * modal[m]).sum();
        Ok(Matrix::from_fn(n, self.members.len(), part))
    }

    /// The matrix that takes a travelling wave's currents to its voltages, ohm.
    pub fn surge_impedance(&self) -> &Matrix {
        &self.impedance
    }

    /// The matrix that takes a travelling wave's voltages to its currents, S.
    pub fn surge_admittance(&self) -> &Matrix {
        &self.admittance
    }

    /// Why the line's constants may be off at this frequency.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    pub(super) fn size(&self) -> usize {
        self.vectors.rows()
    }
}
