//! Cases of constructions.

use crate::Case;

pub const CASES: &[Case] = &[];
