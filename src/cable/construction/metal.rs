//! One metal layer: its surface impedances, and its answer to an uneven field.

use super::dielectric::{self, Cover};
use crate::cable::field::multipole::TOUCHING;
use crate::cable::field::port::Port;
use crate::cable::field::ring::{Answer, WireRing};
use crate::conductor::{Conductor, Material, SurfaceImpedances};
use crate::units::MU0;
use crate::{Complex64, Result, check};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// Wires whose angle against the cores is below this keep their places beside them.
const NO_TWIST: f64 = 1e-9;

/// A metal layer, and all that covers it up to the next one.
#[derive(Clone, Debug)]
pub(super) struct Metal {
    pub form: Form,
    /// The radii at which the flux inside and outside it ends. Wires have their pitch radius for both.
    pub inner: f64,
    pub outer: f64,
    pub cover: Vec<Cover>,
    /// The name that a user gave it.
    pub name: Option<String>,
}

#[derive(Clone, Debug)]
pub(super) enum Form {
    Core(Conductor),
    Tube(Material),
    Wires(Wires, Arc<WireRing>),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Wires {
    pub count: usize,
    pub radius: f64,
    pub lay_angle: f64,
    pub material: Material,
}

impl Metal {
    pub(super) fn new(form: Form, inner: f64, outer: f64) -> Self {
        Self { form, inner, outer, cover: Vec::new(), name: None }
    }

    pub(super) fn is_insulated(&self) -> bool {
        dielectric::insulate(&self.cover)
    }

    pub(super) fn wires(&self) -> Option<&Wires> {
        if let Form::Wires(wires, _) = &self.form { Some(wires) } else { None }
    }

    /// The radii between which its metal lies.
    pub(super) fn faces(&self) -> [f64; 2] {
        let tips = self.wires().map_or(0.0, |wires| wires.radius);
        [self.inner - tips, self.outer + tips]
    }

    /// Whether its answer to a magnetic field is strong enough to set the number of harmonics. A core of given
    /// impedance has no known metal, and most of a field passes between wires that are not of steel.
    pub(super) fn answers(&self) -> bool {
        match &self.form {
            Form::Core(conductor) => conductor.round_metal().is_some(),
            Form::Tube(_) => true,
            Form::Wires(wires, _) => wires.is_magnetic(),
        }
    }

    /// The inner, outer and transfer impedance, ohm/m. Wires are a thin tube with their own impedance, the flux in
    /// their gaps, and their multipoles.
    pub(super) fn surfaces(&self, s: Complex64) -> Result<[Complex64; 3]> {
        let z = match &self.form {
            Form::Core(conductor) => conductor.surfaces(s)?,
            Form::Tube(material) => SurfaceImpedances::of_tube(*material, self.inner, self.outer, s),
            Form::Wires(wires, ring) => {
                let unit = s * (MU0 / TAU);
                let shell = wires.impedance(s) / (wires.count as f64 * wires.lay_angle.cos());
                let (gaps, crowding) = (wires.gap_log(self.outer), ring.crowding(&wires.factors(s, ring))?);
                return Ok(crowding.map(|crowding| shell + unit * (gaps + crowding)));
            }
        };
        Ok([z.inner(), z.outer(), z.transfer()])
    }

    /// Its ports between its faces. `turn` is that of the cores, in rad/m, for a field that comes from them.
    ///
    /// Wires that twist against a field all pass through the whole of it, and so carry equal currents.
    pub(super) fn ports(&self, s: Complex64, orders: usize, turn: Option<f64>) -> Result<Vec<Port>> {
        let massive = |(bore, material)| Port::metal(material, bore, self.outer, s, orders);
        match &self.form {
            Form::Core(conductor) => Ok(conductor.round_metal().map_or_else(|| vec![Port::default(); orders], massive)),
            Form::Tube(material) => Ok(massive((self.inner, *material))),
            Form::Wires(wires, ring) => {
                let twist = wires.lay_angle.tan() - turn.unwrap_or(0.0) * self.outer;
                let own = wires.impedance(s).fdiv(s * (MU0 / TAU * wires.lay_angle.cos()));
                let impedance = (turn.is_some() && twist.abs() < NO_TWIST && own.is_finite()).then_some(own);
                let answer = Answer { factors: &wires.factors(s, ring), impedance };
                let permeance = wires.permeance(s, self.outer) * (twist * twist);
                (1..=orders).map(|n| ring.port(n, &answer, permeance)).collect()
            }
        }
    }

