"""What the generated classes stand on: their base, their keywords, progress bars, and NumPy's side of the arrays."""

from collections.abc import Callable
from typing import Any, ClassVar, NoReturn, TypeAlias, TypeVar

import numpy as np

from . import _native
from ._errors import Error, InvalidInputError, failure
from ._extras import optional

Progress: TypeAlias = Callable[[int, int], object] | bool | None
"""True shows a bar. A function hears the steps that are done and their total, and stops the call by raising."""


class Handle(_native.Owner):
    """Owns a model or a result inside the library."""

    __slots__ = ()
    # The properties that `repr` lists.
    _shown: ClassVar[tuple[str, ...]] = ()
    # By keyword: the setter, the number of its arguments, and whether it takes just one array.
    _options: ClassVar[dict[str, tuple[str, int, bool]]] = {}

    def __new__(cls, *arguments: Any, **keywords: Any) -> Any:
        makers = [f"{cls.__name__}.{name}" for name, member in vars(cls).items() if isinstance(member, staticmethod)]
        advice = f"use {', '.join(makers)}" if makers else "it is the result of another call"
        raise TypeError(f"{cls.__name__} has no plain constructor; {advice}")

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be copied or pickled; keep the inputs that made it")

    def __repr__(self) -> str:
        parts = [f"earthline.{type(self).__name__}"]
        for name in self._shown:
            try:
                value = getattr(self, name)
            except Error:
                continue
            if isinstance(value, np.ndarray):
                value = value.tolist() if value.size <= 6 else f"{' by '.join(map(str, value.shape))} values"
            parts.append(f"{name}={value:.6g}" if isinstance(value, float | complex) else f"{name}={value}")
        return f"<{' '.join(parts)}>"


Owner = TypeVar("Owner", bound=Handle)


def configure(made: Owner, options: dict[str, Any]) -> Owner:
    """Calls a setter for each keyword, in order. A list repeats it, and a tuple or a dict holds its arguments."""
    for word, given in options.items():
        if word not in made._options:
            raise TypeError(f"unexpected keyword `{word}`; {type(made).__name__} takes {', '.join(made._options)}")
        name, count, takes_array = made._options[word]
        setter = getattr(made, name)
        if given is None or given is False and count == 0:
            continue
        if given is True and count == 0:
            setter()
            continue
        for item in given if isinstance(given, list) and not takes_array else [given]:
            if isinstance(item, dict):
                setter(**item)
            elif type(item) is tuple and count > 1:
                setter(*item)
            else:
                setter(item)
    return made


def watched(function: Callable[..., Any]) -> Callable[..., Any]:
    """A long call whose last argument may be True, for a progress bar."""

    def call(*arguments: Any) -> Any:
        if callable(arguments[-1]):
            return function(*arguments)
        if arguments[-1] is not True:
            raise TypeError("`progress` must be True, or a function of the steps done and their total")
        with optional("tqdm.auto", "progress").tqdm(desc=function.__name__.replace("_", " "), unit="step") as bar:

            def show(done: int, total: int) -> None:
                bar.total = total
                bar.update(done - bar.n)

            return function(*arguments[:-1], show)

    return call


def as_numbers(given: Any, is_complex: bool, by_rows: bool) -> np.ndarray[Any, Any]:
    """An array that the library can read in place. NumPy alone would take text, and drop imaginary parts and masks."""
    if type(given) is not list and hasattr(given, "mask") and np.ma.is_masked(given):
        raise InvalidInputError("an array has masked values")
    try:
        array = np.asarray(given)
    except ValueError as ragged:
        raise TypeError from ragged
    if array.dtype.kind not in ("iufc" if is_complex else "iuf"):
        raise TypeError
    array = np.asarray(array, complex if is_complex else float, "C" if by_rows else "F")
    return array if array.flags.aligned else array.copy("K")


def as_records(memory: memoryview, layout: np.dtype[Any]) -> Any:
    return np.frombuffer(memory, layout).copy().view(np.recarray)


def register(classes: tuple[type, ...], records: tuple[type, ...], layouts: tuple[Any, ...]) -> None:
    dtypes = map(np.dtype, (float, complex, np.intp, bool))
    _native.register(classes, records, layouts, failure, as_numbers, as_records, np.ndarray, np.empty, *dtypes)
