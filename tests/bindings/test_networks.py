"""OpenDSS's line data come in, and our constants load in OpenDSS and in pandapower."""

import math

import numpy as np
import opendssdirect
import pandapower
import pytest

import earthline as el
from earthline.io import opendss_line_code, pandapower_line_type, read_opendss

MILE = 1609.344
# Configurations 601, 606 and 607 of the IEEE 13-node feeder, from a public transcription of its data.
UNITS = "Runits=mi GMRunits=ft radunits=in"
LINE_DATA = f"""
new WireData.ACSR556 Rac=0.1859 GMRac=0.0313 diam=0.927 {UNITS}
new WireData.ACSR4/0 Rac=0.592 GMRac=0.00814 diam=0.563 {UNITS}
new WireData.CU1/0 Rac=0.607 GMRac=0.01113 diam=0.368 {UNITS}
new CNData.AA250 Rac=0.41 GMRac=0.0171 diam=0.567 {UNITS} EpsR=2.3 InsLayer=0.22 DiaIns=1.06 DiaCable=1.29
~ k=13 DiaStrand=0.0641 GmrStrand=0.00208 Rstrand=14.8722
new TSData.AA1/0 Rac=0.97 GMRac=0.0111 diam=0.368 {UNITS} EpsR=2.3 InsLayer=0.22 DiaIns=0.82 DiaCable=1.06
~ DiaShield=0.88 TapeLayer=0.005 TapeLap=20
new LineGeometry.601 nconds=4 nphases=3 reduce=yes
~ cond=1 wire=ACSR556 x=2.5 h=28 units=ft
~ cond=2 wire=ACSR556 x=0 h=336 units=in
~ cond=3 wire=ACSR556 x=7 h=28 units=ft
~ cond=4 wire=ACSR4/0 x=4 h=24 units=ft
new LineGeometry.606 nconds=3 nphases=3 reduce=yes
~ cond=1 cncable=AA250 x=-0.5 h=-4 units=ft
~ cond=2 cncable=AA250 x=0 h=-4 units=ft
~ cond=3 cncable=AA250 x=0.5 h=-4 units=ft
new LineGeometry.607 nconds=2 nphases=1 reduce=yes
~ cond=1 tscable=AA1/0 x=0 h=-4 units=ft
~ cond=2 wire=CU1/0 x=0.25 h=-4 units=ft
"""


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("with space") / "lines.dss"
    path.write_text(LINE_DATA)
    return read_opendss(path)


def solved(commands):
    engine = opendssdirect.NewContext()
    engine.Text.Commands(f"new circuit.test\n{commands}\nsolve")
    return engine


def line_matrices(engine):
    """Per km."""
    lines = engine.Lines
    square = (lines.Phases(),) * 2
    return np.reshape(np.array(lines.RMatrix()) + 1j * np.array(lines.XMatrix()), square), np.reshape(
        lines.CMatrix(), square
    )


@pytest.mark.parametrize("name", ["601", "606", "607"])
def test_a_geometry_has_the_impedance_that_opendss_gives_it(model, name):
    z, _ = model.geometries[name].tower(el.Earth(100), "two_term_carson").matrices("phases", model.frequency)
    line = f"new line.a bus1=sourcebus bus2=far geometry={name} length=1 units=km earthmodel=carson"
    assert z * 1e3 == pytest.approx(line_matrices(solved(LINE_DATA + line))[0], rel=2e-3)


def test_a_tower_has_the_published_constants(model):
    z, y = model.geometries["601"].tower(el.Earth(100), "two_term_carson").matrices("phases", 60)
    assert z[0] * MILE == pytest.approx([0.3465 + 1.0179j, 0.1560 + 0.5017j, 0.1580 + 0.4236j], abs=5e-4)
    assert y[0].imag * MILE * 1e6 == pytest.approx([6.2998, -1.9958, -1.2595], rel=1e-3)


def test_a_cable_has_the_capacitance_of_its_stated_insulation(model):
    coaxial = 2 * math.pi * 8.8541878e-12 * 2.3 / math.log(0.82 / (0.82 - 0.44))
    assert model.cables["aa1/0"].capacitance(60) == pytest.approx(coaxial, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("new WireData.w Rac=1 GMRac=0.01 diam=1", "WireData.w: it has no Runits"),
        ("new Nothing.x", "cannot read"),
        # OpenDSS ends its process with a segmentation fault.
        (LINE_DATA.replace("nconds=4", ""), "lacks nconds"),
    ],
)
def test_a_doubtful_model_is_refused(tmp_path, text, cause):
    (tmp_path / "bad.dss").write_text(f"clear\nnew circuit.own\n{text}")
    with pytest.raises(el.InvalidInputError, match=cause):
        read_opendss(tmp_path / "bad.dss")


def test_opendss_loads_a_line_code(model):
    tower = model.geometries["601"].tower(el.Earth(30))
    code = opendss_line_code("ours", tower, 60)
    z, c = line_matrices(solved(f"{code}new line.a bus1=sourcebus bus2=far linecode=ours length=1 units=km"))
    assert z == pytest.approx(tower.matrices("phases", 60).series_impedance * 1e3, rel=1e-10)
    assert c == pytest.approx(tower.maxwell_capacitance("phases", 60) * 1e12, rel=1e-10)
    with pytest.raises(el.InvalidInputError, match="name"):
        opendss_line_code("a\nclear", tower, 60)


def test_pandapower_gives_a_line_type_the_drop_of_our_pi(model):
    tower, net = model.geometries["601"].tower(el.Earth(30)), pandapower.create_empty_network(f_hz=60)
    pandapower.create_std_type(net, pandapower_line_type(tower, 60, 730), "ours")
    near, far = pandapower.create_buses(net, 2, 20)
    pandapower.create_ext_grid(net, near)
    pandapower.create_line(net, near, far, 10, "ours")
    pandapower.create_shunt(net, far, q_mvar=0, p_mw=4)
    pandapower.runpp(net, numba=False)
    z, y = tower.sequence_exact_pi(0, "positive", 60, 10e3)
    assert net.res_bus.vm_pu[far] == pytest.approx(abs(1 / (1 + z * (y + 4 / 20**2))), abs=1e-6)
    zero = tower.sequence(0, "zero", 60).series_impedance
    assert (net.line.max_i_ka[0], net.line.x0_ohm_per_km[0]) == pytest.approx((0.73, zero.imag * 1e3))
