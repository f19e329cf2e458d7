/* Makes the call. Each buffer is offered at a likely length, and the call is repeated if the library needs more. */
#include "extent.h"
#include <math.h>
#include <string.h>

/* It holds a 25 by 25 complex matrix. */
enum { FIRST_BYTES = 10000 };

static size_t value_size(const parameter *p) { return p->type.kind == TEXT ? 1 : size_of(p->type); }

/* Gives new memory to all the buffers that share a length. */
static int offer(call *self, int capacity, size_t length) {
    self->slots[capacity].size = length;
    for (int k = 0; k < capacity; k++) {
        const parameter *p = self->function->parameters + k;
        if (p->role != BUFFER || p->capacity != capacity) continue;
        if (!(self->slots[k].pointer = call_allocate(self, length, value_size(p)))) return 0;
    }
    return 1;
}

static int make_room(call *self) {
    const parameter *listed = self->function->parameters;
    size_t longest = 0;
    for (int k = 0; k < self->function->count; k++)
        if (listed[k].role == SIZE && self->slots[k].size > longest) longest = self->slots[k].size;
    for (int k = 0; k < self->function->count; k++) {
        if (listed[k].role == CAPACITY) {
            const size_t likely = FIRST_BYTES / value_size(listed + k - 1);
            if (!offer(self, k, likely > longest ? likely : longest)) return 0;
        } else if (listed[k].role == RESULT || listed[k].role == WRITTEN) {
            if (!(self->slots[k].pointer = call_allocate(self, 1, size_of(listed[k].type)))) return 0;
        }
    }
    return 1;
}

static int grow(call *self) {
    for (int k = 0; k < self->function->count; k++) {
        const parameter *p = self->function->parameters + k;
        const size_t needed = p->role == BUFFER ? earthline_needed_length(self->slots[k].pointer) : 0;
        if (needed && needed > self->slots[p->capacity].size) return offer(self, p->capacity, needed);
    }
    return 0;
}

static int shape(call *self, result *made) {
    const parameter *p = made->parameter;
    size_t known = 1, total = 1;
    int unknown = 0;
    for (int axis = 0; axis < p->rank; axis++) {
        if (p->extents[axis].free) unknown++;
        else if (extent_of(self, p->extents[axis], made->extents + axis)) known *= made->extents[axis];
        else return 0;
    }
    const size_t rest = known ? made->length / known : 0;
    const size_t n = unknown > 1 ? (size_t)(pow((double)rest, 1.0 / unknown) + 0.5) : rest;
    for (int axis = 0; axis < p->rank; axis++) {
        if (p->extents[axis].free) made->extents[axis] = n;
        total *= made->extents[axis];
    }
    return total == made->length || call_fail(self, EARTHLINE_INTERNAL_ERROR, "`%s` is not of its stated shape", p->name);
}

int call_invoke(call *self) {
    earthline_status status;
    if (!make_room(self)) return 0;
    do status = self->function->invoke(self->slots);
    while (status == EARTHLINE_BUFFER_TOO_SHORT && grow(self));
    if (status != EARTHLINE_OK) return call_fail(self, status, "%s", earthline_last_error());

    for (int k = 0; k < self->function->count; k++) {
        const parameter *p = self->function->parameters + k;
        void *data = self->slots[k].pointer;
        if (p->role == RESULT || p->role == BUFFER)
            self->results[self->result_count++] = (result){p, data, p->rank ? earthline_needed_length(data) : 0, {0}};
    }
    /* Only now, because an extent may call the library, which then forgets the lengths. */
    for (int k = 0; k < self->result_count; k++)
        if (self->results[k].parameter->rank && !shape(self, self->results + k)) return 0;
    return 1;
}
