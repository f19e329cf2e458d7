"""The mutual impedances of 200 and 200 buried segments in two layers, beside empymod."""

from collections.abc import Callable
from typing import Any

from harness import Comparison, agree, best, complexes, earthline, install

SEGMENTS = 200
# The peer takes its sources one by one, so it is timed on every tenth and the time is scaled.
EVERY = 10
# The fewest Gauss points on a segment that reach the accuracy below.
POINTS = 5
# As a share of the largest entry.
ACCURACY = 1e-5


def finite_coupling() -> Comparison:
    install("empymod==2.6.1")
    import empymod
    import numpy as np

    east = 50.0 * np.arange(SEGMENTS + 1)

    def segments(north: Any, depth: float, step: int) -> list[Any]:
        ends = [east[:-1], east[1:], north[:-1], north[1:], *[np.full(SEGMENTS, depth)] * 2]
        return [end[::step] for end in ends]

    def matrix(step: int) -> Any:
        sources = segments(60 * np.sin(east / 900), 0.5, step)
        victims = segments(200 + 100 * np.cos(east / 500), 1.5, 1)
        quasi_static = {"epermH": [0, 0, 0], "epermV": [0, 0, 0]}
        # Lagged convolution is its fastest transform.
        method = {"srcpts": POINTS, "recpts": POINTS, "xdirect": True, "htarg": {"pts_per_dec": -1}}
        return -empymod.bipole(
            sources, victims, [0, 25], [1e14, 100, 1000], 50, strength=1, verb=0, **quasi_static, **method
        )

    ours, answer = earthline("finite-coupling")
    exact = np.reshape(complexes(answer), (SEGMENTS, SEGMENTS))[:, ::EVERY]
    agree("finite-coupling", float(np.max(abs(matrix(EVERY) - exact)) / np.max(abs(exact))), ACCURACY)
    return Comparison(ours, "empymod", EVERY * best(lambda: matrix(EVERY), 2))


CASES: dict[str, Callable[[], Comparison]] = {"finite-coupling": finite_coupling}
