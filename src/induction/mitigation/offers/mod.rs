//! What the user asks for and offers, and how a remedy is put into a study.

mod install;
mod remedy;
mod request;

pub use remedy::{Remedy, RemedyKind};
pub use request::Mitigation;

pub(super) use install::{choose_sides, gradient_wire};
pub(super) use remedy::Form;
pub(super) use request::Requirement;
