/* The header of release 1.1.0. tools/check_api holds include/earthline.h and the Rust API to this release. */
/* earthline: exact models of conductors that return through the earth. MIT licence.
 * cbindgen writes this file from src/ffi. Do not edit it.
 *
 * Units      SI throughout: m, Hz, ohm, ohm/m, S/m. Phasors are RMS, with time factor exp(+jwt).
 *            Heights are negative below the surface. Indexes start at 0. Matrices are column-major.
 * Failure    A call that can fail returns a status, and earthline_last_error() says why.
 *            A failed call changes no handle and no output.
 * Ownership  A handle owns copies of its inputs, so handles can be freed in any order.
 *            Freeing NULL does nothing. Text is UTF-8 and ends with a NUL.
 * Buffers    The caller owns each result buffer and passes its length, in values. A short one is an error.
 *            Where a call has `out, length, count`, a NULL `out` with length 0 asks for the count alone.
 *            After any call, earthline_needed_length() gives the length that a buffer needed.
 * Notes      A line that starts with an at sign gives an array's shape or an argument's kind, for the bindings.
 * Threads    Threads may share a const handle. A call that takes a handle without const needs it alone.
 */

#ifndef EARTHLINE_H
#define EARTHLINE_H

#include <stddef.h>
#include <stdint.h>

/**
 * The sheaths run through every joint, and are bonded and earthed at both ends of the route.
 */
#define EARTHLINE_BONDING_SOLID 1

/**
 * The sheaths are bonded and earthed at the start of each minor section, and open at its end.
 */
#define EARTHLINE_BONDING_SINGLE_POINT 2

/**
 * The sheaths cross at two joints out of three, and are bonded and earthed at the third and at both ends.
 */
#define EARTHLINE_BONDING_CROSS 3

/**
 * The sheaths cross at every joint, and are bonded and earthed only at both ends.
 */
#define EARTHLINE_BONDING_CONTINUOUS_CROSS 4

/**
 * The sheaths are open at the start of each minor section, and bonded and earthed at its end.
 */
#define EARTHLINE_BONDING_SINGLE_POINT_AT_END 5

/**
 * The fault's current leaves its core into the cable's own sheath, at a position.
 */
#define EARTHLINE_CABLE_FAULT_TO_SHEATH 1

/**
 * The fault's current leaves its core into the earthing point at the end of the route.
 */
#define EARTHLINE_CABLE_FAULT_AT_END 2

/**
 * The fault's current leaves its core into remote earth, far along an overhead line that has no earth wire.
 */
#define EARTHLINE_CABLE_FAULT_BEYOND_END 3

/**
 * The fault's current leaves its phase into the earthing point at a position: a flashover at a tower or a sealing end.
 */
#define EARTHLINE_CABLE_FAULT_TO_EARTHING_POINT 4

/**
 * The end at tower 0. It is also that end's index in a pair of results.
 */
#define EARTHLINE_END_SENDING 0

/**
 * The end at the last tower.
 */
#define EARTHLINE_END_RECEIVING 1

/**
 * The tower does not earth its ground wires.
 */
#define EARTHLINE_FOOTING_OPEN 1

/**
 * The tower earths its ground wires with no impedance.
 */
#define EARTHLINE_FOOTING_SOLID 2

/**
 * The tower earths its ground wires through `impedance`, which may include its own inductance.
 */
#define EARTHLINE_FOOTING_IMPEDANCE 3

/**
 * The result missed the tolerance that was asked for.
 */
#define EARTHLINE_CAVEAT_ACCURACY 0

/**
 * The method was used outside the range in which it holds.
 */
#define EARTHLINE_CAVEAT_RANGE 1

/**
 * The model leaves out something that matters for this input.
 */
#define EARTHLINE_CAVEAT_APPROXIMATION 2

/**
 * The inputs do not determine the result.
 */
#define EARTHLINE_CAVEAT_UNDETERMINED 3

/**
 * The conductor `name` at `position`. A reading there takes the side after a cut or an element.
 */
#define EARTHLINE_TERMINAL_CONDUCTOR 1

/**
 * The conductor `name` just before `position`, towards lower positions.
 */
#define EARTHLINE_TERMINAL_BEFORE 2

/**
 * The conductor `name` just after `position`.
 */
#define EARTHLINE_TERMINAL_AFTER 3

/**
 * The node `name`, which is on no conductor.
 */
#define EARTHLINE_TERMINAL_NODE 4

/**
 * Remote earth.
 */
#define EARTHLINE_TERMINAL_EARTH 5

/**
 * Eq. (15): rods at one potential.
 */
#define EARTHLINE_ROW_EQUIPOTENTIAL 0

/**
 * Eq. (18): rods that carry equal currents.
 */
#define EARTHLINE_ROW_EQUAL_CURRENT 1

/**
 * Sunde's eq. (19), for a spacing well above the length.
 */
#define EARTHLINE_ROW_SUNDE_SERIES 2

/**
 * Sunde's eq. (20), for many thin rods at a spacing well above their length.
 */
#define EARTHLINE_ROW_SUNDE 3

/**
 * One rod at each place.
 */
#define EARTHLINE_ARRANGEMENT_SINGLE 0

/**
 * Two rods at each place, coupled end to end.
 */
#define EARTHLINE_ARRANGEMENT_DOUBLED 1

/**
 * Two rods at each place, side by side.
 */
#define EARTHLINE_ARRANGEMENT_TWO_ROWS 2

/**
 * The mean of the soils that Alipio and Visacro measured.
 */
#define EARTHLINE_DISPERSION_MEAN 1

/**
 * Their relatively conservative set, with less change.
 */
#define EARTHLINE_DISPERSION_RELATIVELY_CONSERVATIVE 2

/**
 * Their conservative set, with the least change.
 */
#define EARTHLINE_DISPERSION_CONSERVATIVE 3

/**
 * A body of 50 kg.
 */
#define EARTHLINE_BODY_50_KG 50

/**
 * A body of 70 kg.
 */
#define EARTHLINE_BODY_70_KG 70

/**
 * The first positive stroke, 10/350 us.
 */
#define EARTHLINE_STROKE_FIRST_POSITIVE 1

/**
 * The first negative stroke, 1/200 us.
 */
#define EARTHLINE_STROKE_FIRST_NEGATIVE 2

/**
 * A subsequent stroke, 0.25/100 us.
 */
#define EARTHLINE_STROKE_SUBSEQUENT 3

/**
 * The EMF from the source's currents.
 */
#define EARTHLINE_PART_MAGNETIC 0

/**
 * The charge from the source's voltages.
 */
#define EARTHLINE_PART_ELECTROSTATIC 1

/**
 * The soil's potential at the victims' electrodes, and on a map at their coatings too.
 */
#define EARTHLINE_PART_CONDUCTIVE 2

/**
 * An earthing point.
 */
#define EARTHLINE_REMEDY_EARTH 0

/**
 * An earthing point that takes the local soil's potential beside a straight source too.
 */
#define EARTHLINE_REMEDY_ELECTRODE 1

/**
 * An insulating joint.
 */
#define EARTHLINE_REMEDY_INSULATING_JOINT 2

/**
 * A drainage coil.
 */
#define EARTHLINE_REMEDY_DRAINAGE_COIL 3

/**
 * Gradient-control wire.
 */
#define EARTHLINE_REMEDY_GRADIENT_WIRE 4

/**
 * A screening conductor.
 */
#define EARTHLINE_REMEDY_SCREENING_CONDUCTOR 5

/**
 * A voltage to earth or a touch voltage, V.
 */
#define EARTHLINE_QUANTITY_VOLTAGE 0

/**
 * A current, A.
 */
#define EARTHLINE_QUANTITY_CURRENT 1

/**
 * The AC density at a coating defect, A/m2.
 */
#define EARTHLINE_QUANTITY_CURRENT_DENSITY 2

/**
 * The weighted noise between the wires of a terminated circuit, V.
 */
#define EARTHLINE_QUANTITY_NOISE_VOLTAGE 3

/**
 * The weighted noise EMF, which is twice the noise voltage of a matched circuit, V.
 */
#define EARTHLINE_QUANTITY_NOISE_EMF 4

/**
 * The weighted ripple of a supply, V.
 */
#define EARTHLINE_QUANTITY_DISTURBING_VOLTAGE 5

/**
 * An energy, J.
 */
#define EARTHLINE_QUANTITY_ENERGY 6

/**
 * A pure number.
 */
#define EARTHLINE_QUANTITY_RATIO 7

/**
 * The least balance of a circuit, dB.
 */
#define EARTHLINE_QUANTITY_BALANCE 8

/**
 * The least separation, m.
 */
#define EARTHLINE_QUANTITY_SEPARATION 9

/**
 * 60 V on a telecom line in normal operation.
 */
#define EARTHLINE_LIMIT_CCITT_NORMAL 0

/**
 * 150 V in normal operation, on a cable that is isolated by transformers and whose staff are warned.
 */
#define EARTHLINE_LIMIT_CCITT_NORMAL_WITH_PRECAUTIONS 1

/**
 * 430 V during a fault on an ordinary line or a railway.
 */
#define EARTHLINE_LIMIT_CCITT_FAULT 2

/**
 * 650 V during a fault on a line of high reliability.
 */
#define EARTHLINE_LIMIT_CCITT_FAULT_HIGH_RELIABILITY 3

/**
 * 210 V of electrostatic induction: Miyashita's reading of the CCITT's 300 V arresters.
 */
#define EARTHLINE_LIMIT_CCITT_ELECTROSTATIC 4

/**
 * 0.6 as the ratio of a cable's core-to-sheath voltage to its test voltage.
 */
#define EARTHLINE_LIMIT_CCITT_CABLE_TEST_VOLTAGE_RATIO 5

/**
 * 0.01 J through a telephone when an arrester fires.
 */
#define EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_ENERGY 6

/**
 * 50 as the acoustic shock figure of Miyashita's eq. 1.1.
 */
#define EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_FIGURE 7

/**
 * 5 mV of noise EMF on an open-wire circuit.
 */
#define EARTHLINE_LIMIT_CCITT_OPEN_WIRE_NOISE 8

/**
 * 2 mV of noise EMF on a cable circuit.
 */
#define EARTHLINE_LIMIT_CCITT_CABLE_NOISE 9

/**
 * 0.05 as the ratio of induced to working current in a telegraph relay.
 */
#define EARTHLINE_LIMIT_CCITT_TELEGRAPH_CURRENT_RATIO 10

/**
 * 60 V on a telecom line in normal operation.
 */
#define EARTHLINE_LIMIT_JAPAN_NORMAL 11

/**
 * 300 V during a fault on an ordinary line.
 */
#define EARTHLINE_LIMIT_JAPAN_FAULT 12

/**
 * 430 V during a fault on an extra-high-voltage line.
 */
#define EARTHLINE_LIMIT_JAPAN_FAULT_EXTRA_HIGH_VOLTAGE 13

/**
 * Japanese National Railways: 2.5 mV of noise between the wires.
 */
#define EARTHLINE_LIMIT_JNR_NOISE 14

/**
 * Japanese National Railways: 2 V of disturbing voltage from a DC substation.
 */
#define EARTHLINE_LIMIT_JNR_DISTURBING_VOLTAGE 15

/**
 * Japanese National Railways: a mean separation of at least 7 m from a DC railway.
 */
#define EARTHLINE_LIMIT_JNR_SEPARATION 16

/**
 * Japanese National Railways: a balance of at least 46 dB on open wires.
 */
#define EARTHLINE_LIMIT_JNR_BALANCE 17

/**
 * 15 V on a pipeline.
 */
#define EARTHLINE_LIMIT_ISO_18086_VOLTAGE 18

/**
 * 30 A/m2 at a coating defect of 1 cm2, the first threshold for AC corrosion.
 */
#define EARTHLINE_LIMIT_ISO_18086_CURRENT_DENSITY 19

/**
 * Carson's and Pollaczek's integrals, without approximation. This is the default.
 */
#define EARTHLINE_FORMULA_EXACT 1

/**
 * The first terms of Carson's series (the modified Carson equations), for a uniform earth at power frequency.
 */
#define EARTHLINE_FORMULA_TWO_TERM_CARSON 2

/**
 * Deri's mirror at a complex depth, for conductors above the surface.
 */
#define EARTHLINE_FORMULA_DERI 3

/**
 * A row for every conductor, each one of a bundle and each metal of a cable too, in the order of entry.
 */
#define EARTHLINE_FORM_FULL 1

/**
 * The phases with their bundles merged, and then the earthed wires, each in the order of marking.
 */
#define EARTHLINE_FORM_BUNDLED 2

/**
 * The phases alone. Earthed wires are eliminated, which holds while a span is short against the wavelength.
 */
#define EARTHLINE_FORM_PHASES 3

/**
 * The phases alone, averaged as if every circuit were fully and independently transposed.
 */
#define EARTHLINE_FORM_TRANSPOSED 4

/**
 * The zero sequence.
 */
#define EARTHLINE_SEQUENCE_ZERO 0

/**
 * The positive sequence. The negative one has the same values.
 */
#define EARTHLINE_SEQUENCE_POSITIVE 1

/**
 * A part that stands on no cut.
 */
#define EARTHLINE_RAILWAY_NO_SIDE 0

/**
 * A part on the side of a cut with the lower positions.
 */
#define EARTHLINE_RAILWAY_BEFORE 1

/**
 * A part on the side of a cut with the higher positions.
 */
#define EARTHLINE_RAILWAY_AFTER 2

/**
 * The largest potential of any one rail anywhere on the route.
 */
#define EARTHLINE_HIGHEST_RAIL_POTENTIAL 0

/**
 * The lowest voltage of any train.
 */
#define EARTHLINE_LOWEST_PANTOGRAPH_VOLTAGE 1

/**
 * The highest voltage of any train.
 */
#define EARTHLINE_HIGHEST_PANTOGRAPH_VOLTAGE 2

/**
 * What a train takes from the line, or a substation from its supply.
 */
#define EARTHLINE_ENERGY_DRAWN 0

/**
 * What a train gives back to the line, or a substation to its supply.
 */
#define EARTHLINE_ENERGY_RETURNED 1

/**
 * What a train's electric brake makes.
 */
#define EARTHLINE_ENERGY_REGENERATED 2

/**
 * The part of that which neither the train nor the line can take.
 */
#define EARTHLINE_ENERGY_BURNT 3

/**
 * The work of a driven train's traction at the wheels.
 */
#define EARTHLINE_ENERGY_TRACTION 4

/**
 * The work of all its brakes at the wheels.
 */
#define EARTHLINE_ENERGY_BRAKING 5

/**
 * Its work against the running resistance.
 */
#define EARTHLINE_ENERGY_RESISTANCE 6

/**
 * The loss inside a substation, a transformer or a voltage limiter.
 */
#define EARTHLINE_ENERGY_LOST 7

/**
 * The middle of each step, s.
 */
#define EARTHLINE_TRACE_TIME 0

/**
 * A train's position on the line that it is on, m.
 */
#define EARTHLINE_TRACE_POSITION 1

/**
 * Its mean speed, m/s.
 */
#define EARTHLINE_TRACE_SPEED 2

/**
 * The size of its pantograph voltage, or 0 with no supply, V.
 */
#define EARTHLINE_TRACE_VOLTAGE 3

/**
 * Its mean real power, W.
 */
#define EARTHLINE_TRACE_POWER 4

/**
 * The 30 kg/m rail of Miyashita's Tables 2.1 and 2.2.
 */
#define EARTHLINE_RAIL_30_KG 0

/**
 * The 37 kg/m rail of those tables.
 */
#define EARTHLINE_RAIL_37_KG 1

/**
 * The 50 kg/m rail of those tables.
 */
#define EARTHLINE_RAIL_50_KG 2

/**
 * The contact wire, or a conductor rail.
 */
#define EARTHLINE_ROLE_CONTACT 0

/**
 * The messenger.
 */
#define EARTHLINE_ROLE_MESSENGER 1

/**
 * A wire in parallel with the catenary.
 */
#define EARTHLINE_ROLE_POSITIVE_FEEDER 2

/**
 * The feeder of the autotransformers, or the wire that boosters draw the return current into.
 */
#define EARTHLINE_ROLE_NEGATIVE_FEEDER 3

/**
 * A wire that cross-bonds join to the rails.
 */
#define EARTHLINE_ROLE_RETURN_WIRE 4

/**
 * A protective or buried wire that cross-bonds join to the rails.
 */
#define EARTHLINE_ROLE_EARTH_WIRE 5

/**
 * The two running rails.
 */
#define EARTHLINE_ROLE_RAIL 6

/**
 * A layer's resistivity, ohm m.
 */
#define EARTHLINE_LAYER_RESISTIVITY 0

/**
 * A layer's thickness, m. The last layer has none.
 */
#define EARTHLINE_LAYER_THICKNESS 1

/**
 * ITU-T O.41, which is 1 at 800 Hz, from a public transcription.
 */
#define EARTHLINE_WEIGHTING_PSOPHOMETRIC 0

/**
 * C-message, which is 1 at 1 kHz, from a public transcription.
 */
#define EARTHLINE_WEIGHTING_C_MESSAGE 1

/**
 * Every frequency counts alike.
 */
#define EARTHLINE_WEIGHTING_FLAT 2

/**
 * The waveform of a reading. Readings count in the order that they were added.
 */
#define EARTHLINE_WAVEFORM_READING 1

/**
 * The voltage across a limiter, V. Limiters count in the order that they were added.
 */
#define EARTHLINE_WAVEFORM_LIMITER_VOLTAGE 2

/**
 * The current through a limiter, A.
 */
#define EARTHLINE_WAVEFORM_LIMITER_CURRENT 3

/**
 * Every value from `low` to `high` is as likely.
 */
#define EARTHLINE_DISTRIBUTION_UNIFORM 0

/**
 * Every ratio is as likely, which suits a positive quantity that is known only within a factor.
 */
#define EARTHLINE_DISTRIBUTION_LOG_UNIFORM 1

/**
 * Normal, with 95 % of its values from `low` to `high`.
 */
#define EARTHLINE_DISTRIBUTION_NORMAL 2

/**
 * Positive with a normal logarithm, and 95 % of its values from `low` to `high`.
 */
#define EARTHLINE_DISTRIBUTION_LOG_NORMAL 3

/**
 * A path in plan: straight legs between vertices. A place on it is a chainage, the distance along it in m. A conductor
 * laid along it has its x to the right, as seen towards higher chainages.
 */
typedef struct earthline_alignment earthline_alignment;

/**
 * The margin that the worst case leaves to a limit, and where.
 */
typedef struct earthline_assessment earthline_assessment;

/**
 * A direct circuit with equally spaced booster transformers, for the closed forms.
 */
typedef struct earthline_booster_circuit earthline_booster_circuit;

/**
 * A cable of one core or of several, wherever it may be laid.
 */
typedef struct earthline_cable earthline_cable;

/**
 * Collects a cable's layers from the inside out. Each starts where the last one ended, is given by its
 * outer radius in m, and is checked as it is added. The first metal over the core is the sheath and the
 * second is the armour. Resistivities are in ohm m at the working temperature. In place of one core there may be
 * several cables side by side, and the first layer then fills the space around them.
 */
typedef struct earthline_cable_builder earthline_cable_builder;

/**
 * A lossless cable whose earth return is the surface of its jacket (Imai 1967, section 5). Index 0 is the core, or
 * the wave between core and sheath; index 1 is the sheath, or the wave between sheath and earth.
 */
typedef struct earthline_cable_classical_concentric earthline_cable_classical_concentric;

/**
 * Circuits of cable with bonded sheaths, and any overhead line between them, from position 0 on. The phases are
 * numbered circuit after circuit. Unless circuits are marked, they are the cables in the alphabetical order of their
 * names. At a cross-bond each phase's sheath continues as that of the next in its circuit. All other conductors are
 * bonded to every earthing point.
 */
typedef struct earthline_cable_route earthline_cable_route;

/**
 * Gathers the minor sections, the spans and the earthing of a cable route, from its start to its end.
 */
typedef struct earthline_cable_route_builder earthline_cable_route_builder;

/**
 * The steady state of a cable route. Voltages are against remote earth.
 */
typedef struct earthline_cable_solution earthline_cable_solution;

/**
 * What a source is doing: its trains and faults, and its harmonics.
 */
typedef struct earthline_case earthline_case;

/**
 * The reasons, which the library can see, why a result may be off. An ordinary result has none.
 */
typedef struct earthline_caveats earthline_caveats;

/**
 * A line of many spans between two carrier sets.
 */
typedef struct earthline_channel earthline_channel;

/**
 * Gathers a channel. Spans go in order from the sending end, and all else in any order. Tower 0 is at the
 * sending end, and tower k follows k spans. At each tower the ground wires, which are the earthed wires,
 * are bonded together and earthed through the footing. `earthline_channel_new` checks the whole.
 */
typedef struct earthline_channel_builder earthline_channel_builder;

/**
 * A checked circuit, ready to be solved at any frequency.
 */
typedef struct earthline_circuit earthline_circuit;

/**
 * Gathers the sections, cuts and elements of a circuit, in any order.
 */
typedef struct earthline_circuit_builder earthline_circuit_builder;

/**
 * A round conductor, wherever it may be placed.
 */
typedef struct earthline_conductor earthline_conductor;

/**
 * One end of a channel. The carrier set reaches each coupled phase through a tuner and a coupling capacitor.
 * Behind that point, each coupled phase runs through a line trap to the station, and each other phase runs
 * straight to it. A part that is not set is not there. `earthline_channel_new` checks the whole.
 */
typedef struct earthline_coupling earthline_coupling;

/**
 * The named conductors of a uniform line. Below, n is their number, which is at most 1000.
 */
typedef struct earthline_cross_section earthline_cross_section;

/**
 * Gathers the conductors of a cross-section.
 */
typedef struct earthline_cross_section_builder earthline_cross_section_builder;

/**
 * A set of remedies, and the study that has them. Every figure comes from a full solution of that study.
 */
typedef struct earthline_design earthline_design;

/**
 * A contact wire over one leaky track, for the closed forms.
 */
typedef struct earthline_direct_circuit earthline_direct_circuit;

/**
 * A flat, non-magnetic earth.
 */
typedef struct earthline_earth earthline_earth;

/**
 * A lumped part of a circuit. Each constructor takes a name by which to read its currents, or NULL.
 */
typedef struct earthline_element earthline_element;

/**
 * A short circuit at one place. Its values are checked when a snapshot is solved.
 */
typedef struct earthline_fault earthline_fault;

/**
 * A stable and passive model of one length of line with n conductors, of the universal-line-model kind. With the
 * voltages v and the currents i into the line at one end, and v' and i' at the other, i = Yc v - H (Yc v' + i').
 */
typedef struct earthline_fitted_line earthline_fitted_line;

/**
 * The options of a fitted line.
 */
typedef struct earthline_fitted_line_builder earthline_fitted_line_builder;

/**
 * Lays cables and conductors side by side. A cable called "a" brings the conductors "a.core", "a.sheath" and
 * "a.armour", as far as it has them. Places are checked by `earthline_formation_cross_section`.
 */
typedef struct earthline_formation earthline_formation;

/**
 * Buried conductors in one or more electrodes, each of which is fed or floats.
 */
typedef struct earthline_grid earthline_grid;

/**
 * Describes a grid. It needs a conductor and a feed.
 *
 * Lengths are in m, and a height is negative below the surface. Each conductor belongs to a named
 * electrode. Conductors join wherever they touch, and an electrode must be in one piece. An insulated
 * conductor does not leak and joins only at its ends. Conductors are numbered from 0 as they are added.
 */
typedef struct earthline_grid_builder earthline_grid_builder;

/**
 * The grid that was found for a site, with its full solution.
 */
typedef struct earthline_grid_design earthline_grid_design;

/**
 * A piece of land, and the conductor and rods that its grid may be made of. Lengths are in m.
 *
 * A design has a conductor all along the outline, straight conductors across it in two directions at right angles,
 * and rods on the outline or at crossings.
 */
typedef struct earthline_grid_site earthline_grid_site;

/**
 * The state of a grid for one current. Coordinates are in m, and potentials are against remote earth.
 */
typedef struct earthline_grid_solution earthline_grid_solution;

/**
 * A passive impedance: in ohm for a lumped element, in ohm/m for a conductor.
 */
typedef struct earthline_impedance earthline_impedance;

/**
 * The current into a grid's feed and its potential rise there, against time.
 */
typedef struct earthline_impulse earthline_impulse;

/**
 * The steady state of a study in one case and at one frequency.
 */
typedef struct earthline_induced earthline_induced;

/**
 * What a junction does to the waves that arrive on one line. Each matrix has a column for each arriving conductor.
 * A refraction matrix has a row for each conductor of the lines that leave. Currents count towards the junction on
 * the arriving line, and away from it on the others.
 */
typedef struct earthline_junction earthline_junction;

/**
 * Gathers the lines and impedances of a junction, and checks each as it is added. A conductor with no connection is open.
 */
typedef struct earthline_junction_builder earthline_junction_builder;

/**
 * One bound on one quantity.
 */
typedef struct earthline_limit earthline_limit;

/**
 * A metal-oxide surge arrester or sheath voltage limiter, alike in both directions and with no memory.
 */
typedef struct earthline_limiter earthline_limiter;

/**
 * Z and Y of a line at one frequency. A section's matrices are 2n by 2n, with the conductors at its
 * start first and then those at its end.
 */
typedef struct earthline_line_constants earthline_line_constants;

/**
 * What an assessment reads in each case.
 */
typedef struct earthline_measure earthline_measure;

/**
 * The limits to meet and the remedies on offer.
 */
typedef struct earthline_mitigation earthline_mitigation;

/**
 * The voltages that each of some cases induces at a port, at each of its frequencies.
 */
typedef struct earthline_noise earthline_noise;

/**
 * The real n by n function exp(-s delay) (constant + sum of residue / (s - pole)).
 */
typedef struct earthline_pole_residue earthline_pole_residue;

/**
 * A fault from one phase to the earthed metal beside it.
 */
typedef struct earthline_power_fault earthline_power_fault;

/**
 * A conductivity that is proportional to f^-n.
 */
typedef struct earthline_power_law earthline_power_law;

/**
 * An overhead line, a cable route, or one after another, span by span. It begins and ends with a span.
 *
 * Each circuit's phases are on the buses at both ends. Every other conductor is an earthed one, and is
 * bonded to the grids at both ends and to each tower.
 */
typedef struct earthline_power_line earthline_power_line;

/**
 * Substations and the lines between them, radial or meshed, at one voltage level and one frequency.
 */
typedef struct earthline_power_network earthline_power_network;

/**
 * Gathers the substations, sources and lines of a fault network, in any order.
 */
typedef struct earthline_power_network_builder earthline_power_network_builder;

/**
 * The steady state of a network during a fault, in RMS phasors.
 */
typedef struct earthline_power_state earthline_power_state;

/**
 * Every earth fault of a network: those at the buses, and then those at each line's towers. Substations and
 * lines are in the order of their names, and each place has all its phases in turn.
 */
typedef struct earthline_power_sweep earthline_power_sweep;

/**
 * One rail: a tube with its perimeter and area, and perhaps a measured table.
 */
typedef struct earthline_rail earthline_rail;

/**
 * A checked railway, factored at its own frequency.
 */
typedef struct earthline_railway earthline_railway;

/**
 * Gathers the parts of a railway, in any order. They are checked by `earthline_railway_new`.
 */
typedef struct earthline_railway_builder earthline_railway_builder;

/**
 * The highest and mean results of a run, over the snapshots that were solved.
 */
typedef struct earthline_railway_envelope earthline_railway_envelope;

/**
 * What happened while a timetable ran.
 */
typedef struct earthline_railway_operation earthline_railway_operation;

/**
 * A railway with its trains and faults, solved at one frequency. Where a value steps, a reading
 * gives the side of the higher positions.
 */
typedef struct earthline_railway_state earthline_railway_state;

/**
 * The result of each snapshot of a run.
 */
typedef struct earthline_railway_states earthline_railway_states;

/**
 * Something that could be installed, with its cost in any one unit. Places are distances on a victim, m.
 */
typedef struct earthline_remedy earthline_remedy;

/**
 * A design that was asked to hold at a percentile, and how it fares in each sample.
 */
typedef struct earthline_robust_design earthline_robust_design;

/**
 * Rods joined by an insulated wire. It has no impedance until its wire and its feed are set.
 */
typedef struct earthline_rod_array earthline_rod_array;

/**
 * Rods of any size at any places, and their wiring.
 */
typedef struct earthline_rod_array_builder earthline_rod_array_builder;

/**
 * Rods spread evenly over a site.
 */
typedef struct earthline_rod_design earthline_rod_design;

/**
 * A strip of land, and the kind of rod to be driven along it. The rods span its whole length and are
 * fed at the middle. Until a wire is set, a design is for the resistance of rods at one potential.
 */
typedef struct earthline_rod_site earthline_rod_site;

/**
 * A victim's path, as points in m: a position along the source, and an x across it. A place on the
 * victim is named by its distance along this path from the first point.
 */
typedef struct earthline_route earthline_route;

/**
 * Options of a long call. Wherever one is taken, NULL means one thread and no callback.
 */
typedef struct earthline_run earthline_run;

/**
 * One reading in every sample. A sample that failed counts against each percentile and chance, and has a caveat.
 */
typedef struct earthline_sample_summary earthline_sample_summary;

/**
 * Values of some inputs, drawn so that each input's range is evenly covered.
 */
typedef struct earthline_samples earthline_samples;

/**
 * How the value of a measure in one case changes with each lumped impedance, and with an earth anywhere. A highest
 * value is taken where it is now.
 */
typedef struct earthline_sensitivity earthline_sensitivity;

/**
 * One train's journey, driven as fast as its effort, the speed limits and the line's voltage allow.
 */
typedef struct earthline_service earthline_service;

/**
 * The value of a source against time: in V for a voltage source, in A for a current source. It is 0 before time 0.
 */
typedef struct earthline_signal earthline_signal;

/**
 * The trains and faults of one moment.
 */
typedef struct earthline_snapshot earthline_snapshot;

/**
 * The layers that best explain a survey.
 */
typedef struct earthline_soil_fit earthline_soil_fit;

/**
 * A circuit's steady state at one frequency.
 */
typedef struct earthline_solution earthline_solution;

/**
 * From 1 to 10,000 arrays of four electrodes, in any order. Current enters the earth at A and leaves at B,
 * and the voltage is that of M against N. The electrodes of an array are points at one depth.
 */
typedef struct earthline_sounding earthline_sounding;

/**
 * A railway or any circuit, and the paths that its routes follow on a map. A position on a route is the chainage of
 * its path, so the path must cover the route.
 */
typedef struct earthline_source earthline_source;

/**
 * One span of a signal wire beside a ground wire, as a two-port between the signal wire and earth.
 */
typedef struct earthline_span earthline_span;

/**
 * The RMS phasors of a current in A or a voltage in V, at up to 10,000 frequencies.
 */
typedef struct earthline_spectrum earthline_spectrum;

/**
 * What a person stands on, for IEEE 80's limits. Its formulas come from public transcriptions.
 */
typedef struct earthline_standing_surface earthline_standing_surface;

/**
 * A fitted line in a simulation with a fixed time step. It starts at rest. The currents into the line are
 * conductance * voltages + history, with the n conductors at its start first and then those at its end.
 */
typedef struct earthline_stepper earthline_stepper;

/**
 * Sources and victims, checked and ready for any case.
 */
typedef struct earthline_study earthline_study;

/**
 * Gathers the victims and the mitigation of a study.
 */
typedef struct earthline_study_builder earthline_study_builder;

/**
 * Checked readings of one site, ready to be fitted.
 */
typedef struct earthline_survey earthline_survey;

/**
 * Gathers up to 1000 readings, and the options of their fit.
 */
typedef struct earthline_survey_builder earthline_survey_builder;

/**
 * A wire, or several in parallel, that is fed against the earth, with the earthed conductors beside it.
 */
typedef struct earthline_test_line earthline_test_line;

/**
 * Gathers the conductors of a test line, up to 50.
 */
typedef struct earthline_test_line_builder earthline_test_line_builder;

/**
 * Trains over a period of time. Its values are checked by `earthline_railway_operate`.
 */
typedef struct earthline_timetable earthline_timetable;

/**
 * The wires and cables of a line's cross-section, each with its role.
 */
typedef struct earthline_tower earthline_tower;

/**
 * Gathers the wires of a tower and their roles, in any order. `earthline_tower_new` checks them.
 */
typedef struct earthline_tower_builder earthline_tower_builder;

/**
 * Two rails and the wires that belong to them. Its values are checked when the railway is built.
 */
typedef struct earthline_track earthline_track;

/**
 * A train at one place. Its values are checked when a snapshot is solved.
 */
typedef struct earthline_train earthline_train;

/**
 * A type of train. Its values are checked when a timetable is run.
 */
typedef struct earthline_train_type earthline_train_type;

/**
 * A train whose position and power against time are given.
 */
typedef struct earthline_trajectory earthline_trajectory;

/**
 * A study in time: how long, how fine, what drives it and what is recorded.
 */
typedef struct earthline_transient earthline_transient;

/**
 * A named quantity that is known only within a range, or a set of whole soils. Inputs are independent of each other.
 */
typedef struct earthline_uncertain_input earthline_uncertain_input;

/**
 * Conductors that share a path near a source. Every place on it is a distance in m, in a terminal too: the chainage
 * of its alignment, or the distance along its route. It is checked as a whole when a study is made.
 */
typedef struct earthline_victim earthline_victim;

/**
 * The voltage that may last for each duration. Between two points the lower voltage applies.
 */
typedef struct earthline_voltage_curve earthline_voltage_curve;

/**
 * The earthed wall of a tunnel, duct or trough. It conducts perfectly unless it is given a resistivity.
 */
typedef struct earthline_wall earthline_wall;

/**
 * The result of a transient.
 */
typedef struct earthline_waveforms earthline_waveforms;

/**
 * The waves of a line of n conductors at one frequency, fastest first. Modes with one propagation constant count
 * as one wave.
 */
typedef struct earthline_waves earthline_waves;

/**
 * The outcome of a call: `EARTHLINE_OK`, or a failure that `earthline_last_error` describes.
 */
typedef int32_t earthline_status;

/**
 * A complex number. It has the layout of C99's `double complex`, C++'s `std::complex<double>` and
 * MATLAB's `mxComplexDouble`.
 */
typedef struct earthline_complex {
  double re;
  double im;
} earthline_complex;

/**
 * How a tower joins its ground wires to earth.
 */
typedef struct earthline_footing {
  /**
   * One of the `EARTHLINE_FOOTING_` constants.
   */
  int32_t kind;
  /**
   * In ohm. The other two kinds ignore it.
   */
  const struct earthline_impedance *impedance;
} earthline_footing;

/**
 * A channel at one frequency, between the terminals of its carrier sets. Each pair has the sending end first.
 */
typedef struct earthline_channel_response {
  /**
   * -20 log |S21|, dB. It stays right where S21 itself is too small for a double.
   */
  double insertion_loss;
  /**
   * dB.
   */
  double return_loss[2];
  /**
   * What one set sees while the other is connected, ohm.
   */
  struct earthline_complex input_impedance[2];
  /**
   * S11, S21, S12 and S22, referred to each set's resistance.
   */
  struct earthline_complex scattering[4];
} earthline_channel_response;

/**
 * A band of frequencies, Hz.
 */
typedef struct earthline_usable_band {
  double low;
  double high;
} earthline_usable_band;

/**
 * The two modes of a lossless, symmetric pair of wires over earth. In the common mode both wires have
 * one voltage, and in the differential mode opposite ones. An impedance is one wire's voltage to earth
 * over its current, ohm. Speeds are in m/s.
 */
typedef struct earthline_wire_modes {
  double common_impedance;
  double common_speed;
  double differential_impedance;
  double differential_speed;
} earthline_wire_modes;

/**
 * A span at one frequency. Each pair has the sending end first, in ohm. A pole is very large but finite.
 */
typedef struct earthline_image_parameters {
  /**
   * With the signal wire open at the other end.
   */
  struct earthline_complex open_circuit_impedance[2];
  /**
   * With the signal wire earthed at the other end.
   */
  struct earthline_complex short_circuit_impedance[2];
  struct earthline_complex image_impedance[2];
  /**
   * The loss of one span between its image impedances, dB.
   */
  double attenuation;
  /**
   * The image phase lag, from 0 to 2 pi radians.
   */
  double phase;
} earthline_image_parameters;

/**
 * A band in which a span attenuates. Frequencies are in Hz.
 */
typedef struct earthline_stop_band {
  double low;
  double high;
  double peak_frequency;
  /**
   * The greatest image attenuation, dB a span.
   */
  double peak_attenuation;
} earthline_stop_band;

/**
 * A place to connect to or to read. Fields that its kind does not need are ignored.
 */
typedef struct earthline_terminal {
  /**
   * One of the `EARTHLINE_TERMINAL_` constants.
   */
  int32_t kind;
  const char *name;
  /**
   * Along the route, m.
   */
  double position;
  /**
   * NULL or "" for the main route.
   */
  const char *route;
} earthline_terminal;

/**
 * A pair of terminals. Its current flows into the circuit at `plus`, and out at `minus`.
 */
typedef struct earthline_port {
  struct earthline_terminal plus;
  struct earthline_terminal minus;
} earthline_port;

/**
 * One winding of a transformer. Only the ratios of the turns matter.
 */
typedef struct earthline_winding {
  struct earthline_terminal dotted;
  struct earthline_terminal other;
  double turns;
  /**
   * In series with this winding, in its own ohm. It may be a zero impedance, but not NULL.
   */
  const struct earthline_impedance *leakage;
} earthline_winding;

