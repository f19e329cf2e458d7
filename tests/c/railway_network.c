/* Networks and timetables through the header, on DC lines whose results have closed forms. */
#include "check.h"

static earthline_earth *earth;
static earthline_conductor *wire; /* 0.03 ohm/km */
static earthline_rail *rail;      /* 0.04 ohm/km each */

static earthline_conductor *new_conductor(double radius, double per_km) {
    earthline_conductor *conductor = NULL;
    OK(earthline_conductor_new_solid(radius, per_km * 1e-3 * 3.14159265358979 * radius * radius, 1, &conductor));
    return conductor;
}

static earthline_railway_builder *new_line(double length, earthline_track *track) {
    earthline_railway_builder *line = NULL;
    OK(earthline_railway_builder_new(earth, 0, 0, length, &line));
    OK(earthline_railway_builder_add_track(line, track));
    earthline_track_free(track);
    return line;
}

/* A feeder of 1 km reaches the main line at 0. A branch leaves that at km 2, behind a switch. */
static earthline_railway *new_network(void) {
    earthline_track *track = NULL;
    earthline_railway_builder *network, *line;
    earthline_railway *railway = NULL;
    earthline_impedance *source = NULL;
    earthline_element *bond = NULL;
    earthline_terminal fence = {EARTHLINE_TERMINAL_CONDUCTOR, "fence", 0, NULL};
    earthline_terminal remote = {EARTHLINE_TERMINAL_EARTH, NULL, 0, NULL};
    OK(earthline_impedance_new_fixed(0.04, 0, &source));

    OK(earthline_track_new("main", 0, rail, 1.5, 1e-10, &track));
    OK(earthline_track_add_wire_between(track, EARTHLINE_ROLE_CONTACT, wire, 0, 5.5, 0, 1000));
    OK(earthline_track_add_wire_between(track, EARTHLINE_ROLE_CONTACT, wire, 0, 4.5, 1000, 3000));
    network = new_line(3000, track);
    OK(earthline_railway_builder_add_earth_between(network, 1000, 2000, earth));
    OK(earthline_railway_builder_add_lineside_wire_between(network, "fence", wire, 5, 1, 0, 1000));
    OK(earthline_element_new_impedance(NULL, &fence, &remote, source, &bond));
    OK(earthline_railway_builder_add_element(network, bond));

    OK(earthline_track_new_without_rails("cables", &track));
    OK(earthline_track_add_wire(track, EARTHLINE_ROLE_POSITIVE_FEEDER, wire, 0, 8));
    OK(earthline_track_add_wire(track, EARTHLINE_ROLE_RETURN_WIRE, wire, 1, 8));
    line = new_line(1000, track);
    OK(earthline_railway_builder_add_rectifier(line, "feed", NULL, 0, EARTHLINE_RAILWAY_NO_SIDE, 1500, source));
    OK(earthline_railway_builder_add_line(network, "feeder", line));
    earthline_railway_builder_free(line);

    OK(earthline_track_new("branch", 0, rail, 1.5, 1e-10, &track));
    OK(earthline_track_add_wire(track, EARTHLINE_ROLE_CONTACT, wire, 0, 5.5));
    OK(earthline_track_set_between(track, 0, 1000));
    line = new_line(1000, track);
    OK(earthline_railway_builder_add_line(network, "spur", line));
    earthline_railway_builder_free(line);

    OK(earthline_railway_builder_add_junction(network, "cables", 1000, "main", 0, 0));
    OK(earthline_railway_builder_add_junction(network, "main", 2000, "branch", 0, 1));
    OK(earthline_railway_builder_add_switch_between(network, "tie", "main", 2000, "branch", 0, 0));
    OK(earthline_railway_builder_add_switch_along(network, "end", "main", 2500, 0));
    OK(earthline_railway_builder_add_voltage_limiter(network, "limiter", NULL, 3000, 120, 0.5));
    OK(earthline_railway_new(network, &railway));
    earthline_railway_builder_free(network);
    earthline_element_free(bond);
    earthline_impedance_free(source);
    return railway;
}

/* The network is an ordinary one at DC, but its lines are short against the skin depth at 0.1 Hz. At 50 Hz the rough
 * capacitance of the rails counts on both tracks, since they hardly leak. */
