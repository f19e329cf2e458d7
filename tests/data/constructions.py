"""Writes the references for cables: constructions.csv, helical_armour.csv and buried_wave.csv. It needs NumPy and SciPy.

tests/suite/cable builds the same cables. A number as the argument refines the meshes by that factor.
"""

import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from finite_elements import EPSILON0, MU0, Array, Body, Layer, Mesh
from scipy.integrate import quad
from scipy.special import iv, ive, ivp, kv

FINENESS = float(sys.argv[1]) if len(sys.argv) > 1 else 1.0
FREQUENCIES = (50.0, 1e3, 3e4, 1e6)
COPPER, LEAD, STEEL = 1.7241e-8, 2.14e-7, 1.38e-7
BALANCED = np.exp(-2j * np.pi * np.arange(3) / 3)
# The magnetic field ends this many times as far out as the last layer, and what it gains there is taken off again.
FAR = 100.0
IMPEDANCE, CAPACITANCE, LOSS = range(3)
Row = tuple[float, ...]


def trefoil(layers: list[Layer], centre: complex, spacing: float, sectors: int = 64) -> list[Body]:
    return [
        Body(centre + spacing / 3**0.5 * np.exp(1j * np.radians(angle)), layers, sectors) for angle in (210, 90, 330)
    ]


def entries(case: int, quantity: int, frequency: float, matrix: Array) -> Iterator[Row]:
    for i, j in zip(*np.tril_indices(len(matrix)), strict=True):
        yield case, quantity, frequency, i, j, matrix[i, j].real, matrix[i, j].imag


def merging(metals: int, wires: int) -> Array:
    """Adds up the last `wires` of the metals."""
    return np.eye(metals - wires + 1)[np.minimum(np.arange(metals), metals - wires)]


def solve(
    cases: list[int], bodies: list[Body], filler: Layer, shell: Body, cores: list[int], wires: int
) -> Iterator[Row]:
    """The first case has its last `wires` metals in parallel, and any second case has equal currents in them."""
    for frequency in FREQUENCIES:
        omega, far = 2 * np.pi * frequency, replace(shell, layers=[*shell.layers, Layer(FAR * shell.layers[-1].radius)])
        mesh = Mesh(bodies, filler, far, np.sqrt(2 / (omega * MU0)), FINENESS)
        (admittance, potentials, masses), join = mesh.currents(omega), merging(mesh.metals, wires)
        each, parallel = np.linalg.inv(admittance), np.linalg.inv(join.T @ admittance @ join)
        # The current of every metal for one ampere in each conductor.
        for case, shares in zip(cases, [admittance @ join @ parallel, join / join.sum(axis=0)], strict=False):
            z = shares.T @ each @ shares
            yield from entries(case, IMPEDANCE, frequency, z - 1j * omega * MU0 / (2 * np.pi) * np.log(FAR))
            if cores:
                fields = each @ shares @ bonded(z, cores)
                along = fields - 1j * omega * (potentials @ fields)[:, None]
                losses = [(along[:, k].conj() @ (mass @ along[:, k])).real for k, mass in enumerate(masses)]
                yield from ((case, LOSS, frequency, k, 0, loss, 0) for k, loss in enumerate(losses @ join))
    mesh = Mesh(bodies, filler, shell, np.inf, FINENESS)
    if cores:
        yield from entries(cases[0], CAPACITANCE, 50, join.T @ mesh.capacitance() @ join)


def bonded(z: Array, cores: list[int]) -> Array:
    """One balanced ampere in the cores, when the other conductors share a voltage and carry nothing in all."""
    currents, others = np.zeros(len(z), complex), np.setdiff1d(np.arange(len(z)), cores)
    currents[cores] = BALANCED
    induced, common = np.linalg.solve(z[np.ix_(others, others)], np.c_[-(z @ currents)[others], np.ones(len(others))]).T
    currents[others] = induced - common * induced.sum() / common.sum()
    return currents


def constructions() -> Iterator[Row]:
    # Three screened cores that lie low in a steel pipe.
    core = [Layer(0.015, 1, COPPER), Layer(0.03, 3.5), Layer(0.0303, 1, COPPER), Layer(0.032, 2.3)]
    pipe = Body(0, [Layer(0.106, 1, 1.8e-7, 400), Layer(0.11, 2.3)], 160)
    yield from solve([0], trefoil(core, 0.004 - 0.036j, 0.066), Layer(0.1, 2.2), pipe, [0, 2, 4], 1)
    # Three cores in a belt and a common screen.
    core = [Layer(0.009, 1, COPPER), Layer(0.013, 3.8)]
    belt = Body(0, [Layer(0.032, 3.0), Layer(0.034, 1, LEAD), Layer(0.037, 5.0)], 128)
    yield from solve([1], trefoil(core, 0, 0.0265), Layer(0.029, 2.0), belt, [0, 1, 2], 1)
    # Three lead-sheathed cores in 48 steel wires. Insulation of one permittivity fills all the space around the wires.
    core = [Layer(0.008, 1, COPPER), Layer(0.016, 2.5), Layer(0.0175, 1, LEAD), Layer(0.019, 2.3)]
    wires = [Body(0.0465 * np.exp(2j * np.pi * k / 48), [Layer(0.0028, 1, STEEL, 300)], 32) for k in range(48)]
    serving = Body(0, [Layer(0.054, 2.8)], 192)
    yield from solve([2, 3], [*trefoil(core, 0, 0.039), *wires], Layer(0.052, 2.8), serving, [0, 2, 4], 48)
    # A copper wire, an aluminium tube and a steel wire, close together in air.
    bodies = [
        Body(-0.012, [Layer(0.01, 1, COPPER)], 64),
        Body(0.015, [Layer(0.012), Layer(0.015, 1, 2.84e-8)], 64),
        Body(0.018j - 0.002, [Layer(0.007, 1, STEEL, 100)], 64),
    ]
    yield from solve([4], bodies, Layer(0.06), Body(0, [Layer(0.07)], 64), [], 1)
    # Three jackets, 0.5 mm apart, in quasi-static soil of 1000 ohm m.
    for frequency in (1e4, 1e5, 1e6, 1e7):
        soil = 1 / (2j * np.pi * frequency * EPSILON0 * 1000)
        jackets = trefoil([Layer(0.03425, 1, COPPER), Layer(0.03775, 2.3)], 0, 0.076, 96)
        mesh = Mesh(jackets, Layer(0.12, soil), Body(0, [Layer(12.0, soil)], 64), np.inf, FINENESS)
        yield from entries(5, CAPACITANCE, frequency, mesh.capacitance())


