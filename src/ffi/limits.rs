//! Limits, voltage curves and margins.

use super::prelude::*;
use crate::limits::{self, Limit, Margin, Published, Quantity, VoltageCurve};

/// A voltage to earth or a touch voltage, V.
pub const EARTHLINE_QUANTITY_VOLTAGE: i32 = 0;
/// A current, A.
pub const EARTHLINE_QUANTITY_CURRENT: i32 = 1;
/// The AC density at a coating defect, A/m2.
pub const EARTHLINE_QUANTITY_CURRENT_DENSITY: i32 = 2;
/// The weighted noise between the wires of a terminated circuit, V.
pub const EARTHLINE_QUANTITY_NOISE_VOLTAGE: i32 = 3;
/// The weighted noise EMF, which is twice the noise voltage of a matched circuit, V.
pub const EARTHLINE_QUANTITY_NOISE_EMF: i32 = 4;
/// The weighted ripple of a supply, V.
pub const EARTHLINE_QUANTITY_DISTURBING_VOLTAGE: i32 = 5;
/// An energy, J.
pub const EARTHLINE_QUANTITY_ENERGY: i32 = 6;
/// A pure number.
pub const EARTHLINE_QUANTITY_RATIO: i32 = 7;
/// The least balance of a circuit, dB.
pub const EARTHLINE_QUANTITY_BALANCE: i32 = 8;
/// The least separation, m.
pub const EARTHLINE_QUANTITY_SEPARATION: i32 = 9;

const QUANTITIES: [(i32, Quantity); 10] = [
    (EARTHLINE_QUANTITY_VOLTAGE, Quantity::Voltage),
    (EARTHLINE_QUANTITY_CURRENT, Quantity::Current),
    (EARTHLINE_QUANTITY_CURRENT_DENSITY, Quantity::CurrentDensity),
    (EARTHLINE_QUANTITY_NOISE_VOLTAGE, Quantity::NoiseVoltage),
    (EARTHLINE_QUANTITY_NOISE_EMF, Quantity::NoiseEmf),
    (EARTHLINE_QUANTITY_DISTURBING_VOLTAGE, Quantity::DisturbingVoltage),
    (EARTHLINE_QUANTITY_ENERGY, Quantity::Energy),
    (EARTHLINE_QUANTITY_RATIO, Quantity::Ratio),
    (EARTHLINE_QUANTITY_BALANCE, Quantity::Balance),
    (EARTHLINE_QUANTITY_SEPARATION, Quantity::Separation),
];

/// 60 V on a telecom line in normal operation.
pub const EARTHLINE_LIMIT_CCITT_NORMAL: i32 = 0;
/// 150 V in normal operation, on a cable that is isolated by transformers and whose staff are warned.
pub const EARTHLINE_LIMIT_CCITT_NORMAL_WITH_PRECAUTIONS: i32 = 1;
/// 430 V during a fault on an ordinary line or a railway.
pub const EARTHLINE_LIMIT_CCITT_FAULT: i32 = 2;
/// 650 V during a fault on a line of high reliability.
pub const EARTHLINE_LIMIT_CCITT_FAULT_HIGH_RELIABILITY: i32 = 3;
/// 210 V of electrostatic induction: Miyashita's reading of the CCITT's 300 V arresters.
pub const EARTHLINE_LIMIT_CCITT_ELECTROSTATIC: i32 = 4;
/// 0.6 as the ratio of a cable's core-to-sheath voltage to its test voltage.
pub const EARTHLINE_LIMIT_CCITT_CABLE_TEST_VOLTAGE_RATIO: i32 = 5;
/// 0.01 J through a telephone when an arrester fires.
pub const EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_ENERGY: i32 = 6;
/// 50 as the acoustic shock figure of Miyashita's eq. 1.1.
pub const EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_FIGURE: i32 = 7;
/// 5 mV of noise EMF on an open-wire circuit.
pub const EARTHLINE_LIMIT_CCITT_OPEN_WIRE_NOISE: i32 = 8;
/// 2 mV of noise EMF on a cable circuit.
pub const EARTHLINE_LIMIT_CCITT_CABLE_NOISE: i32 = 9;
/// 0.05 as the ratio of induced to working current in a telegraph relay.
pub const EARTHLINE_LIMIT_CCITT_TELEGRAPH_CURRENT_RATIO: i32 = 10;
/// 60 V on a telecom line in normal operation.
pub const EARTHLINE_LIMIT_JAPAN_NORMAL: i32 = 11;
/// 300 V during a fault on an ordinary line.
pub const EARTHLINE_LIMIT_JAPAN_FAULT: i32 = 12;
/// 430 V during a fault on an extra-high-voltage line.
pub const EARTHLINE_LIMIT_JAPAN_FAULT_EXTRA_HIGH_VOLTAGE: i32 = 13;
/// Japanese National Railways: 2.5 mV of noise between the wires.
pub const EARTHLINE_LIMIT_JNR_NOISE: i32 = 14;
/// Japanese National Railways: 2 V of disturbing voltage from a DC substation.
pub const EARTHLINE_LIMIT_JNR_DISTURBING_VOLTAGE: i32 = 15;
/// Japanese National Railways: a mean separation of at least 7 m from a DC railway.
pub const EARTHLINE_LIMIT_JNR_SEPARATION: i32 = 16;
/// Japanese National Railways: a balance of at least 46 dB on open wires.
pub const EARTHLINE_LIMIT_JNR_BALANCE: i32 = 17;
/// 15 V on a pipeline.
pub const EARTHLINE_LIMIT_ISO_18086_VOLTAGE: i32 = 18;
/// 30 A/m2 at a coating defect of 1 cm2, the first threshold for AC corrosion.
pub const EARTHLINE_LIMIT_ISO_18086_CURRENT_DENSITY: i32 = 19;

