//! Conductivity from alternating fields: impedances, search coils, and its law against frequency.

mod conductivity;
mod power_law;
mod test_line;

pub use conductivity::{
    coil_tilt, coil_tilt_caveats, conductivity_from_coil_tilt, conductivity_from_mutual_impedance,
    mutual_impedance_caveats,
};
pub use power_law::PowerLaw;
pub use test_line::{TestLine, TestLineBuilder};

pub(super) use conductivity::alternating;
