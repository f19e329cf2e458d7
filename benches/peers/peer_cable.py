"""A lightning impulse on a cross-bonded cable route, against ngspice (Debian's package `ngspice`).

Run as a program, it writes the netlists with limiters in tests/data, and ngspice's results beside them.
"""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from harness import PROJECT, Comparison, agree, best, earthline, install

DATA = PROJECT / "tests" / "data"
LENGTHS = (300.0, 330.0, 280.0)
NAMES = ("ca", "sa", "cb", "sb", "cc", "sc")
NEXT_SHEATH = {"sa": "sb", "sb": "sc", "sc": "sa"}
READINGS = "v(ca_1) v(sa_1) v(sb_1) v(sc_1) v(sa_2) v(ca_3)"
# The longest steps that ngspice is tried with, s. Each divides the 0.1 us between samples.
STEPS = [1e-7 / k for k in (*range(2, 17), *range(18, 32, 2), *range(32, 104, 8))]


def rows(text: str, separator: str | None = ",") -> list[list[float]]:
    """The numbers of a table, without its comments and its heading."""
    lines = [line for line in text.splitlines() if not line.startswith("#")]
    return [[float(cell) for cell in line.split(separator)] for line in lines[1:]]


def modes() -> tuple[list[float], list[list[float]]]:
    """Each mode's slowness in s/m and its conductors' voltages, scaled to a surge impedance of 50 ohm."""
    install("numpy")
    import numpy as np

    inductance, capacitance = np.array(rows((DATA / "imai_matrices.csv").read_text())).reshape(2, 6, 6)
    root = np.linalg.cholesky(inductance)
    squares, vectors = np.linalg.eigh(root.T @ capacitance @ root)
    slowness = np.sqrt(squares)
    return slowness.tolist(), (root @ vectors / np.sqrt(50 * slowness)).T.tolist()


def route(crest: float, lead: float) -> Iterator[str]:
    """Six modal lines for each section, between ideal transformers. Node `sa_1` is sheath a at section 1's far end."""
    slowness, voltages = modes()
    yield f"Bsurge surge 0 V={1.037 * crest:g}*(exp(-time/68.2u)-exp(-time/0.405u))"
    for name in NAMES:
        ohm = 1 if name in NEXT_SHEATH else 30
        yield f"R{name}_0 {name}_0 {'surge' if name == 'ca' else 0} {ohm}"
        yield f"R{name}_3 {name}_3 0 {ohm}"
    for k, length in enumerate(LENGTHS):
        near = {name: f"{name}_{k}" for name in NAMES}
        for before, after in NEXT_SHEATH.items() if k else ():
            near[after] = f"{after}_{k}x" if lead else f"{before}_{k}"
            if lead:
                yield f"L{before}_{k} {before}_{k} {near[after]} {lead:g}"
        for m, delay in enumerate(slowness):
            # Loose REL and ABS keep the lines from setting breakpoints, which would slow ngspice greatly.
            yield f"T{k}{m} n{k}m{m} 0 f{k}m{m} 0 Z0=50 TD={delay * length:.10g} REL=10 ABS=10"
        for end, nodes in (f"n{k}", near), (f"f{k}", {name: f"{name}_{k + 1}" for name in NAMES}):
            for i, name in enumerate(NAMES):
                chain = [*(f"{end}{name}{m}" for m in range(6)), "0"]
                yield f"V{end}{name} {nodes[name]} {chain[0]} 0"
                for m, shape in enumerate(voltages):
                    yield f"E{chain[m]} {chain[m]} {chain[m + 1]} {end}m{m} 0 {shape[i]:.10g}"
                    yield f"F{chain[m]} 0 {end}m{m} V{end}{name} {shape[i]:.10g}"


