"""Damaged and outsized files give finite values or one of our errors. EARTHLINE_FUZZ_SCALE=100 tries 100 times as many."""

import io
import json
import os
import random
import re
import warnings
import zipfile

import numpy as np
import openpyxl
import pytest
from test_networks import LINE_DATA
from test_routes import POINTS, saved

import earthline as el
from earthline.io import read_alignment, read_opendss, read_sounding

SCALE = int(os.environ.get("EARTHLINE_FUZZ_SCALE", "1"))
SOUNDINGS = [
    "a (m),rho_a (ohm m)\n1.5,1214\n3,256.5\n",
    "Site 4\r\n\r\nNo.;SPACING [M];R (ohm);rho (ohm m);probe depth (cm)\r\n1;1,5;129;1.214;5\r\n2;3;13,6;256,5;5\r\nMean;;\r\n",
    "AB/2\tMN\tV\tI\nkm\tft\tmV\tA\n1.5\t1\t12\t0.1\n3\t1\t4\t0.2\n",
    "a   rho\n 1.5m 1214ohm-m\n 3e+00m 2.565e2ohm-m\n",
]
ROUTES = [
    "Lat,Lon\n52.5,-1.2\n52.501,-1.14\n",
    "lat;lon\n52°30'N;1°12'W\nN 52° 30,9';W 1° 6'\n52.517 N;1.04 W",
    "Coordinate system: WGS 84 / UTM zone 30N\nE,N\n622190,5818170\n626260,5818380\n",
    "Y (km),X (km),epsg\n5818.17,622.19,32630\n5818.38,626.26,32630\n",
    "x (ft)|y (ft)\n0|0\n100|30\n",
]
NUMBERS = ["0", "-1", "1e308", "-1e308", "1e-320", "1e999", "nan", "inf", "1,234", "1.2.3", "90", "180", "2147483648"]
# The EPSG codes of a geocentric system and a vertical one.
NUMBERS += ["4978", "5703"]
WORDS = [*NUMBERS, *",;\t| \n\r\"'()[]{}<>/#=-+.\0\x1a°²½٣\ufeff", "9" * 400, "#N/A", "total", "EPSG:", "null", "[]"]
WORD = r"[-+\d.]+|[^\W\d]+|."


def mutated(text, chance):
    words = re.findall(WORD, text, re.DOTALL)
    for _ in range(chance.choice([1, 1, 2, 3, 6])):
        numbers = [k for k, word in enumerate(words) if word[-1:].isdigit()]
        place, start = chance.randrange(len(words)), chance.randrange(len(words))
        match chance.randrange(5):
            case 0 | 1 if numbers:
                words[chance.choice(numbers)] = chance.choice(NUMBERS)
            case 2:
                words[place] = chance.choice(["", *WORDS])
            case 3:
                words.insert(place, chance.choice(WORDS))
            case _:
                words[place:place] = words[start : start + chance.randrange(12)]
    return "".join(words)


def scratched(data, chance):
    data = bytearray(data[: chance.choice([len(data)] * 4 + [chance.randrange(1, len(data))])])
    for _ in range(chance.randrange(4)):
        data[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(data)


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return data.getvalue()


def workbook():
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in ["a (m)", "rho (ohm m)"], [1.5, 1214], [3, 256.5]:
        book.active.append(row)
    book.save(data)
    with zipfile.ZipFile(data) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist() if "theme" not in name}


def sounding(path):
    sheet = read_sounding(path)
    return [*sheet.apparent_resistivity, *sheet.spacing]


def route(path):
    return [read_alignment(path).length]


def line_data(path):
    return [read_opendss(path).frequency]


def assert_read_or_refused(read, path, count, make):
    """Both outcomes must occur, or the damage is too light or too heavy to show anything."""
    outcomes = set()
    for seed in range(count * SCALE):
        path.write_bytes(data := make(random.Random(seed)))
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                values = np.array(read(path))
            assert np.all(np.isfinite(values) & (values > 0)), values
            outcomes.add("read")
        except (el.InvalidInputError, el.OutOfRangeError, el.TooLargeError):
            outcomes.add("refused")
        except Exception as fault:
            fault.add_note(f"seed {seed}: {data[:400]}")
            raise
    assert len(outcomes) == 2


