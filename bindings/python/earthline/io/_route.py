"""Reads a route as an alignment, and writes results along one as GeoJSON."""

import json
import math
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._along import stretches
from .._columns import columns_of
from .._errors import Error, InvalidInputError
from .._generated import Alignment
from ._coordinates import MAP_FILES, map_pieces, table_points
from ._pieces import joined


def read_alignment(
    path: str | os.PathLike[str],
    *,
    origin: Alignment | tuple[float, float] | None = None,
    crs: Any = None,
    layer: str | None = None,
    name: str | None = None,
    tolerance: float = 1.0,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    length_unit: str | None = None,
) -> Alignment:
    """Reads a route from GeoJSON, KML, KMZ, a Shapefile, a GeoPackage, or a text or Excel table of coordinates.

    All routes of one study need one `origin`: a latitude and a longitude, or a route that was read before. Without it
    the origin is the route's middle point. `crs`, such as "EPSG:27700", stands in for the file's coordinate system.

    The lines of a map file, or those of one `layer` or one `name`, are joined where their ends lie within `tolerance`
    m. The other options are for tables, as in `read_sounding`.
    """
    path = Path(path)
    path.stat()
    if not 0 <= tolerance < math.inf:
        raise InvalidInputError(f"tolerance is {tolerance}; it must be at least 0 m")
    is_map = path.suffix.lower() in MAP_FILES
    unused = (sheet, columns, decimal, length_unit) if is_map else (layer, name)
    if any(option is not None for option in unused):
        raise InvalidInputError(f"{path}: layer and name are for map files, and the options after them for tables")
    try:
        if is_map:
            # GDAL would take a relative name such as "GPKG:x" for a command.
            points, in_degrees = joined(map_pieces(path.resolve(), crs, layer, name), tolerance), True
        else:
            points, in_degrees = table_points(path, crs, sheet, columns, decimal, length_unit)
        if not in_degrees and origin is None:
            return Alignment(*points.T)
        if not in_degrees:
            raise InvalidInputError("it names no coordinate system, so it cannot share an origin; pass crs=")
        longitudes, latitudes = np.where(points[:, 0] > 180, points[:, 0] - 360, points[:, 0]), points[:, 1]
        middle = (latitudes[len(points) // 2], longitudes[len(points) // 2])
        latitude, longitude = origin.origin if isinstance(origin, Alignment) else middle if origin is None else origin
        return Alignment.geographic(latitudes, longitudes, latitude, longitude)
    except Error as fault:
        raise type(fault)(fault if str(fault).startswith(str(path)) else f"{path}: {fault}") from None


def write_geojson(path: str | os.PathLike[str], alignment: Alignment, distances: ArrayLike, **values: Any) -> None:
    """Writes readings at distances in m along a geographic route, for a GIS to colour.

    Each distance is a line that reaches halfway to its neighbours, with `distance` and the named values as its
    properties. A phasor gives its magnitude, and its angle in degrees under its name with `_angle`.
    """
    properties = columns_of(None, {"distance": distances, **values})
    lines = stretches(alignment, distances, alignment.geographic_at)
    rows = zip(*(np.broadcast_to(column, len(lines)).tolist() for column in properties.values()), strict=True)
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "LineString", "coordinates": line[:, ::-1].round(8).tolist()},
            # JSON has no NaN and no infinity.
            "properties": {
                key: None if isinstance(value, float) and not math.isfinite(value) else value
                for key, value in zip(properties, row, strict=True)
            },
        }
        for line, row in zip(lines, rows, strict=True)
    ]
    Path(path).write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
