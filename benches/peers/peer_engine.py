"""Line constants and the autotransformer line, beside OpenDSS."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from harness import Comparison, agree, best, complexes, earthline, install

OMEGA = 100 * math.pi
CONDUCTORS, CELL, CELLS = 15, 100, 300
# OpenDSS node numbers, in the order of the conductors in tests/suite/reference_line.rs.
CONTACT, MESSENGER, FEEDER, RAIL, OUTER_RAIL, TELECOM = 1, 2, 3, 4, 5, 15
SECOND_TRACK = 7


def opendss() -> Any:
    install("dss-python==0.15.7")
    from dss import DSS

    return DSS


def constants() -> Comparison:
    dss = opendss()
    ours, answer = earthline("constants")
    arms = (7, 20), (9, 28), (7, 36)
    places = [(side * x + shift, h) for side in (-1, 1) for x, h in arms for shift in (-0.2, 0.2)] + [(-5, 44), (5, 44)]
    wires = [f"cond={k} wire=w x={x} h={h} units=m" for k, (x, h) in enumerate(places, 1)]
    # A geometry reports its matrix with the earth model of the line that was solved last.
    dss.Text.Commands(
        [
            "new circuit.towers",
            "new wiredata.w radius=0.012 gmrac=0.009346 rdc=1e-4 rac=1.02e-4 radunits=m gmrunits=m runits=m",
            f"new linegeometry.small nconds=3 nphases=3 {' '.join(wires[:3])}",
            "new line.deri bus1=sourcebus bus2=far geometry=small earthmodel=deri length=1 units=m",
            "solve",
            f"new linegeometry.tower nconds=14 nphases=14 reduce=no {' '.join(wires)}",
        ]
    )
    tower, metres = dss.ActiveCircuit.LineGeometries, 4
    tower.Name = "tower"
    frequencies = [1e6 ** (k / 199) for k in range(200)]
    columns, z_errors, y_errors = complexes(answer), [], []
    for k, frequency in enumerate(frequencies):
        z, y = columns[28 * k : 28 * k + 14], columns[28 * k + 14 : 28 * k + 28]
        theirs = complexes(list(tower.Zmatrix(frequency, 1.0, metres)))
        z_errors += [abs(b / a - 1) for a, b in zip(z, theirs[:14], strict=True)]
        nanofarads = tower.Cmatrix(frequency, 1.0, metres)[:14]
        y_errors += [abs(2e-9j * math.pi * frequency * c / a - 1) for a, c in zip(y, nanofarads, strict=True)]
    agree("constants, Z (OpenDSS uses Deri's approximation)", max(z_errors), 0.03)
    agree("constants, Y", max(y_errors), 1e-3)

    def sweep(points: list[float]) -> float:
        return best(lambda: [tower.Zmatrix(frequency, 1.0, metres) for frequency in points], 30) / len(points)

    # At an unchanged frequency OpenDSS computes nothing, which shows the cost of the call alone.
    return Comparison(ours, "OpenDSS", sweep(frequencies) - sweep([60.0] * len(frequencies)))


def bus(cell: int, train: int, nodes: Iterable[int] = range(1, CONDUCTORS + 1)) -> str:
    """The bus between two cells. Conductors that are bonded there share a node."""
    shared: dict[int, int] = {}
    if cell == train or cell % 15 == 0:
        shared = {MESSENGER: CONTACT, OUTER_RAIL: RAIL}
    if cell % 15 == 0:
        shared |= {node + track: RAIL for node in range(RAIL, RAIL + 4) for track in (0, SECOND_TRACK)}
        shared[MESSENGER + SECOND_TRACK] = CONTACT + SECOND_TRACK
    if cell % 150 == 0:
        shared |= {CONTACT + SECOND_TRACK: CONTACT, MESSENGER + SECOND_TRACK: CONTACT, FEEDER + SECOND_TRACK: FEEDER}
    return ".".join([f"b{cell}", *(str(shared.get(node, node)) for node in nodes)])


def line_code(name: str, z: list[complex], y: list[complex]) -> str:
    """Z and Y at 50 Hz in OpenDSS's words."""
    size = math.isqrt(len(z))

    def triangle(matrix: list[complex], part: Callable[[complex], float]) -> str:
        rows = (matrix[k * size :][: k + 1] for k in range(size))
        return "[" + " | ".join(" ".join(repr(part(entry)) for entry in row) for row in rows) + "]"

    series = f"rmatrix={triangle(z, lambda v: v.real)} xmatrix={triangle(z, lambda v: v.imag)}"
    return f"new linecode.{name} nphases={size} units=m {series} cmatrix={triangle(y, lambda v: 1e9 * v.imag / OMEGA)}"


