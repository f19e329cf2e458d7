//! Rails.

use crate::conductor::{Material, Rail};
use crate::ffi::conductor::{conductor_of, earthline_conductor, give_conductor};
use crate::ffi::prelude::*;

/// One rail: a tube with its perimeter and area, and perhaps a measured table.
pub struct earthline_rail(pub(super) Rail);

/// The 30 kg/m rail of Miyashita's Tables 2.1 and 2.2.
pub const EARTHLINE_RAIL_30_KG: i32 = 0;
/// The 37 kg/m rail of those tables.
pub const EARTHLINE_RAIL_37_KG: i32 = 1;
/// The 50 kg/m rail of those tables.
pub const EARTHLINE_RAIL_50_KG: i32 = 2;

unsafe fn give(rail: Rail, out: *mut *mut earthline_rail) -> Outcome {
    rail.validate("rail")?;
    unsafe { Out::new(out, "out") }?.give(earthline_rail(rail))
}

unsafe fn change(handle: *mut earthline_rail, step: impl FnOnce(Rail) -> Rail) -> Outcome {
    let handle = unsafe { borrow_mut(handle, "rail") }?;
    let changed = step(handle.0.clone());
    changed.validate("rail")?;
    handle.0 = changed;
    Ok(())
}

exports!(
    /// A rail from its perimeter in m, its area in m2, and its steel's resistivity in ohm m and permeability.
    fn earthline_rail_new(
        perimeter: f64,
        area: f64,
        resistivity: f64,
        relative_permeability: f64,
        out: *mut *mut earthline_rail,
    ) {
        give(Rail::new(perimeter, area, Material::new(resistivity, relative_permeability)), out)
    }

    /// A rail given as a round conductor.
    fn earthline_rail_new_round(conductor: *const earthline_conductor, out: *mut *mut earthline_rail) {
        give(Rail::round(&conductor_of(conductor, "conductor")?), out)
    }

    /// One of the `EARTHLINE_RAIL_*_KG` rails, with its measured tables.
    fn earthline_rail_new_preset(preset: i32, out: *mut *mut earthline_rail) {
        match preset {
            EARTHLINE_RAIL_30_KG => give(Rail::kg30(), out),
            EARTHLINE_RAIL_37_KG => give(Rail::kg37(), out),
            EARTHLINE_RAIL_50_KG => give(Rail::kg50(), out),
            _ => Err(unknown("preset", preset)),
        }
    }

    /// The 60E1 profile in a steel of this resistivity in ohm m and permeability.
    fn earthline_rail_new_60e1(resistivity: f64, relative_permeability: f64, out: *mut *mut earthline_rail) {
        give(Rail::profile_60e1(Material::new(resistivity, relative_permeability)), out)
    }

    /// Adds a table of internal impedance in ohm/m against the current in this one rail in A, measured
    /// at 20 C and a frequency from 15 to 100 Hz.
    fn earthline_rail_add_table(
        rail: *mut earthline_rail,
        frequency: f64,
        currents: *const f64,
        impedances: *const earthline_complex,
        count: usize,
    ) {
        let (currents, impedances) = (array(currents, count, "currents")?, array(impedances, count, "impedances")?);
        let points: Vec<_> = currents.iter().zip(impedances).map(|(&i, &z)| (i, z.into())).collect();
        change(rail, |rail| rail.measured(frequency, &points))
    }

    /// Sets the temperature in C of a rail whose values were given at 20 C.
    fn earthline_rail_set_temperature(rail: *mut earthline_rail, celsius: f64) {
        change(rail, |rail| rail.at_temperature(celsius))
    }

    /// Reads the measured table at this current in A, whatever the rail carries.
    fn earthline_rail_set_current(rail: *mut earthline_rail, current: f64) {
        change(rail, |rail| rail.at_current(current))
    }

    /// The radius of the equivalent round conductor, m.
    fn earthline_rail_radius(rail: &earthline_rail, out: Out<f64>) {
        out.set(rail.0.radius())
    }

    /// The internal impedance in ohm/m at a frequency in Hz, while the rail carries `current` in A.
    fn earthline_rail_internal_impedance(
        rail: &earthline_rail,
        frequency: f64,
        current: f64,
        out: Out<earthline_complex>,
    ) {
        out.set(rail.0.internal_impedance(frequency, current)?)
    }

    /// The equivalent round conductor while the rail carries `current` in A.
    fn earthline_rail_conductor(rail: &earthline_rail, current: f64, out: *mut *mut earthline_conductor) {
        give_conductor(rail.0.conductor(current)?, out)
    }

    /// Frees a rail.
    fn earthline_rail_free(rail: *mut earthline_rail);
);
