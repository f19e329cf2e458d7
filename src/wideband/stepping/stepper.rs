//! The Norton equivalent of a fitted line: a conductance matrix, and history currents that each step renews.

use super::filter::{Filter, add_product};
use crate::numeric::dense;
use crate::wideband::model::{FittedLine, OBJECT};
use crate::{Caveat, CaveatKind, Complex64, Error, ErrorKind, Matrix, Result, check, memory};

/// A fitted line in a simulation with a fixed time step. It starts at rest.
///
/// The currents into the line are `conductance * voltages + history`, with the conductors at its start first and
/// then those at its end. Solve your network with that, and pass the voltages to [`Stepper::step`].
#[derive(Clone, Debug)]
pub struct Stepper {
    conductance: Matrix<f64>,
    history: Vec<f64>,
    currents: Vec<f64>,
    admittance: Filter,
    propagation: Filter,
    /// The part of Yc that acts within a step.
    direct: Matrix<f64>,
    /// `(1 + K)^-1`, if a part K of the waves reaches the other end within a step.
    passage: Option<Matrix<f64>>,
    /// What past voltages add to `Yc v` in the coming step.
    charging: Vec<f64>,
    /// The waves `Yc v + i` that leave each end, and what arrives of them.
    leaving: Vec<f64>,
    arriving: Vec<f64>,
    caveats: Vec<Caveat>,
}

impl FittedLine {
    /// A stepper for a time step in s. One longer than the shortest delay couples the two ends, and is a caveat.
    ///
    /// # Errors
    /// If the time step is outside 1e-12 to 1 s, or the delays would hold more than 5e7 past values.
    pub fn stepper(&self, time_step: f64) -> Result<Stepper> {
        check::between(OBJECT, "time step", time_step, 1e-12, 1.0, "s")?;
        let admittance = Filter::new(std::slice::from_ref(&self.admittance), time_step)?;
        let (propagation, n) = (Filter::new(&self.propagation, time_step)?, self.line.size());
        memory::room::<Complex64>(OBJECT, 32 * n * n)?;
        let (direct, delay, mut caveats) = (admittance.direct(), self.propagation[0].delay, self.caveats.clone());
        let mut conductance =
            Matrix::from_fn(2 * n, 2 * n, |i, j| if i / n == j / n { direct[(i % n, j % n)] } else { 0.0 });
        let mut passage = None;
        if delay / time_step < 1.0 {
            let through = propagation.direct();
            let entry = |i: usize, j: usize| if i / n == j / n { f64::from(i == j) } else { through[(i % n, j % n)] };
            let message = format!("{OBJECT}: a time step of {time_step:e} s is too long for its delay of {delay:e} s");
            let inverse = dense::inverse(&Matrix::from_fn(2 * n, 2 * n, |i, j| entry(i, j).into()))
                .ok_or_else(|| Error::new(ErrorKind::Singular, message))?;
            let twice = dense::product(&inverse, &conductance.map(|entry| (2.0 * entry).into()));
            conductance = Matrix::from_fn(2 * n, 2 * n, |i, j| twice[(i, j)].re - conductance[(i, j)]);
            passage = Some(inverse.map(|entry| entry.re));
            let text = format!(
                "the time step of {time_step:e} s is longer than its shortest delay of {delay:.3e} s, so it acts as a lumped line whose phase is off by up to 1 % at {:.3e} Hz, and by more above",
                0.01 / (std::f64::consts::PI * time_step)
            );
            caveats.push(Caveat::new(CaveatKind::Approximation, OBJECT, text));
        }
        let [history, currents, charging, leaving, arriving] = [(); 5].map(|()| vec![0.0; 2 * n]);
        Ok(Stepper {
            conductance,
            history,
            currents,
            admittance,
            propagation,
            direct,
            passage,
            charging,
            leaving,
            arriving,
            caveats,
        })
    }
}

impl Stepper {
    /// The 2n by 2n conductance matrix, S. It never changes. It joins the two ends only if the time step is longer
    /// than the shortest delay, and is otherwise symmetric.
    pub fn conductance(&self) -> &Matrix<f64> {
        &self.conductance
    }

    /// The currents into the line that the coming step has at zero voltage, A.
    pub fn history(&self) -> &[f64] {
        &self.history
    }

    /// The currents into the line in the last step, A.
    pub fn currents(&self) -> &[f64] {
        &self.currents
    }

    /// Those of the model, and one if the time step is longer than the shortest delay.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// Ends a step with these 2n voltages in V, and renews the history for the next. It allocates nothing.
    ///
    /// # Errors
    /// Unless there are 2n voltages, each within 1e30 V. The stepper is then unchanged.
    pub fn step(&mut self, voltages: &[f64]) -> Result<()> {
        let (given, ends) = (voltages.len(), self.history.len());
        let allowed = format_args!("{ends}, one for each conductor at each end");
        check::require("stepper", "the number of voltages", given as f64, given == ends, allowed)?;
        for (index, &voltage) in voltages.iter().enumerate() {
            check::between("stepper", format_args!("voltage {index}"), voltage, -1e30, 1e30, "V")?;
        }
        self.currents.copy_from_slice(&self.history);
        add_product(&mut self.currents, &self.conductance, voltages);
        for (wave, (current, charging)) in self.leaving.iter_mut().zip(self.currents.iter().zip(&self.charging)) {
            *wave = current + charging;
        }
        add_product(&mut self.leaving, &self.direct, voltages);
        self.admittance.advance(voltages, &mut self.charging);
        self.propagation.advance(&self.leaving, &mut self.arriving);
        self.arriving.rotate_left(ends / 2);

        // The waves that would leave at zero voltage, less Yc v, are the history.
        for (wave, (charging, arriving)) in self.leaving.iter_mut().zip(self.charging.iter().zip(&self.arriving)) {
            *wave = 2.0 * charging - arriving;
        }
        self.history.iter_mut().zip(&self.charging).for_each(|(history, charging)| *history = -charging);
        match &self.passage {
            Some(passage) => add_product(&mut self.history, passage, &self.leaving),
            None => self.history.iter_mut().zip(&self.leaving).for_each(|(history, wave)| *history += wave),
        }
        Ok(())
    }

    /// Puts the line at rest again. It allocates nothing.
    pub fn reset(&mut self) {
        self.admittance.reset();
        self.propagation.reset();
        [&mut self.history, &mut self.currents, &mut self.charging].into_iter().for_each(|values| values.fill(0.0));
    }
}
