//! The one way in which a result says that it may be off.

use std::fmt::{self, Display};

/// A reason, which the library can see, why a result may be off. It prints as `object: text`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Caveat {
    kind: CaveatKind,
    object: String,
    text: String,
}

/// What a [`Caveat`] is about, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CaveatKind {
    /// The result missed the tolerance that was asked for.
    Accuracy,
    /// The method was used outside the range in which it holds.
    Range,
    /// The model leaves out something that matters for this input.
    Approximation,
    /// The inputs do not determine the result.
    Undetermined,
}

impl Caveat {
    pub(crate) fn new(kind: CaveatKind, object: impl Display, text: impl Display) -> Self {
        Self { kind, object: object.to_string(), text: text.to_string() }
    }

    /// What it is about.
    pub fn kind(&self) -> CaveatKind {
        self.kind
    }

    /// The part of the model that it concerns, such as `victim "pipe"`.
    pub fn object(&self) -> &str {
        &self.object
    }

    /// A sentence that gives the cause and the size of the doubt.
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl Display for Caveat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.object, self.text)
    }
}
