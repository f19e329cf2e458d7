"""Tables, plots, warnings and the tutorial show the library's own numbers."""

import json
import re
import sys
import warnings

import numpy as np
import pytest
from conftest import PROJECT, succeed

import earthline as el

COPPER = el.Conductor.solid(0.005, 1.724e-8, 1)


def test_a_table_spreads_phasors_and_records():
    table = el.tables.table(distance=[0, 1], volts=[3j, -2], case="a")
    assert table.to_dict("list") == {"distance": [0, 1], "volts": [3, 2], "volts_angle": [90, 180], "case": ["a", "a"]}
    assert el.tables.table(el.Limit("own", "voltage", 50).margin(40)).headroom.tolist() == [10]
    span = el.Span.from_modes((500, 3e8, 300, 3e8), 300, ("open",), ("solid",))
    sweep = span.sweep([1e5, 2.5e5])
    table = el.tables.table(sweep, frequency=[1e5, 2.5e5])
    assert table.attenuation[1] == pytest.approx(20 * np.log10(np.exp(np.arctanh(0.25))))
    assert table.image_impedance_1[0] == abs(sweep[0].image_impedance[1])
    with pytest.raises(el.InvalidInputError, match="differ in length"):
        el.tables.table(a=[1], b=[1, 2])


def test_a_matrix_has_its_conductors_names():
    line = el.CrossSection(el.Earth(100), conductor=[("a", COPPER, 0, 9), ("b", COPPER, 4, 9)])
    table = el.tables.matrix(line, el.LineConstants(line, 50).series_impedance)
    assert table.loc["a", "b"] == pytest.approx(el.Earth(100).mutual_impedance(50, 9, 9, 4), rel=1e-6)


def test_a_sounding_is_shown_with_its_fit(tmp_path):
    (tmp_path / "a.csv").write_text("a (m),rho (ohm m)\n4,113.07\n2,102.26\n6,129.77\n8,147.52\n10,163.95")
    sheet = el.io.read_sounding(tmp_path / "a.csv")
    fit = sheet.fit(layers=2)
    layers = el.tables.layers(fit)
    assert [*layers.resistivity, *layers.thickness] == pytest.approx([100, 300, 5, np.inf], rel=0.01)
    assert el.tables.readings(fit, sheet.spacing).measured[0] == 113.07
    assert el.plot.sounding(sheet, fit).lines[1].get_ydata()[:2] == pytest.approx([102.26, 113.07], rel=1e-3)


def test_touch_contours_lie_where_their_voltage_is():
    grid = el.Grid(el.Earth(100), conductor=("bar", COPPER, 0, 0, -0.5, 10, 0, -0.5), feed=(0, 0, -0.5), accuracy=0.05)
    solution = grid.equipotential(10)
    axes = el.plot.touch_voltage(solution, "bar", np.linspace(-5, 15, 41), np.linspace(-4, 4, 33), 80)
    for x, y in axes.collections[1].get_paths()[0].vertices[::9]:
        assert solution.touch_voltage("bar", x, y) == pytest.approx(80, rel=0.02)


def test_a_waveform_is_shown_in_a_fitting_unit():
    end, earth = el.Terminal("conductor", "a", 0), el.Terminal("earth")
    line = el.CrossSection.lossless("a", 1e-6, 1e-10)
    circuit = el.Circuit(section=(line, 0, 1e4), element=el.Element.voltage_source(end, earth, 0, 100, name="in"))
    result = circuit.transient(
        el.Transient(4e-6, 1e-7, drive=("in", el.Signal.ramp(2, 1e-6)), read_voltage=(end, earth))
    )
    axes = el.plot.waveform(result, ["_cost $1$"])
    assert axes.lines[0].get_xydata()[-1] == pytest.approx([4, 1], rel=0.01) and "µs" in axes.get_xlabel()
    assert axes.get_legend().get_texts()[0].get_text() == r"_cost \$1\$"
    assert el.tables.waveforms(result, ["start"]).start.iloc[-1] == pytest.approx(1, rel=0.01)


