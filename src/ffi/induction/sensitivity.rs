//! The derivatives of a reading.

use super::assessment::{earthline_assessment, earthline_measure};
use super::study::{earthline_case, earthline_study};
use crate::ffi::prelude::*;
use crate::induction::Sensitivity;
use crate::{Result, check};

/// How the value of a measure in one case changes with each lumped impedance, and with an earth anywhere. A highest
/// value is taken where it is now.
pub struct earthline_sensitivity(Sensitivity);

exports!(
    /// The derivatives of a measure in one case, with respect to all lumped impedances at once.
    fn earthline_study_sensitivity(
        study: &earthline_study,
        measure: &earthline_measure,
        condition: &earthline_case,
        out: New<earthline_sensitivity>,
    ) {
        out.give(earthline_sensitivity(study.0.sensitivity(&measure.0, condition.0.clone())?))
    }

    /// The derivatives of the worst value, in the unit of the limit. The margin's headroom changes by the opposite.
    fn earthline_assessment_sensitivity(assessment: &earthline_assessment, out: New<earthline_sensitivity>) {
        out.give(earthline_sensitivity(assessment.0.sensitivity()?))
    }

    /// The value whose derivatives these are.
    fn earthline_sensitivity_value(sensitivity: &earthline_sensitivity, out: Out<f64>) {
        out.set(sensitivity.0.value())
    }

    /// The distance along the victim at which it is read, m.
    fn earthline_sensitivity_distance(sensitivity: &earthline_sensitivity, out: Out<f64>) {
        out.set(sensitivity.0.distance())
    }

    /// How many lumped impedances the sources, the victims and the case have. They go in order of name.
    fn earthline_sensitivity_count(sensitivity: &earthline_sensitivity, out: Out<usize>) {
        out.set(sensitivity.0.derivatives().len())
    }

    /// The name of one impedance's element, or else a description of its terminals. A NULL `out` asks for the count.
    fn earthline_sensitivity_name(
        sensitivity: &earthline_sensitivity,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        let all = sensitivity.0.derivatives();
        check::require("sensitivity", "index", index as f64, index < all.len(), format_args!("below {}", all.len()))?;
        write_text(all[index].name(), out, length, count)
    }

    /// The derivative with respect to each impedance's resistance and to its reactance, in the value's unit for each ohm.
    fn earthline_sensitivity_derivatives(
        sensitivity: &earthline_sensitivity,
        by_resistances: *mut f64,
        by_reactances: *mut f64,
        length: usize,
    ) {
        let all = sensitivity.0.derivatives();
        let by_resistances = Buffer::new(by_resistances, length, all.len(), "by_resistances")?;
        let by_reactances = Buffer::new(by_reactances, length, all.len(), "by_reactances")?;
        by_resistances.fill(all.iter().map(|own| own.by_resistance()))?;
        by_reactances.fill(all.iter().map(|own| own.by_reactance()))
    }

    /// The same two for the one impedance of this name.
    fn earthline_sensitivity_derivative(
        sensitivity: &earthline_sensitivity,
        name: &str,
        by_resistance: Out<f64>,
        by_reactance: Out<f64>,
    ) {
        let own = sensitivity.0.derivative(name)?;
        by_resistance.set(own.by_resistance()).and(by_reactance.set(own.by_reactance()))
    }

    /// The derivative with respect to the conductance of a new earth at each of `count` distances in m, in the value's
    /// unit for each S. An earth helps most where it is lowest, and harms where it is positive.
    fn earthline_sensitivity_by_earthing(
        sensitivity: &earthline_sensitivity,
        conductor: &str,
        distances: *const f64,
        count: usize,
        out: *mut f64,
        length: usize,
    ) {
        let (out, distances) = (Buffer::new(out, length, count, "out")?, array(distances, count, "distances")?);
        out.fill(distances.iter().map(|&at| sensitivity.0.by_earthing(conductor, at)).collect::<Result<Vec<_>>>()?)
    }

    /// The reasons why the derivatives may be off: those of the solution, and whatever had to be held as it is.
    fn earthline_sensitivity_caveats(sensitivity: &earthline_sensitivity, out: *mut *mut earthline_caveats) {
        give_caveats(sensitivity.0.caveats(), out)
    }

    /// Frees a sensitivity.
    fn earthline_sensitivity_free(sensitivity: *mut earthline_sensitivity);
);
