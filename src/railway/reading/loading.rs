//! What trains, substations and transformers carry, and what the line loses.

use crate::circuit::element::Kind;
use crate::circuit::terminal::Side;
use crate::circuit::transfer::Field;
use crate::railway::solving::State;
use crate::{Complex64, Error, ErrorKind, Result, check};

/// What one train, fault, substation, transformer or voltage limiter carries.
///
/// | Part | Voltage | Current | Secondary current |
/// |---|---|---|---|
/// | Train or fault | across it | drawn | 0 |
/// | Substation | catenary to rail | delivered to the catenary | taken back from a live feeder |
/// | Autotransformer | catenary to rail | drawn from the catenary | drawn from the feeder |
/// | Booster | along the primary | in the primary, towards higher positions | in the secondary, the other way |
/// | Voltage limiter | rail to remote earth | into the earth | 0 |
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Loading {
    voltage: Complex64,
    current: Complex64,
    secondary_current: Complex64,
    power: Complex64,
    loss: f64,
}

impl Loading {
    fn across(voltage: Complex64, current: Complex64) -> Self {
        Self { voltage, current, power: voltage * current.conj(), ..Self::default() }
    }

    /// The voltage, V.
    pub fn voltage(&self) -> Complex64 {
        self.voltage
    }

    /// The current, A.
    pub fn current(&self) -> Complex64 {
        self.current
    }

    /// The current on the feeder's or the rails' side, A.
    pub fn secondary_current(&self) -> Complex64 {
        self.secondary_current
    }

    /// The power that goes with the voltage and current, W + j var. A substation's includes its feeder's half.
    pub fn power(&self) -> Complex64 {
        self.power
    }

    /// The loss inside a substation, a transformer or a voltage limiter, W.
    pub fn loss(&self) -> f64 {
        self.loss
    }
}

impl State {
    /// What the train, fault, substation, transformer or voltage limiter of this name carries.
    ///
    /// # Errors
    /// If nothing has the name.
    pub fn loading(&self, name: &str) -> Result<Loading> {
        match self.port_of_load(name) {
            Some(port) => Ok(Loading::across(self.flow.voltages[port], self.flow.currents[port])),
            None => self.equipment_loading(&self.field()?, self.plan().find_equipment(name)?),
        }
    }

    /// A booster's efficiency m: its secondary over its primary current.
    ///
    /// # Errors
    /// If no booster has the name, or it carries no current.
    pub fn booster_efficiency(&self, name: &str) -> Result<Complex64> {
        if !self.plan().description.boosters.iter().any(|booster| *booster.site.name == *name) {
            return Err(Error::invalid(format!("there is no booster \"{name}\"")));
        }
        let loading = self.loading(name)?;
        let idle = || Error::new(ErrorKind::OutOfRange, format!("booster \"{name}\": it carries no current"));
        Some(loading.secondary_current / loading.current).filter(|m| m.is_finite()).ok_or_else(idle)
    }

    /// All that the substations' EMFs and any added sources supply, and no train or fault takes: the loss in the
    /// conductors, the earth, the equipment and the added elements, W.
    ///
    /// # Errors
    /// If it overflows.
    pub fn losses(&self) -> Result<f64> {
        let (field, substations) = (self.field()?, 0..self.plan().description.substations.len());
        let loadings = substations.map(|index| self.equipment_loading(&field, index)).collect::<Result<Vec<_>>>()?;
        self.losses_with(&field, &loadings)
    }

