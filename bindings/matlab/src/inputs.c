/* Reads MATLAB's arrays for the runtime. MATLAB frees the temporary ones when the gateway returns. */
#include "gateway.h"
#include <string.h>

const size_t host_first_index = 1;

#define ARRAY_OF(given) ((const mxArray *)(given).object)

/* The array that a MATLAB function makes of another, or NULL. */
static const mxArray *converted(const char *name, const mxArray *array) {
    mxArray *from = (mxArray *)array, *to = NULL;
    return mexCallMATLABWithTrap(1, &to, 1, &from, name) ? NULL : to;
}

static const mxArray *as_doubles(const mxArray *array) {
    if (!mxIsNumeric(array)) return NULL;
    if (mxIsSparse(array)) return converted("full", array);
    return mxIsDouble(array) ? array : converted("double", array);
}

static earthline_complex number_at(const mxArray *array, size_t index) {
#if MX_HAS_INTERLEAVED_COMPLEX
    if (!mxIsComplex(array)) return (earthline_complex){mxGetDoubles(array)[index], 0};
    return (earthline_complex){mxGetComplexDoubles(array)[index].real, mxGetComplexDoubles(array)[index].imag};
#else
    return (earthline_complex){mxGetPr(array)[index], mxIsComplex(array) ? mxGetPi(array)[index] : 0};
#endif
}

int host_is_absent(value given) { return mxIsNumeric(ARRAY_OF(given)) && mxIsEmpty(ARRAY_OF(given)); }

/* Whether it is an item of an array, or an array of one. */
static int is_one(value given) { return given.item || mxGetNumberOfElements(ARRAY_OF(given)) == 1; }

static size_t index_of(value given) { return given.item ? given.item - 1 : 0; }

int host_complex(call *self, value given, earthline_complex *place) {
    const mxArray *array = as_doubles(ARRAY_OF(given));
    (void)self;
    if (!array || !is_one(given)) return 0;
    *place = number_at(array, index_of(given));
    return 1;
}

int host_real(call *self, value given, double *place) {
    earthline_complex number;
    if (!host_complex(self, given, &number)) return 0;
    *place = number.re;
    return number.im == 0;
}

int host_flag(call *self, value given, int32_t *place) {
    double number;
    if (mxIsLogical(ARRAY_OF(given))) given.object = converted("double", ARRAY_OF(given));
    if (!given.object || !host_real(self, given, &number)) return 0;
    *place = number == 1;
    return number == 0 || number == 1;
}

int host_text(call *self, value given, const char **text, size_t *length) {
    const mxArray *array = mxIsClass(ARRAY_OF(given), "string") ? converted("char", ARRAY_OF(given)) : ARRAY_OF(given);
    (void)self;
    if (!array || !mxIsChar(array) || mxGetM(array) > 1) return 0;
#ifdef HAVE_OCTAVE
    *text = mxArrayToString(array);
#else
    *text = mxArrayToUTF8String(array);
#endif
    if (!*text) return 0;
    *length = strlen(*text);
    for (size_t k = 0; k < mxGetNumberOfElements(array); k++) *length += !mxGetChars(array)[k];
    return 1;
}

uint64_t id_of(const mxArray *array) {
    return array && mxIsUint64(array) && mxGetNumberOfElements(array) == 1 ? *(const uint64_t *)mxGetData(array) : 0;
}

int host_handle(call *self, value given, int which, int changed, void **place) {
    const char *class_name = mxGetClassName(ARRAY_OF(given)), *name = handles[which].name;
    (void)changed;
    if (strncmp(class_name, "earthline.", 10) || strcmp(class_name + 10, name) || !is_one(given)) return 0;
    *place = registry_find(id_of(mxGetProperty(ARRAY_OF(given), index_of(given), "Id")), which);
    return *place || call_fail(self, STALE_HANDLE, "this earthline.%s was deleted, or was loaded from a file", name);
}

int host_numbers(call *self, value given, int is_complex, int by_rows, numbers *found) {
    const mxArray *array = as_doubles(ARRAY_OF(given));
    if (!array || mxGetNumberOfDimensions(array) > 2 || (mxIsComplex(array) && !is_complex)) return 0;
    const size_t rows = mxGetM(array), columns = mxGetN(array), count = rows * columns;
    *found = (numbers){NULL, rows, columns};
#if MX_HAS_INTERLEAVED_COMPLEX
    const int is_ready = mxIsComplex(array) == is_complex;
#else
    const int is_ready = !is_complex;
#endif
    if (is_ready && !by_rows) {
        found->data = mxGetData(array);
        return 1;
    }
    double *copy = call_allocate(self, count, (1 + (size_t)is_complex) * sizeof *copy);
    for (size_t k = 0; copy && k < count; k++) {
        const earthline_complex number = number_at(array, by_rows ? k / columns + k % columns * rows : k);
        if (is_complex) ((earthline_complex *)copy)[k] = number;
        else copy[k] = number.re;
    }
    return (found->data = copy) != NULL;
}

int host_list(call *self, value *list, type of, size_t *count) {
    (void)self, (void)of;
    if (mxIsClass(ARRAY_OF(*list), "string") && !(list->object = converted("cellstr", ARRAY_OF(*list)))) return 0;
    *count = mxIsChar(ARRAY_OF(*list)) ? 1 : mxGetNumberOfElements(ARRAY_OF(*list));
    return 1;
}

value host_item(value list, size_t index) {
    if (!mxIsCell(ARRAY_OF(list))) return (value){list.object, index + 1};
    const mxArray *item = mxGetCell(ARRAY_OF(list), index);
    return (value){item ? item : mxCreateDoubleMatrix(0, 0, mxREAL), 0};
}

/* A misspelt field must not pass for one that was left out. */
int host_is_record(call *self, value given, int which) {
    if (!mxIsStruct(ARRAY_OF(given)) || !is_one(given)) return 0;
    for (int k = 0; k < mxGetNumberOfFields(ARRAY_OF(given)); k++) {
        const char *name = mxGetFieldNameByNumber(ARRAY_OF(given), k);
        int known = 0;
        for (int j = 0; j < records[which].count; j++) known |= !strcmp(name, records[which].fields[j].name);
        if (!known) return call_fail(self, WRONG_TYPE, "an earthline.%s has no field `%s`", records[which].name, name);
    }
    return 1;
}

value host_field(value given, int which, int place) {
    return (value){mxGetField(ARRAY_OF(given), index_of(given), records[which].fields[place].name), 0};
}
