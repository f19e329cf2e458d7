/* Cables of several cores, the soil's admittance, proximity on towers and the caveats of lines, through the C ABI. */
#include "check.h"

#define PI 3.14159265358979323846
#define EPSILON0 8.8541878128e-12
#define MU0 (4e-7 * PI)
#define COPPER 1.7241e-8

/* Frees the caveats, and gives their number. The first must have this word. */
static size_t told(earthline_caveats *caveats, const char *word) {
    char text[400];
    size_t count, length;
    OK(earthline_caveats_count(caveats, &count));
    if (count) {
        OK(earthline_caveats_text(caveats, 0, text, sizeof text, &length));
        CHECK(strstr(text, word));
    }
    earthline_caveats_free(caveats);
    return count;
}

static earthline_cable *insulated(const earthline_conductor *wire, double radius) {
    earthline_cable_builder *builder;
    earthline_cable *cable;
    OK(earthline_cable_builder_new(&builder));
    OK(earthline_cable_builder_add_core(builder, wire));
    OK(earthline_cable_builder_add_insulation(builder, radius, 2.3));
    OK(earthline_cable_new(builder, &cable));
    earthline_cable_builder_free(builder);
    return cable;
}

static void core_off_centre_in_a_pipe(const earthline_cable *core) {
    earthline_cable_builder *builder;
    earthline_cable *cable;
    char name[16];
    size_t count;
    double capacitance;
    OK(earthline_cable_builder_new(&builder));
    OK(earthline_cable_builder_add_cable(builder, "a", core, 0, -0.02));
    FAILS(earthline_cable_builder_add_insulation(builder, 0.03, 2.3), EARTHLINE_INVALID_INPUT, "to hold");
    OK(earthline_cable_builder_add_insulation(builder, 0.05, 2.3));
    FAILS(earthline_cable_builder_name_last_layer(builder, "pipe"), EARTHLINE_INVALID_INPUT, "out of place");
    OK(earthline_cable_builder_add_tube_with_hysteresis(builder, 0.055, 1.8e-7, 400, 0.2, 50));
    OK(earthline_cable_builder_name_last_layer(builder, "pipe"));
    OK(earthline_cable_new(builder, &cable));
    OK(earthline_cable_conductor_count(cable, &count));
    CHECK(count == 2);
    OK(earthline_cable_conductor_name(cable, 1, name, sizeof name, &count));
    CHECK(!strcmp(name, "pipe"));
    FAILS(earthline_cable_conductor_name(cable, 2, name, sizeof name, &count), EARTHLINE_INVALID_INPUT, "below 2");
    OK(earthline_cable_capacitance(cable, 50, &capacitance));
    CLOSE(capacitance, 2 * PI * EPSILON0 * 2.3 / acosh((1 + 25 - 4) / 10.0), 1e-6);
    earthline_cable_free(cable);
    earthline_cable_builder_free(builder);
}

static void armoured_cores(const earthline_cable *core, const earthline_conductor *wire) {
    const earthline_complex currents[] = {{100, 0}, {-100, 0}, {0, 0}};
    earthline_cable_builder *builder;
    earthline_cable *cable;
    earthline_caveats *caveats;
    char name[16];
    size_t count;
    double direct[5], alternating[5];
    OK(earthline_cable_builder_new(&builder));
    OK(earthline_cable_builder_set_lay_length(builder, -2));
    OK(earthline_cable_builder_add_trefoil(builder, core, 0, 0, 0.09));
    FAILS(earthline_cable_builder_add_conductor(builder, "earth", wire, 0, 0.05), EARTHLINE_INVALID_INPUT, "overlap");
    OK(earthline_cable_builder_add_conductor(builder, "earth", wire, 0, 0));
    OK(earthline_cable_builder_add_insulation(builder, 0.1, 2.3));
    OK(earthline_cable_builder_add_wires_with_hysteresis(builder, 0.11, 30, 0.005, 0.2, 1.4e-7, 300, 0.3, 50));
    OK(earthline_cable_new(builder, &cable));
    OK(earthline_cable_metal_count(cable, &count));
    CHECK(count == 5);
    OK(earthline_cable_metal_name(cable, 3, name, sizeof name, &count));
    CHECK(!strcmp(name, "earth"));
    OK(earthline_cable_bonded_losses(cable, 0, currents, 3, direct, 5));
    CLOSE(direct[0], 1e4 * COPPER / (PI * 1e-4) * hypot(1, PI * 0.09 / sqrt(3)), 1e-9);
    OK(earthline_cable_bonded_losses(cable, 50, currents, 3, alternating, 5));
    CHECK(direct[4] < 1e-20 && alternating[4] > 0.01 && alternating[0] > direct[0]);
    FAILS(earthline_cable_bonded_losses(cable, 50, currents, 2, direct, 5), EARTHLINE_INVALID_INPUT, "each core");
    OK(earthline_cable_caveats(cable, 50, &caveats));
    CHECK(told(caveats, "lay is so short") == 1);
    earthline_cable_free(cable);
    earthline_cable_builder_free(builder);
}

