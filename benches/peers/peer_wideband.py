"""A universal line model of three cables, against pyvectorfit's vector fitting.

Both errors are the peer's own measure, at 601 frequencies. The peer gets the cheapest of many settings that is as
close as earthline. It is handed Z and Y, and is not asked to make its model passive; earthline's time includes both.
"""

import sys
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any

from harness import Comparison, agree, best, earthline, install

SIZE, POINTS = 6, 601


def functions(numbers: Any, s: Any) -> list[Any]:
    """Yc and H of earthline's model."""
    import numpy as np

    parts = []
    while len(numbers):
        delay, count = numbers[0], int(numbers[1])
        _, poles, matrices, numbers = np.split(numbers, np.cumsum([2, count, (count + 1) * SIZE**2]))
        factors = np.c_[np.ones(len(s)), 1 / (s[:, None] - poles)] * np.exp(-s * delay)[:, None]
        parts.append(np.einsum("fk,kji->fij", factors, matrices.reshape(-1, SIZE, SIZE)))
    return [parts[0], sum(parts[1:])]


def line_fit() -> Comparison:
    install("pyvectorfit==0.1.0")
    import numpy as np
    import pyvectorfit as vf

    seconds, answer = earthline("line-fit")
    (length,), constants, numbers = np.split(np.array(answer), [1, 1 + 4 * POINTS * SIZE**2])
    z, y = constants.view(complex).reshape(POINTS, 2, SIZE, SIZE).swapaxes(0, 1)
    f = np.geomspace(1, 1e6, POINTS)
    yc, h, _ = vf.line_functions(z, y, length)

    def error(values: Any, exact: Any) -> float:
        return float(vf.relative_error(values, exact).max())

    ours = [error(*pair) for pair in zip(functions(numbers, 2j * np.pi * f), (yc, h), strict=True)]
    agree("line-fit (earthline against the exact Yc and H)", max(ours), 2e-3)

    def is_close(poles: int) -> bool:
        return error(vf.fit(f[::6], yc[::6], poles=poles, symmetric=True).model.response(f), yc) <= ours[0]

    yc_poles = next(filter(is_close, range(6, 40)))
    # From the cheapest: the search for delays costs most, then the samples, and then the poles.
    for delays, stride, poles in product(("phase", "search"), (6, 3, 1), (8, 12, 16, 20, 26)):
        samples = f[::stride], z[::stride], y[::stride]
        fit = partial(vf.fit_line, *samples, length, yc_poles=yc_poles, h_poles=poles, delays=delays)
        theirs = error(fit().model.h.response(f), h)
        if theirs <= ours[1]:
            settings = f"delays by {delays}, {len(samples[0])} samples, {yc_poles} poles in Yc and {poles} a delay"
            print(f"line-fit: H within {ours[1]:.2g}, and the peer's {theirs:.2g} with {settings}", file=sys.stderr)
            return Comparison(seconds, "pyvectorfit", best(fit, 3))
    sys.exit("line-fit: no setting of the peer is as close as earthline")


CASES: dict[str, Callable[[], Comparison]] = {"line-fit": line_fit}
