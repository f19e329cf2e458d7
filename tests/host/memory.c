/* Under a cap on memory, a large request succeeds or fails with a status, and its handles work once the cap is lifted.
 * tests/memory has a large job of every model. */
#define _POSIX_C_SOURCE 200809L
#include "../c/wires.h"
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void cap_at(rlim_t bytes) {
    struct rlimit limit;
    CHECK(!getrlimit(RLIMIT_AS, &limit));
    limit.rlim_cur = bytes ? bytes : limit.rlim_max;
    CHECK(!setrlimit(RLIMIT_AS, &limit));
}

static int is_refused(earthline_status status) {
    if (status != EARTHLINE_OK) FAILS(status, EARTHLINE_TOO_LARGE, "memory");
    return status != EARTHLINE_OK;
}

static void a_grid_of_60_by_60_meshes(void) {
    const rlim_t caps[] = {50, 75, 100, 150, 0};
    earthline_earth *earth;
    earthline_conductor *wire;
    earthline_grid_builder *builder;
    earthline_grid *grid = NULL;
    double resistance;
    int refusals = 0;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.005, 1.724e-8, 1, &wire));
    OK(earthline_grid_builder_new(earth, &builder));
    OK(earthline_grid_builder_add_rectangle(builder, "grid", wire, 0, 0, -0.5, 300, 300, 60, 60));
    OK(earthline_grid_builder_set_feed(builder, 0, 0, -0.5));
    for (size_t k = 0; !grid; k++) {
        CHECK(k < sizeof caps / sizeof *caps);
        cap_at(caps[k] * 1000000);
        refusals += is_refused(earthline_grid_new(builder, NULL, &grid));
    }
    cap_at(0);
    CHECK(refusals > 0);
    /* So dense a grid is nearly a square plate, whose capacitance in free space is 0.3668 x 4 pi eps0 x its side. */
    OK(earthline_grid_resistance(grid, &resistance));
    CLOSE(resistance, 100 / (2 * 3.14159265 * 0.3668 * 300), 0.03);
    earthline_grid_free(grid);
    earthline_grid_builder_free(builder);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
}

static void a_builder_that_never_stops_growing(void) {
    earthline_cross_section *line = row_of_wires(1);
    earthline_circuit_builder *builder;
    earthline_circuit *circuit = NULL;
    double end = 0;
    OK(earthline_circuit_builder_new(&builder));
    cap_at(100000000);
    while (!is_refused(earthline_circuit_builder_add_section(builder, line, NULL, end, end + 1))) end++;
    CHECK(end > 10000 && earthline_circuit_new(builder, &circuit) == EARTHLINE_TOO_LARGE);
    cap_at(0);
    OK(earthline_circuit_builder_add_section(builder, line, NULL, end, end + 1));
    earthline_circuit_builder_free(builder);
    earthline_cross_section_free(line);
}

/* In a process of its own, since the heap that one job leaves would serve the next past its cap. */
static void alone(void (*job)(void)) {
    int status;
    if (fork() == 0) job(), exit(0);
    CHECK(wait(&status) > 0 && status == 0);
}

int main(void) {
    /* Valgrind needs more address space than that for itself. */
    if (getenv("EARTHLINE_C_RUNNER")) return 0;
    alone(a_builder_that_never_stops_growing);
    alone(a_grid_of_60_by_60_meshes);
    return 0;
}
