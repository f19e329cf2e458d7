"""A route has its true length in any format and coordinate system, and results along it reach a GIS."""

import json
import zipfile

import numpy as np
import pyogrio
import pyproj
import pytest
import shapely

import earthline as el
from earthline.io import read_alignment, write_geojson

POINTS = np.array([[-1.2, 52.5], [-1.14, 52.501], [-1.1, 52.515], [-1.04, 52.517]])
LENGTH = pyproj.Geod(ellps="WGS84").line_length(*POINTS.T)


def projected(crs, points=POINTS):
    return np.column_stack(pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(*points.T))


def saved(path, pieces, crs="EPSG:4326"):
    shapes = shapely.to_wkb([shapely.LineString(projected(crs or 4326, np.array(piece))) for piece in pieces])
    names = np.array([f"part {k}" for k in range(len(pieces))], object)
    pyogrio.raw.write(
        path, shapes, [names], ["Name"], geometry_type="LineString", crs=crs, driver={".kml": "KML"}.get(path.suffix)
    )
    return path


def assert_is_the_route(route, within=0.02):
    assert route.length == pytest.approx(LENGTH, abs=within)
    assert np.ravel(route.geographic_at(0)) == pytest.approx([52.5, -1.2], abs=1e-6)


@pytest.mark.parametrize(
    ("name", "crs"),
    [
        ("a.geojson", "EPSG:4326"),
        ("a.geojson", "EPSG:3857"),
        ("a.kml", "EPSG:4326"),
        ("a.shp", "EPSG:27700"),
        ("a.gpkg", "EPSG:32630"),
        ("a.gpkg", "EPSG:3035"),
    ],
)
def test_pieces_in_any_order_and_direction_are_joined(tmp_path, name, crs):
    assert_is_the_route(read_alignment(saved(tmp_path / name, [POINTS[2:], POINTS[2:0:-1], POINTS[:2]], crs)))


def test_a_kmz_is_read_through_its_folders_and_past_its_points(tmp_path):
    def line(points):
        return f"<LineString><coordinates>{' '.join(f'{x},{y},35' for x, y in points)}</coordinates></LineString>"

    pin = "<Point><coordinates>0,0</coordinates></Point>"
    marks = [f"<MultiGeometry>{pin}{line(POINTS[:2])}</MultiGeometry>", pin, line(POINTS[1:])]
    folders = "".join(f"<Folder><name>same</name><Placemark>{mark}</Placemark></Folder>" for mark in marks)
    with zipfile.ZipFile(tmp_path / "a.KMZ", "w") as archive:
        archive.writestr("doc.kml", f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>')
    assert_is_the_route(read_alignment(tmp_path / "a.KMZ"))


@pytest.mark.filterwarnings("ignore:'crs' was not provided")
@pytest.mark.parametrize(
    ("name", "pieces", "crs", "cause"),
    [
        (
            "a.gpkg",
            [POINTS[:2], POINTS[2:]],
            "EPSG:4326",
            r"gap of 31\d\d.\d m between latitude 52.501000.*part 0.*part 1",
        ),
        ("a.gpkg", [POINTS[:2], POINTS[1:3], POINTS[1::2]], "EPSG:4326", "branches at latitude 52.501000"),
        ("a.shp", [POINTS], None, r"no coordinate system.*\.prj"),
        ("a.geojson", [POINTS * 1e4], None, "no place on earth"),
    ],
)
def test_a_doubtful_map_is_refused_with_its_cause(tmp_path, name, pieces, crs, cause):
    with pytest.raises(el.InvalidInputError, match=cause):
        read_alignment(saved(tmp_path / name, pieces, crs))


def test_a_name_picks_one_line_and_routes_share_an_origin(tmp_path):
    path = saved(tmp_path / "a.gpkg", [POINTS + 0.5, POINTS])
    first = read_alignment(path, name="part 0")
    second = read_alignment(path, name="part 1", origin=first)
    assert_is_the_route(second)
    assert second.origin == first.origin


def table(heading, points, form="{},{}"):
    return "\n".join([heading, *(form.format(*point) for point in points)])


@pytest.mark.parametrize(
    "text",
    [
        table("Lat,Lon", POINTS[:, ::-1]),
        table("Route 7\nlongitude (°);latitude (°)", POINTS, "{};{}").replace(".", ","),
        table("# EPSG:27700\nEasting,Northing", projected(27700)),
        table("Coordinate system: WGS 84 / UTM zone 30N\nE,N", projected(32630)),
        table("Y (km),X (km),epsg", projected(32630)[:, ::-1] / 1e3, "{},{},32630"),
        "lat;lon\n52°30'N;1°12'W\n52°30'3.6\"N;1°8'24\"W\nN 52° 30,9';W 1° 6'\n52.517 N;1.04 W",
    ],
)
def test_a_table_gives_the_same_route(tmp_path, text):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    assert_is_the_route(read_alignment(tmp_path / "a.csv"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x,y\n0,0\n3,4", "has no unit"),
        ("EPSG:31467\nx,y\n5500000,3500000\n5500100,3500000", "X runs north"),
        ("Web Mercator\nx (m),y (m)\n0,0\n3,4", "pass crs="),
        ("lat,lon\n135,35\n135.1,35", "swapped"),
        ("lat,lon\n52,1\n52,1", "two"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(tmp_path, text, cause):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(el.InvalidInputError, match=cause):
        read_alignment(tmp_path / "a.csv")


def test_a_site_grid_needs_only_its_unit(tmp_path):
    (tmp_path / "a.csv").write_text("x (ft),y (ft)\n0,0\n300,400")
    assert read_alignment(tmp_path / "a.csv").length == pytest.approx(152.4)


def test_results_keep_the_corners_of_their_route(tmp_path):
    route, path = el.Alignment.geographic(POINTS[:, 1], POINTS[:, 0], 52.5, -1.2), tmp_path / "out.geojson"
    write_geojson(path, route, [route.end, 0, 5e3], volts=[3j, 1, 2], note='a "b"', gap=[1, np.nan, 2])
    first, second, _ = (feature["properties"] for feature in json.loads(path.read_text())["features"])
    assert first == {"distance": route.end, "volts": 3, "volts_angle": 90, "note": 'a "b"', "gap": 1}
    assert second["gap"] is None
    assert_is_the_route(read_alignment(path))
