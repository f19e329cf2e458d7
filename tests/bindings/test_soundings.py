"""A sounding sheet as people save it gives the same readings as a clean one, or an error that names the cause."""

import datetime
import math

import openpyxl
import pytest

import earthline as el
from earthline.io import read_sounding

FOOT = 0.3048


@pytest.fixture
def read(tmp_path):
    def from_text(text, encoding="utf-8", **options):
        (tmp_path / "sheet.csv").write_bytes(text.encode(encoding))
        return read_sounding(tmp_path / "sheet.csv", **options)

    return from_text


@pytest.mark.parametrize(
    "text",
    [
        "a (m),rho_a (ohm m)\n1.5,1214\n3,256.5\n",
        "\ufeffSite 4, north field\r\n\r\nNo.;SPACING [M];Apparent Resistivity [Ohm-m]\r\n1;1,5;1.214\r\n;;\r\n2;3;256,5\r\n",
        "sep=;\nρa (Ω·m);a (m);Notes\n1 214;1,5;wet\n256,5;3;\nMean;;\n",
        'spacing_m,apparent_resistivity_ohm_m\n1.5,"1,214"\n# moved\n3,256.5\nAverage,735\n',
        "Spacing\tResistivity\ncm\tohm.cm\n150\t121400\n300\t25650\n",
        "a (m)   rho (ohm m)\n  1.5    1214E0\n  3e+00   2.565e2\n",
        "a (m),rho (ohm m)\nm,ohm m\n1.5,1214\n3,256.5\n",
        "a,rho\n1.5 m,1214 ohm m\n3 m,256.5 ohm m\n",
        f"Probe spacing (ft),Resistivity (ohm-ft)\n{1.5 / FOOT},{1214 / FOOT}\n{3 / FOOT},{256.5 / FOOT}\n",
        f"a in m,R / ohm\n1.5,{1214 / 3 / math.pi}\n3,{256.5 / 6 / math.pi}\n",
        f"a (m),V (mV),I (A)\n1.5,{1214 / 3 / math.pi},0.001\n3,{256.5 / 6 / math.pi},0.001\n",
        "a (m),a (ft),R (ohm),rho (ohm m)\n1.5,4.9,129,1214\n3,9.8,13.6,256.5\n",
    ],
)
def test_each_spelling_gives_the_same_readings(read, text):
    sheet = read(text)
    assert sheet.apparent_resistivity == pytest.approx([1214, 256.5]) and sheet.spacing == pytest.approx([1.5, 3])


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "cp1252"])
def test_windows_encodings_are_read(read, encoding):
    assert read("Gelände\na (m)\trho (Ohm·m)\n1\t20\n", encoding).apparent_resistivity == [20]


@pytest.mark.parametrize(("heading", "value"), [("MN (m)", 2), ("mn/2 (m)", 1), ("MN_2_m", 1)])
def test_a_schlumberger_resistance_takes_its_geometric_factor(read, heading, value):
    sheet = read(f"AB/2 (m),{heading},Resistance (mΩ)\n10,{value},500\n")
    assert sheet.apparent_resistivity == pytest.approx([math.pi * (100 - 1) / 2 * 0.5])


def test_probe_depth_enters_the_factor(read):
    factor = 4 * math.pi / (1 + 2 / math.sqrt(1 + 4 * 0.09) - 1 / math.sqrt(1 + 0.09))
    text = f"a (m),Probe depth (cm),R (ohm),rho (ohm m)\n1,30,10,{20 * math.pi}\n"
    assert read(text).apparent_resistivity == pytest.approx([10 * factor])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,rho (ohm m)\n1,20\n", '"a" has no unit.*length_unit'),
        ("a (m),rho\n1,20\n", '"rho" has no unit'),
        ("a (m),rho (ohm/m)\n1,20\n", "unit of .* is not known"),
        ("a (m),R (MOhm)\n1,20\n", "unit of .* is not known"),
        ("a (m);rho (ohm m)\n1;1,214\n", "line 2: in 1,214 the mark may be"),
        ("a (m);rho (ohm m)\n1;1.214\n", "line 2: in 1.214 the mark may be"),
        ("a (m),rho (ohm m)\n1,5,20\n", "line 2: it has 3 cells under 2 headings"),
        ("a (m),rho (ohm m)\n1,20\n2,\n", "line 3: .* is empty"),
        ("a (m),rho (ohm m)\n1,20\n8O,30\n", 'line 3: "8O" .* is not a number'),
        ("a (m),rho (ohm m)\n1,20\n2,n/a\n", "line 3: .* is not a number"),
        ("a (m),rho (ohm m)\n#DIV/0!,20\n2,30\n", "line 2: .* is not a number"),
        ("a (m),rho (ohm m)\n1,20\nTotal,20\n2,30\n", "line 3: more readings"),
        ("a (m),rho (ohm m)\nft,ohm m\n1,20\n", "over ft"),
        ("a (m),rho (ohm m)\n1 ft,20\n", "not in the unit"),
        ("a (m),rho (ohm m)\n1,-20\n", "line 2: .* not above 0"),
        ("a (m),rho (ohm m)\n1,20\na (m),rho (ohm m)\n1,30\n", "line 3: .* second table"),
        ("a (m),rho (ohm m),rho (ohm m)\n1,20,30\n", "both give"),
        ("a (m),R (ohm),rho (ohm m)\n10,1,19.2\n", "the resistance gives 62.83"),
        ("AB/2 (m),rho (ohm m)\n1,20\n", "no MN"),
        ("AB/2 (m),MN/2 (m),rho (ohm m)\n1,1,20\n", "not below"),
        ("Schlumberger\nspacing (m),rho (ohm m)\n1,20\n", "title says schlumberger"),
        ("a (m),n,rho (ohm m)\n1,1,20\n1,2,30\n", "another array"),
        ("a (m),rho (ohm m)\n", "no numbers"),
        ("1,20\n", "no row of known headings"),
        ("", "no row of known headings"),
    ],
)
def test_a_doubtful_sheet_is_refused_with_its_cause(read, text, cause):
    with pytest.raises(el.InvalidInputError, match=cause):
        read(text)


def test_options_settle_what_the_file_leaves_open(read):
    options = {"length_unit": "ft", "decimal": ",", "columns": {"apparent_resistivity": "West (ohm m)"}}
    sheet = read("a;East (ohm m);West (ohm m)\n10;5;1,214\n", **options)
    assert (sheet.spacing, sheet.apparent_resistivity) == pytest.approx((3.048, 1.214))


def test_a_workbook_is_searched_for_its_table(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "site.xlsx"
    book.active.append(["Cover page"])
    readings = book.create_sheet("North")
    for row in ["Wenner"], [], [None, "a (m)", "rho (ohm m)"], [None, 1.125, 214], [], [None, 3, "256,5"]:
        readings.append(row)
    book.save(path)
    assert read_sounding(path).apparent_resistivity.tolist() == [214, 256.5]
    book.copy_worksheet(readings)["B4"] = datetime.date(2020, 5, 1)
    book.save(path)
    assert read_sounding(path, sheet="North").spacing.tolist() == [1.125, 3]
    for options, cause in ({}, "pass sheet="), ({"sheet": "North Copy"}, "row 4: .*2020.* is not a number"):
        with pytest.raises(el.InvalidInputError, match=cause):
            read_sounding(path, **options)