    /// How far behind its inner and its outer face its charge seems to lie, in ln(r).
    pub(super) fn recesses(&self) -> Result<[f64; 2]> {
        let Form::Wires(wires, ring) = &self.form else { return Ok([0.0; 2]) };
        let ([a, b], [inner, outer, _]) = (self.faces(), ring.crowding(&vec![-Complex64::ONE; ring.orders])?);
        Ok([(self.inner / a).ln() + inner.re, (b / self.outer).ln() + outer.re]
            .map(|log| log + wires.gap_log(self.inner)))
    }

    /// The factors of its inner face for an electric field.
    pub(super) fn electric_factors(&self, orders: usize) -> Result<Vec<Complex64>> {
        let Form::Wires(_, ring) = &self.form else { return Ok(vec![-Complex64::ONE; orders]) };
        let answer = Answer { factors: &vec![-Complex64::ONE; ring.orders], impedance: Some(Complex64::ZERO) };
        (1..=orders).map(|n| Ok(ring.port(n, &answer, Complex64::ZERO)?.far)).collect()
    }
}

impl Wires {
    /// Checks the wires for a place between two radii, and makes them a layer.
    pub(super) fn laid(self, object: &str, inner: f64, outer: f64) -> Result<Metal> {
        self.material.validate(object)?;
        check::between(object, "the number of wires", self.count as f64, 2.0, 1e5, "")?;
        check::between(object, "lay angle", self.lay_angle, -1.2, 1.2, "rad")?;
        let radius = check::between(object, "wire radius", self.radius, 1e-7, 100.0, "m")?;
        let allowed = format_args!("at most half the layer's thickness of {} m", outer - inner);
        check::require(object, "wire radius", radius, 2.0 * radius <= outer - inner + TOUCHING * outer, allowed)?;
        let pitch = outer - radius;
        let room = pitch * (PI / self.count as f64).sin();
        let allowed = format_args!("at most {room} m, or the {} wires overlap", self.count);
        check::require(object, "wire radius", radius, radius <= room * (1.0 + TOUCHING), allowed)?;
        Ok(Metal::new(Form::Wires(self, Arc::new(WireRing::new(self.count, radius / pitch))), pitch, pitch))
    }

    pub(super) fn is_magnetic(&self) -> bool {
        self.material.relative_permeability() > 1.0
    }

    /// What the gaps between the wires add to ln(r) of a thin tube through their centres.
    pub(super) fn gap_log(&self, pitch_radius: f64) -> f64 {
        let count = self.count as f64;
        (pitch_radius / (count * self.radius)).ln() / count
    }

    /// A field H around the cable has the part H t cos(lay angle) along wires whose twist against it has the tangent t.
    /// The flux that this drives through steel has the energy and the loss of a thin shell. This is that shell's
    /// permeance, as in `Port::shell`, for t = 1.
    pub(super) fn permeance(&self, s: Complex64, pitch_radius: f64) -> Complex64 {
        if !self.is_magnetic() {
            return Complex64::ZERO;
        }
        // Eddy currents leave the flux the share 2 I1(m r) / (m r I0(m r)) of a wire's area, as they do a current.
        let share = self.impedance(Complex64::ZERO).fdiv(self.impedance(s));
        let filling = 0.5 * self.count as f64 * (self.radius / pitch_radius).powi(2);
        (self.material.permeability(s) - 1.0) * share * (filling * self.lay_angle.cos())
    }

    /// The internal impedance of one wire, ohm/m.
    fn impedance(&self, s: Complex64) -> Complex64 {
        SurfaceImpedances::of_tube(self.material, 0.0, self.radius, s).outer()
    }

    fn factors(&self, s: Complex64, ring: &WireRing) -> Vec<Complex64> {
        Port::metal(self.material, 0.0, self.radius, s, ring.orders).iter().map(|port| port.near).collect()
    }
}
