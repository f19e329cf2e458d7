//! The exact equations of a uniform section, and the state anywhere inside it.
//!
//! With t = tanh(gamma l / 2), each mode obeys an even and an odd law:
//!
//! ```text
//! i1 + i2 = (t / zc) (v1 + v2)        v1 - v2 = zc t (i1 - i2)
//! ```
//!
//! Usually they combine into an admittance, written in decaying exponentials. Where t is near 0 (DC, a
//! millimetre, a full wave) or near infinity (a half wave) that admittance would be huge, so the
//! current that it governs stays an unknown of the circuit instead.

use super::Modes;
use super::propagation::{Propagation, State};
use crate::numeric::{dense, vector};
use crate::{Complex64, Error, ErrorKind, Matrix, Result, memory};

/// The longest section, m.
pub(crate) const MAX_LENGTH: f64 = 2e8;
/// An admittance loses about 1 / |1 -+ exp(-gamma l)|^2 to cancellation. Nearer than this, it is not used.
const NEAR_POLE: f64 = 0.03;

/// Currents that enter the conductors at a distance from the start of a section.
#[derive(Clone, Debug)]
pub(crate) struct Injection {
    pub offset: f64,
    pub currents: Vec<Complex64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Section {
    length: f64,
    /// Takes the voltages at the start and at the end, and the extra unknowns, to the currents that
    /// flow in at the start and at the end, and zeros.
    pub block: Matrix,
    modal: bool,
    resonant: bool,
}

impl Section {
    pub(crate) fn new(line: &mut Propagation, length: f64) -> Result<Self> {
        if line.is_short(length) {
            line.find_powers(length)?;
        } else {
            line.find_modes()?;
        }
        memory::room::<Complex64>("section", 13 * line.size().pow(2))?;
        Ok(Self::again(line, length))
    }

    /// A section that [`Section::new`] has made before on this line.
    pub(crate) fn again(line: &Propagation, length: f64) -> Self {
        match line.modes().filter(|_| !line.is_short(length)) {
            Some(modes) => Self::modal(modes, &line.constants.y, length),
            None => Self::short(line, length),
        }
    }

    /// The extra unknowns are the through currents (I1 - I2) / 2.
    fn short(line: &Propagation, length: f64) -> Self {
        let (n, ratio) = (line.size(), line.tanh_ratio(length));
        let (shunt, series) = (dense::product(&line.constants.y, &ratio), dense::product(&ratio, &line.constants.z));
        let mut block = Matrix::zeros(3 * n, 3 * n);
        for j in 0..n {
            for (end, sign) in [(0, 1.0), (n, -1.0)] {
                for half in block.column_mut(end + j)[..2 * n].chunks_exact_mut(n) {
                    half.iter_mut().zip(shunt.column(j)).for_each(|(entry, y)| *entry = y * (0.25 * length));
                }
                (block[(2 * n + j, end + j)], block[(end + j, 2 * n + j)]) = (sign.into(), sign.into());
            }
            block.column_mut(2 * n + j)[2 * n..]
                .iter_mut()
                .zip(series.column(j))
                .for_each(|(entry, z)| *entry = z * -length);
        }
        Self { length, block, modal: false, resonant: false }
    }

