/* Uncertain inputs through the C ABI, against closed forms and studies that are solved one by one. */
#include "check.h"

#define COUNT 100

static earthline_earth *earth;
static earthline_limit *limit;

/* The caller takes each reading: the area of a square whose side is from 0 to 10. */
static void any_model(void) {
    earthline_uncertain_input *side = NULL, *idle = NULL;
    const earthline_uncertain_input *inputs[2];
    earthline_samples *samples = NULL;
    earthline_sample_summary *summary = NULL, *partial = NULL;
    earthline_caveats *caveats = NULL;
    earthline_estimate estimate;
    double areas[COUNT], readings[COUNT];
    int32_t failures[COUNT] = {0, 1}, failed[COUNT];
    char text[100];
    size_t count;
    OK(earthline_uncertain_input_new("side", EARTHLINE_DISTRIBUTION_UNIFORM, 0, 10, &side));
    OK(earthline_uncertain_input_new("idle", EARTHLINE_DISTRIBUTION_NORMAL, -1, 1, &idle));
    inputs[0] = side;
    inputs[1] = idle;
    OK(earthline_samples_new(inputs, 2, COUNT, 7, NULL, &samples));
    OK(earthline_samples_count(samples, &count));
    CHECK(count == COUNT);
    OK(earthline_samples_values(samples, "side", areas, COUNT));
    for (size_t k = 0; k < COUNT; k++) areas[k] *= areas[k];
    OK(earthline_samples_summarise(samples, areas, NULL, COUNT, &summary));
    OK(earthline_sample_summary_percentile(summary, 90, &estimate));
    CHECK(8.9 * 8.9 < estimate.value && estimate.value < 81 && 81 < estimate.high);
    OK(earthline_sample_summary_mean(summary, &estimate));
    CLOSE(estimate.value, 100.0 / 3, 0.005);
    OK(earthline_sample_summary_chance_of_passing(summary, limit, &estimate));
    CHECK(estimate.value == 0.5 && estimate.low < 0.4 && estimate.low > 0.39);
    OK(earthline_sample_summary_share(summary, "side", &estimate));
    CHECK(estimate.value > 0.99);
    OK(earthline_sample_summary_ranked_input(summary, 0, text, sizeof text, &count));
    CHECK(!strcmp(text, "side"));

    OK(earthline_samples_summarise(samples, areas, failures, COUNT, &partial));
    OK(earthline_sample_summary_readings(partial, readings, failed, COUNT));
    CHECK(readings[0] == areas[0] && !failed[0] && failed[1]);
    OK(earthline_sample_summary_failure(partial, 1, text, sizeof text, &count));
    CHECK(strstr(text, "failed"));
    OK(earthline_sample_summary_caveats(partial, &caveats));
    OK(earthline_caveats_count(caveats, &count));
    CHECK(count == 1);
    FAILS(earthline_sample_summary_failure(partial, 0, text, sizeof text, &count), EARTHLINE_INVALID_INPUT, "index is 0");
    FAILS(earthline_samples_summarise(samples, areas, NULL, 3, &summary), EARTHLINE_INVALID_INPUT, "3 readings");
    FAILS(earthline_uncertain_input_new("x", EARTHLINE_DISTRIBUTION_LOG_NORMAL, 0, 1, &side), EARTHLINE_INVALID_INPUT, "low end");
    FAILS(earthline_uncertain_input_apply_to(side, "pipe"), EARTHLINE_INVALID_INPUT, "only a leakage");
    earthline_caveats_free(caveats);
    earthline_sample_summary_free(partial);
    earthline_sample_summary_free(summary);
    earthline_samples_free(samples);
    earthline_uncertain_input_free(idle);
    earthline_uncertain_input_free(side);
}