def test_a_map_colours_each_stretch_by_its_reading():
    route = el.Alignment([0, 3e3, 3e3], [0, 0, 1e3])
    coloured = el.plot.route_map(route, [0, 4e3], [1, -2j]).collections[0]
    assert coloured.get_array().tolist() == [1, 2]
    assert coloured.get_segments()[1] == pytest.approx(np.array([[2, 0], [3, 0], [3, 1]]))
    with pytest.raises(el.InvalidInputError, match="origins"):
        el.plot.route_map(route, [0, 1], [1, 2], beside=[el.Alignment.geographic([50, 50.1], [0, 0], 50, 0)])


def test_a_caveat_is_a_warning_at_the_users_line():
    """A short exposure far from a straight source is not that of endless wires."""
    earth = el.Earth(1000)
    track = el.Track("main", 0, el.Rail.preset("50_kg"), 1.5, 0.5e-3, wire=("contact", COPPER, 0, 5.7))
    with pytest.warns(el.CaveatWarning, match="skin depth"):
        railway = el.Railway(earth, 50, 0, 1e3, track=track, substation=("feed", 0, 25e3, 1))
    wire = el.CrossSection(earth, conductor=("wire", COPPER, 0, 6))
    study = el.Study.beside_railway(
        railway, victim=el.Victim(el.Route([0, 1e3], [500, 500]), wire, earth=("wire", 0, 1))
    )
    case = el.Case(el.Snapshot(train=el.Train.current("train", "main", 1e3, 100)))
    with pytest.warns(el.CaveatWarning) as caught:
        induced = study.solve(case)
    assert [warning.message.args[0] for warning in caught] == induced.caveats and caught[0].filename == __file__
    assert any("wire" in caveat.object for caveat in induced.caveats)
    with warnings.catch_warnings(action="ignore", category=el.CaveatWarning):
        assert study.solve(case).caveats == induced.caveats


def test_a_sweep_of_bare_arrays_warns_through_its_companion():
    line = el.CrossSection(el.Earth(1e4), conductor=("wire", COPPER, 0, 10))
    with warnings.catch_warnings(action="error"):
        line.sweep([50, 500])
    with pytest.warns(el.CaveatWarning, match="permittivity") as caught:
        line.sweep([50, 1e5])
    assert [warning.message.args[0] for warning in caught] == line.caveats([1e5]) and caught[0].filename == __file__


def test_an_iterator_of_cases_serves_a_search_and_its_companion():
    earth = el.Earth(100)
    track = el.Track("main", 0, el.Rail.preset("50_kg"), 1.5, 0.5e-3, wire=("contact", COPPER, 0, 5.7))
    railway = el.Railway(earth, 50, 0, 1e4, track=track, substation=("feed", 0, 25e3, 1))
    wire = el.CrossSection(earth, conductor=("wire", COPPER, 0, 6))
    victim = el.Victim(el.Route([1e3, 9e3], [50, 50]), wire, earth=("wire", 0, 1))
    search = el.Study.beside_railway(railway, victim=victim).least_separation
    judged = el.Measure.voltage("wire"), el.Limit.published("ccitt_normal")
    cases = [el.Case(el.Snapshot(train=el.Train.current("train", "main", 1e4, 300)))]
    assert search(*judged, iter(cases), 10, 5e3) == search(*judged, cases, 10, 5e3)


def test_the_tutorial_prints_what_its_page_says(tmp_path):
    verdict = succeed(sys.executable, PROJECT / "examples/python/tutorial.py", tmp_path).splitlines()[-1]
    assert verdict in (PROJECT / "docs/tutorial.md").read_text(encoding="utf-8")
    features = json.loads((tmp_path / "pipeline.geojson").read_text())["features"]
    highest = max(feature["properties"]["touch_voltage"] for feature in features)
    assert highest == pytest.approx(float(re.search(r"[\d.]+", verdict)[0]), rel=0.02)
    assert sorted(path.name for path in tmp_path.glob("*.png")) == ["map.png", "profile.png", "sounding.png"]
