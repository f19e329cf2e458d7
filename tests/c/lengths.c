/* A caller can learn the size of every result, and of each input that depends on a handle. */
#include "check.h"

static earthline_line_constants *three_wires(void) {
    const char *names[] = {"a", "b", "c"};
    const double inductance[] = {1e-6, 0, 0, 0, 2e-6, 0, 0, 0, 3e-6}, capacitance[] = {1e-11, 0, 0, 0, 1e-11, 0, 0, 0, 1e-11};
    earthline_cross_section *line;
    earthline_line_constants *constants;
    OK(earthline_cross_section_new_lossless(names, 3, inductance, capacitance, &line));
    OK(earthline_line_constants_new(line, 50, &constants));
    earthline_cross_section_free(line);
    return constants;
}

static void buffers(const earthline_line_constants *constants) {
    earthline_complex gamma[20], voltages[20], currents[20];
    FAILS(earthline_line_constants_modes(constants, gamma, 20, voltages, currents, 0), EARTHLINE_BUFFER_TOO_SHORT, "9");
    CHECK(earthline_needed_length(voltages) == 9 && earthline_needed_length(gamma) == 0);
    OK(earthline_line_constants_modes(constants, gamma, 20, voltages, currents, 20));
    CHECK(earthline_needed_length(gamma) == 3 && earthline_needed_length(currents) == 9);
    OK(earthline_line_constants_series_impedance(constants, voltages, 20));
    CHECK(earthline_needed_length(gamma) == 0 && earthline_needed_length(NULL) == 0);
}

static void arriving_conductors(const earthline_line_constants *constants) {
    earthline_waves *waves;
    earthline_junction_builder *builder;
    earthline_junction *junction;
    size_t count;
    OK(earthline_waves_new(constants, &waves));
    OK(earthline_junction_builder_new(waves, &builder));
    OK(earthline_junction_new(builder, &junction));
    OK(earthline_junction_arriving_count(junction, &count));
    CHECK(count == 3);
    earthline_junction_free(junction);
    earthline_junction_builder_free(builder);
    earthline_waves_free(waves);
}

int main(void) {
    earthline_line_constants *constants = three_wires();
    buffers(constants);
    arriving_conductors(constants);
    earthline_line_constants_free(constants);
    return 0;
}
