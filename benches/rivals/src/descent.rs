//! The descent of a soil fit beside the crate levenberg-marquardt, which has neither bounds nor robust losses.

use crate::numeric::fit::{Bounds, Effort, Loss, MAX_UNKNOWNS, Problem, Residuals};
use crate::{compare, noise};
use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, storage::Owned};

/// As many as a sounding over three layers has.
const READINGS: usize = 20;
const START: [f64; 5] = [0.5, 0.5, 0.5, -0.5, -1.5];

/// Two decays and a constant, in the logarithms of their sizes and rates.
struct Decays;

impl Residuals for Decays {
    fn visit(&mut self, x: &[f64], mut each: impl FnMut(f64, &[f64])) {
        let [a, b, c, d, e] = std::array::from_fn(|k| x[k].exp());
        for (k, time) in (0..READINGS).map(|k| (k, 0.5 * k as f64)) {
            let reading = 2.0 * (-3.0 * time).exp() + (-0.4 * time).exp() + 0.1 + 1e-3 * noise(k);
            let (fast, slow) = (a * (-b * time).exp(), c * (-d * time).exp());
            each(fast + slow + e - reading, &[fast, -b * time * fast, slow, -d * time * slow, e]);
        }
    }
}

/// The same model, evaluated once for each point.
struct Rival {
    x: DVector<f64>,
    residuals: DVector<f64>,
    jacobian: DMatrix<f64>,
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Rival {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, x: &DVector<f64>) {
        self.x.copy_from(x);
        let mut row = 0;
        Decays.visit(x.as_slice(), |residual, gradient| {
            self.residuals[row] = residual;
            gradient.iter().enumerate().for_each(|(k, slope)| self.jacobian[(row, k)] = *slope);
            row += 1;
        });
    }

    fn params(&self) -> DVector<f64> {
        self.x.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(self.residuals.clone())
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        Some(self.jacobian.clone())
    }
}

pub fn descend() {
    let bounds = Bounds { size: START.len(), low: [-20.0; MAX_UNKNOWNS], high: [20.0; MAX_UNKNOWNS] };
    let start = std::array::from_fn(|k| START.get(k).copied().unwrap_or(0.0));
    let ours = || Problem { model: Decays, loss: Loss::Squares, bounds }.descend(start, Effort::FULL).cost;
    let theirs = || {
        let (x, jacobian) = (DVector::from_row_slice(&START), DMatrix::zeros(READINGS, START.len()));
        let mut rival = Rival { x: x.clone(), residuals: DVector::zeros(READINGS), jacobian };
        rival.set_params(&x);
        2.0 * LevenbergMarquardt::new().with_ftol(Effort::FULL.gain).minimize(rival).1.objective_function
    };
    compare("least squares of 5 unknowns and 20 readings", ours, "levenberg-marquardt", theirs);
}