/**
 * A value beside its limit.
 */
typedef struct earthline_margin {
  /**
   * The value that was compared, in the unit of the limit.
   */
  double value;
  /**
   * The bound.
   */
  double limit;
  /**
   * How far the value lies on the safe side. The limit is kept unless this is negative.
   */
  double headroom;
  /**
   * The share of the limit that is used, which is above 1 for a failure.
   */
  double utilisation;
} earthline_margin;

/**
 * How the current divides far from the ends of a feeding section, and what it induces.
 */
typedef struct earthline_feeder_coupling {
  /**
   * The share of the train's current that the feeder carries, out or back.
   */
  struct earthline_complex feeder_share;
  /**
   * The share that the rails carry back.
   */
  struct earthline_complex rail_share;
  /**
   * The impedance of the feeding circuit, ohm/m.
   */
  struct earthline_complex loop_impedance;
  /**
   * The field along the victim per ampere of the train's current, ohm/m.
   */
  struct earthline_complex coupling;
} earthline_feeder_coupling;

/**
 * One sequence of a transposed circuit, per phase.
 */
typedef struct earthline_sequence {
  /**
   * ohm/m.
   */
  struct earthline_complex series_impedance;
  /**
   * S/m.
   */
  struct earthline_complex shunt_admittance;
  /**
   * From phase to neutral, F/m. For the positive sequence it is the working capacitance.
   */
  double capacitance;
} earthline_sequence;

/**
 * A highest or lowest voltage, and where it occurs.
 */
typedef struct earthline_extreme {
  /**
   * V.
   */
  double value;
  /**
   * m.
   */
  double position;
  /**
   * The index of its snapshot in a run, or 0 for a single state.
   */
  size_t snapshot;
} earthline_extreme;

/**
 * What one train, fault, substation or transformer carries.
 */
typedef struct earthline_loading {
  /**
   * From catenary to rail, across a fault, or along a booster's primary, V.
   */
  struct earthline_complex voltage;
  /**
   * Drawn from the catenary, delivered by a substation, or in a booster's primary, A.
   */
  struct earthline_complex current;
  /**
   * In the feeder's half of a substation or an autotransformer, or in a booster's secondary, A.
   */
  struct earthline_complex secondary_current;
  /**
   * W + j var.
   */
  struct earthline_complex power;
  /**
   * The loss inside a substation or a transformer, W.
   */
  double loss;
} earthline_loading;

/**
 * Hears that `done` of `total` steps are finished, always on the calling thread.
 * Any value but 0 cancels the call. It must return normally: no longjmp and no exception.
 */
typedef int32_t (*earthline_progress)(void *context, size_t done, size_t total);

/**
 * A bare core of a sheathed cable, at `(x, y)` from the cable's axis, m.
 */
typedef struct earthline_telecom_core {
  const char *name;
  const struct earthline_conductor *conductor;
  double x;
  double y;
} earthline_telecom_core;

/**
 * A figure from samples, and the 95 % confidence interval of the figure that endless samples would give.
 */
typedef struct earthline_estimate {
  /**
   * The figure itself.
   */
  double value;
  /**
   * The interval's lower end. It is minus infinity if the samples are too few to give one.
   */
  double low;
  /**
   * The interval's upper end. It is infinity if the samples are too few to give one.
   */
  double high;
} earthline_estimate;

/**
 * The call succeeded.
 */
#define EARTHLINE_OK 0

/**
 * A value, a name or a geometry is impossible, or something required is missing.
 */
#define EARTHLINE_INVALID_INPUT 1

/**
 * The input is possible, but the method does not hold there.
 */
#define EARTHLINE_OUT_OF_RANGE 2

/**
 * A size is past a stated limit, or the system refuses the memory for it.
 */
#define EARTHLINE_TOO_LARGE 3

/**
 * The equations have no unique solution.
 */
#define EARTHLINE_SINGULAR 4

/**
 * An iteration did not settle.
 */
#define EARTHLINE_NOT_CONVERGED 5

/**
 * Nothing meets the request: a demand, a target or a measurement is out of reach.
 */
#define EARTHLINE_INFEASIBLE 6

/**
 * The progress callback stopped the call.
 */
#define EARTHLINE_CANCELLED 7

/**
 * A pointer that is needed is NULL.
 */
#define EARTHLINE_NULL_POINTER 8

/**
 * A result buffer is too short. The message gives the length needed.
 */
#define EARTHLINE_BUFFER_TOO_SHORT 9

/**
 * A fault in the library itself was caught.
 */
#define EARTHLINE_INTERNAL_ERROR 10

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * East and north at each of `count` chainages, m. Both buffers hold `length` values.
 */
earthline_status earthline_alignment_points_at(const struct earthline_alignment *path,
                                               const double *chainages,
                                               size_t count,
                                               double *easts,
                                               double *norths,
                                               size_t length);

/**
 * Latitude and longitude at each of `count` chainages of a geographic path, degrees. Both buffers hold `length` values.
 */
earthline_status earthline_alignment_geographic_at(const struct earthline_alignment *path,
                                                   const double *chainages,
                                                   size_t count,
                                                   double *latitudes,
                                                   double *longitudes,
                                                   size_t length);

/**
 * From up to 100,000 `points`, in m east and north. Repeated points are dropped. Its chainages start at 0.
 */
earthline_status earthline_alignment_new(const double *east,
                                         const double *north,
                                         size_t points,
                                         struct earthline_alignment **out);

/**
 * From up to 100,000 `points`, in degrees on WGS 84. All paths of one study need one origin, within 1,000 km of them.
 * East and north are those of the azimuthal equidistant projection about it.
 */
earthline_status earthline_alignment_new_geographic(const double *latitudes,
                                                    const double *longitudes,
                                                    size_t points,
                                                    double origin_latitude,
                                                    double origin_longitude,
                                                    struct earthline_alignment **out);

/**
 * The same path with this chainage at its first point, m.
 */
earthline_status earthline_alignment_starting_at(const struct earthline_alignment *path,
                                                 double chainage,
                                                 struct earthline_alignment **out);

/**
 * The same path from its other end, over the same range of chainages.
 */
earthline_status earthline_alignment_reversed(const struct earthline_alignment *path, struct earthline_alignment **out);

/**
 * Its length, m.
 */
earthline_status earthline_alignment_length(const struct earthline_alignment *path, double *out);

/**
 * The chainage of its first point, m.
 */
earthline_status earthline_alignment_start(const struct earthline_alignment *path, double *out);

/**
 * The chainage of its last point, m.
 */
earthline_status earthline_alignment_end(const struct earthline_alignment *path, double *out);

/**
 * The chainage of each vertex, m. Points on a straight leg are not vertices. A NULL `out` asks for the count.
 */
earthline_status earthline_alignment_vertices(const struct earthline_alignment *path,
                                              double *out,
                                              size_t length,
                                              size_t *count);

/**
 * The latitude and longitude that east and north are measured from, degrees. It fails for a path given in metres.
 */
earthline_status earthline_alignment_origin(const struct earthline_alignment *path,
                                            double *latitude,
                                            double *longitude);

/**
 * The chainage at which it comes nearest to a point in m east and north, m.
 */
earthline_status earthline_alignment_chainage_near(const struct earthline_alignment *path,
                                                   double east,
                                                   double north,
                                                   double *out);

/**
 * Frees an alignment.
 */
void earthline_alignment_free(struct earthline_alignment *path);

/**
 * The mutual impedance of two insulated wires along paths, each earthed at both ends, ohm: the part from the current
 * along the source, and the part from the current that enters the soil at its ends. Only their sum can be measured.
 * With 1 A in the source from its start to its end, and the victim earthed at its end alone, the victim's start
 * stands that many volts above its local earth. The frequency is in Hz, and a height in m is negative below the surface.
 */
earthline_status earthline_earth_finite_impedance(const struct earthline_earth *earth,
                                                  double frequency,
                                                  const struct earthline_alignment *source,
                                                  double source_height,
                                                  const struct earthline_alignment *victim,
                                                  double victim_height,
                                                  struct earthline_complex *inductive,
                                                  struct earthline_complex *conductive);

/**
 * `earthline_earth_finite_impedance` of every source with every victim, at far less than the cost of single calls.
 * Both buffers hold `length` values, and get a matrix with a row for each source.
 * @shape inductive: source_count by victim_count
 * @shape conductive: source_count by victim_count
 */
earthline_status earthline_earth_finite_impedances(const struct earthline_earth *earth,
                                                   double frequency,
                                                   const struct earthline_alignment *const *sources,
                                                   size_t source_count,
                                                   double source_height,
                                                   const struct earthline_alignment *const *victims,
                                                   size_t victim_count,
                                                   double victim_height,
                                                   struct earthline_complex *inductive,
                                                   struct earthline_complex *conductive,
                                                   size_t length);

/**
 * From the four radii in m of the core, the insulation, the sheath and the jacket, and the two relative
 * permittivities of the insulation and the jacket.
 * @shape radii: 4
 * @shape relative_permittivities: 2
 */
earthline_status earthline_cable_classical_concentric_new(const double *radii,
                                                          const double *relative_permittivities,
                                                          struct earthline_cable_classical_concentric **out);

/**
 * The 2 by 2 inductance matrix, H/m (eq. 24).
 */
earthline_status earthline_cable_classical_concentric_inductance(const struct earthline_cable_classical_concentric *cable,
                                                                 double *out,
                                                                 size_t length);

/**
 * The 2 by 2 capacitance matrix, F/m (eq. 23).
 */
earthline_status earthline_cable_classical_concentric_capacitance(const struct earthline_cable_classical_concentric *cable,
                                                                  double *out,
                                                                  size_t length);

/**
 * The speeds of the two waves, m/s (eq. 28).
 */
earthline_status earthline_cable_classical_concentric_speeds(const struct earthline_cable_classical_concentric *cable,
                                                             double *out,
                                                             size_t length);

/**
 * The two 2 by 2 matrices that pick each wave out of a step of voltage, one after the other (eq. 29).
 * @shape out: 2 by 2 per n
 */
earthline_status earthline_cable_classical_concentric_projectors(const struct earthline_cable_classical_concentric *cable,
                                                                 double *out,
                                                                 size_t length);

/**
 * The 2 by 2 surge impedance matrix, ohm (eq. 30).
 */
earthline_status earthline_cable_classical_concentric_surge_impedance(const struct earthline_cable_classical_concentric *cable,
                                                                      double *out,
                                                                      size_t length);

/**
 * Frees a concentric cable.
 */
void earthline_cable_classical_concentric_free(struct earthline_cable_classical_concentric *cable);

/**
 * The 6 by 6 reflection matrix for voltage at a cross-bond of three concentric cables (Imai's matrix 37), from the
 * surge impedances in ohm between core and sheath, and between sheath and earth. The order is core a, sheath a,
 * core b and so on.
 */
earthline_status earthline_cable_classical_cross_bond_reflection(double coaxial_impedance,
                                                                 double sheath_impedance,
                                                                 double *out,
                                                                 size_t length);

/**
 * The reactance in ohm/m of thin sheaths of this mean radius in a trefoil of this spacing, both in m.
 */
earthline_status earthline_cable_classical_sheath_reactance(double frequency,
                                                            double spacing,
                                                            double mean_radius,
                                                            double *out);

/**
 * The sheath's loss over the core's in a trefoil that is bonded at both ends. All three are in ohm/m.
 */
earthline_status earthline_cable_classical_circulating_loss_factor(double core_resistance,
                                                                   double sheath_resistance,
                                                                   double sheath_reactance,
                                                                   double *out);

/**
 * A round wall with this centre and radius, m.
 */
earthline_status earthline_wall_new_circle(double x, double height, double radius, struct earthline_wall **out);

/**
 * Straight walls between 3 to 128 corners, listed either way round. `corners` holds x and height for each, m.
 */
earthline_status earthline_wall_new_polygon(const double *corners, size_t count, struct earthline_wall **out);

/**
 * Makes the wall the face of endless, non-magnetic ground of this resistivity, ohm m. A polygon then holds while
 * the depth of penetration is at least 14 times the tunnel's radius, and higher frequencies are refused.
 */
earthline_status earthline_wall_set_resistivity(struct earthline_wall *wall, double resistivity);

/**
 * Frees a wall.
 */
void earthline_wall_free(struct earthline_wall *wall);

/**
 * Starts a formation that is buried in this earth, at negative heights, or in the air above it.
 */
earthline_status earthline_formation_new_in_earth(const struct earthline_earth *earth,
                                                  struct earthline_formation **out);

/**
 * Starts a formation in the air inside a wall, which is its earth.
 */
earthline_status earthline_formation_new_in_tunnel(const struct earthline_wall *wall, struct earthline_formation **out);

/**
 * Starts a formation whose cables each have a perfect earth return on their jacket, and so do not couple.
 */
earthline_status earthline_formation_new_concentric(struct earthline_formation **out);

/**
 * Adds a cable with its centre at `x` across the route and at `height`, in m.
 */
earthline_status earthline_formation_add_cable(struct earthline_formation *formation,
                                               const char *name,
                                               const struct earthline_cable *cable,
                                               double x,
                                               double height);

/**
 * Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is.
 */
earthline_status earthline_formation_add_conductor(struct earthline_formation *formation,
                                                   const char *name,
                                                   const struct earthline_conductor *conductor,
                                                   double x,
                                                   double height);

/**
 * Adds cables "a", "b" and "c" in a row about this centre, with `spacing` m between their axes.
 */
earthline_status earthline_formation_add_flat(struct earthline_formation *formation,
                                              const struct earthline_cable *cable,
                                              double x,
                                              double height,
                                              double spacing);

/**
 * Adds cables "a", "b" and "c" in a triangle about this centre, with "b" on top and `spacing` m between their axes.
 */
earthline_status earthline_formation_add_trefoil(struct earthline_formation *formation,
                                                 const struct earthline_cable *cable,
                                                 double x,
                                                 double height,
                                                 double spacing);

/**
 * With 0, current and charge spread evenly round each cable, as in most other tools. With 1, as at first,
 * they may crowd to one side.
 */
earthline_status earthline_formation_set_proximity(struct earthline_formation *formation, int32_t included);

/**
 * With 0, the charging current of buried jackets ends on a perfect earth, as in most other tools. With 1, as at first,
 * it passes through the soil.
 */
earthline_status earthline_formation_set_soil_admittance(struct earthline_formation *formation, int32_t included);

/**
 * Frees a formation.
 */
void earthline_formation_free(struct earthline_formation *formation);

/**
 * Checks a formation's geometry and gives its cross-section, with rows in the order of the calls.
 * The formation stays usable.
 */
earthline_status earthline_formation_cross_section(const struct earthline_formation *formation,
                                                   struct earthline_cross_section **out);

/**
 * Starts a cable with no layers.
 */
earthline_status earthline_cable_builder_new(struct earthline_cable_builder **out);

/**
 * Adds the core: any bare conductor, such as a solid or a hollow one.
 */
earthline_status earthline_cable_builder_add_core(struct earthline_cable_builder *builder,
                                                  const struct earthline_conductor *conductor);

/**
 * Adds a core of strands with `area` m^2 of metal between two radii. The inner one is 0 unless there is a duct.
 */
earthline_status earthline_cable_builder_add_stranded_core(struct earthline_cable_builder *builder,
                                                           double inner_radius,
                                                           double outer_radius,
                                                           double area,
                                                           double resistivity,
                                                           double relative_permeability);

/**
 * Lays a single-core cable inside this one, with its centre at `x` and `height` from the axis, in m.
 * Under the name "a", its metals are "a.core" and "a.sheath".
 */
earthline_status earthline_cable_builder_add_cable(struct earthline_cable_builder *builder,
                                                   const char *name,
                                                   const struct earthline_cable *cable,
                                                   double x,
                                                   double height);

/**
 * Lays a plain conductor inside, such as an earth wire or the steel tube of optical fibres. It keeps its name as it is.
 */
earthline_status earthline_cable_builder_add_conductor(struct earthline_cable_builder *builder,
                                                       const char *name,
                                                       const struct earthline_conductor *conductor,
                                                       double x,
                                                       double height);

/**
 * Lays cables "a", "b" and "c" inside, in a triangle about this point, with "b" on top and `spacing` m between their axes.
 */
earthline_status earthline_cable_builder_add_trefoil(struct earthline_cable_builder *builder,
                                                     const struct earthline_cable *cable,
                                                     double x,
                                                     double height,
                                                     double spacing);

/**
 * Sets the length in m over which what is laid inside turns once about the axis. It is positive for the hand of wires
 * with a positive lay angle, and negative for the other. Without it the cores are straight.
 */
earthline_status earthline_cable_builder_set_lay_length(struct earthline_cable_builder *builder, double lay_length);

/**
 * Calls the last layer, which must be a sheath or armour, by this name, such as "pipe".
 */
earthline_status earthline_cable_builder_name_last_layer(struct earthline_cable_builder *builder, const char *name);

/**
 * Adds a semiconducting screen that passes the charging current with no drop of voltage.
 */
earthline_status earthline_cable_builder_add_screen(struct earthline_cable_builder *builder, double outer_radius);

/**
 * Adds a semiconducting screen of known resistivity, which damps the fastest fronts.
 */
earthline_status earthline_cable_builder_add_lossy_screen(struct earthline_cable_builder *builder,
                                                          double outer_radius,
                                                          double resistivity,
                                                          double relative_permittivity);

/**
 * Adds lossless insulation, bedding or a jacket.
 */
earthline_status earthline_cable_builder_add_insulation(struct earthline_cable_builder *builder,
                                                        double outer_radius,
                                                        double relative_permittivity);

/**
 * Adds insulation with this permittivity and tangent of its loss angle at `frequency` Hz. The angle is
 * nearly the same at all frequencies.
 */
earthline_status earthline_cable_builder_add_lossy_insulation(struct earthline_cable_builder *builder,
                                                              double outer_radius,
                                                              double relative_permittivity,
                                                              double loss_tangent,
                                                              double frequency);

/**
 * Adds a sheath or armour of solid metal.
 */
earthline_status earthline_cable_builder_add_tube(struct earthline_cable_builder *builder,
                                                  double outer_radius,
                                                  double resistivity,
                                                  double relative_permeability);

/**
 * Adds a sheath or armour of helical tape, as thick as the layer, whose turns overlap by this share of its width.
 */
earthline_status earthline_cable_builder_add_tape(struct earthline_cable_builder *builder,
                                                  double outer_radius,
                                                  double overlap,
                                                  double resistivity,
                                                  double relative_permeability);

/**
 * Adds a sheath or armour of `count` round wires that reach out to `outer_radius`, at `lay_angle` radians to the axis.
 */
earthline_status earthline_cable_builder_add_wires(struct earthline_cable_builder *builder,
                                                   double outer_radius,
                                                   size_t count,
                                                   double wire_radius,
                                                   double lay_angle,
                                                   double resistivity,
                                                   double relative_permeability);

/**
 * Adds a pipe or armour of solid steel with hysteresis: at `frequency` Hz its relative permeability is the given one
 * times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
 */
earthline_status earthline_cable_builder_add_tube_with_hysteresis(struct earthline_cable_builder *builder,
                                                                  double outer_radius,
                                                                  double resistivity,
                                                                  double relative_permeability,
                                                                  double loss_tangent,
                                                                  double frequency);

/**
 * `earthline_cable_builder_add_wires` for steel with hysteresis: at `frequency` Hz its relative permeability is the
 * given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
 */
earthline_status earthline_cable_builder_add_wires_with_hysteresis(struct earthline_cable_builder *builder,
                                                                   double outer_radius,
                                                                   size_t count,
                                                                   double wire_radius,
                                                                   double lay_angle,
                                                                   double resistivity,
                                                                   double relative_permeability,
                                                                   double loss_tangent,
                                                                   double frequency);

/**
 * Frees a cable builder.
 */
void earthline_cable_builder_free(struct earthline_cable_builder *builder);

/**
 * The cable of the builder's layers. The builder stays usable.
 */
earthline_status earthline_cable_new(const struct earthline_cable_builder *builder, struct earthline_cable **out);

/**
 * The radius over the last layer, m.
 */
earthline_status earthline_cable_outer_radius(const struct earthline_cable *cable, double *out);

/**
 * The number of its conductors. Metals that are in contact make one.
 */
earthline_status earthline_cable_conductor_count(const struct earthline_cable *cable, size_t *out);

/**
 * The name of a conductor, such as "a.core" or "armour", in the order of a cross-section's rows. The count includes
 * the closing NUL.
 */
earthline_status earthline_cable_conductor_name(const struct earthline_cable *cable,
                                                size_t index,
                                                char *out,
                                                size_t length,
                                                size_t *count);

/**
 * The number of its metals, each on its own.
 */
earthline_status earthline_cable_metal_count(const struct earthline_cable *cable, size_t *out);

/**
 * The name of a metal: those of each core come first, and then the common ones from the inside out. The count includes
 * the closing NUL.
 */
earthline_status earthline_cable_metal_name(const struct earthline_cable *cable,
                                            size_t index,
                                            char *out,
                                            size_t length,
                                            size_t *count);

/**
 * The loss in each metal, W/m, with its eddy currents and hysteresis, when the `count` cores carry these currents in A
 * at a frequency in Hz. All other metals are bonded at both ends, and carry back whatever those currents add up to.
 */
earthline_status earthline_cable_bonded_losses(const struct earthline_cable *cable,
                                               double frequency,
                                               const struct earthline_complex *core_currents,
                                               size_t count,
                                               double *out,
                                               size_t length);

/**
 * Why its own values may be off at a frequency in Hz. Those of a cross-section include these.
 * @covers earthline_cable_bonded_losses
 */
earthline_status earthline_cable_caveats(const struct earthline_cable *cable,
                                         double frequency,
                                         struct earthline_caveats **out);

/**
 * The capacitance between the core and the sheath at a frequency in Hz, F/m. For several cores it is the working
 * capacitance of one.
 */
earthline_status earthline_cable_capacitance(const struct earthline_cable *cable, double frequency, double *out);

/**
 * The loss in one core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.
 */
earthline_status earthline_cable_dielectric_loss(const struct earthline_cable *cable,
                                                 double frequency,
                                                 double voltage,
                                                 double *out);

/**
 * Frees a cable.
 */
void earthline_cable_free(struct earthline_cable *cable);

/**
 * Starts a route with one of the `EARTHLINE_BONDING_` constants.
 */
earthline_status earthline_cable_route_builder_new(int32_t bonding, struct earthline_cable_route_builder **out);

/**
 * Adds `count` minor sections of these lengths in m after all that is already given. A conductor named as "a.core"
 * is a phase. Its sheath is "a.sheath", or else the metal that encloses it together with other cores.
 */
earthline_status earthline_cable_route_builder_add_sections(struct earthline_cable_route_builder *builder,
                                                            const struct earthline_cross_section *cross_section,
                                                            const double *lengths,
                                                            size_t count);

/**
 * Lengthens the last minor section by `length` m of another cross-section, with no joint: for ducts under a road,
 * or an earth continuity conductor that changes sides halfway.
 */
earthline_status earthline_cable_route_builder_continue_section(struct earthline_cable_route_builder *builder,
                                                                const struct earthline_cross_section *cross_section,
                                                                double length);

/**
 * Starts a new stretch of cable at an earthing point, with one of the `EARTHLINE_BONDING_` constants. The minor
 * sections that follow may have other cables and conductors than those before.
 */
earthline_status earthline_cable_route_builder_start_stretch(struct earthline_cable_route_builder *builder,
                                                             int32_t bonding);

/**
 * Adds overhead line with spans of these lengths in m. `phases` are its conductors in the order of the route's
 * phases, and `earth_wires` are all the others. Each tower is an earthing point with the footing. A tower at which
 * a cable ends shares the cable's earthing point and has its earthing.
 */
earthline_status earthline_cable_route_builder_add_overhead(struct earthline_cable_route_builder *builder,
                                                            const struct earthline_cross_section *cross_section,
                                                            const char *const *phases,
                                                            size_t phase_count,
                                                            const char *const *earth_wires,
                                                            size_t earth_wire_count,
                                                            const double *spans,
                                                            size_t span_count);

/**
 * Marks one to three cables, in their order of rotation, as the next circuit. Each is named as its core is before
 * ".core". Up to three cables need no mark. Nor do more, if each circuit's names share all up to the last dot.
 */
earthline_status earthline_cable_route_builder_add_circuit(struct earthline_cable_route_builder *builder,
                                                           const char *const *cables,
                                                           size_t count);

/**
 * With 1, the circuits are joined phase by phase at both ends, and wherever their number changes, so that they
 * share one load. With 0, as at first, each has its own.
 */
earthline_status earthline_cable_route_builder_set_parallel(struct earthline_cable_route_builder *builder,
                                                            int32_t parallel);

/**
 * With 1, the cables change places at each joint, so that a crossed sheath keeps its place in the trench.
 * With 0, as at first, they do not.
 */
earthline_status earthline_cable_route_builder_set_transposed(struct earthline_cable_route_builder *builder,
                                                              int32_t transposed);

/**
 * Sets the impedance from each earthing point to remote earth, ohm. It may be zero.
 */
earthline_status earthline_cable_route_builder_set_earthing(struct earthline_cable_route_builder *builder,
                                                            const struct earthline_impedance *impedance);

/**
 * Sets the impedance from each tower of an overhead line to remote earth, ohm.
 */
earthline_status earthline_cable_route_builder_set_footing(struct earthline_cable_route_builder *builder,
                                                           const struct earthline_impedance *impedance);

/**
 * Gives the earthing point at one of the route's positions an impedance of its own, in place of any other, ohm.
 */
earthline_status earthline_cable_route_builder_set_earthing_at(struct earthline_cable_route_builder *builder,
                                                               size_t index,
                                                               const struct earthline_impedance *impedance);

/**
 * Gives the two ends an earthing impedance of their own, such as a substation's, ohm.
 */
earthline_status earthline_cable_route_builder_set_end_earthing(struct earthline_cable_route_builder *builder,
                                                                const struct earthline_impedance *start,
                                                                const struct earthline_impedance *end);

/**
 * Puts a lead of this impedance between each sheath and its earthing point, in place of a perfect bond.
 */
earthline_status earthline_cable_route_builder_set_earthing_leads(struct earthline_cable_route_builder *builder,
                                                                  const struct earthline_impedance *impedance);

/**
 * Puts a lead of this impedance in each crossing from sheath to sheath, in place of a perfect bond.
 */
earthline_status earthline_cable_route_builder_set_crossing_leads(struct earthline_cable_route_builder *builder,
                                                                  const struct earthline_impedance *impedance);

/**
 * Frees a route builder.
 */
void earthline_cable_route_builder_free(struct earthline_cable_route_builder *builder);

/**
 * Checks the builder's route and builds its circuit. The builder stays usable.
 */
earthline_status earthline_cable_route_new(const struct earthline_cable_route_builder *builder,
                                           struct earthline_cable_route **out);

/**
 * The positions of the start, of each joint or tower, and of the end, m.
 */
earthline_status earthline_cable_route_positions(const struct earthline_cable_route *route,
                                                 double *out,
                                                 size_t length,
                                                 size_t *count);

/**
 * The number of phases in all circuits, which is that of the cores.
 */
earthline_status earthline_cable_route_phase_count(const struct earthline_cable_route *route, size_t *out);

/**
 * A new circuit of the route with its cores open at both ends, to add sources and loads to.
 * A sheath is cut at each joint unless the bonding is solid. The earthing point at position number k is
 * the node "earth k", such as "earth 0".
 */
earthline_status earthline_cable_route_circuit(const struct earthline_cable_route *route,
                                               struct earthline_circuit **out);

/**
 * Frees a route.
 */
void earthline_cable_route_free(struct earthline_cable_route *route);

/**
 * The same balanced load on every circuit, at a frequency from 0 to 5 kHz. Circuits in parallel share one. A circuit's
 * first phase has this voltage to earth at the start, in V, and delivers this current at the end, in A. A voltage
 * of 0 leaves out the charging current.
 */
earthline_status earthline_cable_route_load(const struct earthline_cable_route *route,
                                            double frequency,
                                            const struct earthline_complex *voltage,
                                            const struct earthline_complex *current,
                                            struct earthline_cable_solution **out);

/**
 * `earthline_cable_route_load` with three voltages and three currents, each against the earthing point at its end.
 * @shape voltages currents: 3
 */
earthline_status earthline_cable_route_unbalanced_load(const struct earthline_cable_route *route,
                                                       double frequency,
                                                       const struct earthline_complex *voltages,
                                                       const struct earthline_complex *currents,
                                                       struct earthline_cable_solution **out);

/**
 * `earthline_cable_route_load` with a voltage and a current for each circuit, which is then balanced, or else for
 * each phase. Circuits in parallel count as one.
 */
earthline_status earthline_cable_route_loads(const struct earthline_cable_route *route,
                                             double frequency,
                                             const struct earthline_complex *voltages,
                                             const struct earthline_complex *currents,
                                             size_t count,
                                             struct earthline_cable_solution **out);

/**
 * The steady state with sources, loads and faults of your own, at the terminals of `earthline_cable_route_circuit`:
 * for a fault that is fed from both ends, or a circuit that is switched out and earthed.
 */
earthline_status earthline_cable_route_solve(const struct earthline_cable_route *route,
                                             double frequency,
                                             const struct earthline_element *const *elements,
                                             size_t count,
                                             struct earthline_cable_solution **out);

/**
 * An earth fault of this current in A on one phase, fed from the start. `fault` is one of the
 * `EARTHLINE_CABLE_FAULT_` constants. `position` is in m, and is ignored for a fault at or beyond the end.
 */
earthline_status earthline_cable_route_earth_fault(const struct earthline_cable_route *route,
                                                   double frequency,
                                                   size_t phase,
                                                   int32_t fault,
                                                   double position,
                                                   const struct earthline_complex *current,
                                                   struct earthline_cable_solution **out);

/**
 * The whole route's 3 by 3 impedance matrix in symmetrical components, ohm: zero, positive and negative sequence
 * on the diagonal. The far ends of the cores are on their earthing point.
 */
earthline_status earthline_cable_route_sequence_impedances(const struct earthline_cable_route *route,
                                                           double frequency,
                                                           struct earthline_complex *out,
                                                           size_t length);

/**
 * `earthline_cable_route_sequence_impedances` for any number of circuits, n by n with three rows for each.
 * Circuits in parallel count as one.
 */
earthline_status earthline_cable_route_sequence_matrix(const struct earthline_cable_route *route,
                                                       double frequency,
                                                       struct earthline_complex *out,
                                                       size_t length);

/**
 * Why the result may be off. An ordinary one has none.
 */
earthline_status earthline_cable_solution_caveats(const struct earthline_cable_solution *solution,
                                                  struct earthline_caveats **out);

/**
 * The voltage of a phase's sheath at each of `count` positions in m, V. At a joint it is that just after.
 */
earthline_status earthline_cable_solution_sheath_voltages(const struct earthline_cable_solution *solution,
                                                          size_t phase,
                                                          const double *positions,
                                                          size_t count,
                                                          struct earthline_complex *out,
                                                          size_t length);

/**
 * The current in a phase's sheath towards the end at each of `count` positions in m, A.
 */
earthline_status earthline_cable_solution_sheath_currents(const struct earthline_cable_solution *solution,
                                                          size_t phase,
                                                          const double *positions,
                                                          size_t count,
                                                          struct earthline_complex *out,
                                                          size_t length);

/**
 * The highest RMS voltage of any sheath in V, with its phase and its position in m.
 */
earthline_status earthline_cable_solution_sheath_peak(const struct earthline_cable_solution *solution,
                                                      double *voltage,
                                                      size_t *phase,
                                                      double *position);

/**
 * The highest RMS voltage in V at any joint or sealing end, with its phase and its position in m: across the break
 * in a sheath, or from a sheath to the earthing point there.
 */
earthline_status earthline_cable_solution_joint_peak(const struct earthline_cable_solution *solution,
                                                     double *voltage,
                                                     size_t *phase,
                                                     double *position);

/**
 * The loss of the circulating current in each of the three phases' sheaths over the whole route, W.
 * As in cable rating, it is taken in the sheath's DC resistance and leaves out eddy currents.
 */
earthline_status earthline_cable_solution_circulating_losses(const struct earthline_cable_solution *solution,
                                                             double *out,
                                                             size_t length);

/**
 * That loss for each of any number of phases, W. Phases that share a sheath share its loss equally.
 */
earthline_status earthline_cable_solution_sheath_losses(const struct earthline_cable_solution *solution,
                                                        double *out,
                                                        size_t length);

/**
 * The loss of one conductor's current in its DC resistance over the whole route, W: for armour, an earth continuity
 * conductor or an earth wire. Eddy currents, skin effect and hysteresis are only in the total loss.
 */
earthline_status earthline_cable_solution_conductor_loss(const struct earthline_cable_solution *solution,
                                                         const char *name,
                                                         double *out);

/**
 * All the loss along the minor sections and spans, W: in metals with their eddy currents, in insulation and in the earth.
 */
earthline_status earthline_cable_solution_total_loss(const struct earthline_cable_solution *solution,
                                                     double *out);

/**
 * A new solution of the whole circuit, for the cores, the other conductors and either side of a joint.
 */
earthline_status earthline_cable_solution_solution(const struct earthline_cable_solution *solution,
                                                   struct earthline_solution **out);

/**
 * Frees a route's solution.
 */
void earthline_cable_solution_free(struct earthline_cable_solution *solution);

/**
 * A lossless line: symmetric, positive definite `count` by `count` matrices of inductance in H/m and nodal
 * (Maxwell) capacitance in F/m.
 */
earthline_status earthline_cross_section_new_lossless(const char *const *names,
                                                      size_t count,
                                                      const double *inductance,
                                                      const double *capacitance,
                                                      struct earthline_cross_section **out);

/**
 * The travelling waves of a line's constants at a frequency above 0.
 */
earthline_status earthline_waves_new(const struct earthline_line_constants *constants, struct earthline_waves **out);

/**
 * Each wave's phase speed, m/s.
 */
earthline_status earthline_waves_speeds(const struct earthline_waves *waves, double *out, size_t length, size_t *count);

/**
 * Each wave's attenuation, Np/m.
 */
earthline_status earthline_waves_attenuations(const struct earthline_waves *waves,
                                              double *out,
                                              size_t length,
                                              size_t *count);

/**
 * The n by n matrix that picks one wave out of the conductors' voltages: its term of Sylvester's expansion.
 */
earthline_status earthline_waves_projector(const struct earthline_waves *waves,
                                           size_t wave,
                                           struct earthline_complex *out,
                                           size_t length);

/**
 * How a step of these n voltages splits: a column for each wave, of its voltage on each conductor.
 * @shape out: count by n
 */
earthline_status earthline_waves_split(const struct earthline_waves *waves,
                                       const double *voltages,
                                       size_t count,
                                       struct earthline_complex *out,
                                       size_t length);

/**
 * The n by n matrix that takes a travelling wave's currents to its voltages, ohm.
 */
earthline_status earthline_waves_surge_impedance(const struct earthline_waves *waves,
                                                 struct earthline_complex *out,
                                                 size_t length);

/**
 * The n by n matrix that takes a travelling wave's voltages to its currents, S.
 */
earthline_status earthline_waves_surge_admittance(const struct earthline_waves *waves,
                                                  struct earthline_complex *out,
                                                  size_t length);

/**
 * Why the line's constants may be off at this frequency.
 */
earthline_status earthline_waves_caveats(const struct earthline_waves *waves, struct earthline_caveats **out);

/**
 * Frees waves.
 */
void earthline_waves_free(struct earthline_waves *waves);

/**
 * Starts a junction at the end of the line with these waves.
 */
earthline_status earthline_junction_builder_new(const struct earthline_waves *arriving,
                                                struct earthline_junction_builder **out);

/**
 * Adds a line of as many conductors, in which arriving conductor k continues as `wiring[k]`.
 * With three cables in the order core, sheath, a cross-bond is {0, 3, 2, 5, 4, 1}.
 */
earthline_status earthline_junction_builder_add_line(struct earthline_junction_builder *builder,
                                                     const struct earthline_waves *leaving,
                                                     const size_t *wiring,
                                                     size_t count);

/**
 * Adds a line of any size. `pairs` holds an arriving and a leaving conductor for each of `count` connections.
 * @shape pairs: 2 per count
 */
earthline_status earthline_junction_builder_add_branch(struct earthline_junction_builder *builder,
                                                       const struct earthline_waves *leaving,
                                                       const size_t *pairs,
                                                       size_t count);

/**
 * Adds an impedance in ohm, which may be zero, between two conductors. The arriving conductors count first, and
 * then those of each line that has been added.
 */
earthline_status earthline_junction_builder_add_impedance(struct earthline_junction_builder *builder,
                                                          size_t from,
                                                          size_t to,
                                                          const struct earthline_impedance *impedance);

/**
 * `earthline_junction_builder_add_impedance` from a conductor to earth.
 */
earthline_status earthline_junction_builder_add_earth(struct earthline_junction_builder *builder,
                                                      size_t conductor,
                                                      const struct earthline_impedance *impedance);

/**
 * Frees a junction builder.
 */
void earthline_junction_builder_free(struct earthline_junction_builder *builder);

/**
 * Solves the builder's junction. The builder stays usable.
 */
earthline_status earthline_junction_new(const struct earthline_junction_builder *builder,
                                        struct earthline_junction **out);

/**
 * The number of arriving conductors.
 */
earthline_status earthline_junction_arriving_count(const struct earthline_junction *junction, size_t *out);

/**
 * The matrix of the reflected voltages for a unit of arriving voltage.
 * @shape out: n by n
 */
earthline_status earthline_junction_voltage_reflection(const struct earthline_junction *junction,
                                                       struct earthline_complex *out,
                                                       size_t length,
                                                       size_t *count);

