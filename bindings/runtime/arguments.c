/* Turns the host's values into C's arguments. The library checks the values; this checks types and shapes. */
#include "extent.h"
#include <math.h>
#include <string.h>

static int must_be(call *self, const char *name, const char *what, const char *more) {
    return call_fail(self, WRONG_TYPE, "`%s` must be %s%s", name, what, more);
}

static int whole(call *self, const char *name, type of, double number, size_t *place) {
    const size_t first = of.kind == INDEX ? host_first_index : 0;
    if (!(number >= (double)first && number <= 9e15 && number < (double)SIZE_MAX && number == floor(number)))
        return call_fail(self, EARTHLINE_INVALID_INPUT, "`%s` is %.15g; it must be a whole number from %d to 9e15", name,
                         number, (int)first);
    *place = (size_t)number - first;
    return 1;
}

static int chosen(call *self, const char *name, const choice *among, const char *word, int32_t *place) {
    size_t length = 1;
    for (int k = 0; k < among->count; k++) {
        *place = among->members[k].value;
        if (word && !strcmp(word, among->members[k].name)) return 1;
        length += strlen(among->members[k].name) + 2;
    }
    char *listed = call_allocate(self, length, 1);
    if (!listed) return 0;
    *listed = 0;
    for (int k = 0; k < among->count; k++) strcat(strcat(listed, k ? ", " : ""), among->members[k].name);
    if (!word) return must_be(self, name, "one of the words: ", listed);
    return call_fail(self, EARTHLINE_INVALID_INPUT, "`%s` is \"%s\"; it must be one of: %s", name, word, listed);
}

static int read_text(call *self, const char *name, value given, const char **place) {
    size_t length;
    if (!host_text(self, given, place, &length)) return 0;
    return strlen(*place) == length || call_fail(self, EARTHLINE_INVALID_INPUT, "`%s` has a NUL character", name);
}

/* A number stands for the impedance that has that value at every frequency. */
static int read_handle(call *self, const char *name, int which, int changed, value given, void **place) {
    earthline_complex ohms;
    earthline_impedance *fixed;
    if (host_handle(self, given, which, changed, place)) return 1;
    if (which != impedance_handle || self->status) return must_be(self, name, "an earthline.", handles[which].name);
    if (!host_complex(self, given, &ohms)) return must_be(self, name, "a number or an earthline.", handles[which].name);
    const earthline_status status = earthline_impedance_new_fixed(ohms.re, ohms.im, &fixed);
    if (status != EARTHLINE_OK) return call_fail(self, status, "`%s`: %s", name, earthline_last_error());
    return call_defer(self, handles[which].release, *place = fixed);
}

static int read_one(call *, const char *name, type, int changed, value, void *place);

/* A number that is left out becomes NaN, which the library refuses wherever it needs one. */
static int read_record(call *self, const char *name, int which, value given, char *place) {
    const record *layout = records + which;
    if (!host_is_record(self, given, which)) return must_be(self, name, "an earthline.", layout->name);
    memset(place, 0, layout->size);
    for (int k = 0; k < layout->count; k++) {
        const field *part = layout->fields + k;
        const value inner = host_field(given, which, k);
        if (inner.object && !host_is_absent(inner)) {
            if (!read_one(self, part->name, part->type, 0, inner, place + part->offset)) return 0;
        } else if (!part->optional) {
            return call_fail(self, WRONG_TYPE, "`%s` needs its field `%s`", name, part->name);
        } else if (part->type.kind == REAL || part->type.kind == COMPLEX) {
            *(double *)(place + part->offset) = NAN;
        }
    }
    return 1;
}

static int read_one(call *self, const char *name, type of, int changed, value given, void *place) {
    double number;
    const char *word;
    switch (of.kind) {
    case REAL: return host_real(self, given, place) || must_be(self, name, "a real number", "");
    case COMPLEX: return host_complex(self, given, place) || must_be(self, name, "a number", "");
    case FLAG: return host_flag(self, given, place) || must_be(self, name, "true or false", "");
    case TEXT: return read_text(self, name, given, place) || must_be(self, name, "text", "");
    case CHOICE: return chosen(self, name, choices + of.which, read_text(self, name, given, &word) ? word : NULL, place);
    case HANDLE: return read_handle(self, name, of.which, changed, given, place);
    case RECORD: return read_record(self, name, of.which, given, place);
    default:
        return host_real(self, given, &number) ? whole(self, name, of, number, place)
                                               : must_be(self, name, "a whole number", "");
    }
}

