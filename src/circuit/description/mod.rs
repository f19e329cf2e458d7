//! A circuit in the words of its user, before it is checked.

pub(super) mod builder;
pub(crate) mod element;
pub(crate) mod terminal;
