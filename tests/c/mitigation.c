/* Sensitivities and automatic mitigation through the C ABI, against full solutions. */
#include "check.h"

static earthline_earth *earth;
static earthline_conductor *copper;
static earthline_impedance *ohms;
static earthline_measure *voltage;
static earthline_limit *limit;
static earthline_case *loaded;

static earthline_cross_section *wire(const char *name, double x, double height) {
    earthline_cross_section_builder *builder = NULL;
    earthline_cross_section *built = NULL;
    OK(earthline_cross_section_builder_new(earth, &builder));
    OK(earthline_cross_section_builder_add_conductor(builder, name, copper, x, height));
    OK(earthline_cross_section_new(builder, &built));
    earthline_cross_section_builder_free(builder);
    return built;
}

/* 4 km along the source. It frees the cross-section. */
static earthline_victim *beside(earthline_cross_section *cross_section, double x) {
    const double positions[] = {3e3, 7e3}, xs[] = {x, x};
    earthline_route *route = NULL;
    earthline_victim *victim = NULL;
    OK(earthline_route_new(positions, xs, 2, &route));
    OK(earthline_victim_new(route, cross_section, &victim));
    earthline_route_free(route);
    earthline_cross_section_free(cross_section);
    return victim;
}

/* A pipe with one earth, 30 m from 10 km of wire that carries 100 A. */
static earthline_study *exposure(double resistance) {
    const earthline_terminal start = {EARTHLINE_TERMINAL_CONDUCTOR, "power", 0, NULL}, end = {EARTHLINE_TERMINAL_CONDUCTOR, "power", 1e4, NULL};
    const earthline_terminal remote = {EARTHLINE_TERMINAL_EARTH, NULL, 0, NULL};
    const earthline_complex current = {100, 0};
    earthline_cross_section *power = wire("power", 0, 10), *pipe = NULL;
    earthline_circuit_builder *line = NULL;
    earthline_element *feed = NULL, *load = NULL;
    earthline_circuit *circuit = NULL;
    earthline_impedance *anode = NULL;
    earthline_victim *victim;
    earthline_study_builder *builder = NULL;
    earthline_study *study = NULL;
    OK(earthline_element_new_impedance(NULL, &start, &remote, ohms, &feed));
    OK(earthline_element_new_current_source(NULL, &end, &remote, &current, &load));
    OK(earthline_circuit_builder_new(&line));
    OK(earthline_circuit_builder_add_section(line, power, NULL, 0, 1e4));
    OK(earthline_circuit_builder_add_element(line, feed));
    OK(earthline_circuit_builder_add_element(line, load));
    OK(earthline_circuit_new(line, &circuit));
    OK(earthline_cross_section_new_pipe("pipe", copper, 3e-3, 2.3, 1e5, earth, 1.5, &pipe));
    OK(earthline_impedance_new_fixed(resistance, 0, &anode));
    victim = beside(pipe, 30);
    OK(earthline_victim_add_earth(victim, "pipe", 0, anode));
    OK(earthline_study_builder_new_beside_circuit(circuit, 50, &builder));
    OK(earthline_study_builder_add_victim(builder, victim));
    OK(earthline_study_new(builder, &study));
    earthline_study_builder_free(builder);
    earthline_victim_free(victim);
    earthline_impedance_free(anode);
    earthline_circuit_free(circuit);
    earthline_element_free(feed);
    earthline_element_free(load);
    earthline_circuit_builder_free(line);
    earthline_cross_section_free(power);
    return study;
}

/* The highest voltage. It frees the study. */
static double highest(earthline_study *study) {
    const earthline_case *cases[] = {loaded};
    earthline_assessment *assessment = NULL;
    earthline_margin margin;
    OK(earthline_study_assess(study, voltage, limit, cases, 1, NULL, &assessment));
    OK(earthline_assessment_margin(assessment, &margin));
    earthline_assessment_free(assessment);
    earthline_study_free(study);
    return margin.value;
}

