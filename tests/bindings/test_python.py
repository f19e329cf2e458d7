"""What the Python package adds to the C ABI: types, keywords, exceptions, threads and Ctrl-C."""

import copy
import signal
import sys
import threading
import time
import tracemalloc

import numpy as np
import pytest
from conftest import succeed

import earthline as el

COPPER = el.Conductor.solid(0.01, 1.724e-8, 1)


def wires(count):
    return el.CrossSection(el.Earth(100), conductor=[(str(k), COPPER, k, 10 + k) for k in range(count)])


def test_a_failure_has_the_librarys_text_and_its_own_class():
    with pytest.raises(el.InvalidInputError, match="resistivity is -1") as caught:
        el.Earth(-1)
    assert isinstance(caught.value, ValueError) and isinstance(caught.value, el.Error)
    with pytest.raises(el.OutOfRangeError, match="frequency"):
        wires(1).sweep(1e9)


@pytest.mark.parametrize("wrong", ["100", b"1", 1 + 2j, np.complex64(2j), None, True, [1, 2], np.ones(2), COPPER])
def test_only_a_real_number_passes_for_one(wrong):
    with pytest.raises(TypeError, match="`resistivity` must be a real number"):
        el.Earth(wrong)


@pytest.mark.parametrize("wrong", ["50", ["50"], [50j], np.array([50j]), np.ones((2, 2)), [[1], [1, 2]], [None], None])
def test_only_real_numbers_pass_for_a_vector(wrong):
    with pytest.raises(TypeError, match="`frequencies` must be a vector of real numbers"):
        wires(1).sweep(wrong)


@pytest.mark.parametrize(
    ("call", "kind", "words"),
    [
        (lambda: el.Earth.layered([1, 2], [1, 2]), ValueError, "`thicknesses` has 2 values; it needs 1"),
        (lambda: el.Earth.layered([1, 2]), ValueError, "thicknesses"),
        (lambda: el.Earth.layered([], []), ValueError, "layers|resistivit"),
        (lambda: el.Route([0, 1], [0]), ValueError, "it needs 2 to go with `positions`"),
        (lambda: el.Wall.polygon(np.ones((2, 3))), ValueError, "3 columns; it needs 2"),
        (lambda: el.Signal.step(1).values(np.ma.masked_equal([1.0, 2], 2)), ValueError, "masked"),
        (lambda: el.Rail.preset("60_kg"), ValueError, "30_kg, 37_kg, 50_kg"),
        (lambda: el.Rail.preset(2), TypeError, "30_kg, 37_kg, 50_kg"),
        (lambda: wires(1).name(-1), ValueError, "whole number"),
        (lambda: wires(1).name(0.5), ValueError, "whole number"),
        (lambda: wires(1).index("0\0"), ValueError, "NUL"),
        (lambda: el.TowerBuilder(COPPER), TypeError, "an earthline.Earth"),
        (lambda: el.Element.bond([("conductor", "a"), ("earth",)]), ValueError, "NaN"),
        (lambda: el.Element.bond([(None, "a", 1.0)]), TypeError, "field `kind`"),
        (lambda: el.Conductor(), TypeError, "Conductor.solid"),
        (lambda: el.Earth(1, colour=3), TypeError, "`colour`; Earth takes permittivities"),
        (lambda: copy.copy(COPPER), TypeError, "cannot be copied"),
        (lambda: el.Earth(10**400), OverflowError, "too large"),
    ],
)
def test_a_refusal_names_its_cause(call, kind, words):
    with pytest.raises(kind, match=words):
        result = call()
        el.Circuit(section=(wires(1), 0, 1), element=result)


