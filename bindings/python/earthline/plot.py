"""A plot for each kind of result. Each draws on the given matplotlib axes, or on new ones, and returns them.

It needs the extra `plots`.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._along import stretches
from ._errors import InvalidInputError
from ._extras import optional
from ._generated import Alignment, GridSolution, Limit, SoilFit, Waveforms
from .io import SoundingSheet

__all__ = ["profile", "route_map", "sounding", "touch_voltage", "waveform"]


def _axes(given: Any, x: str, y: str) -> Any:
    axes = given or optional("matplotlib.pyplot", "plots").subplots(layout="constrained")[1]
    axes.set(xlabel=_plain(x), ylabel=_plain(y))
    return axes


def _plain(text: str) -> str:
    """matplotlib would read what lies between two dollar signs as a formula."""
    return text.replace("$", r"\$")


def _bound(limit: Limit | float) -> tuple[float, str]:
    return (limit.value.value, _plain(limit.name)) if isinstance(limit, Limit) else (limit, "limit")


def _origin(route: Alignment) -> tuple[float, float] | None:
    try:
        return route.origin
    except InvalidInputError:
        return None


def profile(
    distances: ArrayLike,
    values: ArrayLike,
    limit: Limit | float | None = None,
    *,
    label: str = "Voltage, V",
    axes: Any = None,
) -> Any:
    """The magnitude of a reading along a route, at distances in m, with what exceeds the limit shaded."""
    axes = _axes(axes, "Distance, km", label)
    kilometres, sizes = np.asarray(distances) / 1e3, np.abs(values)
    axes.plot(kilometres, sizes)
    if limit is not None:
        bound, name = _bound(limit)
        line = axes.axhline(bound, color="tab:red", linestyle="--")
        axes.fill_between(kilometres, bound, sizes, where=sizes > bound, interpolate=True, color="tab:red", alpha=0.2)
        axes.legend([line], [f"{name}: {bound:g}"])
    axes.set_ylim(bottom=0)
    axes.grid(alpha=0.3)
    return axes


def route_map(
    alignment: Alignment,
    distances: ArrayLike,
    values: ArrayLike,
    *,
    beside: Sequence[Alignment] = (),
    label: str = "Voltage, V",
    axes: Any = None,
) -> Any:
    """A route in plan, coloured by the magnitude of a reading at distances in m, with other routes in grey."""
    lines, sizes = stretches(alignment, distances, alignment.points_at), np.abs(values)
    if np.shape(sizes) != (len(lines),):
        raise InvalidInputError(f"there are {np.size(sizes)} values for {len(lines)} distances")
    if len({_origin(route) for route in (alignment, *beside)}) > 1:
        raise InvalidInputError("the routes have different origins; read each with origin= set to the first")
    axes = _axes(axes, "East, km", "North, km")
    for other in beside:
        axes.plot(*np.array(other.points_at(other.vertices)) / 1e3, color="grey", zorder=1)
    collection = optional("matplotlib.collections", "plots").LineCollection
    coloured = collection([line / 1e3 for line in lines], array=sizes, cmap="plasma", linewidth=4, capstyle="round")
    axes.figure.colorbar(axes.add_collection(coloured), ax=axes, label=_plain(label))
    axes.autoscale()
    axes.set_aspect("equal", "datalim")
    return axes


def touch_voltage(
    solution: GridSolution,
    electrode: str,
    x: ArrayLike,
    y: ArrayLike,
    limit: Limit | float | None = None,
    *,
    axes: Any = None,
) -> Any:
    """Contours of the touch voltage to an electrode over a mesh of places in m, with the limit's contour in red."""
    axes, volts = _axes(axes, "x, m", "y, m"), solution.touch_map(electrode, x, y).T
    bar = axes.figure.colorbar(axes.contourf(x, y, volts, 12), ax=axes, label="Touch voltage, V")
    if limit is not None:
        bound, name = _bound(limit)
        if volts.min() < bound < volts.max():
            bar.add_lines(axes.contour(x, y, volts, [bound], colors="tab:red"))
        axes.set_title(f"{name}: {bound:.4g} V", fontsize="medium")
    axes.set_aspect("equal")
    return axes


def sounding(sheet: SoundingSheet, fit: SoilFit | None = None, *, axes: Any = None) -> Any:
    """A sounding's readings, with the fitted curve, and the fitted layers against depth on the same axes."""
    spacing = "Spacing" if sheet.half_potential_spacing is None else "AB/2"
    axes = _axes(axes, f"{spacing}{' and depth' * (fit is not None)}, m", "Resistivity, ohm m")
    axes.loglog(sheet.spacing, sheet.apparent_resistivity, "o", label="Measured")
    if fit is not None:
        earth, order = fit.earth(), np.argsort(sheet.spacing)
        axes.plot(sheet.spacing[order], sheet.sounding.apparent_resistivities(earth)[order], label="Fitted")
        depths = np.cumsum(earth.thicknesses)
        reach = np.concatenate([depths, sheet.spacing])
        edges = [reach.min() / 1.5, *depths, reach.max() * 1.5]
        axes.stairs(earth.resistivities, edges, baseline=None, color="grey", linestyle="--", label="Layers")
        axes.legend()
    axes.grid(alpha=0.3, which="both")
    return axes


def waveform(result: Waveforms, names: Sequence[str], *, label: str = "Voltage, V", axes: Any = None) -> Any:
    """The first readings of a transient under these names, each in a band of its uncertainty."""
    times = result.times
    factor, unit = next(
        pair for pair in ((1, "s"), (1e3, "ms"), (1e6, "µs"), (1e9, "ns")) if times[-1] * pair[0] >= 1 or pair[0] == 1e9
    )
    axes, lines = _axes(axes, f"Time, {unit}", label), []
    for k in range(len(names)):
        values, doubt = result.values("reading", k), result.uncertainty("reading", k)
        lines += axes.plot(times * factor, values)
        axes.fill_between(times * factor, values - doubt, values + doubt, color=lines[-1].get_color(), alpha=0.2)
    axes.legend(lines, [_plain(name) for name in names])
    axes.grid(alpha=0.3)
    return axes