def limiters(lead: float) -> Iterator[str]:
    """From each sheath before a joint to earth: a lead, and a limiter that passes 1 kA at 10 kV."""
    for node in (f"{sheath}_{joint}" for joint in (1, 2) for sheath in NEXT_SHEATH):
        yield f"Vsvl{node} {node} {node}a 0"
        yield f"Lsvl{node} {node}a {node}b {lead:g}" if lead else f"Vlead{node} {node}a {node}b 0"
        yield f"Bsvl{node} {node}b 0 I=1e3*(v({node}b)/1e4)*abs(v({node}b)/1e4)^14"


def netlist(parts: list[str], analysis: str, readings: str) -> str:
    control = ["set wr_singlescale", "set wr_vecnames", analysis, "linearize", f"wrdata out.txt {readings}", "quit"]
    return "\n".join(["* Written by benches/peers/peer_cable.py", *parts, ".control", *control, ".endc", ".end", ""])


def ngspice(text: str, runs: int) -> tuple[float, list[list[float]]]:
    """The seconds of the fastest run, and the table that it writes."""
    if not shutil.which("ngspice"):
        sys.exit("ngspice is not installed")
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "in.cir").write_text(text)
        command = ["ngspice", "-n", "-b", "in.cir"]
        seconds = best(lambda: subprocess.run(command, cwd=folder, check=True, capture_output=True), runs)
        return seconds, rows((Path(folder) / "out.txt").read_text(), None)


def largest_error(values: list[float]) -> float:
    """Against the reference table, for one reading after another."""
    columns = list(zip(*rows((DATA / "cross_bonded_surge.csv").read_text()), strict=True))[1:]
    return max(abs(a - b) for a, b in zip(values, (value for column in columns for value in column), strict=True))


def lossless_seconds(error: float) -> float:
    """What ngspice takes for the reference surge on the longest step that meets an error in V, less its start."""
    parts = [*route(1, 0)]
    for step in STEPS:
        text = netlist(parts, f"tran 0.1u 40u 0 {step:.4g}", READINGS)
        table = ngspice(text, 1)[1]
        if (reached := largest_error([row[k] for k in range(1, 7) for row in table])) <= error:
            break
    agree(f"ngspice on steps of {step * 1e9:.3g} ns against the reference, V", reached, error)
    return ngspice(text, 5)[0] - ngspice(netlist(["V1 a 0 1", "R1 a 0 1"], "tran 1 2", "v(a)"), 7)[0]


def surge() -> Comparison:
    ours, answer = earthline("surge")
    agree("surge (earthline against the reference, V)", largest_error(answer), 2e-3)
    return Comparison(ours, "ngspice", lossless_seconds(largest_error(answer)))


def surge_lossy() -> Comparison:
    """ngspice has no model of these losses, so it solves the lossless route to the same error."""
    ours, (error,) = earthline("surge-lossy")
    agree("surge-lossy (earthline against its own finer steps, V)", error, 2e-3)
    return Comparison(ours, "ngspice (lossless)", lossless_seconds(error))


def write_test_data() -> None:
    for name, lead in ("limited_surge", 0.0), ("limited_surge_with_leads", 2e-6):
        parts = [*route(2e5, lead), *limiters(lead), ".options reltol=1e-5 method=gear"]
        text = netlist(parts, "tran 0.1u 20u 0 1n", f"{READINGS} v(sa_1b) i(Vsvlsa_1)")
        (DATA / f"{name}.cir").write_text(text)
        lines = [",".join(f"{value:.6g}" for value in row) for row in ngspice(text, 1)[1]]
        heading = "time,core_a_1,sheath_a_1,sheath_b_1,sheath_c_1,sheath_a_2,core_a_end,limiter_voltage,limiter_current"
        source = f"# From ngspice and {name}.cir, in s, V and A."
        (DATA / f"{name}.csv").write_text("\n".join([source, heading, *lines, ""]))


CASES: dict[str, Callable[[], Comparison]] = {"surge": surge, "surge-lossy": surge_lossy}

if __name__ == "__main__":
    write_test_data()
