/* Induction studies through the C ABI, against the earth's mutual impedance and circuit laws. */
#include "check.h"

#define SIZE(value) hypot((value).re, (value).im)

static const double length = 2e3, ends[] = {0, 2e3}, aside[] = {30, 30};
static const earthline_terminal ground = {EARTHLINE_TERMINAL_EARTH, NULL, 0, NULL};
static const earthline_port near_end = {{EARTHLINE_TERMINAL_CONDUCTOR, "a", 0, NULL}, {EARTHLINE_TERMINAL_CONDUCTOR, "b", 0, NULL}};

static earthline_earth *earth;
static earthline_conductor *copper;
static earthline_impedance *none, *ten;
static earthline_circuit *source;
static earthline_route *route;
static earthline_case *plain;

static earthline_terminal at(const char *name, double position) {
    const earthline_terminal terminal = {EARTHLINE_TERMINAL_CONDUCTOR, name, position, NULL};
    return terminal;
}

/* One wire, or two that are 30 cm apart. */
static earthline_cross_section *wires(const char *first, const char *second, double height) {
    earthline_cross_section_builder *builder = NULL;
    earthline_cross_section *line = NULL;
    OK(earthline_cross_section_builder_new(earth, &builder));
    OK(earthline_cross_section_builder_add_conductor(builder, first, copper, 0, height));
    if (second) OK(earthline_cross_section_builder_add_conductor(builder, second, copper, 0.3, height));
    OK(earthline_cross_section_new(builder, &line));
    earthline_cross_section_builder_free(builder);
    return line;
}

/* These three free what they are given. */
static earthline_victim *victim_of(earthline_cross_section *line) {
    earthline_victim *victim = NULL;
    OK(earthline_victim_new(route, line, &victim));
    earthline_cross_section_free(line);
    return victim;
}

static earthline_study_builder *beside_source(earthline_victim *victim) {
    earthline_study_builder *builder = NULL;
    OK(earthline_study_builder_new_beside_circuit(source, 50, &builder));
    OK(earthline_study_builder_add_victim(builder, victim));
    earthline_victim_free(victim);
    return builder;
}

static earthline_study *built(earthline_study_builder *builder) {
    earthline_study *study = NULL;
    OK(earthline_study_new(builder, &study));
    earthline_study_builder_free(builder);
    return study;
}

/* The size of a voltage in one part of a study. It frees the builder. */
static double voltage(earthline_study_builder *builder, int32_t part, const char *name, double distance) {
    earthline_induced *induced = NULL;
    earthline_complex value;
    OK(earthline_study_builder_set_only(builder, part));
    earthline_study *study = built(builder);
    OK(earthline_study_solve(study, plain, &induced));
    OK(earthline_induced_voltages(induced, name, &distance, 1, &value, 1));
    earthline_induced_free(induced);
    earthline_study_free(study);
    return SIZE(value);
}

static double magnetic(earthline_victim *victim, const char *name, double distance) {
    return voltage(beside_source(victim), EARTHLINE_PART_MAGNETIC, name, distance);
}

/* The EMF of the source's 100 A. */
static double emf(double frequency, double height, double x) {
    earthline_complex z;
    OK(earthline_earth_mutual_impedance(earth, frequency, 10, height, x, &z));
    return SIZE(z) * 100 * length;
}

/* The same between the two wires of a pair. */
static double difference(double frequency) {
    earthline_complex a, b;
    OK(earthline_earth_mutual_impedance(earth, frequency, 10, 6, 30, &a));
    OK(earthline_earth_mutual_impedance(earth, frequency, 10, 6, 30.3, &b));
    return hypot(a.re - b.re, a.im - b.im) * 100 * length;
}

static earthline_victim *earthed_wire(void) {
    earthline_victim *victim = victim_of(wires("a", NULL, 6));
    OK(earthline_victim_add_earth(victim, "a", 0, none));
    return victim;
}

