//! Uncertain inputs.
