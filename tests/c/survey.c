/* Soil surveys through the C ABI. The soundings are Seedher and Arora's, and Gonos and Stathopulos's. */
#include "check.h"

#define PI (4 * atan(1))

static void arrays(void) {
    const double resistivities[] = {100, 300}, thickness = 5, spacings[] = {10, 2}, depths[] = {0, 1};
    const double outer = 15, inner = 5, places[] = {0, 0, 18, 24, 6, 8, 12, 16};
    earthline_earth *earth;
    earthline_sounding *sounding;
    double values[2], wenner;
    OK(earthline_earth_new_layered(resistivities, &thickness, 2, &earth));
    OK(earthline_earth_wenner_resistivity(earth, 10, &wenner));
    CLOSE(wenner, 163.95, 1e-4);
    FAILS(earthline_earth_wenner_resistivity(earth, 0, values), EARTHLINE_INVALID_INPUT, "spacing is 0");

    OK(earthline_sounding_new_wenner(spacings, depths, 2, &sounding));
    OK(earthline_sounding_geometric_factors(sounding, values, 2));
    CLOSE(values[0], 20 * PI, 1e-14);
    CLOSE(values[1], 8 * PI / (1 + 4 / sqrt(8) - 2 / sqrt(5)), 1e-14);
    FAILS(earthline_sounding_apparent_resistivities(sounding, earth, values, 1), EARTHLINE_BUFFER_TOO_SHORT, "needs 2");
    OK(earthline_sounding_apparent_resistivities(sounding, earth, values, 2));
    CLOSE(values[0], wenner, 1e-11);
    earthline_sounding_free(sounding);

    FAILS(earthline_sounding_new_schlumberger(&outer, &outer, NULL, 1, &sounding), EARTHLINE_INVALID_INPUT, "MN/2");
    OK(earthline_sounding_new_schlumberger(&outer, &inner, NULL, 1, &sounding));
    OK(earthline_sounding_apparent_resistivities(sounding, earth, values, 1));
    CLOSE(values[0], wenner, 1e-11);
    earthline_sounding_free(sounding);
    OK(earthline_sounding_new_general(places, NULL, 1, &sounding));
    OK(earthline_sounding_apparent_resistivities(sounding, earth, values, 1));
    CLOSE(values[0], wenner, 1e-11);
    earthline_sounding_free(sounding);
    earthline_earth_free(earth);
}

static earthline_soil_fit *fit_of(earthline_survey_builder *builder) {
    earthline_survey *survey;
    earthline_soil_fit *fit;
    OK(earthline_survey_new(builder, &survey));
    earthline_survey_builder_free(builder);
    OK(earthline_survey_fit(survey, NULL, &fit));
    earthline_survey_free(survey);
    return fit;
}

static void field_sounding(void) {
    const double spacings[] = {1, 3, 5, 10, 15, 20, 30, 50, 80}, values[] = {214, 256, 273, 307, 284, 250, 225, 210, 186};
    earthline_sounding *sounding;
    earthline_survey_builder *builder;
    earthline_soil_fit *fit;
    earthline_earth *earth;
    double rms, noise, measured[9], fitted[9], misfits[9], resistivities[3], low, high;
    size_t layers, readings;
    int32_t resolved[3];
    OK(earthline_sounding_new_wenner(spacings, NULL, 9, &sounding));
    OK(earthline_survey_builder_new(&builder));
    FAILS(earthline_survey_builder_add_apparent_resistivities(builder, sounding, values, NULL, 8),
          EARTHLINE_INVALID_INPUT, "8 readings for 9 arrays");
    OK(earthline_survey_builder_add_apparent_resistivities(builder, sounding, values, NULL, 9));
    earthline_sounding_free(sounding);
    fit = fit_of(builder);
    OK(earthline_soil_fit_summary(fit, &layers, &readings, &rms, &noise));
    CHECK(layers == 3 && readings == 9 && noise > rms);
    CLOSE(rms, 0.0265, 2e-3);
    OK(earthline_soil_fit_readings(fit, measured, fitted, misfits, 9));
    CHECK(measured[3] == 307);
    CLOSE(fitted[3], 307 * (1 + misfits[3]), 1e-14);
    OK(earthline_soil_fit_range(fit, EARTHLINE_LAYER_RESISTIVITY, 2, &low, &high));
    CHECK(150 < low && low < 186 && 187 < high && high < 220);
    FAILS(earthline_soil_fit_range(fit, EARTHLINE_LAYER_THICKNESS, 2, &low, &high), EARTHLINE_INVALID_INPUT, "layer 2");
    OK(earthline_soil_fit_resolved(fit, resolved, 3));
    CHECK(resolved[1] == 0 && resolved[2] == 1);
    OK(earthline_soil_fit_earth(fit, &earth));
    earthline_soil_fit_free(fit);
    OK(earthline_earth_resistivities(earth, resistivities, 3, &layers));
    CLOSE(resistivities[1], 374.5, 1e-3);
    earthline_earth_free(earth);
}

