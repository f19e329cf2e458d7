/* Railways through the header: the reference line's table, the DC closed form, and boosters. */
#include "check.h"

static earthline_earth *earth;

static earthline_impedance *coil(double resistance, double inductance) {
    earthline_impedance *r = NULL, *l = NULL, *both = NULL;
    OK(earthline_impedance_new_fixed(resistance, 0, &r));
    OK(earthline_impedance_new_inductance(inductance, &l));
    OK(earthline_impedance_new_series(r, l, &both));
    earthline_impedance_free(r);
    earthline_impedance_free(l);
    return both;
}

static void add_wire(earthline_track *track, int32_t role, double radius, double resistivity, double x, double height) {
    earthline_conductor *wire = NULL;
    OK(earthline_conductor_new_solid(radius, resistivity, 1, &wire));
    if (height < 0) OK(earthline_conductor_set_leakage(wire, 2e-3));
    OK(earthline_track_add_wire(track, role, wire, x, height));
    earthline_conductor_free(wire);
}

static earthline_track *new_track(const char *name, double x, double resistivity, double permeability, double leakage) {
    earthline_conductor *steel = NULL;
    earthline_rail *rail = NULL;
    earthline_track *track = NULL;
    OK(earthline_conductor_new_solid(0.05, resistivity, permeability, &steel));
    OK(earthline_rail_new_round(steel, &rail));
    OK(earthline_track_new(name, x, rail, 1.5, leakage, &track));
    OK(earthline_track_set_rail_height(track, 0.5));
    add_wire(track, EARTHLINE_ROLE_CONTACT, 0.0069, 2.2e-8, x, 5.3);
    earthline_conductor_free(steel);
    earthline_rail_free(rail);
    return track;
}

static earthline_snapshot *snapshot_of(earthline_train *train) {
    earthline_snapshot *snapshot = NULL;
    size_t count;
    OK(earthline_snapshot_new(&snapshot));
    OK(earthline_snapshot_add_train(snapshot, train));
    OK(earthline_snapshot_count(snapshot, &count));
    CHECK(count == 1);
    earthline_train_free(train);
    return snapshot;
}

static earthline_railway *reference_line(void) {
    earthline_railway_builder *builder = NULL;
    earthline_railway *railway = NULL;
    earthline_conductor *telecom = NULL;
    earthline_element *element = NULL;
    earthline_impedance *source = coil(0.2, 8e-3), *leakage = coil(0.1, 1.5e-3), *mat = coil(0.5, 0), *rod = coil(10, 0);
    earthline_terminal start = {EARTHLINE_TERMINAL_CONDUCTOR, "telecom", 0, NULL};
    earthline_terminal remote = {EARTHLINE_TERMINAL_EARTH, NULL, 0, NULL};
    earthline_complex emf = {27.5e3, 0};
    double bonds[21];
    for (int k = 0; k < 21; k++) bonds[k] = 1500.0 * k;
    OK(earthline_railway_builder_new(earth, 50, 0, 30e3, &builder));
    for (int side = -1; side <= 1; side += 2) {
        earthline_track *track = new_track(side > 0 ? "up" : "down", 2.5 * side, 2.1e-7, 70, 0.2e-3);
        add_wire(track, EARTHLINE_ROLE_MESSENGER, 0.0062, 2.8e-8, 2.5 * side, 6.7);
        add_wire(track, EARTHLINE_ROLE_NEGATIVE_FEEDER, 0.0098, 2.83e-8, 6.7 * side, 8.5);
        add_wire(track, EARTHLINE_ROLE_EARTH_WIRE, 0.0062, 2.83e-8, 5.9 * side, 7.5);
        add_wire(track, EARTHLINE_ROLE_EARTH_WIRE, 0.0047, 1.724e-8, 4.5 * side, -0.7);
        OK(earthline_track_add_jumpers(track, bonds, 21));
        OK(earthline_railway_builder_add_track(builder, track));
        earthline_track_free(track);
    }
    FAILS(earthline_railway_new(builder, &railway), EARTHLINE_INVALID_INPUT, "nothing feeds");
    OK(earthline_railway_builder_add_cross_bonds(builder, bonds, 21));
    OK(earthline_railway_builder_add_paralleling_posts(builder, bonds, 1));
    FAILS(earthline_railway_builder_add_substation(builder, "0", NULL, 0, 7, &emf, source), EARTHLINE_INVALID_INPUT, "side");
    OK(earthline_railway_builder_add_centre_tapped_substation(builder, "0", NULL, 0, EARTHLINE_RAILWAY_NO_SIDE, &emf, source));
    OK(earthline_railway_builder_add_autotransformer(builder, "15", NULL, 15e3, EARTHLINE_RAILWAY_NO_SIDE, leakage, NULL));
    OK(earthline_railway_builder_add_autotransformer(builder, "30", NULL, 30e3, EARTHLINE_RAILWAY_NO_SIDE, leakage, NULL));
    for (int k = 0; k < 3; k++) OK(earthline_railway_builder_add_earthing(builder, 15e3 * k, mat));
    OK(earthline_conductor_new_solid(0.00145, 1.724e-8, 1, &telecom));
    OK(earthline_railway_builder_add_lineside_wire(builder, "telecom", telecom, 50, 5));
    OK(earthline_element_new_impedance(NULL, &start, &remote, rod, &element));
    OK(earthline_railway_builder_add_element(builder, element));
    OK(earthline_railway_new(builder, &railway));
    earthline_railway_builder_free(builder);
    earthline_conductor_free(telecom);
    earthline_element_free(element);
    earthline_impedance_free(source);
    earthline_impedance_free(leakage);
    earthline_impedance_free(mat);
    earthline_impedance_free(rod);
    return railway;
}

