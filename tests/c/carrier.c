/* Spans and channels through the C ABI, against Inoue's closed forms and the general circuit solver. */
#include "check.h"

static const earthline_footing OPEN = {EARTHLINE_FOOTING_OPEN, NULL}, SOLID = {EARTHLINE_FOOTING_SOLID, NULL};
static const char *const NAMES[] = {"A", "B", "C", "G", "H"};

/* t = 1/3, and 250 m is a quarter wave at 300 kHz. */
static void inoues_span(void) {
    const earthline_wire_modes modes = {600, 3e8, 300, 3e8};
    const double frequencies[] = {150e3, 300e3};
    earthline_span *span;
    earthline_image_parameters engine[2], formula;
    earthline_stop_band band, exact;
    size_t count;
    OK(earthline_span_new_from_modes(&modes, 250, &OPEN, &SOLID, &span));
    OK(earthline_span_sweep(span, frequencies, 2, NULL, engine, 2));
    CLOSE_COMPLEX(engine[0].short_circuit_impedance[EARTHLINE_END_SENDING], 0, 450, 1e-8);
    CLOSE(engine[1].attenuation, 10 * log10(2), 1e-6);
    OK(earthline_carrier_classical_image_parameters(&modes, 250, &OPEN, &SOLID, 150e3, &formula));
    CLOSE(formula.phase, engine[0].phase, 1e-8);
    CLOSE_COMPLEX(engine[0].image_impedance[1], formula.image_impedance[1].re, 0, 1e-8);
    OK(earthline_span_stop_bands(span, 1e4, 5e5, 0, NULL, &band, 1, &count));
    OK(earthline_carrier_classical_quarter_wave_band(&modes, 250, 0, &exact));
    CHECK(count == 1);
    CLOSE(band.low, exact.low, 1e-8);
    CLOSE(band.high, exact.high, 1e-8);
    CLOSE(band.peak_attenuation, exact.peak_attenuation, 1e-6);
    earthline_span_free(span);
}

static earthline_tower *flat_tower(void) {
    const double x[] = {-5.5, 0, 5.5, -3.5, 3.5};
    earthline_earth *earth;
    earthline_conductor *wire;
    earthline_tower_builder *builder;
    earthline_tower *tower;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.011, 3.8e-8, 1, &wire));
    OK(earthline_tower_builder_new(earth, &builder));
    for (int k = 0; k < 5; k++) OK(earthline_tower_builder_add_wire(builder, NAMES[k], wire, x[k], k < 3 ? 18 : 23, 6));
    for (int k = 0; k < 3; k++) OK(earthline_tower_builder_add_phase(builder, NAMES[k], &NAMES[k], 1));
    OK(earthline_tower_builder_add_earthed(builder, &NAMES[3], 2));
    OK(earthline_tower_new(builder, &tower));
    earthline_tower_builder_free(builder);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
    return tower;
}

static void span_of_a_tower(const earthline_tower *tower) {
    earthline_span *span;
    earthline_stop_band band;
    size_t count;
    OK(earthline_span_new_from_tower(tower, "B", 300, &OPEN, &SOLID, &span));
    OK(earthline_span_stop_bands(span, 1e5, 4e5, 0.5, NULL, &band, 1, &count));
    CLOSE(band.peak_frequency, 299792458 / (4 * 300.0), 0.05);
    earthline_caveats *caveats;
    OK(earthline_span_caveats(span, &band.peak_frequency, 1, &caveats));
    OK(earthline_caveats_count(caveats, &count));
    CHECK(count == 0);
    earthline_caveats_free(caveats);
    earthline_span_free(span);
}

