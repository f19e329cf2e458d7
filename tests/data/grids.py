"""Writes the tables of rods and grids by methods that share nothing with the library's.

It needs NumPy and SciPy.
"""

from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import sparse, special
from scipy.interpolate import CubicSpline
from scipy.sparse.linalg import spsolve

MU0 = 4e-7 * np.pi
EPSILON0 = 8.8541878e-12
FAR = 3e6


def graded(marks: list[float], radius: float) -> NDArray:
    """Cells that grow by 7 % away from each mark."""
    steps = radius / 30 * (1.07 ** np.arange(400) - 1) / 0.07
    parts = [[a + steps[steps < 0.49 * (b - a)], b - steps[steps < 0.49 * (b - a)]] for a, b in pairwise(marks)]
    return np.unique(np.concatenate([*(half for part in parts for half in part), marks[-1] + steps[steps < FAR]]))


def rod(resistivities: list[float], thicknesses: list[float], radius: float, length: float) -> list[float]:
    """A solid cylinder by axisymmetric finite volumes: its resistance, the surface potential of 1 A at 1 m,
    and its potential one and four radii below the tip, and as far beside it."""

    interfaces = np.cumsum(thicknesses)
    r, z = graded([0, radius], radius), graded(sorted({0, length, *interfaces}), radius)
    conductivity = 1 / np.array(resistivities)[np.searchsorted(interfaces, (z[1:] + z[:-1]) / 2)]
    half = conductivity * np.diff(z) / 2
    faces = np.concatenate([[0], (r[1:] + r[:-1]) / 2, r[-1:]])
    radial = np.outer(2 * np.pi * faces[1:-1] / np.diff(r), np.append(half, 0) + np.insert(half, 0, 0))
    axial = np.outer(np.pi * np.diff(faces**2), conductivity / np.diff(z))
    across, down = (sparse.diags([-1.0, 1.0], [0, 1], shape=(len(axis) - 1, len(axis))) for axis in (r, z))
    drops = sparse.vstack([sparse.kron(across, sparse.eye(len(z))), sparse.kron(sparse.eye(len(r)), down)])
    matrix = (drops.T @ sparse.diags(np.concatenate([radial.ravel(), axial.ravel()])) @ drops).tocsr()
    metal = np.outer(r <= radius, z <= length).ravel()
    free = ~metal & np.outer(r < r[-1], z < z[-1]).ravel()
    potential = metal.astype(float)
    potential[free] = spsolve(matrix[free][:, free].tocsc(), -(matrix @ potential)[free])
    resistance = 1 / (matrix @ potential)[metal].sum()
    field = resistance * potential.reshape(len(r), len(z))
    below = np.interp(length + radius * np.array([1, 4]), z, field[0])
    beside = np.interp(radius * np.array([2, 5]), r, field[:, np.searchsorted(z, length)])
    return [resistance, np.interp(0, np.log(r[1:]), field[1:, 0]), *below, *beside]


def gauss(edges: NDArray, order: int) -> tuple[NDArray, NDArray]:
    nodes, weights = np.polynomial.legendre.leggauss(order)
    widths = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + widths * (nodes + 1)).ravel(), (widths * weights).ravel()


def at_frequency(resistivity: float, permittivity: float, frequency: float) -> complex:
    """The complex resistivity. A permittivity of 0 is none, and -1 is Alipio and Visacro's mean soil."""
    conductivity, absolute = 1 / resistivity, permittivity * EPSILON0
    if permittivity < 0:
        gain = conductivity * 1.26 * (1e3 * conductivity) ** -0.73 * (frequency / 1e6) ** 0.54
        conductivity, absolute = (
            conductivity + gain,
            12 * EPSILON0 + np.tan(0.27 * np.pi) * gain / (2 * np.pi * frequency),
        )
    return 1 / (conductivity + 2j * np.pi * frequency * absolute)