static void autotransformers(void) {
    earthline_railway *railway = reference_line();
    earthline_railway_state *state = NULL, *harmonic = NULL;
    earthline_railway_states *states = NULL;
    earthline_status status;
    earthline_train *train = NULL;
    earthline_snapshot *snapshot;
    earthline_circuit *circuit = NULL;
    earthline_solution *solution = NULL;
    earthline_terminal rail = {EARTHLINE_TERMINAL_CONDUCTOR, "up left rail", 22.3e3, NULL};
    earthline_complex current = {400, 0}, ratio = {1, 0}, value;
    earthline_loading loading;
    double place = 22.3e3, end = 30e3, frequency = 1250, found, frequencies[10];
    size_t count;
    OK(earthline_train_new_current("train", "up", place, &current, &train));
    OK(earthline_train_set_spectrum(train, &frequency, &ratio, 1));
    snapshot = snapshot_of(train);
    OK(earthline_railway_solve(railway, snapshot, &state));
    OK(earthline_snapshot_harmonics(snapshot, &found, 1, &count));
    CHECK(count == 1 && found == 1250);
    OK(earthline_railway_state_loading(state, "train", &loading));
    CLOSE_COMPLEX(loading.voltage, 27121.63244, -1640.491511, 1e-6);
    OK(earthline_railway_state_loading(state, "15", &loading));
    CLOSE_COMPLEX(loading.current, -95.91818434, -0.5228816811, 1e-6);
    OK(earthline_railway_state_lineside_voltages(state, "telecom", &end, 1, &value, 1));
    CLOSE_COMPLEX(value, -5.225660378, 0.882618008, 1e-5);
    OK(earthline_railway_run_timetable(railway, snapshot, &place, NULL, 1, NULL, &states));
    OK(earthline_railway_states_lineside_voltages(states, "telecom", &end, 1, &value, &status, 1));
    CLOSE_COMPLEX(value, -5.225660378, 0.882618008, 1e-5);
    earthline_railway_states_free(states);
    FAILS(earthline_railway_state_earth_currents(state, &end, 1, &value, 0), EARTHLINE_BUFFER_TOO_SHORT, "out");
    OK(earthline_railway_state_circuit(state, &circuit));
    OK(earthline_circuit_solve(circuit, 50, &solution));
    OK(earthline_solution_voltages(solution, &rail, 1, &value, 1));
    CLOSE_COMPLEX(value, 14.28725264, 19.98223193, 1e-6);
    earthline_solution_free(solution);
    earthline_circuit_free(circuit);

    OK(earthline_railway_state_harmonic(state, 1250, &harmonic));
    OK(earthline_railway_state_frequency(harmonic, &found));
    CHECK(found == 1250);
    OK(earthline_railway_state_solution(harmonic, &solution));
    OK(earthline_solution_voltages(solution, &rail, 1, &value, 1));
    CLOSE_COMPLEX(value, 86.19108885, 299.5944544, 1e-6);
    OK(earthline_railway_impedance_sweep(railway, "up", place, &frequency, 1, NULL, &value, 1));
    CLOSE_COMPLEX(value, 2438.966626 / 400, 76480.08418 / 400, 1e-6);
    for (int k = 0; k < 10; k++) frequencies[k] = 200.0 * (k + 1);
    OK(earthline_railway_resonances(railway, "up", place, frequencies, 10, NULL, &found, 1, &count));
    CHECK(count == 1 && found > 1250);
    OK(earthline_railway_impedance_sweep(railway, "up", place, &found, 1, NULL, &value, 1));
    CHECK(fabs(value.im) < 0.1 * value.re);
    earthline_solution_free(solution);
    earthline_railway_state_free(harmonic);
    earthline_railway_state_free(state);
    earthline_snapshot_free(snapshot);
    earthline_railway_free(railway);
}

