/* Calls any function of the table with the values of a host language, Python or MATLAB.
 *
 * The host fills `given`, and calls call_prepare, call_invoke and call_end. It converts the results before the last.
 * A function here that returns an int gives 0 after a failure, which the call then describes. */
#ifndef CALL_H
#define CALL_H

#include "table.h"

/* Failures that are not the library's. After HOST_FAILED, the host has an error of its own to raise. */
enum { WRONG_TYPE = -1, STALE_HANDLE = -2, HOST_FAILED = -3 };

/* An object of the host, which is NULL if none was given. In an array of structs, `item` picks one, from 1. */
typedef struct {
    const void *object;
    size_t item;
} value;

typedef struct {
    const void *data;
    size_t rows, columns;
} numbers;

typedef struct {
    const parameter *parameter;
    void *data;
    /* Only a buffer has these. */
    size_t length, extents[3];
} result;

typedef struct call {
    const function *function;
    /* By parameter. That of a run is the number of threads. */
    value given[MAX_ARGUMENTS];
    earthline_progress progress;
    void *context;

    int result_count;
    result results[MAX_ARGUMENTS];
    earthline_status status;
    const char *message;

    slot slots[MAX_ARGUMENTS];
    struct deferred *deferred;
    size_t used;
    /* Most calls need no other memory. */
    double space[6000];
} call;

void call_begin(call *, const function *);
int call_prepare(call *);
/* It touches nothing of the host but through `progress`, so other threads may run meanwhile. */
int call_invoke(call *);
/* Frees all that the call holds, with each new handle that the host has not taken by setting it to NULL. */
void call_end(call *);

int call_fail(call *, earthline_status, const char *format, ...);
/* Memory that lasts until call_end, or NULL. */
void *call_allocate(call *, size_t count, size_t size);
/* Has call_end release something. If that fails, it is released at once. */
int call_defer(call *, void (*release)(void *), void *);

size_t size_of(type);
/* NULL if the choice has no such value. */
const char *member_name(int choice, int32_t);

/* The host defines the rest. A reader returns 0 if the value is of another type, and need not call call_fail. */
extern const size_t host_first_index;
int host_is_absent(value);
int host_real(call *, value, double *);
int host_complex(call *, value, earthline_complex *);
int host_flag(call *, value, int32_t *);
/* UTF-8 that ends with a NUL, and its length without that. */
int host_text(call *, value, const char **, size_t *);
/* The handle must stay alive, and unchanged by others, until call_end. */
int host_handle(call *, value, int which, int changed, void **);
/* Up to two axes of doubles or of complex numbers, row after row or column after column. */
int host_numbers(call *, value, int is_complex, int by_rows, numbers *);
/* It may replace the list. One item stands for a list of one. */
int host_list(call *, value *list, type, size_t *count);
value host_item(value list, size_t index);
int host_is_record(call *, value, int which);
value host_field(value, int which, int field);

#endif