def struck_rod(case: list[float]) -> list[float]:
    """A perfect rod of 8 mm in two layers, by Maxwell's equations in finite volumes.

    The unknown is the current within each circle, which steps by the fed 1 A at the surface. The voltage along
    the surface grows without end with the lead's own flux, and Sommerfeld's scalar potential leaves out that part.
    """
    rho_1, rho_2, thickness, permittivity, length, frequency = case
    upper, lower = (at_frequency(rho, permittivity, frequency) for rho in (rho_1, rho_2))
    radius, inductive, air = (
        0.008,
        2j * np.pi * frequency * MU0,
        2j * np.pi * frequency * EPSILON0 * (permittivity != 0),
    )
    r, z = graded([0, radius], radius), graded(sorted({0, length, thickness}), radius)
    z = np.append(-r[:0:-1], z) if air else z
    middles = (z[1:] + z[:-1]) / 2
    soil, sky = ~np.outer(r[1:] <= radius, middles < length) & (middles > 0), np.outer(r[1:] > 0, middles < 0)
    step, inner = np.outer(r >= radius, z == 0).ravel() * 1.0, np.outer(r > 0, (z > z[0]) & (z < z[-1])).ravel()
    # Far out the coordinates turn complex, which absorbs the waves.
    r, dz = r - 0.5j * np.maximum(r - 20, 0), np.diff(z - 0.5j * np.minimum(z + 20, 0))
    # The integral of dr / r over each ring. Within the first, the current goes as r squared.
    logs = np.append(0.5, np.log(r[2:] / r[1:-1]))
    across, down = (sparse.diags([-1.0, 1.0], [0, 1], shape=(len(axis) - 1, len(axis))) for axis in (r, z))
    radial, axial = sparse.kron(across, sparse.eye(len(z))), sparse.kron(sparse.eye(len(r)), down)
    to_r, to_z = abs(across).T / 2, abs(down) / 2

    def reaction(rho: NDArray) -> sparse.csr_matrix:
        cells = (2 * rho * dz / np.diff(r**2)[:, None]) @ to_z, to_r @ (rho * logs[:, None] / dz)
        flux = to_r @ ((rho != 0) * np.outer(logs, dz)) @ to_z
        first, second, third = (sparse.diags(weights.ravel()) for weights in (*cells, inductive * flux))
        return (radial.T @ first @ radial + axial.T @ second @ axial + third).tocsr()

    below = reaction(soil * np.where(middles < thickness, upper, lower))
    whole = below + reaction(sky / air) if air else below
    free, pull = inner & (whole.diagonal() != 0), below @ step
    voltage = step @ pull - pull[free] @ spsolve(whole[free][:, free].tocsc(), pull[free])

    def transverse(k: NDArray) -> NDArray:
        u, v, above = (np.sqrt(k**2 + inductive * admittivity) for admittivity in (1 / upper, 1 / lower, air))
        tanh = np.tanh(u * thickness)
        return inductive / (above + u * (v + u * tanh) / (u + v * tanh))

    k, w = (values * np.exp(0.3j) for values in gauss(np.geomspace(1e-9, 1e6, 600), 8))
    level = transverse(np.array([1e-30 + 1e-30j]))[0]
    lead = w @ ((transverse(k) - level * np.exp(-k)) / k) + level * np.log(r[-1] / 2)
    impedance = (voltage - lead) / (2 * np.pi)
    return [impedance.real, impedance.imag]


