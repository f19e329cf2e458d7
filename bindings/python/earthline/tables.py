"""Results as pandas tables. It needs the extra `tables`."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._columns import columns_of
from ._extras import optional
from ._generated import CrossSection, SoilFit, Waveforms

__all__ = ["layers", "matrix", "readings", "table", "waveforms"]


def table(result: Any = None, /, **columns: Any) -> Any:
    """A DataFrame of arrays given by name, and of the fields of a result: a named tuple, or several records.

    A phasor gives its RMS magnitude under its own name, and its angle in degrees under that name with `_angle`.
    """
    found = columns_of(result, columns)
    index = None if any(np.ndim(values) for values in found.values()) else [0]
    return optional("pandas", "tables").DataFrame(found, index)


def matrix(line: CrossSection, values: ArrayLike) -> Any:
    """A matrix of a line, with its conductors' names on both axes."""
    names = [line.name(row) for row in range(line.conductor_count)]
    return optional("pandas", "tables").DataFrame(values, names, names)


def layers(fit: SoilFit) -> Any:
    """Each layer's resistivity in ohm m and thickness in m, with their 95 % ranges. The last is endless."""
    earth = fit.earth()
    columns: dict[str, Any] = {}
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
