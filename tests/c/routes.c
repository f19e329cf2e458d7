/* Routes of two circuits, with a continuity conductor and overhead line. */
#include "check.h"

/* 50 Hz times mu0, ohm/m, and the sheaths' mean radius, m. */
static const double REACTANCE = 6.28318530718e-5, RADIUS = 0.0335;

static double size(earthline_complex value) { return hypot(value.re, value.im); }

/* Two trefoils 100 m apart, too open for the proximity effect to matter, and a continuity conductor at `x`. */
static earthline_cross_section *cables(const earthline_earth *earth, const earthline_conductor *wire, double x) {
    const char *names[] = {"d", "e", "f"};
    earthline_cable_builder *builder;
    earthline_cable *cable;
    earthline_formation *formation;
    earthline_cross_section *line;
    OK(earthline_cable_builder_new(&builder));
    OK(earthline_cable_builder_add_core(builder, wire));
    OK(earthline_cable_builder_add_insulation(builder, 0.033, 2.5));
    OK(earthline_cable_builder_add_tube(builder, 0.034, 2.84e-8, 1));
    OK(earthline_cable_builder_add_insulation(builder, 0.038, 2.3));
    OK(earthline_cable_new(builder, &cable));
    OK(earthline_formation_new_in_earth(earth, &formation));
    OK(earthline_formation_add_trefoil(formation, cable, 0, -1, 0.5));
    for (int k = 0; k < 3; k++) {
        OK(earthline_formation_add_cable(formation, names[k], cable, 100 + 0.25 * k, k == 1 ? -1 + 0.25 * sqrt(3) : -1));
    }
    OK(earthline_formation_add_conductor(formation, "ecc", wire, x, 5));
    OK(earthline_formation_set_proximity(formation, 0));
    OK(earthline_formation_cross_section(formation, &line));
    earthline_formation_free(formation);
    earthline_cable_free(cable);
    earthline_cable_builder_free(builder);
    return line;
}

static earthline_cable_route_builder *two_circuits(const earthline_earth *earth, const earthline_conductor *wire) {
    const char *first[] = {"a", "b", "c"}, *second[] = {"d", "e", "f"};
    const double half = 400;
    earthline_cross_section *left = cables(earth, wire, 40), *right = cables(earth, wire, 60);
    earthline_cable_route_builder *builder;
    earthline_impedance *earthing;
    OK(earthline_impedance_new_fixed(0.5, 0, &earthing));
    OK(earthline_cable_route_builder_new(EARTHLINE_BONDING_SINGLE_POINT_AT_END, &builder));
    FAILS(earthline_cable_route_builder_continue_section(builder, right, half), EARTHLINE_INVALID_INPUT, "none yet");
    OK(earthline_cable_route_builder_add_sections(builder, left, &half, 1));
    OK(earthline_cable_route_builder_continue_section(builder, right, half));
    OK(earthline_cable_route_builder_start_stretch(builder, EARTHLINE_BONDING_SINGLE_POINT));
    OK(earthline_cable_route_builder_add_sections(builder, left, &half, 1));
    FAILS(earthline_cable_route_builder_add_circuit(builder, first, 0), EARTHLINE_INVALID_INPUT, "1, 2 or 3");
    OK(earthline_cable_route_builder_add_circuit(builder, first, 3));
    OK(earthline_cable_route_builder_add_circuit(builder, second, 3));
    OK(earthline_cable_route_builder_set_earthing(builder, earthing));
    OK(earthline_cable_route_builder_set_footing(builder, earthing));
    OK(earthline_cable_route_builder_set_earthing_at(builder, 1, earthing));
    earthline_impedance_free(earthing);
    earthline_cross_section_free(left);
    earthline_cross_section_free(right);
    return builder;
}

