/* Fault networks through the C ABI, against fault levels and conservation of current. */
#include "check.h"

static const char *const PHASES[] = {"a", "b", "c"}, *const SHIELD = "shield";

static double size(earthline_complex z) { return hypot(z.re, z.im); }

static earthline_tower *shielded_tower(void) {
    earthline_earth *earth;
    earthline_conductor *wire;
    earthline_tower_builder *builder;
    earthline_tower *tower;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.01, 3e-8, 1, &wire));
    OK(earthline_tower_builder_new(earth, &builder));
    for (int k = 0; k < 3; k++) {
        OK(earthline_tower_builder_add_wire(builder, PHASES[k], wire, 6 * k - 6, 18, 0));
        OK(earthline_tower_builder_add_phase(builder, PHASES[k], &PHASES[k], 1));
    }
    OK(earthline_tower_builder_add_wire(builder, SHIELD, wire, 0, 25, 0));
    OK(earthline_tower_builder_add_earthed(builder, &SHIELD, 1));
    OK(earthline_tower_new(builder, &tower));
    earthline_tower_builder_free(builder);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
    return tower;
}

/* Three towers, and a shield wire that stops short of the far grid. */
static earthline_power_line *three_towers(const earthline_impedance *footing) {
    earthline_tower *tower = shielded_tower();
    earthline_cross_section *section;
    earthline_power_line *first, *second, *both;
    OK(earthline_power_line_new_overhead(tower, &first));
    OK(earthline_power_line_add_towers(first, 2, 300, footing));
    OK(earthline_power_line_add_span(first, 200));
    OK(earthline_power_line_add_tower(first, footing));
    FAILS(earthline_power_line_add_span(first, -1), EARTHLINE_INVALID_INPUT, "span");
    OK(earthline_tower_cross_section(tower, EARTHLINE_FORM_FULL, &section));
    OK(earthline_power_line_new_cables(section, "a", "b", "c", &second));
    OK(earthline_power_line_add_span(second, 100));
    OK(earthline_power_line_add_open(second, SHIELD));
    OK(earthline_power_line_then(first, second, &both));
    OK(earthline_power_line_add_cross_bond(first));
    earthline_power_line_free(first);
    earthline_power_line_free(second);
    earthline_cross_section_free(section);
    earthline_tower_free(tower);
    return both;
}

static earthline_power_network *network_of_one_line(void) {
    const earthline_complex weak = {1e7, 1e8};
    earthline_impedance *footing, *grid;
    earthline_power_network_builder *builder;
    earthline_power_network *network = NULL;
    OK(earthline_impedance_new_fixed(10, 0, &footing));
    OK(earthline_impedance_new_fixed(0.5, 0, &grid));
    earthline_power_line *line = three_towers(footing);
    OK(earthline_power_network_builder_new(50, &builder));
    OK(earthline_power_network_builder_add_substation(builder, "near", grid));
    OK(earthline_power_network_builder_add_substation(builder, "far", grid));
    OK(earthline_power_network_builder_add_line(builder, "line", "near", "far", line));
    FAILS(earthline_power_network_new(builder, &network), EARTHLINE_INVALID_INPUT, "no source");
    OK(earthline_power_network_builder_add_source_by_fault_levels(builder, "near", 132e3, 20e3, 10, 15e3, 10));
    OK(earthline_power_network_builder_add_source(builder, "far", 132e3, &weak, &weak));
    OK(earthline_power_network_new(builder, &network));
    earthline_power_network_builder_free(builder);
    earthline_power_line_free(line);
    earthline_impedance_free(footing);
    earthline_impedance_free(grid);
    return network;
}