static void options(void) {
    const double spacings[] = {2, 4, 6, 8, 10}, values[] = {102.26, 113.07, 2 * 129.77, 147.52, 163.95};
    const double weights[] = {1, 2, 1, 1, 1};
    earthline_sounding *sounding;
    earthline_survey_builder *builder;
    earthline_survey *survey;
    earthline_soil_fit *fit;
    double resistances[5], measured[5], fitted[5], misfits[5], low, high;
    int k;
    for (k = 0; k < 5; k++) resistances[k] = values[k] / (2 * PI * spacings[k]);
    OK(earthline_sounding_new_wenner(spacings, NULL, 5, &sounding));
    OK(earthline_survey_builder_new(&builder));
    OK(earthline_survey_builder_add_resistances(builder, sounding, resistances, weights, 5));
    resistances[4] = -1;
    FAILS(earthline_survey_builder_add_resistances(builder, sounding, resistances, NULL, 5), EARTHLINE_INVALID_INPUT,
          "reading 9: resistance is -1");
    earthline_sounding_free(sounding);
    OK(earthline_survey_builder_set_layers(builder, 4));
    FAILS(earthline_survey_new(builder, &survey), EARTHLINE_INVALID_INPUT, "fewer readings than unknowns");
    OK(earthline_survey_builder_set_layers(builder, 2));
    OK(earthline_survey_builder_fix(builder, EARTHLINE_LAYER_THICKNESS, 0, 5));
    OK(earthline_survey_builder_bound(builder, EARTHLINE_LAYER_RESISTIVITY, 1, 50, 301));
    FAILS(earthline_survey_builder_bound(builder, EARTHLINE_LAYER_RESISTIVITY, 1, 9, 8), EARTHLINE_INVALID_INPUT, "greatest");
    OK(earthline_survey_builder_set_noise(builder, 0.01));
    OK(earthline_survey_builder_set_robust(builder, 1));
    fit = fit_of(builder);
    OK(earthline_soil_fit_readings(fit, measured, fitted, misfits, 5));
    CLOSE(misfits[2], -0.5, 1e-3);
    OK(earthline_soil_fit_range(fit, EARTHLINE_LAYER_THICKNESS, 0, &low, &high));
    CHECK(low == 5 && high == 5);
    OK(earthline_soil_fit_range(fit, EARTHLINE_LAYER_RESISTIVITY, 1, &low, &high));
    CLOSE(high, 301.0, 1e-14);
    earthline_soil_fit_free(fit);
}

