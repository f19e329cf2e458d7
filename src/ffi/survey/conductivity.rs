//! Conductivity from impedances and search coils, and its power law.

use crate::Complex64;
use crate::check;
use crate::conductor::Conductor;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::survey::{self, MAX_READINGS, PowerLaw, TestLine, TestLineBuilder};

/// Gathers the conductors of a test line, up to 50.
pub struct earthline_test_line_builder(TestLineBuilder);

/// A wire, or several in parallel, that is fed against the earth, with the earthed conductors beside it.
pub struct earthline_test_line(TestLine);

/// A conductivity that is proportional to f^-n.
pub struct earthline_power_law(PowerLaw);

unsafe fn place(
    builder: *mut earthline_test_line_builder,
    conductor: *const earthline_conductor,
    step: impl FnOnce(TestLineBuilder, &Conductor) -> TestLineBuilder,
) -> Outcome {
    let builder = &mut unsafe { borrow_mut(builder, "builder") }?.0;
    let revised = step(builder.clone(), &unsafe { conductor_of(conductor, "conductor") }?);
    Ok(revised.validate().map(|()| *builder = revised)?)
}

exports!(
    /// Starts a test line with no conductors.
    fn earthline_test_line_builder_new(out: New<earthline_test_line_builder>) {
        out.give(earthline_test_line_builder(TestLine::builder()))
    }

    /// Adds a measured wire at `x` across the route and at `height`, in m. Several are joined at both ends.
    fn earthline_test_line_builder_add_wire(
        builder: *mut earthline_test_line_builder,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
    ) {
        place(builder, conductor, |builder, conductor| builder.wire(conductor, x, height))
    }

    /// Adds a bonded rail, an earth wire or a sheath that runs alongside and is well earthed at both ends.
    fn earthline_test_line_builder_add_earthed(
        builder: *mut earthline_test_line_builder,
        conductor: *const earthline_conductor,
        x: f64,
        height: f64,
    ) {
        place(builder, conductor, |builder, conductor| builder.earthed(conductor, x, height))
    }

    /// Frees a test line builder.
    fn earthline_test_line_builder_free(builder: *mut earthline_test_line_builder);

    /// Checks that there is a measured wire. The builder stays usable.
    fn earthline_test_line_new(builder: &earthline_test_line_builder, out: New<earthline_test_line>) {
        out.give(earthline_test_line(copy(&builder.0)?.build()?))
    }

    /// The series impedance of the wires' loop through this earth at a frequency in Hz, ohm/m.
    fn earthline_test_line_impedance(
        line: &earthline_test_line,
        earth: &earthline_earth,
        frequency: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(line.0.impedance(&earth.0, frequency)?)
    }

    /// The conductivity in S/m of the uniform earth that gives the reactance of this measured series impedance,
    /// ohm/m. If none from 1e-7 to 100 S/m does, the status is `EARTHLINE_INFEASIBLE`.
    fn earthline_test_line_conductivity(
        line: &earthline_test_line,
        frequency: f64,
        impedance: Complex64,
        out: Out<f64>,
    ) {
        out.set(line.0.conductivity(frequency, impedance)?)
    }

    /// A caveat if an error of 1 % in that reactance would halve or double the conductivity.
    /// @covers earthline_test_line_conductivity
    fn earthline_test_line_conductivity_caveats(
        line: &earthline_test_line,
        frequency: f64,
        impedance: Complex64,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&line.0.conductivity_caveats(frequency, impedance)?, out)
    }

    /// Frees a test line.
    fn earthline_test_line_free(line: *mut earthline_test_line);

    /// The conductivity in S/m of the uniform earth in which `earthline_earth_mutual_impedance` has this
    /// `magnitude`, ohm/m. If none from 1e-7 to 100 S/m does, the status is `EARTHLINE_INFEASIBLE`.
    fn earthline_survey_conductivity_from_mutual_impedance(
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        magnitude: f64,
        out: Out<f64>,
    ) {
        out.set(survey::conductivity_from_mutual_impedance(frequency, height_1, height_2, offset, magnitude)?)
    }

    /// A caveat if an error of 1 % in that magnitude would halve or double the conductivity.
    /// @covers earthline_survey_conductivity_from_mutual_impedance
    fn earthline_survey_mutual_impedance_caveats(
        frequency: f64,
        height_1: f64,
        height_2: f64,
        offset: f64,
        magnitude: f64,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&survey::mutual_impedance_caveats(frequency, height_1, height_2, offset, magnitude)?, out)
    }

    /// The angle from the vertical, in radians, at which a search coil's plane picks up least. The coil and a long
    /// straight wire lie on the ground, `offset` m apart.
    fn earthline_survey_coil_tilt(earth: &earthline_earth, frequency: f64, offset: f64, out: Out<f64>) {
        out.set(survey::coil_tilt(&earth.0, frequency, offset)?)
    }

    /// The conductivity in S/m of the uniform earth that gives this tilt, in radians. If none from 1e-7 to 100 S/m
    /// does, the status is `EARTHLINE_INFEASIBLE`.
    fn earthline_survey_conductivity_from_coil_tilt(frequency: f64, offset: f64, tilt: f64, out: Out<f64>) {
        out.set(survey::conductivity_from_coil_tilt(frequency, offset, tilt)?)
    }

    /// A caveat if an error of 1 % in that tilt would halve or double the conductivity.
    /// @covers earthline_survey_conductivity_from_coil_tilt
    fn earthline_survey_coil_tilt_caveats(frequency: f64, offset: f64, tilt: f64, out: *mut *mut earthline_caveats) {
        give_caveats(&survey::coil_tilt_caveats(frequency, offset, tilt)?, out)
    }

    /// Fits the straight line through the logarithms of 2 to 1000 readings, in Hz and S/m.
    fn earthline_power_law_fit(
        frequencies: *const f64,
        conductivities: *const f64,
        count: usize,
        out: New<earthline_power_law>,
    ) {
        check::count("power law", "readings", count, MAX_READINGS)?;
        let frequencies = array(frequencies, count, "frequencies")?.iter().copied();
        let readings: Vec<_> =
            frequencies.zip(array(conductivities, count, "conductivities")?.iter().copied()).collect();
        out.give(earthline_power_law(PowerLaw::fit(&readings)?))
    }

    /// The exponent n, and the root mean square of the readings' fitted / measured - 1.
    fn earthline_power_law_summary(law: &earthline_power_law, exponent: Out<f64>, rms_misfit: Out<f64>) {
        let law = &law.0;
        exponent.set(law.exponent())?;
        rms_misfit.set(law.rms_misfit())
    }

    /// The conductivity at a frequency in Hz, S/m.
    fn earthline_power_law_conductivity(law: &earthline_power_law, frequency: f64, out: Out<f64>) {
        out.set(law.0.conductivity(frequency)?)
    }

    /// The uniform earth that follows the law, as a new handle. For direct current it has the conductivity at the
    /// geometric mean of the readings' frequencies.
    fn earthline_power_law_earth(law: &earthline_power_law, out: New<earthline_earth>) {
        out.give(earthline_earth(law.0.earth().clone()))
    }

    /// That its frequencies span less than a factor of 2, or that it misses the readings by over 20 %.
    fn earthline_power_law_caveats(law: &earthline_power_law, out: *mut *mut earthline_caveats) {
        give_caveats(law.0.caveats(), out)
    }

    /// Frees a power law.
    fn earthline_power_law_free(law: *mut earthline_power_law);
);
