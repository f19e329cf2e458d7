//! Where a cross-section's conductors lie, and the same conductors in other surroundings.

use crate::earth::{Earth, ReturnPaths, Ring};
use crate::line::CrossSection;
use crate::line::model::{LineModel, Placement};
use crate::{Complex64, Error, Matrix, Result};
use std::f64::consts::{FRAC_PI_2, TAU};
use std::sync::Arc;

/// Where a cross-section's conductors lie.
pub(crate) fn placement(cross_section: &CrossSection) -> Result<&Placement> {
    cross_section.model().placement().ok_or_else(|| {
        Error::invalid(format!(
            "the cross-section of conductor \"{}\" does not say where its conductors lie, so nothing can couple to it; build it from conductors and an earth, with none merged or eliminated",
            cross_section.name(0)
        ))
    })
}

/// A line whose series impedance is changed.
#[derive(Debug)]
struct Altered {
    model: Arc<dyn LineModel>,
    placement: Placement,
    change: Change,
}

#[derive(Debug)]
enum Change {
    /// The return paths in its own earth and in another, and the ring of each conductor in them.
    Earth(Box<[ReturnPaths; 2]>, Vec<usize>),
    Armour(Steel),
}

/// The flux in an armour, which links all the rows within it alike.
#[derive(Clone, Debug)]
pub(crate) struct Steel {
    pub rows: Vec<usize>,
    /// In H/m, and the tangent of its loss angle, both at `frequency` in Hz.
    pub inductance: f64,
    pub loss_tangent: f64,
    pub frequency: f64,
}

impl Steel {
    /// In ohm/m. A constant loss angle is a power of s, which is causal and passive.
    pub(crate) fn impedance(&self, s: Complex64) -> Complex64 {
        if self.loss_tangent == 0.0 || s == Complex64::ZERO {
            return s * self.inductance;
        }
        let (omega, power) = (TAU * self.frequency, 1.0 - self.loss_tangent.atan() / FRAC_PI_2);
        omega * self.inductance * self.loss_tangent.hypot(1.0) * (s / omega).powf(power)
    }
}

impl LineModel for Altered {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let (mut z, y) = self.model.constants(s)?;
        match &self.change {
            Change::Earth(paths, rings) => {
                let (own, other) = (paths[0].impedance(s)?, paths[1].impedance(s)?);
                z = Matrix::from_fn(z.rows(), z.rows(), |i, j| {
                    z[(i, j)] + (other[(rings[i], rings[j])] - own[(rings[i], rings[j])])
                });
            }
            Change::Armour(steel) => {
                let (rows, impedance) = (&steel.rows, steel.impedance(s));
                rows.iter().for_each(|&i| rows.iter().for_each(|&j| z[(i, j)] += impedance));
            }
        }
        Ok((z, y))
    }

    fn placement(&self) -> Option<&Placement> {
        Some(&self.placement)
    }
}

fn altered(cross_section: &CrossSection, placement: Placement, change: Change) -> Result<CrossSection> {
    let model = Altered { model: cross_section.model().clone(), placement, change };
    CrossSection::from_model(&cross_section.names().collect::<Vec<_>>(), Arc::new(model))
}

/// The same conductors, whose currents return through this earth. Their leakage stays as it is.
pub(crate) fn in_earth(cross_section: &CrossSection, earth: &Earth) -> Result<CrossSection> {
    let own = placement(cross_section)?;
    if own.earth == *earth {
        return Ok(cross_section.clone());
    }
    let (rings, owners): (Vec<Ring>, _) = own.distinct();
    let paths = Box::new([ReturnPaths::new(&own.earth, &rings)?, ReturnPaths::new(earth, &rings)?]);
    altered(cross_section, Placement { earth: earth.clone(), ..own.clone() }, Change::Earth(paths, owners))
}

/// The same conductors, with some rows inside an armour.
pub(crate) fn armoured(cross_section: &CrossSection, steel: Steel) -> Result<CrossSection> {
    altered(cross_section, placement(cross_section)?.clone(), Change::Armour(steel))
}

impl Placement {
    /// Each ring once, and the one of each conductor.
    pub(crate) fn distinct(&self) -> (Vec<Ring>, Vec<usize>) {
        let mut rings = Vec::new();
        let owners = self.rings.iter().map(|ring| index_in(&mut rings, ring)).collect();
        (rings, owners)
    }
}

/// The index of a value in a short list, to which it is added if it is new.
pub(crate) fn index_in<T: Clone + PartialEq>(known: &mut Vec<T>, value: &T) -> usize {
    known.iter().position(|other| other == value).unwrap_or_else(|| {
        known.push(value.clone());
        known.len() - 1
    })
}