def test_any_layout_of_an_array_gives_the_same_result():
    ramp, times = el.Signal.ramp(10, 10), np.arange(8.0)
    unaligned = np.frombuffer(b"\0" + times[::2].tobytes(), offset=1)
    for given in times[::2], [0, 2, 4, 6], range(0, 8, 2), times[::2].astype(">f8"), times[::2].astype("i2"), unaligned:
        assert ramp.values(given).tolist() == [0, 2, 4, 6]
    assert ramp.values(3).tolist() == [3] and ramp.values([]).size == 0
    places = np.array([[0.0, 0], [3, 0], [3, 7]])
    both = [el.rod_classical_equal_current(100, 0.01, 1, array) for array in (places, np.asfortranarray(places))]
    assert both[0] == both[1]


def test_an_input_is_read_in_place_and_a_result_is_copied_once():
    times, step = np.ones(500_000), el.Signal.step(1)
    tracemalloc.start()
    result = step.values(times)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.sum() == times.size and peak < 1.1 * times.nbytes


def test_a_long_result_has_a_matrix_for_each_frequency():
    z, y = wires(30).sweep([50, 60])
    assert z.shape == y.shape == (2, 30, 30)
    assert z[1, 2, 29] == pytest.approx(el.Earth(100).mutual_impedance(60, 12, 39, 27), rel=1e-6)


def test_keywords_call_the_setters():
    by_keywords = el.Tower(
        el.Earth(100),
        wire=[("a", COPPER, 0, 10, 0), {"name": "g", "conductor": COPPER, "x": 1, "height": 12, "sag": 0}],
        phase=("A", "a"),
        earthed=["g"],
        formula="deri",
    )
    builder = el.TowerBuilder(el.Earth(100)).add_wire("a", COPPER, 0, 10, 0).add_wire("g", COPPER, 1, 12, 0)
    built = builder.add_phase("A", ["a"]).add_earthed("g").set_formula("deri").build()
    assert by_keywords.matrices("phases", 50) == built.matrices("phases", 50)


def test_objects_describe_themselves():
    assert repr(el.Earth.layered([100, 20], [3])).startswith("<earthline.Earth resistivities=[100.0, 20.0] thick")
    assert "ohm/m" in el.Earth.mutual_impedance.__doc__ and "NULL" not in el.Earth.layered.__doc__
    assert el.Limit.published("ccitt_normal").value == ("voltage", 60)


def test_a_callback_hears_progress_and_its_exception_stops_the_call(capsys):
    line, heard = wires(2), []
    line.sweep(np.full(40, 50), threads=2, progress=lambda *step: heard.append(step) or True)
    assert heard[-1] == (40, 40)
    with pytest.raises(ZeroDivisionError):
        line.sweep(np.full(40, 50), progress=lambda *_: 1 / 0)
    line.sweep(np.full(40, 50), progress=True)
    assert "40/40" in capsys.readouterr().err


def test_other_threads_run_during_a_long_call_and_ctrl_c_stops_it():
    """The signal comes from a thread that needs the GIL, and the whole sweep would take minutes."""
    line = el.CrossSection(el.Earth.layered([100, 10, 300], [3, 9]), conductor=[(c, COPPER, ord(c), 9) for c in "abcd"])
    frequencies, started = np.linspace(1, 1e6, 1_000_000), time.process_time()
    # A process that was started in the background inherits an ignored SIGINT.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        line.sweep(frequencies)
    assert time.process_time() - started < 10


def test_a_handle_cannot_change_under_a_call_that_reads_it():
    rods = el.RodArray.row(el.Earth(100), 3, 5, 0.01, 1, wire=1e-3, feed=0)
    with pytest.raises(el.InvalidInputError, match="another call"):
        rods.sweep([50, 60], progress=lambda *_: rods.set_feed(1))
    assert rods.set_feed(1) is rods


def test_a_call_works_while_python_shuts_down():
    program = """
import atexit, earthline as el
def line():
    wire = el.Conductor.solid(0.01, 1.724e-8, 1)
    print(el.CrossSection(el.Earth(100), conductor=[(str(k), wire, k, 10) for k in range(40)]).conductor_count)
line()
atexit.register(line)
"""
    assert succeed(sys.executable, "-c", program).split() == ["40", "40"]