@pytest.mark.parametrize(("read", "texts"), [(sounding, SOUNDINGS), (route, ROUTES)])
def test_a_damaged_table_is_read_or_refused(tmp_path, read, texts):
    def make(chance):
        encoding = chance.choice(["utf-8"] * 4 + ["utf-16", "cp1252"])
        data = mutated(chance.choice(texts), chance).encode(encoding, "replace")
        return scratched(data, chance) if chance.random() < 0.2 else data

    assert_read_or_refused(read, tmp_path / "a.csv", 200, make)


def test_a_damaged_workbook_is_read_or_refused(tmp_path):
    members = workbook()

    def make(chance):
        name = chance.choice([*members, *["xl/worksheets/sheet1.xml"] * 8])
        damaged = zipped(members | {name: mutated(members[name], chance)})
        old = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(20) + b"\xfe\xff\x09\x00\x06" + bytes(2000)
        return chance.choice([damaged, damaged, damaged, scratched(zipped(members), chance), scratched(old, chance)])

    assert_read_or_refused(sounding, tmp_path / "a.xlsx", 150, make)


@pytest.mark.parametrize(("name", "crs"), [("a.geojson", 32630), ("a.kml", 4326), ("a.shp", 27700), ("a.gpkg", 4326)])
def test_a_damaged_map_is_read_or_refused(tmp_path, name, crs):
    path = saved(tmp_path / name, [POINTS[2:], POINTS[2:0:-1], POINTS[:2]], f"EPSG:{crs}")
    data = path.read_bytes()

    def make(chance):
        return mutated(data.decode(), chance).encode() if data[0] in b"{<" else scratched(data, chance)

    assert_read_or_refused(route, path, 40, make)


def test_opendss_line_data_with_wrong_or_missing_values_are_read_or_refused(tmp_path):
    def make(chance):
        words = re.split(r"(\w+=\S+)", LINE_DATA)
        for place in chance.sample(range(1, len(words), 2), chance.choice([1, 2])):
            value = chance.choice(["0", "-1", "1", "7", "1e308", "1e-320", "none", "CU1/0"])
            words[place] = chance.choice(["", words[place].partition("=")[0] + "=" + value])
        return "".join(words).encode()

    assert_read_or_refused(line_data, tmp_path / "a.dss", 8, make)


@pytest.mark.parametrize("filler", ["(", "a ", "1,", "1 ", "[a", "probe", "mercato", "'", "crs "])
def test_a_very_long_note_costs_no_more_than_its_length(tmp_path, filler):
    """Work that grew with the square of a line would take hours here."""
    notes = "\n".join([filler * (100_000 // len(filler))] * 3)
    (tmp_path / "a.txt").write_text(f"{notes}\na (m)  rho (ohm m)\n1  20\n")
    assert sounding(tmp_path / "a.txt") == [20, 1]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("long.csv", "larger than the limit"),
        ("long.geojson", "larger than the limit"),
        ("packed.xlsx", "unpacks to more"),
        ("packed.kmz", "unpacks to more"),
        ("sparse.xlsx", "cells"),
        ("wide.csv", "cells"),
    ],
)
def test_a_file_past_a_limit_is_refused(tmp_path, name, cause):
    path = tmp_path / name
    if name.startswith("long"):
        with path.open("wb") as file:
            file.truncate(200_000_001)
    elif name.startswith("packed"):
        data = bytearray(zipped({"doc.kml": "x"}))
        size = data.rindex(b"PK\x01\x02") + 24
        data[size : size + 4] = (2**31).to_bytes(4, "little")
        path.write_bytes(data)
    elif name.startswith("sparse"):
        members, sheet = workbook(), "xl/worksheets/sheet1.xml"
        rows = "".join(f'<row r="{k}"><c r="XFD{k}"><v>1</v></c></row>' for k in range(4, 2000))
        path.write_bytes(zipped(members | {sheet: members[sheet].replace("</sheetData>", rows + "</sheetData>")}))
    else:
        path.write_text("x (m);y (m)" + ";" * 100_000 + "\n" + "1;2\n" * 10_000)
    with pytest.raises(el.InvalidInputError, match=cause):
        read_alignment(path)


def test_many_pieces_from_one_point_are_refused_as_a_branch(tmp_path):
    rays = [[[0, 0], [1, k * 1e-4]] for k in range(20_000)]
    (tmp_path / "a.json").write_text(json.dumps({"type": "MultiLineString", "coordinates": rays}))
    with pytest.raises(el.InvalidInputError, match="branches"):
        read_alignment(tmp_path / "a.json")
