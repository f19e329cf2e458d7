"""The exception for each status of the library."""

__all__ = [
    "CancelledError",
    "Error",
    "InfeasibleError",
    "InvalidInputError",
    "NotConvergedError",
    "OutOfRangeError",
    "SingularError",
    "TooLargeError",
]


class Error(Exception):
    """Any failure of the library. The text names the object, the value and what is allowed."""


class InvalidInputError(Error, ValueError):
    """A value, a name, a geometry or a file is impossible, or something required is missing."""


class OutOfRangeError(Error, ValueError):
    """The input is possible, but the method does not hold there."""


class TooLargeError(Error, ValueError):
    """A size is past a stated limit."""


class SingularError(Error):
    """The equations have no unique solution."""


class NotConvergedError(Error):
    """An iteration did not settle."""


class InfeasibleError(Error):
    """A demand, a target or a measurement is out of reach."""


class CancelledError(Error):
    """A long call was stopped."""


BY_STATUS: dict[str | None, type[Exception]] = {
    None: TypeError,
    "invalid_input": InvalidInputError,
    "null_pointer": InvalidInputError,
    "out_of_range": OutOfRangeError,
    "too_large": TooLargeError,
    "singular": SingularError,
    "not_converged": NotConvergedError,
    "infeasible": InfeasibleError,
    "cancelled": CancelledError,
}


def failure(status: str | None) -> type[Exception]:
    """With no status, the argument never reached the library, because it was of the wrong type."""
    return BY_STATUS.get(status, Error)
