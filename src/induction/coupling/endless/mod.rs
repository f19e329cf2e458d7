//! Victims beside a straight source, where each stretch couples as endless lines do.
//!
//! That coupling is local, so it goes into the sections themselves: the source and its victims are one system. One
//! factorisation then solves it however strong the coupling is and however short the waves, where an iteration between
//! systems would need ever more steps.

mod cell;
mod division;
mod layout;
mod mutuals;

pub(super) use layout::lay;