static void caveats_of(const earthline_railway *railway) {
    const double frequencies[] = {0.1, 50}, position = 0;
    const earthline_snapshot *snapshots[1];
    earthline_snapshot *empty = NULL;
    earthline_railway_state *state = NULL;
    earthline_railway_states *states = NULL;
    earthline_railway_envelope *envelope = NULL;
    earthline_caveats *caveats = NULL;
    OK(earthline_railway_caveats(railway, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_railway_caveats_at(railway, frequencies, 2, &caveats));
    CHECK(count_caveats(caveats) == 3);
    OK(earthline_snapshot_new(&empty));
    snapshots[0] = empty;
    OK(earthline_railway_run(railway, snapshots, 1, NULL, &states));
    OK(earthline_railway_states_caveats(states, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_railway_states_get(states, 0, &state));
    OK(earthline_railway_state_caveats(state, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_railway_states_envelope(states, &position, 1, NULL, &envelope));
    OK(earthline_railway_envelope_caveats(envelope, &caveats));
    CHECK(count_caveats(caveats) == 0);
    earthline_railway_envelope_free(envelope);
    earthline_railway_state_free(state);
    earthline_railway_states_free(states);
    earthline_snapshot_free(empty);
}

static void snapshots(const earthline_railway *railway) {
    const char *open[] = {"tie"}, *close[] = {"end"};
    double position = 500, voltage;
    earthline_complex power = {1e6, 0}, value;
    earthline_train *train = NULL;
    earthline_snapshot *snapshot = NULL;
    earthline_railway *outage = NULL;
    earthline_railway_state *state = NULL, *none = NULL;
    earthline_loading loading;
    OK(earthline_train_new_power("train", "branch", 1000, &power, &train));
    OK(earthline_train_set_traction_limit(train, 1400, 1000));
    OK(earthline_snapshot_new(&snapshot));
    OK(earthline_snapshot_add_train(snapshot, train));
    OK(earthline_railway_solve(railway, snapshot, &state));
    OK(earthline_railway_state_loading(state, "train", &loading));
    /* Behind 0.25 ohm: u (1500 - u) / 0.25 = 1e6 (u - 1000) / 400. */
    voltage = 437.5 + sqrt(437.5 * 437.5 + 625e3);
    CLOSE(loading.voltage.re, voltage, 1e-6);
    OK(earthline_railway_state_earth_currents_on(state, "spur", &position, 1, &value, 1));
    CHECK(fabs(value.re) < 1e-3);
    OK(earthline_railway_state_ampere_kilometres_on(state, "spur", 0, 1000, &value));
    CHECK(fabs(value.re) < 1e-3);
    OK(earthline_railway_switched(railway, open, 1, close, 1, &outage));
    FAILS(earthline_railway_solve(outage, snapshot, &none), EARTHLINE_INFEASIBLE, "dead");
    earthline_railway_free(outage);
    earthline_railway_state_free(state);
    earthline_snapshot_free(snapshot);
    earthline_train_free(train);
}

static earthline_timetable *new_timetable(void) {
    double speeds[] = {0, 10}, forces[] = {1e5, 1e5}, times[] = {0, 10}, positions[] = {0, 100};
    earthline_complex powers[] = {{1e5, 0}, {1e5, 0}};
    earthline_train_type *train = NULL;
    earthline_service *service = NULL;
    earthline_trajectory *trajectory = NULL;
    earthline_timetable *timetable = NULL;
    OK(earthline_train_type_new(9e4, speeds, forces, 2, 0, 0, 0, 1, 0.8, &train));
    OK(earthline_train_type_set_rotating_mass(train, 1e4));
    OK(earthline_train_type_set_max_power(train, 2e6));
    OK(earthline_train_type_set_auxiliaries(train, 1e4));
    OK(earthline_train_type_set_power_factor(train, 0.95));
    OK(earthline_train_type_set_length(train, 50));
    OK(earthline_train_type_set_regenerative_braking(train, speeds, forces, 2, 1700, 1800));
    OK(earthline_train_type_set_traction_limit(train, 1100, 900));
    OK(earthline_service_new("local", train, 0, &service));
    OK(earthline_service_add_run(service, "main", 1900, 2000));
    OK(earthline_service_add_stop_until(service, 2, 25));
    OK(earthline_service_add_run(service, "branch", 0, 100));
    OK(earthline_service_add_stop(service, 1));
    OK(earthline_trajectory_new("given", &trajectory));
    OK(earthline_trajectory_add_samples(trajectory, "main", times, positions, powers, 2));
    OK(earthline_trajectory_set_braking_limit(trajectory, 1700, 1800));
    OK(earthline_timetable_new(0, 50, &timetable));
    OK(earthline_timetable_add_service(timetable, service));
    OK(earthline_timetable_add_trajectory(timetable, trajectory));
    OK(earthline_timetable_add_gradient(timetable, "main", 0, 1000, 0.01));
    OK(earthline_timetable_add_speed_limit(timetable, "branch", 0, 1000, 20));
    OK(earthline_timetable_set_step(timetable, 5));
    OK(earthline_timetable_set_spacing(timetable, 1000));
    earthline_trajectory_free(trajectory);
    earthline_service_free(service);
    earthline_train_type_free(train);
    return timetable;
}

static void timetables(const earthline_railway *railway) {
    earthline_timetable *timetable = new_timetable();
    earthline_railway_operation *operation = NULL;
    earthline_railway_envelope *envelope = NULL;
    earthline_caveats *caveats = NULL;
    earthline_voltage_curve *curve = NULL;
    earthline_extreme extreme;
    earthline_margin margin;
    double values[16], supplied, drawn, returned, lost, value;
    char name[32];
    size_t count;
    OK(earthline_railway_operate(railway, timetable, NULL, &operation));
    /* 100 m from rest to rest at 1 m/s^2 take 20 s, and 5 MJ at the wheels. */
    OK(earthline_railway_operation_arrivals(operation, "local", values, 16, &count));
    CHECK(count == 2);
    CLOSE(values[1], 45.0, 1e-8);
    OK(earthline_railway_operation_delays(operation, "local", values, 16, &count));
    CHECK(values[1] == 0);
    OK(earthline_railway_operation_energy(operation, "local", EARTHLINE_ENERGY_TRACTION, &value));
    CLOSE(value, 1e7, 1e-6);
    OK(earthline_railway_operation_energy(operation, "feed", EARTHLINE_ENERGY_DRAWN, &supplied));
    OK(earthline_railway_operation_total_energy(operation, EARTHLINE_ENERGY_DRAWN, &drawn));
    OK(earthline_railway_operation_total_energy(operation, EARTHLINE_ENERGY_RETURNED, &returned));
    OK(earthline_railway_operation_total_energy(operation, EARTHLINE_ENERGY_LOST, &lost));
    CLOSE(supplied, drawn - returned + lost, 1e-6);
    OK(earthline_railway_operation_rms_current(operation, "feed", 50, &value));
    OK(earthline_railway_operation_energy(operation, "feed", EARTHLINE_ENERGY_LOST, &lost));
    CLOSE(lost, 0.04 * value * value * 50, 1e-6);
    OK(earthline_railway_operation_trace(operation, "given", EARTHLINE_TRACE_VOLTAGE, values, 16, &count));
    OK(earthline_railway_operation_mean_useful_voltage(operation, "given", &value));
    CHECK(count == 2);
    CLOSE(value, (values[0] + values[1]) / 2, 1e-6);
    OK(earthline_railway_operation_mean_pantograph_voltage(operation, &value));
    CHECK(value > 1300 && value < 1800);
    OK(earthline_railway_operation_lasting_rail_potential(operation, 5, &extreme, name, sizeof name, &count));
    OK(earthline_voltage_curve_new_en_50122_dc(&curve));
    OK(earthline_railway_operation_rail_potential_margin(operation, curve, &margin));
    CLOSE(margin.value, extreme.value, 1e-12);
    OK(earthline_railway_operation_rail_potential_caveats(operation, curve, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_railway_operation_caveats(operation, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_railway_operation_envelope(operation, &envelope));
    OK(earthline_railway_envelope_positions(envelope, values, 16, &count));
    CHECK(count == 6 && values[1] == 100);
    OK(earthline_railway_envelope_earth_currents_on(envelope, "spur", values, 16));
    CHECK(values[1] < 1e-3 && values[5] == 0);
    FAILS(earthline_railway_operation_energy(operation, "nobody", EARTHLINE_ENERGY_DRAWN, &value),
          EARTHLINE_INVALID_INPUT, "nobody");
    earthline_railway_envelope_free(envelope);
    earthline_voltage_curve_free(curve);
    earthline_railway_operation_free(operation);
    earthline_timetable_free(timetable);
}

int main(void) {
    earthline_conductor *steel = new_conductor(0.05, 0.04);
    earthline_railway *railway;
    wire = new_conductor(0.01, 0.03);
    OK(earthline_rail_new_round(steel, &rail));
    OK(earthline_earth_new(100, &earth));
    railway = new_network();
    caveats_of(railway);
    snapshots(railway);
    timetables(railway);
    earthline_railway_free(railway);
    earthline_earth_free(earth);
    earthline_rail_free(rail);
    earthline_conductor_free(wire);
    earthline_conductor_free(steel);
    return 0;
}
