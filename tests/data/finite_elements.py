"""Quadratic finite elements for the field across round conductors. It shares no method with the library.

Concentric layers have a polar mesh, graded into the skin of each metal. The space between bodies is a Delaunay mesh whose
edges follow the circles.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array, csc_array
from scipy.sparse.linalg import splu
from scipy.spatial import Delaunay, KDTree

MU0 = 4e-7 * np.pi
EPSILON0 = 8.8541878128e-12
Array = NDArray[np.complex128]
Indexes = NDArray[np.int64]

# Radon's rule of degree five, in area coordinates.
NEAR, FAR = (6 - 15**0.5) / 21, (6 + 15**0.5) / 21
POINTS = [(1 / 3, 1 / 3), *((x, y) for a in (NEAR, FAR) for x, y in ((a, a), (a, 1 - 2 * a), (1 - 2 * a, a)))]
WEIGHTS = [9 / 80, *[(155 - 15**0.5) / 2400] * 3, *[(155 + 15**0.5) / 2400] * 3]


@dataclass(frozen=True)
class Layer:
    """Out to this radius. It is a metal if it has a resistivity."""

    radius: float
    permittivity: complex = 1.0
    resistivity: float = 0.0
    permeability: complex = 1.0


@dataclass(frozen=True)
class Body:
    centre: complex
    layers: list[Layer]
    sectors: int


class Mesh:
    """Bodies in a filler, within a shell of layers about the origin. Metals count from the first body to the shell."""

    def __init__(self, bodies: list[Body], filler: Layer, shell: Body, skin: float, fineness: float) -> None:
        self.size, self.metals, self.skin, self.fineness = 0, 0, skin, fineness
        # Each block has its elements' nodes and their places, whether those are polar, its layer, and its metal or -1.
        self.blocks: list[tuple[Indexes, Array, bool, Layer, int]] = []
        circles = []
        for body in bodies:
            nodes = self.add_layers(body, 1e-3 * body.layers[0].radius)[-1]
            circles.append((body.centre, body.layers[-1].radius, nodes))
        first, self.outermost = self.add_layers(shell, filler.radius)
        self.add_filler([*circles, (0j, filler.radius, first)], filler)

    def new_nodes(self, count: int) -> Indexes:
        self.size += count
        return np.arange(self.size - count, self.size)

    def radii(self, inner: float, layer: Layer, solid: bool) -> list[float]:
        if not layer.resistivity:
            count = int(self.fineness * (2 + 5 * np.log(layer.radius / inner)))
            return list(np.geomspace(inner, layer.radius, count + 1))
        reach = (layer.radius - inner) / (1 if solid else 2)
        first = min(0.5 * self.skin * np.sqrt(layer.resistivity / abs(layer.permeability)), reach / 3)
        depths = (
            np.geomspace(first, first + reach, int(self.fineness * (1 + 1.8 * np.log(1 + reach / first))) + 1) - first
        )
        return [*([] if solid else inner + depths[:-1]), *(layer.radius - depths[::-1])]

    def add_layers(self, body: Body, inner: float) -> tuple[Indexes, Indexes]:
        """Gives the nodes on the first circle and on the last."""
        around = 2 * int(self.fineness * body.sectors)
        first = last = self.new_nodes(around)
        for layer in body.layers:
            radii = np.array(self.radii(inner, layer, inner < 0.01 * layer.radius))
            radii = np.interp(np.arange(2 * len(radii) - 1) / 2, np.arange(len(radii)), radii)
            nodes = np.vstack([last, self.new_nodes(around * (len(radii) - 1)).reshape(-1, around)])
            cells = np.meshgrid(np.arange(0, len(radii) - 1, 2), np.arange(0, around, 2))
            for out, on in ([0, 2, 2, 1, 2, 1], [0, 0, 2, 0, 1, 1]), ([0, 2, 0, 1, 1, 0], [0, 2, 2, 1, 2, 1]):
                i, j = cells[0].reshape(-1, 1) + out, cells[1].reshape(-1, 1) + on
                metal = self.metals if layer.resistivity else -1
                self.blocks.append((nodes[i, j % around], radii[i] + 2j * np.pi * j / around, True, layer, metal))
            inner, last, self.metals = layer.radius, nodes[-1], self.metals + bool(layer.resistivity)
        return first, last

    def add_filler(self, circles: list[tuple[complex, float, Indexes]], filler: Layer) -> None:
        """The last circle encloses the others."""
        places, middles, owners = {}, {}, {}
        for k, (centre, radius, nodes) in enumerate(circles):
            on_circle = centre + radius * np.exp(2j * np.pi * np.arange(len(nodes)) / len(nodes))
            places |= dict(zip(nodes, on_circle, strict=True))
            owners |= dict.fromkeys(nodes[::2], k)
            middles |= {frozenset(ends): nodes[2 * i + 1] for i, ends in enumerate(pairwise([*nodes[::2], nodes[0]]))}
        centres, radii = (np.array([circle[k] for circle in circles]) for k in (0, 1))
        sides = 4 * np.pi * radii / [len(circle[2]) for circle in circles]
        signs, corners, step = np.array([1] * (len(circles) - 1) + [-1]), list(owners), sides.min()
        while step < filler.radius:
            # Each lattice fills the places where elements of its size are wanted.
            line = np.arange(-filler.radius, filler.radius, step)
            lattice = (line[:, None] + 0.5 * step * (np.arange(len(line)) % 2) + 1j * line).ravel()
            gaps = signs * (abs(lattice[:, None] - centres) - radii)
            wanted = (sides + 0.25 / self.fineness * gaps).min(axis=1)
            lattice = lattice[(gaps.min(axis=1) > 0.7 * step) & (wanted >= step) & (wanted < 1.5 * step)]
            known = KDTree(plane(np.array([places[node] for node in corners])))
            lattice = lattice[known.query(plane(lattice))[0] > 0.7 * step]
            nodes = self.new_nodes(len(lattice))
            places, corners, step = places | dict(zip(nodes, lattice, strict=True)), [*corners, *nodes], 1.5 * step
        elements = []
        for triangle in np.array(corners)[Delaunay(plane(np.array([places[node] for node in corners]))).simplices]:
            on = {owners.get(node) for node in triangle}
            if len(on) == 1 and not on & {None, len(circles) - 1}:
                continue
            edges = [frozenset(ends) for ends in pairwise([*triangle, triangle[0]])]
            for edge in edges:
                if edge not in middles:
                    middles[edge] = self.new_nodes(1)[0]
                    places[middles[edge]] = sum(places[node] for node in edge) / 2
            elements.append([*triangle, *(middles[edge] for edge in edges)])
        self.blocks.append((np.array(elements), np.vectorize(places.get)(elements), False, filler, -1))

    def matrices(self, magnetic: bool) -> tuple[csc_array, list[csc_array]]:
        """The stiffness for A times mu0, or for the potential over epsilon0, and each metal's conductance."""
        stiffness, masses = [], [[] for _ in range(self.metals)]
        for nodes, places, polar, layer, metal in self.blocks:
            own, mass = integrals(places, polar)
            stiffness.append((nodes, own * (1 / layer.permeability if magnetic else layer.permittivity)))
            if metal >= 0:
                masses[metal].append((nodes, mass / layer.resistivity))
        return self.assembled(stiffness), [self.assembled(parts) for parts in masses]

    def assembled(self, parts: list[tuple[Indexes, Array]]) -> csc_array:
        nodes, values = (np.concatenate(part) for part in zip(*parts, strict=True))
        where = (np.repeat(nodes, 6, axis=1).ravel(), np.tile(nodes, 6).ravel())
        return coo_array((values.ravel().astype(complex), where), shape=(self.size, self.size)).tocsc()

    def solve(self, system: csc_array, loads: Array, fixed: Indexes) -> Array:
        free, solution = np.setdiff1d(np.arange(self.size), fixed), np.zeros_like(loads)
        factors = splu(system[free][:, free].tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})
        solution[free] = factors.solve(loads[free])
        return solution

    def currents(self, omega: float) -> tuple[Array, Array, list[csc_array]]:
        """The metals' series admittance with the return on the last circle, A for a unit field along each, and their masses."""
        stiffness, masses = self.matrices(True)
        loads = np.array([mass.sum(axis=1) for mass in masses]).T
        potentials = self.solve(stiffness / MU0 + 1j * omega * sum(masses), loads, self.outermost)
        return np.diag(loads.sum(axis=0)) - 1j * omega * loads.T @ potentials, potentials, masses

    def capacitance(self) -> Array:
        """The Maxwell matrix of the metals, with the last circle at no potential."""
        stiffness, masses = self.matrices(False)
        given = np.array([mass.diagonal() != 0 for mass in masses], dtype=complex).T
        fixed = np.union1d(np.flatnonzero(given.any(axis=1)), self.outermost)
        potentials = given + self.solve(stiffness, -(stiffness @ given), fixed)
        return EPSILON0 * potentials.T @ (stiffness @ potentials)


