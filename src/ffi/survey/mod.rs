//! Soil surveys.

mod classical;
mod conductivity;
mod fit;
mod sounding;

pub(super) use fit::earthline_soil_fit;