static earthline_channel *irregular_channel(const earthline_tower *tower) {
    const double spans[] = {280, 330, 190};
    earthline_impedance *low, *high;
    earthline_footing footing = {EARTHLINE_FOOTING_IMPEDANCE, NULL};
    earthline_coupling *sending, *receiving;
    earthline_channel_builder *builder;
    earthline_channel *channel = NULL;
    OK(earthline_impedance_new_fixed(15, 0, &low));
    OK(earthline_impedance_new_fixed(900, 0, &high));
    footing.impedance = low;
    OK(earthline_coupling_new_phase_to_phase("A", "B", 600, &sending));
    OK(earthline_coupling_set_capacitor(sending, 5e-9));
    OK(earthline_coupling_set_tuner(sending, low));
    OK(earthline_coupling_set_trap(sending, high));
    OK(earthline_coupling_set_station(sending, low));
    OK(earthline_coupling_new_phase_to_earth("A", 350, &receiving));
    OK(earthline_coupling_add_termination(receiving, "C", high));
    OK(earthline_channel_builder_new(tower, &builder));
    OK(earthline_channel_builder_add_spans(builder, spans, 3));
    OK(earthline_channel_builder_add_equal_spans(builder, 2, 300));
    OK(earthline_channel_builder_set_footing(builder, &footing));
    OK(earthline_channel_builder_set_footing_at(builder, 2, &OPEN));
    OK(earthline_channel_builder_set_insulated(builder, "H"));
    OK(earthline_channel_builder_set_bonded_at(builder, 0, "H"));
    OK(earthline_channel_builder_set_insulated_at(builder, 3, "G"));
    OK(earthline_channel_builder_add_cut_at(builder, 1, "G"));
    OK(earthline_channel_builder_add_transposition_at(builder, 2, NAMES, 3));
    OK(earthline_channel_builder_set_coupling(builder, EARTHLINE_END_SENDING, sending));
    OK(earthline_channel_builder_set_coupling(builder, EARTHLINE_END_RECEIVING, receiving));
    OK(earthline_channel_new(builder, &channel));
    OK(earthline_channel_builder_set_footing_at(builder, 6, &SOLID));
    FAILS(earthline_channel_new(builder, &channel), EARTHLINE_INVALID_INPUT, "no tower 6");
    earthline_channel_builder_free(builder);
    earthline_coupling_free(sending);
    earthline_coupling_free(receiving);
    earthline_impedance_free(low);
    earthline_impedance_free(high);
    return channel;
}

static void response_is_that_of_the_circuit(const earthline_channel *channel) {
    const earthline_port ports[] = {
        {{EARTHLINE_TERMINAL_NODE, "sending.plus", 0, NULL}, {EARTHLINE_TERMINAL_NODE, "sending.minus", 0, NULL}},
        {{EARTHLINE_TERMINAL_NODE, "receiving.plus", 0, NULL}, {EARTHLINE_TERMINAL_EARTH, NULL, 0, NULL}}};
    const double references[] = {600, 350}, frequency = 2.5e5;
    earthline_circuit *circuit;
    earthline_channel_response response;
    earthline_complex s[4], z;
    OK(earthline_channel_sweep(channel, &frequency, 1, NULL, &response, 1));
    OK(earthline_channel_circuit(channel, &circuit));
    OK(earthline_circuit_port_scattering(circuit, ports, references, 2, &frequency, 1, NULL, s, 4));
    for (int k = 0; k < 4; k++) CLOSE_COMPLEX(response.scattering[k], s[k].re, s[k].im, 1e-9);
    CLOSE(response.insertion_loss, -20 * log10(hypot(s[1].re, s[1].im)), 1e-9);
    CLOSE(response.return_loss[EARTHLINE_END_RECEIVING], -20 * log10(hypot(s[3].re, s[3].im)), 1e-9);
    z = response.input_impedance[EARTHLINE_END_SENDING];
    CLOSE(hypot(z.re - 600, z.im) / hypot(z.re + 600, z.im), hypot(s[0].re, s[0].im), 1e-9);
    earthline_circuit_free(circuit);
}

static void a_usable_band_starts_at_the_limit(const earthline_channel *channel) {
    earthline_usable_band bands[32];
    earthline_channel_response response;
    size_t count;
    OK(earthline_channel_usable_bands(channel, 1e3, 2e5, 1e3, 15, NULL, bands, 32, &count));
    CHECK(count > 0 && bands[0].high > bands[0].low);
    OK(earthline_channel_sweep(channel, &bands[0].low, 1, NULL, &response, 1));
    CLOSE(response.insertion_loss, 15.0, 1e-5);
}

int main(void) {
    earthline_tower *tower = flat_tower();
    earthline_channel *channel = irregular_channel(tower);
    inoues_span();
    span_of_a_tower(tower);
    earthline_tower_free(tower);
    response_is_that_of_the_circuit(channel);
    a_usable_band_starts_at_the_limit(channel);
    const double band[] = {4e4, 5e5};
    earthline_caveats *caveats;
    size_t doubts;
    OK(earthline_channel_caveats(channel, band, 2, &caveats));
    OK(earthline_caveats_count(caveats, &doubts));
    CHECK(doubts == 0);
    earthline_caveats_free(caveats);
    earthline_channel_free(channel);
    return 0;
}
