//! How waves travel along a line whose constants are known. The files are the steps:
//!
//! ```text
//! modes -> propagation -> section -> matrices, spread
//! modes -> waves -> junction
//! ```

mod junction;
mod matrices;
mod modes;
pub(crate) mod propagation;
pub(crate) mod section;
pub(crate) mod spread;
mod waves;

pub use junction::{Junction, JunctionBuilder};
pub use modes::Modes;
pub use waves::Waves;
