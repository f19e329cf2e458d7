//! What a solution says of its victims, and how far it can be trusted.

mod caveats;
mod induced;
mod peak;
mod quantities;

pub use induced::Induced;

pub(crate) use caveats::unchecked;
pub(crate) use peak::{peak, soil_peak};
pub(crate) use quantities::{coating_stress, discharge_current, holiday_current_density, touch_voltage};