/**
 * The matrix of the voltages that travel on, for a unit of arriving voltage.
 * @shape out: n by earthline_junction_arriving_count(junction)
 */
earthline_status earthline_junction_voltage_refraction(const struct earthline_junction *junction,
                                                       struct earthline_complex *out,
                                                       size_t length,
                                                       size_t *count);

/**
 * The matrix of the reflected currents for a unit of arriving current.
 * @shape out: n by n
 */
earthline_status earthline_junction_current_reflection(const struct earthline_junction *junction,
                                                       struct earthline_complex *out,
                                                       size_t length,
                                                       size_t *count);

/**
 * The matrix of the currents that travel on, for a unit of arriving current.
 * @shape out: n by earthline_junction_arriving_count(junction)
 */
earthline_status earthline_junction_current_refraction(const struct earthline_junction *junction,
                                                       struct earthline_complex *out,
                                                       size_t length,
                                                       size_t *count);

/**
 * Why the constants of its lines may be off at their frequency.
 */
earthline_status earthline_junction_caveats(const struct earthline_junction *junction, struct earthline_caveats **out);

/**
 * Frees a junction.
 */
void earthline_junction_free(struct earthline_junction *junction);

/**
 * Starts a channel along a line of these towers.
 */
earthline_status earthline_channel_builder_new(const struct earthline_tower *tower,
                                               struct earthline_channel_builder **out);

/**
 * Adds `count` spans of these lengths, m.
 */
earthline_status earthline_channel_builder_add_spans(struct earthline_channel_builder *builder,
                                                     const double *lengths,
                                                     size_t count);

/**
 * Adds `count` spans of one length, m. Their cost grows only as the logarithm of their number.
 */
earthline_status earthline_channel_builder_add_equal_spans(struct earthline_channel_builder *builder,
                                                           size_t count,
                                                           double length);

/**
 * Sets the footing of every tower that is not given its own.
 */
earthline_status earthline_channel_builder_set_footing(struct earthline_channel_builder *builder,
                                                       const struct earthline_footing *footing);

/**
 * Sets the footing of one tower. Two for the same tower are an error.
 */
earthline_status earthline_channel_builder_set_footing_at(struct earthline_channel_builder *builder,
                                                          size_t tower,
                                                          const struct earthline_footing *footing);

/**
 * Insulates a ground wire from every tower at which it is not expressly bonded.
 */
earthline_status earthline_channel_builder_set_insulated(struct earthline_channel_builder *builder, const char *wire);

/**
 * Insulates a ground wire from one tower.
 */
earthline_status earthline_channel_builder_set_insulated_at(struct earthline_channel_builder *builder,
                                                            size_t tower,
                                                            const char *wire);

/**
 * Bonds an insulated ground wire to one tower.
 */
earthline_status earthline_channel_builder_set_bonded_at(struct earthline_channel_builder *builder,
                                                         size_t tower,
                                                         const char *wire);

/**
 * Breaks a ground wire just past a tower, so that it starts the next span open.
 */
earthline_status earthline_channel_builder_add_cut_at(struct earthline_channel_builder *builder,
                                                      size_t tower,
                                                      const char *wire);

/**
 * At a tower, moves each of `count` phases to the place of the next, and the last to the place of the first.
 * A phase keeps its name all along the line.
 */
earthline_status earthline_channel_builder_add_transposition_at(struct earthline_channel_builder *builder,
                                                                size_t tower,
                                                                const char *const *phases,
                                                                size_t count);

/**
 * Sets the equipment at an end, one of the `EARTHLINE_END_` constants.
 */
earthline_status earthline_channel_builder_set_coupling(struct earthline_channel_builder *builder,
                                                        int32_t end,
                                                        const struct earthline_coupling *coupling);

/**
 * Frees a channel builder.
 */
void earthline_channel_builder_free(struct earthline_channel_builder *builder);

/**
 * Checks the builder's channel, of up to a million spans and 64 phases and ground wires. The builder stays usable.
 */
earthline_status earthline_channel_new(const struct earthline_channel_builder *builder, struct earthline_channel **out);

/**
 * The response at each of `count` frequencies from 1 Hz to 10 MHz, up to a million of them.
 */
earthline_status earthline_channel_sweep(const struct earthline_channel *channel,
                                         const double *frequencies,
                                         size_t count,
                                         const struct earthline_run *run,
                                         struct earthline_channel_response *out,
                                         size_t length);

/**
 * Why the responses at `count` frequencies in Hz may be off, such as wires too high for the wavelength.
 * @shape frequencies: count
 * @covers earthline_channel_sweep
 */
earthline_status earthline_channel_caveats(const struct earthline_channel *channel,
                                           const double *frequencies,
                                           size_t count,
                                           struct earthline_caveats **out);

/**
 * The bands between `low` and `high` Hz in which the insertion loss stays under `limit` dB. The loss is
 * sampled every `resolution` Hz, so a narrower band or notch may be missed.
 */
earthline_status earthline_channel_usable_bands(const struct earthline_channel *channel,
                                                double low,
                                                double high,
                                                double resolution,
                                                double limit,
                                                const struct earthline_run *run,
                                                struct earthline_usable_band *out,
                                                size_t length,
                                                size_t *count);

/**
 * The same channel, of up to 100,000 spans, as a general circuit. Tower 0 is at position 0, and conductors are
 * named as in `EARTHLINE_FORM_BUNDLED`. The carrier sets are left out: their terminals are the nodes
 * "sending.plus" and "receiving.plus", and "sending.minus" and "receiving.minus" or else the earth.
 */
earthline_status earthline_channel_circuit(const struct earthline_channel *channel, struct earthline_circuit **out);

/**
 * Frees a channel.
 */
void earthline_channel_free(struct earthline_channel *channel);

/**
 * A carrier set between a phase and earth. Its `resistance` in ohm, as seen from the line, is the
 * reference of the S parameters.
 */
earthline_status earthline_coupling_new_phase_to_earth(const char *phase,
                                                       double resistance,
                                                       struct earthline_coupling **out);

/**
 * A carrier set between two phases, through a transformer with no earthed centre tap.
 * `resistance` is from phase to phase, ohm.
 */
earthline_status earthline_coupling_new_phase_to_phase(const char *plus,
                                                       const char *minus,
                                                       double resistance,
                                                       struct earthline_coupling **out);

/**
 * Sets a coupling capacitor to each coupled phase, F.
 */
earthline_status earthline_coupling_set_capacitor(struct earthline_coupling *coupling, double capacitance);

/**
 * Sets an impedance in series with each coupling capacitor, such as a tuning coil, ohm.
 */
earthline_status earthline_coupling_set_tuner(struct earthline_coupling *coupling,
                                              const struct earthline_impedance *impedance);

/**
 * Sets a line trap between each coupled phase and the station, ohm.
 */
earthline_status earthline_coupling_set_trap(struct earthline_coupling *coupling,
                                             const struct earthline_impedance *impedance);

/**
 * Sets the station's impedance from each phase to earth, ohm. Without it the phases end open.
 */
earthline_status earthline_coupling_set_station(struct earthline_coupling *coupling,
                                                const struct earthline_impedance *impedance);

/**
 * Adds an impedance to earth in place of the station's for one phase, ohm. It lies behind any trap.
 */
earthline_status earthline_coupling_add_termination(struct earthline_coupling *coupling,
                                                    const char *phase,
                                                    const struct earthline_impedance *impedance);

/**
 * Frees a coupling.
 */
void earthline_coupling_free(struct earthline_coupling *coupling);

/**
 * A lossless span, `length` m long, with the ground wire's footing at each end.
 */
earthline_status earthline_span_new_from_modes(const struct earthline_wire_modes *modes,
                                               double length,
                                               const struct earthline_footing *sending,
                                               const struct earthline_footing *receiving,
                                               struct earthline_span **out);

/**
 * A span of one phase of a tower, with all its losses. The tower's earthed wires act as one ground wire,
 * and its other phases carry no current or charge.
 */
earthline_status earthline_span_new_from_tower(const struct earthline_tower *tower,
                                               const char *phase,
                                               double length,
                                               const struct earthline_footing *sending,
                                               const struct earthline_footing *receiving,
                                               struct earthline_span **out);

/**
 * The image parameters at each of `count` frequencies from 1 Hz to 10 MHz, up to a million of them.
 */
earthline_status earthline_span_sweep(const struct earthline_span *span,
                                      const double *frequencies,
                                      size_t count,
                                      const struct earthline_run *run,
                                      struct earthline_image_parameters *out,
                                      size_t length);

/**
 * The bands between `low` and `high` Hz in which the image attenuation is above `threshold` dB. A threshold
 * of 0 gives the stop bands of a lossless span. A span with losses needs a threshold above their floor.
 */
earthline_status earthline_span_stop_bands(const struct earthline_span *span,
                                           double low,
                                           double high,
                                           double threshold,
                                           const struct earthline_run *run,
                                           struct earthline_stop_band *out,
                                           size_t length,
                                           size_t *count);

/**
 * Why the parameters at `count` frequencies in Hz may be off.
 * @shape frequencies: count
 * @covers earthline_span_sweep
 */
earthline_status earthline_span_caveats(const struct earthline_span *span,
                                        const double *frequencies,
                                        size_t count,
                                        struct earthline_caveats **out);

/**
 * Frees a span.
 */
void earthline_span_free(struct earthline_span *span);

/**
 * Inoue's closed forms for a lossless span at a frequency in Hz. Each footing must be open or solid,
 * and with unequal speeds both must be solid.
 */
earthline_status earthline_carrier_classical_image_parameters(const struct earthline_wire_modes *modes,
                                                              double length,
                                                              const struct earthline_footing *sending,
                                                              const struct earthline_footing *receiving,
                                                              double frequency,
                                                              struct earthline_image_parameters *out);

/**
 * Inoue's stop band of a span with equal speeds whose ground wire is open at one end and earthed at the
 * other. Band `order`, from 0 to a million, peaks at 2 `order` + 1 quarter waves.
 */
earthline_status earthline_carrier_classical_quarter_wave_band(const struct earthline_wire_modes *modes,
                                                               double length,
                                                               size_t order,
                                                               struct earthline_stop_band *out);

/**
 * How many there are.
 */
earthline_status earthline_caveats_count(const struct earthline_caveats *caveats, size_t *out);

/**
 * What one is about: one of the `EARTHLINE_CAVEAT_` constants.
 */
earthline_status earthline_caveats_kind(const struct earthline_caveats *caveats, size_t index, int32_t *out);

/**
 * The part of the model that one concerns. A NULL `out` asks for the count.
 */
earthline_status earthline_caveats_object(const struct earthline_caveats *caveats,
                                          size_t index,
                                          char *out,
                                          size_t length,
                                          size_t *count);

/**
 * The sentence that gives the cause of one and the size of the doubt. A NULL `out` asks for the count.
 */
earthline_status earthline_caveats_text(const struct earthline_caveats *caveats,
                                        size_t index,
                                        char *out,
                                        size_t length,
                                        size_t *count);

/**
 * Frees a list of caveats.
 */
void earthline_caveats_free(struct earthline_caveats *caveats);

/**
 * Starts an empty circuit.
 */
earthline_status earthline_circuit_builder_new(struct earthline_circuit_builder **out);

/**
 * Starts from a circuit's sections, cuts and elements, to add more to.
 */
earthline_status earthline_circuit_builder_new_from(const struct earthline_circuit *circuit,
                                                    struct earthline_circuit_builder **out);

/**
 * Lays a cross-section between two positions in m, on `route` (NULL for the main one). A route's
 * sections must meet end to end, and conductors continue by name. Routes have no field coupling.
 */
earthline_status earthline_circuit_builder_add_section(struct earthline_circuit_builder *builder,
                                                       const struct earthline_cross_section *cross_section,
                                                       const char *route,
                                                       double from,
                                                       double to);

/**
 * Breaks a conductor at this place, as an insulated joint does.
 */
earthline_status earthline_circuit_builder_add_cut(struct earthline_circuit_builder *builder,
                                                   const struct earthline_terminal *place);

/**
 * Adds a copy of an element. It may lie anywhere, inside a section too.
 */
earthline_status earthline_circuit_builder_add_element(struct earthline_circuit_builder *builder,
                                                       const struct earthline_element *element);

/**
 * Frees a circuit builder.
 */
void earthline_circuit_builder_free(struct earthline_circuit_builder *builder);

/**
 * Checks the builder's circuit and prepares it for all frequencies. The builder stays usable.
 */
earthline_status earthline_circuit_new(const struct earthline_circuit_builder *builder, struct earthline_circuit **out);

/**
 * The steady state at a frequency in Hz, from 0 to 10 MHz.
 */
earthline_status earthline_circuit_solve(const struct earthline_circuit *circuit,
                                         double frequency,
                                         struct earthline_solution **out);

/**
 * Solves at each frequency. For one frequency after another, `out` gets the voltages in V at
 * `voltage_terminals` and then the currents in A at `current_terminals`. Either list may be empty.
 * @optional voltage_terminals current_terminals
 * @shape out: n per frequency_count
 */
earthline_status earthline_circuit_sweep(const struct earthline_circuit *circuit,
                                         const double *frequencies,
                                         size_t frequency_count,
                                         const struct earthline_terminal *voltage_terminals,
                                         size_t voltage_count,
                                         const struct earthline_terminal *current_terminals,
                                         size_t current_count,
                                         const struct earthline_run *run,
                                         struct earthline_complex *out,
                                         size_t length);

/**
 * The ports' open-circuit impedance matrix in ohm at one frequency after another, with all sources at
 * zero: `port_count * port_count * frequency_count` values.
 * @shape out: port_count by port_count per frequency_count
 */
earthline_status earthline_circuit_port_impedances(const struct earthline_circuit *circuit,
                                                   const struct earthline_port *ports,
                                                   size_t port_count,
                                                   const double *frequencies,
                                                   size_t frequency_count,
                                                   const struct earthline_run *run,
                                                   struct earthline_complex *out,
                                                   size_t length);

/**
 * The ports' scattering matrix, laid out as by `earthline_circuit_port_impedances`. Each port has a
 * reference resistance, ohm.
 * @shape out: port_count by port_count per frequency_count
 */
earthline_status earthline_circuit_port_scattering(const struct earthline_circuit *circuit,
                                                   const struct earthline_port *ports,
                                                   const double *references,
                                                   size_t port_count,
                                                   const double *frequencies,
                                                   size_t frequency_count,
                                                   const struct earthline_run *run,
                                                   struct earthline_complex *out,
                                                   size_t length);

/**
 * Why a sweep or a port matrix at these frequencies in Hz may be off. Each doubt is told once, for the highest
 * frequency that has it.
 * @shape frequencies: count
 * @covers earthline_circuit_sweep earthline_circuit_port_impedances earthline_circuit_port_scattering
 */
earthline_status earthline_circuit_caveats(const struct earthline_circuit *circuit,
                                           const double *frequencies,
                                           size_t count,
                                           struct earthline_caveats **out);

/**
 * Frees a circuit.
 */
void earthline_circuit_free(struct earthline_circuit *circuit);

/**
 * The voltage of each of `count` terminals against remote earth, V.
 */
earthline_status earthline_solution_voltages(const struct earthline_solution *solution,
                                             const struct earthline_terminal *terminals,
                                             size_t count,
                                             struct earthline_complex *out,
                                             size_t length);

/**
 * The current towards higher positions at each of `count` places on conductors, A.
 */
earthline_status earthline_solution_currents(const struct earthline_solution *solution,
                                             const struct earthline_terminal *terminals,
                                             size_t count,
                                             struct earthline_complex *out,
                                             size_t length);

/**
 * The current into a named element at each of its terminals, A.
 */
earthline_status earthline_solution_element_currents(const struct earthline_solution *solution,
                                                     const char *name,
                                                     struct earthline_complex *out,
                                                     size_t length,
                                                     size_t *count);

/**
 * Why the lines' constants may be off at this frequency. An ordinary solution has none.
 */
earthline_status earthline_solution_caveats(const struct earthline_solution *solution, struct earthline_caveats **out);

/**
 * Frees a solution.
 */
void earthline_solution_free(struct earthline_solution *solution);

/**
 * Joins from 2 to 2000 terminals with no impedance at all. `name` may be NULL.
 */
earthline_status earthline_element_new_bond(const char *name,
                                            const struct earthline_terminal *terminals,
                                            size_t count,
                                            struct earthline_element **out);

/**
 * An impedance between two terminals, ohm. With remote earth as one of them, it is an earth.
 * `name` may be NULL.
 */
earthline_status earthline_element_new_impedance(const char *name,
                                                 const struct earthline_terminal *from,
                                                 const struct earthline_terminal *to,
                                                 const struct earthline_impedance *impedance,
                                                 struct earthline_element **out);

/**
 * An EMF in V behind an impedance, which may be zero. It is the same at every frequency.
 * `name` may be NULL.
 */
earthline_status earthline_element_new_voltage_source(const char *name,
                                                      const struct earthline_terminal *plus,
                                                      const struct earthline_terminal *minus,
                                                      const struct earthline_complex *emf,
                                                      const struct earthline_impedance *impedance,
                                                      struct earthline_element **out);

/**
 * Draws a current in A from one terminal and delivers it to another. It is the same at every frequency.
 * `name` may be NULL.
 */
earthline_status earthline_element_new_current_source(const char *name,
                                                      const struct earthline_terminal *from,
                                                      const struct earthline_terminal *to,
                                                      const struct earthline_complex *current,
                                                      struct earthline_element **out);

/**
 * From 2 to 1000 windings on one core, with a magnetising impedance as the first winding sees it.
 * If that is NULL the core is ideal, and transforms even DC. `name` may be NULL.
 * @optional magnetising
 */
earthline_status earthline_element_new_transformer(const char *name,
                                                   const struct earthline_winding *windings,
                                                   size_t count,
                                                   const struct earthline_impedance *magnetising,
                                                   struct earthline_element **out);

/**
 * An endless line of this cross-section, joined at `position` on `route` (NULL for the main one) to
 * the conductors of the same names. `name` may be NULL.
 */
earthline_status earthline_element_new_matched_end(const char *name,
                                                   const struct earthline_cross_section *cross_section,
                                                   const char *route,
                                                   double position,
                                                   struct earthline_element **out);

/**
 * Frees an element.
 */
void earthline_element_free(struct earthline_element *element);

/**
 * A metal's resistivity in ohm m at `celsius`, from that at 20 C and its rise per kelvin as a fraction.
 */
earthline_status earthline_resistivity_at_temperature(double resistivity,
                                                      double celsius,
                                                      double coefficient,
                                                      double *out);

/**
 * A solid wire: radius in m, resistivity in ohm m.
 */
earthline_status earthline_conductor_new_solid(double radius,
                                               double resistivity,
                                               double relative_permeability,
                                               struct earthline_conductor **out);

/**
 * A tube: radii in m, resistivity in ohm m.
 */
earthline_status earthline_conductor_new_tube(double inner_radius,
                                              double outer_radius,
                                              double resistivity,
                                              double relative_permeability,
                                              struct earthline_conductor **out);

/**
 * A tube of steel with hysteresis, or a solid wire if its inner radius is 0. At `frequency` Hz its relative permeability
 * is the given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
 */
earthline_status earthline_conductor_new_tube_with_hysteresis(double inner_radius,
                                                              double outer_radius,
                                                              double resistivity,
                                                              double relative_permeability,
                                                              double loss_tangent,
                                                              double frequency,
                                                              struct earthline_conductor **out);

/**
 * A stranded conductor from its datasheet: resistance in ohm/m, geometric mean radius and outside
 * diameter in m, as listed for a frequency in Hz (0 for DC). It has skin effect at other frequencies.
 */
earthline_status earthline_conductor_new_datasheet(double resistance,
                                                   double gmr,
                                                   double diameter,
                                                   double frequency,
                                                   struct earthline_conductor **out);

/**
 * `earthline_conductor_new_datasheet` at the temperature `working`, for values that are listed at
 * the temperature `listed`, both in C. `coefficient` is the rise in resistivity per kelvin at 20 C.
 */
earthline_status earthline_conductor_new_datasheet_at_temperature(double resistance,
                                                                  double gmr,
                                                                  double diameter,
                                                                  double frequency,
                                                                  double listed,
                                                                  double working,
                                                                  double coefficient,
                                                                  struct earthline_conductor **out);

/**
 * A conductor of this radius in m, whose internal impedance in ohm/m is known.
 */
earthline_status earthline_conductor_new_with_internal_impedance(double radius,
                                                                 const struct earthline_impedance *internal_impedance,
                                                                 struct earthline_conductor **out);

/**
 * Covers the metal with lossless insulation out to this radius, m.
 */
earthline_status earthline_conductor_set_insulation(struct earthline_conductor *conductor,
                                                    double outer_radius,
                                                    double relative_permittivity);

/**
 * Sets the conductance to remote earth, S/m. Without it, a conductor in air or under insulation
 * does not leak, and a bare buried one leaks as the soil around it allows.
 */
earthline_status earthline_conductor_set_leakage(struct earthline_conductor *conductor, double conductance);

/**
 * The radius of the metal, and the radius over any insulation, m.
 */
earthline_status earthline_conductor_radii(const struct earthline_conductor *conductor,
                                           double *radius,
                                           double *outer_radius);

/**
 * The impedance of the metal to a current that returns outside it, ohm/m.
 */
earthline_status earthline_conductor_internal_impedance(const struct earthline_conductor *conductor,
                                                        double frequency,
                                                        struct earthline_complex *out);

/**
 * The inner, outer and transfer impedance of the metal, ohm/m. A solid wire has only the outer one.
 */
earthline_status earthline_conductor_surface_impedances(const struct earthline_conductor *conductor,
                                                        double frequency,
                                                        struct earthline_complex *inner,
                                                        struct earthline_complex *outer,
                                                        struct earthline_complex *transfer);

/**
 * Frees a conductor.
 */
void earthline_conductor_free(struct earthline_conductor *conductor);

/**
 * Why its impedances may be off at a frequency in Hz. Those of a cross-section include these.
 * @covers earthline_conductor_internal_impedance earthline_conductor_surface_impedances
 */
earthline_status earthline_conductor_caveats(const struct earthline_conductor *conductor,
                                             double frequency,
                                             struct earthline_caveats **out);

/**
 * An earth of one resistivity, ohm m.
 */
earthline_status earthline_earth_new(double resistivity, struct earthline_earth **out);

/**
 * Horizontal layers from the surface down: `layers` resistivities in ohm m, and `layers - 1`
 * thicknesses in m. With one layer, `thicknesses` may be NULL.
 * @shape thicknesses: layers - 1
 */
earthline_status earthline_earth_new_layered(const double *resistivities,
                                             const double *thicknesses,
                                             size_t layers,
                                             struct earthline_earth **out);

/**
 * Gives each of the earth's `layers` its relative permittivity, from 1 to 1e6. That brings in
 * displacement current and the earth-return admittance. Without it the earth is quasi-static.
 */
earthline_status earthline_earth_set_permittivities(struct earthline_earth *earth,
                                                    const double *relative_permittivities,
                                                    size_t layers);

/**
 * Makes each conductivity proportional to f^-exponent, with an exponent from -1 to 1. The resistivities as
 * given hold at `reference_frequency` in Hz, and for direct current. Such an earth has no waveform.
 */
earthline_status earthline_earth_set_power_law(struct earthline_earth *earth,
                                               double reference_frequency,
                                               double exponent);

/**
 * The resistivity of each layer from the surface down, ohm m. A NULL `out` asks for the count.
 */
earthline_status earthline_earth_resistivities(const struct earthline_earth *earth,
                                               double *out,
                                               size_t length,
                                               size_t *count);

/**
 * The thickness of each layer but the last, m. A NULL `out` asks for the count.
 */
earthline_status earthline_earth_thicknesses(const struct earthline_earth *earth,
                                             double *out,
                                             size_t length,
                                             size_t *count);

/**
 * The relative permittivity of each layer. A quasi-static earth has none. A NULL `out` asks for the count.
 */
earthline_status earthline_earth_permittivities(const struct earthline_earth *earth,
                                                double *out,
                                                size_t length,
                                                size_t *count);

/**
 * The mutual impedance of two endless parallel filaments that return through the earth, ohm/m.
 * A height is negative below the surface, and `offset` is the horizontal distance, all in m.
 */
earthline_status earthline_earth_mutual_impedance(const struct earthline_earth *earth,
                                                  double frequency,
                                                  double height_1,
                                                  double height_2,
                                                  double offset,
                                                  struct earthline_complex *out);

/**
 * `earthline_earth_mutual_impedance` at a Laplace variable s in the right half plane, 1/s.
 */
earthline_status earthline_earth_mutual_impedance_laplace(const struct earthline_earth *earth,
                                                          const struct earthline_complex *s,
                                                          double height_1,
                                                          double height_2,
                                                          double offset,
                                                          struct earthline_complex *out);

/**
 * The mutual potential coefficient of the filaments of `earthline_earth_mutual_impedance`, m/F: jw times
 * the potential of one when 1 A/m leaves the other.
 */
earthline_status earthline_earth_potential_coefficient(const struct earthline_earth *earth,
                                                       double frequency,
                                                       double height_1,
                                                       double height_2,
                                                       double offset,
                                                       struct earthline_complex *out);

/**
 * The resistivity of the uniform earth that gives a wire on the surface the same earth-return reactance
 * at this frequency in Hz, ohm m. Permittivity is left out.
 */
earthline_status earthline_earth_equivalent_resistivity(const struct earthline_earth *earth,
                                                        double frequency,
                                                        double *out);

/**
 * The apparent resistivity that a Wenner array on the surface reads, ohm m. Neighbouring electrodes are
 * `spacing` m apart. An `earthline_sounding` has many spacings, the other arrays, and probe depth.
 */
earthline_status earthline_earth_wenner_resistivity(const struct earthline_earth *earth, double spacing, double *out);

/**
 * Frees an earth.
 */
void earthline_earth_free(struct earthline_earth *earth);

/**
 * Why the mutual impedance and the potential coefficient of these filaments may be off at a frequency in Hz.
 * @covers earthline_earth_mutual_impedance earthline_earth_potential_coefficient
 */
earthline_status earthline_earth_caveats(const struct earthline_earth *earth,
                                         double frequency,
                                         double height_1,
                                         double height_2,
                                         double offset,
                                         struct earthline_caveats **out);

/**
 * Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.
 */
earthline_status earthline_power_line_new_overhead(const struct earthline_tower *tower,
                                                   struct earthline_power_line **out);

/**
 * Starts a line from a formation's cross-section, or any other, in which these three conductors are the
 * phases in their order of rotation.
 */
earthline_status earthline_power_line_new_cables(const struct earthline_cross_section *cross_section,
                                                 const char *core_a,
                                                 const char *core_b,
                                                 const char *core_c,
                                                 struct earthline_power_line **out);

/**
 * Goes on for this length, m.
 */
earthline_status earthline_power_line_add_span(struct earthline_power_line *line, double span);

/**
 * Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint.
 */
earthline_status earthline_power_line_add_tower(struct earthline_power_line *line,
                                                const struct earthline_impedance *footing);

/**
 * Adds a span of this length in m and then a tower, as many times as `towers` says.
 */
earthline_status earthline_power_line_add_towers(struct earthline_power_line *line,
                                                 size_t towers,
                                                 double span,
                                                 const struct earthline_impedance *footing);

/**
 * Cross-bonds the sheaths here: that of each phase goes on as that of the next.
 */
earthline_status earthline_power_line_add_cross_bond(struct earthline_power_line *line);

/**
 * Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line that keeps
 * it off the grid.
 */
earthline_status earthline_power_line_add_open(struct earthline_power_line *line, const char *conductor);

/**
 * A line that goes on as `next`, which has as many circuits. Where they meet, the earthed conductors of both
 * are bonded.
 */
earthline_status earthline_power_line_then(const struct earthline_power_line *line,
                                           const struct earthline_power_line *next,
                                           struct earthline_power_line **out);

/**
 * Frees a line.
 */
void earthline_power_line_free(struct earthline_power_line *line);

/**
 * Starts a network at this frequency, from 1 Hz to 10 kHz.
 */
earthline_status earthline_power_network_builder_new(double frequency, struct earthline_power_network_builder **out);

/**
 * Adds a bus with its grid's impedance to remote earth, ohm. That may come from `earthline_grid_to_impedance`.
 */
earthline_status earthline_power_network_builder_add_substation(struct earthline_power_network_builder *builder,
                                                                const char *name,
                                                                const struct earthline_impedance *earthing);

/**
 * Puts a source on a substation's bus: an EMF between phases in V, behind positive- and zero-sequence
 * impedances in ohm. Its neutral is on the substation's grid.
 */
earthline_status earthline_power_network_builder_add_source(struct earthline_power_network_builder *builder,
                                                            const char *substation,
                                                            double voltage,
                                                            const struct earthline_complex *positive,
                                                            const struct earthline_complex *zero);

/**
 * Puts a source on a substation's bus that by itself drives these currents in A, each with its ratio X/R, into
 * a three-phase fault and into an earth fault there. `voltage` is its EMF between phases, V.
 */
earthline_status earthline_power_network_builder_add_source_by_fault_levels(struct earthline_power_network_builder *builder,
                                                                            const char *substation,
                                                                            double voltage,
                                                                            double three_phase,
                                                                            double three_phase_x_over_r,
                                                                            double earth_fault,
                                                                            double earth_fault_x_over_r);

/**
 * Lays a line from one substation to another.
 */
earthline_status earthline_power_network_builder_add_line(struct earthline_power_network_builder *builder,
                                                          const char *name,
                                                          const char *from,
                                                          const char *to,
                                                          const struct earthline_power_line *line);

/**
 * Frees a builder.
 */
void earthline_power_network_builder_free(struct earthline_power_network_builder *builder);

/**
 * Checks the network that a builder describes, and factors its equations once for all faults.
 */
earthline_status earthline_power_network_new(const struct earthline_power_network_builder *builder,
                                             struct earthline_power_network **out);

/**
 * Why its results may be off, with the caveats of its lines and its earths. An ordinary network has none.
 */
earthline_status earthline_power_network_caveats(const struct earthline_power_network *network,
                                                 struct earthline_caveats **out);

/**
 * How far each tower of a line is from its start, m. A NULL `out` asks for the count.
 */
earthline_status earthline_power_network_tower_positions(const struct earthline_power_network *network,
                                                         const char *line,
                                                         double *out,
                                                         size_t length,
                                                         size_t *count);

/**
 * The healthy network as a circuit, which holds at the network's frequency. Each line is the route of its
 * name, with positions from its start.
 */
earthline_status earthline_power_network_to_circuit(const struct earthline_power_network *network,
                                                    struct earthline_circuit **out);

/**
 * A fault as an element named `fault`, to add to the network's circuit.
 */
earthline_status earthline_power_network_fault_element(const struct earthline_power_network *network,
                                                       const struct earthline_power_fault *fault,
                                                       struct earthline_element **out);

/**
 * Frees a network.
 */
void earthline_power_network_free(struct earthline_power_network *network);

/**
 * From phase 0, 1 or 2 of a substation's bus to its grid, through a resistance in ohm.
 */
earthline_status earthline_power_fault_new_at_bus(const char *substation,
                                                  size_t phase,
                                                  double resistance,
                                                  struct earthline_power_fault **out);

/**
 * From a phase to a tower of a line, through a resistance in ohm. Towers count from 0 at the line's start.
 * Phases 0 to 2 are those of its first circuit, 3 to 5 of its second, and so on.
 */
earthline_status earthline_power_fault_new_at_tower(const char *line,
                                                    size_t tower,
                                                    size_t phase,
                                                    double resistance,
                                                    struct earthline_power_fault **out);

/**
 * The name of its substation or its line. A NULL `out` asks for the count.
 */
earthline_status earthline_power_fault_name(const struct earthline_power_fault *fault,
                                            char *out,
                                            size_t length,
                                            size_t *count);

/**
 * Whether it is at a tower (1) or at a bus (0), its tower, which is 0 at a bus, and its phase.
 */
earthline_status earthline_power_fault_place(const struct earthline_power_fault *fault,
                                             int32_t *at_tower,
                                             size_t *tower,
                                             size_t *phase);

/**
 * Frees a fault.
 */
void earthline_power_fault_free(struct earthline_power_fault *fault);

/**
 * The state during a fault.
 */
earthline_status earthline_power_network_solve(const struct earthline_power_network *network,
                                               const struct earthline_power_fault *fault,
                                               struct earthline_power_state **out);

/**
 * The current from the phase into the fault, A.
 */
earthline_status earthline_power_state_fault_current(const struct earthline_power_state *state,
                                                     struct earthline_complex *out);

/**
 * The potential rise of a substation's grid, V.
 */
earthline_status earthline_power_state_rise(const struct earthline_power_state *state,
                                            const char *substation,
                                            struct earthline_complex *out);

/**
 * The current from a substation's grid into the soil, A.
 */
earthline_status earthline_power_state_grid_current(const struct earthline_power_state *state,
                                                    const char *substation,
                                                    struct earthline_complex *out);

/**
 * The modulus of a substation's grid current over that of the whole fault current.
 */
earthline_status earthline_power_state_split_factor(const struct earthline_power_state *state,
                                                    const char *substation,
                                                    double *out);

/**
 * The potential rise of each tower of a line, V. A NULL `out` asks for the count.
 */
earthline_status earthline_power_state_tower_rises(const struct earthline_power_state *state,
                                                   const char *line,
                                                   struct earthline_complex *out,
                                                   size_t length,
                                                   size_t *count);

/**
 * The current from each tower of a line into the soil, A. A NULL `out` asks for the count.
 */
earthline_status earthline_power_state_footing_currents(const struct earthline_power_state *state,
                                                        const char *line,
                                                        struct earthline_complex *out,
                                                        size_t length,
                                                        size_t *count);

/**
 * The current in a phase, a shield wire or a sheath at the middle of each span, towards the line's end, A. It
 * is 0 in a span that has no such conductor. A NULL `out` asks for the count.
 */
earthline_status earthline_power_state_span_currents(const struct earthline_power_state *state,
                                                     const char *line,
                                                     const char *conductor,
                                                     struct earthline_complex *out,
                                                     size_t length,
                                                     size_t *count);

/**
 * The caveats of its network.
 */
earthline_status earthline_power_state_caveats(const struct earthline_power_state *state,
                                               struct earthline_caveats **out);

/**
 * Frees a state.
 */
void earthline_power_state_free(struct earthline_power_state *state);

/**
 * A fault through this resistance in ohm, on each phase at each bus and tower.
 */
earthline_status earthline_power_network_sweep(const struct earthline_power_network *network,
                                               double resistance,
                                               const struct earthline_run *run,
                                               struct earthline_power_sweep **out);

/**
 * One of the faults, by its index in the sweep's lists.
 */
earthline_status earthline_power_sweep_fault(const struct earthline_power_sweep *sweep,
                                             size_t index,
                                             struct earthline_power_fault **out);

/**
 * The current of each fault, A. A NULL `out` asks for the count.
 */
earthline_status earthline_power_sweep_fault_currents(const struct earthline_power_sweep *sweep,
                                                      struct earthline_complex *out,
                                                      size_t length,
                                                      size_t *count);

/**
 * The potential rise of each fault's own tower or grid, V. A NULL `out` asks for the count.
 */
earthline_status earthline_power_sweep_local_rises(const struct earthline_power_sweep *sweep,
                                                   struct earthline_complex *out,
                                                   size_t length,
                                                   size_t *count);

/**
 * The potential rise of a substation's grid during each fault, V. A NULL `out` asks for the count.
 */
earthline_status earthline_power_sweep_rises(const struct earthline_power_sweep *sweep,
                                             const char *substation,
                                             struct earthline_complex *out,
                                             size_t length,
                                             size_t *count);

/**
 * The fault that drives the most current into a substation's grid, and so raises it most.
 */
earthline_status earthline_power_sweep_worst_for(const struct earthline_power_sweep *sweep,
                                                 const char *substation,
                                                 struct earthline_power_fault **out);

/**
 * The fault that raises its own tower or grid most.
 */
earthline_status earthline_power_sweep_worst_local(const struct earthline_power_sweep *sweep,
                                                   struct earthline_power_fault **out);

/**
 * The caveats of its network.
 */
earthline_status earthline_power_sweep_caveats(const struct earthline_power_sweep *sweep,
                                               struct earthline_caveats **out);

/**
 * Frees a sweep.
 */
void earthline_power_sweep_free(struct earthline_power_sweep *sweep);

/**
 * Ohya and Mori's eq. (2) for one thin rod, ohm. The resistivity is in ohm m, and lengths in m.
 */
earthline_status earthline_rod_classical_thin_rod(double resistivity, double radius, double length, double *out);

/**
 * Their eq. (17) for rods that carry equal currents, ohm. `places` holds x and y for each of `count` rods,
 * m.
 */
earthline_status earthline_rod_classical_equal_current(double resistivity,
                                                       double radius,
                                                       double length,
                                                       const double *places,
                                                       size_t count,
                                                       double *out);

/**
 * Which of Sunde's two formulas is over 2 % from eq. (18) for this row, as where the rods stand close.
 */
earthline_status earthline_rod_classical_sunde_caveats(double resistivity,
                                                       double radius,
                                                       double length,
                                                       size_t count,
                                                       double spacing,
                                                       struct earthline_caveats **out);

/**
 * The resistance of a row by one of the `EARTHLINE_ROW_` formulas, ohm.
 */
earthline_status earthline_rod_classical_row(int32_t formula,
                                             double resistivity,
                                             double radius,
                                             double length,
                                             size_t count,
                                             double spacing,
                                             double *out);

/**
 * A site of `site_length`, for rods of this radius and length. All are in m.
 */