static void self_impedance(void) {
    earthline_caveats *caveats;
    earthline_earth *earth;
    earthline_conductor *wire;
    earthline_test_line_builder *builder;
    earthline_test_line *alone, *screened;
    earthline_complex own, measured, mutual, hand;
    double value, single;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.00145, 1.724e-8, 1, &wire));
    OK(earthline_test_line_builder_new(&builder));
    OK(earthline_test_line_builder_add_wire(builder, wire, 0, 6));
    OK(earthline_test_line_new(builder, &alone));
    FAILS(earthline_test_line_builder_add_earthed(builder, wire, 0, 6), EARTHLINE_INVALID_INPUT, "overlap");
    OK(earthline_test_line_builder_add_earthed(builder, wire, 2, 6));
    OK(earthline_test_line_new(builder, &screened));
    OK(earthline_test_line_impedance(alone, earth, 50, &own));
    OK(earthline_test_line_impedance(screened, earth, 50, &measured));
    OK(earthline_test_line_conductivity(screened, 50, &measured, &value));
    CLOSE(value, 0.01, 1e-9);

    OK(earthline_earth_mutual_impedance(earth, 50, 6, 6, 2, &mutual));
    OK(earthline_survey_classical_unscreened_impedance(&measured, &mutual, &own, &hand));
    CLOSE_COMPLEX(hand, own.re, own.im, 1e-12);
    OK(earthline_survey_classical_wire_impedance(0.01, 50, 0.00145, 6, 1.724e-8 / (PI * 0.00145 * 0.00145), &hand));
    CLOSE_COMPLEX(hand, own.re, own.im, 1e-4);
    OK(earthline_survey_classical_wire_inductance(0.01, 50, 0.00145, 6, &single));
    CLOSE(single, own.im / (100 * PI), 1e-4);
    OK(earthline_survey_classical_pair_inductance(0.01, 50, 0.00145, 6, 2, &value));
    CLOSE(value, (own.im + mutual.im) / (200 * PI), 1e-4);
    OK(earthline_survey_classical_mutual_impedance(0.01, 50, 6, 6, 2, &hand));
    CLOSE_COMPLEX(hand, mutual.re, mutual.im, 1e-4);
    OK(earthline_survey_conductivity_from_mutual_impedance(50, 6, 6, 2, hypot(mutual.re, mutual.im), &value));
    CLOSE(value, 0.01, 1e-9);
    OK(earthline_survey_mutual_impedance_caveats(50, 6, 6, 2, hypot(mutual.re, mutual.im), &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_test_line_conductivity_caveats(alone, 50, &own, &caveats));
    CHECK(count_caveats(caveats) == 0);
    earthline_test_line_builder_free(builder);
    earthline_test_line_free(alone);
    earthline_test_line_free(screened);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
}

static void search_coil(void) {
    const double frequencies[] = {50, 800}, conductivities[] = {0.08, 0.04};
    const double offset = 0.5 / sqrt(100 * PI * 4e-7 * PI * 0.08);
    earthline_power_law *law;
    earthline_caveats *caveats;
    earthline_earth *earth;
    double tilt, value, rms;
    OK(earthline_power_law_fit(frequencies, conductivities, 2, &law));
    OK(earthline_power_law_summary(law, &value, &rms));
    CLOSE(value, 0.25, 1e-14);
    CHECK(rms < 1e-14);
    OK(earthline_power_law_conductivity(law, 12800, &value));
    CLOSE(value, 0.02, 1e-13);
    OK(earthline_power_law_earth(law, &earth));
    OK(earthline_power_law_caveats(law, &caveats));
    CHECK(count_caveats(caveats) == 0);
    earthline_power_law_free(law);
    OK(earthline_survey_coil_tilt(earth, 50, offset, &tilt));
    earthline_earth_free(earth);
    CLOSE(tilt * 180 / PI, 12.6891628, 1e-8);
    OK(earthline_survey_conductivity_from_coil_tilt(50, offset, tilt, &value));
    CLOSE(value, 0.08, 1e-8);
    OK(earthline_survey_coil_tilt_caveats(50, offset, tilt, &caveats));
    CHECK(count_caveats(caveats) == 0);
    FAILS(earthline_survey_conductivity_from_coil_tilt(50, 1, 1.5, &value), EARTHLINE_INFEASIBLE, "no conductivity");
    OK(earthline_survey_classical_coil_tilt(0.08, 50, offset, &tilt));
    CLOSE(tilt * 180 / PI, 12.62, 4e-4);
    OK(earthline_survey_classical_conductivity_from_coil_tilt(50, offset, tilt, &value));
    CLOSE(value, 0.08, 1e-13);
    OK(earthline_survey_classical_wenner_resistivity(5, 2, &value));
    CLOSE(value, 20 * PI, 1e-15);
}

int main(void) {
    arrays();
    field_sounding();
    options();
    self_impedance();
    search_coil();
    return 0;
}
