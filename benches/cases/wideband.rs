//! Cases of the wideband module.

use crate::Case;

pub const CASES: &[Case] = &[];
