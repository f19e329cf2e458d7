//! What a channel does to a signal.

use super::ENDS;
use crate::Run;
use crate::carrier::{Channel, Response};
use crate::ffi::circuit::earthline_circuit;
use crate::ffi::prelude::*;

/// A line of many spans between two carrier sets.
pub struct earthline_channel(pub(super) Channel);

/// A channel at one frequency, between the terminals of its carrier sets. Each pair has the sending end first.
#[repr(C)]
pub struct earthline_channel_response {
    /// -20 log |S21|, dB. It stays right where S21 itself is too small for a double.
    pub insertion_loss: f64,
    /// dB.
    pub return_loss: [f64; 2],
    /// What one set sees while the other is connected, ohm.
    pub input_impedance: [earthline_complex; 2],
    /// S11, S21, S12 and S22, referred to each set's resistance.
    pub scattering: [earthline_complex; 4],
}

impl From<Response> for earthline_channel_response {
    fn from(response: Response) -> Self {
        let scattering = response.scattering();
        Self {
            insertion_loss: response.insertion_loss(),
            return_loss: ENDS.map(|end| response.return_loss(end)),
            input_impedance: ENDS.map(|end| response.input_impedance(end).into()),
            scattering: std::array::from_fn(|k| scattering.as_slice()[k].into()),
        }
    }
}

/// A band of frequencies, Hz.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct earthline_usable_band {
    pub low: f64,
    pub high: f64,
}

exports!(
    /// The response at each of `count` frequencies from 1 Hz to 10 MHz, up to a million of them.
    fn earthline_channel_sweep(
        channel: &earthline_channel,
        frequencies: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_channel_response,
        length: usize,
    ) {
        let out = Buffer::new(out, length, count, "out")?;
        out.fill(channel.0.sweep(array(frequencies, count, "frequencies")?, &run)?)
    }

    /// Why the responses at `count` frequencies in Hz may be off, such as wires too high for the wavelength.
    /// @shape frequencies: count
    /// @covers earthline_channel_sweep
    fn earthline_channel_caveats(
        channel: &earthline_channel,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&channel.0.caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// The bands between `low` and `high` Hz in which the insertion loss stays under `limit` dB. The loss is
    /// sampled every `resolution` Hz, so a narrower band or notch may be missed.
    fn earthline_channel_usable_bands(
        channel: &earthline_channel,
        low: f64,
        high: f64,
        resolution: f64,
        limit: f64,
        run: Run,
        out: *mut earthline_usable_band,
        length: usize,
        count: *mut usize,
    ) {
        let bands = channel.0.usable_bands(low, high, resolution, limit, &run)?;
        let bands: Vec<_> =
            bands.iter().map(|band| earthline_usable_band { low: *band.start(), high: *band.end() }).collect();
        write_counted(&bands, out, length, count)
    }

    /// The same channel, of up to 100,000 spans, as a general circuit. Tower 0 is at position 0, and conductors are
    /// named as in `EARTHLINE_FORM_BUNDLED`. The carrier sets are left out: their terminals are the nodes
    /// "sending.plus" and "receiving.plus", and "sending.minus" and "receiving.minus" or else the earth.
    fn earthline_channel_circuit(channel: &earthline_channel, out: New<earthline_circuit>) {
        out.give(earthline_circuit(channel.0.circuit()?))
    }

    /// Frees a channel.
    fn earthline_channel_free(channel: *mut earthline_channel);
);
