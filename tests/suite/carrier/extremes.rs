//! Towers, spans and channels with extreme values: each gives an error or finite results.

use crate::support::*;
use earthline::carrier::End::{Receiving, Sending};
use earthline::carrier::{Channel, Coupling, Footing, ImageParameters, Span, WireModes, classical};
use earthline::conductor::{Conductor, Datasheet};
use earthline::earth::{Earth, Formula};
use earthline::overhead::{Form, Tower, Wire};
use earthline::{Complex64, Impedance, Result, Run};
use proptest::prelude::*;
use proptest::sample::select;

const TOWER: [f64; 10] = [100.0, 1.2e-4, 0.0088, 0.0218, 50.0, 60.0, 5.5, 18.0, 6.0, 0.4];

fn tower(values: [f64; 10], formula: Formula) -> Result<Tower> {
    let [resistivity, resistance, gmr, diameter, frequency, celsius, x, height, sag, spacing] = values;
    let wire =
        Conductor::datasheet(Datasheet::new(resistance, gmr, diameter, frequency).at_temperature(20.0, celsius, 4e-3));
    let mut tower = Tower::builder(&Earth::uniform(resistivity)?).formula(formula);
    for (name, x) in [("A", -x), ("B", 0.0), ("C", x)] {
        tower = tower.wire(name, Wire::new(&wire, x, height).sag(sag).bundle(2, spacing)).phase(name, &[name]);
    }
    tower.wire("G", Wire::new(&wire, 1.0, 25.0)).earthed(&["G"]).build()
}

#[track_caller]
fn assert_finite<T: Into<Complex64> + Copy>(values: &[T]) {
    assert!(values.iter().all(|&value| value.into().is_finite()));
}

fn assert_finite_image(p: ImageParameters) {
    assert_finite(&[p.attenuation(), p.phase()]);
    assert_finite(&[
        p.image_impedance(Sending),
        p.open_circuit_impedance(Receiving),
        p.short_circuit_impedance(Sending),
    ]);
}

fn read_tower(tower: &Tower, form: Form, frequency: f64, length: f64) -> Result<()> {
    let matrices = tower.matrices(form, frequency)?;
    assert_finite(matrices.series_impedance().as_slice());
    assert_finite(matrices.partial_capacitance().as_slice());
    assert_finite(matrices.potential_coefficients()?.as_slice());
    let pi = tower.sequences(frequency)?.zero(0)?.exact_pi(length)?;
    assert_finite(&[*pi.series_impedance(), *pi.shunt_admittance_per_end()]);
    assert_finite(matrices.exact_pi(length)?.shunt_admittance_per_end().as_slice());
    assert_finite(tower.modes(form, &[frequency, 2.0 * frequency], &Run::new())?[1].propagation_constants());
    Ok(())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_tower_gives_an_error_or_finite_constants(
        values in with_extremes(TOWER),
        formula in select(&[Formula::Exact, Formula::TwoTermCarson, Formula::Deri][..]),
        form in select(&[Form::Full, Form::Bundled, Form::Phases, Form::Transposed][..]),
        [frequency, length] in prop_oneof![Just([50.0, 1e5]), with_extremes([50.0, 1e5])],
    ) {
        let _ = tower(values, formula).and_then(|tower| read_tower(&tower, form, frequency, length));
    }

    #[test]
    fn a_span_gives_an_error_or_finite_parameters(
        [zs, vs, za, va, length, footing, frequency] in with_extremes([600.0, 3e8, 300.0, 3e8, 250.0, 0.0, 3e5]),
        other in select(&[Footing::Open, Footing::Solid][..]),
    ) {
        let (modes, footings) = (WireModes::new(zs, vs, za, va), [footing.into(), other]);
        let _ = classical::image_parameters(modes, length, &footings, frequency).map(assert_finite_image);
        if let Ok(span) = Span::from_modes(modes, length, &footings) {
            let _ = span.image_parameters(frequency).map(assert_finite_image);
            for band in span.stop_bands(frequency, frequency + 10.0, 0.0, &Run::new()).unwrap_or_default() {
                assert_finite(&[band.low(), band.high(), band.peak_frequency(), band.peak_attenuation()]);
            }
        }
    }

    #[test]
    fn a_channel_gives_an_error_or_a_finite_and_passive_response(
        values in prop_oneof![4 => Just(TOWER), 1 => with_extremes(TOWER)],
        [length, footing, resistance, capacitor, coil, trap, station, frequency] in
            with_extremes([300.0, 15.0, 400.0, 6.8e-9, 1e-5, 900.0, 200.0, 2e5]),
        count in select(&[1, 3, 1000, 1_000_000][..]),
    ) {
        let end = Coupling::phase_to_earth("A", resistance).capacitor(capacitor).tuner(Impedance::inductance(coil));
        let end = end.trap(trap).station(station);
        let response = tower(values, Formula::Exact).and_then(|tower| {
            let line = Channel::builder(&tower).equal_spans(count, length).footing(footing);
            line.coupling(Sending, end.clone()).coupling(Receiving, end).build()?.response(frequency)
        });
        if let Ok(response) = response {
            assert_finite(&[response.input_impedance(Sending), response.input_impedance(Receiving)]);
            for loss in [response.insertion_loss(), response.return_loss(Sending), response.return_loss(Receiving)] {
                prop_assert!(loss.is_finite() && loss > -1e-6, "{response:?}");
            }
        }
    }
}

#[test]
fn a_tower_that_is_tall_for_the_wavelength_is_a_caveat() {
    let tower = super::flat_line::tower();
    let channel = super::flat_line::line(&tower, "B").equal_spans(3, 300.0).build().unwrap();
    let span = Span::from_tower(&tower, "B", 300.0, &[Footing::Solid, Footing::Solid]).unwrap();
    for caveats in [channel.caveats(&[4e4, 5e5]), span.caveats(&[4e4, 5e5])] {
        assert_eq!(caveats.unwrap(), []);
    }
    for caveats in [channel.caveats(&[4e4, 5e6]), span.caveats(&[5e6])] {
        assert!(caveats.unwrap().iter().any(|caveat| caveat.text().contains("wavelengths")));
    }
}