static earthline_complex fault_at_tower_1(const earthline_power_network *network) {
    earthline_power_fault *fault;
    earthline_power_state *state;
    earthline_circuit *circuit;
    earthline_element *element;
    earthline_complex current, rise, grid, rises[3], footings[3], shield[4];
    double split, positions[3];
    size_t count;
    OK(earthline_power_network_tower_positions(network, "line", positions, 3, &count));
    CHECK(count == 3 && positions[2] == 800);
    OK(earthline_power_fault_new_at_tower("line", 1, 0, 0, &fault));
    OK(earthline_power_network_solve(network, fault, &state));
    earthline_caveats *caveats;
    OK(earthline_power_state_caveats(state, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_power_state_fault_current(state, &current));
    OK(earthline_power_state_rise(state, "near", &rise));
    OK(earthline_power_state_grid_current(state, "near", &grid));
    OK(earthline_power_state_split_factor(state, "near", &split));
    OK(earthline_power_state_tower_rises(state, "line", rises, 3, &count));
    OK(earthline_power_state_footing_currents(state, "line", footings, 3, &count));
    OK(earthline_power_state_span_currents(state, "line", SHIELD, shield, 4, &count));
    CLOSE(size(rise), 0.5 * split * size(current), 1e-12);
    CLOSE_COMPLEX(rises[1], 10 * footings[1].re, 10 * footings[1].im, 1e-12);
    CLOSE_COMPLEX(grid, -footings[0].re - footings[1].re - footings[2].re, -footings[0].im - footings[1].im - footings[2].im, 1e-3);
    CLOSE_COMPLEX(current, footings[1].re + shield[2].re - shield[1].re, footings[1].im + shield[2].im - shield[1].im, 1e-4);
    CHECK(count == 4 && size(shield[3]) < 0.1);
    OK(earthline_power_network_to_circuit(network, &circuit));
    OK(earthline_power_network_fault_element(network, fault, &element));
    earthline_element_free(element);
    earthline_circuit_free(circuit);
    earthline_power_state_free(state);
    earthline_power_fault_free(fault);
    return current;
}

int main(void) {
    earthline_power_network *network = network_of_one_line();
    const earthline_complex at_tower_1 = fault_at_tower_1(network);
    earthline_power_sweep *sweep;
    earthline_power_fault *fault;
    earthline_power_state *state;
    earthline_complex currents[15], local[15], far[15], rise;
    size_t count, tower, phase;
    int32_t at_tower;
    char name[8];
    OK(earthline_power_network_sweep(network, 0, NULL, &sweep));
    earthline_caveats *caveats;
    OK(earthline_power_network_caveats(network, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_power_sweep_caveats(sweep, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_power_sweep_fault_currents(sweep, currents, 15, &count));
    OK(earthline_power_sweep_local_rises(sweep, local, 15, &count));
    OK(earthline_power_sweep_rises(sweep, "far", far, 15, &count));
    CHECK(count == 15);
    CLOSE(size(currents[3]), 15e3, 1e-4);
    CLOSE_COMPLEX(currents[9], at_tower_1.re, at_tower_1.im, 1e-8);
    OK(earthline_power_sweep_fault(sweep, 11, &fault));
    OK(earthline_power_fault_place(fault, &at_tower, &tower, &phase));
    CHECK(at_tower && tower == 1 && phase == 2);
    earthline_power_fault_free(fault);
    OK(earthline_power_sweep_worst_for(sweep, "far", &fault));
    OK(earthline_power_fault_name(fault, name, sizeof name, &count));
    CHECK(strcmp(name, "far") == 0);
    earthline_power_fault_free(fault);
    OK(earthline_power_sweep_worst_local(sweep, &fault));
    OK(earthline_power_fault_place(fault, &at_tower, &tower, &phase));
    for (int k = 0; k < 15; k++) CHECK(size(local[k]) <= size(local[(at_tower ? 6 + 3 * tower : 0) + phase]));
    earthline_power_fault_free(fault);

    OK(earthline_power_fault_new_at_bus("far", 0, 0, &fault));
    OK(earthline_power_network_solve(network, fault, &state));
    OK(earthline_power_state_rise(state, "far", &rise));
    CLOSE_COMPLEX(rise, far[0].re, far[0].im, 1e-8);
    FAILS(earthline_power_state_rise(state, "nowhere", &rise), EARTHLINE_INVALID_INPUT, "nowhere");
    earthline_power_state_free(state);
    earthline_power_fault_free(fault);
    earthline_power_sweep_free(sweep);
    earthline_power_network_free(network);
    return 0;
}
