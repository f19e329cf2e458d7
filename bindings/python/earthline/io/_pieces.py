"""Joins the pieces of a route where their ends meet."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .._errors import InvalidInputError
from .._extras import optional

Points = NDArray[np.float64]


@dataclass(frozen=True)
class Piece:
    name: str
    points: Points  # A row of longitude and latitude for each, in degrees.


def in_space(points: Points) -> Points:
    """On a sphere, in m. That is near enough to tell whether two ends meet."""
    longitude, latitude = np.radians(points).T
    across = np.cos(latitude)
    return 6.371e6 * np.column_stack([across * np.cos(longitude), across * np.sin(longitude), np.sin(latitude)])


def length_of(piece: Piece) -> float:
    return float(np.linalg.norm(np.diff(in_space(piece.points), axis=0), axis=1).sum())


def partners(ends: Points, tolerance: float, place: Callable[[int], str]) -> dict[int, int]:
    """The end that each end meets. Piece k has the ends 2k and 2k + 1."""
    shapely = optional("shapely", "gis")
    # The tree is flat, so it gets the two axes along which the ends spread most.
    flat = shapely.points(ends[:, np.argsort(np.ptp(ends, axis=0))[1:]])
    found: dict[int, int] = {}
    tree = shapely.STRtree(flat)
    # One end at a time, because many ends at one place would make pairs by their square.
    near = ((end, int(other)) for end, point in enumerate(flat) for other in tree.query(point, "dwithin", tolerance))
    for end, other in near:
        meets = end // 2 != other // 2 and np.linalg.norm(ends[end] - ends[other]) <= tolerance
        if meets and found.setdefault(end, other) != other:
            raise InvalidInputError(f"the route branches at {place(end)}; pass name= or layer= to pick one line")
    return found


def joined(pieces: list[Piece], tolerance: float) -> Points:
    """One line, which runs the way that most of its length was drawn."""
    pieces = [piece for piece in pieces if length_of(piece) > tolerance] or [max(pieces, key=length_of)]
    if len(pieces) == 1:
        return pieces[0].points
    corners = np.array([piece.points[k] for piece in pieces for k in (0, -1)])
    ends = in_space(corners)

    def place(end: int) -> str:
        longitude, latitude = corners[end]
        side = "end" if end % 2 else "start"
        return f"latitude {latitude:.6f}, longitude {longitude:.6f} (the {side} of {pieces[end // 2].name})"

    meets = partners(ends, tolerance, place)
    loose = [end for end in range(len(ends)) if end not in meets]
    entries = [loose[0] if loose else 0]
    while (following := meets.get(entries[-1] ^ 1, entries[0])) != entries[0]:
        entries.append(following)
    if len(entries) < len(pieces):
        reached = {entry // 2 for entry in entries}
        others = [end for end in loose if end // 2 not in reached] or [e for e in meets if e // 2 not in reached]
        pairs = [(end, other) for end in (entries[0], entries[-1] ^ 1) for other in others]
        gap, end, other = min((float(np.linalg.norm(ends[a] - ends[b])), a, b) for a, b in pairs)
        advice = "close it, raise tolerance=, or pass name= or layer= to pick one line"
        raise InvalidInputError(f"there is a gap of {gap:.1f} m between {place(end)} and {place(other)}; {advice}")
    parts = [pieces[entry // 2].points[:: -1 if entry % 2 else 1] for entry in entries]
    line = np.concatenate([parts[0], *(part[1:] for part in parts[1:])])
    forwards = sum(length_of(pieces[entry // 2]) * (-1 if entry % 2 else 1) for entry in entries)
    return line if forwards >= 0 else line[::-1]