earthline_status earthline_rod_site_new(const struct earthline_earth *earth,
                                        double radius,
                                        double length,
                                        double site_length,
                                        struct earthline_rod_site **out);

/**
 * Keeps the places at least this far apart, m. Otherwise rods may stand so close that they touch.
 */
earthline_status earthline_rod_site_set_minimum_spacing(struct earthline_rod_site *site, double spacing);

/**
 * Designs for the impedance at a frequency in Hz, with a wire of this impedance, ohm/m.
 */
earthline_status earthline_rod_site_set_wire(struct earthline_rod_site *site,
                                             const struct earthline_impedance *impedance,
                                             double frequency);

/**
 * Designs for the impedance at a frequency in Hz, with a wire as in
 * `earthline_rod_array_set_wire_conductor`.
 */
earthline_status earthline_rod_site_set_wire_conductor(struct earthline_rod_site *site,
                                                       const struct earthline_conductor *conductor,
                                                       double height,
                                                       double frequency);

/**
 * The design with the fewest rods whose impedance has at most the modulus `target`, ohm. `arrangement` is
 * an `EARTHLINE_ARRANGEMENT_`, and `separation` is that of two rows in m, or else any finite number. If no number will do, the
 * status is `EARTHLINE_INFEASIBLE`.
 */
earthline_status earthline_rod_site_fewest_rods(const struct earthline_rod_site *site,
                                                int32_t arrangement,
                                                double separation,
                                                double target,
                                                struct earthline_rod_design **out);

/**
 * The design with the lowest impedance that the site allows, with up to 100,000 places. The arguments
 * are those of `earthline_rod_site_fewest_rods`.
 */
earthline_status earthline_rod_site_best(const struct earthline_rod_site *site,
                                         int32_t arrangement,
                                         double separation,
                                         struct earthline_rod_design **out);

/**
 * Frees a site.
 */
void earthline_rod_site_free(struct earthline_rod_site *site);

/**
 * A design's places along the site, the rods that it takes, the spacing in m, and its impedance in ohm.
 */
earthline_status earthline_rod_design_summary(const struct earthline_rod_design *design,
                                              size_t *places,
                                              size_t *rods,
                                              double *spacing,
                                              struct earthline_complex *impedance);

/**
 * Why the impedance may be off. An ordinary design has none.
 */
earthline_status earthline_rod_design_caveats(const struct earthline_rod_design *design,
                                              struct earthline_caveats **out);

/**
 * A design's array, fed at rod places / 2.
 */
earthline_status earthline_rod_design_array(const struct earthline_rod_design *design,
                                            struct earthline_rod_array **out);

/**
 * Frees a design.
 */
void earthline_rod_design_free(struct earthline_rod_design *design);

/**
 * Adds a straight conductor between two points, in any direction.
 */
earthline_status earthline_grid_builder_add_conductor(struct earthline_grid_builder *builder,
                                                      const char *electrode,
                                                      const struct earthline_conductor *conductor,
                                                      double x_1,
                                                      double y_1,
                                                      double height_1,
                                                      double x_2,
                                                      double y_2,
                                                      double height_2);

/**
 * Adds a vertical rod that reaches `length` down from its top at this point.
 */
earthline_status earthline_grid_builder_add_rod(struct earthline_grid_builder *builder,
                                                const char *electrode,
                                                const struct earthline_conductor *conductor,
                                                double x,
                                                double y,
                                                double height,
                                                double length);

/**
 * Adds a horizontal ring of this radius about a point. It counts as one conductor.
 */
earthline_status earthline_grid_builder_add_ring(struct earthline_grid_builder *builder,
                                                 const char *electrode,
                                                 const struct earthline_conductor *conductor,
                                                 double x,
                                                 double y,
                                                 double height,
                                                 double radius);

/**
 * Adds a horizontal rectangle that extends `size_x` and `size_y` from a corner, with this many meshes along
 * each. Its conductors are the `meshes_y` + 1 along x, and then the `meshes_x` + 1 along y.
 */
earthline_status earthline_grid_builder_add_rectangle(struct earthline_grid_builder *builder,
                                                      const char *electrode,
                                                      const struct earthline_conductor *conductor,
                                                      double x,
                                                      double y,
                                                      double height,
                                                      double size_x,
                                                      double size_y,
                                                      size_t meshes_x,
                                                      size_t meshes_y);

/**
 * Starts a grid in this earth.
 */
earthline_status earthline_grid_builder_new(const struct earthline_earth *earth, struct earthline_grid_builder **out);

/**
 * The rods of an array as the electrode `rods` of a grid, which reaches lightning frequencies. They are of
 * perfect metal, and `wire` joins their tops along the surface in place of the array's wire.
 */
earthline_status earthline_rod_array_to_grid(const struct earthline_rod_array *rods,
                                             const struct earthline_conductor *wire,
                                             struct earthline_grid_builder **out);

/**
 * Feeds the current at a point on a conductor. An electrode with no feed floats.
 */
earthline_status earthline_grid_builder_set_feed(struct earthline_grid_builder *builder,
                                                 double x,
                                                 double y,
                                                 double height);

/**
 * Also feeds `share` times the current at a point on any electrode. A share of -1 makes a return electrode.
 * The impedance is then the feed's rise over its own current, with all feeds at work.
 */
earthline_status earthline_grid_builder_add_extra_feed(struct earthline_grid_builder *builder,
                                                       double x,
                                                       double y,
                                                       double height,
                                                       const struct earthline_complex *share);

/**
 * Lets each layer's conductivity and permittivity change with frequency, by one of the `EARTHLINE_DISPERSION_`
 * constants. The earth's resistivities are those at DC, and it must have no permittivity of its own.
 */
earthline_status earthline_grid_builder_set_dispersion(struct earthline_grid_builder *builder, int32_t dispersion);

/**
 * Asks for a mesh that gives the impedance within this fraction, and the surface potential within this
 * fraction of the rise. It may be from 1e-4 to 0.1, and is otherwise 0.01.
 */
earthline_status earthline_grid_builder_set_accuracy(struct earthline_grid_builder *builder, double accuracy);

/**
 * Also keeps every segment of the mesh within this length.
 */
earthline_status earthline_grid_builder_set_longest_segment(struct earthline_grid_builder *builder, double length);

/**
 * Frees a builder.
 */
void earthline_grid_builder_free(struct earthline_grid_builder *builder);

/**
 * Checks the grid that a builder describes, and refines its mesh to at most 250,000 segments.
 */
earthline_status earthline_grid_new(const struct earthline_grid_builder *builder,
                                    const struct earthline_run *run,
                                    struct earthline_grid **out);

/**
 * The number of conductors, and of segments in the mesh.
 */
earthline_status earthline_grid_counts(const struct earthline_grid *grid, size_t *conductors, size_t *segments);

/**
 * The fed electrode's resistance to remote earth, were its metal a perfect conductor, ohm.
 */
earthline_status earthline_grid_resistance(const struct earthline_grid *grid, double *out);

/**
 * Why the resistance, and every other result of this grid, may be off. An ordinary grid has none.
 */
earthline_status earthline_grid_caveats(const struct earthline_grid *grid, struct earthline_caveats **out);

/**
 * The state for a current in A when each electrode has one potential throughout, as IEEE 80 takes it.
 */
earthline_status earthline_grid_equipotential(const struct earthline_grid *grid,
                                              const struct earthline_complex *current,
                                              struct earthline_grid_solution **out);

/**
 * The state for a current in A at a frequency from 0 to 10 MHz, with the conductors' own and mutual
 * impedance and the waves in the soil.
 */
earthline_status earthline_grid_solve(const struct earthline_grid *grid,
                                      double frequency,
                                      const struct earthline_complex *current,
                                      const struct earthline_run *run,
                                      struct earthline_grid_solution **out);

/**
 * The impedance at the feed for each of `count` frequencies in Hz, ohm. Of more than 20 it solves as many
 * as the curve needs, and interpolates the others within the accuracy.
 */
earthline_status earthline_grid_sweep(const struct earthline_grid *grid,
                                      const double *frequencies,
                                      size_t count,
                                      const struct earthline_run *run,
                                      struct earthline_complex *out,
                                      size_t length);

/**
 * The caveats of a sweep at `count` frequencies in Hz, which are those of the highest. It solves nothing.
 *
 * @covers earthline_grid_sweep
 */
earthline_status earthline_grid_sweep_caveats(const struct earthline_grid *grid,
                                              const double *frequencies,
                                              size_t count,
                                              struct earthline_caveats **out);

/**
 * The grid as an earth for any circuit. It has no waveform.
 */
earthline_status earthline_grid_to_impedance(const struct earthline_grid *grid, struct earthline_impedance **out);

/**
 * Frees a grid.
 */
void earthline_grid_free(struct earthline_grid *grid);

/**
 * A site whose grid is of this bare conductor, at a `height` that is negative below the surface. `corners` holds
 * x and y for each of the outline's `count` corners. `cost` is that of a metre, in any unit.
 */
earthline_status earthline_grid_site_new(const struct earthline_earth *earth,
                                         const double *corners,
                                         size_t count,
                                         const struct earthline_conductor *conductor,
                                         double height,
                                         double cost,
                                         struct earthline_grid_site **out);

/**
 * Offers rods of this bare conductor, which reach `length` down from the grid and cost this much each.
 */
earthline_status earthline_grid_site_set_rods(struct earthline_grid_site *site,
                                              const struct earthline_conductor *conductor,
                                              double length,
                                              double cost);

/**
 * Keeps rods at least this far apart. Otherwise that is their length, within a 400th to an eighth of the way
 * around the outline.
 */
earthline_status earthline_grid_site_set_rod_spacing(struct earthline_grid_site *site, double spacing);

/**
 * Keeps parallel conductors at least this far apart. Otherwise that is 1 m.
 */
earthline_status earthline_grid_site_set_minimum_spacing(struct earthline_grid_site *site, double spacing);

/**
 * Keeps every mesh within this length and width, so that plant has a conductor close by to be bonded to.
 */
earthline_status earthline_grid_site_set_maximum_spacing(struct earthline_grid_site *site, double spacing);

/**
 * Lays conductors only at even steps of at most this length across the outline. Otherwise a step is at most
 * 0.25 m, or more where that would make over 400.
 */
earthline_status earthline_grid_site_set_pitch(struct earthline_grid_site *site, double pitch);

/**
 * Holds the touch limit in a polygon in place of the outline. It may reach beyond the grid, as at a fence.
 * `corners` holds x and y for each of its `count` corners.
 */
earthline_status earthline_grid_site_set_touch_area(struct earthline_grid_site *site,
                                                    const double *corners,
                                                    size_t count);

/**
 * Designs for a current of this frequency in Hz that enters the conductor nearest to x and y, with the impedance
 * of the metal. Otherwise the grid is at one potential, as IEEE 80 takes it.
 */
earthline_status earthline_grid_site_set_feed(struct earthline_grid_site *site, double x, double y, double frequency);

/**
 * Confirms the design at this accuracy, as in `earthline_grid_builder_set_accuracy`. It is otherwise 0.01.
 */
earthline_status earthline_grid_site_set_accuracy(struct earthline_grid_site *site, double accuracy);

/**
 * The cheapest design that the search finds whose touch and step voltages keep these limits, for a current in A
 * from the grid into the soil. If none does, it gives the closest, so ask `earthline_grid_design_passes`.
 */
earthline_status earthline_grid_site_cheapest(const struct earthline_grid_site *site,
                                              double current,
                                              const struct earthline_limit *touch,
                                              const struct earthline_limit *step,
                                              const struct earthline_run *run,
                                              struct earthline_grid_design **out);

/**
 * Frees a site.
 */
void earthline_grid_site_free(struct earthline_grid_site *site);

/**
 * 1 if it keeps both limits. If not, it is the closest that was found, and the margins tell which stops it.
 */
earthline_status earthline_grid_design_passes(const struct earthline_grid_design *design, int32_t *out);

/**
 * The cost of its conductor and its rods.
 */
earthline_status earthline_grid_design_cost(const struct earthline_grid_design *design, double *out);

/**
 * The whole length of its conductors without the rods, m.
 */
earthline_status earthline_grid_design_conductor_length(const struct earthline_grid_design *design, double *out);

/**
 * The number of straight conductors to lay.
 */
earthline_status earthline_grid_design_conductor_count(const struct earthline_grid_design *design, size_t *out);

/**
 * The number of rods to drive.
 */
earthline_status earthline_grid_design_rod_count(const struct earthline_grid_design *design, size_t *out);

/**
 * The x and y of one end of each conductor and then of the other, m. The outline's edges are first.
 *
 * @shape out: 4 per earthline_grid_design_conductor_count(design)
 */
earthline_status earthline_grid_design_conductors(const struct earthline_grid_design *design,
                                                  double *out,
                                                  size_t length);

/**
 * The x and y of each rod, m.
 *
 * @shape out: 2 per earthline_grid_design_rod_count(design)
 */
earthline_status earthline_grid_design_rods(const struct earthline_grid_design *design, double *out, size_t length);

/**
 * The highest touch voltage in the touch area beside its limit, and where the person stands.
 */
earthline_status earthline_grid_design_touch(const struct earthline_grid_design *design,
                                             struct earthline_margin *margin,
                                             double *x,
                                             double *y);

/**
 * The highest step voltage over the grid or around it beside its limit, and where one of the feet is.
 */
earthline_status earthline_grid_design_step(const struct earthline_grid_design *design,
                                            struct earthline_margin *margin,
                                            double *x,
                                            double *y);

/**
 * The grid, whose one electrode is named `grid`. It numbers the conductors as they are listed, and then the rods.
 */
earthline_status earthline_grid_design_grid(const struct earthline_grid_design *design, struct earthline_grid **out);

/**
 * The grid's state for the design's current.
 */
earthline_status earthline_grid_design_solution(const struct earthline_grid_design *design,
                                                struct earthline_grid_solution **out);

/**
 * Why the result may be off, or that it fails a limit. An ordinary one has none.
 */
earthline_status earthline_grid_design_caveats(const struct earthline_grid_design *design,
                                               struct earthline_caveats **out);

/**
 * Frees a design.
 */
void earthline_grid_design_free(struct earthline_grid_design *design);

/**
 * Bare soil of this resistivity, ohm m. With 0 the limits are those from metal to metal.
 */
earthline_status earthline_standing_surface_new_bare(double resistivity, struct earthline_standing_surface **out);

/**
 * A layer such as crushed rock, `thickness` m thick, over soil that conducts better. Resistivities are in
 * ohm m.
 */
earthline_status earthline_standing_surface_new_surface_layer(double soil_resistivity,
                                                              double layer_resistivity,
                                                              double thickness,
                                                              struct earthline_standing_surface **out);

/**
 * The surface layer's derating factor Cs, which is 1 on bare soil.
 */
earthline_status earthline_standing_surface_derating(const struct earthline_standing_surface *surface, double *out);

/**
 * The tolerable touch voltage for an `EARTHLINE_BODY_` and a shock of 0.03 to 3 s.
 */
earthline_status earthline_standing_surface_touch_limit(const struct earthline_standing_surface *surface,
                                                        int32_t body,
                                                        double duration,
                                                        struct earthline_limit **out);

/**
 * The tolerable step voltage for an `EARTHLINE_BODY_` and a shock of 0.03 to 3 s.
 */
earthline_status earthline_standing_surface_step_limit(const struct earthline_standing_surface *surface,
                                                       int32_t body,
                                                       double duration,
                                                       struct earthline_limit **out);

/**
 * Frees a standing surface.
 */
void earthline_standing_surface_free(struct earthline_standing_surface *surface);

/**
 * The current of a short stroke of IEC 62305-1 with this crest in A, by one of the `EARTHLINE_STROKE_`
 * constants. The time constants come from public transcriptions, not from the standard.
 */
earthline_status earthline_signal_new_stroke(int32_t stroke, double peak, struct earthline_signal **out);

/**
 * The response to a current in A at the feed, for `duration` s in steps of `resolution` s. The soil does not
 * ionise.
 */
earthline_status earthline_grid_impulse(const struct earthline_grid *grid,
                                        const struct earthline_signal *current,
                                        double duration,
                                        double resolution,
                                        const struct earthline_run *run,
                                        struct earthline_impulse **out);

/**
 * How far from the feed, along the conductors, metal still lowers the impulse impedance, m. The part within it
 * has 3 % more than the whole electrode. `duration` and `resolution` are in s.
 */
earthline_status earthline_grid_effective_length(const struct earthline_grid *grid,
                                                 const struct earthline_signal *current,
                                                 double duration,
                                                 double resolution,
                                                 const struct earthline_run *run,
                                                 double *out);

/**
 * The caveats of the effective length for the same arguments: those of the impulse, and whether the electrode is
 * too short to tell.
 */
earthline_status earthline_grid_effective_length_caveats(const struct earthline_grid *grid,
                                                         const struct earthline_signal *current,
                                                         double duration,
                                                         double resolution,
                                                         const struct earthline_run *run,
                                                         struct earthline_caveats **out);

/**
 * Even steps from 0, s. A NULL `out` asks for the count.
 */
earthline_status earthline_impulse_times(const struct earthline_impulse *impulse,
                                         double *out,
                                         size_t length,
                                         size_t *count);

/**
 * The current at each time, A. A NULL `out` asks for the count.
 */
earthline_status earthline_impulse_currents(const struct earthline_impulse *impulse,
                                            double *out,
                                            size_t length,
                                            size_t *count);

/**
 * The potential rise at each time, V. A NULL `out` asks for the count.
 */
earthline_status earthline_impulse_rises(const struct earthline_impulse *impulse,
                                         double *out,
                                         size_t length,
                                         size_t *count);

/**
 * The rise of the greatest modulus, V.
 */
earthline_status earthline_impulse_peak(const struct earthline_impulse *impulse, double *out);

/**
 * The impulse impedance: the crest of the rise over that of the current, ohm.
 */
earthline_status earthline_impulse_impedance(const struct earthline_impulse *impulse, double *out);

/**
 * Why the result may be off. An ordinary one has none.
 */
earthline_status earthline_impulse_caveats(const struct earthline_impulse *impulse, struct earthline_caveats **out);

/**
 * Frees an impulse.
 */
void earthline_impulse_free(struct earthline_impulse *impulse);

/**
 * The resistance of one rod alone, ohm. Its radius and length are in m.
 */
earthline_status earthline_rod_resistance(const struct earthline_earth *earth,
                                          double radius,
                                          double length,
                                          double *out);

/**
 * Why the resistances of a rod of this radius and length in m may be off. An ordinary rod has none.
 *
 * @covers earthline_rod_resistance
 */
earthline_status earthline_rod_resistance_caveats(const struct earthline_earth *earth,
                                                  double radius,
                                                  double length,
                                                  struct earthline_caveats **out);

/**
 * The mutual resistance of two rods whose axes are `distance` m apart, ohm.
 */
earthline_status earthline_rod_mutual_resistance(const struct earthline_earth *earth,
                                                 double radius_1,
                                                 double length_1,
                                                 double radius_2,
                                                 double length_2,
                                                 double distance,
                                                 double *out);

/**
 * A row of up to a million equal rods, with the wire running along it. Lengths are in m.
 */
earthline_status earthline_rod_array_new_row(const struct earthline_earth *earth,
                                             size_t count,
                                             double spacing,
                                             double radius,
                                             double length,
                                             struct earthline_rod_array **out);

/**
 * Two rows of `count` rods each, `separation` m apart. The wire runs along the first row, and from each
 * rod k across to its neighbour, which is rod count + k.
 */
earthline_status earthline_rod_array_new_two_rows(const struct earthline_earth *earth,
                                                  size_t count,
                                                  double spacing,
                                                  double separation,
                                                  double radius,
                                                  double length,
                                                  struct earthline_rod_array **out);

/**
 * Starts an array of up to 4,000 rods that are added one by one.
 */
earthline_status earthline_rod_array_builder_new(const struct earthline_earth *earth,
                                                 struct earthline_rod_array_builder **out);

/**
 * Adds a rod at x and y. All are in m. Rods are numbered from 0 as they are added.
 */
earthline_status earthline_rod_array_builder_add_rod(struct earthline_rod_array_builder *builder,
                                                     double radius,
                                                     double length,
                                                     double x,
                                                     double y);

/**
 * Joins two rods that have been added by a straight run of the array's wire. Branches and loops are allowed.
 */
earthline_status earthline_rod_array_builder_add_wire(struct earthline_rod_array_builder *builder,
                                                      size_t from,
                                                      size_t to);

/**
 * Joins two rods that have been added by an impedance of its own, ohm.
 */
earthline_status earthline_rod_array_builder_add_link(struct earthline_rod_array_builder *builder,
                                                      size_t from,
                                                      size_t to,
                                                      const struct earthline_impedance *impedance);

/**
 * Frees a builder.
 */
void earthline_rod_array_builder_free(struct earthline_rod_array_builder *builder);

/**
 * The array that a builder describes. Its feed is still to be set, and its wire unless it has only links.
 */
earthline_status earthline_rod_array_new(const struct earthline_rod_array_builder *builder,
                                         struct earthline_rod_array **out);

/**
 * Sets the wire's impedance with its earth return, ohm/m. It applies unchanged at every frequency.
 */
earthline_status earthline_rod_array_set_wire_impedance(struct earthline_rod_array *rods,
                                                        double resistance,
                                                        double reactance);

/**
 * Sets the wire's impedance with its earth return as any function of frequency, ohm/m.
 */
earthline_status earthline_rod_array_set_wire(struct earthline_rod_array *rods,
                                              const struct earthline_impedance *impedance);

/**
 * Computes the wire's impedance at each frequency from its conductor and the earth. A wire that lies on
 * the ground has its outer radius as `height`, m. A buried one must be insulated.
 */
earthline_status earthline_rod_array_set_wire_conductor(struct earthline_rod_array *rods,
                                                        const struct earthline_conductor *conductor,
                                                        double height);

/**
 * Feeds the array at this rod.
 */
earthline_status earthline_rod_array_set_feed(struct earthline_rod_array *rods, size_t rod);

/**
 * Puts an impedance in series with the feed, ohm.
 */
earthline_status earthline_rod_array_set_feeder(struct earthline_rod_array *rods,
                                                const struct earthline_impedance *impedance);

/**
 * The number of rods.
 */
earthline_status earthline_rod_array_count(const struct earthline_rod_array *rods, size_t *out);

/**
 * The impedance to remote earth at a frequency in Hz, with the feeder, ohm.
 */
earthline_status earthline_rod_array_impedance(const struct earthline_rod_array *rods,
                                               double frequency,
                                               struct earthline_complex *out);

/**
 * The impedance at each of `count` frequencies in Hz, ohm.
 */
earthline_status earthline_rod_array_sweep(const struct earthline_rod_array *rods,
                                           const double *frequencies,
                                           size_t count,
                                           const struct earthline_run *run,
                                           struct earthline_complex *out,
                                           size_t length);

/**
 * The caveats of an impedance, a sweep or a solution at `count` frequencies in Hz, which are those of the highest.
 *
 * @covers earthline_rod_array_sweep earthline_rod_array_impedance earthline_rod_array_solve
 */
earthline_status earthline_rod_array_sweep_caveats(const struct earthline_rod_array *rods,
                                                   const double *frequencies,
                                                   size_t count,
                                                   struct earthline_caveats **out);

/**
 * Each rod's current into the soil in A and its potential in V, when the feeder carries this current. Both
 * buffers hold `length` values, and need one for each rod.
 */
earthline_status earthline_rod_array_solve(const struct earthline_rod_array *rods,
                                           double frequency,
                                           const struct earthline_complex *current,
                                           struct earthline_complex *currents,
                                           struct earthline_complex *potentials,
                                           size_t length);

/**
 * The array as it is now, as an earth for any circuit.
 */
earthline_status earthline_rod_array_to_impedance(const struct earthline_rod_array *rods,
                                                  struct earthline_impedance **out);

/**
 * Frees an array.
 */
void earthline_rod_array_free(struct earthline_rod_array *rods);

/**
 * The impedance from the feed to remote earth, ohm.
 */
earthline_status earthline_grid_solution_impedance(const struct earthline_grid_solution *solution,
                                                   struct earthline_complex *out);

/**
 * Why the result may be off. An ordinary one has none.
 */
earthline_status earthline_grid_solution_caveats(const struct earthline_grid_solution *solution,
                                                 struct earthline_caveats **out);

/**
 * The potential rise at the feed, V.
 */
earthline_status earthline_grid_solution_rise(const struct earthline_grid_solution *solution,
                                              struct earthline_complex *out);

/**
 * The current from each conductor into the soil, A. `earthline_grid_counts` gives their number.
 */
earthline_status earthline_grid_solution_leakage(const struct earthline_grid_solution *solution,
                                                 struct earthline_complex *out,
                                                 size_t length);

/**
 * The potential of an electrode where its modulus is highest, V. For a floating one, such as a fence or a
 * pipe, that is the potential which it carries away.
 */
earthline_status earthline_grid_solution_transferred_potential(const struct earthline_grid_solution *solution,
                                                               const char *electrode,
                                                               struct earthline_complex *out);

/**
 * The potential at points on or below the surface, V. `points` holds x, y and height for each of `count`.
 * Within a bare conductor the potential is the metal's.
 */
earthline_status earthline_grid_solution_potentials(const struct earthline_grid_solution *solution,
                                                    const double *points,
                                                    size_t count,
                                                    const struct earthline_run *run,
                                                    struct earthline_complex *out,
                                                    size_t length);

/**
 * The surface potential, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.
 */
earthline_status earthline_grid_solution_surface_map(const struct earthline_grid_solution *solution,
                                                     const double *x,
                                                     size_t x_count,
                                                     const double *y,
                                                     size_t y_count,
                                                     const struct earthline_run *run,
                                                     struct earthline_complex *out,
                                                     size_t length);

/**
 * The modulus of the voltage from the nearest bare part of an electrode to the surface at a place, V.
 */
earthline_status earthline_grid_solution_touch_voltage(const struct earthline_grid_solution *solution,
                                                       const char *electrode,
                                                       double x,
                                                       double y,
                                                       double *out);

/**
 * The touch voltage to an electrode, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.
 */
earthline_status earthline_grid_solution_touch_map(const struct earthline_grid_solution *solution,
                                                   const char *electrode,
                                                   const double *x,
                                                   size_t x_count,
                                                   const double *y,
                                                   size_t y_count,
                                                   const struct earthline_run *run,
                                                   double *out,
                                                   size_t length);

/**
 * The highest touch voltage to an electrode from within a polygon, V. `corners` holds x and y for each of its
 * `count` corners. `place` takes 2 values: x and y of where the person stands.
 */
earthline_status earthline_grid_solution_worst_touch(const struct earthline_grid_solution *solution,
                                                     const char *electrode,
                                                     const double *corners,
                                                     size_t count,
                                                     const struct earthline_run *run,
                                                     double *voltage,
                                                     double *place,
                                                     size_t length);

/**
 * The highest voltage between two feet 1 m apart in any direction, with at least one in a polygon, V.
 * `corners` holds x and y for each of its `count` corners. `feet` takes 4 values: x and y of a foot in the
 * polygon, and then of the other.
 */
earthline_status earthline_grid_solution_worst_step(const struct earthline_grid_solution *solution,
                                                    const double *corners,
                                                    size_t count,
                                                    const struct earthline_run *run,
                                                    double *voltage,
                                                    double *feet,
                                                    size_t length);

/**
 * Frees a solution.
 */
void earthline_grid_solution_free(struct earthline_grid_solution *solution);

/**
 * The same resistance and reactance at every frequency. With a reactance it has no waveform.
 */
earthline_status earthline_impedance_new_fixed(double resistance, double reactance, struct earthline_impedance **out);

/**
 * An inductance, H.
 */
earthline_status earthline_impedance_new_inductance(double inductance, struct earthline_impedance **out);

/**
 * A capacitance, F. It is open at DC.
 */
earthline_status earthline_impedance_new_capacitance(double capacitance, struct earthline_impedance **out);

/**
 * Any function of frequency, as `count` points in any order that are joined by straight lines.
 * A frequency outside them is an error. It has no waveform.
 */
earthline_status earthline_impedance_new_table(const double *frequencies,
                                               const struct earthline_complex *impedances,
                                               size_t count,
                                               struct earthline_impedance **out);

/**
 * Two impedances in series.
 */
earthline_status earthline_impedance_new_series(const struct earthline_impedance *first,
                                                const struct earthline_impedance *second,
                                                struct earthline_impedance **out);

/**
 * Two impedances in parallel.
 */
earthline_status earthline_impedance_new_parallel(const struct earthline_impedance *first,
                                                  const struct earthline_impedance *second,
                                                  struct earthline_impedance **out);

/**
 * The value at a frequency, Hz.
 */
earthline_status earthline_impedance_at(const struct earthline_impedance *impedance,
                                        double frequency,
                                        struct earthline_complex *out);

/**
 * Frees an impedance.
 */
void earthline_impedance_free(struct earthline_impedance *impedance);

/**
 * A steel tube with its axis at a depth in m, under a coating of this thickness in m whose resistance is
 * `coating_resistance` in ohm m2. It leaks through the coating and then through the soil.
 */
earthline_status earthline_cross_section_new_pipe(const char *name,
                                                  const struct earthline_conductor *steel,
                                                  double thickness,
                                                  double relative_permittivity,
                                                  double coating_resistance,
                                                  const struct earthline_earth *earth,
                                                  double depth,
                                                  struct earthline_cross_section **out);

/**
 * The AC density in A/m2 at a round coating defect of this area in m2, on a pipe at this voltage in soil of this
 * resistivity in ohm m.
 */
earthline_status earthline_defect_current_density(double voltage, double resistivity, double area, double *out);

/**
 * A series resonant branch tuned to `frequency` in Hz, with this capacitance in F and this ratio of reactance to
 * resistance.
 */
earthline_status earthline_impedance_new_tuned_filter(double frequency,
                                                      double capacitance,
                                                      double quality,
                                                      struct earthline_impedance **out);

/**
 * The highest voltage anywhere on a conductor against remote earth, V.
 */
earthline_status earthline_measure_new_voltage(const char *conductor, struct earthline_measure **out);

/**
 * The highest voltage anywhere on a conductor against the soil around or below it, V.
 */
earthline_status earthline_measure_new_voltage_to_soil(const char *conductor, struct earthline_measure **out);

/**
 * The highest voltage anywhere on a conductor against the surface above or below it, V.
 */
earthline_status earthline_measure_new_touch_voltage(const char *conductor, struct earthline_measure **out);

/**
 * The highest density in A/m2 of the current out of a round holiday of this area in m2, anywhere on a buried conductor.
 */
earthline_status earthline_measure_new_holiday_current_density(const char *conductor,
                                                               double area,
                                                               struct earthline_measure **out);

/**
 * The highest voltage between two conductors of one victim, V.
 */
earthline_status earthline_measure_new_voltage_between(const char *a, const char *b, struct earthline_measure **out);

/**
 * The highest current anywhere in a conductor, A.
 */
earthline_status earthline_measure_new_current(const char *conductor, struct earthline_measure **out);

/**
 * The discharge current at a distance in m through an impedance, A.
 */
earthline_status earthline_measure_new_discharge_current(const char *conductor,
                                                         double distance,
                                                         const struct earthline_impedance *impedance,
                                                         struct earthline_measure **out);

/**
 * The AC density in A/m2 at a coating defect of this area in m2, where a pipe's voltage is highest, in soil of this
 * resistivity in ohm m.
 */
earthline_status earthline_measure_new_defect_current_density(const char *conductor,
                                                              double resistivity,
                                                              double area,
                                                              struct earthline_measure **out);

/**
 * The same measure on one stretch alone: between two distances in m, or at one place if they are equal. Noise and a
 * discharge current have a place of their own.
 */
earthline_status earthline_measure_within(const struct earthline_measure *measure,
                                          double from,
                                          double to,
                                          struct earthline_measure **out);

/**
 * Frees a measure.
 */
void earthline_measure_free(struct earthline_measure *measure);

/**
 * Reads a measure in each of `count` cases, and sets the worst beside a limit. A case that fails fails the call.
 */
earthline_status earthline_study_assess(const struct earthline_study *study,
                                        const struct earthline_measure *measure,
                                        const struct earthline_limit *limit,
                                        const struct earthline_case *const *cases,
                                        size_t count,
                                        const struct earthline_run *run,
                                        struct earthline_assessment **out);

/**
 * The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met. The measure's victim
 * moves as a whole, and its separation is that of its nearest point from x = 0.
 */
earthline_status earthline_study_least_separation(const struct earthline_study *study,
                                                  const struct earthline_measure *measure,
                                                  const struct earthline_limit *limit,
                                                  const struct earthline_case *const *cases,
                                                  size_t count,
                                                  double nearest,
                                                  double farthest,
                                                  const struct earthline_run *run,
                                                  double *out);

/**
 * The longest run in m from the start of the measure's victim that meets a limit, if the rest were out of the
 * source's reach.
 */
earthline_status earthline_study_longest_parallel_run(const struct earthline_study *study,
                                                      const struct earthline_measure *measure,
                                                      const struct earthline_limit *limit,
                                                      const struct earthline_case *const *cases,
                                                      size_t count,
                                                      const struct earthline_run *run,
                                                      double *out);

/**
 * The caveats of the least separation, which it finds again on one thread: those of the assessment there.
 * @covers earthline_study_least_separation
 */
earthline_status earthline_study_least_separation_caveats(const struct earthline_study *study,
                                                          const struct earthline_measure *measure,
                                                          const struct earthline_limit *limit,
                                                          const struct earthline_case *const *cases,
                                                          size_t count,
                                                          double nearest,
                                                          double farthest,
                                                          struct earthline_caveats **out);

/**
 * The caveats of the longest run, which it finds again on one thread: those of its EMF, if it is less than the whole route.
 * @covers earthline_study_longest_parallel_run
 */
earthline_status earthline_study_longest_parallel_run_caveats(const struct earthline_study *study,
                                                              const struct earthline_measure *measure,
                                                              const struct earthline_limit *limit,
                                                              const struct earthline_case *const *cases,
                                                              size_t count,
                                                              struct earthline_caveats **out);

/**
 * The worst value beside the limit.
 */
earthline_status earthline_assessment_margin(const struct earthline_assessment *assessment,
                                             struct earthline_margin *out);

/**
 * The index of the case that governs, and the distance in m along the victim at which it is worst.
 */
earthline_status earthline_assessment_worst(const struct earthline_assessment *assessment,
                                            size_t *index,
                                            double *distance);

/**
 * The value of each case, in the unit of the limit.
 */
earthline_status earthline_assessment_values(const struct earthline_assessment *assessment, double *out, size_t length);

/**
 * The screening factor that would just meet the limit, or 1 if it is met.
 */
earthline_status earthline_assessment_screening_factor_needed(const struct earthline_assessment *assessment,
                                                              double *out);

/**
 * The caveats of the case that governs, and of the measure in it. For noise they are those of the loudest frequency.
 */
earthline_status earthline_assessment_caveats(const struct earthline_assessment *assessment,
                                              struct earthline_caveats **out);

/**
 * Frees an assessment.
 */
void earthline_assessment_free(struct earthline_assessment *assessment);

/**
 * Starts a study on a map, where each source and each victim follows a path of its own. They couple as finite wires
 * do, through the air and through the soil, and every one reacts on every other.
 */
earthline_status earthline_study_builder_new_on_map(const struct earthline_source *source,
                                                    struct earthline_study_builder **out);

/**
 * Adds a copy of another source to a study on a map. It must run at the same frequency, and have a name of its own.
 */
earthline_status earthline_study_builder_add_source(struct earthline_study_builder *builder,
                                                    const struct earthline_source *source);

/**
 * Starts a study beside a straight railway, where each stretch couples as endless lines do.
 */
earthline_status earthline_study_builder_new_beside_railway(const struct earthline_railway *railway,
                                                            struct earthline_study_builder **out);

/**
 * Starts a study beside any circuit, whose sources run at a frequency in Hz.
 */
earthline_status earthline_study_builder_new_beside_circuit(const struct earthline_circuit *circuit,
                                                            double frequency,
                                                            struct earthline_study_builder **out);

/**
 * Starts from a study's description, to add mitigation to or to read one part of.
 */
earthline_status earthline_study_builder_new_from(const struct earthline_study *study,
                                                  struct earthline_study_builder **out);

/**
 * Adds a copy of a victim. All victims couple to each other as well as to the source.
 */
earthline_status earthline_study_builder_add_victim(struct earthline_study_builder *builder,
                                                    const struct earthline_victim *victim);

/**
 * Adds a copy of an element on the source, on a victim or between them. A terminal on a victim gives a distance.
 */
earthline_status earthline_study_builder_add_element(struct earthline_study_builder *builder,
                                                     const struct earthline_element *element);

/**
 * Lets all currents between two positions in m return through another earth. On a map it changes the earth of the
 * first source alone.
 */
earthline_status earthline_study_builder_add_earth_between(struct earthline_study_builder *builder,
                                                           double from,
                                                           double to,
                                                           const struct earthline_earth *earth);

/**
 * Strings wires along a route of their own, each with an earth of this impedance at both ends.
 */
earthline_status earthline_study_builder_add_screening_wires(struct earthline_study_builder *builder,
                                                             const struct earthline_route *route,
                                                             const struct earthline_cross_section *wires,
                                                             const struct earthline_impedance *earth);

/**
 * Strings wires that an ideal transformer at their start holds at `-ratio` times the voltage of the source's
 * terminal `feed`.
 */
earthline_status earthline_study_builder_add_counter_phase_wires(struct earthline_study_builder *builder,
                                                                 const struct earthline_route *route,
                                                                 const struct earthline_cross_section *wires,
                                                                 const struct earthline_terminal *feed,
                                                                 double ratio);

