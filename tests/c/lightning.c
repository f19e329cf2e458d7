/* Grids with several feeds and under lightning currents, through the C ABI. */
#include "check.h"

/* A short wire is a resistance to a slow stroke, and all of it counts. */
static void slow_stroke(const earthline_earth *earth, const earthline_conductor *wire) {
    earthline_grid_builder *builder;
    earthline_grid *grid;
    earthline_signal *stroke;
    earthline_impulse *impulse;
    earthline_caveats *caveats;
    double resistance, impedance, peak, length, times[41], currents[41], rises[41];
    size_t count;
    OK(earthline_grid_builder_new(earth, &builder));
    OK(earthline_grid_builder_add_conductor(builder, "wire", wire, 0, 0, -0.5, 2, 0, -0.5));
    OK(earthline_grid_builder_set_feed(builder, 0, 0, -0.5));
    OK(earthline_grid_builder_set_accuracy(builder, 0.1));
    OK(earthline_grid_new(builder, NULL, &grid));
    OK(earthline_grid_resistance(grid, &resistance));
    OK(earthline_signal_new_stroke(EARTHLINE_STROKE_FIRST_POSITIVE, 1e5, &stroke));
    OK(earthline_grid_impulse(grid, stroke, 40e-6, 1e-6, NULL, &impulse));
    OK(earthline_impulse_impedance(impulse, &impedance));
    OK(earthline_impulse_peak(impulse, &peak));
    OK(earthline_impulse_times(impulse, times, 41, &count));
    OK(earthline_impulse_currents(impulse, currents, 41, &count));
    OK(earthline_impulse_rises(impulse, rises, 41, &count));
    CLOSE(impedance, resistance, 0.005);
    CLOSE(peak, 1e5 * resistance, 0.005);
    CLOSE(times[40], 40e-6, 1e-12);
    CLOSE(rises[25], resistance * currents[25], 0.005);
    /* 100 kA would ionise the soil around so short a wire. */
    OK(earthline_impulse_caveats(impulse, &caveats));
    CHECK(count_caveats(caveats) == 1);
    OK(earthline_grid_effective_length(grid, stroke, 40e-6, 1e-6, NULL, &length));
    CHECK(length > 1.85 && length < 2);
    earthline_impulse_free(impulse);
    earthline_signal_free(stroke);
    earthline_grid_free(grid);
    earthline_grid_builder_free(builder);
}

/* One rod of an array with a return rod far off, in a soil that conducts better at 1 MHz. */
static void return_rod(const earthline_earth *earth, const earthline_conductor *wire) {
    const earthline_complex one = {1, 0}, back = {-1, 0};
    earthline_rod_array *rods;
    earthline_grid_builder *builder;
    earthline_grid *grid;
    earthline_grid_solution *solution;
    earthline_caveats *caveats;
    const double top[] = {20, 0, 0};
    earthline_complex z, other;
    double resistance;
    OK(earthline_rod_array_new_row(earth, 1, 1, 0.005, 1, &rods));
    OK(earthline_rod_array_set_wire_impedance(rods, 0, 0));
    OK(earthline_rod_array_set_feed(rods, 0));
    OK(earthline_rod_array_to_grid(rods, wire, &builder));
    OK(earthline_grid_builder_add_rod(builder, "return", wire, 20, 0, 0, 1));
    OK(earthline_grid_builder_add_extra_feed(builder, 20, 0, 0, &back));
    OK(earthline_grid_builder_set_dispersion(builder, EARTHLINE_DISPERSION_MEAN));
    OK(earthline_grid_builder_set_accuracy(builder, 0.1));
    OK(earthline_grid_new(builder, NULL, &grid));
    OK(earthline_grid_resistance(grid, &resistance));
    OK(earthline_grid_solve(grid, 1e6, &one, NULL, &solution));
    OK(earthline_grid_solution_impedance(solution, &z));
    OK(earthline_grid_solution_potentials(solution, top, 1, NULL, &other, 1));
    CLOSE_COMPLEX(other, -z.re, -z.im, 0.01);
    CHECK(z.re < 0.85 * resistance && z.im < 0);
    OK(earthline_grid_solution_caveats(solution, &caveats));
    CHECK(count_caveats(caveats) == 0);
    earthline_grid_solution_free(solution);
    earthline_grid_free(grid);
    earthline_grid_builder_free(builder);
    earthline_rod_array_free(rods);
}

int main(void) {
    earthline_earth *earth;
    earthline_conductor *wire;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.005, 1.72e-8, 1, &wire));
    return_rod(earth, wire);
    slow_stroke(earth, wire);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
    return 0;
}
