"""Reads the points of a route from a map file or a table, as longitudes and latitudes where the file allows it."""

import re
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from .._errors import InvalidInputError
from .._extras import optional
from ._limits import check_size
from ._pieces import Piece, Points
from ._table import Quantity, Table, read_table, text_of
from ._units import DEGREES, LENGTH, bare

MAP_FILES = (".geojson", ".json", ".kml", ".kmz", ".shp", ".zip", ".gpkg")
QUANTITIES = {
    "latitude": Quantity(r"(gps|wgs84)?lat(itude)?(wgs84)?", DEGREES),
    "longitude": Quantity(r"(gps|wgs84)?(lon|long|lng|longitude)(wgs84)?", DEGREES),
    "east": Quantity(r"(utm)?(x?east(ing)?s?x?|e)", LENGTH),
    "north": Quantity(r"(utm)?(y?north(ing)?s?y?|n)", LENGTH),
    "x": Quantity(r"(point)?x(coord(inate)?)?", LENGTH | DEGREES),
    "y": Quantity(r"(point)?y(coord(inate)?)?", LENGTH | DEGREES),
}
PAIRS = (("longitude", "latitude"), ("east", "north"), ("x", "y"))
# Degrees with minutes and seconds, or with a hemisphere.
ANGLE = r"([NSEW]?)\s*(-?)([\d.,]+)\s*(?:[°o:]\s*(?:([\d.,]+)\s*['′’:]?\s*(?:([\d.,]+)\s*[\"″”'′]*)?)?)?\s*([NSEW]?)"


def system(crs: Any) -> Any:
    pyproj = optional("pyproj", "gis")
    try:
        return pyproj.CRS.from_user_input(crs)
    except pyproj.exceptions.CRSError:
        raise InvalidInputError(f"the coordinate system {crs!r} is not known; pass crs= with its EPSG code") from None


def in_degrees(points: Points) -> Points:
    for longitude, latitude in points[~((np.abs(points[:, 0]) <= 360) & (np.abs(points[:, 1]) <= 90))]:
        cause = "the two may be swapped, or in another coordinate system, which crs= can name"
        raise InvalidInputError(f"latitude {latitude:.8g}, longitude {longitude:.8g} is no place on earth; {cause}")
    return points


def to_wgs84(lines: list[Points], crs: Any) -> list[Points]:
    pyproj, source = optional("pyproj", "gis"), system(crs)
    if not (source.is_geographic or source.is_projected):
        raise InvalidInputError(f'the coordinate system "{source.name}" is not tied to the earth; pass crs=')
    try:
        transformer = pyproj.Transformer.from_crs(source, "EPSG:4326", always_xy=True)
    except pyproj.exceptions.ProjError as fault:
        raise InvalidInputError(f'"{source.name}" cannot be converted to WGS 84 ({fault}); pass crs=') from None
    return [in_degrees(np.column_stack(transformer.transform(*line.T))) for line in lines]


def lines_in(shape: Any) -> Iterator[Points]:
    if shape is not None and shape.geom_type in ("LineString", "LinearRing") and not shape.is_empty:
        yield np.array(shape.coords)[:, :2]
    for part in getattr(shape, "geoms", ()):
        yield from lines_in(part)


def map_pieces(path: Path, crs: Any, layer: str | None, name: str | None) -> list[Piece]:
    """All the lines of a map file. Its points and areas are left out."""
    pyogrio, shapely = optional("pyogrio", "gis"), optional("shapely", "gis")
    check_size(path)
    pieces: list[Piece] = []
    names: dict[str, None] = {}
    try:
        layers = [title for title, kind in pyogrio.list_layers(path) if kind is not None]
        if layer is not None and layer not in layers:
            raise InvalidInputError(f'there is no layer "{layer}"; the layers are {layers}')
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Measured")
            read = [pyogrio.raw.read(path, layer=k) for k in layers if layer in (None, k)]
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as fault:
        raise InvalidInputError(f"it cannot be read as a map: {fault}") from None
    for about, _, shapes, fields in read:
        labels = next((field for key, field in zip(about["fields"], fields) if key.lower() == "name"), None)
        with np.errstate(invalid="ignore"):
            found, shapes = [], shapely.from_wkb(shapes, on_invalid="ignore")
        for k, shape in enumerate(shapes):
            label = str(labels[k]) if labels is not None and labels[k] else ""
            if shape is None and name in (None, label):
                warnings.warn(f"{path}: feature {label or k + 1} has no valid geometry, and is left out", stacklevel=3)
            for line in lines_in(shape):
                names[label] = None
                found += [(label, line)] * (name in (None, label))
        if found and not (crs or about["crs"]):
            raise InvalidInputError("it names no coordinate system (a Shapefile has it in its .prj file); pass crs=")
        lines = to_wgs84([line for _, line in found], crs or about["crs"]) if found else []
        for (label, _), line in zip(found, lines, strict=True):
            pieces.append(Piece(f"piece {len(pieces) + 1}" + f', "{label}"' * bool(label), line))
    if not pieces:
        raise InvalidInputError(
            f'no line is called "{name}"; there are {[*names]}' if names else "it has no valid line"
        )
    return pieces