/**
 * Lays the victims beside a named route of the source's circuit, or beside its main one if `route` is NULL.
 */
earthline_status earthline_study_builder_set_along(struct earthline_study_builder *builder, const char *route);

/**
 * Sets how finely the routes are divided, from 1e-8 to 0.1. The default is 1e-3. On a map it is the error of each
 * victim's voltage, as a share of its peak.
 */
earthline_status earthline_study_builder_set_tolerance(struct earthline_study_builder *builder, double tolerance);

/**
 * Keeps one way in which the source acts on the victims: one of the `EARTHLINE_PART_` constants.
 */
earthline_status earthline_study_builder_set_only(struct earthline_study_builder *builder, int32_t part);

/**
 * Frees a study builder.
 */
void earthline_study_builder_free(struct earthline_study_builder *builder);

/**
 * Checks the builder's study and divides its routes. The builder stays usable.
 */
earthline_status earthline_study_new(const struct earthline_study_builder *builder, struct earthline_study **out);

/**
 * The voltage of an insulated wire at `(x, height)` per volt on some live `wires`, k_s (eqs. 3.18 to 3.30
 * and 7.1). Each is `[x, height, radius]`, and there may be 1000. The difference between the factors of a
 * pair's two wires is k'_s (eq. 3.31).
 * @shape wires: 3 per count
 */
earthline_status earthline_induction_classical_electrostatic_coupling_factor(const double *wires,
                                                                             size_t count,
                                                                             double x,
                                                                             double height,
                                                                             double *out);

/**
 * The voltage of an insulated wire beside a contact wire and its messenger, V (eq. 6.1). `screening` is
 * 0.7 for trees within 3 m, 0.75 for an earth wire above, 0.9 for a return wire, or their product.
 */
earthline_status earthline_induction_classical_electrostatic_voltage(double voltage,
                                                                     double source_height,
                                                                     double height,
                                                                     double separation,
                                                                     double screening,
                                                                     double *out);

/**
 * The capacitance of a wire to earth, F/m (eq. 8.13).
 */
earthline_status earthline_induction_classical_wire_capacitance(double height, double radius, double *out);

/**
 * The current in A that earthing draws from a wire with this electrostatic voltage (eq. 6.2).
 */
earthline_status earthline_induction_classical_discharge_current(double frequency,
                                                                 double voltage,
                                                                 double length,
                                                                 double height,
                                                                 double radius,
                                                                 double *out);

/**
 * The true electrostatic voltage over the one that is read (eqs. 8.12, 8.14 and 8.15), for a wire of this
 * whole capacitance in F, loaded by a meter or by wet insulators of this admittance in S.
 */
earthline_status earthline_induction_classical_voltmeter_correction(double frequency,
                                                                    double capacitance,
                                                                    const struct earthline_complex *admittance,
                                                                    double *out);

/**
 * The CCITT's estimate of the electrostatic voltage, V (eq. 1.2, which counts in hundreds of volts).
 */
earthline_status earthline_induction_classical_ccitt_electrostatic_voltage(double voltage,
                                                                           double source_height,
                                                                           double height,
                                                                           double separation,
                                                                           double screening,
                                                                           double *out);

/**
 * The CCITT's estimate of the current in A to earth from one of `wires` on a pole, which has this
 * electrostatic voltage (eq. 1.8).
 */
earthline_status earthline_induction_classical_ccitt_discharge_current(double frequency,
                                                                       double voltage,
                                                                       double length,
                                                                       size_t wires,
                                                                       double *out);

/**
 * The CCITT's figure for acoustic shock, which must stay below 50 (eq. 1.1), for one of `wires` on a pole
 * with this electrostatic voltage.
 */
earthline_status earthline_induction_classical_acoustic_shock_figure(double voltage,
                                                                     double length,
                                                                     size_t wires,
                                                                     double *out);

/**
 * A short insulated victim of which `exposed_length` lies beside a source at this mean voltage (eqs. 3.32
 * to 3.35). `emf` is the mutual impedance times the source's current and the length. It splits evenly
 * between the ends, which holds if the exposure is in the middle. `out` gets two voltages: the victim's at
 * its start and at its end.
 */
earthline_status earthline_induction_classical_short_line_voltages(double electrostatic_factor,
                                                                   const struct earthline_complex *voltage,
                                                                   const struct earthline_complex *emf,
                                                                   double exposed_length,
                                                                   double length,
                                                                   struct earthline_complex *out,
                                                                   size_t out_length);

/**
 * A short insulated victim beside the whole of a line that two substations feed with these voltages (eqs.
 * 3.36 to 3.40 and 7.6). The line and the train are inductances in H, and the train stands at the fraction
 * `place` of the way from the first substation. `out` gets two voltages: the victim's at its start and at
 * its end.
 */
earthline_status earthline_induction_classical_two_end_feed_voltages(double electrostatic_factor,
                                                                     const struct earthline_complex *magnetic_factor,
                                                                     const struct earthline_complex *first,
                                                                     const struct earthline_complex *second,
                                                                     double line_inductance,
                                                                     double train_inductance,
                                                                     double place,
                                                                     struct earthline_complex *out,
                                                                     size_t out_length);

/**
 * A victim of any length, with this series impedance and shunt admittance per metre, in a uniform `field`
 * in V/m: the mutual impedance times the source's current (Table 8.2). It serves for a pipeline too.
 * `start` and `end` are the impedances to earth there in ohm, or NULL for an open end. `out` gets two
 * voltages: the victim's at its start and at its end.
 */
earthline_status earthline_induction_classical_uniform_field_voltages(const struct earthline_complex *impedance,
                                                                      const struct earthline_complex *admittance,
                                                                      const struct earthline_complex *field,
                                                                      double length,
                                                                      const struct earthline_complex *start,
                                                                      const struct earthline_complex *end,
                                                                      struct earthline_complex *out,
                                                                      size_t out_length);

/**
 * A victim of any length beside a long source that it does not disturb (eqs. 3.41 to 3.55). The 2 by 2
 * matrices hold the source and then the victim, per metre. `voltage` and `current` are the source's at the
 * victim's start. The formula fails if both lines have one propagation constant. `start` and `end` are the
 * impedances to earth there in ohm, or NULL for an open end. `out` gets two voltages: the victim's at its
 * start and at its end.
 */
earthline_status earthline_induction_classical_long_line_voltages(const struct earthline_complex *impedances,
                                                                  const struct earthline_complex *admittances,
                                                                  const struct earthline_complex *voltage,
                                                                  const struct earthline_complex *current,
                                                                  double length,
                                                                  const struct earthline_complex *start,
                                                                  const struct earthline_complex *end,
                                                                  struct earthline_complex *out,
                                                                  size_t out_length);

/**
 * The EMF along a parallel line in V, from a mutual inductance in H/m (eqs. 1.3, 6.3, 6.5 and 6.14).
 * `screening` is the product of the factors of rails, boosters and sheath.
 */
earthline_status earthline_induction_classical_longitudinal_emf(double frequency,
                                                                double mutual_inductance,
                                                                double length,
                                                                double current,
                                                                double screening,
                                                                double *out);

/**
 * Carson and Pollaczek's complex mutual inductance of two overhead wires, H/m (eqs. 6.16 to 6.18). It
 * holds for heights far below the earth's skin depth.
 */
earthline_status earthline_induction_classical_mutual_inductance(double frequency,
                                                                 double resistivity,
                                                                 double height_1,
                                                                 double height_2,
                                                                 double separation,
                                                                 struct earthline_complex *out);

/**
 * The caveat of that formula, if it is over 5 % from the exact value for these wires.
 * @covers earthline_induction_classical_mutual_inductance
 */
earthline_status earthline_induction_classical_mutual_inductance_caveats(double frequency,
                                                                         double resistivity,
                                                                         double height_1,
                                                                         double height_2,
                                                                         double separation,
                                                                         struct earthline_caveats **out);

/**
 * The field along a victim per ampere in the contact wire, ohm/m, when the rails and a return wire carry
 * these shares of it back (eqs. 3.2, 3.13, 6.4, 6.6 and 6.10 to 6.13). The first three arguments are each
 * one's mutual impedance with the victim.
 * @scalar rails
 */
earthline_status earthline_induction_classical_return_coupling(const struct earthline_complex *wire,
                                                               const struct earthline_complex *rails,
                                                               const struct earthline_complex *feeder,
                                                               const struct earthline_complex *rail_share,
                                                               const struct earthline_complex *feeder_share,
                                                               struct earthline_complex *out);

/**
 * The EMF per ampere, ohm, along a victim from `from` to `to` beside endless rails, where the contact wire
 * carries current from 0 to `feed_length` (eq. 3.4 and Table 3.1). `wire` and `rails` are mutual
 * impedances with the victim, `rail_share` is n0, and `propagation` is the track's, 1/m.
 * @scalar rails
 */
earthline_status earthline_induction_classical_short_exposure_coupling(const struct earthline_complex *wire,
                                                                       const struct earthline_complex *rails,
                                                                       const struct earthline_complex *rail_share,
                                                                       const struct earthline_complex *propagation,
                                                                       double feed_length,
                                                                       double from,
                                                                       double to,
                                                                       struct earthline_complex *out);

/**
 * The mean share of the current in the rails between boosters `spacing` apart, with no return wire (eq.
 * 6.7). `rail_share` is n0, and `efficiency` is the booster's ratio of currents m.
 */
earthline_status earthline_induction_classical_booster_rail_share(const struct earthline_complex *rail_share,
                                                                  const struct earthline_complex *efficiency,
                                                                  const struct earthline_complex *propagation,
                                                                  double spacing,
                                                                  struct earthline_complex *out);

/**
 * A feeder in parallel with the contact wire (eqs. 3.5 to 3.7 and 3.12). `impedances` is the matrix of the
 * contact wire, the rails, the feeder and the victim, in that order.
 * @shape impedances: 4 by 4
 */
earthline_status earthline_induction_classical_positive_feeder(const struct earthline_complex *impedances,
                                                               struct earthline_feeder_coupling *out);

/**
 * A return wire bonded to the rails (eqs. 3.13 to 3.15), with `impedances` as for
 * `earthline_induction_classical_positive_feeder`.
 * @shape impedances: 4 by 4
 */
earthline_status earthline_induction_classical_negative_feeder(const struct earthline_complex *impedances,
                                                               struct earthline_feeder_coupling *out);

/**
 * The EMF along a victim per volt of a DC railway's ripple, k_m (eqs. 3.9 to 3.11 and 7.2). `load` is the
 * impedance of the train and the substation, ohm, which are `length` apart.
 */
earthline_status earthline_induction_classical_magnetic_coupling_factor(const struct earthline_complex *coupling,
                                                                        const struct earthline_complex *loop_impedance,
                                                                        const struct earthline_complex *load,
                                                                        double length,
                                                                        struct earthline_complex *out);

/**
 * The current in A of a fault at `distance` from a substation with this impedance, ohm (eq. 6.19).
 */
earthline_status earthline_induction_classical_fault_current(double voltage,
                                                             const struct earthline_complex *substation,
                                                             const struct earthline_complex *loop_impedance,
                                                             double distance,
                                                             double *out);

/**
 * Electrostatic screening by a wire (eqs. 3.82, 3.86 and 3.87), from potential coefficients in any one
 * unit. `earthed_share` is 1 for an earthed wire. For an insulated one it is the share of its capacitance
 * that lies outside the exposure.
 */
earthline_status earthline_induction_classical_electrostatic_screening(double source_victim,
                                                                       double source_screen,
                                                                       double victim_screen,
                                                                       double screen,
                                                                       double earthed_share,
                                                                       double *out);

/**
 * The share of its electrostatic voltage that a victim keeps when it goes on outside the exposure, as wire
 * or as cable (eqs. 3.84 and 3.85). The capacitances are those of the two parts, F.
 */
earthline_status earthline_induction_classical_extension_screening(double exposed_capacitance,
                                                                   double outside_capacitance,
                                                                   double *out);

/**
 * Magnetic screening by a wire that is earthed at both ends (eqs. 3.17 and 3.90), from impedances in
 * ohm/m. `earths` is the sum of its two earths in ohm. For wires that go on for ever it is twice their
 * surge impedance (eq. 3.95).
 * @scalar earths
 */
earthline_status earthline_induction_classical_magnetic_screening(const struct earthline_complex *source_victim,
                                                                  const struct earthline_complex *source_screen,
                                                                  const struct earthline_complex *victim_screen,
                                                                  const struct earthline_complex *screen,
                                                                  const struct earthline_complex *earths,
                                                                  double length,
                                                                  struct earthline_complex *out);

/**
 * The impedance or potential coefficient of `wires` like wires taken as one, from the mean self and mutual
 * values (eqs. 3.88 and 3.91).
 */
earthline_status earthline_induction_classical_grouped_wires(const struct earthline_complex *own,
                                                             const struct earthline_complex *mutual,
                                                             size_t wires,
                                                             struct earthline_complex *out);

/**
 * Screening by a cable's sheath that is earthed at both ends (eq. 6.20). Its `resistance` in ohm/m and
 * `inductance` in H/m are with earth return, and `earths` is the sum of the two, ohm.
 */
earthline_status earthline_induction_classical_sheath_screening(double frequency,
                                                                double resistance,
                                                                double inductance,
                                                                double earths,
                                                                double length,
                                                                double *out);

/**
 * Screening by a sheath that leaks to earth all along, S/m (eq. 6.21). Earths of R ohm every D m leak 1 /
 * (R D). It is a bound from above, for a cable much longer than its decay length.
 */
earthline_status earthline_induction_classical_leaky_sheath_screening(double frequency,
                                                                      double resistance,
                                                                      double inductance,
                                                                      double leakage,
                                                                      double length,
                                                                      double *out);

/**
 * The caveat of that formula, if the cable is under five decay lengths long.
 * @covers earthline_induction_classical_leaky_sheath_screening
 */
earthline_status earthline_induction_classical_leaky_sheath_screening_caveats(double frequency,
                                                                              double resistance,
                                                                              double inductance,
                                                                              double leakage,
                                                                              double length,
                                                                              struct earthline_caveats **out);

/**
 * A victim's voltage against remote earth at each of `count` distances along its route, V.
 */
earthline_status earthline_induced_voltages(const struct earthline_induced *induced,
                                            const char *conductor,
                                            const double *distances,
                                            size_t count,
                                            struct earthline_complex *out,
                                            size_t length);

/**
 * A victim's current towards greater distances at each of `count` distances, A.
 */
earthline_status earthline_induced_currents(const struct earthline_induced *induced,
                                            const char *conductor,
                                            const double *distances,
                                            size_t count,
                                            struct earthline_complex *out,
                                            size_t length);

/**
 * A victim's voltage against the surface above or below it at each of `count` distances, V: what someone who stands
 * there touches. The soil's potential is that from all other systems.
 */
earthline_status earthline_induced_touch_voltages(const struct earthline_induced *induced,
                                                  const char *conductor,
                                                  const double *distances,
                                                  size_t count,
                                                  struct earthline_complex *out,
                                                  size_t length);

/**
 * Likewise against the soil at a buried conductor's own depth, V. At DC it is the shift of a pipe's potential against
 * the soil, which is positive where current leaves the pipe.
 */
earthline_status earthline_induced_coating_stresses(const struct earthline_induced *induced,
                                                    const char *conductor,
                                                    const double *distances,
                                                    size_t count,
                                                    struct earthline_complex *out,
                                                    size_t length);

/**
 * The density in A/m2 of the current out of a round holiday of this area in m2, at each of `count` distances.
 */
earthline_status earthline_induced_holiday_current_densities(const struct earthline_induced *induced,
                                                             const char *conductor,
                                                             const double *distances,
                                                             size_t count,
                                                             double area,
                                                             struct earthline_complex *out,
                                                             size_t length);

/**
 * Its frequency, Hz.
 */
earthline_status earthline_induced_frequency(const struct earthline_induced *induced, double *out);

/**
 * The voltage of any terminal against remote earth, V: on a victim, on the source, or a node.
 */
earthline_status earthline_induced_terminal_voltage(const struct earthline_induced *induced,
                                                    const struct earthline_terminal *terminal,
                                                    struct earthline_complex *out);

/**
 * The current into a named element at each of its terminals, A. With a NULL `out` and a `length` of 0 it gives only
 * their `count`.
 */
earthline_status earthline_induced_element_currents(const struct earthline_induced *induced,
                                                    const char *name,
                                                    struct earthline_complex *out,
                                                    size_t length,
                                                    size_t *count);

/**
 * The current in A that would flow to remote earth through an impedance, such as a body's, if it touched a victim at
 * this distance.
 */
earthline_status earthline_induced_discharge_current(const struct earthline_induced *induced,
                                                     const char *conductor,
                                                     double distance,
                                                     const struct earthline_impedance *impedance,
                                                     struct earthline_complex *out);

/**
 * The potential in V that leakage and earths raise in the soil, at a position, an x and a depth, m. On a map the first
 * two are east and north.
 */
earthline_status earthline_induced_soil_potential(const struct earthline_induced *induced,
                                                  double position,
                                                  double x,
                                                  double depth,
                                                  struct earthline_complex *out);

/**
 * The share of this solution that the sources cause in one way: one of the `EARTHLINE_PART_` constants. On a map the
 * three shares add up to the whole.
 */
earthline_status earthline_induced_share(const struct earthline_induced *induced,
                                         int32_t part,
                                         struct earthline_induced **out);

/**
 * The error that the division of the routes leaves in a victim's voltage, as a share of that victim's peak.
 */
earthline_status earthline_induced_estimated_error(const struct earthline_induced *induced, double *out);

/**
 * The reasons why this solution may be off. Beside a straight source, the first call solves the same case on a map.
 */
earthline_status earthline_induced_caveats(const struct earthline_induced *induced, struct earthline_caveats **out);

/**
 * Frees a study's solution.
 */
void earthline_induced_free(struct earthline_induced *induced);

/**
 * A request with no limit and no remedy yet.
 */
earthline_status earthline_mitigation_new(struct earthline_mitigation **out);

/**
 * Demands that a measure keeps to a limit in each of `count` cases.
 */
earthline_status earthline_mitigation_add_requirement(struct earthline_mitigation *mitigation,
                                                      const struct earthline_measure *measure,
                                                      const struct earthline_limit *limit,
                                                      const struct earthline_case *const *cases,
                                                      size_t count);

/**
 * Allows copies of `count` remedies, up to 3,000 in all. A design has each one once, or not at all.
 */
earthline_status earthline_mitigation_add_offers(struct earthline_mitigation *mitigation,
                                                 const struct earthline_remedy *const *remedies,
                                                 size_t count);

/**
 * Frees a request.
 */
void earthline_mitigation_free(struct earthline_mitigation *mitigation);

/**
 * The cheapest set of the remedies on offer that it can find to meet every limit in every case, or else the
 * closest. Ask the design whether it passes.
 */
earthline_status earthline_study_mitigate(const struct earthline_study *study,
                                          const struct earthline_mitigation *mitigation,
                                          const struct earthline_run *run,
                                          struct earthline_design **out);

/**
 * The study with `count` remedies installed.
 */
earthline_status earthline_study_with_remedies(const struct earthline_study *study,
                                               const struct earthline_remedy *const *remedies,
                                               size_t count,
                                               struct earthline_study **out);

/**
 * 1 if it meets every limit in every case. If not, it is the closest that was found.
 */
earthline_status earthline_design_passes(const struct earthline_design *design, int32_t *out);

/**
 * 1 if the problem was small enough for every cheaper set to be ruled out, or every set if none passes.
 */
earthline_status earthline_design_is_exhaustive(const struct earthline_design *design, int32_t *out);

/**
 * The sum of its remedies' costs.
 */
earthline_status earthline_design_cost(const struct earthline_design *design, double *out);

/**
 * How many remedies it has.
 */
earthline_status earthline_design_remedy_count(const struct earthline_design *design, size_t *out);

/**
 * One of them. They go by conductor and distance.
 */
earthline_status earthline_design_remedy(const struct earthline_design *design,
                                         size_t index,
                                         struct earthline_remedy **out);

/**
 * The index of each of them among the offers.
 * @index out
 */
earthline_status earthline_design_chosen(const struct earthline_design *design, size_t *out, size_t length);

/**
 * The study with the remedies installed, to read profiles from.
 */
earthline_status earthline_design_study(const struct earthline_design *design, struct earthline_study **out);

/**
 * That study's margin to one limit, in the order that they were required.
 */
earthline_status earthline_design_assessment(const struct earthline_design *design,
                                             size_t index,
                                             struct earthline_assessment **out);

/**
 * The index of the limit of which it uses most. That one's assessment has the case and the place.
 */
earthline_status earthline_design_governing(const struct earthline_design *design, size_t *index);

/**
 * The list of what to install, and a line for each limit. A NULL `out` asks for the count.
 */
earthline_status earthline_design_text(const struct earthline_design *design, char *out, size_t length, size_t *count);

/**
 * The caveats of all its assessments, each once.
 */
earthline_status earthline_design_caveats(const struct earthline_design *design, struct earthline_caveats **out);

/**
 * Frees a design.
 */
void earthline_design_free(struct earthline_design *design);

/**
 * An earthing point of this impedance. Put any decoupler in series.
 */
earthline_status earthline_remedy_new_earth(const char *conductor,
                                            double distance,
                                            const struct earthline_impedance *impedance,
                                            double cost,
                                            struct earthline_remedy **out);

/**
 * An earthing point that takes the local soil's potential beside a straight source too. On a map every earth does.
 */
earthline_status earthline_remedy_new_electrode(const char *conductor,
                                                double distance,
                                                const struct earthline_impedance *impedance,
                                                double cost,
                                                struct earthline_remedy **out);

/**
 * A cut. Whatever connects there and names no side goes to that of the greater distances.
 */
earthline_status earthline_remedy_new_insulating_joint(const char *conductor,
                                                       double distance,
                                                       double cost,
                                                       struct earthline_remedy **out);

/**
 * A coil across two wires whose centre is earthed. `impedance` is that from both wires together to remote earth.
 */
earthline_status earthline_remedy_new_drainage_coil(const char *a,
                                                    const char *b,
                                                    double distance,
                                                    const struct earthline_impedance *impedance,
                                                    double cost,
                                                    struct earthline_remedy **out);

/**
 * Bare buried wires that follow a conductor between two distances, and are bonded to it at both. Their x is their
 * offset from its route.
 */
earthline_status earthline_remedy_new_gradient_wire(const char *conductor,
                                                    double from,
                                                    double to,
                                                    const struct earthline_cross_section *wires,
                                                    double cost,
                                                    struct earthline_remedy **out);

/**
 * Wires on a path of their own, as a victim with their earths. It may have no other elements than impedances.
 */
earthline_status earthline_remedy_new_screening_conductor(const struct earthline_victim *victim,
                                                          double cost,
                                                          struct earthline_remedy **out);

/**
 * What it is: one of the `EARTHLINE_REMEDY_` constants.
 */
earthline_status earthline_remedy_kind(const struct earthline_remedy *remedy, int32_t *out);

/**
 * The conductor that it is put on, or a screening conductor's own name. A NULL `out` asks for the count.
 */
earthline_status earthline_remedy_conductor(const struct earthline_remedy *remedy,
                                            char *out,
                                            size_t length,
                                            size_t *count);

/**
 * Where it starts and ends on that conductor, m. The two are equal unless it is a wire.
 */
earthline_status earthline_remedy_distances(const struct earthline_remedy *remedy, double *from, double *to);

/**
 * Its cost.
 */
earthline_status earthline_remedy_cost(const struct earthline_remedy *remedy, double *out);

/**
 * One line that says what to install, and where. A NULL `out` asks for the count.
 */
earthline_status earthline_remedy_text(const struct earthline_remedy *remedy, char *out, size_t length, size_t *count);

/**
 * Frees a remedy.
 */
void earthline_remedy_free(struct earthline_remedy *remedy);

/**
 * Straight lines through up to 100,000 points. Repeated points are dropped.
 */
earthline_status earthline_route_new(const double *positions,
                                     const double *xs,
                                     size_t count,
                                     struct earthline_route **out);

/**
 * Parallel stretches at mean separations: each x holds from its position to the next, and the last to the position
 * `end`. The steps have no length.
 */
earthline_status earthline_route_new_stepped(const double *positions,
                                             const double *xs,
                                             size_t count,
                                             double end,
                                             struct earthline_route **out);

/**
 * Its length, m.
 */
earthline_status earthline_route_length(const struct earthline_route *route, double *out);

/**
 * The position and the x at a distance along it, m.
 */
earthline_status earthline_route_point_at(const struct earthline_route *route,
                                          double distance,
                                          double *position,
                                          double *x);

/**
 * The distance at which it first comes abreast of a position along the source, m.
 */
earthline_status earthline_route_distance_at(const struct earthline_route *route, double position, double *out);

/**
 * Frees a route.
 */
void earthline_route_free(struct earthline_route *route);

/**
 * The derivatives of a measure in one case, with respect to all lumped impedances at once.
 */
earthline_status earthline_study_sensitivity(const struct earthline_study *study,
                                             const struct earthline_measure *measure,
                                             const struct earthline_case *condition,
                                             struct earthline_sensitivity **out);

/**
 * The derivatives of the worst value, in the unit of the limit. The margin's headroom changes by the opposite.
 */
earthline_status earthline_assessment_sensitivity(const struct earthline_assessment *assessment,
                                                  struct earthline_sensitivity **out);

/**
 * The value whose derivatives these are.
 */
earthline_status earthline_sensitivity_value(const struct earthline_sensitivity *sensitivity, double *out);

/**
 * The distance along the victim at which it is read, m.
 */
earthline_status earthline_sensitivity_distance(const struct earthline_sensitivity *sensitivity, double *out);

/**
 * How many lumped impedances the sources, the victims and the case have. They go in order of name.
 */
earthline_status earthline_sensitivity_count(const struct earthline_sensitivity *sensitivity, size_t *out);

/**
 * The name of one impedance's element, or else a description of its terminals. A NULL `out` asks for the count.
 */
earthline_status earthline_sensitivity_name(const struct earthline_sensitivity *sensitivity,
                                            size_t index,
                                            char *out,
                                            size_t length,
                                            size_t *count);

/**
 * The derivative with respect to each impedance's resistance and to its reactance, in the value's unit for each ohm.
 */
earthline_status earthline_sensitivity_derivatives(const struct earthline_sensitivity *sensitivity,
                                                   double *by_resistances,
                                                   double *by_reactances,
                                                   size_t length);

/**
 * The same two for the one impedance of this name.
 */
earthline_status earthline_sensitivity_derivative(const struct earthline_sensitivity *sensitivity,
                                                  const char *name,
                                                  double *by_resistance,
                                                  double *by_reactance);

/**
 * The derivative with respect to the conductance of a new earth at each of `count` distances in m, in the value's
 * unit for each S. An earth helps most where it is lowest, and harms where it is positive.
 */
earthline_status earthline_sensitivity_by_earthing(const struct earthline_sensitivity *sensitivity,
                                                   const char *conductor,
                                                   const double *distances,
                                                   size_t count,
                                                   double *out,
                                                   size_t length);

/**
 * The reasons why the derivatives may be off: those of the solution, and whatever had to be held as it is.
 */
earthline_status earthline_sensitivity_caveats(const struct earthline_sensitivity *sensitivity,
                                               struct earthline_caveats **out);

/**
 * Frees a sensitivity.
 */
void earthline_sensitivity_free(struct earthline_sensitivity *sensitivity);

/**
 * A railway. Each case gives its trains and faults.
 */
earthline_status earthline_source_new_railway(const struct earthline_railway *railway, struct earthline_source **out);

/**
 * Any circuit, such as a power line or a cable, whose own sources run at a frequency in Hz.
 */
earthline_status earthline_source_new_circuit(const struct earthline_circuit *circuit,
                                              double frequency,
                                              struct earthline_source **out);

/**
 * Lays a named route along a path, or the main route if `route` is NULL.
 */
earthline_status earthline_source_set_along(struct earthline_source *source,
                                            const struct earthline_alignment *alignment,
                                            const char *route);

/**
 * Names it, as all but one source of a study must be. In that study its main route is then "name", and its other
 * routes, its nodes and its elements are "name/" and their own names.
 */
earthline_status earthline_source_set_name(struct earthline_source *source, const char *name);

/**
 * Frees a source.
 */
void earthline_source_free(struct earthline_source *source);

/**
 * A spectrum from `count` frequencies in Hz and their values, in any order.
 */
earthline_status earthline_spectrum_new(const double *frequencies,
                                        const struct earthline_complex *values,
                                        size_t count,
                                        struct earthline_spectrum **out);

/**
 * The current of a rectifier locomotive: the fundamental in Hz and A, and `content / n^2` of it at each
 * odd order n. Miyashita measured a content of 1 to 3.
 */
earthline_status earthline_spectrum_new_locomotive(double frequency,
                                                   double current,
                                                   double content,
                                                   size_t highest_order,
                                                   struct earthline_spectrum **out);

/**
 * The ripple of an ideal rectifier with this mean voltage, fed at `frequency` in Hz.
 */
earthline_status earthline_spectrum_new_rectifier(double frequency,
                                                  double voltage,
                                                  size_t pulses,
                                                  size_t highest_order,
                                                  struct earthline_spectrum **out);

/**
 * The frequencies in rising order, Hz.
 */
earthline_status earthline_spectrum_frequencies(const struct earthline_spectrum *spectrum,
                                                double *out,
                                                size_t length,
                                                size_t *count);

/**
 * The value at each frequency.
 */
earthline_status earthline_spectrum_values(const struct earthline_spectrum *spectrum,
                                           struct earthline_complex *out,
                                           size_t length,
                                           size_t *count);

/**
 * What reaches the line of a train's current, when `filter` shunts its rectifier and `beyond` is the impedance of
 * its transformer and the line.
 */
earthline_status earthline_spectrum_new_filtered(const struct earthline_spectrum *spectrum,
                                                 const struct earthline_impedance *filter,
                                                 const struct earthline_impedance *beyond,
                                                 struct earthline_spectrum **out);

/**
 * Frees a spectrum.
 */
void earthline_spectrum_free(struct earthline_spectrum *spectrum);

/**
 * A case with a copy of a railway's snapshot. With NULL it is the source just as it was built.
 */
earthline_status earthline_case_new(const struct earthline_snapshot *snapshot, struct earthline_case **out);

/**
 * Puts a copy of a snapshot on the railway of this name, in a study that has several.
 */
earthline_status earthline_case_add_traffic(struct earthline_case *condition,
                                            const char *source,
                                            const struct earthline_snapshot *snapshot);

/**
 * Adds a copy of an element for this case alone, such as a power line's fault.
 */
earthline_status earthline_case_add_element(struct earthline_case *condition, const struct earthline_element *element);

/**
 * Gives a named voltage or current source, or a substation, these harmonics in V or A.
 */
earthline_status earthline_case_add_spectrum(struct earthline_case *condition,
                                             const char *source,
                                             const struct earthline_spectrum *spectrum);

/**
 * Frees a case.
 */
void earthline_case_free(struct earthline_case *condition);

/**
 * The steady state of a case at the source's own frequency.
 */
earthline_status earthline_study_solve(const struct earthline_study *study,
                                       const struct earthline_case *condition,
                                       struct earthline_induced **out);

/**
 * The steady state at one of a case's harmonics, Hz.
 */
earthline_status earthline_study_solve_harmonic(const struct earthline_study *study,
                                                const struct earthline_case *condition,
                                                double frequency,
                                                struct earthline_induced **out);

/**
 * Frees a study.
 */
void earthline_study_free(struct earthline_study *study);

/**
 * Lays a cross-section along a route. A conductor's x is then its offset from the route. Its name must differ from
 * all others in the study.
 */
earthline_status earthline_victim_new(const struct earthline_route *route,
                                      const struct earthline_cross_section *cross_section,
                                      struct earthline_victim **out);

/**
 * Lays a cross-section along a path, for a study on a map. A branch is a victim of its own, which a bond in the study
 * joins on.
 */
earthline_status earthline_victim_new_along(const struct earthline_alignment *alignment,
                                            const struct earthline_cross_section *cross_section,
                                            struct earthline_victim **out);

/**
 * Lays another cross-section between two distances. Conductors continue by name.
 */
earthline_status earthline_victim_add_section(struct earthline_victim *victim,
                                              const struct earthline_cross_section *cross_section,
                                              double from,
                                              double to);

/**
 * Makes two wires change places.
 */
earthline_status earthline_victim_add_transposition(struct earthline_victim *victim,
                                                    const char *a,
                                                    const char *b,
                                                    double distance);

/**
 * Joins a conductor to remote earth through an impedance, which may be zero. On a map every earth is an electrode.
 */
earthline_status earthline_victim_add_earth(struct earthline_victim *victim,
                                            const char *conductor,
                                            double distance,
                                            const struct earthline_impedance *impedance);

/**
 * An earth in the soil beside the route, which passes on the potential that the source raises there.
 */
earthline_status earthline_victim_add_electrode(struct earthline_victim *victim,
                                                const char *conductor,
                                                double distance,
                                                const struct earthline_impedance *impedance);

/**
 * Connects an impedance between two wires, as a telephone is.
 */
earthline_status earthline_victim_add_termination(struct earthline_victim *victim,
                                                  const char *a,
                                                  const char *b,
                                                  double distance,
                                                  const struct earthline_impedance *impedance);

/**
 * Breaks a conductor, as a pipe's insulating joint does.
 */
earthline_status earthline_victim_add_cut(struct earthline_victim *victim, const char *conductor, double distance);

/**
 * Puts an impedance into a conductor.
 */
earthline_status earthline_victim_add_series_impedance(struct earthline_victim *victim,
                                                       const char *conductor,
                                                       double distance,
                                                       const struct earthline_impedance *impedance);

/**
 * Earths the centre of a coil across two wires. `impedance` is that from both wires together to remote earth.
 */
earthline_status earthline_victim_add_drainage_coil(struct earthline_victim *victim,
                                                    const char *a,
                                                    const char *b,
                                                    double distance,
                                                    const struct earthline_impedance *impedance);

/**
 * Cuts a pair and joins its parts by an ideal 1:1 transformer.
 */
earthline_status earthline_victim_add_isolating_transformer(struct earthline_victim *victim,
                                                            const char *a,
                                                            const char *b,
                                                            double distance);

/**
 * Bridges two wires with an ideal coil whose centre is the node of this name, as for a phantom circuit.
 */
earthline_status earthline_victim_add_centre_tap(struct earthline_victim *victim,
                                                 const char *a,
                                                 const char *b,
                                                 double distance,
                                                 const char *node);

/**
 * Puts equal windings on one core into each of `count` conductors, one of which is earthed at both ends.
 */
earthline_status earthline_victim_add_neutralising_transformer(struct earthline_victim *victim,
                                                               const char *const *conductors,
                                                               size_t count,
                                                               double distance,
                                                               const struct earthline_impedance *winding,
                                                               const struct earthline_impedance *magnetising);

/**
 * Adds a copy of any element between its conductors, named nodes and remote earth.
 */
earthline_status earthline_victim_add_element(struct earthline_victim *victim, const struct earthline_element *element);

/**
 * Wraps a cable's sheath in steel. At `frequency` in Hz and with perfect earths, the cable has these screening
 * factors in these fields, V/m.
 */
earthline_status earthline_victim_set_armour(struct earthline_victim *victim,
                                             const char *sheath,
                                             double frequency,
                                             const double *fields,
                                             const double *factors,
                                             size_t count);

/**
 * `earthline_victim_set_armour` for steel with hysteresis and eddy currents, which add `loss_tangent` times its
 * reactance as resistance. The loss angle is the same at harmonics.
 */
earthline_status earthline_victim_set_lossy_armour(struct earthline_victim *victim,
                                                   const char *sheath,
                                                   double frequency,
                                                   const double *fields,
                                                   const double *factors,
                                                   size_t count,
                                                   double loss_tangent);

/**
 * The victim far from any source, as a circuit whose positions are its distances.
 */
earthline_status earthline_victim_circuit(const struct earthline_victim *victim, struct earthline_circuit **out);

/**
 * The caveats of its circuit and its balance at `count` frequencies in Hz.
 * @covers earthline_victim_circuit_balance
 */
earthline_status earthline_victim_circuit_caveats(const struct earthline_victim *victim,
                                                  const double *frequencies,
                                                  size_t count,
                                                  struct earthline_caveats **out);

/**
 * Frees a victim.
 */
void earthline_victim_free(struct earthline_victim *victim);

/**
 * The caller's own limit on an `EARTHLINE_QUANTITY_`, in that quantity's unit.
 */
earthline_status earthline_limit_new(const char *name, int32_t quantity, double value, struct earthline_limit **out);

/**
 * One of the `EARTHLINE_LIMIT_` limits. Those of the CCITT and of Japan are as Miyashita reports them
 * in 1961. Those of ISO 18086 come from a public transcription.
 */
earthline_status earthline_limit_new_published(int32_t which, struct earthline_limit **out);

/**
 * Dalziel's current in A, for a body mass in kg and a shock of 0.03 to 3 s.
 */
earthline_status earthline_limit_new_dalziel_current(double body_mass, double duration, struct earthline_limit **out);

/**
 * The voltage that drives Dalziel's current through a body of this resistance, ohm.
 */
earthline_status earthline_limit_new_dalziel_voltage(double body_mass,
                                                     double duration,
                                                     double body_resistance,
                                                     struct earthline_limit **out);

/**
 * The name, which for a published limit gives its source.
 */
earthline_status earthline_limit_name(const struct earthline_limit *limit, char *out, size_t length, size_t *count);

/**
 * The `EARTHLINE_QUANTITY_` that it bounds, and the bound in that quantity's unit.
 */
