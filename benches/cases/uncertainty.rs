//! Cases of the uncertainty module.

use crate::Case;

pub const CASES: &[Case] = &[];