def degrees(table: Table, name: str, hemispheres: str) -> Points:
    """Rewrites a column of angles as plain numbers, and reads it."""
    column = table.columns[name][0]
    for line, row in table.rows:
        if isinstance(row[column.index], str) and (match := re.fullmatch(ANGLE, text_of(row[column.index]))):
            side, parts = match[1] + match[6], [part.replace(",", ".") for part in match.group(3, 4, 5) if part]
            if all(re.fullmatch(r"\d+\.?\d*", part) for part in parts):
                if side not in ("", *hemispheres) or side and match[2] or any(float(p) >= 60 for p in parts[1:]):
                    raise table.error(f'"{match[0]}" is not a {name}', line)
                size = sum(float(part) / 60**k for k, part in enumerate(parts))
                row[column.index] = -size if match[2] or side == hemispheres[1] else size
    return table.values(name, "deg", "crs")


def stated_system(table: Table) -> Any:
    """The coordinate system that a table names by its EPSG code, or in its title by its exact name."""
    cells = (text_of(cell) for _, row in table.rows for cell in row if isinstance(cell, str))
    codes = set(re.findall(r"(?i)\bEPSG[ :=]*(\d+)", "\n".join([table.title, *table.headings, *cells])))
    for index in (k for k, heading in enumerate(table.headings) if heading.lower() in ("epsg", "srid")):
        codes |= {text_of(row[index]).upper().removeprefix("EPSG:") for _, row in table.rows} - {""}
    if len(codes) > 1:
        raise table.error(f"it names the coordinate systems {sorted(codes)}; pass crs=")
    if codes:
        return system(f"EPSG:{codes.pop()}")
    named = re.search(
        r"(?im)\b(?:crs|srs|coordinate system|projection|datum)\b[ :=]+(.*\w)|^(.*mercator.*)", table.title
    )
    if not named or bare(name := (named[1] or named[2]).strip("# ")).lower() in ("wgs84", "local"):
        return None
    # PROJ takes the nearest name that it knows, which may be another system's.
    if bare((found := system(name)).name).lower() != bare(name).lower():
        raise table.error(f'the coordinate system "{name}" is not known by that name; pass crs=')
    return found


def table_points(
    path: Path, crs: Any, sheet: str | None, columns: Mapping[str, str] | None, decimal: str | None, unit: str | None
) -> tuple[Points, bool]:
    """The points in the order of the rows, and whether they are degrees. If not, they are east and north in m."""

    def lacks(found: set[str]) -> str | None:
        is_whole = any(found >= set(pair) for pair in PAIRS)
        return None if is_whole else "there is no latitude and longitude, east and north, or x and y"

    table = read_table(path, QUANTITIES, lacks, sheet, columns)
    pairs = [pair for pair in PAIRS if set(pair) <= set(table.columns)]
    first, second = next((pair for pair in pairs if set(pair) & set(columns or {})), pairs[0])
    table.keep_data([first, second], decimal)
    source = system(crs) if crs else stated_system(table)
    if first == "longitude" or first == "x" and source and source.is_geographic:
        points = in_degrees(np.column_stack([degrees(table, first, "EW"), degrees(table, second, "NS")]))
        return to_wgs84([points], source.geodetic_crs)[0] if source else points, True
    if any(column.unit in DEGREES for name in (first, second) for column in table.columns[name]):
        raise table.error("x and y are in degrees; call them longitude and latitude, or pass crs=")
    if not source:
        return np.column_stack([table.values(name, unit, "length_unit or crs") for name in (first, second)]), False
    axis = source.axis_info[0]
    if not source.is_projected:
        raise table.error(f'east and north are lengths, but "{source.name}" is not a projection')
    if first == "x" and axis.abbrev == "X" and axis.direction in ("north", "south"):
        raise table.error(
            f'in "{source.name}" X runs north, but in a GIS it runs east; call the columns east and north'
        )
    own = next((word for word, size in LENGTH.items() if abs(size / axis.unit_conversion_factor - 1) < 1e-9), None)
    # "ft" in a heading is the system's own foot, whichever that is.
    points = np.column_stack([table.values(name, unit or own, "length_unit") for name in (first, second)])
    is_feet = LENGTH.get(table.columns[first][0].unit or unit or "") == 0.3048 and own == "ftus"
    return to_wgs84([points / (0.3048 if is_feet else axis.unit_conversion_factor)], source)[0], True