earthline_status earthline_limit_value(const struct earthline_limit *limit, int32_t *quantity, double *value);

/**
 * Sets a magnitude beside the limit.
 */
earthline_status earthline_limit_margin(const struct earthline_limit *limit,
                                        double value,
                                        struct earthline_margin *out);

/**
 * Frees a limit.
 */
void earthline_limit_free(struct earthline_limit *limit);

/**
 * The caller's own curve: `count` durations in s and voltages in V, in any order.
 * A duration of INFINITY gives the voltage that may last for ever.
 */
earthline_status earthline_voltage_curve_new(const char *name,
                                             const double *durations,
                                             const double *voltages,
                                             size_t count,
                                             struct earthline_voltage_curve **out);

/**
 * EN 50122-1:2011's touch voltages on AC railways, from a public transcription.
 */
earthline_status earthline_voltage_curve_new_en_50122_ac(struct earthline_voltage_curve **out);

/**
 * EN 50122-1:2011's long-term touch voltages on DC railways, from a public transcription.
 */
earthline_status earthline_voltage_curve_new_en_50122_dc(struct earthline_voltage_curve **out);

/**
 * The curve's points in order of duration: a duration in s and a voltage in V, for each in turn.
 * @shape out: 2 per n
 */
earthline_status earthline_voltage_curve_points(const struct earthline_voltage_curve *curve,
                                                double *out,
                                                size_t length,
                                                size_t *count);

/**
 * The limit on a voltage that lasts for `duration`, s. INFINITY means for ever.
 */
earthline_status earthline_voltage_curve_at(const struct earthline_voltage_curve *curve,
                                            double duration,
                                            struct earthline_limit **out);

/**
 * Frees a curve.
 */
void earthline_voltage_curve_free(struct earthline_voltage_curve *curve);

/**
 * Starts a cross-section of round conductors above and in this earth.
 */
earthline_status earthline_cross_section_builder_new(const struct earthline_earth *earth,
                                                     struct earthline_cross_section_builder **out);

/**
 * Adds a conductor with its centre at `x` across the route and at `height`, in m.
 * Its place is checked by `earthline_cross_section_new`.
 */
earthline_status earthline_cross_section_builder_add_conductor(struct earthline_cross_section_builder *builder,
                                                               const char *name,
                                                               const struct earthline_conductor *conductor,
                                                               double x,
                                                               double height);

/**
 * Frees a cross-section builder.
 */
void earthline_cross_section_builder_free(struct earthline_cross_section_builder *builder);

/**
 * Checks the builder's conductors and prepares their geometry. The builder stays usable.
 */
earthline_status earthline_cross_section_new(const struct earthline_cross_section_builder *builder,
                                             struct earthline_cross_section **out);

/**
 * A line with the same constants at every frequency: symmetric `count` by `count` matrices in ohm/m,
 * H/m, S/m and F/m. The last two are nodal (Maxwell) matrices.
 */
earthline_status earthline_cross_section_new_from_matrices(const char *const *names,
                                                           size_t count,
                                                           const double *resistance,
                                                           const double *inductance,
                                                           const double *conductance,
                                                           const double *capacitance,
                                                           struct earthline_cross_section **out);

/**
 * The same line with `count` names changed all at once. A conductor continues by its name, so this
 * is how conductors change places along a route.
 */
earthline_status earthline_cross_section_new_renamed(const struct earthline_cross_section *cross_section,
                                                     const char *const *old_names,
                                                     const char *const *new_names,
                                                     size_t count,
                                                     struct earthline_cross_section **out);

/**
 * The number of conductors, n.
 */
earthline_status earthline_cross_section_conductor_count(const struct earthline_cross_section *cross_section,
                                                         size_t *out);

/**
 * A conductor's row in the matrices.
 */
earthline_status earthline_cross_section_index(const struct earthline_cross_section *cross_section,
                                               const char *name,
                                               size_t *out);

/**
 * The name of the conductor in a row of the matrices. The count includes the closing NUL.
 */
earthline_status earthline_cross_section_name(const struct earthline_cross_section *cross_section,
                                              size_t index,
                                              char *out,
                                              size_t length,
                                              size_t *count);

/**
 * Z in ohm/m and Y in S/m at `count` frequencies. Each buffer gets one n by n matrix after another,
 * so `length` must be at least n * n * count.
 * @shape series_impedances shunt_admittances: n by n per count
 */
earthline_status earthline_cross_section_sweep(const struct earthline_cross_section *cross_section,
                                               const double *frequencies,
                                               size_t count,
                                               const struct earthline_run *run,
                                               struct earthline_complex *series_impedances,
                                               struct earthline_complex *shunt_admittances,
                                               size_t length);

/**
 * Why the constants may be off at any of `count` frequencies in Hz. Each doubt is told once, for the highest that has it.
 * @covers earthline_cross_section_sweep
 */
earthline_status earthline_cross_section_caveats(const struct earthline_cross_section *cross_section,
                                                 const double *frequencies,
                                                 size_t count,
                                                 struct earthline_caveats **out);

/**
 * Frees a cross-section.
 */
void earthline_cross_section_free(struct earthline_cross_section *cross_section);

/**
 * The constants at a frequency, Hz.
 */
earthline_status earthline_line_constants_new(const struct earthline_cross_section *cross_section,
                                              double frequency,
                                              struct earthline_line_constants **out);

/**
 * The constants at a Laplace variable s in the right half plane, 1/s.
 */
earthline_status earthline_line_constants_new_laplace(const struct earthline_cross_section *cross_section,
                                                      const struct earthline_complex *s,
                                                      struct earthline_line_constants **out);

/**
 * The n by n series impedance Z with earth return, ohm/m.
 */
earthline_status earthline_line_constants_series_impedance(const struct earthline_line_constants *constants,
                                                           struct earthline_complex *out,
                                                           size_t length);

/**
 * The n by n nodal shunt admittance Y, S/m.
 */
earthline_status earthline_line_constants_shunt_admittance(const struct earthline_line_constants *constants,
                                                           struct earthline_complex *out,
                                                           size_t length);

/**
 * The n by n impedance matrix of an endless line, ohm.
 */
earthline_status earthline_line_constants_characteristic_impedance(const struct earthline_line_constants *constants,
                                                                   struct earthline_complex *out,
                                                                   size_t length);

/**
 * The modes, fastest first: their n propagation constants in 1/m, and n by n matrices with a column
 * of voltages and of currents for each. The largest entry of each column is 1.
 * @shape propagation_constants: n
 * @shape voltage_vectors current_vectors: n by n
 */
earthline_status earthline_line_constants_modes(const struct earthline_line_constants *constants,
                                                struct earthline_complex *propagation_constants,
                                                size_t constants_length,
                                                struct earthline_complex *voltage_vectors,
                                                struct earthline_complex *current_vectors,
                                                size_t vectors_length);

/**
 * The nodal admittance matrix of a section, S. A lossless half wave has none.
 * @shape out: n by n
 */
earthline_status earthline_line_constants_section_admittance(const struct earthline_line_constants *constants,
                                                             double section_length,
                                                             struct earthline_complex *out,
                                                             size_t length);

/**
 * The scattering matrix of a section, with every end referred to earth through `reference` ohm.
 * @shape out: n by n
 */
earthline_status earthline_line_constants_section_scattering(const struct earthline_line_constants *constants,
                                                             double section_length,
                                                             double reference,
                                                             struct earthline_complex *out,
                                                             size_t length);

/**
 * The chain (ABCD) matrix of a section of up to 15 Np. It takes the voltages and then the currents at
 * the end to those at the start, with all currents flowing towards the end.
 * @shape out: n by n
 */
earthline_status earthline_line_constants_section_chain(const struct earthline_line_constants *constants,
                                                        double section_length,
                                                        struct earthline_complex *out,
                                                        size_t length);

/**
 * Why they may be off. The list is empty on an ordinary line.
 */
earthline_status earthline_line_constants_caveats(const struct earthline_line_constants *constants,
                                                  struct earthline_caveats **out);

/**
 * Frees line constants.
 */
void earthline_line_constants_free(struct earthline_line_constants *constants);

/**
 * Adds a wire that is held at `x` across the route and at `height`, and hangs `sag` lower at midspan,
 * all in m. It acts at its mean height. It must also get a role, as a phase or as earthed.
 */
earthline_status earthline_tower_builder_add_wire(struct earthline_tower_builder *builder,
                                                  const char *name,
                                                  const struct earthline_conductor *conductor,
                                                  double x,
                                                  double height,
                                                  double sag);

/**
 * `earthline_earth_mutual_impedance` by one of the `EARTHLINE_FORMULA_` constants, ohm/m.
 */
earthline_status earthline_earth_mutual_impedance_by_formula(const struct earthline_earth *earth,
                                                             int32_t formula,
                                                             double frequency,
                                                             double height_1,
                                                             double height_2,
                                                             double offset,
                                                             struct earthline_complex *out);

/**
 * Starts a tower that stands on this earth.
 */
earthline_status earthline_tower_builder_new(const struct earthline_earth *earth, struct earthline_tower_builder **out);

/**
 * Adds a wire that is a bundle of up to 64 conductors, on a regular polygon with sides of `spacing` m
 * and a level top. Under the name "n", they are "n.0", "n.1" and so on, and take their role as "n".
 */
earthline_status earthline_tower_builder_add_bundle(struct earthline_tower_builder *builder,
                                                    const char *name,
                                                    const struct earthline_conductor *conductor,
                                                    double x,
                                                    double height,
                                                    double sag,
                                                    size_t count,
                                                    double spacing);

/**
 * Adds a cable, such as a concentric-neutral or a tape-shielded one, placed as a wire is. Under the name "n",
 * its conductors are "n.core", "n.sheath" and "n.armour", and each takes a role. A buried one has no sag.
 */
earthline_status earthline_tower_builder_add_cable(struct earthline_tower_builder *builder,
                                                   const char *name,
                                                   const struct earthline_cable *cable,
                                                   double x,
                                                   double height,
                                                   double sag);

/**
 * Marks `count` wires or cable conductors as one phase, which may share a name with one of them.
 */
earthline_status earthline_tower_builder_add_phase(struct earthline_tower_builder *builder,
                                                   const char *name,
                                                   const char *const *wires,
                                                   size_t count);

/**
 * Marks `count` wires or cable conductors as earthed: ground wires, neutrals and screens.
 */
earthline_status earthline_tower_builder_add_earthed(struct earthline_tower_builder *builder,
                                                     const char *const *wires,
                                                     size_t count);

/**
 * Marks three phases, in their order of rotation, as the next circuit. A tower with just three phases
 * needs no mark: they are circuit 0.
 */
earthline_status earthline_tower_builder_add_circuit(struct earthline_tower_builder *builder,
                                                     const char *first,
                                                     const char *second,
                                                     const char *third);

/**
 * Chooses the earth formula, one of the `EARTHLINE_FORMULA_` constants.
 */
earthline_status earthline_tower_builder_set_formula(struct earthline_tower_builder *builder, int32_t formula);

/**
 * With 1, current and charge may crowd to one side of a wire or a cable, as in a formation. With 0, as at first, they
 * spread evenly.
 */
earthline_status earthline_tower_builder_set_proximity(struct earthline_tower_builder *builder, int32_t included);

/**
 * Frees a tower builder.
 */
void earthline_tower_builder_free(struct earthline_tower_builder *builder);

/**
 * Checks the builder's tower, of up to 1000 conductors, and prepares its geometry. The builder stays usable.
 */
earthline_status earthline_tower_new(const struct earthline_tower_builder *builder, struct earthline_tower **out);

/**
 * Frees a tower.
 */
void earthline_tower_free(struct earthline_tower *tower);

/**
 * The number of rows, n, in a form: one of the `EARTHLINE_FORM_` constants.
 */
earthline_status earthline_tower_row_count(const struct earthline_tower *tower, int32_t form, size_t *out);

/**
 * The row of a phase or a conductor in a form.
 */
earthline_status earthline_tower_index(const struct earthline_tower *tower,
                                       int32_t form,
                                       const char *name,
                                       size_t *out);

/**
 * The name of a row in a form. The count includes the closing NUL.
 */
earthline_status earthline_tower_name(const struct earthline_tower *tower,
                                      int32_t form,
                                      size_t index,
                                      char *out,
                                      size_t length,
                                      size_t *count);

/**
 * The tower as a cross-section, for `earthline_cross_section_sweep` and for circuits.
 */
earthline_status earthline_tower_cross_section(const struct earthline_tower *tower,
                                               int32_t form,
                                               struct earthline_cross_section **out);

/**
 * Why the matrices, sequences, pi circuits and modes of a form may be off at any of `count` frequencies in Hz.
 * @shape frequencies: count
 * @covers earthline_tower_matrices earthline_tower_exact_pi earthline_tower_modes
 */
earthline_status earthline_tower_caveats(const struct earthline_tower *tower,
                                         int32_t form,
                                         const double *frequencies,
                                         size_t count,
                                         struct earthline_caveats **out);

/**
 * The n by n series impedance in ohm/m and nodal shunt admittance in S/m, at a frequency in Hz.
 */
earthline_status earthline_tower_matrices(const struct earthline_tower *tower,
                                          int32_t form,
                                          double frequency,
                                          struct earthline_complex *series_impedance,
                                          struct earthline_complex *shunt_admittance,
                                          size_t length);

/**
 * The n by n Maxwell (nodal) capacitance matrix, which gives charges from voltages, F/m.
 * It is negative off the diagonal. Only a lossy dielectric makes it vary with frequency.
 */
earthline_status earthline_tower_maxwell_capacitance(const struct earthline_tower *tower,
                                                     int32_t form,
                                                     double frequency,
                                                     double *out,
                                                     size_t length);

/**
 * The n by n capacitors of the equivalent circuit, F/m: to earth on the diagonal, and between two rows off it.
 */
earthline_status earthline_tower_partial_capacitance(const struct earthline_tower *tower,
                                                     int32_t form,
                                                     double frequency,
                                                     double *out,
                                                     size_t length);

/**
 * The n by n potential coefficients, which give voltages from charges, m/F.
 */
earthline_status earthline_tower_potential_coefficients(const struct earthline_tower *tower,
                                                        int32_t form,
                                                        double frequency,
                                                        double *out,
                                                        size_t length);

/**
 * The pi circuit that has exactly the terminal behaviour of `line_length` m of line, up to 15 Np: the
 * n by n impedance between the ends in ohm, and the admittance to earth at each one of the two ends in S.
 */
earthline_status earthline_tower_exact_pi(const struct earthline_tower *tower,
                                          int32_t form,
                                          double frequency,
                                          double line_length,
                                          struct earthline_complex *series_impedance,
                                          struct earthline_complex *shunt_admittance,
                                          size_t length);

/**
 * The modes at `count` frequencies from 1 mHz up, each keeping its index throughout. They are numbered
 * fastest first at the lowest frequency. For one frequency after another, the buffers get n propagation
 * constants in 1/m, and n by n matrices with a column of voltages and of currents for each mode.
 * @shape propagation_constants: n per count
 * @shape voltage_vectors current_vectors: n by n per count
 */
earthline_status earthline_tower_modes(const struct earthline_tower *tower,
                                       int32_t form,
                                       const double *frequencies,
                                       size_t count,
                                       const struct earthline_run *run,
                                       struct earthline_complex *propagation_constants,
                                       size_t constants_length,
                                       struct earthline_complex *voltage_vectors,
                                       struct earthline_complex *current_vectors,
                                       size_t vectors_length);

/**
 * The number of three-phase circuits.
 */
earthline_status earthline_tower_circuit_count(const struct earthline_tower *tower, size_t *out);

/**
 * The values of a circuit in one of the `EARTHLINE_SEQUENCE_` sequences, at a frequency in Hz.
 */
earthline_status earthline_tower_sequence(const struct earthline_tower *tower,
                                          size_t circuit,
                                          int32_t sequence,
                                          double frequency,
                                          struct earthline_sequence *out);

/**
 * `earthline_tower_exact_pi` for one sequence of one circuit alone.
 */
earthline_status earthline_tower_sequence_exact_pi(const struct earthline_tower *tower,
                                                   size_t circuit,
                                                   int32_t sequence,
                                                   double frequency,
                                                   double line_length,
                                                   struct earthline_complex *series_impedance,
                                                   struct earthline_complex *shunt_admittance);

/**
 * The zero-sequence mutual impedance of two circuits, ohm/m.
 */
earthline_status earthline_tower_zero_mutual_impedance(const struct earthline_tower *tower,
                                                       size_t first,
                                                       size_t second,
                                                       double frequency,
                                                       struct earthline_complex *out);

/**
 * The series impedances in ohm/m and nodal shunt admittances in S/m among all sequences of the untransposed
 * line: 3c by 3c for c circuits. Rows 3k, 3k + 1 and 3k + 2 are circuit k's zero, positive and negative sequence.
 */
earthline_status earthline_tower_sequence_matrices(const struct earthline_tower *tower,
                                                   double frequency,
                                                   struct earthline_complex *series_impedance,
                                                   struct earthline_complex *shunt_admittance,
                                                   size_t length);

/**
 * The frequency that it is fed at, Hz.
 */
earthline_status earthline_railway_frequency(const struct earthline_railway *railway, double *out);

/**
 * The circuit with no train on it. A track "up" has the conductors "up contact", "up left rail" and so on.
 */
earthline_status earthline_railway_circuit(const struct earthline_railway *railway, struct earthline_circuit **out);

/**
 * The steady state with a snapshot's trains and faults on the line.
 */
earthline_status earthline_railway_solve(const struct earthline_railway *railway,
                                         const struct earthline_snapshot *snapshot,
                                         struct earthline_railway_state **out);

/**
 * The impedance in ohm that a train sees at each of `count` positions in m, with that of the substations.
 */
earthline_status earthline_railway_loop_impedances(const struct earthline_railway *railway,
                                                   const char *track,
                                                   const double *positions,
                                                   size_t count,
                                                   const struct earthline_run *run,
                                                   struct earthline_complex *out,
                                                   size_t length);

/**
 * The current in A of a fault that is moved to each of `count` positions in m.
 */
earthline_status earthline_railway_fault_currents(const struct earthline_railway *railway,
                                                  const struct earthline_fault *fault,
                                                  const double *positions,
                                                  size_t count,
                                                  const struct earthline_run *run,
                                                  struct earthline_complex *out,
                                                  size_t length);

/**
 * The impedance in ohm that a train at one position in m sees at each of `count` frequencies in Hz.
 */
earthline_status earthline_railway_impedance_sweep(const struct earthline_railway *railway,
                                                   const char *track,
                                                   double position,
                                                   const double *frequencies,
                                                   size_t count,
                                                   const struct earthline_run *run,
                                                   struct earthline_complex *out,
                                                   size_t length);

/**
 * The frequency in Hz of each peak of that impedance that shows among `frequency_count` frequencies.
 * There are never more than half as many peaks. A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_railway_resonances(const struct earthline_railway *railway,
                                              const char *track,
                                              double position,
                                              const double *frequencies,
                                              size_t frequency_count,
                                              const struct earthline_run *run,
                                              double *out,
                                              size_t length,
                                              size_t *count);

/**
 * The rail factor k of one track's catenary. A rail with a measured table is read at `rail_current` in A.
 */
earthline_status earthline_railway_rail_factor(const struct earthline_railway *railway,
                                               const char *track,
                                               double rail_current,
                                               struct earthline_complex *out);

/**
 * The reduction factor k' between two positions in m: a snapshot's ampere-kilometres over those of direct feeding.
 */
earthline_status earthline_railway_reduction_factor(const struct earthline_railway *railway,
                                                    const struct earthline_snapshot *snapshot,
                                                    double from,
                                                    double to,
                                                    struct earthline_complex *out);

/**
 * The reasons why any result at its own frequency may be off. Every state and envelope repeats them.
 */
earthline_status earthline_railway_caveats(const struct earthline_railway *railway, struct earthline_caveats **out);

/**
 * The same at `count` frequencies in Hz, such as those of a sweep. Each doubt is told once.
 * @covers earthline_railway_impedance_sweep
 */
earthline_status earthline_railway_caveats_at(const struct earthline_railway *railway,
                                              const double *frequencies,
                                              size_t count,
                                              struct earthline_caveats **out);

/**
 * Frees a railway.
 */
void earthline_railway_free(struct earthline_railway *railway);

/**
 * Starts a railway between two positions in m, fed at a frequency in Hz that is 0 for DC.
 */
earthline_status earthline_railway_builder_new(const struct earthline_earth *earth,
                                               double frequency,
                                               double from,
                                               double to,
                                               struct earthline_railway_builder **out);

/**
 * Adds a copy of a track.
 */
earthline_status earthline_railway_builder_add_track(struct earthline_railway_builder *builder,
                                                     const struct earthline_track *track);

/**
 * Adds an EMF in V behind an impedance in ohm, from catenary to rail at a position in m.
 * A NULL `track` means all tracks. `side` is `EARTHLINE_RAILWAY_NO_SIDE`, `_BEFORE` or `_AFTER`.
 */
earthline_status earthline_railway_builder_add_substation(struct earthline_railway_builder *builder,
                                                          const char *name,
                                                          const char *track,
                                                          double position,
                                                          int32_t side,
                                                          const struct earthline_complex *emf,
                                                          const struct earthline_impedance *impedance);

/**
 * Adds two such sources, from catenary to rail and from rail to negative feeder. A NULL `track` means all tracks.
 */
earthline_status earthline_railway_builder_add_centre_tapped_substation(struct earthline_railway_builder *builder,
                                                                        const char *name,
                                                                        const char *track,
                                                                        double position,
                                                                        int32_t side,
                                                                        const struct earthline_complex *emf,
                                                                        const struct earthline_impedance *impedance);

/**
 * Adds a DC substation of this no-load voltage in V, which cannot take current back. A NULL `track` means all tracks.
 */
earthline_status earthline_railway_builder_add_rectifier(struct earthline_railway_builder *builder,
                                                         const char *name,
                                                         const char *track,
                                                         double position,
                                                         int32_t side,
                                                         double voltage,
                                                         const struct earthline_impedance *impedance);

/**
 * Adds an autotransformer whose winding current is (V catenary - 2 V rail + V feeder) / `leakage`.
 * `magnetising` is across the whole winding, and may be NULL. `track` and `side` are as for a substation.
 */
earthline_status earthline_railway_builder_add_autotransformer(struct earthline_railway_builder *builder,
                                                               const char *name,
                                                               const char *track,
                                                               double position,
                                                               int32_t side,
                                                               const struct earthline_impedance *leakage,
                                                               const struct earthline_impedance *magnetising);

/**
 * Adds a booster whose secondary is in `EARTHLINE_ROLE_RAIL` or `EARTHLINE_ROLE_NEGATIVE_FEEDER`.
 * Its saturation curve has `count` points of RMS magnetising current in A and voltage in V; with 0 it is linear.
 */
earthline_status earthline_railway_builder_add_booster(struct earthline_railway_builder *builder,
                                                       const char *name,
                                                       const char *track,
                                                       double position,
                                                       int32_t secondary,
                                                       const struct earthline_impedance *leakage,
                                                       const struct earthline_impedance *magnetising,
                                                       const double *currents,
                                                       const double *voltages,
                                                       size_t count);

/**
 * Adds a voltage limiter at a position in m. Whatever the rails' potential has above `threshold` in V drives a
 * current to remote earth through `resistance` in ohm. A NULL `track` means all tracks.
 */
earthline_status earthline_railway_builder_add_voltage_limiter(struct earthline_railway_builder *builder,
                                                               const char *name,
                                                               const char *track,
                                                               double position,
                                                               double threshold,
                                                               double resistance);

/**
 * Joins the rails, return wires and earth wires of all tracks at these positions, m.
 */
earthline_status earthline_railway_builder_add_cross_bonds(struct earthline_railway_builder *builder,
                                                           const double *positions,
                                                           size_t count);

/**
 * Joins the catenaries of all tracks at these positions in m, and their autotransformer feeders too.
 */
earthline_status earthline_railway_builder_add_paralleling_posts(struct earthline_railway_builder *builder,
                                                                 const double *positions,
                                                                 size_t count);

/**
 * Cross-bonds the tracks at a position in m, and earths them through an impedance in ohm.
 */
earthline_status earthline_railway_builder_add_earthing(struct earthline_railway_builder *builder,
                                                        double position,
                                                        const struct earthline_impedance *impedance);

/**
 * Adds a wire along the whole route that no bond joins, at `x` and a height in m.
 */
earthline_status earthline_railway_builder_add_lineside_wire(struct earthline_railway_builder *builder,
                                                             const char *name,
                                                             const struct earthline_conductor *conductor,
                                                             double x,
                                                             double height);

/**
 * Adds a copy of any element to the circuit.
 */
earthline_status earthline_railway_builder_add_element(struct earthline_railway_builder *builder,
                                                       const struct earthline_element *element);

/**
 * With 1, lets the rails run on for ever before the route's start, or after its end. With 0 they are cut there.
 */
earthline_status earthline_railway_builder_set_endless_track(struct earthline_railway_builder *builder,
                                                             int32_t at_start,
                                                             int32_t at_end);

/**
 * Sets how many steps an iteration may take, from 1 to 10,000. The default is 200.
 */
earthline_status earthline_railway_builder_set_max_iterations(struct earthline_railway_builder *builder,
                                                              size_t iterations);

/**
 * Sets the longest stretch in m over which a rail with a measured table keeps one impedance. The default is 250 m.
 */
earthline_status earthline_railway_builder_set_rail_cell_length(struct earthline_railway_builder *builder,
                                                                double length);

/**
 * Frees a builder.
 */
void earthline_railway_builder_free(struct earthline_railway_builder *builder);

/**
 * Checks the railway, builds its circuit and factors it. The builder is left as it was.
 */
earthline_status earthline_railway_new(const struct earthline_railway_builder *builder, struct earthline_railway **out);

/**
 * A rail's internal impedance in ohm/m when its skin effect is fully developed (eq. 2.17).
 * The perimeter is in m, the resistivity in ohm m and the frequency in Hz.
 */
earthline_status earthline_railway_classical_rail_impedance(double perimeter,
                                                            double resistivity,
                                                            double relative_permeability,
                                                            double frequency,
                                                            struct earthline_complex *out);

/**
 * The earth-return impedance of a track in ohm/m (eq. 2.20), from one rail's internal impedance in
 * ohm/m, its radius and the rails' spacing in m, the earth's resistivity in ohm m and the frequency in Hz.
 */
earthline_status earthline_railway_classical_track_impedance(const struct earthline_complex *rail,
                                                             double radius,
                                                             double spacing,
                                                             double resistivity,
                                                             double frequency,
                                                             struct earthline_complex *out);

/**
 * The rail factor k of a double track with current in one wire (appendix 11). Impedances are in ohm/m.
 * @scalar between_tracks
 */
earthline_status earthline_railway_classical_double_track_rail_factor(const struct earthline_complex *wire_to_own,
                                                                      const struct earthline_complex *wire_to_other,
                                                                      const struct earthline_complex *track,
                                                                      const struct earthline_complex *between_tracks,
                                                                      struct earthline_complex *out);

/**
 * The capacitance to earth of a contact wire and its messenger in F/m (eq. 2.22), and the radius
 * and height of their equivalent wire (eq. 2.26). Lengths are in m.
 */
earthline_status earthline_railway_classical_catenary(double contact_radius,
                                                      double contact_height,
                                                      double messenger_radius,
                                                      double messenger_height,
                                                      double *capacitance,
                                                      double *radius,
                                                      double *height);

/**
 * The constants of a line `line_length` m long, from its input impedance in ohm with the far end open
 * and shorted at `count` frequencies, the lowest below its first half wave. Each buffer gets `count`
 * values: in ohm/m, S/m, 1/m and ohm.
 */
earthline_status earthline_railway_classical_measured_line(double line_length,
                                                           const double *frequencies,
                                                           const struct earthline_complex *open,
                                                           const struct earthline_complex *shorted,
                                                           size_t count,
                                                           struct earthline_complex *series_impedances,
                                                           struct earthline_complex *shunt_admittances,
                                                           struct earthline_complex *propagation_constants,
                                                           struct earthline_complex *surge_impedances,
                                                           size_t length);

/**
 * Boosters in the rails, `spacing` m apart, with their leakage and magnetising impedance in ohm.
 */
earthline_status earthline_booster_circuit_new(const struct earthline_direct_circuit *direct,
                                               double spacing,
                                               const struct earthline_complex *leakage,
                                               const struct earthline_complex *magnetising,
                                               struct earthline_booster_circuit **out);

/**
 * Moves the boosters into a negative feeder, with its own and mutual impedances in ohm/m.
 */
earthline_status earthline_booster_circuit_set_negative_feeder(struct earthline_booster_circuit *circuit,
                                                               const struct earthline_complex *own,
                                                               const struct earthline_complex *to_wire,
                                                               const struct earthline_complex *to_track);

/**
 * A cell far from the substation and the train: the efficiency m, the rails' share n, the reduction
 * factor k', the loop impedance in ohm/m and a booster's burden in ohm (eqs. 5.26 to 5.40).
 */
earthline_status earthline_booster_circuit_middle_cell(const struct earthline_booster_circuit *circuit,
                                                       struct earthline_complex *efficiency,
                                                       struct earthline_complex *rail_share,
                                                       struct earthline_complex *reduction_factor,
                                                       struct earthline_complex *loop_impedance,
                                                       struct earthline_complex *burden);

/**
 * Each booster's secondary current over that of a train at `position` in m (eqs. 5.14 and 5.16).
 * A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_booster_circuit_secondary_currents(const struct earthline_booster_circuit *circuit,
                                                              double position,
                                                              struct earthline_complex *out,
                                                              size_t length,
                                                              size_t *count);

/**
 * The rail potential and current per ampere at `count` positions in m, with the train at `train` (Table 5.3 and eq. 5.24).
 */
earthline_status earthline_booster_circuit_rails(const struct earthline_booster_circuit *circuit,
                                                 double train,
                                                 const double *positions,
                                                 size_t count,
                                                 struct earthline_complex *voltages,
                                                 struct earthline_complex *currents,
                                                 size_t length);

/**
 * Frees a booster circuit.
 */
void earthline_booster_circuit_free(struct earthline_booster_circuit *circuit);

/**
 * The wire's, the mutual and the track's impedance in ohm/m, and the track's leakage in S/m.
 */
earthline_status earthline_direct_circuit_new(const struct earthline_complex *wire,
                                              const struct earthline_complex *mutual,
                                              const struct earthline_complex *track,
                                              double leakage,
                                              struct earthline_direct_circuit **out);

/**
 * The track's propagation constant in 1/m and surge impedance in ohm (eq. 2.3), the rail factor k
 * (eq. 2.21), and the loop impedance in ohm/m (eq. 2.29).
 */
earthline_status earthline_direct_circuit_constants(const struct earthline_direct_circuit *circuit,
                                                    struct earthline_complex *propagation_constant,
                                                    struct earthline_complex *surge_impedance,
                                                    struct earthline_complex *rail_factor,
                                                    struct earthline_complex *loop_impedance);

/**
 * The whole impedance in ohm of a loop to a train `distance` m away (eq. 2.28). `cut_behind` and
 * `cut_beyond` point to the metres of rail past the substation and the train, or are NULL for endless rails.
 */
earthline_status earthline_direct_circuit_total_impedance(const struct earthline_direct_circuit *circuit,
                                                          double distance,
                                                          const double *cut_behind,
                                                          const double *cut_beyond,
                                                          struct earthline_complex *out);

/**
 * The rail potential and current per ampere at `count` positions in m, for the loop of
 * `earthline_direct_circuit_total_impedance` (eqs. 2.5 to 2.15). A NULL cut is an endless rail.
 */
earthline_status earthline_direct_circuit_rail(const struct earthline_direct_circuit *circuit,
                                               double distance,
                                               const double *cut_behind,
                                               const double *cut_beyond,
                                               const double *positions,
                                               size_t count,
                                               struct earthline_complex *voltages,
                                               struct earthline_complex *currents,
                                               size_t length);

/**
 * The same in a cell `spacing` m long, whose boosters force these rail currents at its ends (eq. 5.4).
 */
earthline_status earthline_direct_circuit_rail_in_cell(const struct earthline_direct_circuit *circuit,
                                                       double spacing,
                                                       const struct earthline_complex *start_current,
                                                       const struct earthline_complex *end_current,
                                                       const double *positions,
                                                       size_t count,
                                                       struct earthline_complex *voltages,
                                                       struct earthline_complex *currents,
                                                       size_t length);

/**
 * Frees a direct circuit.
 */
void earthline_direct_circuit_free(struct earthline_direct_circuit *circuit);

/**
 * Fails with the status and the text of a snapshot that failed, and succeeds for one that was solved.
 */
earthline_status earthline_railway_envelope_snapshot_status(const struct earthline_railway_envelope *envelope,
                                                            size_t index);

/**
 * The highest rail potential of a track at each of the envelope's positions, V.
 */
earthline_status earthline_railway_envelope_rail_potentials(const struct earthline_railway_envelope *envelope,
                                                            const char *track,
                                                            double *out,
                                                            size_t length);

/**
 * The highest current of a track's conductors in one `EARTHLINE_ROLE_*` at each position, A.
 */
earthline_status earthline_railway_envelope_currents(const struct earthline_railway_envelope *envelope,
                                                     const char *track,
                                                     int32_t role,
                                                     double *out,
                                                     size_t length);

/**
 * The highest current in the earth at each position, A.
 */
earthline_status earthline_railway_envelope_earth_currents(const struct earthline_railway_envelope *envelope,
                                                           double *out,
                                                           size_t length);

/**
 * The highest current in the earth under a named line at each position, A. The first line is "".
 */
earthline_status earthline_railway_envelope_earth_currents_on(const struct earthline_railway_envelope *envelope,
                                                              const char *line,
                                                              double *out,
                                                              size_t length);

/**
 * The most DC that leaves a track's rails at each position, A/m.
 */
earthline_status earthline_railway_envelope_stray_current_densities(const struct earthline_railway_envelope *envelope,
                                                                    const char *track,
                                                                    double *out,
                                                                    size_t length);

/**
 * Solves the timetable of `earthline_railway_run_timetable` and keeps only its envelope, with profiles at
 * `position_count` positions in m. `scales` may be NULL. A NaN or infinite entry of the timetable fails its snapshot alone.
 * @shape train_positions scales: earthline_snapshot_count(trains) by count
 */
earthline_status earthline_railway_envelope_new(const struct earthline_railway *railway,
                                                const struct earthline_snapshot *trains,
                                                const double *train_positions,
                                                const double *scales,
                                                size_t count,
                                                const double *positions,
                                                size_t position_count,
                                                const struct earthline_run *run,
                                                struct earthline_railway_envelope **out);

/**
 * The envelope of the states, with profiles at `count` positions in m.
 */
earthline_status earthline_railway_states_envelope(const struct earthline_railway_states *states,
                                                   const double *positions,
                                                   size_t count,
                                                   const struct earthline_run *run,
                                                   struct earthline_railway_envelope **out);

/**
 * The index of each snapshot that failed, in order. A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_railway_envelope_failures(const struct earthline_railway_envelope *envelope,
                                                     size_t *out,
                                                     size_t length,
                                                     size_t *count);

/**
 * The positions of its profiles, m. A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_railway_envelope_positions(const struct earthline_railway_envelope *envelope,
                                                      double *out,
                                                      size_t length,
                                                      size_t *count);

/**
 * The highest and the mean of all the DC that enters the earth, A.
 */
earthline_status earthline_railway_envelope_stray_current(const struct earthline_railway_envelope *envelope,
                                                          double *highest,
                                                          double *mean);

/**
 * `EARTHLINE_HIGHEST_RAIL_POTENTIAL` or one of the two `EARTHLINE_*_PANTOGRAPH_VOLTAGE`, and the name
 * of its rail or train. With a NULL `count` no name is written.
 */
earthline_status earthline_railway_envelope_extreme(const struct earthline_railway_envelope *envelope,
                                                    int32_t which,
                                                    struct earthline_extreme *out,
                                                    char *name,
                                                    size_t length,
                                                    size_t *count);

/**
 * Sets the highest rail potential beside a limit on a voltage. It fails if a snapshot failed.
 */
earthline_status earthline_railway_envelope_rail_potential_margin(const struct earthline_railway_envelope *envelope,
                                                                  const struct earthline_limit *limit,
                                                                  struct earthline_margin *out);

/**
 * A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA.
 */
earthline_status earthline_railway_envelope_loading(const struct earthline_railway_envelope *envelope,
                                                    const char *name,
                                                    double *highest_current,
                                                    double *rms_current,
                                                    double *highest_power);

/**
 * The mean of the losses, W.
 */
earthline_status earthline_railway_envelope_mean_losses(const struct earthline_railway_envelope *envelope, double *out);

/**
 * The caveats of its states, each told once, and that snapshots failed.
 */
earthline_status earthline_railway_envelope_caveats(const struct earthline_railway_envelope *envelope,
                                                    struct earthline_caveats **out);

/**
 * Frees an envelope.
 */
void earthline_railway_envelope_free(struct earthline_railway_envelope *envelope);

/**
 * Adds a copy of another builder as a named line, with positions of its own. Its frequency must be the same, and the
 * names of tracks and parts must differ throughout the network.
 */
earthline_status earthline_railway_builder_add_line(struct earthline_railway_builder *builder,
                                                    const char *name,
                                                    const struct earthline_railway_builder *line);

/**
 * Joins two tracks, each at a position in m along its own line. With a `neutral_section` of 1 it joins only their
 * return circuits, and with 0 their catenaries and feeders too.
 */
