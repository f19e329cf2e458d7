//! What a victim's conductor does to its coating, and to someone who touches it.

use crate::circuit::terminal::Side;
use crate::earth::potential;
use crate::induction::solving::{Solved, finite};
use crate::induction::victims::defect_current_density;
use crate::line::CrossSection;
use crate::{Complex64, Error, ErrorKind, Impedance, Result, check};

/// Against the soil around a buried conductor, or below an overhead one.
pub(crate) fn coating_stress(solved: &Solved, conductor: &str, distance: f64, side: Option<Side>) -> Result<Complex64> {
    let spot = solved.spot(conductor, distance, side)?;
    Ok(solved.voltage(conductor, distance, side)? - solved.soil_by(&spot, spot.ring.height)?)
}

/// Against the surface above or below it.
pub(crate) fn touch_voltage(solved: &Solved, conductor: &str, distance: f64, side: Option<Side>) -> Result<Complex64> {
    let spot = solved.spot(conductor, distance, side)?;
    Ok(solved.voltage(conductor, distance, side)? - solved.soil_by(&spot, spot.ring.height.max(0.0))?)
}

/// The current density out of a holiday of this area for each volt of coating stress, in the layer that holds the
/// conductor's axis.
pub(crate) fn holiday_per_volt(
    solved: &Solved,
    conductor: &str,
    distance: f64,
    side: Option<Side>,
    area: f64,
) -> Result<f64> {
    let spot = solved.spot(conductor, distance, side)?;
    if !spot.ring.is_buried() {
        // Above the ground a holiday meets no soil.
        let buried = |own: &CrossSection| Some(own.model().placement()?.rings[own.find(conductor)?].is_buried());
        let victim = &solved.setup().victims[solved.setup().owner(conductor)?];
        return match victim.cross_sections().any(|own| buried(own) == Some(true)) {
            true => defect_current_density(0.0, 1.0, area),
            false => Err(Error::invalid(format!("holiday: conductor \"{conductor}\" is nowhere buried"))),
        };
    }
    let layer = potential::interfaces(spot.earth).partition_point(|&depth| depth < -spot.ring.height);
    defect_current_density(1.0, spot.earth.resistivities()[layer], area)
}

/// Through an impedance to remote earth.
pub(crate) fn discharge_current(
    solved: &Solved,
    conductor: &str,
    distance: f64,
    impedance: &Impedance,
) -> Result<Complex64> {
    const OBJECT: &str = "discharge current";
    let probe = solved.probe(conductor, distance, None)?.0;
    impedance.validate(OBJECT)?;
    let Some(body) = impedance.laplace(check::frequency(OBJECT, solved.factored.frequency)?)? else {
        return Ok(Complex64::ZERO);
    };
    let whole = body + solved.impedance_at(probe)?;
    if whole.norm() < 1e-12 {
        let message = format!("{OBJECT}: conductor \"{conductor}\" is perfectly earthed at {distance} m already");
        return Err(Error::new(ErrorKind::Singular, message));
    }
    finite(solved.solution.voltage_at(probe).fdiv(whole))
}
