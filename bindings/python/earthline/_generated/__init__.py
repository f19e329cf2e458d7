"""bindings/generator writes this file from earthline.h. Do not edit it."""

from __future__ import annotations

from collections import abc
from typing import Any, Literal, NamedTuple, Self, TypeAlias, final

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _native as _c
from .._caveats import Caveat, covered, kept, listed, warned
from .._support import Handle, Progress, configure, register, watched

Bonding: TypeAlias = Literal[
    "solid",  # The sheaths run through every joint, and are bonded and earthed at both ends of the route.
    "single_point",  # The sheaths are bonded and earthed at the start of each minor section, and open at its end.
    "cross",  # The sheaths cross at two joints out of three, and are bonded and earthed at the third and at both ends.
    "continuous_cross",  # The sheaths cross at every joint, and are bonded and earthed only at both ends.
    "single_point_at_end",  # The sheaths are open at the start of each minor section, and bonded and earthed at its end.
]


CableFault: TypeAlias = Literal[
    "to_sheath",  # The fault's current leaves its core into the cable's own sheath, at a position.
    "at_end",  # The fault's current leaves its core into the earthing point at the end of the route.
    "beyond_end",  # The fault's current leaves its core into remote earth, far along an overhead line that has no earth wire.
    "to_earthing_point",  # The fault's current leaves its phase into the earthing point at a position: a flashover at a tower or a sealing end.
]


End: TypeAlias = Literal[
    "sending",  # The end at tower 0. It is also that end's index in a pair of results.
    "receiving",  # The end at the last tower.
]


FootingKind: TypeAlias = Literal[
    "open",  # The tower does not earth its ground wires.
    "solid",  # The tower earths its ground wires with no impedance.
    "impedance",  # The tower earths its ground wires through `impedance`, which may include its own inductance.
]


CaveatKind: TypeAlias = Literal[
    "accuracy",  # The result missed the tolerance that was asked for.
    "range",  # The method was used outside the range in which it holds.
    "approximation",  # The model leaves out something that matters for this input.
    "undetermined",  # The inputs do not determine the result.
]


TerminalKind: TypeAlias = Literal[
    "conductor",  # The conductor `name` at `position`. A reading there takes the side after a cut or an element.
    "before",  # The conductor `name` just before `position`, towards lower positions.
    "after",  # The conductor `name` just after `position`.
    "node",  # The node `name`, which is on no conductor.
    "earth",  # Remote earth.
]


Row: TypeAlias = Literal[
    "equipotential",  # Eq. (15): rods at one potential.
    "equal_current",  # Eq. (18): rods that carry equal currents.
    "sunde_series",  # Sunde's eq. (19), for a spacing well above the length.
    "sunde",  # Sunde's eq. (20), for many thin rods at a spacing well above their length.
]


Arrangement: TypeAlias = Literal[
    "single",  # One rod at each place.
    "doubled",  # Two rods at each place, coupled end to end.
    "two_rows",  # Two rods at each place, side by side.
]


Dispersion: TypeAlias = Literal[
    "mean",  # The mean of the soils that Alipio and Visacro measured.
    "relatively_conservative",  # Their relatively conservative set, with less change.
    "conservative",  # Their conservative set, with the least change.
]


Body: TypeAlias = Literal[
    "50_kg",  # A body of 50 kg.
    "70_kg",  # A body of 70 kg.
]


Stroke: TypeAlias = Literal[
    "first_positive",  # The first positive stroke, 10/350 us.
    "first_negative",  # The first negative stroke, 1/200 us.
    "subsequent",  # A subsequent stroke, 0.25/100 us.
]


Part: TypeAlias = Literal[
    "magnetic",  # The EMF from the source's currents.
    "electrostatic",  # The charge from the source's voltages.
    "conductive",  # The soil's potential at the victims' electrodes, and on a map at their coatings too.
]


RemedyKind: TypeAlias = Literal[
    "earth",  # An earthing point.
    "electrode",  # An earthing point that takes the local soil's potential beside a straight source too.
    "insulating_joint",  # An insulating joint.
    "drainage_coil",  # A drainage coil.
    "gradient_wire",  # Gradient-control wire.
    "screening_conductor",  # A screening conductor.
]


Quantity: TypeAlias = Literal[
    "voltage",  # A voltage to earth or a touch voltage, V.
    "current",  # A current, A.
    "current_density",  # The AC density at a coating defect, A/m2.
    "noise_voltage",  # The weighted noise between the wires of a terminated circuit, V.
    "noise_emf",  # The weighted noise EMF, which is twice the noise voltage of a matched circuit, V.
    "disturbing_voltage",  # The weighted ripple of a supply, V.
    "energy",  # An energy, J.
    "ratio",  # A pure number.
    "balance",  # The least balance of a circuit, dB.
    "separation",  # The least separation, m.
]


LimitKind: TypeAlias = Literal[
    "ccitt_normal",  # 60 V on a telecom line in normal operation.
    "ccitt_normal_with_precautions",  # 150 V in normal operation, on a cable that is isolated by transformers and whose staff are warned.
    "ccitt_fault",  # 430 V during a fault on an ordinary line or a railway.
    "ccitt_fault_high_reliability",  # 650 V during a fault on a line of high reliability.
    "ccitt_electrostatic",  # 210 V of electrostatic induction: Miyashita's reading of the CCITT's 300 V arresters.
    "ccitt_cable_test_voltage_ratio",  # 0.6 as the ratio of a cable's core-to-sheath voltage to its test voltage.
    "ccitt_acoustic_shock_energy",  # 0.01 J through a telephone when an arrester fires.
    "ccitt_acoustic_shock_figure",  # 50 as the acoustic shock figure of Miyashita's eq. 1.1.
    "ccitt_open_wire_noise",  # 5 mV of noise EMF on an open-wire circuit.
    "ccitt_cable_noise",  # 2 mV of noise EMF on a cable circuit.
    "ccitt_telegraph_current_ratio",  # 0.05 as the ratio of induced to working current in a telegraph relay.
    "japan_normal",  # 60 V on a telecom line in normal operation.
    "japan_fault",  # 300 V during a fault on an ordinary line.
    "japan_fault_extra_high_voltage",  # 430 V during a fault on an extra-high-voltage line.
    "jnr_noise",  # Japanese National Railways: 2.5 mV of noise between the wires.
    "jnr_disturbing_voltage",  # Japanese National Railways: 2 V of disturbing voltage from a DC substation.
    "jnr_separation",  # Japanese National Railways: a mean separation of at least 7 m from a DC railway.
    "jnr_balance",  # Japanese National Railways: a balance of at least 46 dB on open wires.
    "iso_18086_voltage",  # 15 V on a pipeline.
    "iso_18086_current_density",  # 30 A/m2 at a coating defect of 1 cm2, the first threshold for AC corrosion.
]


Formula: TypeAlias = Literal[
    "exact",  # Carson's and Pollaczek's integrals, without approximation. This is the default.
    "two_term_carson",  # The first terms of Carson's series (the modified Carson equations), for a uniform earth at power frequency.
    "deri",  # Deri's mirror at a complex depth, for conductors above the surface.
]


Form: TypeAlias = Literal[
    "full",  # A row for every conductor, each one of a bundle and each metal of a cable too, in the order of entry.
    "bundled",  # The phases with their bundles merged, and then the earthed wires, each in the order of marking.
    "phases",  # The phases alone. Earthed wires are eliminated, which holds while a span is short against the wavelength.
    "transposed",  # The phases alone, averaged as if every circuit were fully and independently transposed.
]


SequenceKind: TypeAlias = Literal[
    "zero",  # The zero sequence.
    "positive",  # The positive sequence. The negative one has the same values.
]


RailwaySide: TypeAlias = Literal[
    "no_side",  # A part that stands on no cut.
    "before",  # A part on the side of a cut with the lower positions.
    "after",  # A part on the side of a cut with the higher positions.
]


ExtremeKind: TypeAlias = Literal[
    "highest_rail_potential",  # The largest potential of any one rail anywhere on the route.
    "lowest_pantograph_voltage",  # The lowest voltage of any train.
    "highest_pantograph_voltage",  # The highest voltage of any train.
]


Energy: TypeAlias = Literal[
    "drawn",  # What a train takes from the line, or a substation from its supply.
    "returned",  # What a train gives back to the line, or a substation to its supply.
    "regenerated",  # What a train's electric brake makes.
    "burnt",  # The part of that which neither the train nor the line can take.
    "traction",  # The work of a driven train's traction at the wheels.
    "braking",  # The work of all its brakes at the wheels.
    "resistance",  # Its work against the running resistance.
    "lost",  # The loss inside a substation, a transformer or a voltage limiter.
]


Trace: TypeAlias = Literal[
    "time",  # The middle of each step, s.
    "position",  # A train's position on the line that it is on, m.
    "speed",  # Its mean speed, m/s.
    "voltage",  # The size of its pantograph voltage, or 0 with no supply, V.
    "power",  # Its mean real power, W.
]


RailPreset: TypeAlias = Literal[
    "30_kg",  # The 30 kg/m rail of Miyashita's Tables 2.1 and 2.2.
    "37_kg",  # The 37 kg/m rail of those tables.
    "50_kg",  # The 50 kg/m rail of those tables.
]


Role: TypeAlias = Literal[
    "contact",  # The contact wire, or a conductor rail.
    "messenger",  # The messenger.
    "positive_feeder",  # A wire in parallel with the catenary.
    "negative_feeder",  # The feeder of the autotransformers, or the wire that boosters draw the return current into.
    "return_wire",  # A wire that cross-bonds join to the rails.
    "earth_wire",  # A protective or buried wire that cross-bonds join to the rails.
    "rail",  # The two running rails.
]


Layer: TypeAlias = Literal[
    "resistivity",  # A layer's resistivity, ohm m.
    "thickness",  # A layer's thickness, m. The last layer has none.
]


Weighting: TypeAlias = Literal[
    "psophometric",  # ITU-T O.41, which is 1 at 800 Hz, from a public transcription.
    "c_message",  # C-message, which is 1 at 1 kHz, from a public transcription.
    "flat",  # Every frequency counts alike.
]


Waveform: TypeAlias = Literal[
    "reading",  # The waveform of a reading. Readings count in the order that they were added.
    "limiter_voltage",  # The voltage across a limiter, V. Limiters count in the order that they were added.
    "limiter_current",  # The current through a limiter, A.
]


Distribution: TypeAlias = Literal[
    "uniform",  # Every value from `low` to `high` is as likely.
    "log_uniform",  # Every ratio is as likely, which suits a positive quantity that is known only within a factor.
    "normal",  # Normal, with 95 % of its values from `low` to `high`.
    "log_normal",  # Positive with a normal logarithm, and 95 % of its values from `low` to `high`.
]


Status: TypeAlias = Literal[
    "ok",  # The call succeeded.
    "invalid_input",  # A value, a name or a geometry is impossible, or something required is missing.
    "out_of_range",  # The input is possible, but the method does not hold there.
    "too_large",  # A size is past a stated limit, or the system refuses the memory for it.
    "singular",  # The equations have no unique solution.
    "not_converged",  # An iteration did not settle.
    "infeasible",  # Nothing meets the request: a demand, a target or a measurement is out of reach.
    "cancelled",  # The progress callback stopped the call.
    "null_pointer",  # A pointer that is needed is None.
    "buffer_too_short",  # A result buffer is too short. The message gives the length needed.
    "internal_error",  # A fault in the library itself was caught.
]


class Footing(NamedTuple):
    """How a tower joins its ground wires to earth. `kind`: One of the FootingKind constants. `impedance`: In ohm.
    The other two kinds ignore it.
    """

    kind: FootingKind
    """One of the FootingKind constants."""
    impedance: Impedance | complex | None = None
    """In ohm. The other two kinds ignore it."""


class ChannelResponse(NamedTuple):
    """A channel at one frequency, between the terminals of its carrier sets. Each pair has the sending end first.
    `insertion_loss`: -20 log |S21|, dB. It stays right where S21 itself is too small for a double.
    `return_loss`: dB. `input_impedance`: What one set sees while the other is connected, ohm. `scattering`:
    S11, S21, S12 and S22, referred to each set's resistance.
    """

    insertion_loss: float
    """-20 log |S21|, dB. It stays right where S21 itself is too small for a double."""
    return_loss: NDArray[np.float64]
    """dB."""
    input_impedance: NDArray[np.complex128]
    """What one set sees while the other is connected, ohm."""
    scattering: NDArray[np.complex128]
    """S11, S21, S12 and S22, referred to each set's resistance."""


class UsableBand(NamedTuple):
    """A band of frequencies, Hz."""

    low: float
    high: float


class WireModes(NamedTuple):
    """The two modes of a lossless, symmetric pair of wires over earth. In the common mode both wires have one
    voltage, and in the differential mode opposite ones. An impedance is one wire's voltage to earth over its
    current, ohm. Speeds are in m/s.
    """

    common_impedance: float
    common_speed: float
    differential_impedance: float
    differential_speed: float


class ImageParameters(NamedTuple):
    """A span at one frequency. Each pair has the sending end first, in ohm. A pole is very large but finite.
    `open_circuit_impedance`: With the signal wire open at the other end. `short_circuit_impedance`: With the
    signal wire earthed at the other end. `attenuation`: The loss of one span between its image impedances, dB.
    `phase`: The image phase lag, from 0 to 2 pi radians.
    """

    open_circuit_impedance: NDArray[np.complex128]
    """With the signal wire open at the other end."""
    short_circuit_impedance: NDArray[np.complex128]
    """With the signal wire earthed at the other end."""
    image_impedance: NDArray[np.complex128]
    attenuation: float
    """The loss of one span between its image impedances, dB."""
    phase: float
    """The image phase lag, from 0 to 2 pi radians."""


class StopBand(NamedTuple):
    """A band in which a span attenuates. Frequencies are in Hz. `peak_attenuation`: The greatest image
    attenuation, dB a span.
    """

    low: float
    high: float
    peak_frequency: float
    peak_attenuation: float
    """The greatest image attenuation, dB a span."""


class Terminal(NamedTuple):
    """A place to connect to or to read. Fields that its kind does not need are ignored. `kind`: One of the
    TerminalKind constants. `position`: Along the route, m. `route`: None or "" for the main route.
    """

    kind: TerminalKind
    """One of the TerminalKind constants."""
    name: str | None = None
    position: float | None = None
    """Along the route, m."""
    route: str | None = None
    """None or "" for the main route."""


class Port(NamedTuple):
    """A pair of terminals. Its current flows into the circuit at `plus`, and out at `minus`."""

    plus: Terminal
    minus: Terminal


class Winding(NamedTuple):
    """One winding of a transformer. Only the ratios of the turns matter. `leakage`: In series with this winding,
    in its own ohm. It may be a zero impedance, but not None.
    """

    dotted: Terminal
    other: Terminal
    turns: float
    leakage: Impedance | complex
    """In series with this winding, in its own ohm. It may be a zero impedance, but not None."""


class Margin(NamedTuple):
    """A value beside its limit. `value`: The value that was compared, in the unit of the limit. `limit`: The
    bound. `headroom`: How far the value lies on the safe side. The limit is kept unless this is negative.
    `utilisation`: The share of the limit that is used, which is above 1 for a failure.
    """

    value: float
    """The value that was compared, in the unit of the limit."""
    limit: float
    """The bound."""
    headroom: float
    """How far the value lies on the safe side. The limit is kept unless this is negative."""
    utilisation: float
    """The share of the limit that is used, which is above 1 for a failure."""


class FeederCoupling(NamedTuple):
    """How the current divides far from the ends of a feeding section, and what it induces. `feeder_share`: The
    share of the train's current that the feeder carries, out or back. `rail_share`: The share that the rails
    carry back. `loop_impedance`: The impedance of the feeding circuit, ohm/m. `coupling`: The field along the
    victim per ampere of the train's current, ohm/m.
    """

    feeder_share: complex
    """The share of the train's current that the feeder carries, out or back."""
    rail_share: complex
    """The share that the rails carry back."""
    loop_impedance: complex
    """The impedance of the feeding circuit, ohm/m."""
    coupling: complex
    """The field along the victim per ampere of the train's current, ohm/m."""


class Sequence(NamedTuple):
    """One sequence of a transposed circuit, per phase. `series_impedance`: ohm/m. `shunt_admittance`: S/m.
    `capacitance`: From phase to neutral, F/m. For the positive sequence it is the working capacitance.
    """

    series_impedance: complex
    """ohm/m."""
    shunt_admittance: complex
    """S/m."""
    capacitance: float
    """From phase to neutral, F/m. For the positive sequence it is the working capacitance."""


class Extreme(NamedTuple):
    """A highest or lowest voltage, and where it occurs. `value`: V. `position`: m. `snapshot`: The index of its
    snapshot in a run, or 0 for a single state.
    """

    value: float
    """V."""
    position: float
    """m."""
    snapshot: int
    """The index of its snapshot in a run, or 0 for a single state."""


class Loading(NamedTuple):
    """What one train, fault, substation or transformer carries. `voltage`: From catenary to rail, across a fault,
    or along a booster's primary, V. `current`: Drawn from the catenary, delivered by a substation, or in a
    booster's primary, A. `secondary_current`: In the feeder's half of a substation or an autotransformer, or in
    a booster's secondary, A. `power`: W + j var. `loss`: The loss inside a substation or a transformer, W.
    """

    voltage: complex
    """From catenary to rail, across a fault, or along a booster's primary, V."""
    current: complex
    """Drawn from the catenary, delivered by a substation, or in a booster's primary, A."""
    secondary_current: complex
    """In the feeder's half of a substation or an autotransformer, or in a booster's secondary, A."""
    power: complex
    """W + j var."""
    loss: float
    """The loss inside a substation or a transformer, W."""


class TelecomCore(NamedTuple):
    """A bare core of a sheathed cable, at `(x, y)` from the cable's axis, m."""

    name: str
    conductor: Conductor
    x: float
    y: float


class Estimate(NamedTuple):
    """A figure from samples, and the 95 % confidence interval of the figure that endless samples would give.
    `value`: The figure itself. `low`: The interval's lower end. It is minus infinity if the samples are too few
    to give one. `high`: The interval's upper end. It is infinity if the samples are too few to give one.
    """

    value: float
    """The figure itself."""
    low: float
    """The interval's lower end. It is minus infinity if the samples are too few to give one."""
    high: float
    """The interval's upper end. It is infinity if the samples are too few to give one."""


class AlignmentGeographicAtResult(NamedTuple):
    """Latitude and longitude at each of the chainages of a geographic path, degrees."""

    latitudes: NDArray[np.float64]
    longitudes: NDArray[np.float64]


class AlignmentOriginResult(NamedTuple):
    """The latitude and longitude that east and north are measured from, degrees. It fails for a path given in
    metres.
    """

    latitude: float
    longitude: float


class AlignmentPointsAtResult(NamedTuple):
    """East and north at each of the chainages, m."""

    easts: NDArray[np.float64]
    norths: NDArray[np.float64]


class AssessmentWorstResult(NamedTuple):
    """The index of the case that governs, and the distance in m along the victim at which it is worst."""

    index: int  # type: ignore[assignment]
    distance: float


class BoosterCircuitMiddleCellResult(NamedTuple):
    """A cell far from the substation and the train: the efficiency m, the rails' share n, the reduction factor k',
    the loop impedance in ohm/m and a booster's burden in ohm (eqs. 5.26 to 5.40).
    """

    efficiency: complex
    rail_share: complex
    reduction_factor: complex
    loop_impedance: complex
    burden: complex


class BoosterCircuitRailsResult(NamedTuple):
    """The rail potential and current per ampere at the positions in m, with the train at `train` (Table 5.3 and
    eq. 5.24).
    """

    voltages: NDArray[np.complex128]
    currents: NDArray[np.complex128]


class CableSolutionJointPeakResult(NamedTuple):
    """The highest RMS voltage in V at any joint or sealing end, with its phase and its position in m: across the
    break in a sheath, or from a sheath to the earthing point there.
    """

    voltage: float
    phase: int
    position: float


class CableSolutionSheathPeakResult(NamedTuple):
    """The highest RMS voltage of any sheath in V, with its phase and its position in m."""

    voltage: float
    phase: int
    position: float


class ConductorRadiiResult(NamedTuple):
    """The radius of the metal, and the radius over any insulation, m."""

    radius: float
    outer_radius: float


class ConductorSurfaceImpedancesResult(NamedTuple):
    """The inner, outer and transfer impedance of the metal, ohm/m. A solid wire has only the outer one."""

    inner: complex
    outer: complex
    transfer: complex


class CrossSectionSweepResult(NamedTuple):
    """Z in ohm/m and Y in S/m at the frequencies. Each result gets one n by n matrix after another."""

    series_impedances: NDArray[np.complex128]
    shunt_admittances: NDArray[np.complex128]


class DirectCircuitConstantsResult(NamedTuple):
    """The track's propagation constant in 1/m and surge impedance in ohm (eq. 2.3), the rail factor k (eq. 2.21),
    and the loop impedance in ohm/m (eq. 2.29).
    """

    propagation_constant: complex
    surge_impedance: complex
    rail_factor: complex
    loop_impedance: complex


class DirectCircuitRailResult(NamedTuple):
    """The rail potential and current per ampere at the positions in m, for the loop of
    `DirectCircuit.total_impedance` (eqs. 2.5 to 2.15). A None cut is an endless rail.
    """

    voltages: NDArray[np.complex128]
    currents: NDArray[np.complex128]


class DirectCircuitRailInCellResult(NamedTuple):
    """The same in a cell `spacing` m long, whose boosters force these rail currents at its ends (eq. 5.4)."""

    voltages: NDArray[np.complex128]
    currents: NDArray[np.complex128]


class EarthFiniteImpedanceResult(NamedTuple):
    """The mutual impedance of two insulated wires along paths, each earthed at both ends, ohm: the part from the
    current along the source, and the part from the current that enters the soil at its ends. Only their sum can
    be measured. With 1 A in the source from its start to its end, and the victim earthed at its end alone, the
    victim's start stands that many volts above its local earth. The frequency is in Hz, and a height in m is
    negative below the surface.
    """

    inductive: complex
    conductive: complex


class EarthFiniteImpedancesResult(NamedTuple):
    """`Earth.finite_impedance` of every source with every victim, at far less than the cost of single calls."""

    inductive: NDArray[np.complex128]
    conductive: NDArray[np.complex128]


class GridCountsResult(NamedTuple):
    """The number of conductors, and of segments in the mesh."""

    conductors: int
    segments: int


class GridDesignStepResult(NamedTuple):
    """The highest step voltage over the grid or around it beside its limit, and where one of the feet is."""

    margin: Margin
    x: float
    y: float


class GridDesignTouchResult(NamedTuple):
    """The highest touch voltage in the touch area beside its limit, and where the person stands."""

    margin: Margin
    x: float
    y: float


class GridSolutionWorstStepResult(NamedTuple):
    """The highest voltage between two feet 1 m apart in any direction, with at least one in a polygon, V.
    `corners` holds x and y for each of its n corners. `feet` takes 4 values: x and y of a foot in the polygon,
    and then of the other.
    """

    voltage: float
    feet: NDArray[np.float64]


class GridSolutionWorstTouchResult(NamedTuple):
    """The highest touch voltage to an electrode from within a polygon, V. `corners` holds x and y for each of its
    n corners. `place` takes 2 values: x and y of where the person stands.
    """

    voltage: float
    place: NDArray[np.float64]


class LimitValueResult(NamedTuple):
    """The Quantity that it bounds, and the bound in that quantity's unit."""

    quantity: Quantity
    value: float


class LineConstantsModesResult(NamedTuple):
    """The modes, fastest first: their n propagation constants in 1/m, and n by n matrices with a column of
    voltages and of currents for each. The largest entry of each column is 1.
    """

    propagation_constants: NDArray[np.complex128]
    voltage_vectors: NDArray[np.complex128]
    current_vectors: NDArray[np.complex128]


class PowerFaultPlaceResult(NamedTuple):
    """Whether it is at a tower (True) or at a bus (False), its tower, which is 0 at a bus, and its phase."""

    at_tower: bool
    tower: int
    phase: int


class PowerLawSummaryResult(NamedTuple):
    """The exponent n, and the root mean square of the readings' fitted / measured - 1."""

    exponent: float
    rms_misfit: float


class RailwayClassicalCatenaryResult(NamedTuple):
    """The capacitance to earth of a contact wire and its messenger in F/m (eq. 2.22), and the radius and height of
    their equivalent wire (eq. 2.26). Lengths are in m.
    """

    capacitance: float
    radius: float
    height: float


class RailwayClassicalMeasuredLineResult(NamedTuple):
    """The constants of a line `line_length` m long, from its input impedance in ohm with the far end open and
    shorted at the frequencies, the lowest below its first half wave. Each result gets n values: in ohm/m, S/m,
    1/m and ohm.
    """

    series_impedances: NDArray[np.complex128]
    shunt_admittances: NDArray[np.complex128]
    propagation_constants: NDArray[np.complex128]
    surge_impedances: NDArray[np.complex128]


class RailwayEnvelopeExtremeResult(NamedTuple):
    """"highest_rail_potential" or one of the two ExtremeKind, and the name of its rail or train."""

    value: Extreme
    name: str


class RailwayEnvelopeLoadingResult(NamedTuple):
    """A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA."""

    highest_current: float
    rms_current: float
    highest_power: float


class RailwayEnvelopeStrayCurrentResult(NamedTuple):
    """The highest and the mean of all the DC that enters the earth, A."""

    highest: float
    mean: float


class RailwayOperationLastingRailPotentialResult(NamedTuple):
    """The highest rail potential that one place keeps for `duration` seconds, and the name of its track or rail."""

    value: Extreme
    name: str


class RailwayStateHighestRailPotentialResult(NamedTuple):
    """The largest potential of any one rail anywhere on the railway, and that rail's name."""

    value: Extreme
    name: str


class RailwayStatesLinesideVoltagesResult(NamedTuple):
    """The same for a lineside wire."""

    values: NDArray[np.complex128]
    statuses: list[Status]


class RailwayStatesLoadingsResult(NamedTuple):
    """What a train or a part carries in each snapshot. Where the snapshot failed or has nothing of this name,
    `statuses` says so and the loading is zero. The call fails if snapshots were solved and none of them has the
    name.
    """

    loadings: np.recarray[Any, Any]
    statuses: list[Status]


class RailwayStatesVoltagesResult(NamedTuple):
    """The mean voltage in V of a track's conductors in one Role in each snapshot. There is one position in m for
    all snapshots, or one for each. Where a snapshot failed, `statuses` says so and the voltage is zero.
    """

    values: NDArray[np.complex128]
    statuses: list[Status]


class RemedyDistancesResult(NamedTuple):
    """Where it starts and ends on that conductor, m. The two are equal unless it is a wire."""

    from_: float
    to: float


class RodArraySolveResult(NamedTuple):
    """Each rod's current into the soil in A and its potential in V, when the feeder carries this current."""

    currents: NDArray[np.complex128]
    potentials: NDArray[np.complex128]


class RodDesignSummaryResult(NamedTuple):
    """A design's places along the site, the rods that it takes, the spacing in m, and its impedance in ohm."""

    places: int
    rods: int
    spacing: float
    impedance: complex


class RoutePointAtResult(NamedTuple):
    """The position and the x at a distance along it, m."""

    position: float
    x: float


class SampleSummaryReadingsResult(NamedTuple):
    """Each sample's reading, and True if it failed and else 0. The reading of one that failed is 0."""

    readings: NDArray[np.float64]
    failures: NDArray[np.bool_]


class SensitivityDerivativeResult(NamedTuple):
    """The same two for the one impedance of this name."""

    by_resistance: float
    by_reactance: float


class SensitivityDerivativesResult(NamedTuple):
    """The derivative with respect to each impedance's resistance and to its reactance, in the value's unit for
    each ohm.
    """

    by_resistances: NDArray[np.float64]
    by_reactances: NDArray[np.float64]


class SoilFitRangeResult(NamedTuple):
    """The least and the greatest value of one Layer parameter among the earths that fit about as well: its 95 %
    confidence interval, with all the others free. It stops at the search's bounds.
    """

    low: float
    high: float


class SoilFitReadingsResult(NamedTuple):
    """For each reading in the order given: its apparent resistivity and that of the fitted earth in ohm m, and
    fitted / measured - 1.
    """

    measured: NDArray[np.float64]
    fitted: NDArray[np.float64]
    misfits: NDArray[np.float64]


class SoilFitSummaryResult(NamedTuple):
    """The numbers of layers and of readings, the root of the weighted mean squared misfit, and the relative
    standard error of a reading of weight 1 that the ranges rest on.
    """

    layers: int
    readings: int
    rms_misfit: float
    noise: float


class TowerExactPiResult(NamedTuple):
    """The pi circuit that has exactly the terminal behaviour of `line_length` m of line, up to 15 Np: the n by n
    impedance between the ends in ohm, and the admittance to earth at each one of the two ends in S.
    """

    series_impedance: NDArray[np.complex128]
    shunt_admittance: NDArray[np.complex128]


class TowerMatricesResult(NamedTuple):
    """The n by n series impedance in ohm/m and nodal shunt admittance in S/m, at a frequency in Hz."""

    series_impedance: NDArray[np.complex128]
    shunt_admittance: NDArray[np.complex128]


class TowerModesResult(NamedTuple):
    """The modes at the frequencies from 1 mHz up, each keeping its index throughout. They are numbered fastest
    first at the lowest frequency. For one frequency after another, the results get n propagation constants in
    1/m, and n by n matrices with a column of voltages and of currents for each mode.
    """

    propagation_constants: NDArray[np.complex128]
    voltage_vectors: NDArray[np.complex128]
    current_vectors: NDArray[np.complex128]


class TowerSequenceExactPiResult(NamedTuple):
    """`Tower.exact_pi` for one sequence of one circuit alone."""

    series_impedance: complex
    shunt_admittance: complex


class TowerSequenceMatricesResult(NamedTuple):
    """The series impedances in ohm/m and nodal shunt admittances in S/m among all sequences of the untransposed
    line: 3c by 3c for c circuits. Rows 3k, 3k + 1 and 3k + 2 are circuit k's zero, positive and negative
    sequence.
    """

    series_impedance: NDArray[np.complex128]
    shunt_admittance: NDArray[np.complex128]


class WaveformsPeakResult(NamedTuple):
    """One waveform's value of the greatest magnitude, with its sign, and its time in s. It is sought between the
    samples too.
    """

    peak: float
    time: float


@final
class Alignment(Handle):
    """A path in plan: straight legs between vertices. A place on it is a chainage, the distance along it in m. A
    conductor laid along it has its x to the right, as seen towards higher chainages.
    """

    __slots__ = ()
    _shown = ('length', 'start', 'end', 'vertices')

    def points_at(self, chainages: ArrayLike) -> AlignmentPointsAtResult:
        """East and north at each of the chainages, m."""
        return tuple.__new__(AlignmentPointsAtResult, _c.alignment_points_at(self, chainages))

    def geographic_at(self, chainages: ArrayLike) -> AlignmentGeographicAtResult:
        """Latitude and longitude at each of the chainages of a geographic path, degrees."""
        return tuple.__new__(AlignmentGeographicAtResult, _c.alignment_geographic_at(self, chainages))

    def __new__(cls, east: ArrayLike, north: ArrayLike) -> Alignment:
        """From up to 100,000 points, in m east and north. Repeated points are dropped. Its chainages start at 0."""
        return _c.alignment_new(east, north)

    @staticmethod
    def geographic(
        latitudes: ArrayLike,
        longitudes: ArrayLike,
        origin_latitude: float,
        origin_longitude: float,
    ) -> Alignment:
        """From up to 100,000 points, in degrees on WGS 84. All paths of one study need one origin, within 1,000 km of
        them. East and north are those of the azimuthal equidistant projection about it.
        """
        return _c.alignment_new_geographic(latitudes, longitudes, origin_latitude, origin_longitude)

    def starting_at(self, chainage: float) -> Alignment:
        """The same path with this chainage at its first point, m."""
        return _c.alignment_starting_at(self, chainage)

    def reversed(self) -> Alignment:
        """The same path from its other end, over the same range of chainages."""
        return _c.alignment_reversed(self)

    @property
    def length(self) -> float:
        """Its length, m."""
        return _c.alignment_length(self)

    @property
    def start(self) -> float:
        """The chainage of its first point, m."""
        return _c.alignment_start(self)

    @property
    def end(self) -> float:
        """The chainage of its last point, m."""
        return _c.alignment_end(self)

    @property
    def vertices(self) -> NDArray[np.float64]:
        """The chainage of each vertex, m. Points on a straight leg are not vertices."""
        return _c.alignment_vertices(self)

    @property
    def origin(self) -> AlignmentOriginResult:
        """The latitude and longitude that east and north are measured from, degrees. It fails for a path given in
        metres.
        """
        return tuple.__new__(AlignmentOriginResult, _c.alignment_origin(self))

    def chainage_near(self, east: float, north: float) -> float:
        """The chainage at which it comes nearest to a point in m east and north, m."""
        return _c.alignment_chainage_near(self, east, north)


@final
class Assessment(Handle):
    """The margin that the worst case leaves to a limit, and where."""

    __slots__ = ()
    _shown = ('margin', 'values', 'screening_factor_needed')

    @property
    def margin(self) -> Margin:
        """The worst value beside the limit."""
        return _c.assessment_margin(self)

    @property
    def worst(self) -> AssessmentWorstResult:
        """The index of the case that governs, and the distance in m along the victim at which it is worst."""
        return tuple.__new__(AssessmentWorstResult, _c.assessment_worst(self))

    @property
    def values(self) -> NDArray[np.float64]:
        """The value of each case, in the unit of the limit."""
        return _c.assessment_values(self)

    @property
    def screening_factor_needed(self) -> float:
        """The screening factor that would just meet the limit, or 1 if it is met."""
        return _c.assessment_screening_factor_needed(self)

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of the case that governs, and of the measure in it. For noise they are those of the loudest
        frequency.
        """
        return listed(_c.assessment_caveats(self))

    def sensitivity(self) -> Sensitivity:
        """The derivatives of the worst value, in the unit of the limit. The margin's headroom changes by the opposite."""
        return warned(_c.assessment_sensitivity(self))


@final
class BoosterCircuit(Handle):
    """A direct circuit with equally spaced booster transformers, for the closed forms."""

    __slots__ = ()
    _shown = ()
    _options = {
        "negative_feeder": ("set_negative_feeder", 3, False),
    }

    def __new__(
        cls,
        direct: DirectCircuit,
        spacing: float,
        leakage: complex,
        magnetising: complex,
        **options: Any,
    ) -> BoosterCircuit:
        """Boosters in the rails, `spacing` m apart, with their leakage and magnetising impedance in ohm.

        Each further keyword calls the `BoosterCircuit` method of that name: `negative_feeder`.
        """
        return configure(_c.booster_circuit_new(direct, spacing, leakage, magnetising), options)

    def set_negative_feeder(self, own: complex, to_wire: complex, to_track: complex) -> Self:
        """Moves the boosters into a negative feeder, with its own and mutual impedances in ohm/m."""
        _c.booster_circuit_set_negative_feeder(self, own, to_wire, to_track)
        return self

    @property
    def middle_cell(self) -> BoosterCircuitMiddleCellResult:
        """A cell far from the substation and the train: the efficiency m, the rails' share n, the reduction factor k',
        the loop impedance in ohm/m and a booster's burden in ohm (eqs. 5.26 to 5.40).
        """
        return tuple.__new__(BoosterCircuitMiddleCellResult, _c.booster_circuit_middle_cell(self))

    def secondary_currents(self, position: float) -> NDArray[np.complex128]:
        """Each booster's secondary current over that of a train at `position` in m (eqs. 5.14 and 5.16)."""
        return _c.booster_circuit_secondary_currents(self, position)

    def rails(self, train: float, positions: ArrayLike) -> BoosterCircuitRailsResult:
        """The rail potential and current per ampere at the positions in m, with the train at `train` (Table 5.3 and
        eq. 5.24).
        """
        return tuple.__new__(BoosterCircuitRailsResult, _c.booster_circuit_rails(self, train, positions))


@final
class Cable(Handle):
    """A cable of one core or of several, wherever it may be laid."""

    __slots__ = ()
    _shown = ('outer_radius', 'conductor_count', 'metal_count')

    def __new__(cls, **options: Any) -> Cable:
        """Starts a cable with no layers.

        Each further keyword calls the `CableBuilder` method of that name: `core`, `stranded_core`, `cable`,
        `conductor`, `trefoil`, `lay_length`, `name_last_layer`, `screen`, `lossy_screen`, `insulation`,
        `lossy_insulation`, `tube`, `tape`, `wires`, `tube_with_hysteresis`, `wires_with_hysteresis`.
        """
        return configure(_c.cable_builder_new(), options).build()

    @property
    def outer_radius(self) -> float:
        """The radius over the last layer, m."""
        return _c.cable_outer_radius(self)

    @property
    def conductor_count(self) -> int:
        """The number of its conductors. Metals that are in contact make one."""
        return _c.cable_conductor_count(self)

    def conductor_name(self, index: int) -> str:
        """The name of a conductor, such as "a.core" or "armour", in the order of a cross-section's rows."""
        return _c.cable_conductor_name(self, index)

    @property
    def metal_count(self) -> int:
        """The number of its metals, each on its own."""
        return _c.cable_metal_count(self)

    def metal_name(self, index: int) -> str:
        """The name of a metal: those of each core come first, and then the common ones from the inside out."""
        return _c.cable_metal_name(self, index)

    def bonded_losses(self, frequency: float, core_currents: ArrayLike) -> NDArray[np.float64]:
        """The loss in each metal, W/m, with its eddy currents and hysteresis, when the n cores carry these currents in
        A at a frequency in Hz. All other metals are bonded at both ends, and carry back whatever those currents add
        up to.
        """
        return covered(_c.cable_bonded_losses(self, frequency, core_currents), _c.cable_caveats, self, frequency)

    def caveats(self, frequency: float) -> list[Caveat]:
        """Why its own values may be off at a frequency in Hz. Those of a cross-section include these."""
        return listed(_c.cable_caveats(self, frequency))

    def capacitance(self, frequency: float) -> float:
        """The capacitance between the core and the sheath at a frequency in Hz, F/m. For several cores it is the
        working capacitance of one.
        """
        return _c.cable_capacitance(self, frequency)

    def dielectric_loss(self, frequency: float, voltage: float) -> float:
        """The loss in one core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them."""
        return _c.cable_dielectric_loss(self, frequency, voltage)


@final
class CableBuilder(Handle):
    """Collects a cable's layers from the inside out. Each starts where the last one ended, is given by its outer
    radius in m, and is checked as it is added. The first metal over the core is the sheath and the second is
    the armour. Resistivities are in ohm m at the working temperature. In place of one core there may be several
    cables side by side, and the first layer then fills the space around them.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "core": ("add_core", 1, False),
        "stranded_core": ("add_stranded_core", 5, False),
        "cable": ("add_cable", 4, False),
        "conductor": ("add_conductor", 4, False),
        "trefoil": ("add_trefoil", 4, False),
        "lay_length": ("set_lay_length", 1, False),
        "name_last_layer": ("name_last_layer", 1, False),
        "screen": ("add_screen", 1, False),
        "lossy_screen": ("add_lossy_screen", 3, False),
        "insulation": ("add_insulation", 2, False),
        "lossy_insulation": ("add_lossy_insulation", 4, False),
        "tube": ("add_tube", 3, False),
        "tape": ("add_tape", 4, False),
        "wires": ("add_wires", 6, False),
        "tube_with_hysteresis": ("add_tube_with_hysteresis", 5, False),
        "wires_with_hysteresis": ("add_wires_with_hysteresis", 8, False),
    }

    def __new__(cls, **options: Any) -> CableBuilder:
        """Starts a cable with no layers.

        Each further keyword calls the `CableBuilder` method of that name: `core`, `stranded_core`, `cable`,
        `conductor`, `trefoil`, `lay_length`, `name_last_layer`, `screen`, `lossy_screen`, `insulation`,
        `lossy_insulation`, `tube`, `tape`, `wires`, `tube_with_hysteresis`, `wires_with_hysteresis`.
        """
        return configure(_c.cable_builder_new(), options)

    def add_core(self, conductor: Conductor) -> Self:
        """Adds the core: any bare conductor, such as a solid or a hollow one."""
        _c.cable_builder_add_core(self, conductor)
        return self

    def add_stranded_core(
        self,
        inner_radius: float,
        outer_radius: float,
        area: float,
        resistivity: float,
        relative_permeability: float,
    ) -> Self:
        """Adds a core of strands with `area` m^2 of metal between two radii. The inner one is 0 unless there is a
        duct.
        """
        _c.cable_builder_add_stranded_core(self, inner_radius, outer_radius, area, resistivity, relative_permeability)
        return self

    def add_cable(self, name: str, cable: Cable, x: float, height: float) -> Self:
        """Lays a single-core cable inside this one, with its centre at `x` and `height` from the axis, in m. Under the
        name "a", its metals are "a.core" and "a.sheath".
        """
        _c.cable_builder_add_cable(self, name, cable, x, height)
        return self

    def add_conductor(self, name: str, conductor: Conductor, x: float, height: float) -> Self:
        """Lays a plain conductor inside, such as an earth wire or the steel tube of optical fibres. It keeps its name
        as it is.
        """
        _c.cable_builder_add_conductor(self, name, conductor, x, height)
        return self

    def add_trefoil(self, cable: Cable, x: float, height: float, spacing: float) -> Self:
        """Lays cables "a", "b" and "c" inside, in a triangle about this point, with "b" on top and `spacing` m between
        their axes.
        """
        _c.cable_builder_add_trefoil(self, cable, x, height, spacing)
        return self

    def set_lay_length(self, lay_length: float) -> Self:
        """Sets the length in m over which what is laid inside turns once about the axis. It is positive for the hand
        of wires with a positive lay angle, and negative for the other. Without it the cores are straight.
        """
        _c.cable_builder_set_lay_length(self, lay_length)
        return self

    def name_last_layer(self, name: str) -> Self:
        """Calls the last layer, which must be a sheath or armour, by this name, such as "pipe"."""
        _c.cable_builder_name_last_layer(self, name)
        return self

    def add_screen(self, outer_radius: float) -> Self:
        """Adds a semiconducting screen that passes the charging current with no drop of voltage."""
        _c.cable_builder_add_screen(self, outer_radius)
        return self

    def add_lossy_screen(self, outer_radius: float, resistivity: float, relative_permittivity: float) -> Self:
        """Adds a semiconducting screen of known resistivity, which damps the fastest fronts."""
        _c.cable_builder_add_lossy_screen(self, outer_radius, resistivity, relative_permittivity)
        return self

    def add_insulation(self, outer_radius: float, relative_permittivity: float) -> Self:
        """Adds lossless insulation, bedding or a jacket."""
        _c.cable_builder_add_insulation(self, outer_radius, relative_permittivity)
        return self

    def add_lossy_insulation(
        self,
        outer_radius: float,
        relative_permittivity: float,
        loss_tangent: float,
        frequency: float,
    ) -> Self:
        """Adds insulation with this permittivity and tangent of its loss angle at `frequency` Hz. The angle is nearly
        the same at all frequencies.
        """
        _c.cable_builder_add_lossy_insulation(self, outer_radius, relative_permittivity, loss_tangent, frequency)
        return self

    def add_tube(self, outer_radius: float, resistivity: float, relative_permeability: float) -> Self:
        """Adds a sheath or armour of solid metal."""
        _c.cable_builder_add_tube(self, outer_radius, resistivity, relative_permeability)
        return self

    def add_tape(self, outer_radius: float, overlap: float, resistivity: float, relative_permeability: float) -> Self:
        """Adds a sheath or armour of helical tape, as thick as the layer, whose turns overlap by this share of its
        width.
        """
        _c.cable_builder_add_tape(self, outer_radius, overlap, resistivity, relative_permeability)
        return self

    def add_wires(
        self,
        outer_radius: float,
        count: int,
        wire_radius: float,
        lay_angle: float,
        resistivity: float,
        relative_permeability: float,
    ) -> Self:
        """Adds a sheath or armour of `count` round wires that reach out to `outer_radius`, at `lay_angle` radians to
        the axis.
        """
        _c.cable_builder_add_wires(self, outer_radius, count, wire_radius, lay_angle, resistivity, relative_permeability)
        return self

    def add_tube_with_hysteresis(
        self,
        outer_radius: float,
        resistivity: float,
        relative_permeability: float,
        loss_tangent: float,
        frequency: float,
    ) -> Self:
        """Adds a pipe or armour of solid steel with hysteresis: at `frequency` Hz its relative permeability is the
        given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
        """
        _c.cable_builder_add_tube_with_hysteresis(self, outer_radius, resistivity, relative_permeability, loss_tangent, frequency)
        return self

    def add_wires_with_hysteresis(
        self,
        outer_radius: float,
        count: int,
        wire_radius: float,
        lay_angle: float,
        resistivity: float,
        relative_permeability: float,
        loss_tangent: float,
        frequency: float,
    ) -> Self:
        """`CableBuilder.add_wires` for steel with hysteresis: at `frequency` Hz its relative permeability is the given
        one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
        """
        _c.cable_builder_add_wires_with_hysteresis(self, outer_radius, count, wire_radius, lay_angle, resistivity, relative_permeability, loss_tangent, frequency)
        return self

    def build(self) -> Cable:
        """The cable of the builder's layers. The builder stays usable."""
        return _c.cable_new(self)


@final
class CableClassicalConcentric(Handle):
    """A lossless cable whose earth return is the surface of its jacket (Imai 1967, section 5). Index 0 is the
    core, or the wave between core and sheath; index 1 is the sheath, or the wave between sheath and earth.
    """

    __slots__ = ()
    _shown = ('inductance', 'capacitance', 'speeds', 'projectors', 'surge_impedance')

    def __new__(cls, radii: ArrayLike, relative_permittivities: ArrayLike) -> CableClassicalConcentric:
        """From the four radii in m of the core, the insulation, the sheath and the jacket, and the two relative
        permittivities of the insulation and the jacket.
        """
        return _c.cable_classical_concentric_new(radii, relative_permittivities)

    @property
    def inductance(self) -> NDArray[np.float64]:
        """The 2 by 2 inductance matrix, H/m (eq. 24).

        The result is of shape (n, n).
        """
        return _c.cable_classical_concentric_inductance(self)

    @property
    def capacitance(self) -> NDArray[np.float64]:
        """The 2 by 2 capacitance matrix, F/m (eq. 23).

        The result is of shape (n, n).
        """
        return _c.cable_classical_concentric_capacitance(self)

    @property
    def speeds(self) -> NDArray[np.float64]:
        """The speeds of the two waves, m/s (eq. 28)."""
        return _c.cable_classical_concentric_speeds(self)

    @property
    def projectors(self) -> NDArray[np.float64]:
        """The two 2 by 2 matrices that pick each wave out of a step of voltage, one after the other (eq. 29).

        The result is of shape (n, 2, 2).
        """
        return _c.cable_classical_concentric_projectors(self)

    @property
    def surge_impedance(self) -> NDArray[np.float64]:
        """The 2 by 2 surge impedance matrix, ohm (eq. 30).

        The result is of shape (n, n).
        """
        return _c.cable_classical_concentric_surge_impedance(self)


@final
class CableRoute(Handle):
    """Circuits of cable with bonded sheaths, and any overhead line between them, from position 0 on. The phases
    are numbered circuit after circuit. Unless circuits are marked, they are the cables in the alphabetical
    order of their names. At a cross-bond each phase's sheath continues as that of the next in its circuit. All
    other conductors are bonded to every earthing point.
    """

    __slots__ = ()
    _shown = ('positions', 'phase_count')

    def __new__(cls, bonding: Bonding, **options: Any) -> CableRoute:
        """Starts a route with one of the Bonding constants.

        `bonding` is "solid", "single_point", "cross", "continuous_cross" or "single_point_at_end".

        Each further keyword calls the `CableRouteBuilder` method of that name: `sections`, `continue_section`,
        `start_stretch`, `overhead`, `circuit`, `parallel`, `transposed`, `earthing`, `footing`, `earthing_at`,
        `end_earthing`, `earthing_leads`, `crossing_leads`.
        """
        return configure(_c.cable_route_builder_new(bonding), options).build()

    @property
    def positions(self) -> NDArray[np.float64]:
        """The positions of the start, of each joint or tower, and of the end, m."""
        return _c.cable_route_positions(self)

    @property
    def phase_count(self) -> int:
        """The number of phases in all circuits, which is that of the cores."""
        return _c.cable_route_phase_count(self)

    def circuit(self) -> Circuit:
        """A new circuit of the route with its cores open at both ends, to add sources and loads to. A sheath is cut at
        each joint unless the bonding is solid. The earthing point at position number k is the node "earth k", such
        as "earth 0".
        """
        return _c.cable_route_circuit(self)

    def load(self, frequency: float, voltage: complex, current: complex) -> CableSolution:
        """The same balanced load on every circuit, at a frequency from 0 to 5 kHz. Circuits in parallel share one. A
        circuit's first phase has this voltage to earth at the start, in V, and delivers this current at the end, in
        A. A voltage of 0 leaves out the charging current.
        """
        return warned(_c.cable_route_load(self, frequency, voltage, current))

    def unbalanced_load(self, frequency: float, voltages: ArrayLike, currents: ArrayLike) -> CableSolution:
        """`CableRoute.load` with three voltages and three currents, each against the earthing point at its end."""
        return warned(_c.cable_route_unbalanced_load(self, frequency, voltages, currents))

    def loads(self, frequency: float, voltages: ArrayLike, currents: ArrayLike) -> CableSolution:
        """`CableRoute.load` with a voltage and a current for each circuit, which is then balanced, or else for each
        phase. Circuits in parallel count as one.
        """
        return warned(_c.cable_route_loads(self, frequency, voltages, currents))

    def solve(self, frequency: float, elements: abc.Iterable[Element] | Element) -> CableSolution:
        """The steady state with sources, loads and faults of your own, at the terminals of `CableRoute.circuit`: for a
        fault that is fed from both ends, or a circuit that is switched out and earthed.
        """
        return warned(_c.cable_route_solve(self, frequency, elements))

    def earth_fault(
        self,
        frequency: float,
        phase: int,
        fault: CableFault,
        position: float,
        current: complex,
    ) -> CableSolution:
        """An earth fault of this current in A on one phase, fed from the start. `fault` is one of the CableFault
        constants. `position` is in m, and is ignored for a fault at or beyond the end.

        `fault` is "to_sheath", "at_end", "beyond_end" or "to_earthing_point".
        """
        return warned(_c.cable_route_earth_fault(self, frequency, phase, fault, position, current))

    def sequence_impedances(self, frequency: float) -> NDArray[np.complex128]:
        """The whole route's 3 by 3 impedance matrix in symmetrical components, ohm: zero, positive and negative
        sequence on the diagonal. The far ends of the cores are on their earthing point.

        The result is of shape (n, n).
        """
        return _c.cable_route_sequence_impedances(self, frequency)

    def sequence_matrix(self, frequency: float) -> NDArray[np.complex128]:
        """`CableRoute.sequence_impedances` for any number of circuits, n by n with three rows for each. Circuits in
        parallel count as one.

        The result is of shape (n, n).
        """
        return _c.cable_route_sequence_matrix(self, frequency)


@final
class CableRouteBuilder(Handle):
    """Gathers the minor sections, the spans and the earthing of a cable route, from its start to its end."""

    __slots__ = ()
    _shown = ()
    _options = {
        "sections": ("add_sections", 2, False),
        "continue_section": ("continue_section", 2, False),
        "start_stretch": ("start_stretch", 1, False),
        "overhead": ("add_overhead", 4, False),
        "circuit": ("add_circuit", 1, True),
        "parallel": ("set_parallel", 1, False),
        "transposed": ("set_transposed", 1, False),
        "earthing": ("set_earthing", 1, False),
        "footing": ("set_footing", 1, False),
        "earthing_at": ("set_earthing_at", 2, False),
        "end_earthing": ("set_end_earthing", 2, False),
        "earthing_leads": ("set_earthing_leads", 1, False),
        "crossing_leads": ("set_crossing_leads", 1, False),
    }

    def __new__(cls, bonding: Bonding, **options: Any) -> CableRouteBuilder:
        """Starts a route with one of the Bonding constants.

        `bonding` is "solid", "single_point", "cross", "continuous_cross" or "single_point_at_end".

        Each further keyword calls the `CableRouteBuilder` method of that name: `sections`, `continue_section`,
        `start_stretch`, `overhead`, `circuit`, `parallel`, `transposed`, `earthing`, `footing`, `earthing_at`,
        `end_earthing`, `earthing_leads`, `crossing_leads`.
        """
        return configure(_c.cable_route_builder_new(bonding), options)

    def add_sections(self, cross_section: CrossSection, lengths: ArrayLike) -> Self:
        """Adds minor sections of these lengths in m after all that is already given. A conductor named as "a.core" is
        a phase. Its sheath is "a.sheath", or else the metal that encloses it together with other cores.
        """
        _c.cable_route_builder_add_sections(self, cross_section, lengths)
        return self

    def continue_section(self, cross_section: CrossSection, length: float) -> Self:
        """Lengthens the last minor section by `length` m of another cross-section, with no joint: for ducts under a
        road, or an earth continuity conductor that changes sides halfway.
        """
        _c.cable_route_builder_continue_section(self, cross_section, length)
        return self

    def start_stretch(self, bonding: Bonding) -> Self:
        """Starts a new stretch of cable at an earthing point, with one of the Bonding constants. The minor sections
        that follow may have other cables and conductors than those before.

        `bonding` is "solid", "single_point", "cross", "continuous_cross" or "single_point_at_end".
        """
        _c.cable_route_builder_start_stretch(self, bonding)
        return self

    def add_overhead(
        self,
        cross_section: CrossSection,
        phases: abc.Iterable[str] | str,
        earth_wires: abc.Iterable[str] | str,
        spans: ArrayLike,
    ) -> Self:
        """Adds overhead line with spans of these lengths in m. `phases` are its conductors in the order of the route's
        phases, and `earth_wires` are all the others. Each tower is an earthing point with the footing. A tower at
        which a cable ends shares the cable's earthing point and has its earthing.
        """
        _c.cable_route_builder_add_overhead(self, cross_section, phases, earth_wires, spans)
        return self

    def add_circuit(self, cables: abc.Iterable[str] | str) -> Self:
        """Marks one to three cables, in their order of rotation, as the next circuit. Each is named as its core is
        before ".core". Up to three cables need no mark. Nor do more, if each circuit's names share all up to the
        last dot.
        """
        _c.cable_route_builder_add_circuit(self, cables)
        return self

    def set_parallel(self, parallel: bool) -> Self:
        """With True, the circuits are joined phase by phase at both ends, and wherever their number changes, so that
        they share one load. With False, as at first, each has its own.
        """
        _c.cable_route_builder_set_parallel(self, parallel)
        return self

    def set_transposed(self, transposed: bool) -> Self:
        """With True, the cables change places at each joint, so that a crossed sheath keeps its place in the trench.
        With False, as at first, they do not.
        """
        _c.cable_route_builder_set_transposed(self, transposed)
        return self

    def set_earthing(self, impedance: Impedance | complex) -> Self:
        """Sets the impedance from each earthing point to remote earth, ohm. It may be zero."""
        _c.cable_route_builder_set_earthing(self, impedance)
        return self

    def set_footing(self, impedance: Impedance | complex) -> Self:
        """Sets the impedance from each tower of an overhead line to remote earth, ohm."""
        _c.cable_route_builder_set_footing(self, impedance)
        return self

    def set_earthing_at(self, index: int, impedance: Impedance | complex) -> Self:
        """Gives the earthing point at one of the route's positions an impedance of its own, in place of any other,
        ohm.
        """
        _c.cable_route_builder_set_earthing_at(self, index, impedance)
        return self

    def set_end_earthing(self, start: Impedance | complex, end: Impedance | complex) -> Self:
        """Gives the two ends an earthing impedance of their own, such as a substation's, ohm."""
        _c.cable_route_builder_set_end_earthing(self, start, end)
        return self

    def set_earthing_leads(self, impedance: Impedance | complex) -> Self:
        """Puts a lead of this impedance between each sheath and its earthing point, in place of a perfect bond."""
        _c.cable_route_builder_set_earthing_leads(self, impedance)
        return self

    def set_crossing_leads(self, impedance: Impedance | complex) -> Self:
        """Puts a lead of this impedance in each crossing from sheath to sheath, in place of a perfect bond."""
        _c.cable_route_builder_set_crossing_leads(self, impedance)
        return self

    def build(self) -> CableRoute:
        """Checks the builder's route and builds its circuit. The builder stays usable."""
        return _c.cable_route_new(self)


@final
class CableSolution(Handle):
    """The steady state of a cable route. Voltages are against remote earth."""

    __slots__ = ()
    _shown = ('circulating_losses', 'sheath_losses', 'total_loss')

    @property
    def caveats(self) -> list[Caveat]:
        """Why the result may be off. An ordinary one has none."""
        return listed(_c.cable_solution_caveats(self))

    def sheath_voltages(self, phase: int, positions: ArrayLike) -> NDArray[np.complex128]:
        """The voltage of a phase's sheath at each of the positions in m, V. At a joint it is that just after."""
        return _c.cable_solution_sheath_voltages(self, phase, positions)

    def sheath_currents(self, phase: int, positions: ArrayLike) -> NDArray[np.complex128]:
        """The current in a phase's sheath towards the end at each of the positions in m, A."""
        return _c.cable_solution_sheath_currents(self, phase, positions)

    @property
    def sheath_peak(self) -> CableSolutionSheathPeakResult:
        """The highest RMS voltage of any sheath in V, with its phase and its position in m."""
        return tuple.__new__(CableSolutionSheathPeakResult, _c.cable_solution_sheath_peak(self))

    @property
    def joint_peak(self) -> CableSolutionJointPeakResult:
        """The highest RMS voltage in V at any joint or sealing end, with its phase and its position in m: across the
        break in a sheath, or from a sheath to the earthing point there.
        """
        return tuple.__new__(CableSolutionJointPeakResult, _c.cable_solution_joint_peak(self))

    @property
    def circulating_losses(self) -> NDArray[np.float64]:
        """The loss of the circulating current in each of the three phases' sheaths over the whole route, W. As in
        cable rating, it is taken in the sheath's DC resistance and leaves out eddy currents.
        """
        return _c.cable_solution_circulating_losses(self)

    @property
    def sheath_losses(self) -> NDArray[np.float64]:
        """That loss for each of any number of phases, W. Phases that share a sheath share its loss equally."""
        return _c.cable_solution_sheath_losses(self)

    def conductor_loss(self, name: str) -> float:
        """The loss of one conductor's current in its DC resistance over the whole route, W: for armour, an earth
        continuity conductor or an earth wire. Eddy currents, skin effect and hysteresis are only in the total loss.
        """
        return _c.cable_solution_conductor_loss(self, name)

    @property
    def total_loss(self) -> float:
        """All the loss along the minor sections and spans, W: in metals with their eddy currents, in insulation and in
        the earth.
        """
        return _c.cable_solution_total_loss(self)

    def solution(self) -> Solution:
        """A new solution of the whole circuit, for the cores, the other conductors and either side of a joint."""
        return warned(_c.cable_solution_solution(self))


@final
class Case(Handle):
    """What a source is doing: its trains and faults, and its harmonics."""

    __slots__ = ()
    _shown = ()
    _options = {
        "traffic": ("add_traffic", 2, False),
        "element": ("add_element", 1, False),
        "spectrum": ("add_spectrum", 2, False),
    }

    def __new__(cls, snapshot: Snapshot | None = None, **options: Any) -> Case:
        """A case with a copy of a railway's snapshot. With None it is the source just as it was built.

        Each further keyword calls the `Case` method of that name: `traffic`, `element`, `spectrum`.
        """
        return configure(_c.case_new(snapshot), options)

    def add_traffic(self, source: str, snapshot: Snapshot) -> Self:
        """Puts a copy of a snapshot on the railway of this name, in a study that has several."""
        _c.case_add_traffic(self, source, snapshot)
        return self

    def add_element(self, element: Element) -> Self:
        """Adds a copy of an element for this case alone, such as a power line's fault."""
        _c.case_add_element(self, element)
        return self

    def add_spectrum(self, source: str, spectrum: Spectrum) -> Self:
        """Gives a named voltage or current source, or a substation, these harmonics in V or A."""
        _c.case_add_spectrum(self, source, spectrum)
        return self


@final
class Caveats(Handle):
    """The reasons, which the library can see, why a result may be off. An ordinary result has none."""

    __slots__ = ()
    _shown = ('count',)

    @property
    def count(self) -> int:
        """How many there are."""
        return _c.caveats_count(self)

    def kind(self, index: int) -> CaveatKind:
        """What one is about: one of the CaveatKind constants.

        The result is "accuracy", "range", "approximation" or "undetermined".
        """
        return _c.caveats_kind(self, index)

    def object(self, index: int) -> str:
        """The part of the model that one concerns."""
        return _c.caveats_object(self, index)

    def text(self, index: int) -> str:
        """The sentence that gives the cause of one and the size of the doubt."""
        return _c.caveats_text(self, index)


@final
class Channel(Handle):
    """A line of many spans between two carrier sets."""

    __slots__ = ()
    _shown = ()

    def __new__(cls, tower: Tower, **options: Any) -> Channel:
        """Starts a channel along a line of these towers.

        Each further keyword calls the `ChannelBuilder` method of that name: `spans`, `equal_spans`, `footing`,
        `footing_at`, `insulated`, `insulated_at`, `bonded_at`, `cut_at`, `transposition_at`, `coupling`.
        """
        return configure(_c.channel_builder_new(tower), options).build()

    def sweep(self, frequencies: ArrayLike, *, threads: int = 1, progress: Progress = None) -> np.recarray[Any, Any]:
        """The response at each of the frequencies from 1 Hz to 10 MHz, up to a million of them."""
        return covered((watched(_c.channel_sweep) if progress else _c.channel_sweep)(self, frequencies, threads, progress), _c.channel_caveats, self, frequencies)

    def caveats(self, frequencies: ArrayLike) -> list[Caveat]:
        """Why the responses at the frequencies in Hz may be off, such as wires too high for the wavelength."""
        return listed(_c.channel_caveats(self, frequencies))

    def usable_bands(
        self,
        low: float,
        high: float,
        resolution: float,
        limit: float,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> np.recarray[Any, Any]:
        """The bands between `low` and `high` Hz in which the insertion loss stays under `limit` dB. The loss is
        sampled every `resolution` Hz, so a narrower band or notch may be missed.
        """
        return (watched(_c.channel_usable_bands) if progress else _c.channel_usable_bands)(self, low, high, resolution, limit, threads, progress)

    def circuit(self) -> Circuit:
        """The same channel, of up to 100,000 spans, as a general circuit. Tower 0 is at position 0, and conductors are
        named as in "bundled". The carrier sets are left out: their terminals are the nodes "sending.plus" and
        "receiving.plus", and "sending.minus" and "receiving.minus" or else the earth.
        """
        return _c.channel_circuit(self)


@final
class ChannelBuilder(Handle):
    """Gathers a channel. Spans go in order from the sending end, and all else in any order. Tower 0 is at the
    sending end, and tower k follows k spans. At each tower the ground wires, which are the earthed wires, are
    bonded together and earthed through the footing. `Channel` checks the whole.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "spans": ("add_spans", 1, True),
        "equal_spans": ("add_equal_spans", 2, False),
        "footing": ("set_footing", 1, False),
        "footing_at": ("set_footing_at", 2, False),
        "insulated": ("set_insulated", 1, False),
        "insulated_at": ("set_insulated_at", 2, False),
        "bonded_at": ("set_bonded_at", 2, False),
        "cut_at": ("add_cut_at", 2, False),
        "transposition_at": ("add_transposition_at", 2, False),
        "coupling": ("set_coupling", 2, False),
    }

    def __new__(cls, tower: Tower, **options: Any) -> ChannelBuilder:
        """Starts a channel along a line of these towers.

        Each further keyword calls the `ChannelBuilder` method of that name: `spans`, `equal_spans`, `footing`,
        `footing_at`, `insulated`, `insulated_at`, `bonded_at`, `cut_at`, `transposition_at`, `coupling`.
        """
        return configure(_c.channel_builder_new(tower), options)

    def add_spans(self, lengths: ArrayLike) -> Self:
        """Adds spans of these lengths, m."""
        _c.channel_builder_add_spans(self, lengths)
        return self

    def add_equal_spans(self, count: int, length: float) -> Self:
        """Adds `count` spans of one length, m. Their cost grows only as the logarithm of their number."""
        _c.channel_builder_add_equal_spans(self, count, length)
        return self

    def set_footing(self, footing: Footing) -> Self:
        """Sets the footing of every tower that is not given its own."""
        _c.channel_builder_set_footing(self, footing)
        return self

    def set_footing_at(self, tower: int, footing: Footing) -> Self:
        """Sets the footing of one tower. Two for the same tower are an error."""
        _c.channel_builder_set_footing_at(self, tower, footing)
        return self

    def set_insulated(self, wire: str) -> Self:
        """Insulates a ground wire from every tower at which it is not expressly bonded."""
        _c.channel_builder_set_insulated(self, wire)
        return self

    def set_insulated_at(self, tower: int, wire: str) -> Self:
        """Insulates a ground wire from one tower."""
        _c.channel_builder_set_insulated_at(self, tower, wire)
        return self

    def set_bonded_at(self, tower: int, wire: str) -> Self:
        """Bonds an insulated ground wire to one tower."""
        _c.channel_builder_set_bonded_at(self, tower, wire)
        return self

    def add_cut_at(self, tower: int, wire: str) -> Self:
        """Breaks a ground wire just past a tower, so that it starts the next span open."""
        _c.channel_builder_add_cut_at(self, tower, wire)
        return self

    def add_transposition_at(self, tower: int, phases: abc.Iterable[str] | str) -> Self:
        """At a tower, moves each of the phases to the place of the next, and the last to the place of the first. A
        phase keeps its name all along the line.
        """
        _c.channel_builder_add_transposition_at(self, tower, phases)
        return self

    def set_coupling(self, end: End, coupling: Coupling) -> Self:
        """Sets the equipment at an end, one of the End constants.

        `end` is "sending" or "receiving".
        """
        _c.channel_builder_set_coupling(self, end, coupling)
        return self

    def build(self) -> Channel:
        """Checks the builder's channel, of up to a million spans and 64 phases and ground wires. The builder stays
        usable.
        """
        return _c.channel_new(self)


@final
class Circuit(Handle):
    """A checked circuit, ready to be solved at any frequency."""

    __slots__ = ()
    _shown = ()

    def __new__(cls, **options: Any) -> Circuit:
        """Starts an empty circuit.

        Each further keyword calls the `CircuitBuilder` method of that name: `section`, `cut`, `element`.
        """
        return configure(_c.circuit_builder_new(), options).build()

    @staticmethod
    def new_from(circuit: Circuit, **options: Any) -> Circuit:
        """Starts from a circuit's sections, cuts and elements, to add more to.

        Each further keyword calls the `CircuitBuilder` method of that name: `section`, `cut`, `element`.
        """
        return configure(_c.circuit_builder_new_from(circuit), options).build()

    def solve(self, frequency: float) -> Solution:
        """The steady state at a frequency in Hz, from 0 to 10 MHz."""
        return warned(_c.circuit_solve(self, frequency))

    def sweep(
        self,
        frequencies: ArrayLike,
        voltage_terminals: abc.Iterable[Terminal] | Terminal | None = None,
        current_terminals: abc.Iterable[Terminal] | Terminal | None = None,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.complex128]:
        """Solves at each frequency. For one frequency after another, the result gets the voltages in V at
        `voltage_terminals` and then the currents in A at `current_terminals`. Either list may be empty.

        The result is of shape (frequencies, n).
        """
        return covered((watched(_c.circuit_sweep) if progress else _c.circuit_sweep)(self, frequencies, voltage_terminals, current_terminals, threads, progress), _c.circuit_caveats, self, frequencies)

    def port_impedances(
        self,
        ports: abc.Iterable[Port] | Port,
        frequencies: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.complex128]:
        """The ports' open-circuit impedance matrix in ohm at one frequency after another, with all sources at zero:
        `port_count * port_count * frequency_count` values.

        The result is of shape (frequencies, ports, ports).
        """
        return covered((watched(_c.circuit_port_impedances) if progress else _c.circuit_port_impedances)(self, ports, frequencies, threads, progress), _c.circuit_caveats, self, frequencies)

    def port_scattering(
        self,
        ports: abc.Iterable[Port] | Port,
        references: ArrayLike,
        frequencies: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.complex128]:
        """The ports' scattering matrix, laid out as by `Circuit.port_impedances`. Each port has a reference
        resistance, ohm.

        The result is of shape (frequencies, ports, ports).
        """
        return covered((watched(_c.circuit_port_scattering) if progress else _c.circuit_port_scattering)(self, ports, references, frequencies, threads, progress), _c.circuit_caveats, self, frequencies)

    def caveats(self, frequencies: ArrayLike) -> list[Caveat]:
        """Why a sweep or a port matrix at these frequencies in Hz may be off. Each doubt is told once, for the highest
        frequency that has it.
        """
        return listed(_c.circuit_caveats(self, frequencies))

    def transient(self, transient: Transient, *, threads: int = 1, progress: Progress = None) -> Waveforms:
        """The waveforms of a study, from a circuit at rest. Sources that the study does not drive are zero."""
        return warned((watched(_c.circuit_transient) if progress else _c.circuit_transient)(self, transient, threads, progress))


@final
class CircuitBuilder(Handle):
    """Gathers the sections, cuts and elements of a circuit, in any order."""

    __slots__ = ()
    _shown = ()
    _options = {
        "section": ("add_section", 4, False),
        "cut": ("add_cut", 1, False),
        "element": ("add_element", 1, False),
    }

    def __new__(cls, **options: Any) -> CircuitBuilder:
        """Starts an empty circuit.

        Each further keyword calls the `CircuitBuilder` method of that name: `section`, `cut`, `element`.
        """
        return configure(_c.circuit_builder_new(), options)

    @staticmethod
    def new_from(circuit: Circuit, **options: Any) -> CircuitBuilder:
        """Starts from a circuit's sections, cuts and elements, to add more to.

        Each further keyword calls the `CircuitBuilder` method of that name: `section`, `cut`, `element`.
        """
        return configure(_c.circuit_builder_new_from(circuit), options)

    def add_section(self, cross_section: CrossSection, from_: float, to: float, route: str | None = None) -> Self:
        """Lays a cross-section between two positions in m, on `route` (None for the main one). A route's sections must
        meet end to end, and conductors continue by name. Routes have no field coupling.
        """
        _c.circuit_builder_add_section(self, cross_section, route, from_, to)
        return self

    def add_cut(self, place: Terminal) -> Self:
        """Breaks a conductor at this place, as an insulated joint does."""
        _c.circuit_builder_add_cut(self, place)
        return self

    def add_element(self, element: Element) -> Self:
        """Adds a copy of an element. It may lie anywhere, inside a section too."""
        _c.circuit_builder_add_element(self, element)
        return self

    def build(self) -> Circuit:
        """Checks the builder's circuit and prepares it for all frequencies. The builder stays usable."""
        return _c.circuit_new(self)


@final
class Conductor(Handle):
    """A round conductor, wherever it may be placed."""

    __slots__ = ()
    _shown = ()
    _options = {
        "insulation": ("set_insulation", 2, False),
        "leakage": ("set_leakage", 1, False),
    }

    @staticmethod
    def solid(radius: float, resistivity: float, relative_permeability: float, **options: Any) -> Conductor:
        """A solid wire: radius in m, resistivity in ohm m.

        Each further keyword calls the `Conductor` method of that name: `insulation`, `leakage`.
        """
        return configure(_c.conductor_new_solid(radius, resistivity, relative_permeability), options)

    @staticmethod
    def tube(
        inner_radius: float,
        outer_radius: float,
        resistivity: float,
        relative_permeability: float,
        **options: Any,
    ) -> Conductor:
        """A tube: radii in m, resistivity in ohm m.

        Each further keyword calls the `Conductor` method of that name: `insulation`, `leakage`.
        """
        return configure(_c.conductor_new_tube(inner_radius, outer_radius, resistivity, relative_permeability), options)

    @staticmethod
    def tube_with_hysteresis(
        inner_radius: float,
        outer_radius: float,
        resistivity: float,
        relative_permeability: float,
        loss_tangent: float,
        frequency: float,
        **options: Any,
    ) -> Conductor:
        """A tube of steel with hysteresis, or a solid wire if its inner radius is 0. At `frequency` Hz its relative
        permeability is the given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all
        frequencies.

        Each further keyword calls the `Conductor` method of that name: `insulation`, `leakage`.
        """
        return configure(_c.conductor_new_tube_with_hysteresis(inner_radius, outer_radius, resistivity, relative_permeability, loss_tangent, frequency), options)

    @staticmethod
    def datasheet(resistance: float, gmr: float, diameter: float, frequency: float, **options: Any) -> Conductor:
        """A stranded conductor from its datasheet: resistance in ohm/m, geometric mean radius and outside diameter in
        m, as listed for a frequency in Hz (0 for DC). It has skin effect at other frequencies.

        Each further keyword calls the `Conductor` method of that name: `insulation`, `leakage`.
        """
        return configure(_c.conductor_new_datasheet(resistance, gmr, diameter, frequency), options)

    @staticmethod
    def datasheet_at_temperature(
        resistance: float,
        gmr: float,
        diameter: float,
        frequency: float,
        listed: float,
        working: float,
        coefficient: float,
        **options: Any,
    ) -> Conductor:
        """`Conductor.datasheet` at the temperature `working`, for values that are listed at the temperature `listed`,
        both in C. `coefficient` is the rise in resistivity per kelvin at 20 C.

        Each further keyword calls the `Conductor` method of that name: `insulation`, `leakage`.
        """
        return configure(_c.conductor_new_datasheet_at_temperature(resistance, gmr, diameter, frequency, listed, working, coefficient), options)

    @staticmethod
    def with_internal_impedance(radius: float, internal_impedance: Impedance | complex, **options: Any) -> Conductor:
        """A conductor of this radius in m, whose internal impedance in ohm/m is known.

        Each further keyword calls the `Conductor` method of that name: `insulation`, `leakage`.
        """
        return configure(_c.conductor_new_with_internal_impedance(radius, internal_impedance), options)

    def set_insulation(self, outer_radius: float, relative_permittivity: float) -> Self:
        """Covers the metal with lossless insulation out to this radius, m."""
        _c.conductor_set_insulation(self, outer_radius, relative_permittivity)
        return self

    def set_leakage(self, conductance: float) -> Self:
        """Sets the conductance to remote earth, S/m. Without it, a conductor in air or under insulation does not leak,
        and a bare buried one leaks as the soil around it allows.
        """
        _c.conductor_set_leakage(self, conductance)
        return self

    @property
    def radii(self) -> ConductorRadiiResult:
        """The radius of the metal, and the radius over any insulation, m."""
        return tuple.__new__(ConductorRadiiResult, _c.conductor_radii(self))

    def internal_impedance(self, frequency: float) -> complex:
        """The impedance of the metal to a current that returns outside it, ohm/m."""
        return covered(_c.conductor_internal_impedance(self, frequency), _c.conductor_caveats, self, frequency)

    def surface_impedances(self, frequency: float) -> ConductorSurfaceImpedancesResult:
        """The inner, outer and transfer impedance of the metal, ohm/m. A solid wire has only the outer one."""
        return tuple.__new__(ConductorSurfaceImpedancesResult, covered(_c.conductor_surface_impedances(self, frequency), _c.conductor_caveats, self, frequency))

    def caveats(self, frequency: float) -> list[Caveat]:
        """Why its impedances may be off at a frequency in Hz. Those of a cross-section include these."""
        return listed(_c.conductor_caveats(self, frequency))


@final
class Coupling(Handle):
    """One end of a channel. The carrier set reaches each coupled phase through a tuner and a coupling capacitor.
    Behind that point, each coupled phase runs through a line trap to the station, and each other phase runs
    straight to it. A part that is not set is not there. `Channel` checks the whole.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "capacitor": ("set_capacitor", 1, False),
        "tuner": ("set_tuner", 1, False),
        "trap": ("set_trap", 1, False),
        "station": ("set_station", 1, False),
        "termination": ("add_termination", 2, False),
    }

    @staticmethod
    def phase_to_earth(phase: str, resistance: float, **options: Any) -> Coupling:
        """A carrier set between a phase and earth. Its `resistance` in ohm, as seen from the line, is the reference of
        the S parameters.

        Each further keyword calls the `Coupling` method of that name: `capacitor`, `tuner`, `trap`, `station`,
        `termination`.
        """
        return configure(_c.coupling_new_phase_to_earth(phase, resistance), options)

    @staticmethod
    def phase_to_phase(plus: str, minus: str, resistance: float, **options: Any) -> Coupling:
        """A carrier set between two phases, through a transformer with no earthed centre tap. `resistance` is from
        phase to phase, ohm.

        Each further keyword calls the `Coupling` method of that name: `capacitor`, `tuner`, `trap`, `station`,
        `termination`.
        """
        return configure(_c.coupling_new_phase_to_phase(plus, minus, resistance), options)

    def set_capacitor(self, capacitance: float) -> Self:
        """Sets a coupling capacitor to each coupled phase, F."""
        _c.coupling_set_capacitor(self, capacitance)
        return self

    def set_tuner(self, impedance: Impedance | complex) -> Self:
        """Sets an impedance in series with each coupling capacitor, such as a tuning coil, ohm."""
        _c.coupling_set_tuner(self, impedance)
        return self

    def set_trap(self, impedance: Impedance | complex) -> Self:
        """Sets a line trap between each coupled phase and the station, ohm."""
        _c.coupling_set_trap(self, impedance)
        return self

    def set_station(self, impedance: Impedance | complex) -> Self:
        """Sets the station's impedance from each phase to earth, ohm. Without it the phases end open."""
        _c.coupling_set_station(self, impedance)
        return self

    def add_termination(self, phase: str, impedance: Impedance | complex) -> Self:
        """Adds an impedance to earth in place of the station's for one phase, ohm. It lies behind any trap."""
        _c.coupling_add_termination(self, phase, impedance)
        return self


@final
class CrossSection(Handle):
    """The named conductors of a uniform line. Below, n is their number, which is at most 1000."""

    __slots__ = ()
    _shown = ('conductor_count',)

    def __new__(cls, earth: Earth, **options: Any) -> CrossSection:
        """Starts a cross-section of round conductors above and in this earth.

        Each further keyword calls the `CrossSectionBuilder` method of that name: `conductor`.
        """
        return configure(_c.cross_section_builder_new(earth), options).build()

    @staticmethod
    def lossless(names: abc.Iterable[str] | str, inductance: ArrayLike, capacitance: ArrayLike) -> CrossSection:
        """A lossless line: symmetric, positive definite n by n matrices of inductance in H/m and nodal (Maxwell)
        capacitance in F/m.

        `inductance` is of shape (names, names). `capacitance` is of shape (names, names).
        """
        return _c.cross_section_new_lossless(names, inductance, capacitance)

    @staticmethod
    def pipe(
        name: str,
        steel: Conductor,
        thickness: float,
        relative_permittivity: float,
        coating_resistance: float,
        earth: Earth,
        depth: float,
    ) -> CrossSection:
        """A steel tube with its axis at a depth in m, under a coating of this thickness in m whose resistance is
        `coating_resistance` in ohm m2. It leaks through the coating and then through the soil.
        """
        return _c.cross_section_new_pipe(name, steel, thickness, relative_permittivity, coating_resistance, earth, depth)

    @staticmethod
    def from_matrices(
        names: abc.Iterable[str] | str,
        resistance: ArrayLike,
        inductance: ArrayLike,
        conductance: ArrayLike,
        capacitance: ArrayLike,
    ) -> CrossSection:
        """A line with the same constants at every frequency: symmetric n by n matrices in ohm/m, H/m, S/m and F/m. The
        last two are nodal (Maxwell) matrices.

        `resistance` is of shape (names, names). `inductance` is of shape (names, names). `conductance` is of shape
        (names, names). `capacitance` is of shape (names, names).
        """
        return _c.cross_section_new_from_matrices(names, resistance, inductance, conductance, capacitance)

    @staticmethod
    def renamed(
        cross_section: CrossSection,
        old_names: abc.Iterable[str] | str,
        new_names: abc.Iterable[str] | str,
    ) -> CrossSection:
        """The same line with n names changed all at once. A conductor continues by its name, so this is how conductors
        change places along a route.
        """
        return _c.cross_section_new_renamed(cross_section, old_names, new_names)

    @property
    def conductor_count(self) -> int:
        """The number of conductors, n."""
        return _c.cross_section_conductor_count(self)

    def index(self, name: str) -> int:
        """A conductor's row in the matrices."""
        return _c.cross_section_index(self, name)

    def name(self, index: int) -> str:
        """The name of the conductor in a row of the matrices."""
        return _c.cross_section_name(self, index)

    def sweep(self, frequencies: ArrayLike, *, threads: int = 1, progress: Progress = None) -> CrossSectionSweepResult:
        """Z in ohm/m and Y in S/m at the frequencies. Each result gets one n by n matrix after another.

        `series_impedances` is of shape (frequencies, n, n). `shunt_admittances` is of shape (frequencies, n, n).
        """
        return tuple.__new__(CrossSectionSweepResult, covered((watched(_c.cross_section_sweep) if progress else _c.cross_section_sweep)(self, frequencies, threads, progress), _c.cross_section_caveats, self, frequencies))

    def caveats(self, frequencies: ArrayLike) -> list[Caveat]:
        """Why the constants may be off at any of n frequencies in Hz. Each doubt is told once, for the highest that
        has it.
        """
        return listed(_c.cross_section_caveats(self, frequencies))

    @staticmethod
    def sheathed_cable(
        name: str,
        sheath: Conductor,
        relative_permittivity: float,
        cores: abc.Iterable[TelecomCore] | TelecomCore,
        earth: Earth,
        x: float,
        height: float,
    ) -> CrossSection:
        """Cores in a tube of this name that a dielectric fills, with its axis at `x` and a height in m. Its conductors
        are the cores in their order, and then the sheath.
        """
        return _c.cross_section_new_sheathed_cable(name, sheath, relative_permittivity, cores, earth, x, height)


@final
class CrossSectionBuilder(Handle):
    """Gathers the conductors of a cross-section."""

    __slots__ = ()
    _shown = ()
    _options = {
        "conductor": ("add_conductor", 4, False),
    }

    def __new__(cls, earth: Earth, **options: Any) -> CrossSectionBuilder:
        """Starts a cross-section of round conductors above and in this earth.

        Each further keyword calls the `CrossSectionBuilder` method of that name: `conductor`.
        """
        return configure(_c.cross_section_builder_new(earth), options)

    def add_conductor(self, name: str, conductor: Conductor, x: float, height: float) -> Self:
        """Adds a conductor with its centre at `x` across the route and at `height`, in m. Its place is checked by
        `CrossSection`.
        """
        _c.cross_section_builder_add_conductor(self, name, conductor, x, height)
        return self

    def build(self) -> CrossSection:
        """Checks the builder's conductors and prepares their geometry. The builder stays usable."""
        return _c.cross_section_new(self)


@final
class Design(Handle):
    """A set of remedies, and the study that has them. Every figure comes from a full solution of that study."""

    __slots__ = ()
    _shown = ('passes', 'is_exhaustive', 'cost', 'remedy_count', 'chosen', 'governing', 'text')

    @property
    def passes(self) -> bool:
        """True if it meets every limit in every case. If not, it is the closest that was found."""
        return _c.design_passes(self)

    @property
    def is_exhaustive(self) -> bool:
        """True if the problem was small enough for every cheaper set to be ruled out, or every set if none passes."""
        return _c.design_is_exhaustive(self)

    @property
    def cost(self) -> float:
        """The sum of its remedies' costs."""
        return _c.design_cost(self)

    @property
    def remedy_count(self) -> int:
        """How many remedies it has."""
        return _c.design_remedy_count(self)

    def remedy(self, index: int) -> Remedy:
        """One of them. They go by conductor and distance."""
        return _c.design_remedy(self, index)

    @property
    def chosen(self) -> NDArray[np.intp]:
        """The index of each of them among the offers."""
        return _c.design_chosen(self)

    def study(self) -> Study:
        """The study with the remedies installed, to read profiles from."""
        return _c.design_study(self)

    def assessment(self, index: int) -> Assessment:
        """That study's margin to one limit, in the order that they were required."""
        return warned(_c.design_assessment(self, index))

    @property
    def governing(self) -> int:
        """The index of the limit of which it uses most. That one's assessment has the case and the place."""
        return _c.design_governing(self)

    @property
    def text(self) -> str:
        """The list of what to install, and a line for each limit."""
        return _c.design_text(self)

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of all its assessments, each once."""
        return listed(_c.design_caveats(self))


@final
class DirectCircuit(Handle):
    """A contact wire over one leaky track, for the closed forms."""

    __slots__ = ()
    _shown = ()

    def __new__(cls, wire: complex, mutual: complex, track: complex, leakage: float) -> DirectCircuit:
        """The wire's, the mutual and the track's impedance in ohm/m, and the track's leakage in S/m."""
        return _c.direct_circuit_new(wire, mutual, track, leakage)

    @property
    def constants(self) -> DirectCircuitConstantsResult:
        """The track's propagation constant in 1/m and surge impedance in ohm (eq. 2.3), the rail factor k (eq. 2.21),
        and the loop impedance in ohm/m (eq. 2.29).
        """
        return tuple.__new__(DirectCircuitConstantsResult, _c.direct_circuit_constants(self))

    def total_impedance(
        self,
        distance: float,
        cut_behind: float | None = None,
        cut_beyond: float | None = None,
    ) -> complex:
        """The whole impedance in ohm of a loop to a train `distance` m away (eq. 2.28). `cut_behind` and `cut_beyond`
        point to the metres of rail past the substation and the train, or are None for endless rails.
        """
        return _c.direct_circuit_total_impedance(self, distance, cut_behind, cut_beyond)

    def rail(
        self,
        distance: float,
        positions: ArrayLike,
        cut_behind: float | None = None,
        cut_beyond: float | None = None,
    ) -> DirectCircuitRailResult:
        """The rail potential and current per ampere at the positions in m, for the loop of
        `DirectCircuit.total_impedance` (eqs. 2.5 to 2.15). A None cut is an endless rail.
        """
        return tuple.__new__(DirectCircuitRailResult, _c.direct_circuit_rail(self, distance, cut_behind, cut_beyond, positions))

    def rail_in_cell(
        self,
        spacing: float,
        start_current: complex,
        end_current: complex,
        positions: ArrayLike,
    ) -> DirectCircuitRailInCellResult:
        """The same in a cell `spacing` m long, whose boosters force these rail currents at its ends (eq. 5.4)."""
        return tuple.__new__(DirectCircuitRailInCellResult, _c.direct_circuit_rail_in_cell(self, spacing, start_current, end_current, positions))


@final
class Earth(Handle):
    """A flat, non-magnetic earth."""

    __slots__ = ()
    _shown = ('resistivities', 'thicknesses', 'permittivities')
    _options = {
        "permittivities": ("set_permittivities", 1, True),
        "power_law": ("set_power_law", 2, False),
    }

    def finite_impedance(
        self,
        frequency: float,
        source: Alignment,
        source_height: float,
        victim: Alignment,
        victim_height: float,
    ) -> EarthFiniteImpedanceResult:
        """The mutual impedance of two insulated wires along paths, each earthed at both ends, ohm: the part from the
        current along the source, and the part from the current that enters the soil at its ends. Only their sum can
        be measured. With 1 A in the source from its start to its end, and the victim earthed at its end alone, the
        victim's start stands that many volts above its local earth. The frequency is in Hz, and a height in m is
        negative below the surface.
        """
        return tuple.__new__(EarthFiniteImpedanceResult, _c.earth_finite_impedance(self, frequency, source, source_height, victim, victim_height))

    def finite_impedances(
        self,
        frequency: float,
        sources: abc.Iterable[Alignment] | Alignment,
        source_height: float,
        victims: abc.Iterable[Alignment] | Alignment,
        victim_height: float,
    ) -> EarthFiniteImpedancesResult:
        """`Earth.finite_impedance` of every source with every victim, at far less than the cost of single calls.

        `inductive` is of shape (sources, victims). `conductive` is of shape (sources, victims).
        """
        return tuple.__new__(EarthFiniteImpedancesResult, _c.earth_finite_impedances(self, frequency, sources, source_height, victims, victim_height))

    def __new__(cls, resistivity: float, **options: Any) -> Earth:
        """An earth of one resistivity, ohm m.

        Each further keyword calls the `Earth` method of that name: `permittivities`, `power_law`.
        """
        return configure(_c.earth_new(resistivity), options)

    @staticmethod
    def layered(resistivities: ArrayLike, thicknesses: ArrayLike | None = None, **options: Any) -> Earth:
        """Horizontal layers from the surface down: n resistivities in ohm m, and n - 1 thicknesses in m. With one
        layer, `thicknesses` may be None.

        Each further keyword calls the `Earth` method of that name: `permittivities`, `power_law`.
        """
        return configure(_c.earth_new_layered(resistivities, thicknesses), options)

    def set_permittivities(self, relative_permittivities: ArrayLike) -> Self:
        """Gives each of the earth's layers its relative permittivity, from 1 to 1e6. That brings in displacement
        current and the earth-return admittance. Without it the earth is quasi-static.
        """
        _c.earth_set_permittivities(self, relative_permittivities)
        return self

    def set_power_law(self, reference_frequency: float, exponent: float) -> Self:
        """Makes each conductivity proportional to f^-exponent, with an exponent from -1 to 1. The resistivities as
        given hold at `reference_frequency` in Hz, and for direct current. Such an earth has no waveform.
        """
        _c.earth_set_power_law(self, reference_frequency, exponent)
        return self

    @property
    def resistivities(self) -> NDArray[np.float64]:
        """The resistivity of each layer from the surface down, ohm m."""
        return _c.earth_resistivities(self)

    @property
    def thicknesses(self) -> NDArray[np.float64]:
        """The thickness of each layer but the last, m."""
        return _c.earth_thicknesses(self)

    @property
    def permittivities(self) -> NDArray[np.float64]:
        """The relative permittivity of each layer. A quasi-static earth has none."""
        return _c.earth_permittivities(self)

    def mutual_impedance(self, frequency: float, height_1: float, height_2: float, offset: float) -> complex:
        """The mutual impedance of two endless parallel filaments that return through the earth, ohm/m. A height is
        negative below the surface, and `offset` is the horizontal distance, all in m.
        """
        return covered(_c.earth_mutual_impedance(self, frequency, height_1, height_2, offset), _c.earth_caveats, self, frequency, height_1, height_2, offset)

    def mutual_impedance_laplace(self, s: complex, height_1: float, height_2: float, offset: float) -> complex:
        """`Earth.mutual_impedance` at a Laplace variable s in the right half plane, 1/s."""
        return _c.earth_mutual_impedance_laplace(self, s, height_1, height_2, offset)

    def potential_coefficient(self, frequency: float, height_1: float, height_2: float, offset: float) -> complex:
        """The mutual potential coefficient of the filaments of `Earth.mutual_impedance`, m/F: jw times the potential
        of one when 1 A/m leaves the other.
        """
        return covered(_c.earth_potential_coefficient(self, frequency, height_1, height_2, offset), _c.earth_caveats, self, frequency, height_1, height_2, offset)

    def equivalent_resistivity(self, frequency: float) -> float:
        """The resistivity of the uniform earth that gives a wire on the surface the same earth-return reactance at
        this frequency in Hz, ohm m. Permittivity is left out.
        """
        return _c.earth_equivalent_resistivity(self, frequency)

    def wenner_resistivity(self, spacing: float) -> float:
        """The apparent resistivity that a Wenner array on the surface reads, ohm m. Neighbouring electrodes are
        `spacing` m apart. An `Sounding` has many spacings, the other arrays, and probe depth.
        """
        return _c.earth_wenner_resistivity(self, spacing)

    def caveats(self, frequency: float, height_1: float, height_2: float, offset: float) -> list[Caveat]:
        """Why the mutual impedance and the potential coefficient of these filaments may be off at a frequency in Hz."""
        return listed(_c.earth_caveats(self, frequency, height_1, height_2, offset))

    def mutual_impedance_by_formula(
        self,
        formula: Formula,
        frequency: float,
        height_1: float,
        height_2: float,
        offset: float,
    ) -> complex:
        """`Earth.mutual_impedance` by one of the Formula constants, ohm/m.

        `formula` is "exact", "two_term_carson" or "deri".
        """
        return _c.earth_mutual_impedance_by_formula(self, formula, frequency, height_1, height_2, offset)


@final
class Element(Handle):
    """A lumped part of a circuit. Each constructor takes a name by which to read its currents, or None."""

    __slots__ = ()
    _shown = ()

    @staticmethod
    def bond(terminals: abc.Iterable[Terminal] | Terminal, name: str | None = None) -> Element:
        """Joins from 2 to 2000 terminals with no impedance at all. `name` may be None."""
        return _c.element_new_bond(name, terminals)

    @staticmethod
    def impedance(from_: Terminal, to: Terminal, impedance: Impedance | complex, name: str | None = None) -> Element:
        """An impedance between two terminals, ohm. With remote earth as one of them, it is an earth. `name` may be
        None.
        """
        return _c.element_new_impedance(name, from_, to, impedance)

    @staticmethod
    def voltage_source(
        plus: Terminal,
        minus: Terminal,
        emf: complex,
        impedance: Impedance | complex,
        name: str | None = None,
    ) -> Element:
        """An EMF in V behind an impedance, which may be zero. It is the same at every frequency. `name` may be None."""
        return _c.element_new_voltage_source(name, plus, minus, emf, impedance)

    @staticmethod
    def current_source(from_: Terminal, to: Terminal, current: complex, name: str | None = None) -> Element:
        """Draws a current in A from one terminal and delivers it to another. It is the same at every frequency. `name`
        may be None.
        """
        return _c.element_new_current_source(name, from_, to, current)

    @staticmethod
    def transformer(
        windings: abc.Iterable[Winding] | Winding,
        name: str | None = None,
        magnetising: Impedance | complex | None = None,
    ) -> Element:
        """From 2 to 1000 windings on one core, with a magnetising impedance as the first winding sees it. If that is
        None the core is ideal, and transforms even DC. `name` may be None.
        """
        return _c.element_new_transformer(name, windings, magnetising)

    @staticmethod
    def matched_end(
        cross_section: CrossSection,
        position: float,
        name: str | None = None,
        route: str | None = None,
    ) -> Element:
        """An endless line of this cross-section, joined at `position` on `route` (None for the main one) to the
        conductors of the same names. `name` may be None.
        """
        return _c.element_new_matched_end(name, cross_section, route, position)


@final
class Fault(Handle):
    """A short circuit at one place. Its values are checked when a snapshot is solved."""

    __slots__ = ()
    _shown = ()
    _options = {
        "before": ("set_before", 0, False),
    }

    @staticmethod
    def to_rail(
        name: str,
        track: str,
        role: Role,
        position: float,
        impedance: Impedance | complex,
        **options: Any,
    ) -> Fault:
        """A fault from the wires of an Role to both rails, at a position in m, through an impedance in ohm.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".

        Each further keyword calls the `Fault` method of that name: `before`.
        """
        return configure(_c.fault_new_to_rail(name, track, role, position, impedance), options)

    @staticmethod
    def to_earth(
        name: str,
        track: str,
        role: Role,
        position: float,
        impedance: Impedance | complex,
        **options: Any,
    ) -> Fault:
        """The same to remote earth.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".

        Each further keyword calls the `Fault` method of that name: `before`.
        """
        return configure(_c.fault_new_to_earth(name, track, role, position, impedance), options)

    def set_before(self) -> Self:
        """Where it lies on a cut, puts it on the side of the lower positions."""
        _c.fault_set_before(self)
        return self


@final
class FittedLine(Handle):
    """A stable and passive model of one length of line with n conductors, of the universal-line-model kind. With
    the voltages v and the currents i into the line at one end, and v' and i' at the other, i = Yc v - H (Yc v'
    + i').
    """

    __slots__ = ()
    _shown = ('conductor_count', 'delay_count', 'admittance_error', 'propagation_error', 'damping')

    def __new__(
        cls,
        cross_section: CrossSection,
        section_length: float,
        highest_frequency: float,
        *,
        threads: int = 1,
        progress: Progress = None,
        **options: Any,
    ) -> FittedLine:
        """Starts a model of `section_length` m of a line of up to 64 conductors, from DC to `highest_frequency` in Hz.

        Each further keyword calls the `FittedLineBuilder` method of that name: `tolerance`, `lowest_frequency`.
        """
        return configure(_c.fitted_line_builder_new(cross_section, section_length, highest_frequency), options).build(threads=threads, progress=progress)

    @property
    def conductor_count(self) -> int:
        """The number of conductors, n. They are in the order of the cross-section."""
        return _c.fitted_line_conductor_count(self)

    def characteristic_admittance(self) -> PoleResidue:
        """The characteristic admittance Yc, S. It is symmetric and has no delay."""
        return _c.fitted_line_characteristic_admittance(self)

    @property
    def delay_count(self) -> int:
        """The number of parts of H, each with a delay of its own."""
        return _c.fitted_line_delay_count(self)

    def propagation(self, index: int) -> PoleResidue:
        """One of the parts that add up to H, the propagation matrix of current waves. The shortest delay is first."""
        return _c.fitted_line_propagation(self, index)

    @property
    def admittance_error(self) -> float:
        """The largest relative error of Yc in the band."""
        return _c.fitted_line_admittance_error(self)

    @property
    def propagation_error(self) -> float:
        """The largest error of H in the band, relative to what each wave loses in one passage."""
        return _c.fitted_line_propagation_error(self)

    @property
    def damping(self) -> float:
        """The rate in 1/s at which the model lets a trapped charge leak away, beyond the line's own leakage."""
        return _c.fitted_line_damping(self)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the model may be off: a missed tolerance, or a band beyond that in which the line's constants hold."""
        return listed(_c.fitted_line_caveats(self))

    def section_admittance(self, frequency: float) -> NDArray[np.complex128]:
        """The model's 2n by 2n nodal admittance matrix in S, at a frequency from 0 to 1e12 Hz. The conductors at its
        start come first.

        The result is of shape (n, n).
        """
        return _c.fitted_line_section_admittance(self, frequency)

    def stepper(self, time_step: float) -> Stepper:
        """A stepper for a time step in s. One longer than the shortest delay couples the two ends, and is a caveat."""
        return warned(_c.fitted_line_stepper(self, time_step))

    def spice(self, name: str) -> str:
        """The text of a SPICE subcircuit. Its pins are the conductors at the start, those at the end, and remote
        earth. `name` is a letter and then letters, digits and underscores, 64 in all at most.
        """
        return _c.fitted_line_spice(self, name)


@final
class FittedLineBuilder(Handle):
    """The options of a fitted line."""

    __slots__ = ()
    _shown = ()
    _options = {
        "tolerance": ("set_tolerance", 1, False),
        "lowest_frequency": ("set_lowest_frequency", 1, False),
    }

    def __new__(
        cls,
        cross_section: CrossSection,
        section_length: float,
        highest_frequency: float,
        **options: Any,
    ) -> FittedLineBuilder:
        """Starts a model of `section_length` m of a line of up to 64 conductors, from DC to `highest_frequency` in Hz.

        Each further keyword calls the `FittedLineBuilder` method of that name: `tolerance`, `lowest_frequency`.
        """
        return configure(_c.fitted_line_builder_new(cross_section, section_length, highest_frequency), options)

    def set_tolerance(self, tolerance: float) -> Self:
        """The error to stay within, from 1e-5 to 0.1. It is 0.002 unless set."""
        _c.fitted_line_builder_set_tolerance(self, tolerance)
        return self

    def set_lowest_frequency(self, frequency: float) -> Self:
        """The frequency down to which the charging current keeps the tolerance, from 0.001 Hz to a tenth of the
        highest. It is 1 Hz unless set. The model's damping is in proportion to it.
        """
        _c.fitted_line_builder_set_lowest_frequency(self, frequency)
        return self

    def build(self, *, threads: int = 1, progress: Progress = None) -> FittedLine:
        """Fits the line and makes the model passive. A missed tolerance is a caveat. The builder stays usable."""
        return warned((watched(_c.fitted_line_new) if progress else _c.fitted_line_new)(self, threads, progress))


@final
class Formation(Handle):
    """Lays cables and conductors side by side. A cable called "a" brings the conductors "a.core", "a.sheath" and
    "a.armour", as far as it has them. Places are checked by `Formation.cross_section`.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "cable": ("add_cable", 4, False),
        "conductor": ("add_conductor", 4, False),
        "flat": ("add_flat", 4, False),
        "trefoil": ("add_trefoil", 4, False),
        "proximity": ("set_proximity", 1, False),
        "soil_admittance": ("set_soil_admittance", 1, False),
    }

    @staticmethod
    def in_earth(earth: Earth, **options: Any) -> Formation:
        """Starts a formation that is buried in this earth, at negative heights, or in the air above it.

        Each further keyword calls the `Formation` method of that name: `cable`, `conductor`, `flat`, `trefoil`,
        `proximity`, `soil_admittance`.
        """
        return configure(_c.formation_new_in_earth(earth), options)

    @staticmethod
    def in_tunnel(wall: Wall, **options: Any) -> Formation:
        """Starts a formation in the air inside a wall, which is its earth.

        Each further keyword calls the `Formation` method of that name: `cable`, `conductor`, `flat`, `trefoil`,
        `proximity`, `soil_admittance`.
        """
        return configure(_c.formation_new_in_tunnel(wall), options)

    @staticmethod
    def concentric(**options: Any) -> Formation:
        """Starts a formation whose cables each have a perfect earth return on their jacket, and so do not couple.

        Each further keyword calls the `Formation` method of that name: `cable`, `conductor`, `flat`, `trefoil`,
        `proximity`, `soil_admittance`.
        """
        return configure(_c.formation_new_concentric(), options)

    def add_cable(self, name: str, cable: Cable, x: float, height: float) -> Self:
        """Adds a cable with its centre at `x` across the route and at `height`, in m."""
        _c.formation_add_cable(self, name, cable, x, height)
        return self

    def add_conductor(self, name: str, conductor: Conductor, x: float, height: float) -> Self:
        """Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is."""
        _c.formation_add_conductor(self, name, conductor, x, height)
        return self

    def add_flat(self, cable: Cable, x: float, height: float, spacing: float) -> Self:
        """Adds cables "a", "b" and "c" in a row about this centre, with `spacing` m between their axes."""
        _c.formation_add_flat(self, cable, x, height, spacing)
        return self

    def add_trefoil(self, cable: Cable, x: float, height: float, spacing: float) -> Self:
        """Adds cables "a", "b" and "c" in a triangle about this centre, with "b" on top and `spacing` m between their
        axes.
        """
        _c.formation_add_trefoil(self, cable, x, height, spacing)
        return self

    def set_proximity(self, included: bool) -> Self:
        """With False, current and charge spread evenly round each cable, as in most other tools. With True, as at
        first, they may crowd to one side.
        """
        _c.formation_set_proximity(self, included)
        return self

    def set_soil_admittance(self, included: bool) -> Self:
        """With False, the charging current of buried jackets ends on a perfect earth, as in most other tools. With
        True, as at first, it passes through the soil.
        """
        _c.formation_set_soil_admittance(self, included)
        return self

    def cross_section(self) -> CrossSection:
        """Checks a formation's geometry and gives its cross-section, with rows in the order of the calls. The
        formation stays usable.
        """
        return _c.formation_cross_section(self)


@final
class Grid(Handle):
    """Buried conductors in one or more electrodes, each of which is fed or floats."""

    __slots__ = ()
    _shown = ('resistance',)

    def __new__(cls, earth: Earth, *, threads: int = 1, progress: Progress = None, **options: Any) -> Grid:
        """Starts a grid in this earth.

        Each further keyword calls the `GridBuilder` method of that name: `conductor`, `rod`, `ring`, `rectangle`,
        `feed`, `extra_feed`, `dispersion`, `accuracy`, `longest_segment`.
        """
        return configure(_c.grid_builder_new(earth), options).build(threads=threads, progress=progress)

    @property
    def counts(self) -> GridCountsResult:
        """The number of conductors, and of segments in the mesh."""
        return tuple.__new__(GridCountsResult, _c.grid_counts(self))

    @property
    def resistance(self) -> float:
        """The fed electrode's resistance to remote earth, were its metal a perfect conductor, ohm."""
        return _c.grid_resistance(self)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the resistance, and every other result of this grid, may be off. An ordinary grid has none."""
        return listed(_c.grid_caveats(self))

    def equipotential(self, current: complex) -> GridSolution:
        """The state for a current in A when each electrode has one potential throughout, as IEEE 80 takes it."""
        return warned(_c.grid_equipotential(self, current))

    def solve(
        self,
        frequency: float,
        current: complex,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> GridSolution:
        """The state for a current in A at a frequency from 0 to 10 MHz, with the conductors' own and mutual impedance
        and the waves in the soil.
        """
        return warned((watched(_c.grid_solve) if progress else _c.grid_solve)(self, frequency, current, threads, progress))

    def sweep(self, frequencies: ArrayLike, *, threads: int = 1, progress: Progress = None) -> NDArray[np.complex128]:
        """The impedance at the feed for each of the frequencies in Hz, ohm. Of more than 20 it solves as many as the
        curve needs, and interpolates the others within the accuracy.
        """
        return covered((watched(_c.grid_sweep) if progress else _c.grid_sweep)(self, frequencies, threads, progress), _c.grid_sweep_caveats, self, frequencies)

    def sweep_caveats(self, frequencies: ArrayLike) -> list[Caveat]:
        """The caveats of a sweep at the frequencies in Hz, which are those of the highest. It solves nothing."""
        return listed(_c.grid_sweep_caveats(self, frequencies))

    def to_impedance(self) -> Impedance:
        """The grid as an earth for any circuit. It has no waveform."""
        return _c.grid_to_impedance(self)

    def impulse(
        self,
        current: Signal,
        duration: float,
        resolution: float,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> Impulse:
        """The response to a current in A at the feed, for `duration` s in steps of `resolution` s. The soil does not
        ionise.
        """
        return warned((watched(_c.grid_impulse) if progress else _c.grid_impulse)(self, current, duration, resolution, threads, progress))

    def effective_length(
        self,
        current: Signal,
        duration: float,
        resolution: float,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> float:
        """How far from the feed, along the conductors, metal still lowers the impulse impedance, m. The part within it
        has 3 % more than the whole electrode. `duration` and `resolution` are in s.
        """
        return (watched(_c.grid_effective_length) if progress else _c.grid_effective_length)(self, current, duration, resolution, threads, progress)

    def effective_length_caveats(
        self,
        current: Signal,
        duration: float,
        resolution: float,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> list[Caveat]:
        """The caveats of the effective length for the same arguments: those of the impulse, and whether the electrode
        is too short to tell.
        """
        return listed((watched(_c.grid_effective_length_caveats) if progress else _c.grid_effective_length_caveats)(self, current, duration, resolution, threads, progress))


@final
class GridBuilder(Handle):
    """Describes a grid. It needs a conductor and a feed. Lengths are in m, and a height is negative below the
    surface. Each conductor belongs to a named electrode. Conductors join wherever they touch, and an electrode
    must be in one piece. An insulated conductor does not leak and joins only at its ends. Conductors are
    numbered from 0 as they are added.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "conductor": ("add_conductor", 8, False),
        "rod": ("add_rod", 6, False),
        "ring": ("add_ring", 6, False),
        "rectangle": ("add_rectangle", 9, False),
        "feed": ("set_feed", 3, False),
        "extra_feed": ("add_extra_feed", 4, False),
        "dispersion": ("set_dispersion", 1, False),
        "accuracy": ("set_accuracy", 1, False),
        "longest_segment": ("set_longest_segment", 1, False),
    }

    def add_conductor(
        self,
        electrode: str,
        conductor: Conductor,
        x_1: float,
        y_1: float,
        height_1: float,
        x_2: float,
        y_2: float,
        height_2: float,
    ) -> Self:
        """Adds a straight conductor between two points, in any direction."""
        _c.grid_builder_add_conductor(self, electrode, conductor, x_1, y_1, height_1, x_2, y_2, height_2)
        return self

    def add_rod(self, electrode: str, conductor: Conductor, x: float, y: float, height: float, length: float) -> Self:
        """Adds a vertical rod that reaches `length` down from its top at this point."""
        _c.grid_builder_add_rod(self, electrode, conductor, x, y, height, length)
        return self

    def add_ring(self, electrode: str, conductor: Conductor, x: float, y: float, height: float, radius: float) -> Self:
        """Adds a horizontal ring of this radius about a point. It counts as one conductor."""
        _c.grid_builder_add_ring(self, electrode, conductor, x, y, height, radius)
        return self

    def add_rectangle(
        self,
        electrode: str,
        conductor: Conductor,
        x: float,
        y: float,
        height: float,
        size_x: float,
        size_y: float,
        meshes_x: int,
        meshes_y: int,
    ) -> Self:
        """Adds a horizontal rectangle that extends `size_x` and `size_y` from a corner, with this many meshes along
        each. Its conductors are the `meshes_y` + 1 along x, and then the `meshes_x` + 1 along y.
        """
        _c.grid_builder_add_rectangle(self, electrode, conductor, x, y, height, size_x, size_y, meshes_x, meshes_y)
        return self

    def __new__(cls, earth: Earth, **options: Any) -> GridBuilder:
        """Starts a grid in this earth.

        Each further keyword calls the `GridBuilder` method of that name: `conductor`, `rod`, `ring`, `rectangle`,
        `feed`, `extra_feed`, `dispersion`, `accuracy`, `longest_segment`.
        """
        return configure(_c.grid_builder_new(earth), options)

    def set_feed(self, x: float, y: float, height: float) -> Self:
        """Feeds the current at a point on a conductor. An electrode with no feed floats."""
        _c.grid_builder_set_feed(self, x, y, height)
        return self

    def add_extra_feed(self, x: float, y: float, height: float, share: complex) -> Self:
        """Also feeds `share` times the current at a point on any electrode. A share of -1 makes a return electrode.
        The impedance is then the feed's rise over its own current, with all feeds at work.
        """
        _c.grid_builder_add_extra_feed(self, x, y, height, share)
        return self

    def set_dispersion(self, dispersion: Dispersion) -> Self:
        """Lets each layer's conductivity and permittivity change with frequency, by one of the Dispersion constants.
        The earth's resistivities are those at DC, and it must have no permittivity of its own.

        `dispersion` is "mean", "relatively_conservative" or "conservative".
        """
        _c.grid_builder_set_dispersion(self, dispersion)
        return self

    def set_accuracy(self, accuracy: float) -> Self:
        """Asks for a mesh that gives the impedance within this fraction, and the surface potential within this
        fraction of the rise. It may be from 1e-4 to 0.1, and is otherwise 0.01.
        """
        _c.grid_builder_set_accuracy(self, accuracy)
        return self

    def set_longest_segment(self, length: float) -> Self:
        """Also keeps every segment of the mesh within this length."""
        _c.grid_builder_set_longest_segment(self, length)
        return self

    def build(self, *, threads: int = 1, progress: Progress = None) -> Grid:
        """Checks the grid that a builder describes, and refines its mesh to at most 250,000 segments."""
        return warned((watched(_c.grid_new) if progress else _c.grid_new)(self, threads, progress))


@final
class GridDesign(Handle):
    """The grid that was found for a site, with its full solution."""

    __slots__ = ()
    _shown = ('passes', 'cost', 'conductor_length', 'conductor_count', 'rod_count', 'conductors', 'rods')

    @property
    def passes(self) -> bool:
        """True if it keeps both limits. If not, it is the closest that was found, and the margins tell which stops it."""
        return _c.grid_design_passes(self)

    @property
    def cost(self) -> float:
        """The cost of its conductor and its rods."""
        return _c.grid_design_cost(self)

    @property
    def conductor_length(self) -> float:
        """The whole length of its conductors without the rods, m."""
        return _c.grid_design_conductor_length(self)

    @property
    def conductor_count(self) -> int:
        """The number of straight conductors to lay."""
        return _c.grid_design_conductor_count(self)

    @property
    def rod_count(self) -> int:
        """The number of rods to drive."""
        return _c.grid_design_rod_count(self)

    @property
    def conductors(self) -> NDArray[np.float64]:
        """The x and y of one end of each conductor and then of the other, m. The outline's edges are first.

        The result is of shape (m, 4).
        """
        return _c.grid_design_conductors(self)

    @property
    def rods(self) -> NDArray[np.float64]:
        """The x and y of each rod, m.

        The result is of shape (m, 2).
        """
        return _c.grid_design_rods(self)

    @property
    def touch(self) -> GridDesignTouchResult:
        """The highest touch voltage in the touch area beside its limit, and where the person stands."""
        return tuple.__new__(GridDesignTouchResult, _c.grid_design_touch(self))

    @property
    def step(self) -> GridDesignStepResult:
        """The highest step voltage over the grid or around it beside its limit, and where one of the feet is."""
        return tuple.__new__(GridDesignStepResult, _c.grid_design_step(self))

    def grid(self) -> Grid:
        """The grid, whose one electrode is named `grid`. It numbers the conductors as they are listed, and then the
        rods.
        """
        return warned(_c.grid_design_grid(self))

    def solution(self) -> GridSolution:
        """The grid's state for the design's current."""
        return warned(_c.grid_design_solution(self))

    @property
    def caveats(self) -> list[Caveat]:
        """Why the result may be off, or that it fails a limit. An ordinary one has none."""
        return listed(_c.grid_design_caveats(self))


@final
class GridSite(Handle):
    """A piece of land, and the conductor and rods that its grid may be made of. Lengths are in m. A design has a
    conductor all along the outline, straight conductors across it in two directions at right angles, and rods
    on the outline or at crossings.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "rods": ("set_rods", 3, False),
        "rod_spacing": ("set_rod_spacing", 1, False),
        "minimum_spacing": ("set_minimum_spacing", 1, False),
        "maximum_spacing": ("set_maximum_spacing", 1, False),
        "pitch": ("set_pitch", 1, False),
        "touch_area": ("set_touch_area", 1, True),
        "feed": ("set_feed", 3, False),
        "accuracy": ("set_accuracy", 1, False),
    }

    def __new__(
        cls,
        earth: Earth,
        corners: ArrayLike,
        conductor: Conductor,
        height: float,
        cost: float,
        **options: Any,
    ) -> GridSite:
        """A site whose grid is of this bare conductor, at a `height` that is negative below the surface. `corners`
        holds x and y for each of the outline's n corners. `cost` is that of a metre, in any unit.

        `corners` is of shape (m, 2).

        Each further keyword calls the `GridSite` method of that name: `rods`, `rod_spacing`, `minimum_spacing`,
        `maximum_spacing`, `pitch`, `touch_area`, `feed`, `accuracy`.
        """
        return configure(_c.grid_site_new(earth, corners, conductor, height, cost), options)

    def set_rods(self, conductor: Conductor, length: float, cost: float) -> Self:
        """Offers rods of this bare conductor, which reach `length` down from the grid and cost this much each."""
        _c.grid_site_set_rods(self, conductor, length, cost)
        return self

    def set_rod_spacing(self, spacing: float) -> Self:
        """Keeps rods at least this far apart. Otherwise that is their length, within a 400th to an eighth of the way
        around the outline.
        """
        _c.grid_site_set_rod_spacing(self, spacing)
        return self

    def set_minimum_spacing(self, spacing: float) -> Self:
        """Keeps parallel conductors at least this far apart. Otherwise that is 1 m."""
        _c.grid_site_set_minimum_spacing(self, spacing)
        return self

    def set_maximum_spacing(self, spacing: float) -> Self:
        """Keeps every mesh within this length and width, so that plant has a conductor close by to be bonded to."""
        _c.grid_site_set_maximum_spacing(self, spacing)
        return self

    def set_pitch(self, pitch: float) -> Self:
        """Lays conductors only at even steps of at most this length across the outline. Otherwise a step is at most
        0.25 m, or more where that would make over 400.
        """
        _c.grid_site_set_pitch(self, pitch)
        return self

    def set_touch_area(self, corners: ArrayLike) -> Self:
        """Holds the touch limit in a polygon in place of the outline. It may reach beyond the grid, as at a fence.
        `corners` holds x and y for each of its n corners.

        `corners` is of shape (m, 2).
        """
        _c.grid_site_set_touch_area(self, corners)
        return self

    def set_feed(self, x: float, y: float, frequency: float) -> Self:
        """Designs for a current of this frequency in Hz that enters the conductor nearest to x and y, with the
        impedance of the metal. Otherwise the grid is at one potential, as IEEE 80 takes it.
        """
        _c.grid_site_set_feed(self, x, y, frequency)
        return self

    def set_accuracy(self, accuracy: float) -> Self:
        """Confirms the design at this accuracy, as in `GridBuilder.set_accuracy`. It is otherwise 0.01."""
        _c.grid_site_set_accuracy(self, accuracy)
        return self

    def cheapest(
        self,
        current: float,
        touch: Limit,
        step: Limit,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> GridDesign:
        """The cheapest design that the search finds whose touch and step voltages keep these limits, for a current in
        A from the grid into the soil. If none does, it gives the closest, so ask `GridDesign.passes`.
        """
        return warned((watched(_c.grid_site_cheapest) if progress else _c.grid_site_cheapest)(self, current, touch, step, threads, progress))


@final
class GridSolution(Handle):
    """The state of a grid for one current. Coordinates are in m, and potentials are against remote earth."""

    __slots__ = ()
    _shown = ('impedance', 'rise', 'leakage')

    @property
    def impedance(self) -> complex:
        """The impedance from the feed to remote earth, ohm."""
        return _c.grid_solution_impedance(self)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the result may be off. An ordinary one has none."""
        return listed(_c.grid_solution_caveats(self))

    @property
    def rise(self) -> complex:
        """The potential rise at the feed, V."""
        return _c.grid_solution_rise(self)

    @property
    def leakage(self) -> NDArray[np.complex128]:
        """The current from each conductor into the soil, A. `Grid.counts` gives their number."""
        return _c.grid_solution_leakage(self)

    def transferred_potential(self, electrode: str) -> complex:
        """The potential of an electrode where its modulus is highest, V. For a floating one, such as a fence or a
        pipe, that is the potential which it carries away.
        """
        return _c.grid_solution_transferred_potential(self, electrode)

    def potentials(self, points: ArrayLike, *, threads: int = 1, progress: Progress = None) -> NDArray[np.complex128]:
        """The potential at points on or below the surface, V. `points` holds x, y and height for each. Within a bare
        conductor the potential is the metal's.

        `points` is of shape (m, 3).
        """
        return (watched(_c.grid_solution_potentials) if progress else _c.grid_solution_potentials)(self, points, threads, progress)

    def surface_map(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.complex128]:
        """The surface potential, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.

        The result is of shape (x, n).
        """
        return (watched(_c.grid_solution_surface_map) if progress else _c.grid_solution_surface_map)(self, x, y, threads, progress)

    def touch_voltage(self, electrode: str, x: float, y: float) -> float:
        """The modulus of the voltage from the nearest bare part of an electrode to the surface at a place, V."""
        return _c.grid_solution_touch_voltage(self, electrode, x, y)

    def touch_map(
        self,
        electrode: str,
        x: ArrayLike,
        y: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.float64]:
        """The touch voltage to an electrode, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.

        The result is of shape (x, n).
        """
        return (watched(_c.grid_solution_touch_map) if progress else _c.grid_solution_touch_map)(self, electrode, x, y, threads, progress)

    def worst_touch(
        self,
        electrode: str,
        corners: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> GridSolutionWorstTouchResult:
        """The highest touch voltage to an electrode from within a polygon, V. `corners` holds x and y for each of its
        n corners. `place` takes 2 values: x and y of where the person stands.

        `corners` is of shape (m, 2).
        """
        return tuple.__new__(GridSolutionWorstTouchResult, (watched(_c.grid_solution_worst_touch) if progress else _c.grid_solution_worst_touch)(self, electrode, corners, threads, progress))

    def worst_step(
        self,
        corners: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> GridSolutionWorstStepResult:
        """The highest voltage between two feet 1 m apart in any direction, with at least one in a polygon, V.
        `corners` holds x and y for each of its n corners. `feet` takes 4 values: x and y of a foot in the polygon,
        and then of the other.

        `corners` is of shape (m, 2).
        """
        return tuple.__new__(GridSolutionWorstStepResult, (watched(_c.grid_solution_worst_step) if progress else _c.grid_solution_worst_step)(self, corners, threads, progress))


@final
class Impedance(Handle):
    """A passive impedance: in ohm for a lumped element, in ohm/m for a conductor."""

    __slots__ = ()
    _shown = ()

    @staticmethod
    def fixed(resistance: float, reactance: float) -> Impedance:
        """The same resistance and reactance at every frequency. With a reactance it has no waveform."""
        return _c.impedance_new_fixed(resistance, reactance)

    @staticmethod
    def inductance(inductance: float) -> Impedance:
        """An inductance, H."""
        return _c.impedance_new_inductance(inductance)

    @staticmethod
    def capacitance(capacitance: float) -> Impedance:
        """A capacitance, F. It is open at DC."""
        return _c.impedance_new_capacitance(capacitance)

    @staticmethod
    def table(frequencies: ArrayLike, impedances: ArrayLike) -> Impedance:
        """Any function of frequency, as n points in any order that are joined by straight lines. A frequency outside
        them is an error. It has no waveform.
        """
        return _c.impedance_new_table(frequencies, impedances)

    @staticmethod
    def series(first: Impedance | complex, second: Impedance | complex) -> Impedance:
        """Two impedances in series."""
        return _c.impedance_new_series(first, second)

    @staticmethod
    def parallel(first: Impedance | complex, second: Impedance | complex) -> Impedance:
        """Two impedances in parallel."""
        return _c.impedance_new_parallel(first, second)

    def at(self, frequency: float) -> complex:
        """The value at a frequency, Hz."""
        return _c.impedance_at(self, frequency)

    @staticmethod
    def tuned_filter(frequency: float, capacitance: float, quality: float) -> Impedance:
        """A series resonant branch tuned to `frequency` in Hz, with this capacitance in F and this ratio of reactance
        to resistance.
        """
        return _c.impedance_new_tuned_filter(frequency, capacitance, quality)


@final
class Impulse(Handle):
    """The current into a grid's feed and its potential rise there, against time."""

    __slots__ = ()
    _shown = ('times', 'currents', 'rises', 'peak', 'impedance')

    @property
    def times(self) -> NDArray[np.float64]:
        """Even steps from 0, s."""
        return _c.impulse_times(self)

    @property
    def currents(self) -> NDArray[np.float64]:
        """The current at each time, A."""
        return _c.impulse_currents(self)

    @property
    def rises(self) -> NDArray[np.float64]:
        """The potential rise at each time, V."""
        return _c.impulse_rises(self)

    @property
    def peak(self) -> float:
        """The rise of the greatest modulus, V."""
        return _c.impulse_peak(self)

    @property
    def impedance(self) -> float:
        """The impulse impedance: the crest of the rise over that of the current, ohm."""
        return _c.impulse_impedance(self)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the result may be off. An ordinary one has none."""
        return listed(_c.impulse_caveats(self))


@final
class Induced(Handle):
    """The steady state of a study in one case and at one frequency."""

    __slots__ = ()
    _shown = ('frequency', 'estimated_error')

    def voltages(self, conductor: str, distances: ArrayLike) -> NDArray[np.complex128]:
        """A victim's voltage against remote earth at each of the distances along its route, V."""
        return _c.induced_voltages(self, conductor, distances)

    def currents(self, conductor: str, distances: ArrayLike) -> NDArray[np.complex128]:
        """A victim's current towards greater distances at each of the distances, A."""
        return _c.induced_currents(self, conductor, distances)

    def touch_voltages(self, conductor: str, distances: ArrayLike) -> NDArray[np.complex128]:
        """A victim's voltage against the surface above or below it at each of the distances, V: what someone who
        stands there touches. The soil's potential is that from all other systems.
        """
        return _c.induced_touch_voltages(self, conductor, distances)

    def coating_stresses(self, conductor: str, distances: ArrayLike) -> NDArray[np.complex128]:
        """Likewise against the soil at a buried conductor's own depth, V. At DC it is the shift of a pipe's potential
        against the soil, which is positive where current leaves the pipe.
        """
        return _c.induced_coating_stresses(self, conductor, distances)

    def holiday_current_densities(self, conductor: str, distances: ArrayLike, area: float) -> NDArray[np.complex128]:
        """The density in A/m2 of the current out of a round holiday of this area in m2, at each of the distances."""
        return _c.induced_holiday_current_densities(self, conductor, distances, area)

    @property
    def frequency(self) -> float:
        """Its frequency, Hz."""
        return _c.induced_frequency(self)

    def terminal_voltage(self, terminal: Terminal) -> complex:
        """The voltage of any terminal against remote earth, V: on a victim, on the source, or a node."""
        return _c.induced_terminal_voltage(self, terminal)

    def element_currents(self, name: str) -> NDArray[np.complex128]:
        """The current into a named element at each of its terminals, A."""
        return _c.induced_element_currents(self, name)

    def discharge_current(self, conductor: str, distance: float, impedance: Impedance | complex) -> complex:
        """The current in A that would flow to remote earth through an impedance, such as a body's, if it touched a
        victim at this distance.
        """
        return _c.induced_discharge_current(self, conductor, distance, impedance)

    def soil_potential(self, position: float, x: float, depth: float) -> complex:
        """The potential in V that leakage and earths raise in the soil, at a position, an x and a depth, m. On a map
        the first two are east and north.
        """
        return _c.induced_soil_potential(self, position, x, depth)

    def share(self, part: Part) -> Induced:
        """The share of this solution that the sources cause in one way: one of the Part constants. On a map the three
        shares add up to the whole.

        `part` is "magnetic", "electrostatic" or "conductive".
        """
        return warned(_c.induced_share(self, part))

    @property
    def estimated_error(self) -> float:
        """The error that the division of the routes leaves in a victim's voltage, as a share of that victim's peak."""
        return _c.induced_estimated_error(self)

    @property
    def caveats(self) -> list[Caveat]:
        """The reasons why this solution may be off. Beside a straight source, the first call solves the same case on a
        map.
        """
        return listed(_c.induced_caveats(self))


@final
class Junction(Handle):
    """What a junction does to the waves that arrive on one line. Each matrix has a column for each arriving
    conductor. A refraction matrix has a row for each conductor of the lines that leave. Currents count towards
    the junction on the arriving line, and away from it on the others.
    """

    __slots__ = ()
    _shown = ('arriving_count', 'voltage_reflection', 'voltage_refraction', 'current_reflection', 'current_refraction')

    def __new__(cls, arriving: Waves, **options: Any) -> Junction:
        """Starts a junction at the end of the line with these waves.

        Each further keyword calls the `JunctionBuilder` method of that name: `line`, `branch`, `impedance`,
        `earth`.
        """
        return configure(_c.junction_builder_new(arriving), options).build()

    @property
    def arriving_count(self) -> int:
        """The number of arriving conductors."""
        return _c.junction_arriving_count(self)

    @property
    def voltage_reflection(self) -> NDArray[np.complex128]:
        """The matrix of the reflected voltages for a unit of arriving voltage.

        The result is of shape (n, n).
        """
        return _c.junction_voltage_reflection(self)

    @property
    def voltage_refraction(self) -> NDArray[np.complex128]:
        """The matrix of the voltages that travel on, for a unit of arriving voltage.

        The result is of shape (n, m).
        """
        return _c.junction_voltage_refraction(self)

    @property
    def current_reflection(self) -> NDArray[np.complex128]:
        """The matrix of the reflected currents for a unit of arriving current.

        The result is of shape (n, n).
        """
        return _c.junction_current_reflection(self)

    @property
    def current_refraction(self) -> NDArray[np.complex128]:
        """The matrix of the currents that travel on, for a unit of arriving current.

        The result is of shape (n, m).
        """
        return _c.junction_current_refraction(self)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the constants of its lines may be off at their frequency."""
        return listed(_c.junction_caveats(self))


@final
class JunctionBuilder(Handle):
    """Gathers the lines and impedances of a junction, and checks each as it is added. A conductor with no
    connection is open.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "line": ("add_line", 2, False),
        "branch": ("add_branch", 2, False),
        "impedance": ("add_impedance", 3, False),
        "earth": ("add_earth", 2, False),
    }

    def __new__(cls, arriving: Waves, **options: Any) -> JunctionBuilder:
        """Starts a junction at the end of the line with these waves.

        Each further keyword calls the `JunctionBuilder` method of that name: `line`, `branch`, `impedance`,
        `earth`.
        """
        return configure(_c.junction_builder_new(arriving), options)

    def add_line(self, leaving: Waves, wiring: ArrayLike) -> Self:
        """Adds a line of as many conductors, in which arriving conductor k continues as `wiring[k]`. With three cables
        in the order core, sheath, a cross-bond is {0, 3, 2, 5, 4, 1}.
        """
        _c.junction_builder_add_line(self, leaving, wiring)
        return self

    def add_branch(self, leaving: Waves, pairs: ArrayLike) -> Self:
        """Adds a line of any size. `pairs` holds an arriving and a leaving conductor for each of the connections.

        `pairs` is of shape (m, 2).
        """
        _c.junction_builder_add_branch(self, leaving, pairs)
        return self

    def add_impedance(self, from_: int, to: int, impedance: Impedance | complex) -> Self:
        """Adds an impedance in ohm, which may be zero, between two conductors. The arriving conductors count first,
        and then those of each line that has been added.
        """
        _c.junction_builder_add_impedance(self, from_, to, impedance)
        return self

    def add_earth(self, conductor: int, impedance: Impedance | complex) -> Self:
        """`JunctionBuilder.add_impedance` from a conductor to earth."""
        _c.junction_builder_add_earth(self, conductor, impedance)
        return self

    def build(self) -> Junction:
        """Solves the builder's junction. The builder stays usable."""
        return warned(_c.junction_new(self))


@final
class Limit(Handle):
    """One bound on one quantity."""

    __slots__ = ()
    _shown = ('name',)

    def __new__(cls, name: str, quantity: Quantity, value: float) -> Limit:
        """The caller's own limit on an Quantity, in that quantity's unit.

        `quantity` is "voltage", "current", "current_density", "noise_voltage", "noise_emf", "disturbing_voltage",
        "energy", "ratio", "balance" or "separation".
        """
        return _c.limit_new(name, quantity, value)

    @staticmethod
    def published(which: LimitKind) -> Limit:
        """One of the LimitKind limits. Those of the CCITT and of Japan are as Miyashita reports them in 1961. Those of
        ISO 18086 come from a public transcription.

        `which` is "ccitt_normal", "ccitt_normal_with_precautions", "ccitt_fault", "ccitt_fault_high_reliability",
        "ccitt_electrostatic", "ccitt_cable_test_voltage_ratio", "ccitt_acoustic_shock_energy",
        "ccitt_acoustic_shock_figure", "ccitt_open_wire_noise", "ccitt_cable_noise",
        "ccitt_telegraph_current_ratio", "japan_normal", "japan_fault", "japan_fault_extra_high_voltage",
        "jnr_noise", "jnr_disturbing_voltage", "jnr_separation", "jnr_balance", "iso_18086_voltage" or
        "iso_18086_current_density".
        """
        return _c.limit_new_published(which)

    @staticmethod
    def dalziel_current(body_mass: float, duration: float) -> Limit:
        """Dalziel's current in A, for a body mass in kg and a shock of 0.03 to 3 s."""
        return _c.limit_new_dalziel_current(body_mass, duration)

    @staticmethod
    def dalziel_voltage(body_mass: float, duration: float, body_resistance: float) -> Limit:
        """The voltage that drives Dalziel's current through a body of this resistance, ohm."""
        return _c.limit_new_dalziel_voltage(body_mass, duration, body_resistance)

    @property
    def name(self) -> str:
        """The name, which for a published limit gives its source."""
        return _c.limit_name(self)

    @property
    def value(self) -> LimitValueResult:
        """The Quantity that it bounds, and the bound in that quantity's unit.

        `quantity` is "voltage", "current", "current_density", "noise_voltage", "noise_emf", "disturbing_voltage",
        "energy", "ratio", "balance" or "separation".
        """
        return tuple.__new__(LimitValueResult, _c.limit_value(self))

    def margin(self, value: float) -> Margin:
        """Sets a magnitude beside the limit."""
        return _c.limit_margin(self, value)


@final
class Limiter(Handle):
    """A metal-oxide surge arrester or sheath voltage limiter, alike in both directions and with no memory."""

    __slots__ = ()
    _shown = ()

    @staticmethod
    def power_law(current: float, voltage: float, exponent: float) -> Limiter:
        """A limiter that passes `current` A at `voltage` V, and whose current goes as a power from 1 to 1000 of its
        voltage.
        """
        return _c.limiter_new_power_law(current, voltage, exponent)

    @staticmethod
    def table(currents: ArrayLike, voltages: ArrayLike) -> Limiter:
        """From 2 to 1000 points in A and V, in any order, joined by straight lines on logarithmic axes. The first line
        carries on down to zero. A current above the last point is an error.
        """
        return _c.limiter_new_table(currents, voltages)

    def current(self, voltage: float) -> float:
        """The current in A at a voltage in V."""
        return _c.limiter_current(self, voltage)


@final
class LineConstants(Handle):
    """Z and Y of a line at one frequency. A section's matrices are 2n by 2n, with the conductors at its start
    first and then those at its end.
    """

    __slots__ = ()
    _shown = ('series_impedance', 'shunt_admittance', 'characteristic_impedance')

    def __new__(cls, cross_section: CrossSection, frequency: float) -> LineConstants:
        """The constants at a frequency, Hz."""
        return warned(_c.line_constants_new(cross_section, frequency))

    @staticmethod
    def laplace(cross_section: CrossSection, s: complex) -> LineConstants:
        """The constants at a Laplace variable s in the right half plane, 1/s."""
        return warned(_c.line_constants_new_laplace(cross_section, s))

    @property
    def series_impedance(self) -> NDArray[np.complex128]:
        """The n by n series impedance Z with earth return, ohm/m.

        The result is of shape (n, n).
        """
        return _c.line_constants_series_impedance(self)

    @property
    def shunt_admittance(self) -> NDArray[np.complex128]:
        """The n by n nodal shunt admittance Y, S/m.

        The result is of shape (n, n).
        """
        return _c.line_constants_shunt_admittance(self)

    @property
    def characteristic_impedance(self) -> NDArray[np.complex128]:
        """The n by n impedance matrix of an endless line, ohm.

        The result is of shape (n, n).
        """
        return _c.line_constants_characteristic_impedance(self)

    @property
    def modes(self) -> LineConstantsModesResult:
        """The modes, fastest first: their n propagation constants in 1/m, and n by n matrices with a column of
        voltages and of currents for each. The largest entry of each column is 1.

        `voltage_vectors` is of shape (n, n). `current_vectors` is of shape (n, n).
        """
        return tuple.__new__(LineConstantsModesResult, _c.line_constants_modes(self))

    def section_admittance(self, section_length: float) -> NDArray[np.complex128]:
        """The nodal admittance matrix of a section, S. A lossless half wave has none.

        The result is of shape (n, n).
        """
        return _c.line_constants_section_admittance(self, section_length)

    def section_scattering(self, section_length: float, reference: float) -> NDArray[np.complex128]:
        """The scattering matrix of a section, with every end referred to earth through `reference` ohm.

        The result is of shape (n, n).
        """
        return _c.line_constants_section_scattering(self, section_length, reference)

    def section_chain(self, section_length: float) -> NDArray[np.complex128]:
        """The chain (ABCD) matrix of a section of up to 15 Np. It takes the voltages and then the currents at the end
        to those at the start, with all currents flowing towards the end.

        The result is of shape (n, n).
        """
        return _c.line_constants_section_chain(self, section_length)

    @property
    def caveats(self) -> list[Caveat]:
        """Why they may be off. The list is empty on an ordinary line."""
        return listed(_c.line_constants_caveats(self))


@final
class Measure(Handle):
    """What an assessment reads in each case."""

    __slots__ = ()
    _shown = ()

    @staticmethod
    def voltage(conductor: str) -> Measure:
        """The highest voltage anywhere on a conductor against remote earth, V."""
        return _c.measure_new_voltage(conductor)

    @staticmethod
    def voltage_to_soil(conductor: str) -> Measure:
        """The highest voltage anywhere on a conductor against the soil around or below it, V."""
        return _c.measure_new_voltage_to_soil(conductor)

    @staticmethod
    def touch_voltage(conductor: str) -> Measure:
        """The highest voltage anywhere on a conductor against the surface above or below it, V."""
        return _c.measure_new_touch_voltage(conductor)

    @staticmethod
    def holiday_current_density(conductor: str, area: float) -> Measure:
        """The highest density in A/m2 of the current out of a round holiday of this area in m2, anywhere on a buried
        conductor.
        """
        return _c.measure_new_holiday_current_density(conductor, area)

    @staticmethod
    def voltage_between(a: str, b: str) -> Measure:
        """The highest voltage between two conductors of one victim, V."""
        return _c.measure_new_voltage_between(a, b)

    @staticmethod
    def current(conductor: str) -> Measure:
        """The highest current anywhere in a conductor, A."""
        return _c.measure_new_current(conductor)

    @staticmethod
    def discharge_current(conductor: str, distance: float, impedance: Impedance | complex) -> Measure:
        """The discharge current at a distance in m through an impedance, A."""
        return _c.measure_new_discharge_current(conductor, distance, impedance)

    @staticmethod
    def defect_current_density(conductor: str, resistivity: float, area: float) -> Measure:
        """The AC density in A/m2 at a coating defect of this area in m2, where a pipe's voltage is highest, in soil of
        this resistivity in ohm m.
        """
        return _c.measure_new_defect_current_density(conductor, resistivity, area)

    def within(self, from_: float, to: float) -> Measure:
        """The same measure on one stretch alone: between two distances in m, or at one place if they are equal. Noise
        and a discharge current have a place of their own.
        """
        return _c.measure_within(self, from_, to)

    @staticmethod
    def noise(port: Port, weighting: Weighting) -> Measure:
        """The weighted transverse noise at a port, V, as a measure. Against a limit on the noise EMF it counts twice.

        `weighting` is "psophometric", "c_message" or "flat".
        """
        return _c.measure_new_noise(port, weighting)


@final
class Mitigation(Handle):
    """The limits to meet and the remedies on offer."""

    __slots__ = ()
    _shown = ()
    _options = {
        "requirement": ("add_requirement", 3, False),
        "offers": ("add_offers", 1, True),
    }

    def __new__(cls, **options: Any) -> Mitigation:
        """A request with no limit and no remedy yet.

        Each further keyword calls the `Mitigation` method of that name: `requirement`, `offers`.
        """
        return configure(_c.mitigation_new(), options)

    def add_requirement(self, measure: Measure, limit: Limit, cases: abc.Iterable[Case] | Case) -> Self:
        """Demands that a measure keeps to a limit in each of the cases."""
        _c.mitigation_add_requirement(self, measure, limit, cases)
        return self

    def add_offers(self, remedies: abc.Iterable[Remedy] | Remedy) -> Self:
        """Allows copies of n remedies, up to 3,000 in all. A design has each one once, or not at all."""
        _c.mitigation_add_offers(self, remedies)
        return self


@final
class Noise(Handle):
    """The voltages that each of some cases induces at a port, at each of its frequencies."""

    __slots__ = ()
    _shown = ()

    def transverse(self, index: int) -> Spectrum:
        """The voltage between the port's terminals in the case of this index, V."""
        return _c.noise_transverse(self, index)

    def longitudinal(self, index: int) -> Spectrum:
        """The mean voltage of the port's terminals against remote earth in the case of this index, V."""
        return _c.noise_longitudinal(self, index)

    def balance(self, index: int, weighting: Weighting) -> float:
        """The noise balance of one case: the weighted longitudinal over the weighted transverse voltage, dB, at most
        300.

        `weighting` is "psophometric", "c_message" or "flat".
        """
        return _c.noise_balance(self, index, weighting)

    def balances(self, index: int) -> NDArray[np.float64]:
        """The noise balance of one case at each of its frequencies, dB."""
        return _c.noise_balances(self, index)

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of the case and the frequency that are loudest by the psophometric weighting, and of that
        weighting.
        """
        return listed(_c.noise_caveats(self))


@final
class PoleResidue(Handle):
    """The real n by n function exp(-s delay) (constant + sum of residue / (s - pole))."""

    __slots__ = ()
    _shown = ('conductor_count', 'pole_count', 'delay', 'constant', 'poles', 'residues')

    @property
    def conductor_count(self) -> int:
        """The number of conductors, n."""
        return _c.pole_residue_conductor_count(self)

    @property
    def pole_count(self) -> int:
        """The number of poles. A lossless line has none."""
        return _c.pole_residue_pole_count(self)

    @property
    def delay(self) -> float:
        """The delay, s."""
        return _c.pole_residue_delay(self)

    @property
    def constant(self) -> NDArray[np.float64]:
        """The n by n constant.

        The result is of shape (n, n).
        """
        return _c.pole_residue_constant(self)

    @property
    def poles(self) -> NDArray[np.float64]:
        """The poles in 1/s, slowest first. All are real and negative."""
        return _c.pole_residue_poles(self)

    @property
    def residues(self) -> NDArray[np.float64]:
        """One matrix after another, for each pole, in the function's unit per second.

        The result is of shape (n, m, m).
        """
        return _c.pole_residue_residues(self)


@final
class PowerFault(Handle):
    """A fault from one phase to the earthed metal beside it."""

    __slots__ = ()
    _shown = ('name',)

    @staticmethod
    def at_bus(substation: str, phase: int, resistance: float) -> PowerFault:
        """From phase 0, 1 or 2 of a substation's bus to its grid, through a resistance in ohm."""
        return _c.power_fault_new_at_bus(substation, phase, resistance)

    @staticmethod
    def at_tower(line: str, tower: int, phase: int, resistance: float) -> PowerFault:
        """From a phase to a tower of a line, through a resistance in ohm. Towers count from 0 at the line's start.
        Phases 0 to 2 are those of its first circuit, 3 to 5 of its second, and so on.
        """
        return _c.power_fault_new_at_tower(line, tower, phase, resistance)

    @property
    def name(self) -> str:
        """The name of its substation or its line."""
        return _c.power_fault_name(self)

    @property
    def place(self) -> PowerFaultPlaceResult:
        """Whether it is at a tower (True) or at a bus (False), its tower, which is 0 at a bus, and its phase."""
        return tuple.__new__(PowerFaultPlaceResult, _c.power_fault_place(self))


@final
class PowerLaw(Handle):
    """A conductivity that is proportional to f^-n."""

    __slots__ = ()
    _shown = ()

    @staticmethod
    def fit(frequencies: ArrayLike, conductivities: ArrayLike) -> PowerLaw:
        """Fits the straight line through the logarithms of 2 to 1000 readings, in Hz and S/m."""
        return warned(_c.power_law_fit(frequencies, conductivities))

    @property
    def summary(self) -> PowerLawSummaryResult:
        """The exponent n, and the root mean square of the readings' fitted / measured - 1."""
        return tuple.__new__(PowerLawSummaryResult, _c.power_law_summary(self))

    def conductivity(self, frequency: float) -> float:
        """The conductivity at a frequency in Hz, S/m."""
        return _c.power_law_conductivity(self, frequency)

    def earth(self) -> Earth:
        """The uniform earth that follows the law, as a new handle. For direct current it has the conductivity at the
        geometric mean of the readings' frequencies.
        """
        return _c.power_law_earth(self)

    @property
    def caveats(self) -> list[Caveat]:
        """That its frequencies span less than a factor of 2, or that it misses the readings by over 20 %."""
        return listed(_c.power_law_caveats(self))


@final
class PowerLine(Handle):
    """An overhead line, a cable route, or one after another, span by span. It begins and ends with a span. Each
    circuit's phases are on the buses at both ends. Every other conductor is an earthed one, and is bonded to
    the grids at both ends and to each tower.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "span": ("add_span", 1, False),
        "add_tower": ("add_tower", 1, False),
        "towers": ("add_towers", 3, False),
        "cross_bond": ("add_cross_bond", 0, False),
        "open": ("add_open", 1, False),
    }

    @staticmethod
    def overhead(tower: Tower, **options: Any) -> PowerLine:
        """Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.

        Each further keyword calls the `PowerLine` method of that name: `span`, `add_tower`, `towers`, `cross_bond`,
        `open`.
        """
        return configure(_c.power_line_new_overhead(tower), options)

    @staticmethod
    def cables(cross_section: CrossSection, core_a: str, core_b: str, core_c: str, **options: Any) -> PowerLine:
        """Starts a line from a formation's cross-section, or any other, in which these three conductors are the phases
        in their order of rotation.

        Each further keyword calls the `PowerLine` method of that name: `span`, `add_tower`, `towers`, `cross_bond`,
        `open`.
        """
        return configure(_c.power_line_new_cables(cross_section, core_a, core_b, core_c), options)

    def add_span(self, span: float) -> Self:
        """Goes on for this length, m."""
        _c.power_line_add_span(self, span)
        return self

    def add_tower(self, footing: Impedance | complex) -> Self:
        """Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint."""
        _c.power_line_add_tower(self, footing)
        return self

    def add_towers(self, towers: int, span: float, footing: Impedance | complex) -> Self:
        """Adds a span of this length in m and then a tower, as many times as `towers` says."""
        _c.power_line_add_towers(self, towers, span, footing)
        return self

    def add_cross_bond(self) -> Self:
        """Cross-bonds the sheaths here: that of each phase goes on as that of the next."""
        _c.power_line_add_cross_bond(self)
        return self

    def add_open(self, conductor: str) -> Self:
        """Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line that keeps it
        off the grid.
        """
        _c.power_line_add_open(self, conductor)
        return self

    def then(self, next: PowerLine) -> PowerLine:
        """A line that goes on as `next`, which has as many circuits. Where they meet, the earthed conductors of both
        are bonded.
        """
        return _c.power_line_then(self, next)


@final
class PowerNetwork(Handle):
    """Substations and the lines between them, radial or meshed, at one voltage level and one frequency."""

    __slots__ = ()
    _shown = ()

    def __new__(cls, frequency: float, **options: Any) -> PowerNetwork:
        """Starts a network at this frequency, from 1 Hz to 10 kHz.

        Each further keyword calls the `PowerNetworkBuilder` method of that name: `substation`, `source`,
        `source_by_fault_levels`, `line`.
        """
        return configure(_c.power_network_builder_new(frequency), options).build()

    @property
    def caveats(self) -> list[Caveat]:
        """Why its results may be off, with the caveats of its lines and its earths. An ordinary network has none."""
        return listed(_c.power_network_caveats(self))

    def tower_positions(self, line: str) -> NDArray[np.float64]:
        """How far each tower of a line is from its start, m."""
        return _c.power_network_tower_positions(self, line)

    def to_circuit(self) -> Circuit:
        """The healthy network as a circuit, which holds at the network's frequency. Each line is the route of its
        name, with positions from its start.
        """
        return _c.power_network_to_circuit(self)

    def fault_element(self, fault: PowerFault) -> Element:
        """A fault as an element named `fault`, to add to the network's circuit."""
        return _c.power_network_fault_element(self, fault)

    def solve(self, fault: PowerFault) -> PowerState:
        """The state during a fault."""
        return warned(_c.power_network_solve(self, fault))

    def sweep(self, resistance: float, *, threads: int = 1, progress: Progress = None) -> PowerSweep:
        """A fault through this resistance in ohm, on each phase at each bus and tower."""
        return warned((watched(_c.power_network_sweep) if progress else _c.power_network_sweep)(self, resistance, threads, progress))


@final
class PowerNetworkBuilder(Handle):
    """Gathers the substations, sources and lines of a fault network, in any order."""

    __slots__ = ()
    _shown = ()
    _options = {
        "substation": ("add_substation", 2, False),
        "source": ("add_source", 4, False),
        "source_by_fault_levels": ("add_source_by_fault_levels", 6, False),
        "line": ("add_line", 4, False),
    }

    def __new__(cls, frequency: float, **options: Any) -> PowerNetworkBuilder:
        """Starts a network at this frequency, from 1 Hz to 10 kHz.

        Each further keyword calls the `PowerNetworkBuilder` method of that name: `substation`, `source`,
        `source_by_fault_levels`, `line`.
        """
        return configure(_c.power_network_builder_new(frequency), options)

    def add_substation(self, name: str, earthing: Impedance | complex) -> Self:
        """Adds a bus with its grid's impedance to remote earth, ohm. That may come from `Grid.to_impedance`."""
        _c.power_network_builder_add_substation(self, name, earthing)
        return self

    def add_source(self, substation: str, voltage: float, positive: complex, zero: complex) -> Self:
        """Puts a source on a substation's bus: an EMF between phases in V, behind positive- and zero-sequence
        impedances in ohm. Its neutral is on the substation's grid.
        """
        _c.power_network_builder_add_source(self, substation, voltage, positive, zero)
        return self

    def add_source_by_fault_levels(
        self,
        substation: str,
        voltage: float,
        three_phase: float,
        three_phase_x_over_r: float,
        earth_fault: float,
        earth_fault_x_over_r: float,
    ) -> Self:
        """Puts a source on a substation's bus that by itself drives these currents in A, each with its ratio X/R, into
        a three-phase fault and into an earth fault there. `voltage` is its EMF between phases, V.
        """
        _c.power_network_builder_add_source_by_fault_levels(self, substation, voltage, three_phase, three_phase_x_over_r, earth_fault, earth_fault_x_over_r)
        return self

    def add_line(self, name: str, from_: str, to: str, line: PowerLine) -> Self:
        """Lays a line from one substation to another."""
        _c.power_network_builder_add_line(self, name, from_, to, line)
        return self

    def build(self) -> PowerNetwork:
        """Checks the network that a builder describes, and factors its equations once for all faults."""
        return warned(_c.power_network_new(self))


@final
class PowerState(Handle):
    """The steady state of a network during a fault, in RMS phasors."""

    __slots__ = ()
    _shown = ('fault_current',)

    @property
    def fault_current(self) -> complex:
        """The current from the phase into the fault, A."""
        return _c.power_state_fault_current(self)

    def rise(self, substation: str) -> complex:
        """The potential rise of a substation's grid, V."""
        return _c.power_state_rise(self, substation)

    def grid_current(self, substation: str) -> complex:
        """The current from a substation's grid into the soil, A."""
        return _c.power_state_grid_current(self, substation)

    def split_factor(self, substation: str) -> float:
        """The modulus of a substation's grid current over that of the whole fault current."""
        return _c.power_state_split_factor(self, substation)

    def tower_rises(self, line: str) -> NDArray[np.complex128]:
        """The potential rise of each tower of a line, V."""
        return _c.power_state_tower_rises(self, line)

    def footing_currents(self, line: str) -> NDArray[np.complex128]:
        """The current from each tower of a line into the soil, A."""
        return _c.power_state_footing_currents(self, line)

    def span_currents(self, line: str, conductor: str) -> NDArray[np.complex128]:
        """The current in a phase, a shield wire or a sheath at the middle of each span, towards the line's end, A. It
        is 0 in a span that has no such conductor.
        """
        return _c.power_state_span_currents(self, line, conductor)

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of its network."""
        return listed(_c.power_state_caveats(self))


@final
class PowerSweep(Handle):
    """Every earth fault of a network: those at the buses, and then those at each line's towers. Substations and
    lines are in the order of their names, and each place has all its phases in turn.
    """

    __slots__ = ()
    _shown = ('fault_currents', 'local_rises')

    def fault(self, index: int) -> PowerFault:
        """One of the faults, by its index in the sweep's lists."""
        return _c.power_sweep_fault(self, index)

    @property
    def fault_currents(self) -> NDArray[np.complex128]:
        """The current of each fault, A."""
        return _c.power_sweep_fault_currents(self)

    @property
    def local_rises(self) -> NDArray[np.complex128]:
        """The potential rise of each fault's own tower or grid, V."""
        return _c.power_sweep_local_rises(self)

    def rises(self, substation: str) -> NDArray[np.complex128]:
        """The potential rise of a substation's grid during each fault, V."""
        return _c.power_sweep_rises(self, substation)

    def worst_for(self, substation: str) -> PowerFault:
        """The fault that drives the most current into a substation's grid, and so raises it most."""
        return _c.power_sweep_worst_for(self, substation)

    def worst_local(self) -> PowerFault:
        """The fault that raises its own tower or grid most."""
        return _c.power_sweep_worst_local(self)

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of its network."""
        return listed(_c.power_sweep_caveats(self))


@final
class Rail(Handle):
    """One rail: a tube with its perimeter and area, and perhaps a measured table."""

    __slots__ = ()
    _shown = ('radius',)
    _options = {
        "table": ("add_table", 3, False),
        "temperature": ("set_temperature", 1, False),
        "current": ("set_current", 1, False),
    }

    def __new__(
        cls,
        perimeter: float,
        area: float,
        resistivity: float,
        relative_permeability: float,
        **options: Any,
    ) -> Rail:
        """A rail from its perimeter in m, its area in m2, and its steel's resistivity in ohm m and permeability.

        Each further keyword calls the `Rail` method of that name: `table`, `temperature`, `current`.
        """
        return configure(_c.rail_new(perimeter, area, resistivity, relative_permeability), options)

    @staticmethod
    def round(conductor: Conductor, **options: Any) -> Rail:
        """A rail given as a round conductor.

        Each further keyword calls the `Rail` method of that name: `table`, `temperature`, `current`.
        """
        return configure(_c.rail_new_round(conductor), options)

    @staticmethod
    def preset(preset: RailPreset, **options: Any) -> Rail:
        """One of the RailPreset rails, with its measured tables.

        `preset` is "30_kg", "37_kg" or "50_kg".

        Each further keyword calls the `Rail` method of that name: `table`, `temperature`, `current`.
        """
        return configure(_c.rail_new_preset(preset), options)

    @staticmethod
    def new_60e1(resistivity: float, relative_permeability: float, **options: Any) -> Rail:
        """The 60E1 profile in a steel of this resistivity in ohm m and permeability.

        Each further keyword calls the `Rail` method of that name: `table`, `temperature`, `current`.
        """
        return configure(_c.rail_new_60e1(resistivity, relative_permeability), options)

    def add_table(self, frequency: float, currents: ArrayLike, impedances: ArrayLike) -> Self:
        """Adds a table of internal impedance in ohm/m against the current in this one rail in A, measured at 20 C and
        a frequency from 15 to 100 Hz.
        """
        _c.rail_add_table(self, frequency, currents, impedances)
        return self

    def set_temperature(self, celsius: float) -> Self:
        """Sets the temperature in C of a rail whose values were given at 20 C."""
        _c.rail_set_temperature(self, celsius)
        return self

    def set_current(self, current: float) -> Self:
        """Reads the measured table at this current in A, whatever the rail carries."""
        _c.rail_set_current(self, current)
        return self

    @property
    def radius(self) -> float:
        """The radius of the equivalent round conductor, m."""
        return _c.rail_radius(self)

    def internal_impedance(self, frequency: float, current: float) -> complex:
        """The internal impedance in ohm/m at a frequency in Hz, while the rail carries `current` in A."""
        return _c.rail_internal_impedance(self, frequency, current)

    def conductor(self, current: float) -> Conductor:
        """The equivalent round conductor while the rail carries `current` in A."""
        return _c.rail_conductor(self, current)


@final
class Railway(Handle):
    """A checked railway, factored at its own frequency."""

    __slots__ = ()
    _shown = ('frequency',)

    def __new__(cls, earth: Earth, frequency: float, from_: float, to: float, **options: Any) -> Railway:
        """Starts a railway between two positions in m, fed at a frequency in Hz that is 0 for DC.

        Each further keyword calls the `RailwayBuilder` method of that name: `track`, `substation`,
        `centre_tapped_substation`, `rectifier`, `autotransformer`, `booster`, `voltage_limiter`, `cross_bonds`,
        `paralleling_posts`, `earthing`, `lineside_wire`, `element`, `endless_track`, `max_iterations`,
        `rail_cell_length`, `line`, `junction`, `switch_along`, `switch_between`, `earth_between`,
        `lineside_wire_between`.
        """
        return configure(_c.railway_builder_new(earth, frequency, from_, to), options).build()

    @property
    def frequency(self) -> float:
        """The frequency that it is fed at, Hz."""
        return _c.railway_frequency(self)

    def circuit(self) -> Circuit:
        """The circuit with no train on it. A track "up" has the conductors "up contact", "up left rail" and so on."""
        return _c.railway_circuit(self)

    def solve(self, snapshot: Snapshot) -> RailwayState:
        """The steady state with a snapshot's trains and faults on the line."""
        return warned(_c.railway_solve(self, snapshot))

    def loop_impedances(
        self,
        track: str,
        positions: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.complex128]:
        """The impedance in ohm that a train sees at each of the positions in m, with that of the substations."""
        return (watched(_c.railway_loop_impedances) if progress else _c.railway_loop_impedances)(self, track, positions, threads, progress)

    def fault_currents(
        self,
        fault: Fault,
        positions: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.complex128]:
        """The current in A of a fault that is moved to each of the positions in m."""
        return (watched(_c.railway_fault_currents) if progress else _c.railway_fault_currents)(self, fault, positions, threads, progress)

    def impedance_sweep(
        self,
        track: str,
        position: float,
        frequencies: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.complex128]:
        """The impedance in ohm that a train at one position in m sees at each of the frequencies in Hz."""
        return covered((watched(_c.railway_impedance_sweep) if progress else _c.railway_impedance_sweep)(self, track, position, frequencies, threads, progress), _c.railway_caveats_at, self, frequencies)

    def resonances(
        self,
        track: str,
        position: float,
        frequencies: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.float64]:
        """The frequency in Hz of each peak of that impedance that shows among n frequencies. There are never more than
        half as many peaks.
        """
        return (watched(_c.railway_resonances) if progress else _c.railway_resonances)(self, track, position, frequencies, threads, progress)

    def rail_factor(self, track: str, rail_current: float) -> complex:
        """The rail factor k of one track's catenary. A rail with a measured table is read at `rail_current` in A."""
        return _c.railway_rail_factor(self, track, rail_current)

    def reduction_factor(self, snapshot: Snapshot, from_: float, to: float) -> complex:
        """The reduction factor k' between two positions in m: a snapshot's ampere-kilometres over those of direct
        feeding.
        """
        return _c.railway_reduction_factor(self, snapshot, from_, to)

    @property
    def caveats(self) -> list[Caveat]:
        """The reasons why any result at its own frequency may be off. Every state and envelope repeats them."""
        return listed(_c.railway_caveats(self))

    def caveats_at(self, frequencies: ArrayLike) -> list[Caveat]:
        """The same at the frequencies in Hz, such as those of a sweep. Each doubt is told once."""
        return listed(_c.railway_caveats_at(self, frequencies))

    def switched(self, open: abc.Iterable[str] | str, close: abc.Iterable[str] | str) -> Railway:
        """The same railway with n switches opened and n closed. A name may also be that of a substation, an
        autotransformer or a voltage limiter, which opening takes out of service. A section with no supply is then
        dead.
        """
        return warned(_c.railway_switched(self, open, close))

    def operate(self, timetable: Timetable, *, threads: int = 1, progress: Progress = None) -> RailwayOperation:
        """Runs a timetable. The first step that cannot be solved ends the run, and the message names its time."""
        return warned((watched(_c.railway_operate) if progress else _c.railway_operate)(self, timetable, threads, progress))

    def run(
        self,
        snapshots: abc.Iterable[Snapshot] | Snapshot,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> RailwayStates:
        """Solves snapshots. One that fails keeps its error while the rest finish."""
        return warned((watched(_c.railway_run) if progress else _c.railway_run)(self, snapshots, threads, progress))

    def run_timetable(
        self,
        trains: Snapshot,
        train_positions: ArrayLike,
        scales: ArrayLike | None = None,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> RailwayStates:
        """Solves a timetable of n snapshots. `train_positions` in m has a row for each train and fault of `trains`, in
        the order that they were added, and a column for each snapshot. `scales` is None or has that shape too. It
        multiplies each current, power or admittance, and 0 takes a train off the line. A NaN or infinite entry
        fails its snapshot alone.

        `train_positions` is of shape (trains, m). `scales` is of shape (trains, m).
        """
        return warned((watched(_c.railway_run_timetable) if progress else _c.railway_run_timetable)(self, trains, train_positions, scales, threads, progress))


@final
class RailwayBuilder(Handle):
    """Gathers the parts of a railway, in any order. They are checked by `Railway`."""

    __slots__ = ()
    _shown = ()
    _options = {
        "track": ("add_track", 1, False),
        "substation": ("add_substation", 6, False),
        "centre_tapped_substation": ("add_centre_tapped_substation", 6, False),
        "rectifier": ("add_rectifier", 6, False),
        "autotransformer": ("add_autotransformer", 6, False),
        "booster": ("add_booster", 8, False),
        "voltage_limiter": ("add_voltage_limiter", 5, False),
        "cross_bonds": ("add_cross_bonds", 1, True),
        "paralleling_posts": ("add_paralleling_posts", 1, True),
        "earthing": ("add_earthing", 2, False),
        "lineside_wire": ("add_lineside_wire", 4, False),
        "element": ("add_element", 1, False),
        "endless_track": ("set_endless_track", 2, False),
        "max_iterations": ("set_max_iterations", 1, False),
        "rail_cell_length": ("set_rail_cell_length", 1, False),
        "line": ("add_line", 2, False),
        "junction": ("add_junction", 5, False),
        "switch_along": ("add_switch_along", 4, False),
        "switch_between": ("add_switch_between", 6, False),
        "earth_between": ("add_earth_between", 3, False),
        "lineside_wire_between": ("add_lineside_wire_between", 6, False),
    }

    def __new__(cls, earth: Earth, frequency: float, from_: float, to: float, **options: Any) -> RailwayBuilder:
        """Starts a railway between two positions in m, fed at a frequency in Hz that is 0 for DC.

        Each further keyword calls the `RailwayBuilder` method of that name: `track`, `substation`,
        `centre_tapped_substation`, `rectifier`, `autotransformer`, `booster`, `voltage_limiter`, `cross_bonds`,
        `paralleling_posts`, `earthing`, `lineside_wire`, `element`, `endless_track`, `max_iterations`,
        `rail_cell_length`, `line`, `junction`, `switch_along`, `switch_between`, `earth_between`,
        `lineside_wire_between`.
        """
        return configure(_c.railway_builder_new(earth, frequency, from_, to), options)

    def add_track(self, track: Track) -> Self:
        """Adds a copy of a track."""
        _c.railway_builder_add_track(self, track)
        return self

    def add_substation(
        self,
        name: str,
        position: float,
        emf: complex,
        impedance: Impedance | complex,
        track: str | None = None,
        side: RailwaySide = "no_side",
    ) -> Self:
        """Adds an EMF in V behind an impedance in ohm, from catenary to rail at a position in m. A None `track` means
        all tracks. `side` is one of the choices below.

        `side` is "no_side", "before" or "after".
        """
        _c.railway_builder_add_substation(self, name, track, position, side, emf, impedance)
        return self

    def add_centre_tapped_substation(
        self,
        name: str,
        position: float,
        emf: complex,
        impedance: Impedance | complex,
        track: str | None = None,
        side: RailwaySide = "no_side",
    ) -> Self:
        """Adds two such sources, from catenary to rail and from rail to negative feeder. A None `track` means all
        tracks.

        `side` is "no_side", "before" or "after".
        """
        _c.railway_builder_add_centre_tapped_substation(self, name, track, position, side, emf, impedance)
        return self

    def add_rectifier(
        self,
        name: str,
        position: float,
        voltage: float,
        impedance: Impedance | complex,
        track: str | None = None,
        side: RailwaySide = "no_side",
    ) -> Self:
        """Adds a DC substation of this no-load voltage in V, which cannot take current back. A None `track` means all
        tracks.

        `side` is "no_side", "before" or "after".
        """
        _c.railway_builder_add_rectifier(self, name, track, position, side, voltage, impedance)
        return self

    def add_autotransformer(
        self,
        name: str,
        position: float,
        leakage: Impedance | complex,
        track: str | None = None,
        side: RailwaySide = "no_side",
        magnetising: Impedance | complex | None = None,
    ) -> Self:
        """Adds an autotransformer whose winding current is (V catenary - 2 V rail + V feeder) / `leakage`.
        `magnetising` is across the whole winding, and may be None. `track` and `side` are as for a substation.

        `side` is "no_side", "before" or "after".
        """
        _c.railway_builder_add_autotransformer(self, name, track, position, side, leakage, magnetising)
        return self

    def add_booster(
        self,
        name: str,
        track: str,
        position: float,
        secondary: Role,
        leakage: Impedance | complex,
        magnetising: Impedance | complex,
        currents: ArrayLike,
        voltages: ArrayLike,
    ) -> Self:
        """Adds a booster whose secondary is in "rail" or "negative_feeder". Its saturation curve has n points of RMS
        magnetising current in A and voltage in V; with 0 it is linear.

        `secondary` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".
        """
        _c.railway_builder_add_booster(self, name, track, position, secondary, leakage, magnetising, currents, voltages)
        return self

    def add_voltage_limiter(
        self,
        name: str,
        position: float,
        threshold: float,
        resistance: float,
        track: str | None = None,
    ) -> Self:
        """Adds a voltage limiter at a position in m. Whatever the rails' potential has above `threshold` in V drives a
        current to remote earth through `resistance` in ohm. A None `track` means all tracks.
        """
        _c.railway_builder_add_voltage_limiter(self, name, track, position, threshold, resistance)
        return self

    def add_cross_bonds(self, positions: ArrayLike) -> Self:
        """Joins the rails, return wires and earth wires of all tracks at these positions, m."""
        _c.railway_builder_add_cross_bonds(self, positions)
        return self

    def add_paralleling_posts(self, positions: ArrayLike) -> Self:
        """Joins the catenaries of all tracks at these positions in m, and their autotransformer feeders too."""
        _c.railway_builder_add_paralleling_posts(self, positions)
        return self

    def add_earthing(self, position: float, impedance: Impedance | complex) -> Self:
        """Cross-bonds the tracks at a position in m, and earths them through an impedance in ohm."""
        _c.railway_builder_add_earthing(self, position, impedance)
        return self

    def add_lineside_wire(self, name: str, conductor: Conductor, x: float, height: float) -> Self:
        """Adds a wire along the whole route that no bond joins, at `x` and a height in m."""
        _c.railway_builder_add_lineside_wire(self, name, conductor, x, height)
        return self

    def add_element(self, element: Element) -> Self:
        """Adds a copy of any element to the circuit."""
        _c.railway_builder_add_element(self, element)
        return self

    def set_endless_track(self, at_start: bool, at_end: bool) -> Self:
        """With True, lets the rails run on for ever before the route's start, or after its end. With False they are
        cut there.
        """
        _c.railway_builder_set_endless_track(self, at_start, at_end)
        return self

    def set_max_iterations(self, iterations: int) -> Self:
        """Sets how many steps an iteration may take, from 1 to 10,000. The default is 200."""
        _c.railway_builder_set_max_iterations(self, iterations)
        return self

    def set_rail_cell_length(self, length: float) -> Self:
        """Sets the longest stretch in m over which a rail with a measured table keeps one impedance. The default is
        250 m.
        """
        _c.railway_builder_set_rail_cell_length(self, length)
        return self

    def add_line(self, name: str, line: RailwayBuilder) -> Self:
        """Adds a copy of another builder as a named line, with positions of its own. Its frequency must be the same,
        and the names of tracks and parts must differ throughout the network.
        """
        _c.railway_builder_add_line(self, name, line)
        return self

    def add_junction(
        self,
        track: str,
        position: float,
        other_track: str,
        other_position: float,
        neutral_section: bool,
    ) -> Self:
        """Joins two tracks, each at a position in m along its own line. With a `neutral_section` of True it joins only
        their return circuits, and with False their catenaries and feeders too.
        """
        _c.railway_builder_add_junction(self, track, position, other_track, other_position, neutral_section)
        return self

    def add_switch_along(self, name: str, track: str, position: float, is_open: bool) -> Self:
        """Adds a switch along a track at a position in m, which is a neutral section while it is open. `is_open` is
        False or True.
        """
        _c.railway_builder_add_switch_along(self, name, track, position, is_open)
        return self

    def add_switch_between(
        self,
        name: str,
        track: str,
        position: float,
        other_track: str,
        other_position: float,
        is_open: bool,
    ) -> Self:
        """Adds a switch between the catenaries and live feeders of two tracks, at positions in m. `is_open` is False
        or True.
        """
        _c.railway_builder_add_switch_between(self, name, track, position, other_track, other_position, is_open)
        return self

    def add_earth_between(self, from_: float, to: float, earth: Earth) -> Self:
        """Gives the stretch between two positions in m another earth."""
        _c.railway_builder_add_earth_between(self, from_, to, earth)
        return self

    def add_lineside_wire_between(
        self,
        name: str,
        conductor: Conductor,
        x: float,
        height: float,
        from_: float,
        to: float,
    ) -> Self:
        """Adds a wire that no bond joins, at `x` and a height in m, between two positions in m."""
        _c.railway_builder_add_lineside_wire_between(self, name, conductor, x, height, from_, to)
        return self

    def build(self) -> Railway:
        """Checks the railway, builds its circuit and factors it. The builder is left as it was."""
        return warned(_c.railway_new(self))


@final
class RailwayEnvelope(Handle):
    """The highest and mean results of a run, over the snapshots that were solved."""

    __slots__ = ()
    _shown = ('earth_currents', 'failures', 'positions', 'mean_losses')

    def snapshot_status(self, index: int) -> None:
        """Fails with the status and the text of a snapshot that failed, and succeeds for one that was solved."""
        _c.railway_envelope_snapshot_status(self, index)

    def rail_potentials(self, track: str) -> NDArray[np.float64]:
        """The highest rail potential of a track at each of the envelope's positions, V."""
        return _c.railway_envelope_rail_potentials(self, track)

    def currents(self, track: str, role: Role) -> NDArray[np.float64]:
        """The highest current of a track's conductors in one Role at each position, A.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".
        """
        return _c.railway_envelope_currents(self, track, role)

    @property
    def earth_currents(self) -> NDArray[np.float64]:
        """The highest current in the earth at each position, A."""
        return _c.railway_envelope_earth_currents(self)

    def earth_currents_on(self, line: str) -> NDArray[np.float64]:
        """The highest current in the earth under a named line at each position, A. The first line is ""."""
        return _c.railway_envelope_earth_currents_on(self, line)

    def stray_current_densities(self, track: str) -> NDArray[np.float64]:
        """The most DC that leaves a track's rails at each position, A/m."""
        return _c.railway_envelope_stray_current_densities(self, track)

    def __new__(
        cls,
        railway: Railway,
        trains: Snapshot,
        train_positions: ArrayLike,
        positions: ArrayLike,
        scales: ArrayLike | None = None,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> RailwayEnvelope:
        """Solves the timetable of `Railway.run_timetable` and keeps only its envelope, with profiles at the positions
        in m. `scales` may be None. A NaN or infinite entry of the timetable fails its snapshot alone.

        `train_positions` is of shape (trains, m). `scales` is of shape (trains, m).
        """
        return warned((watched(_c.railway_envelope_new) if progress else _c.railway_envelope_new)(railway, trains, train_positions, scales, positions, threads, progress))

    @property
    def failures(self) -> NDArray[np.intp]:
        """The index of each snapshot that failed, in order."""
        return _c.railway_envelope_failures(self)

    @property
    def positions(self) -> NDArray[np.float64]:
        """The positions of its profiles, m."""
        return _c.railway_envelope_positions(self)

    @property
    def stray_current(self) -> RailwayEnvelopeStrayCurrentResult:
        """The highest and the mean of all the DC that enters the earth, A."""
        return tuple.__new__(RailwayEnvelopeStrayCurrentResult, _c.railway_envelope_stray_current(self))

    def extreme(self, which: ExtremeKind) -> RailwayEnvelopeExtremeResult:
        """"highest_rail_potential" or one of the two ExtremeKind, and the name of its rail or train.

        `which` is "highest_rail_potential", "lowest_pantograph_voltage" or "highest_pantograph_voltage".
        """
        return tuple.__new__(RailwayEnvelopeExtremeResult, _c.railway_envelope_extreme(self, which))

    def rail_potential_margin(self, limit: Limit) -> Margin:
        """Sets the highest rail potential beside a limit on a voltage. It fails if a snapshot failed."""
        return _c.railway_envelope_rail_potential_margin(self, limit)

    def loading(self, name: str) -> RailwayEnvelopeLoadingResult:
        """A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA."""
        return tuple.__new__(RailwayEnvelopeLoadingResult, _c.railway_envelope_loading(self, name))

    @property
    def mean_losses(self) -> float:
        """The mean of the losses, W."""
        return _c.railway_envelope_mean_losses(self)

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of its states, each told once, and that snapshots failed."""
        return listed(_c.railway_envelope_caveats(self))


@final
class RailwayOperation(Handle):
    """What happened while a timetable ran."""

    __slots__ = ()
    _shown = ('mean_pantograph_voltage',)

    def envelope(self) -> RailwayEnvelope:
        """Its extremes and profiles, such as the lowest pantograph voltage. A snapshot's index is that of its step."""
        return warned(_c.railway_operation_envelope(self))

    @property
    def caveats(self) -> list[Caveat]:
        """The trains that met a stretch with no supply, or had not arrived by the end, a step of over 10 s, and the
        envelope's.
        """
        return listed(_c.railway_operation_caveats(self))

    def energy(self, name: str, kind: Energy) -> float:
        """One Energy of a train or a part of the railway, J.

        `kind` is "drawn", "returned", "regenerated", "burnt", "traction", "braking", "resistance" or "lost".
        """
        return _c.railway_operation_energy(self, name, kind)

    def total_energy(self, kind: Energy) -> float:
        """One Energy of all trains together, J. "lost" gives all the railway's losses.

        `kind` is "drawn", "returned", "regenerated", "burnt", "traction", "braking", "resistance" or "lost".
        """
        return _c.railway_operation_total_energy(self, kind)

    def arrivals(self, train: str) -> NDArray[np.float64]:
        """When a driven train reached each of its stops and its end, s."""
        return _c.railway_operation_arrivals(self, train)

    def delays(self, train: str) -> NDArray[np.float64]:
        """How much later each of those was than with all the power that the train asks for, s."""
        return _c.railway_operation_delays(self, train)

    def trace(self, train: str, quantity: Trace) -> NDArray[np.float64]:
        """One Trace of a train in each step that it spends on the railway.

        `quantity` is "time", "position", "speed", "voltage" or "power".
        """
        return _c.railway_operation_trace(self, train, quantity)

    def mean_useful_voltage(self, train: str) -> float:
        """The mean of a train's pantograph voltage over the steps in which it motors, V."""
        return _c.railway_operation_mean_useful_voltage(self, train)

    @property
    def mean_pantograph_voltage(self) -> float:
        """The mean pantograph voltage of all trains in all steps, V."""
        return _c.railway_operation_mean_pantograph_voltage(self)

    def rms_current(self, name: str, window: float) -> float:
        """The highest RMS current of a substation, a transformer or a voltage limiter over any window of this many
        seconds, A.
        """
        return _c.railway_operation_rms_current(self, name, window)

    def lasting_rail_potential(self, duration: float) -> RailwayOperationLastingRailPotentialResult:
        """The highest rail potential that one place keeps for `duration` seconds, and the name of its track or rail."""
        return tuple.__new__(RailwayOperationLastingRailPotentialResult, _c.railway_operation_lasting_rail_potential(self, duration))

    def rail_potential_margin(self, curve: VoltageCurve) -> Margin:
        """Sets the lasting rail potential of every duration beside a curve, and gives the one that uses most of its
        limit.
        """
        return covered(_c.railway_operation_rail_potential_margin(self, curve), _c.railway_operation_rail_potential_caveats, self, curve)

    def rail_potential_caveats(self, curve: VoltageCurve) -> list[Caveat]:
        """Why that margin may be too kind: the period ends before the curve's lower limits begin, and the rails pass
        them.
        """
        return listed(_c.railway_operation_rail_potential_caveats(self, curve))


@final
class RailwayState(Handle):
    """A railway with its trains and faults, solved at one frequency. Where a value steps, a reading gives the side
    of the higher positions.
    """

    __slots__ = ()
    _shown = ('frequency', 'losses', 'stray_current')

    @property
    def frequency(self) -> float:
        """Its frequency, Hz."""
        return _c.railway_state_frequency(self)

    def harmonic(self, frequency: float) -> RailwayState:
        """The state at one frequency of the trains' spectra, Hz."""
        return warned(_c.railway_state_harmonic(self, frequency))

    def loading(self, name: str) -> Loading:
        """What the train, fault, substation or transformer of this name carries. A train's voltage is its
        pantograph's.
        """
        return _c.railway_state_loading(self, name)

    def booster_efficiency(self, name: str) -> complex:
        """A booster's efficiency m: its secondary over its primary current."""
        return _c.railway_state_booster_efficiency(self, name)

    @property
    def losses(self) -> float:
        """The loss in the conductors, the earth, the transformers and the substations, W."""
        return _c.railway_state_losses(self)

    def voltages(self, track: str, role: Role, positions: ArrayLike) -> NDArray[np.complex128]:
        """The mean voltage in V of a track's conductors in one Role at the positions in m. "rail" gives the rail
        potential.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".
        """
        return _c.railway_state_voltages(self, track, role, positions)

    def currents(self, track: str, role: Role, positions: ArrayLike) -> NDArray[np.complex128]:
        """The current in A towards higher positions in all of those conductors.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".
        """
        return _c.railway_state_currents(self, track, role, positions)

    def earth_currents(self, positions: ArrayLike) -> NDArray[np.complex128]:
        """The current in A towards higher positions in the earth, at the positions in m."""
        return _c.railway_state_earth_currents(self, positions)

    def earth_currents_on(self, line: str, positions: ArrayLike) -> NDArray[np.complex128]:
        """The current in A in the earth under a named line, at the positions in m. The first line is ""."""
        return _c.railway_state_earth_currents_on(self, line, positions)

    def lineside_voltages(self, wire: str, positions: ArrayLike) -> NDArray[np.complex128]:
        """A lineside wire's voltage in V at the positions in m."""
        return _c.railway_state_lineside_voltages(self, wire, positions)

    def stray_current_densities(self, track: str, positions: ArrayLike) -> NDArray[np.float64]:
        """The DC in A/m that leaves a track's rails for the earth, at the positions in m."""
        return _c.railway_state_stray_current_densities(self, track, positions)

    @property
    def stray_current(self) -> float:
        """All the DC that enters the earth, A."""
        return _c.railway_state_stray_current(self)

    def ampere_kilometres(self, from_: float, to: float) -> complex:
        """The integral between two positions in m of the current that all conductors together carry, A km."""
        return _c.railway_state_ampere_kilometres(self, from_, to)

    def ampere_kilometres_on(self, line: str, from_: float, to: float) -> complex:
        """The ampere-kilometres of a named line between two positions in m, A km. The first line is ""."""
        return _c.railway_state_ampere_kilometres_on(self, line, from_, to)

    @property
    def highest_rail_potential(self) -> RailwayStateHighestRailPotentialResult:
        """The largest potential of any one rail anywhere on the railway, and that rail's name."""
        return tuple.__new__(RailwayStateHighestRailPotentialResult, _c.railway_state_highest_rail_potential(self))

    def rail_potential_margin(self, limit: Limit) -> Margin:
        """Sets the highest rail potential beside a limit on a voltage."""
        return _c.railway_state_rail_potential_margin(self, limit)

    def solution(self) -> Solution:
        """The solution of the circuit, to read any one conductor or element by its name."""
        return warned(_c.railway_state_solution(self))

    def circuit(self) -> Circuit:
        """The circuit with the trains and faults as elements, which gives this state at this state's frequency."""
        return _c.railway_state_circuit(self)

    @property
    def caveats(self) -> list[Caveat]:
        """The railway's caveats at its frequency, and the boosters that the fundamental saturates."""
        return listed(_c.railway_state_caveats(self))


@final
class RailwayStates(Handle):
    """The result of each snapshot of a run."""

    __slots__ = ()
    _shown = ()

    def envelope(self, positions: ArrayLike, *, threads: int = 1, progress: Progress = None) -> RailwayEnvelope:
        """The envelope of the states, with profiles at the positions in m."""
        return warned((watched(_c.railway_states_envelope) if progress else _c.railway_states_envelope)(self, positions, threads, progress))

    def get(self, index: int) -> RailwayState:
        """The state of one snapshot. If that snapshot failed, this call fails with its status and its text."""
        return warned(_c.railway_states_get(self, index))

    def loadings(self, name: str) -> RailwayStatesLoadingsResult:
        """What a train or a part carries in each snapshot. Where the snapshot failed or has nothing of this name,
        `statuses` says so and the loading is zero. The call fails if snapshots were solved and none of them has the
        name.

        `statuses` has "ok", "invalid_input", "out_of_range", "too_large", "singular", "not_converged",
        "infeasible", "cancelled", "null_pointer", "buffer_too_short" or "internal_error".
        """
        return tuple.__new__(RailwayStatesLoadingsResult, _c.railway_states_loadings(self, name))

    def voltages(self, track: str, role: Role, positions: ArrayLike) -> RailwayStatesVoltagesResult:
        """The mean voltage in V of a track's conductors in one Role in each snapshot. There is one position in m for
        all snapshots, or one for each. Where a snapshot failed, `statuses` says so and the voltage is zero.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail". `statuses` has "ok", "invalid_input", "out_of_range", "too_large", "singular", "not_converged",
        "infeasible", "cancelled", "null_pointer", "buffer_too_short" or "internal_error".
        """
        return tuple.__new__(RailwayStatesVoltagesResult, _c.railway_states_voltages(self, track, role, positions))

    def lineside_voltages(self, wire: str, positions: ArrayLike) -> RailwayStatesLinesideVoltagesResult:
        """The same for a lineside wire.

        `statuses` has "ok", "invalid_input", "out_of_range", "too_large", "singular", "not_converged",
        "infeasible", "cancelled", "null_pointer", "buffer_too_short" or "internal_error".
        """
        return tuple.__new__(RailwayStatesLinesideVoltagesResult, _c.railway_states_lineside_voltages(self, wire, positions))

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of its states, each told once."""
        return listed(_c.railway_states_caveats(self))


@final
class Remedy(Handle):
    """Something that could be installed, with its cost in any one unit. Places are distances on a victim, m."""

    __slots__ = ()
    _shown = ('kind', 'conductor', 'cost', 'text')

    @staticmethod
    def earth(conductor: str, distance: float, impedance: Impedance | complex, cost: float) -> Remedy:
        """An earthing point of this impedance. Put any decoupler in series."""
        return _c.remedy_new_earth(conductor, distance, impedance, cost)

    @staticmethod
    def electrode(conductor: str, distance: float, impedance: Impedance | complex, cost: float) -> Remedy:
        """An earthing point that takes the local soil's potential beside a straight source too. On a map every earth
        does.
        """
        return _c.remedy_new_electrode(conductor, distance, impedance, cost)

    @staticmethod
    def insulating_joint(conductor: str, distance: float, cost: float) -> Remedy:
        """A cut. Whatever connects there and names no side goes to that of the greater distances."""
        return _c.remedy_new_insulating_joint(conductor, distance, cost)

    @staticmethod
    def drainage_coil(a: str, b: str, distance: float, impedance: Impedance | complex, cost: float) -> Remedy:
        """A coil across two wires whose centre is earthed. `impedance` is that from both wires together to remote
        earth.
        """
        return _c.remedy_new_drainage_coil(a, b, distance, impedance, cost)

    @staticmethod
    def gradient_wire(conductor: str, from_: float, to: float, wires: CrossSection, cost: float) -> Remedy:
        """Bare buried wires that follow a conductor between two distances, and are bonded to it at both. Their x is
        their offset from its route.
        """
        return _c.remedy_new_gradient_wire(conductor, from_, to, wires, cost)

    @staticmethod
    def screening_conductor(victim: Victim, cost: float) -> Remedy:
        """Wires on a path of their own, as a victim with their earths. It may have no other elements than impedances."""
        return _c.remedy_new_screening_conductor(victim, cost)

    @property
    def kind(self) -> RemedyKind:
        """What it is: one of the RemedyKind constants.

        The result is "earth", "electrode", "insulating_joint", "drainage_coil", "gradient_wire" or
        "screening_conductor".
        """
        return _c.remedy_kind(self)

    @property
    def conductor(self) -> str:
        """The conductor that it is put on, or a screening conductor's own name."""
        return _c.remedy_conductor(self)

    @property
    def distances(self) -> RemedyDistancesResult:
        """Where it starts and ends on that conductor, m. The two are equal unless it is a wire."""
        return tuple.__new__(RemedyDistancesResult, _c.remedy_distances(self))

    @property
    def cost(self) -> float:
        """Its cost."""
        return _c.remedy_cost(self)

    @property
    def text(self) -> str:
        """One line that says what to install, and where."""
        return _c.remedy_text(self)


@final
class RobustDesign(Handle):
    """A design that was asked to hold at a percentile, and how it fares in each sample."""

    __slots__ = ()
    _shown = ('chance_of_passing',)

    def design(self) -> Design:
        """What to install. It passes if enough of the samples do. Its study and its assessments have the values that
        the study was built with.
        """
        return warned(_c.robust_design_design(self))

    def utilisation(self) -> SampleSummary:
        """In each sample, the highest share of any limit that the design uses. Above 1 it fails."""
        return warned(_c.robust_design_utilisation(self))

    @property
    def chance_of_passing(self) -> Estimate:
        """The chance, from 0 to 1, that it meets all its limits at once."""
        return _c.robust_design_chance_of_passing(self)

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of the design and of its utilisation, and that the samples are too few for the percentile."""
        return listed(_c.robust_design_caveats(self))


@final
class RodArray(Handle):
    """Rods joined by an insulated wire. It has no impedance until its wire and its feed are set."""

    __slots__ = ()
    _shown = ('count',)
    _options = {
        "wire_impedance": ("set_wire_impedance", 2, False),
        "wire": ("set_wire", 1, False),
        "wire_conductor": ("set_wire_conductor", 2, False),
        "feed": ("set_feed", 1, False),
        "feeder": ("set_feeder", 1, False),
    }

    def __new__(cls, earth: Earth, **options: Any) -> RodArray:
        """Starts an array of up to 4,000 rods that are added one by one.

        Each further keyword calls the `RodArrayBuilder` method of that name: `rod`, `wire`, `link`.
        """
        return configure(_c.rod_array_builder_new(earth), options).build()

    def to_grid(self, wire: Conductor) -> GridBuilder:
        """The rods of an array as the electrode `rods` of a grid, which reaches lightning frequencies. They are of
        perfect metal, and `wire` joins their tops along the surface in place of the array's wire.
        """
        return _c.rod_array_to_grid(self, wire)

    @staticmethod
    def row(earth: Earth, count: int, spacing: float, radius: float, length: float, **options: Any) -> RodArray:
        """A row of up to a million equal rods, with the wire running along it. Lengths are in m.

        Each further keyword calls the `RodArray` method of that name: `wire_impedance`, `wire`, `wire_conductor`,
        `feed`, `feeder`.
        """
        return configure(_c.rod_array_new_row(earth, count, spacing, radius, length), options)

    @staticmethod
    def two_rows(
        earth: Earth,
        count: int,
        spacing: float,
        separation: float,
        radius: float,
        length: float,
        **options: Any,
    ) -> RodArray:
        """Two rows of `count` rods each, `separation` m apart. The wire runs along the first row, and from each rod k
        across to its neighbour, which is rod count + k.

        Each further keyword calls the `RodArray` method of that name: `wire_impedance`, `wire`, `wire_conductor`,
        `feed`, `feeder`.
        """
        return configure(_c.rod_array_new_two_rows(earth, count, spacing, separation, radius, length), options)

    def set_wire_impedance(self, resistance: float, reactance: float) -> Self:
        """Sets the wire's impedance with its earth return, ohm/m. It applies unchanged at every frequency."""
        _c.rod_array_set_wire_impedance(self, resistance, reactance)
        return self

    def set_wire(self, impedance: Impedance | complex) -> Self:
        """Sets the wire's impedance with its earth return as any function of frequency, ohm/m."""
        _c.rod_array_set_wire(self, impedance)
        return self

    def set_wire_conductor(self, conductor: Conductor, height: float) -> Self:
        """Computes the wire's impedance at each frequency from its conductor and the earth. A wire that lies on the
        ground has its outer radius as `height`, m. A buried one must be insulated.
        """
        _c.rod_array_set_wire_conductor(self, conductor, height)
        return self

    def set_feed(self, rod: int) -> Self:
        """Feeds the array at this rod."""
        _c.rod_array_set_feed(self, rod)
        return self

    def set_feeder(self, impedance: Impedance | complex) -> Self:
        """Puts an impedance in series with the feed, ohm."""
        _c.rod_array_set_feeder(self, impedance)
        return self

    @property
    def count(self) -> int:
        """The number of rods."""
        return _c.rod_array_count(self)

    def impedance(self, frequency: float) -> complex:
        """The impedance to remote earth at a frequency in Hz, with the feeder, ohm."""
        return covered(_c.rod_array_impedance(self, frequency), _c.rod_array_sweep_caveats, self, frequency)

    def sweep(self, frequencies: ArrayLike, *, threads: int = 1, progress: Progress = None) -> NDArray[np.complex128]:
        """The impedance at each of the frequencies in Hz, ohm."""
        return covered((watched(_c.rod_array_sweep) if progress else _c.rod_array_sweep)(self, frequencies, threads, progress), _c.rod_array_sweep_caveats, self, frequencies)

    def sweep_caveats(self, frequencies: ArrayLike) -> list[Caveat]:
        """The caveats of an impedance, a sweep or a solution at the frequencies in Hz, which are those of the highest."""
        return listed(_c.rod_array_sweep_caveats(self, frequencies))

    def solve(self, frequency: float, current: complex) -> RodArraySolveResult:
        """Each rod's current into the soil in A and its potential in V, when the feeder carries this current."""
        return tuple.__new__(RodArraySolveResult, covered(_c.rod_array_solve(self, frequency, current), _c.rod_array_sweep_caveats, self, frequency))

    def to_impedance(self) -> Impedance:
        """The array as it is now, as an earth for any circuit."""
        return _c.rod_array_to_impedance(self)


@final
class RodArrayBuilder(Handle):
    """Rods of any size at any places, and their wiring."""

    __slots__ = ()
    _shown = ()
    _options = {
        "rod": ("add_rod", 4, False),
        "wire": ("add_wire", 2, False),
        "link": ("add_link", 3, False),
    }

    def __new__(cls, earth: Earth, **options: Any) -> RodArrayBuilder:
        """Starts an array of up to 4,000 rods that are added one by one.

        Each further keyword calls the `RodArrayBuilder` method of that name: `rod`, `wire`, `link`.
        """
        return configure(_c.rod_array_builder_new(earth), options)

    def add_rod(self, radius: float, length: float, x: float, y: float) -> Self:
        """Adds a rod at x and y. All are in m. Rods are numbered from 0 as they are added."""
        _c.rod_array_builder_add_rod(self, radius, length, x, y)
        return self

    def add_wire(self, from_: int, to: int) -> Self:
        """Joins two rods that have been added by a straight run of the array's wire. Branches and loops are allowed."""
        _c.rod_array_builder_add_wire(self, from_, to)
        return self

    def add_link(self, from_: int, to: int, impedance: Impedance | complex) -> Self:
        """Joins two rods that have been added by an impedance of its own, ohm."""
        _c.rod_array_builder_add_link(self, from_, to, impedance)
        return self

    def build(self) -> RodArray:
        """The array that a builder describes. Its feed is still to be set, and its wire unless it has only links."""
        return _c.rod_array_new(self)


@final
class RodDesign(Handle):
    """Rods spread evenly over a site."""

    __slots__ = ()
    _shown = ()

    @property
    def summary(self) -> RodDesignSummaryResult:
        """A design's places along the site, the rods that it takes, the spacing in m, and its impedance in ohm."""
        return tuple.__new__(RodDesignSummaryResult, _c.rod_design_summary(self))

    @property
    def caveats(self) -> list[Caveat]:
        """Why the impedance may be off. An ordinary design has none."""
        return listed(_c.rod_design_caveats(self))

    def array(self) -> RodArray:
        """A design's array, fed at rod places / 2."""
        return _c.rod_design_array(self)


@final
class RodSite(Handle):
    """A strip of land, and the kind of rod to be driven along it. The rods span its whole length and are fed at
    the middle. Until a wire is set, a design is for the resistance of rods at one potential.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "minimum_spacing": ("set_minimum_spacing", 1, False),
        "wire": ("set_wire", 2, False),
        "wire_conductor": ("set_wire_conductor", 3, False),
    }

    def __new__(cls, earth: Earth, radius: float, length: float, site_length: float, **options: Any) -> RodSite:
        """A site of `site_length`, for rods of this radius and length. All are in m.

        Each further keyword calls the `RodSite` method of that name: `minimum_spacing`, `wire`, `wire_conductor`.
        """
        return configure(_c.rod_site_new(earth, radius, length, site_length), options)

    def set_minimum_spacing(self, spacing: float) -> Self:
        """Keeps the places at least this far apart, m. Otherwise rods may stand so close that they touch."""
        _c.rod_site_set_minimum_spacing(self, spacing)
        return self

    def set_wire(self, impedance: Impedance | complex, frequency: float) -> Self:
        """Designs for the impedance at a frequency in Hz, with a wire of this impedance, ohm/m."""
        _c.rod_site_set_wire(self, impedance, frequency)
        return self

    def set_wire_conductor(self, conductor: Conductor, height: float, frequency: float) -> Self:
        """Designs for the impedance at a frequency in Hz, with a wire as in `RodArray.set_wire_conductor`."""
        _c.rod_site_set_wire_conductor(self, conductor, height, frequency)
        return self

    def fewest_rods(self, arrangement: Arrangement, separation: float, target: float) -> RodDesign:
        """The design with the fewest rods whose impedance has at most the modulus `target`, ohm. `arrangement` is an
        Arrangement, and `separation` is that of two rows in m, or else any finite number. If no number will do, the
        status is "infeasible".

        `arrangement` is "single", "doubled" or "two_rows".
        """
        return warned(_c.rod_site_fewest_rods(self, arrangement, separation, target))

    def best(self, arrangement: Arrangement, separation: float) -> RodDesign:
        """The design with the lowest impedance that the site allows, with up to 100,000 places. The arguments are
        those of `RodSite.fewest_rods`.

        `arrangement` is "single", "doubled" or "two_rows".
        """
        return warned(_c.rod_site_best(self, arrangement, separation))


@final
class Route(Handle):
    """A victim's path, as points in m: a position along the source, and an x across it. A place on the victim is
    named by its distance along this path from the first point.
    """

    __slots__ = ()
    _shown = ('length',)

    def __new__(cls, positions: ArrayLike, xs: ArrayLike) -> Route:
        """Straight lines through up to 100,000 points. Repeated points are dropped."""
        return _c.route_new(positions, xs)

    @staticmethod
    def stepped(positions: ArrayLike, xs: ArrayLike, end: float) -> Route:
        """Parallel stretches at mean separations: each x holds from its position to the next, and the last to the
        position `end`. The steps have no length.
        """
        return _c.route_new_stepped(positions, xs, end)

    @property
    def length(self) -> float:
        """Its length, m."""
        return _c.route_length(self)

    def point_at(self, distance: float) -> RoutePointAtResult:
        """The position and the x at a distance along it, m."""
        return tuple.__new__(RoutePointAtResult, _c.route_point_at(self, distance))

    def distance_at(self, position: float) -> float:
        """The distance at which it first comes abreast of a position along the source, m."""
        return _c.route_distance_at(self, position)


@final
class SampleSummary(Handle):
    """One reading in every sample. A sample that failed counts against each percentile and chance, and has a
    caveat.
    """

    __slots__ = ()
    _shown = ('mean',)

    def percentile(self, percent: float) -> Estimate:
        """The least reading that this many percent of the samples do not exceed. At 0 and 100 it is the lowest and the
        highest. Samples that failed count as the highest from 50 % up, and as the lowest below that.
        """
        return _c.sample_summary_percentile(self, percent)

    @property
    def mean(self) -> Estimate:
        """The mean of the samples that did not fail."""
        return _c.sample_summary_mean(self)

    def chance_of_passing(self, limit: Limit) -> Estimate:
        """The chance, from 0 to 1, that a reading keeps a limit."""
        return _c.sample_summary_chance_of_passing(self, limit)

    def share(self, input: str) -> Estimate:
        """The share of the variance, from 0 to 1, that would go if the input of this name were known exactly: Sobol's
        first-order index.
        """
        return _c.sample_summary_share(self, input)

    def ranked_input(self, index: int) -> str:
        """The name of the input at this place in the order of falling shares, so the first matters most."""
        return _c.sample_summary_ranked_input(self, index)

    @property
    def readings(self) -> SampleSummaryReadingsResult:
        """Each sample's reading, and True if it failed and else 0. The reading of one that failed is 0."""
        return tuple.__new__(SampleSummaryReadingsResult, _c.sample_summary_readings(self))

    def failure(self, index: int) -> str:
        """The message of the sample at this index, which failed."""
        return _c.sample_summary_failure(self, index)

    @property
    def caveats(self) -> list[Caveat]:
        """The reasons why it may be off by more than its sampling error."""
        return listed(_c.sample_summary_caveats(self))


@final
class Samples(Handle):
    """Values of some inputs, drawn so that each input's range is evenly covered."""

    __slots__ = ()
    _shown = ('count',)

    def mitigate(
        self,
        study: Study,
        mitigation: Mitigation,
        percent: float,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> RobustDesign:
        """The cheapest mitigation that it can find to meet every limit in at least this many percent of up to 10,000
        samples, or else the closest. Wires on offer lie in each sample's soil, and earths keep their ohms.
        """
        return warned((watched(_c.samples_mitigate) if progress else _c.samples_mitigate)(self, study, mitigation, percent, threads, progress))

    def __new__(
        cls,
        inputs: abc.Iterable[UncertainInput] | UncertainInput,
        sample_count: int,
        seed: int,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> Samples:
        """Draws `sample_count` samples, from 4 to 1,000,000, of up to 1000 inputs. An input's values follow from its
        name, the number of samples and the seed alone.
        """
        return warned((watched(_c.samples_new) if progress else _c.samples_new)(inputs, sample_count, seed, threads, progress))

    @property
    def count(self) -> int:
        """How many there are."""
        return _c.samples_count(self)

    def values(self, input: str) -> NDArray[np.float64]:
        """The value in each sample of the input of this name, which is a number."""
        return _c.samples_values(self, input)

    def earth(self, input: str, index: int) -> Earth:
        """One sample's soil, from the input of this name, which is a set of them."""
        return _c.samples_earth(self, input, index)

    def study(self, study: Study, index: int) -> Study:
        """A study made anew with one sample's soils, leakages and coatings, to take any reading of."""
        return _c.samples_study(self, study, index)

    def summarise(self, readings: ArrayLike, failures: abc.Iterable[bool] | bool | None = None) -> SampleSummary:
        """Summarises n readings that the caller took, one for each sample in order. `failures` is True if a sample
        gave no reading, and else 0. With None for `failures` all gave one.
        """
        return warned(_c.samples_summarise(self, readings, failures))

    def assess(
        self,
        study: Study,
        measure: Measure,
        limit: Limit,
        cases: abc.Iterable[Case] | Case,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> SampleSummary:
        """Assesses a study in each sample. The reading is that of the worst of n cases, in the unit of the limit. A
        sample that fails counts against the result, and the rest go on.
        """
        return warned((watched(_c.samples_assess) if progress else _c.samples_assess)(self, study, measure, limit, cases, threads, progress))

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of the fits that soils were drawn from. Every summary repeats them."""
        return listed(_c.samples_caveats(self))


@final
class Sensitivity(Handle):
    """How the value of a measure in one case changes with each lumped impedance, and with an earth anywhere. A
    highest value is taken where it is now.
    """

    __slots__ = ()
    _shown = ('value', 'distance', 'count')

    @property
    def value(self) -> float:
        """The value whose derivatives these are."""
        return _c.sensitivity_value(self)

    @property
    def distance(self) -> float:
        """The distance along the victim at which it is read, m."""
        return _c.sensitivity_distance(self)

    @property
    def count(self) -> int:
        """How many lumped impedances the sources, the victims and the case have. They go in order of name."""
        return _c.sensitivity_count(self)

    def name(self, index: int) -> str:
        """The name of one impedance's element, or else a description of its terminals."""
        return _c.sensitivity_name(self, index)

    @property
    def derivatives(self) -> SensitivityDerivativesResult:
        """The derivative with respect to each impedance's resistance and to its reactance, in the value's unit for
        each ohm.
        """
        return tuple.__new__(SensitivityDerivativesResult, _c.sensitivity_derivatives(self))

    def derivative(self, name: str) -> SensitivityDerivativeResult:
        """The same two for the one impedance of this name."""
        return tuple.__new__(SensitivityDerivativeResult, _c.sensitivity_derivative(self, name))

    def by_earthing(self, conductor: str, distances: ArrayLike) -> NDArray[np.float64]:
        """The derivative with respect to the conductance of a new earth at each of the distances in m, in the value's
        unit for each S. An earth helps most where it is lowest, and harms where it is positive.
        """
        return _c.sensitivity_by_earthing(self, conductor, distances)

    @property
    def caveats(self) -> list[Caveat]:
        """The reasons why the derivatives may be off: those of the solution, and whatever had to be held as it is."""
        return listed(_c.sensitivity_caveats(self))


@final
class Service(Handle):
    """One train's journey, driven as fast as its effort, the speed limits and the line's voltage allow."""

    __slots__ = ()
    _shown = ()
    _options = {
        "run": ("add_run", 3, False),
        "stop": ("add_stop", 1, False),
        "stop_until": ("add_stop_until", 2, False),
    }

    def __new__(cls, name: str, train: TrainType, departure: float, **options: Any) -> Service:
        """A train of this type that sets out from rest at a time in s.

        Each further keyword calls the `Service` method of that name: `run`, `stop`, `stop_until`.
        """
        return configure(_c.service_new(name, train, departure), options)

    def add_run(self, track: str, from_: float, to: float) -> Self:
        """Runs along a track between two positions in m, from where the last run ended or across a junction."""
        _c.service_add_run(self, track, from_, to)
        return self

    def add_stop(self, dwell: float) -> Self:
        """Stops at the end of the last run for a time, s."""
        _c.service_add_stop(self, dwell)
        return self

    def add_stop_until(self, dwell: float, departure: float) -> Self:
        """Stops there for at least `dwell`, and does not leave before the time `departure`, both in s."""
        _c.service_add_stop_until(self, dwell, departure)
        return self


@final
class Signal(Handle):
    """The value of a source against time: in V for a voltage source, in A for a current source. It is 0 before
    time 0.
    """

    __slots__ = ()
    _shown = ()

    @staticmethod
    def stroke(stroke: Stroke, peak: float) -> Signal:
        """The current of a short stroke of IEC 62305-1 with this crest in A, by one of the Stroke constants. The time
        constants come from public transcriptions, not from the standard.

        `stroke` is "first_positive", "first_negative" or "subsequent".
        """
        return _c.signal_new_stroke(stroke, peak)

    @staticmethod
    def step(amplitude: float) -> Signal:
        """A jump to `amplitude` at time 0."""
        return _c.signal_new_step(amplitude)

    @staticmethod
    def ramp(amplitude: float, rise_time: float) -> Signal:
        """A straight rise to `amplitude` in `rise_time` seconds. It then stays there."""
        return _c.signal_new_ramp(amplitude, rise_time)

    @staticmethod
    def double_exponential(amplitude: float, front: float, tail: float) -> Signal:
        """amplitude (exp(-t / tail) - exp(-t / front)), with both time constants in s."""
        return _c.signal_new_double_exponential(amplitude, front, tail)

    @staticmethod
    def heidler(peak: float, front: float, tail: float, steepness: float) -> Signal:
        """Heidler's lightning current x / (1 + x) exp(-t / tail), where x = (t / front)^steepness, scaled so that its
        crest is exactly `peak`. Both time constants are in s, and the steepness is from 1 to 100.
        """
        return _c.signal_new_heidler(peak, front, tail, steepness)

    @staticmethod
    def sampled(times: ArrayLike, values: ArrayLike) -> Signal:
        """Points in any order, with times in s, joined by straight lines. The signal is 0 before the first and keeps
        the value of the last.
        """
        return _c.signal_new_sampled(times, values)

    @staticmethod
    def delayed(signal: Signal, delay: float) -> Signal:
        """The same signal, `delay` seconds later."""
        return _c.signal_new_delayed(signal, delay)

    def values(self, times: ArrayLike) -> NDArray[np.float64]:
        """The value at each of the times in s."""
        return _c.signal_values(self, times)


@final
class Snapshot(Handle):
    """The trains and faults of one moment."""

    __slots__ = ()
    _shown = ('harmonics', 'count')
    _options = {
        "train": ("add_train", 1, False),
        "fault": ("add_fault", 1, False),
    }

    def __new__(cls, **options: Any) -> Snapshot:
        """An empty line.

        Each further keyword calls the `Snapshot` method of that name: `train`, `fault`.
        """
        return configure(_c.snapshot_new(), options)

    def add_train(self, train: Train) -> Self:
        """Adds a copy of a train."""
        _c.snapshot_add_train(self, train)
        return self

    def add_fault(self, fault: Fault) -> Self:
        """Adds a copy of a fault."""
        _c.snapshot_add_fault(self, fault)
        return self

    @property
    def harmonics(self) -> NDArray[np.float64]:
        """The frequencies of all its trains' harmonics in rising order, Hz."""
        return _c.snapshot_harmonics(self)

    @property
    def count(self) -> int:
        """The number of its trains and faults."""
        return _c.snapshot_count(self)


@final
class SoilFit(Handle):
    """The layers that best explain a survey."""

    __slots__ = ()
    _shown = ('resolved',)

    @property
    def summary(self) -> SoilFitSummaryResult:
        """The numbers of layers and of readings, the root of the weighted mean squared misfit, and the relative
        standard error of a reading of weight 1 that the ranges rest on.
        """
        return tuple.__new__(SoilFitSummaryResult, _c.soil_fit_summary(self))

    def earth(self) -> Earth:
        """The fitted earth, as a new handle."""
        return _c.soil_fit_earth(self)

    @property
    def readings(self) -> SoilFitReadingsResult:
        """For each reading in the order given: its apparent resistivity and that of the fitted earth in ohm m, and
        fitted / measured - 1.
        """
        return tuple.__new__(SoilFitReadingsResult, _c.soil_fit_readings(self))

    def range(self, parameter: Layer, layer: int) -> SoilFitRangeResult:
        """The least and the greatest value of one Layer parameter among the earths that fit about as well: its 95 %
        confidence interval, with all the others free. It stops at the search's bounds.

        `parameter` is "resistivity" or "thickness".
        """
        return tuple.__new__(SoilFitRangeResult, _c.soil_fit_range(self, parameter, layer))

    @property
    def resolved(self) -> NDArray[np.bool_]:
        """For each layer, True if the readings resolve it. It is False if the range of its resistivity or its
        thickness spans more than a factor of 5, or reaches a bound that the library set.
        """
        return _c.soil_fit_resolved(self)

    @property
    def caveats(self) -> list[Caveat]:
        """What the readings leave open, or the layers leave unexplained."""
        return listed(_c.soil_fit_caveats(self))

    def caveats_at(self, frequency: float) -> list[Caveat]:
        """Those, and one more if current at this frequency in Hz returns deeper than the sounding sees."""
        return listed(_c.soil_fit_caveats_at(self, frequency))


@final
class Solution(Handle):
    """A circuit's steady state at one frequency."""

    __slots__ = ()
    _shown = ()

    def voltages(self, terminals: abc.Iterable[Terminal] | Terminal) -> NDArray[np.complex128]:
        """The voltage of each of the terminals against remote earth, V."""
        return _c.solution_voltages(self, terminals)

    def currents(self, terminals: abc.Iterable[Terminal] | Terminal) -> NDArray[np.complex128]:
        """The current towards higher positions at each of the places on conductors, A."""
        return _c.solution_currents(self, terminals)

    def element_currents(self, name: str) -> NDArray[np.complex128]:
        """The current into a named element at each of its terminals, A."""
        return _c.solution_element_currents(self, name)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the lines' constants may be off at this frequency. An ordinary solution has none."""
        return listed(_c.solution_caveats(self))


@final
class Sounding(Handle):
    """From 1 to 10,000 arrays of four electrodes, in any order. Current enters the earth at A and leaves at B, and
    the voltage is that of M against N. The electrodes of an array are points at one depth.
    """

    __slots__ = ()
    _shown = ('geometric_factors',)

    @staticmethod
    def wenner(spacings: ArrayLike, depths: ArrayLike | None = None) -> Sounding:
        """Wenner arrays: A, M, N and B in a line, each a spacing from the next, m. `depths` has each array's depth in
        m, or is None for the surface.
        """
        return _c.sounding_new_wenner(spacings, depths)

    @staticmethod
    def schlumberger(
        half_current_spacings: ArrayLike,
        half_potential_spacings: ArrayLike,
        depths: ArrayLike | None = None,
    ) -> Sounding:
        """Schlumberger arrays, with AB/2 and MN/2 in m. `depths` has each array's depth in m, or is None for the
        surface.
        """
        return _c.sounding_new_schlumberger(half_current_spacings, half_potential_spacings, depths)

    @staticmethod
    def general(places: ArrayLike, depths: ArrayLike | None = None) -> Sounding:
        """Arrays of any shape. `places` has eight values for each: x and y of A, B, M and N, m. `depths` has each
        array's depth in m, or is None for the surface.

        `places` is of shape (depths, 8).
        """
        return _c.sounding_new_general(places, depths)

    @property
    def geometric_factors(self) -> NDArray[np.float64]:
        """For each array, what turns its resistance V / I into an apparent resistivity, m. It includes the depth."""
        return _c.sounding_geometric_factors(self)

    def apparent_resistivities(self, earth: Earth) -> NDArray[np.float64]:
        """The apparent resistivity that each array reads in this earth, ohm m."""
        return _c.sounding_apparent_resistivities(self, earth)


@final
class Source(Handle):
    """A railway or any circuit, and the paths that its routes follow on a map. A position on a route is the
    chainage of its path, so the path must cover the route.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "along": ("set_along", 2, False),
        "name": ("set_name", 1, False),
    }

    @staticmethod
    def railway(railway: Railway, **options: Any) -> Source:
        """A railway. Each case gives its trains and faults.

        Each further keyword calls the `Source` method of that name: `along`, `name`.
        """
        return configure(_c.source_new_railway(railway), options)

    @staticmethod
    def circuit(circuit: Circuit, frequency: float, **options: Any) -> Source:
        """Any circuit, such as a power line or a cable, whose own sources run at a frequency in Hz.

        Each further keyword calls the `Source` method of that name: `along`, `name`.
        """
        return configure(_c.source_new_circuit(circuit, frequency), options)

    def set_along(self, alignment: Alignment, route: str | None = None) -> Self:
        """Lays a named route along a path, or the main route if `route` is None."""
        _c.source_set_along(self, alignment, route)
        return self

    def set_name(self, name: str) -> Self:
        """Names it, as all but one source of a study must be. In that study its main route is then "name", and its
        other routes, its nodes and its elements are "name/" and their own names.
        """
        _c.source_set_name(self, name)
        return self


@final
class Span(Handle):
    """One span of a signal wire beside a ground wire, as a two-port between the signal wire and earth."""

    __slots__ = ()
    _shown = ()

    @staticmethod
    def from_modes(modes: WireModes, length: float, sending: Footing, receiving: Footing) -> Span:
        """A lossless span, `length` m long, with the ground wire's footing at each end."""
        return _c.span_new_from_modes(modes, length, sending, receiving)

    @staticmethod
    def from_tower(tower: Tower, phase: str, length: float, sending: Footing, receiving: Footing) -> Span:
        """A span of one phase of a tower, with all its losses. The tower's earthed wires act as one ground wire, and
        its other phases carry no current or charge.
        """
        return _c.span_new_from_tower(tower, phase, length, sending, receiving)

    def sweep(self, frequencies: ArrayLike, *, threads: int = 1, progress: Progress = None) -> np.recarray[Any, Any]:
        """The image parameters at each of the frequencies from 1 Hz to 10 MHz, up to a million of them."""
        return covered((watched(_c.span_sweep) if progress else _c.span_sweep)(self, frequencies, threads, progress), _c.span_caveats, self, frequencies)

    def stop_bands(
        self,
        low: float,
        high: float,
        threshold: float,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> np.recarray[Any, Any]:
        """The bands between `low` and `high` Hz in which the image attenuation is above `threshold` dB. A threshold of
        0 gives the stop bands of a lossless span. A span with losses needs a threshold above their floor.
        """
        return (watched(_c.span_stop_bands) if progress else _c.span_stop_bands)(self, low, high, threshold, threads, progress)

    def caveats(self, frequencies: ArrayLike) -> list[Caveat]:
        """Why the parameters at the frequencies in Hz may be off."""
        return listed(_c.span_caveats(self, frequencies))


@final
class Spectrum(Handle):
    """The RMS phasors of a current in A or a voltage in V, at up to 10,000 frequencies."""

    __slots__ = ()
    _shown = ('frequencies', 'values')

    def __new__(cls, frequencies: ArrayLike, values: ArrayLike) -> Spectrum:
        """A spectrum from n frequencies in Hz and their values, in any order."""
        return _c.spectrum_new(frequencies, values)

    @staticmethod
    def locomotive(frequency: float, current: float, content: float, highest_order: int) -> Spectrum:
        """The current of a rectifier locomotive: the fundamental in Hz and A, and `content / n^2` of it at each odd
        order n. Miyashita measured a content of 1 to 3.
        """
        return _c.spectrum_new_locomotive(frequency, current, content, highest_order)

    @staticmethod
    def rectifier(frequency: float, voltage: float, pulses: int, highest_order: int) -> Spectrum:
        """The ripple of an ideal rectifier with this mean voltage, fed at `frequency` in Hz."""
        return _c.spectrum_new_rectifier(frequency, voltage, pulses, highest_order)

    @property
    def frequencies(self) -> NDArray[np.float64]:
        """The frequencies in rising order, Hz."""
        return _c.spectrum_frequencies(self)

    @property
    def values(self) -> NDArray[np.complex128]:
        """The value at each frequency."""
        return _c.spectrum_values(self)

    @staticmethod
    def filtered(spectrum: Spectrum, filter: Impedance | complex, beyond: Impedance | complex) -> Spectrum:
        """What reaches the line of a train's current, when `filter` shunts its rectifier and `beyond` is the impedance
        of its transformer and the line.
        """
        return _c.spectrum_new_filtered(spectrum, filter, beyond)

    def weighted(self, weighting: Weighting) -> float:
        """The root of the sum of the squares of the weighted harmonics: the equivalent disturbing voltage, or the
        equivalent disturbing current for a cable.

        `weighting` is "psophometric", "c_message" or "flat".
        """
        return covered(_c.spectrum_weighted(self, weighting), _c.spectrum_weighting_caveats, self, weighting)

    def weighted_for_open_wires(self, weighting: Weighting) -> float:
        """The same for open wires: each harmonic also counts by its frequency over 800 Hz, or over 1 kHz for
        C-message.

        `weighting` is "psophometric", "c_message" or "flat".
        """
        return covered(_c.spectrum_weighted_for_open_wires(self, weighting), _c.spectrum_weighting_caveats, self, weighting)

    def weighting_caveats(self, weighting: Weighting) -> list[Caveat]:
        """The caveat of its weighted values, if harmonics above the weighting's last point add over 5 %.

        `weighting` is "psophometric", "c_message" or "flat".
        """
        return listed(_c.spectrum_weighting_caveats(self, weighting))

    def shares(self, weighting: Weighting) -> NDArray[np.float64]:
        """Each harmonic's share of the weighted power.

        `weighting` is "psophometric", "c_message" or "flat".
        """
        return covered(_c.spectrum_shares(self, weighting), _c.spectrum_weighting_caveats, self, weighting)


@final
class StandingSurface(Handle):
    """What a person stands on, for IEEE 80's limits. Its formulas come from public transcriptions."""

    __slots__ = ()
    _shown = ('derating',)

    @staticmethod
    def bare(resistivity: float) -> StandingSurface:
        """Bare soil of this resistivity, ohm m. With 0 the limits are those from metal to metal."""
        return _c.standing_surface_new_bare(resistivity)

    @staticmethod
    def surface_layer(soil_resistivity: float, layer_resistivity: float, thickness: float) -> StandingSurface:
        """A layer such as crushed rock, `thickness` m thick, over soil that conducts better. Resistivities are in ohm
        m.
        """
        return _c.standing_surface_new_surface_layer(soil_resistivity, layer_resistivity, thickness)

    @property
    def derating(self) -> float:
        """The surface layer's derating factor Cs, which is 1 on bare soil."""
        return _c.standing_surface_derating(self)

    def touch_limit(self, body: Body, duration: float) -> Limit:
        """The tolerable touch voltage for an Body and a shock of 0.03 to 3 s.

        `body` is "50_kg" or "70_kg".
        """
        return _c.standing_surface_touch_limit(self, body, duration)

    def step_limit(self, body: Body, duration: float) -> Limit:
        """The tolerable step voltage for an Body and a shock of 0.03 to 3 s.

        `body` is "50_kg" or "70_kg".
        """
        return _c.standing_surface_step_limit(self, body, duration)


@final
class Stepper(Handle):
    """A fitted line in a simulation with a fixed time step. It starts at rest. The currents into the line are
    conductance * voltages + history, with the n conductors at its start first and then those at its end.
    """

    __slots__ = ()
    _shown = ('conductance', 'history', 'currents')
    _options = {
        "step": ("step", 1, True),
        "reset": ("reset", 0, False),
    }

    @property
    def conductance(self) -> NDArray[np.float64]:
        """The 2n by 2n conductance matrix, S. It never changes. It joins the two ends only if the time step is longer
        than the shortest delay, and is otherwise symmetric.

        The result is of shape (n, n).
        """
        return _c.stepper_conductance(self)

    def step(self, voltages: ArrayLike) -> Self:
        """Ends a step with the 2n `voltages` in V, and renews the history for the next. It allocates nothing."""
        _c.stepper_step(self, voltages)
        return self

    @property
    def history(self) -> NDArray[np.float64]:
        """The 2n currents into the line that the coming step has at zero voltage, A. It allocates nothing."""
        return _c.stepper_history(self)

    @property
    def currents(self) -> NDArray[np.float64]:
        """The 2n currents into the line in the last step, A. It allocates nothing."""
        return _c.stepper_currents(self)

    def reset(self) -> Self:
        """Puts the line at rest again. It allocates nothing."""
        _c.stepper_reset(self)
        return self

    @property
    def caveats(self) -> list[Caveat]:
        """The caveats of the model, and one if the time step is longer than the shortest delay."""
        return listed(_c.stepper_caveats(self))


@final
class Study(Handle):
    """Sources and victims, checked and ready for any case."""

    __slots__ = ()
    _shown = ()

    @staticmethod
    def on_map(source: Source, **options: Any) -> Study:
        """Starts a study on a map, where each source and each victim follows a path of its own. They couple as finite
        wires do, through the air and through the soil, and every one reacts on every other.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_on_map(source), options).build()

    @staticmethod
    def beside_railway(railway: Railway, **options: Any) -> Study:
        """Starts a study beside a straight railway, where each stretch couples as endless lines do.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_beside_railway(railway), options).build()

    @staticmethod
    def beside_circuit(circuit: Circuit, frequency: float, **options: Any) -> Study:
        """Starts a study beside any circuit, whose sources run at a frequency in Hz.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_beside_circuit(circuit, frequency), options).build()

    @staticmethod
    def new_from(study: Study, **options: Any) -> Study:
        """Starts from a study's description, to add mitigation to or to read one part of.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_from(study), options).build()

    def assess(
        self,
        measure: Measure,
        limit: Limit,
        cases: abc.Iterable[Case] | Case,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> Assessment:
        """Reads a measure in each of the cases, and sets the worst beside a limit. A case that fails fails the call."""
        return warned((watched(_c.study_assess) if progress else _c.study_assess)(self, measure, limit, cases, threads, progress))

    def least_separation(
        self,
        measure: Measure,
        limit: Limit,
        cases: abc.Iterable[Case] | Case,
        nearest: float,
        farthest: float,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> float:
        """The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met. The measure's
        victim moves as a whole, and its separation is that of its nearest point from x = 0.
        """
        cases = kept(cases)
        return covered((watched(_c.study_least_separation) if progress else _c.study_least_separation)(self, measure, limit, cases, nearest, farthest, threads, progress), _c.study_least_separation_caveats, self, measure, limit, cases, nearest, farthest)

    def longest_parallel_run(
        self,
        measure: Measure,
        limit: Limit,
        cases: abc.Iterable[Case] | Case,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> float:
        """The longest run in m from the start of the measure's victim that meets a limit, if the rest were out of the
        source's reach.
        """
        cases = kept(cases)
        return covered((watched(_c.study_longest_parallel_run) if progress else _c.study_longest_parallel_run)(self, measure, limit, cases, threads, progress), _c.study_longest_parallel_run_caveats, self, measure, limit, cases)

    def least_separation_caveats(
        self,
        measure: Measure,
        limit: Limit,
        cases: abc.Iterable[Case] | Case,
        nearest: float,
        farthest: float,
    ) -> list[Caveat]:
        """The caveats of the least separation, which it finds again on one thread: those of the assessment there."""
        return listed(_c.study_least_separation_caveats(self, measure, limit, cases, nearest, farthest))

    def longest_parallel_run_caveats(
        self,
        measure: Measure,
        limit: Limit,
        cases: abc.Iterable[Case] | Case,
    ) -> list[Caveat]:
        """The caveats of the longest run, which it finds again on one thread: those of its EMF, if it is less than the
        whole route.
        """
        return listed(_c.study_longest_parallel_run_caveats(self, measure, limit, cases))

    def mitigate(self, mitigation: Mitigation, *, threads: int = 1, progress: Progress = None) -> Design:
        """The cheapest set of the remedies on offer that it can find to meet every limit in every case, or else the
        closest. Ask the design whether it passes.
        """
        return warned((watched(_c.study_mitigate) if progress else _c.study_mitigate)(self, mitigation, threads, progress))

    def with_remedies(self, remedies: abc.Iterable[Remedy] | Remedy) -> Study:
        """The study with n remedies installed."""
        return _c.study_with_remedies(self, remedies)

    def sensitivity(self, measure: Measure, condition: Case) -> Sensitivity:
        """The derivatives of a measure in one case, with respect to all lumped impedances at once."""
        return warned(_c.study_sensitivity(self, measure, condition))

    def solve(self, condition: Case) -> Induced:
        """The steady state of a case at the source's own frequency."""
        return warned(_c.study_solve(self, condition))

    def solve_harmonic(self, condition: Case, frequency: float) -> Induced:
        """The steady state at one of a case's harmonics, Hz."""
        return warned(_c.study_solve_harmonic(self, condition, frequency))

    def noise(
        self,
        port: Port,
        cases: abc.Iterable[Case] | Case,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> Noise:
        """The noise at a port in each of the cases. The port is two wires of a victim at a distance, or two centre
        taps.
        """
        return warned((watched(_c.study_noise) if progress else _c.study_noise)(self, port, cases, threads, progress))


@final
class StudyBuilder(Handle):
    """Gathers the victims and the mitigation of a study."""

    __slots__ = ()
    _shown = ()
    _options = {
        "add_source": ("add_source", 1, False),
        "victim": ("add_victim", 1, False),
        "element": ("add_element", 1, False),
        "earth_between": ("add_earth_between", 3, False),
        "screening_wires": ("add_screening_wires", 3, False),
        "counter_phase_wires": ("add_counter_phase_wires", 4, False),
        "along": ("set_along", 1, False),
        "tolerance": ("set_tolerance", 1, False),
        "only": ("set_only", 1, False),
    }

    @staticmethod
    def on_map(source: Source, **options: Any) -> StudyBuilder:
        """Starts a study on a map, where each source and each victim follows a path of its own. They couple as finite
        wires do, through the air and through the soil, and every one reacts on every other.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_on_map(source), options)

    def add_source(self, source: Source) -> Self:
        """Adds a copy of another source to a study on a map. It must run at the same frequency, and have a name of its
        own.
        """
        _c.study_builder_add_source(self, source)
        return self

    @staticmethod
    def beside_railway(railway: Railway, **options: Any) -> StudyBuilder:
        """Starts a study beside a straight railway, where each stretch couples as endless lines do.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_beside_railway(railway), options)

    @staticmethod
    def beside_circuit(circuit: Circuit, frequency: float, **options: Any) -> StudyBuilder:
        """Starts a study beside any circuit, whose sources run at a frequency in Hz.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_beside_circuit(circuit, frequency), options)

    @staticmethod
    def new_from(study: Study, **options: Any) -> StudyBuilder:
        """Starts from a study's description, to add mitigation to or to read one part of.

        Each further keyword calls the `StudyBuilder` method of that name: `add_source`, `victim`, `element`,
        `earth_between`, `screening_wires`, `counter_phase_wires`, `along`, `tolerance`, `only`.
        """
        return configure(_c.study_builder_new_from(study), options)

    def add_victim(self, victim: Victim) -> Self:
        """Adds a copy of a victim. All victims couple to each other as well as to the source."""
        _c.study_builder_add_victim(self, victim)
        return self

    def add_element(self, element: Element) -> Self:
        """Adds a copy of an element on the source, on a victim or between them. A terminal on a victim gives a
        distance.
        """
        _c.study_builder_add_element(self, element)
        return self

    def add_earth_between(self, from_: float, to: float, earth: Earth) -> Self:
        """Lets all currents between two positions in m return through another earth. On a map it changes the earth of
        the first source alone.
        """
        _c.study_builder_add_earth_between(self, from_, to, earth)
        return self

    def add_screening_wires(self, route: Route, wires: CrossSection, earth: Impedance | complex) -> Self:
        """Strings wires along a route of their own, each with an earth of this impedance at both ends."""
        _c.study_builder_add_screening_wires(self, route, wires, earth)
        return self

    def add_counter_phase_wires(self, route: Route, wires: CrossSection, feed: Terminal, ratio: float) -> Self:
        """Strings wires that an ideal transformer at their start holds at `-ratio` times the voltage of the source's
        terminal `feed`.
        """
        _c.study_builder_add_counter_phase_wires(self, route, wires, feed, ratio)
        return self

    def set_along(self, route: str | None = None) -> Self:
        """Lays the victims beside a named route of the source's circuit, or beside its main one if `route` is None."""
        _c.study_builder_set_along(self, route)
        return self

    def set_tolerance(self, tolerance: float) -> Self:
        """Sets how finely the routes are divided, from 1e-8 to 0.1. The default is 1e-3. On a map it is the error of
        each victim's voltage, as a share of its peak.
        """
        _c.study_builder_set_tolerance(self, tolerance)
        return self

    def set_only(self, part: Part) -> Self:
        """Keeps one way in which the source acts on the victims: one of the Part constants.

        `part` is "magnetic", "electrostatic" or "conductive".
        """
        _c.study_builder_set_only(self, part)
        return self

    def build(self) -> Study:
        """Checks the builder's study and divides its routes. The builder stays usable."""
        return _c.study_new(self)


@final
class Survey(Handle):
    """Checked readings of one site, ready to be fitted."""

    __slots__ = ()
    _shown = ()

    def __new__(cls, **options: Any) -> Survey:
        """Starts a survey with no readings.

        Each further keyword calls the `SurveyBuilder` method of that name: `resistances`, `apparent_resistivities`,
        `layers`, `bound`, `fix`, `noise`, `robust`.
        """
        return configure(_c.survey_builder_new(), options).build()

    def fit(self, *, threads: int = 1, progress: Progress = None) -> SoilFit:
        """Finds the earth with the least sum of weighted squared relative misfits. It needs no starting guess, and the
        same readings give the same fit in any order.
        """
        return warned((watched(_c.survey_fit) if progress else _c.survey_fit)(self, threads, progress))


@final
class SurveyBuilder(Handle):
    """Gathers up to 1000 readings, and the options of their fit."""

    __slots__ = ()
    _shown = ()
    _options = {
        "resistances": ("add_resistances", 3, False),
        "apparent_resistivities": ("add_apparent_resistivities", 3, False),
        "layers": ("set_layers", 1, False),
        "bound": ("bound", 4, False),
        "fix": ("fix", 3, False),
        "noise": ("set_noise", 1, False),
        "robust": ("set_robust", 1, False),
    }

    def __new__(cls, **options: Any) -> SurveyBuilder:
        """Starts a survey with no readings.

        Each further keyword calls the `SurveyBuilder` method of that name: `resistances`, `apparent_resistivities`,
        `layers`, `bound`, `fix`, `noise`, `robust`.
        """
        return configure(_c.survey_builder_new(), options)

    def add_resistances(self, sounding: Sounding, resistances: ArrayLike, weights: ArrayLike | None = None) -> Self:
        """Adds the resistance V / I that each of the sounding's n arrays read, ohm. A weight multiplies its reading's
        squared misfit, and 0 leaves the reading out. With None for `weights` each is 1.
        """
        _c.survey_builder_add_resistances(self, sounding, resistances, weights)
        return self

    def add_apparent_resistivities(
        self,
        sounding: Sounding,
        resistivities: ArrayLike,
        weights: ArrayLike | None = None,
    ) -> Self:
        """The same with apparent resistivities, ohm m: V / I times the geometric factor. `weights` may be None."""
        _c.survey_builder_add_apparent_resistivities(self, sounding, resistivities, weights)
        return self

    def set_layers(self, layers: int) -> Self:
        """Fits this many layers, from 1 to 8. Otherwise the fit has the fewest that the readings call for, up to 6."""
        _c.survey_builder_set_layers(self, layers)
        return self

    def bound(self, parameter: Layer, layer: int, low: float, high: float) -> Self:
        """Seeks one Layer parameter of a layer from `low` to `high`. Layer 0 is at the surface. It replaces any
        earlier bound or fixed value.

        `parameter` is "resistivity" or "thickness".
        """
        _c.survey_builder_bound(self, parameter, layer, low, high)
        return self

    def fix(self, parameter: Layer, layer: int, value: float) -> Self:
        """Holds one Layer parameter of a layer at a known value.

        `parameter` is "resistivity" or "thickness".
        """
        _c.survey_builder_fix(self, parameter, layer, value)
        return self

    def set_noise(self, relative_error: float) -> Self:
        """States the relative standard error of a reading of weight 1, from 1e-6 to 1. Otherwise it is estimated from
        the misfit. It sets the ranges, the number of layers chosen, and what is an outlier.
        """
        _c.survey_builder_set_noise(self, relative_error)
        return self

    def set_robust(self, robust: bool) -> Self:
        """With True the fit resists outliers. With False, as at the start, it is by least squares."""
        _c.survey_builder_set_robust(self, robust)
        return self

    def build(self) -> Survey:
        """Checks that the options agree, and that there are no fewer readings than unknowns. The builder stays usable."""
        return _c.survey_new(self)


@final
class TestLine(Handle):
    """A wire, or several in parallel, that is fed against the earth, with the earthed conductors beside it."""

    __slots__ = ()
    _shown = ()

    def __new__(cls, **options: Any) -> TestLine:
        """Starts a test line with no conductors.

        Each further keyword calls the `TestLineBuilder` method of that name: `wire`, `earthed`.
        """
        return configure(_c.test_line_builder_new(), options).build()

    def impedance(self, earth: Earth, frequency: float) -> complex:
        """The series impedance of the wires' loop through this earth at a frequency in Hz, ohm/m."""
        return _c.test_line_impedance(self, earth, frequency)

    def conductivity(self, frequency: float, impedance: complex) -> float:
        """The conductivity in S/m of the uniform earth that gives the reactance of this measured series impedance,
        ohm/m. If none from 1e-7 to 100 S/m does, the status is "infeasible".
        """
        return covered(_c.test_line_conductivity(self, frequency, impedance), _c.test_line_conductivity_caveats, self, frequency, impedance)

    def conductivity_caveats(self, frequency: float, impedance: complex) -> list[Caveat]:
        """A caveat if an error of 1 % in that reactance would halve or double the conductivity."""
        return listed(_c.test_line_conductivity_caveats(self, frequency, impedance))


@final
class TestLineBuilder(Handle):
    """Gathers the conductors of a test line, up to 50."""

    __slots__ = ()
    _shown = ()
    _options = {
        "wire": ("add_wire", 3, False),
        "earthed": ("add_earthed", 3, False),
    }

    def __new__(cls, **options: Any) -> TestLineBuilder:
        """Starts a test line with no conductors.

        Each further keyword calls the `TestLineBuilder` method of that name: `wire`, `earthed`.
        """
        return configure(_c.test_line_builder_new(), options)

    def add_wire(self, conductor: Conductor, x: float, height: float) -> Self:
        """Adds a measured wire at `x` across the route and at `height`, in m. Several are joined at both ends."""
        _c.test_line_builder_add_wire(self, conductor, x, height)
        return self

    def add_earthed(self, conductor: Conductor, x: float, height: float) -> Self:
        """Adds a bonded rail, an earth wire or a sheath that runs alongside and is well earthed at both ends."""
        _c.test_line_builder_add_earthed(self, conductor, x, height)
        return self

    def build(self) -> TestLine:
        """Checks that there is a measured wire. The builder stays usable."""
        return _c.test_line_new(self)


@final
class Timetable(Handle):
    """Trains over a period of time. Its values are checked by `Railway.operate`."""

    __slots__ = ()
    _shown = ()
    _options = {
        "service": ("add_service", 1, False),
        "trajectory": ("add_trajectory", 1, False),
        "gradient": ("add_gradient", 4, False),
        "speed_limit": ("add_speed_limit", 4, False),
        "step": ("set_step", 1, False),
        "spacing": ("set_spacing", 1, False),
    }

    def __new__(cls, from_: float, to: float, **options: Any) -> Timetable:
        """An empty timetable between two times, s.

        Each further keyword calls the `Timetable` method of that name: `service`, `trajectory`, `gradient`,
        `speed_limit`, `step`, `spacing`.
        """
        return configure(_c.timetable_new(from_, to), options)

    def add_service(self, service: Service) -> Self:
        """Adds a copy of a service."""
        _c.timetable_add_service(self, service)
        return self

    def add_trajectory(self, trajectory: Trajectory) -> Self:
        """Adds a copy of a trajectory."""
        _c.timetable_add_trajectory(self, trajectory)
        return self

    def add_gradient(self, track: str, from_: float, to: float, gradient: float) -> Self:
        """Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in m."""
        _c.timetable_add_gradient(self, track, from_, to, gradient)
        return self

    def add_speed_limit(self, track: str, from_: float, to: float, speed: float) -> Self:
        """Limits the speed on a track between two positions in m, m/s."""
        _c.timetable_add_speed_limit(self, track, from_, to, speed)
        return self

    def set_step(self, step: float) -> Self:
        """Sets the time between load flows, from 0.02 to 60 s. The default is 1 s."""
        _c.timetable_set_step(self, step)
        return self

    def set_spacing(self, spacing: float) -> Self:
        """Sets the distance between the positions of the profiles, m. The default is 500 m."""
        _c.timetable_set_spacing(self, spacing)
        return self


@final
class Tower(Handle):
    """The wires and cables of a line's cross-section, each with its role."""

    __slots__ = ()
    _shown = ('circuit_count',)

    def __new__(cls, earth: Earth, **options: Any) -> Tower:
        """Starts a tower that stands on this earth.

        Each further keyword calls the `TowerBuilder` method of that name: `wire`, `bundle`, `cable`, `phase`,
        `earthed`, `circuit`, `formula`, `proximity`.
        """
        return configure(_c.tower_builder_new(earth), options).build()

    def row_count(self, form: Form) -> int:
        """The number of rows, n, in a form: one of the Form constants.

        `form` is "full", "bundled", "phases" or "transposed".
        """
        return _c.tower_row_count(self, form)

    def index(self, form: Form, name: str) -> int:
        """The row of a phase or a conductor in a form.

        `form` is "full", "bundled", "phases" or "transposed".
        """
        return _c.tower_index(self, form, name)

    def name(self, form: Form, index: int) -> str:
        """The name of a row in a form.

        `form` is "full", "bundled", "phases" or "transposed".
        """
        return _c.tower_name(self, form, index)

    def cross_section(self, form: Form) -> CrossSection:
        """The tower as a cross-section, for `CrossSection.sweep` and for circuits.

        `form` is "full", "bundled", "phases" or "transposed".
        """
        return _c.tower_cross_section(self, form)

    def caveats(self, form: Form, frequencies: ArrayLike) -> list[Caveat]:
        """Why the matrices, sequences, pi circuits and modes of a form may be off at any of n frequencies in Hz.

        `form` is "full", "bundled", "phases" or "transposed".
        """
        return listed(_c.tower_caveats(self, form, frequencies))

    def matrices(self, form: Form, frequency: float) -> TowerMatricesResult:
        """The n by n series impedance in ohm/m and nodal shunt admittance in S/m, at a frequency in Hz.

        `form` is "full", "bundled", "phases" or "transposed". `series_impedance` is of shape (n, n).
        `shunt_admittance` is of shape (n, n).
        """
        return tuple.__new__(TowerMatricesResult, covered(_c.tower_matrices(self, form, frequency), _c.tower_caveats, self, form, frequency))

    def maxwell_capacitance(self, form: Form, frequency: float) -> NDArray[np.float64]:
        """The n by n Maxwell (nodal) capacitance matrix, which gives charges from voltages, F/m. It is negative off
        the diagonal. Only a lossy dielectric makes it vary with frequency.

        `form` is "full", "bundled", "phases" or "transposed". The result is of shape (n, n).
        """
        return _c.tower_maxwell_capacitance(self, form, frequency)

    def partial_capacitance(self, form: Form, frequency: float) -> NDArray[np.float64]:
        """The n by n capacitors of the equivalent circuit, F/m: to earth on the diagonal, and between two rows off it.

        `form` is "full", "bundled", "phases" or "transposed". The result is of shape (n, n).
        """
        return _c.tower_partial_capacitance(self, form, frequency)

    def potential_coefficients(self, form: Form, frequency: float) -> NDArray[np.float64]:
        """The n by n potential coefficients, which give voltages from charges, m/F.

        `form` is "full", "bundled", "phases" or "transposed". The result is of shape (n, n).
        """
        return _c.tower_potential_coefficients(self, form, frequency)

    def exact_pi(self, form: Form, frequency: float, line_length: float) -> TowerExactPiResult:
        """The pi circuit that has exactly the terminal behaviour of `line_length` m of line, up to 15 Np: the n by n
        impedance between the ends in ohm, and the admittance to earth at each one of the two ends in S.

        `form` is "full", "bundled", "phases" or "transposed". `series_impedance` is of shape (n, n).
        `shunt_admittance` is of shape (n, n).
        """
        return tuple.__new__(TowerExactPiResult, covered(_c.tower_exact_pi(self, form, frequency, line_length), _c.tower_caveats, self, form, frequency))

    def modes(
        self,
        form: Form,
        frequencies: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> TowerModesResult:
        """The modes at the frequencies from 1 mHz up, each keeping its index throughout. They are numbered fastest
        first at the lowest frequency. For one frequency after another, the results get n propagation constants in
        1/m, and n by n matrices with a column of voltages and of currents for each mode.

        `form` is "full", "bundled", "phases" or "transposed". `propagation_constants` is of shape (frequencies, n).
        `voltage_vectors` is of shape (frequencies, n, n). `current_vectors` is of shape (frequencies, n, n).
        """
        return tuple.__new__(TowerModesResult, covered((watched(_c.tower_modes) if progress else _c.tower_modes)(self, form, frequencies, threads, progress), _c.tower_caveats, self, form, frequencies))

    @property
    def circuit_count(self) -> int:
        """The number of three-phase circuits."""
        return _c.tower_circuit_count(self)

    def sequence(self, circuit: int, sequence: SequenceKind, frequency: float) -> Sequence:
        """The values of a circuit in one of the SequenceKind sequences, at a frequency in Hz.

        `sequence` is "zero" or "positive".
        """
        return _c.tower_sequence(self, circuit, sequence, frequency)

    def sequence_exact_pi(
        self,
        circuit: int,
        sequence: SequenceKind,
        frequency: float,
        line_length: float,
    ) -> TowerSequenceExactPiResult:
        """`Tower.exact_pi` for one sequence of one circuit alone.

        `sequence` is "zero" or "positive".
        """
        return tuple.__new__(TowerSequenceExactPiResult, _c.tower_sequence_exact_pi(self, circuit, sequence, frequency, line_length))

    def zero_mutual_impedance(self, first: int, second: int, frequency: float) -> complex:
        """The zero-sequence mutual impedance of two circuits, ohm/m."""
        return _c.tower_zero_mutual_impedance(self, first, second, frequency)

    def sequence_matrices(self, frequency: float) -> TowerSequenceMatricesResult:
        """The series impedances in ohm/m and nodal shunt admittances in S/m among all sequences of the untransposed
        line: 3c by 3c for c circuits. Rows 3k, 3k + 1 and 3k + 2 are circuit k's zero, positive and negative
        sequence.

        `series_impedance` is of shape (n, n). `shunt_admittance` is of shape (n, n).
        """
        return tuple.__new__(TowerSequenceMatricesResult, _c.tower_sequence_matrices(self, frequency))


@final
class TowerBuilder(Handle):
    """Gathers the wires of a tower and their roles, in any order. `Tower` checks them."""

    __slots__ = ()
    _shown = ()
    _options = {
        "wire": ("add_wire", 5, False),
        "bundle": ("add_bundle", 7, False),
        "cable": ("add_cable", 5, False),
        "phase": ("add_phase", 2, False),
        "earthed": ("add_earthed", 1, True),
        "circuit": ("add_circuit", 3, False),
        "formula": ("set_formula", 1, False),
        "proximity": ("set_proximity", 1, False),
    }

    def add_wire(self, name: str, conductor: Conductor, x: float, height: float, sag: float) -> Self:
        """Adds a wire that is held at `x` across the route and at `height`, and hangs `sag` lower at midspan, all in
        m. It acts at its mean height. It must also get a role, as a phase or as earthed.
        """
        _c.tower_builder_add_wire(self, name, conductor, x, height, sag)
        return self

    def __new__(cls, earth: Earth, **options: Any) -> TowerBuilder:
        """Starts a tower that stands on this earth.

        Each further keyword calls the `TowerBuilder` method of that name: `wire`, `bundle`, `cable`, `phase`,
        `earthed`, `circuit`, `formula`, `proximity`.
        """
        return configure(_c.tower_builder_new(earth), options)

    def add_bundle(
        self,
        name: str,
        conductor: Conductor,
        x: float,
        height: float,
        sag: float,
        count: int,
        spacing: float,
    ) -> Self:
        """Adds a wire that is a bundle of up to 64 conductors, on a regular polygon with sides of `spacing` m and a
        level top. Under the name "n", they are "n.0", "n.1" and so on, and take their role as "n".
        """
        _c.tower_builder_add_bundle(self, name, conductor, x, height, sag, count, spacing)
        return self

    def add_cable(self, name: str, cable: Cable, x: float, height: float, sag: float) -> Self:
        """Adds a cable, such as a concentric-neutral or a tape-shielded one, placed as a wire is. Under the name "n",
        its conductors are "n.core", "n.sheath" and "n.armour", and each takes a role. A buried one has no sag.
        """
        _c.tower_builder_add_cable(self, name, cable, x, height, sag)
        return self

    def add_phase(self, name: str, wires: abc.Iterable[str] | str) -> Self:
        """Marks wires or cable conductors as one phase, which may share a name with one of them."""
        _c.tower_builder_add_phase(self, name, wires)
        return self

    def add_earthed(self, wires: abc.Iterable[str] | str) -> Self:
        """Marks wires or cable conductors as earthed: ground wires, neutrals and screens."""
        _c.tower_builder_add_earthed(self, wires)
        return self

    def add_circuit(self, first: str, second: str, third: str) -> Self:
        """Marks three phases, in their order of rotation, as the next circuit. A tower with just three phases needs no
        mark: they are circuit 0.
        """
        _c.tower_builder_add_circuit(self, first, second, third)
        return self

    def set_formula(self, formula: Formula) -> Self:
        """Chooses the earth formula, one of the Formula constants.

        `formula` is "exact", "two_term_carson" or "deri".
        """
        _c.tower_builder_set_formula(self, formula)
        return self

    def set_proximity(self, included: bool) -> Self:
        """With True, current and charge may crowd to one side of a wire or a cable, as in a formation. With False, as
        at first, they spread evenly.
        """
        _c.tower_builder_set_proximity(self, included)
        return self

    def build(self) -> Tower:
        """Checks the builder's tower, of up to 1000 conductors, and prepares its geometry. The builder stays usable."""
        return _c.tower_new(self)


@final
class Track(Handle):
    """Two rails and the wires that belong to them. Its values are checked when the railway is built."""

    __slots__ = ()
    _shown = ()
    _options = {
        "jumpers": ("add_jumpers", 1, True),
        "return_connections": ("add_return_connections", 1, True),
        "insulated_joints": ("add_insulated_joints", 1, True),
        "neutral_sections": ("add_neutral_sections", 1, True),
        "wire": ("add_wire", 4, False),
        "wire_between": ("add_wire_between", 6, False),
        "between": ("set_between", 2, False),
        "rail_height": ("set_rail_height", 1, False),
        "leakage_between": ("add_leakage_between", 3, False),
    }

    def add_jumpers(self, positions: ArrayLike) -> Self:
        """Joins the contact wire, messenger and positive feeders at these positions, m."""
        _c.track_add_jumpers(self, positions)
        return self

    def add_return_connections(self, positions: ArrayLike) -> Self:
        """Joins the negative feeder to the rails at these positions in m, and so at each substation too."""
        _c.track_add_return_connections(self, positions)
        return self

    def add_insulated_joints(self, positions: ArrayLike) -> Self:
        """Cuts both rails at these positions, m."""
        _c.track_add_insulated_joints(self, positions)
        return self

    def add_neutral_sections(self, positions: ArrayLike) -> Self:
        """Cuts the catenary, the positive feeders and an autotransformer feeder at these positions, m."""
        _c.track_add_neutral_sections(self, positions)
        return self

    def __new__(cls, name: str, x: float, rail: Rail, rail_spacing: float, leakage: float, **options: Any) -> Track:
        """A track centred at `x`, whose rails lie on the ground `rail_spacing` apart, in m. `leakage` is that of both
        rails together, S/m.

        Each further keyword calls the `Track` method of that name: `jumpers`, `return_connections`,
        `insulated_joints`, `neutral_sections`, `wire`, `wire_between`, `between`, `rail_height`, `leakage_between`.
        """
        return configure(_c.track_new(name, x, rail, rail_spacing, leakage), options)

    @staticmethod
    def without_rails(name: str, **options: Any) -> Track:
        """A feeder line: wires in their roles, with no rails. A positive feeder then stands for the catenary, and a
        return wire for the rails.

        Each further keyword calls the `Track` method of that name: `jumpers`, `return_connections`,
        `insulated_joints`, `neutral_sections`, `wire`, `wire_between`, `between`, `rail_height`, `leakage_between`.
        """
        return configure(_c.track_new_without_rails(name), options)

    def add_wire(self, role: Role, conductor: Conductor, x: float, height: float) -> Self:
        """Adds a wire in an Role, at `x` from the route's axis and a height, m.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".
        """
        _c.track_add_wire(self, role, conductor, x, height)
        return self

    def add_wire_between(
        self,
        role: Role,
        conductor: Conductor,
        x: float,
        height: float,
        from_: float,
        to: float,
    ) -> Self:
        """Adds a wire in an Role that runs only between two positions, m. Where one wire ends and another of its role
        begins, they are one conductor.

        `role` is "contact", "messenger", "positive_feeder", "negative_feeder", "return_wire", "earth_wire" or
        "rail".
        """
        _c.track_add_wire_between(self, role, conductor, x, height, from_, to)
        return self

    def set_between(self, from_: float, to: float) -> Self:
        """Lets the track and its wires run only between two positions, m."""
        _c.track_set_between(self, from_, to)
        return self

    def set_rail_height(self, height: float) -> Self:
        """Raises the rails' centres to this height, m."""
        _c.track_set_rail_height(self, height)
        return self

    def add_leakage_between(self, from_: float, to: float, leakage: float) -> Self:
        """Gives the stretch between two positions in m another leakage, S/m."""
        _c.track_add_leakage_between(self, from_, to, leakage)
        return self


@final
class Train(Handle):
    """A train at one place. Its values are checked when a snapshot is solved."""

    __slots__ = ()
    _shown = ()
    _options = {
        "braking_limit": ("set_braking_limit", 2, False),
        "traction_limit": ("set_traction_limit", 2, False),
        "spectrum": ("set_spectrum", 2, False),
        "set_position": ("set_position", 1, False),
        "before": ("set_before", 0, False),
    }

    @staticmethod
    def current(name: str, track: str, position: float, current: complex, **options: Any) -> Train:
        """A train at a position in m that draws a fixed phasor, A.

        Each further keyword calls the `Train` method of that name: `braking_limit`, `traction_limit`, `spectrum`,
        `set_position`, `before`.
        """
        return configure(_c.train_new_current(name, track, position, current), options)

    @staticmethod
    def impedance(name: str, track: str, position: float, impedance: Impedance | complex, **options: Any) -> Train:
        """A train that is an impedance, ohm.

        Each further keyword calls the `Train` method of that name: `braking_limit`, `traction_limit`, `spectrum`,
        `set_position`, `before`.
        """
        return configure(_c.train_new_impedance(name, track, position, impedance), options)

    @staticmethod
    def power(name: str, track: str, position: float, power: complex, **options: Any) -> Train:
        """A train that draws a constant power, W + j var. The watts are negative when it brakes, and the vars positive
        when it lags.

        Each further keyword calls the `Train` method of that name: `braking_limit`, `traction_limit`, `spectrum`,
        `set_position`, `before`.
        """
        return configure(_c.train_new_power(name, track, position, power), options)

    def set_braking_limit(self, start: float, end: float) -> Self:
        """Cuts a constant braking power back, from all of it at a voltage of `start` to none at `end`, V."""
        _c.train_set_braking_limit(self, start, end)
        return self

    def set_traction_limit(self, start: float, end: float) -> Self:
        """Cuts a constant motoring power back, from all of it at a voltage of `start` to none at the lower `end`, V."""
        _c.train_set_traction_limit(self, start, end)
        return self

    def set_spectrum(self, frequencies: ArrayLike, ratios: ArrayLike) -> Self:
        """Sets its harmonics: frequencies in Hz, and ratios to its current at the railway's frequency."""
        _c.train_set_spectrum(self, frequencies, ratios)
        return self

    def set_position(self, position: float) -> Self:
        """Moves the train to a position, m."""
        _c.train_set_position(self, position)
        return self

    def set_before(self) -> Self:
        """Where it stands on a cut, puts it on the side of the lower positions."""
        _c.train_set_before(self)
        return self


@final
class TrainType(Handle):
    """A type of train. Its values are checked when a timetable is run."""

    __slots__ = ()
    _shown = ()
    _options = {
        "rotating_mass": ("set_rotating_mass", 1, False),
        "max_power": ("set_max_power", 1, False),
        "auxiliaries": ("set_auxiliaries", 1, False),
        "power_factor": ("set_power_factor", 1, False),
        "length": ("set_length", 1, False),
        "regenerative_braking": ("set_regenerative_braking", 4, False),
        "traction_limit": ("set_traction_limit", 2, False),
    }

    def __new__(
        cls,
        mass: float,
        speeds: ArrayLike,
        forces: ArrayLike,
        a: float,
        b: float,
        c: float,
        deceleration: float,
        efficiency: float,
        **options: Any,
    ) -> TrainType:
        """A train of a mass in kg, whose tractive effort has n points of speed in m/s and force in N. The highest
        speed is its top speed. Its running resistance is a + b v + c v^2 in N, and it brakes at `deceleration` in
        m/s^2. `efficiency` is that between the pantograph and the wheels.

        Each further keyword calls the `TrainType` method of that name: `rotating_mass`, `max_power`, `auxiliaries`,
        `power_factor`, `length`, `regenerative_braking`, `traction_limit`.
        """
        return configure(_c.train_type_new(mass, speeds, forces, a, b, c, deceleration, efficiency), options)

    def set_rotating_mass(self, mass: float) -> Self:
        """Adds the mass that stands for the inertia of its wheels and motors, kg."""
        _c.train_type_set_rotating_mass(self, mass)
        return self

    def set_max_power(self, power: float) -> Self:
        """Caps the power at the wheels, in traction and in electric braking, W."""
        _c.train_type_set_max_power(self, power)
        return self

    def set_auxiliaries(self, power: float) -> Self:
        """Adds a power that it takes all the while, W."""
        _c.train_type_set_auxiliaries(self, power)
        return self

    def set_power_factor(self, power_factor: float) -> Self:
        """Makes its current lag on an AC railway, at a power factor from 0.1 to 1."""
        _c.train_type_set_power_factor(self, power_factor)
        return self

    def set_length(self, train_length: float) -> Self:
        """Gives it a length in m, so that a speed limit holds until its tail has passed."""
        _c.train_type_set_length(self, train_length)
        return self

    def set_regenerative_braking(self, speeds: ArrayLike, forces: ArrayLike, start: float, end: float) -> Self:
        """Lets it brake electrically, up to an effort of n points in m/s and N. It returns all that its auxiliaries
        leave up to a voltage of `start` and none at `end`, in V, and burns the rest.
        """
        _c.train_type_set_regenerative_braking(self, speeds, forces, start, end)
        return self

    def set_traction_limit(self, start: float, end: float) -> Self:
        """Lowers the traction power that it may take, from its greatest at a voltage of `start` to none at the lower
        `end`, V.
        """
        _c.train_type_set_traction_limit(self, start, end)
        return self


@final
class Trajectory(Handle):
    """A train whose position and power against time are given."""

    __slots__ = ()
    _shown = ()
    _options = {
        "samples": ("add_samples", 4, False),
        "braking_limit": ("set_braking_limit", 2, False),
    }

    def __new__(cls, name: str, **options: Any) -> Trajectory:
        """A trajectory with no samples yet.

        Each further keyword calls the `Trajectory` method of that name: `samples`, `braking_limit`.
        """
        return configure(_c.trajectory_new(name), options)

    def add_samples(self, track: str, times: ArrayLike, positions: ArrayLike, powers: ArrayLike) -> Self:
        """Adds samples on a track, in order: times in s, positions in m and powers in W + j var. Straight lines join
        them.
        """
        _c.trajectory_add_samples(self, track, times, positions, powers)
        return self

    def set_braking_limit(self, start: float, end: float) -> Self:
        """Cuts its braking power back, from all of it at a voltage of `start` to none at `end`, V."""
        _c.trajectory_set_braking_limit(self, start, end)
        return self


@final
class Transient(Handle):
    """A study in time: how long, how fine, what drives it and what is recorded."""

    __slots__ = ()
    _shown = ()
    _options = {
        "tolerance": ("set_tolerance", 1, False),
        "drive": ("add_drive", 2, False),
        "limiter": ("add_limiter", 3, False),
        "read_voltage": ("read_voltage", 2, False),
        "read_current": ("read_current", 1, False),
        "read_element_current": ("read_element_current", 2, False),
    }

    def __new__(cls, duration: float, resolution: float, **options: Any) -> Transient:
        """A study from time 0 to `duration`, with a sample every `resolution`, both in s.

        Each further keyword calls the `Transient` method of that name: `tolerance`, `drive`, `limiter`,
        `read_voltage`, `read_current`, `read_element_current`.
        """
        return configure(_c.transient_new(duration, resolution), options)

    def set_tolerance(self, tolerance: float) -> Self:
        """Stops halving the internal step once each waveform's uncertainty is within this share of its peak. It is
        0.01 unless set.
        """
        _c.transient_set_tolerance(self, tolerance)
        return self

    def add_drive(self, source: str, signal: Signal) -> Self:
        """Makes a named voltage or current source follow a signal, in place of its phasor. Signals on one source add
        up.
        """
        _c.transient_add_drive(self, source, signal)
        return self

    def add_limiter(self, from_: Terminal, to: Terminal, limiter: Limiter) -> Self:
        """Connects a limiter between two terminals. Its voltage and current count from the first to the second."""
        _c.transient_add_limiter(self, from_, to, limiter)
        return self

    def read_voltage(self, plus: Terminal, minus: Terminal) -> Self:
        """Records the voltage of one terminal against another, which may be remote earth, V."""
        _c.transient_read_voltage(self, plus, minus)
        return self

    def read_current(self, terminal: Terminal) -> Self:
        """Records the current in a conductor towards higher positions, A."""
        _c.transient_read_current(self, terminal)
        return self

    def read_element_current(self, name: str, terminal: int) -> Self:
        """Records the current into a named element at one of its terminals, counted from 0, A."""
        _c.transient_read_element_current(self, name, terminal)
        return self


@final
class UncertainInput(Handle):
    """A named quantity that is known only within a range, or a set of whole soils. Inputs are independent of each
    other.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "apply_to": ("apply_to", 1, False),
        "apply_in_place_of": ("apply_in_place_of", 1, False),
    }

    def __new__(cls, name: str, distribution: Distribution, low: float, high: float, **options: Any) -> UncertainInput:
        """Any number, which the caller puts into a model. `distribution` is one of the Distribution constants.

        `distribution` is "uniform", "log_uniform", "normal" or "log_normal".

        Each further keyword calls the `UncertainInput` method of that name: `apply_to`, `apply_in_place_of`.
        """
        return configure(_c.uncertain_input_new(name, distribution, low, high), options)

    @staticmethod
    def resistivity(name: str, distribution: Distribution, low: float, high: float, **options: Any) -> UncertainInput:
        """A study's soil resistivity in ohm m, with an Distribution. In layers it is that of the top one, and the
        others keep their ratios to it. An earth that was given in ohms stays as it is.

        `distribution` is "uniform", "log_uniform", "normal" or "log_normal".

        Each further keyword calls the `UncertainInput` method of that name: `apply_to`, `apply_in_place_of`.
        """
        return configure(_c.uncertain_input_new_resistivity(name, distribution, low, high), options)

    @staticmethod
    def rail_leakage(name: str, distribution: Distribution, low: float, high: float, **options: Any) -> UncertainInput:
        """The leakage in S/m of every track of a study, both rails together, with an Distribution. A stretch with
        another leakage keeps its ratio to its track's, unless that was zero.

        `distribution` is "uniform", "log_uniform", "normal" or "log_normal".

        Each further keyword calls the `UncertainInput` method of that name: `apply_to`, `apply_in_place_of`.
        """
        return configure(_c.uncertain_input_new_rail_leakage(name, distribution, low, high), options)

    @staticmethod
    def coating_resistance(
        name: str,
        distribution: Distribution,
        low: float,
        high: float,
        **options: Any,
    ) -> UncertainInput:
        """The coating resistance in ohm m2 of every pipe among a study's victims, with an Distribution. A section with
        another coating keeps its ratio to its victim's.

        `distribution` is "uniform", "log_uniform", "normal" or "log_normal".

        Each further keyword calls the `UncertainInput` method of that name: `apply_to`, `apply_in_place_of`.
        """
        return configure(_c.uncertain_input_new_coating_resistance(name, distribution, low, high), options)

    @staticmethod
    def earths(name: str, earths: abc.Iterable[Earth] | Earth, **options: Any) -> UncertainInput:
        """Up to 100,000 whole soils that are all as likely, such as those of several seasons.

        Each further keyword calls the `UncertainInput` method of that name: `apply_to`, `apply_in_place_of`.
        """
        return configure(_c.uncertain_input_new_earths(name, earths), options)

    @staticmethod
    def fitted_earths(name: str, fit: SoilFit, **options: Any) -> UncertainInput:
        """The whole soils that fit a sounding, each as often as the readings make it likely.

        Each further keyword calls the `UncertainInput` method of that name: `apply_to`, `apply_in_place_of`.
        """
        return configure(_c.uncertain_input_new_fitted_earths(name, fit), options)

    def apply_to(self, name: str) -> Self:
        """Applies a leakage to the track of this name alone, or a coating to the pipe of this name."""
        _c.uncertain_input_apply_to(self, name)
        return self

    def apply_in_place_of(self, earth: Earth) -> Self:
        """Applies a soil to this one of a study's earths. A study with several earths needs it."""
        _c.uncertain_input_apply_in_place_of(self, earth)
        return self


@final
class Victim(Handle):
    """Conductors that share a path near a source. Every place on it is a distance in m, in a terminal too: the
    chainage of its alignment, or the distance along its route. It is checked as a whole when a study is made.
    """

    __slots__ = ()
    _shown = ()
    _options = {
        "section": ("add_section", 3, False),
        "transposition": ("add_transposition", 3, False),
        "earth": ("add_earth", 3, False),
        "electrode": ("add_electrode", 3, False),
        "termination": ("add_termination", 4, False),
        "cut": ("add_cut", 2, False),
        "series_impedance": ("add_series_impedance", 3, False),
        "drainage_coil": ("add_drainage_coil", 4, False),
        "isolating_transformer": ("add_isolating_transformer", 3, False),
        "centre_tap": ("add_centre_tap", 4, False),
        "neutralising_transformer": ("add_neutralising_transformer", 4, False),
        "element": ("add_element", 1, False),
        "armour": ("set_armour", 4, False),
        "lossy_armour": ("set_lossy_armour", 5, False),
    }

    def __new__(cls, route: Route, cross_section: CrossSection, **options: Any) -> Victim:
        """Lays a cross-section along a route. A conductor's x is then its offset from the route. Its name must differ
        from all others in the study.

        Each further keyword calls the `Victim` method of that name: `section`, `transposition`, `earth`,
        `electrode`, `termination`, `cut`, `series_impedance`, `drainage_coil`, `isolating_transformer`,
        `centre_tap`, `neutralising_transformer`, `element`, `armour`, `lossy_armour`.
        """
        return configure(_c.victim_new(route, cross_section), options)

    @staticmethod
    def along(alignment: Alignment, cross_section: CrossSection, **options: Any) -> Victim:
        """Lays a cross-section along a path, for a study on a map. A branch is a victim of its own, which a bond in
        the study joins on.

        Each further keyword calls the `Victim` method of that name: `section`, `transposition`, `earth`,
        `electrode`, `termination`, `cut`, `series_impedance`, `drainage_coil`, `isolating_transformer`,
        `centre_tap`, `neutralising_transformer`, `element`, `armour`, `lossy_armour`.
        """
        return configure(_c.victim_new_along(alignment, cross_section), options)

    def add_section(self, cross_section: CrossSection, from_: float, to: float) -> Self:
        """Lays another cross-section between two distances. Conductors continue by name."""
        _c.victim_add_section(self, cross_section, from_, to)
        return self

    def add_transposition(self, a: str, b: str, distance: float) -> Self:
        """Makes two wires change places."""
        _c.victim_add_transposition(self, a, b, distance)
        return self

    def add_earth(self, conductor: str, distance: float, impedance: Impedance | complex) -> Self:
        """Joins a conductor to remote earth through an impedance, which may be zero. On a map every earth is an
        electrode.
        """
        _c.victim_add_earth(self, conductor, distance, impedance)
        return self

    def add_electrode(self, conductor: str, distance: float, impedance: Impedance | complex) -> Self:
        """An earth in the soil beside the route, which passes on the potential that the source raises there."""
        _c.victim_add_electrode(self, conductor, distance, impedance)
        return self

    def add_termination(self, a: str, b: str, distance: float, impedance: Impedance | complex) -> Self:
        """Connects an impedance between two wires, as a telephone is."""
        _c.victim_add_termination(self, a, b, distance, impedance)
        return self

    def add_cut(self, conductor: str, distance: float) -> Self:
        """Breaks a conductor, as a pipe's insulating joint does."""
        _c.victim_add_cut(self, conductor, distance)
        return self

    def add_series_impedance(self, conductor: str, distance: float, impedance: Impedance | complex) -> Self:
        """Puts an impedance into a conductor."""
        _c.victim_add_series_impedance(self, conductor, distance, impedance)
        return self

    def add_drainage_coil(self, a: str, b: str, distance: float, impedance: Impedance | complex) -> Self:
        """Earths the centre of a coil across two wires. `impedance` is that from both wires together to remote earth."""
        _c.victim_add_drainage_coil(self, a, b, distance, impedance)
        return self

    def add_isolating_transformer(self, a: str, b: str, distance: float) -> Self:
        """Cuts a pair and joins its parts by an ideal 1:1 transformer."""
        _c.victim_add_isolating_transformer(self, a, b, distance)
        return self

    def add_centre_tap(self, a: str, b: str, distance: float, node: str) -> Self:
        """Bridges two wires with an ideal coil whose centre is the node of this name, as for a phantom circuit."""
        _c.victim_add_centre_tap(self, a, b, distance, node)
        return self

    def add_neutralising_transformer(
        self,
        conductors: abc.Iterable[str] | str,
        distance: float,
        winding: Impedance | complex,
        magnetising: Impedance | complex,
    ) -> Self:
        """Puts equal windings on one core into each of the conductors, one of which is earthed at both ends."""
        _c.victim_add_neutralising_transformer(self, conductors, distance, winding, magnetising)
        return self

    def add_element(self, element: Element) -> Self:
        """Adds a copy of any element between its conductors, named nodes and remote earth."""
        _c.victim_add_element(self, element)
        return self

    def set_armour(self, sheath: str, frequency: float, fields: ArrayLike, factors: ArrayLike) -> Self:
        """Wraps a cable's sheath in steel. At `frequency` in Hz and with perfect earths, the cable has these screening
        factors in these fields, V/m.
        """
        _c.victim_set_armour(self, sheath, frequency, fields, factors)
        return self

    def set_lossy_armour(
        self,
        sheath: str,
        frequency: float,
        fields: ArrayLike,
        factors: ArrayLike,
        loss_tangent: float,
    ) -> Self:
        """`Victim.set_armour` for steel with hysteresis and eddy currents, which add `loss_tangent` times its
        reactance as resistance. The loss angle is the same at harmonics.
        """
        _c.victim_set_lossy_armour(self, sheath, frequency, fields, factors, loss_tangent)
        return self

    def circuit(self) -> Circuit:
        """The victim far from any source, as a circuit whose positions are its distances."""
        return _c.victim_circuit(self)

    def circuit_caveats(self, frequencies: ArrayLike) -> list[Caveat]:
        """The caveats of its circuit and its balance at the frequencies in Hz."""
        return listed(_c.victim_circuit_caveats(self, frequencies))

    def circuit_balance(
        self,
        driven: Port,
        read: Port,
        frequencies: ArrayLike,
        *,
        threads: int = 1,
        progress: Progress = None,
    ) -> NDArray[np.float64]:
        """The circuit balance in dB at each of the frequencies in Hz, at most 300: a voltage between earth and the
        centre of an ideal coil across `driven`, over what it raises across `read`.
        """
        return covered((watched(_c.victim_circuit_balance) if progress else _c.victim_circuit_balance)(self, driven, read, frequencies, threads, progress), _c.victim_circuit_caveats, self, frequencies)


@final
class VoltageCurve(Handle):
    """The voltage that may last for each duration. Between two points the lower voltage applies."""

    __slots__ = ()
    _shown = ('points',)

    def __new__(cls, name: str, durations: ArrayLike, voltages: ArrayLike) -> VoltageCurve:
        """The caller's own curve: n durations in s and voltages in V, in any order. A duration of INFINITY gives the
        voltage that may last for ever.
        """
        return _c.voltage_curve_new(name, durations, voltages)

    @staticmethod
    def en_50122_ac() -> VoltageCurve:
        """EN 50122-1:2011's touch voltages on AC railways, from a public transcription."""
        return _c.voltage_curve_new_en_50122_ac()

    @staticmethod
    def en_50122_dc() -> VoltageCurve:
        """EN 50122-1:2011's long-term touch voltages on DC railways, from a public transcription."""
        return _c.voltage_curve_new_en_50122_dc()

    @property
    def points(self) -> NDArray[np.float64]:
        """The curve's points in order of duration: a duration in s and a voltage in V, for each in turn.

        The result is of shape (n, 2).
        """
        return _c.voltage_curve_points(self)

    def at(self, duration: float) -> Limit:
        """The limit on a voltage that lasts for `duration`, s. INFINITY means for ever."""
        return _c.voltage_curve_at(self, duration)


@final
class Wall(Handle):
    """The earthed wall of a tunnel, duct or trough. It conducts perfectly unless it is given a resistivity."""

    __slots__ = ()
    _shown = ()
    _options = {
        "resistivity": ("set_resistivity", 1, False),
    }

    @staticmethod
    def circle(x: float, height: float, radius: float, **options: Any) -> Wall:
        """A round wall with this centre and radius, m.

        Each further keyword calls the `Wall` method of that name: `resistivity`.
        """
        return configure(_c.wall_new_circle(x, height, radius), options)

    @staticmethod
    def polygon(corners: ArrayLike, **options: Any) -> Wall:
        """Straight walls between 3 to 128 corners, listed either way round. `corners` holds x and height for each, m.

        `corners` is of shape (m, 2).

        Each further keyword calls the `Wall` method of that name: `resistivity`.
        """
        return configure(_c.wall_new_polygon(corners), options)

    def set_resistivity(self, resistivity: float) -> Self:
        """Makes the wall the face of endless, non-magnetic ground of this resistivity, ohm m. A polygon then holds
        while the depth of penetration is at least 14 times the tunnel's radius, and higher frequencies are refused.
        """
        _c.wall_set_resistivity(self, resistivity)
        return self


@final
class Waveforms(Handle):
    """The result of a transient."""

    __slots__ = ()
    _shown = ('times', 'is_settled')

    @property
    def times(self) -> NDArray[np.float64]:
        """The time of each sample, s."""
        return _c.waveforms_times(self)

    @property
    def is_settled(self) -> bool:
        """True if every waveform met the study's tolerance, or else False. One that jumps, or is too fast for the
        resolution, may not; `Waveforms.uncertainty` then tells by how much.
        """
        return _c.waveforms_is_settled(self)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the waveforms may be off: a tolerance that was missed, a front that could not be followed, or a line's
        model outside its band. An ordinary study has none.
        """
        return listed(_c.waveforms_caveats(self))

    def values(self, kind: Waveform, index: int) -> NDArray[np.float64]:
        """One waveform's value at each time. `kind` is one of the Waveform constants.

        `kind` is "reading", "limiter_voltage" or "limiter_current".
        """
        return _c.waveforms_values(self, kind, index)

    def peak(self, kind: Waveform, index: int) -> WaveformsPeakResult:
        """One waveform's value of the greatest magnitude, with its sign, and its time in s. It is sought between the
        samples too.

        `kind` is "reading", "limiter_voltage" or "limiter_current".
        """
        return tuple.__new__(WaveformsPeakResult, _c.waveforms_peak(self, kind, index))

    def uncertainty(self, kind: Waveform, index: int) -> float:
        """An estimate of one waveform's largest error: twice the most that a value or the peak changed when the
        internal step was last halved. If it is too large, ask for a finer resolution.

        `kind` is "reading", "limiter_voltage" or "limiter_current".
        """
        return _c.waveforms_uncertainty(self, kind, index)

    def limiter_energy(self, index: int) -> float:
        """The energy that a limiter has absorbed by the last sample, J."""
        return _c.waveforms_limiter_energy(self, index)


@final
class Waves(Handle):
    """The waves of a line of n conductors at one frequency, fastest first. Modes with one propagation constant
    count as one wave.
    """

    __slots__ = ()
    _shown = ('speeds', 'attenuations', 'surge_impedance', 'surge_admittance')

    def __new__(cls, constants: LineConstants) -> Waves:
        """The travelling waves of a line's constants at a frequency above 0."""
        return warned(_c.waves_new(constants))

    @property
    def speeds(self) -> NDArray[np.float64]:
        """Each wave's phase speed, m/s."""
        return _c.waves_speeds(self)

    @property
    def attenuations(self) -> NDArray[np.float64]:
        """Each wave's attenuation, Np/m."""
        return _c.waves_attenuations(self)

    def projector(self, wave: int) -> NDArray[np.complex128]:
        """The n by n matrix that picks one wave out of the conductors' voltages: its term of Sylvester's expansion.

        The result is of shape (n, n).
        """
        return _c.waves_projector(self, wave)

    def split(self, voltages: ArrayLike) -> NDArray[np.complex128]:
        """How a step of these n voltages splits: a column for each wave, of its voltage on each conductor.

        The result is of shape (voltages, n).
        """
        return _c.waves_split(self, voltages)

    @property
    def surge_impedance(self) -> NDArray[np.complex128]:
        """The n by n matrix that takes a travelling wave's currents to its voltages, ohm.

        The result is of shape (n, n).
        """
        return _c.waves_surge_impedance(self)

    @property
    def surge_admittance(self) -> NDArray[np.complex128]:
        """The n by n matrix that takes a travelling wave's voltages to its currents, S.

        The result is of shape (n, n).
        """
        return _c.waves_surge_admittance(self)

    @property
    def caveats(self) -> list[Caveat]:
        """Why the line's constants may be off at this frequency."""
        return listed(_c.waves_caveats(self))


def abi_version() -> int:
    """The major version of the ABI, which is 1."""
    return _c.abi_version()


def cable_classical_circulating_loss_factor(
    core_resistance: float,
    sheath_resistance: float,
    sheath_reactance: float,
) -> float:
    """The sheath's loss over the core's in a trefoil that is bonded at both ends. All three are in ohm/m."""
    return _c.cable_classical_circulating_loss_factor(core_resistance, sheath_resistance, sheath_reactance)


def cable_classical_cross_bond_reflection(
    coaxial_impedance: float,
    sheath_impedance: float,
) -> NDArray[np.float64]:
    """The 6 by 6 reflection matrix for voltage at a cross-bond of three concentric cables (Imai's matrix 37), from
    the surge impedances in ohm between core and sheath, and between sheath and earth. The order is core a,
    sheath a, core b and so on.

    The result is of shape (n, n).
    """
    return _c.cable_classical_cross_bond_reflection(coaxial_impedance, sheath_impedance)


def cable_classical_sheath_reactance(frequency: float, spacing: float, mean_radius: float) -> float:
    """The reactance in ohm/m of thin sheaths of this mean radius in a trefoil of this spacing, both in m."""
    return _c.cable_classical_sheath_reactance(frequency, spacing, mean_radius)


def carrier_classical_image_parameters(
    modes: WireModes,
    length: float,
    sending: Footing,
    receiving: Footing,
    frequency: float,
) -> ImageParameters:
    """Inoue's closed forms for a lossless span at a frequency in Hz. Each footing must be open or solid, and with
    unequal speeds both must be solid.
    """
    return _c.carrier_classical_image_parameters(modes, length, sending, receiving, frequency)


def carrier_classical_quarter_wave_band(modes: WireModes, length: float, order: int) -> StopBand:
    """Inoue's stop band of a span with equal speeds whose ground wire is open at one end and earthed at the other.
    Band `order`, from 0 to a million, peaks at 2 `order` + 1 quarter waves.
    """
    return _c.carrier_classical_quarter_wave_band(modes, length, order)


def defect_current_density(voltage: float, resistivity: float, area: float) -> float:
    """The AC density in A/m2 at a round coating defect of this area in m2, on a pipe at this voltage in soil of
    this resistivity in ohm m.
    """
    return _c.defect_current_density(voltage, resistivity, area)


def induction_classical_acoustic_shock_figure(voltage: float, length: float, wires: int) -> float:
    """The CCITT's figure for acoustic shock, which must stay below 50 (eq. 1.1), for one of `wires` on a pole with
    this electrostatic voltage.
    """
    return _c.induction_classical_acoustic_shock_figure(voltage, length, wires)


def induction_classical_booster_rail_share(
    rail_share: complex,
    efficiency: complex,
    propagation: complex,
    spacing: float,
) -> complex:
    """The mean share of the current in the rails between boosters `spacing` apart, with no return wire (eq. 6.7).
    `rail_share` is n0, and `efficiency` is the booster's ratio of currents m.
    """
    return _c.induction_classical_booster_rail_share(rail_share, efficiency, propagation, spacing)


def induction_classical_ccitt_discharge_current(
    frequency: float,
    voltage: float,
    length: float,
    wires: int,
) -> float:
    """The CCITT's estimate of the current in A to earth from one of `wires` on a pole, which has this
    electrostatic voltage (eq. 1.8).
    """
    return _c.induction_classical_ccitt_discharge_current(frequency, voltage, length, wires)


def induction_classical_ccitt_electrostatic_voltage(
    voltage: float,
    source_height: float,
    height: float,
    separation: float,
    screening: float,
) -> float:
    """The CCITT's estimate of the electrostatic voltage, V (eq. 1.2, which counts in hundreds of volts)."""
    return _c.induction_classical_ccitt_electrostatic_voltage(voltage, source_height, height, separation, screening)


def induction_classical_discharge_current(
    frequency: float,
    voltage: float,
    length: float,
    height: float,
    radius: float,
) -> float:
    """The current in A that earthing draws from a wire with this electrostatic voltage (eq. 6.2)."""
    return _c.induction_classical_discharge_current(frequency, voltage, length, height, radius)


def induction_classical_electrostatic_coupling_factor(wires: ArrayLike, x: float, height: float) -> float:
    """The voltage of an insulated wire at `(x, height)` per volt on some live `wires`, k_s (eqs. 3.18 to 3.30 and
    7.1). Each is `[x, height, radius]`, and there may be 1000. The difference between the factors of a pair's
    two wires is k'_s (eq. 3.31).

    `wires` is of shape (m, 3).
    """
    return _c.induction_classical_electrostatic_coupling_factor(wires, x, height)


def induction_classical_electrostatic_screening(
    source_victim: float,
    source_screen: float,
    victim_screen: float,
    screen: float,
    earthed_share: float,
) -> float:
    """Electrostatic screening by a wire (eqs. 3.82, 3.86 and 3.87), from potential coefficients in any one unit.
    `earthed_share` is 1 for an earthed wire. For an insulated one it is the share of its capacitance that lies
    outside the exposure.
    """
    return _c.induction_classical_electrostatic_screening(source_victim, source_screen, victim_screen, screen, earthed_share)


def induction_classical_electrostatic_voltage(
    voltage: float,
    source_height: float,
    height: float,
    separation: float,
    screening: float,
) -> float:
    """The voltage of an insulated wire beside a contact wire and its messenger, V (eq. 6.1). `screening` is 0.7
    for trees within 3 m, 0.75 for an earth wire above, 0.9 for a return wire, or their product.
    """
    return _c.induction_classical_electrostatic_voltage(voltage, source_height, height, separation, screening)


def induction_classical_extension_screening(exposed_capacitance: float, outside_capacitance: float) -> float:
    """The share of its electrostatic voltage that a victim keeps when it goes on outside the exposure, as wire or
    as cable (eqs. 3.84 and 3.85). The capacitances are those of the two parts, F.
    """
    return _c.induction_classical_extension_screening(exposed_capacitance, outside_capacitance)


def induction_classical_fault_current(
    voltage: float,
    substation: complex,
    loop_impedance: complex,
    distance: float,
) -> float:
    """The current in A of a fault at `distance` from a substation with this impedance, ohm (eq. 6.19)."""
    return _c.induction_classical_fault_current(voltage, substation, loop_impedance, distance)


def induction_classical_grouped_wires(own: complex, mutual: complex, wires: int) -> complex:
    """The impedance or potential coefficient of `wires` like wires taken as one, from the mean self and mutual
    values (eqs. 3.88 and 3.91).
    """
    return _c.induction_classical_grouped_wires(own, mutual, wires)


def induction_classical_leaky_sheath_screening(
    frequency: float,
    resistance: float,
    inductance: float,
    leakage: float,
    length: float,
) -> float:
    """Screening by a sheath that leaks to earth all along, S/m (eq. 6.21). Earths of R ohm every D m leak 1 / (R
    D). It is a bound from above, for a cable much longer than its decay length.
    """
    return covered(_c.induction_classical_leaky_sheath_screening(frequency, resistance, inductance, leakage, length), _c.induction_classical_leaky_sheath_screening_caveats, frequency, resistance, inductance, leakage, length)


def induction_classical_leaky_sheath_screening_caveats(
    frequency: float,
    resistance: float,
    inductance: float,
    leakage: float,
    length: float,
) -> list[Caveat]:
    """The caveat of that formula, if the cable is under five decay lengths long."""
    return listed(_c.induction_classical_leaky_sheath_screening_caveats(frequency, resistance, inductance, leakage, length))


def induction_classical_long_line_voltages(
    impedances: ArrayLike,
    admittances: ArrayLike,
    voltage: complex,
    current: complex,
    length: float,
    start: complex | None = None,
    end: complex | None = None,
) -> NDArray[np.complex128]:
    """A victim of any length beside a long source that it does not disturb (eqs. 3.41 to 3.55). The 2 by 2
    matrices hold the source and then the victim, per metre. `voltage` and `current` are the source's at the
    victim's start. The formula fails if both lines have one propagation constant. `start` and `end` are the
    impedances to earth there in ohm, or None for an open end. The result gets two voltages: the victim's at its
    start and at its end.

    `impedances` is of shape (2, 2). `admittances` is of shape (2, 2).
    """
    return _c.induction_classical_long_line_voltages(impedances, admittances, voltage, current, length, start, end)


def induction_classical_longitudinal_emf(
    frequency: float,
    mutual_inductance: float,
    length: float,
    current: float,
    screening: float,
) -> float:
    """The EMF along a parallel line in V, from a mutual inductance in H/m (eqs. 1.3, 6.3, 6.5 and 6.14).
    `screening` is the product of the factors of rails, boosters and sheath.
    """
    return _c.induction_classical_longitudinal_emf(frequency, mutual_inductance, length, current, screening)


def induction_classical_magnetic_coupling_factor(
    coupling: complex,
    loop_impedance: complex,
    load: complex,
    length: float,
) -> complex:
    """The EMF along a victim per volt of a DC railway's ripple, k_m (eqs. 3.9 to 3.11 and 7.2). `load` is the
    impedance of the train and the substation, ohm, which are `length` apart.
    """
    return _c.induction_classical_magnetic_coupling_factor(coupling, loop_impedance, load, length)


def induction_classical_magnetic_screening(
    source_victim: complex,
    source_screen: complex,
    victim_screen: complex,
    screen: complex,
    earths: complex,
    length: float,
) -> complex:
    """Magnetic screening by a wire that is earthed at both ends (eqs. 3.17 and 3.90), from impedances in ohm/m.
    `earths` is the sum of its two earths in ohm. For wires that go on for ever it is twice their surge
    impedance (eq. 3.95).
    """
    return _c.induction_classical_magnetic_screening(source_victim, source_screen, victim_screen, screen, earths, length)


def induction_classical_mutual_inductance(
    frequency: float,
    resistivity: float,
    height_1: float,
    height_2: float,
    separation: float,
) -> complex:
    """Carson and Pollaczek's complex mutual inductance of two overhead wires, H/m (eqs. 6.16 to 6.18). It holds
    for heights far below the earth's skin depth.
    """
    return covered(_c.induction_classical_mutual_inductance(frequency, resistivity, height_1, height_2, separation), _c.induction_classical_mutual_inductance_caveats, frequency, resistivity, height_1, height_2, separation)


def induction_classical_mutual_inductance_caveats(
    frequency: float,
    resistivity: float,
    height_1: float,
    height_2: float,
    separation: float,
) -> list[Caveat]:
    """The caveat of that formula, if it is over 5 % from the exact value for these wires."""
    return listed(_c.induction_classical_mutual_inductance_caveats(frequency, resistivity, height_1, height_2, separation))


def induction_classical_negative_feeder(impedances: ArrayLike) -> FeederCoupling:
    """A return wire bonded to the rails (eqs. 3.13 to 3.15), with `impedances` as for
    `induction_classical_positive_feeder`.

    `impedances` is of shape (4, 4).
    """
    return _c.induction_classical_negative_feeder(impedances)


def induction_classical_positive_feeder(impedances: ArrayLike) -> FeederCoupling:
    """A feeder in parallel with the contact wire (eqs. 3.5 to 3.7 and 3.12). `impedances` is the matrix of the
    contact wire, the rails, the feeder and the victim, in that order.

    `impedances` is of shape (4, 4).
    """
    return _c.induction_classical_positive_feeder(impedances)


def induction_classical_return_coupling(
    wire: complex,
    rails: complex,
    feeder: complex,
    rail_share: complex,
    feeder_share: complex,
) -> complex:
    """The field along a victim per ampere in the contact wire, ohm/m, when the rails and a return wire carry these
    shares of it back (eqs. 3.2, 3.13, 6.4, 6.6 and 6.10 to 6.13). The first three arguments are each one's
    mutual impedance with the victim.
    """
    return _c.induction_classical_return_coupling(wire, rails, feeder, rail_share, feeder_share)


def induction_classical_sheath_screening(
    frequency: float,
    resistance: float,
    inductance: float,
    earths: float,
    length: float,
) -> float:
    """Screening by a cable's sheath that is earthed at both ends (eq. 6.20). Its `resistance` in ohm/m and
    `inductance` in H/m are with earth return, and `earths` is the sum of the two, ohm.
    """
    return _c.induction_classical_sheath_screening(frequency, resistance, inductance, earths, length)


def induction_classical_short_exposure_coupling(
    wire: complex,
    rails: complex,
    rail_share: complex,
    propagation: complex,
    feed_length: float,
    from_: float,
    to: float,
) -> complex:
    """The EMF per ampere, ohm, along a victim from `from` to `to` beside endless rails, where the contact wire
    carries current from 0 to `feed_length` (eq. 3.4 and Table 3.1). `wire` and `rails` are mutual impedances
    with the victim, `rail_share` is n0, and `propagation` is the track's, 1/m.
    """
    return _c.induction_classical_short_exposure_coupling(wire, rails, rail_share, propagation, feed_length, from_, to)


def induction_classical_short_line_voltages(
    electrostatic_factor: float,
    voltage: complex,
    emf: complex,
    exposed_length: float,
    length: float,
) -> NDArray[np.complex128]:
    """A short insulated victim of which `exposed_length` lies beside a source at this mean voltage (eqs. 3.32 to
    3.35). `emf` is the mutual impedance times the source's current and the length. It splits evenly between the
    ends, which holds if the exposure is in the middle. The result gets two voltages: the victim's at its start
    and at its end.
    """
    return _c.induction_classical_short_line_voltages(electrostatic_factor, voltage, emf, exposed_length, length)


def induction_classical_two_end_feed_voltages(
    electrostatic_factor: float,
    magnetic_factor: complex,
    first: complex,
    second: complex,
    line_inductance: float,
    train_inductance: float,
    place: float,
) -> NDArray[np.complex128]:
    """A short insulated victim beside the whole of a line that two substations feed with these voltages (eqs. 3.36
    to 3.40 and 7.6). The line and the train are inductances in H, and the train stands at the fraction `place`
    of the way from the first substation. The result gets two voltages: the victim's at its start and at its
    end.
    """
    return _c.induction_classical_two_end_feed_voltages(electrostatic_factor, magnetic_factor, first, second, line_inductance, train_inductance, place)


def induction_classical_uniform_field_voltages(
    impedance: complex,
    admittance: complex,
    field: complex,
    length: float,
    start: complex | None = None,
    end: complex | None = None,
) -> NDArray[np.complex128]:
    """A victim of any length, with this series impedance and shunt admittance per metre, in a uniform `field` in
    V/m: the mutual impedance times the source's current (Table 8.2). It serves for a pipeline too. `start` and
    `end` are the impedances to earth there in ohm, or None for an open end. The result gets two voltages: the
    victim's at its start and at its end.
    """
    return _c.induction_classical_uniform_field_voltages(impedance, admittance, field, length, start, end)


def induction_classical_voltmeter_correction(frequency: float, capacitance: float, admittance: complex) -> float:
    """The true electrostatic voltage over the one that is read (eqs. 8.12, 8.14 and 8.15), for a wire of this
    whole capacitance in F, loaded by a meter or by wet insulators of this admittance in S.
    """
    return _c.induction_classical_voltmeter_correction(frequency, capacitance, admittance)


def induction_classical_wire_capacitance(height: float, radius: float) -> float:
    """The capacitance of a wire to earth, F/m (eq. 8.13)."""
    return _c.induction_classical_wire_capacitance(height, radius)


def railway_classical_catenary(
    contact_radius: float,
    contact_height: float,
    messenger_radius: float,
    messenger_height: float,
) -> RailwayClassicalCatenaryResult:
    """The capacitance to earth of a contact wire and its messenger in F/m (eq. 2.22), and the radius and height of
    their equivalent wire (eq. 2.26). Lengths are in m.
    """
    return tuple.__new__(RailwayClassicalCatenaryResult, _c.railway_classical_catenary(contact_radius, contact_height, messenger_radius, messenger_height))


def railway_classical_double_track_rail_factor(
    wire_to_own: complex,
    wire_to_other: complex,
    track: complex,
    between_tracks: complex,
) -> complex:
    """The rail factor k of a double track with current in one wire (appendix 11). Impedances are in ohm/m."""
    return _c.railway_classical_double_track_rail_factor(wire_to_own, wire_to_other, track, between_tracks)


def railway_classical_measured_line(
    line_length: float,
    frequencies: ArrayLike,
    open: ArrayLike,
    shorted: ArrayLike,
) -> RailwayClassicalMeasuredLineResult:
    """The constants of a line `line_length` m long, from its input impedance in ohm with the far end open and
    shorted at the frequencies, the lowest below its first half wave. Each result gets n values: in ohm/m, S/m,
    1/m and ohm.
    """
    return tuple.__new__(RailwayClassicalMeasuredLineResult, _c.railway_classical_measured_line(line_length, frequencies, open, shorted))


def railway_classical_rail_impedance(
    perimeter: float,
    resistivity: float,
    relative_permeability: float,
    frequency: float,
) -> complex:
    """A rail's internal impedance in ohm/m when its skin effect is fully developed (eq. 2.17). The perimeter is in
    m, the resistivity in ohm m and the frequency in Hz.
    """
    return _c.railway_classical_rail_impedance(perimeter, resistivity, relative_permeability, frequency)


def railway_classical_track_impedance(
    rail: complex,
    radius: float,
    spacing: float,
    resistivity: float,
    frequency: float,
) -> complex:
    """The earth-return impedance of a track in ohm/m (eq. 2.20), from one rail's internal impedance in ohm/m, its
    radius and the rails' spacing in m, the earth's resistivity in ohm m and the frequency in Hz.
    """
    return _c.railway_classical_track_impedance(rail, radius, spacing, resistivity, frequency)


def resistivity_at_temperature(resistivity: float, celsius: float, coefficient: float) -> float:
    """A metal's resistivity in ohm m at `celsius`, from that at 20 C and its rise per kelvin as a fraction."""
    return _c.resistivity_at_temperature(resistivity, celsius, coefficient)


def rod_classical_equal_current(resistivity: float, radius: float, length: float, places: ArrayLike) -> float:
    """Their eq. (17) for rods that carry equal currents, ohm. `places` holds x and y for each of the rods, m.

    `places` is of shape (m, 2).
    """
    return _c.rod_classical_equal_current(resistivity, radius, length, places)


def rod_classical_row(
    formula: Row,
    resistivity: float,
    radius: float,
    length: float,
    count: int,
    spacing: float,
) -> float:
    """The resistance of a row by one of the Row formulas, ohm.

    `formula` is "equipotential", "equal_current", "sunde_series" or "sunde".
    """
    return _c.rod_classical_row(formula, resistivity, radius, length, count, spacing)


def rod_classical_sunde_caveats(
    resistivity: float,
    radius: float,
    length: float,
    count: int,
    spacing: float,
) -> list[Caveat]:
    """Which of Sunde's two formulas is over 2 % from eq. (18) for this row, as where the rods stand close."""
    return listed(_c.rod_classical_sunde_caveats(resistivity, radius, length, count, spacing))


def rod_classical_thin_rod(resistivity: float, radius: float, length: float) -> float:
    """Ohya and Mori's eq. (2) for one thin rod, ohm. The resistivity is in ohm m, and lengths in m."""
    return _c.rod_classical_thin_rod(resistivity, radius, length)


def rod_mutual_resistance(
    earth: Earth,
    radius_1: float,
    length_1: float,
    radius_2: float,
    length_2: float,
    distance: float,
) -> float:
    """The mutual resistance of two rods whose axes are `distance` m apart, ohm."""
    return _c.rod_mutual_resistance(earth, radius_1, length_1, radius_2, length_2, distance)


def rod_resistance(earth: Earth, radius: float, length: float) -> float:
    """The resistance of one rod alone, ohm. Its radius and length are in m."""
    return covered(_c.rod_resistance(earth, radius, length), _c.rod_resistance_caveats, earth, radius, length)


def rod_resistance_caveats(earth: Earth, radius: float, length: float) -> list[Caveat]:
    """Why the resistances of a rod of this radius and length in m may be off. An ordinary rod has none."""
    return listed(_c.rod_resistance_caveats(earth, radius, length))


def survey_classical_coil_tilt(conductivity: float, frequency: float, offset: float) -> float:
    """Eq. (8.9): the tilt of a search coil at `offset` m from a wire on the ground, radians. It holds while alpha
    times the offset is at most 1.
    """
    return _c.survey_classical_coil_tilt(conductivity, frequency, offset)


def survey_classical_conductivity_from_coil_tilt(frequency: float, offset: float, tilt: float) -> float:
    """Eq. (8.9) solved for the conductivity in S/m, with the tilt in radians."""
    return _c.survey_classical_conductivity_from_coil_tilt(frequency, offset, tilt)


def survey_classical_mutual_impedance(
    conductivity: float,
    frequency: float,
    height_1: float,
    height_2: float,
    offset: float,
) -> complex:
    """Eq. (8.7): the mutual impedance of two wires above the ground, ohm/m. It holds while alpha times the
    distance from one to the other's image is at most 0.5.
    """
    return _c.survey_classical_mutual_impedance(conductivity, frequency, height_1, height_2, offset)


def survey_classical_pair_inductance(
    conductivity: float,
    frequency: float,
    radius: float,
    height: float,
    separation: float,
) -> float:
    """Eq. (8.3): the inductance of two such wires in parallel, `separation` m apart at one height, H/m."""
    return _c.survey_classical_pair_inductance(conductivity, frequency, radius, height, separation)


def survey_classical_unscreened_impedance(measured: complex, mutual: complex, screen: complex) -> complex:
    """The correction for a rail or an earth wire: measured + mutual^2 / screen, where `screen` is its own
    impedance with earth return and `mutual` that to the measured wire, all in ohm/m.
    """
    return _c.survey_classical_unscreened_impedance(measured, mutual, screen)


def survey_classical_wenner_resistivity(spacing: float, resistance: float) -> float:
    """Eq. (8.6): the apparent resistivity of a Wenner array on the surface that reads this resistance in ohm, ohm
    m.
    """
    return _c.survey_classical_wenner_resistivity(spacing, resistance)


def survey_classical_wire_impedance(
    conductivity: float,
    frequency: float,
    radius: float,
    height: float,
    resistance: float,
) -> complex:
    """Miyashita's eq. (8.1): the impedance of a solid non-magnetic wire with earth return, ohm/m. `resistance` is
    the wire's own, ohm/m, and the conductivity is in S/m. With alpha = sqrt(w mu0 conductivity), it holds while
    alpha times twice the height is at most 0.5.
    """
    return _c.survey_classical_wire_impedance(conductivity, frequency, radius, height, resistance)


def survey_classical_wire_inductance(conductivity: float, frequency: float, radius: float, height: float) -> float:
    """Eq. (8.2): that wire's inductance, H/m."""
    return _c.survey_classical_wire_inductance(conductivity, frequency, radius, height)


def survey_coil_tilt(earth: Earth, frequency: float, offset: float) -> float:
    """The angle from the vertical, in radians, at which a search coil's plane picks up least. The coil and a long
    straight wire lie on the ground, `offset` m apart.
    """
    return _c.survey_coil_tilt(earth, frequency, offset)


def survey_coil_tilt_caveats(frequency: float, offset: float, tilt: float) -> list[Caveat]:
    """A caveat if an error of 1 % in that tilt would halve or double the conductivity."""
    return listed(_c.survey_coil_tilt_caveats(frequency, offset, tilt))


def survey_conductivity_from_coil_tilt(frequency: float, offset: float, tilt: float) -> float:
    """The conductivity in S/m of the uniform earth that gives this tilt, in radians. If none from 1e-7 to 100 S/m
    does, the status is "infeasible".
    """
    return covered(_c.survey_conductivity_from_coil_tilt(frequency, offset, tilt), _c.survey_coil_tilt_caveats, frequency, offset, tilt)


def survey_conductivity_from_mutual_impedance(
    frequency: float,
    height_1: float,
    height_2: float,
    offset: float,
    magnitude: float,
) -> float:
    """The conductivity in S/m of the uniform earth in which `Earth.mutual_impedance` has this `magnitude`, ohm/m.
    If none from 1e-7 to 100 S/m does, the status is "infeasible".
    """
    return covered(_c.survey_conductivity_from_mutual_impedance(frequency, height_1, height_2, offset, magnitude), _c.survey_mutual_impedance_caveats, frequency, height_1, height_2, offset, magnitude)


def survey_mutual_impedance_caveats(
    frequency: float,
    height_1: float,
    height_2: float,
    offset: float,
    magnitude: float,
) -> list[Caveat]:
    """A caveat if an error of 1 % in that magnitude would halve or double the conductivity."""
    return listed(_c.survey_mutual_impedance_caveats(frequency, height_1, height_2, offset, magnitude))


def telecom_classical_coupling_balance(mutual_inductance: float, difference: float) -> float:
    """The noise balance of a short pair whose wires' mutual inductances with the source differ (eq. 4.42)."""
    return _c.telecom_classical_coupling_balance(mutual_inductance, difference)


def telecom_classical_coupling_noise_current(
    field: complex,
    pair_impedance: complex,
    propagation: complex,
    length: float,
) -> complex:
    """The current in A in a telephone of a matched pair whose wires lie in fields that differ by `field`, V/m (eq.
    4.41). `propagation` is the pair's, 1/m.
    """
    return _c.telecom_classical_coupling_noise_current(field, pair_impedance, propagation, length)


def telecom_classical_dc_disturbing_current(disturbing_voltage: float, inductance: float) -> float:
    """The disturbing current in A that a DC substation drives through the whole inductance of its line, H (eq.
    1.11).
    """
    return _c.telecom_classical_dc_disturbing_current(disturbing_voltage, inductance)


def telecom_classical_dc_noise(
    disturbing_voltage: float,
    electrostatic_factor: float,
    magnetic_factor: float,
    balance: float,
    screening: float,
) -> float:
    """The noise in V beside a DC railway, from the coupling factors k_s and k_m (eqs. 3.74 to 3.77 and 7.3)."""
    return _c.telecom_classical_dc_noise(disturbing_voltage, electrostatic_factor, magnetic_factor, balance, screening)


def telecom_classical_distant_noise(
    disturbing_current: float,
    mutual_inductance: float,
    length: float,
    balance: float,
    screening: float,
) -> float:
    """The noise in V of a line over 50 m from an AC railway, from values at 800 Hz (eqs. 1.6, 1.13, 3.72 and
    6.24). With a balance of 0 dB and the pair's own mutual inductance, H/m, it is eq. 1.7 or 1.14.
    """
    return _c.telecom_classical_distant_noise(disturbing_current, mutual_inductance, length, balance, screening)


def telecom_classical_electrostatic_noise_current(
    voltage: complex,
    a_to_source: complex,
    b_to_source: complex,
    a_to_earth: complex,
    b_to_earth: complex,
    load: complex,
) -> complex:
    """The current in A from wire a to wire b through all the telephones of a short pair, which together have the
    impedance `load`, from a source at this `voltage` (eqs. 4.29 to 4.37). The other arguments are each wire's
    whole admittance to the source and to earth, S.
    """
    return _c.telecom_classical_electrostatic_noise_current(voltage, a_to_source, b_to_source, a_to_earth, b_to_earth, load)


def telecom_classical_far_end_balance(
    balance: float,
    common_attenuation: float,
    pair_attenuation: float,
    distance: float,
) -> float:
    """`telecom_classical_near_end_balance` for the far end, `distance` beyond the unbalance (eq. 4.26, which
    serves for eq. 4.24 too).
    """
    return _c.telecom_classical_far_end_balance(balance, common_attenuation, pair_attenuation, distance)


def telecom_classical_filter_reduction(unfiltered: float, filtered: float) -> float:
    """A filter's reduction factor from disturbing voltages (eq. 7.9), or its effectiveness from noise voltages
    (eq. 7.10).
    """
    return _c.telecom_classical_filter_reduction(unfiltered, filtered)


def telecom_classical_mean_separation(poles: ArrayLike) -> float:
    """The mean separation in m of a line whose poles stand at these separations from a DC railway (eq. 7.5). A
    pole counts as the next lower row of Table 7.2, which starts at 3 m. If all are 20 m or more away, it is
    their plain mean.
    """
    return _c.telecom_classical_mean_separation(poles)


def telecom_classical_near_cable_noise(
    currents: Spectrum,
    mutual_inductance: float,
    length: float,
    balance: float,
    screening: float,
) -> float:
    """`telecom_classical_near_open_wire_noise` for a cable (eqs. 3.68 to 3.70 and 6.26), whose `screening` is that
    at 50 Hz.
    """
    return _c.telecom_classical_near_cable_noise(currents, mutual_inductance, length, balance, screening)


def telecom_classical_near_end_balance(
    balance: float,
    common_attenuation: float,
    pair_attenuation: float,
    distance: float,
) -> float:
    """The `balance` of an unbalance as the driven end reads it from `distance` away (eqs. 4.23 and 4.25). The
    attenuations are in Np/m.
    """
    return _c.telecom_classical_near_end_balance(balance, common_attenuation, pair_attenuation, distance)


def telecom_classical_near_open_wire_noise(
    currents: Spectrum,
    mutual_inductance: float,
    length: float,
    balance: float,
    screening: float,
) -> float:
    """The noise in V of open wires within 50 m of an AC railway that carries these `currents` (eqs. 3.65, 3.69,
    3.70 and 6.26). The balance is that at 1 kHz, and worsens in proportion to frequency.
    """
    return _c.telecom_classical_near_open_wire_noise(currents, mutual_inductance, length, balance, screening)


def telecom_classical_noise_separation(disturbing_voltage: float, uncompensated_length: float) -> float:
    """The least separation in m that keeps electrostatic noise from open wires, of which transpositions leave this
    length uncompensated (eqs. 1.4 and 6.22).
    """
    return _c.telecom_classical_noise_separation(disturbing_voltage, uncompensated_length)


def telecom_classical_series_balance(unbalance: float, common_impedance: float) -> float:
    """The balance of a matched pair with an impedance of this magnitude in one wire, ohm: a joint, or w L (eqs.
    4.25 and 4.28). `common_impedance` is the surge impedance of both wires to earth.
    """
    return _c.telecom_classical_series_balance(unbalance, common_impedance)


def telecom_classical_series_noise_current(current: float, unbalance: float, pair_impedance: float) -> float:
    """The current in A in each telephone of a short matched pair, where `current` flows along each wire and one
    has an extra impedance of this magnitude, ohm (eq. 4.43).
    """
    return _c.telecom_classical_series_noise_current(current, unbalance, pair_impedance)


def telecom_classical_shunt_balance(unbalance: float, pair_impedance: float) -> float:
    """The balance of a matched pair with an impedance of this magnitude from one wire to earth, ohm: a leak, or 1
    / (w C) (eqs. 4.23 and 4.27). `pair_impedance` is the surge impedance between the wires.
    """
    return _c.telecom_classical_shunt_balance(unbalance, pair_impedance)


def telecom_classical_shunt_noise_current(field: float, unbalance: float, distance: float, length: float) -> float:
    """The current in A in each telephone of a short insulated pair in a uniform `field`, V/m, from a small
    `unbalance` in S between one wire and earth at `distance` from an end (eq. 4.39).
    """
    return _c.telecom_classical_shunt_noise_current(field, unbalance, distance, length)


def telecom_classical_tolerable_disturbing_voltage(noise: float, factor: float, balance: float) -> float:
    """The disturbing voltage that gives this much `noise`, V, where K_e is `factor` (Table 7.3)."""
    return _c.telecom_classical_tolerable_disturbing_voltage(noise, factor, balance)


def telecom_classical_tolerable_series_unbalance(balance: float, common_impedance: float) -> float:
    """The greatest impedance in one wire that keeps a balance, ohm: the inverse of
    `telecom_classical_series_balance`.
    """
    return _c.telecom_classical_tolerable_series_unbalance(balance, common_impedance)


def telecom_classical_tolerable_shunt_unbalance(balance: float, pair_impedance: float) -> float:
    """The least impedance from one wire to earth that keeps a balance, ohm: the inverse of
    `telecom_classical_shunt_balance`.
    """
    return _c.telecom_classical_tolerable_shunt_unbalance(balance, pair_impedance)


def telecom_classical_two_substation_factor(
    electrostatic_factor: float,
    magnetic_factor: float,
    phase: float,
) -> float:
    """The voltage to earth per volt of ripple, K_e, between two substations whose equal ripples differ by `phase`
    in radians (eqs. 7.7 and 7.8).
    """
    return _c.telecom_classical_two_substation_factor(electrostatic_factor, magnetic_factor, phase)


def weighting_at(weighting: Weighting, frequencies: ArrayLike) -> NDArray[np.float64]:
    """The weight, as a factor, at each of the frequencies in Hz.

    `weighting` is "psophometric", "c_message" or "flat".
    """
    return _c.weighting_at(weighting, frequencies)


register(
    (
        Alignment,
        Assessment,
        BoosterCircuit,
        Cable,
        CableBuilder,
        CableClassicalConcentric,
        CableRoute,
        CableRouteBuilder,
        CableSolution,
        Case,
        Caveats,
        Channel,
        ChannelBuilder,
        Circuit,
        CircuitBuilder,
        Conductor,
        Coupling,
        CrossSection,
        CrossSectionBuilder,
        Design,
        DirectCircuit,
        Earth,
        Element,
        Fault,
        FittedLine,
        FittedLineBuilder,
        Formation,
        Grid,
        GridBuilder,
        GridDesign,
        GridSite,
        GridSolution,
        Impedance,
        Impulse,
        Induced,
        Junction,
        JunctionBuilder,
        Limit,
        Limiter,
        LineConstants,
        Measure,
        Mitigation,
        Noise,
        PoleResidue,
        PowerFault,
        PowerLaw,
        PowerLine,
        PowerNetwork,
        PowerNetworkBuilder,
        PowerState,
        PowerSweep,
        Rail,
        Railway,
        RailwayBuilder,
        RailwayEnvelope,
        RailwayOperation,
        RailwayState,
        RailwayStates,
        Remedy,
        RobustDesign,
        RodArray,
        RodArrayBuilder,
        RodDesign,
        RodSite,
        Route,
        SampleSummary,
        Samples,
        Sensitivity,
        Service,
        Signal,
        Snapshot,
        SoilFit,
        Solution,
        Sounding,
        Source,
        Span,
        Spectrum,
        StandingSurface,
        Stepper,
        Study,
        StudyBuilder,
        Survey,
        SurveyBuilder,
        TestLine,
        TestLineBuilder,
        Timetable,
        Tower,
        TowerBuilder,
        Track,
        Train,
        TrainType,
        Trajectory,
        Transient,
        UncertainInput,
        Victim,
        VoltageCurve,
        Wall,
        Waveforms,
        Waves,
    ),
    (
        Footing,
        ChannelResponse,
        UsableBand,
        WireModes,
        ImageParameters,
        StopBand,
        Terminal,
        Port,
        Winding,
        Margin,
        FeederCoupling,
        Sequence,
        Extreme,
        Loading,
        TelecomCore,
        Estimate,
    ),
    (
        None,
        np.dtype([("insertion_loss", np.float64), ("return_loss", np.float64, (2,)), ("input_impedance", np.complex128, (2,)), ("scattering", np.complex128, (4,))], align=True),
        np.dtype([("low", np.float64), ("high", np.float64)], align=True),
        np.dtype([("common_impedance", np.float64), ("common_speed", np.float64), ("differential_impedance", np.float64), ("differential_speed", np.float64)], align=True),
        np.dtype([("open_circuit_impedance", np.complex128, (2,)), ("short_circuit_impedance", np.complex128, (2,)), ("image_impedance", np.complex128, (2,)), ("attenuation", np.float64), ("phase", np.float64)], align=True),
        np.dtype([("low", np.float64), ("high", np.float64), ("peak_frequency", np.float64), ("peak_attenuation", np.float64)], align=True),
        None,
        None,
        None,
        np.dtype([("value", np.float64), ("limit", np.float64), ("headroom", np.float64), ("utilisation", np.float64)], align=True),
        np.dtype([("feeder_share", np.complex128), ("rail_share", np.complex128), ("loop_impedance", np.complex128), ("coupling", np.complex128)], align=True),
        np.dtype([("series_impedance", np.complex128), ("shunt_admittance", np.complex128), ("capacitance", np.float64)], align=True),
        np.dtype([("value", np.float64), ("position", np.float64), ("snapshot", np.intp)], align=True),
        np.dtype([("voltage", np.complex128), ("current", np.complex128), ("secondary_current", np.complex128), ("power", np.complex128), ("loss", np.float64)], align=True),
        None,
        np.dtype([("value", np.float64), ("low", np.float64), ("high", np.float64)], align=True),
    ),
)


__all__ = [
    "Alignment",
    "AlignmentGeographicAtResult",
    "AlignmentOriginResult",
    "AlignmentPointsAtResult",
    "Arrangement",
    "Assessment",
    "AssessmentWorstResult",
    "Body",
    "Bonding",
    "BoosterCircuit",
    "BoosterCircuitMiddleCellResult",
    "BoosterCircuitRailsResult",
    "Cable",
    "CableBuilder",
    "CableClassicalConcentric",
    "CableFault",
    "CableRoute",
    "CableRouteBuilder",
    "CableSolution",
    "CableSolutionJointPeakResult",
    "CableSolutionSheathPeakResult",
    "Case",
    "CaveatKind",
    "Channel",
    "ChannelBuilder",
    "ChannelResponse",
    "Circuit",
    "CircuitBuilder",
    "Conductor",
    "ConductorRadiiResult",
    "ConductorSurfaceImpedancesResult",
    "Coupling",
    "CrossSection",
    "CrossSectionBuilder",
    "CrossSectionSweepResult",
    "Design",
    "DirectCircuit",
    "DirectCircuitConstantsResult",
    "DirectCircuitRailInCellResult",
    "DirectCircuitRailResult",
    "Dispersion",
    "Distribution",
    "Earth",
    "EarthFiniteImpedanceResult",
    "EarthFiniteImpedancesResult",
    "Element",
    "End",
    "Energy",
    "Estimate",
    "Extreme",
    "ExtremeKind",
    "Fault",
    "FeederCoupling",
    "FittedLine",
    "FittedLineBuilder",
    "Footing",
    "FootingKind",
    "Form",
    "Formation",
    "Formula",
    "Grid",
    "GridBuilder",
    "GridCountsResult",
    "GridDesign",
    "GridDesignStepResult",
    "GridDesignTouchResult",
    "GridSite",
    "GridSolution",
    "GridSolutionWorstStepResult",
    "GridSolutionWorstTouchResult",
    "ImageParameters",
    "Impedance",
    "Impulse",
    "Induced",
    "Junction",
    "JunctionBuilder",
    "Layer",
    "Limit",
    "LimitKind",
    "LimitValueResult",
    "Limiter",
    "LineConstants",
    "LineConstantsModesResult",
    "Loading",
    "Margin",
    "Measure",
    "Mitigation",
    "Noise",
    "Part",
    "PoleResidue",
    "Port",
    "PowerFault",
    "PowerFaultPlaceResult",
    "PowerLaw",
    "PowerLawSummaryResult",
    "PowerLine",
    "PowerNetwork",
    "PowerNetworkBuilder",
    "PowerState",
    "PowerSweep",
    "Quantity",
    "Rail",
    "RailPreset",
    "Railway",
    "RailwayBuilder",
    "RailwayClassicalCatenaryResult",
    "RailwayClassicalMeasuredLineResult",
    "RailwayEnvelope",
    "RailwayEnvelopeExtremeResult",
    "RailwayEnvelopeLoadingResult",
    "RailwayEnvelopeStrayCurrentResult",
    "RailwayOperation",
    "RailwayOperationLastingRailPotentialResult",
    "RailwaySide",
    "RailwayState",
    "RailwayStateHighestRailPotentialResult",
    "RailwayStates",
    "RailwayStatesLinesideVoltagesResult",
    "RailwayStatesLoadingsResult",
    "RailwayStatesVoltagesResult",
    "Remedy",
    "RemedyDistancesResult",
    "RemedyKind",
    "RobustDesign",
    "RodArray",
    "RodArrayBuilder",
    "RodArraySolveResult",
    "RodDesign",
    "RodDesignSummaryResult",
    "RodSite",
    "Role",
    "Route",
    "RoutePointAtResult",
    "Row",
    "SampleSummary",
    "SampleSummaryReadingsResult",
    "Samples",
    "Sensitivity",
    "SensitivityDerivativeResult",
    "SensitivityDerivativesResult",
    "Sequence",
    "SequenceKind",
    "Service",
    "Signal",
    "Snapshot",
    "SoilFit",
    "SoilFitRangeResult",
    "SoilFitReadingsResult",
    "SoilFitSummaryResult",
    "Solution",
    "Sounding",
    "Source",
    "Span",
    "Spectrum",
    "StandingSurface",
    "Status",
    "Stepper",
    "StopBand",
    "Stroke",
    "Study",
    "StudyBuilder",
    "Survey",
    "SurveyBuilder",
    "TelecomCore",
    "Terminal",
    "TerminalKind",
    "TestLine",
    "TestLineBuilder",
    "Timetable",
    "Tower",
    "TowerBuilder",
    "TowerExactPiResult",
    "TowerMatricesResult",
    "TowerModesResult",
    "TowerSequenceExactPiResult",
    "TowerSequenceMatricesResult",
    "Trace",
    "Track",
    "Train",
    "TrainType",
    "Trajectory",
    "Transient",
    "UncertainInput",
    "UsableBand",
    "Victim",
    "VoltageCurve",
    "Wall",
    "Waveform",
    "Waveforms",
    "WaveformsPeakResult",
    "Waves",
    "Weighting",
    "Winding",
    "WireModes",
    "abi_version",
    "cable_classical_circulating_loss_factor",
    "cable_classical_cross_bond_reflection",
    "cable_classical_sheath_reactance",
    "carrier_classical_image_parameters",
    "carrier_classical_quarter_wave_band",
    "defect_current_density",
    "induction_classical_acoustic_shock_figure",
    "induction_classical_booster_rail_share",
    "induction_classical_ccitt_discharge_current",
    "induction_classical_ccitt_electrostatic_voltage",
    "induction_classical_discharge_current",
    "induction_classical_electrostatic_coupling_factor",
    "induction_classical_electrostatic_screening",
    "induction_classical_electrostatic_voltage",
    "induction_classical_extension_screening",
    "induction_classical_fault_current",
    "induction_classical_grouped_wires",
    "induction_classical_leaky_sheath_screening",
    "induction_classical_leaky_sheath_screening_caveats",
    "induction_classical_long_line_voltages",
    "induction_classical_longitudinal_emf",
    "induction_classical_magnetic_coupling_factor",
    "induction_classical_magnetic_screening",
    "induction_classical_mutual_inductance",
    "induction_classical_mutual_inductance_caveats",
    "induction_classical_negative_feeder",
    "induction_classical_positive_feeder",
    "induction_classical_return_coupling",
    "induction_classical_sheath_screening",
    "induction_classical_short_exposure_coupling",
    "induction_classical_short_line_voltages",
    "induction_classical_two_end_feed_voltages",
    "induction_classical_uniform_field_voltages",
    "induction_classical_voltmeter_correction",
    "induction_classical_wire_capacitance",
    "railway_classical_catenary",
    "railway_classical_double_track_rail_factor",
    "railway_classical_measured_line",
    "railway_classical_rail_impedance",
    "railway_classical_track_impedance",
    "resistivity_at_temperature",
    "rod_classical_equal_current",
    "rod_classical_row",
    "rod_classical_sunde_caveats",
    "rod_classical_thin_rod",
    "rod_mutual_resistance",
    "rod_resistance",
    "rod_resistance_caveats",
    "survey_classical_coil_tilt",
    "survey_classical_conductivity_from_coil_tilt",
    "survey_classical_mutual_impedance",
    "survey_classical_pair_inductance",
    "survey_classical_unscreened_impedance",
    "survey_classical_wenner_resistivity",
    "survey_classical_wire_impedance",
    "survey_classical_wire_inductance",
    "survey_coil_tilt",
    "survey_coil_tilt_caveats",
    "survey_conductivity_from_coil_tilt",
    "survey_conductivity_from_mutual_impedance",
    "survey_mutual_impedance_caveats",
    "telecom_classical_coupling_balance",
    "telecom_classical_coupling_noise_current",
    "telecom_classical_dc_disturbing_current",
    "telecom_classical_dc_noise",
    "telecom_classical_distant_noise",
    "telecom_classical_electrostatic_noise_current",
    "telecom_classical_far_end_balance",
    "telecom_classical_filter_reduction",
    "telecom_classical_mean_separation",
    "telecom_classical_near_cable_noise",
    "telecom_classical_near_end_balance",
    "telecom_classical_near_open_wire_noise",
    "telecom_classical_noise_separation",
    "telecom_classical_series_balance",
    "telecom_classical_series_noise_current",
    "telecom_classical_shunt_balance",
    "telecom_classical_shunt_noise_current",
    "telecom_classical_tolerable_disturbing_voltage",
    "telecom_classical_tolerable_series_unbalance",
    "telecom_classical_tolerable_shunt_unbalance",
    "telecom_classical_two_substation_factor",
    "weighting_at",
]
