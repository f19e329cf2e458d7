/* A fitted cable inside a simulation of your own. A ramp of 1 V behind 3 ohm charges 2 km of buried cable, whose
 * sheath is earthed through 10 ohm at the start and is open at the end. It writes the plot fitted_cable.svg. */
#include <earthline.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define TRY(call)                                                        \
    do {                                                                 \
        if (call) fprintf(stderr, "%s\n", earthline_last_error()), exit(1); \
    } while (0)

/* The nodes are the core and the sheath at the start, and then at the end. */
enum { NODES = 4, STEPS = 2000 };
static const double TIME_STEP = 0.1e-6, RISE = 2e-6, TO_EARTH[NODES] = {1 / 3., 1 / 10., 0, 0};
static double record[STEPS][NODES];

static earthline_fitted_line *fit_cable(void) {
    earthline_earth *earth;
    earthline_conductor *core;
    earthline_cable_builder *layers;
    earthline_cable *cable;
    earthline_formation *formation;
    earthline_cross_section *line;
    earthline_fitted_line_builder *options;
    earthline_fitted_line *model;
    TRY(earthline_earth_new(100, &earth));
    TRY(earthline_conductor_new_solid(0.015, 1.7241e-8, 1, &core));
    TRY(earthline_cable_builder_new(&layers));
    TRY(earthline_cable_builder_add_core(layers, core));
    TRY(earthline_cable_builder_add_insulation(layers, 0.032, 2.5));
    TRY(earthline_cable_builder_add_tube(layers, 0.033, 2.84e-8, 1));
    TRY(earthline_cable_builder_add_insulation(layers, 0.038, 2.3));
    TRY(earthline_cable_new(layers, &cable));
    TRY(earthline_formation_new_in_earth(earth, &formation));
    TRY(earthline_formation_add_cable(formation, "a", cable, 0, -1));
    TRY(earthline_formation_cross_section(formation, &line));
    TRY(earthline_fitted_line_builder_new(line, 2000, 1e6, &options));
    TRY(earthline_fitted_line_new(options, NULL, &model));
    earthline_fitted_line_builder_free(options);
    earthline_cross_section_free(line);
    earthline_formation_free(formation);
    earthline_cable_free(cable);
    earthline_cable_builder_free(layers);
    earthline_conductor_free(core);
    earthline_earth_free(earth);
    return model;
}

/* Inverts in place. The matrix of a passive network needs no pivoting. */
static void invert(double a[NODES][NODES]) {
    for (int k = 0; k < NODES; k++) {
        const double pivot = a[k][k];
        a[k][k] = 1;
        for (int j = 0; j < NODES; j++) a[k][j] /= pivot;
        for (int i = 0; i < NODES; i++) {
            const double factor = a[i][k];
            if (i == k) continue;
            a[i][k] = 0;
            for (int j = 0; j < NODES; j++) a[i][j] -= factor * a[k][j];
        }
    }
}

static void simulate(earthline_stepper *stepper) {
    double conductance[NODES * NODES], network[NODES][NODES], history[NODES];
    TRY(earthline_stepper_conductance(stepper, conductance, NODES * NODES));
    for (int i = 0; i < NODES; i++)
        for (int j = 0; j < NODES; j++) network[i][j] = conductance[j * NODES + i] + (i == j) * TO_EARTH[i];
    invert(network);
    for (int step = 0; step < STEPS; step++) {
        const double source = fmin(step * TIME_STEP / RISE, 1) * TO_EARTH[0];
        double *voltages = record[step];
        TRY(earthline_stepper_history(stepper, history, NODES));
        for (int i = 0; i < NODES; i++)
            for (int j = 0; j < NODES; j++) voltages[i] += network[i][j] * ((j == 0) * source - history[j]);
        TRY(earthline_stepper_step(stepper, voltages, NODES));
    }
}

/* 0 to 200 us across, and -0.5 to 2.5 V upwards. */
static void plot(const char *path) {
    const char *labels[NODES] = {"core, start", "sheath, start", "core, end", "sheath, end"};
    const char *colours[NODES] = {"#0072b2", "#009e73", "#d55e00", "#cc79a7"};
    FILE *file = fopen(path, "w");
    if (!file) perror(path), exit(1);
    fputs("<svg xmlns='http://www.w3.org/2000/svg' width='900' height='400' font-family='sans-serif'>\n"
          "<rect width='900' height='400' fill='white'/>\n"
          "<text x='70' y='25'>A fitted cable, stepped from C</text>\n", file);
    for (int k = 0; k <= 6; k++)
        fprintf(file, "<path d='M70 %d h800' stroke='#ddd'/><text x='15' y='%d'>%.1f V</text>\n", 360 - 50 * k,
                365 - 50 * k, 0.5 * k - 0.5);
    for (int k = 0; k <= 4; k++)
        fprintf(file, "<path d='M%d 60 v300' stroke='#ddd'/><text x='%d' y='385'>%d &#181;s</text>\n", 70 + 200 * k,
                45 + 200 * k, 50 * k);
    for (int node = 0; node < NODES; node++) {
        fprintf(file, "<text x='%d' y='50' fill='%s'>%s</text>\n", 400 + 120 * node, colours[node], labels[node]);
        fprintf(file, "<polyline fill='none' stroke-width='2' stroke='%s' points='", colours[node]);
        for (int step = 0; step < STEPS; step += 2)
            fprintf(file, "%.1f,%.1f ", 70 + 800. * step / STEPS, 310 - 100 * record[step][node]);
        fputs("'/>\n", file);
    }
    fputs("</svg>\n", file);
    fclose(file);
    printf("wrote %s\n", path);
}

int main(void) {
    earthline_fitted_line *model = fit_cable();
    earthline_stepper *stepper;
    double errors[2], peak = 0;
    TRY(earthline_fitted_line_admittance_error(model, &errors[0]));
    TRY(earthline_fitted_line_propagation_error(model, &errors[1]));
    TRY(earthline_fitted_line_stepper(model, TIME_STEP, &stepper));
    earthline_fitted_line_free(model);
    simulate(stepper);
    earthline_stepper_free(stepper);
    for (int step = 0; step < STEPS; step++) peak = fmax(peak, record[step][2]);
    printf("fitted within %.1e in Yc and %.1e in H; the open end reaches %.3f V\n", errors[0], errors[1], peak);
    plot("fitted_cable.svg");
    return 0;
}