static void derivatives(const earthline_study *study) {
    const double ends[] = {0, 4e3};
    earthline_measure *far_end = NULL;
    earthline_sensitivity *found = NULL;
    earthline_caveats *caveats = NULL;
    double value, resistances[2], reactances[2], by_resistance, by_reactance, by_earthing[2];
    char name[80];
    size_t count;
    FAILS(earthline_measure_within(voltage, 2, 1, &far_end), EARTHLINE_INVALID_INPUT, "stretch");
    OK(earthline_measure_within(voltage, 3e3, 4e3, &far_end));
    OK(earthline_study_sensitivity(study, far_end, loaded, &found));
    OK(earthline_sensitivity_value(found, &value));
    CLOSE(value, highest(exposure(10)), 1e-12);
    OK(earthline_sensitivity_distance(found, &value));
    OK(earthline_sensitivity_count(found, &count));
    CHECK(value == 4e3 && count == 2);
    OK(earthline_sensitivity_name(found, 0, name, sizeof name, &count));
    CHECK(!strcmp(name, "impedance at conductor \"pipe\" at 0 m"));
    FAILS(earthline_sensitivity_name(found, 2, name, sizeof name, &count), EARTHLINE_INVALID_INPUT, "index");
    OK(earthline_sensitivity_derivative(found, name, &by_resistance, &by_reactance));
    CLOSE(by_resistance, (highest(exposure(10.01)) - highest(exposure(9.99))) / 0.02, 1e-6);
    OK(earthline_sensitivity_derivatives(found, resistances, reactances, 2));
    CHECK(resistances[0] == by_resistance && reactances[0] == by_reactance);

    /* A second earth beside the first adds to its conductance. */
    OK(earthline_sensitivity_by_earthing(found, "pipe", ends, 2, by_earthing, 2));
    CLOSE(by_earthing[0], -100 * by_resistance, 1e-9);
    CHECK(by_earthing[1] < 0);
    OK(earthline_sensitivity_caveats(found, &caveats));
    earthline_caveats_free(caveats);
    earthline_sensitivity_free(found);
    earthline_measure_free(far_end);
}

static void reads_back(const earthline_design *design, const earthline_remedy *expected) {
    earthline_remedy *remedy = NULL;
    char text[200], other[200];
    double from, to;
    int32_t kind;
    size_t count;
    FAILS(earthline_design_remedy(design, 1, &remedy), EARTHLINE_INVALID_INPUT, "index");
    OK(earthline_design_remedy(design, 0, &remedy));
    OK(earthline_remedy_kind(remedy, &kind));
    OK(earthline_remedy_distances(remedy, &from, &to));
    OK(earthline_remedy_conductor(remedy, text, sizeof text, &count));
    CHECK(kind == EARTHLINE_REMEDY_EARTH && from == 4e3 && to == 4e3 && !strcmp(text, "pipe"));
    OK(earthline_remedy_cost(remedy, &from));
    OK(earthline_design_cost(design, &to));
    CHECK(from == 2 && to == 2);
    OK(earthline_remedy_text(expected, other, sizeof other, &count));
    OK(earthline_design_text(design, text, sizeof text, &count));
    CHECK(strstr(text, other));
    earthline_remedy_free(remedy);
}