static void set_up(void) {
    const earthline_terminal start = at("power", 0), end = at("power", length);
    const earthline_complex volts = {1e4, 0}, amperes = {100, 0};
    earthline_circuit_builder *builder = NULL;
    earthline_element *feed = NULL, *load = NULL;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(1.45e-3, 1.777e-8, 1, &copper));
    OK(earthline_impedance_new_fixed(0, 0, &none));
    OK(earthline_impedance_new_fixed(10, 0, &ten));
    earthline_cross_section *line = wires("power", NULL, 10);
    OK(earthline_element_new_voltage_source("feed", &start, &ground, &volts, none, &feed));
    OK(earthline_element_new_current_source("load", &end, &ground, &amperes, &load));
    OK(earthline_circuit_builder_new(&builder));
    OK(earthline_circuit_builder_add_section(builder, line, NULL, 0, length));
    OK(earthline_circuit_builder_add_element(builder, feed));
    OK(earthline_circuit_builder_add_element(builder, load));
    OK(earthline_circuit_new(builder, &source));
    OK(earthline_route_new(ends, aside, 2, &route));
    OK(earthline_case_new(NULL, &plain));
    earthline_element_free(feed);
    earthline_element_free(load);
    earthline_cross_section_free(line);
    earthline_circuit_builder_free(builder);
}

static void routes(void) {
    const double positions[] = {100, 600}, xs[] = {7, 20};
    earthline_route *stepped = NULL;
    double value, x;
    FAILS(earthline_route_new(positions, xs, 1, &stepped), EARTHLINE_INVALID_INPUT, "two different points");
    OK(earthline_route_new_stepped(positions, xs, 2, 1000, &stepped));
    OK(earthline_route_length(stepped, &value));
    CHECK(value == 900);
    OK(earthline_route_point_at(stepped, 700, &value, &x));
    CHECK(value == 800 && x == 20);
    OK(earthline_route_distance_at(stepped, 350, &value));
    CHECK(value == 250);
    earthline_route_free(stepped);
}

static void readings(void) {
    const earthline_terminal start = at("power", 0), far_end = at("a", length);
    earthline_study *study = built(beside_source(earthed_wire()));
    earthline_case *touched = NULL;
    earthline_element *body = NULL;
    earthline_induced *induced = NULL;
    earthline_complex value, currents[2], through;
    const double middle = length - 1;
    double frequency;
    size_t count;
    OK(earthline_study_solve(study, plain, &induced));
    OK(earthline_induced_frequency(induced, &frequency));
    CHECK(frequency == 50);
    OK(earthline_induced_terminal_voltage(induced, &start, &value));
    CLOSE_COMPLEX(value, 1e4, 0, 1e-12);
    OK(earthline_induced_soil_potential(induced, length, 30, 0, &value));
    CLOSE(value.re, 100 * 100 / (6.283185307 * 30), 1e-3 + 30 / length);
    OK(earthline_induced_discharge_current(induced, "a", length, ten, &through));
    FAILS(earthline_induced_voltages(induced, "z", ends, 2, currents, 2), EARTHLINE_INVALID_INPUT, "\"z\"");
    earthline_induced_free(induced);

    OK(earthline_element_new_impedance("body", &far_end, &ground, ten, &body));
    OK(earthline_case_new(NULL, &touched));
    OK(earthline_case_add_element(touched, body));
    OK(earthline_study_solve(study, touched, &induced));
    OK(earthline_induced_element_currents(induced, "body", currents, 2, &count));
    CLOSE_COMPLEX(currents[0], through.re, through.im, 1e-9);
    OK(earthline_induced_currents(induced, "a", &middle, 1, &value, 1));
    CLOSE_COMPLEX(value, through.re, through.im, 1e-6);
    earthline_induced_free(induced);

    /* The same body as a part of the victim, and of the study. */
    earthline_victim *victim = earthed_wire();
    earthline_study_builder *builder = NULL;
    OK(earthline_victim_add_element(victim, body));
    OK(earthline_study_builder_new_from(study, &builder));
    OK(earthline_study_builder_add_element(builder, body));
    OK(earthline_study_builder_set_along(builder, NULL));
    OK(earthline_study_builder_set_tolerance(builder, 1e-4));
    CLOSE(voltage(builder, EARTHLINE_PART_MAGNETIC, "a", length), 10 * SIZE(through), 1e-3);
    CLOSE(magnetic(victim, "a", length), 10 * SIZE(through), 1e-3);
    earthline_element_free(body);
    earthline_case_free(touched);
    earthline_study_free(study);
}

