//! Uncertainty: samples of the Senzan study, and the soils that fit a sounding.

use super::{Timing, best};
use earthline::conductor::{Conductor, Material, Rail};
use earthline::induction::{Measure, Route, Study, Victim};
use earthline::limits::Published;
use earthline::railway::{Railway, Role, Substation, Track, Train};
use earthline::survey::{Electrodes, Reading, Survey};
use earthline::uncertainty::{Distribution, Input, Samples};
use earthline::units::{KM, MM};
use earthline::{Result, Run, earth::Earth, line::CrossSection};

pub const CASES: &[super::Case] =
    &[("uncertainty", || senzan(1000)), ("uncertainty-10000", || senzan(10_000)), ("uncertainty-soils", soils)];

/// Each sample has a leakage and a soil of its own, so its railway and its study are built anew. The answer is the
/// wire's highest voltage at 5, 50 and 95 %, and the leakage's share of its variance.
fn senzan(count: usize) -> Result<Timing> {
    let (seconds, answer) = best(|| {
        let (earth, run) = (Earth::uniform(10.0)?, Run::new());
        let contact = Conductor::solid(5.5 * MM, Material::new(1.929e-8, 1.0));
        let track = Track::new("main", 0.0, &Rail::kg37().at_current(150.0), 1.13, 0.6 / KM);
        let railway = Railway::builder(&earth, 50.0, 10.2 * KM, 18.2 * KM)
            .track(track.wire(Role::Contact, &contact, 0.0, 5.7))
            .substation(Substation::new("feed", 18.2 * KM, 1700.0, 0.0))
            .build()?;
        let copper = Conductor::solid(1.45 * MM, Material::new(1.724e-8, 1.0));
        let wire = CrossSection::builder(&earth).conductor("wire", &copper, 0.0, 6.0).build()?;
        let route = Route::stepped(&[(0.0, 7.0), (12.0 * KM, 20.0), (12.6 * KM, 10.5), (15.5 * KM, 7.5)], 28.7 * KM)?;
        let study =
            Study::beside_railway(&railway).victim(Victim::new(&route, &wire).earth("wire", 0.0, 0.0)).build()?;
        let inputs = [
            Input::rail_leakage("leakage", Distribution::log_uniform(0.2 / KM, 2.0 / KM)),
            Input::resistivity("soil", Distribution::log_normal(5.0, 20.0)),
        ];
        let (limit, cases) =
            (Published::CcittFault.limit(), [Train::current("short", "main", 10.2 * KM, 300.0).into()]);
        let summary =
            Samples::new(&inputs, count, 1, &run)?.assess(&study, &Measure::voltage("wire"), &limit, &cases, &run)?;
        let figures = [5.0, 50.0, 95.0].map(|percent| summary.percentile(percent));
        figures.into_iter().chain([summary.share("leakage")]).map(|figure| Ok(figure?.value())).collect()
    })?;
    Ok(Timing { seconds, answer })
}

/// 500 soils of three layers from nine readings. The answer is the deep soil's resistivity at 5 and 95 %.
fn soils() -> Result<Timing> {
    let spacings = [1.0, 3.0, 5.0, 10.0, 15.0, 20.0, 30.0, 50.0, 80.0];
    let values = [214.0, 256.0, 273.0, 307.0, 284.0, 250.0, 225.0, 210.0, 186.0];
    let reading = |(spacing, value)| Reading::apparent_resistivity(Electrodes::wenner(spacing), value);
    let (survey, run) =
        (Survey::builder().readings(spacings.into_iter().zip(values).map(reading)).build()?, Run::new());
    let inputs = [Input::fitted_earths("soil", &survey.fit(&run)?)];
    let (seconds, samples) = best(|| Samples::new(&inputs, 1000, 1, &run))?;
    let deep = samples.evaluate(|sample| Ok(sample.earth("soil")?.resistivities()[2]), &run)?;
    Ok(Timing { seconds, answer: vec![deep.percentile(5.0)?.value(), deep.percentile(95.0)?.value()] })
}
