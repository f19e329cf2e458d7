//! Earth faults in networks of substations, overhead lines and cables.

mod line;
mod network;
mod place;
mod results;