earthline_status earthline_railway_builder_add_junction(struct earthline_railway_builder *builder,
                                                        const char *track,
                                                        double position,
                                                        const char *other_track,
                                                        double other_position,
                                                        int32_t neutral_section);

/**
 * Adds a switch along a track at a position in m, which is a neutral section while it is open. `is_open` is 0 or 1.
 */
earthline_status earthline_railway_builder_add_switch_along(struct earthline_railway_builder *builder,
                                                            const char *name,
                                                            const char *track,
                                                            double position,
                                                            int32_t is_open);

/**
 * Adds a switch between the catenaries and live feeders of two tracks, at positions in m. `is_open` is 0 or 1.
 */
earthline_status earthline_railway_builder_add_switch_between(struct earthline_railway_builder *builder,
                                                              const char *name,
                                                              const char *track,
                                                              double position,
                                                              const char *other_track,
                                                              double other_position,
                                                              int32_t is_open);

/**
 * Gives the stretch between two positions in m another earth.
 */
earthline_status earthline_railway_builder_add_earth_between(struct earthline_railway_builder *builder,
                                                             double from,
                                                             double to,
                                                             const struct earthline_earth *earth);

/**
 * Adds a wire that no bond joins, at `x` and a height in m, between two positions in m.
 */
earthline_status earthline_railway_builder_add_lineside_wire_between(struct earthline_railway_builder *builder,
                                                                     const char *name,
                                                                     const struct earthline_conductor *conductor,
                                                                     double x,
                                                                     double height,
                                                                     double from,
                                                                     double to);

/**
 * The same railway with `open_count` switches opened and `close_count` closed. A name may also be that of a substation,
 * an autotransformer or a voltage limiter, which opening takes out of service. A section with no supply is then dead.
 */
earthline_status earthline_railway_switched(const struct earthline_railway *railway,
                                            const char *const *open,
                                            size_t open_count,
                                            const char *const *close,
                                            size_t close_count,
                                            struct earthline_railway **out);

/**
 * Runs a timetable. The first step that cannot be solved ends the run, and the message names its time.
 */
earthline_status earthline_railway_operate(const struct earthline_railway *railway,
                                           const struct earthline_timetable *timetable,
                                           const struct earthline_run *run,
                                           struct earthline_railway_operation **out);

/**
 * Its extremes and profiles, such as the lowest pantograph voltage. A snapshot's index is that of its step.
 */
earthline_status earthline_railway_operation_envelope(const struct earthline_railway_operation *operation,
                                                      struct earthline_railway_envelope **out);

/**
 * The trains that met a stretch with no supply, or had not arrived by the end, a step of over 10 s, and the envelope's.
 */
earthline_status earthline_railway_operation_caveats(const struct earthline_railway_operation *operation,
                                                     struct earthline_caveats **out);

/**
 * One `EARTHLINE_ENERGY_*` of a train or a part of the railway, J.
 */
earthline_status earthline_railway_operation_energy(const struct earthline_railway_operation *operation,
                                                    const char *name,
                                                    int32_t kind,
                                                    double *out);

/**
 * One `EARTHLINE_ENERGY_*` of all trains together, J. `EARTHLINE_ENERGY_LOST` gives all the railway's losses.
 */
earthline_status earthline_railway_operation_total_energy(const struct earthline_railway_operation *operation,
                                                          int32_t kind,
                                                          double *out);

/**
 * When a driven train reached each of its stops and its end, s. A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_railway_operation_arrivals(const struct earthline_railway_operation *operation,
                                                      const char *train,
                                                      double *out,
                                                      size_t length,
                                                      size_t *count);

/**
 * How much later each of those was than with all the power that the train asks for, s.
 * A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_railway_operation_delays(const struct earthline_railway_operation *operation,
                                                    const char *train,
                                                    double *out,
                                                    size_t length,
                                                    size_t *count);

/**
 * One `EARTHLINE_TRACE_*` of a train in each step that it spends on the railway.
 * A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_railway_operation_trace(const struct earthline_railway_operation *operation,
                                                   const char *train,
                                                   int32_t quantity,
                                                   double *out,
                                                   size_t length,
                                                   size_t *count);

/**
 * The mean of a train's pantograph voltage over the steps in which it motors, V.
 */
earthline_status earthline_railway_operation_mean_useful_voltage(const struct earthline_railway_operation *operation,
                                                                 const char *train,
                                                                 double *out);

/**
 * The mean pantograph voltage of all trains in all steps, V.
 */
earthline_status earthline_railway_operation_mean_pantograph_voltage(const struct earthline_railway_operation *operation,
                                                                     double *out);

/**
 * The highest RMS current of a substation, a transformer or a voltage limiter over any window of this many seconds, A.
 */
earthline_status earthline_railway_operation_rms_current(const struct earthline_railway_operation *operation,
                                                         const char *name,
                                                         double window,
                                                         double *out);

/**
 * The highest rail potential that one place keeps for `duration` seconds, and the name of its track or rail.
 * With a NULL `count` no name is written.
 */
earthline_status earthline_railway_operation_lasting_rail_potential(const struct earthline_railway_operation *operation,
                                                                    double duration,
                                                                    struct earthline_extreme *out,
                                                                    char *name,
                                                                    size_t length,
                                                                    size_t *count);

/**
 * Sets the lasting rail potential of every duration beside a curve, and gives the one that uses most of its limit.
 */
earthline_status earthline_railway_operation_rail_potential_margin(const struct earthline_railway_operation *operation,
                                                                   const struct earthline_voltage_curve *curve,
                                                                   struct earthline_margin *out);

/**
 * Why that margin may be too kind: the period ends before the curve's lower limits begin, and the rails pass them.
 * @covers earthline_railway_operation_rail_potential_margin
 */
earthline_status earthline_railway_operation_rail_potential_caveats(const struct earthline_railway_operation *operation,
                                                                    const struct earthline_voltage_curve *curve,
                                                                    struct earthline_caveats **out);

/**
 * Frees the results.
 */
void earthline_railway_operation_free(struct earthline_railway_operation *operation);

/**
 * A rail from its perimeter in m, its area in m2, and its steel's resistivity in ohm m and permeability.
 */
earthline_status earthline_rail_new(double perimeter,
                                    double area,
                                    double resistivity,
                                    double relative_permeability,
                                    struct earthline_rail **out);

/**
 * A rail given as a round conductor.
 */
earthline_status earthline_rail_new_round(const struct earthline_conductor *conductor, struct earthline_rail **out);

/**
 * One of the `EARTHLINE_RAIL_*_KG` rails, with its measured tables.
 */
earthline_status earthline_rail_new_preset(int32_t preset, struct earthline_rail **out);

/**
 * The 60E1 profile in a steel of this resistivity in ohm m and permeability.
 */
earthline_status earthline_rail_new_60e1(double resistivity, double relative_permeability, struct earthline_rail **out);

/**
 * Adds a table of internal impedance in ohm/m against the current in this one rail in A, measured
 * at 20 C and a frequency from 15 to 100 Hz.
 */
earthline_status earthline_rail_add_table(struct earthline_rail *rail,
                                          double frequency,
                                          const double *currents,
                                          const struct earthline_complex *impedances,
                                          size_t count);

/**
 * Sets the temperature in C of a rail whose values were given at 20 C.
 */
earthline_status earthline_rail_set_temperature(struct earthline_rail *rail, double celsius);

/**
 * Reads the measured table at this current in A, whatever the rail carries.
 */
earthline_status earthline_rail_set_current(struct earthline_rail *rail, double current);

/**
 * The radius of the equivalent round conductor, m.
 */
earthline_status earthline_rail_radius(const struct earthline_rail *rail, double *out);

/**
 * The internal impedance in ohm/m at a frequency in Hz, while the rail carries `current` in A.
 */
earthline_status earthline_rail_internal_impedance(const struct earthline_rail *rail,
                                                   double frequency,
                                                   double current,
                                                   struct earthline_complex *out);

/**
 * The equivalent round conductor while the rail carries `current` in A.
 */
earthline_status earthline_rail_conductor(const struct earthline_rail *rail,
                                          double current,
                                          struct earthline_conductor **out);

/**
 * Frees a rail.
 */
void earthline_rail_free(struct earthline_rail *rail);

/**
 * Solves `count` snapshots. One that fails keeps its error while the rest finish.
 */
earthline_status earthline_railway_run(const struct earthline_railway *railway,
                                       const struct earthline_snapshot *const *snapshots,
                                       size_t count,
                                       const struct earthline_run *run,
                                       struct earthline_railway_states **out);

/**
 * Solves a timetable of `count` snapshots. `train_positions` in m has a row for each train and
 * fault of `trains`, in the order that they were added, and a column for each snapshot. `scales` is
 * NULL or has that shape too. It multiplies each current, power or admittance, and 0 takes a train off the line.
 * A NaN or infinite entry fails its snapshot alone.
 * @shape train_positions scales: earthline_snapshot_count(trains) by count
 */
earthline_status earthline_railway_run_timetable(const struct earthline_railway *railway,
                                                 const struct earthline_snapshot *trains,
                                                 const double *train_positions,
                                                 const double *scales,
                                                 size_t count,
                                                 const struct earthline_run *run,
                                                 struct earthline_railway_states **out);

/**
 * The state of one snapshot. If that snapshot failed, this call fails with its status and its text.
 */
earthline_status earthline_railway_states_get(const struct earthline_railway_states *states,
                                              size_t index,
                                              struct earthline_railway_state **out);

/**
 * What a train or a part carries in each snapshot. Where the snapshot failed or has nothing of
 * this name, `statuses` says so and the loading is zero. Both buffers hold `length` values.
 * The call fails if snapshots were solved and none of them has the name.
 */
earthline_status earthline_railway_states_loadings(const struct earthline_railway_states *states,
                                                   const char *name,
                                                   struct earthline_loading *loadings,
                                                   earthline_status *statuses,
                                                   size_t length);

/**
 * The mean voltage in V of a track's conductors in one `EARTHLINE_ROLE_*` in each snapshot. There is one
 * position in m for all snapshots, or one for each. Where a snapshot failed, `statuses` says so and the
 * voltage is zero. Both buffers hold `length` values.
 */
earthline_status earthline_railway_states_voltages(const struct earthline_railway_states *states,
                                                   const char *track,
                                                   int32_t role,
                                                   const double *positions,
                                                   size_t count,
                                                   struct earthline_complex *out,
                                                   earthline_status *statuses,
                                                   size_t length);

/**
 * The same for a lineside wire.
 */
earthline_status earthline_railway_states_lineside_voltages(const struct earthline_railway_states *states,
                                                            const char *wire,
                                                            const double *positions,
                                                            size_t count,
                                                            struct earthline_complex *out,
                                                            earthline_status *statuses,
                                                            size_t length);

/**
 * The caveats of its states, each told once.
 */
earthline_status earthline_railway_states_caveats(const struct earthline_railway_states *states,
                                                  struct earthline_caveats **out);

/**
 * Frees the states of a run.
 */
void earthline_railway_states_free(struct earthline_railway_states *states);

/**
 * A train at a position in m that draws a fixed phasor, A.
 */
earthline_status earthline_train_new_current(const char *name,
                                             const char *track,
                                             double position,
                                             const struct earthline_complex *current,
                                             struct earthline_train **out);

/**
 * A train that is an impedance, ohm.
 */
earthline_status earthline_train_new_impedance(const char *name,
                                               const char *track,
                                               double position,
                                               const struct earthline_impedance *impedance,
                                               struct earthline_train **out);

/**
 * A train that draws a constant power, W + j var. The watts are negative when it brakes, and the vars positive when it lags.
 */
earthline_status earthline_train_new_power(const char *name,
                                           const char *track,
                                           double position,
                                           const struct earthline_complex *power,
                                           struct earthline_train **out);

/**
 * Cuts a constant braking power back, from all of it at a voltage of `start` to none at `end`, V.
 */
earthline_status earthline_train_set_braking_limit(struct earthline_train *train, double start, double end);

/**
 * Cuts a constant motoring power back, from all of it at a voltage of `start` to none at the lower `end`, V.
 */
earthline_status earthline_train_set_traction_limit(struct earthline_train *train, double start, double end);

/**
 * Sets its harmonics: frequencies in Hz, and ratios to its current at the railway's frequency.
 */
earthline_status earthline_train_set_spectrum(struct earthline_train *train,
                                              const double *frequencies,
                                              const struct earthline_complex *ratios,
                                              size_t count);

/**
 * Moves the train to a position, m.
 */
earthline_status earthline_train_set_position(struct earthline_train *train, double position);

/**
 * Where it stands on a cut, puts it on the side of the lower positions.
 */
earthline_status earthline_train_set_before(struct earthline_train *train);

/**
 * Frees a train.
 */
void earthline_train_free(struct earthline_train *train);

/**
 * A fault from the wires of an `EARTHLINE_ROLE_*` to both rails, at a position in m, through an impedance in ohm.
 */
earthline_status earthline_fault_new_to_rail(const char *name,
                                             const char *track,
                                             int32_t role,
                                             double position,
                                             const struct earthline_impedance *impedance,
                                             struct earthline_fault **out);

/**
 * The same to remote earth.
 */
earthline_status earthline_fault_new_to_earth(const char *name,
                                              const char *track,
                                              int32_t role,
                                              double position,
                                              const struct earthline_impedance *impedance,
                                              struct earthline_fault **out);

/**
 * Where it lies on a cut, puts it on the side of the lower positions.
 */
earthline_status earthline_fault_set_before(struct earthline_fault *fault);

/**
 * Frees a fault.
 */
void earthline_fault_free(struct earthline_fault *fault);

/**
 * An empty line.
 */
earthline_status earthline_snapshot_new(struct earthline_snapshot **out);

/**
 * Adds a copy of a train.
 */
earthline_status earthline_snapshot_add_train(struct earthline_snapshot *snapshot, const struct earthline_train *train);

/**
 * Adds a copy of a fault.
 */
earthline_status earthline_snapshot_add_fault(struct earthline_snapshot *snapshot, const struct earthline_fault *fault);

/**
 * The frequencies of all its trains' harmonics in rising order, Hz. A NULL `out` with a `length` of 0 asks for the count.
 */
earthline_status earthline_snapshot_harmonics(const struct earthline_snapshot *snapshot,
                                              double *out,
                                              size_t length,
                                              size_t *count);

/**
 * The number of its trains and faults.
 */
earthline_status earthline_snapshot_count(const struct earthline_snapshot *snapshot, size_t *out);

/**
 * Frees a snapshot.
 */
void earthline_snapshot_free(struct earthline_snapshot *snapshot);

/**
 * Its frequency, Hz.
 */
earthline_status earthline_railway_state_frequency(const struct earthline_railway_state *state, double *out);

/**
 * The state at one frequency of the trains' spectra, Hz.
 */
earthline_status earthline_railway_state_harmonic(const struct earthline_railway_state *state,
                                                  double frequency,
                                                  struct earthline_railway_state **out);

/**
 * What the train, fault, substation or transformer of this name carries. A train's voltage is its pantograph's.
 */
earthline_status earthline_railway_state_loading(const struct earthline_railway_state *state,
                                                 const char *name,
                                                 struct earthline_loading *out);

/**
 * A booster's efficiency m: its secondary over its primary current.
 */
earthline_status earthline_railway_state_booster_efficiency(const struct earthline_railway_state *state,
                                                            const char *name,
                                                            struct earthline_complex *out);

/**
 * The loss in the conductors, the earth, the transformers and the substations, W.
 */
earthline_status earthline_railway_state_losses(const struct earthline_railway_state *state, double *out);

/**
 * The mean voltage in V of a track's conductors in one `EARTHLINE_ROLE_*` at `count` positions in m.
 * `EARTHLINE_ROLE_RAIL` gives the rail potential.
 */
earthline_status earthline_railway_state_voltages(const struct earthline_railway_state *state,
                                                  const char *track,
                                                  int32_t role,
                                                  const double *positions,
                                                  size_t count,
                                                  struct earthline_complex *out,
                                                  size_t length);

/**
 * The current in A towards higher positions in all of those conductors.
 */
earthline_status earthline_railway_state_currents(const struct earthline_railway_state *state,
                                                  const char *track,
                                                  int32_t role,
                                                  const double *positions,
                                                  size_t count,
                                                  struct earthline_complex *out,
                                                  size_t length);

/**
 * The current in A towards higher positions in the earth, at `count` positions in m.
 */
earthline_status earthline_railway_state_earth_currents(const struct earthline_railway_state *state,
                                                        const double *positions,
                                                        size_t count,
                                                        struct earthline_complex *out,
                                                        size_t length);

/**
 * The current in A in the earth under a named line, at `count` positions in m. The first line is "".
 */
earthline_status earthline_railway_state_earth_currents_on(const struct earthline_railway_state *state,
                                                           const char *line,
                                                           const double *positions,
                                                           size_t count,
                                                           struct earthline_complex *out,
                                                           size_t length);

/**
 * A lineside wire's voltage in V at `count` positions in m.
 */
earthline_status earthline_railway_state_lineside_voltages(const struct earthline_railway_state *state,
                                                           const char *wire,
                                                           const double *positions,
                                                           size_t count,
                                                           struct earthline_complex *out,
                                                           size_t length);

/**
 * The DC in A/m that leaves a track's rails for the earth, at `count` positions in m.
 */
earthline_status earthline_railway_state_stray_current_densities(const struct earthline_railway_state *state,
                                                                 const char *track,
                                                                 const double *positions,
                                                                 size_t count,
                                                                 double *out,
                                                                 size_t length);

/**
 * All the DC that enters the earth, A.
 */
earthline_status earthline_railway_state_stray_current(const struct earthline_railway_state *state, double *out);

/**
 * The integral between two positions in m of the current that all conductors together carry, A km.
 */
earthline_status earthline_railway_state_ampere_kilometres(const struct earthline_railway_state *state,
                                                           double from,
                                                           double to,
                                                           struct earthline_complex *out);

/**
 * The ampere-kilometres of a named line between two positions in m, A km. The first line is "".
 */
earthline_status earthline_railway_state_ampere_kilometres_on(const struct earthline_railway_state *state,
                                                              const char *line,
                                                              double from,
                                                              double to,
                                                              struct earthline_complex *out);

/**
 * The largest potential of any one rail anywhere on the railway, and that rail's name.
 * With a NULL `count` no name is written.
 */
earthline_status earthline_railway_state_highest_rail_potential(const struct earthline_railway_state *state,
                                                                struct earthline_extreme *out,
                                                                char *name,
                                                                size_t length,
                                                                size_t *count);

/**
 * Sets the highest rail potential beside a limit on a voltage.
 */
earthline_status earthline_railway_state_rail_potential_margin(const struct earthline_railway_state *state,
                                                               const struct earthline_limit *limit,
                                                               struct earthline_margin *out);

/**
 * The solution of the circuit, to read any one conductor or element by its name.
 */
earthline_status earthline_railway_state_solution(const struct earthline_railway_state *state,
                                                  struct earthline_solution **out);

/**
 * The circuit with the trains and faults as elements, which gives this state at this state's frequency.
 */
earthline_status earthline_railway_state_circuit(const struct earthline_railway_state *state,
                                                 struct earthline_circuit **out);

/**
 * The railway's caveats at its frequency, and the boosters that the fundamental saturates.
 */
earthline_status earthline_railway_state_caveats(const struct earthline_railway_state *state,
                                                 struct earthline_caveats **out);

/**
 * Frees a state.
 */
void earthline_railway_state_free(struct earthline_railway_state *state);

/**
 * A train of this type that sets out from rest at a time in s.
 */
earthline_status earthline_service_new(const char *name,
                                       const struct earthline_train_type *train,
                                       double departure,
                                       struct earthline_service **out);

/**
 * Runs along a track between two positions in m, from where the last run ended or across a junction.
 */
earthline_status earthline_service_add_run(struct earthline_service *service,
                                           const char *track,
                                           double from,
                                           double to);

/**
 * Stops at the end of the last run for a time, s.
 */
earthline_status earthline_service_add_stop(struct earthline_service *service, double dwell);

/**
 * Stops there for at least `dwell`, and does not leave before the time `departure`, both in s.
 */
earthline_status earthline_service_add_stop_until(struct earthline_service *service, double dwell, double departure);

/**
 * Frees a service.
 */
void earthline_service_free(struct earthline_service *service);

/**
 * A trajectory with no samples yet.
 */
earthline_status earthline_trajectory_new(const char *name, struct earthline_trajectory **out);

/**
 * Adds `count` samples on a track, in order: times in s, positions in m and powers in W + j var. Straight lines join them.
 */
earthline_status earthline_trajectory_add_samples(struct earthline_trajectory *trajectory,
                                                  const char *track,
                                                  const double *times,
                                                  const double *positions,
                                                  const struct earthline_complex *powers,
                                                  size_t count);

/**
 * Cuts its braking power back, from all of it at a voltage of `start` to none at `end`, V.
 */
earthline_status earthline_trajectory_set_braking_limit(struct earthline_trajectory *trajectory,
                                                        double start,
                                                        double end);

/**
 * Frees a trajectory.
 */
void earthline_trajectory_free(struct earthline_trajectory *trajectory);

/**
 * An empty timetable between two times, s.
 */
earthline_status earthline_timetable_new(double from, double to, struct earthline_timetable **out);

/**
 * Adds a copy of a service.
 */
earthline_status earthline_timetable_add_service(struct earthline_timetable *timetable,
                                                 const struct earthline_service *service);

/**
 * Adds a copy of a trajectory.
 */
earthline_status earthline_timetable_add_trajectory(struct earthline_timetable *timetable,
                                                    const struct earthline_trajectory *trajectory);

/**
 * Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in m.
 */
earthline_status earthline_timetable_add_gradient(struct earthline_timetable *timetable,
                                                  const char *track,
                                                  double from,
                                                  double to,
                                                  double gradient);

/**
 * Limits the speed on a track between two positions in m, m/s.
 */
earthline_status earthline_timetable_add_speed_limit(struct earthline_timetable *timetable,
                                                     const char *track,
                                                     double from,
                                                     double to,
                                                     double speed);

/**
 * Sets the time between load flows, from 0.02 to 60 s. The default is 1 s.
 */
earthline_status earthline_timetable_set_step(struct earthline_timetable *timetable, double step);

/**
 * Sets the distance between the positions of the profiles, m. The default is 500 m.
 */
earthline_status earthline_timetable_set_spacing(struct earthline_timetable *timetable, double spacing);

/**
 * Frees a timetable.
 */
void earthline_timetable_free(struct earthline_timetable *timetable);

/**
 * Joins the contact wire, messenger and positive feeders at these positions, m.
 */
earthline_status earthline_track_add_jumpers(struct earthline_track *track, const double *positions, size_t count);

/**
 * Joins the negative feeder to the rails at these positions in m, and so at each substation too.
 */
earthline_status earthline_track_add_return_connections(struct earthline_track *track,
                                                        const double *positions,
                                                        size_t count);

/**
 * Cuts both rails at these positions, m.
 */
earthline_status earthline_track_add_insulated_joints(struct earthline_track *track,
                                                      const double *positions,
                                                      size_t count);

/**
 * Cuts the catenary, the positive feeders and an autotransformer feeder at these positions, m.
 */
earthline_status earthline_track_add_neutral_sections(struct earthline_track *track,
                                                      const double *positions,
                                                      size_t count);

/**
 * A track centred at `x`, whose rails lie on the ground `rail_spacing` apart, in m.
 * `leakage` is that of both rails together, S/m.
 */
earthline_status earthline_track_new(const char *name,
                                     double x,
                                     const struct earthline_rail *rail,
                                     double rail_spacing,
                                     double leakage,
                                     struct earthline_track **out);

/**
 * A feeder line: wires in their roles, with no rails. A positive feeder then stands for the catenary, and a return
 * wire for the rails.
 */
earthline_status earthline_track_new_without_rails(const char *name, struct earthline_track **out);

/**
 * Adds a wire in an `EARTHLINE_ROLE_*`, at `x` from the route's axis and a height, m.
 */
earthline_status earthline_track_add_wire(struct earthline_track *track,
                                          int32_t role,
                                          const struct earthline_conductor *conductor,
                                          double x,
                                          double height);

/**
 * Adds a wire in an `EARTHLINE_ROLE_*` that runs only between two positions, m. Where one wire ends and another of its
 * role begins, they are one conductor.
 */
earthline_status earthline_track_add_wire_between(struct earthline_track *track,
                                                  int32_t role,
                                                  const struct earthline_conductor *conductor,
                                                  double x,
                                                  double height,
                                                  double from,
                                                  double to);

/**
 * Lets the track and its wires run only between two positions, m.
 */
earthline_status earthline_track_set_between(struct earthline_track *track, double from, double to);

/**
 * Raises the rails' centres to this height, m.
 */
earthline_status earthline_track_set_rail_height(struct earthline_track *track, double height);

/**
 * Gives the stretch between two positions in m another leakage, S/m.
 */
earthline_status earthline_track_add_leakage_between(struct earthline_track *track,
                                                     double from,
                                                     double to,
                                                     double leakage);

/**
 * Frees a track.
 */
void earthline_track_free(struct earthline_track *track);

/**
 * A train of a mass in kg, whose tractive effort has `count` points of speed in m/s and force in N. The highest speed
 * is its top speed. Its running resistance is a + b v + c v^2 in N, and it brakes at `deceleration` in m/s^2.
 * `efficiency` is that between the pantograph and the wheels.
 */
earthline_status earthline_train_type_new(double mass,
                                          const double *speeds,
                                          const double *forces,
                                          size_t count,
                                          double a,
                                          double b,
                                          double c,
                                          double deceleration,
                                          double efficiency,
                                          struct earthline_train_type **out);

/**
 * Adds the mass that stands for the inertia of its wheels and motors, kg.
 */
earthline_status earthline_train_type_set_rotating_mass(struct earthline_train_type *train, double mass);

/**
 * Caps the power at the wheels, in traction and in electric braking, W.
 */
earthline_status earthline_train_type_set_max_power(struct earthline_train_type *train, double power);

/**
 * Adds a power that it takes all the while, W.
 */
earthline_status earthline_train_type_set_auxiliaries(struct earthline_train_type *train, double power);

/**
 * Makes its current lag on an AC railway, at a power factor from 0.1 to 1.
 */
earthline_status earthline_train_type_set_power_factor(struct earthline_train_type *train, double power_factor);

/**
 * Gives it a length in m, so that a speed limit holds until its tail has passed.
 */
earthline_status earthline_train_type_set_length(struct earthline_train_type *train, double train_length);

/**
 * Lets it brake electrically, up to an effort of `count` points in m/s and N. It returns all that its auxiliaries leave
 * up to a voltage of `start` and none at `end`, in V, and burns the rest.
 */
earthline_status earthline_train_type_set_regenerative_braking(struct earthline_train_type *train,
                                                               const double *speeds,
                                                               const double *forces,
                                                               size_t count,
                                                               double start,
                                                               double end);

/**
 * Lowers the traction power that it may take, from its greatest at a voltage of `start` to none at the lower `end`, V.
 */
earthline_status earthline_train_type_set_traction_limit(struct earthline_train_type *train, double start, double end);

/**
 * Frees a type of train.
 */
void earthline_train_type_free(struct earthline_train_type *train);

/**
 * Options for `threads` threads, from 1 to 1024. The calling thread is one of them.
 */
earthline_status earthline_run_new(size_t threads, struct earthline_run **out);

/**
 * Sets the callback, or removes it if `progress` is NULL. `context` is passed to it untouched.
 */
earthline_status earthline_run_set_progress(struct earthline_run *run, earthline_progress progress, void *context);

/**
 * Frees the options.
 */
void earthline_run_free(struct earthline_run *run);

/**
 * The text of this thread's last failure, or "" if there was none. Never NULL.
 * It stays valid until the thread's next failure.
 */
const char *earthline_last_error(void);

/**
 * How many values this thread's last call wrote to `buffer`, or needed there if it refused that buffer as too short.
 * It is 0 for any other pointer. So a caller may offer a buffer of any length, and learn the size of the result.
 */
size_t earthline_needed_length(const void *buffer);

/**
 * The major version of the ABI, which is 1.
 */
uint32_t earthline_abi_version(void);

/**
 * Miyashita's eq. (8.1): the impedance of a solid non-magnetic wire with earth return, ohm/m. `resistance` is
 * the wire's own, ohm/m, and the conductivity is in S/m. With alpha = sqrt(w mu0 conductivity), it holds while
 * alpha times twice the height is at most 0.5.
 */
earthline_status earthline_survey_classical_wire_impedance(double conductivity,
                                                           double frequency,
                                                           double radius,
                                                           double height,
                                                           double resistance,
                                                           struct earthline_complex *out);

/**
 * Eq. (8.2): that wire's inductance, H/m.
 */
earthline_status earthline_survey_classical_wire_inductance(double conductivity,
                                                            double frequency,
                                                            double radius,
                                                            double height,
                                                            double *out);

/**
 * Eq. (8.3): the inductance of two such wires in parallel, `separation` m apart at one height, H/m.
 */
earthline_status earthline_survey_classical_pair_inductance(double conductivity,
                                                            double frequency,
                                                            double radius,
                                                            double height,
                                                            double separation,
                                                            double *out);

/**
 * The correction for a rail or an earth wire: measured + mutual^2 / screen, where `screen` is its own
 * impedance with earth return and `mutual` that to the measured wire, all in ohm/m.
 */
earthline_status earthline_survey_classical_unscreened_impedance(const struct earthline_complex *measured,
                                                                 const struct earthline_complex *mutual,
                                                                 const struct earthline_complex *screen,
                                                                 struct earthline_complex *out);

/**
 * Eq. (8.6): the apparent resistivity of a Wenner array on the surface that reads this resistance in ohm, ohm
 * m.
 */
earthline_status earthline_survey_classical_wenner_resistivity(double spacing, double resistance, double *out);

/**
 * Eq. (8.7): the mutual impedance of two wires above the ground, ohm/m. It holds while alpha times the
 * distance from one to the other's image is at most 0.5.
 */
earthline_status earthline_survey_classical_mutual_impedance(double conductivity,
                                                             double frequency,
                                                             double height_1,
                                                             double height_2,
                                                             double offset,
                                                             struct earthline_complex *out);

/**
 * Eq. (8.9): the tilt of a search coil at `offset` m from a wire on the ground, radians. It holds while alpha
 * times the offset is at most 1.
 */
earthline_status earthline_survey_classical_coil_tilt(double conductivity,
                                                      double frequency,
                                                      double offset,
                                                      double *out);

/**
 * Eq. (8.9) solved for the conductivity in S/m, with the tilt in radians.
 */
earthline_status earthline_survey_classical_conductivity_from_coil_tilt(double frequency,
                                                                        double offset,
                                                                        double tilt,
                                                                        double *out);

/**
 * Starts a test line with no conductors.
 */
earthline_status earthline_test_line_builder_new(struct earthline_test_line_builder **out);

/**
 * Adds a measured wire at `x` across the route and at `height`, in m. Several are joined at both ends.
 */
earthline_status earthline_test_line_builder_add_wire(struct earthline_test_line_builder *builder,
                                                      const struct earthline_conductor *conductor,
                                                      double x,
                                                      double height);

/**
 * Adds a bonded rail, an earth wire or a sheath that runs alongside and is well earthed at both ends.
 */
earthline_status earthline_test_line_builder_add_earthed(struct earthline_test_line_builder *builder,
                                                         const struct earthline_conductor *conductor,
                                                         double x,
                                                         double height);

/**
 * Frees a test line builder.
 */
void earthline_test_line_builder_free(struct earthline_test_line_builder *builder);

/**
 * Checks that there is a measured wire. The builder stays usable.
 */
earthline_status earthline_test_line_new(const struct earthline_test_line_builder *builder,
                                         struct earthline_test_line **out);

/**
 * The series impedance of the wires' loop through this earth at a frequency in Hz, ohm/m.
 */
earthline_status earthline_test_line_impedance(const struct earthline_test_line *line,
                                               const struct earthline_earth *earth,
                                               double frequency,
                                               struct earthline_complex *out);

/**
 * The conductivity in S/m of the uniform earth that gives the reactance of this measured series impedance,
 * ohm/m. If none from 1e-7 to 100 S/m does, the status is `EARTHLINE_INFEASIBLE`.
 */
earthline_status earthline_test_line_conductivity(const struct earthline_test_line *line,
                                                  double frequency,
                                                  const struct earthline_complex *impedance,
                                                  double *out);

/**
 * A caveat if an error of 1 % in that reactance would halve or double the conductivity.
 * @covers earthline_test_line_conductivity
 */
earthline_status earthline_test_line_conductivity_caveats(const struct earthline_test_line *line,
                                                          double frequency,
                                                          const struct earthline_complex *impedance,
                                                          struct earthline_caveats **out);

/**
 * Frees a test line.
 */
void earthline_test_line_free(struct earthline_test_line *line);

/**
 * The conductivity in S/m of the uniform earth in which `earthline_earth_mutual_impedance` has this
 * `magnitude`, ohm/m. If none from 1e-7 to 100 S/m does, the status is `EARTHLINE_INFEASIBLE`.
 */
earthline_status earthline_survey_conductivity_from_mutual_impedance(double frequency,
                                                                     double height_1,
                                                                     double height_2,
                                                                     double offset,
                                                                     double magnitude,
                                                                     double *out);

/**
 * A caveat if an error of 1 % in that magnitude would halve or double the conductivity.
 * @covers earthline_survey_conductivity_from_mutual_impedance
 */
earthline_status earthline_survey_mutual_impedance_caveats(double frequency,
                                                           double height_1,
                                                           double height_2,
                                                           double offset,
                                                           double magnitude,
                                                           struct earthline_caveats **out);

/**
 * The angle from the vertical, in radians, at which a search coil's plane picks up least. The coil and a long
 * straight wire lie on the ground, `offset` m apart.
 */
earthline_status earthline_survey_coil_tilt(const struct earthline_earth *earth,
                                            double frequency,
                                            double offset,
                                            double *out);

/**
 * The conductivity in S/m of the uniform earth that gives this tilt, in radians. If none from 1e-7 to 100 S/m
 * does, the status is `EARTHLINE_INFEASIBLE`.
 */
earthline_status earthline_survey_conductivity_from_coil_tilt(double frequency,
                                                              double offset,
                                                              double tilt,
                                                              double *out);

/**
 * A caveat if an error of 1 % in that tilt would halve or double the conductivity.
 * @covers earthline_survey_conductivity_from_coil_tilt
 */
earthline_status earthline_survey_coil_tilt_caveats(double frequency,
                                                    double offset,
                                                    double tilt,
                                                    struct earthline_caveats **out);

/**
 * Fits the straight line through the logarithms of 2 to 1000 readings, in Hz and S/m.
 */
earthline_status earthline_power_law_fit(const double *frequencies,
                                         const double *conductivities,
                                         size_t count,
                                         struct earthline_power_law **out);

/**
 * The exponent n, and the root mean square of the readings' fitted / measured - 1.
 */
earthline_status earthline_power_law_summary(const struct earthline_power_law *law,
                                             double *exponent,
                                             double *rms_misfit);

/**
 * The conductivity at a frequency in Hz, S/m.
 */
earthline_status earthline_power_law_conductivity(const struct earthline_power_law *law, double frequency, double *out);

/**
 * The uniform earth that follows the law, as a new handle. For direct current it has the conductivity at the
 * geometric mean of the readings' frequencies.
 */
earthline_status earthline_power_law_earth(const struct earthline_power_law *law, struct earthline_earth **out);

/**
 * That its frequencies span less than a factor of 2, or that it misses the readings by over 20 %.
 */
earthline_status earthline_power_law_caveats(const struct earthline_power_law *law, struct earthline_caveats **out);

/**
 * Frees a power law.
 */
void earthline_power_law_free(struct earthline_power_law *law);

/**
 * Starts a survey with no readings.
 */
earthline_status earthline_survey_builder_new(struct earthline_survey_builder **out);

/**
 * Adds the resistance V / I that each of the sounding's `count` arrays read, ohm. A weight multiplies its
 * reading's squared misfit, and 0 leaves the reading out. With NULL for `weights` each is 1.
 */
earthline_status earthline_survey_builder_add_resistances(struct earthline_survey_builder *builder,
                                                          const struct earthline_sounding *sounding,
                                                          const double *resistances,
                                                          const double *weights,
                                                          size_t count);

/**
 * The same with apparent resistivities, ohm m: V / I times the geometric factor. `weights` may be NULL.
 */
earthline_status earthline_survey_builder_add_apparent_resistivities(struct earthline_survey_builder *builder,
                                                                     const struct earthline_sounding *sounding,
                                                                     const double *resistivities,
                                                                     const double *weights,
                                                                     size_t count);

/**
 * Fits this many layers, from 1 to 8. Otherwise the fit has the fewest that the readings call for, up to 6.
 */
earthline_status earthline_survey_builder_set_layers(struct earthline_survey_builder *builder, size_t layers);

/**
 * Seeks one `EARTHLINE_LAYER_` parameter of a layer from `low` to `high`. Layer 0 is at the surface.
 * It replaces any earlier bound or fixed value.
 */
earthline_status earthline_survey_builder_bound(struct earthline_survey_builder *builder,
                                                int32_t parameter,
                                                size_t layer,
                                                double low,
                                                double high);

/**
 * Holds one `EARTHLINE_LAYER_` parameter of a layer at a known value.
 */
earthline_status earthline_survey_builder_fix(struct earthline_survey_builder *builder,
                                              int32_t parameter,
                                              size_t layer,
                                              double value);

/**
 * States the relative standard error of a reading of weight 1, from 1e-6 to 1. Otherwise it is estimated
 * from the misfit. It sets the ranges, the number of layers chosen, and what is an outlier.
 */
earthline_status earthline_survey_builder_set_noise(struct earthline_survey_builder *builder, double relative_error);

