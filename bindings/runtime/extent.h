/* What reading the arguments and shaping the results share. */
#ifndef EXTENT_H
#define EXTENT_H

#include "call.h"

/* The length of an axis that is not free, once the arguments that it depends on are read. */
static inline int extent_of(call *self, extent axis, size_t *length) {
    *length = axis.parameter ? self->slots[axis.parameter - 1].size : 0;
    if (axis.function) {
        const slot asked[] = {self->slots[axis.parameter - 1], {.pointer = length}};
        const earthline_status status = functions[axis.function - 1].invoke(asked);
        if (status != EARTHLINE_OK) return call_fail(self, status, "%s", earthline_last_error());
    }
    *length = axis.offset < 0 && *length < (size_t)-axis.offset ? 0 : *length + axis.offset;
    return 1;
}

#endif
