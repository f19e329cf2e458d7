"""Rows of rods beside a dense NumPy solution, and IEEE 80's grid 3 beside groundfield."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

from harness import Comparison, agree, best, complexes, earthline, install

NEWER_PYTHON = (3, 12)


def rods(count: int) -> Comparison:
    install("numpy==2.2.6")
    import numpy as np

    ours, answer = earthline(f"rods-{count}")
    resistivity, radius, length, spacing, feed = 100.0, 0.007, 1.5, 5.0, count // 2
    span = (0.5133e-3 + 0.7938e-3j) * spacing

    def impedance() -> complex:
        """Ohya and Mori's eqs. (3), (8) and (13)."""
        index = np.arange(count)
        slant = 2 * length / np.maximum(spacing * index, radius)
        mutual = resistivity / (2 * np.pi * length) * (np.arcsinh(slant) - slant / (1 + np.sqrt(1 + slant**2)))
        matrix = mutual[np.abs(np.subtract.outer(index, index))].astype(complex)
        # Two rods on one side of the feed share the wire as far as the nearer.
        for side in slice(feed), slice(feed, count):
            spans = np.abs(index[side] - feed)
            matrix[side, side] += span * np.minimum.outer(spans, spans)
        return complex(1 / np.linalg.solve(matrix, np.ones(count)).sum())

    agree(f"rods-{count}", abs(impedance() / complexes(answer)[0] - 1), 1e-9)
    return Comparison(ours, "NumPy", best(impedance, 10 if count <= 1000 else 2))


def need_newer_python() -> None:
    """Starts again in an interpreter that the peer runs on: on the PATH, or else one of pyenv's."""
    if sys.version_info >= NEWER_PYTHON:
        return
    candidates = [shutil.which(f"python3.{minor}") for minor in range(NEWER_PYTHON[1], 20)]
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    candidates += [str(path) for path in sorted(pyenv.glob("versions/3.*/bin/python3"))]
    probe = f"import pip, sys; sys.exit(sys.version_info < {NEWER_PYTHON})"
    for python in filter(None, candidates):
        if subprocess.run([python, "-c", probe], check=False, capture_output=True).returncode == 0:
            os.execv(python, [python, *sys.argv])
    sys.exit(
        "This peer needs Python 3.12 or later with pip, and there is none on the PATH or in pyenv."
        " Install one, or time earthline alone with `cargo bench --bench cases -- CASE`."
    )


def grid(case: str) -> Comparison:
    need_newer_python()
    install("groundfield==0.15.0")
    import groundfield

    ours, (resistance, touch) = earthline(case)
    agree(f"{case}, resistance from IEEE 80's range", max(0.970 / resistance - 1, resistance / 0.972 - 1, 0), 0.01)
    agree(f"{case}, touch voltage from IEEE 80's range", max(261.0 / touch - 1, touch / 268.5 - 1, 0), 0.02)

    site = groundfield.create_world(soil=groundfield.TwoLayerSoil(rho_1=300, rho_2=100, h_1=6.096))
    electrode = partial(groundfield.create_electrode, site)
    electrode("grid_mesh", name="grid", corner=(0, 0, 0.5), size=(70, 70), n_x=5, n_y=5, wire_radius=0.00525)
    for k, (x, y) in enumerate(node for node in product(range(0, 71, 14), repeat=2) if 0 in node or 70 in node):
        electrode("rod", name=f"rod {k}", position=(x, y, 0.5), length=7.5, wire_radius=0.00795)
        groundfield.create_conductor(site, name=f"bond {k}", start="grid", end=f"rod {k}")
    groundfield.create_source(site, attached_to="grid", magnitude=744.8)

    def solve() -> Any:
        return site.solve(groundfield.create_engine(backend="mom", frequencies=[50.0], segment_length=1))

    agree(f"{case}, resistance", abs(solve().cluster_impedance("grid")[0].real / resistance - 1), 0.01)
    return Comparison(ours, "groundfield", best(solve, 2))


CASES: dict[str, Callable[[], Comparison]] = {
    "rods-1000": partial(rods, 1000),
    "rods-4000": partial(rods, 4000),
    "grid": partial(grid, "grid"),
    "grid-fine": partial(grid, "grid-fine"),
}