/* The earth at the far end halves the voltage there. Nothing that costs less does enough. */
static void designs(const earthline_study *study) {
    const earthline_case *cases[] = {loaded};
    earthline_cross_section *zinc = wire("zinc", 1, -1.5);
    earthline_victim *screen = beside(wire("screen", 0, 8), 3);
    earthline_remedy *offers[5] = {NULL}, *coil = NULL;
    const earthline_remedy *const *all = (const earthline_remedy *const *)offers;
    earthline_mitigation *request = NULL;
    earthline_design *design = NULL;
    earthline_study *mitigated = NULL;
    earthline_assessment *assessment = NULL;
    earthline_sensitivity *sensitivity = NULL;
    earthline_caveats *caveats = NULL;
    earthline_margin margin;
    int32_t passes, exhaustive;
    size_t count, index, k;
    double value;
    OK(earthline_victim_add_earth(screen, "screen", 0, ohms));
    OK(earthline_victim_add_earth(screen, "screen", 4e3, ohms));
    OK(earthline_remedy_new_electrode("pipe", 100, ohms, 1, &offers[0]));
    OK(earthline_remedy_new_earth("pipe", 4e3, ohms, 2, &offers[1]));
    OK(earthline_remedy_new_insulating_joint("pipe", 2e3, 3, &offers[2]));
    OK(earthline_remedy_new_gradient_wire("pipe", 3.7e3, 4e3, zinc, 4, &offers[3]));
    OK(earthline_remedy_new_screening_conductor(screen, 1.5, &offers[4]));
    FAILS(earthline_remedy_new_earth("pipe", 0, ohms, -1, &coil), EARTHLINE_INVALID_INPUT, "cost");
    OK(earthline_remedy_new_drainage_coil("a", "b", 0, ohms, 1, &coil));

    OK(earthline_mitigation_new(&request));
    FAILS(earthline_study_mitigate(study, request, NULL, &design), EARTHLINE_INVALID_INPUT, "no limit");
    OK(earthline_mitigation_add_requirement(request, voltage, limit, cases, 1));
    OK(earthline_mitigation_add_offers(request, all, 5));
    OK(earthline_study_mitigate(study, request, NULL, &design));
    OK(earthline_design_passes(design, &passes));
    OK(earthline_design_is_exhaustive(design, &exhaustive));
    OK(earthline_design_remedy_count(design, &count));
    OK(earthline_design_chosen(design, &index, 1));
    CHECK(passes && exhaustive && count == 1 && index == 1);
    reads_back(design, offers[1]);

    OK(earthline_design_governing(design, &index));
    OK(earthline_design_assessment(design, index, &assessment));
    OK(earthline_assessment_margin(assessment, &margin));
    OK(earthline_design_study(design, &mitigated));
    CHECK(margin.headroom > 0 && highest(mitigated) == margin.value);
    OK(earthline_study_with_remedies(study, all + 1, 1, &mitigated));
    CHECK(highest(mitigated) == margin.value);
    OK(earthline_study_with_remedies(study, all + 4, 1, &mitigated));
    CHECK(highest(mitigated) > margin.limit);
    OK(earthline_assessment_sensitivity(assessment, &sensitivity));
    OK(earthline_sensitivity_value(sensitivity, &value));
    CLOSE(value, margin.value, 1e-12);
    OK(earthline_design_caveats(design, &caveats));

    earthline_caveats_free(caveats);
    earthline_sensitivity_free(sensitivity);
    earthline_assessment_free(assessment);
    earthline_design_free(design);
    earthline_mitigation_free(request);
    for (k = 0; k < 5; k++) earthline_remedy_free(offers[k]);
    earthline_remedy_free(coil);
    earthline_victim_free(screen);
    earthline_cross_section_free(zinc);
}

int main(void) {
    earthline_study *study;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.01, 1.8e-8, 1, &copper));
    OK(earthline_impedance_new_fixed(10, 0, &ohms));
    OK(earthline_measure_new_voltage("pipe", &voltage));
    OK(earthline_limit_new_published(EARTHLINE_LIMIT_CCITT_NORMAL, &limit));
    OK(earthline_case_new(NULL, &loaded));
    study = exposure(10);
    derivatives(study);
    designs(study);
    earthline_study_free(study);
    earthline_case_free(loaded);
    earthline_limit_free(limit);
    earthline_measure_free(voltage);
    earthline_impedance_free(ohms);
    earthline_conductor_free(copper);
    earthline_earth_free(earth);
    return 0;
}