static void soil_behind_a_jacket(const earthline_earth *earth, const earthline_cable *cable) {
    const double frequency = 1e6, skin = sqrt(2 * PI * 1e6 * MU0 / 100);
    earthline_formation *formation;
    earthline_cross_section *line;
    earthline_line_constants *constants;
    earthline_caveats *caveats;
    earthline_complex y;
    OK(earthline_formation_new_in_earth(earth, &formation));
    OK(earthline_formation_add_cable(formation, "a", cable, 0, -100));
    OK(earthline_formation_cross_section(formation, &line));
    OK(earthline_line_constants_new(line, frequency, &constants));
    OK(earthline_line_constants_shunt_admittance(constants, &y, 1));
    CLOSE(y.re / (y.re * y.re + y.im * y.im), 100 / (2 * PI) * log(1.12292 / (skin * 0.015)), 1e-4);
    OK(earthline_line_constants_caveats(constants, &caveats));
    CHECK(!told(caveats, ""));
    earthline_line_constants_free(constants);
    earthline_cross_section_free(line);
    OK(earthline_formation_set_soil_admittance(formation, 0));
    OK(earthline_formation_cross_section(formation, &line));
    OK(earthline_cross_section_caveats(line, &frequency, 1, &caveats));
    CHECK(told(caveats, "perfect earth") == 1);
    OK(earthline_earth_caveats(earth, 1e7, 1, 1, 1, &caveats));
    CHECK(told(caveats, "permittivity") == 1);
    earthline_cross_section_free(line);
    earthline_formation_free(formation);
}

static void close_wires(const earthline_earth *earth, const earthline_conductor *wire) {
    const char *a[] = {"a"}, *b[] = {"b"};
    const double frequency = 50;
    earthline_tower_builder *builder;
    earthline_tower *tower;
    earthline_caveats *caveats;
    double c[4];
    OK(earthline_tower_builder_new(earth, &builder));
    OK(earthline_tower_builder_add_wire(builder, "a", wire, 0, 30, 0));
    OK(earthline_tower_builder_add_wire(builder, "b", wire, 0.03, 30, 0));
    OK(earthline_tower_builder_add_phase(builder, "a", a, 1));
    OK(earthline_tower_builder_add_phase(builder, "b", b, 1));
    OK(earthline_tower_new(builder, &tower));
    OK(earthline_tower_caveats(tower, EARTHLINE_FORM_PHASES, &frequency, 1, &caveats));
    CHECK(told(caveats, "proximity") == 1);
    earthline_tower_free(tower);
    FAILS(earthline_tower_builder_set_proximity(builder, 2), EARTHLINE_INVALID_INPUT, "0 or 1");
    OK(earthline_tower_builder_set_proximity(builder, 1));
    OK(earthline_tower_new(builder, &tower));
    OK(earthline_tower_maxwell_capacitance(tower, EARTHLINE_FORM_PHASES, frequency, c, 4));
    CLOSE(c[0] - c[1], 2 * PI * EPSILON0 / acosh(1.5), 1e-6);
    earthline_tower_free(tower);
    earthline_tower_builder_free(builder);
}

static void hysteresis(void) {
    earthline_conductor *steel;
    earthline_caveats *caveats;
    earthline_complex z;
    OK(earthline_conductor_new_tube_with_hysteresis(0, 1e-4, 1.4e-7, 300, 0.3, 50, &steel));
    OK(earthline_conductor_internal_impedance(steel, 50, &z));
    CLOSE(z.re - 1.4e-7 / (PI * 1e-8), 0.3 * z.im, 2e-3);
    OK(earthline_conductor_caveats(steel, 50, &caveats));
    CHECK(!told(caveats, ""));
    earthline_conductor_free(steel);
}

int main(void) {
    earthline_earth *earth;
    earthline_conductor *wire;
    earthline_cable *core;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.01, COPPER, 1, &wire));
    core = insulated(wire, 0.015);
    core_off_centre_in_a_pipe(core);
    armoured_cores(core, wire);
    soil_behind_a_jacket(earth, core);
    close_wires(earth, wire);
    hysteresis();
    earthline_cable_free(core);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
    return 0;
}
