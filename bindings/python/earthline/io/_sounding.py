"""Reads a Wenner or Schlumberger sounding from a field sheet."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import Error
from .._generated import SoilFit, Sounding, Survey
from ._table import Quantity, Table, read_table
from ._units import CURRENT, LENGTH, RESISTANCE, RESISTIVITY, VOLTAGE, folded

SPACING = r"(wenner|electrode|probe|pin|rod|stake)*(spacing|separation)"
RHO = r"(rho|roh?|[pr](?=a))(a|app|apparent|s)?"
QUANTITIES = {
    "half_ab": Quantity(rf"(half)?(current)?({SPACING})?(ab/2|ab2|c1c2/2)|1/2ab|halfab|abhalf", LENGTH),
    "half_mn": Quantity(rf"(half)?(potential)?({SPACING})?(mn/2|mn2|p1p2/2)|1/2mn|halfmn|mnhalf", LENGTH),
    "ab": Quantity(rf"(current)?({SPACING})?(ab|c1c2)", LENGTH),
    "mn": Quantity(rf"(potential)?({SPACING})?(mn|p1p2)", LENGTH),
    "spacing": Quantity(rf"a?{SPACING}s?a?|(wenner|distance)?a|ab/3", LENGTH),
    "depth": Quantity(r"(electrode|probe|pin|rod|stake)depthb?|(burial|insertion)depth|depthb", LENGTH),
    "apparent_resistivity": Quantity(
        rf"(measured|calculated)?((apparent|app)?(soil|earth)?resistivity({RHO}|a|app|apparent)?|(apparent|app)?{RHO}"
        r"|app(arent)?res|resapp)",
        RESISTIVITY,
    ),
    "resistance": Quantity(r"(measured|meter)?(earth|soil)?(resistance|reading)(reading)?r?|r|d?[vu]/i", RESISTANCE),
    "voltage": Quantity(r"(voltage|potential(difference)?)d?[vu]?|(d|delta)?[vu](mn)?", VOLTAGE),
    "current": Quantity(r"currenti?|i(ab)?", CURRENT),
}
# How far the apparent resistivity in a sheet may lie from that of its own resistance, which is rounded.
AGREEMENT = 0.1


@dataclass(frozen=True, eq=False)
class SoundingSheet:
    """The readings of a sounding in SI units, in the file's order."""

    apparent_resistivity: NDArray[np.float64]
    """ohm m."""
    spacing: NDArray[np.float64]
    """Between the electrodes of a Wenner array, or AB/2 of a Schlumberger array, m."""
    half_potential_spacing: NDArray[np.float64] | None
    """MN/2 of a Schlumberger array, m."""
    sounding: Sounding
    """The arrays of electrodes, with their depth if the file has it."""

    def survey(self, **options: Any) -> Survey:
        """The readings, ready to be fitted. The options are those of `Survey`, such as `layers`."""
        return Survey(apparent_resistivities=(self.sounding, self.apparent_resistivity), **options)

    def fit(self, **options: Any) -> SoilFit:
        """The layers that best explain the readings."""
        return self.survey(**options).fit()


def lacks(found: set[str]) -> str | None:
    missing = []
    if found & {"half_ab", "ab"} and not found & {"half_mn", "mn", "spacing"}:
        missing.append("AB has no MN or MN/2 beside it")
    if not found & {"spacing", "half_ab", "ab"}:
        missing.append("there is no spacing (a, or AB/2 with MN)")
    if not found & {"apparent_resistivity", "resistance"} and not found >= {"voltage", "current"}:
        missing.append("there is no apparent_resistivity or resistance")
    return " and ".join(missing) or None


