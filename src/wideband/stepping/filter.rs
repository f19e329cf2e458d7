//! The convolution of both ends' signals with a sum of delayed partial fractions, one step at a time.
//!
//! It is exact for a signal that is straight between steps, wherever a delay falls between them (the two segments
//! of Gustavsen's integration). So parts that nearly cancel in the model cancel here too.

use crate::numeric::linear::add_scaled;
use crate::wideband::model::{OBJECT, PoleResidue};
use crate::{Matrix, Result, check, memory};

/// One lag of one delay, or that delay's constant, which is a lag that forgets at once.
#[derive(Clone, Debug)]
struct Lag {
    /// The share of its state that one step takes away.
    fade: f64,
    /// The weights of three successive inputs, the latest first.
    taps: [f64; 3],
    gain: Matrix<f64>,
}

#[derive(Clone, Debug)]
pub(super) struct Filter {
    /// The conductors at one end.
    size: usize,
    /// Each delay's whole steps, and its lags.
    delays: Vec<(usize, Vec<Lag>)>,
    /// Each lag's value at both ends, without what the coming input adds.
    states: Vec<f64>,
    /// A ring of past inputs, and the place in it of the coming one.
    inputs: Vec<f64>,
    coming: usize,
}

/// What a lag takes from the start and the end of a ramp that lasts `span` time constants.
fn ramp(span: f64) -> [f64; 2] {
    let taken = -(-span).exp_m1();
    let end = if span < 1e-3 { span * (0.5 - span * (1.0 / 6.0 - span / 24.0)) } else { 1.0 - taken / span };
    [taken - end, end]
}

impl Lag {
    /// `span` is the step in time constants, and `part` the fraction of a step in the delay.
    fn new(span: f64, part: f64, gain: Matrix<f64>) -> Self {
        let (early, late, left) = (ramp(part * span), ramp((1.0 - part) * span), (-(1.0 - part) * span).exp());
        let middle = late[0] + part * late[1] + left * (early[1] + (1.0 - part) * early[0]);
        Self { fade: -(-span).exp_m1(), taps: [(1.0 - part) * late[1], middle, left * part * early[0]], gain }
    }
}

/// `y += a x` at each end.
pub(super) fn add_product(y: &mut [f64], a: &Matrix<f64>, x: &[f64]) {
    for (y, x) in y.chunks_exact_mut(a.rows()).zip(x.chunks_exact(a.rows())) {
        a.as_slice().chunks_exact(a.rows()).zip(x).for_each(|(column, x)| add_scaled(y, *x, column));
    }
}

impl Filter {
    /// The parts are by rising delay.
    pub(super) fn new(parts: &[PoleResidue], step: f64) -> Result<Self> {
        let size = parts[0].constant.rows();
        let kept = ((parts[parts.len() - 1].delay / step) as usize).saturating_add(3).saturating_mul(2 * size);
        check::count(format_args!("{OBJECT}, at a time step of {step:e} s"), "past values", kept, check::MAX_RESULTS)?;
        let inputs = memory::filled(OBJECT, 0.0, kept)?;
        let count: usize = parts.iter().map(|part| part.poles.len() + 1).sum();
        memory::room::<f64>(OBJECT, count * (size + 4).pow(2))?;
        let delay = |part: &PoleResidue| {
            let steps = part.delay / step;
            let constant =
                Lag { fade: 1.0, taps: [1.0 - steps.fract(), steps.fract(), 0.0], gain: part.constant.clone() };
            let lags = part.lags().map(|(rate, gain)| Lag::new(rate * step, steps.fract(), gain));
            (steps as usize, lags.chain([constant]).collect())
        };
        Ok(Self {
            size,
            delays: parts.iter().map(delay).collect(),
            states: vec![0.0; 2 * size * count],
            inputs,
            coming: 0,
        })
    }

    /// What the coming input adds to its own step's output.
    pub(super) fn direct(&self) -> Matrix<f64> {
        let mut sum = Matrix::zeros(self.size, self.size);
        for lag in self.delays.iter().filter(|delay| delay.0 == 0).flat_map(|delay| &delay.1) {
            add_scaled(sum.as_mut_slice(), lag.taps[0], lag.gain.as_slice());
        }
        sum
    }

    /// Takes one step's input, and gives the next step's output but for its [direct](Self::direct) part.
    pub(super) fn advance(&mut self, input: &[f64], output: &mut [f64]) {
        let (width, length) = (2 * self.size, self.inputs.len());
        self.inputs[self.coming..][..width].copy_from_slice(input);
        self.coming = (self.coming + width) % length;
        output.fill(0.0);
        let mut states = self.states.chunks_exact_mut(width);
        for (steps, lags) in &self.delays {
            let past = |back: usize| &self.inputs[(self.coming + length - (steps + back) * width) % length..][..width];
            let (latest, middle, oldest) = (past(0), past(1), past(2));
            for (Lag { fade, taps, gain }, state) in lags.iter().zip(&mut states) {
                // With no whole step of delay, the input that was still unknown last time is added now.
                let taps = if *steps == 0 { [0.0, taps[1] + (1.0 - fade) * taps[0], taps[2]] } else { *taps };
                for (((x, a), b), c) in state.iter_mut().zip(latest).zip(middle).zip(oldest) {
                    *x += taps[0] * a + taps[1] * b + taps[2] * c - fade * *x;
                }
                add_product(output, gain, state);
            }
        }
    }

    pub(super) fn reset(&mut self) {
        self.states.fill(0.0);
        self.inputs.fill(0.0);
    }
}
