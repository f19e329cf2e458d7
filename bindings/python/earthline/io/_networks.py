"""Takes wires, cables and tower geometries from OpenDSS, and gives line constants to OpenDSS and to pandapower."""

import json
import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from .._errors import Error, InvalidInputError
from .._extras import optional
from .._generated import Cable, CableBuilder, Conductor, Earth, Form, Formula, Tower, TowerBuilder

# OpenDSS's units of length by their numbers: none, mi, kft, km, m, ft, in, cm and mm.
METRES = (None, 1609.344, 304.8, 1e3, 1.0, 0.3048, 0.0254, 1e-2, 1e-3)
# OpenDSS has no property for the metal of a tape, and takes copper of this resistivity, ohm m.
TAPE_RESISTIVITY = 2.3718e-8


@dataclass(frozen=True)
class Geometry:
    """A LineGeometry: for each conductor its wire or cable, its x and its height in m. The phases come first."""

    places: tuple[tuple[Conductor | Cable, float, float], ...]
    phases: int

    def tower(self, earth: Earth, formula: Formula = "exact") -> Tower:
        """The conductors are called "1", "2" and so on. Those after the phases are earthed, and so is each screen."""
        builder = TowerBuilder(earth, formula=formula)
        for number, (conductor, x, height) in enumerate(self.places, 1):
            name = metal = str(number)
            if isinstance(conductor, Cable):
                builder.add_cable(name, conductor, x, height, 0).add_earthed(f"{name}.sheath")
                metal = f"{name}.core"
            else:
                builder.add_wire(name, conductor, x, height, 0)
            if number <= self.phases:
                builder.add_phase(name, metal)
            else:
                builder.add_earthed(metal)
        return builder.build()


@dataclass(frozen=True)
class OpenDssModel:
    """The line data of an OpenDSS model, by their names in lower case."""

    frequency: float
    """The model's base frequency, Hz, at which its wires are listed."""
    wires: dict[str, Conductor]
    cables: dict[str, Cable]
    geometries: dict[str, Geometry]


def metres(unit: int, word: str) -> float:
    if (size := METRES[unit]) is None:
        raise InvalidInputError(f"it has no {word}")
    return size


def wire_of(data: Any, frequency: float) -> Conductor:
    resistance = data.Rac / metres(data.ResistanceUnits, "Runits")
    gmr, radius = (
        data.GMRac * metres(data.GMRUnits, "GMRunits"),
        data.Radius * metres(data.RadiusUnits, "radunits"),
    )
    return Conductor.datasheet(resistance, gmr, 2 * radius, frequency)


def insulated_core(data: Any, frequency: float, screen_radius: float) -> CableBuilder:
    """What lies between the insulation and a metal is a semiconducting screen."""
    size, core = metres(data.RadiusUnits, "radunits"), wire_of(data, frequency)
    outer = data.DiaIns / 2 * size
    inner = outer - data.InsLayer * size
    if not (0 < inner < outer):
        raise InvalidInputError("it needs DiaIns and InsLayer")
    builder = CableBuilder(core=core)
    if inner > core.radii.radius * (1 + 1e-9):
        builder.add_screen(inner)
    # Rounded datasheets let the insulation overlap the metal over it a little.
    builder.add_insulation(min(outer, screen_radius), data.EpsR)
    return builder.add_screen(screen_radius) if screen_radius > outer * (1 + 1e-9) else builder


def concentric_neutral(data: Any, frequency: float) -> Cable:
    size = metres(data.RadiusUnits, "radunits")
    outer, strand = data.DiaCable / 2 * size, data.DiaStrand / 2 * size
    resistivity = data.RStrand / metres(data.ResistanceUnits, "Runits") * math.pi * strand**2
    builder = insulated_core(data, frequency, outer - 2 * strand)
    return builder.add_wires(outer, data.k, strand, 0, resistivity, 1).build()


def tape_shielded(data: Any, frequency: float) -> Cable:
    size = metres(data.RadiusUnits, "radunits")
    shield, outer = data.DiaShield / 2 * size, data.DiaCable / 2 * size
    builder = insulated_core(data, frequency, shield - data.TapeLayer * size)
    builder.add_tape(shield, data.TapeLap / 100, TAPE_RESISTIVITY, 1)
    # OpenDSS has no permittivity for the jacket. It has no effect while the shield is earthed.
    return (builder.add_insulation(outer, data.EpsR) if outer > shield else builder).build()


