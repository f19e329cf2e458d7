//! Rods, and arrays of them on an insulated wire.

use crate::Complex64;
use crate::Impedance;
use crate::Run;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::grounding::{Rod, RodArray, RodArrayBuilder, Wire};

/// Rods joined by an insulated wire. It has no impedance until its wire and its feed are set.
pub struct earthline_rod_array(pub(super) RodArray);

/// Rods of any size at any places, and their wiring.
pub struct earthline_rod_array_builder(RodArrayBuilder);

exports!(
    /// The resistance of one rod alone, ohm. Its radius and length are in m.
    fn earthline_rod_resistance(earth: &earthline_earth, radius: f64, length: f64, out: Out<f64>) {
        out.set(Rod::new(radius, length).resistance(&earth.0)?)
    }

    /// Why the resistances of a rod of this radius and length in m may be off. An ordinary rod has none.
    ///
    /// @covers earthline_rod_resistance
    fn earthline_rod_resistance_caveats(
        earth: &earthline_earth,
        radius: f64,
        length: f64,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&Rod::new(radius, length).caveats(&earth.0)?, out)
    }

    /// The mutual resistance of two rods whose axes are `distance` m apart, ohm.
    fn earthline_rod_mutual_resistance(
        earth: &earthline_earth,
        radius_1: f64,
        length_1: f64,
        radius_2: f64,
        length_2: f64,
        distance: f64,
        out: Out<f64>,
    ) {
        let (first, second) = (Rod::new(radius_1, length_1), Rod::new(radius_2, length_2));
        out.set(first.mutual_resistance(second, &earth.0, distance)?)
    }

    /// A row of up to a million equal rods, with the wire running along it. Lengths are in m.
    fn earthline_rod_array_new_row(
        earth: &earthline_earth,
        count: usize,
        spacing: f64,
        radius: f64,
        length: f64,
        out: New<earthline_rod_array>,
    ) {
        let row = RodArray::row(&earth.0, Rod::new(radius, length), count, spacing);
        out.give(earthline_rod_array(row.lay_out()?))
    }

    /// Two rows of `count` rods each, `separation` m apart. The wire runs along the first row, and from each
    /// rod k across to its neighbour, which is rod count + k.
    fn earthline_rod_array_new_two_rows(
        earth: &earthline_earth,
        count: usize,
        spacing: f64,
        separation: f64,
        radius: f64,
        length: f64,
        out: New<earthline_rod_array>,
    ) {
        let rows = RodArray::two_rows(&earth.0, Rod::new(radius, length), count, spacing, separation);
        out.give(earthline_rod_array(rows.lay_out()?))
    }

    /// Starts an array of up to 4,000 rods that are added one by one.
    fn earthline_rod_array_builder_new(earth: &earthline_earth, out: New<earthline_rod_array_builder>) {
        out.give(earthline_rod_array_builder(RodArray::builder(&earth.0)))
    }

    /// Adds a rod at x and y. All are in m. Rods are numbered from 0 as they are added.
    fn earthline_rod_array_builder_add_rod(
        builder: &mut earthline_rod_array_builder,
        radius: f64,
        length: f64,
        x: f64,
        y: f64,
    ) {
        Ok(builder.0.try_rod(Rod::new(radius, length), x, y)?)
    }

    /// Joins two rods that have been added by a straight run of the array's wire. Branches and loops are allowed.
    fn earthline_rod_array_builder_add_wire(builder: &mut earthline_rod_array_builder, from: usize, to: usize) {
        Ok(builder.0.try_link([from, to], None)?)
    }

    /// Joins two rods that have been added by an impedance of its own, ohm.
    fn earthline_rod_array_builder_add_link(
        builder: &mut earthline_rod_array_builder,
        from: usize,
        to: usize,
        impedance: Impedance,
    ) {
        Ok(builder.0.try_link([from, to], Some(impedance))?)
    }

    /// Frees a builder.
    fn earthline_rod_array_builder_free(builder: *mut earthline_rod_array_builder);

    /// The array that a builder describes. Its feed is still to be set, and its wire unless it has only links.
    fn earthline_rod_array_new(builder: &earthline_rod_array_builder, out: New<earthline_rod_array>) {
        out.give(earthline_rod_array(builder.0.lay_out()?))
    }

    /// Sets the wire's impedance with its earth return, ohm/m. It applies unchanged at every frequency.
    fn earthline_rod_array_set_wire_impedance(rods: &mut earthline_rod_array, resistance: f64, reactance: f64) {
        Ok(rods.0.set_wire(&Wire::Given(Complex64::new(resistance, reactance).into()))?)
    }

    /// Sets the wire's impedance with its earth return as any function of frequency, ohm/m.
    fn earthline_rod_array_set_wire(rods: &mut earthline_rod_array, impedance: Impedance) {
        Ok(rods.0.set_wire(&Wire::Given(impedance))?)
    }

    /// Computes the wire's impedance at each frequency from its conductor and the earth. A wire that lies on
    /// the ground has its outer radius as `height`, m. A buried one must be insulated.
    fn earthline_rod_array_set_wire_conductor(
        rods: &mut earthline_rod_array,
        conductor: *const earthline_conductor,
        height: f64,
    ) {
        Ok(rods.0.set_wire(&Wire::Laid(conductor_of(conductor, "conductor")?, height))?)
    }

    /// Feeds the array at this rod.
    fn earthline_rod_array_set_feed(rods: &mut earthline_rod_array, rod: usize) {
        Ok(rods.0.set_feed(rod)?)
    }

    /// Puts an impedance in series with the feed, ohm.
    fn earthline_rod_array_set_feeder(rods: &mut earthline_rod_array, impedance: Impedance) {
        Ok(rods.0.set_feeder(impedance)?)
    }

    /// The number of rods.
    fn earthline_rod_array_count(rods: &earthline_rod_array, out: Out<usize>) {
        out.set(rods.0.count())
    }

    /// The impedance to remote earth at a frequency in Hz, with the feeder, ohm.
    fn earthline_rod_array_impedance(rods: &earthline_rod_array, frequency: f64, out: Out<earthline_complex>) {
        out.set(rods.0.impedance(frequency)?)
    }

    /// The impedance at each of `count` frequencies in Hz, ohm.
    fn earthline_rod_array_sweep(
        rods: &earthline_rod_array,
        frequencies: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, count, "out")?;
        out.fill(rods.0.sweep(array(frequencies, count, "frequencies")?, &run)?)
    }

    /// The caveats of an impedance, a sweep or a solution at `count` frequencies in Hz, which are those of the highest.
    ///
    /// @covers earthline_rod_array_sweep earthline_rod_array_impedance earthline_rod_array_solve
    fn earthline_rod_array_sweep_caveats(
        rods: &earthline_rod_array,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&rods.0.sweep_caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// Each rod's current into the soil in A and its potential in V, when the feeder carries this current. Both
    /// buffers hold `length` values, and need one for each rod.
    fn earthline_rod_array_solve(
        rods: &earthline_rod_array,
        frequency: f64,
        current: Complex64,
        currents: *mut earthline_complex,
        potentials: *mut earthline_complex,
        length: usize,
    ) {
        let rods = &rods.0;
        let currents = Buffer::new(currents, length, rods.count(), "currents")?;
        let potentials = Buffer::new(potentials, length, rods.count(), "potentials")?;
        let solution = rods.solve(frequency, current)?;
        currents.fill(solution.currents().iter().copied())?;
        potentials.fill(solution.potentials().iter().copied())
    }

    /// The array as it is now, as an earth for any circuit.
    fn earthline_rod_array_to_impedance(rods: &earthline_rod_array, out: New<earthline_impedance>) {
        let rods = &rods.0;
        rods.check_complete()?;
        out.give(earthline_impedance(rods.to_impedance()))
    }

    /// Frees an array.
    fn earthline_rod_array_free(rods: *mut earthline_rod_array);
);
