//! The system behind a bus, as a utility states it.

use crate::circuit::{Element, Terminal, Winding};
use crate::{Complex64, Result, check};
use std::f64::consts::TAU;
use std::fmt::Display;

/// A balanced three-phase source whose neutral is on its substation's grid. Its negative-sequence
/// impedance is its positive-sequence one, and all sources of a network are in phase.
///
/// ```
/// use earthline::{Complex64, fault::Source};
/// let given = Source::impedances(132e3, Complex64::new(0.4, 4.0), Complex64::new(0.6, 6.0));
/// let the_same = Source::fault_levels(132e3, 18.958e3, 10.0, 16.250e3, 10.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Source {
    voltage: f64,
    strength: Strength,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Strength {
    Impedances([Complex64; 2]),
    /// The current and X/R of a three-phase fault, and of an earth fault.
    Levels([[f64; 2]; 2]),
}

impl Source {
    /// An EMF between phases in V, behind positive- and zero-sequence impedances in ohm. A neutral
    /// resistor or coil counts three times in `zero`. Include any voltage factor in `voltage`.
    pub fn impedances(voltage: f64, positive: Complex64, zero: Complex64) -> Self {
        Self { voltage, strength: Strength::Impedances([positive, zero]) }
    }

    /// The source that by itself drives these currents in A, each with its ratio X/R, into a
    /// three-phase fault and into an earth fault at its bus. `voltage` is its EMF between phases, V.
    pub fn fault_levels(
        voltage: f64,
        three_phase: f64,
        three_phase_x_over_r: f64,
        earth_fault: f64,
        earth_fault_x_over_r: f64,
    ) -> Self {
        let levels = [[three_phase, three_phase_x_over_r], [earth_fault, earth_fault_x_over_r]];
        Self { voltage, strength: Strength::Levels(levels) }
    }

    /// Checks the source, and gives its positive- and zero-sequence impedances.
    pub(crate) fn sequences(&self, object: impl Display) -> Result<[Complex64; 2]> {
        let emf = check::between(&object, "voltage", self.voltage, 1e-3, 1e8, "V")? / 3f64.sqrt();
        let impedances = match self.strength {
            Strength::Impedances(given) => given,
            Strength::Levels([three_phase, earth_fault]) => {
                let seen = |kind: &str, [current, ratio]: [f64; 2]| {
                    check::positive(&object, format_args!("the {kind} current"), current)?;
                    check::non_negative(&object, format_args!("the {kind} X/R"), ratio)?;
                    Ok::<_, crate::Error>(Complex64::from_polar(emf / current, ratio.atan()))
                };
                let positive = seen("three-phase", three_phase)?;
                [positive, 3.0 * seen("earth-fault", earth_fault)? - 2.0 * positive]
            }
        };
        for (z, sequence) in impedances.into_iter().zip(["positive", "zero"]) {
            check::non_negative(&object, format_args!("its {sequence}-sequence resistance"), z.re)?;
            check::between(&object, format_args!("its {sequence}-sequence impedance"), z.norm(), 1e-6, 1e9, "ohm")?;
        }
        Ok(impedances)
    }

    /// Three EMFs on a free star point, and a star-delta bank that passes only the zero sequence. An
    /// impedance in the neutral would have to be negative wherever the zero sequence's is the smaller.
    pub(super) fn elements(&self, name: &str, phases: &[Terminal], earth: &Terminal) -> Result<Vec<Element>> {
        let [positive, zero] = self.sequences(name)?;
        let node = |part: &str| Terminal::node(&format!("{part} of {name}"));
        let (star, delta) = (node("star point"), [earth.clone(), node("delta corner 1"), node("delta corner 2")]);
        let limb = |k: usize| {
            let emf = Complex64::from_polar(self.voltage / 3f64.sqrt(), -TAU * k as f64 / 3.0);
            let windings = [
                Winding::new(phases[k].clone(), earth.clone(), 1.0, zero),
                Winding::new(delta[k].clone(), delta[(k + 1) % 3].clone(), 1.0, 0.0),
            ];
            [
                Element::voltage_source(phases[k].clone(), star.clone(), emf, positive),
                Element::transformer(windings, None),
            ]
        };
        Ok((0..3).flat_map(limb).collect())
    }
}