def plane(points: Array) -> NDArray[np.float64]:
    return np.column_stack([points.real, points.imag])


def integrals(places: Array, polar: bool) -> tuple[Array, Array]:
    """Each element's integrals of the products of its shapes' gradients, and of its shapes."""
    stiffness, mass = np.zeros((2, len(places), 6, 6))
    for (x, y), weight in zip(POINTS, WEIGHTS, strict=True):
        z = 1 - x - y
        shape = np.array([z * (2 * z - 1), x * (2 * x - 1), y * (2 * y - 1), 4 * z * x, 4 * x * y, 4 * y * z])
        by_x = np.array([1 - 4 * z, 4 * x - 1, 0, 4 * (z - x), 4 * y, -4 * y])
        by_y = np.array([1 - 4 * z, 0, 4 * y - 1, -4 * x, 4 * x, 4 * (z - y)])
        scale = (places @ shape).real if polar else 1.0
        u, v = (side.real + 1j * scale * side.imag for side in (places @ by_x, places @ by_y))
        area = abs((u.conj() * v).imag)[:, None, None]
        slopes = v[:, None] * by_x - u[:, None] * by_y
        stiffness += weight * (slopes[:, :, None] * slopes[:, None, :].conj()).real / area
        mass += weight * area * np.outer(shape, shape)
    return stiffness, mass
