"""ngspice on a fitted line's subcircuit, and its stepper from Python, against the frequency-domain waveforms."""

import numpy as np
import pytest
from conftest import succeed

import earthline as el

EARTH = el.Earth(100)
WIRE = el.Conductor.solid(0.015, 3.5e-8, 1)


def overhead():
    # The names would end the netlist if they were not kept as text.
    names = ["a\n.end", 'b" \\\\', "c\r\n.control\nquit"]
    return el.CrossSection(EARTH, conductor=[(name, WIRE, 8 * k, 12) for k, name in enumerate(names)])


def cables():
    layers = el.CableBuilder().add_core(WIRE).add_insulation(0.032, 2.5).add_tube(0.033, 2.84e-8, 1)
    return el.Formation.in_earth(EARTH).add_flat(layers.add_insulation(0.038, 2.3).build(), 0, -1, 0.3).cross_section()


# The line, its length, about its surge impedance, the surge's front and the duration.
CASES = {"overhead": (overhead, 25e3, 450, 5e-6, 500e-6), "cables": (cables, 1e3, 30, 1e-6, 30e-6)}


@pytest.fixture(scope="module", params=CASES)
def case(request):
    make, length, matched, front, duration = CASES[request.param]
    line = make()
    return line, el.FittedLineBuilder(line, length, 1 / front).build(), length, matched, front, duration


def exact(line, length, ohms, front, duration):
    """The times, and every end's voltage. Each has its resistance to earth, and the first a surge behind it."""
    ends = [el.Terminal("conductor", line.name(k), x) for x in (0, length) for k in range(line.conductor_count)]
    earth = el.Terminal("earth")
    source = el.Element.voltage_source(ends[0], earth, 0, ohms[0], name="surge")
    loads = [el.Element.impedance(end, earth, ohm) for end, ohm in zip(ends[1:], ohms[1:], strict=True)]
    study = el.Transient(duration, front / 2, drive=("surge", el.Signal.double_exponential(1, front, 100 * front)))
    for end in ends:
        study.read_voltage(end, earth)
    waveforms = el.Circuit(section=(line, 0, length), element=[source, *loads]).transient(study)
    return waveforms.times, np.array([waveforms.values("reading", k) for k in range(len(ends))]).T


def ngspice(folder, model, ohms, source, analysis):
    """The table of every end's voltage."""
    nodes = [f"n{k}" for k in range(len(ohms))]
    (folder / "line.cir").write_text(model.spice("line"))
    cards = ["* A test", ".include line.cir", f"X1 {' '.join(nodes)} 0 line", f"B1 source 0 V={source}"]
    cards += [f"R{k} n{k} {0 if k else 'source'} {ohm}" for k, ohm in enumerate(ohms)]
    control = [".control", "set wr_singlescale", analysis, f"wrdata out.txt {' '.join(nodes)}", "quit", ".endc"]
    (folder / "test.cir").write_text("\n".join([*cards, *control, ".end", ""]))
    succeed("ngspice", "-n", "-b", "test.cir", cwd=folder)
    return np.loadtxt(folder / "out.txt", ndmin=2)


@pytest.mark.parametrize("end", ["open", "shorted", "matched"])
def test_ngspice_and_the_stepper_follow_the_transform_within_1_percent(case, end, tmp_path):
    line, model, length, matched, front, duration = case
    ohms = np.repeat([0.1 * matched, {"open": 1e9, "shorted": 1e-3, "matched": matched}[end]], line.conductor_count)
    times, voltages = exact(line, length, ohms, front, duration)
    step = front / 20

    surge = f"exp(-time/{100 * front})-exp(-time/{front})"
    table = ngspice(tmp_path, model, ohms, surge, f"tran {step} {duration}")
    simulated = np.array([np.interp(times, table[:, 0], column) for column in table.T[1:]]).T

    stepper, stepped = model.stepper(step), []
    network = np.linalg.inv(stepper.conductance + np.diag(1 / ohms))
    for source in el.Signal.double_exponential(1, front, 100 * front).values(step * np.arange(10 * len(times))):
        stepped.append(network[:, 0] * source / ohms[0] - network @ stepper.history)
        stepper.step(stepped[-1])

    # The transform rounds the corner at time 0.
    errors = [abs(found - voltages)[1:].max() / abs(voltages).max() for found in (simulated, stepped[::10])]
    assert max(errors) < 0.01, errors


def test_the_operating_point_has_the_resistance_of_the_metal(case, tmp_path):
    line, model, length, *_ = case
    table = ngspice(tmp_path, model, np.full(2 * line.conductor_count, 0.01), 1, "op")
    resistance = 3.5e-8 / (np.pi * 0.015**2) * length
    assert table[0, 1 + line.conductor_count] == pytest.approx(0.01 / (0.02 + resistance), rel=4e-3)
