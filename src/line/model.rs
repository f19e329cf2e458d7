//! What the engine needs to know of a cross-section, whatever hardware it describes.

use crate::earth::{Earth, Ring};
use crate::numeric::eigen::Eigen;
use crate::{Caveat, Complex64, Error, Matrix, Result, memory};
use std::fmt::Debug;
use std::sync::Arc;

/// A source of line constants. Wires, cables, towers and exposures each implement it.
pub(crate) trait LineModel: Debug + Send + Sync {
    /// The series impedance in ohm/m and the shunt admittance in S/m, at a checked `s`.
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)>;

    /// Where the conductors lie, if that is known, so that a victim can be laid beside them.
    fn placement(&self) -> Option<&Placement> {
        None
    }

    /// The same hardware, built anew in another earth. Whatever a user can lay, and has a placement, implements it.
    fn in_earth(&self, _earth: &Earth) -> Result<Arc<dyn LineModel>> {
        Err(Error::invalid("it cannot be laid in another earth"))
    }

    /// The resistance of its coating in ohm m2, if it is a pipe.
    fn coating_resistance(&self) -> Option<f64> {
        None
    }

    /// The same pipe with another coating resistance.
    fn with_coating_resistance(&self, _resistance: f64) -> Result<Arc<dyn LineModel>> {
        Err(Error::invalid("it has no coating"))
    }

    /// What each conductor is, if that is known.
    fn parts(&self) -> Option<&[Part]> {
        None
    }

    /// Why the constants may be off at this `s`.
    fn caveats(&self, _s: Complex64) -> Vec<Caveat> {
        Vec::new()
    }

    /// The decomposition of Z Y / s^2, if that is the same at every `s`, as on a lossless line.
    fn fixed_modes(&self) -> Option<&Eigen> {
        None
    }
}

/// How the conductors of a cross-section appear from outside, each in the order of the matrices.
#[derive(Clone, Debug)]
pub(crate) struct Placement {
    pub earth: Earth,
    /// The outer surface around each conductor. The conductors of one cable share a ring.
    pub rings: Vec<Ring>,
    /// Whether another conductor encloses it, so that it has no electric field outside.
    pub screened: Vec<bool>,
}

/// The place of one conductor in its cable.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Part {
    pub role: Role,
    /// The cable or plain conductor that it belongs to, counted in the order of entry.
    pub cable: usize,
    /// The row of the metal that directly encloses it.
    pub within: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Core,
    /// The first metal around a core, which may be common to several.
    Sheath,
    /// Any metal further out, such as a pipe.
    Armour,
    /// A conductor that is part of no cable.
    Wire,
}

/// Announces the memory in which the constants of this many conductors are found.
pub(crate) fn room_for_constants(conductors: usize) -> Result<()> {
    memory::room::<Complex64>("cross-section", 10 * conductors * conductors)
}