/* The first array that depends on a size sets it, and the others must agree. */
static int agree(call *self, const parameter *p, int axis, size_t length, const char *unit, const char **set_by) {
    const extent wanted = p->extents[axis];
    const int source = wanted.parameter - 1, is_size = wanted.parameter && !wanted.function;
    size_t needed;
    if (is_size && !set_by[source] && (wanted.offset <= 0 || length >= (size_t)wanted.offset)) {
        self->slots[source].size = length - wanted.offset;
        set_by[source] = p->name;
    }
    if (!extent_of(self, wanted, &needed)) return 0;
    if (length == needed) return 1;
    if (!wanted.parameter || (is_size && !set_by[source]))
        return call_fail(self, EARTHLINE_INVALID_INPUT, "`%s` has %.0f %s; it needs %.0f", p->name, (double)length, unit,
                         (double)needed);
    return call_fail(self, EARTHLINE_INVALID_INPUT, "`%s` has %.0f %s; it needs %.0f to go with `%s`", p->name,
                     (double)length, unit, (double)needed,
                     is_size ? set_by[source] : self->function->parameters[source].name);
}

static int read_numbers(call *self, const parameter *p, value given, void **place, const char **set_by) {
    numbers found;
    const int is_complex = p->type.kind == COMPLEX, by_rows = p->rank == 2 && !p->matrix;
    if (!host_numbers(self, given, is_complex, by_rows, &found) || (p->rank == 1 && found.rows > 1 && found.columns > 1))
        return must_be(self, p->name, p->rank == 1 ? "a vector of " : "a matrix of ", is_complex ? "numbers" : "real numbers");
    const size_t count = found.rows * found.columns;
    if (p->rank == 1 && !agree(self, p, 0, count, "values", set_by)) return 0;
    if (p->rank == 2 && by_rows && !count && !agree(self, p, 1, 0, "rows", set_by)) return 0;
    if (p->rank == 2 && (count || !by_rows) &&
        !(agree(self, p, by_rows, found.rows, "rows", set_by) && agree(self, p, !by_rows, found.columns, "columns", set_by)))
        return 0;
    *place = (void *)found.data;
    if (p->type.kind == REAL || is_complex) return 1;
    size_t *sizes = *place = call_allocate(self, count, sizeof *sizes);
    for (size_t k = 0; sizes && k < count; k++)
        if (!whole(self, p->name, p->type, ((const double *)found.data)[k], sizes + k)) return 0;
    return sizes != NULL;
}

static int read_list(call *self, const parameter *p, value list, void **place, const char **set_by) {
    size_t count;
    const size_t size = size_of(p->type);
    if (!host_list(self, &list, p->type, &count)) return must_be(self, p->name, "a list", "");
    char *items = *place = agree(self, p, 0, count, "values", set_by) ? call_allocate(self, count, size) : NULL;
    for (size_t k = 0; items && k < count; k++)
        if (!read_one(self, p->name, p->type, 0, host_item(list, k), items + k * size)) return 0;
    return items != NULL;
}

static void release_run(void *run) { earthline_run_free(run); }

static int read_run(call *self, value given, void **place) {
    size_t threads = 1;
    earthline_run *run;
    if (given.object && !read_one(self, "threads", (type){COUNT, 0}, 0, given, &threads)) return 0;
    earthline_status status = earthline_run_new(threads, &run);
    if (status == EARTHLINE_OK) {
        if (!call_defer(self, release_run, *place = run)) return 0;
        status = earthline_run_set_progress(run, self->progress, self->context);
    }
    return status == EARTHLINE_OK || call_fail(self, status, "%s", earthline_last_error());
}

static int read_argument(call *self, const parameter *p, value given, slot *place, const char **set_by) {
    if (p->role == RUN) return read_run(self, given, &place->pointer);
    if ((p->optional || p->fallback) && (!given.object || host_is_absent(given)))
        return !p->fallback || chosen(self, p->name, choices + p->type.which, p->fallback, &place->integer);
    if (!given.object) return must_be(self, p->name, "given", "");
    if (p->role == ARRAY) return (p->type.kind <= INDEX ? read_numbers : read_list)(self, p, given, &place->pointer, set_by);
    void *target = p->by_pointer ? place->pointer = call_allocate(self, 1, size_of(p->type)) : place;
    return target && read_one(self, p->name, p->type, p->changed, given, target);
}

int call_prepare(call *self) {
    const char *set_by[MAX_ARGUMENTS] = {0};
    /* Arrays come last, because their shapes may depend on the other arguments. */
    for (int arrays = 0; arrays < 2; arrays++) {
        for (int k = 0; k < self->function->count; k++) {
            const parameter *p = self->function->parameters + k;
            if (arrays ? p->role != ARRAY : p->role != VALUE && p->role != RUN) continue;
            if (!read_argument(self, p, self->given[k], self->slots + k, set_by)) return 0;
        }
    }
    return 1;
}
