//! The one error type of the library.

use std::fmt::Display;

/// The result of a call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure. Its text names the object, the parameter, the value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// What went wrong, for a program to act on. Each kind has its own status in C.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A value, a name or a geometry is impossible, or something required is missing.
    InvalidInput,
    /// The input is possible, but the method does not hold there.
    OutOfRange,
    /// A size is past a stated limit, or the system refuses the memory for it.
    TooLarge,
    /// The equations have no unique solution.
    Singular,
    /// An iteration did not settle.
    NotConverged,
    /// Nothing meets the request: a demand, a target or a measurement is out of reach.
    Infeasible,
    /// The progress callback stopped the call.
    Cancelled,
}

const REFUSED: &str = "more memory, and the system refuses it";

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { kind, message }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidInput, message)
    }

    /// The system refused `bytes` more.
    pub(crate) fn out_of_memory(object: impl Display, bytes: usize) -> Self {
        let megabytes = bytes.div_ceil(1_000_000);
        Self::new(ErrorKind::TooLarge, format!("{object}: the next step needs {megabytes} MB {REFUSED}"))
    }

    /// Whether the system refused memory. That ends a batch, where another failure is one item's own.
    pub(crate) fn is_out_of_memory(&self) -> bool {
        self.kind == ErrorKind::TooLarge && self.message.ends_with(REFUSED)
    }

    /// Names the larger object that the failure happened in.
    pub(crate) fn within(self, object: impl Display) -> Self {
        Self::new(self.kind, format!("{object}: {}", self.message))
    }
}
