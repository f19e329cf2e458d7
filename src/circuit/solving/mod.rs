//! A circuit at one frequency. The files are the steps:
//!
//! ```text
//! stamps, load -> solution -> system -> response, steady -> ports
//! ```

mod load;
mod ports;
pub(crate) mod response;
mod solution;
mod stamps;
mod steady;
mod system;

pub(crate) use load::Load;
pub use ports::Port;
pub use solution::Solution;
pub use steady::Circuit;
pub(crate) use system::System;
