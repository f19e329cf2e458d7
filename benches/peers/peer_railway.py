"""A train that moves along the autotransformer line, and a branched network, beside OpenDSS."""

import sys
from collections.abc import Callable
from itertools import count
from math import isqrt

from harness import Comparison, agree, best, complexes, earthline
from peer_engine import CONTACT, OMEGA, RAIL, opendss, railway_readings, railway_script, reference_line


def railway_move() -> Comparison:
    dss = opendss()
    ours, answer = earthline("railway-move")
    readings, (_, _, z, y) = complexes(answer), reference_line()

    # The train's own bonds need a new model at each place, so the check rebuilds it.
    errors = []
    largest = [max(map(abs, readings[column::3])) for column in range(3)]
    for cell in 4, 75, 149, 300, 223:
        dss.Text.Commands(railway_script(z, y, cell))
        dss.ActiveCircuit.Solution.SolveDirect()
        pairs = zip(readings[3 * cell :][:3], railway_readings(dss, cell), largest, strict=True)
        errors += [abs(theirs - exact) / scale for exact, theirs, scale in pairs]
    agree("railway-move (100 m cells are about 0.1 % off)", max(errors), 2e-3)

    # The timing spares OpenDSS those bonds and the readings: it moves the source and solves.
    cells = count(100)

    def move() -> None:
        cell = next(cells)
        dss.Text.Command = f"edit isource.train bus1=b{cell}.{RAIL} bus2=b{cell}.{CONTACT}"
        dss.ActiveCircuit.Solution.SolveDirect()

    return Comparison(ours, "OpenDSS", best(move, 40))


# The network of tests/suite/railway/branched_line.rs, in cells of 100 m. A bus is a line's name and a cell's number.
CELLS = {"main": 200, "branch": 120, "chord": 60}
JUNCTIONS = {"branch0": "main80", "chord0": "main140", "chord60": "branch50"}
TRAINS = {"main170": (6000, 1500), "branch100": (5000, 1000), "chord20": (-3000, 500)}


def branched_script(constants: list[complex]) -> str:
    """Node 1 is the contact wire, 2 and 3 are the rails, and 4 is the return wire. OpenDSS is spared Z and Y."""

    def bus(line: str, cell: int, nodes: range) -> str:
        name = JUNCTIONS.get(f"{line}{cell}", f"{line}{cell}")
        is_bonded = name in ("main0", *JUNCTIONS.values(), *TRAINS)
        return ".".join([name, *(str(min(node, 2) if is_bonded else node) for node in nodes)])

    def triangle(values: list[float]) -> str:
        n = isqrt(len(values))
        return "[" + " | ".join(" ".join(map(repr, values[k * n :][: k + 1])) for k in range(n)) + "]"

    source = "phases=1 basekv=27.5 basefreq=50 frequency=50 z0=[0.2, 2.5] z1=[0.2, 2.5]"
    script = ["clear", "set defaultbasefrequency=50", f"new circuit.network bus1=main0.1 bus2=main0.2 {source}"]
    for code, first, n in ("wired", 0, 4), ("plain", 32, 3), ("rock", 50, 3):
        z, y = constants[first:][: n * n], constants[first + n * n :][: n * n]
        series = f"rmatrix={triangle([v.real for v in z])} xmatrix={triangle([v.imag for v in z])}"
        shunt = f"cmatrix={triangle([1e9 * v.imag / OMEGA for v in y])}"
        script.append(f"new linecode.{code} nphases={n} units=m {series} {shunt}")
    for line, cells in CELLS.items():
        for cell in range(cells):
            code = "wired" if line == "main" and cell < 80 else "rock" if line == "branch" and cell >= 50 else "plain"
            start, end = (bus(line, k, range(1, 5 if code == "wired" else 4)) for k in (cell, cell + 1))
            script.append(f"new line.{line}{cell} bus1={start} bus2={end} linecode={code} length=100 units=m")
            for side, rail in (0, 2), (0, 3), (1, 2), (1, 3):
                place = bus(line, cell + side, range(rail, rail + 1))
                script.append(f"new reactor.{line}{cell}_{side}{rail} phases=1 bus1={place} r=200 x=0")
    for name, (kw, kvar) in TRAINS.items():
        load = f"phases=1 kv=27.5 model=1 vminpu=0.5 vmaxpu=1.5 kw={kw} kvar={kvar}"
        script.append(f"new load.{name} bus1={name}.1.2 {load}")
    return "\n".join([*script, "set tolerance=1e-9 maxiterations=100", "solve"])


def railway_branched() -> Comparison:
    dss = opendss()
    ours, answer = earthline("railway-branched")
    values = complexes(answer)
    script = branched_script(values[6:])
    seconds, theirs = best(lambda: dss.Text.Commands(script), 15), []
    for name in TRAINS:
        dss.ActiveCircuit.SetActiveBus(name)
        bus = dss.ActiveCircuit.ActiveBus
        voltages = dict(zip(bus.Nodes, complexes(list(bus.Voltages)), strict=True))
        theirs += [voltages[1] - voltages[2], voltages[2]]
    print("OpenDSS:", *(f"{value.real:.4f},{value.imag:.4f}" for value in theirs), file=sys.stderr)
    agree("railway-branched", max(abs(b / a - 1) for a, b in zip(values[:6], theirs, strict=True)), 1e-3)
    return Comparison(ours, "OpenDSS", seconds)


CASES: dict[str, Callable[[], Comparison]] = {"railway-move": railway_move, "railway-branched": railway_branched}