fn published(code: i32) -> Outcome<Published> {
    Ok(match code {
        EARTHLINE_LIMIT_CCITT_NORMAL => Published::CcittNormal,
        EARTHLINE_LIMIT_CCITT_NORMAL_WITH_PRECAUTIONS => Published::CcittNormalWithPrecautions,
        EARTHLINE_LIMIT_CCITT_FAULT => Published::CcittFault,
        EARTHLINE_LIMIT_CCITT_FAULT_HIGH_RELIABILITY => Published::CcittFaultHighReliability,
        EARTHLINE_LIMIT_CCITT_ELECTROSTATIC => Published::CcittElectrostatic,
        EARTHLINE_LIMIT_CCITT_CABLE_TEST_VOLTAGE_RATIO => Published::CcittCableTestVoltageRatio,
        EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_ENERGY => Published::CcittAcousticShockEnergy,
        EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_FIGURE => Published::CcittAcousticShockFigure,
        EARTHLINE_LIMIT_CCITT_OPEN_WIRE_NOISE => Published::CcittOpenWireNoise,
        EARTHLINE_LIMIT_CCITT_CABLE_NOISE => Published::CcittCableNoise,
        EARTHLINE_LIMIT_CCITT_TELEGRAPH_CURRENT_RATIO => Published::CcittTelegraphCurrentRatio,
        EARTHLINE_LIMIT_JAPAN_NORMAL => Published::JapanNormal,
        EARTHLINE_LIMIT_JAPAN_FAULT => Published::JapanFault,
        EARTHLINE_LIMIT_JAPAN_FAULT_EXTRA_HIGH_VOLTAGE => Published::JapanFaultExtraHighVoltage,
        EARTHLINE_LIMIT_JNR_NOISE => Published::JnrNoise,
        EARTHLINE_LIMIT_JNR_DISTURBING_VOLTAGE => Published::JnrDisturbingVoltage,
        EARTHLINE_LIMIT_JNR_SEPARATION => Published::JnrSeparation,
        EARTHLINE_LIMIT_JNR_BALANCE => Published::JnrBalance,
        EARTHLINE_LIMIT_ISO_18086_VOLTAGE => Published::Iso18086Voltage,
        EARTHLINE_LIMIT_ISO_18086_CURRENT_DENSITY => Published::Iso18086CurrentDensity,
        _ => return Err(unknown("which", code)),
    })
}

/// One bound on one quantity.
pub struct earthline_limit(pub(super) Limit);

/// The voltage that may last for each duration. Between two points the lower voltage applies.
pub struct earthline_voltage_curve(pub(super) VoltageCurve);

/// A value beside its limit.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct earthline_margin {
    /// The value that was compared, in the unit of the limit.
    pub value: f64,
    /// The bound.
    pub limit: f64,
    /// How far the value lies on the safe side. The limit is kept unless this is negative.
    pub headroom: f64,
    /// The share of the limit that is used, which is above 1 for a failure.
    pub utilisation: f64,
}

impl From<&Margin> for earthline_margin {
    fn from(margin: &Margin) -> Self {
        Self {
            value: margin.value(),
            limit: margin.limit().value(),
            headroom: margin.headroom(),
            utilisation: margin.utilisation(),
        }
    }
}

