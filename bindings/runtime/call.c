/* A call's memory, its failures, and its results. */
#include "call.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct deferred {
    void (*release)(void *);
    void *object;
    struct deferred *earlier;
    int on_heap;
};

void call_begin(call *self, const function *called) {
    self->function = called;
    memset(self->given, 0, called->count * sizeof *self->given);
    memset(self->slots, 0, called->count * sizeof *self->slots);
    self->progress = NULL;
    self->context = NULL;
    self->result_count = 0;
    self->status = EARTHLINE_OK;
    self->message = "out of memory";
    self->deferred = NULL;
    self->used = 0;
}

/* No two blocks share an address, not even empty ones: the library knows a buffer by it. */
static void *from_space(call *self, size_t bytes) {
    const size_t words = bytes / sizeof(double) + 1;
    if (words > sizeof self->space / sizeof(double) - self->used) return NULL;
    self->used += words;
    return self->space + (self->used - words);
}

int call_defer(call *self, void (*release)(void *), void *object) {
    struct deferred *near_by = from_space(self, sizeof *near_by), *entry = near_by ? near_by : malloc(sizeof *entry);
    if (!entry) {
        release(object);
        self->status = EARTHLINE_TOO_LARGE;
        return 0;
    }
    *entry = (struct deferred){release, object, self->deferred, !near_by};
    self->deferred = entry;
    return 1;
}

void *call_allocate(call *self, size_t count, size_t size) {
    void *block = NULL;
    if (count < SIZE_MAX / 2 / size) {
        if ((block = from_space(self, count * size))) return block;
        block = malloc(count * size + 1);
    }
    if (!block) self->status = EARTHLINE_TOO_LARGE;
    return block && call_defer(self, free, block) ? block : NULL;
}

int call_fail(call *self, earthline_status status, const char *format, ...) {
    if (self->status != EARTHLINE_OK) return 0;
    va_list values;
    va_start(values, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, values) + 1;
    va_end(values);
    char *message = call_allocate(self, length, 1);
    if (!message) return 0;
    va_start(values, format);
    vsnprintf(message, length, format, values);
    va_end(values);
    self->message = message;
    self->status = status;
    return 0;
}

void call_end(call *self) {
    for (int k = 0; k < self->result_count; k++) {
        const result *made = self->results + k;
        if (made->parameter->type.kind == HANDLE) handles[made->parameter->type.which].release(*(void **)made->data);
    }
    while (self->deferred) {
        struct deferred *entry = self->deferred;
        self->deferred = entry->earlier;
        entry->release(entry->object);
        if (entry->on_heap) free(entry);
    }
}

size_t size_of(type of) {
    switch (of.kind) {
    case REAL: return sizeof(double);
    case COMPLEX: return sizeof(earthline_complex);
    case COUNT:
    case INDEX: return sizeof(size_t);
    case FLAG:
    case CHOICE: return sizeof(int32_t);
    case RECORD: return records[of.which].size;
    default: return sizeof(void *);
    }
}

const char *member_name(int which, int32_t number) {
    for (int k = 0; k < choices[which].count; k++)
        if (choices[which].members[k].value == number) return choices[which].members[k].name;
    return NULL;
}
