/* Paths, finite wires and studies on a map through the C ABI, against closed forms and each other. */
#include "check.h"

#define SIZE(value) hypot((value).re, (value).im)

static const double pi = 3.141592653589793;
static earthline_earth *earth;

static earthline_alignment *line(double from, double to, double north) {
    const double easts[] = {from, to}, norths[] = {north, north};
    earthline_alignment *path = NULL;
    OK(earthline_alignment_new(easts, norths, 2, &path));
    return path;
}

static void paths(void) {
    const double latitudes[] = {0, 0, 0}, longitudes[] = {10, 10, 10.01}, tokyo[] = {139.7, 139.8}, chainages[] = {500};
    const double length = 6378137 * 0.01 * pi / 180;
    earthline_alignment *path = NULL, *shifted = NULL, *back = NULL, *plain = line(0, 1, 0);
    double first, second, vertices[2];
    size_t count;
    OK(earthline_alignment_new_geographic(latitudes, longitudes, 3, 0, 10, &path));
    OK(earthline_alignment_starting_at(path, 500, &shifted));
    OK(earthline_alignment_reversed(shifted, &back));
    OK(earthline_alignment_length(back, &first));
    CLOSE(first, length, 1e-9);
    OK(earthline_alignment_start(back, &first));
    OK(earthline_alignment_end(back, &second));
    OK(earthline_alignment_vertices(back, vertices, 2, &count));
    CHECK(count == 2 && first == 500 && vertices[0] == first && vertices[1] == second);
    OK(earthline_alignment_origin(back, &first, &second));
    CHECK(first == 0 && second == 10);
    OK(earthline_alignment_points_at(back, chainages, 1, &first, &second, 1));
    CLOSE(first, length, 1e-9);
    OK(earthline_alignment_geographic_at(back, chainages, 1, &first, &second, 1));
    CLOSE(second, 10.01, 1e-12);
    OK(earthline_alignment_chainage_near(shifted, 100, 7, &first));
    CLOSE(first, 600, 1e-9);
    FAILS(earthline_alignment_origin(plain, &first, &second), EARTHLINE_INVALID_INPUT, "metres");
    FAILS(earthline_alignment_new_geographic(tokyo, longitudes, 2, 10, 139.7, &path), EARTHLINE_INVALID_INPUT, "swapped");
    earthline_alignment_free(path);
    earthline_alignment_free(shifted);
    earthline_alignment_free(back);
    earthline_alignment_free(plain);
}

/* At DC, four earths in a row are Wenner's array. */
static void finite_wires(void) {
    earthline_alignment *outer = line(0, 30, 0), *inner = line(10, 20, 0);
    const earthline_alignment *sources[1], *victims[2];
    earthline_complex inductive[2], conductive[2];
    sources[0] = outer;
    victims[0] = victims[1] = inner;
    OK(earthline_earth_finite_impedance(earth, 0, outer, 9, inner, 6, inductive, conductive));
    CHECK(SIZE(inductive[0]) == 0);
    CLOSE_COMPLEX(conductive[0], 100 / (2 * pi * 10), 0.0, 1e-6);
    OK(earthline_earth_finite_impedances(earth, 0, sources, 1, 9, victims, 2, 6, inductive, conductive, 2));
    CLOSE_COMPLEX(conductive[1], 100 / (2 * pi * 10), 0.0, 1e-6);
    FAILS(earthline_earth_finite_impedance(earth, 50, outer, 6, inner, 6, inductive, conductive), EARTHLINE_INVALID_INPUT, "along");
    earthline_alignment_free(outer);
    earthline_alignment_free(inner);
}

