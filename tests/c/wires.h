/* A row of overhead wires, of any size. */
#include "check.h"

static earthline_cross_section *row_of_wires(int count) {
    earthline_earth *earth;
    earthline_conductor *wire;
    earthline_cross_section_builder *builder;
    earthline_cross_section *line;
    OK(earthline_earth_new(100, &earth));
    OK(earthline_conductor_new_solid(0.01, 1.724e-8, 1, &wire));
    OK(earthline_cross_section_builder_new(earth, &builder));
    for (int k = 0; k < count; k++) {
        char name[12];
        sprintf(name, "%d", k);
        OK(earthline_cross_section_builder_add_conductor(builder, name, wire, k, 10));
    }
    OK(earthline_cross_section_new(builder, &line));
    earthline_cross_section_builder_free(builder);
    earthline_conductor_free(wire);
    earthline_earth_free(earth);
    return line;
}