/* It frees the measure. */
static double worst(const earthline_study *study, earthline_measure *measure, int32_t quantity, const earthline_case *condition) {
    earthline_limit *limit = NULL;
    earthline_assessment *assessment = NULL;
    earthline_margin margin;
    OK(earthline_limit_new("ours", quantity, 1, &limit));
    OK(earthline_study_assess(study, measure, limit, &condition, 1, NULL, &assessment));
    OK(earthline_assessment_margin(assessment, &margin));
    earthline_assessment_free(assessment);
    earthline_limit_free(limit);
    earthline_measure_free(measure);
    return margin.value;
}

static void soil(void) {
    earthline_study_builder *builder = beside_source(earthed_wire());
    earthline_measure *measure = NULL;
    OK(earthline_study_builder_set_only(builder, EARTHLINE_PART_CONDUCTIVE));
    earthline_study *study = built(builder);
    OK(earthline_measure_new_voltage_to_soil("a", &measure));
    CLOSE(worst(study, measure, EARTHLINE_QUANTITY_VOLTAGE, plain), 100 * 100 / 6.283185307 * (1 / 30.0 - 1 / length), 1e-3);
    earthline_study_free(study);
}

static void assessments(void) {
    const earthline_case *cases[] = {plain, plain};
    earthline_study_builder *builder = beside_source(earthed_wire());
    earthline_measure *measure = NULL;
    earthline_limit *limit = NULL;
    earthline_assessment *assessment = NULL;
    double value, values[2], density;
    size_t index;
    earthline_caveats *caveats = NULL;
    OK(earthline_study_builder_set_only(builder, EARTHLINE_PART_MAGNETIC));
    earthline_study *study = built(builder);
    OK(earthline_measure_new_voltage("a", &measure));
    OK(earthline_limit_new("ours", EARTHLINE_QUANTITY_VOLTAGE, emf(50, 6, 120), &limit));
    OK(earthline_study_assess(study, measure, limit, cases, 2, NULL, &assessment));
    OK(earthline_assessment_worst(assessment, &index, &value));
    CHECK(index == 0 && value == length);
    OK(earthline_assessment_values(assessment, values, 2));
    CLOSE(values[1], emf(50, 6, 30), 1e-3);
    OK(earthline_assessment_screening_factor_needed(assessment, &value));
    CLOSE(value, emf(50, 6, 120) / values[0], 1e-12);
    OK(earthline_study_least_separation(study, measure, limit, cases, 1, 10, 500, NULL, &value));
    CLOSE(value, 120.0, 1e-3);
    OK(earthline_study_least_separation_caveats(study, measure, limit, cases, 1, 10, 500, &caveats));
    CHECK(count_caveats(caveats) == 1);
    OK(earthline_study_longest_parallel_run_caveats(study, measure, limit, cases, 1, &caveats));
    CHECK(count_caveats(caveats) == 1);
    OK(earthline_study_longest_parallel_run(study, measure, limit, cases, 1, NULL, &value));
    CLOSE(value, length * emf(50, 6, 120) / emf(50, 6, 30), 1e-3);
    earthline_measure_free(measure);

    OK(earthline_measure_new_defect_current_density("a", 50, 1e-4, &measure));
    OK(earthline_defect_current_density(values[0], 50, 1e-4, &density));
    CLOSE(density, values[0] * 4.5135, 1e-4);
    CLOSE(worst(study, measure, EARTHLINE_QUANTITY_CURRENT_DENSITY, plain), density, 1e-12);
    OK(earthline_measure_new_discharge_current("a", length, ten, &measure));
    value = worst(study, measure, EARTHLINE_QUANTITY_CURRENT, plain);
    earthline_study_free(study);
    earthline_victim *victim = earthed_wire();
    OK(earthline_victim_add_series_impedance(victim, "a", 500, ten));
    OK(earthline_victim_add_earth(victim, "a", length, none));
    study = built(beside_source(victim));
    OK(earthline_measure_new_current("a", &measure));
    CLOSE(worst(study, measure, EARTHLINE_QUANTITY_CURRENT, plain), value, 1e-3);
    earthline_assessment_free(assessment);
    earthline_limit_free(limit);
    earthline_study_free(study);
}

