//! How sure a result is, when its inputs are known only within ranges.