def railway_script(z: list[complex], y: list[complex], train: int) -> str:
    """The line as pi cells of 100 m, with the train at the start of cell `train`. OpenDSS is spared Z and Y."""
    inner = f"[0.2, {8e-3 * OMEGA}]"
    supply = f"phases=1 basekv=27.5 basefreq=50 frequency=50 z0={inner} z1={inner}"
    lines = [
        "clear",
        "set defaultbasefrequency=50",
        f"new circuit.railway bus1=b0.{CONTACT} bus2=b0.{RAIL} {supply}",
        f"new vsource.feeder bus1=b0.{RAIL} bus2=b0.{FEEDER} {supply}",
        line_code("track", z, y),
        f"new reactor.telecom phases=1 bus1=b0.{TELECOM} r=10 x=0",
        f"new isource.train phases=1 bus1=b{train}.{RAIL} bus2=b{train}.{CONTACT} amps=400 basefreq=50 frequency=50",
    ]
    leakages = {k + 1: entry.real for k, entry in enumerate(y[:: CONDUCTORS + 1]) if entry.real}
    for cell in range(CELLS + 1):
        if cell < CELLS:
            ends = f"bus1={bus(cell, train)} bus2={bus(cell + 1, train)}"
            lines.append(f"new line.c{cell} {ends} linecode=track length={CELL} units=m")
        reach = CELL if 0 < cell < CELLS else CELL / 2
        for node, leakage in leakages.items():
            place = bus(cell, train, [node])
            lines.append(f"new reactor.leak{cell}_{node} phases=1 bus1={place} r={1 / (leakage * reach)} x=0")
        if cell % 150 == 0:
            lines.append(f"new reactor.earth{cell} phases=1 bus1=b{cell}.{RAIL} r=0.5 x=0")
        if cell in (150, 300):
            # The base impedance is 100 ohm, so percent and ohm are the same.
            lines.append(
                f"new transformer.auto{cell} phases=1 windings=2 kvs=[10 10] kvas=[1000 1000] ppm_antifloat=0"
                f" buses=[b{cell}.{CONTACT}.{RAIL} b{cell}.{RAIL}.{FEEDER}] %loadloss=0.1 xhl={1.5e-3 * OMEGA}"
            )
    return "\n".join(lines)


def railway_readings(dss: Any, train: int) -> list[complex]:
    """The pantograph, rail and telecom voltage."""

    def voltage(cell: int, node: int) -> complex:
        dss.ActiveCircuit.SetActiveBus(f"b{cell}")
        active = dss.ActiveCircuit.ActiveBus
        return complexes(list(active.Voltages))[list(active.Nodes).index(node)]

    return [voltage(train, CONTACT) - voltage(train, RAIL), voltage(train, RAIL), voltage(CELLS, TELECOM)]


def reference_line() -> tuple[float, list[complex], list[complex], list[complex]]:
    """Earthline's seconds and readings with the train at km 22.3, and its Z and Y."""
    seconds, answer = earthline("railway-build")
    values = complexes(answer)
    return seconds, values[:3], values[5 : 5 + CONDUCTORS**2], values[5 + CONDUCTORS**2 :]


def railway_build() -> Comparison:
    dss = opendss()
    ours, readings, z, y = reference_line()
    script = railway_script(z, y, 223)

    def solve() -> None:
        dss.Text.Commands(script)
        dss.ActiveCircuit.Solution.SolveDirect()

    theirs = best(solve, 15)
    errors = [abs(b / a - 1) for a, b in zip(readings, railway_readings(dss, 223), strict=True)]
    agree("railway-build (OpenDSS uses cells of 100 m)", max(errors), 2e-3)
    return Comparison(ours, "OpenDSS", theirs)


CASES: dict[str, Callable[[], Comparison]] = {"constants": constants, "railway-build": railway_build}