static void mitigation(void) {
    const double whole = emf(50, 6, 30), beside[] = {60, 60};
    const char *const both[] = {"a", "b"};
    const earthline_terminal feed = at("power", 0);
    earthline_impedance *core = NULL;
    earthline_route *mirror = NULL;
    earthline_earth *rock = NULL;
    earthline_complex z;
    earthline_victim *victim = earthed_wire();
    OK(earthline_victim_add_cut(victim, "a", 500));
    CLOSE(magnetic(victim, "a", 499.999), whole / 4, 1e-3);

    victim = victim_of(wires("a", "b", 6));
    OK(earthline_victim_add_drainage_coil(victim, "a", "b", 0, ten));
    OK(earthline_victim_add_isolating_transformer(victim, "a", "b", 1e3));
    CLOSE(magnetic(victim, "a", 999.999), whole / 2, 5e-3);

    OK(earthline_impedance_new_fixed(0, 1e4, &core));
    victim = victim_of(wires("a", "b", 6));
    for (int k = 0; k < 3; k++) OK(earthline_victim_add_earth(victim, both[k > 0], k == 2 ? length : 0, none));
    OK(earthline_victim_add_neutralising_transformer(victim, both, 2, 1e3, none, core));
    CLOSE(magnetic(victim, "a", length), difference(50), 0.3);

    victim = victim_of(wires("a", NULL, 6));
    OK(earthline_victim_add_electrode(victim, "a", length, ten));
    CLOSE(voltage(beside_source(victim), EARTHLINE_PART_CONDUCTIVE, "a", 0), 100 * 100 / (6.283185307 * 30), 0.02);

    earthline_study_builder *builder = beside_source(earthed_wire());
    OK(earthline_earth_new(3000, &rock));
    OK(earthline_study_builder_add_earth_between(builder, 0, length, rock));
    OK(earthline_earth_mutual_impedance(rock, 50, 10, 6, 30, &z));
    CLOSE(voltage(builder, EARTHLINE_PART_MAGNETIC, "a", length), SIZE(z) * 100 * length, 1e-3);

    /* The victim lies midway between the source and a twin, which carries nothing or the opposite voltage. */
    earthline_cross_section *twin = wires("twin", NULL, 10);
    OK(earthline_route_new(ends, beside, 2, &mirror));
    builder = beside_source(earthed_wire());
    OK(earthline_study_builder_add_screening_wires(builder, mirror, twin, none));
    const double screened = voltage(builder, EARTHLINE_PART_MAGNETIC, "a", length);
    CHECK(0.95 * whole < screened && screened < 0.995 * whole);
    builder = beside_source(victim_of(wires("a", NULL, 6)));
    OK(earthline_study_builder_add_counter_phase_wires(builder, mirror, twin, &feed, 1));
    const double charged = voltage(beside_source(victim_of(wires("a", NULL, 6))), EARTHLINE_PART_ELECTROSTATIC, "a", 0);
    CHECK(voltage(builder, EARTHLINE_PART_ELECTROSTATIC, "a", 0) < 0.05 * charged);
    earthline_cross_section_free(twin);
    earthline_route_free(mirror);
    earthline_earth_free(rock);
    earthline_impedance_free(core);
}

static void cables_and_pipes(void) {
    const earthline_telecom_core core = {"a", copper, 0, 0};
    const double fields[] = {0, 1}, factors[] = {0.4, 0.4};
    earthline_conductor *lead = NULL, *steel = NULL;
    earthline_cross_section *line = NULL;
    OK(earthline_conductor_new_tube(0.014, 0.016, 2.1e-7, 1, &lead));
    OK(earthline_cross_section_new_sheathed_cable("sheath", lead, 1.8, &core, 1, earth, 0, 6, &line));
    earthline_victim *victim = earthed_wire();
    OK(earthline_victim_add_section(victim, line, 0, length));
    for (int k = 0; k < 2; k++) OK(earthline_victim_add_earth(victim, "sheath", ends[k], none));
    OK(earthline_victim_set_armour(victim, "sheath", 50, fields, factors, 2));
    FAILS(earthline_victim_set_lossy_armour(victim, "sheath", 50, fields, factors, 2, -1), EARTHLINE_INVALID_INPUT, "tangent");
    OK(earthline_victim_set_lossy_armour(victim, "sheath", 50, fields, factors, 2, 0.5));
    CLOSE(magnetic(victim, "a", length), 0.4 * emf(50, 6, 30), 1e-3);
    earthline_cross_section_free(line);

    OK(earthline_conductor_new_tube(0.292, 0.3, 1.7e-7, 300, &steel));
    OK(earthline_cross_section_new_pipe("pipe", steel, 3e-3, 2.3, 1e5, earth, 1.5, &line));
    CLOSE(magnetic(victim_of(line), "pipe", 0), emf(50, -1.5, 30) / 2, 5e-3);
    earthline_conductor_free(lead);
    earthline_conductor_free(steel);
}

