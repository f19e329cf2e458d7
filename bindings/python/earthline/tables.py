"""Results as pandas tables. It needs the extra `tables`."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._errors import InvalidInputError
from ._extras import optional
from ._generated import CrossSection, SoilFit, Waveforms

__all__ = ["layers", "matrix", "readings", "table", "waveforms"]


def _columns(name: str, values: Any) -> Iterator[tuple[str, Any]]:
    """A phasor takes two columns, and a pair or a matrix a column for each of its entries."""
    if hasattr(values, "_asdict"):
        fields = values._asdict().items()
    elif isinstance(values, list) and values and hasattr(values[0], "_asdict"):
        fields = ((field, [getattr(item, field) for item in values]) for field in values[0]._fields)
    elif (array := np.asarray(values)).dtype.names:
        fields = ((field, array[field]) for field in array.dtype.names)
    elif array.ndim > 1:
        fields = ((str(k), array[:, k]) for k in range(array.shape[1]))
    else:
        polar = [(name, np.abs(array)), (f"{name}_angle", np.angle(array, deg=True))] if array.dtype.kind == "c" else []
        yield from polar or [(name, array)]
        return
    for field, inner in fields:
        yield from _columns(f"{name}_{field}" if name else field, inner)


def table(result: Any = None, /, **columns: Any) -> Any:
    """A DataFrame of arrays given by name, and of the fields of a result: a named tuple, or several records.

    A phasor gives its RMS magnitude under its own name, and its angle in degrees under that name with `_angle`.
    """
    if hasattr(result, "_asdict") and not all(np.ndim(field) for field in result):
        result = [result]
    named = [*columns.items(), *([("", result)] if result is not None else [])]
    found = [column for name, values in named for column in _columns(name, values)]
    lengths = {name: len(values) for name, values in found if values.ndim}
    if len(set(lengths.values())) > 1:
        raise InvalidInputError(f"the columns differ in length: {lengths}")
    if len(dict(found)) < len(found):
        raise InvalidInputError(f"two columns have one name: {[name for name, _ in found]}")
    index = range(max(lengths.values(), default=1 if found else 0))
    return optional("pandas", "tables").DataFrame({name or "value": values[()] for name, values in found}, index)


def matrix(line: CrossSection, values: ArrayLike) -> Any:
    """A matrix of a line, with its conductors' names on both axes."""
    names = [line.name(row) for row in range(line.conductor_count)]
    return optional("pandas", "tables").DataFrame(values, names, names)


def layers(fit: SoilFit) -> Any:
    """Each layer's resistivity in ohm m and thickness in m, with their 95 % ranges. The last is endless."""
    earth, columns = fit.earth(), {}
    for name, values in ("resistivity", earth.resistivities), ("thickness", earth.thicknesses):
        parameter: Any = name
        rows = [(value, *fit.range(parameter, layer)) for layer, value in enumerate(values)]
        rows += [(np.inf, np.inf, np.inf)] * (name == "thickness")
        columns |= dict(zip((name, f"{name}_low", f"{name}_high"), np.transpose(rows), strict=True))
    return table(**columns, resolved=fit.resolved)


def readings(fit: SoilFit, spacing: ArrayLike) -> Any:
    """Each reading's measured and fitted apparent resistivity in ohm m, beside its spacing."""
    return table(fit.readings, spacing=spacing)


def waveforms(result: Waveforms, names: list[str]) -> Any:
    """The time in s, and the first readings under these names."""
    return table(time=result.times, **{name: result.values("reading", k) for k, name in enumerate(names)})