    fn modal(modes: &Modes, y: &Matrix, length: f64) -> Self {
        let n = modes.gamma.len();
        // Each mode's currents at the near and at the far end, for a unit of its voltage.
        let mut columns = Matrix::zeros(2 * n, n);
        let (mut extras, mut resonant) = (Vec::new(), false);
        for (m, (&gamma, &z)) in modes.gamma.iter().zip(&modes.series).enumerate() {
            let (g, admittance) = (gamma * length, gamma / z);
            let decay = (-g).exp();
            let (near, far) = columns.column_mut(m).split_at_mut(n);
            if g.norm_sqr() < NEAR_POLE * NEAR_POLE {
                // Y itself gives the shunt current, since a small eigenvalue has a large relative error.
                let ratio = if g.norm_sqr() < 1e-18 { Complex64::ONE } else { (0.5 * g).tanh() / (0.5 * g) };
                vector::add_product(near, y.as_slice(), modes.voltages.column(m));
                near.iter_mut().for_each(|entry| *entry *= ratio * (0.25 * length));
                far.copy_from_slice(near);
                extras.push((m, -1.0, z * length * ratio));
                continue;
            }
            let pole =
                [-1.0, 1.0].into_iter().find(|sign: &f64| (1.0 + sign * decay).norm_sqr() < NEAR_POLE * NEAR_POLE);
            let (own, transfer) = if let Some(sign) = pole {
                let small = (1.0 + sign * decay) / (1.0 - sign * decay);
                resonant |= small.norm() < 1e-12 * g.norm();
                extras.push((m, sign, 2.0 * small / admittance));
                (0.5 * admittance * small, -0.5 * sign * admittance * small)
            } else {
                let scale = admittance / (1.0 - decay * decay);
                (scale * (1.0 + decay * decay), -2.0 * scale * decay)
            };
            for ((near, far), current) in near.iter_mut().zip(far).zip(modes.currents.column(m)) {
                (*near, *far) = (current * own, current * transfer);
            }
        }
        let admittances = dense::product(&columns, &modes.inverse);
        let mut block = Matrix::zeros(2 * n + extras.len(), 2 * n + extras.len());
        for j in 0..n {
            let (near, far) = admittances.column(j).split_at(n);
            block.column_mut(j)[..2 * n].copy_from_slice(admittances.column(j));
            block.column_mut(n + j)[..n].copy_from_slice(far);
            block.column_mut(n + j)[n..2 * n].copy_from_slice(near);
        }
        for ((m, sign, impedance), k) in extras.into_iter().zip(2 * n..) {
            for i in 0..n {
                (block[(i, k)], block[(n + i, k)]) = (modes.currents[(i, m)], sign * modes.currents[(i, m)]);
                (block[(k, i)], block[(k, n + i)]) = (modes.inverse[(m, i)], sign * modes.inverse[(m, i)]);
            }
            block[(k, k)] = -impedance;
        }
        Self { length, block, modal: true, resonant }
    }

    /// Whether a mode is a whole number of lossless half waves, within rounding.
    pub(super) fn is_resonant(&self) -> bool {
        self.resonant
    }

