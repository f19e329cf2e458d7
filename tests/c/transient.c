/* Transients through the C ABI: a surge on Imai's cross-bonded cables, and a limiter on its load line. */
#include "check.h"

static const earthline_terminal EARTH = {EARTHLINE_TERMINAL_EARTH, NULL, 0, NULL};

/* A source of this name behind a resistance to earth. One that is not driven is only that resistance. */
static void terminate(earthline_circuit_builder *builder, const char *name, earthline_terminal place, double ohm) {
    const earthline_complex zero = {0, 0};
    earthline_impedance *impedance;
    earthline_element *element;
    OK(earthline_impedance_new_fixed(ohm, 0, &impedance));
    OK(earthline_element_new_voltage_source(name, &place, &EARTH, &zero, impedance, &element));
    OK(earthline_circuit_builder_add_element(builder, element));
    earthline_element_free(element);
    earthline_impedance_free(impedance);
}

static earthline_circuit *cross_bonded_route(void) {
    const char *names[] = {"a.core", "a.sheath", "b.core", "b.sheath", "c.core", "c.sheath"};
    const double lengths[] = {300, 330, 280};
    double l[] = {.675, .507, .131, .131, .0457, .0457, .507,  .507,  .131, .131, .0457, .0457,
                  .131, .131, .664, .501, .131,  .131,  .131,  .131,  .501, .501, .131,  .131,
                  .0457, .0457, .131, .131, .68, .493,  .0457, .0457, .131, .131, .493,  .493};
    double c[] = {3.16, -3.16, 0,    0,     0,    0,     -3.16, 3.51,    0,     -.075, 0,     -.00963,
                  0,    0,     3.16, -3.16, 0,    0,     0,     -.075,   -3.16, 3.53,  0,     -.075,
                  0,    0,     0,    0,     3.16, -3.16, 0,     -.00963, 0,     -.075, -3.16, 3.45};
    earthline_cross_section *line;
    earthline_impedance *zero, *ohm;
    earthline_cable_route_builder *plan;
    earthline_cable_route *route;
    earthline_circuit_builder *builder;
    earthline_circuit *circuit;
    for (int k = 0; k < 36; k++) l[k] *= 1e-6, c[k] *= 1e-10;
    OK(earthline_cross_section_new_lossless(names, 6, l, c, &line));
    OK(earthline_impedance_new_fixed(0, 0, &zero));
    OK(earthline_impedance_new_fixed(1, 0, &ohm));
    OK(earthline_cable_route_builder_new(EARTHLINE_BONDING_CROSS, &plan));
    OK(earthline_cable_route_builder_add_sections(plan, line, lengths, 3));
    OK(earthline_cable_route_builder_set_earthing(plan, zero));
    OK(earthline_cable_route_builder_set_earthing_leads(plan, ohm));
    OK(earthline_cable_route_new(plan, &route));
    OK(earthline_cable_route_circuit(route, &circuit));
    OK(earthline_circuit_builder_new_from(circuit, &builder));
    earthline_circuit_free(circuit);
    for (int k = 0; k < 6; k++) {
        const earthline_terminal end = {EARTHLINE_TERMINAL_CONDUCTOR, names[k % 3 * 2], k < 3 ? 0 : 910, NULL};
        terminate(builder, k ? NULL : "surge", end, 30);
    }
    OK(earthline_circuit_new(builder, &circuit));
    earthline_circuit_builder_free(builder);
    earthline_cable_route_free(route);
    earthline_cable_route_builder_free(plan);
    earthline_impedance_free(zero);
    earthline_impedance_free(ohm);
    earthline_cross_section_free(line);
    return circuit;
}

