"""Times the Python package's cheapest calls. The C call is included, so each time bounds what the binding adds."""

import timeit
from collections.abc import Callable

import numpy as np

import earthline as el

impedance, step, times = el.Impedance.fixed(1, 2), el.Signal.step(1), np.array([1.0, 2.0])
limit, line = el.Limit.published("ccitt_normal"), el.CrossSection.lossless("a", 1e-6, 1e-11)
constants, end, earth = el.LineConstants(line, 50), el.Terminal("conductor", "a", 0), el.Terminal("earth")
nothing = times[:0]
CALLS: dict[str, Callable[[], object]] = {
    "a number in and out": lambda: impedance.at(50),
    "an array in and out": lambda: step.values(times),
    "a list in, an array out": lambda: step.values([1.0, 2.0]),
    "a matrix out": lambda: constants.series_impedance,
    "a record out": lambda: limit.margin(40),
    "two records in, an object out": lambda: el.Element.impedance(end, earth, 10),
    "a long call with no work, two arrays out": lambda: line.sweep(nothing),
}
for name, call in CALLS.items():
    print(f"{min(timeit.repeat(call, number=1000, repeat=50)) * 1e3:5.2f} us  {name}")