exports!(
    /// The caller's own limit on an `EARTHLINE_QUANTITY_`, in that quantity's unit.
    fn earthline_limit_new(name: &str, quantity: i32, value: f64, out: New<earthline_limit>) {
        let known = QUANTITIES.iter().find(|entry| entry.0 == quantity).ok_or_else(|| unknown("quantity", quantity))?;
        out.give(earthline_limit(Limit::new(name, known.1, value)?))
    }

    /// One of the `EARTHLINE_LIMIT_` limits. Those of the CCITT and of Japan are as Miyashita reports them
    /// in 1961. Those of ISO 18086 come from a public transcription.
    fn earthline_limit_new_published(which: i32, out: New<earthline_limit>) {
        out.give(earthline_limit(published(which)?.limit()))
    }

    /// Dalziel's current in A, for a body mass in kg and a shock of 0.03 to 3 s.
    fn earthline_limit_new_dalziel_current(body_mass: f64, duration: f64, out: New<earthline_limit>) {
        out.give(earthline_limit(limits::dalziel_current(body_mass, duration)?))
    }

    /// The voltage that drives Dalziel's current through a body of this resistance, ohm.
    fn earthline_limit_new_dalziel_voltage(
        body_mass: f64,
        duration: f64,
        body_resistance: f64,
        out: New<earthline_limit>,
    ) {
        out.give(earthline_limit(limits::dalziel_voltage(body_mass, duration, body_resistance)?))
    }

    /// The name, which for a published limit gives its source.
    fn earthline_limit_name(limit: &earthline_limit, out: *mut c_char, length: usize, count: *mut usize) {
        write_text(limit.0.name(), out, length, count)
    }

    /// The `EARTHLINE_QUANTITY_` that it bounds, and the bound in that quantity's unit.
    fn earthline_limit_value(limit: &earthline_limit, quantity: Out<i32>, value: Out<f64>) {
        let limit = &limit.0;
        quantity.set(QUANTITIES.iter().find(|entry| entry.1 == limit.quantity()).map_or(-1, |entry| entry.0))?;
        value.set(limit.value())
    }

    /// Sets a magnitude beside the limit.
    fn earthline_limit_margin(limit: &earthline_limit, value: f64, out: Out<earthline_margin>) {
        out.set(&limit.0.margin(value)?)
    }

    /// Frees a limit.
    fn earthline_limit_free(limit: *mut earthline_limit);

    /// The caller's own curve: `count` durations in s and voltages in V, in any order.
    /// A duration of INFINITY gives the voltage that may last for ever.
    fn earthline_voltage_curve_new(
        name: &str,
        durations: *const f64,
        voltages: *const f64,
        count: usize,
        out: New<earthline_voltage_curve>,
    ) {
        let (durations, voltages) = (array(durations, count, "durations")?, array(voltages, count, "voltages")?);
        let points: Vec<_> = durations.iter().copied().zip(voltages.iter().copied()).collect();
        out.give(earthline_voltage_curve(VoltageCurve::new(name, &points)?))
    }

    /// EN 50122-1:2011's touch voltages on AC railways, from a public transcription.
    fn earthline_voltage_curve_new_en_50122_ac(out: New<earthline_voltage_curve>) {
        out.give(earthline_voltage_curve(VoltageCurve::en_50122_ac()))
    }

    /// EN 50122-1:2011's long-term touch voltages on DC railways, from a public transcription.
    fn earthline_voltage_curve_new_en_50122_dc(out: New<earthline_voltage_curve>) {
        out.give(earthline_voltage_curve(VoltageCurve::en_50122_dc()))
    }

    /// The curve's points in order of duration: a duration in s and a voltage in V, for each in turn.
    /// @shape out: 2 per n
    fn earthline_voltage_curve_points(
        curve: &earthline_voltage_curve,
        out: *mut f64,
        length: usize,
        count: *mut usize,
    ) {
        let values: Vec<f64> = curve.0.points().iter().flat_map(|point| [point.0, point.1]).collect();
        write_counted(&values, out, length, count)
    }

    /// The limit on a voltage that lasts for `duration`, s. INFINITY means for ever.
    fn earthline_voltage_curve_at(curve: &earthline_voltage_curve, duration: f64, out: New<earthline_limit>) {
        out.give(earthline_limit(curve.0.at(duration)?))
    }

    /// Frees a curve.
    fn earthline_voltage_curve_free(curve: *mut earthline_voltage_curve);
);