/* 1000 A over 2 km of track with 0.02 ohm/km and 0.5 S/km; an overload; no train; and 500 A. */
static void direct_current(void) {
    earthline_railway_builder *builder = NULL;
    earthline_railway *railway = NULL;
    earthline_track *track = new_track("main", 0, 4e-5 * acos(-1) * 0.05 * 0.05, 1, 1e-3);
    earthline_impedance *resistance = coil(0.05, 0);
    earthline_train *train = NULL;
    earthline_snapshot *snapshot;
    earthline_railway_states *states = NULL;
    earthline_railway_state *state = NULL;
    earthline_railway_envelope *envelope = NULL;
    earthline_voltage_curve *curve = NULL;
    earthline_limit *limit = NULL;
    earthline_complex current = {1000, 0}, braking = {-1e6, 0}, value, values[4];
    earthline_loading loadings[4];
    earthline_status statuses[4];
    earthline_extreme extreme;
    earthline_margin margin;
    double places[] = {2e3, 2e3, 2e3, 2e3}, scales[] = {1, 50, 0, 0.5}, middle = 1e3, a, b, c;
    size_t failed, count;
    char name[32];
    OK(earthline_track_add_leakage_between(track, 0, 2e3, 0.5e-3));
    OK(earthline_railway_builder_new(earth, 0, 0, 2e3, &builder));
    OK(earthline_railway_builder_add_track(builder, track));
    OK(earthline_railway_builder_add_rectifier(builder, "feed", "main", 0, EARTHLINE_RAILWAY_AFTER, 1500, resistance));
    OK(earthline_railway_new(builder, &railway));
    OK(earthline_train_new_current("train", "main", 0, &current, &train));
    OK(earthline_train_set_position(train, 2e3));
    snapshot = snapshot_of(train);
    OK(earthline_railway_solve(railway, snapshot, &state));
    OK(earthline_railway_state_losses(state, &c));
    earthline_railway_state_free(state);
    OK(earthline_voltage_curve_new_en_50122_dc(&curve));
    OK(earthline_voltage_curve_at(curve, 10, &limit));

    OK(earthline_railway_run_timetable(railway, snapshot, places, scales, 4, NULL, &states));
    OK(earthline_railway_states_loadings(states, "feed", loadings, statuses, 4));
    CHECK(statuses[0] == EARTHLINE_OK && statuses[1] == EARTHLINE_INFEASIBLE);
    CLOSE(loadings[3].loss, 0.05 * 500 * 500, 1e-9);
    FAILS(earthline_railway_states_loadings(states, "fed", loadings, statuses, 4), EARTHLINE_INVALID_INPUT, "fed");
    OK(earthline_railway_states_voltages(states, "main", EARTHLINE_ROLE_RAIL, places, 4, values, statuses, 4));
    CLOSE_COMPLEX(values[3], 19.934 / 2, 0, 1e-4);
    CHECK(statuses[1] == EARTHLINE_INFEASIBLE && statuses[3] == EARTHLINE_OK);
    FAILS(earthline_railway_states_get(states, 1, &state), EARTHLINE_INFEASIBLE, "train \"train\"");
    OK(earthline_railway_states_get(states, 0, &state));
    OK(earthline_railway_state_voltages(state, "main", EARTHLINE_ROLE_RAIL, places, 1, &value, 1));
    CLOSE_COMPLEX(value, 19.934, 0, 1e-4);
    OK(earthline_railway_state_currents(state, "main", EARTHLINE_ROLE_RAIL, &middle, 1, &value, 1));
    CLOSE_COMPLEX(value, 4.979 - 1000, 0, 1e-6);
    OK(earthline_railway_state_ampere_kilometres(state, 0, 2e3, &value));
    CLOSE_COMPLEX(value, 2000 * (1 - tanh(0.1) / 0.1), 0, 1e-8);
    OK(earthline_railway_state_earth_currents(state, &middle, 1, &value, 1));
    CLOSE_COMPLEX(value, -4.979, 0, 1e-4);
    OK(earthline_railway_state_stray_current(state, &a));
    CLOSE(a, 4.979, 1e-4);
    OK(earthline_railway_state_stray_current_densities(state, "main", places, 1, &a, 1));
    CLOSE(a, 19.934 * 0.5e-3, 1e-4);
    OK(earthline_railway_state_highest_rail_potential(state, &extreme, name, sizeof name, &count));
    OK(earthline_railway_state_rail_potential_margin(state, limit, &margin));
    CLOSE(margin.headroom, 150 - extreme.value, 1e-12);
    CHECK(strstr(name, "rail") && fabs(extreme.value - 19.934) < 1e-3);
    OK(earthline_railway_states_envelope(states, &middle, 1, NULL, &envelope));
    OK(earthline_railway_envelope_earth_currents(envelope, &a, 1));
    CLOSE(a, 4.979, 1e-4);
    OK(earthline_railway_envelope_mean_losses(envelope, &a));
    CLOSE(a, c * 1.25 / 3, 1e-8);
    earthline_railway_envelope_free(envelope);

    OK(earthline_railway_envelope_new(railway, snapshot, places, scales, 4, places, 1, NULL, &envelope));
    OK(earthline_railway_envelope_failures(envelope, &failed, 1, &count));
    CHECK(count == 1 && failed == 1);
    OK(earthline_railway_envelope_snapshot_status(envelope, 0));
    FAILS(earthline_railway_envelope_snapshot_status(envelope, 1), EARTHLINE_INFEASIBLE, "beyond");
    FAILS(earthline_railway_envelope_rail_potential_margin(envelope, limit, &margin), EARTHLINE_INFEASIBLE, "snapshot 1");
    OK(earthline_railway_envelope_rail_potentials(envelope, "main", &a, 1));
    OK(earthline_railway_envelope_stray_current_densities(envelope, "main", &b, 1));
    OK(earthline_railway_envelope_currents(envelope, "main", EARTHLINE_ROLE_CONTACT, &c, 1));
    CLOSE(a, 19.934, 1e-4);
    CLOSE(b, a * 0.5e-3, 1e-12);
    CLOSE(c, 1000.0, 1e-9);
    OK(earthline_railway_envelope_stray_current(envelope, &a, &b));
    CLOSE(b, a / 2, 1e-8);
    OK(earthline_railway_envelope_loading(envelope, "feed", &a, &b, &c));
    CLOSE(b, 1000 * sqrt(1.25 / 3), 1e-9);
    CLOSE(c, 1450e3, 1e-9);
    OK(earthline_railway_envelope_extreme(envelope, EARTHLINE_HIGHEST_PANTOGRAPH_VOLTAGE, &extreme, name, 32, &count));
    CHECK(extreme.snapshot == 3 && strcmp(name, "train") == 0);
    earthline_railway_envelope_free(envelope);
    earthline_railway_state_free(state);
    earthline_railway_states_free(states);
    earthline_snapshot_free(snapshot);

    OK(earthline_train_new_power("braking", "main", 1e3, &braking, &train));
    OK(earthline_train_set_braking_limit(train, 1750, 1850));
    snapshot = snapshot_of(train);
    OK(earthline_railway_solve(railway, snapshot, &state));
    OK(earthline_railway_state_highest_rail_potential(state, &extreme, NULL, 0, NULL));
    CHECK(extreme.value < 1e-4);
    earthline_railway_state_free(state);
    OK(earthline_railway_run(railway, (const earthline_snapshot *const *)&snapshot, 1, NULL, &states));
    OK(earthline_railway_states_loadings(states, "braking", loadings, statuses, 1));
    CLOSE_COMPLEX(loadings[0].voltage, 1850, 0, 1e-9);
    OK(earthline_railway_states_envelope(states, NULL, 0, NULL, &envelope));
    OK(earthline_railway_envelope_rail_potential_margin(envelope, limit, &margin));
    CLOSE(margin.headroom, 150.0, 1e-6);
    earthline_railway_envelope_free(envelope);
    earthline_railway_states_free(states);
    earthline_snapshot_free(snapshot);
    earthline_limit_free(limit);
    earthline_voltage_curve_free(curve);
    earthline_impedance_free(resistance);
    earthline_track_free(track);
    earthline_railway_builder_free(builder);
    earthline_railway_free(railway);
}

