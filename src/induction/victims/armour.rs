//! Steel armour, whose inductance depends on the field.
//!
//! The flux in the steel links the sheath and all within it alike. A measured screening factor k with
//! perfect earths is |Zt| / |Z + wL (j + t)|, for the sheath's transfer impedance Zt, its own Z and the steel's
//! loss tangent t, which gives L.

use crate::induction::paths::{Steel, placement};
use crate::line::CrossSection;
use crate::{Complex64, Error, Result, check};
use std::fmt::Display;
use std::sync::Arc;

pub(crate) const MAX_ARMOUR_POINTS: usize = 10_000;

#[derive(Clone, Debug)]
pub(crate) struct Armour {
    pub sheath: Arc<str>,
    frequency: f64,
    loss_tangent: f64,
    /// In order of field.
    pub curve: Vec<(f64, f64)>,
}

/// A sheath's impedances at the curve's frequency without its armour, ohm/m.
#[derive(Clone, Copy)]
pub(crate) struct Sheath {
    own: Complex64,
    pub transfer: f64,
}

impl Armour {
    pub(crate) fn new(sheath: &str, frequency: f64, curve: &[(f64, f64)], loss_tangent: f64) -> Self {
        let mut curve = curve.to_vec();
        curve.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self { sheath: sheath.into(), frequency, loss_tangent, curve }
    }

    /// The rows of the sheath and of all that it encloses.
    pub(crate) fn encloses(&self, cross_section: &CrossSection) -> Option<Vec<usize>> {
        let (sheath, rings) = (cross_section.find(&self.sheath)?, &placement(cross_section).ok()?.rings);
        Some((0..rings.len()).filter(|&i| rings[i] == rings[sheath]).collect())
    }

    /// The armour with this inductance in H/m, if the cross-section has its sheath.
    pub(crate) fn around(&self, cross_section: &CrossSection, inductance: f64) -> Option<Steel> {
        let rows = self.encloses(cross_section)?;
        Some(Steel { rows, inductance, loss_tangent: self.loss_tangent, frequency: self.frequency })
    }

    pub(crate) fn validate<'a>(
        &self,
        victim: impl Display,
        cross_sections: impl Iterator<Item = &'a CrossSection>,
    ) -> Result<()> {
        let object = format_args!("the armour of \"{}\"", self.sheath);
        check::frequency(object, check::positive(object, "frequency", self.frequency)?)?;
        check::between(object, "loss tangent", self.loss_tangent, 0.0, 2.0, "")?;
        let points = check::count(object, "points", self.curve.len(), MAX_ARMOUR_POINTS)?;
        check::require(object, "the number of points", points as f64, points >= 2, "at least 2")?;
        let sheaths = cross_sections.filter_map(|own| self.sheath(own).transpose());
        let bare = |sheath: &Sheath| sheath.transfer / sheath.own.norm();
        let Some(bare) = sheaths.collect::<Result<Vec<_>>>()?.iter().map(bare).reduce(f64::min) else {
            return Err(Error::invalid(format!("{object}: {victim} has no such conductor")));
        };
        for (k, &(field, factor)) in self.curve.iter().enumerate() {
            check::between(object, "a field", field, 0.0, 1e6, "V/m")?;
            check::require(object, "a field", field, k == 0 || field > self.curve[k - 1].0, "given only once")?;
            let allowed = format_args!("from 1e-6 to {bare:.4}, which the sheath has without armour");
            check::require(object, "a screening factor", factor, (1e-6..=bare).contains(&factor), allowed)?;
        }
        Ok(())
    }

    pub(crate) fn sheath(&self, cross_section: &CrossSection) -> Result<Option<Sheath>> {
        let (Some(sheath), Some(rows)) = (cross_section.find(&self.sheath), self.encloses(cross_section)) else {
            return Ok(None);
        };
        let screened = &placement(cross_section)?.screened;
        let Some(&core) = rows.iter().find(|&&row| screened[row]).filter(|_| !screened[sheath]) else {
            let name = &self.sheath;
            return Err(Error::invalid(format!("the armour of \"{name}\": that is not the outer sheath of a cable")));
        };
        let z = cross_section.constants(self.frequency)?.z;
        Ok(Some(Sheath { own: z[(sheath, sheath)], transfer: (z[(sheath, sheath)] - z[(core, sheath)]).norm() }))
    }

    pub(crate) fn factor(&self, field: f64) -> f64 {
        let above = self.curve.partition_point(|point| point.0 < field).clamp(1, self.curve.len() - 1);
        let ((e0, k0), (e1, k1)) = (self.curve[above - 1], self.curve[above]);
        k0 + (k1 - k0) * ((field - e0) / (e1 - e0)).clamp(0.0, 1.0)
    }

    /// In H/m, at a field in V/m.
    pub(crate) fn inductance(&self, sheath: Sheath, field: f64) -> f64 {
        // The steel's impedance lies along this direction, so the sheath's is split along it and across it.
        let (size, whole) = (self.loss_tangent.hypot(1.0), sheath.transfer / self.factor(field));
        let own = sheath.own * Complex64::new(self.loss_tangent, -1.0) / size;
        ((whole * whole - own.im * own.im).max(0.0).sqrt() - own.re).max(0.0)
            / (size * std::f64::consts::TAU * self.frequency)
    }
}
