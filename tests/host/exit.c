/* Calls from an exit handler, and from a destructor of an ending thread, give the same results and messages as any other. */
#include "../c/wires.h"
#include <pthread.h>

enum { WIRES = 40 };

static earthline_complex first[WIRES * WIRES];

static void surge_impedance(earthline_complex *out) {
    const double frequencies[] = {50, 60};
    static earthline_complex swept[2][2 * WIRES * WIRES];
    earthline_cross_section *line = row_of_wires(WIRES);
    earthline_line_constants *constants;
    earthline_run *run;
    earthline_earth *earth;
    OK(earthline_line_constants_new(line, 50, &constants));
    OK(earthline_line_constants_characteristic_impedance(constants, out, WIRES * WIRES));
    OK(earthline_run_new(2, &run));
    OK(earthline_cross_section_sweep(line, frequencies, 2, run, swept[0], swept[1], 2 * WIRES * WIRES));
    FAILS(earthline_earth_new(-1, &earth), EARTHLINE_INVALID_INPUT, "resistivity");
    earthline_run_free(run);
    earthline_line_constants_free(constants);
    earthline_cross_section_free(line);
}

static void repeat(void) {
    static earthline_complex again[WIRES * WIRES];
    surge_impedance(again);
    for (int k = 0; k < WIRES * WIRES; k++) CLOSE_COMPLEX(again[k], first[k].re, first[k].im, 1e-9);
}

static void at_thread_end(void *unused) {
    (void)unused;
    repeat();
}

static void *in_thread(void *key) {
    repeat();
    CHECK(!pthread_setspecific(*(pthread_key_t *)key, key));
    return NULL;
}

int main(void) {
    pthread_key_t key;
    pthread_t thread;
    surge_impedance(first);
    CHECK(!pthread_key_create(&key, at_thread_end));
    CHECK(!pthread_create(&thread, NULL, in_thread, &key) && !pthread_join(thread, NULL));
    return atexit(repeat);
}