static void surge(void) {
    const earthline_terminal joint = {EARTHLINE_TERMINAL_BEFORE, "a.sheath", 300, NULL};
    const earthline_terminal start = {EARTHLINE_TERMINAL_CONDUCTOR, "a.core", 0, NULL};
    earthline_circuit *circuit = cross_bonded_route();
    earthline_signal *impulse;
    earthline_transient *study;
    earthline_waveforms *waveforms;
    double times[101], values[101], supplied[101], peak, time;
    size_t count;
    int32_t settled;
    OK(earthline_signal_new_double_exponential(1.037, 0.405e-6, 68.2e-6, &impulse));
    OK(earthline_transient_new(10e-6, 1e-7, &study));
    OK(earthline_transient_set_tolerance(study, 8e-3));
    OK(earthline_transient_add_drive(study, "surge", impulse));
    OK(earthline_transient_read_voltage(study, &joint, &EARTH));
    OK(earthline_transient_read_current(study, &start));
    OK(earthline_transient_read_element_current(study, "surge", 1));
    OK(earthline_circuit_transient(circuit, study, NULL, &waveforms));
    OK(earthline_waveforms_is_settled(waveforms, &settled));
    CHECK(settled == 1);
    earthline_caveats *caveats;
    OK(earthline_waveforms_caveats(waveforms, &caveats));
    OK(earthline_caveats_count(caveats, &count));
    CHECK(count == 0);
    earthline_caveats_free(caveats);
    OK(earthline_waveforms_times(waveforms, times, 101, &count));
    CHECK(count == 101);
    CLOSE(times[100], 10e-6, 1e-12);
    OK(earthline_waveforms_peak(waveforms, EARTHLINE_WAVEFORM_READING, 0, &peak, &time));
    OK(earthline_waveforms_values(waveforms, EARTHLINE_WAVEFORM_READING, 0, values, 101, &count));
    CLOSE(values[47], -0.23926, 2e-3); /* the lowest in tests/data/cross_bonded_surge.csv */
    CHECK(peak < values[47] && peak > 1.02 * values[47] && fabs(time - times[47]) < 1e-7);
    OK(earthline_waveforms_uncertainty(waveforms, EARTHLINE_WAVEFORM_READING, 0, &peak));
    CHECK(peak > 0 && peak < 2e-3);
    OK(earthline_waveforms_values(waveforms, EARTHLINE_WAVEFORM_READING, 1, values, 101, &count));
    OK(earthline_waveforms_values(waveforms, EARTHLINE_WAVEFORM_READING, 2, supplied, 101, &count));
    CHECK(values[20] > 0.01);
    CLOSE(values[20], supplied[20], 1e-9);
    FAILS(earthline_waveforms_limiter_energy(waveforms, 0, &peak), EARTHLINE_INVALID_INPUT, "below 0");
    earthline_waveforms_free(waveforms);
    earthline_transient_free(study);
    earthline_signal_free(impulse);
    earthline_circuit_free(circuit);
}

/* Frees the signal, and gives its value at 1.5 s. */
static double value_of(earthline_signal *signal) {
    const double time = 1.5;
    double value;
    OK(earthline_signal_values(signal, &time, 1, &value, 1));
    earthline_signal_free(signal);
    return value;
}

static void signals(void) {
    const double times[] = {1, 3}, values[] = {0, 8};
    earthline_signal *signal, *later;
    OK(earthline_signal_new_step(2, &signal));
    OK(earthline_signal_new_delayed(signal, 2, &later));
    CHECK(value_of(signal) == 2 && value_of(later) == 0);
    OK(earthline_signal_new_sampled(times, values, 2, &signal));
    CHECK(value_of(signal) == 2);
    OK(earthline_signal_new_heidler(7, 1.5, 3, 1, &signal)); /* its crest is at 1.5 s */
    const double crest = value_of(signal);
    CLOSE(crest, 7.0, 1e-12);
}

/* 20 kV behind 10 ohm drives 1 kA through a limiter that then has 10 kV. */
static void limiter(void) {
    const earthline_terminal top = {EARTHLINE_TERMINAL_NODE, "top", 0, NULL};
    const double currents[] = {1, 1e4}, voltages[] = {5e3, 2e4};
    earthline_circuit_builder *builder;
    earthline_circuit *circuit;
    earthline_limiter *limiter;
    earthline_signal *ramp;
    earthline_transient *study;
    earthline_waveforms *waveforms;
    double values[101], value;
    size_t count;
    OK(earthline_limiter_new_table(currents, voltages, 2, &limiter));
    OK(earthline_limiter_current(limiter, -1e4, &value));
    CLOSE(value, -100.0, 1e-12);
    earthline_limiter_free(limiter);
    OK(earthline_limiter_new_power_law(1e3, 1e4, 20, &limiter));
    OK(earthline_circuit_builder_new(&builder));
    terminate(builder, "source", top, 10);
    OK(earthline_circuit_new(builder, &circuit));
    OK(earthline_signal_new_ramp(2e4, 1e-6, &ramp));
    OK(earthline_transient_new(1e-4, 1e-6, &study));
    OK(earthline_transient_add_drive(study, "source", ramp));
    OK(earthline_transient_add_limiter(study, &top, &EARTH, limiter));
    OK(earthline_circuit_transient(circuit, study, NULL, &waveforms));
    OK(earthline_waveforms_values(waveforms, EARTHLINE_WAVEFORM_LIMITER_VOLTAGE, 0, values, 101, &count));
    CLOSE(values[50], 1e4, 1e-4);
    OK(earthline_waveforms_values(waveforms, EARTHLINE_WAVEFORM_LIMITER_CURRENT, 0, values, 101, &count));
    CLOSE(values[50], 1e3, 1e-3);
    OK(earthline_waveforms_limiter_energy(waveforms, 0, &value));
    CLOSE(value, 1e7 * 99.25e-6, 2e-3);
    earthline_waveforms_free(waveforms);
    earthline_transient_free(study);
    earthline_signal_free(ramp);
    earthline_limiter_free(limiter);
    earthline_circuit_free(circuit);
    earthline_circuit_builder_free(builder);
}

int main(void) {
    surge();
    signals();
    limiter();
    return 0;
}