def geometry_of(data: Any, conductors: dict[str, Any]) -> Geometry:
    names = [name.lower() for name in data.Conductors]
    if len(names) != len(data.Xcoords) or not set(names) <= set(conductors):
        raise InvalidInputError("each of its conductors needs a wire or a cable")
    listed = zip(names, data.Xcoords, data.Ycoords, data.Units, strict=True)
    places = [(conductors[name], x * metres(u, "units"), h * metres(u, "units")) for name, x, h, u in listed]
    return Geometry(tuple(places), data.Phases)


def compiled(path: Path) -> dict[str, Any]:
    """The base frequency, and the properties of each item of line data."""
    optional("opendssdirect", "opendss")
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, "result.json")
        command = [sys.executable, "-P", str(Path(__file__).with_name("_opendss.py")), str(path), str(result)]
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, env=environment, check=False)
        if not result.exists():
            cause = "".join(done.stderr.decode(errors="replace").strip().splitlines()[-1:])
            advice = "a LineGeometry that lacks nconds, or a wire for a conductor, can do that"
            raise InvalidInputError(f"OpenDSS broke down on {path} ({cause or f'status {done.returncode}'}); {advice}")
        found: dict[str, Any] | str = json.loads(result.read_bytes())
    if isinstance(found, str):
        raise InvalidInputError(f"OpenDSS cannot read {path}: {found}")
    return found


def read_opendss(path: str | os.PathLike[str]) -> OpenDssModel:
    """Reads the WireData, CNData, TSData and LineGeometry of a model. OpenDSS runs the script, with all its commands."""
    path = Path(path).resolve(strict=True)
    if re.search('["\r\n]', str(path)):
        raise InvalidInputError(f"OpenDSS cannot open {path}, whose name has a quotation mark or a line break")
    found = compiled(path)
    frequency = found["frequency"]

    def each(kind: str, convert: Any, extra: Any) -> Iterator[tuple[str, Any]]:
        for name, properties in found[kind].items():
            try:
                yield name, convert(SimpleNamespace(**properties), extra)
            except (Error, OverflowError) as fault:
                raise InvalidInputError(f"{path}, {kind.replace('ies', 'y')}.{name}: {fault}") from None

    wires = dict(each("WireData", wire_of, frequency))
    neutrals = dict(each("CNData", concentric_neutral, frequency))
    tapes = dict(each("TSData", tape_shielded, frequency))
    for name in {*wires} & {*neutrals, *tapes} | {*neutrals} & {*tapes}:
        raise InvalidInputError(f"{path}: two kinds of conductor are both called {name}; rename one")
    geometries = dict(each("LineGeometries", geometry_of, wires | neutrals | tapes))
    return OpenDssModel(frequency, wires, neutrals | tapes, geometries)


def opendss_line_code(name: str, tower: Tower, frequency: float, form: Form = "phases") -> str:
    """The command that defines a LineCode with the tower's matrices, per km, at a frequency in Hz."""
    if not re.fullmatch(r"[\w-]+", name, re.ASCII):
        raise InvalidInputError(f"the name is {name!r}; OpenDSS needs letters, digits, _ and - alone")
    if not frequency > 0:
        raise InvalidInputError(f"frequency is {frequency}; a line code needs one above 0 Hz")
    z, y = tower.matrices(form, frequency)
    matrices = {"rmatrix": z.real * 1e3, "xmatrix": z.imag * 1e3, "cmatrix": y.imag / (2 * math.pi * frequency) * 1e12}
    # Without Rg = Xg = 0, OpenDSS would add the earth return of 100 ohm m at other frequencies.
    lines = [f"New LineCode.{name} nphases={len(z)} basefreq={frequency:.15g} units=km rg=0 xg=0"]
    for word, matrix in matrices.items():
        rows = (" ".join(f"{value:.12g}" for value in row[: k + 1]) for k, row in enumerate(matrix))
        lines.append(f"~ {word}=[{' | '.join(rows)}]")
    return "\n".join([*lines, ""])


def pandapower_line_type(tower: Tower, frequency: float, max_current: float, circuit: int = 0) -> dict[str, float]:
    """The data for `pandapower.create_std_type`: one transposed circuit at a frequency in Hz, rated in A."""
    if not 0 < max_current < math.inf:
        raise InvalidInputError(f"max_current is {max_current}; it must be above 0 A")
    data = {"max_i_ka": max_current / 1e3}
    for mark, values in (
        ("", tower.sequence(circuit, "positive", frequency)),
        ("0", tower.sequence(circuit, "zero", frequency)),
    ):
        data[f"r{mark}_ohm_per_km"] = values.series_impedance.real * 1e3
        data[f"x{mark}_ohm_per_km"] = values.series_impedance.imag * 1e3
        data[f"c{mark}_nf_per_km"] = values.capacitance * 1e12
        data[f"g{mark}_us_per_km"] = values.shunt_admittance.real * 1e9
    return data
