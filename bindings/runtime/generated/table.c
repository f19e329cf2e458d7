/* bindings/generator writes this file from earthline.h. Do not edit it. */
#include "table.h"

static const member members_bonding[] = {{"solid", EARTHLINE_BONDING_SOLID}, {"single_point", EARTHLINE_BONDING_SINGLE_POINT}, {"cross", EARTHLINE_BONDING_CROSS}, {"continuous_cross", EARTHLINE_BONDING_CONTINUOUS_CROSS}, {"single_point_at_end", EARTHLINE_BONDING_SINGLE_POINT_AT_END}};
static const member members_cable_fault[] = {{"to_sheath", EARTHLINE_CABLE_FAULT_TO_SHEATH}, {"at_end", EARTHLINE_CABLE_FAULT_AT_END}, {"beyond_end", EARTHLINE_CABLE_FAULT_BEYOND_END}, {"to_earthing_point", EARTHLINE_CABLE_FAULT_TO_EARTHING_POINT}};
static const member members_end[] = {{"sending", EARTHLINE_END_SENDING}, {"receiving", EARTHLINE_END_RECEIVING}};
static const member members_footing_kind[] = {{"open", EARTHLINE_FOOTING_OPEN}, {"solid", EARTHLINE_FOOTING_SOLID}, {"impedance", EARTHLINE_FOOTING_IMPEDANCE}};
static const member members_caveat_kind[] = {{"accuracy", EARTHLINE_CAVEAT_ACCURACY}, {"range", EARTHLINE_CAVEAT_RANGE}, {"approximation", EARTHLINE_CAVEAT_APPROXIMATION}, {"undetermined", EARTHLINE_CAVEAT_UNDETERMINED}};
static const member members_terminal_kind[] = {{"conductor", EARTHLINE_TERMINAL_CONDUCTOR}, {"before", EARTHLINE_TERMINAL_BEFORE}, {"after", EARTHLINE_TERMINAL_AFTER}, {"node", EARTHLINE_TERMINAL_NODE}, {"earth", EARTHLINE_TERMINAL_EARTH}};
static const member members_row[] = {{"equipotential", EARTHLINE_ROW_EQUIPOTENTIAL}, {"equal_current", EARTHLINE_ROW_EQUAL_CURRENT}, {"sunde_series", EARTHLINE_ROW_SUNDE_SERIES}, {"sunde", EARTHLINE_ROW_SUNDE}};
static const member members_arrangement[] = {{"single", EARTHLINE_ARRANGEMENT_SINGLE}, {"doubled", EARTHLINE_ARRANGEMENT_DOUBLED}, {"two_rows", EARTHLINE_ARRANGEMENT_TWO_ROWS}};
static const member members_dispersion[] = {{"mean", EARTHLINE_DISPERSION_MEAN}, {"relatively_conservative", EARTHLINE_DISPERSION_RELATIVELY_CONSERVATIVE}, {"conservative", EARTHLINE_DISPERSION_CONSERVATIVE}};
static const member members_body[] = {{"50_kg", EARTHLINE_BODY_50_KG}, {"70_kg", EARTHLINE_BODY_70_KG}};
static const member members_stroke[] = {{"first_positive", EARTHLINE_STROKE_FIRST_POSITIVE}, {"first_negative", EARTHLINE_STROKE_FIRST_NEGATIVE}, {"subsequent", EARTHLINE_STROKE_SUBSEQUENT}};
static const member members_part[] = {{"magnetic", EARTHLINE_PART_MAGNETIC}, {"electrostatic", EARTHLINE_PART_ELECTROSTATIC}, {"conductive", EARTHLINE_PART_CONDUCTIVE}};
static const member members_remedy_kind[] = {{"earth", EARTHLINE_REMEDY_EARTH}, {"electrode", EARTHLINE_REMEDY_ELECTRODE}, {"insulating_joint", EARTHLINE_REMEDY_INSULATING_JOINT}, {"drainage_coil", EARTHLINE_REMEDY_DRAINAGE_COIL}, {"gradient_wire", EARTHLINE_REMEDY_GRADIENT_WIRE}, {"screening_conductor", EARTHLINE_REMEDY_SCREENING_CONDUCTOR}};
static const member members_quantity[] = {{"voltage", EARTHLINE_QUANTITY_VOLTAGE}, {"current", EARTHLINE_QUANTITY_CURRENT}, {"current_density", EARTHLINE_QUANTITY_CURRENT_DENSITY}, {"noise_voltage", EARTHLINE_QUANTITY_NOISE_VOLTAGE}, {"noise_emf", EARTHLINE_QUANTITY_NOISE_EMF}, {"disturbing_voltage", EARTHLINE_QUANTITY_DISTURBING_VOLTAGE}, {"energy", EARTHLINE_QUANTITY_ENERGY}, {"ratio", EARTHLINE_QUANTITY_RATIO}, {"balance", EARTHLINE_QUANTITY_BALANCE}, {"separation", EARTHLINE_QUANTITY_SEPARATION}};
static const member members_limit_kind[] = {{"ccitt_normal", EARTHLINE_LIMIT_CCITT_NORMAL}, {"ccitt_normal_with_precautions", EARTHLINE_LIMIT_CCITT_NORMAL_WITH_PRECAUTIONS}, {"ccitt_fault", EARTHLINE_LIMIT_CCITT_FAULT}, {"ccitt_fault_high_reliability", EARTHLINE_LIMIT_CCITT_FAULT_HIGH_RELIABILITY}, {"ccitt_electrostatic", EARTHLINE_LIMIT_CCITT_ELECTROSTATIC}, {"ccitt_cable_test_voltage_ratio", EARTHLINE_LIMIT_CCITT_CABLE_TEST_VOLTAGE_RATIO}, {"ccitt_acoustic_shock_energy", EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_ENERGY}, {"ccitt_acoustic_shock_figure", EARTHLINE_LIMIT_CCITT_ACOUSTIC_SHOCK_FIGURE}, {"ccitt_open_wire_noise", EARTHLINE_LIMIT_CCITT_OPEN_WIRE_NOISE}, {"ccitt_cable_noise", EARTHLINE_LIMIT_CCITT_CABLE_NOISE}, {"ccitt_telegraph_current_ratio", EARTHLINE_LIMIT_CCITT_TELEGRAPH_CURRENT_RATIO}, {"japan_normal", EARTHLINE_LIMIT_JAPAN_NORMAL}, {"japan_fault", EARTHLINE_LIMIT_JAPAN_FAULT}, {"japan_fault_extra_high_voltage", EARTHLINE_LIMIT_JAPAN_FAULT_EXTRA_HIGH_VOLTAGE}, {"jnr_noise", EARTHLINE_LIMIT_JNR_NOISE}, {"jnr_disturbing_voltage", EARTHLINE_LIMIT_JNR_DISTURBING_VOLTAGE}, {"jnr_separation", EARTHLINE_LIMIT_JNR_SEPARATION}, {"jnr_balance", EARTHLINE_LIMIT_JNR_BALANCE}, {"iso_18086_voltage", EARTHLINE_LIMIT_ISO_18086_VOLTAGE}, {"iso_18086_current_density", EARTHLINE_LIMIT_ISO_18086_CURRENT_DENSITY}};
static const member members_formula[] = {{"exact", EARTHLINE_FORMULA_EXACT}, {"two_term_carson", EARTHLINE_FORMULA_TWO_TERM_CARSON}, {"deri", EARTHLINE_FORMULA_DERI}};
static const member members_form[] = {{"full", EARTHLINE_FORM_FULL}, {"bundled", EARTHLINE_FORM_BUNDLED}, {"phases", EARTHLINE_FORM_PHASES}, {"transposed", EARTHLINE_FORM_TRANSPOSED}};
static const member members_sequence_kind[] = {{"zero", EARTHLINE_SEQUENCE_ZERO}, {"positive", EARTHLINE_SEQUENCE_POSITIVE}};
static const member members_railway_side[] = {{"no_side", EARTHLINE_RAILWAY_NO_SIDE}, {"before", EARTHLINE_RAILWAY_BEFORE}, {"after", EARTHLINE_RAILWAY_AFTER}};
static const member members_extreme_kind[] = {{"highest_rail_potential", EARTHLINE_HIGHEST_RAIL_POTENTIAL}, {"lowest_pantograph_voltage", EARTHLINE_LOWEST_PANTOGRAPH_VOLTAGE}, {"highest_pantograph_voltage", EARTHLINE_HIGHEST_PANTOGRAPH_VOLTAGE}};
static const member members_energy[] = {{"drawn", EARTHLINE_ENERGY_DRAWN}, {"returned", EARTHLINE_ENERGY_RETURNED}, {"regenerated", EARTHLINE_ENERGY_REGENERATED}, {"burnt", EARTHLINE_ENERGY_BURNT}, {"traction", EARTHLINE_ENERGY_TRACTION}, {"braking", EARTHLINE_ENERGY_BRAKING}, {"resistance", EARTHLINE_ENERGY_RESISTANCE}, {"lost", EARTHLINE_ENERGY_LOST}};
static const member members_trace[] = {{"time", EARTHLINE_TRACE_TIME}, {"position", EARTHLINE_TRACE_POSITION}, {"speed", EARTHLINE_TRACE_SPEED}, {"voltage", EARTHLINE_TRACE_VOLTAGE}, {"power", EARTHLINE_TRACE_POWER}};
static const member members_rail_preset[] = {{"30_kg", EARTHLINE_RAIL_30_KG}, {"37_kg", EARTHLINE_RAIL_37_KG}, {"50_kg", EARTHLINE_RAIL_50_KG}};
static const member members_role[] = {{"contact", EARTHLINE_ROLE_CONTACT}, {"messenger", EARTHLINE_ROLE_MESSENGER}, {"positive_feeder", EARTHLINE_ROLE_POSITIVE_FEEDER}, {"negative_feeder", EARTHLINE_ROLE_NEGATIVE_FEEDER}, {"return_wire", EARTHLINE_ROLE_RETURN_WIRE}, {"earth_wire", EARTHLINE_ROLE_EARTH_WIRE}, {"rail", EARTHLINE_ROLE_RAIL}};
static const member members_layer[] = {{"resistivity", EARTHLINE_LAYER_RESISTIVITY}, {"thickness", EARTHLINE_LAYER_THICKNESS}};
static const member members_weighting[] = {{"psophometric", EARTHLINE_WEIGHTING_PSOPHOMETRIC}, {"c_message", EARTHLINE_WEIGHTING_C_MESSAGE}, {"flat", EARTHLINE_WEIGHTING_FLAT}};
static const member members_waveform[] = {{"reading", EARTHLINE_WAVEFORM_READING}, {"limiter_voltage", EARTHLINE_WAVEFORM_LIMITER_VOLTAGE}, {"limiter_current", EARTHLINE_WAVEFORM_LIMITER_CURRENT}};
static const member members_distribution[] = {{"uniform", EARTHLINE_DISTRIBUTION_UNIFORM}, {"log_uniform", EARTHLINE_DISTRIBUTION_LOG_UNIFORM}, {"normal", EARTHLINE_DISTRIBUTION_NORMAL}, {"log_normal", EARTHLINE_DISTRIBUTION_LOG_NORMAL}};
static const member members_status[] = {{"ok", EARTHLINE_OK}, {"invalid_input", EARTHLINE_INVALID_INPUT}, {"out_of_range", EARTHLINE_OUT_OF_RANGE}, {"too_large", EARTHLINE_TOO_LARGE}, {"singular", EARTHLINE_SINGULAR}, {"not_converged", EARTHLINE_NOT_CONVERGED}, {"infeasible", EARTHLINE_INFEASIBLE}, {"cancelled", EARTHLINE_CANCELLED}, {"null_pointer", EARTHLINE_NULL_POINTER}, {"buffer_too_short", EARTHLINE_BUFFER_TOO_SHORT}, {"internal_error", EARTHLINE_INTERNAL_ERROR}};
static const field fields_footing[] = {
    {"kind", {CHOICE, 3}, offsetof(earthline_footing, kind), 0, 0},
    {"impedance", {HANDLE, 32}, offsetof(earthline_footing, impedance), 0, 1},
};
static const field fields_channel_response[] = {
    {"insertion_loss", {REAL, 0}, offsetof(earthline_channel_response, insertion_loss), 0, 0},
    {"return_loss", {REAL, 0}, offsetof(earthline_channel_response, return_loss), 2, 0},
    {"input_impedance", {COMPLEX, 0}, offsetof(earthline_channel_response, input_impedance), 2, 0},
    {"scattering", {COMPLEX, 0}, offsetof(earthline_channel_response, scattering), 4, 0},
};
static const field fields_usable_band[] = {
    {"low", {REAL, 0}, offsetof(earthline_usable_band, low), 0, 0},
    {"high", {REAL, 0}, offsetof(earthline_usable_band, high), 0, 0},
};
static const field fields_wire_modes[] = {
    {"common_impedance", {REAL, 0}, offsetof(earthline_wire_modes, common_impedance), 0, 0},
    {"common_speed", {REAL, 0}, offsetof(earthline_wire_modes, common_speed), 0, 0},
    {"differential_impedance", {REAL, 0}, offsetof(earthline_wire_modes, differential_impedance), 0, 0},
    {"differential_speed", {REAL, 0}, offsetof(earthline_wire_modes, differential_speed), 0, 0},
};
static const field fields_image_parameters[] = {
    {"open_circuit_impedance", {COMPLEX, 0}, offsetof(earthline_image_parameters, open_circuit_impedance), 2, 0},
    {"short_circuit_impedance", {COMPLEX, 0}, offsetof(earthline_image_parameters, short_circuit_impedance), 2, 0},
    {"image_impedance", {COMPLEX, 0}, offsetof(earthline_image_parameters, image_impedance), 2, 0},
    {"attenuation", {REAL, 0}, offsetof(earthline_image_parameters, attenuation), 0, 0},
    {"phase", {REAL, 0}, offsetof(earthline_image_parameters, phase), 0, 0},
};
static const field fields_stop_band[] = {
    {"low", {REAL, 0}, offsetof(earthline_stop_band, low), 0, 0},
    {"high", {REAL, 0}, offsetof(earthline_stop_band, high), 0, 0},
    {"peak_frequency", {REAL, 0}, offsetof(earthline_stop_band, peak_frequency), 0, 0},
    {"peak_attenuation", {REAL, 0}, offsetof(earthline_stop_band, peak_attenuation), 0, 0},
};
static const field fields_terminal[] = {
    {"kind", {CHOICE, 5}, offsetof(earthline_terminal, kind), 0, 0},
    {"name", {TEXT, 0}, offsetof(earthline_terminal, name), 0, 1},
    {"position", {REAL, 0}, offsetof(earthline_terminal, position), 0, 1},
    {"route", {TEXT, 0}, offsetof(earthline_terminal, route), 0, 1},
};
static const field fields_port[] = {
    {"plus", {RECORD, 6}, offsetof(earthline_port, plus), 0, 0},
    {"minus", {RECORD, 6}, offsetof(earthline_port, minus), 0, 0},
};
static const field fields_winding[] = {
    {"dotted", {RECORD, 6}, offsetof(earthline_winding, dotted), 0, 0},
    {"other", {RECORD, 6}, offsetof(earthline_winding, other), 0, 0},
    {"turns", {REAL, 0}, offsetof(earthline_winding, turns), 0, 0},
    {"leakage", {HANDLE, 32}, offsetof(earthline_winding, leakage), 0, 0},
};
static const field fields_margin[] = {
    {"value", {REAL, 0}, offsetof(earthline_margin, value), 0, 0},
    {"limit", {REAL, 0}, offsetof(earthline_margin, limit), 0, 0},
    {"headroom", {REAL, 0}, offsetof(earthline_margin, headroom), 0, 0},
    {"utilisation", {REAL, 0}, offsetof(earthline_margin, utilisation), 0, 0},
};
static const field fields_feeder_coupling[] = {
    {"feeder_share", {COMPLEX, 0}, offsetof(earthline_feeder_coupling, feeder_share), 0, 0},
    {"rail_share", {COMPLEX, 0}, offsetof(earthline_feeder_coupling, rail_share), 0, 0},
    {"loop_impedance", {COMPLEX, 0}, offsetof(earthline_feeder_coupling, loop_impedance), 0, 0},
    {"coupling", {COMPLEX, 0}, offsetof(earthline_feeder_coupling, coupling), 0, 0},
};
static const field fields_sequence[] = {
    {"series_impedance", {COMPLEX, 0}, offsetof(earthline_sequence, series_impedance), 0, 0},
    {"shunt_admittance", {COMPLEX, 0}, offsetof(earthline_sequence, shunt_admittance), 0, 0},
    {"capacitance", {REAL, 0}, offsetof(earthline_sequence, capacitance), 0, 0},
};
static const field fields_extreme[] = {
    {"value", {REAL, 0}, offsetof(earthline_extreme, value), 0, 0},
    {"position", {REAL, 0}, offsetof(earthline_extreme, position), 0, 0},
    {"snapshot", {INDEX, 0}, offsetof(earthline_extreme, snapshot), 0, 0},
};
static const field fields_loading[] = {
    {"voltage", {COMPLEX, 0}, offsetof(earthline_loading, voltage), 0, 0},
    {"current", {COMPLEX, 0}, offsetof(earthline_loading, current), 0, 0},
    {"secondary_current", {COMPLEX, 0}, offsetof(earthline_loading, secondary_current), 0, 0},
    {"power", {COMPLEX, 0}, offsetof(earthline_loading, power), 0, 0},
    {"loss", {REAL, 0}, offsetof(earthline_loading, loss), 0, 0},
};
static const field fields_telecom_core[] = {
    {"name", {TEXT, 0}, offsetof(earthline_telecom_core, name), 0, 0},
    {"conductor", {HANDLE, 15}, offsetof(earthline_telecom_core, conductor), 0, 0},
    {"x", {REAL, 0}, offsetof(earthline_telecom_core, x), 0, 0},
    {"y", {REAL, 0}, offsetof(earthline_telecom_core, y), 0, 0},
};
static const field fields_estimate[] = {
    {"value", {REAL, 0}, offsetof(earthline_estimate, value), 0, 0},
    {"low", {REAL, 0}, offsetof(earthline_estimate, low), 0, 0},
    {"high", {REAL, 0}, offsetof(earthline_estimate, high), 0, 0},
};
static void free_alignment(void *it) { earthline_alignment_free(it); }
static void free_assessment(void *it) { earthline_assessment_free(it); }
static void free_booster_circuit(void *it) { earthline_booster_circuit_free(it); }
static void free_cable(void *it) { earthline_cable_free(it); }
static void free_cable_builder(void *it) { earthline_cable_builder_free(it); }
static void free_cable_classical_concentric(void *it) { earthline_cable_classical_concentric_free(it); }
static void free_cable_route(void *it) { earthline_cable_route_free(it); }
static void free_cable_route_builder(void *it) { earthline_cable_route_builder_free(it); }
static void free_cable_solution(void *it) { earthline_cable_solution_free(it); }
static void free_case(void *it) { earthline_case_free(it); }
static void free_caveats(void *it) { earthline_caveats_free(it); }
static void free_channel(void *it) { earthline_channel_free(it); }
static void free_channel_builder(void *it) { earthline_channel_builder_free(it); }
static void free_circuit(void *it) { earthline_circuit_free(it); }
static void free_circuit_builder(void *it) { earthline_circuit_builder_free(it); }
static void free_conductor(void *it) { earthline_conductor_free(it); }
static void free_coupling(void *it) { earthline_coupling_free(it); }
static void free_cross_section(void *it) { earthline_cross_section_free(it); }
static void free_cross_section_builder(void *it) { earthline_cross_section_builder_free(it); }
static void free_design(void *it) { earthline_design_free(it); }
static void free_direct_circuit(void *it) { earthline_direct_circuit_free(it); }
static void free_earth(void *it) { earthline_earth_free(it); }
static void free_element(void *it) { earthline_element_free(it); }
static void free_fault(void *it) { earthline_fault_free(it); }
static void free_fitted_line(void *it) { earthline_fitted_line_free(it); }
static void free_fitted_line_builder(void *it) { earthline_fitted_line_builder_free(it); }
static void free_formation(void *it) { earthline_formation_free(it); }
static void free_grid(void *it) { earthline_grid_free(it); }
static void free_grid_builder(void *it) { earthline_grid_builder_free(it); }
static void free_grid_design(void *it) { earthline_grid_design_free(it); }
static void free_grid_site(void *it) { earthline_grid_site_free(it); }
static void free_grid_solution(void *it) { earthline_grid_solution_free(it); }
static void free_impedance(void *it) { earthline_impedance_free(it); }
static void free_impulse(void *it) { earthline_impulse_free(it); }
static void free_induced(void *it) { earthline_induced_free(it); }
static void free_junction(void *it) { earthline_junction_free(it); }
static void free_junction_builder(void *it) { earthline_junction_builder_free(it); }
static void free_limit(void *it) { earthline_limit_free(it); }
static void free_limiter(void *it) { earthline_limiter_free(it); }
static void free_line_constants(void *it) { earthline_line_constants_free(it); }
static void free_measure(void *it) { earthline_measure_free(it); }
static void free_mitigation(void *it) { earthline_mitigation_free(it); }
static void free_noise(void *it) { earthline_noise_free(it); }
static void free_pole_residue(void *it) { earthline_pole_residue_free(it); }
static void free_power_fault(void *it) { earthline_power_fault_free(it); }
static void free_power_law(void *it) { earthline_power_law_free(it); }
static void free_power_line(void *it) { earthline_power_line_free(it); }
static void free_power_network(void *it) { earthline_power_network_free(it); }
static void free_power_network_builder(void *it) { earthline_power_network_builder_free(it); }
static void free_power_state(void *it) { earthline_power_state_free(it); }
static void free_power_sweep(void *it) { earthline_power_sweep_free(it); }
static void free_rail(void *it) { earthline_rail_free(it); }
static void free_railway(void *it) { earthline_railway_free(it); }
static void free_railway_builder(void *it) { earthline_railway_builder_free(it); }
static void free_railway_envelope(void *it) { earthline_railway_envelope_free(it); }
static void free_railway_operation(void *it) { earthline_railway_operation_free(it); }
static void free_railway_state(void *it) { earthline_railway_state_free(it); }
static void free_railway_states(void *it) { earthline_railway_states_free(it); }
static void free_remedy(void *it) { earthline_remedy_free(it); }
static void free_robust_design(void *it) { earthline_robust_design_free(it); }
static void free_rod_array(void *it) { earthline_rod_array_free(it); }
static void free_rod_array_builder(void *it) { earthline_rod_array_builder_free(it); }
static void free_rod_design(void *it) { earthline_rod_design_free(it); }
static void free_rod_site(void *it) { earthline_rod_site_free(it); }
static void free_route(void *it) { earthline_route_free(it); }
static void free_sample_summary(void *it) { earthline_sample_summary_free(it); }
static void free_samples(void *it) { earthline_samples_free(it); }
static void free_sensitivity(void *it) { earthline_sensitivity_free(it); }
static void free_service(void *it) { earthline_service_free(it); }
static void free_signal(void *it) { earthline_signal_free(it); }
static void free_snapshot(void *it) { earthline_snapshot_free(it); }
static void free_soil_fit(void *it) { earthline_soil_fit_free(it); }
static void free_solution(void *it) { earthline_solution_free(it); }
static void free_sounding(void *it) { earthline_sounding_free(it); }
static void free_source(void *it) { earthline_source_free(it); }
static void free_span(void *it) { earthline_span_free(it); }
static void free_spectrum(void *it) { earthline_spectrum_free(it); }
static void free_standing_surface(void *it) { earthline_standing_surface_free(it); }
static void free_stepper(void *it) { earthline_stepper_free(it); }
static void free_study(void *it) { earthline_study_free(it); }
static void free_study_builder(void *it) { earthline_study_builder_free(it); }
static void free_survey(void *it) { earthline_survey_free(it); }
static void free_survey_builder(void *it) { earthline_survey_builder_free(it); }
static void free_test_line(void *it) { earthline_test_line_free(it); }
static void free_test_line_builder(void *it) { earthline_test_line_builder_free(it); }
static void free_timetable(void *it) { earthline_timetable_free(it); }
static void free_tower(void *it) { earthline_tower_free(it); }
static void free_tower_builder(void *it) { earthline_tower_builder_free(it); }
static void free_track(void *it) { earthline_track_free(it); }
static void free_train(void *it) { earthline_train_free(it); }
static void free_train_type(void *it) { earthline_train_type_free(it); }
static void free_trajectory(void *it) { earthline_trajectory_free(it); }
static void free_transient(void *it) { earthline_transient_free(it); }
static void free_uncertain_input(void *it) { earthline_uncertain_input_free(it); }
static void free_victim(void *it) { earthline_victim_free(it); }
static void free_voltage_curve(void *it) { earthline_voltage_curve_free(it); }
static void free_wall(void *it) { earthline_wall_free(it); }
static void free_waveforms(void *it) { earthline_waveforms_free(it); }
static void free_waves(void *it) { earthline_waves_free(it); }
static earthline_status call_abi_version(const slot *a) { *(size_t *)a[0].pointer = earthline_abi_version(); return EARTHLINE_OK; }
static const parameter of_abi_version[] = {
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_alignment_chainage_near(const slot *a) { return earthline_alignment_chainage_near(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_alignment_chainage_near[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "east", .role = VALUE, .type = {REAL, 0}},
    {.name = "north", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_alignment_end(const slot *a) { return earthline_alignment_end(a[0].pointer, a[1].pointer); }
static const parameter of_alignment_end[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_alignment_geographic_at(const slot *a) { return earthline_alignment_geographic_at(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_alignment_geographic_at[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "chainages", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "latitudes", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "longitudes", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_alignment_length(const slot *a) { return earthline_alignment_length(a[0].pointer, a[1].pointer); }
static const parameter of_alignment_length[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_alignment_new(const slot *a) { return earthline_alignment_new(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_alignment_new[] = {
    {.name = "east", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "north", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "points", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 0}},
};
static earthline_status call_alignment_new_geographic(const slot *a) { return earthline_alignment_new_geographic(a[0].pointer, a[1].pointer, a[2].size, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_alignment_new_geographic[] = {
    {.name = "latitudes", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "longitudes", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "points", .role = SIZE, .type = {COUNT, 0}},
    {.name = "origin_latitude", .role = VALUE, .type = {REAL, 0}},
    {.name = "origin_longitude", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 0}},
};
static earthline_status call_alignment_origin(const slot *a) { return earthline_alignment_origin(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_alignment_origin[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "latitude", .role = RESULT, .type = {REAL, 0}},
    {.name = "longitude", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_alignment_points_at(const slot *a) { return earthline_alignment_points_at(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_alignment_points_at[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "chainages", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "easts", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "norths", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_alignment_reversed(const slot *a) { return earthline_alignment_reversed(a[0].pointer, a[1].pointer); }
static const parameter of_alignment_reversed[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 0}},
};
static earthline_status call_alignment_start(const slot *a) { return earthline_alignment_start(a[0].pointer, a[1].pointer); }
static const parameter of_alignment_start[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_alignment_starting_at(const slot *a) { return earthline_alignment_starting_at(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_alignment_starting_at[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "chainage", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 0}},
};
static earthline_status call_alignment_vertices(const slot *a) { return earthline_alignment_vertices(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_alignment_vertices[] = {
    {.name = "path", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_assessment_caveats(const slot *a) { return earthline_assessment_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_assessment_caveats[] = {
    {.name = "assessment", .role = VALUE, .type = {HANDLE, 1}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_assessment_margin(const slot *a) { return earthline_assessment_margin(a[0].pointer, a[1].pointer); }
static const parameter of_assessment_margin[] = {
    {.name = "assessment", .role = VALUE, .type = {HANDLE, 1}},
    {.name = "out", .role = RESULT, .type = {RECORD, 9}},
};
static earthline_status call_assessment_screening_factor_needed(const slot *a) { return earthline_assessment_screening_factor_needed(a[0].pointer, a[1].pointer); }
static const parameter of_assessment_screening_factor_needed[] = {
    {.name = "assessment", .role = VALUE, .type = {HANDLE, 1}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_assessment_sensitivity(const slot *a) { return earthline_assessment_sensitivity(a[0].pointer, a[1].pointer); }
static const parameter of_assessment_sensitivity[] = {
    {.name = "assessment", .role = VALUE, .type = {HANDLE, 1}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 67}},
};
static earthline_status call_assessment_values(const slot *a) { return earthline_assessment_values(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_assessment_values[] = {
    {.name = "assessment", .role = VALUE, .type = {HANDLE, 1}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_assessment_worst(const slot *a) { return earthline_assessment_worst(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_assessment_worst[] = {
    {.name = "assessment", .role = VALUE, .type = {HANDLE, 1}},
    {.name = "index", .role = RESULT, .type = {INDEX, 0}},
    {.name = "distance", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_booster_circuit_middle_cell(const slot *a) { return earthline_booster_circuit_middle_cell(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer); }
static const parameter of_booster_circuit_middle_cell[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 2}},
    {.name = "efficiency", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "rail_share", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "reduction_factor", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "loop_impedance", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "burden", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_booster_circuit_new(const slot *a) { return earthline_booster_circuit_new(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_booster_circuit_new[] = {
    {.name = "direct", .role = VALUE, .type = {HANDLE, 20}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "leakage", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "magnetising", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 2}},
};
static earthline_status call_booster_circuit_rails(const slot *a) { return earthline_booster_circuit_rails(a[0].pointer, a[1].real, a[2].pointer, a[3].size, a[4].pointer, a[5].pointer, a[6].size); }
static const parameter of_booster_circuit_rails[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 2}},
    {.name = "train", .role = VALUE, .type = {REAL, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "voltages", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "currents", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_booster_circuit_secondary_currents(const slot *a) { return earthline_booster_circuit_secondary_currents(a[0].pointer, a[1].real, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_booster_circuit_secondary_currents[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 2}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_booster_circuit_set_negative_feeder(const slot *a) { return earthline_booster_circuit_set_negative_feeder(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_booster_circuit_set_negative_feeder[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 2}, .changed = 1},
    {.name = "own", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "to_wire", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "to_track", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
};
static earthline_status call_cable_bonded_losses(const slot *a) { return earthline_cable_bonded_losses(a[0].pointer, a[1].real, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_cable_bonded_losses[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "core_currents", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_builder_add_cable(const slot *a) { return earthline_cable_builder_add_cable(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_cable_builder_add_cable[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_conductor(const slot *a) { return earthline_cable_builder_add_conductor(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_cable_builder_add_conductor[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_core(const slot *a) { return earthline_cable_builder_add_core(a[0].pointer, a[1].pointer); }
static const parameter of_cable_builder_add_core[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
};
static earthline_status call_cable_builder_add_insulation(const slot *a) { return earthline_cable_builder_add_insulation(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_cable_builder_add_insulation[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permittivity", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_lossy_insulation(const slot *a) { return earthline_cable_builder_add_lossy_insulation(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real); }
static const parameter of_cable_builder_add_lossy_insulation[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permittivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "loss_tangent", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_lossy_screen(const slot *a) { return earthline_cable_builder_add_lossy_screen(a[0].pointer, a[1].real, a[2].real, a[3].real); }
static const parameter of_cable_builder_add_lossy_screen[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permittivity", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_screen(const slot *a) { return earthline_cable_builder_add_screen(a[0].pointer, a[1].real); }
static const parameter of_cable_builder_add_screen[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_stranded_core(const slot *a) { return earthline_cable_builder_add_stranded_core(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].real); }
static const parameter of_cable_builder_add_stranded_core[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "inner_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "area", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_tape(const slot *a) { return earthline_cable_builder_add_tape(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real); }
static const parameter of_cable_builder_add_tape[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "overlap", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_trefoil(const slot *a) { return earthline_cable_builder_add_trefoil(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real); }
static const parameter of_cable_builder_add_trefoil[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_tube(const slot *a) { return earthline_cable_builder_add_tube(a[0].pointer, a[1].real, a[2].real, a[3].real); }
static const parameter of_cable_builder_add_tube[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_tube_with_hysteresis(const slot *a) { return earthline_cable_builder_add_tube_with_hysteresis(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].real); }
static const parameter of_cable_builder_add_tube_with_hysteresis[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "loss_tangent", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_wires(const slot *a) { return earthline_cable_builder_add_wires(a[0].pointer, a[1].real, a[2].size, a[3].real, a[4].real, a[5].real, a[6].real); }
static const parameter of_cable_builder_add_wires[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "wire_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "lay_angle", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_add_wires_with_hysteresis(const slot *a) { return earthline_cable_builder_add_wires_with_hysteresis(a[0].pointer, a[1].real, a[2].size, a[3].real, a[4].real, a[5].real, a[6].real, a[7].real, a[8].real); }
static const parameter of_cable_builder_add_wires_with_hysteresis[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "wire_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "lay_angle", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "loss_tangent", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_builder_name_last_layer(const slot *a) { return earthline_cable_builder_name_last_layer(a[0].pointer, a[1].pointer); }
static const parameter of_cable_builder_name_last_layer[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_cable_builder_new(const slot *a) { return earthline_cable_builder_new(a[0].pointer); }
static const parameter of_cable_builder_new[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 4}},
};
static earthline_status call_cable_builder_set_lay_length(const slot *a) { return earthline_cable_builder_set_lay_length(a[0].pointer, a[1].real); }
static const parameter of_cable_builder_set_lay_length[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}, .changed = 1},
    {.name = "lay_length", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_capacitance(const slot *a) { return earthline_cable_capacitance(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_cable_capacitance[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_caveats(const slot *a) { return earthline_cable_caveats(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_cable_caveats[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_cable_classical_circulating_loss_factor(const slot *a) { return earthline_cable_classical_circulating_loss_factor(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_cable_classical_circulating_loss_factor[] = {
    {.name = "core_resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "sheath_resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "sheath_reactance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_classical_concentric_capacitance(const slot *a) { return earthline_cable_classical_concentric_capacitance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_classical_concentric_capacitance[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 5}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_classical_concentric_inductance(const slot *a) { return earthline_cable_classical_concentric_inductance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_classical_concentric_inductance[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 5}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_classical_concentric_new(const slot *a) { return earthline_cable_classical_concentric_new(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_cable_classical_concentric_new[] = {
    {.name = "radii", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{4, 0, 0, 0}}},
    {.name = "relative_permittivities", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{2, 0, 0, 0}}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 5}},
};
static earthline_status call_cable_classical_concentric_projectors(const slot *a) { return earthline_cable_classical_concentric_projectors(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_classical_concentric_projectors[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 5}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 3, .matrix = 1, .capacity = 2, .extents = {{2, 0, 0, 0}, {2, 0, 0, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_classical_concentric_speeds(const slot *a) { return earthline_cable_classical_concentric_speeds(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_classical_concentric_speeds[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 5}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_classical_concentric_surge_impedance(const slot *a) { return earthline_cable_classical_concentric_surge_impedance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_classical_concentric_surge_impedance[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 5}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_classical_cross_bond_reflection(const slot *a) { return earthline_cable_classical_cross_bond_reflection(a[0].real, a[1].real, a[2].pointer, a[3].size); }
static const parameter of_cable_classical_cross_bond_reflection[] = {
    {.name = "coaxial_impedance", .role = VALUE, .type = {REAL, 0}},
    {.name = "sheath_impedance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 3, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_classical_sheath_reactance(const slot *a) { return earthline_cable_classical_sheath_reactance(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_cable_classical_sheath_reactance[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "mean_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_conductor_count(const slot *a) { return earthline_cable_conductor_count(a[0].pointer, a[1].pointer); }
static const parameter of_cable_conductor_count[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_cable_conductor_name(const slot *a) { return earthline_cable_conductor_name(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_cable_conductor_name[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_cable_dielectric_loss(const slot *a) { return earthline_cable_dielectric_loss(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_cable_dielectric_loss[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_metal_count(const slot *a) { return earthline_cable_metal_count(a[0].pointer, a[1].pointer); }
static const parameter of_cable_metal_count[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_cable_metal_name(const slot *a) { return earthline_cable_metal_name(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_cable_metal_name[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_cable_new(const slot *a) { return earthline_cable_new(a[0].pointer, a[1].pointer); }
static const parameter of_cable_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 4}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 3}},
};
static earthline_status call_cable_outer_radius(const slot *a) { return earthline_cable_outer_radius(a[0].pointer, a[1].pointer); }
static const parameter of_cable_outer_radius[] = {
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_route_builder_add_circuit(const slot *a) { return earthline_cable_route_builder_add_circuit(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_route_builder_add_circuit[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "cables", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_cable_route_builder_add_overhead(const slot *a) { return earthline_cable_route_builder_add_overhead(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size, a[6].pointer, a[7].size); }
static const parameter of_cable_route_builder_add_overhead[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "phases", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "phase_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "earth_wires", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "earth_wire_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "spans", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 8, 0, 0}}},
    {.name = "span_count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_cable_route_builder_add_sections(const slot *a) { return earthline_cable_route_builder_add_sections(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_cable_route_builder_add_sections[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "lengths", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_cable_route_builder_continue_section(const slot *a) { return earthline_cable_route_builder_continue_section(a[0].pointer, a[1].pointer, a[2].real); }
static const parameter of_cable_route_builder_continue_section[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cable_route_builder_new(const slot *a) { return earthline_cable_route_builder_new(a[0].integer, a[1].pointer); }
static const parameter of_cable_route_builder_new[] = {
    {.name = "bonding", .role = VALUE, .type = {CHOICE, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 7}},
};
static earthline_status call_cable_route_builder_set_crossing_leads(const slot *a) { return earthline_cable_route_builder_set_crossing_leads(a[0].pointer, a[1].pointer); }
static const parameter of_cable_route_builder_set_crossing_leads[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_cable_route_builder_set_earthing(const slot *a) { return earthline_cable_route_builder_set_earthing(a[0].pointer, a[1].pointer); }
static const parameter of_cable_route_builder_set_earthing[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_cable_route_builder_set_earthing_at(const slot *a) { return earthline_cable_route_builder_set_earthing_at(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_cable_route_builder_set_earthing_at[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_cable_route_builder_set_earthing_leads(const slot *a) { return earthline_cable_route_builder_set_earthing_leads(a[0].pointer, a[1].pointer); }
static const parameter of_cable_route_builder_set_earthing_leads[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_cable_route_builder_set_end_earthing(const slot *a) { return earthline_cable_route_builder_set_end_earthing(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_cable_route_builder_set_end_earthing[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "start", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "end", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_cable_route_builder_set_footing(const slot *a) { return earthline_cable_route_builder_set_footing(a[0].pointer, a[1].pointer); }
static const parameter of_cable_route_builder_set_footing[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_cable_route_builder_set_parallel(const slot *a) { return earthline_cable_route_builder_set_parallel(a[0].pointer, a[1].integer); }
static const parameter of_cable_route_builder_set_parallel[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "parallel", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_cable_route_builder_set_transposed(const slot *a) { return earthline_cable_route_builder_set_transposed(a[0].pointer, a[1].integer); }
static const parameter of_cable_route_builder_set_transposed[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "transposed", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_cable_route_builder_start_stretch(const slot *a) { return earthline_cable_route_builder_start_stretch(a[0].pointer, a[1].integer); }
static const parameter of_cable_route_builder_start_stretch[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}, .changed = 1},
    {.name = "bonding", .role = VALUE, .type = {CHOICE, 0}},
};
static earthline_status call_cable_route_circuit(const slot *a) { return earthline_cable_route_circuit(a[0].pointer, a[1].pointer); }
static const parameter of_cable_route_circuit[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 13}},
};
static earthline_status call_cable_route_earth_fault(const slot *a) { return earthline_cable_route_earth_fault(a[0].pointer, a[1].real, a[2].size, a[3].integer, a[4].real, a[5].pointer, a[6].pointer); }
static const parameter of_cable_route_earth_fault[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "phase", .role = VALUE, .type = {INDEX, 0}},
    {.name = "fault", .role = VALUE, .type = {CHOICE, 1}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 8}},
};
static earthline_status call_cable_route_load(const slot *a) { return earthline_cable_route_load(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_cable_route_load[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltage", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 8}},
};
static earthline_status call_cable_route_loads(const slot *a) { return earthline_cable_route_loads(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_cable_route_loads[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltages", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "currents", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 8}},
};
static earthline_status call_cable_route_new(const slot *a) { return earthline_cable_route_new(a[0].pointer, a[1].pointer); }
static const parameter of_cable_route_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 7}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 6}},
};
static earthline_status call_cable_route_phase_count(const slot *a) { return earthline_cable_route_phase_count(a[0].pointer, a[1].pointer); }
static const parameter of_cable_route_phase_count[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_cable_route_positions(const slot *a) { return earthline_cable_route_positions(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_cable_route_positions[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_cable_route_sequence_impedances(const slot *a) { return earthline_cable_route_sequence_impedances(a[0].pointer, a[1].real, a[2].pointer, a[3].size); }
static const parameter of_cable_route_sequence_impedances[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 3, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_route_sequence_matrix(const slot *a) { return earthline_cable_route_sequence_matrix(a[0].pointer, a[1].real, a[2].pointer, a[3].size); }
static const parameter of_cable_route_sequence_matrix[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 3, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_route_solve(const slot *a) { return earthline_cable_route_solve(a[0].pointer, a[1].real, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_cable_route_solve[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "elements", .role = ARRAY, .type = {HANDLE, 22}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 8}},
};
static earthline_status call_cable_route_unbalanced_load(const slot *a) { return earthline_cable_route_unbalanced_load(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_cable_route_unbalanced_load[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 6}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltages", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{3, 0, 0, 0}}},
    {.name = "currents", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{3, 0, 0, 0}}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 8}},
};
static earthline_status call_cable_solution_caveats(const slot *a) { return earthline_cable_solution_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_cable_solution_caveats[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_cable_solution_circulating_losses(const slot *a) { return earthline_cable_solution_circulating_losses(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_solution_circulating_losses[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_solution_conductor_loss(const slot *a) { return earthline_cable_solution_conductor_loss(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_cable_solution_conductor_loss[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_solution_joint_peak(const slot *a) { return earthline_cable_solution_joint_peak(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_cable_solution_joint_peak[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "voltage", .role = RESULT, .type = {REAL, 0}},
    {.name = "phase", .role = RESULT, .type = {INDEX, 0}},
    {.name = "position", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_solution_sheath_currents(const slot *a) { return earthline_cable_solution_sheath_currents(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_cable_solution_sheath_currents[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "phase", .role = VALUE, .type = {INDEX, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_solution_sheath_losses(const slot *a) { return earthline_cable_solution_sheath_losses(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_cable_solution_sheath_losses[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_solution_sheath_peak(const slot *a) { return earthline_cable_solution_sheath_peak(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_cable_solution_sheath_peak[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "voltage", .role = RESULT, .type = {REAL, 0}},
    {.name = "phase", .role = RESULT, .type = {INDEX, 0}},
    {.name = "position", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_cable_solution_sheath_voltages(const slot *a) { return earthline_cable_solution_sheath_voltages(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_cable_solution_sheath_voltages[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "phase", .role = VALUE, .type = {INDEX, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_cable_solution_solution(const slot *a) { return earthline_cable_solution_solution(a[0].pointer, a[1].pointer); }
static const parameter of_cable_solution_solution[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 72}},
};
static earthline_status call_cable_solution_total_loss(const slot *a) { return earthline_cable_solution_total_loss(a[0].pointer, a[1].pointer); }
static const parameter of_cable_solution_total_loss[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 8}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_carrier_classical_image_parameters(const slot *a) { return earthline_carrier_classical_image_parameters(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].real, a[5].pointer); }
static const parameter of_carrier_classical_image_parameters[] = {
    {.name = "modes", .role = VALUE, .type = {RECORD, 3}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "sending", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
    {.name = "receiving", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 4}},
};
static earthline_status call_carrier_classical_quarter_wave_band(const slot *a) { return earthline_carrier_classical_quarter_wave_band(a[0].pointer, a[1].real, a[2].size, a[3].pointer); }
static const parameter of_carrier_classical_quarter_wave_band[] = {
    {.name = "modes", .role = VALUE, .type = {RECORD, 3}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "order", .role = VALUE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 5}},
};
static earthline_status call_case_add_element(const slot *a) { return earthline_case_add_element(a[0].pointer, a[1].pointer); }
static const parameter of_case_add_element[] = {
    {.name = "condition", .role = VALUE, .type = {HANDLE, 9}, .changed = 1},
    {.name = "element", .role = VALUE, .type = {HANDLE, 22}},
};
static earthline_status call_case_add_spectrum(const slot *a) { return earthline_case_add_spectrum(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_case_add_spectrum[] = {
    {.name = "condition", .role = VALUE, .type = {HANDLE, 9}, .changed = 1},
    {.name = "source", .role = VALUE, .type = {TEXT, 0}},
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
};
static earthline_status call_case_add_traffic(const slot *a) { return earthline_case_add_traffic(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_case_add_traffic[] = {
    {.name = "condition", .role = VALUE, .type = {HANDLE, 9}, .changed = 1},
    {.name = "source", .role = VALUE, .type = {TEXT, 0}},
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}},
};
static earthline_status call_case_new(const slot *a) { return earthline_case_new(a[0].pointer, a[1].pointer); }
static const parameter of_case_new[] = {
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}, .optional = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 9}},
};
static earthline_status call_caveats_count(const slot *a) { return earthline_caveats_count(a[0].pointer, a[1].pointer); }
static const parameter of_caveats_count[] = {
    {.name = "caveats", .role = VALUE, .type = {HANDLE, 10}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_caveats_kind(const slot *a) { return earthline_caveats_kind(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_caveats_kind[] = {
    {.name = "caveats", .role = VALUE, .type = {HANDLE, 10}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {CHOICE, 4}},
};
static earthline_status call_caveats_object(const slot *a) { return earthline_caveats_object(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_caveats_object[] = {
    {.name = "caveats", .role = VALUE, .type = {HANDLE, 10}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_caveats_text(const slot *a) { return earthline_caveats_text(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_caveats_text[] = {
    {.name = "caveats", .role = VALUE, .type = {HANDLE, 10}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_channel_builder_add_cut_at(const slot *a) { return earthline_channel_builder_add_cut_at(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_channel_builder_add_cut_at[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "tower", .role = VALUE, .type = {INDEX, 0}},
    {.name = "wire", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_channel_builder_add_equal_spans(const slot *a) { return earthline_channel_builder_add_equal_spans(a[0].pointer, a[1].size, a[2].real); }
static const parameter of_channel_builder_add_equal_spans[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_channel_builder_add_spans(const slot *a) { return earthline_channel_builder_add_spans(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_channel_builder_add_spans[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "lengths", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_channel_builder_add_transposition_at(const slot *a) { return earthline_channel_builder_add_transposition_at(a[0].pointer, a[1].size, a[2].pointer, a[3].size); }
static const parameter of_channel_builder_add_transposition_at[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "tower", .role = VALUE, .type = {INDEX, 0}},
    {.name = "phases", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_channel_builder_new(const slot *a) { return earthline_channel_builder_new(a[0].pointer, a[1].pointer); }
static const parameter of_channel_builder_new[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 12}},
};
static earthline_status call_channel_builder_set_bonded_at(const slot *a) { return earthline_channel_builder_set_bonded_at(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_channel_builder_set_bonded_at[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "tower", .role = VALUE, .type = {INDEX, 0}},
    {.name = "wire", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_channel_builder_set_coupling(const slot *a) { return earthline_channel_builder_set_coupling(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_channel_builder_set_coupling[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "end", .role = VALUE, .type = {CHOICE, 2}},
    {.name = "coupling", .role = VALUE, .type = {HANDLE, 16}},
};
static earthline_status call_channel_builder_set_footing(const slot *a) { return earthline_channel_builder_set_footing(a[0].pointer, a[1].pointer); }
static const parameter of_channel_builder_set_footing[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "footing", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
};
static earthline_status call_channel_builder_set_footing_at(const slot *a) { return earthline_channel_builder_set_footing_at(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_channel_builder_set_footing_at[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "tower", .role = VALUE, .type = {INDEX, 0}},
    {.name = "footing", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
};
static earthline_status call_channel_builder_set_insulated(const slot *a) { return earthline_channel_builder_set_insulated(a[0].pointer, a[1].pointer); }
static const parameter of_channel_builder_set_insulated[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "wire", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_channel_builder_set_insulated_at(const slot *a) { return earthline_channel_builder_set_insulated_at(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_channel_builder_set_insulated_at[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}, .changed = 1},
    {.name = "tower", .role = VALUE, .type = {INDEX, 0}},
    {.name = "wire", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_channel_caveats(const slot *a) { return earthline_channel_caveats(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_channel_caveats[] = {
    {.name = "channel", .role = VALUE, .type = {HANDLE, 11}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_channel_circuit(const slot *a) { return earthline_channel_circuit(a[0].pointer, a[1].pointer); }
static const parameter of_channel_circuit[] = {
    {.name = "channel", .role = VALUE, .type = {HANDLE, 11}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 13}},
};
static earthline_status call_channel_new(const slot *a) { return earthline_channel_new(a[0].pointer, a[1].pointer); }
static const parameter of_channel_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 12}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 11}},
};
static earthline_status call_channel_sweep(const slot *a) { return earthline_channel_sweep(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_channel_sweep[] = {
    {.name = "channel", .role = VALUE, .type = {HANDLE, 11}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {RECORD, 1}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_channel_usable_bands(const slot *a) { return earthline_channel_usable_bands(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer, a[6].pointer, a[7].size, a[8].pointer); }
static const parameter of_channel_usable_bands[] = {
    {.name = "channel", .role = VALUE, .type = {HANDLE, 11}},
    {.name = "low", .role = VALUE, .type = {REAL, 0}},
    {.name = "high", .role = VALUE, .type = {REAL, 0}},
    {.name = "resolution", .role = VALUE, .type = {REAL, 0}},
    {.name = "limit", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {RECORD, 2}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_circuit_builder_add_cut(const slot *a) { return earthline_circuit_builder_add_cut(a[0].pointer, a[1].pointer); }
static const parameter of_circuit_builder_add_cut[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 14}, .changed = 1},
    {.name = "place", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
};
static earthline_status call_circuit_builder_add_element(const slot *a) { return earthline_circuit_builder_add_element(a[0].pointer, a[1].pointer); }
static const parameter of_circuit_builder_add_element[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 14}, .changed = 1},
    {.name = "element", .role = VALUE, .type = {HANDLE, 22}},
};
static earthline_status call_circuit_builder_add_section(const slot *a) { return earthline_circuit_builder_add_section(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_circuit_builder_add_section[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 14}, .changed = 1},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "route", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_circuit_builder_new(const slot *a) { return earthline_circuit_builder_new(a[0].pointer); }
static const parameter of_circuit_builder_new[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 14}},
};
static earthline_status call_circuit_builder_new_from(const slot *a) { return earthline_circuit_builder_new_from(a[0].pointer, a[1].pointer); }
static const parameter of_circuit_builder_new_from[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 14}},
};
static earthline_status call_circuit_caveats(const slot *a) { return earthline_circuit_caveats(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_circuit_caveats[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_circuit_new(const slot *a) { return earthline_circuit_new(a[0].pointer, a[1].pointer); }
static const parameter of_circuit_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 14}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 13}},
};
static earthline_status call_circuit_port_impedances(const slot *a) { return earthline_circuit_port_impedances(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer, a[7].size); }
static const parameter of_circuit_port_impedances[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "ports", .role = ARRAY, .type = {RECORD, 7}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "port_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "frequency_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 3, .matrix = 1, .capacity = 7, .extents = {{0, 3, 0, 0}, {0, 3, 0, 0}, {0, 5, 0, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_circuit_port_scattering(const slot *a) { return earthline_circuit_port_scattering(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size, a[6].pointer, a[7].pointer, a[8].size); }
static const parameter of_circuit_port_scattering[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "ports", .role = ARRAY, .type = {RECORD, 7}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "references", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "port_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "frequency_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 3, .matrix = 1, .capacity = 8, .extents = {{0, 4, 0, 0}, {0, 4, 0, 0}, {0, 6, 0, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_circuit_solve(const slot *a) { return earthline_circuit_solve(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_circuit_solve[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 72}},
};
static earthline_status call_circuit_sweep(const slot *a) { return earthline_circuit_sweep(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size, a[5].pointer, a[6].size, a[7].pointer, a[8].pointer, a[9].size); }
static const parameter of_circuit_sweep[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "frequency_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "voltage_terminals", .role = ARRAY, .type = {RECORD, 6}, .optional = 1, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "voltage_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "current_terminals", .role = ARRAY, .type = {RECORD, 6}, .optional = 1, .rank = 1, .extents = {{0, 7, 0, 0}}},
    {.name = "current_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .capacity = 9, .extents = {{0, 0, 1, 0}, {0, 3, 0, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_circuit_transient(const slot *a) { return earthline_circuit_transient(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_circuit_transient[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "transient", .role = VALUE, .type = {HANDLE, 92}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 97}},
};
static earthline_status call_conductor_caveats(const slot *a) { return earthline_conductor_caveats(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_conductor_caveats[] = {
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_conductor_internal_impedance(const slot *a) { return earthline_conductor_internal_impedance(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_conductor_internal_impedance[] = {
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_conductor_new_datasheet(const slot *a) { return earthline_conductor_new_datasheet(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_conductor_new_datasheet[] = {
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "gmr", .role = VALUE, .type = {REAL, 0}},
    {.name = "diameter", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 15}},
};
static earthline_status call_conductor_new_datasheet_at_temperature(const slot *a) { return earthline_conductor_new_datasheet_at_temperature(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].real, a[6].real, a[7].pointer); }
static const parameter of_conductor_new_datasheet_at_temperature[] = {
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "gmr", .role = VALUE, .type = {REAL, 0}},
    {.name = "diameter", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "listed", .role = VALUE, .type = {REAL, 0}},
    {.name = "working", .role = VALUE, .type = {REAL, 0}},
    {.name = "coefficient", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 15}},
};
static earthline_status call_conductor_new_solid(const slot *a) { return earthline_conductor_new_solid(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_conductor_new_solid[] = {
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 15}},
};
static earthline_status call_conductor_new_tube(const slot *a) { return earthline_conductor_new_tube(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_conductor_new_tube[] = {
    {.name = "inner_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 15}},
};
static earthline_status call_conductor_new_tube_with_hysteresis(const slot *a) { return earthline_conductor_new_tube_with_hysteresis(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].real, a[6].pointer); }
static const parameter of_conductor_new_tube_with_hysteresis[] = {
    {.name = "inner_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "loss_tangent", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 15}},
};
static earthline_status call_conductor_new_with_internal_impedance(const slot *a) { return earthline_conductor_new_with_internal_impedance(a[0].real, a[1].pointer, a[2].pointer); }
static const parameter of_conductor_new_with_internal_impedance[] = {
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "internal_impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 15}},
};
static earthline_status call_conductor_radii(const slot *a) { return earthline_conductor_radii(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_conductor_radii[] = {
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "radius", .role = RESULT, .type = {REAL, 0}},
    {.name = "outer_radius", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_conductor_set_insulation(const slot *a) { return earthline_conductor_set_insulation(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_conductor_set_insulation[] = {
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}, .changed = 1},
    {.name = "outer_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permittivity", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_conductor_set_leakage(const slot *a) { return earthline_conductor_set_leakage(a[0].pointer, a[1].real); }
static const parameter of_conductor_set_leakage[] = {
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}, .changed = 1},
    {.name = "conductance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_conductor_surface_impedances(const slot *a) { return earthline_conductor_surface_impedances(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_conductor_surface_impedances[] = {
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "inner", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "outer", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "transfer", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_coupling_add_termination(const slot *a) { return earthline_coupling_add_termination(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_coupling_add_termination[] = {
    {.name = "coupling", .role = VALUE, .type = {HANDLE, 16}, .changed = 1},
    {.name = "phase", .role = VALUE, .type = {TEXT, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_coupling_new_phase_to_earth(const slot *a) { return earthline_coupling_new_phase_to_earth(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_coupling_new_phase_to_earth[] = {
    {.name = "phase", .role = VALUE, .type = {TEXT, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 16}},
};
static earthline_status call_coupling_new_phase_to_phase(const slot *a) { return earthline_coupling_new_phase_to_phase(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_coupling_new_phase_to_phase[] = {
    {.name = "plus", .role = VALUE, .type = {TEXT, 0}},
    {.name = "minus", .role = VALUE, .type = {TEXT, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 16}},
};
static earthline_status call_coupling_set_capacitor(const slot *a) { return earthline_coupling_set_capacitor(a[0].pointer, a[1].real); }
static const parameter of_coupling_set_capacitor[] = {
    {.name = "coupling", .role = VALUE, .type = {HANDLE, 16}, .changed = 1},
    {.name = "capacitance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_coupling_set_station(const slot *a) { return earthline_coupling_set_station(a[0].pointer, a[1].pointer); }
static const parameter of_coupling_set_station[] = {
    {.name = "coupling", .role = VALUE, .type = {HANDLE, 16}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_coupling_set_trap(const slot *a) { return earthline_coupling_set_trap(a[0].pointer, a[1].pointer); }
static const parameter of_coupling_set_trap[] = {
    {.name = "coupling", .role = VALUE, .type = {HANDLE, 16}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_coupling_set_tuner(const slot *a) { return earthline_coupling_set_tuner(a[0].pointer, a[1].pointer); }
static const parameter of_coupling_set_tuner[] = {
    {.name = "coupling", .role = VALUE, .type = {HANDLE, 16}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_cross_section_builder_add_conductor(const slot *a) { return earthline_cross_section_builder_add_conductor(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_cross_section_builder_add_conductor[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 18}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_cross_section_builder_new(const slot *a) { return earthline_cross_section_builder_new(a[0].pointer, a[1].pointer); }
static const parameter of_cross_section_builder_new[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 18}},
};
static earthline_status call_cross_section_caveats(const slot *a) { return earthline_cross_section_caveats(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_cross_section_caveats[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_cross_section_conductor_count(const slot *a) { return earthline_cross_section_conductor_count(a[0].pointer, a[1].pointer); }
static const parameter of_cross_section_conductor_count[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_cross_section_index(const slot *a) { return earthline_cross_section_index(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_cross_section_index[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {INDEX, 0}},
};
static earthline_status call_cross_section_name(const slot *a) { return earthline_cross_section_name(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_cross_section_name[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_cross_section_new(const slot *a) { return earthline_cross_section_new(a[0].pointer, a[1].pointer); }
static const parameter of_cross_section_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 18}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_cross_section_new_from_matrices(const slot *a) { return earthline_cross_section_new_from_matrices(a[0].pointer, a[1].size, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer); }
static const parameter of_cross_section_new_from_matrices[] = {
    {.name = "names", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 2, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "resistance", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 0}, {0, 2, 0, 0}}},
    {.name = "inductance", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 0}, {0, 2, 0, 0}}},
    {.name = "conductance", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 0}, {0, 2, 0, 0}}},
    {.name = "capacitance", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 0}, {0, 2, 0, 0}}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_cross_section_new_lossless(const slot *a) { return earthline_cross_section_new_lossless(a[0].pointer, a[1].size, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_cross_section_new_lossless[] = {
    {.name = "names", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 2, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "inductance", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 0}, {0, 2, 0, 0}}},
    {.name = "capacitance", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 0}, {0, 2, 0, 0}}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_cross_section_new_pipe(const slot *a) { return earthline_cross_section_new_pipe(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real, a[5].pointer, a[6].real, a[7].pointer); }
static const parameter of_cross_section_new_pipe[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "steel", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "thickness", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permittivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "coating_resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "depth", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_cross_section_new_renamed(const slot *a) { return earthline_cross_section_new_renamed(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_cross_section_new_renamed[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "old_names", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "new_names", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_cross_section_new_sheathed_cable(const slot *a) { return earthline_cross_section_new_sheathed_cable(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].size, a[5].pointer, a[6].real, a[7].real, a[8].pointer); }
static const parameter of_cross_section_new_sheathed_cable[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "sheath", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "relative_permittivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "cores", .role = ARRAY, .type = {RECORD, 14}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_cross_section_sweep(const slot *a) { return earthline_cross_section_sweep(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].pointer, a[6].size); }
static const parameter of_cross_section_sweep[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "series_impedances", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 3, .matrix = 1, .capacity = 6, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}, {0, 3, 0, 0}}},
    {.name = "shunt_admittances", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 3, .matrix = 1, .capacity = 6, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}, {0, 3, 0, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_defect_current_density(const slot *a) { return earthline_defect_current_density(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_defect_current_density[] = {
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "area", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_design_assessment(const slot *a) { return earthline_design_assessment(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_design_assessment[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 1}},
};
static earthline_status call_design_caveats(const slot *a) { return earthline_design_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_design_caveats[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_design_chosen(const slot *a) { return earthline_design_chosen(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_design_chosen[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = BUFFER, .type = {INDEX, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_design_cost(const slot *a) { return earthline_design_cost(a[0].pointer, a[1].pointer); }
static const parameter of_design_cost[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_design_governing(const slot *a) { return earthline_design_governing(a[0].pointer, a[1].pointer); }
static const parameter of_design_governing[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "index", .role = RESULT, .type = {INDEX, 0}},
};
static earthline_status call_design_is_exhaustive(const slot *a) { return earthline_design_is_exhaustive(a[0].pointer, a[1].pointer); }
static const parameter of_design_is_exhaustive[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = RESULT, .type = {FLAG, 0}},
};
static earthline_status call_design_passes(const slot *a) { return earthline_design_passes(a[0].pointer, a[1].pointer); }
static const parameter of_design_passes[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = RESULT, .type = {FLAG, 0}},
};
static earthline_status call_design_remedy(const slot *a) { return earthline_design_remedy(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_design_remedy[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 58}},
};
static earthline_status call_design_remedy_count(const slot *a) { return earthline_design_remedy_count(a[0].pointer, a[1].pointer); }
static const parameter of_design_remedy_count[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_design_study(const slot *a) { return earthline_design_study(a[0].pointer, a[1].pointer); }
static const parameter of_design_study[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 79}},
};
static earthline_status call_design_text(const slot *a) { return earthline_design_text(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_design_text[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 19}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_direct_circuit_constants(const slot *a) { return earthline_direct_circuit_constants(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_direct_circuit_constants[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 20}},
    {.name = "propagation_constant", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "surge_impedance", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "rail_factor", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "loop_impedance", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_direct_circuit_new(const slot *a) { return earthline_direct_circuit_new(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_direct_circuit_new[] = {
    {.name = "wire", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "mutual", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "track", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "leakage", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 20}},
};
static earthline_status call_direct_circuit_rail(const slot *a) { return earthline_direct_circuit_rail(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer, a[5].size, a[6].pointer, a[7].pointer, a[8].size); }
static const parameter of_direct_circuit_rail[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 20}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "cut_behind", .role = VALUE, .type = {REAL, 0}, .by_pointer = 1, .optional = 1},
    {.name = "cut_beyond", .role = VALUE, .type = {REAL, 0}, .by_pointer = 1, .optional = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "voltages", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 8, .extents = {{0, 0, 1, 0}}},
    {.name = "currents", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 8, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_direct_circuit_rail_in_cell(const slot *a) { return earthline_direct_circuit_rail_in_cell(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer, a[5].size, a[6].pointer, a[7].pointer, a[8].size); }
static const parameter of_direct_circuit_rail_in_cell[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 20}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "start_current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "end_current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "voltages", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 8, .extents = {{0, 0, 1, 0}}},
    {.name = "currents", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 8, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_direct_circuit_total_impedance(const slot *a) { return earthline_direct_circuit_total_impedance(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_direct_circuit_total_impedance[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 20}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "cut_behind", .role = VALUE, .type = {REAL, 0}, .by_pointer = 1, .optional = 1},
    {.name = "cut_beyond", .role = VALUE, .type = {REAL, 0}, .by_pointer = 1, .optional = 1},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_earth_caveats(const slot *a) { return earthline_earth_caveats(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_earth_caveats[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_earth_equivalent_resistivity(const slot *a) { return earthline_earth_equivalent_resistivity(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_earth_equivalent_resistivity[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_earth_finite_impedance(const slot *a) { return earthline_earth_finite_impedance(a[0].pointer, a[1].real, a[2].pointer, a[3].real, a[4].pointer, a[5].real, a[6].pointer, a[7].pointer); }
static const parameter of_earth_finite_impedance[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "source", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "source_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "victim", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "victim_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "inductive", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "conductive", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_earth_finite_impedances(const slot *a) { return earthline_earth_finite_impedances(a[0].pointer, a[1].real, a[2].pointer, a[3].size, a[4].real, a[5].pointer, a[6].size, a[7].real, a[8].pointer, a[9].pointer, a[10].size); }
static const parameter of_earth_finite_impedances[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "sources", .role = ARRAY, .type = {HANDLE, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "source_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "source_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "victims", .role = ARRAY, .type = {HANDLE, 0}, .rank = 1, .extents = {{0, 7, 0, 0}}},
    {.name = "victim_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "victim_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "inductive", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 10, .extents = {{0, 4, 0, 0}, {0, 7, 0, 0}}},
    {.name = "conductive", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 10, .extents = {{0, 4, 0, 0}, {0, 7, 0, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_earth_mutual_impedance(const slot *a) { return earthline_earth_mutual_impedance(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_earth_mutual_impedance[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_earth_mutual_impedance_by_formula(const slot *a) { return earthline_earth_mutual_impedance_by_formula(a[0].pointer, a[1].integer, a[2].real, a[3].real, a[4].real, a[5].real, a[6].pointer); }
static const parameter of_earth_mutual_impedance_by_formula[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "formula", .role = VALUE, .type = {CHOICE, 15}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_earth_mutual_impedance_laplace(const slot *a) { return earthline_earth_mutual_impedance_laplace(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_earth_mutual_impedance_laplace[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "s", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_earth_new(const slot *a) { return earthline_earth_new(a[0].real, a[1].pointer); }
static const parameter of_earth_new[] = {
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 21}},
};
static earthline_status call_earth_new_layered(const slot *a) { return earthline_earth_new_layered(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_earth_new_layered[] = {
    {.name = "resistivities", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "thicknesses", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 1, .extents = {{-1, 3, 0, 0}}},
    {.name = "layers", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 21}},
};
static earthline_status call_earth_permittivities(const slot *a) { return earthline_earth_permittivities(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_earth_permittivities[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_earth_potential_coefficient(const slot *a) { return earthline_earth_potential_coefficient(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_earth_potential_coefficient[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_earth_resistivities(const slot *a) { return earthline_earth_resistivities(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_earth_resistivities[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_earth_set_permittivities(const slot *a) { return earthline_earth_set_permittivities(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_earth_set_permittivities[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}, .changed = 1},
    {.name = "relative_permittivities", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "layers", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_earth_set_power_law(const slot *a) { return earthline_earth_set_power_law(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_earth_set_power_law[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}, .changed = 1},
    {.name = "reference_frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "exponent", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_earth_thicknesses(const slot *a) { return earthline_earth_thicknesses(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_earth_thicknesses[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_earth_wenner_resistivity(const slot *a) { return earthline_earth_wenner_resistivity(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_earth_wenner_resistivity[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_element_new_bond(const slot *a) { return earthline_element_new_bond(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_element_new_bond[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "terminals", .role = ARRAY, .type = {RECORD, 6}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 22}},
};
static earthline_status call_element_new_current_source(const slot *a) { return earthline_element_new_current_source(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_element_new_current_source[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "from", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "to", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 22}},
};
static earthline_status call_element_new_impedance(const slot *a) { return earthline_element_new_impedance(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_element_new_impedance[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "from", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "to", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 22}},
};
static earthline_status call_element_new_matched_end(const slot *a) { return earthline_element_new_matched_end(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_element_new_matched_end[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "route", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 22}},
};
static earthline_status call_element_new_transformer(const slot *a) { return earthline_element_new_transformer(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer); }
static const parameter of_element_new_transformer[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "windings", .role = ARRAY, .type = {RECORD, 8}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "magnetising", .role = VALUE, .type = {HANDLE, 32}, .optional = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 22}},
};
static earthline_status call_element_new_voltage_source(const slot *a) { return earthline_element_new_voltage_source(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer); }
static const parameter of_element_new_voltage_source[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "plus", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "minus", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "emf", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 22}},
};
static earthline_status call_fault_new_to_earth(const slot *a) { return earthline_fault_new_to_earth(a[0].pointer, a[1].pointer, a[2].integer, a[3].real, a[4].pointer, a[5].pointer); }
static const parameter of_fault_new_to_earth[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 23}},
};
static earthline_status call_fault_new_to_rail(const slot *a) { return earthline_fault_new_to_rail(a[0].pointer, a[1].pointer, a[2].integer, a[3].real, a[4].pointer, a[5].pointer); }
static const parameter of_fault_new_to_rail[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 23}},
};
static earthline_status call_fault_set_before(const slot *a) { return earthline_fault_set_before(a[0].pointer); }
static const parameter of_fault_set_before[] = {
    {.name = "fault", .role = VALUE, .type = {HANDLE, 23}, .changed = 1},
};
static earthline_status call_fitted_line_admittance_error(const slot *a) { return earthline_fitted_line_admittance_error(a[0].pointer, a[1].pointer); }
static const parameter of_fitted_line_admittance_error[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_fitted_line_builder_new(const slot *a) { return earthline_fitted_line_builder_new(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_fitted_line_builder_new[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "section_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "highest_frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 25}},
};
static earthline_status call_fitted_line_builder_set_lowest_frequency(const slot *a) { return earthline_fitted_line_builder_set_lowest_frequency(a[0].pointer, a[1].real); }
static const parameter of_fitted_line_builder_set_lowest_frequency[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 25}, .changed = 1},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_fitted_line_builder_set_tolerance(const slot *a) { return earthline_fitted_line_builder_set_tolerance(a[0].pointer, a[1].real); }
static const parameter of_fitted_line_builder_set_tolerance[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 25}, .changed = 1},
    {.name = "tolerance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_fitted_line_caveats(const slot *a) { return earthline_fitted_line_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_fitted_line_caveats[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_fitted_line_characteristic_admittance(const slot *a) { return earthline_fitted_line_characteristic_admittance(a[0].pointer, a[1].pointer); }
static const parameter of_fitted_line_characteristic_admittance[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 43}},
};
static earthline_status call_fitted_line_conductor_count(const slot *a) { return earthline_fitted_line_conductor_count(a[0].pointer, a[1].pointer); }
static const parameter of_fitted_line_conductor_count[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_fitted_line_damping(const slot *a) { return earthline_fitted_line_damping(a[0].pointer, a[1].pointer); }
static const parameter of_fitted_line_damping[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_fitted_line_delay_count(const slot *a) { return earthline_fitted_line_delay_count(a[0].pointer, a[1].pointer); }
static const parameter of_fitted_line_delay_count[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_fitted_line_new(const slot *a) { return earthline_fitted_line_new(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_fitted_line_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 25}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 24}},
};
static earthline_status call_fitted_line_propagation(const slot *a) { return earthline_fitted_line_propagation(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_fitted_line_propagation[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 43}},
};
static earthline_status call_fitted_line_propagation_error(const slot *a) { return earthline_fitted_line_propagation_error(a[0].pointer, a[1].pointer); }
static const parameter of_fitted_line_propagation_error[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_fitted_line_section_admittance(const slot *a) { return earthline_fitted_line_section_admittance(a[0].pointer, a[1].real, a[2].pointer, a[3].size); }
static const parameter of_fitted_line_section_admittance[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 3, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_fitted_line_spice(const slot *a) { return earthline_fitted_line_spice(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_fitted_line_spice[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_fitted_line_stepper(const slot *a) { return earthline_fitted_line_stepper(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_fitted_line_stepper[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 24}},
    {.name = "time_step", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 78}},
};
static earthline_status call_formation_add_cable(const slot *a) { return earthline_formation_add_cable(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_formation_add_cable[] = {
    {.name = "formation", .role = VALUE, .type = {HANDLE, 26}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_formation_add_conductor(const slot *a) { return earthline_formation_add_conductor(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_formation_add_conductor[] = {
    {.name = "formation", .role = VALUE, .type = {HANDLE, 26}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_formation_add_flat(const slot *a) { return earthline_formation_add_flat(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real); }
static const parameter of_formation_add_flat[] = {
    {.name = "formation", .role = VALUE, .type = {HANDLE, 26}, .changed = 1},
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_formation_add_trefoil(const slot *a) { return earthline_formation_add_trefoil(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real); }
static const parameter of_formation_add_trefoil[] = {
    {.name = "formation", .role = VALUE, .type = {HANDLE, 26}, .changed = 1},
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_formation_cross_section(const slot *a) { return earthline_formation_cross_section(a[0].pointer, a[1].pointer); }
static const parameter of_formation_cross_section[] = {
    {.name = "formation", .role = VALUE, .type = {HANDLE, 26}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_formation_new_concentric(const slot *a) { return earthline_formation_new_concentric(a[0].pointer); }
static const parameter of_formation_new_concentric[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 26}},
};
static earthline_status call_formation_new_in_earth(const slot *a) { return earthline_formation_new_in_earth(a[0].pointer, a[1].pointer); }
static const parameter of_formation_new_in_earth[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 26}},
};
static earthline_status call_formation_new_in_tunnel(const slot *a) { return earthline_formation_new_in_tunnel(a[0].pointer, a[1].pointer); }
static const parameter of_formation_new_in_tunnel[] = {
    {.name = "wall", .role = VALUE, .type = {HANDLE, 96}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 26}},
};
static earthline_status call_formation_set_proximity(const slot *a) { return earthline_formation_set_proximity(a[0].pointer, a[1].integer); }
static const parameter of_formation_set_proximity[] = {
    {.name = "formation", .role = VALUE, .type = {HANDLE, 26}, .changed = 1},
    {.name = "included", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_formation_set_soil_admittance(const slot *a) { return earthline_formation_set_soil_admittance(a[0].pointer, a[1].integer); }
static const parameter of_formation_set_soil_admittance[] = {
    {.name = "formation", .role = VALUE, .type = {HANDLE, 26}, .changed = 1},
    {.name = "included", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_grid_builder_add_conductor(const slot *a) { return earthline_grid_builder_add_conductor(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real, a[6].real, a[7].real, a[8].real); }
static const parameter of_grid_builder_add_conductor[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "y_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "x_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "y_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_builder_add_extra_feed(const slot *a) { return earthline_grid_builder_add_extra_feed(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_grid_builder_add_extra_feed[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "share", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
};
static earthline_status call_grid_builder_add_rectangle(const slot *a) { return earthline_grid_builder_add_rectangle(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real, a[6].real, a[7].real, a[8].size, a[9].size); }
static const parameter of_grid_builder_add_rectangle[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "size_x", .role = VALUE, .type = {REAL, 0}},
    {.name = "size_y", .role = VALUE, .type = {REAL, 0}},
    {.name = "meshes_x", .role = VALUE, .type = {COUNT, 0}},
    {.name = "meshes_y", .role = VALUE, .type = {COUNT, 0}},
};
static earthline_status call_grid_builder_add_ring(const slot *a) { return earthline_grid_builder_add_ring(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real, a[6].real); }
static const parameter of_grid_builder_add_ring[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_builder_add_rod(const slot *a) { return earthline_grid_builder_add_rod(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real, a[6].real); }
static const parameter of_grid_builder_add_rod[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_builder_new(const slot *a) { return earthline_grid_builder_new(a[0].pointer, a[1].pointer); }
static const parameter of_grid_builder_new[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 28}},
};
static earthline_status call_grid_builder_set_accuracy(const slot *a) { return earthline_grid_builder_set_accuracy(a[0].pointer, a[1].real); }
static const parameter of_grid_builder_set_accuracy[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "accuracy", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_builder_set_dispersion(const slot *a) { return earthline_grid_builder_set_dispersion(a[0].pointer, a[1].integer); }
static const parameter of_grid_builder_set_dispersion[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "dispersion", .role = VALUE, .type = {CHOICE, 8}},
};
static earthline_status call_grid_builder_set_feed(const slot *a) { return earthline_grid_builder_set_feed(a[0].pointer, a[1].real, a[2].real, a[3].real); }
static const parameter of_grid_builder_set_feed[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_builder_set_longest_segment(const slot *a) { return earthline_grid_builder_set_longest_segment(a[0].pointer, a[1].real); }
static const parameter of_grid_builder_set_longest_segment[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}, .changed = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_caveats(const slot *a) { return earthline_grid_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_grid_caveats[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_grid_counts(const slot *a) { return earthline_grid_counts(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_grid_counts[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "conductors", .role = RESULT, .type = {COUNT, 0}},
    {.name = "segments", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_grid_design_caveats(const slot *a) { return earthline_grid_design_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_caveats[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_grid_design_conductor_count(const slot *a) { return earthline_grid_design_conductor_count(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_conductor_count[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_grid_design_conductor_length(const slot *a) { return earthline_grid_design_conductor_length(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_conductor_length[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_grid_design_conductors(const slot *a) { return earthline_grid_design_conductors(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_grid_design_conductors[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .capacity = 2, .extents = {{4, 0, 0, 0}, {0, 1, 0, 246}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_design_cost(const slot *a) { return earthline_grid_design_cost(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_cost[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_grid_design_grid(const slot *a) { return earthline_grid_design_grid(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_grid[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 27}},
};
static earthline_status call_grid_design_passes(const slot *a) { return earthline_grid_design_passes(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_passes[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {FLAG, 0}},
};
static earthline_status call_grid_design_rod_count(const slot *a) { return earthline_grid_design_rod_count(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_rod_count[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_grid_design_rods(const slot *a) { return earthline_grid_design_rods(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_grid_design_rods[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .capacity = 2, .extents = {{2, 0, 0, 0}, {0, 1, 0, 252}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_design_solution(const slot *a) { return earthline_grid_design_solution(a[0].pointer, a[1].pointer); }
static const parameter of_grid_design_solution[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 31}},
};
static earthline_status call_grid_design_step(const slot *a) { return earthline_grid_design_step(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_grid_design_step[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "margin", .role = RESULT, .type = {RECORD, 9}},
    {.name = "x", .role = RESULT, .type = {REAL, 0}},
    {.name = "y", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_grid_design_touch(const slot *a) { return earthline_grid_design_touch(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_grid_design_touch[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 29}},
    {.name = "margin", .role = RESULT, .type = {RECORD, 9}},
    {.name = "x", .role = RESULT, .type = {REAL, 0}},
    {.name = "y", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_grid_effective_length(const slot *a) { return earthline_grid_effective_length(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].pointer, a[5].pointer); }
static const parameter of_grid_effective_length[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "current", .role = VALUE, .type = {HANDLE, 69}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "resolution", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_grid_effective_length_caveats(const slot *a) { return earthline_grid_effective_length_caveats(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].pointer, a[5].pointer); }
static const parameter of_grid_effective_length_caveats[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "current", .role = VALUE, .type = {HANDLE, 69}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "resolution", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_grid_equipotential(const slot *a) { return earthline_grid_equipotential(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_grid_equipotential[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 31}},
};
static earthline_status call_grid_impulse(const slot *a) { return earthline_grid_impulse(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].pointer, a[5].pointer); }
static const parameter of_grid_impulse[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "current", .role = VALUE, .type = {HANDLE, 69}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "resolution", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 33}},
};
static earthline_status call_grid_new(const slot *a) { return earthline_grid_new(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_grid_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 28}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 27}},
};
static earthline_status call_grid_resistance(const slot *a) { return earthline_grid_resistance(a[0].pointer, a[1].pointer); }
static const parameter of_grid_resistance[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_grid_site_cheapest(const slot *a) { return earthline_grid_site_cheapest(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer); }
static const parameter of_grid_site_cheapest[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}},
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
    {.name = "touch", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "step", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 29}},
};
static earthline_status call_grid_site_new(const slot *a) { return earthline_grid_site_new(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].real, a[5].real, a[6].pointer); }
static const parameter of_grid_site_new[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "corners", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{2, 0, 0, 0}, {0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 30}},
};
static earthline_status call_grid_site_set_accuracy(const slot *a) { return earthline_grid_site_set_accuracy(a[0].pointer, a[1].real); }
static const parameter of_grid_site_set_accuracy[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "accuracy", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_site_set_feed(const slot *a) { return earthline_grid_site_set_feed(a[0].pointer, a[1].real, a[2].real, a[3].real); }
static const parameter of_grid_site_set_feed[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_site_set_maximum_spacing(const slot *a) { return earthline_grid_site_set_maximum_spacing(a[0].pointer, a[1].real); }
static const parameter of_grid_site_set_maximum_spacing[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_site_set_minimum_spacing(const slot *a) { return earthline_grid_site_set_minimum_spacing(a[0].pointer, a[1].real); }
static const parameter of_grid_site_set_minimum_spacing[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_site_set_pitch(const slot *a) { return earthline_grid_site_set_pitch(a[0].pointer, a[1].real); }
static const parameter of_grid_site_set_pitch[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "pitch", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_site_set_rod_spacing(const slot *a) { return earthline_grid_site_set_rod_spacing(a[0].pointer, a[1].real); }
static const parameter of_grid_site_set_rod_spacing[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_site_set_rods(const slot *a) { return earthline_grid_site_set_rods(a[0].pointer, a[1].pointer, a[2].real, a[3].real); }
static const parameter of_grid_site_set_rods[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_grid_site_set_touch_area(const slot *a) { return earthline_grid_site_set_touch_area(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_grid_site_set_touch_area[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 30}, .changed = 1},
    {.name = "corners", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{2, 0, 0, 0}, {0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_grid_solution_caveats(const slot *a) { return earthline_grid_solution_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_grid_solution_caveats[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_grid_solution_impedance(const slot *a) { return earthline_grid_solution_impedance(a[0].pointer, a[1].pointer); }
static const parameter of_grid_solution_impedance[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_grid_solution_leakage(const slot *a) { return earthline_grid_solution_leakage(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_grid_solution_leakage[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_solution_potentials(const slot *a) { return earthline_grid_solution_potentials(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_grid_solution_potentials[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "points", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{3, 0, 0, 0}, {0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_solution_rise(const slot *a) { return earthline_grid_solution_rise(a[0].pointer, a[1].pointer); }
static const parameter of_grid_solution_rise[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_grid_solution_surface_map(const slot *a) { return earthline_grid_solution_surface_map(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer, a[7].size); }
static const parameter of_grid_solution_surface_map[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "x", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "x_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "y", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "y_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 7, .extents = {{0, 3, 0, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_solution_touch_map(const slot *a) { return earthline_grid_solution_touch_map(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size, a[6].pointer, a[7].pointer, a[8].size); }
static const parameter of_grid_solution_touch_map[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "x", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "x_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "y", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "y_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 8, .extents = {{0, 4, 0, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_solution_touch_voltage(const slot *a) { return earthline_grid_solution_touch_voltage(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_grid_solution_touch_voltage[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_grid_solution_transferred_potential(const slot *a) { return earthline_grid_solution_transferred_potential(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_grid_solution_transferred_potential[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_grid_solution_worst_step(const slot *a) { return earthline_grid_solution_worst_step(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].pointer, a[6].size); }
static const parameter of_grid_solution_worst_step[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "corners", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{2, 0, 0, 0}, {0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "voltage", .role = RESULT, .type = {REAL, 0}},
    {.name = "feet", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_solution_worst_touch(const slot *a) { return earthline_grid_solution_worst_touch(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].pointer, a[6].pointer, a[7].size); }
static const parameter of_grid_solution_worst_touch[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 31}},
    {.name = "electrode", .role = VALUE, .type = {TEXT, 0}},
    {.name = "corners", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{2, 0, 0, 0}, {0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "voltage", .role = RESULT, .type = {REAL, 0}},
    {.name = "place", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_solve(const slot *a) { return earthline_grid_solve(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_grid_solve[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 31}},
};
static earthline_status call_grid_sweep(const slot *a) { return earthline_grid_sweep(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_grid_sweep[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_grid_sweep_caveats(const slot *a) { return earthline_grid_sweep_caveats(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_grid_sweep_caveats[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_grid_to_impedance(const slot *a) { return earthline_grid_to_impedance(a[0].pointer, a[1].pointer); }
static const parameter of_grid_to_impedance[] = {
    {.name = "grid", .role = VALUE, .type = {HANDLE, 27}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impedance_at(const slot *a) { return earthline_impedance_at(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_impedance_at[] = {
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_impedance_new_capacitance(const slot *a) { return earthline_impedance_new_capacitance(a[0].real, a[1].pointer); }
static const parameter of_impedance_new_capacitance[] = {
    {.name = "capacitance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impedance_new_fixed(const slot *a) { return earthline_impedance_new_fixed(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_impedance_new_fixed[] = {
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "reactance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impedance_new_inductance(const slot *a) { return earthline_impedance_new_inductance(a[0].real, a[1].pointer); }
static const parameter of_impedance_new_inductance[] = {
    {.name = "inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impedance_new_parallel(const slot *a) { return earthline_impedance_new_parallel(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_impedance_new_parallel[] = {
    {.name = "first", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "second", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impedance_new_series(const slot *a) { return earthline_impedance_new_series(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_impedance_new_series[] = {
    {.name = "first", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "second", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impedance_new_table(const slot *a) { return earthline_impedance_new_table(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_impedance_new_table[] = {
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "impedances", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impedance_new_tuned_filter(const slot *a) { return earthline_impedance_new_tuned_filter(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_impedance_new_tuned_filter[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "capacitance", .role = VALUE, .type = {REAL, 0}},
    {.name = "quality", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_impulse_caveats(const slot *a) { return earthline_impulse_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_impulse_caveats[] = {
    {.name = "impulse", .role = VALUE, .type = {HANDLE, 33}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_impulse_currents(const slot *a) { return earthline_impulse_currents(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_impulse_currents[] = {
    {.name = "impulse", .role = VALUE, .type = {HANDLE, 33}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_impulse_impedance(const slot *a) { return earthline_impulse_impedance(a[0].pointer, a[1].pointer); }
static const parameter of_impulse_impedance[] = {
    {.name = "impulse", .role = VALUE, .type = {HANDLE, 33}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_impulse_peak(const slot *a) { return earthline_impulse_peak(a[0].pointer, a[1].pointer); }
static const parameter of_impulse_peak[] = {
    {.name = "impulse", .role = VALUE, .type = {HANDLE, 33}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_impulse_rises(const slot *a) { return earthline_impulse_rises(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_impulse_rises[] = {
    {.name = "impulse", .role = VALUE, .type = {HANDLE, 33}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_impulse_times(const slot *a) { return earthline_impulse_times(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_impulse_times[] = {
    {.name = "impulse", .role = VALUE, .type = {HANDLE, 33}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_induced_caveats(const slot *a) { return earthline_induced_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_induced_caveats[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_induced_coating_stresses(const slot *a) { return earthline_induced_coating_stresses(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_induced_coating_stresses[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distances", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induced_currents(const slot *a) { return earthline_induced_currents(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_induced_currents[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distances", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induced_discharge_current(const slot *a) { return earthline_induced_discharge_current(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer); }
static const parameter of_induced_discharge_current[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induced_element_currents(const slot *a) { return earthline_induced_element_currents(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_induced_element_currents[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_induced_estimated_error(const slot *a) { return earthline_induced_estimated_error(a[0].pointer, a[1].pointer); }
static const parameter of_induced_estimated_error[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induced_frequency(const slot *a) { return earthline_induced_frequency(a[0].pointer, a[1].pointer); }
static const parameter of_induced_frequency[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induced_holiday_current_densities(const slot *a) { return earthline_induced_holiday_current_densities(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].real, a[5].pointer, a[6].size); }
static const parameter of_induced_holiday_current_densities[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distances", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "area", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induced_share(const slot *a) { return earthline_induced_share(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_induced_share[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "part", .role = VALUE, .type = {CHOICE, 11}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 34}},
};
static earthline_status call_induced_soil_potential(const slot *a) { return earthline_induced_soil_potential(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_induced_soil_potential[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "depth", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induced_terminal_voltage(const slot *a) { return earthline_induced_terminal_voltage(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_induced_terminal_voltage[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "terminal", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induced_touch_voltages(const slot *a) { return earthline_induced_touch_voltages(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_induced_touch_voltages[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distances", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induced_voltages(const slot *a) { return earthline_induced_voltages(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_induced_voltages[] = {
    {.name = "induced", .role = VALUE, .type = {HANDLE, 34}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distances", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induction_classical_acoustic_shock_figure(const slot *a) { return earthline_induction_classical_acoustic_shock_figure(a[0].real, a[1].real, a[2].size, a[3].pointer); }
static const parameter of_induction_classical_acoustic_shock_figure[] = {
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "wires", .role = VALUE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_booster_rail_share(const slot *a) { return earthline_induction_classical_booster_rail_share(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_induction_classical_booster_rail_share[] = {
    {.name = "rail_share", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "efficiency", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "propagation", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induction_classical_ccitt_discharge_current(const slot *a) { return earthline_induction_classical_ccitt_discharge_current(a[0].real, a[1].real, a[2].real, a[3].size, a[4].pointer); }
static const parameter of_induction_classical_ccitt_discharge_current[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "wires", .role = VALUE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_ccitt_electrostatic_voltage(const slot *a) { return earthline_induction_classical_ccitt_electrostatic_voltage(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_ccitt_electrostatic_voltage[] = {
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "source_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "screening", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_discharge_current(const slot *a) { return earthline_induction_classical_discharge_current(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_discharge_current[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_electrostatic_coupling_factor(const slot *a) { return earthline_induction_classical_electrostatic_coupling_factor(a[0].pointer, a[1].size, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_induction_classical_electrostatic_coupling_factor[] = {
    {.name = "wires", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{3, 0, 0, 0}, {0, 2, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_electrostatic_screening(const slot *a) { return earthline_induction_classical_electrostatic_screening(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_electrostatic_screening[] = {
    {.name = "source_victim", .role = VALUE, .type = {REAL, 0}},
    {.name = "source_screen", .role = VALUE, .type = {REAL, 0}},
    {.name = "victim_screen", .role = VALUE, .type = {REAL, 0}},
    {.name = "screen", .role = VALUE, .type = {REAL, 0}},
    {.name = "earthed_share", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_electrostatic_voltage(const slot *a) { return earthline_induction_classical_electrostatic_voltage(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_electrostatic_voltage[] = {
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "source_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "screening", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_extension_screening(const slot *a) { return earthline_induction_classical_extension_screening(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_induction_classical_extension_screening[] = {
    {.name = "exposed_capacitance", .role = VALUE, .type = {REAL, 0}},
    {.name = "outside_capacitance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_fault_current(const slot *a) { return earthline_induction_classical_fault_current(a[0].real, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_induction_classical_fault_current[] = {
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "substation", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "loop_impedance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_grouped_wires(const slot *a) { return earthline_induction_classical_grouped_wires(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_induction_classical_grouped_wires[] = {
    {.name = "own", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "mutual", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "wires", .role = VALUE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induction_classical_leaky_sheath_screening(const slot *a) { return earthline_induction_classical_leaky_sheath_screening(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_leaky_sheath_screening[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "leakage", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_leaky_sheath_screening_caveats(const slot *a) { return earthline_induction_classical_leaky_sheath_screening_caveats(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_leaky_sheath_screening_caveats[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "leakage", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_induction_classical_long_line_voltages(const slot *a) { return earthline_induction_classical_long_line_voltages(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].real, a[5].pointer, a[6].pointer, a[7].pointer, a[8].size); }
static const parameter of_induction_classical_long_line_voltages[] = {
    {.name = "impedances", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .extents = {{2, 0, 0, 0}, {2, 0, 0, 0}}},
    {.name = "admittances", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .extents = {{2, 0, 0, 0}, {2, 0, 0, 0}}},
    {.name = "voltage", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "start", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1, .optional = 1},
    {.name = "end", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1, .optional = 1},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 8, .extents = {{0, 0, 1, 0}}},
    {.name = "out_length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induction_classical_longitudinal_emf(const slot *a) { return earthline_induction_classical_longitudinal_emf(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_longitudinal_emf[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "mutual_inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
    {.name = "screening", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_magnetic_coupling_factor(const slot *a) { return earthline_induction_classical_magnetic_coupling_factor(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_induction_classical_magnetic_coupling_factor[] = {
    {.name = "coupling", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "loop_impedance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "load", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induction_classical_magnetic_screening(const slot *a) { return earthline_induction_classical_magnetic_screening(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].real, a[6].pointer); }
static const parameter of_induction_classical_magnetic_screening[] = {
    {.name = "source_victim", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "source_screen", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "victim_screen", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "screen", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "earths", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induction_classical_mutual_inductance(const slot *a) { return earthline_induction_classical_mutual_inductance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_mutual_inductance[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induction_classical_mutual_inductance_caveats(const slot *a) { return earthline_induction_classical_mutual_inductance_caveats(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_mutual_inductance_caveats[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_induction_classical_negative_feeder(const slot *a) { return earthline_induction_classical_negative_feeder(a[0].pointer, a[1].pointer); }
static const parameter of_induction_classical_negative_feeder[] = {
    {.name = "impedances", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .extents = {{4, 0, 0, 0}, {4, 0, 0, 0}}},
    {.name = "out", .role = RESULT, .type = {RECORD, 10}},
};
static earthline_status call_induction_classical_positive_feeder(const slot *a) { return earthline_induction_classical_positive_feeder(a[0].pointer, a[1].pointer); }
static const parameter of_induction_classical_positive_feeder[] = {
    {.name = "impedances", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .extents = {{4, 0, 0, 0}, {4, 0, 0, 0}}},
    {.name = "out", .role = RESULT, .type = {RECORD, 10}},
};
static earthline_status call_induction_classical_return_coupling(const slot *a) { return earthline_induction_classical_return_coupling(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer); }
static const parameter of_induction_classical_return_coupling[] = {
    {.name = "wire", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "rails", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "feeder", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "rail_share", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "feeder_share", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induction_classical_sheath_screening(const slot *a) { return earthline_induction_classical_sheath_screening(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_induction_classical_sheath_screening[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "earths", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_short_exposure_coupling(const slot *a) { return earthline_induction_classical_short_exposure_coupling(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].real, a[5].real, a[6].real, a[7].pointer); }
static const parameter of_induction_classical_short_exposure_coupling[] = {
    {.name = "wire", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "rails", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "rail_share", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "propagation", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "feed_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_induction_classical_short_line_voltages(const slot *a) { return earthline_induction_classical_short_line_voltages(a[0].real, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].pointer, a[6].size); }
static const parameter of_induction_classical_short_line_voltages[] = {
    {.name = "electrostatic_factor", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltage", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "emf", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "exposed_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "out_length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induction_classical_two_end_feed_voltages(const slot *a) { return earthline_induction_classical_two_end_feed_voltages(a[0].real, a[1].pointer, a[2].pointer, a[3].pointer, a[4].real, a[5].real, a[6].real, a[7].pointer, a[8].size); }
static const parameter of_induction_classical_two_end_feed_voltages[] = {
    {.name = "electrostatic_factor", .role = VALUE, .type = {REAL, 0}},
    {.name = "magnetic_factor", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "first", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "second", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "line_inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "train_inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "place", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 8, .extents = {{0, 0, 1, 0}}},
    {.name = "out_length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induction_classical_uniform_field_voltages(const slot *a) { return earthline_induction_classical_uniform_field_voltages(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer, a[5].pointer, a[6].pointer, a[7].size); }
static const parameter of_induction_classical_uniform_field_voltages[] = {
    {.name = "impedance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "admittance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "field", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "start", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1, .optional = 1},
    {.name = "end", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1, .optional = 1},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "out_length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_induction_classical_voltmeter_correction(const slot *a) { return earthline_induction_classical_voltmeter_correction(a[0].real, a[1].real, a[2].pointer, a[3].pointer); }
static const parameter of_induction_classical_voltmeter_correction[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "capacitance", .role = VALUE, .type = {REAL, 0}},
    {.name = "admittance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_induction_classical_wire_capacitance(const slot *a) { return earthline_induction_classical_wire_capacitance(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_induction_classical_wire_capacitance[] = {
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_junction_arriving_count(const slot *a) { return earthline_junction_arriving_count(a[0].pointer, a[1].pointer); }
static const parameter of_junction_arriving_count[] = {
    {.name = "junction", .role = VALUE, .type = {HANDLE, 35}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_junction_builder_add_branch(const slot *a) { return earthline_junction_builder_add_branch(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_junction_builder_add_branch[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 36}, .changed = 1},
    {.name = "leaving", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "pairs", .role = ARRAY, .type = {INDEX, 0}, .rank = 2, .extents = {{2, 0, 0, 0}, {0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_junction_builder_add_earth(const slot *a) { return earthline_junction_builder_add_earth(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_junction_builder_add_earth[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 36}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {INDEX, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_junction_builder_add_impedance(const slot *a) { return earthline_junction_builder_add_impedance(a[0].pointer, a[1].size, a[2].size, a[3].pointer); }
static const parameter of_junction_builder_add_impedance[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 36}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {INDEX, 0}},
    {.name = "to", .role = VALUE, .type = {INDEX, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_junction_builder_add_line(const slot *a) { return earthline_junction_builder_add_line(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_junction_builder_add_line[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 36}, .changed = 1},
    {.name = "leaving", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "wiring", .role = ARRAY, .type = {INDEX, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_junction_builder_new(const slot *a) { return earthline_junction_builder_new(a[0].pointer, a[1].pointer); }
static const parameter of_junction_builder_new[] = {
    {.name = "arriving", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 36}},
};
static earthline_status call_junction_caveats(const slot *a) { return earthline_junction_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_junction_caveats[] = {
    {.name = "junction", .role = VALUE, .type = {HANDLE, 35}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_junction_current_reflection(const slot *a) { return earthline_junction_current_reflection(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_junction_current_reflection[] = {
    {.name = "junction", .role = VALUE, .type = {HANDLE, 35}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_junction_current_refraction(const slot *a) { return earthline_junction_current_refraction(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_junction_current_refraction[] = {
    {.name = "junction", .role = VALUE, .type = {HANDLE, 35}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 1, 0, 344}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_junction_new(const slot *a) { return earthline_junction_new(a[0].pointer, a[1].pointer); }
static const parameter of_junction_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 36}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 35}},
};
static earthline_status call_junction_voltage_reflection(const slot *a) { return earthline_junction_voltage_reflection(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_junction_voltage_reflection[] = {
    {.name = "junction", .role = VALUE, .type = {HANDLE, 35}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_junction_voltage_refraction(const slot *a) { return earthline_junction_voltage_refraction(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_junction_voltage_refraction[] = {
    {.name = "junction", .role = VALUE, .type = {HANDLE, 35}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 1, 0, 344}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_limit_margin(const slot *a) { return earthline_limit_margin(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_limit_margin[] = {
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "value", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 9}},
};
static earthline_status call_limit_name(const slot *a) { return earthline_limit_name(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_limit_name[] = {
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_limit_new(const slot *a) { return earthline_limit_new(a[0].pointer, a[1].integer, a[2].real, a[3].pointer); }
static const parameter of_limit_new[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "quantity", .role = VALUE, .type = {CHOICE, 13}},
    {.name = "value", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 37}},
};
static earthline_status call_limit_new_dalziel_current(const slot *a) { return earthline_limit_new_dalziel_current(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_limit_new_dalziel_current[] = {
    {.name = "body_mass", .role = VALUE, .type = {REAL, 0}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 37}},
};
static earthline_status call_limit_new_dalziel_voltage(const slot *a) { return earthline_limit_new_dalziel_voltage(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_limit_new_dalziel_voltage[] = {
    {.name = "body_mass", .role = VALUE, .type = {REAL, 0}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "body_resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 37}},
};
static earthline_status call_limit_new_published(const slot *a) { return earthline_limit_new_published(a[0].integer, a[1].pointer); }
static const parameter of_limit_new_published[] = {
    {.name = "which", .role = VALUE, .type = {CHOICE, 14}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 37}},
};
static earthline_status call_limit_value(const slot *a) { return earthline_limit_value(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_limit_value[] = {
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "quantity", .role = RESULT, .type = {CHOICE, 13}},
    {.name = "value", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_limiter_current(const slot *a) { return earthline_limiter_current(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_limiter_current[] = {
    {.name = "limiter", .role = VALUE, .type = {HANDLE, 38}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_limiter_new_power_law(const slot *a) { return earthline_limiter_new_power_law(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_limiter_new_power_law[] = {
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "exponent", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 38}},
};
static earthline_status call_limiter_new_table(const slot *a) { return earthline_limiter_new_table(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_limiter_new_table[] = {
    {.name = "currents", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "voltages", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 38}},
};
static earthline_status call_line_constants_caveats(const slot *a) { return earthline_line_constants_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_line_constants_caveats[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_line_constants_characteristic_impedance(const slot *a) { return earthline_line_constants_characteristic_impedance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_line_constants_characteristic_impedance[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_line_constants_modes(const slot *a) { return earthline_line_constants_modes(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_line_constants_modes[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "propagation_constants", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "constants_length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "voltage_vectors", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 5, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "current_vectors", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 5, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "vectors_length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_line_constants_new(const slot *a) { return earthline_line_constants_new(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_line_constants_new[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 39}},
};
static earthline_status call_line_constants_new_laplace(const slot *a) { return earthline_line_constants_new_laplace(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_line_constants_new_laplace[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "s", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 39}},
};
static earthline_status call_line_constants_section_admittance(const slot *a) { return earthline_line_constants_section_admittance(a[0].pointer, a[1].real, a[2].pointer, a[3].size); }
static const parameter of_line_constants_section_admittance[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "section_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 3, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_line_constants_section_chain(const slot *a) { return earthline_line_constants_section_chain(a[0].pointer, a[1].real, a[2].pointer, a[3].size); }
static const parameter of_line_constants_section_chain[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "section_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 3, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_line_constants_section_scattering(const slot *a) { return earthline_line_constants_section_scattering(a[0].pointer, a[1].real, a[2].real, a[3].pointer, a[4].size); }
static const parameter of_line_constants_section_scattering[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "section_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "reference", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 4, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_line_constants_series_impedance(const slot *a) { return earthline_line_constants_series_impedance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_line_constants_series_impedance[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_line_constants_shunt_admittance(const slot *a) { return earthline_line_constants_shunt_admittance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_line_constants_shunt_admittance[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_measure_new_current(const slot *a) { return earthline_measure_new_current(a[0].pointer, a[1].pointer); }
static const parameter of_measure_new_current[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_defect_current_density(const slot *a) { return earthline_measure_new_defect_current_density(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_measure_new_defect_current_density[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "area", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_discharge_current(const slot *a) { return earthline_measure_new_discharge_current(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer); }
static const parameter of_measure_new_discharge_current[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_holiday_current_density(const slot *a) { return earthline_measure_new_holiday_current_density(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_measure_new_holiday_current_density[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "area", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_noise(const slot *a) { return earthline_measure_new_noise(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_measure_new_noise[] = {
    {.name = "port", .role = VALUE, .type = {RECORD, 7}, .by_pointer = 1},
    {.name = "weighting", .role = VALUE, .type = {CHOICE, 25}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_touch_voltage(const slot *a) { return earthline_measure_new_touch_voltage(a[0].pointer, a[1].pointer); }
static const parameter of_measure_new_touch_voltage[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_voltage(const slot *a) { return earthline_measure_new_voltage(a[0].pointer, a[1].pointer); }
static const parameter of_measure_new_voltage[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_voltage_between(const slot *a) { return earthline_measure_new_voltage_between(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_measure_new_voltage_between[] = {
    {.name = "a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_new_voltage_to_soil(const slot *a) { return earthline_measure_new_voltage_to_soil(a[0].pointer, a[1].pointer); }
static const parameter of_measure_new_voltage_to_soil[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_measure_within(const slot *a) { return earthline_measure_within(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_measure_within[] = {
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 40}},
};
static earthline_status call_mitigation_add_offers(const slot *a) { return earthline_mitigation_add_offers(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_mitigation_add_offers[] = {
    {.name = "mitigation", .role = VALUE, .type = {HANDLE, 41}, .changed = 1},
    {.name = "remedies", .role = ARRAY, .type = {HANDLE, 58}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_mitigation_add_requirement(const slot *a) { return earthline_mitigation_add_requirement(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size); }
static const parameter of_mitigation_add_requirement[] = {
    {.name = "mitigation", .role = VALUE, .type = {HANDLE, 41}, .changed = 1},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_mitigation_new(const slot *a) { return earthline_mitigation_new(a[0].pointer); }
static const parameter of_mitigation_new[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 41}},
};
static earthline_status call_noise_balance(const slot *a) { return earthline_noise_balance(a[0].pointer, a[1].size, a[2].integer, a[3].pointer); }
static const parameter of_noise_balance[] = {
    {.name = "noise", .role = VALUE, .type = {HANDLE, 42}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "weighting", .role = VALUE, .type = {CHOICE, 25}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_noise_balances(const slot *a) { return earthline_noise_balances(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_noise_balances[] = {
    {.name = "noise", .role = VALUE, .type = {HANDLE, 42}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_noise_caveats(const slot *a) { return earthline_noise_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_noise_caveats[] = {
    {.name = "noise", .role = VALUE, .type = {HANDLE, 42}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_noise_longitudinal(const slot *a) { return earthline_noise_longitudinal(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_noise_longitudinal[] = {
    {.name = "noise", .role = VALUE, .type = {HANDLE, 42}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 76}},
};
static earthline_status call_noise_transverse(const slot *a) { return earthline_noise_transverse(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_noise_transverse[] = {
    {.name = "noise", .role = VALUE, .type = {HANDLE, 42}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 76}},
};
static earthline_status call_pole_residue_conductor_count(const slot *a) { return earthline_pole_residue_conductor_count(a[0].pointer, a[1].pointer); }
static const parameter of_pole_residue_conductor_count[] = {
    {.name = "part", .role = VALUE, .type = {HANDLE, 43}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_pole_residue_constant(const slot *a) { return earthline_pole_residue_constant(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_pole_residue_constant[] = {
    {.name = "part", .role = VALUE, .type = {HANDLE, 43}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_pole_residue_delay(const slot *a) { return earthline_pole_residue_delay(a[0].pointer, a[1].pointer); }
static const parameter of_pole_residue_delay[] = {
    {.name = "part", .role = VALUE, .type = {HANDLE, 43}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_pole_residue_pole_count(const slot *a) { return earthline_pole_residue_pole_count(a[0].pointer, a[1].pointer); }
static const parameter of_pole_residue_pole_count[] = {
    {.name = "part", .role = VALUE, .type = {HANDLE, 43}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_pole_residue_poles(const slot *a) { return earthline_pole_residue_poles(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_pole_residue_poles[] = {
    {.name = "part", .role = VALUE, .type = {HANDLE, 43}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_pole_residue_residues(const slot *a) { return earthline_pole_residue_residues(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_pole_residue_residues[] = {
    {.name = "part", .role = VALUE, .type = {HANDLE, 43}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 3, .matrix = 1, .capacity = 2, .extents = {{0, 1, 0, 394}, {0, 1, 0, 394}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_power_fault_name(const slot *a) { return earthline_power_fault_name(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_power_fault_name[] = {
    {.name = "fault", .role = VALUE, .type = {HANDLE, 44}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_fault_new_at_bus(const slot *a) { return earthline_power_fault_new_at_bus(a[0].pointer, a[1].size, a[2].real, a[3].pointer); }
static const parameter of_power_fault_new_at_bus[] = {
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "phase", .role = VALUE, .type = {INDEX, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 44}},
};
static earthline_status call_power_fault_new_at_tower(const slot *a) { return earthline_power_fault_new_at_tower(a[0].pointer, a[1].size, a[2].size, a[3].real, a[4].pointer); }
static const parameter of_power_fault_new_at_tower[] = {
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "tower", .role = VALUE, .type = {INDEX, 0}},
    {.name = "phase", .role = VALUE, .type = {INDEX, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 44}},
};
static earthline_status call_power_fault_place(const slot *a) { return earthline_power_fault_place(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_power_fault_place[] = {
    {.name = "fault", .role = VALUE, .type = {HANDLE, 44}},
    {.name = "at_tower", .role = RESULT, .type = {FLAG, 0}},
    {.name = "tower", .role = RESULT, .type = {INDEX, 0}},
    {.name = "phase", .role = RESULT, .type = {INDEX, 0}},
};
static earthline_status call_power_law_caveats(const slot *a) { return earthline_power_law_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_power_law_caveats[] = {
    {.name = "law", .role = VALUE, .type = {HANDLE, 45}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_power_law_conductivity(const slot *a) { return earthline_power_law_conductivity(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_power_law_conductivity[] = {
    {.name = "law", .role = VALUE, .type = {HANDLE, 45}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_power_law_earth(const slot *a) { return earthline_power_law_earth(a[0].pointer, a[1].pointer); }
static const parameter of_power_law_earth[] = {
    {.name = "law", .role = VALUE, .type = {HANDLE, 45}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 21}},
};
static earthline_status call_power_law_fit(const slot *a) { return earthline_power_law_fit(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_power_law_fit[] = {
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "conductivities", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 45}},
};
static earthline_status call_power_law_summary(const slot *a) { return earthline_power_law_summary(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_law_summary[] = {
    {.name = "law", .role = VALUE, .type = {HANDLE, 45}},
    {.name = "exponent", .role = RESULT, .type = {REAL, 0}},
    {.name = "rms_misfit", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_power_line_add_cross_bond(const slot *a) { return earthline_power_line_add_cross_bond(a[0].pointer); }
static const parameter of_power_line_add_cross_bond[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 46}, .changed = 1},
};
static earthline_status call_power_line_add_open(const slot *a) { return earthline_power_line_add_open(a[0].pointer, a[1].pointer); }
static const parameter of_power_line_add_open[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 46}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_power_line_add_span(const slot *a) { return earthline_power_line_add_span(a[0].pointer, a[1].real); }
static const parameter of_power_line_add_span[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 46}, .changed = 1},
    {.name = "span", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_power_line_add_tower(const slot *a) { return earthline_power_line_add_tower(a[0].pointer, a[1].pointer); }
static const parameter of_power_line_add_tower[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 46}, .changed = 1},
    {.name = "footing", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_power_line_add_towers(const slot *a) { return earthline_power_line_add_towers(a[0].pointer, a[1].size, a[2].real, a[3].pointer); }
static const parameter of_power_line_add_towers[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 46}, .changed = 1},
    {.name = "towers", .role = VALUE, .type = {COUNT, 0}},
    {.name = "span", .role = VALUE, .type = {REAL, 0}},
    {.name = "footing", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_power_line_new_cables(const slot *a) { return earthline_power_line_new_cables(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_power_line_new_cables[] = {
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "core_a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "core_b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "core_c", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 46}},
};
static earthline_status call_power_line_new_overhead(const slot *a) { return earthline_power_line_new_overhead(a[0].pointer, a[1].pointer); }
static const parameter of_power_line_new_overhead[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 46}},
};
static earthline_status call_power_line_then(const slot *a) { return earthline_power_line_then(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_line_then[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 46}},
    {.name = "next", .role = VALUE, .type = {HANDLE, 46}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 46}},
};
static earthline_status call_power_network_builder_add_line(const slot *a) { return earthline_power_network_builder_add_line(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_power_network_builder_add_line[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 48}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "from", .role = VALUE, .type = {TEXT, 0}},
    {.name = "to", .role = VALUE, .type = {TEXT, 0}},
    {.name = "line", .role = VALUE, .type = {HANDLE, 46}},
};
static earthline_status call_power_network_builder_add_source(const slot *a) { return earthline_power_network_builder_add_source(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer); }
static const parameter of_power_network_builder_add_source[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 48}, .changed = 1},
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "positive", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "zero", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
};
static earthline_status call_power_network_builder_add_source_by_fault_levels(const slot *a) { return earthline_power_network_builder_add_source_by_fault_levels(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real, a[5].real, a[6].real); }
static const parameter of_power_network_builder_add_source_by_fault_levels[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 48}, .changed = 1},
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "three_phase", .role = VALUE, .type = {REAL, 0}},
    {.name = "three_phase_x_over_r", .role = VALUE, .type = {REAL, 0}},
    {.name = "earth_fault", .role = VALUE, .type = {REAL, 0}},
    {.name = "earth_fault_x_over_r", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_power_network_builder_add_substation(const slot *a) { return earthline_power_network_builder_add_substation(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_network_builder_add_substation[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 48}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "earthing", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_power_network_builder_new(const slot *a) { return earthline_power_network_builder_new(a[0].real, a[1].pointer); }
static const parameter of_power_network_builder_new[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 48}},
};
static earthline_status call_power_network_caveats(const slot *a) { return earthline_power_network_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_power_network_caveats[] = {
    {.name = "network", .role = VALUE, .type = {HANDLE, 47}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_power_network_fault_element(const slot *a) { return earthline_power_network_fault_element(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_network_fault_element[] = {
    {.name = "network", .role = VALUE, .type = {HANDLE, 47}},
    {.name = "fault", .role = VALUE, .type = {HANDLE, 44}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 22}},
};
static earthline_status call_power_network_new(const slot *a) { return earthline_power_network_new(a[0].pointer, a[1].pointer); }
static const parameter of_power_network_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 48}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 47}},
};
static earthline_status call_power_network_solve(const slot *a) { return earthline_power_network_solve(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_network_solve[] = {
    {.name = "network", .role = VALUE, .type = {HANDLE, 47}},
    {.name = "fault", .role = VALUE, .type = {HANDLE, 44}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 49}},
};
static earthline_status call_power_network_sweep(const slot *a) { return earthline_power_network_sweep(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer); }
static const parameter of_power_network_sweep[] = {
    {.name = "network", .role = VALUE, .type = {HANDLE, 47}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 50}},
};
static earthline_status call_power_network_to_circuit(const slot *a) { return earthline_power_network_to_circuit(a[0].pointer, a[1].pointer); }
static const parameter of_power_network_to_circuit[] = {
    {.name = "network", .role = VALUE, .type = {HANDLE, 47}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 13}},
};
static earthline_status call_power_network_tower_positions(const slot *a) { return earthline_power_network_tower_positions(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_power_network_tower_positions[] = {
    {.name = "network", .role = VALUE, .type = {HANDLE, 47}},
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_state_caveats(const slot *a) { return earthline_power_state_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_power_state_caveats[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_power_state_fault_current(const slot *a) { return earthline_power_state_fault_current(a[0].pointer, a[1].pointer); }
static const parameter of_power_state_fault_current[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_power_state_footing_currents(const slot *a) { return earthline_power_state_footing_currents(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_power_state_footing_currents[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_state_grid_current(const slot *a) { return earthline_power_state_grid_current(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_state_grid_current[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_power_state_rise(const slot *a) { return earthline_power_state_rise(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_state_rise[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_power_state_span_currents(const slot *a) { return earthline_power_state_span_currents(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_power_state_span_currents[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_state_split_factor(const slot *a) { return earthline_power_state_split_factor(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_state_split_factor[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_power_state_tower_rises(const slot *a) { return earthline_power_state_tower_rises(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_power_state_tower_rises[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 49}},
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_sweep_caveats(const slot *a) { return earthline_power_sweep_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_power_sweep_caveats[] = {
    {.name = "sweep", .role = VALUE, .type = {HANDLE, 50}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_power_sweep_fault(const slot *a) { return earthline_power_sweep_fault(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_power_sweep_fault[] = {
    {.name = "sweep", .role = VALUE, .type = {HANDLE, 50}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 44}},
};
static earthline_status call_power_sweep_fault_currents(const slot *a) { return earthline_power_sweep_fault_currents(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_power_sweep_fault_currents[] = {
    {.name = "sweep", .role = VALUE, .type = {HANDLE, 50}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_sweep_local_rises(const slot *a) { return earthline_power_sweep_local_rises(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_power_sweep_local_rises[] = {
    {.name = "sweep", .role = VALUE, .type = {HANDLE, 50}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_sweep_rises(const slot *a) { return earthline_power_sweep_rises(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_power_sweep_rises[] = {
    {.name = "sweep", .role = VALUE, .type = {HANDLE, 50}},
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_power_sweep_worst_for(const slot *a) { return earthline_power_sweep_worst_for(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_power_sweep_worst_for[] = {
    {.name = "sweep", .role = VALUE, .type = {HANDLE, 50}},
    {.name = "substation", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 44}},
};
static earthline_status call_power_sweep_worst_local(const slot *a) { return earthline_power_sweep_worst_local(a[0].pointer, a[1].pointer); }
static const parameter of_power_sweep_worst_local[] = {
    {.name = "sweep", .role = VALUE, .type = {HANDLE, 50}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 44}},
};
static earthline_status call_rail_add_table(const slot *a) { return earthline_rail_add_table(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].size); }
static const parameter of_rail_add_table[] = {
    {.name = "rail", .role = VALUE, .type = {HANDLE, 51}, .changed = 1},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "currents", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "impedances", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_rail_conductor(const slot *a) { return earthline_rail_conductor(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_rail_conductor[] = {
    {.name = "rail", .role = VALUE, .type = {HANDLE, 51}},
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 15}},
};
static earthline_status call_rail_internal_impedance(const slot *a) { return earthline_rail_internal_impedance(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_rail_internal_impedance[] = {
    {.name = "rail", .role = VALUE, .type = {HANDLE, 51}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_rail_new(const slot *a) { return earthline_rail_new(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_rail_new[] = {
    {.name = "perimeter", .role = VALUE, .type = {REAL, 0}},
    {.name = "area", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 51}},
};
static earthline_status call_rail_new_60e1(const slot *a) { return earthline_rail_new_60e1(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_rail_new_60e1[] = {
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 51}},
};
static earthline_status call_rail_new_preset(const slot *a) { return earthline_rail_new_preset(a[0].integer, a[1].pointer); }
static const parameter of_rail_new_preset[] = {
    {.name = "preset", .role = VALUE, .type = {CHOICE, 22}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 51}},
};
static earthline_status call_rail_new_round(const slot *a) { return earthline_rail_new_round(a[0].pointer, a[1].pointer); }
static const parameter of_rail_new_round[] = {
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 51}},
};
static earthline_status call_rail_radius(const slot *a) { return earthline_rail_radius(a[0].pointer, a[1].pointer); }
static const parameter of_rail_radius[] = {
    {.name = "rail", .role = VALUE, .type = {HANDLE, 51}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_rail_set_current(const slot *a) { return earthline_rail_set_current(a[0].pointer, a[1].real); }
static const parameter of_rail_set_current[] = {
    {.name = "rail", .role = VALUE, .type = {HANDLE, 51}, .changed = 1},
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_rail_set_temperature(const slot *a) { return earthline_rail_set_temperature(a[0].pointer, a[1].real); }
static const parameter of_rail_set_temperature[] = {
    {.name = "rail", .role = VALUE, .type = {HANDLE, 51}, .changed = 1},
    {.name = "celsius", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_railway_builder_add_autotransformer(const slot *a) { return earthline_railway_builder_add_autotransformer(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].integer, a[5].pointer, a[6].pointer); }
static const parameter of_railway_builder_add_autotransformer[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "side", .role = VALUE, .type = {CHOICE, 18}, .fallback = "no_side"},
    {.name = "leakage", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "magnetising", .role = VALUE, .type = {HANDLE, 32}, .optional = 1},
};
static earthline_status call_railway_builder_add_booster(const slot *a) { return earthline_railway_builder_add_booster(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].integer, a[5].pointer, a[6].pointer, a[7].pointer, a[8].pointer, a[9].size); }
static const parameter of_railway_builder_add_booster[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "secondary", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "leakage", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "magnetising", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "currents", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 10, 0, 0}}},
    {.name = "voltages", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 10, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_railway_builder_add_centre_tapped_substation(const slot *a) { return earthline_railway_builder_add_centre_tapped_substation(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].integer, a[5].pointer, a[6].pointer); }
static const parameter of_railway_builder_add_centre_tapped_substation[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "side", .role = VALUE, .type = {CHOICE, 18}, .fallback = "no_side"},
    {.name = "emf", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_railway_builder_add_cross_bonds(const slot *a) { return earthline_railway_builder_add_cross_bonds(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_railway_builder_add_cross_bonds[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_railway_builder_add_earth_between(const slot *a) { return earthline_railway_builder_add_earth_between(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_railway_builder_add_earth_between[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
};
static earthline_status call_railway_builder_add_earthing(const slot *a) { return earthline_railway_builder_add_earthing(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_railway_builder_add_earthing[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_railway_builder_add_element(const slot *a) { return earthline_railway_builder_add_element(a[0].pointer, a[1].pointer); }
static const parameter of_railway_builder_add_element[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "element", .role = VALUE, .type = {HANDLE, 22}},
};
static earthline_status call_railway_builder_add_junction(const slot *a) { return earthline_railway_builder_add_junction(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].real, a[5].integer); }
static const parameter of_railway_builder_add_junction[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "other_track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "other_position", .role = VALUE, .type = {REAL, 0}},
    {.name = "neutral_section", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_railway_builder_add_line(const slot *a) { return earthline_railway_builder_add_line(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_builder_add_line[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "line", .role = VALUE, .type = {HANDLE, 53}},
};
static earthline_status call_railway_builder_add_lineside_wire(const slot *a) { return earthline_railway_builder_add_lineside_wire(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_railway_builder_add_lineside_wire[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_railway_builder_add_lineside_wire_between(const slot *a) { return earthline_railway_builder_add_lineside_wire_between(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real, a[6].real); }
static const parameter of_railway_builder_add_lineside_wire_between[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_railway_builder_add_paralleling_posts(const slot *a) { return earthline_railway_builder_add_paralleling_posts(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_railway_builder_add_paralleling_posts[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_railway_builder_add_rectifier(const slot *a) { return earthline_railway_builder_add_rectifier(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].integer, a[5].real, a[6].pointer); }
static const parameter of_railway_builder_add_rectifier[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "side", .role = VALUE, .type = {CHOICE, 18}, .fallback = "no_side"},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_railway_builder_add_substation(const slot *a) { return earthline_railway_builder_add_substation(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].integer, a[5].pointer, a[6].pointer); }
static const parameter of_railway_builder_add_substation[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "side", .role = VALUE, .type = {CHOICE, 18}, .fallback = "no_side"},
    {.name = "emf", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_railway_builder_add_switch_along(const slot *a) { return earthline_railway_builder_add_switch_along(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].integer); }
static const parameter of_railway_builder_add_switch_along[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "is_open", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_railway_builder_add_switch_between(const slot *a) { return earthline_railway_builder_add_switch_between(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer, a[5].real, a[6].integer); }
static const parameter of_railway_builder_add_switch_between[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "other_track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "other_position", .role = VALUE, .type = {REAL, 0}},
    {.name = "is_open", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_railway_builder_add_track(const slot *a) { return earthline_railway_builder_add_track(a[0].pointer, a[1].pointer); }
static const parameter of_railway_builder_add_track[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}},
};
static earthline_status call_railway_builder_add_voltage_limiter(const slot *a) { return earthline_railway_builder_add_voltage_limiter(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real); }
static const parameter of_railway_builder_add_voltage_limiter[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "threshold", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_railway_builder_new(const slot *a) { return earthline_railway_builder_new(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_railway_builder_new[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 53}},
};
static earthline_status call_railway_builder_set_endless_track(const slot *a) { return earthline_railway_builder_set_endless_track(a[0].pointer, a[1].integer, a[2].integer); }
static const parameter of_railway_builder_set_endless_track[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "at_start", .role = VALUE, .type = {FLAG, 0}},
    {.name = "at_end", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_railway_builder_set_max_iterations(const slot *a) { return earthline_railway_builder_set_max_iterations(a[0].pointer, a[1].size); }
static const parameter of_railway_builder_set_max_iterations[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "iterations", .role = VALUE, .type = {COUNT, 0}},
};
static earthline_status call_railway_builder_set_rail_cell_length(const slot *a) { return earthline_railway_builder_set_rail_cell_length(a[0].pointer, a[1].real); }
static const parameter of_railway_builder_set_rail_cell_length[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}, .changed = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_railway_caveats(const slot *a) { return earthline_railway_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_railway_caveats[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_railway_caveats_at(const slot *a) { return earthline_railway_caveats_at(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_railway_caveats_at[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_railway_circuit(const slot *a) { return earthline_railway_circuit(a[0].pointer, a[1].pointer); }
static const parameter of_railway_circuit[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 13}},
};
static earthline_status call_railway_classical_catenary(const slot *a) { return earthline_railway_classical_catenary(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer, a[5].pointer, a[6].pointer); }
static const parameter of_railway_classical_catenary[] = {
    {.name = "contact_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "contact_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "messenger_radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "messenger_height", .role = VALUE, .type = {REAL, 0}},
    {.name = "capacitance", .role = RESULT, .type = {REAL, 0}},
    {.name = "radius", .role = RESULT, .type = {REAL, 0}},
    {.name = "height", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_classical_double_track_rail_factor(const slot *a) { return earthline_railway_classical_double_track_rail_factor(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_railway_classical_double_track_rail_factor[] = {
    {.name = "wire_to_own", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "wire_to_other", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "track", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "between_tracks", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_classical_measured_line(const slot *a) { return earthline_railway_classical_measured_line(a[0].real, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer, a[7].pointer, a[8].pointer, a[9].size); }
static const parameter of_railway_classical_measured_line[] = {
    {.name = "line_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "open", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "shorted", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "series_impedances", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 9, .extents = {{0, 0, 1, 0}}},
    {.name = "shunt_admittances", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 9, .extents = {{0, 0, 1, 0}}},
    {.name = "propagation_constants", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 9, .extents = {{0, 0, 1, 0}}},
    {.name = "surge_impedances", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 9, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_classical_rail_impedance(const slot *a) { return earthline_railway_classical_rail_impedance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_railway_classical_rail_impedance[] = {
    {.name = "perimeter", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "relative_permeability", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_classical_track_impedance(const slot *a) { return earthline_railway_classical_track_impedance(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_railway_classical_track_impedance[] = {
    {.name = "rail", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_envelope_caveats(const slot *a) { return earthline_railway_envelope_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_railway_envelope_caveats[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_railway_envelope_currents(const slot *a) { return earthline_railway_envelope_currents(a[0].pointer, a[1].pointer, a[2].integer, a[3].pointer, a[4].size); }
static const parameter of_railway_envelope_currents[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_envelope_earth_currents(const slot *a) { return earthline_railway_envelope_earth_currents(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_railway_envelope_earth_currents[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_envelope_earth_currents_on(const slot *a) { return earthline_railway_envelope_earth_currents_on(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_railway_envelope_earth_currents_on[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_envelope_extreme(const slot *a) { return earthline_railway_envelope_extreme(a[0].pointer, a[1].integer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_railway_envelope_extreme[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "which", .role = VALUE, .type = {CHOICE, 19}},
    {.name = "out", .role = RESULT, .type = {RECORD, 12}},
    {.name = "name", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_envelope_failures(const slot *a) { return earthline_railway_envelope_failures(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_railway_envelope_failures[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "out", .role = BUFFER, .type = {INDEX, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_envelope_loading(const slot *a) { return earthline_railway_envelope_loading(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_railway_envelope_loading[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "highest_current", .role = RESULT, .type = {REAL, 0}},
    {.name = "rms_current", .role = RESULT, .type = {REAL, 0}},
    {.name = "highest_power", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_envelope_mean_losses(const slot *a) { return earthline_railway_envelope_mean_losses(a[0].pointer, a[1].pointer); }
static const parameter of_railway_envelope_mean_losses[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_envelope_new(const slot *a) { return earthline_railway_envelope_new(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer, a[6].size, a[7].pointer, a[8].pointer); }
static const parameter of_railway_envelope_new[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "trains", .role = VALUE, .type = {HANDLE, 70}},
    {.name = "train_positions", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 645}, {0, 5, 0, 0}}},
    {.name = "scales", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 645}, {0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 7, 0, 0}}},
    {.name = "position_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 54}},
};
static earthline_status call_railway_envelope_positions(const slot *a) { return earthline_railway_envelope_positions(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_railway_envelope_positions[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_envelope_rail_potential_margin(const slot *a) { return earthline_railway_envelope_rail_potential_margin(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_envelope_rail_potential_margin[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "out", .role = RESULT, .type = {RECORD, 9}},
};
static earthline_status call_railway_envelope_rail_potentials(const slot *a) { return earthline_railway_envelope_rail_potentials(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_railway_envelope_rail_potentials[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_envelope_snapshot_status(const slot *a) { return earthline_railway_envelope_snapshot_status(a[0].pointer, a[1].size); }
static const parameter of_railway_envelope_snapshot_status[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
};
static earthline_status call_railway_envelope_stray_current(const slot *a) { return earthline_railway_envelope_stray_current(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_envelope_stray_current[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "highest", .role = RESULT, .type = {REAL, 0}},
    {.name = "mean", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_envelope_stray_current_densities(const slot *a) { return earthline_railway_envelope_stray_current_densities(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_railway_envelope_stray_current_densities[] = {
    {.name = "envelope", .role = VALUE, .type = {HANDLE, 54}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_fault_currents(const slot *a) { return earthline_railway_fault_currents(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].pointer, a[6].size); }
static const parameter of_railway_fault_currents[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "fault", .role = VALUE, .type = {HANDLE, 23}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_frequency(const slot *a) { return earthline_railway_frequency(a[0].pointer, a[1].pointer); }
static const parameter of_railway_frequency[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_impedance_sweep(const slot *a) { return earthline_railway_impedance_sweep(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer, a[7].size); }
static const parameter of_railway_impedance_sweep[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_loop_impedances(const slot *a) { return earthline_railway_loop_impedances(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].pointer, a[6].size); }
static const parameter of_railway_loop_impedances[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_new(const slot *a) { return earthline_railway_new(a[0].pointer, a[1].pointer); }
static const parameter of_railway_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 53}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 52}},
};
static earthline_status call_railway_operate(const slot *a) { return earthline_railway_operate(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_railway_operate[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "timetable", .role = VALUE, .type = {HANDLE, 85}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 55}},
};
static earthline_status call_railway_operation_arrivals(const slot *a) { return earthline_railway_operation_arrivals(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_railway_operation_arrivals[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "train", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_operation_caveats(const slot *a) { return earthline_railway_operation_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_railway_operation_caveats[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_railway_operation_delays(const slot *a) { return earthline_railway_operation_delays(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_railway_operation_delays[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "train", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_operation_energy(const slot *a) { return earthline_railway_operation_energy(a[0].pointer, a[1].pointer, a[2].integer, a[3].pointer); }
static const parameter of_railway_operation_energy[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "kind", .role = VALUE, .type = {CHOICE, 20}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_operation_envelope(const slot *a) { return earthline_railway_operation_envelope(a[0].pointer, a[1].pointer); }
static const parameter of_railway_operation_envelope[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 54}},
};
static earthline_status call_railway_operation_lasting_rail_potential(const slot *a) { return earthline_railway_operation_lasting_rail_potential(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_railway_operation_lasting_rail_potential[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 12}},
    {.name = "name", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_operation_mean_pantograph_voltage(const slot *a) { return earthline_railway_operation_mean_pantograph_voltage(a[0].pointer, a[1].pointer); }
static const parameter of_railway_operation_mean_pantograph_voltage[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_operation_mean_useful_voltage(const slot *a) { return earthline_railway_operation_mean_useful_voltage(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_operation_mean_useful_voltage[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "train", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_operation_rail_potential_caveats(const slot *a) { return earthline_railway_operation_rail_potential_caveats(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_operation_rail_potential_caveats[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "curve", .role = VALUE, .type = {HANDLE, 95}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_railway_operation_rail_potential_margin(const slot *a) { return earthline_railway_operation_rail_potential_margin(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_operation_rail_potential_margin[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "curve", .role = VALUE, .type = {HANDLE, 95}},
    {.name = "out", .role = RESULT, .type = {RECORD, 9}},
};
static earthline_status call_railway_operation_rms_current(const slot *a) { return earthline_railway_operation_rms_current(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_railway_operation_rms_current[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "window", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_operation_total_energy(const slot *a) { return earthline_railway_operation_total_energy(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_railway_operation_total_energy[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "kind", .role = VALUE, .type = {CHOICE, 20}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_operation_trace(const slot *a) { return earthline_railway_operation_trace(a[0].pointer, a[1].pointer, a[2].integer, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_railway_operation_trace[] = {
    {.name = "operation", .role = VALUE, .type = {HANDLE, 55}},
    {.name = "train", .role = VALUE, .type = {TEXT, 0}},
    {.name = "quantity", .role = VALUE, .type = {CHOICE, 21}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_rail_factor(const slot *a) { return earthline_railway_rail_factor(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_railway_rail_factor[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "rail_current", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_reduction_factor(const slot *a) { return earthline_railway_reduction_factor(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_railway_reduction_factor[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_resonances(const slot *a) { return earthline_railway_resonances(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer, a[7].size, a[8].pointer); }
static const parameter of_railway_resonances[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "frequency_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_run(const slot *a) { return earthline_railway_run(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer); }
static const parameter of_railway_run[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "snapshots", .role = ARRAY, .type = {HANDLE, 70}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 57}},
};
static earthline_status call_railway_run_timetable(const slot *a) { return earthline_railway_run_timetable(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer); }
static const parameter of_railway_run_timetable[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "trains", .role = VALUE, .type = {HANDLE, 70}},
    {.name = "train_positions", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 645}, {0, 5, 0, 0}}},
    {.name = "scales", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 2, .matrix = 1, .extents = {{0, 2, 0, 645}, {0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 57}},
};
static earthline_status call_railway_solve(const slot *a) { return earthline_railway_solve(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_solve[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 56}},
};
static earthline_status call_railway_state_ampere_kilometres(const slot *a) { return earthline_railway_state_ampere_kilometres(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_railway_state_ampere_kilometres[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_state_ampere_kilometres_on(const slot *a) { return earthline_railway_state_ampere_kilometres_on(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_railway_state_ampere_kilometres_on[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_state_booster_efficiency(const slot *a) { return earthline_railway_state_booster_efficiency(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_state_booster_efficiency[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_railway_state_caveats(const slot *a) { return earthline_railway_state_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_railway_state_caveats[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_railway_state_circuit(const slot *a) { return earthline_railway_state_circuit(a[0].pointer, a[1].pointer); }
static const parameter of_railway_state_circuit[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 13}},
};
static earthline_status call_railway_state_currents(const slot *a) { return earthline_railway_state_currents(a[0].pointer, a[1].pointer, a[2].integer, a[3].pointer, a[4].size, a[5].pointer, a[6].size); }
static const parameter of_railway_state_currents[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_state_earth_currents(const slot *a) { return earthline_railway_state_earth_currents(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size); }
static const parameter of_railway_state_earth_currents[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_state_earth_currents_on(const slot *a) { return earthline_railway_state_earth_currents_on(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_railway_state_earth_currents_on[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "line", .role = VALUE, .type = {TEXT, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_state_frequency(const slot *a) { return earthline_railway_state_frequency(a[0].pointer, a[1].pointer); }
static const parameter of_railway_state_frequency[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_state_harmonic(const slot *a) { return earthline_railway_state_harmonic(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_railway_state_harmonic[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 56}},
};
static earthline_status call_railway_state_highest_rail_potential(const slot *a) { return earthline_railway_state_highest_rail_potential(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_railway_state_highest_rail_potential[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "out", .role = RESULT, .type = {RECORD, 12}},
    {.name = "name", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_railway_state_lineside_voltages(const slot *a) { return earthline_railway_state_lineside_voltages(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_railway_state_lineside_voltages[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "wire", .role = VALUE, .type = {TEXT, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_state_loading(const slot *a) { return earthline_railway_state_loading(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_state_loading[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 13}},
};
static earthline_status call_railway_state_losses(const slot *a) { return earthline_railway_state_losses(a[0].pointer, a[1].pointer); }
static const parameter of_railway_state_losses[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_state_rail_potential_margin(const slot *a) { return earthline_railway_state_rail_potential_margin(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_railway_state_rail_potential_margin[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "out", .role = RESULT, .type = {RECORD, 9}},
};
static earthline_status call_railway_state_solution(const slot *a) { return earthline_railway_state_solution(a[0].pointer, a[1].pointer); }
static const parameter of_railway_state_solution[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 72}},
};
static earthline_status call_railway_state_stray_current(const slot *a) { return earthline_railway_state_stray_current(a[0].pointer, a[1].pointer); }
static const parameter of_railway_state_stray_current[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_railway_state_stray_current_densities(const slot *a) { return earthline_railway_state_stray_current_densities(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_railway_state_stray_current_densities[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_state_voltages(const slot *a) { return earthline_railway_state_voltages(a[0].pointer, a[1].pointer, a[2].integer, a[3].pointer, a[4].size, a[5].pointer, a[6].size); }
static const parameter of_railway_state_voltages[] = {
    {.name = "state", .role = VALUE, .type = {HANDLE, 56}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_states_caveats(const slot *a) { return earthline_railway_states_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_railway_states_caveats[] = {
    {.name = "states", .role = VALUE, .type = {HANDLE, 57}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_railway_states_envelope(const slot *a) { return earthline_railway_states_envelope(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer); }
static const parameter of_railway_states_envelope[] = {
    {.name = "states", .role = VALUE, .type = {HANDLE, 57}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 54}},
};
static earthline_status call_railway_states_get(const slot *a) { return earthline_railway_states_get(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_railway_states_get[] = {
    {.name = "states", .role = VALUE, .type = {HANDLE, 57}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 56}},
};
static earthline_status call_railway_states_lineside_voltages(const slot *a) { return earthline_railway_states_lineside_voltages(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].pointer, a[6].size); }
static const parameter of_railway_states_lineside_voltages[] = {
    {.name = "states", .role = VALUE, .type = {HANDLE, 57}},
    {.name = "wire", .role = VALUE, .type = {TEXT, 0}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "statuses", .role = BUFFER, .type = {CHOICE, 28}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_states_loadings(const slot *a) { return earthline_railway_states_loadings(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size); }
static const parameter of_railway_states_loadings[] = {
    {.name = "states", .role = VALUE, .type = {HANDLE, 57}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "loadings", .role = BUFFER, .type = {RECORD, 13}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "statuses", .role = BUFFER, .type = {CHOICE, 28}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_states_voltages(const slot *a) { return earthline_railway_states_voltages(a[0].pointer, a[1].pointer, a[2].integer, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer, a[7].size); }
static const parameter of_railway_states_voltages[] = {
    {.name = "states", .role = VALUE, .type = {HANDLE, 57}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "statuses", .role = BUFFER, .type = {CHOICE, 28}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_railway_switched(const slot *a) { return earthline_railway_switched(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_railway_switched[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "open", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "open_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "close", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "close_count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 52}},
};
static earthline_status call_remedy_conductor(const slot *a) { return earthline_remedy_conductor(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_remedy_conductor[] = {
    {.name = "remedy", .role = VALUE, .type = {HANDLE, 58}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_remedy_cost(const slot *a) { return earthline_remedy_cost(a[0].pointer, a[1].pointer); }
static const parameter of_remedy_cost[] = {
    {.name = "remedy", .role = VALUE, .type = {HANDLE, 58}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_remedy_distances(const slot *a) { return earthline_remedy_distances(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_remedy_distances[] = {
    {.name = "remedy", .role = VALUE, .type = {HANDLE, 58}},
    {.name = "from", .role = RESULT, .type = {REAL, 0}},
    {.name = "to", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_remedy_kind(const slot *a) { return earthline_remedy_kind(a[0].pointer, a[1].pointer); }
static const parameter of_remedy_kind[] = {
    {.name = "remedy", .role = VALUE, .type = {HANDLE, 58}},
    {.name = "out", .role = RESULT, .type = {CHOICE, 12}},
};
static earthline_status call_remedy_new_drainage_coil(const slot *a) { return earthline_remedy_new_drainage_coil(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].real, a[5].pointer); }
static const parameter of_remedy_new_drainage_coil[] = {
    {.name = "a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 58}},
};
static earthline_status call_remedy_new_earth(const slot *a) { return earthline_remedy_new_earth(a[0].pointer, a[1].real, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_remedy_new_earth[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 58}},
};
static earthline_status call_remedy_new_electrode(const slot *a) { return earthline_remedy_new_electrode(a[0].pointer, a[1].real, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_remedy_new_electrode[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 58}},
};
static earthline_status call_remedy_new_gradient_wire(const slot *a) { return earthline_remedy_new_gradient_wire(a[0].pointer, a[1].real, a[2].real, a[3].pointer, a[4].real, a[5].pointer); }
static const parameter of_remedy_new_gradient_wire[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "wires", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 58}},
};
static earthline_status call_remedy_new_insulating_joint(const slot *a) { return earthline_remedy_new_insulating_joint(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_remedy_new_insulating_joint[] = {
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 58}},
};
static earthline_status call_remedy_new_screening_conductor(const slot *a) { return earthline_remedy_new_screening_conductor(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_remedy_new_screening_conductor[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}},
    {.name = "cost", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 58}},
};
static earthline_status call_remedy_text(const slot *a) { return earthline_remedy_text(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_remedy_text[] = {
    {.name = "remedy", .role = VALUE, .type = {HANDLE, 58}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_resistivity_at_temperature(const slot *a) { return earthline_resistivity_at_temperature(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_resistivity_at_temperature[] = {
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "celsius", .role = VALUE, .type = {REAL, 0}},
    {.name = "coefficient", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_robust_design_caveats(const slot *a) { return earthline_robust_design_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_robust_design_caveats[] = {
    {.name = "robust", .role = VALUE, .type = {HANDLE, 59}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_robust_design_chance_of_passing(const slot *a) { return earthline_robust_design_chance_of_passing(a[0].pointer, a[1].pointer); }
static const parameter of_robust_design_chance_of_passing[] = {
    {.name = "robust", .role = VALUE, .type = {HANDLE, 59}},
    {.name = "out", .role = RESULT, .type = {RECORD, 15}},
};
static earthline_status call_robust_design_design(const slot *a) { return earthline_robust_design_design(a[0].pointer, a[1].pointer); }
static const parameter of_robust_design_design[] = {
    {.name = "robust", .role = VALUE, .type = {HANDLE, 59}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 19}},
};
static earthline_status call_robust_design_utilisation(const slot *a) { return earthline_robust_design_utilisation(a[0].pointer, a[1].pointer); }
static const parameter of_robust_design_utilisation[] = {
    {.name = "robust", .role = VALUE, .type = {HANDLE, 59}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 65}},
};
static earthline_status call_rod_array_builder_add_link(const slot *a) { return earthline_rod_array_builder_add_link(a[0].pointer, a[1].size, a[2].size, a[3].pointer); }
static const parameter of_rod_array_builder_add_link[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 61}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {INDEX, 0}},
    {.name = "to", .role = VALUE, .type = {INDEX, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_rod_array_builder_add_rod(const slot *a) { return earthline_rod_array_builder_add_rod(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real); }
static const parameter of_rod_array_builder_add_rod[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 61}, .changed = 1},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "y", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_rod_array_builder_add_wire(const slot *a) { return earthline_rod_array_builder_add_wire(a[0].pointer, a[1].size, a[2].size); }
static const parameter of_rod_array_builder_add_wire[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 61}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {INDEX, 0}},
    {.name = "to", .role = VALUE, .type = {INDEX, 0}},
};
static earthline_status call_rod_array_builder_new(const slot *a) { return earthline_rod_array_builder_new(a[0].pointer, a[1].pointer); }
static const parameter of_rod_array_builder_new[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 61}},
};
static earthline_status call_rod_array_count(const slot *a) { return earthline_rod_array_count(a[0].pointer, a[1].pointer); }
static const parameter of_rod_array_count[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_rod_array_impedance(const slot *a) { return earthline_rod_array_impedance(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_rod_array_impedance[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_rod_array_new(const slot *a) { return earthline_rod_array_new(a[0].pointer, a[1].pointer); }
static const parameter of_rod_array_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 61}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 60}},
};
static earthline_status call_rod_array_new_row(const slot *a) { return earthline_rod_array_new_row(a[0].pointer, a[1].size, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_rod_array_new_row[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 60}},
};
static earthline_status call_rod_array_new_two_rows(const slot *a) { return earthline_rod_array_new_two_rows(a[0].pointer, a[1].size, a[2].real, a[3].real, a[4].real, a[5].real, a[6].pointer); }
static const parameter of_rod_array_new_two_rows[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 60}},
};
static earthline_status call_rod_array_set_feed(const slot *a) { return earthline_rod_array_set_feed(a[0].pointer, a[1].size); }
static const parameter of_rod_array_set_feed[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}, .changed = 1},
    {.name = "rod", .role = VALUE, .type = {INDEX, 0}},
};
static earthline_status call_rod_array_set_feeder(const slot *a) { return earthline_rod_array_set_feeder(a[0].pointer, a[1].pointer); }
static const parameter of_rod_array_set_feeder[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_rod_array_set_wire(const slot *a) { return earthline_rod_array_set_wire(a[0].pointer, a[1].pointer); }
static const parameter of_rod_array_set_wire[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_rod_array_set_wire_conductor(const slot *a) { return earthline_rod_array_set_wire_conductor(a[0].pointer, a[1].pointer, a[2].real); }
static const parameter of_rod_array_set_wire_conductor[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_rod_array_set_wire_impedance(const slot *a) { return earthline_rod_array_set_wire_impedance(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_rod_array_set_wire_impedance[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}, .changed = 1},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "reactance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_rod_array_solve(const slot *a) { return earthline_rod_array_solve(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_rod_array_solve[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "currents", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "potentials", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_rod_array_sweep(const slot *a) { return earthline_rod_array_sweep(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_rod_array_sweep[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_rod_array_sweep_caveats(const slot *a) { return earthline_rod_array_sweep_caveats(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_rod_array_sweep_caveats[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_rod_array_to_grid(const slot *a) { return earthline_rod_array_to_grid(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_rod_array_to_grid[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}},
    {.name = "wire", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 28}},
};
static earthline_status call_rod_array_to_impedance(const slot *a) { return earthline_rod_array_to_impedance(a[0].pointer, a[1].pointer); }
static const parameter of_rod_array_to_impedance[] = {
    {.name = "rods", .role = VALUE, .type = {HANDLE, 60}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 32}},
};
static earthline_status call_rod_classical_equal_current(const slot *a) { return earthline_rod_classical_equal_current(a[0].real, a[1].real, a[2].real, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_rod_classical_equal_current[] = {
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "places", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{2, 0, 0, 0}, {0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_rod_classical_row(const slot *a) { return earthline_rod_classical_row(a[0].integer, a[1].real, a[2].real, a[3].real, a[4].size, a[5].real, a[6].pointer); }
static const parameter of_rod_classical_row[] = {
    {.name = "formula", .role = VALUE, .type = {CHOICE, 6}},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_rod_classical_sunde_caveats(const slot *a) { return earthline_rod_classical_sunde_caveats(a[0].real, a[1].real, a[2].real, a[3].size, a[4].real, a[5].pointer); }
static const parameter of_rod_classical_sunde_caveats[] = {
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_rod_classical_thin_rod(const slot *a) { return earthline_rod_classical_thin_rod(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_rod_classical_thin_rod[] = {
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_rod_design_array(const slot *a) { return earthline_rod_design_array(a[0].pointer, a[1].pointer); }
static const parameter of_rod_design_array[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 62}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 60}},
};
static earthline_status call_rod_design_caveats(const slot *a) { return earthline_rod_design_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_rod_design_caveats[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 62}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_rod_design_summary(const slot *a) { return earthline_rod_design_summary(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_rod_design_summary[] = {
    {.name = "design", .role = VALUE, .type = {HANDLE, 62}},
    {.name = "places", .role = RESULT, .type = {COUNT, 0}},
    {.name = "rods", .role = RESULT, .type = {COUNT, 0}},
    {.name = "spacing", .role = RESULT, .type = {REAL, 0}},
    {.name = "impedance", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_rod_mutual_resistance(const slot *a) { return earthline_rod_mutual_resistance(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].real, a[6].pointer); }
static const parameter of_rod_mutual_resistance[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "radius_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "length_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "length_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_rod_resistance(const slot *a) { return earthline_rod_resistance(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_rod_resistance[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_rod_resistance_caveats(const slot *a) { return earthline_rod_resistance_caveats(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_rod_resistance_caveats[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_rod_site_best(const slot *a) { return earthline_rod_site_best(a[0].pointer, a[1].integer, a[2].real, a[3].pointer); }
static const parameter of_rod_site_best[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 63}},
    {.name = "arrangement", .role = VALUE, .type = {CHOICE, 7}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 62}},
};
static earthline_status call_rod_site_fewest_rods(const slot *a) { return earthline_rod_site_fewest_rods(a[0].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_rod_site_fewest_rods[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 63}},
    {.name = "arrangement", .role = VALUE, .type = {CHOICE, 7}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "target", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 62}},
};
static earthline_status call_rod_site_new(const slot *a) { return earthline_rod_site_new(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_rod_site_new[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "site_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 63}},
};
static earthline_status call_rod_site_set_minimum_spacing(const slot *a) { return earthline_rod_site_set_minimum_spacing(a[0].pointer, a[1].real); }
static const parameter of_rod_site_set_minimum_spacing[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 63}, .changed = 1},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_rod_site_set_wire(const slot *a) { return earthline_rod_site_set_wire(a[0].pointer, a[1].pointer, a[2].real); }
static const parameter of_rod_site_set_wire[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 63}, .changed = 1},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_rod_site_set_wire_conductor(const slot *a) { return earthline_rod_site_set_wire_conductor(a[0].pointer, a[1].pointer, a[2].real, a[3].real); }
static const parameter of_rod_site_set_wire_conductor[] = {
    {.name = "site", .role = VALUE, .type = {HANDLE, 63}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_route_distance_at(const slot *a) { return earthline_route_distance_at(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_route_distance_at[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 64}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_route_length(const slot *a) { return earthline_route_length(a[0].pointer, a[1].pointer); }
static const parameter of_route_length[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 64}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_route_new(const slot *a) { return earthline_route_new(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_route_new[] = {
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "xs", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 64}},
};
static earthline_status call_route_new_stepped(const slot *a) { return earthline_route_new_stepped(a[0].pointer, a[1].pointer, a[2].size, a[3].real, a[4].pointer); }
static const parameter of_route_new_stepped[] = {
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "xs", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "end", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 64}},
};
static earthline_status call_route_point_at(const slot *a) { return earthline_route_point_at(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer); }
static const parameter of_route_point_at[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 64}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "position", .role = RESULT, .type = {REAL, 0}},
    {.name = "x", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_sample_summary_caveats(const slot *a) { return earthline_sample_summary_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_sample_summary_caveats[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_sample_summary_chance_of_passing(const slot *a) { return earthline_sample_summary_chance_of_passing(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_sample_summary_chance_of_passing[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "out", .role = RESULT, .type = {RECORD, 15}},
};
static earthline_status call_sample_summary_failure(const slot *a) { return earthline_sample_summary_failure(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_sample_summary_failure[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_sample_summary_mean(const slot *a) { return earthline_sample_summary_mean(a[0].pointer, a[1].pointer); }
static const parameter of_sample_summary_mean[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "out", .role = RESULT, .type = {RECORD, 15}},
};
static earthline_status call_sample_summary_percentile(const slot *a) { return earthline_sample_summary_percentile(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_sample_summary_percentile[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "percent", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 15}},
};
static earthline_status call_sample_summary_ranked_input(const slot *a) { return earthline_sample_summary_ranked_input(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_sample_summary_ranked_input[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_sample_summary_readings(const slot *a) { return earthline_sample_summary_readings(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_sample_summary_readings[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "readings", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "failures", .role = BUFFER, .type = {FLAG, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_sample_summary_share(const slot *a) { return earthline_sample_summary_share(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_sample_summary_share[] = {
    {.name = "summary", .role = VALUE, .type = {HANDLE, 65}},
    {.name = "input", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 15}},
};
static earthline_status call_samples_assess(const slot *a) { return earthline_samples_assess(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].size, a[6].pointer, a[7].pointer); }
static const parameter of_samples_assess[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 65}},
};
static earthline_status call_samples_caveats(const slot *a) { return earthline_samples_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_samples_caveats[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_samples_count(const slot *a) { return earthline_samples_count(a[0].pointer, a[1].pointer); }
static const parameter of_samples_count[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_samples_earth(const slot *a) { return earthline_samples_earth(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_samples_earth[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "input", .role = VALUE, .type = {TEXT, 0}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 21}},
};
static earthline_status call_samples_mitigate(const slot *a) { return earthline_samples_mitigate(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer, a[5].pointer); }
static const parameter of_samples_mitigate[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "mitigation", .role = VALUE, .type = {HANDLE, 41}},
    {.name = "percent", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 59}},
};
static earthline_status call_samples_new(const slot *a) { return earthline_samples_new(a[0].pointer, a[1].size, a[2].size, a[3].size, a[4].pointer, a[5].pointer); }
static const parameter of_samples_new[] = {
    {.name = "inputs", .role = ARRAY, .type = {HANDLE, 93}, .rank = 1, .extents = {{0, 2, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "sample_count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "seed", .role = VALUE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 66}},
};
static earthline_status call_samples_study(const slot *a) { return earthline_samples_study(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_samples_study[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 79}},
};
static earthline_status call_samples_summarise(const slot *a) { return earthline_samples_summarise(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_samples_summarise[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "readings", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "failures", .role = ARRAY, .type = {FLAG, 0}, .optional = 1, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 65}},
};
static earthline_status call_samples_values(const slot *a) { return earthline_samples_values(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_samples_values[] = {
    {.name = "samples", .role = VALUE, .type = {HANDLE, 66}},
    {.name = "input", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_sensitivity_by_earthing(const slot *a) { return earthline_sensitivity_by_earthing(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].size); }
static const parameter of_sensitivity_by_earthing[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distances", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_sensitivity_caveats(const slot *a) { return earthline_sensitivity_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_sensitivity_caveats[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_sensitivity_count(const slot *a) { return earthline_sensitivity_count(a[0].pointer, a[1].pointer); }
static const parameter of_sensitivity_count[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_sensitivity_derivative(const slot *a) { return earthline_sensitivity_derivative(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_sensitivity_derivative[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "by_resistance", .role = RESULT, .type = {REAL, 0}},
    {.name = "by_reactance", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_sensitivity_derivatives(const slot *a) { return earthline_sensitivity_derivatives(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_sensitivity_derivatives[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "by_resistances", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "by_reactances", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_sensitivity_distance(const slot *a) { return earthline_sensitivity_distance(a[0].pointer, a[1].pointer); }
static const parameter of_sensitivity_distance[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_sensitivity_name(const slot *a) { return earthline_sensitivity_name(a[0].pointer, a[1].size, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_sensitivity_name[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_sensitivity_value(const slot *a) { return earthline_sensitivity_value(a[0].pointer, a[1].pointer); }
static const parameter of_sensitivity_value[] = {
    {.name = "sensitivity", .role = VALUE, .type = {HANDLE, 67}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_service_add_run(const slot *a) { return earthline_service_add_run(a[0].pointer, a[1].pointer, a[2].real, a[3].real); }
static const parameter of_service_add_run[] = {
    {.name = "service", .role = VALUE, .type = {HANDLE, 68}, .changed = 1},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_service_add_stop(const slot *a) { return earthline_service_add_stop(a[0].pointer, a[1].real); }
static const parameter of_service_add_stop[] = {
    {.name = "service", .role = VALUE, .type = {HANDLE, 68}, .changed = 1},
    {.name = "dwell", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_service_add_stop_until(const slot *a) { return earthline_service_add_stop_until(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_service_add_stop_until[] = {
    {.name = "service", .role = VALUE, .type = {HANDLE, 68}, .changed = 1},
    {.name = "dwell", .role = VALUE, .type = {REAL, 0}},
    {.name = "departure", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_service_new(const slot *a) { return earthline_service_new(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_service_new[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}},
    {.name = "departure", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 68}},
};
static earthline_status call_signal_new_delayed(const slot *a) { return earthline_signal_new_delayed(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_signal_new_delayed[] = {
    {.name = "signal", .role = VALUE, .type = {HANDLE, 69}},
    {.name = "delay", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 69}},
};
static earthline_status call_signal_new_double_exponential(const slot *a) { return earthline_signal_new_double_exponential(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_signal_new_double_exponential[] = {
    {.name = "amplitude", .role = VALUE, .type = {REAL, 0}},
    {.name = "front", .role = VALUE, .type = {REAL, 0}},
    {.name = "tail", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 69}},
};
static earthline_status call_signal_new_heidler(const slot *a) { return earthline_signal_new_heidler(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_signal_new_heidler[] = {
    {.name = "peak", .role = VALUE, .type = {REAL, 0}},
    {.name = "front", .role = VALUE, .type = {REAL, 0}},
    {.name = "tail", .role = VALUE, .type = {REAL, 0}},
    {.name = "steepness", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 69}},
};
static earthline_status call_signal_new_ramp(const slot *a) { return earthline_signal_new_ramp(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_signal_new_ramp[] = {
    {.name = "amplitude", .role = VALUE, .type = {REAL, 0}},
    {.name = "rise_time", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 69}},
};
static earthline_status call_signal_new_sampled(const slot *a) { return earthline_signal_new_sampled(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_signal_new_sampled[] = {
    {.name = "times", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "values", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 69}},
};
static earthline_status call_signal_new_step(const slot *a) { return earthline_signal_new_step(a[0].real, a[1].pointer); }
static const parameter of_signal_new_step[] = {
    {.name = "amplitude", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 69}},
};
static earthline_status call_signal_new_stroke(const slot *a) { return earthline_signal_new_stroke(a[0].integer, a[1].real, a[2].pointer); }
static const parameter of_signal_new_stroke[] = {
    {.name = "stroke", .role = VALUE, .type = {CHOICE, 10}},
    {.name = "peak", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 69}},
};
static earthline_status call_signal_values(const slot *a) { return earthline_signal_values(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size); }
static const parameter of_signal_values[] = {
    {.name = "signal", .role = VALUE, .type = {HANDLE, 69}},
    {.name = "times", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_snapshot_add_fault(const slot *a) { return earthline_snapshot_add_fault(a[0].pointer, a[1].pointer); }
static const parameter of_snapshot_add_fault[] = {
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}, .changed = 1},
    {.name = "fault", .role = VALUE, .type = {HANDLE, 23}},
};
static earthline_status call_snapshot_add_train(const slot *a) { return earthline_snapshot_add_train(a[0].pointer, a[1].pointer); }
static const parameter of_snapshot_add_train[] = {
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}, .changed = 1},
    {.name = "train", .role = VALUE, .type = {HANDLE, 89}},
};
static earthline_status call_snapshot_count(const slot *a) { return earthline_snapshot_count(a[0].pointer, a[1].pointer); }
static const parameter of_snapshot_count[] = {
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_snapshot_harmonics(const slot *a) { return earthline_snapshot_harmonics(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_snapshot_harmonics[] = {
    {.name = "snapshot", .role = VALUE, .type = {HANDLE, 70}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_snapshot_new(const slot *a) { return earthline_snapshot_new(a[0].pointer); }
static const parameter of_snapshot_new[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 70}},
};
static earthline_status call_soil_fit_caveats(const slot *a) { return earthline_soil_fit_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_soil_fit_caveats[] = {
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_soil_fit_caveats_at(const slot *a) { return earthline_soil_fit_caveats_at(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_soil_fit_caveats_at[] = {
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_soil_fit_earth(const slot *a) { return earthline_soil_fit_earth(a[0].pointer, a[1].pointer); }
static const parameter of_soil_fit_earth[] = {
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 21}},
};
static earthline_status call_soil_fit_range(const slot *a) { return earthline_soil_fit_range(a[0].pointer, a[1].integer, a[2].size, a[3].pointer, a[4].pointer); }
static const parameter of_soil_fit_range[] = {
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "parameter", .role = VALUE, .type = {CHOICE, 24}},
    {.name = "layer", .role = VALUE, .type = {INDEX, 0}},
    {.name = "low", .role = RESULT, .type = {REAL, 0}},
    {.name = "high", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_soil_fit_readings(const slot *a) { return earthline_soil_fit_readings(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size); }
static const parameter of_soil_fit_readings[] = {
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "measured", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "fitted", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "misfits", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_soil_fit_resolved(const slot *a) { return earthline_soil_fit_resolved(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_soil_fit_resolved[] = {
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "out", .role = BUFFER, .type = {FLAG, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_soil_fit_summary(const slot *a) { return earthline_soil_fit_summary(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_soil_fit_summary[] = {
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "layers", .role = RESULT, .type = {COUNT, 0}},
    {.name = "readings", .role = RESULT, .type = {COUNT, 0}},
    {.name = "rms_misfit", .role = RESULT, .type = {REAL, 0}},
    {.name = "noise", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_solution_caveats(const slot *a) { return earthline_solution_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_solution_caveats[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 72}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_solution_currents(const slot *a) { return earthline_solution_currents(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size); }
static const parameter of_solution_currents[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 72}},
    {.name = "terminals", .role = ARRAY, .type = {RECORD, 6}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_solution_element_currents(const slot *a) { return earthline_solution_element_currents(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_solution_element_currents[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 72}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_solution_voltages(const slot *a) { return earthline_solution_voltages(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size); }
static const parameter of_solution_voltages[] = {
    {.name = "solution", .role = VALUE, .type = {HANDLE, 72}},
    {.name = "terminals", .role = ARRAY, .type = {RECORD, 6}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_sounding_apparent_resistivities(const slot *a) { return earthline_sounding_apparent_resistivities(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_sounding_apparent_resistivities[] = {
    {.name = "sounding", .role = VALUE, .type = {HANDLE, 73}},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_sounding_geometric_factors(const slot *a) { return earthline_sounding_geometric_factors(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_sounding_geometric_factors[] = {
    {.name = "sounding", .role = VALUE, .type = {HANDLE, 73}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_sounding_new_general(const slot *a) { return earthline_sounding_new_general(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_sounding_new_general[] = {
    {.name = "places", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{8, 0, 0, 0}, {0, 3, 0, 0}}},
    {.name = "depths", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 73}},
};
static earthline_status call_sounding_new_schlumberger(const slot *a) { return earthline_sounding_new_schlumberger(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_sounding_new_schlumberger[] = {
    {.name = "half_current_spacings", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "half_potential_spacings", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "depths", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 73}},
};
static earthline_status call_sounding_new_wenner(const slot *a) { return earthline_sounding_new_wenner(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_sounding_new_wenner[] = {
    {.name = "spacings", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "depths", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 73}},
};
static earthline_status call_source_new_circuit(const slot *a) { return earthline_source_new_circuit(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_source_new_circuit[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 74}},
};
static earthline_status call_source_new_railway(const slot *a) { return earthline_source_new_railway(a[0].pointer, a[1].pointer); }
static const parameter of_source_new_railway[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 74}},
};
static earthline_status call_source_set_along(const slot *a) { return earthline_source_set_along(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_source_set_along[] = {
    {.name = "source", .role = VALUE, .type = {HANDLE, 74}, .changed = 1},
    {.name = "alignment", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "route", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
};
static earthline_status call_source_set_name(const slot *a) { return earthline_source_set_name(a[0].pointer, a[1].pointer); }
static const parameter of_source_set_name[] = {
    {.name = "source", .role = VALUE, .type = {HANDLE, 74}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_span_caveats(const slot *a) { return earthline_span_caveats(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_span_caveats[] = {
    {.name = "span", .role = VALUE, .type = {HANDLE, 75}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_span_new_from_modes(const slot *a) { return earthline_span_new_from_modes(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer); }
static const parameter of_span_new_from_modes[] = {
    {.name = "modes", .role = VALUE, .type = {RECORD, 3}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "sending", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
    {.name = "receiving", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 75}},
};
static earthline_status call_span_new_from_tower(const slot *a) { return earthline_span_new_from_tower(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer, a[5].pointer); }
static const parameter of_span_new_from_tower[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "phase", .role = VALUE, .type = {TEXT, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "sending", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
    {.name = "receiving", .role = VALUE, .type = {RECORD, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 75}},
};
static earthline_status call_span_stop_bands(const slot *a) { return earthline_span_stop_bands(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].pointer, a[5].pointer, a[6].size, a[7].pointer); }
static const parameter of_span_stop_bands[] = {
    {.name = "span", .role = VALUE, .type = {HANDLE, 75}},
    {.name = "low", .role = VALUE, .type = {REAL, 0}},
    {.name = "high", .role = VALUE, .type = {REAL, 0}},
    {.name = "threshold", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {RECORD, 5}, .rank = 1, .capacity = 6, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_span_sweep(const slot *a) { return earthline_span_sweep(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_span_sweep[] = {
    {.name = "span", .role = VALUE, .type = {HANDLE, 75}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {RECORD, 4}, .rank = 1, .capacity = 5, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_spectrum_frequencies(const slot *a) { return earthline_spectrum_frequencies(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_spectrum_frequencies[] = {
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_spectrum_new(const slot *a) { return earthline_spectrum_new(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_spectrum_new[] = {
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "values", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 76}},
};
static earthline_status call_spectrum_new_filtered(const slot *a) { return earthline_spectrum_new_filtered(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_spectrum_new_filtered[] = {
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "filter", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "beyond", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 76}},
};
static earthline_status call_spectrum_new_locomotive(const slot *a) { return earthline_spectrum_new_locomotive(a[0].real, a[1].real, a[2].real, a[3].size, a[4].pointer); }
static const parameter of_spectrum_new_locomotive[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
    {.name = "content", .role = VALUE, .type = {REAL, 0}},
    {.name = "highest_order", .role = VALUE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 76}},
};
static earthline_status call_spectrum_new_rectifier(const slot *a) { return earthline_spectrum_new_rectifier(a[0].real, a[1].real, a[2].size, a[3].size, a[4].pointer); }
static const parameter of_spectrum_new_rectifier[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "pulses", .role = VALUE, .type = {COUNT, 0}},
    {.name = "highest_order", .role = VALUE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 76}},
};
static earthline_status call_spectrum_shares(const slot *a) { return earthline_spectrum_shares(a[0].pointer, a[1].integer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_spectrum_shares[] = {
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "weighting", .role = VALUE, .type = {CHOICE, 25}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 3, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_spectrum_values(const slot *a) { return earthline_spectrum_values(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_spectrum_values[] = {
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_spectrum_weighted(const slot *a) { return earthline_spectrum_weighted(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_spectrum_weighted[] = {
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "weighting", .role = VALUE, .type = {CHOICE, 25}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_spectrum_weighted_for_open_wires(const slot *a) { return earthline_spectrum_weighted_for_open_wires(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_spectrum_weighted_for_open_wires[] = {
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "weighting", .role = VALUE, .type = {CHOICE, 25}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_spectrum_weighting_caveats(const slot *a) { return earthline_spectrum_weighting_caveats(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_spectrum_weighting_caveats[] = {
    {.name = "spectrum", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "weighting", .role = VALUE, .type = {CHOICE, 25}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_standing_surface_derating(const slot *a) { return earthline_standing_surface_derating(a[0].pointer, a[1].pointer); }
static const parameter of_standing_surface_derating[] = {
    {.name = "surface", .role = VALUE, .type = {HANDLE, 77}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_standing_surface_new_bare(const slot *a) { return earthline_standing_surface_new_bare(a[0].real, a[1].pointer); }
static const parameter of_standing_surface_new_bare[] = {
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 77}},
};
static earthline_status call_standing_surface_new_surface_layer(const slot *a) { return earthline_standing_surface_new_surface_layer(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_standing_surface_new_surface_layer[] = {
    {.name = "soil_resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "layer_resistivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "thickness", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 77}},
};
static earthline_status call_standing_surface_step_limit(const slot *a) { return earthline_standing_surface_step_limit(a[0].pointer, a[1].integer, a[2].real, a[3].pointer); }
static const parameter of_standing_surface_step_limit[] = {
    {.name = "surface", .role = VALUE, .type = {HANDLE, 77}},
    {.name = "body", .role = VALUE, .type = {CHOICE, 9}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 37}},
};
static earthline_status call_standing_surface_touch_limit(const slot *a) { return earthline_standing_surface_touch_limit(a[0].pointer, a[1].integer, a[2].real, a[3].pointer); }
static const parameter of_standing_surface_touch_limit[] = {
    {.name = "surface", .role = VALUE, .type = {HANDLE, 77}},
    {.name = "body", .role = VALUE, .type = {CHOICE, 9}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 37}},
};
static earthline_status call_stepper_caveats(const slot *a) { return earthline_stepper_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_stepper_caveats[] = {
    {.name = "stepper", .role = VALUE, .type = {HANDLE, 78}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_stepper_conductance(const slot *a) { return earthline_stepper_conductance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_stepper_conductance[] = {
    {.name = "stepper", .role = VALUE, .type = {HANDLE, 78}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_stepper_currents(const slot *a) { return earthline_stepper_currents(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_stepper_currents[] = {
    {.name = "stepper", .role = VALUE, .type = {HANDLE, 78}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_stepper_history(const slot *a) { return earthline_stepper_history(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_stepper_history[] = {
    {.name = "stepper", .role = VALUE, .type = {HANDLE, 78}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_stepper_reset(const slot *a) { return earthline_stepper_reset(a[0].pointer); }
static const parameter of_stepper_reset[] = {
    {.name = "stepper", .role = VALUE, .type = {HANDLE, 78}, .changed = 1},
};
static earthline_status call_stepper_step(const slot *a) { return earthline_stepper_step(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_stepper_step[] = {
    {.name = "stepper", .role = VALUE, .type = {HANDLE, 78}, .changed = 1},
    {.name = "voltages", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_study_assess(const slot *a) { return earthline_study_assess(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer); }
static const parameter of_study_assess[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 1}},
};
static earthline_status call_study_builder_add_counter_phase_wires(const slot *a) { return earthline_study_builder_add_counter_phase_wires(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].real); }
static const parameter of_study_builder_add_counter_phase_wires[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "route", .role = VALUE, .type = {HANDLE, 64}},
    {.name = "wires", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "feed", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "ratio", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_study_builder_add_earth_between(const slot *a) { return earthline_study_builder_add_earth_between(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_study_builder_add_earth_between[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
};
static earthline_status call_study_builder_add_element(const slot *a) { return earthline_study_builder_add_element(a[0].pointer, a[1].pointer); }
static const parameter of_study_builder_add_element[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "element", .role = VALUE, .type = {HANDLE, 22}},
};
static earthline_status call_study_builder_add_screening_wires(const slot *a) { return earthline_study_builder_add_screening_wires(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_study_builder_add_screening_wires[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "route", .role = VALUE, .type = {HANDLE, 64}},
    {.name = "wires", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_study_builder_add_source(const slot *a) { return earthline_study_builder_add_source(a[0].pointer, a[1].pointer); }
static const parameter of_study_builder_add_source[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "source", .role = VALUE, .type = {HANDLE, 74}},
};
static earthline_status call_study_builder_add_victim(const slot *a) { return earthline_study_builder_add_victim(a[0].pointer, a[1].pointer); }
static const parameter of_study_builder_add_victim[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}},
};
static earthline_status call_study_builder_new_beside_circuit(const slot *a) { return earthline_study_builder_new_beside_circuit(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_study_builder_new_beside_circuit[] = {
    {.name = "circuit", .role = VALUE, .type = {HANDLE, 13}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 80}},
};
static earthline_status call_study_builder_new_beside_railway(const slot *a) { return earthline_study_builder_new_beside_railway(a[0].pointer, a[1].pointer); }
static const parameter of_study_builder_new_beside_railway[] = {
    {.name = "railway", .role = VALUE, .type = {HANDLE, 52}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 80}},
};
static earthline_status call_study_builder_new_from(const slot *a) { return earthline_study_builder_new_from(a[0].pointer, a[1].pointer); }
static const parameter of_study_builder_new_from[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 80}},
};
static earthline_status call_study_builder_new_on_map(const slot *a) { return earthline_study_builder_new_on_map(a[0].pointer, a[1].pointer); }
static const parameter of_study_builder_new_on_map[] = {
    {.name = "source", .role = VALUE, .type = {HANDLE, 74}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 80}},
};
static earthline_status call_study_builder_set_along(const slot *a) { return earthline_study_builder_set_along(a[0].pointer, a[1].pointer); }
static const parameter of_study_builder_set_along[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "route", .role = VALUE, .type = {TEXT, 0}, .optional = 1},
};
static earthline_status call_study_builder_set_only(const slot *a) { return earthline_study_builder_set_only(a[0].pointer, a[1].integer); }
static const parameter of_study_builder_set_only[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "part", .role = VALUE, .type = {CHOICE, 11}},
};
static earthline_status call_study_builder_set_tolerance(const slot *a) { return earthline_study_builder_set_tolerance(a[0].pointer, a[1].real); }
static const parameter of_study_builder_set_tolerance[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}, .changed = 1},
    {.name = "tolerance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_study_least_separation(const slot *a) { return earthline_study_least_separation(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].real, a[6].real, a[7].pointer, a[8].pointer); }
static const parameter of_study_least_separation[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "nearest", .role = VALUE, .type = {REAL, 0}},
    {.name = "farthest", .role = VALUE, .type = {REAL, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_study_least_separation_caveats(const slot *a) { return earthline_study_least_separation_caveats(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].real, a[6].real, a[7].pointer); }
static const parameter of_study_least_separation_caveats[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "nearest", .role = VALUE, .type = {REAL, 0}},
    {.name = "farthest", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_study_longest_parallel_run(const slot *a) { return earthline_study_longest_parallel_run(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer); }
static const parameter of_study_longest_parallel_run[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_study_longest_parallel_run_caveats(const slot *a) { return earthline_study_longest_parallel_run_caveats(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_study_longest_parallel_run_caveats[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "limit", .role = VALUE, .type = {HANDLE, 37}},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_study_mitigate(const slot *a) { return earthline_study_mitigate(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_study_mitigate[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "mitigation", .role = VALUE, .type = {HANDLE, 41}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 19}},
};
static earthline_status call_study_new(const slot *a) { return earthline_study_new(a[0].pointer, a[1].pointer); }
static const parameter of_study_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 80}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 79}},
};
static earthline_status call_study_noise(const slot *a) { return earthline_study_noise(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer, a[5].pointer); }
static const parameter of_study_noise[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "port", .role = VALUE, .type = {RECORD, 7}, .by_pointer = 1},
    {.name = "cases", .role = ARRAY, .type = {HANDLE, 9}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 42}},
};
static earthline_status call_study_sensitivity(const slot *a) { return earthline_study_sensitivity(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_study_sensitivity[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "measure", .role = VALUE, .type = {HANDLE, 40}},
    {.name = "condition", .role = VALUE, .type = {HANDLE, 9}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 67}},
};
static earthline_status call_study_solve(const slot *a) { return earthline_study_solve(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_study_solve[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "condition", .role = VALUE, .type = {HANDLE, 9}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 34}},
};
static earthline_status call_study_solve_harmonic(const slot *a) { return earthline_study_solve_harmonic(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_study_solve_harmonic[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "condition", .role = VALUE, .type = {HANDLE, 9}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 34}},
};
static earthline_status call_study_with_remedies(const slot *a) { return earthline_study_with_remedies(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_study_with_remedies[] = {
    {.name = "study", .role = VALUE, .type = {HANDLE, 79}},
    {.name = "remedies", .role = ARRAY, .type = {HANDLE, 58}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 79}},
};
static earthline_status call_survey_builder_add_apparent_resistivities(const slot *a) { return earthline_survey_builder_add_apparent_resistivities(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size); }
static const parameter of_survey_builder_add_apparent_resistivities[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}, .changed = 1},
    {.name = "sounding", .role = VALUE, .type = {HANDLE, 73}},
    {.name = "resistivities", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "weights", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_survey_builder_add_resistances(const slot *a) { return earthline_survey_builder_add_resistances(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size); }
static const parameter of_survey_builder_add_resistances[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}, .changed = 1},
    {.name = "sounding", .role = VALUE, .type = {HANDLE, 73}},
    {.name = "resistances", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "weights", .role = ARRAY, .type = {REAL, 0}, .optional = 1, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_survey_builder_bound(const slot *a) { return earthline_survey_builder_bound(a[0].pointer, a[1].integer, a[2].size, a[3].real, a[4].real); }
static const parameter of_survey_builder_bound[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}, .changed = 1},
    {.name = "parameter", .role = VALUE, .type = {CHOICE, 24}},
    {.name = "layer", .role = VALUE, .type = {INDEX, 0}},
    {.name = "low", .role = VALUE, .type = {REAL, 0}},
    {.name = "high", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_survey_builder_fix(const slot *a) { return earthline_survey_builder_fix(a[0].pointer, a[1].integer, a[2].size, a[3].real); }
static const parameter of_survey_builder_fix[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}, .changed = 1},
    {.name = "parameter", .role = VALUE, .type = {CHOICE, 24}},
    {.name = "layer", .role = VALUE, .type = {INDEX, 0}},
    {.name = "value", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_survey_builder_new(const slot *a) { return earthline_survey_builder_new(a[0].pointer); }
static const parameter of_survey_builder_new[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 82}},
};
static earthline_status call_survey_builder_set_layers(const slot *a) { return earthline_survey_builder_set_layers(a[0].pointer, a[1].size); }
static const parameter of_survey_builder_set_layers[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}, .changed = 1},
    {.name = "layers", .role = VALUE, .type = {COUNT, 0}},
};
static earthline_status call_survey_builder_set_noise(const slot *a) { return earthline_survey_builder_set_noise(a[0].pointer, a[1].real); }
static const parameter of_survey_builder_set_noise[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}, .changed = 1},
    {.name = "relative_error", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_survey_builder_set_robust(const slot *a) { return earthline_survey_builder_set_robust(a[0].pointer, a[1].integer); }
static const parameter of_survey_builder_set_robust[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}, .changed = 1},
    {.name = "robust", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_survey_classical_coil_tilt(const slot *a) { return earthline_survey_classical_coil_tilt(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_survey_classical_coil_tilt[] = {
    {.name = "conductivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_classical_conductivity_from_coil_tilt(const slot *a) { return earthline_survey_classical_conductivity_from_coil_tilt(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_survey_classical_conductivity_from_coil_tilt[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "tilt", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_classical_mutual_impedance(const slot *a) { return earthline_survey_classical_mutual_impedance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_survey_classical_mutual_impedance[] = {
    {.name = "conductivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_survey_classical_pair_inductance(const slot *a) { return earthline_survey_classical_pair_inductance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_survey_classical_pair_inductance[] = {
    {.name = "conductivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "separation", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_classical_unscreened_impedance(const slot *a) { return earthline_survey_classical_unscreened_impedance(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_survey_classical_unscreened_impedance[] = {
    {.name = "measured", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "mutual", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "screen", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_survey_classical_wenner_resistivity(const slot *a) { return earthline_survey_classical_wenner_resistivity(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_survey_classical_wenner_resistivity[] = {
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_classical_wire_impedance(const slot *a) { return earthline_survey_classical_wire_impedance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_survey_classical_wire_impedance[] = {
    {.name = "conductivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "resistance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_survey_classical_wire_inductance(const slot *a) { return earthline_survey_classical_wire_inductance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_survey_classical_wire_inductance[] = {
    {.name = "conductivity", .role = VALUE, .type = {REAL, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_coil_tilt(const slot *a) { return earthline_survey_coil_tilt(a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_survey_coil_tilt[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_coil_tilt_caveats(const slot *a) { return earthline_survey_coil_tilt_caveats(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_survey_coil_tilt_caveats[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "tilt", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_survey_conductivity_from_coil_tilt(const slot *a) { return earthline_survey_conductivity_from_coil_tilt(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_survey_conductivity_from_coil_tilt[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "tilt", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_conductivity_from_mutual_impedance(const slot *a) { return earthline_survey_conductivity_from_mutual_impedance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_survey_conductivity_from_mutual_impedance[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "magnitude", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_survey_fit(const slot *a) { return earthline_survey_fit(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_survey_fit[] = {
    {.name = "survey", .role = VALUE, .type = {HANDLE, 81}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 71}},
};
static earthline_status call_survey_mutual_impedance_caveats(const slot *a) { return earthline_survey_mutual_impedance_caveats(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_survey_mutual_impedance_caveats[] = {
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_1", .role = VALUE, .type = {REAL, 0}},
    {.name = "height_2", .role = VALUE, .type = {REAL, 0}},
    {.name = "offset", .role = VALUE, .type = {REAL, 0}},
    {.name = "magnitude", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_survey_new(const slot *a) { return earthline_survey_new(a[0].pointer, a[1].pointer); }
static const parameter of_survey_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 82}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 81}},
};
static earthline_status call_telecom_classical_coupling_balance(const slot *a) { return earthline_telecom_classical_coupling_balance(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_coupling_balance[] = {
    {.name = "mutual_inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "difference", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_coupling_noise_current(const slot *a) { return earthline_telecom_classical_coupling_noise_current(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_telecom_classical_coupling_noise_current[] = {
    {.name = "field", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "pair_impedance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "propagation", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_telecom_classical_dc_disturbing_current(const slot *a) { return earthline_telecom_classical_dc_disturbing_current(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_dc_disturbing_current[] = {
    {.name = "disturbing_voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_dc_noise(const slot *a) { return earthline_telecom_classical_dc_noise(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_telecom_classical_dc_noise[] = {
    {.name = "disturbing_voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "electrostatic_factor", .role = VALUE, .type = {REAL, 0}},
    {.name = "magnetic_factor", .role = VALUE, .type = {REAL, 0}},
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "screening", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_distant_noise(const slot *a) { return earthline_telecom_classical_distant_noise(a[0].real, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_telecom_classical_distant_noise[] = {
    {.name = "disturbing_current", .role = VALUE, .type = {REAL, 0}},
    {.name = "mutual_inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "screening", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_electrostatic_noise_current(const slot *a) { return earthline_telecom_classical_electrostatic_noise_current(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer); }
static const parameter of_telecom_classical_electrostatic_noise_current[] = {
    {.name = "voltage", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "a_to_source", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "b_to_source", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "a_to_earth", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "b_to_earth", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "load", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_telecom_classical_far_end_balance(const slot *a) { return earthline_telecom_classical_far_end_balance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_telecom_classical_far_end_balance[] = {
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "common_attenuation", .role = VALUE, .type = {REAL, 0}},
    {.name = "pair_attenuation", .role = VALUE, .type = {REAL, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_filter_reduction(const slot *a) { return earthline_telecom_classical_filter_reduction(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_filter_reduction[] = {
    {.name = "unfiltered", .role = VALUE, .type = {REAL, 0}},
    {.name = "filtered", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_mean_separation(const slot *a) { return earthline_telecom_classical_mean_separation(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_telecom_classical_mean_separation[] = {
    {.name = "poles", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 2, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_near_cable_noise(const slot *a) { return earthline_telecom_classical_near_cable_noise(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_telecom_classical_near_cable_noise[] = {
    {.name = "currents", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "mutual_inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "screening", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_near_end_balance(const slot *a) { return earthline_telecom_classical_near_end_balance(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_telecom_classical_near_end_balance[] = {
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "common_attenuation", .role = VALUE, .type = {REAL, 0}},
    {.name = "pair_attenuation", .role = VALUE, .type = {REAL, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_near_open_wire_noise(const slot *a) { return earthline_telecom_classical_near_open_wire_noise(a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_telecom_classical_near_open_wire_noise[] = {
    {.name = "currents", .role = VALUE, .type = {HANDLE, 76}},
    {.name = "mutual_inductance", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "screening", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_noise_separation(const slot *a) { return earthline_telecom_classical_noise_separation(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_noise_separation[] = {
    {.name = "disturbing_voltage", .role = VALUE, .type = {REAL, 0}},
    {.name = "uncompensated_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_series_balance(const slot *a) { return earthline_telecom_classical_series_balance(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_series_balance[] = {
    {.name = "unbalance", .role = VALUE, .type = {REAL, 0}},
    {.name = "common_impedance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_series_noise_current(const slot *a) { return earthline_telecom_classical_series_noise_current(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_telecom_classical_series_noise_current[] = {
    {.name = "current", .role = VALUE, .type = {REAL, 0}},
    {.name = "unbalance", .role = VALUE, .type = {REAL, 0}},
    {.name = "pair_impedance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_shunt_balance(const slot *a) { return earthline_telecom_classical_shunt_balance(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_shunt_balance[] = {
    {.name = "unbalance", .role = VALUE, .type = {REAL, 0}},
    {.name = "pair_impedance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_shunt_noise_current(const slot *a) { return earthline_telecom_classical_shunt_noise_current(a[0].real, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_telecom_classical_shunt_noise_current[] = {
    {.name = "field", .role = VALUE, .type = {REAL, 0}},
    {.name = "unbalance", .role = VALUE, .type = {REAL, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "length", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_tolerable_disturbing_voltage(const slot *a) { return earthline_telecom_classical_tolerable_disturbing_voltage(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_telecom_classical_tolerable_disturbing_voltage[] = {
    {.name = "noise", .role = VALUE, .type = {REAL, 0}},
    {.name = "factor", .role = VALUE, .type = {REAL, 0}},
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_tolerable_series_unbalance(const slot *a) { return earthline_telecom_classical_tolerable_series_unbalance(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_tolerable_series_unbalance[] = {
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "common_impedance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_tolerable_shunt_unbalance(const slot *a) { return earthline_telecom_classical_tolerable_shunt_unbalance(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_telecom_classical_tolerable_shunt_unbalance[] = {
    {.name = "balance", .role = VALUE, .type = {REAL, 0}},
    {.name = "pair_impedance", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_telecom_classical_two_substation_factor(const slot *a) { return earthline_telecom_classical_two_substation_factor(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_telecom_classical_two_substation_factor[] = {
    {.name = "electrostatic_factor", .role = VALUE, .type = {REAL, 0}},
    {.name = "magnetic_factor", .role = VALUE, .type = {REAL, 0}},
    {.name = "phase", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_test_line_builder_add_earthed(const slot *a) { return earthline_test_line_builder_add_earthed(a[0].pointer, a[1].pointer, a[2].real, a[3].real); }
static const parameter of_test_line_builder_add_earthed[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 84}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_test_line_builder_add_wire(const slot *a) { return earthline_test_line_builder_add_wire(a[0].pointer, a[1].pointer, a[2].real, a[3].real); }
static const parameter of_test_line_builder_add_wire[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 84}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_test_line_builder_new(const slot *a) { return earthline_test_line_builder_new(a[0].pointer); }
static const parameter of_test_line_builder_new[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 84}},
};
static earthline_status call_test_line_conductivity(const slot *a) { return earthline_test_line_conductivity(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer); }
static const parameter of_test_line_conductivity[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 83}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_test_line_conductivity_caveats(const slot *a) { return earthline_test_line_conductivity_caveats(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer); }
static const parameter of_test_line_conductivity_caveats[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 83}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_test_line_impedance(const slot *a) { return earthline_test_line_impedance(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_test_line_impedance[] = {
    {.name = "line", .role = VALUE, .type = {HANDLE, 83}},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_test_line_new(const slot *a) { return earthline_test_line_new(a[0].pointer, a[1].pointer); }
static const parameter of_test_line_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 84}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 83}},
};
static earthline_status call_timetable_add_gradient(const slot *a) { return earthline_timetable_add_gradient(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real); }
static const parameter of_timetable_add_gradient[] = {
    {.name = "timetable", .role = VALUE, .type = {HANDLE, 85}, .changed = 1},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "gradient", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_timetable_add_service(const slot *a) { return earthline_timetable_add_service(a[0].pointer, a[1].pointer); }
static const parameter of_timetable_add_service[] = {
    {.name = "timetable", .role = VALUE, .type = {HANDLE, 85}, .changed = 1},
    {.name = "service", .role = VALUE, .type = {HANDLE, 68}},
};
static earthline_status call_timetable_add_speed_limit(const slot *a) { return earthline_timetable_add_speed_limit(a[0].pointer, a[1].pointer, a[2].real, a[3].real, a[4].real); }
static const parameter of_timetable_add_speed_limit[] = {
    {.name = "timetable", .role = VALUE, .type = {HANDLE, 85}, .changed = 1},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "speed", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_timetable_add_trajectory(const slot *a) { return earthline_timetable_add_trajectory(a[0].pointer, a[1].pointer); }
static const parameter of_timetable_add_trajectory[] = {
    {.name = "timetable", .role = VALUE, .type = {HANDLE, 85}, .changed = 1},
    {.name = "trajectory", .role = VALUE, .type = {HANDLE, 91}},
};
static earthline_status call_timetable_new(const slot *a) { return earthline_timetable_new(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_timetable_new[] = {
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 85}},
};
static earthline_status call_timetable_set_spacing(const slot *a) { return earthline_timetable_set_spacing(a[0].pointer, a[1].real); }
static const parameter of_timetable_set_spacing[] = {
    {.name = "timetable", .role = VALUE, .type = {HANDLE, 85}, .changed = 1},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_timetable_set_step(const slot *a) { return earthline_timetable_set_step(a[0].pointer, a[1].real); }
static const parameter of_timetable_set_step[] = {
    {.name = "timetable", .role = VALUE, .type = {HANDLE, 85}, .changed = 1},
    {.name = "step", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_tower_builder_add_bundle(const slot *a) { return earthline_tower_builder_add_bundle(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real, a[6].size, a[7].real); }
static const parameter of_tower_builder_add_bundle[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "sag", .role = VALUE, .type = {REAL, 0}},
    {.name = "count", .role = VALUE, .type = {COUNT, 0}},
    {.name = "spacing", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_tower_builder_add_cable(const slot *a) { return earthline_tower_builder_add_cable(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real); }
static const parameter of_tower_builder_add_cable[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "cable", .role = VALUE, .type = {HANDLE, 3}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "sag", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_tower_builder_add_circuit(const slot *a) { return earthline_tower_builder_add_circuit(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_tower_builder_add_circuit[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "first", .role = VALUE, .type = {TEXT, 0}},
    {.name = "second", .role = VALUE, .type = {TEXT, 0}},
    {.name = "third", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_tower_builder_add_earthed(const slot *a) { return earthline_tower_builder_add_earthed(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_tower_builder_add_earthed[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "wires", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_tower_builder_add_phase(const slot *a) { return earthline_tower_builder_add_phase(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_tower_builder_add_phase[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "wires", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_tower_builder_add_wire(const slot *a) { return earthline_tower_builder_add_wire(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].real, a[5].real); }
static const parameter of_tower_builder_add_wire[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "sag", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_tower_builder_new(const slot *a) { return earthline_tower_builder_new(a[0].pointer, a[1].pointer); }
static const parameter of_tower_builder_new[] = {
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 87}},
};
static earthline_status call_tower_builder_set_formula(const slot *a) { return earthline_tower_builder_set_formula(a[0].pointer, a[1].integer); }
static const parameter of_tower_builder_set_formula[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "formula", .role = VALUE, .type = {CHOICE, 15}},
};
static earthline_status call_tower_builder_set_proximity(const slot *a) { return earthline_tower_builder_set_proximity(a[0].pointer, a[1].integer); }
static const parameter of_tower_builder_set_proximity[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}, .changed = 1},
    {.name = "included", .role = VALUE, .type = {FLAG, 0}},
};
static earthline_status call_tower_caveats(const slot *a) { return earthline_tower_caveats(a[0].pointer, a[1].integer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_tower_caveats[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_tower_circuit_count(const slot *a) { return earthline_tower_circuit_count(a[0].pointer, a[1].pointer); }
static const parameter of_tower_circuit_count[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_tower_cross_section(const slot *a) { return earthline_tower_cross_section(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_tower_cross_section[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 17}},
};
static earthline_status call_tower_exact_pi(const slot *a) { return earthline_tower_exact_pi(a[0].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer, a[5].pointer, a[6].size); }
static const parameter of_tower_exact_pi[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "line_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "series_impedance", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 6, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "shunt_admittance", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 6, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_tower_index(const slot *a) { return earthline_tower_index(a[0].pointer, a[1].integer, a[2].pointer, a[3].pointer); }
static const parameter of_tower_index[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {INDEX, 0}},
};
static earthline_status call_tower_matrices(const slot *a) { return earthline_tower_matrices(a[0].pointer, a[1].integer, a[2].real, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_tower_matrices[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "series_impedance", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 5, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "shunt_admittance", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 5, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_tower_maxwell_capacitance(const slot *a) { return earthline_tower_maxwell_capacitance(a[0].pointer, a[1].integer, a[2].real, a[3].pointer, a[4].size); }
static const parameter of_tower_maxwell_capacitance[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 4, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_tower_modes(const slot *a) { return earthline_tower_modes(a[0].pointer, a[1].integer, a[2].pointer, a[3].size, a[4].pointer, a[5].pointer, a[6].size, a[7].pointer, a[8].pointer, a[9].size); }
static const parameter of_tower_modes[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "propagation_constants", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .capacity = 6, .extents = {{0, 0, 1, 0}, {0, 4, 0, 0}}},
    {.name = "constants_length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "voltage_vectors", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 3, .matrix = 1, .capacity = 9, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}, {0, 4, 0, 0}}},
    {.name = "current_vectors", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 3, .matrix = 1, .capacity = 9, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}, {0, 4, 0, 0}}},
    {.name = "vectors_length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_tower_name(const slot *a) { return earthline_tower_name(a[0].pointer, a[1].integer, a[2].size, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_tower_name[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {TEXT, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_tower_new(const slot *a) { return earthline_tower_new(a[0].pointer, a[1].pointer); }
static const parameter of_tower_new[] = {
    {.name = "builder", .role = VALUE, .type = {HANDLE, 87}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 86}},
};
static earthline_status call_tower_partial_capacitance(const slot *a) { return earthline_tower_partial_capacitance(a[0].pointer, a[1].integer, a[2].real, a[3].pointer, a[4].size); }
static const parameter of_tower_partial_capacitance[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 4, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_tower_potential_coefficients(const slot *a) { return earthline_tower_potential_coefficients(a[0].pointer, a[1].integer, a[2].real, a[3].pointer, a[4].size); }
static const parameter of_tower_potential_coefficients[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .matrix = 1, .capacity = 4, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_tower_row_count(const slot *a) { return earthline_tower_row_count(a[0].pointer, a[1].integer, a[2].pointer); }
static const parameter of_tower_row_count[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "form", .role = VALUE, .type = {CHOICE, 16}},
    {.name = "out", .role = RESULT, .type = {COUNT, 0}},
};
static earthline_status call_tower_sequence(const slot *a) { return earthline_tower_sequence(a[0].pointer, a[1].size, a[2].integer, a[3].real, a[4].pointer); }
static const parameter of_tower_sequence[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "circuit", .role = VALUE, .type = {INDEX, 0}},
    {.name = "sequence", .role = VALUE, .type = {CHOICE, 17}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {RECORD, 11}},
};
static earthline_status call_tower_sequence_exact_pi(const slot *a) { return earthline_tower_sequence_exact_pi(a[0].pointer, a[1].size, a[2].integer, a[3].real, a[4].real, a[5].pointer, a[6].pointer); }
static const parameter of_tower_sequence_exact_pi[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "circuit", .role = VALUE, .type = {INDEX, 0}},
    {.name = "sequence", .role = VALUE, .type = {CHOICE, 17}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "line_length", .role = VALUE, .type = {REAL, 0}},
    {.name = "series_impedance", .role = RESULT, .type = {COMPLEX, 0}},
    {.name = "shunt_admittance", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_tower_sequence_matrices(const slot *a) { return earthline_tower_sequence_matrices(a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].size); }
static const parameter of_tower_sequence_matrices[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "series_impedance", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 4, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "shunt_admittance", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 4, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_tower_zero_mutual_impedance(const slot *a) { return earthline_tower_zero_mutual_impedance(a[0].pointer, a[1].size, a[2].size, a[3].real, a[4].pointer); }
static const parameter of_tower_zero_mutual_impedance[] = {
    {.name = "tower", .role = VALUE, .type = {HANDLE, 86}},
    {.name = "first", .role = VALUE, .type = {INDEX, 0}},
    {.name = "second", .role = VALUE, .type = {INDEX, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {COMPLEX, 0}},
};
static earthline_status call_track_add_insulated_joints(const slot *a) { return earthline_track_add_insulated_joints(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_track_add_insulated_joints[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_track_add_jumpers(const slot *a) { return earthline_track_add_jumpers(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_track_add_jumpers[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_track_add_leakage_between(const slot *a) { return earthline_track_add_leakage_between(a[0].pointer, a[1].real, a[2].real, a[3].real); }
static const parameter of_track_add_leakage_between[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
    {.name = "leakage", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_track_add_neutral_sections(const slot *a) { return earthline_track_add_neutral_sections(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_track_add_neutral_sections[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_track_add_return_connections(const slot *a) { return earthline_track_add_return_connections(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_track_add_return_connections[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_track_add_wire(const slot *a) { return earthline_track_add_wire(a[0].pointer, a[1].integer, a[2].pointer, a[3].real, a[4].real); }
static const parameter of_track_add_wire[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_track_add_wire_between(const slot *a) { return earthline_track_add_wire_between(a[0].pointer, a[1].integer, a[2].pointer, a[3].real, a[4].real, a[5].real, a[6].real); }
static const parameter of_track_add_wire_between[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "role", .role = VALUE, .type = {CHOICE, 23}},
    {.name = "conductor", .role = VALUE, .type = {HANDLE, 15}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_track_new(const slot *a) { return earthline_track_new(a[0].pointer, a[1].real, a[2].pointer, a[3].real, a[4].real, a[5].pointer); }
static const parameter of_track_new[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "rail", .role = VALUE, .type = {HANDLE, 51}},
    {.name = "rail_spacing", .role = VALUE, .type = {REAL, 0}},
    {.name = "leakage", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 88}},
};
static earthline_status call_track_new_without_rails(const slot *a) { return earthline_track_new_without_rails(a[0].pointer, a[1].pointer); }
static const parameter of_track_new_without_rails[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 88}},
};
static earthline_status call_track_set_between(const slot *a) { return earthline_track_set_between(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_track_set_between[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_track_set_rail_height(const slot *a) { return earthline_track_set_rail_height(a[0].pointer, a[1].real); }
static const parameter of_track_set_rail_height[] = {
    {.name = "track", .role = VALUE, .type = {HANDLE, 88}, .changed = 1},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_new_current(const slot *a) { return earthline_train_new_current(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer); }
static const parameter of_train_new_current[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "current", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 89}},
};
static earthline_status call_train_new_impedance(const slot *a) { return earthline_train_new_impedance(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer); }
static const parameter of_train_new_impedance[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 89}},
};
static earthline_status call_train_new_power(const slot *a) { return earthline_train_new_power(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer); }
static const parameter of_train_new_power[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
    {.name = "power", .role = VALUE, .type = {COMPLEX, 0}, .by_pointer = 1},
    {.name = "out", .role = RESULT, .type = {HANDLE, 89}},
};
static earthline_status call_train_set_before(const slot *a) { return earthline_train_set_before(a[0].pointer); }
static const parameter of_train_set_before[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 89}, .changed = 1},
};
static earthline_status call_train_set_braking_limit(const slot *a) { return earthline_train_set_braking_limit(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_train_set_braking_limit[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 89}, .changed = 1},
    {.name = "start", .role = VALUE, .type = {REAL, 0}},
    {.name = "end", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_set_position(const slot *a) { return earthline_train_set_position(a[0].pointer, a[1].real); }
static const parameter of_train_set_position[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 89}, .changed = 1},
    {.name = "position", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_set_spectrum(const slot *a) { return earthline_train_set_spectrum(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size); }
static const parameter of_train_set_spectrum[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 89}, .changed = 1},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "ratios", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_train_set_traction_limit(const slot *a) { return earthline_train_set_traction_limit(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_train_set_traction_limit[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 89}, .changed = 1},
    {.name = "start", .role = VALUE, .type = {REAL, 0}},
    {.name = "end", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_type_new(const slot *a) { return earthline_train_type_new(a[0].real, a[1].pointer, a[2].pointer, a[3].size, a[4].real, a[5].real, a[6].real, a[7].real, a[8].real, a[9].pointer); }
static const parameter of_train_type_new[] = {
    {.name = "mass", .role = VALUE, .type = {REAL, 0}},
    {.name = "speeds", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "forces", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "a", .role = VALUE, .type = {REAL, 0}},
    {.name = "b", .role = VALUE, .type = {REAL, 0}},
    {.name = "c", .role = VALUE, .type = {REAL, 0}},
    {.name = "deceleration", .role = VALUE, .type = {REAL, 0}},
    {.name = "efficiency", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 90}},
};
static earthline_status call_train_type_set_auxiliaries(const slot *a) { return earthline_train_type_set_auxiliaries(a[0].pointer, a[1].real); }
static const parameter of_train_type_set_auxiliaries[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}, .changed = 1},
    {.name = "power", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_type_set_length(const slot *a) { return earthline_train_type_set_length(a[0].pointer, a[1].real); }
static const parameter of_train_type_set_length[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}, .changed = 1},
    {.name = "train_length", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_type_set_max_power(const slot *a) { return earthline_train_type_set_max_power(a[0].pointer, a[1].real); }
static const parameter of_train_type_set_max_power[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}, .changed = 1},
    {.name = "power", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_type_set_power_factor(const slot *a) { return earthline_train_type_set_power_factor(a[0].pointer, a[1].real); }
static const parameter of_train_type_set_power_factor[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}, .changed = 1},
    {.name = "power_factor", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_type_set_regenerative_braking(const slot *a) { return earthline_train_type_set_regenerative_braking(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].real, a[5].real); }
static const parameter of_train_type_set_regenerative_braking[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}, .changed = 1},
    {.name = "speeds", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "forces", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "start", .role = VALUE, .type = {REAL, 0}},
    {.name = "end", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_type_set_rotating_mass(const slot *a) { return earthline_train_type_set_rotating_mass(a[0].pointer, a[1].real); }
static const parameter of_train_type_set_rotating_mass[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}, .changed = 1},
    {.name = "mass", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_train_type_set_traction_limit(const slot *a) { return earthline_train_type_set_traction_limit(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_train_type_set_traction_limit[] = {
    {.name = "train", .role = VALUE, .type = {HANDLE, 90}, .changed = 1},
    {.name = "start", .role = VALUE, .type = {REAL, 0}},
    {.name = "end", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_trajectory_add_samples(const slot *a) { return earthline_trajectory_add_samples(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_trajectory_add_samples[] = {
    {.name = "trajectory", .role = VALUE, .type = {HANDLE, 91}, .changed = 1},
    {.name = "track", .role = VALUE, .type = {TEXT, 0}},
    {.name = "times", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "positions", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "powers", .role = ARRAY, .type = {COMPLEX, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_trajectory_new(const slot *a) { return earthline_trajectory_new(a[0].pointer, a[1].pointer); }
static const parameter of_trajectory_new[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 91}},
};
static earthline_status call_trajectory_set_braking_limit(const slot *a) { return earthline_trajectory_set_braking_limit(a[0].pointer, a[1].real, a[2].real); }
static const parameter of_trajectory_set_braking_limit[] = {
    {.name = "trajectory", .role = VALUE, .type = {HANDLE, 91}, .changed = 1},
    {.name = "start", .role = VALUE, .type = {REAL, 0}},
    {.name = "end", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_transient_add_drive(const slot *a) { return earthline_transient_add_drive(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_transient_add_drive[] = {
    {.name = "transient", .role = VALUE, .type = {HANDLE, 92}, .changed = 1},
    {.name = "source", .role = VALUE, .type = {TEXT, 0}},
    {.name = "signal", .role = VALUE, .type = {HANDLE, 69}},
};
static earthline_status call_transient_add_limiter(const slot *a) { return earthline_transient_add_limiter(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static const parameter of_transient_add_limiter[] = {
    {.name = "transient", .role = VALUE, .type = {HANDLE, 92}, .changed = 1},
    {.name = "from", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "to", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "limiter", .role = VALUE, .type = {HANDLE, 38}},
};
static earthline_status call_transient_new(const slot *a) { return earthline_transient_new(a[0].real, a[1].real, a[2].pointer); }
static const parameter of_transient_new[] = {
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "resolution", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 92}},
};
static earthline_status call_transient_read_current(const slot *a) { return earthline_transient_read_current(a[0].pointer, a[1].pointer); }
static const parameter of_transient_read_current[] = {
    {.name = "transient", .role = VALUE, .type = {HANDLE, 92}, .changed = 1},
    {.name = "terminal", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
};
static earthline_status call_transient_read_element_current(const slot *a) { return earthline_transient_read_element_current(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_transient_read_element_current[] = {
    {.name = "transient", .role = VALUE, .type = {HANDLE, 92}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "terminal", .role = VALUE, .type = {INDEX, 0}},
};
static earthline_status call_transient_read_voltage(const slot *a) { return earthline_transient_read_voltage(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_transient_read_voltage[] = {
    {.name = "transient", .role = VALUE, .type = {HANDLE, 92}, .changed = 1},
    {.name = "plus", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
    {.name = "minus", .role = VALUE, .type = {RECORD, 6}, .by_pointer = 1},
};
static earthline_status call_transient_set_tolerance(const slot *a) { return earthline_transient_set_tolerance(a[0].pointer, a[1].real); }
static const parameter of_transient_set_tolerance[] = {
    {.name = "transient", .role = VALUE, .type = {HANDLE, 92}, .changed = 1},
    {.name = "tolerance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_uncertain_input_apply_in_place_of(const slot *a) { return earthline_uncertain_input_apply_in_place_of(a[0].pointer, a[1].pointer); }
static const parameter of_uncertain_input_apply_in_place_of[] = {
    {.name = "input", .role = VALUE, .type = {HANDLE, 93}, .changed = 1},
    {.name = "earth", .role = VALUE, .type = {HANDLE, 21}},
};
static earthline_status call_uncertain_input_apply_to(const slot *a) { return earthline_uncertain_input_apply_to(a[0].pointer, a[1].pointer); }
static const parameter of_uncertain_input_apply_to[] = {
    {.name = "input", .role = VALUE, .type = {HANDLE, 93}, .changed = 1},
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_uncertain_input_new(const slot *a) { return earthline_uncertain_input_new(a[0].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_uncertain_input_new[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distribution", .role = VALUE, .type = {CHOICE, 27}},
    {.name = "low", .role = VALUE, .type = {REAL, 0}},
    {.name = "high", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 93}},
};
static earthline_status call_uncertain_input_new_coating_resistance(const slot *a) { return earthline_uncertain_input_new_coating_resistance(a[0].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_uncertain_input_new_coating_resistance[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distribution", .role = VALUE, .type = {CHOICE, 27}},
    {.name = "low", .role = VALUE, .type = {REAL, 0}},
    {.name = "high", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 93}},
};
static earthline_status call_uncertain_input_new_earths(const slot *a) { return earthline_uncertain_input_new_earths(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_uncertain_input_new_earths[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "earths", .role = ARRAY, .type = {HANDLE, 21}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 93}},
};
static earthline_status call_uncertain_input_new_fitted_earths(const slot *a) { return earthline_uncertain_input_new_fitted_earths(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_uncertain_input_new_fitted_earths[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "fit", .role = VALUE, .type = {HANDLE, 71}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 93}},
};
static earthline_status call_uncertain_input_new_rail_leakage(const slot *a) { return earthline_uncertain_input_new_rail_leakage(a[0].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_uncertain_input_new_rail_leakage[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distribution", .role = VALUE, .type = {CHOICE, 27}},
    {.name = "low", .role = VALUE, .type = {REAL, 0}},
    {.name = "high", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 93}},
};
static earthline_status call_uncertain_input_new_resistivity(const slot *a) { return earthline_uncertain_input_new_resistivity(a[0].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer); }
static const parameter of_uncertain_input_new_resistivity[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distribution", .role = VALUE, .type = {CHOICE, 27}},
    {.name = "low", .role = VALUE, .type = {REAL, 0}},
    {.name = "high", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 93}},
};
static earthline_status call_victim_add_centre_tap(const slot *a) { return earthline_victim_add_centre_tap(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_victim_add_centre_tap[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "node", .role = VALUE, .type = {TEXT, 0}},
};
static earthline_status call_victim_add_cut(const slot *a) { return earthline_victim_add_cut(a[0].pointer, a[1].pointer, a[2].real); }
static const parameter of_victim_add_cut[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_victim_add_drainage_coil(const slot *a) { return earthline_victim_add_drainage_coil(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_victim_add_drainage_coil[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_victim_add_earth(const slot *a) { return earthline_victim_add_earth(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_victim_add_earth[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_victim_add_electrode(const slot *a) { return earthline_victim_add_electrode(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_victim_add_electrode[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_victim_add_element(const slot *a) { return earthline_victim_add_element(a[0].pointer, a[1].pointer); }
static const parameter of_victim_add_element[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "element", .role = VALUE, .type = {HANDLE, 22}},
};
static earthline_status call_victim_add_isolating_transformer(const slot *a) { return earthline_victim_add_isolating_transformer(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real); }
static const parameter of_victim_add_isolating_transformer[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_victim_add_neutralising_transformer(const slot *a) { return earthline_victim_add_neutralising_transformer(a[0].pointer, a[1].pointer, a[2].size, a[3].real, a[4].pointer, a[5].pointer); }
static const parameter of_victim_add_neutralising_transformer[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "conductors", .role = ARRAY, .type = {TEXT, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "winding", .role = VALUE, .type = {HANDLE, 32}},
    {.name = "magnetising", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_victim_add_section(const slot *a) { return earthline_victim_add_section(a[0].pointer, a[1].pointer, a[2].real, a[3].real); }
static const parameter of_victim_add_section[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "from", .role = VALUE, .type = {REAL, 0}},
    {.name = "to", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_victim_add_series_impedance(const slot *a) { return earthline_victim_add_series_impedance(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer); }
static const parameter of_victim_add_series_impedance[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "conductor", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_victim_add_termination(const slot *a) { return earthline_victim_add_termination(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real, a[4].pointer); }
static const parameter of_victim_add_termination[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
    {.name = "impedance", .role = VALUE, .type = {HANDLE, 32}},
};
static earthline_status call_victim_add_transposition(const slot *a) { return earthline_victim_add_transposition(a[0].pointer, a[1].pointer, a[2].pointer, a[3].real); }
static const parameter of_victim_add_transposition[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "a", .role = VALUE, .type = {TEXT, 0}},
    {.name = "b", .role = VALUE, .type = {TEXT, 0}},
    {.name = "distance", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_victim_circuit(const slot *a) { return earthline_victim_circuit(a[0].pointer, a[1].pointer); }
static const parameter of_victim_circuit[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 13}},
};
static earthline_status call_victim_circuit_balance(const slot *a) { return earthline_victim_circuit_balance(a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].size, a[5].pointer, a[6].pointer, a[7].size); }
static const parameter of_victim_circuit_balance[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}},
    {.name = "driven", .role = VALUE, .type = {RECORD, 7}, .by_pointer = 1},
    {.name = "read", .role = VALUE, .type = {RECORD, 7}, .by_pointer = 1},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 5, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "run", .role = RUN, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 7, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_victim_circuit_caveats(const slot *a) { return earthline_victim_circuit_caveats(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_victim_circuit_caveats[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_victim_new(const slot *a) { return earthline_victim_new(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_victim_new[] = {
    {.name = "route", .role = VALUE, .type = {HANDLE, 64}},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 94}},
};
static earthline_status call_victim_new_along(const slot *a) { return earthline_victim_new_along(a[0].pointer, a[1].pointer, a[2].pointer); }
static const parameter of_victim_new_along[] = {
    {.name = "alignment", .role = VALUE, .type = {HANDLE, 0}},
    {.name = "cross_section", .role = VALUE, .type = {HANDLE, 17}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 94}},
};
static earthline_status call_victim_set_armour(const slot *a) { return earthline_victim_set_armour(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer, a[5].size); }
static const parameter of_victim_set_armour[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "sheath", .role = VALUE, .type = {TEXT, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "fields", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "factors", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
};
static earthline_status call_victim_set_lossy_armour(const slot *a) { return earthline_victim_set_lossy_armour(a[0].pointer, a[1].pointer, a[2].real, a[3].pointer, a[4].pointer, a[5].size, a[6].real); }
static const parameter of_victim_set_lossy_armour[] = {
    {.name = "victim", .role = VALUE, .type = {HANDLE, 94}, .changed = 1},
    {.name = "sheath", .role = VALUE, .type = {TEXT, 0}},
    {.name = "frequency", .role = VALUE, .type = {REAL, 0}},
    {.name = "fields", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "factors", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 6, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "loss_tangent", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_voltage_curve_at(const slot *a) { return earthline_voltage_curve_at(a[0].pointer, a[1].real, a[2].pointer); }
static const parameter of_voltage_curve_at[] = {
    {.name = "curve", .role = VALUE, .type = {HANDLE, 95}},
    {.name = "duration", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 37}},
};
static earthline_status call_voltage_curve_new(const slot *a) { return earthline_voltage_curve_new(a[0].pointer, a[1].pointer, a[2].pointer, a[3].size, a[4].pointer); }
static const parameter of_voltage_curve_new[] = {
    {.name = "name", .role = VALUE, .type = {TEXT, 0}},
    {.name = "durations", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "voltages", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 4, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 95}},
};
static earthline_status call_voltage_curve_new_en_50122_ac(const slot *a) { return earthline_voltage_curve_new_en_50122_ac(a[0].pointer); }
static const parameter of_voltage_curve_new_en_50122_ac[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 95}},
};
static earthline_status call_voltage_curve_new_en_50122_dc(const slot *a) { return earthline_voltage_curve_new_en_50122_dc(a[0].pointer); }
static const parameter of_voltage_curve_new_en_50122_dc[] = {
    {.name = "out", .role = RESULT, .type = {HANDLE, 95}},
};
static earthline_status call_voltage_curve_points(const slot *a) { return earthline_voltage_curve_points(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_voltage_curve_points[] = {
    {.name = "curve", .role = VALUE, .type = {HANDLE, 95}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 2, .capacity = 2, .extents = {{2, 0, 0, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_wall_new_circle(const slot *a) { return earthline_wall_new_circle(a[0].real, a[1].real, a[2].real, a[3].pointer); }
static const parameter of_wall_new_circle[] = {
    {.name = "x", .role = VALUE, .type = {REAL, 0}},
    {.name = "height", .role = VALUE, .type = {REAL, 0}},
    {.name = "radius", .role = VALUE, .type = {REAL, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 96}},
};
static earthline_status call_wall_new_polygon(const slot *a) { return earthline_wall_new_polygon(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_wall_new_polygon[] = {
    {.name = "corners", .role = ARRAY, .type = {REAL, 0}, .rank = 2, .extents = {{2, 0, 0, 0}, {0, 2, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 96}},
};
static earthline_status call_wall_set_resistivity(const slot *a) { return earthline_wall_set_resistivity(a[0].pointer, a[1].real); }
static const parameter of_wall_set_resistivity[] = {
    {.name = "wall", .role = VALUE, .type = {HANDLE, 96}, .changed = 1},
    {.name = "resistivity", .role = VALUE, .type = {REAL, 0}},
};
static earthline_status call_waveforms_caveats(const slot *a) { return earthline_waveforms_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_waveforms_caveats[] = {
    {.name = "waveforms", .role = VALUE, .type = {HANDLE, 97}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_waveforms_is_settled(const slot *a) { return earthline_waveforms_is_settled(a[0].pointer, a[1].pointer); }
static const parameter of_waveforms_is_settled[] = {
    {.name = "waveforms", .role = VALUE, .type = {HANDLE, 97}},
    {.name = "out", .role = RESULT, .type = {FLAG, 0}},
};
static earthline_status call_waveforms_limiter_energy(const slot *a) { return earthline_waveforms_limiter_energy(a[0].pointer, a[1].size, a[2].pointer); }
static const parameter of_waveforms_limiter_energy[] = {
    {.name = "waveforms", .role = VALUE, .type = {HANDLE, 97}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_waveforms_peak(const slot *a) { return earthline_waveforms_peak(a[0].pointer, a[1].integer, a[2].size, a[3].pointer, a[4].pointer); }
static const parameter of_waveforms_peak[] = {
    {.name = "waveforms", .role = VALUE, .type = {HANDLE, 97}},
    {.name = "kind", .role = VALUE, .type = {CHOICE, 26}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "peak", .role = RESULT, .type = {REAL, 0}},
    {.name = "time", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_waveforms_times(const slot *a) { return earthline_waveforms_times(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_waveforms_times[] = {
    {.name = "waveforms", .role = VALUE, .type = {HANDLE, 97}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_waveforms_uncertainty(const slot *a) { return earthline_waveforms_uncertainty(a[0].pointer, a[1].integer, a[2].size, a[3].pointer); }
static const parameter of_waveforms_uncertainty[] = {
    {.name = "waveforms", .role = VALUE, .type = {HANDLE, 97}},
    {.name = "kind", .role = VALUE, .type = {CHOICE, 26}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = RESULT, .type = {REAL, 0}},
};
static earthline_status call_waveforms_values(const slot *a) { return earthline_waveforms_values(a[0].pointer, a[1].integer, a[2].size, a[3].pointer, a[4].size, a[5].pointer); }
static const parameter of_waveforms_values[] = {
    {.name = "waveforms", .role = VALUE, .type = {HANDLE, 97}},
    {.name = "kind", .role = VALUE, .type = {CHOICE, 26}},
    {.name = "index", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_waves_attenuations(const slot *a) { return earthline_waves_attenuations(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_waves_attenuations[] = {
    {.name = "waves", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_waves_caveats(const slot *a) { return earthline_waves_caveats(a[0].pointer, a[1].pointer); }
static const parameter of_waves_caveats[] = {
    {.name = "waves", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 10}},
};
static earthline_status call_waves_new(const slot *a) { return earthline_waves_new(a[0].pointer, a[1].pointer); }
static const parameter of_waves_new[] = {
    {.name = "constants", .role = VALUE, .type = {HANDLE, 39}},
    {.name = "out", .role = RESULT, .type = {HANDLE, 98}},
};
static earthline_status call_waves_projector(const slot *a) { return earthline_waves_projector(a[0].pointer, a[1].size, a[2].pointer, a[3].size); }
static const parameter of_waves_projector[] = {
    {.name = "waves", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "wave", .role = VALUE, .type = {INDEX, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 3, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_waves_speeds(const slot *a) { return earthline_waves_speeds(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer); }
static const parameter of_waves_speeds[] = {
    {.name = "waves", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 2, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
    {.name = "count", .role = WRITTEN, .type = {COUNT, 0}},
};
static earthline_status call_waves_split(const slot *a) { return earthline_waves_split(a[0].pointer, a[1].pointer, a[2].size, a[3].pointer, a[4].size); }
static const parameter of_waves_split[] = {
    {.name = "waves", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "voltages", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 4, .extents = {{0, 3, 0, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_waves_surge_admittance(const slot *a) { return earthline_waves_surge_admittance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_waves_surge_admittance[] = {
    {.name = "waves", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_waves_surge_impedance(const slot *a) { return earthline_waves_surge_impedance(a[0].pointer, a[1].pointer, a[2].size); }
static const parameter of_waves_surge_impedance[] = {
    {.name = "waves", .role = VALUE, .type = {HANDLE, 98}},
    {.name = "out", .role = BUFFER, .type = {COMPLEX, 0}, .rank = 2, .matrix = 1, .capacity = 2, .extents = {{0, 0, 1, 0}, {0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
static earthline_status call_weighting_at(const slot *a) { return earthline_weighting_at(a[0].integer, a[1].pointer, a[2].size, a[3].pointer, a[4].size); }
static const parameter of_weighting_at[] = {
    {.name = "weighting", .role = VALUE, .type = {CHOICE, 25}},
    {.name = "frequencies", .role = ARRAY, .type = {REAL, 0}, .rank = 1, .extents = {{0, 3, 0, 0}}},
    {.name = "count", .role = SIZE, .type = {COUNT, 0}},
    {.name = "out", .role = BUFFER, .type = {REAL, 0}, .rank = 1, .capacity = 4, .extents = {{0, 0, 1, 0}}},
    {.name = "length", .role = CAPACITY, .type = {COUNT, 0}},
};
const choice choices[] = {
    {5, members_bonding},
    {4, members_cable_fault},
    {2, members_end},
    {3, members_footing_kind},
    {4, members_caveat_kind},
    {5, members_terminal_kind},
    {4, members_row},
    {3, members_arrangement},
    {3, members_dispersion},
    {2, members_body},
    {3, members_stroke},
    {3, members_part},
    {6, members_remedy_kind},
    {10, members_quantity},
    {20, members_limit_kind},
    {3, members_formula},
    {4, members_form},
    {2, members_sequence_kind},
    {3, members_railway_side},
    {3, members_extreme_kind},
    {8, members_energy},
    {5, members_trace},
    {3, members_rail_preset},
    {7, members_role},
    {2, members_layer},
    {3, members_weighting},
    {3, members_waveform},
    {4, members_distribution},
    {11, members_status},
};
const record records[] = {
    {"Footing", sizeof(earthline_footing), 2, fields_footing},
    {"ChannelResponse", sizeof(earthline_channel_response), 4, fields_channel_response},
    {"UsableBand", sizeof(earthline_usable_band), 2, fields_usable_band},
    {"WireModes", sizeof(earthline_wire_modes), 4, fields_wire_modes},
    {"ImageParameters", sizeof(earthline_image_parameters), 5, fields_image_parameters},
    {"StopBand", sizeof(earthline_stop_band), 4, fields_stop_band},
    {"Terminal", sizeof(earthline_terminal), 4, fields_terminal},
    {"Port", sizeof(earthline_port), 2, fields_port},
    {"Winding", sizeof(earthline_winding), 4, fields_winding},
    {"Margin", sizeof(earthline_margin), 4, fields_margin},
    {"FeederCoupling", sizeof(earthline_feeder_coupling), 4, fields_feeder_coupling},
    {"Sequence", sizeof(earthline_sequence), 3, fields_sequence},
    {"Extreme", sizeof(earthline_extreme), 3, fields_extreme},
    {"Loading", sizeof(earthline_loading), 5, fields_loading},
    {"TelecomCore", sizeof(earthline_telecom_core), 4, fields_telecom_core},
    {"Estimate", sizeof(earthline_estimate), 3, fields_estimate},
};
const handle handles[] = {
    {"Alignment", free_alignment},
    {"Assessment", free_assessment},
    {"BoosterCircuit", free_booster_circuit},
    {"Cable", free_cable},
    {"CableBuilder", free_cable_builder},
    {"CableClassicalConcentric", free_cable_classical_concentric},
    {"CableRoute", free_cable_route},
    {"CableRouteBuilder", free_cable_route_builder},
    {"CableSolution", free_cable_solution},
    {"Case", free_case},
    {"Caveats", free_caveats},
    {"Channel", free_channel},
    {"ChannelBuilder", free_channel_builder},
    {"Circuit", free_circuit},
    {"CircuitBuilder", free_circuit_builder},
    {"Conductor", free_conductor},
    {"Coupling", free_coupling},
    {"CrossSection", free_cross_section},
    {"CrossSectionBuilder", free_cross_section_builder},
    {"Design", free_design},
    {"DirectCircuit", free_direct_circuit},
    {"Earth", free_earth},
    {"Element", free_element},
    {"Fault", free_fault},
    {"FittedLine", free_fitted_line},
    {"FittedLineBuilder", free_fitted_line_builder},
    {"Formation", free_formation},
    {"Grid", free_grid},
    {"GridBuilder", free_grid_builder},
    {"GridDesign", free_grid_design},
    {"GridSite", free_grid_site},
    {"GridSolution", free_grid_solution},
    {"Impedance", free_impedance},
    {"Impulse", free_impulse},
    {"Induced", free_induced},
    {"Junction", free_junction},
    {"JunctionBuilder", free_junction_builder},
    {"Limit", free_limit},
    {"Limiter", free_limiter},
    {"LineConstants", free_line_constants},
    {"Measure", free_measure},
    {"Mitigation", free_mitigation},
    {"Noise", free_noise},
    {"PoleResidue", free_pole_residue},
    {"PowerFault", free_power_fault},
    {"PowerLaw", free_power_law},
    {"PowerLine", free_power_line},
    {"PowerNetwork", free_power_network},
    {"PowerNetworkBuilder", free_power_network_builder},
    {"PowerState", free_power_state},
    {"PowerSweep", free_power_sweep},
    {"Rail", free_rail},
    {"Railway", free_railway},
    {"RailwayBuilder", free_railway_builder},
    {"RailwayEnvelope", free_railway_envelope},
    {"RailwayOperation", free_railway_operation},
    {"RailwayState", free_railway_state},
    {"RailwayStates", free_railway_states},
    {"Remedy", free_remedy},
    {"RobustDesign", free_robust_design},
    {"RodArray", free_rod_array},
    {"RodArrayBuilder", free_rod_array_builder},
    {"RodDesign", free_rod_design},
    {"RodSite", free_rod_site},
    {"Route", free_route},
    {"SampleSummary", free_sample_summary},
    {"Samples", free_samples},
    {"Sensitivity", free_sensitivity},
    {"Service", free_service},
    {"Signal", free_signal},
    {"Snapshot", free_snapshot},
    {"SoilFit", free_soil_fit},
    {"Solution", free_solution},
    {"Sounding", free_sounding},
    {"Source", free_source},
    {"Span", free_span},
    {"Spectrum", free_spectrum},
    {"StandingSurface", free_standing_surface},
    {"Stepper", free_stepper},
    {"Study", free_study},
    {"StudyBuilder", free_study_builder},
    {"Survey", free_survey},
    {"SurveyBuilder", free_survey_builder},
    {"TestLine", free_test_line},
    {"TestLineBuilder", free_test_line_builder},
    {"Timetable", free_timetable},
    {"Tower", free_tower},
    {"TowerBuilder", free_tower_builder},
    {"Track", free_track},
    {"Train", free_train},
    {"TrainType", free_train_type},
    {"Trajectory", free_trajectory},
    {"Transient", free_transient},
    {"UncertainInput", free_uncertain_input},
    {"Victim", free_victim},
    {"VoltageCurve", free_voltage_curve},
    {"Wall", free_wall},
    {"Waveforms", free_waveforms},
    {"Waves", free_waves},
};
const function functions[] = {
    {"abi_version", call_abi_version, 1, of_abi_version},
    {"alignment_chainage_near", call_alignment_chainage_near, 4, of_alignment_chainage_near},
    {"alignment_end", call_alignment_end, 2, of_alignment_end},
    {"alignment_geographic_at", call_alignment_geographic_at, 6, of_alignment_geographic_at},
    {"alignment_length", call_alignment_length, 2, of_alignment_length},
    {"alignment_new", call_alignment_new, 4, of_alignment_new},
    {"alignment_new_geographic", call_alignment_new_geographic, 6, of_alignment_new_geographic},
    {"alignment_origin", call_alignment_origin, 3, of_alignment_origin},
    {"alignment_points_at", call_alignment_points_at, 6, of_alignment_points_at},
    {"alignment_reversed", call_alignment_reversed, 2, of_alignment_reversed},
    {"alignment_start", call_alignment_start, 2, of_alignment_start},
    {"alignment_starting_at", call_alignment_starting_at, 3, of_alignment_starting_at},
    {"alignment_vertices", call_alignment_vertices, 4, of_alignment_vertices},
    {"assessment_caveats", call_assessment_caveats, 2, of_assessment_caveats},
    {"assessment_margin", call_assessment_margin, 2, of_assessment_margin},
    {"assessment_screening_factor_needed", call_assessment_screening_factor_needed, 2, of_assessment_screening_factor_needed},
    {"assessment_sensitivity", call_assessment_sensitivity, 2, of_assessment_sensitivity},
    {"assessment_values", call_assessment_values, 3, of_assessment_values},
    {"assessment_worst", call_assessment_worst, 3, of_assessment_worst},
    {"booster_circuit_middle_cell", call_booster_circuit_middle_cell, 6, of_booster_circuit_middle_cell},
    {"booster_circuit_new", call_booster_circuit_new, 5, of_booster_circuit_new},
    {"booster_circuit_rails", call_booster_circuit_rails, 7, of_booster_circuit_rails},
    {"booster_circuit_secondary_currents", call_booster_circuit_secondary_currents, 5, of_booster_circuit_secondary_currents},
    {"booster_circuit_set_negative_feeder", call_booster_circuit_set_negative_feeder, 4, of_booster_circuit_set_negative_feeder},
    {"cable_bonded_losses", call_cable_bonded_losses, 6, of_cable_bonded_losses},
    {"cable_builder_add_cable", call_cable_builder_add_cable, 5, of_cable_builder_add_cable},
    {"cable_builder_add_conductor", call_cable_builder_add_conductor, 5, of_cable_builder_add_conductor},
    {"cable_builder_add_core", call_cable_builder_add_core, 2, of_cable_builder_add_core},
    {"cable_builder_add_insulation", call_cable_builder_add_insulation, 3, of_cable_builder_add_insulation},
    {"cable_builder_add_lossy_insulation", call_cable_builder_add_lossy_insulation, 5, of_cable_builder_add_lossy_insulation},
    {"cable_builder_add_lossy_screen", call_cable_builder_add_lossy_screen, 4, of_cable_builder_add_lossy_screen},
    {"cable_builder_add_screen", call_cable_builder_add_screen, 2, of_cable_builder_add_screen},
    {"cable_builder_add_stranded_core", call_cable_builder_add_stranded_core, 6, of_cable_builder_add_stranded_core},
    {"cable_builder_add_tape", call_cable_builder_add_tape, 5, of_cable_builder_add_tape},
    {"cable_builder_add_trefoil", call_cable_builder_add_trefoil, 5, of_cable_builder_add_trefoil},
    {"cable_builder_add_tube", call_cable_builder_add_tube, 4, of_cable_builder_add_tube},
    {"cable_builder_add_tube_with_hysteresis", call_cable_builder_add_tube_with_hysteresis, 6, of_cable_builder_add_tube_with_hysteresis},
    {"cable_builder_add_wires", call_cable_builder_add_wires, 7, of_cable_builder_add_wires},
    {"cable_builder_add_wires_with_hysteresis", call_cable_builder_add_wires_with_hysteresis, 9, of_cable_builder_add_wires_with_hysteresis},
    {"cable_builder_name_last_layer", call_cable_builder_name_last_layer, 2, of_cable_builder_name_last_layer},
    {"cable_builder_new", call_cable_builder_new, 1, of_cable_builder_new},
    {"cable_builder_set_lay_length", call_cable_builder_set_lay_length, 2, of_cable_builder_set_lay_length},
    {"cable_capacitance", call_cable_capacitance, 3, of_cable_capacitance},
    {"cable_caveats", call_cable_caveats, 3, of_cable_caveats},
    {"cable_classical_circulating_loss_factor", call_cable_classical_circulating_loss_factor, 4, of_cable_classical_circulating_loss_factor},
    {"cable_classical_concentric_capacitance", call_cable_classical_concentric_capacitance, 3, of_cable_classical_concentric_capacitance},
    {"cable_classical_concentric_inductance", call_cable_classical_concentric_inductance, 3, of_cable_classical_concentric_inductance},
    {"cable_classical_concentric_new", call_cable_classical_concentric_new, 3, of_cable_classical_concentric_new},
    {"cable_classical_concentric_projectors", call_cable_classical_concentric_projectors, 3, of_cable_classical_concentric_projectors},
    {"cable_classical_concentric_speeds", call_cable_classical_concentric_speeds, 3, of_cable_classical_concentric_speeds},
    {"cable_classical_concentric_surge_impedance", call_cable_classical_concentric_surge_impedance, 3, of_cable_classical_concentric_surge_impedance},
    {"cable_classical_cross_bond_reflection", call_cable_classical_cross_bond_reflection, 4, of_cable_classical_cross_bond_reflection},
    {"cable_classical_sheath_reactance", call_cable_classical_sheath_reactance, 4, of_cable_classical_sheath_reactance},
    {"cable_conductor_count", call_cable_conductor_count, 2, of_cable_conductor_count},
    {"cable_conductor_name", call_cable_conductor_name, 5, of_cable_conductor_name},
    {"cable_dielectric_loss", call_cable_dielectric_loss, 4, of_cable_dielectric_loss},
    {"cable_metal_count", call_cable_metal_count, 2, of_cable_metal_count},
    {"cable_metal_name", call_cable_metal_name, 5, of_cable_metal_name},
    {"cable_new", call_cable_new, 2, of_cable_new},
    {"cable_outer_radius", call_cable_outer_radius, 2, of_cable_outer_radius},
    {"cable_route_builder_add_circuit", call_cable_route_builder_add_circuit, 3, of_cable_route_builder_add_circuit},
    {"cable_route_builder_add_overhead", call_cable_route_builder_add_overhead, 8, of_cable_route_builder_add_overhead},
    {"cable_route_builder_add_sections", call_cable_route_builder_add_sections, 4, of_cable_route_builder_add_sections},
    {"cable_route_builder_continue_section", call_cable_route_builder_continue_section, 3, of_cable_route_builder_continue_section},
    {"cable_route_builder_new", call_cable_route_builder_new, 2, of_cable_route_builder_new},
    {"cable_route_builder_set_crossing_leads", call_cable_route_builder_set_crossing_leads, 2, of_cable_route_builder_set_crossing_leads},
    {"cable_route_builder_set_earthing", call_cable_route_builder_set_earthing, 2, of_cable_route_builder_set_earthing},
    {"cable_route_builder_set_earthing_at", call_cable_route_builder_set_earthing_at, 3, of_cable_route_builder_set_earthing_at},
    {"cable_route_builder_set_earthing_leads", call_cable_route_builder_set_earthing_leads, 2, of_cable_route_builder_set_earthing_leads},
    {"cable_route_builder_set_end_earthing", call_cable_route_builder_set_end_earthing, 3, of_cable_route_builder_set_end_earthing},
    {"cable_route_builder_set_footing", call_cable_route_builder_set_footing, 2, of_cable_route_builder_set_footing},
    {"cable_route_builder_set_parallel", call_cable_route_builder_set_parallel, 2, of_cable_route_builder_set_parallel},
    {"cable_route_builder_set_transposed", call_cable_route_builder_set_transposed, 2, of_cable_route_builder_set_transposed},
    {"cable_route_builder_start_stretch", call_cable_route_builder_start_stretch, 2, of_cable_route_builder_start_stretch},
    {"cable_route_circuit", call_cable_route_circuit, 2, of_cable_route_circuit},
    {"cable_route_earth_fault", call_cable_route_earth_fault, 7, of_cable_route_earth_fault},
    {"cable_route_load", call_cable_route_load, 5, of_cable_route_load},
    {"cable_route_loads", call_cable_route_loads, 6, of_cable_route_loads},
    {"cable_route_new", call_cable_route_new, 2, of_cable_route_new},
    {"cable_route_phase_count", call_cable_route_phase_count, 2, of_cable_route_phase_count},
    {"cable_route_positions", call_cable_route_positions, 4, of_cable_route_positions},
    {"cable_route_sequence_impedances", call_cable_route_sequence_impedances, 4, of_cable_route_sequence_impedances},
    {"cable_route_sequence_matrix", call_cable_route_sequence_matrix, 4, of_cable_route_sequence_matrix},
    {"cable_route_solve", call_cable_route_solve, 5, of_cable_route_solve},
    {"cable_route_unbalanced_load", call_cable_route_unbalanced_load, 5, of_cable_route_unbalanced_load},
    {"cable_solution_caveats", call_cable_solution_caveats, 2, of_cable_solution_caveats},
    {"cable_solution_circulating_losses", call_cable_solution_circulating_losses, 3, of_cable_solution_circulating_losses},
    {"cable_solution_conductor_loss", call_cable_solution_conductor_loss, 3, of_cable_solution_conductor_loss},
    {"cable_solution_joint_peak", call_cable_solution_joint_peak, 4, of_cable_solution_joint_peak},
    {"cable_solution_sheath_currents", call_cable_solution_sheath_currents, 6, of_cable_solution_sheath_currents},
    {"cable_solution_sheath_losses", call_cable_solution_sheath_losses, 3, of_cable_solution_sheath_losses},
    {"cable_solution_sheath_peak", call_cable_solution_sheath_peak, 4, of_cable_solution_sheath_peak},
    {"cable_solution_sheath_voltages", call_cable_solution_sheath_voltages, 6, of_cable_solution_sheath_voltages},
    {"cable_solution_solution", call_cable_solution_solution, 2, of_cable_solution_solution},
    {"cable_solution_total_loss", call_cable_solution_total_loss, 2, of_cable_solution_total_loss},
    {"carrier_classical_image_parameters", call_carrier_classical_image_parameters, 6, of_carrier_classical_image_parameters},
    {"carrier_classical_quarter_wave_band", call_carrier_classical_quarter_wave_band, 4, of_carrier_classical_quarter_wave_band},
    {"case_add_element", call_case_add_element, 2, of_case_add_element},
    {"case_add_spectrum", call_case_add_spectrum, 3, of_case_add_spectrum},
    {"case_add_traffic", call_case_add_traffic, 3, of_case_add_traffic},
    {"case_new", call_case_new, 2, of_case_new},
    {"caveats_count", call_caveats_count, 2, of_caveats_count},
    {"caveats_kind", call_caveats_kind, 3, of_caveats_kind},
    {"caveats_object", call_caveats_object, 5, of_caveats_object},
    {"caveats_text", call_caveats_text, 5, of_caveats_text},
    {"channel_builder_add_cut_at", call_channel_builder_add_cut_at, 3, of_channel_builder_add_cut_at},
    {"channel_builder_add_equal_spans", call_channel_builder_add_equal_spans, 3, of_channel_builder_add_equal_spans},
    {"channel_builder_add_spans", call_channel_builder_add_spans, 3, of_channel_builder_add_spans},
    {"channel_builder_add_transposition_at", call_channel_builder_add_transposition_at, 4, of_channel_builder_add_transposition_at},
    {"channel_builder_new", call_channel_builder_new, 2, of_channel_builder_new},
    {"channel_builder_set_bonded_at", call_channel_builder_set_bonded_at, 3, of_channel_builder_set_bonded_at},
    {"channel_builder_set_coupling", call_channel_builder_set_coupling, 3, of_channel_builder_set_coupling},
    {"channel_builder_set_footing", call_channel_builder_set_footing, 2, of_channel_builder_set_footing},
    {"channel_builder_set_footing_at", call_channel_builder_set_footing_at, 3, of_channel_builder_set_footing_at},
    {"channel_builder_set_insulated", call_channel_builder_set_insulated, 2, of_channel_builder_set_insulated},
    {"channel_builder_set_insulated_at", call_channel_builder_set_insulated_at, 3, of_channel_builder_set_insulated_at},
    {"channel_caveats", call_channel_caveats, 4, of_channel_caveats},
    {"channel_circuit", call_channel_circuit, 2, of_channel_circuit},
    {"channel_new", call_channel_new, 2, of_channel_new},
    {"channel_sweep", call_channel_sweep, 6, of_channel_sweep},
    {"channel_usable_bands", call_channel_usable_bands, 9, of_channel_usable_bands},
    {"circuit_builder_add_cut", call_circuit_builder_add_cut, 2, of_circuit_builder_add_cut},
    {"circuit_builder_add_element", call_circuit_builder_add_element, 2, of_circuit_builder_add_element},
    {"circuit_builder_add_section", call_circuit_builder_add_section, 5, of_circuit_builder_add_section},
    {"circuit_builder_new", call_circuit_builder_new, 1, of_circuit_builder_new},
    {"circuit_builder_new_from", call_circuit_builder_new_from, 2, of_circuit_builder_new_from},
    {"circuit_caveats", call_circuit_caveats, 4, of_circuit_caveats},
    {"circuit_new", call_circuit_new, 2, of_circuit_new},
    {"circuit_port_impedances", call_circuit_port_impedances, 8, of_circuit_port_impedances},
    {"circuit_port_scattering", call_circuit_port_scattering, 9, of_circuit_port_scattering},
    {"circuit_solve", call_circuit_solve, 3, of_circuit_solve},
    {"circuit_sweep", call_circuit_sweep, 10, of_circuit_sweep},
    {"circuit_transient", call_circuit_transient, 4, of_circuit_transient},
    {"conductor_caveats", call_conductor_caveats, 3, of_conductor_caveats},
    {"conductor_internal_impedance", call_conductor_internal_impedance, 3, of_conductor_internal_impedance},
    {"conductor_new_datasheet", call_conductor_new_datasheet, 5, of_conductor_new_datasheet},
    {"conductor_new_datasheet_at_temperature", call_conductor_new_datasheet_at_temperature, 8, of_conductor_new_datasheet_at_temperature},
    {"conductor_new_solid", call_conductor_new_solid, 4, of_conductor_new_solid},
    {"conductor_new_tube", call_conductor_new_tube, 5, of_conductor_new_tube},
    {"conductor_new_tube_with_hysteresis", call_conductor_new_tube_with_hysteresis, 7, of_conductor_new_tube_with_hysteresis},
    {"conductor_new_with_internal_impedance", call_conductor_new_with_internal_impedance, 3, of_conductor_new_with_internal_impedance},
    {"conductor_radii", call_conductor_radii, 3, of_conductor_radii},
    {"conductor_set_insulation", call_conductor_set_insulation, 3, of_conductor_set_insulation},
    {"conductor_set_leakage", call_conductor_set_leakage, 2, of_conductor_set_leakage},
    {"conductor_surface_impedances", call_conductor_surface_impedances, 5, of_conductor_surface_impedances},
    {"coupling_add_termination", call_coupling_add_termination, 3, of_coupling_add_termination},
    {"coupling_new_phase_to_earth", call_coupling_new_phase_to_earth, 3, of_coupling_new_phase_to_earth},
    {"coupling_new_phase_to_phase", call_coupling_new_phase_to_phase, 4, of_coupling_new_phase_to_phase},
    {"coupling_set_capacitor", call_coupling_set_capacitor, 2, of_coupling_set_capacitor},
    {"coupling_set_station", call_coupling_set_station, 2, of_coupling_set_station},
    {"coupling_set_trap", call_coupling_set_trap, 2, of_coupling_set_trap},
    {"coupling_set_tuner", call_coupling_set_tuner, 2, of_coupling_set_tuner},
    {"cross_section_builder_add_conductor", call_cross_section_builder_add_conductor, 5, of_cross_section_builder_add_conductor},
    {"cross_section_builder_new", call_cross_section_builder_new, 2, of_cross_section_builder_new},
    {"cross_section_caveats", call_cross_section_caveats, 4, of_cross_section_caveats},
    {"cross_section_conductor_count", call_cross_section_conductor_count, 2, of_cross_section_conductor_count},
    {"cross_section_index", call_cross_section_index, 3, of_cross_section_index},
    {"cross_section_name", call_cross_section_name, 5, of_cross_section_name},
    {"cross_section_new", call_cross_section_new, 2, of_cross_section_new},
    {"cross_section_new_from_matrices", call_cross_section_new_from_matrices, 7, of_cross_section_new_from_matrices},
    {"cross_section_new_lossless", call_cross_section_new_lossless, 5, of_cross_section_new_lossless},
    {"cross_section_new_pipe", call_cross_section_new_pipe, 8, of_cross_section_new_pipe},
    {"cross_section_new_renamed", call_cross_section_new_renamed, 5, of_cross_section_new_renamed},
    {"cross_section_new_sheathed_cable", call_cross_section_new_sheathed_cable, 9, of_cross_section_new_sheathed_cable},
    {"cross_section_sweep", call_cross_section_sweep, 7, of_cross_section_sweep},
    {"defect_current_density", call_defect_current_density, 4, of_defect_current_density},
    {"design_assessment", call_design_assessment, 3, of_design_assessment},
    {"design_caveats", call_design_caveats, 2, of_design_caveats},
    {"design_chosen", call_design_chosen, 3, of_design_chosen},
    {"design_cost", call_design_cost, 2, of_design_cost},
    {"design_governing", call_design_governing, 2, of_design_governing},
    {"design_is_exhaustive", call_design_is_exhaustive, 2, of_design_is_exhaustive},
    {"design_passes", call_design_passes, 2, of_design_passes},
    {"design_remedy", call_design_remedy, 3, of_design_remedy},
    {"design_remedy_count", call_design_remedy_count, 2, of_design_remedy_count},
    {"design_study", call_design_study, 2, of_design_study},
    {"design_text", call_design_text, 4, of_design_text},
    {"direct_circuit_constants", call_direct_circuit_constants, 5, of_direct_circuit_constants},
    {"direct_circuit_new", call_direct_circuit_new, 5, of_direct_circuit_new},
    {"direct_circuit_rail", call_direct_circuit_rail, 9, of_direct_circuit_rail},
    {"direct_circuit_rail_in_cell", call_direct_circuit_rail_in_cell, 9, of_direct_circuit_rail_in_cell},
    {"direct_circuit_total_impedance", call_direct_circuit_total_impedance, 5, of_direct_circuit_total_impedance},
    {"earth_caveats", call_earth_caveats, 6, of_earth_caveats},
    {"earth_equivalent_resistivity", call_earth_equivalent_resistivity, 3, of_earth_equivalent_resistivity},
    {"earth_finite_impedance", call_earth_finite_impedance, 8, of_earth_finite_impedance},
    {"earth_finite_impedances", call_earth_finite_impedances, 11, of_earth_finite_impedances},
    {"earth_mutual_impedance", call_earth_mutual_impedance, 6, of_earth_mutual_impedance},
    {"earth_mutual_impedance_by_formula", call_earth_mutual_impedance_by_formula, 7, of_earth_mutual_impedance_by_formula},
    {"earth_mutual_impedance_laplace", call_earth_mutual_impedance_laplace, 6, of_earth_mutual_impedance_laplace},
    {"earth_new", call_earth_new, 2, of_earth_new},
    {"earth_new_layered", call_earth_new_layered, 4, of_earth_new_layered},
    {"earth_permittivities", call_earth_permittivities, 4, of_earth_permittivities},
    {"earth_potential_coefficient", call_earth_potential_coefficient, 6, of_earth_potential_coefficient},
    {"earth_resistivities", call_earth_resistivities, 4, of_earth_resistivities},
    {"earth_set_permittivities", call_earth_set_permittivities, 3, of_earth_set_permittivities},
    {"earth_set_power_law", call_earth_set_power_law, 3, of_earth_set_power_law},
    {"earth_thicknesses", call_earth_thicknesses, 4, of_earth_thicknesses},
    {"earth_wenner_resistivity", call_earth_wenner_resistivity, 3, of_earth_wenner_resistivity},
    {"element_new_bond", call_element_new_bond, 4, of_element_new_bond},
    {"element_new_current_source", call_element_new_current_source, 5, of_element_new_current_source},
    {"element_new_impedance", call_element_new_impedance, 5, of_element_new_impedance},
    {"element_new_matched_end", call_element_new_matched_end, 5, of_element_new_matched_end},
    {"element_new_transformer", call_element_new_transformer, 5, of_element_new_transformer},
    {"element_new_voltage_source", call_element_new_voltage_source, 6, of_element_new_voltage_source},
    {"fault_new_to_earth", call_fault_new_to_earth, 6, of_fault_new_to_earth},
    {"fault_new_to_rail", call_fault_new_to_rail, 6, of_fault_new_to_rail},
    {"fault_set_before", call_fault_set_before, 1, of_fault_set_before},
    {"fitted_line_admittance_error", call_fitted_line_admittance_error, 2, of_fitted_line_admittance_error},
    {"fitted_line_builder_new", call_fitted_line_builder_new, 4, of_fitted_line_builder_new},
    {"fitted_line_builder_set_lowest_frequency", call_fitted_line_builder_set_lowest_frequency, 2, of_fitted_line_builder_set_lowest_frequency},
    {"fitted_line_builder_set_tolerance", call_fitted_line_builder_set_tolerance, 2, of_fitted_line_builder_set_tolerance},
    {"fitted_line_caveats", call_fitted_line_caveats, 2, of_fitted_line_caveats},
    {"fitted_line_characteristic_admittance", call_fitted_line_characteristic_admittance, 2, of_fitted_line_characteristic_admittance},
    {"fitted_line_conductor_count", call_fitted_line_conductor_count, 2, of_fitted_line_conductor_count},
    {"fitted_line_damping", call_fitted_line_damping, 2, of_fitted_line_damping},
    {"fitted_line_delay_count", call_fitted_line_delay_count, 2, of_fitted_line_delay_count},
    {"fitted_line_new", call_fitted_line_new, 3, of_fitted_line_new},
    {"fitted_line_propagation", call_fitted_line_propagation, 3, of_fitted_line_propagation},
    {"fitted_line_propagation_error", call_fitted_line_propagation_error, 2, of_fitted_line_propagation_error},
    {"fitted_line_section_admittance", call_fitted_line_section_admittance, 4, of_fitted_line_section_admittance},
    {"fitted_line_spice", call_fitted_line_spice, 5, of_fitted_line_spice},
    {"fitted_line_stepper", call_fitted_line_stepper, 3, of_fitted_line_stepper},
    {"formation_add_cable", call_formation_add_cable, 5, of_formation_add_cable},
    {"formation_add_conductor", call_formation_add_conductor, 5, of_formation_add_conductor},
    {"formation_add_flat", call_formation_add_flat, 5, of_formation_add_flat},
    {"formation_add_trefoil", call_formation_add_trefoil, 5, of_formation_add_trefoil},
    {"formation_cross_section", call_formation_cross_section, 2, of_formation_cross_section},
    {"formation_new_concentric", call_formation_new_concentric, 1, of_formation_new_concentric},
    {"formation_new_in_earth", call_formation_new_in_earth, 2, of_formation_new_in_earth},
    {"formation_new_in_tunnel", call_formation_new_in_tunnel, 2, of_formation_new_in_tunnel},
    {"formation_set_proximity", call_formation_set_proximity, 2, of_formation_set_proximity},
    {"formation_set_soil_admittance", call_formation_set_soil_admittance, 2, of_formation_set_soil_admittance},
    {"grid_builder_add_conductor", call_grid_builder_add_conductor, 9, of_grid_builder_add_conductor},
    {"grid_builder_add_extra_feed", call_grid_builder_add_extra_feed, 5, of_grid_builder_add_extra_feed},
    {"grid_builder_add_rectangle", call_grid_builder_add_rectangle, 10, of_grid_builder_add_rectangle},
    {"grid_builder_add_ring", call_grid_builder_add_ring, 7, of_grid_builder_add_ring},
    {"grid_builder_add_rod", call_grid_builder_add_rod, 7, of_grid_builder_add_rod},
    {"grid_builder_new", call_grid_builder_new, 2, of_grid_builder_new},
    {"grid_builder_set_accuracy", call_grid_builder_set_accuracy, 2, of_grid_builder_set_accuracy},
    {"grid_builder_set_dispersion", call_grid_builder_set_dispersion, 2, of_grid_builder_set_dispersion},
    {"grid_builder_set_feed", call_grid_builder_set_feed, 4, of_grid_builder_set_feed},
    {"grid_builder_set_longest_segment", call_grid_builder_set_longest_segment, 2, of_grid_builder_set_longest_segment},
    {"grid_caveats", call_grid_caveats, 2, of_grid_caveats},
    {"grid_counts", call_grid_counts, 3, of_grid_counts},
    {"grid_design_caveats", call_grid_design_caveats, 2, of_grid_design_caveats},
    {"grid_design_conductor_count", call_grid_design_conductor_count, 2, of_grid_design_conductor_count},
    {"grid_design_conductor_length", call_grid_design_conductor_length, 2, of_grid_design_conductor_length},
    {"grid_design_conductors", call_grid_design_conductors, 3, of_grid_design_conductors},
    {"grid_design_cost", call_grid_design_cost, 2, of_grid_design_cost},
    {"grid_design_grid", call_grid_design_grid, 2, of_grid_design_grid},
    {"grid_design_passes", call_grid_design_passes, 2, of_grid_design_passes},
    {"grid_design_rod_count", call_grid_design_rod_count, 2, of_grid_design_rod_count},
    {"grid_design_rods", call_grid_design_rods, 3, of_grid_design_rods},
    {"grid_design_solution", call_grid_design_solution, 2, of_grid_design_solution},
    {"grid_design_step", call_grid_design_step, 4, of_grid_design_step},
    {"grid_design_touch", call_grid_design_touch, 4, of_grid_design_touch},
    {"grid_effective_length", call_grid_effective_length, 6, of_grid_effective_length},
    {"grid_effective_length_caveats", call_grid_effective_length_caveats, 6, of_grid_effective_length_caveats},
    {"grid_equipotential", call_grid_equipotential, 3, of_grid_equipotential},
    {"grid_impulse", call_grid_impulse, 6, of_grid_impulse},
    {"grid_new", call_grid_new, 3, of_grid_new},
    {"grid_resistance", call_grid_resistance, 2, of_grid_resistance},
    {"grid_site_cheapest", call_grid_site_cheapest, 6, of_grid_site_cheapest},
    {"grid_site_new", call_grid_site_new, 7, of_grid_site_new},
    {"grid_site_set_accuracy", call_grid_site_set_accuracy, 2, of_grid_site_set_accuracy},
    {"grid_site_set_feed", call_grid_site_set_feed, 4, of_grid_site_set_feed},
    {"grid_site_set_maximum_spacing", call_grid_site_set_maximum_spacing, 2, of_grid_site_set_maximum_spacing},
    {"grid_site_set_minimum_spacing", call_grid_site_set_minimum_spacing, 2, of_grid_site_set_minimum_spacing},
    {"grid_site_set_pitch", call_grid_site_set_pitch, 2, of_grid_site_set_pitch},
    {"grid_site_set_rod_spacing", call_grid_site_set_rod_spacing, 2, of_grid_site_set_rod_spacing},
    {"grid_site_set_rods", call_grid_site_set_rods, 4, of_grid_site_set_rods},
    {"grid_site_set_touch_area", call_grid_site_set_touch_area, 3, of_grid_site_set_touch_area},
    {"grid_solution_caveats", call_grid_solution_caveats, 2, of_grid_solution_caveats},
    {"grid_solution_impedance", call_grid_solution_impedance, 2, of_grid_solution_impedance},
    {"grid_solution_leakage", call_grid_solution_leakage, 3, of_grid_solution_leakage},
    {"grid_solution_potentials", call_grid_solution_potentials, 6, of_grid_solution_potentials},
    {"grid_solution_rise", call_grid_solution_rise, 2, of_grid_solution_rise},
    {"grid_solution_surface_map", call_grid_solution_surface_map, 8, of_grid_solution_surface_map},
    {"grid_solution_touch_map", call_grid_solution_touch_map, 9, of_grid_solution_touch_map},
    {"grid_solution_touch_voltage", call_grid_solution_touch_voltage, 5, of_grid_solution_touch_voltage},
    {"grid_solution_transferred_potential", call_grid_solution_transferred_potential, 3, of_grid_solution_transferred_potential},
    {"grid_solution_worst_step", call_grid_solution_worst_step, 7, of_grid_solution_worst_step},
    {"grid_solution_worst_touch", call_grid_solution_worst_touch, 8, of_grid_solution_worst_touch},
    {"grid_solve", call_grid_solve, 5, of_grid_solve},
    {"grid_sweep", call_grid_sweep, 6, of_grid_sweep},
    {"grid_sweep_caveats", call_grid_sweep_caveats, 4, of_grid_sweep_caveats},
    {"grid_to_impedance", call_grid_to_impedance, 2, of_grid_to_impedance},
    {"impedance_at", call_impedance_at, 3, of_impedance_at},
    {"impedance_new_capacitance", call_impedance_new_capacitance, 2, of_impedance_new_capacitance},
    {"impedance_new_fixed", call_impedance_new_fixed, 3, of_impedance_new_fixed},
    {"impedance_new_inductance", call_impedance_new_inductance, 2, of_impedance_new_inductance},
    {"impedance_new_parallel", call_impedance_new_parallel, 3, of_impedance_new_parallel},
    {"impedance_new_series", call_impedance_new_series, 3, of_impedance_new_series},
    {"impedance_new_table", call_impedance_new_table, 4, of_impedance_new_table},
    {"impedance_new_tuned_filter", call_impedance_new_tuned_filter, 4, of_impedance_new_tuned_filter},
    {"impulse_caveats", call_impulse_caveats, 2, of_impulse_caveats},
    {"impulse_currents", call_impulse_currents, 4, of_impulse_currents},
    {"impulse_impedance", call_impulse_impedance, 2, of_impulse_impedance},
    {"impulse_peak", call_impulse_peak, 2, of_impulse_peak},
    {"impulse_rises", call_impulse_rises, 4, of_impulse_rises},
    {"impulse_times", call_impulse_times, 4, of_impulse_times},
    {"induced_caveats", call_induced_caveats, 2, of_induced_caveats},
    {"induced_coating_stresses", call_induced_coating_stresses, 6, of_induced_coating_stresses},
    {"induced_currents", call_induced_currents, 6, of_induced_currents},
    {"induced_discharge_current", call_induced_discharge_current, 5, of_induced_discharge_current},
    {"induced_element_currents", call_induced_element_currents, 5, of_induced_element_currents},
    {"induced_estimated_error", call_induced_estimated_error, 2, of_induced_estimated_error},
    {"induced_frequency", call_induced_frequency, 2, of_induced_frequency},
    {"induced_holiday_current_densities", call_induced_holiday_current_densities, 7, of_induced_holiday_current_densities},
    {"induced_share", call_induced_share, 3, of_induced_share},
    {"induced_soil_potential", call_induced_soil_potential, 5, of_induced_soil_potential},
    {"induced_terminal_voltage", call_induced_terminal_voltage, 3, of_induced_terminal_voltage},
    {"induced_touch_voltages", call_induced_touch_voltages, 6, of_induced_touch_voltages},
    {"induced_voltages", call_induced_voltages, 6, of_induced_voltages},
    {"induction_classical_acoustic_shock_figure", call_induction_classical_acoustic_shock_figure, 4, of_induction_classical_acoustic_shock_figure},
    {"induction_classical_booster_rail_share", call_induction_classical_booster_rail_share, 5, of_induction_classical_booster_rail_share},
    {"induction_classical_ccitt_discharge_current", call_induction_classical_ccitt_discharge_current, 5, of_induction_classical_ccitt_discharge_current},
    {"induction_classical_ccitt_electrostatic_voltage", call_induction_classical_ccitt_electrostatic_voltage, 6, of_induction_classical_ccitt_electrostatic_voltage},
    {"induction_classical_discharge_current", call_induction_classical_discharge_current, 6, of_induction_classical_discharge_current},
    {"induction_classical_electrostatic_coupling_factor", call_induction_classical_electrostatic_coupling_factor, 5, of_induction_classical_electrostatic_coupling_factor},
    {"induction_classical_electrostatic_screening", call_induction_classical_electrostatic_screening, 6, of_induction_classical_electrostatic_screening},
    {"induction_classical_electrostatic_voltage", call_induction_classical_electrostatic_voltage, 6, of_induction_classical_electrostatic_voltage},
    {"induction_classical_extension_screening", call_induction_classical_extension_screening, 3, of_induction_classical_extension_screening},
    {"induction_classical_fault_current", call_induction_classical_fault_current, 5, of_induction_classical_fault_current},
    {"induction_classical_grouped_wires", call_induction_classical_grouped_wires, 4, of_induction_classical_grouped_wires},
    {"induction_classical_leaky_sheath_screening", call_induction_classical_leaky_sheath_screening, 6, of_induction_classical_leaky_sheath_screening},
    {"induction_classical_leaky_sheath_screening_caveats", call_induction_classical_leaky_sheath_screening_caveats, 6, of_induction_classical_leaky_sheath_screening_caveats},
    {"induction_classical_long_line_voltages", call_induction_classical_long_line_voltages, 9, of_induction_classical_long_line_voltages},
    {"induction_classical_longitudinal_emf", call_induction_classical_longitudinal_emf, 6, of_induction_classical_longitudinal_emf},
    {"induction_classical_magnetic_coupling_factor", call_induction_classical_magnetic_coupling_factor, 5, of_induction_classical_magnetic_coupling_factor},
    {"induction_classical_magnetic_screening", call_induction_classical_magnetic_screening, 7, of_induction_classical_magnetic_screening},
    {"induction_classical_mutual_inductance", call_induction_classical_mutual_inductance, 6, of_induction_classical_mutual_inductance},
    {"induction_classical_mutual_inductance_caveats", call_induction_classical_mutual_inductance_caveats, 6, of_induction_classical_mutual_inductance_caveats},
    {"induction_classical_negative_feeder", call_induction_classical_negative_feeder, 2, of_induction_classical_negative_feeder},
    {"induction_classical_positive_feeder", call_induction_classical_positive_feeder, 2, of_induction_classical_positive_feeder},
    {"induction_classical_return_coupling", call_induction_classical_return_coupling, 6, of_induction_classical_return_coupling},
    {"induction_classical_sheath_screening", call_induction_classical_sheath_screening, 6, of_induction_classical_sheath_screening},
    {"induction_classical_short_exposure_coupling", call_induction_classical_short_exposure_coupling, 8, of_induction_classical_short_exposure_coupling},
    {"induction_classical_short_line_voltages", call_induction_classical_short_line_voltages, 7, of_induction_classical_short_line_voltages},
    {"induction_classical_two_end_feed_voltages", call_induction_classical_two_end_feed_voltages, 9, of_induction_classical_two_end_feed_voltages},
    {"induction_classical_uniform_field_voltages", call_induction_classical_uniform_field_voltages, 8, of_induction_classical_uniform_field_voltages},
    {"induction_classical_voltmeter_correction", call_induction_classical_voltmeter_correction, 4, of_induction_classical_voltmeter_correction},
    {"induction_classical_wire_capacitance", call_induction_classical_wire_capacitance, 3, of_induction_classical_wire_capacitance},
    {"junction_arriving_count", call_junction_arriving_count, 2, of_junction_arriving_count},
    {"junction_builder_add_branch", call_junction_builder_add_branch, 4, of_junction_builder_add_branch},
    {"junction_builder_add_earth", call_junction_builder_add_earth, 3, of_junction_builder_add_earth},
    {"junction_builder_add_impedance", call_junction_builder_add_impedance, 4, of_junction_builder_add_impedance},
    {"junction_builder_add_line", call_junction_builder_add_line, 4, of_junction_builder_add_line},
    {"junction_builder_new", call_junction_builder_new, 2, of_junction_builder_new},
    {"junction_caveats", call_junction_caveats, 2, of_junction_caveats},
    {"junction_current_reflection", call_junction_current_reflection, 4, of_junction_current_reflection},
    {"junction_current_refraction", call_junction_current_refraction, 4, of_junction_current_refraction},
    {"junction_new", call_junction_new, 2, of_junction_new},
    {"junction_voltage_reflection", call_junction_voltage_reflection, 4, of_junction_voltage_reflection},
    {"junction_voltage_refraction", call_junction_voltage_refraction, 4, of_junction_voltage_refraction},
    {"limit_margin", call_limit_margin, 3, of_limit_margin},
    {"limit_name", call_limit_name, 4, of_limit_name},
    {"limit_new", call_limit_new, 4, of_limit_new},
    {"limit_new_dalziel_current", call_limit_new_dalziel_current, 3, of_limit_new_dalziel_current},
    {"limit_new_dalziel_voltage", call_limit_new_dalziel_voltage, 4, of_limit_new_dalziel_voltage},
    {"limit_new_published", call_limit_new_published, 2, of_limit_new_published},
    {"limit_value", call_limit_value, 3, of_limit_value},
    {"limiter_current", call_limiter_current, 3, of_limiter_current},
    {"limiter_new_power_law", call_limiter_new_power_law, 4, of_limiter_new_power_law},
    {"limiter_new_table", call_limiter_new_table, 4, of_limiter_new_table},
    {"line_constants_caveats", call_line_constants_caveats, 2, of_line_constants_caveats},
    {"line_constants_characteristic_impedance", call_line_constants_characteristic_impedance, 3, of_line_constants_characteristic_impedance},
    {"line_constants_modes", call_line_constants_modes, 6, of_line_constants_modes},
    {"line_constants_new", call_line_constants_new, 3, of_line_constants_new},
    {"line_constants_new_laplace", call_line_constants_new_laplace, 3, of_line_constants_new_laplace},
    {"line_constants_section_admittance", call_line_constants_section_admittance, 4, of_line_constants_section_admittance},
    {"line_constants_section_chain", call_line_constants_section_chain, 4, of_line_constants_section_chain},
    {"line_constants_section_scattering", call_line_constants_section_scattering, 5, of_line_constants_section_scattering},
    {"line_constants_series_impedance", call_line_constants_series_impedance, 3, of_line_constants_series_impedance},
    {"line_constants_shunt_admittance", call_line_constants_shunt_admittance, 3, of_line_constants_shunt_admittance},
    {"measure_new_current", call_measure_new_current, 2, of_measure_new_current},
    {"measure_new_defect_current_density", call_measure_new_defect_current_density, 4, of_measure_new_defect_current_density},
    {"measure_new_discharge_current", call_measure_new_discharge_current, 4, of_measure_new_discharge_current},
    {"measure_new_holiday_current_density", call_measure_new_holiday_current_density, 3, of_measure_new_holiday_current_density},
    {"measure_new_noise", call_measure_new_noise, 3, of_measure_new_noise},
    {"measure_new_touch_voltage", call_measure_new_touch_voltage, 2, of_measure_new_touch_voltage},
    {"measure_new_voltage", call_measure_new_voltage, 2, of_measure_new_voltage},
    {"measure_new_voltage_between", call_measure_new_voltage_between, 3, of_measure_new_voltage_between},
    {"measure_new_voltage_to_soil", call_measure_new_voltage_to_soil, 2, of_measure_new_voltage_to_soil},
    {"measure_within", call_measure_within, 4, of_measure_within},
    {"mitigation_add_offers", call_mitigation_add_offers, 3, of_mitigation_add_offers},
    {"mitigation_add_requirement", call_mitigation_add_requirement, 5, of_mitigation_add_requirement},
    {"mitigation_new", call_mitigation_new, 1, of_mitigation_new},
    {"noise_balance", call_noise_balance, 4, of_noise_balance},
    {"noise_balances", call_noise_balances, 5, of_noise_balances},
    {"noise_caveats", call_noise_caveats, 2, of_noise_caveats},
    {"noise_longitudinal", call_noise_longitudinal, 3, of_noise_longitudinal},
    {"noise_transverse", call_noise_transverse, 3, of_noise_transverse},
    {"pole_residue_conductor_count", call_pole_residue_conductor_count, 2, of_pole_residue_conductor_count},
    {"pole_residue_constant", call_pole_residue_constant, 3, of_pole_residue_constant},
    {"pole_residue_delay", call_pole_residue_delay, 2, of_pole_residue_delay},
    {"pole_residue_pole_count", call_pole_residue_pole_count, 2, of_pole_residue_pole_count},
    {"pole_residue_poles", call_pole_residue_poles, 3, of_pole_residue_poles},
    {"pole_residue_residues", call_pole_residue_residues, 3, of_pole_residue_residues},
    {"power_fault_name", call_power_fault_name, 4, of_power_fault_name},
    {"power_fault_new_at_bus", call_power_fault_new_at_bus, 4, of_power_fault_new_at_bus},
    {"power_fault_new_at_tower", call_power_fault_new_at_tower, 5, of_power_fault_new_at_tower},
    {"power_fault_place", call_power_fault_place, 4, of_power_fault_place},
    {"power_law_caveats", call_power_law_caveats, 2, of_power_law_caveats},
    {"power_law_conductivity", call_power_law_conductivity, 3, of_power_law_conductivity},
    {"power_law_earth", call_power_law_earth, 2, of_power_law_earth},
    {"power_law_fit", call_power_law_fit, 4, of_power_law_fit},
    {"power_law_summary", call_power_law_summary, 3, of_power_law_summary},
    {"power_line_add_cross_bond", call_power_line_add_cross_bond, 1, of_power_line_add_cross_bond},
    {"power_line_add_open", call_power_line_add_open, 2, of_power_line_add_open},
    {"power_line_add_span", call_power_line_add_span, 2, of_power_line_add_span},
    {"power_line_add_tower", call_power_line_add_tower, 2, of_power_line_add_tower},
    {"power_line_add_towers", call_power_line_add_towers, 4, of_power_line_add_towers},
    {"power_line_new_cables", call_power_line_new_cables, 5, of_power_line_new_cables},
    {"power_line_new_overhead", call_power_line_new_overhead, 2, of_power_line_new_overhead},
    {"power_line_then", call_power_line_then, 3, of_power_line_then},
    {"power_network_builder_add_line", call_power_network_builder_add_line, 5, of_power_network_builder_add_line},
    {"power_network_builder_add_source", call_power_network_builder_add_source, 5, of_power_network_builder_add_source},
    {"power_network_builder_add_source_by_fault_levels", call_power_network_builder_add_source_by_fault_levels, 7, of_power_network_builder_add_source_by_fault_levels},
    {"power_network_builder_add_substation", call_power_network_builder_add_substation, 3, of_power_network_builder_add_substation},
    {"power_network_builder_new", call_power_network_builder_new, 2, of_power_network_builder_new},
    {"power_network_caveats", call_power_network_caveats, 2, of_power_network_caveats},
    {"power_network_fault_element", call_power_network_fault_element, 3, of_power_network_fault_element},
    {"power_network_new", call_power_network_new, 2, of_power_network_new},
    {"power_network_solve", call_power_network_solve, 3, of_power_network_solve},
    {"power_network_sweep", call_power_network_sweep, 4, of_power_network_sweep},
    {"power_network_to_circuit", call_power_network_to_circuit, 2, of_power_network_to_circuit},
    {"power_network_tower_positions", call_power_network_tower_positions, 5, of_power_network_tower_positions},
    {"power_state_caveats", call_power_state_caveats, 2, of_power_state_caveats},
    {"power_state_fault_current", call_power_state_fault_current, 2, of_power_state_fault_current},
    {"power_state_footing_currents", call_power_state_footing_currents, 5, of_power_state_footing_currents},
    {"power_state_grid_current", call_power_state_grid_current, 3, of_power_state_grid_current},
    {"power_state_rise", call_power_state_rise, 3, of_power_state_rise},
    {"power_state_span_currents", call_power_state_span_currents, 6, of_power_state_span_currents},
    {"power_state_split_factor", call_power_state_split_factor, 3, of_power_state_split_factor},
    {"power_state_tower_rises", call_power_state_tower_rises, 5, of_power_state_tower_rises},
    {"power_sweep_caveats", call_power_sweep_caveats, 2, of_power_sweep_caveats},
    {"power_sweep_fault", call_power_sweep_fault, 3, of_power_sweep_fault},
    {"power_sweep_fault_currents", call_power_sweep_fault_currents, 4, of_power_sweep_fault_currents},
    {"power_sweep_local_rises", call_power_sweep_local_rises, 4, of_power_sweep_local_rises},
    {"power_sweep_rises", call_power_sweep_rises, 5, of_power_sweep_rises},
    {"power_sweep_worst_for", call_power_sweep_worst_for, 3, of_power_sweep_worst_for},
    {"power_sweep_worst_local", call_power_sweep_worst_local, 2, of_power_sweep_worst_local},
    {"rail_add_table", call_rail_add_table, 5, of_rail_add_table},
    {"rail_conductor", call_rail_conductor, 3, of_rail_conductor},
    {"rail_internal_impedance", call_rail_internal_impedance, 4, of_rail_internal_impedance},
    {"rail_new", call_rail_new, 5, of_rail_new},
    {"rail_new_60e1", call_rail_new_60e1, 3, of_rail_new_60e1},
    {"rail_new_preset", call_rail_new_preset, 2, of_rail_new_preset},
    {"rail_new_round", call_rail_new_round, 2, of_rail_new_round},
    {"rail_radius", call_rail_radius, 2, of_rail_radius},
    {"rail_set_current", call_rail_set_current, 2, of_rail_set_current},
    {"rail_set_temperature", call_rail_set_temperature, 2, of_rail_set_temperature},
    {"railway_builder_add_autotransformer", call_railway_builder_add_autotransformer, 7, of_railway_builder_add_autotransformer},
    {"railway_builder_add_booster", call_railway_builder_add_booster, 10, of_railway_builder_add_booster},
    {"railway_builder_add_centre_tapped_substation", call_railway_builder_add_centre_tapped_substation, 7, of_railway_builder_add_centre_tapped_substation},
    {"railway_builder_add_cross_bonds", call_railway_builder_add_cross_bonds, 3, of_railway_builder_add_cross_bonds},
    {"railway_builder_add_earth_between", call_railway_builder_add_earth_between, 4, of_railway_builder_add_earth_between},
    {"railway_builder_add_earthing", call_railway_builder_add_earthing, 3, of_railway_builder_add_earthing},
    {"railway_builder_add_element", call_railway_builder_add_element, 2, of_railway_builder_add_element},
    {"railway_builder_add_junction", call_railway_builder_add_junction, 6, of_railway_builder_add_junction},
    {"railway_builder_add_line", call_railway_builder_add_line, 3, of_railway_builder_add_line},
    {"railway_builder_add_lineside_wire", call_railway_builder_add_lineside_wire, 5, of_railway_builder_add_lineside_wire},
    {"railway_builder_add_lineside_wire_between", call_railway_builder_add_lineside_wire_between, 7, of_railway_builder_add_lineside_wire_between},
    {"railway_builder_add_paralleling_posts", call_railway_builder_add_paralleling_posts, 3, of_railway_builder_add_paralleling_posts},
    {"railway_builder_add_rectifier", call_railway_builder_add_rectifier, 7, of_railway_builder_add_rectifier},
    {"railway_builder_add_substation", call_railway_builder_add_substation, 7, of_railway_builder_add_substation},
    {"railway_builder_add_switch_along", call_railway_builder_add_switch_along, 5, of_railway_builder_add_switch_along},
    {"railway_builder_add_switch_between", call_railway_builder_add_switch_between, 7, of_railway_builder_add_switch_between},
    {"railway_builder_add_track", call_railway_builder_add_track, 2, of_railway_builder_add_track},
    {"railway_builder_add_voltage_limiter", call_railway_builder_add_voltage_limiter, 6, of_railway_builder_add_voltage_limiter},
    {"railway_builder_new", call_railway_builder_new, 5, of_railway_builder_new},
    {"railway_builder_set_endless_track", call_railway_builder_set_endless_track, 3, of_railway_builder_set_endless_track},
    {"railway_builder_set_max_iterations", call_railway_builder_set_max_iterations, 2, of_railway_builder_set_max_iterations},
    {"railway_builder_set_rail_cell_length", call_railway_builder_set_rail_cell_length, 2, of_railway_builder_set_rail_cell_length},
    {"railway_caveats", call_railway_caveats, 2, of_railway_caveats},
    {"railway_caveats_at", call_railway_caveats_at, 4, of_railway_caveats_at},
    {"railway_circuit", call_railway_circuit, 2, of_railway_circuit},
    {"railway_classical_catenary", call_railway_classical_catenary, 7, of_railway_classical_catenary},
    {"railway_classical_double_track_rail_factor", call_railway_classical_double_track_rail_factor, 5, of_railway_classical_double_track_rail_factor},
    {"railway_classical_measured_line", call_railway_classical_measured_line, 10, of_railway_classical_measured_line},
    {"railway_classical_rail_impedance", call_railway_classical_rail_impedance, 5, of_railway_classical_rail_impedance},
    {"railway_classical_track_impedance", call_railway_classical_track_impedance, 6, of_railway_classical_track_impedance},
    {"railway_envelope_caveats", call_railway_envelope_caveats, 2, of_railway_envelope_caveats},
    {"railway_envelope_currents", call_railway_envelope_currents, 5, of_railway_envelope_currents},
    {"railway_envelope_earth_currents", call_railway_envelope_earth_currents, 3, of_railway_envelope_earth_currents},
    {"railway_envelope_earth_currents_on", call_railway_envelope_earth_currents_on, 4, of_railway_envelope_earth_currents_on},
    {"railway_envelope_extreme", call_railway_envelope_extreme, 6, of_railway_envelope_extreme},
    {"railway_envelope_failures", call_railway_envelope_failures, 4, of_railway_envelope_failures},
    {"railway_envelope_loading", call_railway_envelope_loading, 5, of_railway_envelope_loading},
    {"railway_envelope_mean_losses", call_railway_envelope_mean_losses, 2, of_railway_envelope_mean_losses},
    {"railway_envelope_new", call_railway_envelope_new, 9, of_railway_envelope_new},
    {"railway_envelope_positions", call_railway_envelope_positions, 4, of_railway_envelope_positions},
    {"railway_envelope_rail_potential_margin", call_railway_envelope_rail_potential_margin, 3, of_railway_envelope_rail_potential_margin},
    {"railway_envelope_rail_potentials", call_railway_envelope_rail_potentials, 4, of_railway_envelope_rail_potentials},
    {"railway_envelope_snapshot_status", call_railway_envelope_snapshot_status, 2, of_railway_envelope_snapshot_status},
    {"railway_envelope_stray_current", call_railway_envelope_stray_current, 3, of_railway_envelope_stray_current},
    {"railway_envelope_stray_current_densities", call_railway_envelope_stray_current_densities, 4, of_railway_envelope_stray_current_densities},
    {"railway_fault_currents", call_railway_fault_currents, 7, of_railway_fault_currents},
    {"railway_frequency", call_railway_frequency, 2, of_railway_frequency},
    {"railway_impedance_sweep", call_railway_impedance_sweep, 8, of_railway_impedance_sweep},
    {"railway_loop_impedances", call_railway_loop_impedances, 7, of_railway_loop_impedances},
    {"railway_new", call_railway_new, 2, of_railway_new},
    {"railway_operate", call_railway_operate, 4, of_railway_operate},
    {"railway_operation_arrivals", call_railway_operation_arrivals, 5, of_railway_operation_arrivals},
    {"railway_operation_caveats", call_railway_operation_caveats, 2, of_railway_operation_caveats},
    {"railway_operation_delays", call_railway_operation_delays, 5, of_railway_operation_delays},
    {"railway_operation_energy", call_railway_operation_energy, 4, of_railway_operation_energy},
    {"railway_operation_envelope", call_railway_operation_envelope, 2, of_railway_operation_envelope},
    {"railway_operation_lasting_rail_potential", call_railway_operation_lasting_rail_potential, 6, of_railway_operation_lasting_rail_potential},
    {"railway_operation_mean_pantograph_voltage", call_railway_operation_mean_pantograph_voltage, 2, of_railway_operation_mean_pantograph_voltage},
    {"railway_operation_mean_useful_voltage", call_railway_operation_mean_useful_voltage, 3, of_railway_operation_mean_useful_voltage},
    {"railway_operation_rail_potential_caveats", call_railway_operation_rail_potential_caveats, 3, of_railway_operation_rail_potential_caveats},
    {"railway_operation_rail_potential_margin", call_railway_operation_rail_potential_margin, 3, of_railway_operation_rail_potential_margin},
    {"railway_operation_rms_current", call_railway_operation_rms_current, 4, of_railway_operation_rms_current},
    {"railway_operation_total_energy", call_railway_operation_total_energy, 3, of_railway_operation_total_energy},
    {"railway_operation_trace", call_railway_operation_trace, 6, of_railway_operation_trace},
    {"railway_rail_factor", call_railway_rail_factor, 4, of_railway_rail_factor},
    {"railway_reduction_factor", call_railway_reduction_factor, 5, of_railway_reduction_factor},
    {"railway_resonances", call_railway_resonances, 9, of_railway_resonances},
    {"railway_run", call_railway_run, 5, of_railway_run},
    {"railway_run_timetable", call_railway_run_timetable, 7, of_railway_run_timetable},
    {"railway_solve", call_railway_solve, 3, of_railway_solve},
    {"railway_state_ampere_kilometres", call_railway_state_ampere_kilometres, 4, of_railway_state_ampere_kilometres},
    {"railway_state_ampere_kilometres_on", call_railway_state_ampere_kilometres_on, 5, of_railway_state_ampere_kilometres_on},
    {"railway_state_booster_efficiency", call_railway_state_booster_efficiency, 3, of_railway_state_booster_efficiency},
    {"railway_state_caveats", call_railway_state_caveats, 2, of_railway_state_caveats},
    {"railway_state_circuit", call_railway_state_circuit, 2, of_railway_state_circuit},
    {"railway_state_currents", call_railway_state_currents, 7, of_railway_state_currents},
    {"railway_state_earth_currents", call_railway_state_earth_currents, 5, of_railway_state_earth_currents},
    {"railway_state_earth_currents_on", call_railway_state_earth_currents_on, 6, of_railway_state_earth_currents_on},
    {"railway_state_frequency", call_railway_state_frequency, 2, of_railway_state_frequency},
    {"railway_state_harmonic", call_railway_state_harmonic, 3, of_railway_state_harmonic},
    {"railway_state_highest_rail_potential", call_railway_state_highest_rail_potential, 5, of_railway_state_highest_rail_potential},
    {"railway_state_lineside_voltages", call_railway_state_lineside_voltages, 6, of_railway_state_lineside_voltages},
    {"railway_state_loading", call_railway_state_loading, 3, of_railway_state_loading},
    {"railway_state_losses", call_railway_state_losses, 2, of_railway_state_losses},
    {"railway_state_rail_potential_margin", call_railway_state_rail_potential_margin, 3, of_railway_state_rail_potential_margin},
    {"railway_state_solution", call_railway_state_solution, 2, of_railway_state_solution},
    {"railway_state_stray_current", call_railway_state_stray_current, 2, of_railway_state_stray_current},
    {"railway_state_stray_current_densities", call_railway_state_stray_current_densities, 6, of_railway_state_stray_current_densities},
    {"railway_state_voltages", call_railway_state_voltages, 7, of_railway_state_voltages},
    {"railway_states_caveats", call_railway_states_caveats, 2, of_railway_states_caveats},
    {"railway_states_envelope", call_railway_states_envelope, 5, of_railway_states_envelope},
    {"railway_states_get", call_railway_states_get, 3, of_railway_states_get},
    {"railway_states_lineside_voltages", call_railway_states_lineside_voltages, 7, of_railway_states_lineside_voltages},
    {"railway_states_loadings", call_railway_states_loadings, 5, of_railway_states_loadings},
    {"railway_states_voltages", call_railway_states_voltages, 8, of_railway_states_voltages},
    {"railway_switched", call_railway_switched, 6, of_railway_switched},
    {"remedy_conductor", call_remedy_conductor, 4, of_remedy_conductor},
    {"remedy_cost", call_remedy_cost, 2, of_remedy_cost},
    {"remedy_distances", call_remedy_distances, 3, of_remedy_distances},
    {"remedy_kind", call_remedy_kind, 2, of_remedy_kind},
    {"remedy_new_drainage_coil", call_remedy_new_drainage_coil, 6, of_remedy_new_drainage_coil},
    {"remedy_new_earth", call_remedy_new_earth, 5, of_remedy_new_earth},
    {"remedy_new_electrode", call_remedy_new_electrode, 5, of_remedy_new_electrode},
    {"remedy_new_gradient_wire", call_remedy_new_gradient_wire, 6, of_remedy_new_gradient_wire},
    {"remedy_new_insulating_joint", call_remedy_new_insulating_joint, 4, of_remedy_new_insulating_joint},
    {"remedy_new_screening_conductor", call_remedy_new_screening_conductor, 3, of_remedy_new_screening_conductor},
    {"remedy_text", call_remedy_text, 4, of_remedy_text},
    {"resistivity_at_temperature", call_resistivity_at_temperature, 4, of_resistivity_at_temperature},
    {"robust_design_caveats", call_robust_design_caveats, 2, of_robust_design_caveats},
    {"robust_design_chance_of_passing", call_robust_design_chance_of_passing, 2, of_robust_design_chance_of_passing},
    {"robust_design_design", call_robust_design_design, 2, of_robust_design_design},
    {"robust_design_utilisation", call_robust_design_utilisation, 2, of_robust_design_utilisation},
    {"rod_array_builder_add_link", call_rod_array_builder_add_link, 4, of_rod_array_builder_add_link},
    {"rod_array_builder_add_rod", call_rod_array_builder_add_rod, 5, of_rod_array_builder_add_rod},
    {"rod_array_builder_add_wire", call_rod_array_builder_add_wire, 3, of_rod_array_builder_add_wire},
    {"rod_array_builder_new", call_rod_array_builder_new, 2, of_rod_array_builder_new},
    {"rod_array_count", call_rod_array_count, 2, of_rod_array_count},
    {"rod_array_impedance", call_rod_array_impedance, 3, of_rod_array_impedance},
    {"rod_array_new", call_rod_array_new, 2, of_rod_array_new},
    {"rod_array_new_row", call_rod_array_new_row, 6, of_rod_array_new_row},
    {"rod_array_new_two_rows", call_rod_array_new_two_rows, 7, of_rod_array_new_two_rows},
    {"rod_array_set_feed", call_rod_array_set_feed, 2, of_rod_array_set_feed},
    {"rod_array_set_feeder", call_rod_array_set_feeder, 2, of_rod_array_set_feeder},
    {"rod_array_set_wire", call_rod_array_set_wire, 2, of_rod_array_set_wire},
    {"rod_array_set_wire_conductor", call_rod_array_set_wire_conductor, 3, of_rod_array_set_wire_conductor},
    {"rod_array_set_wire_impedance", call_rod_array_set_wire_impedance, 3, of_rod_array_set_wire_impedance},
    {"rod_array_solve", call_rod_array_solve, 6, of_rod_array_solve},
    {"rod_array_sweep", call_rod_array_sweep, 6, of_rod_array_sweep},
    {"rod_array_sweep_caveats", call_rod_array_sweep_caveats, 4, of_rod_array_sweep_caveats},
    {"rod_array_to_grid", call_rod_array_to_grid, 3, of_rod_array_to_grid},
    {"rod_array_to_impedance", call_rod_array_to_impedance, 2, of_rod_array_to_impedance},
    {"rod_classical_equal_current", call_rod_classical_equal_current, 6, of_rod_classical_equal_current},
    {"rod_classical_row", call_rod_classical_row, 7, of_rod_classical_row},
    {"rod_classical_sunde_caveats", call_rod_classical_sunde_caveats, 6, of_rod_classical_sunde_caveats},
    {"rod_classical_thin_rod", call_rod_classical_thin_rod, 4, of_rod_classical_thin_rod},
    {"rod_design_array", call_rod_design_array, 2, of_rod_design_array},
    {"rod_design_caveats", call_rod_design_caveats, 2, of_rod_design_caveats},
    {"rod_design_summary", call_rod_design_summary, 5, of_rod_design_summary},
    {"rod_mutual_resistance", call_rod_mutual_resistance, 7, of_rod_mutual_resistance},
    {"rod_resistance", call_rod_resistance, 4, of_rod_resistance},
    {"rod_resistance_caveats", call_rod_resistance_caveats, 4, of_rod_resistance_caveats},
    {"rod_site_best", call_rod_site_best, 4, of_rod_site_best},
    {"rod_site_fewest_rods", call_rod_site_fewest_rods, 5, of_rod_site_fewest_rods},
    {"rod_site_new", call_rod_site_new, 5, of_rod_site_new},
    {"rod_site_set_minimum_spacing", call_rod_site_set_minimum_spacing, 2, of_rod_site_set_minimum_spacing},
    {"rod_site_set_wire", call_rod_site_set_wire, 3, of_rod_site_set_wire},
    {"rod_site_set_wire_conductor", call_rod_site_set_wire_conductor, 4, of_rod_site_set_wire_conductor},
    {"route_distance_at", call_route_distance_at, 3, of_route_distance_at},
    {"route_length", call_route_length, 2, of_route_length},
    {"route_new", call_route_new, 4, of_route_new},
    {"route_new_stepped", call_route_new_stepped, 5, of_route_new_stepped},
    {"route_point_at", call_route_point_at, 4, of_route_point_at},
    {"sample_summary_caveats", call_sample_summary_caveats, 2, of_sample_summary_caveats},
    {"sample_summary_chance_of_passing", call_sample_summary_chance_of_passing, 3, of_sample_summary_chance_of_passing},
    {"sample_summary_failure", call_sample_summary_failure, 5, of_sample_summary_failure},
    {"sample_summary_mean", call_sample_summary_mean, 2, of_sample_summary_mean},
    {"sample_summary_percentile", call_sample_summary_percentile, 3, of_sample_summary_percentile},
    {"sample_summary_ranked_input", call_sample_summary_ranked_input, 5, of_sample_summary_ranked_input},
    {"sample_summary_readings", call_sample_summary_readings, 4, of_sample_summary_readings},
    {"sample_summary_share", call_sample_summary_share, 3, of_sample_summary_share},
    {"samples_assess", call_samples_assess, 8, of_samples_assess},
    {"samples_caveats", call_samples_caveats, 2, of_samples_caveats},
    {"samples_count", call_samples_count, 2, of_samples_count},
    {"samples_earth", call_samples_earth, 4, of_samples_earth},
    {"samples_mitigate", call_samples_mitigate, 6, of_samples_mitigate},
    {"samples_new", call_samples_new, 6, of_samples_new},
    {"samples_study", call_samples_study, 4, of_samples_study},
    {"samples_summarise", call_samples_summarise, 5, of_samples_summarise},
    {"samples_values", call_samples_values, 4, of_samples_values},
    {"sensitivity_by_earthing", call_sensitivity_by_earthing, 6, of_sensitivity_by_earthing},
    {"sensitivity_caveats", call_sensitivity_caveats, 2, of_sensitivity_caveats},
    {"sensitivity_count", call_sensitivity_count, 2, of_sensitivity_count},
    {"sensitivity_derivative", call_sensitivity_derivative, 4, of_sensitivity_derivative},
    {"sensitivity_derivatives", call_sensitivity_derivatives, 4, of_sensitivity_derivatives},
    {"sensitivity_distance", call_sensitivity_distance, 2, of_sensitivity_distance},
    {"sensitivity_name", call_sensitivity_name, 5, of_sensitivity_name},
    {"sensitivity_value", call_sensitivity_value, 2, of_sensitivity_value},
    {"service_add_run", call_service_add_run, 4, of_service_add_run},
    {"service_add_stop", call_service_add_stop, 2, of_service_add_stop},
    {"service_add_stop_until", call_service_add_stop_until, 3, of_service_add_stop_until},
    {"service_new", call_service_new, 4, of_service_new},
    {"signal_new_delayed", call_signal_new_delayed, 3, of_signal_new_delayed},
    {"signal_new_double_exponential", call_signal_new_double_exponential, 4, of_signal_new_double_exponential},
    {"signal_new_heidler", call_signal_new_heidler, 5, of_signal_new_heidler},
    {"signal_new_ramp", call_signal_new_ramp, 3, of_signal_new_ramp},
    {"signal_new_sampled", call_signal_new_sampled, 4, of_signal_new_sampled},
    {"signal_new_step", call_signal_new_step, 2, of_signal_new_step},
    {"signal_new_stroke", call_signal_new_stroke, 3, of_signal_new_stroke},
    {"signal_values", call_signal_values, 5, of_signal_values},
    {"snapshot_add_fault", call_snapshot_add_fault, 2, of_snapshot_add_fault},
    {"snapshot_add_train", call_snapshot_add_train, 2, of_snapshot_add_train},
    {"snapshot_count", call_snapshot_count, 2, of_snapshot_count},
    {"snapshot_harmonics", call_snapshot_harmonics, 4, of_snapshot_harmonics},
    {"snapshot_new", call_snapshot_new, 1, of_snapshot_new},
    {"soil_fit_caveats", call_soil_fit_caveats, 2, of_soil_fit_caveats},
    {"soil_fit_caveats_at", call_soil_fit_caveats_at, 3, of_soil_fit_caveats_at},
    {"soil_fit_earth", call_soil_fit_earth, 2, of_soil_fit_earth},
    {"soil_fit_range", call_soil_fit_range, 5, of_soil_fit_range},
    {"soil_fit_readings", call_soil_fit_readings, 5, of_soil_fit_readings},
    {"soil_fit_resolved", call_soil_fit_resolved, 3, of_soil_fit_resolved},
    {"soil_fit_summary", call_soil_fit_summary, 5, of_soil_fit_summary},
    {"solution_caveats", call_solution_caveats, 2, of_solution_caveats},
    {"solution_currents", call_solution_currents, 5, of_solution_currents},
    {"solution_element_currents", call_solution_element_currents, 5, of_solution_element_currents},
    {"solution_voltages", call_solution_voltages, 5, of_solution_voltages},
    {"sounding_apparent_resistivities", call_sounding_apparent_resistivities, 4, of_sounding_apparent_resistivities},
    {"sounding_geometric_factors", call_sounding_geometric_factors, 3, of_sounding_geometric_factors},
    {"sounding_new_general", call_sounding_new_general, 4, of_sounding_new_general},
    {"sounding_new_schlumberger", call_sounding_new_schlumberger, 5, of_sounding_new_schlumberger},
    {"sounding_new_wenner", call_sounding_new_wenner, 4, of_sounding_new_wenner},
    {"source_new_circuit", call_source_new_circuit, 3, of_source_new_circuit},
    {"source_new_railway", call_source_new_railway, 2, of_source_new_railway},
    {"source_set_along", call_source_set_along, 3, of_source_set_along},
    {"source_set_name", call_source_set_name, 2, of_source_set_name},
    {"span_caveats", call_span_caveats, 4, of_span_caveats},
    {"span_new_from_modes", call_span_new_from_modes, 5, of_span_new_from_modes},
    {"span_new_from_tower", call_span_new_from_tower, 6, of_span_new_from_tower},
    {"span_stop_bands", call_span_stop_bands, 8, of_span_stop_bands},
    {"span_sweep", call_span_sweep, 6, of_span_sweep},
    {"spectrum_frequencies", call_spectrum_frequencies, 4, of_spectrum_frequencies},
    {"spectrum_new", call_spectrum_new, 4, of_spectrum_new},
    {"spectrum_new_filtered", call_spectrum_new_filtered, 4, of_spectrum_new_filtered},
    {"spectrum_new_locomotive", call_spectrum_new_locomotive, 5, of_spectrum_new_locomotive},
    {"spectrum_new_rectifier", call_spectrum_new_rectifier, 5, of_spectrum_new_rectifier},
    {"spectrum_shares", call_spectrum_shares, 5, of_spectrum_shares},
    {"spectrum_values", call_spectrum_values, 4, of_spectrum_values},
    {"spectrum_weighted", call_spectrum_weighted, 3, of_spectrum_weighted},
    {"spectrum_weighted_for_open_wires", call_spectrum_weighted_for_open_wires, 3, of_spectrum_weighted_for_open_wires},
    {"spectrum_weighting_caveats", call_spectrum_weighting_caveats, 3, of_spectrum_weighting_caveats},
    {"standing_surface_derating", call_standing_surface_derating, 2, of_standing_surface_derating},
    {"standing_surface_new_bare", call_standing_surface_new_bare, 2, of_standing_surface_new_bare},
    {"standing_surface_new_surface_layer", call_standing_surface_new_surface_layer, 4, of_standing_surface_new_surface_layer},
    {"standing_surface_step_limit", call_standing_surface_step_limit, 4, of_standing_surface_step_limit},
    {"standing_surface_touch_limit", call_standing_surface_touch_limit, 4, of_standing_surface_touch_limit},
    {"stepper_caveats", call_stepper_caveats, 2, of_stepper_caveats},
    {"stepper_conductance", call_stepper_conductance, 3, of_stepper_conductance},
    {"stepper_currents", call_stepper_currents, 3, of_stepper_currents},
    {"stepper_history", call_stepper_history, 3, of_stepper_history},
    {"stepper_reset", call_stepper_reset, 1, of_stepper_reset},
    {"stepper_step", call_stepper_step, 3, of_stepper_step},
    {"study_assess", call_study_assess, 7, of_study_assess},
    {"study_builder_add_counter_phase_wires", call_study_builder_add_counter_phase_wires, 5, of_study_builder_add_counter_phase_wires},
    {"study_builder_add_earth_between", call_study_builder_add_earth_between, 4, of_study_builder_add_earth_between},
    {"study_builder_add_element", call_study_builder_add_element, 2, of_study_builder_add_element},
    {"study_builder_add_screening_wires", call_study_builder_add_screening_wires, 4, of_study_builder_add_screening_wires},
    {"study_builder_add_source", call_study_builder_add_source, 2, of_study_builder_add_source},
    {"study_builder_add_victim", call_study_builder_add_victim, 2, of_study_builder_add_victim},
    {"study_builder_new_beside_circuit", call_study_builder_new_beside_circuit, 3, of_study_builder_new_beside_circuit},
    {"study_builder_new_beside_railway", call_study_builder_new_beside_railway, 2, of_study_builder_new_beside_railway},
    {"study_builder_new_from", call_study_builder_new_from, 2, of_study_builder_new_from},
    {"study_builder_new_on_map", call_study_builder_new_on_map, 2, of_study_builder_new_on_map},
    {"study_builder_set_along", call_study_builder_set_along, 2, of_study_builder_set_along},
    {"study_builder_set_only", call_study_builder_set_only, 2, of_study_builder_set_only},
    {"study_builder_set_tolerance", call_study_builder_set_tolerance, 2, of_study_builder_set_tolerance},
    {"study_least_separation", call_study_least_separation, 9, of_study_least_separation},
    {"study_least_separation_caveats", call_study_least_separation_caveats, 8, of_study_least_separation_caveats},
    {"study_longest_parallel_run", call_study_longest_parallel_run, 7, of_study_longest_parallel_run},
    {"study_longest_parallel_run_caveats", call_study_longest_parallel_run_caveats, 6, of_study_longest_parallel_run_caveats},
    {"study_mitigate", call_study_mitigate, 4, of_study_mitigate},
    {"study_new", call_study_new, 2, of_study_new},
    {"study_noise", call_study_noise, 6, of_study_noise},
    {"study_sensitivity", call_study_sensitivity, 4, of_study_sensitivity},
    {"study_solve", call_study_solve, 3, of_study_solve},
    {"study_solve_harmonic", call_study_solve_harmonic, 4, of_study_solve_harmonic},
    {"study_with_remedies", call_study_with_remedies, 4, of_study_with_remedies},
    {"survey_builder_add_apparent_resistivities", call_survey_builder_add_apparent_resistivities, 5, of_survey_builder_add_apparent_resistivities},
    {"survey_builder_add_resistances", call_survey_builder_add_resistances, 5, of_survey_builder_add_resistances},
    {"survey_builder_bound", call_survey_builder_bound, 5, of_survey_builder_bound},
    {"survey_builder_fix", call_survey_builder_fix, 4, of_survey_builder_fix},
    {"survey_builder_new", call_survey_builder_new, 1, of_survey_builder_new},
    {"survey_builder_set_layers", call_survey_builder_set_layers, 2, of_survey_builder_set_layers},
    {"survey_builder_set_noise", call_survey_builder_set_noise, 2, of_survey_builder_set_noise},
    {"survey_builder_set_robust", call_survey_builder_set_robust, 2, of_survey_builder_set_robust},
    {"survey_classical_coil_tilt", call_survey_classical_coil_tilt, 4, of_survey_classical_coil_tilt},
    {"survey_classical_conductivity_from_coil_tilt", call_survey_classical_conductivity_from_coil_tilt, 4, of_survey_classical_conductivity_from_coil_tilt},
    {"survey_classical_mutual_impedance", call_survey_classical_mutual_impedance, 6, of_survey_classical_mutual_impedance},
    {"survey_classical_pair_inductance", call_survey_classical_pair_inductance, 6, of_survey_classical_pair_inductance},
    {"survey_classical_unscreened_impedance", call_survey_classical_unscreened_impedance, 4, of_survey_classical_unscreened_impedance},
    {"survey_classical_wenner_resistivity", call_survey_classical_wenner_resistivity, 3, of_survey_classical_wenner_resistivity},
    {"survey_classical_wire_impedance", call_survey_classical_wire_impedance, 6, of_survey_classical_wire_impedance},
    {"survey_classical_wire_inductance", call_survey_classical_wire_inductance, 5, of_survey_classical_wire_inductance},
    {"survey_coil_tilt", call_survey_coil_tilt, 4, of_survey_coil_tilt},
    {"survey_coil_tilt_caveats", call_survey_coil_tilt_caveats, 4, of_survey_coil_tilt_caveats},
    {"survey_conductivity_from_coil_tilt", call_survey_conductivity_from_coil_tilt, 4, of_survey_conductivity_from_coil_tilt},
    {"survey_conductivity_from_mutual_impedance", call_survey_conductivity_from_mutual_impedance, 6, of_survey_conductivity_from_mutual_impedance},
    {"survey_fit", call_survey_fit, 3, of_survey_fit},
    {"survey_mutual_impedance_caveats", call_survey_mutual_impedance_caveats, 6, of_survey_mutual_impedance_caveats},
    {"survey_new", call_survey_new, 2, of_survey_new},
    {"telecom_classical_coupling_balance", call_telecom_classical_coupling_balance, 3, of_telecom_classical_coupling_balance},
    {"telecom_classical_coupling_noise_current", call_telecom_classical_coupling_noise_current, 5, of_telecom_classical_coupling_noise_current},
    {"telecom_classical_dc_disturbing_current", call_telecom_classical_dc_disturbing_current, 3, of_telecom_classical_dc_disturbing_current},
    {"telecom_classical_dc_noise", call_telecom_classical_dc_noise, 6, of_telecom_classical_dc_noise},
    {"telecom_classical_distant_noise", call_telecom_classical_distant_noise, 6, of_telecom_classical_distant_noise},
    {"telecom_classical_electrostatic_noise_current", call_telecom_classical_electrostatic_noise_current, 7, of_telecom_classical_electrostatic_noise_current},
    {"telecom_classical_far_end_balance", call_telecom_classical_far_end_balance, 5, of_telecom_classical_far_end_balance},
    {"telecom_classical_filter_reduction", call_telecom_classical_filter_reduction, 3, of_telecom_classical_filter_reduction},
    {"telecom_classical_mean_separation", call_telecom_classical_mean_separation, 3, of_telecom_classical_mean_separation},
    {"telecom_classical_near_cable_noise", call_telecom_classical_near_cable_noise, 6, of_telecom_classical_near_cable_noise},
    {"telecom_classical_near_end_balance", call_telecom_classical_near_end_balance, 5, of_telecom_classical_near_end_balance},
    {"telecom_classical_near_open_wire_noise", call_telecom_classical_near_open_wire_noise, 6, of_telecom_classical_near_open_wire_noise},
    {"telecom_classical_noise_separation", call_telecom_classical_noise_separation, 3, of_telecom_classical_noise_separation},
    {"telecom_classical_series_balance", call_telecom_classical_series_balance, 3, of_telecom_classical_series_balance},
    {"telecom_classical_series_noise_current", call_telecom_classical_series_noise_current, 4, of_telecom_classical_series_noise_current},
    {"telecom_classical_shunt_balance", call_telecom_classical_shunt_balance, 3, of_telecom_classical_shunt_balance},
    {"telecom_classical_shunt_noise_current", call_telecom_classical_shunt_noise_current, 5, of_telecom_classical_shunt_noise_current},
    {"telecom_classical_tolerable_disturbing_voltage", call_telecom_classical_tolerable_disturbing_voltage, 4, of_telecom_classical_tolerable_disturbing_voltage},
    {"telecom_classical_tolerable_series_unbalance", call_telecom_classical_tolerable_series_unbalance, 3, of_telecom_classical_tolerable_series_unbalance},
    {"telecom_classical_tolerable_shunt_unbalance", call_telecom_classical_tolerable_shunt_unbalance, 3, of_telecom_classical_tolerable_shunt_unbalance},
    {"telecom_classical_two_substation_factor", call_telecom_classical_two_substation_factor, 4, of_telecom_classical_two_substation_factor},
    {"test_line_builder_add_earthed", call_test_line_builder_add_earthed, 4, of_test_line_builder_add_earthed},
    {"test_line_builder_add_wire", call_test_line_builder_add_wire, 4, of_test_line_builder_add_wire},
    {"test_line_builder_new", call_test_line_builder_new, 1, of_test_line_builder_new},
    {"test_line_conductivity", call_test_line_conductivity, 4, of_test_line_conductivity},
    {"test_line_conductivity_caveats", call_test_line_conductivity_caveats, 4, of_test_line_conductivity_caveats},
    {"test_line_impedance", call_test_line_impedance, 4, of_test_line_impedance},
    {"test_line_new", call_test_line_new, 2, of_test_line_new},
    {"timetable_add_gradient", call_timetable_add_gradient, 5, of_timetable_add_gradient},
    {"timetable_add_service", call_timetable_add_service, 2, of_timetable_add_service},
    {"timetable_add_speed_limit", call_timetable_add_speed_limit, 5, of_timetable_add_speed_limit},
    {"timetable_add_trajectory", call_timetable_add_trajectory, 2, of_timetable_add_trajectory},
    {"timetable_new", call_timetable_new, 3, of_timetable_new},
    {"timetable_set_spacing", call_timetable_set_spacing, 2, of_timetable_set_spacing},
    {"timetable_set_step", call_timetable_set_step, 2, of_timetable_set_step},
    {"tower_builder_add_bundle", call_tower_builder_add_bundle, 8, of_tower_builder_add_bundle},
    {"tower_builder_add_cable", call_tower_builder_add_cable, 6, of_tower_builder_add_cable},
    {"tower_builder_add_circuit", call_tower_builder_add_circuit, 4, of_tower_builder_add_circuit},
    {"tower_builder_add_earthed", call_tower_builder_add_earthed, 3, of_tower_builder_add_earthed},
    {"tower_builder_add_phase", call_tower_builder_add_phase, 4, of_tower_builder_add_phase},
    {"tower_builder_add_wire", call_tower_builder_add_wire, 6, of_tower_builder_add_wire},
    {"tower_builder_new", call_tower_builder_new, 2, of_tower_builder_new},
    {"tower_builder_set_formula", call_tower_builder_set_formula, 2, of_tower_builder_set_formula},
    {"tower_builder_set_proximity", call_tower_builder_set_proximity, 2, of_tower_builder_set_proximity},
    {"tower_caveats", call_tower_caveats, 5, of_tower_caveats},
    {"tower_circuit_count", call_tower_circuit_count, 2, of_tower_circuit_count},
    {"tower_cross_section", call_tower_cross_section, 3, of_tower_cross_section},
    {"tower_exact_pi", call_tower_exact_pi, 7, of_tower_exact_pi},
    {"tower_index", call_tower_index, 4, of_tower_index},
    {"tower_matrices", call_tower_matrices, 6, of_tower_matrices},
    {"tower_maxwell_capacitance", call_tower_maxwell_capacitance, 5, of_tower_maxwell_capacitance},
    {"tower_modes", call_tower_modes, 10, of_tower_modes},
    {"tower_name", call_tower_name, 6, of_tower_name},
    {"tower_new", call_tower_new, 2, of_tower_new},
    {"tower_partial_capacitance", call_tower_partial_capacitance, 5, of_tower_partial_capacitance},
    {"tower_potential_coefficients", call_tower_potential_coefficients, 5, of_tower_potential_coefficients},
    {"tower_row_count", call_tower_row_count, 3, of_tower_row_count},
    {"tower_sequence", call_tower_sequence, 5, of_tower_sequence},
    {"tower_sequence_exact_pi", call_tower_sequence_exact_pi, 7, of_tower_sequence_exact_pi},
    {"tower_sequence_matrices", call_tower_sequence_matrices, 5, of_tower_sequence_matrices},
    {"tower_zero_mutual_impedance", call_tower_zero_mutual_impedance, 5, of_tower_zero_mutual_impedance},
    {"track_add_insulated_joints", call_track_add_insulated_joints, 3, of_track_add_insulated_joints},
    {"track_add_jumpers", call_track_add_jumpers, 3, of_track_add_jumpers},
    {"track_add_leakage_between", call_track_add_leakage_between, 4, of_track_add_leakage_between},
    {"track_add_neutral_sections", call_track_add_neutral_sections, 3, of_track_add_neutral_sections},
    {"track_add_return_connections", call_track_add_return_connections, 3, of_track_add_return_connections},
    {"track_add_wire", call_track_add_wire, 5, of_track_add_wire},
    {"track_add_wire_between", call_track_add_wire_between, 7, of_track_add_wire_between},
    {"track_new", call_track_new, 6, of_track_new},
    {"track_new_without_rails", call_track_new_without_rails, 2, of_track_new_without_rails},
    {"track_set_between", call_track_set_between, 3, of_track_set_between},
    {"track_set_rail_height", call_track_set_rail_height, 2, of_track_set_rail_height},
    {"train_new_current", call_train_new_current, 5, of_train_new_current},
    {"train_new_impedance", call_train_new_impedance, 5, of_train_new_impedance},
    {"train_new_power", call_train_new_power, 5, of_train_new_power},
    {"train_set_before", call_train_set_before, 1, of_train_set_before},
    {"train_set_braking_limit", call_train_set_braking_limit, 3, of_train_set_braking_limit},
    {"train_set_position", call_train_set_position, 2, of_train_set_position},
    {"train_set_spectrum", call_train_set_spectrum, 4, of_train_set_spectrum},
    {"train_set_traction_limit", call_train_set_traction_limit, 3, of_train_set_traction_limit},
    {"train_type_new", call_train_type_new, 10, of_train_type_new},
    {"train_type_set_auxiliaries", call_train_type_set_auxiliaries, 2, of_train_type_set_auxiliaries},
    {"train_type_set_length", call_train_type_set_length, 2, of_train_type_set_length},
    {"train_type_set_max_power", call_train_type_set_max_power, 2, of_train_type_set_max_power},
    {"train_type_set_power_factor", call_train_type_set_power_factor, 2, of_train_type_set_power_factor},
    {"train_type_set_regenerative_braking", call_train_type_set_regenerative_braking, 6, of_train_type_set_regenerative_braking},
    {"train_type_set_rotating_mass", call_train_type_set_rotating_mass, 2, of_train_type_set_rotating_mass},
    {"train_type_set_traction_limit", call_train_type_set_traction_limit, 3, of_train_type_set_traction_limit},
    {"trajectory_add_samples", call_trajectory_add_samples, 6, of_trajectory_add_samples},
    {"trajectory_new", call_trajectory_new, 2, of_trajectory_new},
    {"trajectory_set_braking_limit", call_trajectory_set_braking_limit, 3, of_trajectory_set_braking_limit},
    {"transient_add_drive", call_transient_add_drive, 3, of_transient_add_drive},
    {"transient_add_limiter", call_transient_add_limiter, 4, of_transient_add_limiter},
    {"transient_new", call_transient_new, 3, of_transient_new},
    {"transient_read_current", call_transient_read_current, 2, of_transient_read_current},
    {"transient_read_element_current", call_transient_read_element_current, 3, of_transient_read_element_current},
    {"transient_read_voltage", call_transient_read_voltage, 3, of_transient_read_voltage},
    {"transient_set_tolerance", call_transient_set_tolerance, 2, of_transient_set_tolerance},
    {"uncertain_input_apply_in_place_of", call_uncertain_input_apply_in_place_of, 2, of_uncertain_input_apply_in_place_of},
    {"uncertain_input_apply_to", call_uncertain_input_apply_to, 2, of_uncertain_input_apply_to},
    {"uncertain_input_new", call_uncertain_input_new, 5, of_uncertain_input_new},
    {"uncertain_input_new_coating_resistance", call_uncertain_input_new_coating_resistance, 5, of_uncertain_input_new_coating_resistance},
    {"uncertain_input_new_earths", call_uncertain_input_new_earths, 4, of_uncertain_input_new_earths},
    {"uncertain_input_new_fitted_earths", call_uncertain_input_new_fitted_earths, 3, of_uncertain_input_new_fitted_earths},
    {"uncertain_input_new_rail_leakage", call_uncertain_input_new_rail_leakage, 5, of_uncertain_input_new_rail_leakage},
    {"uncertain_input_new_resistivity", call_uncertain_input_new_resistivity, 5, of_uncertain_input_new_resistivity},
    {"victim_add_centre_tap", call_victim_add_centre_tap, 5, of_victim_add_centre_tap},
    {"victim_add_cut", call_victim_add_cut, 3, of_victim_add_cut},
    {"victim_add_drainage_coil", call_victim_add_drainage_coil, 5, of_victim_add_drainage_coil},
    {"victim_add_earth", call_victim_add_earth, 4, of_victim_add_earth},
    {"victim_add_electrode", call_victim_add_electrode, 4, of_victim_add_electrode},
    {"victim_add_element", call_victim_add_element, 2, of_victim_add_element},
    {"victim_add_isolating_transformer", call_victim_add_isolating_transformer, 4, of_victim_add_isolating_transformer},
    {"victim_add_neutralising_transformer", call_victim_add_neutralising_transformer, 6, of_victim_add_neutralising_transformer},
    {"victim_add_section", call_victim_add_section, 4, of_victim_add_section},
    {"victim_add_series_impedance", call_victim_add_series_impedance, 4, of_victim_add_series_impedance},
    {"victim_add_termination", call_victim_add_termination, 5, of_victim_add_termination},
    {"victim_add_transposition", call_victim_add_transposition, 4, of_victim_add_transposition},
    {"victim_circuit", call_victim_circuit, 2, of_victim_circuit},
    {"victim_circuit_balance", call_victim_circuit_balance, 8, of_victim_circuit_balance},
    {"victim_circuit_caveats", call_victim_circuit_caveats, 4, of_victim_circuit_caveats},
    {"victim_new", call_victim_new, 3, of_victim_new},
    {"victim_new_along", call_victim_new_along, 3, of_victim_new_along},
    {"victim_set_armour", call_victim_set_armour, 6, of_victim_set_armour},
    {"victim_set_lossy_armour", call_victim_set_lossy_armour, 7, of_victim_set_lossy_armour},
    {"voltage_curve_at", call_voltage_curve_at, 3, of_voltage_curve_at},
    {"voltage_curve_new", call_voltage_curve_new, 5, of_voltage_curve_new},
    {"voltage_curve_new_en_50122_ac", call_voltage_curve_new_en_50122_ac, 1, of_voltage_curve_new_en_50122_ac},
    {"voltage_curve_new_en_50122_dc", call_voltage_curve_new_en_50122_dc, 1, of_voltage_curve_new_en_50122_dc},
    {"voltage_curve_points", call_voltage_curve_points, 4, of_voltage_curve_points},
    {"wall_new_circle", call_wall_new_circle, 4, of_wall_new_circle},
    {"wall_new_polygon", call_wall_new_polygon, 3, of_wall_new_polygon},
    {"wall_set_resistivity", call_wall_set_resistivity, 2, of_wall_set_resistivity},
    {"waveforms_caveats", call_waveforms_caveats, 2, of_waveforms_caveats},
    {"waveforms_is_settled", call_waveforms_is_settled, 2, of_waveforms_is_settled},
    {"waveforms_limiter_energy", call_waveforms_limiter_energy, 3, of_waveforms_limiter_energy},
    {"waveforms_peak", call_waveforms_peak, 5, of_waveforms_peak},
    {"waveforms_times", call_waveforms_times, 4, of_waveforms_times},
    {"waveforms_uncertainty", call_waveforms_uncertainty, 4, of_waveforms_uncertainty},
    {"waveforms_values", call_waveforms_values, 6, of_waveforms_values},
    {"waves_attenuations", call_waves_attenuations, 4, of_waves_attenuations},
    {"waves_caveats", call_waves_caveats, 2, of_waves_caveats},
    {"waves_new", call_waves_new, 2, of_waves_new},
    {"waves_projector", call_waves_projector, 4, of_waves_projector},
    {"waves_speeds", call_waves_speeds, 4, of_waves_speeds},
    {"waves_split", call_waves_split, 5, of_waves_split},
    {"waves_surge_admittance", call_waves_surge_admittance, 3, of_waves_surge_admittance},
    {"waves_surge_impedance", call_waves_surge_impedance, 3, of_waves_surge_impedance},
    {"weighting_at", call_weighting_at, 5, of_weighting_at},
};
const int function_count = 890;
const int record_count = 16;
const int handle_count = 99;
const int impedance_handle = 32;
const int status_choice = 28;
