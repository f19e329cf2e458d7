//! Cases of mitigation.

use crate::Case;

pub const CASES: &[Case] = &[];
