/* A fitted line through the C ABI: its numbers, its stepper and its SPICE text, against the closed forms of one wire. */
#include "check.h"

/* A distortionless line: 500 ohm, 5 ns/m, and 2e-5 Np/m. */
static const double R = 0.01, L = 2.5e-6, G = 4e-8, C = 1e-11, LENGTH = 2000;

static earthline_fitted_line *fit(void) {
    const char *names[] = {"a"};
    earthline_cross_section *line;
    earthline_fitted_line_builder *builder;
    earthline_fitted_line *model;
    OK(earthline_cross_section_new_from_matrices(names, 1, &R, &L, &G, &C, &line));
    FAILS(earthline_fitted_line_builder_new(line, -1, 1e6, &builder), EARTHLINE_INVALID_INPUT, "length");
    OK(earthline_fitted_line_builder_new(line, LENGTH, 1e6, &builder));
    earthline_cross_section_free(line);
    OK(earthline_fitted_line_builder_set_tolerance(builder, 5e-3));
    OK(earthline_fitted_line_builder_set_lowest_frequency(builder, 50));
    FAILS(earthline_fitted_line_builder_set_tolerance(builder, 1), EARTHLINE_INVALID_INPUT, "tolerance");
    OK(earthline_fitted_line_new(builder, NULL, &model));
    earthline_fitted_line_builder_free(builder);
    return model;
}

/* Frees the part, and gives its value at DC. */
static double at_dc(earthline_pole_residue *part) {
    double value, poles[100], residues[100];
    size_t count;
    OK(earthline_pole_residue_conductor_count(part, &count));
    CHECK(count == 1);
    OK(earthline_pole_residue_pole_count(part, &count));
    OK(earthline_pole_residue_constant(part, &value, 1));
    OK(earthline_pole_residue_poles(part, poles, 100));
    OK(earthline_pole_residue_residues(part, residues, 100));
    for (size_t k = 0; k < count; k++) {
        CHECK(poles[k] < 0);
        value -= residues[k] / poles[k];
    }
    earthline_pole_residue_free(part);
    return value;
}

static void numbers(const earthline_fitted_line *model) {
    earthline_pole_residue *part;
    earthline_caveats *caveats;
    earthline_complex nodal[4];
    double value, wave = 0;
    size_t count;
    OK(earthline_fitted_line_conductor_count(model, &count));
    CHECK(count == 1);
    OK(earthline_fitted_line_characteristic_admittance(model, &part));
    CLOSE(at_dc(part), 1 / 500., 5e-3);
    OK(earthline_fitted_line_delay_count(model, &count));
    for (size_t k = 0; k < count; k++) {
        OK(earthline_fitted_line_propagation(model, k, &part));
        OK(earthline_pole_residue_delay(part, &value));
        CLOSE(value, 10e-6, 0.01);
        wave += at_dc(part);
    }
    CLOSE(wave, exp(-0.04), 2e-4);
    FAILS(earthline_fitted_line_propagation(model, count, &part), EARTHLINE_INVALID_INPUT, "index");
    OK(earthline_fitted_line_admittance_error(model, &value));
    CHECK(value > 0 && value < 5e-3);
    OK(earthline_fitted_line_propagation_error(model, &value));
    CHECK(value > 0 && value < 5e-3);
    OK(earthline_fitted_line_damping(model, &value));
    CHECK(value > 0 && value < 1);
    OK(earthline_fitted_line_section_admittance(model, 0, nodal, 4));
    CLOSE_COMPLEX(nodal[1], -1 / (500 * sinh(0.04)), 0, 1e-2);
    OK(earthline_fitted_line_caveats(model, &caveats));
    CHECK(count_caveats(caveats) == 0);
}

/* 1 V behind 500 ohm, with the far end open: the wave of 0.5 V doubles there. */
static void steps(const earthline_fitted_line *model) {
    earthline_stepper *stepper;
    earthline_caveats *caveats;
    double conductance[4], history[2], voltages[2], currents[2];
    OK(earthline_fitted_line_stepper(model, 1.5e-6, &stepper));
    OK(earthline_stepper_conductance(stepper, conductance, 4));
    CHECK(conductance[1] == 0 && conductance[2] == 0);
    for (int step = 0; step < 11; step++) {
        OK(earthline_stepper_history(stepper, history, 2));
        voltages[0] = (1 / 500. - history[0]) / (conductance[0] + 1 / 500.);
        voltages[1] = -history[1] / conductance[3];
        OK(earthline_stepper_step(stepper, voltages, 2));
        CHECK(step > 5 || voltages[1] == 0);
    }
    CLOSE(voltages[1], exp(-0.04), 5e-3);
    OK(earthline_stepper_currents(stepper, currents, 2));
    CLOSE(currents[0], 1e-3, 5e-3);
    FAILS(earthline_stepper_step(stepper, voltages, 1), EARTHLINE_INVALID_INPUT, "number of voltages");
    OK(earthline_stepper_reset(stepper));
    OK(earthline_stepper_history(stepper, history, 2));
    CHECK(history[0] == 0 && history[1] == 0);
    earthline_stepper_free(stepper);
    OK(earthline_fitted_line_stepper(model, 1e-4, &stepper));
    OK(earthline_stepper_caveats(stepper, &caveats));
    CHECK(count_caveats(caveats) == 1);
    earthline_stepper_free(stepper);
}

static void spice(const earthline_fitted_line *model) {
    size_t count;
    FAILS(earthline_fitted_line_spice(model, "a\n.end", NULL, 0, &count), EARTHLINE_INVALID_INPUT, "name");
    OK(earthline_fitted_line_spice(model, "wire", NULL, 0, &count));
    char *text = malloc(count);
    OK(earthline_fitted_line_spice(model, "wire", text, count, &count));
    CHECK(strstr(text, "\n.subckt wire\n+ a_1\n+ b_1\n+ earth\n") && strstr(text, "\n.ends wire\n"));
    free(text);
}

int main(void) {
    earthline_fitted_line *model = fit();
    numbers(model);
    steps(model);
    spice(model);
    earthline_fitted_line_free(model);
    return 0;
}
