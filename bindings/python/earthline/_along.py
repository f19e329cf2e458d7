"""Divides a route among readings along it, for a map and for a GIS."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InvalidInputError
from ._generated import Alignment


def stretches(alignment: Alignment, distances: ArrayLike, locate: Callable[[Any], Any]) -> list[NDArray[np.float64]]:
    """For each distance, the points of the route from halfway to the one before to halfway to the one after."""
    places = np.asarray(distances, float)
    if places.ndim != 1 or places.size < 2 or np.unique(places).size < places.size:
        raise InvalidInputError("distances must be a list of at least two, all different")
    rising = np.sort(places)
    edges = np.concatenate([rising[:1], (rising[:-1] + rising[1:]) / 2, rising[-1:]])
    corners = alignment.vertices
    chainages = np.union1d(edges, corners[(corners > edges[0]) & (corners < edges[-1])])
    points, cuts = np.column_stack(locate(chainages)), np.searchsorted(chainages, edges)
    return [points[cuts[rank] : cuts[rank + 1] + 1] for rank in np.searchsorted(rising, places)]