/**
 * With 1 the fit resists outliers. With 0, as at the start, it is by least squares.
 */
earthline_status earthline_survey_builder_set_robust(struct earthline_survey_builder *builder, int32_t robust);

/**
 * Frees a survey builder.
 */
void earthline_survey_builder_free(struct earthline_survey_builder *builder);

/**
 * Checks that the options agree, and that there are no fewer readings than unknowns. The builder stays usable.
 */
earthline_status earthline_survey_new(const struct earthline_survey_builder *builder, struct earthline_survey **out);

/**
 * Finds the earth with the least sum of weighted squared relative misfits. It needs no starting guess, and
 * the same readings give the same fit in any order.
 */
earthline_status earthline_survey_fit(const struct earthline_survey *survey,
                                      const struct earthline_run *run,
                                      struct earthline_soil_fit **out);

/**
 * Frees a survey.
 */
void earthline_survey_free(struct earthline_survey *survey);

/**
 * The numbers of layers and of readings, the root of the weighted mean squared misfit, and the relative
 * standard error of a reading of weight 1 that the ranges rest on.
 */
earthline_status earthline_soil_fit_summary(const struct earthline_soil_fit *fit,
                                            size_t *layers,
                                            size_t *readings,
                                            double *rms_misfit,
                                            double *noise);

/**
 * The fitted earth, as a new handle.
 */
earthline_status earthline_soil_fit_earth(const struct earthline_soil_fit *fit, struct earthline_earth **out);

/**
 * For each reading in the order given: its apparent resistivity and that of the fitted earth in ohm m, and
 * fitted / measured - 1. Each buffer holds `length` values.
 */
earthline_status earthline_soil_fit_readings(const struct earthline_soil_fit *fit,
                                             double *measured,
                                             double *fitted,
                                             double *misfits,
                                             size_t length);

/**
 * The least and the greatest value of one `EARTHLINE_LAYER_` parameter among the earths that fit about as
 * well: its 95 % confidence interval, with all the others free. It stops at the search's bounds.
 */
earthline_status earthline_soil_fit_range(const struct earthline_soil_fit *fit,
                                          int32_t parameter,
                                          size_t layer,
                                          double *low,
                                          double *high);

/**
 * For each layer, 1 if the readings resolve it. It is 0 if the range of its resistivity or its thickness
 * spans more than a factor of 5, or reaches a bound that the library set.
 */
earthline_status earthline_soil_fit_resolved(const struct earthline_soil_fit *fit, int32_t *out, size_t length);

/**
 * What the readings leave open, or the layers leave unexplained.
 */
earthline_status earthline_soil_fit_caveats(const struct earthline_soil_fit *fit, struct earthline_caveats **out);

/**
 * Those, and one more if current at this frequency in Hz returns deeper than the sounding sees.
 */
earthline_status earthline_soil_fit_caveats_at(const struct earthline_soil_fit *fit,
                                               double frequency,
                                               struct earthline_caveats **out);

/**
 * Frees a fit.
 */
void earthline_soil_fit_free(struct earthline_soil_fit *fit);

/**
 * `count` Wenner arrays: A, M, N and B in a line, each a spacing from the next, m. `depths` has each
 * array's depth in m, or is NULL for the surface.
 */
earthline_status earthline_sounding_new_wenner(const double *spacings,
                                               const double *depths,
                                               size_t count,
                                               struct earthline_sounding **out);

/**
 * `count` Schlumberger arrays, with AB/2 and MN/2 in m. `depths` has each array's depth in m, or is NULL
 * for the surface.
 */
earthline_status earthline_sounding_new_schlumberger(const double *half_current_spacings,
                                                     const double *half_potential_spacings,
                                                     const double *depths,
                                                     size_t count,
                                                     struct earthline_sounding **out);

/**
 * `count` arrays of any shape. `places` has eight values for each: x and y of A, B, M and N, m. `depths`
 * has each array's depth in m, or is NULL for the surface.
 */
earthline_status earthline_sounding_new_general(const double *places,
                                                const double *depths,
                                                size_t count,
                                                struct earthline_sounding **out);

/**
 * For each array, what turns its resistance V / I into an apparent resistivity, m. It includes the depth.
 */
earthline_status earthline_sounding_geometric_factors(const struct earthline_sounding *sounding,
                                                      double *out,
                                                      size_t length);

/**
 * The apparent resistivity that each array reads in this earth, ohm m.
 */
earthline_status earthline_sounding_apparent_resistivities(const struct earthline_sounding *sounding,
                                                           const struct earthline_earth *earth,
                                                           double *out,
                                                           size_t length);

/**
 * Frees a sounding.
 */
void earthline_sounding_free(struct earthline_sounding *sounding);

/**
 * `count` cores in a tube of this name that a dielectric fills, with its axis at `x` and a height in m. Its
 * conductors are the cores in their order, and then the sheath.
 */
earthline_status earthline_cross_section_new_sheathed_cable(const char *name,
                                                            const struct earthline_conductor *sheath,
                                                            double relative_permittivity,
                                                            const struct earthline_telecom_core *cores,
                                                            size_t count,
                                                            const struct earthline_earth *earth,
                                                            double x,
                                                            double height,
                                                            struct earthline_cross_section **out);

/**
 * The least separation in m that keeps electrostatic noise from open wires, of which transpositions leave
 * this length uncompensated (eqs. 1.4 and 6.22).
 */
earthline_status earthline_telecom_classical_noise_separation(double disturbing_voltage,
                                                              double uncompensated_length,
                                                              double *out);

/**
 * The noise in V of a line over 50 m from an AC railway, from values at 800 Hz (eqs. 1.6, 1.13, 3.72 and
 * 6.24). With a balance of 0 dB and the pair's own mutual inductance, H/m, it is eq. 1.7 or 1.14.
 */
earthline_status earthline_telecom_classical_distant_noise(double disturbing_current,
                                                           double mutual_inductance,
                                                           double length,
                                                           double balance,
                                                           double screening,
                                                           double *out);

/**
 * The noise in V of open wires within 50 m of an AC railway that carries these `currents` (eqs. 3.65,
 * 3.69, 3.70 and 6.26). The balance is that at 1 kHz, and worsens in proportion to frequency.
 */
earthline_status earthline_telecom_classical_near_open_wire_noise(const struct earthline_spectrum *currents,
                                                                  double mutual_inductance,
                                                                  double length,
                                                                  double balance,
                                                                  double screening,
                                                                  double *out);

/**
 * `earthline_telecom_classical_near_open_wire_noise` for a cable (eqs. 3.68 to 3.70 and 6.26), whose
 * `screening` is that at 50 Hz.
 */
earthline_status earthline_telecom_classical_near_cable_noise(const struct earthline_spectrum *currents,
                                                              double mutual_inductance,
                                                              double length,
                                                              double balance,
                                                              double screening,
                                                              double *out);

/**
 * The disturbing current in A that a DC substation drives through the whole inductance of its line, H (eq.
 * 1.11).
 */
earthline_status earthline_telecom_classical_dc_disturbing_current(double disturbing_voltage,
                                                                   double inductance,
                                                                   double *out);

/**
 * The noise in V beside a DC railway, from the coupling factors k_s and k_m (eqs. 3.74 to 3.77 and 7.3).
 */
earthline_status earthline_telecom_classical_dc_noise(double disturbing_voltage,
                                                      double electrostatic_factor,
                                                      double magnetic_factor,
                                                      double balance,
                                                      double screening,
                                                      double *out);

/**
 * The voltage to earth per volt of ripple, K_e, between two substations whose equal ripples differ by
 * `phase` in radians (eqs. 7.7 and 7.8).
 */
earthline_status earthline_telecom_classical_two_substation_factor(double electrostatic_factor,
                                                                   double magnetic_factor,
                                                                   double phase,
                                                                   double *out);

/**
 * The disturbing voltage that gives this much `noise`, V, where K_e is `factor` (Table 7.3).
 */
earthline_status earthline_telecom_classical_tolerable_disturbing_voltage(double noise,
                                                                          double factor,
                                                                          double balance,
                                                                          double *out);

/**
 * The mean separation in m of a line whose poles stand at these separations from a DC railway (eq. 7.5). A
 * pole counts as the next lower row of Table 7.2, which starts at 3 m. If all are 20 m or more away, it is
 * their plain mean.
 */
earthline_status earthline_telecom_classical_mean_separation(const double *poles, size_t count, double *out);

/**
 * A filter's reduction factor from disturbing voltages (eq. 7.9), or its effectiveness from noise voltages
 * (eq. 7.10).
 */
earthline_status earthline_telecom_classical_filter_reduction(double unfiltered, double filtered, double *out);

/**
 * The balance of a matched pair with an impedance of this magnitude from one wire to earth, ohm: a leak,
 * or 1 / (w C) (eqs. 4.23 and 4.27). `pair_impedance` is the surge impedance between the wires.
 */
earthline_status earthline_telecom_classical_shunt_balance(double unbalance, double pair_impedance, double *out);

/**
 * The balance of a matched pair with an impedance of this magnitude in one wire, ohm: a joint, or w L
 * (eqs. 4.25 and 4.28). `common_impedance` is the surge impedance of both wires to earth.
 */
earthline_status earthline_telecom_classical_series_balance(double unbalance, double common_impedance, double *out);

/**
 * The least impedance from one wire to earth that keeps a balance, ohm: the inverse of
 * `earthline_telecom_classical_shunt_balance`.
 */
earthline_status earthline_telecom_classical_tolerable_shunt_unbalance(double balance,
                                                                       double pair_impedance,
                                                                       double *out);

/**
 * The greatest impedance in one wire that keeps a balance, ohm: the inverse of
 * `earthline_telecom_classical_series_balance`.
 */
earthline_status earthline_telecom_classical_tolerable_series_unbalance(double balance,
                                                                        double common_impedance,
                                                                        double *out);

/**
 * The `balance` of an unbalance as the driven end reads it from `distance` away (eqs. 4.23 and 4.25). The
 * attenuations are in Np/m.
 */
earthline_status earthline_telecom_classical_near_end_balance(double balance,
                                                              double common_attenuation,
                                                              double pair_attenuation,
                                                              double distance,
                                                              double *out);

/**
 * `earthline_telecom_classical_near_end_balance` for the far end, `distance` beyond the unbalance (eq.
 * 4.26, which serves for eq. 4.24 too).
 */
earthline_status earthline_telecom_classical_far_end_balance(double balance,
                                                             double common_attenuation,
                                                             double pair_attenuation,
                                                             double distance,
                                                             double *out);

/**
 * The current in A from wire a to wire b through all the telephones of a short pair, which together have
 * the impedance `load`, from a source at this `voltage` (eqs. 4.29 to 4.37). The other arguments are each
 * wire's whole admittance to the source and to earth, S.
 */
earthline_status earthline_telecom_classical_electrostatic_noise_current(const struct earthline_complex *voltage,
                                                                         const struct earthline_complex *a_to_source,
                                                                         const struct earthline_complex *b_to_source,
                                                                         const struct earthline_complex *a_to_earth,
                                                                         const struct earthline_complex *b_to_earth,
                                                                         const struct earthline_complex *load,
                                                                         struct earthline_complex *out);

/**
 * The current in A in each telephone of a short insulated pair in a uniform `field`, V/m, from a small
 * `unbalance` in S between one wire and earth at `distance` from an end (eq. 4.39).
 */
earthline_status earthline_telecom_classical_shunt_noise_current(double field,
                                                                 double unbalance,
                                                                 double distance,
                                                                 double length,
                                                                 double *out);

/**
 * The current in A in each telephone of a short matched pair, where `current` flows along each wire and
 * one has an extra impedance of this magnitude, ohm (eq. 4.43).
 */
earthline_status earthline_telecom_classical_series_noise_current(double current,
                                                                  double unbalance,
                                                                  double pair_impedance,
                                                                  double *out);

/**
 * The current in A in a telephone of a matched pair whose wires lie in fields that differ by `field`, V/m
 * (eq. 4.41). `propagation` is the pair's, 1/m.
 */
earthline_status earthline_telecom_classical_coupling_noise_current(const struct earthline_complex *field,
                                                                    const struct earthline_complex *pair_impedance,
                                                                    const struct earthline_complex *propagation,
                                                                    double length,
                                                                    struct earthline_complex *out);

/**
 * The noise balance of a short pair whose wires' mutual inductances with the source differ (eq. 4.42).
 */
earthline_status earthline_telecom_classical_coupling_balance(double mutual_inductance, double difference, double *out);

/**
 * The noise at a port in each of `count` cases. The port is two wires of a victim at a distance, or two centre taps.
 */
earthline_status earthline_study_noise(const struct earthline_study *study,
                                       const struct earthline_port *port,
                                       const struct earthline_case *const *cases,
                                       size_t count,
                                       const struct earthline_run *run,
                                       struct earthline_noise **out);

/**
 * The weighted transverse noise at a port, V, as a measure. Against a limit on the noise EMF it counts twice.
 */
earthline_status earthline_measure_new_noise(const struct earthline_port *port,
                                             int32_t weighting,
                                             struct earthline_measure **out);

/**
 * The voltage between the port's terminals in the case of this index, V.
 */
earthline_status earthline_noise_transverse(const struct earthline_noise *noise,
                                            size_t index,
                                            struct earthline_spectrum **out);

/**
 * The mean voltage of the port's terminals against remote earth in the case of this index, V.
 */
earthline_status earthline_noise_longitudinal(const struct earthline_noise *noise,
                                              size_t index,
                                              struct earthline_spectrum **out);

/**
 * The noise balance of one case: the weighted longitudinal over the weighted transverse voltage, dB, at most 300.
 */
earthline_status earthline_noise_balance(const struct earthline_noise *noise,
                                         size_t index,
                                         int32_t weighting,
                                         double *out);

/**
 * The noise balance of one case at each of its frequencies, dB. With a NULL `out` and a `length` of 0 it gives only
 * their `count`.
 */
earthline_status earthline_noise_balances(const struct earthline_noise *noise,
                                          size_t index,
                                          double *out,
                                          size_t length,
                                          size_t *count);

/**
 * The caveats of the case and the frequency that are loudest by the psophometric weighting, and of that weighting.
 */
earthline_status earthline_noise_caveats(const struct earthline_noise *noise, struct earthline_caveats **out);

/**
 * Frees the noise of some cases.
 */
void earthline_noise_free(struct earthline_noise *noise);

/**
 * The circuit balance in dB at each of `count` frequencies in Hz, at most 300: a voltage between earth and the
 * centre of an ideal coil across `driven`, over what it raises across `read`.
 */
earthline_status earthline_victim_circuit_balance(const struct earthline_victim *victim,
                                                  const struct earthline_port *driven,
                                                  const struct earthline_port *read,
                                                  const double *frequencies,
                                                  size_t count,
                                                  const struct earthline_run *run,
                                                  double *out,
                                                  size_t length);

/**
 * The weight, as a factor, at each of `count` frequencies in Hz.
 */
earthline_status earthline_weighting_at(int32_t weighting,
                                        const double *frequencies,
                                        size_t count,
                                        double *out,
                                        size_t length);

/**
 * The root of the sum of the squares of the weighted harmonics: the equivalent disturbing voltage, or the
 * equivalent disturbing current for a cable.
 */
earthline_status earthline_spectrum_weighted(const struct earthline_spectrum *spectrum, int32_t weighting, double *out);

/**
 * The same for open wires: each harmonic also counts by its frequency over 800 Hz, or over 1 kHz for
 * C-message.
 */
earthline_status earthline_spectrum_weighted_for_open_wires(const struct earthline_spectrum *spectrum,
                                                            int32_t weighting,
                                                            double *out);

/**
 * The caveat of its weighted values, if harmonics above the weighting's last point add over 5 %.
 * @covers earthline_spectrum_weighted earthline_spectrum_weighted_for_open_wires earthline_spectrum_shares
 */
earthline_status earthline_spectrum_weighting_caveats(const struct earthline_spectrum *spectrum,
                                                      int32_t weighting,
                                                      struct earthline_caveats **out);

/**
 * Each harmonic's share of the weighted power.
 */
earthline_status earthline_spectrum_shares(const struct earthline_spectrum *spectrum,
                                           int32_t weighting,
                                           double *out,
                                           size_t length,
                                           size_t *count);

/**
 * A study from time 0 to `duration`, with a sample every `resolution`, both in s.
 */
earthline_status earthline_transient_new(double duration, double resolution, struct earthline_transient **out);

/**
 * Stops halving the internal step once each waveform's uncertainty is within this share of its peak.
 * It is 0.01 unless set.
 */
earthline_status earthline_transient_set_tolerance(struct earthline_transient *transient, double tolerance);

/**
 * Makes a named voltage or current source follow a signal, in place of its phasor. Signals on one source add up.
 */
earthline_status earthline_transient_add_drive(struct earthline_transient *transient,
                                               const char *source,
                                               const struct earthline_signal *signal);

/**
 * Connects a limiter between two terminals. Its voltage and current count from the first to the second.
 */
earthline_status earthline_transient_add_limiter(struct earthline_transient *transient,
                                                 const struct earthline_terminal *from,
                                                 const struct earthline_terminal *to,
                                                 const struct earthline_limiter *limiter);

/**
 * Records the voltage of one terminal against another, which may be remote earth, V.
 */
earthline_status earthline_transient_read_voltage(struct earthline_transient *transient,
                                                  const struct earthline_terminal *plus,
                                                  const struct earthline_terminal *minus);

/**
 * Records the current in a conductor towards higher positions, A.
 */
earthline_status earthline_transient_read_current(struct earthline_transient *transient,
                                                  const struct earthline_terminal *terminal);

/**
 * Records the current into a named element at one of its terminals, counted from 0, A.
 */
earthline_status earthline_transient_read_element_current(struct earthline_transient *transient,
                                                          const char *name,
                                                          size_t terminal);

/**
 * Frees a study.
 */
void earthline_transient_free(struct earthline_transient *transient);

/**
 * The waveforms of a study, from a circuit at rest. Sources that the study does not drive are zero.
 */
earthline_status earthline_circuit_transient(const struct earthline_circuit *circuit,
                                             const struct earthline_transient *transient,
                                             const struct earthline_run *run,
                                             struct earthline_waveforms **out);

/**
 * The time of each sample, s.
 */
earthline_status earthline_waveforms_times(const struct earthline_waveforms *waveforms,
                                           double *out,
                                           size_t length,
                                           size_t *count);

/**
 * 1 if every waveform met the study's tolerance, or else 0. One that jumps, or is too fast for the resolution,
 * may not; `earthline_waveforms_uncertainty` then tells by how much.
 */
earthline_status earthline_waveforms_is_settled(const struct earthline_waveforms *waveforms, int32_t *out);

/**
 * Why the waveforms may be off: a tolerance that was missed, a front that could not be followed, or a line's model
 * outside its band. An ordinary study has none.
 */
earthline_status earthline_waveforms_caveats(const struct earthline_waveforms *waveforms,
                                             struct earthline_caveats **out);

/**
 * One waveform's value at each time. `kind` is one of the `EARTHLINE_WAVEFORM_` constants.
 */
earthline_status earthline_waveforms_values(const struct earthline_waveforms *waveforms,
                                            int32_t kind,
                                            size_t index,
                                            double *out,
                                            size_t length,
                                            size_t *count);

/**
 * One waveform's value of the greatest magnitude, with its sign, and its time in s. It is sought between the samples too.
 */
earthline_status earthline_waveforms_peak(const struct earthline_waveforms *waveforms,
                                          int32_t kind,
                                          size_t index,
                                          double *peak,
                                          double *time);

/**
 * An estimate of one waveform's largest error: twice the most that a value or the peak changed when the internal
 * step was last halved. If it is too large, ask for a finer resolution.
 */
earthline_status earthline_waveforms_uncertainty(const struct earthline_waveforms *waveforms,
                                                 int32_t kind,
                                                 size_t index,
                                                 double *out);

/**
 * The energy that a limiter has absorbed by the last sample, J.
 */
earthline_status earthline_waveforms_limiter_energy(const struct earthline_waveforms *waveforms,
                                                    size_t index,
                                                    double *out);

/**
 * Frees waveforms.
 */
void earthline_waveforms_free(struct earthline_waveforms *waveforms);

/**
 * A jump to `amplitude` at time 0.
 */
earthline_status earthline_signal_new_step(double amplitude, struct earthline_signal **out);

/**
 * A straight rise to `amplitude` in `rise_time` seconds. It then stays there.
 */
earthline_status earthline_signal_new_ramp(double amplitude, double rise_time, struct earthline_signal **out);

/**
 * amplitude (exp(-t / tail) - exp(-t / front)), with both time constants in s.
 */
earthline_status earthline_signal_new_double_exponential(double amplitude,
                                                         double front,
                                                         double tail,
                                                         struct earthline_signal **out);

/**
 * Heidler's lightning current x / (1 + x) exp(-t / tail), where x = (t / front)^steepness, scaled so that its crest
 * is exactly `peak`. Both time constants are in s, and the steepness is from 1 to 100.
 */
earthline_status earthline_signal_new_heidler(double peak,
                                              double front,
                                              double tail,
                                              double steepness,
                                              struct earthline_signal **out);

/**
 * `count` points in any order, with times in s, joined by straight lines. The signal is 0 before the first and
 * keeps the value of the last.
 */
earthline_status earthline_signal_new_sampled(const double *times,
                                              const double *values,
                                              size_t count,
                                              struct earthline_signal **out);

/**
 * The same signal, `delay` seconds later.
 */
earthline_status earthline_signal_new_delayed(const struct earthline_signal *signal,
                                              double delay,
                                              struct earthline_signal **out);

/**
 * The value at each of `count` times in s.
 */
earthline_status earthline_signal_values(const struct earthline_signal *signal,
                                         const double *times,
                                         size_t count,
                                         double *out,
                                         size_t length);

/**
 * Frees a signal.
 */
void earthline_signal_free(struct earthline_signal *signal);

/**
 * A limiter that passes `current` A at `voltage` V, and whose current goes as a power from 1 to 1000 of its voltage.
 */
earthline_status earthline_limiter_new_power_law(double current,
                                                 double voltage,
                                                 double exponent,
                                                 struct earthline_limiter **out);

/**
 * From 2 to 1000 points in A and V, in any order, joined by straight lines on logarithmic axes. The first line
 * carries on down to zero. A current above the last point is an error.
 */
earthline_status earthline_limiter_new_table(const double *currents,
                                             const double *voltages,
                                             size_t count,
                                             struct earthline_limiter **out);

/**
 * The current in A at a voltage in V.
 */
earthline_status earthline_limiter_current(const struct earthline_limiter *limiter, double voltage, double *out);

/**
 * Frees a limiter.
 */
void earthline_limiter_free(struct earthline_limiter *limiter);

/**
 * The cheapest mitigation that it can find to meet every limit in at least this many percent of up to 10,000 samples,
 * or else the closest. Wires on offer lie in each sample's soil, and earths keep their ohms.
 */
earthline_status earthline_samples_mitigate(const struct earthline_samples *samples,
                                            const struct earthline_study *study,
                                            const struct earthline_mitigation *mitigation,
                                            double percent,
                                            const struct earthline_run *run,
                                            struct earthline_robust_design **out);

/**
 * What to install. It passes if enough of the samples do. Its study and its assessments have the values that the study
 * was built with.
 */
earthline_status earthline_robust_design_design(const struct earthline_robust_design *robust,
                                                struct earthline_design **out);

/**
 * In each sample, the highest share of any limit that the design uses. Above 1 it fails.
 */
earthline_status earthline_robust_design_utilisation(const struct earthline_robust_design *robust,
                                                     struct earthline_sample_summary **out);

/**
 * The chance, from 0 to 1, that it meets all its limits at once.
 */
earthline_status earthline_robust_design_chance_of_passing(const struct earthline_robust_design *robust,
                                                           struct earthline_estimate *out);

/**
 * The caveats of the design and of its utilisation, and that the samples are too few for the percentile.
 */
earthline_status earthline_robust_design_caveats(const struct earthline_robust_design *robust,
                                                 struct earthline_caveats **out);

/**
 * Frees it.
 */
void earthline_robust_design_free(struct earthline_robust_design *robust);

/**
 * Any number, which the caller puts into a model. `distribution` is one of the `EARTHLINE_DISTRIBUTION_` constants.
 */
earthline_status earthline_uncertain_input_new(const char *name,
                                               int32_t distribution,
                                               double low,
                                               double high,
                                               struct earthline_uncertain_input **out);

/**
 * A study's soil resistivity in ohm m, with an `EARTHLINE_DISTRIBUTION_`. In layers it is that of the top one, and the
 * others keep their ratios to it. An earth that was given in ohms stays as it is.
 */
earthline_status earthline_uncertain_input_new_resistivity(const char *name,
                                                           int32_t distribution,
                                                           double low,
                                                           double high,
                                                           struct earthline_uncertain_input **out);

/**
 * The leakage in S/m of every track of a study, both rails together, with an `EARTHLINE_DISTRIBUTION_`. A stretch with
 * another leakage keeps its ratio to its track's, unless that was zero.
 */
earthline_status earthline_uncertain_input_new_rail_leakage(const char *name,
                                                            int32_t distribution,
                                                            double low,
                                                            double high,
                                                            struct earthline_uncertain_input **out);

/**
 * The coating resistance in ohm m2 of every pipe among a study's victims, with an `EARTHLINE_DISTRIBUTION_`. A section
 * with another coating keeps its ratio to its victim's.
 */
earthline_status earthline_uncertain_input_new_coating_resistance(const char *name,
                                                                  int32_t distribution,
                                                                  double low,
                                                                  double high,
                                                                  struct earthline_uncertain_input **out);

/**
 * Up to 100,000 whole soils that are all as likely, such as those of several seasons.
 */
earthline_status earthline_uncertain_input_new_earths(const char *name,
                                                      const struct earthline_earth *const *earths,
                                                      size_t count,
                                                      struct earthline_uncertain_input **out);

/**
 * The whole soils that fit a sounding, each as often as the readings make it likely.
 */
earthline_status earthline_uncertain_input_new_fitted_earths(const char *name,
                                                             const struct earthline_soil_fit *fit,
                                                             struct earthline_uncertain_input **out);

/**
 * Applies a leakage to the track of this name alone, or a coating to the pipe of this name.
 */
earthline_status earthline_uncertain_input_apply_to(struct earthline_uncertain_input *input, const char *name);

/**
 * Applies a soil to this one of a study's earths. A study with several earths needs it.
 */
earthline_status earthline_uncertain_input_apply_in_place_of(struct earthline_uncertain_input *input,
                                                             const struct earthline_earth *earth);

/**
 * Frees an input.
 */
void earthline_uncertain_input_free(struct earthline_uncertain_input *input);

/**
 * Draws `sample_count` samples, from 4 to 1,000,000, of up to 1000 inputs. An input's values follow from its name, the
 * number of samples and the seed alone.
 * @count seed
 */
earthline_status earthline_samples_new(const struct earthline_uncertain_input *const *inputs,
                                       size_t count,
                                       size_t sample_count,
                                       size_t seed,
                                       const struct earthline_run *run,
                                       struct earthline_samples **out);

/**
 * How many there are.
 */
earthline_status earthline_samples_count(const struct earthline_samples *samples, size_t *out);

/**
 * The value in each sample of the input of this name, which is a number.
 */
earthline_status earthline_samples_values(const struct earthline_samples *samples,
                                          const char *input,
                                          double *out,
                                          size_t length);

/**
 * One sample's soil, from the input of this name, which is a set of them.
 */
earthline_status earthline_samples_earth(const struct earthline_samples *samples,
                                         const char *input,
                                         size_t index,
                                         struct earthline_earth **out);

/**
 * A study made anew with one sample's soils, leakages and coatings, to take any reading of.
 */
earthline_status earthline_samples_study(const struct earthline_samples *samples,
                                         const struct earthline_study *study,
                                         size_t index,
                                         struct earthline_study **out);

/**
 * Summarises `count` readings that the caller took, one for each sample in order. `failures` is 1 if a sample gave no
 * reading, and else 0. With NULL for `failures` all gave one.
 */
earthline_status earthline_samples_summarise(const struct earthline_samples *samples,
                                             const double *readings,
                                             const int32_t *failures,
                                             size_t count,
                                             struct earthline_sample_summary **out);

/**
 * Assesses a study in each sample. The reading is that of the worst of `count` cases, in the unit of the limit.
 * A sample that fails counts against the result, and the rest go on.
 */
earthline_status earthline_samples_assess(const struct earthline_samples *samples,
                                          const struct earthline_study *study,
                                          const struct earthline_measure *measure,
                                          const struct earthline_limit *limit,
                                          const struct earthline_case *const *cases,
                                          size_t count,
                                          const struct earthline_run *run,
                                          struct earthline_sample_summary **out);

/**
 * The caveats of the fits that soils were drawn from. Every summary repeats them.
 */
earthline_status earthline_samples_caveats(const struct earthline_samples *samples, struct earthline_caveats **out);

/**
 * Frees samples.
 */
void earthline_samples_free(struct earthline_samples *samples);

/**
 * The least reading that this many percent of the samples do not exceed. At 0 and 100 it is the lowest and the highest.
 * Samples that failed count as the highest from 50 % up, and as the lowest below that.
 */
earthline_status earthline_sample_summary_percentile(const struct earthline_sample_summary *summary,
                                                     double percent,
                                                     struct earthline_estimate *out);

/**
 * The mean of the samples that did not fail.
 */
earthline_status earthline_sample_summary_mean(const struct earthline_sample_summary *summary,
                                               struct earthline_estimate *out);

/**
 * The chance, from 0 to 1, that a reading keeps a limit.
 */
earthline_status earthline_sample_summary_chance_of_passing(const struct earthline_sample_summary *summary,
                                                            const struct earthline_limit *limit,
                                                            struct earthline_estimate *out);

/**
 * The share of the variance, from 0 to 1, that would go if the input of this name were known exactly: Sobol's
 * first-order index.
 */
earthline_status earthline_sample_summary_share(const struct earthline_sample_summary *summary,
                                                const char *input,
                                                struct earthline_estimate *out);

/**
 * The name of the input at this place in the order of falling shares, so the first matters most. A NULL `out` asks for
 * the count.
 */
earthline_status earthline_sample_summary_ranked_input(const struct earthline_sample_summary *summary,
                                                       size_t index,
                                                       char *out,
                                                       size_t length,
                                                       size_t *count);

/**
 * Each sample's reading, and 1 if it failed and else 0. The reading of one that failed is 0. Each buffer holds `length`
 * values.
 */
earthline_status earthline_sample_summary_readings(const struct earthline_sample_summary *summary,
                                                   double *readings,
                                                   int32_t *failures,
                                                   size_t length);

/**
 * The message of the sample at this index, which failed. A NULL `out` asks for the count.
 */
earthline_status earthline_sample_summary_failure(const struct earthline_sample_summary *summary,
                                                  size_t index,
                                                  char *out,
                                                  size_t length,
                                                  size_t *count);

/**
 * The reasons why it may be off by more than its sampling error.
 */
earthline_status earthline_sample_summary_caveats(const struct earthline_sample_summary *summary,
                                                  struct earthline_caveats **out);

/**
 * Frees a summary.
 */
void earthline_sample_summary_free(struct earthline_sample_summary *summary);

/**
 * Starts a model of `section_length` m of a line of up to 64 conductors, from DC to `highest_frequency` in Hz.
 */
earthline_status earthline_fitted_line_builder_new(const struct earthline_cross_section *cross_section,
                                                   double section_length,
                                                   double highest_frequency,
                                                   struct earthline_fitted_line_builder **out);

/**
 * The error to stay within, from 1e-5 to 0.1. It is 0.002 unless set.
 */
earthline_status earthline_fitted_line_builder_set_tolerance(struct earthline_fitted_line_builder *builder,
                                                             double tolerance);

/**
 * The frequency down to which the charging current keeps the tolerance, from 0.001 Hz to a tenth of the highest.
 * It is 1 Hz unless set. The model's damping is in proportion to it.
 */
earthline_status earthline_fitted_line_builder_set_lowest_frequency(struct earthline_fitted_line_builder *builder,
                                                                    double frequency);

/**
 * Frees the options.
 */
void earthline_fitted_line_builder_free(struct earthline_fitted_line_builder *builder);

/**
 * Fits the line and makes the model passive. A missed tolerance is a caveat. The builder stays usable.
 */
earthline_status earthline_fitted_line_new(const struct earthline_fitted_line_builder *builder,
                                           const struct earthline_run *run,
                                           struct earthline_fitted_line **out);

/**
 * The number of conductors, n. They are in the order of the cross-section.
 */
earthline_status earthline_fitted_line_conductor_count(const struct earthline_fitted_line *line, size_t *out);

/**
 * The characteristic admittance Yc, S. It is symmetric and has no delay.
 */
earthline_status earthline_fitted_line_characteristic_admittance(const struct earthline_fitted_line *line,
                                                                 struct earthline_pole_residue **out);

/**
 * The number of parts of H, each with a delay of its own.
 */
earthline_status earthline_fitted_line_delay_count(const struct earthline_fitted_line *line, size_t *out);

/**
 * One of the parts that add up to H, the propagation matrix of current waves. The shortest delay is first.
 */
earthline_status earthline_fitted_line_propagation(const struct earthline_fitted_line *line,
                                                   size_t index,
                                                   struct earthline_pole_residue **out);

/**
 * The largest relative error of Yc in the band.
 */
earthline_status earthline_fitted_line_admittance_error(const struct earthline_fitted_line *line, double *out);

/**
 * The largest error of H in the band, relative to what each wave loses in one passage.
 */
earthline_status earthline_fitted_line_propagation_error(const struct earthline_fitted_line *line, double *out);

/**
 * The rate in 1/s at which the model lets a trapped charge leak away, beyond the line's own leakage.
 */
earthline_status earthline_fitted_line_damping(const struct earthline_fitted_line *line, double *out);

/**
 * Why the model may be off: a missed tolerance, or a band beyond that in which the line's constants hold.
 */
earthline_status earthline_fitted_line_caveats(const struct earthline_fitted_line *line,
                                               struct earthline_caveats **out);

/**
 * The model's 2n by 2n nodal admittance matrix in S, at a frequency from 0 to 1e12 Hz. The conductors at its
 * start come first.
 * @shape out: n by n
 */
earthline_status earthline_fitted_line_section_admittance(const struct earthline_fitted_line *line,
                                                          double frequency,
                                                          struct earthline_complex *out,
                                                          size_t length);

/**
 * A stepper for a time step in s. One longer than the shortest delay couples the two ends, and is a caveat.
 */
earthline_status earthline_fitted_line_stepper(const struct earthline_fitted_line *line,
                                               double time_step,
                                               struct earthline_stepper **out);

/**
 * The text of a SPICE subcircuit. Its pins are the conductors at the start, those at the end, and remote earth.
 * `name` is a letter and then letters, digits and underscores, 64 in all at most. A NULL `out` asks for the count.
 */
earthline_status earthline_fitted_line_spice(const struct earthline_fitted_line *line,
                                             const char *name,
                                             char *out,
                                             size_t length,
                                             size_t *count);

/**
 * Frees a fitted line.
 */
void earthline_fitted_line_free(struct earthline_fitted_line *line);

/**
 * The number of conductors, n.
 */
earthline_status earthline_pole_residue_conductor_count(const struct earthline_pole_residue *part, size_t *out);

/**
 * The number of poles. A lossless line has none.
 */
earthline_status earthline_pole_residue_pole_count(const struct earthline_pole_residue *part, size_t *out);

/**
 * The delay, s.
 */
earthline_status earthline_pole_residue_delay(const struct earthline_pole_residue *part, double *out);

/**
 * The n by n constant.
 */
earthline_status earthline_pole_residue_constant(const struct earthline_pole_residue *part, double *out, size_t length);

/**
 * The poles in 1/s, slowest first. All are real and negative.
 */
earthline_status earthline_pole_residue_poles(const struct earthline_pole_residue *part, double *out, size_t length);

/**
 * One matrix after another, for each pole, in the function's unit per second.
 * @shape out: earthline_pole_residue_conductor_count(part) by earthline_pole_residue_conductor_count(part) per n
 */
earthline_status earthline_pole_residue_residues(const struct earthline_pole_residue *part, double *out, size_t length);

/**
 * Frees such a function.
 */
void earthline_pole_residue_free(struct earthline_pole_residue *part);

/**
 * The 2n by 2n conductance matrix, S. It never changes. It joins the two ends only if the time step is longer
 * than the shortest delay, and is otherwise symmetric.
 * @shape out: n by n
 */
earthline_status earthline_stepper_conductance(const struct earthline_stepper *stepper, double *out, size_t length);

/**
 * Ends a step with the 2n `voltages` in V, and renews the history for the next. It allocates nothing.
 */
earthline_status earthline_stepper_step(struct earthline_stepper *stepper, const double *voltages, size_t count);

/**
 * The 2n currents into the line that the coming step has at zero voltage, A. It allocates nothing.
 */
earthline_status earthline_stepper_history(const struct earthline_stepper *stepper, double *out, size_t length);

/**
 * The 2n currents into the line in the last step, A. It allocates nothing.
 */
earthline_status earthline_stepper_currents(const struct earthline_stepper *stepper, double *out, size_t length);

/**
 * Puts the line at rest again. It allocates nothing.
 */
earthline_status earthline_stepper_reset(struct earthline_stepper *stepper);

/**
 * The caveats of the model, and one if the time step is longer than the shortest delay.
 */
earthline_status earthline_stepper_caveats(const struct earthline_stepper *stepper, struct earthline_caveats **out);

/**
 * Frees a stepper.
 */
void earthline_stepper_free(struct earthline_stepper *stepper);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* EARTHLINE_H */
