/* The Senzan line field test of examples/senzan.rs at 300 A: from a railway's geometry to the voltage that it induces,
 * at both ends of the thesis's range of leakage.
 *
 *     cc senzan.c $(pkg-config --cflags --libs earthline) -lm */
#include <earthline.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define SHORT 10.2e3
#define FEED 18.2e3
#define CURRENT 300.0

static void check(earthline_status status) {
    if (status == EARTHLINE_OK) return;
    fprintf(stderr, "earthline: %s\n", earthline_last_error());
    exit(1);
}

static double magnitude(earthline_complex z) { return hypot(z.re, z.im); }

/* Single track with cut rails, fed with 1 V. */
static earthline_railway *new_railway(const earthline_earth *earth, const earthline_impedance *zero, double leakage) {
    const double radius = 5.5e-3, pi = 4 * atan(1);
    const earthline_complex emf = {1, 0};
    earthline_rail *rail;
    earthline_conductor *contact;
    earthline_track *track;
    earthline_railway_builder *builder;
    earthline_railway *railway;
    check(earthline_rail_new_preset(EARTHLINE_RAIL_37_KG, &rail));
    check(earthline_rail_set_current(rail, CURRENT / 2));
    check(earthline_conductor_new_solid(radius, 0.203e-3 * pi * radius * radius, 1, &contact));
    check(earthline_track_new("main", 0, rail, 1.13, leakage, &track));
    check(earthline_track_add_wire(track, EARTHLINE_ROLE_CONTACT, contact, 0, 5.7));
    check(earthline_railway_builder_new(earth, 50, SHORT, FEED, &builder));
    check(earthline_railway_builder_add_track(builder, track));
    check(earthline_railway_builder_add_substation(builder, "feed", NULL, FEED, EARTHLINE_RAILWAY_NO_SIDE, &emf, zero));
    check(earthline_railway_new(builder, &railway));
    earthline_railway_builder_free(builder);
    earthline_track_free(track);
    earthline_conductor_free(contact);
    earthline_rail_free(rail);
    return railway;
}

/* An open wire, earthed at km 0. */
static earthline_victim *new_telecom_wire(const earthline_earth *earth, const earthline_impedance *zero) {
    const double positions[] = {0, 12e3, 12.6e3, 15.5e3}, separations[] = {7, 20, 10.5, 7.5};
    earthline_conductor *copper;
    earthline_cross_section_builder *builder;
    earthline_cross_section *wire;
    earthline_route *route;
    earthline_victim *victim;
    check(earthline_conductor_new_solid(1.45e-3, 1.724e-8, 1, &copper));
    check(earthline_cross_section_builder_new(earth, &builder));
    check(earthline_cross_section_builder_add_conductor(builder, "telecom", copper, 0, 6));
    check(earthline_cross_section_new(builder, &wire));
    check(earthline_route_new_stepped(positions, separations, 4, 28.7e3, &route));
    check(earthline_victim_new(route, wire, &victim));
    check(earthline_victim_add_earth(victim, "telecom", 0, zero));
    earthline_route_free(route);
    earthline_cross_section_free(wire);
    earthline_cross_section_builder_free(builder);
    earthline_conductor_free(copper);
    return victim;
}

/* The voltage of the rails at the feed, and of the telecom wire at three places, for a leakage in S/m. */
static void field_test(double leakage, double volts[4]) {
    const double feed = FEED, places[] = {11.06e3, 16.54e3, 28.7e3};
    earthline_earth *earth;
    earthline_impedance *zero;
    earthline_fault *fault;
    earthline_snapshot *snapshot;
    earthline_railway_state *state;
    earthline_study_builder *builder;
    earthline_study *study;
    earthline_case *shorted;
    earthline_induced *induced;
    earthline_loading loading;
    earthline_complex rail, telecom[3];

    check(earthline_earth_new(10, &earth));
    check(earthline_impedance_new_fixed(0, 0, &zero));
    earthline_railway *railway = new_railway(earth, zero, leakage);
    check(earthline_fault_new_to_rail("short", "main", EARTHLINE_ROLE_CONTACT, SHORT, zero, &fault));
    check(earthline_snapshot_new(&snapshot));
    check(earthline_snapshot_add_fault(snapshot, fault));
    check(earthline_railway_solve(railway, snapshot, &state));
    check(earthline_railway_state_loading(state, "feed", &loading));
    check(earthline_railway_state_voltages(state, "main", EARTHLINE_ROLE_RAIL, &feed, 1, &rail, 1));

    earthline_victim *victim = new_telecom_wire(earth, zero);
    check(earthline_study_builder_new_beside_railway(railway, &builder));
    check(earthline_study_builder_add_victim(builder, victim));
    check(earthline_study_new(builder, &study));
    check(earthline_case_new(snapshot, &shorted));
    check(earthline_study_solve(study, shorted, &induced));
    check(earthline_induced_voltages(induced, "telecom", places, 3, telecom, 3));

    /* With the rails' impedance read at one current, every voltage is proportional to the EMF. */
    const double emf = CURRENT / magnitude(loading.current);
    volts[0] = emf * magnitude(rail);
    for (int k = 0; k < 3; k++) volts[k + 1] = emf * magnitude(telecom[k]);

    earthline_induced_free(induced);
    earthline_case_free(shorted);
    earthline_study_free(study);
    earthline_study_builder_free(builder);
    earthline_victim_free(victim);
    earthline_railway_state_free(state);
    earthline_snapshot_free(snapshot);
    earthline_fault_free(fault);
    earthline_railway_free(railway);
    earthline_impedance_free(zero);
    earthline_earth_free(earth);
}

int main(void) {
    const char *quantities[] = {"Rail at km 18.2", "Telecom wire at km 11.06", "Telecom wire at km 16.54", "Telecom wire at km 28.7"};
    const char *measured[] = {"260-270", "10.5", "122", "147"};
    /* An independent solution at 0.2 S/km, without capacitance. */
    const double recomputed[] = {263, 8.3, 122.3, 143.2};
    double dry[4], wet[4];
    int agree = 1;
    field_test(0.2e-3, dry);
    field_test(2e-3, wet);
    printf("Assumed: the contact wire, the telecom wire's size and height, and cut rails. The leakage was not measured.\n");
    printf("%-30s%10s%10s%10s\n", "The Senzan line at 300 A, V", "0.2 S/km", "2 S/km", "measured");
    for (int k = 0; k < 4; k++) {
        printf("%-30s%10.1f%10.1f%10s\n", quantities[k], dry[k], wet[k], measured[k]);
        agree &= fabs(dry[k] / recomputed[k] - 1) <= 0.03;
    }
    return !agree;
}
