//! Numerical kernels that know nothing of conductors.

pub(crate) mod bessel;
pub(crate) mod cross;
pub(crate) mod dense;
pub(crate) mod eigen;
pub(crate) mod fit;
pub(crate) mod hankel;
pub(crate) mod krylov;
pub(crate) mod linear;
pub(crate) mod nodal;
pub(crate) mod projection;
pub(crate) mod quadrature;
pub(crate) mod random;
pub(crate) mod roots;
pub(crate) mod sets;
pub(crate) mod sparse;
pub(crate) mod sum;
pub(crate) mod toeplitz;
pub(crate) mod vector;

/// Euler's constant.
pub(crate) const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