static void boosters(void) {
    earthline_railway_builder *builder = NULL;
    earthline_railway *railway = NULL;
    earthline_railway_state *state = NULL;
    earthline_snapshot *snapshot = NULL;
    earthline_fault *fault = NULL;
    earthline_track *track = new_track("main", 0, 2.1e-7, 70, 1e-3);
    earthline_impedance *source = coil(0.2, 8e-3), *leakage = coil(0.02, 4e-4), *core = coil(100, 3), *arc = coil(200, 0);
    earthline_complex emf = {25e3, 0}, loop, current, factor;
    double place = 4e3, currents[] = {0.5, 500}, voltages[] = {400, 500};
    add_wire(track, EARTHLINE_ROLE_NEGATIVE_FEEDER, 0.0098, 2.83e-8, 0, 6.5);
    OK(earthline_track_add_return_connections(track, &place, 1));
    OK(earthline_railway_builder_new(earth, 50, 0, place, &builder));
    OK(earthline_railway_builder_add_track(builder, track));
    OK(earthline_railway_builder_set_endless_track(builder, 1, 1));
    OK(earthline_railway_builder_add_substation(builder, "feed", NULL, 0, EARTHLINE_RAILWAY_NO_SIDE, &emf, source));
    OK(earthline_railway_builder_add_booster(builder, "booster", "main", 2e3, EARTHLINE_ROLE_NEGATIVE_FEEDER, leakage, core,
                                             currents, voltages, 2));
    OK(earthline_railway_new(builder, &railway));
    OK(earthline_fault_new_to_rail("fault", "main", EARTHLINE_ROLE_CONTACT, place, arc, &fault));
    OK(earthline_railway_loop_impedances(railway, "main", &place, 1, NULL, &loop, 1));
    OK(earthline_railway_fault_currents(railway, fault, &place, 1, NULL, &current, 1));
    CLOSE(hypot(current.re, current.im), 25e3 / hypot(200 + loop.re, loop.im), 1e-3);
    OK(earthline_snapshot_new(&snapshot));
    OK(earthline_snapshot_add_fault(snapshot, fault));
    OK(earthline_railway_solve(railway, snapshot, &state));
    OK(earthline_railway_state_booster_efficiency(state, "booster", &factor));
    CLOSE_COMPLEX(factor, 1, 0, 0.005);
    OK(earthline_railway_reduction_factor(railway, snapshot, 0, place, &factor));
    CHECK(hypot(factor.re, factor.im) < 0.1);
    OK(earthline_railway_rail_factor(railway, "main", 0, &factor));
    CLOSE(hypot(factor.re, factor.im), 0.47, 0.1);
    earthline_railway_state_free(state);
    earthline_snapshot_free(snapshot);
    earthline_fault_free(fault);
    earthline_railway_free(railway);
    OK(earthline_railway_builder_set_max_iterations(builder, 0));
    FAILS(earthline_railway_new(builder, &railway), EARTHLINE_INVALID_INPUT, "iterations");
    earthline_railway_builder_free(builder);
    earthline_track_free(track);
    earthline_impedance_free(source);
    earthline_impedance_free(leakage);
    earthline_impedance_free(core);
    earthline_impedance_free(arc);
}