/* Three readings of a uniform soil, which say nothing of the soil that 50 Hz returns through. */
static void soils(void) {
    const double spacings[] = {1, 3, 10}, values[] = {99, 100, 101};
    const earthline_earth *earths[1];
    const earthline_uncertain_input *inputs[2];
    earthline_uncertain_input *fitted = NULL, *given = NULL;
    earthline_sounding *sounding = NULL;
    earthline_survey_builder *builder = NULL;
    earthline_survey *survey = NULL;
    earthline_soil_fit *fit = NULL;
    earthline_samples *samples = NULL;
    earthline_earth *drawn = NULL;
    earthline_caveats *caveats = NULL;
    double resistivity;
    OK(earthline_sounding_new_wenner(spacings, NULL, 3, &sounding));
    OK(earthline_survey_builder_new(&builder));
    OK(earthline_survey_builder_add_apparent_resistivities(builder, sounding, values, NULL, 3));
    OK(earthline_survey_builder_set_layers(builder, 1));
    OK(earthline_survey_builder_fix(builder, EARTHLINE_LAYER_RESISTIVITY, 0, 100));
    OK(earthline_survey_new(builder, &survey));
    OK(earthline_survey_fit(survey, NULL, &fit));
    OK(earthline_soil_fit_caveats(fit, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_soil_fit_caveats_at(fit, 50, &caveats));
    CHECK(count_caveats(caveats) == 1);
    earths[0] = earth;
    OK(earthline_uncertain_input_new_fitted_earths("fitted", fit, &fitted));
    OK(earthline_uncertain_input_new_earths("given", earths, 1, &given));
    inputs[0] = fitted;
    inputs[1] = given;
    OK(earthline_samples_new(inputs, 2, 4, 0, NULL, &samples));
    OK(earthline_samples_caveats(samples, &caveats));
    CHECK(count_caveats(caveats) == 0);
    OK(earthline_samples_earth(samples, "fitted", 3, &drawn));
    OK(earthline_earth_wenner_resistivity(drawn, 5, &resistivity));
    CLOSE(resistivity, 100.0, 1e-12);
    earthline_earth_free(drawn);
    earthline_samples_free(samples);
    earthline_uncertain_input_free(given);
    earthline_uncertain_input_free(fitted);
    earthline_soil_fit_free(fit);
    earthline_survey_free(survey);
    earthline_survey_builder_free(builder);
    earthline_sounding_free(sounding);
}

/* A pipe 200 m from 4 km of track, and a train at the track's end. */
static earthline_study *new_study(earthline_case **condition) {
    const double positions[] = {0, 4e3}, xs[] = {200, 200};
    const earthline_complex emf = {25e3, 0}, current = {400, 0};
    earthline_impedance *zero = NULL;
    earthline_rail *rail = NULL;
    earthline_conductor *contact = NULL, *steel = NULL;
    earthline_track *track = NULL;
    earthline_railway_builder *line = NULL;
    earthline_railway *railway = NULL;
    earthline_cross_section *pipe = NULL;
    earthline_route *route = NULL;
    earthline_victim *victim = NULL;
    earthline_study_builder *builder = NULL;
    earthline_study *study = NULL;
    earthline_train *train = NULL;
    earthline_snapshot *snapshot = NULL;
    OK(earthline_impedance_new_fixed(0, 0, &zero));
    OK(earthline_rail_new_preset(EARTHLINE_RAIL_37_KG, &rail));
    OK(earthline_rail_set_current(rail, 100));
    OK(earthline_conductor_new_solid(6e-3, 1.8e-8, 1, &contact));
    OK(earthline_track_new("main", 0, rail, 1.5, 0.5e-3, &track));
    OK(earthline_track_add_wire(track, EARTHLINE_ROLE_CONTACT, contact, 0, 5.5));
    OK(earthline_railway_builder_new(earth, 50, 0, 4e3, &line));
    OK(earthline_railway_builder_add_track(line, track));
    OK(earthline_railway_builder_add_substation(line, "feed", NULL, 0, EARTHLINE_RAILWAY_NO_SIDE, &emf, zero));
    OK(earthline_railway_new(line, &railway));
    OK(earthline_conductor_new_tube(0.29, 0.3, 1.7e-7, 300, &steel));
    OK(earthline_cross_section_new_pipe("pipe", steel, 3e-3, 2.3, 1e4, earth, 1.5, &pipe));
    OK(earthline_route_new(positions, xs, 2, &route));
    OK(earthline_victim_new(route, pipe, &victim));
    OK(earthline_study_builder_new_beside_railway(railway, &builder));
    OK(earthline_study_builder_add_victim(builder, victim));
    OK(earthline_study_new(builder, &study));
    OK(earthline_train_new_current("train", "main", 4e3, &current, &train));
    OK(earthline_snapshot_new(&snapshot));
    OK(earthline_snapshot_add_train(snapshot, train));
    OK(earthline_case_new(snapshot, condition));
    earthline_snapshot_free(snapshot);
    earthline_train_free(train);
    earthline_study_builder_free(builder);
    earthline_victim_free(victim);
    earthline_route_free(route);
    earthline_cross_section_free(pipe);
    earthline_conductor_free(steel);
    earthline_railway_free(railway);
    earthline_railway_builder_free(line);
    earthline_track_free(track);
    earthline_conductor_free(contact);
    earthline_rail_free(rail);
    earthline_impedance_free(zero);
    return study;
}

/* The worst sample just fails, so a design for all of them needs an earth. */
static void design(const earthline_samples *samples, const earthline_study *study, const earthline_measure *measure,
                   const earthline_case **cases, const double *before) {
    earthline_limit *strict = NULL;
    earthline_impedance *ohms = NULL;
    earthline_remedy *remedy = NULL;
    const earthline_remedy *offers[1];
    earthline_mitigation *mitigation = NULL;
    earthline_robust_design *robust = NULL;
    earthline_design *chosen = NULL;
    earthline_sample_summary *summary = NULL;
    earthline_caveats *caveats = NULL;
    earthline_estimate chance;
    double shares[4], cost, bound = 0.999 * fmax(fmax(before[0], before[1]), fmax(before[2], before[3]));
    int32_t failed[4], passes;
    OK(earthline_limit_new("just below the worst", EARTHLINE_QUANTITY_VOLTAGE, bound, &strict));
    OK(earthline_impedance_new_fixed(5, 0, &ohms));
    OK(earthline_mitigation_new(&mitigation));
    OK(earthline_mitigation_add_requirement(mitigation, measure, strict, cases, 1));
    for (int end = 0; end < 2; end++) {
        OK(earthline_remedy_new_earth("pipe", 4e3 * end, ohms, 7, &remedy));
        offers[0] = remedy;
        OK(earthline_mitigation_add_offers(mitigation, offers, 1));
        earthline_remedy_free(remedy);
    }
    FAILS(earthline_samples_mitigate(samples, study, mitigation, 101, NULL, &robust), EARTHLINE_INVALID_INPUT, "percentile");
    OK(earthline_samples_mitigate(samples, study, mitigation, 100, NULL, &robust));
    OK(earthline_robust_design_design(robust, &chosen));
    OK(earthline_design_passes(chosen, &passes));
    OK(earthline_design_cost(chosen, &cost));
    CHECK(passes && cost >= 7);
    OK(earthline_robust_design_utilisation(robust, &summary));
    OK(earthline_sample_summary_readings(summary, shares, failed, 4));
    for (int k = 0; k < 4; k++) CHECK(shares[k] > 0 && shares[k] <= 1);
    OK(earthline_robust_design_chance_of_passing(robust, &chance));
    CHECK(chance.value == 1);
    CLOSE(chance.low, pow(0.025, 0.25), 1e-9);
    OK(earthline_robust_design_caveats(robust, &caveats));
    CHECK(count_caveats(caveats) >= 1);
    earthline_sample_summary_free(summary);
    earthline_design_free(chosen);
    earthline_robust_design_free(robust);
    earthline_mitigation_free(mitigation);
    earthline_impedance_free(ohms);
    earthline_limit_free(strict);
}

static void induction(void) {
    earthline_case *condition = NULL;
    earthline_study *study = new_study(&condition), *varied = NULL;
    earthline_uncertain_input *soil = NULL, *leakage = NULL, *coating = NULL;
    const earthline_uncertain_input *inputs[3];
    const earthline_case *cases[1];
    earthline_samples *samples = NULL;
    earthline_sample_summary *summary = NULL;
    earthline_measure *measure = NULL;
    earthline_assessment *assessment = NULL;
    earthline_margin margin;
    double readings[4];
    int32_t failed[4];
    OK(earthline_uncertain_input_new_resistivity("soil", EARTHLINE_DISTRIBUTION_LOG_NORMAL, 50, 200, &soil));
    OK(earthline_uncertain_input_new_rail_leakage("leakage", EARTHLINE_DISTRIBUTION_LOG_UNIFORM, 2e-4, 2e-3, &leakage));
    OK(earthline_uncertain_input_new_coating_resistance("coating", EARTHLINE_DISTRIBUTION_LOG_UNIFORM, 1e4, 1e5, &coating));
    OK(earthline_uncertain_input_apply_in_place_of(soil, earth));
    OK(earthline_uncertain_input_apply_to(coating, "pipe"));
    inputs[0] = soil;
    inputs[1] = leakage;
    inputs[2] = coating;
    cases[0] = condition;
    OK(earthline_samples_new(inputs, 3, 4, 1, NULL, &samples));
    OK(earthline_measure_new_voltage("pipe", &measure));
    OK(earthline_samples_assess(samples, study, measure, limit, cases, 1, NULL, &summary));
    OK(earthline_sample_summary_readings(summary, readings, failed, 4));
    OK(earthline_samples_study(samples, study, 2, &varied));
    OK(earthline_study_assess(varied, measure, limit, cases, 1, NULL, &assessment));
    OK(earthline_assessment_margin(assessment, &margin));
    CHECK(margin.value == readings[2] && readings[1] != readings[2] && !failed[2]);
    design(samples, study, measure, cases, readings);
    earthline_assessment_free(assessment);
    earthline_study_free(varied);
    earthline_sample_summary_free(summary);
    earthline_measure_free(measure);
    earthline_samples_free(samples);
    earthline_uncertain_input_free(coating);
    earthline_uncertain_input_free(leakage);
    earthline_uncertain_input_free(soil);
    earthline_study_free(study);
    earthline_case_free(condition);
}

int main(void) {
    OK(earthline_earth_new(100, &earth));
    OK(earthline_limit_new("the test's", EARTHLINE_QUANTITY_VOLTAGE, 25, &limit));
    any_model();
    soils();
    induction();
    earthline_limit_free(limit);
    earthline_earth_free(earth);
    return 0;
}
