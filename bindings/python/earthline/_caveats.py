"""The reasons why a result may be off, as a list and as warnings."""

import sys
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

__all__ = ["Caveat", "CaveatWarning"]


class Caveat(NamedTuple):
    """A reason, which the library can see, why a result may be off."""

    kind: str
    """One of `CaveatKind`."""
    object: str
    """The part of the model that it concerns."""
    text: str
    """The cause, and the size of the doubt."""

    def __str__(self) -> str:
        return f"{self.object}: {self.text}"


class CaveatWarning(UserWarning):
    """Raised once for each caveat of a new result. Its only argument is the `Caveat`."""


def listed(caveats: Any) -> list[Caveat]:
    return [Caveat(caveats.kind(k), caveats.object(k), caveats.text(k)) for k in range(caveats.count)]


def are_ignored() -> bool:
    """Whether the first filter that can apply to a caveat ignores them all."""
    for action, message, category, module, line in warnings.filters:
        if issubclass(CaveatWarning, category):
            return action == "ignore" and not (message or module or line)
    return False


def warn(caveats: list[Caveat]) -> None:
    """Each warning points at the user's line."""
    for caveat in caveats:
        level, frame = 1, sys._getframe()
        while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] == "earthline":
            level, frame = level + 1, frame.f_back
        warnings.warn(CaveatWarning(caveat), stacklevel=level)


def warned(results: Any) -> Any:
    """Passes on a result, or a tuple of them."""
    # Finding a caveat may cost more than the result did.
    if not are_ignored():
        for result in results if type(results) is tuple else (results,):
            warn(getattr(result, "caveats", []))
    return results


def kept(items: Any) -> Any:
    """A call and its companion both read a list, and an iterator would serve only the first."""
    return list(items) if isinstance(items, Iterator) else items


def covered(values: Any, companion: Any, *arguments: Any) -> Any:
    """Passes on bare values, whose caveats another call gives."""
    if not are_ignored():
        warn(listed(companion(*arguments)))
    return values