static void each_circuit_has_its_own_load(const earthline_cable_route_builder *builder) {
    const earthline_complex none[] = {{0, 0}, {0, 0}}, loads[] = {{500, 0}, {1000, 0}};
    earthline_cable_route *route;
    earthline_cable_solution *state;
    earthline_caveats *caveats;
    earthline_complex z[36];
    double losses[6], value, position;
    size_t count;
    OK(earthline_cable_route_new(builder, &route));
    OK(earthline_cable_route_phase_count(route, &count));
    CHECK(count == 6);
    OK(earthline_cable_route_loads(route, 50, none, loads, 2, &state));
    OK(earthline_cable_solution_joint_peak(state, &value, &count, &position));
    CLOSE(value, REACTANCE * log(0.5 / RADIUS) * 800 * 1000, 5e-3);
    CHECK(count >= 3 && position == 0);
    OK(earthline_cable_solution_sheath_losses(state, losses, 6));
    CHECK(losses[5] > 0 && losses[5] < 1e-2);
    FAILS(earthline_cable_solution_circulating_losses(state, losses, 6), EARTHLINE_INVALID_INPUT, "6 phases");
    OK(earthline_cable_solution_conductor_loss(state, "a.core", &value));
    CLOSE(value, 500 * 500 * 1200 * 1.7241e-8 / (3.14159265359 * 0.015 * 0.015), 1e-4);
    OK(earthline_cable_solution_caveats(state, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_cable_solution_total_loss(state, &value));
    FAILS(earthline_cable_route_sequence_impedances(route, 50, z, 36), EARTHLINE_INVALID_INPUT, "sequence matrix");
    OK(earthline_cable_route_sequence_matrix(route, 50, z, 36));
    CLOSE(value, 3 * (500 * 500 * z[7].re + 1000 * 1000 * z[28].re), 1e-3);
    earthline_cable_solution_free(state);
    earthline_cable_route_free(route);
}

static void a_flashover_is_the_same_by_either_call(earthline_cable_route_builder *builder, const earthline_cross_section *line) {
    const char *phases[] = {"R", "S", "T"}, *earth_wire = "G";
    const double spans[] = {300, 300}, frequency = 50;
    const earthline_complex current = {1e4, 0};
    const earthline_terminal phase = {EARTHLINE_TERMINAL_CONDUCTOR, "a.core", 1500, NULL};
    const earthline_terminal start = {EARTHLINE_TERMINAL_CONDUCTOR, "a.core", 0, NULL};
    const earthline_terminal tower = {EARTHLINE_TERMINAL_NODE, "earth 3", 0, NULL};
    const earthline_terminal station = {EARTHLINE_TERMINAL_NODE, "earth 0", 0, NULL};
    earthline_element *feed, *flashover;
    earthline_cable_route *route;
    earthline_cable_solution *states[2];
    earthline_circuit *circuit;
    earthline_caveats *caveats;
    earthline_complex rises[2];
    FAILS(earthline_cable_route_builder_add_overhead(builder, line, phases, 3, NULL, 0, spans, 2), EARTHLINE_INVALID_INPUT, "neither");
    OK(earthline_cable_route_builder_add_overhead(builder, line, phases, 3, &earth_wire, 1, spans, 2));
    OK(earthline_cable_route_builder_set_parallel(builder, 1));
    OK(earthline_cable_route_new(builder, &route));
    OK(earthline_cable_route_earth_fault(route, 50, 0, EARTHLINE_CABLE_FAULT_TO_EARTHING_POINT, 1500, &current, &states[0]));
    const earthline_terminal bonded[] = {start, station};
    OK(earthline_element_new_bond(NULL, bonded, 2, &feed));
    OK(earthline_element_new_current_source(NULL, &phase, &tower, &current, &flashover));
    const earthline_element *elements[] = {feed, flashover};
    OK(earthline_cable_route_solve(route, 50, elements, 2, &states[1]));
    for (int k = 0; k < 2; k++) {
        earthline_solution *solution;
        OK(earthline_cable_solution_solution(states[k], &solution));
        OK(earthline_solution_voltages(solution, &tower, 1, &rises[k], 1));
        OK(earthline_solution_caveats(solution, &caveats));
        CHECK(count_caveats(caveats) == 0);
        earthline_solution_free(solution);
        earthline_cable_solution_free(states[k]);
    }
    CHECK(size(rises[0]) > 100);
    CLOSE_COMPLEX(rises[1], rises[0].re, rises[0].im, 1e-3);
    OK(earthline_cable_route_circuit(route, &circuit));
    OK(earthline_circuit_caveats(circuit, &frequency, 1, &caveats));
    CHECK(count_caveats(caveats) == 0);
    earthline_circuit_free(circuit);
    earthline_element_free(feed);
    earthline_element_free(flashover);
    earthline_cable_route_free(route);
}

/* At 10 MHz the wires are most of a wavelength high. */
static void waves_and_junctions_pass_on_caveats(const earthline_cross_section *line) {
    earthline_line_constants *constants;
    earthline_waves *waves;
    earthline_junction_builder *builder;
    earthline_junction *junction;
    earthline_caveats *of_waves, *of_junction;
    OK(earthline_line_constants_new(line, 1e7, &constants));
    OK(earthline_waves_new(constants, &waves));
    OK(earthline_junction_builder_new(waves, &builder));
    OK(earthline_junction_new(builder, &junction));
    OK(earthline_waves_caveats(waves, &of_waves));
    OK(earthline_junction_caveats(junction, &of_junction));
    const size_t count = count_caveats(of_waves);
    CHECK(count > 0 && count_caveats(of_junction) == count);
    earthline_junction_free(junction);
    earthline_junction_builder_free(builder);
    earthline_waves_free(waves);
    earthline_line_constants_free(constants);
}

int main(void) {
    const char *names[] = {"R", "S", "T", "G"};
    earthline_earth *earth;
    earthline_conductor *wire;
    earthline_cross_section_builder *tower;
    earthline_cross_section *line;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.015, 1.7241e-8, 1, &wire));
    OK(earthline_cross_section_builder_new(earth, &tower));
    for (int k = 0; k < 4; k++) {
        OK(earthline_cross_section_builder_add_conductor(tower, names[k], wire, 0, 12 + 3 * k));
    }
    OK(earthline_cross_section_new(tower, &line));
    earthline_cable_route_builder *builder = two_circuits(earth, wire);
    each_circuit_has_its_own_load(builder);
    a_flashover_is_the_same_by_either_call(builder, line);
    waves_and_junctions_pass_on_caveats(line);
    earthline_cable_route_builder_free(builder);
    earthline_cross_section_free(line);
    earthline_cross_section_builder_free(tower);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
    return 0;
}
