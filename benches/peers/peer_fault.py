"""A fault at each of 300 towers, beside OpenDSS and groundinsight."""

from collections.abc import Callable
from typing import Any

from harness import Comparison, agree, best, complexes, earthline, install
from peer_engine import OMEGA, line_code, opendss
from peer_grounding import need_newer_python

TOWERS, SPAN, FOOTING, GRIDS, FAULT = 300, 300, 15, (0.5, 0.8), 0.01


def sweep() -> tuple[float, list[list[complex]], list[complex], list[complex]]:
    """Earthline's seconds, the fault current and the tower's and first grid's rise for each tower, and Z and Y."""
    seconds, answer = earthline("fault-sweep")
    values = complexes(answer)
    return seconds, [values[3 * k : 3 * k + 3] for k in range(TOWERS)], values[-50:-25], values[-25:]


def script(z: list[complex], y: list[complex]) -> list[str]:
    """Bus 0 is the first substation. Both shield wires are on node 4. OpenDSS is spared Z and Y."""
    lines = ["clear", "set defaultbasefrequency=50"]
    for name, bus, scale in ("circuit.near", 0, 1), ("vsource.far", TOWERS + 1, 2):
        strength = f"z1=[{0.6 * scale}, {6 * scale}] z0=[{0.4 * scale}, {5 * scale}]"
        lines.append(f"new {name} bus1=b{bus}.1.2.3 bus2=b{bus}.4.4.4 basekv=220 basefreq=50 frequency=50 {strength}")
    lines.append(line_code("span", z, y))
    lines += [
        f"new line.s{k} bus1=b{k}.1.2.3.4.4 bus2=b{k + 1}.1.2.3.4.4 linecode=span length={SPAN} units=m"
        for k in range(TOWERS + 1)
    ]
    earths = [GRIDS[0], *[FOOTING] * TOWERS, GRIDS[1]]
    lines += [f"new reactor.e{k} phases=1 bus1=b{k}.4 r={earth} x=0" for k, earth in enumerate(earths)]
    return [*lines, f"new fault.f phases=1 bus1=b1.1 bus2=b1.4 r={FAULT}"]


def opendss_faults(z: list[complex], y: list[complex]) -> list[list[complex]]:
    dss: Any = opendss()
    dss.Text.Commands(script(z, y))

    def voltages(bus: int) -> dict[int, complex]:
        dss.ActiveCircuit.SetActiveBus(f"b{bus}")
        active = dss.ActiveCircuit.ActiveBus
        return dict(zip(active.Nodes, complexes(list(active.Voltages)), strict=True))

    rows = []
    for bus in range(1, TOWERS + 1):
        dss.Text.Command = f"edit fault.f bus1=b{bus}.1 bus2=b{bus}.4"
        dss.ActiveCircuit.Solution.SolveDirect()
        here = voltages(bus)
        rows.append([(here[1] - here[4]) / FAULT, here[4], voltages(0)[4]])
    return rows


def beside_opendss() -> Comparison:
    ours, rows, z, y = sweep()
    pairs = zip(rows, opendss_faults(z, y), strict=True)
    agree("fault-sweep", max(abs(b / a - 1) for row in pairs for a, b in zip(*row, strict=True)), 1e-3)
    return Comparison(ours, "OpenDSS", best(lambda: opendss_faults(z, y), 3))


def beside_groundinsight() -> Comparison:
    """groundinsight takes the phase currents as given, and has one earthed conductor and one phase."""
    need_newer_python()
    install("groundinsight==0.3.0")
    import groundinsight as gi

    ours, answer = earthline("fault-radial")
    current, tower, grid, *matrices = complexes(answer)
    own, mutual = (matrices[18] + matrices[19]) / 2, (matrices[3] + matrices[4]) / 2
    # The two shield wires are alike, so their common current sees these means.
    formulas = [f"({value.real!r} + j * 2 * pi * f * {value.imag / OMEGA!r}) * l" for value in (own, mutual)]
    span = gi.BranchType(
        name="span", grounding_conductor=True, self_impedance_formula=formulas[0], mutual_impedance_formula=formulas[1]
    )
    network = gi.create_network(name="line", frequencies=[50])
    for k, earth in enumerate([GRIDS[0], *[FOOTING] * 30, GRIDS[1]]):
        kind = gi.BusType(name=f"e{k}", system_type="earth", voltage_level=220, impedance_formula=f"{earth} + 0 * f")
        gi.create_bus(name=f"b{k}", type=kind, network=network)
        if k > 0:
            gi.create_branch(
                name=f"s{k}", type=span, from_bus=f"b{k - 1}", to_bus=f"b{k}", length=SPAN, network=network
            )
    gi.create_source(name="near", bus="b0", values={50: abs(current)}, network=network)
    gi.create_fault(name="fault", bus="b21", scalings={50: 1.0}, network=network)
    gi.create_paths(network=network)
    seconds = best(lambda: gi.run_fault(network, fault_name="fault"), 3)
    rises = {bus.name: bus.uepr for bus in network.results["fault"].buses}
    errors = [abs(rises[name] / abs(rise) - 1) for name, rise in (("b21", tower), ("b0", grid))]
    agree("fault-radial (groundinsight has no charging current)", max(errors), 2e-3)
    return Comparison(ours, "groundinsight", seconds)


CASES: dict[str, Callable[[], Comparison]] = {"fault-sweep": beside_opendss, "fault-radial": beside_groundinsight}
