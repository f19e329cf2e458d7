//! A grid at a frequency, with the impedance of its metal and the waves in the soil.

mod couplings;
mod induced;
mod iterative;
mod series;

pub(crate) use induced::{Induced, Kernel};
pub(crate) use series::Series;
