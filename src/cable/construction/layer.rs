//! One layer as it was entered, and the checks of its own values.

use super::dielectric::{Cover, Dielectric};
use super::metal::{Form, Metal, Wires};
use crate::cable::field::multipole::TOUCHING;
use crate::conductor::{Conductor, Material};
use crate::{Error, Result, check};
use std::f64::consts::PI;

#[derive(Clone, Debug)]
pub(super) enum Layer {
    Core(Conductor),
    Stranded { inner_radius: f64, area: f64, material: Material },
    Cover(Dielectric),
    Tube(Material),
    Tape { overlap: f64, material: Material },
    Wires(Wires),
}

/// Ends a metal's cover at the next metal, whose inner face is `room` further out in ln(r).
pub(super) fn close(metal: &mut Metal, object: &str, room: f64, next: &Metal, common: bool) -> Result<()> {
    if !metal.is_insulated() {
        let rule = "the layers are out of order; there must be insulation between it and the metal below";
        return Err(Error::invalid(format!("{object}: {rule}")));
    }
    // With no screen under the wires, the field reaches in among them. Around a single core they count as thin,
    // as in the handbooks' formula for a concentric neutral.
    if let (Some(wires), Some(last)) = (next.wires(), metal.cover.last_mut())
        && last.dielectric.insulates()
    {
        let thin = (next.inner / next.faces()[0]).ln() + wires.gap_log(next.inner);
        last.log += room + if common { next.recesses()?[0] } else { thin };
    }
    Ok(())
}

pub(super) enum Part {
    Metal(Metal),
    Cover(Cover),
}

impl Layer {
    pub(super) fn name(&self) -> &'static str {
        match self {
            Self::Core(_) | Self::Stranded { .. } => "core",
            Self::Cover(dielectric) if dielectric.insulates() => "insulation",
            Self::Cover(_) => "screen",
            Self::Tube(_) => "tube",
            Self::Tape { .. } => "tape",
            Self::Wires(_) => "wires",
        }
    }

    /// Checks the layer's own values, for a place between two radii.
    pub(super) fn part(&self, object: &str, inner: f64, outer: f64) -> Result<Part> {
        let metal = |form: Form, inner: f64, outer: f64| Ok(Part::Metal(Metal::new(form, inner, outer)));
        let filling = |material: &Material, share: f64| material.validate(object).map(|()| material.filling(share));
        match self {
            Self::Core(conductor) => {
                conductor.validate(object)?;
                if conductor.insulation_coefficient().is_some() || conductor.given_leakage().is_some() {
                    let rule = "the conductor must be bare and must not leak; give its insulation as a layer";
                    return Err(Error::invalid(format!("{object}: {rule}")));
                }
                metal(Form::Core(conductor.clone()), 0.0, outer)
            }
            Self::Stranded { inner_radius, area, material } => {
                Conductor::tube(*inner_radius, outer, *material).validate(object)?;
                let room = PI * (outer - inner_radius) * (outer + inner_radius);
                check::between(object, "area", *area, 1e-3 * room, room * (1.0 + TOUCHING), "m^2")?;
                metal(Form::Core(Conductor::tube(*inner_radius, outer, filling(material, area / room)?)), 0.0, outer)
            }
            Self::Cover(dielectric) => {
                dielectric.validate(object)?;
                Ok(Part::Cover(Cover { log: (outer / inner).ln(), dielectric: *dielectric }))
            }
            Self::Tube(material) => metal(Form::Tube(filling(material, 1.0)?), inner, outer),
            Self::Tape { overlap, material } => {
                check::between(object, "overlap", *overlap, 0.0, 0.9, "")?;
                // The rule for a tape whose turns are in partial contact, as OpenDSS has it.
                metal(Form::Tube(filling(material, (0.5 / (1.0 - overlap)).sqrt())?), inner, outer)
            }
            Self::Wires(wires) => wires.laid(object, inner, outer).map(Part::Metal),
        }
    }
}
