//! Many snapshots, and their envelope.

mod envelope;
mod places;
mod states;
mod summary;

pub use envelope::Envelope;
pub use states::States;

pub(super) use summary::Grid;