    /// The losses, from the loadings of the equipment, which start with the substations'.
    pub(in crate::railway) fn losses_with(&self, field: &Field, loadings: &[Loading]) -> Result<f64> {
        let substations = &loadings[..self.plan().description.substations.len()];
        let mut supplied: f64 = substations.iter().map(|loading| loading.power.re + loading.loss).sum();
        for &index in &self.plan().sources {
            // A source delivers what flows into it at its second terminal.
            let (source, inflows) = (&self.network().circuit.description().elements[index], field.currents_of(index)?);
            let rise = match source.kind {
                Kind::Branch { emf: Some(emf), .. } => emf,
                _ => field.voltage_across(index)?,
            };
            supplied += (rise * inflows[1].conj()).re;
        }
        let taken =
            self.case.loads.iter().map(|load| (self.flow.voltages[load.1] * self.flow.currents[load.1].conj()).re);
        let losses = supplied - taken.sum::<f64>();
        check::results("railway", [&losses.into()]).map(|()| losses)
    }

    pub(in crate::railway) fn equipment_loading(&self, field: &Field, index: usize) -> Result<Loading> {
        let (description, at) = (&self.plan().description, &self.plan().installed[index]);
        let port = self.case.port_of(index).map_or(Complex64::ZERO, |port| self.flow.currents[port]);
        let voltage = |position: f64, from: (usize, Side), to: (usize, Side)| -> Result<Complex64> {
            Ok(field.junction_voltage(from, position)? - field.junction_voltage(to, position)?)
        };
        let halves = |position: f64| -> Result<[Complex64; 2]> {
            let lower = at.feeder.map(|feeder| voltage(position, (at.rail, at.side), (feeder, at.side))).transpose()?;
            Ok([voltage(position, (at.catenary, at.side), (at.rail, at.side))?, lower.unwrap_or_default()])
        };
        let transformer = index.wrapping_sub(description.substations.len());
        let booster = transformer.wrapping_sub(description.autotransformers.len());
        let out = description.sites().nth(index).filter(|site| site.is_out);
        let loading = if let Some(part) = description.limiters.get(booster.wrapping_sub(description.boosters.len())) {
            let loading = Loading::across(field.junction_voltage((at.rail, at.side), part.site.position)?, port);
            Loading { loss: loading.power.re, ..loading }
        } else if let Some(site) = out {
            Loading::across(halves(site.position)?[0], Complex64::ZERO)
        } else if let Some(part) = description.substations.get(index) {
            let inflows = field.currents_of(at.element)?;
            let [upper, lower] = halves(part.site.position)?;
            let blocked = port != Complex64::ZERO && (inflows[1] - port).norm() < 1e-9 * port.norm();
            let mut loading = Loading::across(upper, if blocked { Complex64::ZERO } else { inflows[1] - port });
            if at.feeder.is_some() {
                loading.secondary_current = field.currents_of(at.element + 1)?[1];
                loading.power += lower * loading.secondary_current.conj();
            }
            let z = part.impedance.laplace(check::frequency("railway", self.frequency())?)?.unwrap_or_default();
            Loading { loss: z.re * (loading.current.norm_sqr() + loading.secondary_current.norm_sqr()), ..loading }
        } else if let Some(part) = description.autotransformers.get(transformer) {
            let ([upper, lower], mut inflows) = (halves(part.site.position)?, field.currents_of(at.element)?);
            if part.magnetising.is_some() {
                let core = field.currents_of(at.element + 1)?;
                (inflows[0], inflows[3]) = (inflows[0] + core[0], inflows[3] + core[1]);
            }
            let loss = (upper * inflows[0].conj() - lower * inflows[3].conj()).re;
            Loading { secondary_current: inflows[3], loss, ..Loading::across(upper, inflows[0]) }
        } else {
            let (position, inflows) = (description.boosters[booster].site.position, field.currents_of(at.element)?);
            let along = |conductor: usize| voltage(position, (conductor, Side::Before), (conductor, Side::After));
            let (loading, secondary_current) = (Loading::across(along(at.catenary)?, inflows[2]), -inflows[0] - port);
            let loss = (loading.power - along(at.rail)? * secondary_current.conj()).re;
            Loading { secondary_current, loss, ..loading }
        };
        check::results("railway", &[loading.power, loading.secondary_current, loading.loss.into()]).map(|()| loading)
    }
}