    fn modes<'a>(&self, line: &'a Propagation) -> Option<&'a Modes> {
        line.modes().filter(|_| self.modal)
    }

    /// Whether a mode is so damped that it must be followed as two waves, each from its own end.
    fn is_damped(&self, gamma: Complex64) -> bool {
        gamma.re * self.length > 1.0
    }

    /// The sources that stand for an injection in the section's equations: `block x - sources` are
    /// the currents that flow in at the ends, and zeros.
    pub(crate) fn equivalent_sources(&self, line: &Propagation, injection: &Injection) -> Vec<Complex64> {
        // Any solution that has the injection's step in current will do. The rest obeys the block.
        let (n, rest) = (line.size(), self.length - injection.offset);
        let zero = State { voltages: vec![Complex64::ZERO; n], currents: vec![Complex64::ZERO; n] };
        let (mut start, mut end) = (zero.clone(), zero);
        if let Some(modes) = self.modes(line) {
            for (m, current) in modes.split_currents(&line.constants.z, &injection.currents).into_iter().enumerate() {
                let (gamma, z) = (modes.gamma[m], modes.series[m]);
                [end.voltages[m], end.currents[m]] = if self.is_damped(gamma) {
                    let [back, on] = [injection.offset, rest].map(|distance| 0.5 * current * (-gamma * distance).exp());
                    (start.voltages[m], start.currents[m]) = (back * z / gamma, -back);
                    [on * z / gamma, on]
                } else {
                    carry(gamma, z, [Complex64::ZERO, current], rest)
                };
            }
            (start, end) = (on_conductors(modes, &start), on_conductors(modes, &end));
        } else {
            end.currents.copy_from_slice(&injection.currents);
            line.advance(&mut end, rest);
        }
        self.sources_of(&[start, end])
    }

    /// Those sources for anything that acts inside the section, from the end states of any one solution with it.
    pub(crate) fn sources_of(&self, [start, end]: &[State; 2]) -> Vec<Complex64> {
        let (n, mut sources) = (start.voltages.len(), vec![Complex64::ZERO; self.block.rows()]);
        for i in 0..n {
            (sources[i], sources[n + i]) = (-start.currents[i], end.currents[i]);
        }
        vector::add_product(&mut sources, self.block.as_slice(), &[&start.voltages[..], &end.voltages].concat());
        sources
    }

    /// The state at `offset`, from the states at both ends. Of the injections, sorted by offset, the
    /// first `passed` lie behind that place.
    pub(crate) fn state(
        &self,
        line: &Propagation,
        [start, end]: [State; 2],
        injections: &[&Injection],
        passed: usize,
        offset: f64,
    ) -> State {
        let Some(modes) = self.modes(line) else {
            let (mut state, mut reached) = (start, 0.0);
            for injection in &injections[..passed] {
                line.advance(&mut state, injection.offset - reached);
                state.currents.iter_mut().zip(&injection.currents).for_each(|(current, added)| *current += added);
                reached = injection.offset;
            }
            line.advance(&mut state, offset - reached);
            return state;
        };
        let split = |currents: &[Complex64]| modes.split_currents(&line.constants.z, currents);
        let [mut state, end] = [start, end].map(|state| State {
            voltages: dense::apply(&modes.inverse, &state.voltages),
            currents: split(&state.currents),
        });
        let injections: Vec<(f64, Vec<Complex64>)> =
            injections.iter().map(|injection| (offset - injection.offset, split(&injection.currents))).collect();
        let (behind, ahead) = injections.split_at(passed);
        for (m, (&gamma, &z)) in modes.gamma.iter().zip(&modes.series).enumerate() {
            let (v, i) = (state.voltages[m], state.currents[m]);
            [state.voltages[m], state.currents[m]] = if self.is_damped(gamma) {
                // Twice the current of the wave that travels each way.
                let wave = |launched: Complex64, distance: f64, injections: &[(f64, Vec<Complex64>)]| {
                    let added =
                        injections.iter().map(|(distance, currents)| currents[m] * (-gamma * distance.abs()).exp());
                    launched * (-gamma * distance).exp() + added.sum::<Complex64>()
                };
                let on = wave(v * gamma / z + i, offset, behind);
                let back = wave(end.voltages[m] * gamma / z - end.currents[m], self.length - offset, ahead);
                [0.5 * (on + back) * z / gamma, 0.5 * (on - back)]
            } else {
                let added = behind
                    .iter()
                    .map(|(distance, currents)| carry(gamma, z, [Complex64::ZERO, currents[m]], *distance));
                added.fold(carry(gamma, z, [v, i], offset), |[v, i], [dv, di]| [v + dv, i + di])
            };
        }
        on_conductors(modes, &state)
    }

    /// The ABCD matrix.
    pub(super) fn chain(&self, line: &Propagation) -> Result<Matrix> {
        let (n, modes) = (line.size(), self.modes(line));
        let attenuation =
            modes.iter().flat_map(|modes| &modes.gamma).map(|gamma| gamma.re * self.length).fold(0.0, f64::max);
        if attenuation > 15.0 {
            let message = format!(
                "section: its attenuation is {attenuation:.1} Np; a chain matrix holds up to 15 Np, so use its scattering matrix"
            );
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
        let mut chain = Matrix::identity(2 * n);
        for j in 0..2 * n {
            let (voltages, currents) = chain.column_mut(j).split_at_mut(n);
            let mut state = State { voltages: voltages.to_vec(), currents: currents.to_vec() };
            if let Some(modes) = modes {
                let (v, i) =
                    (dense::apply(&modes.inverse, voltages), modes.split_currents(&line.constants.z, currents));
                for m in 0..n {
                    [state.voltages[m], state.currents[m]] =
                        carry(modes.gamma[m], modes.series[m], [v[m], i[m]], -self.length);
                }
                state = on_conductors(modes, &state);
            } else {
                line.advance(&mut state, -self.length);
            }
            voltages.copy_from_slice(&state.voltages);
            currents.copy_from_slice(&state.currents);
        }
        Ok(chain)
    }
}

/// One mode's voltage and current a distance further on.
fn carry(gamma: Complex64, series: Complex64, [v, i]: [Complex64; 2], distance: f64) -> [Complex64; 2] {
    let g = gamma * distance;
    let (cosh, reach) = (g.cosh(), if g.norm_sqr() < 1e-18 { distance.into() } else { g.sinh() / gamma });
    [cosh * v - series * reach * i, cosh * i - gamma * gamma / series * reach * v]
}

fn on_conductors(modes: &Modes, modal: &State) -> State {
    State {
        voltages: dense::apply(&modes.voltages, &modal.voltages),
        currents: dense::apply(&modes.currents, &modal.currents),
    }
}
