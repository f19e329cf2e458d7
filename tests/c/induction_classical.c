/* Hand formulas, spectra and weightings through the C ABI. Values are from Miyashita (1961). */
#include "check.h"

static void voltages(void) {
    const double wires[] = {0, 5.6, 0.00615, 0, 6, 0.006};
    const earthline_complex z = {0.10688e-3, 0.5167e-3}, y = {0.01256e-3, 0.00436e-3}, field = {18.66e-3, 0}, earthed = {0, 0};
    const earthline_complex matrix[16] = {{2, 0}, {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}, {1, 0}, {1, 0},
                                          {1, 0}, {1, 0}, {2, 0}, {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}};
    earthline_complex ends[2];
    earthline_feeder_coupling feeder;
    double value;
    OK(earthline_induction_classical_electrostatic_coupling_factor(wires, 2, 10, 6, &value));
    CLOSE(value, 0.07975, 5e-4);
    OK(earthline_induction_classical_uniform_field_voltages(&z, &y, &field, 4000, &earthed, NULL, ends, 2));
    CLOSE(hypot(ends[1].re, ends[1].im), 74.93, 1e-4);
    FAILS(earthline_induction_classical_uniform_field_voltages(&z, &y, &field, 4000, NULL, NULL, ends, 1),
          EARTHLINE_BUFFER_TOO_SHORT, "out");
    OK(earthline_induction_classical_negative_feeder(matrix, &feeder));
    CLOSE_COMPLEX(feeder.coupling, 1.0 / 3, 0, 1e-14);
    FAILS(earthline_induction_classical_wire_capacitance(4, -1, &value), EARTHLINE_INVALID_INPUT, "radius");
}

static void noise(void) {
    const double frequency = 1000;
    earthline_spectrum *train = NULL;
    size_t count;
    double value;
    FAILS(earthline_spectrum_new(NULL, NULL, 0, &train), EARTHLINE_INVALID_INPUT, "empty");
    OK(earthline_spectrum_new_locomotive(50, 100, 1, 59, &train));
    OK(earthline_spectrum_weighted(train, EARTHLINE_WEIGHTING_PSOPHOMETRIC, &value));
    CLOSE(value, 1.726, 1e-3);
    FAILS(earthline_spectrum_weighted(train, 7, &value), EARTHLINE_INVALID_INPUT, "weighting");
    OK(earthline_spectrum_shares(train, EARTHLINE_WEIGHTING_C_MESSAGE, NULL, 0, &count));
    CHECK(count == 30);
    OK(earthline_telecom_classical_near_cable_noise(train, 1, 1, 40, 1, &value));
    CLOSE(value, 3.2, 0.02);
    earthline_spectrum_free(train);
    OK(earthline_weighting_at(EARTHLINE_WEIGHTING_PSOPHOMETRIC, &frequency, 1, &value, 1));
    CLOSE(value, 1.122, 1e-4);
    OK(earthline_telecom_classical_tolerable_series_unbalance(50, 400, &value));
    CLOSE(value, 5.06, 1e-3);
}

static const double omega = 314.1592653589793;
static const earthline_complex zero = {0, 0}, half = {0.5, 0}, one = {1, 0}, two = {2, 0}, four = {4, 0};

/* The values from here on are worked by hand from the thesis's equations. */
static void electrostatic(void) {
    double value;
    OK(earthline_induction_classical_electrostatic_voltage(2400, 6, 6, 5, 0.5, &value));
    CLOSE(value, 500 * log10(13.0 / 5), 1e-12);
    OK(earthline_induction_classical_wire_capacitance(4, 1e-3, &value));
    CLOSE(value, 6.18e-12, 5e-4);
    OK(earthline_induction_classical_discharge_current(50, 200, 100, 4, 1e-3, &value));
    CLOSE(value, omega * 618e-12 * 200, 5e-4);
    OK(earthline_induction_classical_voltmeter_correction(50, 3 / omega, &four, &value));
    CLOSE(value, 5.0 / 3, 1e-12);
    OK(earthline_induction_classical_ccitt_electrostatic_voltage(400, 6, 3, 2, 1, &value));
    CLOSE(value, 1800.0 / 49, 1e-12);
    OK(earthline_induction_classical_ccitt_discharge_current(50, 100, 1e3, 1, &value));
    CLOSE(value, 6e-7 * omega, 1e-12);
    OK(earthline_induction_classical_acoustic_shock_figure(300, 20e3, 2, &value));
    CLOSE(value, 45.0, 1e-12);
    OK(earthline_induction_classical_electrostatic_screening(2, 1, 3, 6, 1, &value));
    CLOSE(value, 0.75, 1e-12);
    OK(earthline_induction_classical_extension_screening(1e-9, 3e-9, &value));
    CLOSE(value, 0.25, 1e-12);
}

