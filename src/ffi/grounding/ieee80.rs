//! IEEE 80's tolerable voltages.

use crate::ffi::limits::earthline_limit;
use crate::ffi::prelude::*;
use crate::limits::ieee80::{Body, StandingSurface};

/// A body of 50 kg.
pub const EARTHLINE_BODY_50_KG: i32 = 50;
/// A body of 70 kg.
pub const EARTHLINE_BODY_70_KG: i32 = 70;

/// What a person stands on, for IEEE 80's limits. Its formulas come from public transcriptions.
pub struct earthline_standing_surface(StandingSurface);

fn body_of(code: i32) -> Outcome<Body> {
    match code {
        EARTHLINE_BODY_50_KG => Ok(Body::Kg50),
        EARTHLINE_BODY_70_KG => Ok(Body::Kg70),
        _ => Err(unknown("body", code)),
    }
}

exports!(
    /// Bare soil of this resistivity, ohm m. With 0 the limits are those from metal to metal.
    fn earthline_standing_surface_new_bare(resistivity: f64, out: New<earthline_standing_surface>) {
        out.give(earthline_standing_surface(StandingSurface::bare(resistivity)?))
    }

    /// A layer such as crushed rock, `thickness` m thick, over soil that conducts better. Resistivities are in
    /// ohm m.
    fn earthline_standing_surface_new_surface_layer(
        soil_resistivity: f64,
        layer_resistivity: f64,
        thickness: f64,
        out: New<earthline_standing_surface>,
    ) {
        out.give(earthline_standing_surface(StandingSurface::surface_layer(
            soil_resistivity,
            layer_resistivity,
            thickness,
        )?))
    }

    /// The surface layer's derating factor Cs, which is 1 on bare soil.
    fn earthline_standing_surface_derating(surface: &earthline_standing_surface, out: Out<f64>) {
        out.set(surface.0.derating())
    }

    /// The tolerable touch voltage for an `EARTHLINE_BODY_` and a shock of 0.03 to 3 s.
    fn earthline_standing_surface_touch_limit(
        surface: &earthline_standing_surface,
        body: i32,
        duration: f64,
        out: New<earthline_limit>,
    ) {
        out.give(earthline_limit(surface.0.touch_limit(body_of(body)?, duration)?))
    }

    /// The tolerable step voltage for an `EARTHLINE_BODY_` and a shock of 0.03 to 3 s.
    fn earthline_standing_surface_step_limit(
        surface: &earthline_standing_surface,
        body: i32,
        duration: f64,
        out: New<earthline_limit>,
    ) {
        out.give(earthline_limit(surface.0.step_limit(body_of(body)?, duration)?))
    }

    /// Frees a standing surface.
    fn earthline_standing_surface_free(surface: *mut earthline_standing_surface);
);
