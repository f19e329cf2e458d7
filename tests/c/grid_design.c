/* The design of a grid, and the caveats of grids and rods, through the C ABI. */
#include "check.h"

static void a_small_yard(const earthline_earth *earth, const earthline_conductor *wire) {
    const double yard[] = {0, 0, 6, 0, 6, 6, 0, 6}, crossed[] = {0, 0, 6, 6, 6, 0, 0, 6};
    earthline_grid_site *site;
    earthline_grid_design *design;
    earthline_grid *grid;
    earthline_grid_solution *solution;
    earthline_limit *limit, *low;
    earthline_caveats *caveats;
    earthline_margin touch, step;
    double ends[4 * 6], places[2 * 4], cost, length, sum = 0, x, y, voltage;
    size_t conductors, rods, all, segments;
    int32_t passes;
    OK(earthline_limit_new("own rule", EARTHLINE_QUANTITY_VOLTAGE, 250, &limit));
    OK(earthline_limit_new("too low", EARTHLINE_QUANTITY_VOLTAGE, 10, &low));
    FAILS(earthline_grid_site_new(earth, crossed, 4, wire, -0.5, 1, &site), EARTHLINE_INVALID_INPUT, "crosses");
    OK(earthline_grid_site_new(earth, yard, 4, wire, -0.5, 2, &site));
    OK(earthline_grid_site_set_rods(site, wire, 2, 5));
    OK(earthline_grid_site_set_rod_spacing(site, 7));
    OK(earthline_grid_site_set_minimum_spacing(site, 2));
    OK(earthline_grid_site_set_maximum_spacing(site, 6));
    OK(earthline_grid_site_set_pitch(site, 3));
    OK(earthline_grid_site_set_touch_area(site, yard, 4));
    OK(earthline_grid_site_set_accuracy(site, 0.1));
    FAILS(earthline_grid_site_set_pitch(site, 0), EARTHLINE_INVALID_INPUT, "pitch");
    OK(earthline_grid_site_cheapest(site, 100, limit, limit, NULL, &design));

    OK(earthline_grid_design_passes(design, &passes));
    OK(earthline_grid_design_conductor_count(design, &conductors));
    OK(earthline_grid_design_rod_count(design, &rods));
    CHECK(passes == 1 && conductors + rods > 4);
    FAILS(earthline_grid_design_conductors(design, ends, 3), EARTHLINE_BUFFER_TOO_SHORT, "out");
    OK(earthline_grid_design_conductors(design, ends, 4 * conductors));
    OK(earthline_grid_design_rods(design, places, 2 * rods));
    for (size_t k = 0; k < conductors; k++) sum += hypot(ends[4 * k] - ends[4 * k + 2], ends[4 * k + 1] - ends[4 * k + 3]);
    for (size_t k = 0; k < 2 * rods; k++) CHECK(places[k] == 0 || places[k] == 6);
    OK(earthline_grid_design_conductor_length(design, &length));
    OK(earthline_grid_design_cost(design, &cost));
    CLOSE(length, sum, 1e-12);
    CLOSE(cost, 2 * sum + 5 * (double)rods, 1e-12);
    OK(earthline_grid_design_caveats(design, &caveats));
    CHECK(count_caveats(caveats) == 0);

    OK(earthline_grid_design_touch(design, &touch, &x, &y));
    OK(earthline_grid_design_grid(design, &grid));
    OK(earthline_grid_design_solution(design, &solution));
    earthline_grid_design_free(design);
    OK(earthline_grid_solution_touch_voltage(solution, "grid", x, y, &voltage));
    CLOSE(voltage, touch.value, 1e-12);
    CHECK(touch.limit == 250 && touch.headroom >= 0);
    OK(earthline_grid_counts(grid, &all, &segments));
    CHECK(all == conductors + rods);
    earthline_grid_solution_free(solution);
    earthline_grid_free(grid);

    OK(earthline_grid_site_set_feed(site, 0, 0, 0));
    OK(earthline_grid_site_cheapest(site, 100, limit, low, NULL, &design));
    OK(earthline_grid_design_passes(design, &passes));
    OK(earthline_grid_design_step(design, &step, &x, &y));
    CHECK(passes == 0 && step.limit == 10 && step.headroom < 0 && fabs(fabs(x - 3) - 3) < 1.5);
    OK(earthline_grid_design_caveats(design, &caveats));
    CHECK(count_caveats(caveats) == 1);
    earthline_grid_design_free(design);
    earthline_grid_site_free(site);
    earthline_limit_free(limit);
    earthline_limit_free(low);
}

static void caveats_of_a_grid(const earthline_earth *earth, const earthline_conductor *wire) {
    const double frequencies[] = {50, 2e6};
    earthline_grid_builder *builder;
    earthline_grid *grid;
    earthline_signal *stroke;
    earthline_caveats *caveats;
    OK(earthline_grid_builder_new(earth, &builder));
    OK(earthline_grid_builder_add_conductor(builder, "wire", wire, 0, 0, -0.5, 2, 0, -0.5));
    OK(earthline_grid_builder_set_feed(builder, 0, 0, -0.5));
    OK(earthline_grid_builder_set_accuracy(builder, 0.1));
    OK(earthline_grid_new(builder, NULL, &grid));
    OK(earthline_grid_caveats(grid, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_grid_sweep_caveats(grid, frequencies, 2, &caveats));
    CHECK(count_caveats(caveats) == 1);
    OK(earthline_signal_new_stroke(EARTHLINE_STROKE_FIRST_POSITIVE, 100, &stroke));
    OK(earthline_grid_effective_length_caveats(grid, stroke, 6e-5, 1e-6, NULL, &caveats));
    CHECK(count_caveats(caveats) == 1);
    earthline_signal_free(stroke);
    earthline_grid_free(grid);
    earthline_grid_builder_free(builder);
}

static void caveats_of_rods(const earthline_earth *earth) {
    const double frequencies[] = {50, 1e4};
    earthline_rod_array *rods;
    earthline_rod_site *site;
    earthline_rod_design *design;
    earthline_caveats *caveats;
    OK(earthline_rod_resistance_caveats(earth, 0.007, 1.5, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_rod_classical_sunde_caveats(100, 0.007, 1.5, 10, 1, &caveats));
    CHECK(count_caveats(caveats) == 2);
    OK(earthline_rod_array_new_row(earth, 3, 30, 0.007, 30, &rods));
    OK(earthline_rod_array_set_wire_impedance(rods, 0, 0));
    OK(earthline_rod_array_set_feed(rods, 0));
    OK(earthline_rod_array_sweep_caveats(rods, frequencies, 2, &caveats));
    CHECK(count_caveats(caveats) == 1);
    OK(earthline_rod_site_new(earth, 0.007, 1.5, 30, &site));
    OK(earthline_rod_site_fewest_rods(site, EARTHLINE_ARRANGEMENT_SINGLE, 0, 30, &design));
    OK(earthline_rod_design_caveats(design, &caveats));
    CHECK(count_caveats(caveats) == 0);
    earthline_rod_design_free(design);
    earthline_rod_site_free(site);
    earthline_rod_array_free(rods);
}

int main(void) {
    earthline_earth *earth;
    earthline_conductor *wire;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.005, 1.72e-8, 1, &wire));
    a_small_yard(earth, wire);
    caveats_of_a_grid(earth, wire);
    caveats_of_rods(earth);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
    return 0;
}