def kernels(soils: list[complex], thickness: float, depth: float, s: complex, reach: float) -> CubicSpline:
    """Sommerfeld's scalar and vector potential of a horizontal element in the upper layer, less their direct
    steady terms, against the distance. Each is a voltage on the layers' TM and TE transmission lines.
    `soils` are the two resistivities, and the air's admittivity."""
    (upper, lower, air), step = soils, (1 if soils[2] else 3) / reach
    top = 12 / min(depth, thickness - depth)
    k, weights = gauss(np.concatenate([[0], np.geomspace(1e-9, step, 60), np.arange(2 * step, top, step)]), 6)
    if air:
        # The path rises over the branch points.
        bump = np.exp(-k * reach / 2) / 2
        k, weights = k + 1j * (0.5 - bump) * 2 / reach, weights * (1 + 1j * bump)
    u, v, above = (np.sqrt(k**2 + s * MU0 * admittivity) for admittivity in (1 / upper, 1 / lower, air))

    def voltage(over: NDArray, own: NDArray, below: NDArray) -> NDArray:
        ends = (over, np.tanh(u * depth)), (below, np.tanh(u * (thickness - depth)))
        up, down = (own * (load + own * tanh) / (own + load * tanh) for load, tanh in ends)
        return 1 / (up + down)

    tm, te = voltage(air / above, 1 / (upper * u), 1 / (lower * v)), s * MU0 * voltage(above, u, v)
    rest = np.array([(tm - te) / k - upper / 2, te * k - s * MU0 / 2]) * weights / (2 * np.pi)
    distances = 0.2 * np.sinh(np.linspace(0, np.arcsinh(5 * reach), 200 if air else 90))
    return CubicSpline(distances, [rest @ special.jv(0, k * distance) for distance in distances])


def grid(case: list[float], permittivity: float = 0) -> list[float]:
    """A rectangle of 5 mm copper or a single wire, fed at a corner, by nodal analysis of equal segments: its
    impedance and the potential of 1 A at the far corner."""
    upper, lower, thickness, depth, mesh, along, across, frequency = case
    soils = [at_frequency(rho, permittivity, frequency) for rho in (upper, lower)]
    radius, metal, s, parts = 0.005, 1.72e-8, 2j * np.pi * frequency, 16 if across else 400
    h, nx, ny = mesh / parts, int(along) * parts, int(across) * parts
    ends = [((i, j), (i + 1, j)) for j in range(0, ny + 1, parts) for i in range(nx)]
    ends += [((i, j), (i, j + 1)) for i in range(0, nx + 1, parts) for j in range(ny)]
    rest = kernels([*soils, s * EPSILON0 * (permittivity != 0)], thickness, depth, s, h * np.hypot(nx, ny) + 1)

    def kernel(x: NDArray, y: NDArray) -> NDArray:
        r = h * np.hypot(x, y)
        return rest(r) + np.array([soils[0], s * MU0]) / (4 * np.pi * np.hypot(r, radius)[..., None])

    # The mean over a pair of segments depends only on the offset of their middles, and on whether they are parallel.
    middles = np.array(ends).sum(axis=1)
    upright = middles[:, 1] % 2 == 1
    dx, dy = (np.abs(np.subtract.outer(middles[:, axis], middles[:, axis])) for axis in (0, 1))
    keys, where = np.unique(np.where(upright, dy * 10**5 + dx, dx * 10**5 + dy), return_inverse=True)
    small = np.concatenate([[0], np.geomspace(1e-4, 0.5, 9)])
    fine, coarse = gauss(np.concatenate([small, 1 - small[-2::-1]]), 5), gauss(np.array([0, 1]), 4)
    means = np.zeros((len(keys), 2), complex)
    for index, key in enumerate(keys):
        x, y = key // 10**5 / 2, key % 10**5 / 2
        t, w = fine if x + y < 3 else coarse
        if key % 2 == 0:
            means[index] = (w * (1 - t)) @ (kernel(x + t, y + 0 * t) + kernel(x - t, y + 0 * t))
        else:
            means[index, 0] = w @ kernel(*np.meshgrid(x + t - 0.5, y + t - 0.5))[..., 0] @ w
    soil, series = (means[where.reshape(dx.shape), column] for column in (0, 1))
    m = np.sqrt(s * MU0 / metal) * radius
    series = series * h * h + np.eye(len(ends)) * h * metal * m * special.ive(0, m) / special.ive(1, m) / (
        2 * np.pi * radius**2
    )

    nodes, numbers = np.unique(np.array(ends).reshape(-1, 2), axis=0, return_inverse=True)
    first, second = (np.eye(len(nodes))[numbers.reshape(-1, 2)[:, end]] for end in (0, 1))
    drop, mean = first - second, (first + second) / 2
    admittance = drop.T @ np.linalg.solve(series, drop) + mean.T @ np.linalg.solve(soil, mean)
    near, far = np.linalg.solve(admittance, np.eye(len(nodes))[0])[[0, -1]]
    return [near.real, near.imag, far.real, far.imag]


