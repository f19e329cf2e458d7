//! Soil surveys, and the made-up sites that their tests share.

mod caveats;
mod errors;
mod fitting;
mod methods;
mod soundings;

use earthline::Run;
use earthline::earth::Earth;
use earthline::survey::{Electrodes, Fit, Reading, Sounding, Survey, SurveyBuilder};
use std::f64::consts::TAU;

/// A seeded stream of random numbers, from Knuth's linear congruential generator.
struct Random(u64);

impl Random {
    fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((self.0 >> 11) as f64 + 0.5) / (1u64 << 53) as f64
    }

    fn log_uniform(&mut self, low: f64, high: f64) -> f64 {
        low * (high / low).powf(self.uniform())
    }

    fn normal(&mut self) -> f64 {
        (-2.0 * self.uniform().ln()).sqrt() * (TAU * self.uniform()).cos()
    }

    fn earth(&mut self, layers: usize) -> Earth {
        let resistivities: Vec<f64> = (0..layers).map(|_| self.log_uniform(5.0, 1e4)).collect();
        Earth::layered(&resistivities, &(1..layers).map(|_| self.log_uniform(0.5, 30.0)).collect::<Vec<_>>()).unwrap()
    }

    /// What the arrays read with this relative noise, and the misfit of the true earth to that.
    fn measure(&mut self, earth: &Earth, arrays: &[Electrodes], noise: f64) -> (Vec<f64>, f64) {
        let exact = Sounding::new(arrays).unwrap().apparent_resistivities(earth).unwrap();
        let values: Vec<f64> = exact.iter().map(|value| value * (1.0 + noise * self.normal())).collect();
        let sum: f64 = exact.iter().zip(&values).map(|(exact, value)| (exact / value - 1.0).powi(2)).sum();
        (values, (sum / arrays.len() as f64).sqrt())
    }
}

/// Twenty spacings from 0.5 to 100 m.
fn spacings() -> [f64; 20] {
    std::array::from_fn(|k| 0.5 * 200f64.powf(k as f64 / 19.0))
}

fn wenner() -> [Electrodes; 20] {
    spacings().map(Electrodes::wenner)
}

fn survey(arrays: &[Electrodes], values: &[f64]) -> SurveyBuilder {
    Survey::builder()
        .readings(arrays.iter().zip(values).map(|(&array, &value)| Reading::apparent_resistivity(array, value)))
}

#[track_caller]
fn fit(survey: SurveyBuilder) -> Fit {
    survey.build().unwrap().fit(&Run::new()).unwrap()
}