def geometry(table: Table) -> list[str]:
    """The columns that place the electrodes."""
    outer = [name for name in ("half_ab", "ab") if name in table.columns]
    inner = [name for name in ("half_mn", "mn") if name in table.columns]
    if outer and inner:
        return [outer[0], inner[0]]
    title = folded(table.title)
    other = None if "wenner" in title and "schlumberger" not in title else re.search("schlumberger|dipole", title)
    if other or outer or inner:
        cause = f"the title says {other[0]}" if other else "other columns suggest another array"
        raise table.error(f"a lone spacing is that of a Wenner array, but {cause}; give AB/2 with MN or MN/2")
    return ["spacing"]


def read_sounding(
    path: str | os.PathLike[str],
    *,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    length_unit: str | None = None,
    resistivity_unit: str | None = None,
    resistance_unit: str | None = None,
) -> SoundingSheet:
    """Reads a sounding from a text table or an Excel workbook.

    The table needs a Wenner spacing, or AB/2 with MN or MN/2; and an apparent resistivity, a resistance, or a voltage
    and a current. Each needs its unit, in its heading or in the row below. The options settle what the file leaves
    open: the sheet, the heading of a quantity, the decimal mark, and the unit of columns that state none.
    """
    table = read_table(Path(path), QUANTITIES, lacks, sheet, columns)
    places = geometry(table) + ["depth"] * ("depth" in table.columns)
    readings: list[str] = [name for name in ("apparent_resistivity", "resistance") if name in table.columns]
    readings = [name for name in readings if name in (columns or {})] or readings or ["voltage", "current"]
    table.keep_data(places + readings, decimal)
    stated = dict.fromkeys(places, (length_unit, "length_unit"))
    stated |= {"apparent_resistivity": (resistivity_unit, "resistivity_unit")}
    stated |= {"resistance": (resistance_unit, "resistance_unit")}
    read = {name: table.values(name, *stated.get(name, (None, "a resistance"))) for name in places + readings}
    for name, values in read.items():
        for row in np.flatnonzero(values < 0 if name == "depth" else values <= 0):
            heading = table.columns[name][0].heading
            raise table.error(f'the value under "{heading}" is not above 0', table.rows[row][0])

    spacing, *inner = (read[name] / (2 if name in ("ab", "mn") else 1) for name in places if name != "depth")
    if not inner and "n" in map(folded, table.headings) and np.unique(spacing).size < spacing.size:
        raise table.error(
            "a spacing repeats beside a column n, as in another array than Wenner's; remove n if it is not"
        )
    for row in np.flatnonzero(inner[0] >= spacing) if inner else ():
        raise table.error("MN/2 is not below AB/2", table.rows[row][0])

    def arrays(depths: NDArray[np.float64] | None) -> Sounding:
        try:
            return Sounding.schlumberger(spacing, inner[0], depths) if inner else Sounding.wenner(spacing, depths)
        except Error as fault:
            raise table.error(str(fault)) from None

    sounding, stated_resistivity = arrays(read.get("depth")), read.get("apparent_resistivity")
    with np.errstate(over="ignore"):
        resistance = read["voltage"] / read["current"] if "voltage" in read else read.get("resistance")
        resistivity = read["apparent_resistivity"] if resistance is None else resistance * sounding.geometric_factors
    for row in np.flatnonzero(~np.isfinite(resistivity) | (resistivity <= 0)):
        raise table.error(f"the reading gives {resistivity[row]:g} ohm m", table.rows[row][0])
    if resistance is not None and stated_resistivity is not None:
        # Many sheets leave the depth out of their own column, and then only the resistance is exact.
        ratios = stated_resistivity / np.array([resistivity, resistance * arrays(None).geometric_factors])
        for row in np.flatnonzero(np.abs(ratios - 1).min(axis=0) > AGREEMENT):
            both = f"the resistance gives {resistivity[row]:.4g} ohm m, but the sheet has {stated_resistivity[row]:.4g}"
            raise table.error(f"{both}; check the units, or choose one with columns", table.rows[row][0])
        resistivity = resistivity if "depth" in read else stated_resistivity
    return SoundingSheet(resistivity, spacing, inner[0] if inner else None, sounding)