/* Two DC sections that a neutral section and an insulated joint part. Only the first is earthed. */
static void cuts(void) {
    earthline_railway_builder *builder = NULL;
    earthline_railway *railway = NULL;
    earthline_railway_state *state = NULL;
    earthline_circuit *circuit = NULL;
    earthline_solution *solution = NULL;
    earthline_snapshot *snapshot;
    earthline_train *train = NULL;
    earthline_fault *fault = NULL;
    earthline_track *track = new_track("main", 0, 2.1e-7, 70, 0);
    earthline_impedance *ideal = coil(0, 0), *load = coil(10, 0);
    earthline_terminal wire = {EARTHLINE_TERMINAL_CONDUCTOR, "main contact", 500, NULL};
    earthline_complex high = {1500, 0}, low = {750, 0}, value;
    earthline_loading loading;
    double cut = 1e3, frequency;
    OK(earthline_track_add_neutral_sections(track, &cut, 1));
    OK(earthline_track_add_insulated_joints(track, &cut, 1));
    OK(earthline_railway_builder_new(earth, 0, 0, 2e3, &builder));
    OK(earthline_railway_builder_add_track(builder, track));
    OK(earthline_railway_builder_set_rail_cell_length(builder, 100));
    OK(earthline_railway_builder_set_max_iterations(builder, 50));
    OK(earthline_railway_builder_add_substation(builder, "high", NULL, cut, EARTHLINE_RAILWAY_BEFORE, &high, ideal));
    OK(earthline_railway_builder_add_substation(builder, "low", NULL, cut, EARTHLINE_RAILWAY_AFTER, &low, ideal));
    OK(earthline_railway_builder_add_earthing(builder, cut - 1e-3, load));
    OK(earthline_railway_new(builder, &railway));
    OK(earthline_railway_frequency(railway, &frequency));
    CHECK(frequency == 0);
    OK(earthline_railway_circuit(railway, &circuit));
    OK(earthline_circuit_solve(circuit, 0, &solution));
    OK(earthline_solution_voltages(solution, &wire, 1, &value, 1));
    CLOSE_COMPLEX(value, 1500, 0, 1e-9);

    OK(earthline_train_new_impedance("train", "main", cut, load, &train));
    OK(earthline_train_set_before(train));
    snapshot = snapshot_of(train);
    OK(earthline_fault_new_to_earth("fault", "main", EARTHLINE_ROLE_CONTACT, cut, load, &fault));
    OK(earthline_fault_set_before(fault));
    OK(earthline_snapshot_add_fault(snapshot, fault));
    OK(earthline_railway_solve(railway, snapshot, &state));
    OK(earthline_railway_state_loading(state, "train", &loading));
    CLOSE_COMPLEX(loading.current, 150, 0, 1e-9);
    OK(earthline_railway_state_loading(state, "fault", &loading));
    CLOSE_COMPLEX(loading.current, 75, 0, 1e-7);
    earthline_railway_state_free(state);
    earthline_snapshot_free(snapshot);
    earthline_fault_free(fault);
    earthline_solution_free(solution);
    earthline_circuit_free(circuit);
    earthline_railway_free(railway);
    earthline_railway_builder_free(builder);
    earthline_track_free(track);
    earthline_impedance_free(ideal);
    earthline_impedance_free(load);
}

int main(void) {
    OK(earthline_earth_new(100, &earth));
    autotransformers();
    direct_current();
    boosters();
    cuts();
    earthline_earth_free(earth);
    return 0;
}
