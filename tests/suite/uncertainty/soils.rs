//! The soils that fit a sounding.

use super::*;
use earthline::survey::{Electrodes, Fit, Parameter, Reading, Sounding, Survey, SurveyBuilder};
use std::ops::ControlFlow;

const SPACINGS: [f64; 10] = [0.5, 1.0, 2.0, 4.0, 7.0, 12.0, 20.0, 35.0, 60.0, 100.0];

fn curve(earth: &Earth) -> Vec<f64> {
    Sounding::new(&SPACINGS.map(Electrodes::wenner)).unwrap().apparent_resistivities(earth).unwrap()
}

/// Exact readings of these layers, which are said to have a noise of 3 %.
fn survey(resistivities: &[f64], thicknesses: &[f64]) -> SurveyBuilder {
    let values = curve(&Earth::layered(resistivities, thicknesses).unwrap());
    let reading = |(spacing, value)| Reading::apparent_resistivity(Electrodes::wenner(spacing), value);
    Survey::builder().readings(SPACINGS.into_iter().zip(values).map(reading)).layers(resistivities.len()).noise(0.03)
}

fn fitted(survey: SurveyBuilder) -> Fit {
    survey.build().unwrap().fit(&Run::new()).unwrap()
}

pub fn two_layers() -> Fit {
    fitted(survey(&[300.0, 60.0], &[4.0]))
}

fn earths(samples: &Samples) -> Vec<&Earth> {
    (0..samples.count()).map(|k| samples.sample(k).unwrap().earth("soil").unwrap()).collect()
}

fn moments(values: impl Iterator<Item = (f64, f64)>) -> (f64, f64) {
    let [sum, first, second] = values.fold([0.0; 3], |[s, a, b], (x, w)| [s + w, a + w * x, b + w * x * x]);
    (first / sum, (second / sum - (first / sum).powi(2)).sqrt())
}

#[test]
fn a_uniform_soil_spreads_as_the_mean_of_its_readings() {
    let samples = draw(&[Input::fitted_earths("soil", &fitted(survey(&[100.0], &[])))], 4000, 0);
    let (mean, deviation) = moments(earths(&samples).iter().map(|earth| (earth.resistivities()[0], 1.0)));
    assert_within(mean, 100.0, 0.07);
    assert_close(deviation, 3.0 / 10f64.sqrt(), 0.05);
    assert_eq!(samples.caveats(), []);
}

/// Of a thin conducting layer only thickness over resistivity is seen, so the soils lie in a long and narrow valley.
#[test]
fn a_thin_layer_is_drawn_as_a_grid_of_its_likelihood_weighs_it() {
    let known = survey(&[200.0, 10.0, 500.0], &[5.0, 1.0])
        .fix(Parameter::Resistivity(0), 200.0)
        .fix(Parameter::Thickness(0), 5.0)
        .fix(Parameter::Resistivity(2), 500.0);
    let fit = fitted(known.bound(Parameter::Thickness(1), 0.02, 20.0));
    let samples = draw(&[Input::fitted_earths("soil", &fit)], 2000, 1);
    let drawn: Vec<[f64; 2]> = earths(&samples)
        .iter()
        .map(|own| [own.thicknesses()[1], own.thicknesses()[1] / own.resistivities()[1]])
        .collect();

    let sounding = Sounding::new(&SPACINGS.map(Electrodes::wenner)).unwrap();
    let cell = |k: u32| {
        let [along, across] = [k / 60, k % 60].map(|step| (f64::from(step) + 0.5) / 60.0);
        let (thickness, conductance) = (0.02 * 1000f64.powf(along), 0.08 * 2f64.powf(across));
        let earth = Earth::layered(&[200.0, thickness / conductance, 500.0], &[5.0, thickness]).unwrap();
        let values = sounding.apparent_resistivities(&earth).unwrap();
        let sum: f64 = values.iter().zip(fit.measured()).map(|(own, read)| ((own / read - 1.0) / 0.03).powi(2)).sum();
        ([thickness, conductance], (-0.5 * sum).exp())
    };
    let grid: Vec<([f64; 2], f64)> = (0..3600).map(cell).collect();
    for k in 0..2 {
        let ours = moments(drawn.iter().map(|values| (values[k].ln(), 1.0)));
        let exact = moments(grid.iter().map(|(values, weight)| (values[k].ln(), *weight)));
        assert_within(ours.0, exact.0, 0.1 * exact.1);
        assert_close(ours.1, exact.1, 0.08);
    }
    let [caveat] = samples.caveats() else { panic!("{:?}", samples.caveats()) };
    assert!(caveat.object() == "input \"soil\"" && caveat.text().contains("do not determine layer 1"), "{caveat}");
}

#[test]
fn every_soil_fits_and_threads_change_none() {
    let inputs = [Input::fitted_earths("soil", &two_layers())];
    let (samples, threaded) = (draw(&inputs, 200, 2), Samples::new(&inputs, 200, 2, &Run::new().threads(3)).unwrap());
    assert_eq!(earths(&samples), earths(&threaded));
    let measured = two_layers().measured().to_vec();
    for earth in earths(&samples) {
        let sum: f64 = curve(earth).iter().zip(&measured).map(|(own, read)| ((own / read - 1.0) / 0.03).powi(2)).sum();
        // The 1 % point of chi-squared with four degrees of freedom.
        assert!(sum < 13.28, "{earth:?}");
    }
    let cancel = Run::new().progress(|_, _| ControlFlow::Break(()));
    assert_error(Samples::new(&inputs, 200, 2, &cancel), ErrorKind::Cancelled, &[]);
}

#[test]
fn the_soil_takes_the_share_of_the_variance_that_it_causes() {
    let samples = draw(&[Input::fitted_earths("soil", &two_layers()), unit("idle")], 1000, 0);
    let top = samples.evaluate(|own| Ok(own.earth("soil")?.resistivities()[0]), &Run::new()).unwrap();
    assert_eq!(top.share("soil").unwrap().value(), 1.0);
    assert!(holds(top.share("idle").unwrap(), 0.0) && holds(top.percentile(50.0).unwrap(), 300.0));
}