static void noise(void) {
    const double frequency = 800;
    const earthline_complex ampere = {1, 0};
    const earthline_terminal centre = {EARTHLINE_TERMINAL_NODE, "centre", 0, NULL};
    earthline_spectrum *tone = NULL, *part = NULL;
    earthline_case *harmonic = NULL;
    earthline_noise *heard = NULL;
    earthline_induced *induced = NULL;
    earthline_measure *measure = NULL;
    earthline_impedance *filter = NULL;
    earthline_complex values[2], value;
    double across, along, balance, balances[2];
    size_t count;
    OK(earthline_spectrum_new(&frequency, &ampere, 1, &tone));
    OK(earthline_case_new(NULL, &harmonic));
    OK(earthline_case_add_spectrum(harmonic, "load", tone));
    const earthline_case *cases[] = {harmonic};
    earthline_victim *victim = victim_of(wires("a", "b", 6));
    OK(earthline_victim_add_termination(victim, "a", "b", length, none));
    OK(earthline_victim_add_transposition(victim, "a", "b", 1500));
    OK(earthline_victim_add_centre_tap(victim, "a", "b", 0, "centre"));
    earthline_study_builder *builder = beside_source(victim);
    OK(earthline_study_builder_set_only(builder, EARTHLINE_PART_MAGNETIC));
    earthline_study *study = built(builder);
    FAILS(earthline_study_noise(study, &near_end, (const earthline_case *const *)&plain, 1, NULL, &heard), EARTHLINE_INVALID_INPUT, "empty");
    OK(earthline_study_noise(study, &near_end, cases, 1, NULL, &heard));
    earthline_caveats *caveats = NULL, *loudest = NULL;
    OK(earthline_noise_transverse(heard, 0, &part));
    OK(earthline_spectrum_weighting_caveats(part, EARTHLINE_WEIGHTING_PSOPHOMETRIC, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_spectrum_weighted(part, EARTHLINE_WEIGHTING_PSOPHOMETRIC, &across));
    CLOSE(across, difference(800) / 200, 0.02);
    earthline_spectrum_free(part);
    OK(earthline_noise_longitudinal(heard, 0, &part));
    OK(earthline_spectrum_weighted(part, EARTHLINE_WEIGHTING_PSOPHOMETRIC, &along));
    OK(earthline_spectrum_values(part, values, 2, &count));
    earthline_spectrum_free(part);
    OK(earthline_noise_balance(heard, 0, EARTHLINE_WEIGHTING_PSOPHOMETRIC, &balance));
    CLOSE(balance, 20 * log10(along / across), 1e-12);
    OK(earthline_noise_balances(heard, 0, balances, 2, &count));
    CLOSE(balances[1], balance, 0.01);
    OK(earthline_study_solve_harmonic(study, harmonic, frequency, &induced));
    OK(earthline_noise_caveats(heard, &caveats));
    OK(earthline_induced_caveats(induced, &loudest));
    CHECK(count_caveats(caveats) == count_caveats(loudest));
    OK(earthline_induced_terminal_voltage(induced, &centre, &value));
    CLOSE_COMPLEX(value, values[1].re, values[1].im, 1e-8);
    OK(earthline_measure_new_noise(&near_end, EARTHLINE_WEIGHTING_PSOPHOMETRIC, &measure));
    CLOSE(worst(study, measure, EARTHLINE_QUANTITY_NOISE_VOLTAGE, harmonic), across, 1e-12);
    OK(earthline_measure_new_voltage_between("a", "b", &measure));
    CLOSE(worst(study, measure, EARTHLINE_QUANTITY_VOLTAGE, plain), difference(50) / 2, 0.02);

    /* At its own frequency this filter is 10 ohm. */
    OK(earthline_impedance_new_tuned_filter(800, 1 / (6.283185307179586 * 800 * 500), 50, &filter));
    OK(earthline_spectrum_new_filtered(tone, filter, ten, &part));
    OK(earthline_spectrum_values(part, values, 2, &count));
    CLOSE_COMPLEX(values[0], 0.5, 0, 1e-9);
    earthline_spectrum_free(part);
    earthline_spectrum_free(tone);
    earthline_impedance_free(filter);
    earthline_induced_free(induced);
    earthline_noise_free(heard);
    earthline_case_free(harmonic);
    earthline_study_free(study);
}

/* At DC, eq. 4.23 in full: 2 r / R + 1 / 2 for a leak r and a termination R. */
static void balance(void) {
    const double direct = 0;
    earthline_victim *victim = victim_of(wires("a", "b", 6));
    earthline_circuit *circuit = NULL;
    earthline_complex z;
    double value;
    OK(earthline_victim_add_termination(victim, "a", "b", 0, ten));
    OK(earthline_victim_add_earth(victim, "a", 0, ten));
    OK(earthline_victim_circuit_balance(victim, &near_end, &near_end, &direct, 1, NULL, &value, 1));
    CLOSE(value, 20 * log10(2.5), 1e-9);
    earthline_caveats *caveats = NULL;
    OK(earthline_victim_circuit_caveats(victim, &direct, 1, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_victim_circuit(victim, &circuit));
    OK(earthline_circuit_port_impedances(circuit, &near_end, 1, &direct, 1, NULL, &z, 1));
    CLOSE_COMPLEX(z, 10, 0, 1e-9);
    earthline_circuit_free(circuit);
    earthline_victim_free(victim);
}

/* Rails that do not leak carry a train's whole current back. */
static void railway(void) {
    const earthline_complex volts = {2e4, 0}, amperes = {100, 0};
    earthline_rail *rail = NULL;
    earthline_track *track = NULL;
    earthline_railway_builder *parts = NULL;
    earthline_railway *line = NULL;
    earthline_train *train = NULL;
    earthline_snapshot *snapshot = NULL;
    earthline_study_builder *builder = NULL;
    earthline_case *empty = plain;
    earthline_complex wire, rails;
    OK(earthline_rail_new_round(copper, &rail));
    OK(earthline_track_new("main", 0, rail, 0.1, 1e-9, &track));
    OK(earthline_track_add_wire(track, EARTHLINE_ROLE_CONTACT, copper, 0, 10));
    OK(earthline_railway_builder_new(earth, 50, 0, length, &parts));
    OK(earthline_railway_builder_add_track(parts, track));
    OK(earthline_railway_builder_add_substation(parts, "feed", NULL, 0, EARTHLINE_RAILWAY_NO_SIDE, &volts, ten));
    OK(earthline_railway_new(parts, &line));
    OK(earthline_train_new_current("train", "main", length, &amperes, &train));
    OK(earthline_snapshot_new(&snapshot));
    OK(earthline_snapshot_add_train(snapshot, train));
    OK(earthline_case_new(snapshot, &plain));
    earthline_victim *victim = earthed_wire();
    OK(earthline_study_builder_new_beside_railway(line, &builder));
    OK(earthline_study_builder_add_victim(builder, victim));
    OK(earthline_earth_mutual_impedance(earth, 50, 10, 6, 30, &wire));
    OK(earthline_earth_mutual_impedance(earth, 50, 1.45e-3, 6, 30, &rails));
    CLOSE(voltage(builder, EARTHLINE_PART_MAGNETIC, "a", length), hypot(wire.re - rails.re, wire.im - rails.im) * 100 * length, 0.05);
    earthline_victim_free(victim);
    earthline_case_free(plain);
    plain = empty;
    earthline_snapshot_free(snapshot);
    earthline_train_free(train);
    earthline_railway_free(line);
    earthline_railway_builder_free(parts);
    earthline_track_free(track);
    earthline_rail_free(rail);
}

int main(void) {
    set_up();
    routes();
    readings();
    soil();
    assessments();
    mitigation();
    cables_and_pipes();
    noise();
    balance();
    railway();
    earthline_case_free(plain);
    earthline_route_free(route);
    earthline_circuit_free(source);
    earthline_impedance_free(none);
    earthline_impedance_free(ten);
    earthline_conductor_free(copper);
    earthline_earth_free(earth);
    return 0;
}