def helical_armour() -> Iterator[Row]:
    """Three helical filaments inside a sheet of thin helical wires that carry flux along themselves only.

    The fields are the exact helical harmonics I_n(n k r) and K_n(n k r), with no use of a cross-section.
    """
    ring, cores, count, radius, angle, omega = 0.1, 0.05, 100, 0.0005, 0.2, 100 * np.pi
    permeability = 10_000 * (1 - 0.3j)
    x = radius * np.sqrt(1j * omega * MU0 * permeability / 1e-6)
    moment = (permeability * 2 * iv(1, x) / (x * iv(0, x)) - 1) * count * np.pi * radius**2 * np.cos(angle)
    for length in (-100.0, -10.0, -3.0, -1.5, 10.0, 1.5):
        n = np.array([order for order in range(1, 30) if order % 3])
        k, twist = 2 * np.pi / abs(length), n * (np.tan(angle) / ring - 2 * np.pi / length)
        potential = 3 / np.pi * k * cores * ivp(n, n * k * cores) * kv(n, n * k * ring)
        own = moment * twist**2 * iv(n, n * k * ring) * kv(n, n * k * ring) / (2 * np.pi)
        # A rotating harmonic of three phases has a quarter of this squared amplitude for its mean square.
        z = 1j * omega * MU0 * moment * np.sum((twist * potential) ** 2 / 4 / (1 + own)) / 3
        yield length, z.real, z.imag


def buried_wave(resistivity: float, frequency: float) -> complex:
    """The root of the full-wave modal equation of a thin insulated wire in a half space, by iteration."""
    a, b, depth, s = 0.03425, 0.03775, 1.0, 2j * np.pi * frequency
    admittivity, m = 1 / resistivity + s * EPSILON0 * 10, np.sqrt(s * MU0 / COPPER)
    soil, air = s * MU0 * admittivity, s * s * MU0 * EPSILON0
    inside = m * COPPER / (2 * np.pi * a) * ive(0, m * a) / ive(1, m * a) + s * MU0 / (2 * np.pi) * np.log(b / a)
    jacket, square = np.log(b / a) / (2 * np.pi * s * EPSILON0 * 2.3), 0j

    def reflected(weight: complex) -> complex:
        def integrand(log: float) -> complex:
            own, other = (np.sqrt(np.exp(2 * log) + medium - square) for medium in (soil, air))
            return 2 * np.exp(log - 2 * depth * own) / (other + weight * own)

        return quad(integrand, -20, 4, complex_func=True, limit=200)[0]

    square = 20 * inside / jacket if frequency < 1e5 else 0.5 * soil
    for _ in range(200):
        across = np.sqrt(soil - square)
        direct = kv(0, across * b) - kv(0, 2 * across * depth)
        z = inside + s * MU0 / (2 * np.pi) * (direct + reflected(1))
        last, square = square, z / (jacket + (direct + reflected(air / soil)) / (2 * np.pi * admittivity))
        if abs(square / last - 1) < 1e-9:
            return np.sqrt(square)
    raise ArithmeticError("the modal equation does not settle")


def write(name: str, source: str, heading: str, rows: Iterator[Row]) -> None:
    lines = [",".join(f"{value:.7g}" for value in row) for row in rows]
    text = "\n".join([f"# Made by constructions.py: {source}", heading, *lines, ""])
    (Path(__file__).parent / f"{name}.csv").write_text(text)


if __name__ == "__main__":
    source = "finite elements. Quantities 0, 1 and 2 are Z in ohm/m, C in F/m, and a metal's loss in W/m at 1 A."
    write("constructions", source, "case,quantity,frequency,row,column,real,imaginary", constructions())
    source = "what flux along the wires adds to the positive-sequence impedance, in ohm/m, from helical harmonics."
    write("helical_armour", source, "lay_length,real,imaginary", helical_armour())
    waves = ((rho, f, buried_wave(rho, f)) for rho in (100.0, 1000.0) for f in (1e3, 1e4, 1e5, 3e5, 1e6, 3e6))
    source = "the full-wave propagation constant of a jacketed conductor in the soil, in 1/m."
    write(
        "buried_wave", source, "resistivity,frequency,real,imaginary", ((*w[:2], w[2].real, w[2].imag) for w in waves)
    )
