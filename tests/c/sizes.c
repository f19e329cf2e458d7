/* Sizes that are each allowed, but whose product is not, are refused within 1 GB of memory. */
#define _POSIX_C_SOURCE 200809L
#include "wires.h"
#include <sys/resource.h>

enum { CONDUCTORS = 200, SECTIONS = 100000, FREQUENCIES = 1000000, PORTS = 500 };

static double frequencies[FREQUENCIES];
static earthline_port ports[PORTS];

int main(void) {
    /* Valgrind needs more address space than that for itself. */
    if (!getenv("EARTHLINE_C_RUNNER")) CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){1000000000, 1000000000}));
    const earthline_terminal earth = {EARTHLINE_TERMINAL_EARTH, NULL, 0, NULL};
    earthline_cross_section *line = row_of_wires(CONDUCTORS);
    earthline_circuit_builder *builder;
    earthline_circuit *circuit, *too_large = NULL;
    earthline_complex out;
    for (int k = 0; k < PORTS; k++) ports[k] = (earthline_port){{EARTHLINE_TERMINAL_CONDUCTOR, "0", k, NULL}, earth};
    FAILS(earthline_cross_section_sweep(line, frequencies, FREQUENCIES, NULL, &out, &out, 1), EARTHLINE_TOO_LARGE, "too many");

    OK(earthline_circuit_builder_new(&builder));
    OK(earthline_circuit_builder_add_section(builder, line, NULL, 0, PORTS));
    OK(earthline_circuit_new(builder, &circuit));
    FAILS(earthline_circuit_port_impedances(circuit, ports, PORTS, frequencies, FREQUENCIES, NULL, &out, 1),
          EARTHLINE_TOO_LARGE, "too many");
    for (int k = 1; k < SECTIONS; k++)
        OK(earthline_circuit_builder_add_section(builder, line, NULL, PORTS * k, PORTS * (k + 1)));
    FAILS(earthline_circuit_new(builder, &too_large), EARTHLINE_TOO_LARGE, "too many");
    earthline_circuit_free(circuit);
    earthline_circuit_builder_free(builder);
    earthline_cross_section_free(line);
    return 0;
}