static void magnetic(void) {
    const earthline_complex matrix[16] = {{2, 0}, {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}, {1, 0}, {1, 0},
                                          {1, 0}, {1, 0}, {2, 0}, {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}};
    const earthline_complex z[4] = {{1e-3, 0}, {5e-4, 0}, {5e-4, 0}, {2e-3, 0}}, y[4] = {{1e-9, 0}, {0, 0}, {0, 0}, {1e-9, 0}};
    earthline_complex ends[2], result;
    earthline_feeder_coupling feeder;
    double value;
    OK(earthline_induction_classical_short_line_voltages(0.25, &four, &one, 10, 10, ends, 2));
    CLOSE_COMPLEX(ends[0], 1.5, 0, 1e-12);
    OK(earthline_induction_classical_two_end_feed_voltages(0.5, &half, &four, &two, 1e-15, 1, 0.5, ends, 2));
    CLOSE_COMPLEX(ends[1], 1, 0, 1e-12);
    OK(earthline_induction_classical_long_line_voltages(z, y, &one, &two, 100, &zero, NULL, ends, 2));
    CLOSE_COMPLEX(ends[1], -0.1, 0, 1e-6);
    OK(earthline_induction_classical_longitudinal_emf(50, 1e-6, 1e3, 100, 0.5, &value));
    CLOSE(value, 0.05 * omega, 1e-12);
    earthline_caveats *caveats = NULL;
    OK(earthline_induction_classical_mutual_inductance_caveats(800, 1, 6, 6, 100, &caveats));
    CHECK(count_caveats(caveats) == 1);
    OK(earthline_induction_classical_leaky_sheath_screening_caveats(50, 1e-3, 2e-6, 5e-3, 2e4, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_induction_classical_mutual_inductance(50, 100, 10, 6, 30, &result));
    CLOSE(-omega * result.im, 4.83e-5, 5e-3);
    OK(earthline_induction_classical_return_coupling(&four, &two, &one, &half, &half, &result));
    CLOSE_COMPLEX(result, 2.5, 0, 1e-12);
    OK(earthline_induction_classical_short_exposure_coupling(&four, &two, &half, &one, 10, -100, 100, &result));
    CLOSE_COMPLEX(result, 30, 0, 1e-12);
    OK(earthline_induction_classical_booster_rail_share(&half, &one, &one, 2, &result));
    CLOSE_COMPLEX(result, 0.5 + 0.5 * tanh(1), 0, 1e-12);
    OK(earthline_induction_classical_positive_feeder(matrix, &feeder));
    CLOSE_COMPLEX(feeder.coupling, 0.5, 0, 1e-12);
    OK(earthline_induction_classical_magnetic_coupling_factor(&one, &two, &four, 2, &result));
    CLOSE_COMPLEX(result, 0.25, 0, 1e-12);
    OK(earthline_induction_classical_fault_current(100, &four, &two, 3, &value));
    CLOSE(value, 10.0, 1e-12);
    OK(earthline_induction_classical_magnetic_screening(&two, &two, &one, &two, &four, 2, &result));
    CLOSE_COMPLEX(result, 0.75, 0, 1e-12);
    OK(earthline_induction_classical_grouped_wires(&four, &one, 3, &result));
    CLOSE_COMPLEX(result, 2, 0, 1e-12);
    OK(earthline_induction_classical_sheath_screening(50, 1e-3, 4e-3 / omega, 2, 1e3, &value));
    CLOSE(value, 0.6, 1e-12);
    OK(earthline_induction_classical_leaky_sheath_screening(50, 3e-3, 4e-3 / omega, 5e-3, 2e3, &value));
    CLOSE(value, 0.7, 1e-12);
}

static void disturbance(void) {
    const double frequency = 800, poles[] = {4, 4};
    earthline_spectrum *tone = NULL, *ripple = NULL;
    earthline_complex values[2];
    double value, frequencies[2];
    size_t count;
    OK(earthline_spectrum_new(&frequency, &two, 1, &tone));
    OK(earthline_spectrum_weighted_for_open_wires(tone, EARTHLINE_WEIGHTING_PSOPHOMETRIC, &value));
    CLOSE(value, 2.0, 1e-12);
    OK(earthline_telecom_classical_near_open_wire_noise(tone, 1e-6, 1e3, 40, 1, &value));
    CLOSE(value, 16 * omega * 2e-3 * 0.8e-2, 1e-12);
    OK(earthline_spectrum_new_rectifier(50, 1500, 6, 12, &ripple));
    OK(earthline_spectrum_frequencies(ripple, frequencies, 2, &count));
    OK(earthline_spectrum_values(ripple, values, 2, &count));
    CHECK(count == 2 && frequencies[1] == 600);
    CLOSE_COMPLEX(values[0], 1500 * sqrt(2) / 35, 0, 1e-12);
    earthline_spectrum_free(tone);
    earthline_spectrum_free(ripple);
    OK(earthline_telecom_classical_noise_separation(100, 4e3, &value));
    CLOSE(value, 32.0, 1e-12);
    OK(earthline_telecom_classical_distant_noise(2, 1e-7, 1e3, 40, 0.5, &value));
    CLOSE(value, 5e-3, 1e-12);
    OK(earthline_telecom_classical_dc_disturbing_current(16, 0.01, &value));
    CLOSE(value, 100 / omega, 1e-12);
    OK(earthline_telecom_classical_dc_noise(2, 0.03, 0.04, 40, 1, &value));
    CLOSE(value, 1e-3, 1e-12);
    OK(earthline_telecom_classical_two_substation_factor(0.06, 0.08, omega / 200, &value));
    CLOSE(value, 0.1 / sqrt(2), 1e-12);
    OK(earthline_telecom_classical_tolerable_disturbing_voltage(1e-3, 0.05, 40, &value));
    CLOSE(value, 2.0, 1e-12);
    OK(earthline_telecom_classical_mean_separation(poles, 2, &value));
    CLOSE(value, 4.0, 1e-12);
    OK(earthline_telecom_classical_filter_reduction(24, 2, &value));
    CLOSE(value, 12.0, 1e-12);
}

static void balance(void) {
    earthline_complex result;
    double value;
    OK(earthline_telecom_classical_shunt_balance(55.3e3, 700, &value));
    CLOSE(value, 50.0, 1e-3);
    OK(earthline_telecom_classical_series_balance(5.06, 400, &value));
    CLOSE(value, 50.0, 1e-3);
    OK(earthline_telecom_classical_tolerable_shunt_unbalance(50, 700, &value));
    CLOSE(value, 55.3e3, 1e-3);
    OK(earthline_telecom_classical_near_end_balance(50, 1e-5, 3e-5, 25e3, &value));
    CLOSE(value, 58.686, 1e-5);
    OK(earthline_telecom_classical_far_end_balance(50, 1e-5, 3e-5, 25e3, &value));
    CLOSE(value, 54.343, 1e-5);
    OK(earthline_telecom_classical_electrostatic_noise_current(&four, &two, &one, &one, &two, &half, &result));
    CLOSE_COMPLEX(result, 12 / 10.5, 0, 1e-12);
    OK(earthline_telecom_classical_shunt_noise_current(0.01, 1e-5, 100, 1e3, &value));
    CLOSE(value, 1e-5, 1e-12);
    OK(earthline_telecom_classical_series_noise_current(0.1, 6, 600, &value));
    CLOSE(value, 5e-4, 1e-12);
    OK(earthline_telecom_classical_coupling_noise_current(&four, &two, &one, 1, &result));
    CLOSE_COMPLEX(result, 1 - exp(-1), 0, 1e-12);
    OK(earthline_telecom_classical_coupling_balance(1e-6, 1e-8, &value));
    CLOSE(value, 40.0, 1e-12);
}

int main(void) {
    electrostatic();
    magnetic();
    disturbance();
    balance();
    voltages();
    noise();
    return 0;
}