/* 2 km of track at DC, named "tram", along the east axis. */
static earthline_source *tramway(const earthline_conductor *copper, const earthline_impedance *feed) {
    const earthline_complex emf = {750, 0};
    earthline_alignment *path = line(0, 2e3, 0);
    earthline_rail *rail = NULL;
    earthline_track *track = NULL;
    earthline_railway_builder *builder = NULL;
    earthline_railway *railway = NULL;
    earthline_source *source = NULL;
    OK(earthline_rail_new_preset(EARTHLINE_RAIL_37_KG, &rail));
    OK(earthline_track_new("main", 0, rail, 1.5, 0.5e-3, &track));
    OK(earthline_track_add_wire(track, EARTHLINE_ROLE_CONTACT, copper, 0, 5.7));
    OK(earthline_railway_builder_new(earth, 0, 0, 2e3, &builder));
    OK(earthline_railway_builder_add_track(builder, track));
    OK(earthline_railway_builder_add_substation(builder, "feed", NULL, 0, EARTHLINE_RAILWAY_NO_SIDE, &emf, feed));
    OK(earthline_railway_new(builder, &railway));
    OK(earthline_source_new_railway(railway, &source));
    OK(earthline_source_set_along(source, path, NULL));
    OK(earthline_source_set_name(source, "tram"));
    earthline_railway_free(railway);
    earthline_railway_builder_free(builder);
    earthline_track_free(track);
    earthline_rail_free(rail);
    earthline_alignment_free(path);
    return source;
}

/* An idle circuit far off, of which one route has no path. */
static earthline_source *idle(const earthline_cross_section *wire) {
    earthline_alignment *path = line(0, 100, 9e3);
    earthline_circuit_builder *builder = NULL;
    earthline_circuit *circuit = NULL;
    earthline_source *source = NULL;
    OK(earthline_circuit_builder_new(&builder));
    OK(earthline_circuit_builder_add_section(builder, wire, NULL, 0, 100));
    OK(earthline_circuit_builder_add_section(builder, wire, "spur", 0, 70));
    OK(earthline_circuit_new(builder, &circuit));
    OK(earthline_source_new_circuit(circuit, 0, &source));
    OK(earthline_source_set_along(source, path, NULL));
    earthline_circuit_free(circuit);
    earthline_circuit_builder_free(builder);
    earthline_alignment_free(path);
    return source;
}

static earthline_study *stray_current_study(void) {
    earthline_alignment *path = line(500, 1500, 300);
    earthline_conductor *copper = NULL;
    earthline_impedance *feed = NULL;
    earthline_cross_section *pipe = NULL, *other = NULL;
    earthline_source *tram, *second;
    earthline_victim *victim = NULL;
    earthline_study_builder *builder = NULL;
    earthline_study *study = NULL;
    OK(earthline_conductor_new_solid(0.02, 1.8e-8, 1, &copper));
    OK(earthline_impedance_new_fixed(0.03, 0, &feed));
    OK(earthline_cross_section_new_pipe("pipe", copper, 3e-3, 2.3, 1e4, earth, 1.5, &pipe));
    OK(earthline_cross_section_new_pipe("other", copper, 3e-3, 2.3, 1e4, earth, 1.5, &other));
    tram = tramway(copper, feed);
    second = idle(other);
    OK(earthline_victim_new_along(path, pipe, &victim));
    OK(earthline_study_builder_new_on_map(tram, &builder));
    OK(earthline_study_builder_add_source(builder, second));
    OK(earthline_study_builder_add_victim(builder, victim));
    OK(earthline_study_new(builder, &study));
    earthline_study_builder_free(builder);
    earthline_victim_free(victim);
    earthline_source_free(tram);
    earthline_source_free(second);
    earthline_cross_section_free(pipe);
    earthline_cross_section_free(other);
    earthline_impedance_free(feed);
    earthline_conductor_free(copper);
    earthline_alignment_free(path);
    return study;
}

/* It frees the list. */
static void names_the_spur(earthline_caveats *caveats) {
    char text[200];
    size_t count;
    int32_t kind;
    OK(earthline_caveats_count(caveats, &count));
    CHECK(count == 1);
    OK(earthline_caveats_kind(caveats, 0, &kind));
    OK(earthline_caveats_object(caveats, 0, text, sizeof text, &count));
    CHECK(kind == EARTHLINE_CAVEAT_APPROXIMATION && !strcmp(text, "the source"));
    OK(earthline_caveats_text(caveats, 0, text, sizeof text, &count));
    CHECK(strstr(text, "spur") && strstr(text, "70 m"));
    FAILS(earthline_caveats_kind(caveats, 1, &kind), EARTHLINE_INVALID_INPUT, "index");
    earthline_caveats_free(caveats);
}

