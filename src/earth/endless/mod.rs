//! Endless parallel conductors: the `paths` of a whole cross-section, one `pair`, and other tools' approximations (`formula`).

pub(super) mod formula;
pub(super) mod pair;
pub(super) mod paths;