def write(name: str, method: str, heading: str, rows: list[list[float]]) -> None:
    lines = [f"# From grids.py: {method}.", heading, *(",".join(f"{value:.6g}" for value in row) for row in rows)]
    Path(__file__).with_name(name).write_text("\n".join(lines) + "\n")


def main() -> None:
    soils: list[list[float]] = [[100, 100, 100], [500, 20, 3000], [20, 2000, 100], [3000, 300, 30], [30, 300, 3000]]
    write(
        "rod_in_layers.csv",
        "axisymmetric finite volumes around a solid rod",
        "rho_1,rho_2,rho_3,thickness_1,thickness_2,radius,length,resistance,surface_at_1_m",
        [[*soil, 1, 2, 0.008, length, *rod(soil, [1, 2], 0.008, length)[:2]] for soil in soils for length in (2, 5)],
    )
    tips = [(10, past) for past in (-3, -0.3, -0.05, 0, 0.5, 2, 10)] + [(100, 0), (100, 4), (1000, 0)]
    write(
        "rod_at_boundary.csv",
        "axisymmetric finite volumes around a solid rod of radius 8 mm, with 3 m of 1000 ohm m on top",
        "rho_2,length,resistance,surface_at_1_m,below_1,below_4,beside_1,beside_4",
        [[rho, 3 + 0.008 * past, *rod([1000, rho], [3], 0.008, 3 + 0.008 * past)] for rho, past in tips],
    )
    wires = [[100, lower, 1, 0.75, 50, 1, 0, f] for lower in (1000, 100, 10) for f in (1e3, 1e4, 1e5)]
    earths = (100, 100, 5), (300, 30, 5), (30, 1000, 5), (1000, 20, 30)
    grids = [[*earth, 0.5, 50, 6, 4, f] for earth in earths for f in (50, 1e3, 1e4)]
    write(
        "grid_impedance.csv",
        "the mixed-potential equation with Sommerfeld's exact kernels",
        "rho_1,rho_2,thickness,depth,mesh,meshes_x,meshes_y,frequency_hz,z_re,z_im,far_re,far_im",
        [[*case, *grid(case)] for case in wires + grids],
    )
    lightning()


def lightning() -> None:
    soils: list[list[float]] = [
        [100, 100, 10],
        [1000, 1000, 10],
        [5000, 5000, 8],
        [2000, 100, 15],
        [100, 3000, 0],
        [1000, 1000, -1],
    ]
    shapes: list[list[float]] = [[30, 1, 0], [5, 4, 2]]
    cases = [([*soil[:2], 2, 0.5, *shape, f], soil[2]) for soil in soils for shape in shapes for f in (3e5, 4e6)]
    cases += [([1000, 1000, 2, 0.5, 10, 6, 6, 2e6], 10), ([1000, 1000, 2, 0.5, 30, 1, 0, 1e7], 10)]
    write(
        "grid_waves.csv",
        "the mixed-potential equation with Sommerfeld's exact kernels; permittivity 0 is none, and -1 the mean dispersion",
        "rho_1,rho_2,thickness,depth,mesh,meshes_x,meshes_y,frequency_hz,permittivity,z_re,z_im,far_re,far_im",
        [[*case, permittivity, *grid(case, permittivity)] for case, permittivity in cases],
    )
    earths: list[list[float]] = [
        [100, 100, 2, 10],
        [10, 10, 2, 0],
        [1000, 50, 2, 0],
        [50, 1000, 2, 0],
        [2000, 500, 5, 15],
    ]
    rods = [[*earth, length, f] for earth in earths for length in (3, 20) for f in (1e4, 3e5, 4e6)]
    write(
        "rod_waves.csv",
        "Maxwell's equations in axisymmetric finite volumes around a perfect rod of radius 8 mm",
        "rho_1,rho_2,thickness,permittivity,length,frequency_hz,z_re,z_im",
        [[*case, *struck_rod(case)] for case in rods],
    )


if __name__ == "__main__":
    main()