/* The worst value of a measure. It frees the measure. */
static double worst(const earthline_study *study, earthline_measure *measure, int32_t which, const earthline_case *loaded) {
    earthline_limit *limit = NULL;
    earthline_assessment *assessment = NULL;
    earthline_caveats *caveats = NULL;
    earthline_margin margin;
    OK(earthline_limit_new_published(which, &limit));
    OK(earthline_study_assess(study, measure, limit, &loaded, 1, NULL, &assessment));
    OK(earthline_assessment_margin(assessment, &margin));
    OK(earthline_assessment_caveats(assessment, &caveats));
    names_the_spur(caveats);
    earthline_assessment_free(assessment);
    earthline_limit_free(limit);
    earthline_measure_free(measure);
    return margin.value;
}

static void stray_current(void) {
    const earthline_complex power = {3e5, 0};
    const double ends[] = {0, 1e3}, per_volt = 8 / (100 * pi * sqrt(4e-4 / pi));
    earthline_study *study = stray_current_study();
    earthline_train *train = NULL;
    earthline_snapshot *snapshot = NULL;
    earthline_case *loaded = NULL;
    earthline_induced *induced = NULL, *share = NULL;
    earthline_caveats *caveats = NULL;
    earthline_measure *measure = NULL;
    earthline_complex stress[2], touch[2], density[2], conductive[2];
    double error;
    OK(earthline_train_new_power("car", "main", 2e3, &power, &train));
    OK(earthline_snapshot_new(&snapshot));
    OK(earthline_snapshot_add_train(snapshot, train));
    OK(earthline_case_new(NULL, &loaded));
    OK(earthline_case_add_traffic(loaded, "tram", snapshot));
    OK(earthline_study_solve(study, loaded, &induced));

    /* The current leaves the pipe near the substation as it enters near the car, and all of it comes through the soil. */
    OK(earthline_induced_coating_stresses(induced, "pipe", ends, 2, stress, 2));
    CHECK(stress[0].re > 0.01);
    CLOSE(stress[1].re, -stress[0].re, 1e-3);
    OK(earthline_induced_touch_voltages(induced, "pipe", ends, 2, touch, 2));
    CLOSE(touch[0].re, stress[0].re, 1e-3);
    OK(earthline_induced_holiday_current_densities(induced, "pipe", ends, 2, 1e-4, density, 2));
    CLOSE(density[0].re, per_volt * stress[0].re, 1e-12);
    OK(earthline_induced_share(induced, EARTHLINE_PART_CONDUCTIVE, &share));
    OK(earthline_induced_coating_stresses(share, "pipe", ends, 2, conductive, 2));
    CLOSE(conductive[0].re, stress[0].re, 1e-6);
    OK(earthline_induced_estimated_error(induced, &error));
    CHECK(error > 0 && error <= 1e-3);
    OK(earthline_induced_caveats(induced, &caveats));
    names_the_spur(caveats);

    OK(earthline_measure_new_touch_voltage("pipe", &measure));
    CLOSE(worst(study, measure, EARTHLINE_LIMIT_CCITT_NORMAL, loaded), touch[0].re, 1e-3);
    OK(earthline_measure_new_holiday_current_density("pipe", 1e-4, &measure));
    CLOSE(worst(study, measure, EARTHLINE_LIMIT_ISO_18086_CURRENT_DENSITY, loaded), density[0].re, 1e-3);
    earthline_induced_free(share);
    earthline_induced_free(induced);
    earthline_case_free(loaded);
    earthline_snapshot_free(snapshot);
    earthline_train_free(train);
    earthline_study_free(study);
}

int main(void) {
    OK(earthline_earth_new(100, &earth));
    paths();
    finite_wires();
    stray_current();
    earthline_earth_free(earth);
    return 0;
}
