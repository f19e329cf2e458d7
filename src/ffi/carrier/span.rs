//! Inoue's span, and his closed forms.

use super::{ENDS, earthline_footing, footing_of};
use crate::Run;
use crate::carrier::{Footing, ImageParameters, Span, StopBand, WireModes, classical};
use crate::ffi::overhead::earthline_tower;
use crate::ffi::prelude::*;

/// One span of a signal wire beside a ground wire, as a two-port between the signal wire and earth.
pub struct earthline_span(Span);

/// The two modes of a lossless, symmetric pair of wires over earth. In the common mode both wires have
/// one voltage, and in the differential mode opposite ones. An impedance is one wire's voltage to earth
/// over its current, ohm. Speeds are in m/s.
#[repr(C)]
pub struct earthline_wire_modes {
    pub common_impedance: f64,
    pub common_speed: f64,
    pub differential_impedance: f64,
    pub differential_speed: f64,
}

/// A span at one frequency. Each pair has the sending end first, in ohm. A pole is very large but finite.
#[repr(C)]
pub struct earthline_image_parameters {
    /// With the signal wire open at the other end.
    pub open_circuit_impedance: [earthline_complex; 2],
    /// With the signal wire earthed at the other end.
    pub short_circuit_impedance: [earthline_complex; 2],
    pub image_impedance: [earthline_complex; 2],
    /// The loss of one span between its image impedances, dB.
    pub attenuation: f64,
    /// The image phase lag, from 0 to 2 pi radians.
    pub phase: f64,
}

impl From<ImageParameters> for earthline_image_parameters {
    fn from(parameters: ImageParameters) -> Self {
        Self {
            open_circuit_impedance: ENDS.map(|end| parameters.open_circuit_impedance(end).into()),
            short_circuit_impedance: ENDS.map(|end| parameters.short_circuit_impedance(end).into()),
            image_impedance: ENDS.map(|end| parameters.image_impedance(end).into()),
            attenuation: parameters.attenuation(),
            phase: parameters.phase(),
        }
    }
}

/// A band in which a span attenuates. Frequencies are in Hz.
#[repr(C)]
pub struct earthline_stop_band {
    pub low: f64,
    pub high: f64,
    pub peak_frequency: f64,
    /// The greatest image attenuation, dB a span.
    pub peak_attenuation: f64,
}

impl From<StopBand> for earthline_stop_band {
    fn from(band: StopBand) -> Self {
        let (peak_frequency, peak_attenuation) = (band.peak_frequency(), band.peak_attenuation());
        Self { low: band.low(), high: band.high(), peak_frequency, peak_attenuation }
    }
}

unsafe fn modes_of(modes: *const earthline_wire_modes) -> Outcome<WireModes> {
    let m = unsafe { borrow(modes, "modes") }?;
    Ok(WireModes::new(m.common_impedance, m.common_speed, m.differential_impedance, m.differential_speed))
}

unsafe fn footings_of(sending: *const earthline_footing, receiving: *const earthline_footing) -> Outcome<[Footing; 2]> {
    unsafe { Ok([footing_of(sending, "sending")?, footing_of(receiving, "receiving")?]) }
}

exports!(
    /// A lossless span, `length` m long, with the ground wire's footing at each end.
    fn earthline_span_new_from_modes(
        modes: *const earthline_wire_modes,
        length: f64,
        sending: *const earthline_footing,
        receiving: *const earthline_footing,
        out: New<earthline_span>,
    ) {
        let span = Span::from_modes(modes_of(modes)?, length, &footings_of(sending, receiving)?)?;
        out.give(earthline_span(span))
    }

    /// A span of one phase of a tower, with all its losses. The tower's earthed wires act as one ground wire,
    /// and its other phases carry no current or charge.
    fn earthline_span_new_from_tower(
        tower: &earthline_tower,
        phase: *const c_char,
        length: f64,
        sending: *const earthline_footing,
        receiving: *const earthline_footing,
        out: New<earthline_span>,
    ) {
        let (tower, phase) = (&tower.0, text(phase, "phase")?);
        let span = Span::from_tower(tower, phase, length, &footings_of(sending, receiving)?)?;
        out.give(earthline_span(span))
    }

    /// The image parameters at each of `count` frequencies from 1 Hz to 10 MHz, up to a million of them.
    fn earthline_span_sweep(
        span: &earthline_span,
        frequencies: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_image_parameters,
        length: usize,
    ) {
        let out = Buffer::new(out, length, count, "out")?;
        out.fill(span.0.sweep(array(frequencies, count, "frequencies")?, &run)?)
    }

    /// The bands between `low` and `high` Hz in which the image attenuation is above `threshold` dB. A threshold
    /// of 0 gives the stop bands of a lossless span. A span with losses needs a threshold above their floor.
    fn earthline_span_stop_bands(
        span: &earthline_span,
        low: f64,
        high: f64,
        threshold: f64,
        run: Run,
        out: *mut earthline_stop_band,
        length: usize,
        count: *mut usize,
    ) {
        write_counted(&span.0.stop_bands(low, high, threshold, &run)?, out, length, count)
    }

    /// Why the parameters at `count` frequencies in Hz may be off.
    /// @shape frequencies: count
    /// @covers earthline_span_sweep
    fn earthline_span_caveats(
        span: &earthline_span,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&span.0.caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// Frees a span.
    fn earthline_span_free(span: *mut earthline_span);

    /// Inoue's closed forms for a lossless span at a frequency in Hz. Each footing must be open or solid,
    /// and with unequal speeds both must be solid.
    fn earthline_carrier_classical_image_parameters(
        modes: *const earthline_wire_modes,
        length: f64,
        sending: *const earthline_footing,
        receiving: *const earthline_footing,
        frequency: f64,
        out: Out<earthline_image_parameters>,
    ) {
        let footings = footings_of(sending, receiving)?;
        out.set(classical::image_parameters(modes_of(modes)?, length, &footings, frequency)?)
    }

    /// Inoue's stop band of a span with equal speeds whose ground wire is open at one end and earthed at the
    /// other. Band `order`, from 0 to a million, peaks at 2 `order` + 1 quarter waves.
    fn earthline_carrier_classical_quarter_wave_band(
        modes: *const earthline_wire_modes,
        length: f64,
        order: usize,
        out: Out<earthline_stop_band>,
    ) {
        out.set(classical::quarter_wave_band(modes_of(modes)?, length, order)?)
    }
);
