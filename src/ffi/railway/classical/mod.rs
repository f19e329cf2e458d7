//! The railway's closed forms, with the equation numbers of Miyashita (1961).

mod booster;
mod direct;

use crate::Complex64;
use crate::conductor::Material;
use crate::ffi::prelude::*;
use crate::railway::classical::{self, MeasuredLine};

exports!(
    /// A rail's internal impedance in ohm/m when its skin effect is fully developed (eq. 2.17).
    /// The perimeter is in m, the resistivity in ohm m and the frequency in Hz.
    fn earthline_railway_classical_rail_impedance(
        perimeter: f64,
        resistivity: f64,
        relative_permeability: f64,
        frequency: f64,
        out: Out<earthline_complex>,
    ) {
        let steel = Material::new(resistivity, relative_permeability);
        out.set(classical::rail_impedance(perimeter, steel, frequency)?)
    }

    /// The earth-return impedance of a track in ohm/m (eq. 2.20), from one rail's internal impedance in
    /// ohm/m, its radius and the rails' spacing in m, the earth's resistivity in ohm m and the frequency in Hz.
    fn earthline_railway_classical_track_impedance(
        rail: Complex64,
        radius: f64,
        spacing: f64,
        resistivity: f64,
        frequency: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(classical::track_impedance(rail, radius, spacing, resistivity, frequency)?)
    }

    /// The rail factor k of a double track with current in one wire (appendix 11). Impedances are in ohm/m.
    /// @scalar between_tracks
    fn earthline_railway_classical_double_track_rail_factor(
        wire_to_own: Complex64,
        wire_to_other: Complex64,
        track: Complex64,
        between_tracks: Complex64,
        out: Out<earthline_complex>,
    ) {
        let (own, other) = (wire_to_own, wire_to_other);
        let between = between_tracks;
        out.set(classical::double_track_rail_factor(own, other, track, between)?)
    }

    /// The capacitance to earth of a contact wire and its messenger in F/m (eq. 2.22), and the radius
    /// and height of their equivalent wire (eq. 2.26). Lengths are in m.
    fn earthline_railway_classical_catenary(
        contact_radius: f64,
        contact_height: f64,
        messenger_radius: f64,
        messenger_height: f64,
        capacitance: Out<f64>,
        radius: Out<f64>,
        height: Out<f64>,
    ) {
        let (radii, heights) = ([contact_radius, messenger_radius], [contact_height, messenger_height]);
        let wire = classical::equivalent_wire(radii, heights)?;
        capacitance.set(classical::catenary_capacitance(radii, heights)?)?;
        radius.set(wire.0)?;
        height.set(wire.1)
    }

    /// The constants of a line `line_length` m long, from its input impedance in ohm with the far end open
    /// and shorted at `count` frequencies, the lowest below its first half wave. Each buffer gets `count`
    /// values: in ohm/m, S/m, 1/m and ohm.
    fn earthline_railway_classical_measured_line(
        line_length: f64,
        frequencies: *const f64,
        open: *const earthline_complex,
        shorted: *const earthline_complex,
        count: usize,
        series_impedances: *mut earthline_complex,
        shunt_admittances: *mut earthline_complex,
        propagation_constants: *mut earthline_complex,
        surge_impedances: *mut earthline_complex,
        length: usize,
    ) {
        let series = Buffer::new(series_impedances, length, count, "series_impedances")?;
        let shunt = Buffer::new(shunt_admittances, length, count, "shunt_admittances")?;
        let propagation = Buffer::new(propagation_constants, length, count, "propagation_constants")?;
        let surge = Buffer::new(surge_impedances, length, count, "surge_impedances")?;
        let (frequencies, open, shorted) =
            (array(frequencies, count, "frequencies")?, array(open, count, "open")?, array(shorted, count, "shorted")?);
        let readings: Vec<_> = (0..count).map(|k| (frequencies[k], open[k].into(), shorted[k].into())).collect();
        let lines = classical::measured_line(line_length, &readings)?;
        series.fill(lines.iter().map(MeasuredLine::series_impedance))?;
        shunt.fill(lines.iter().map(MeasuredLine::shunt_admittance))?;
        propagation.fill(lines.iter().map(MeasuredLine::propagation_constant))?;
        surge.fill(lines.iter().map(MeasuredLine::surge_impedance))
    }
);
