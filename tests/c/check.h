/* Assertions that the C tests share. Each ends the program at the first failure. */
#ifndef CHECK_H
#define CHECK_H

#include <earthline.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                                      \
    do {                                                                                                      \
        if (!(condition)) {                                                                                   \
            fprintf(stderr, "%s:%d: %s\nlast error: %s\n", __FILE__, __LINE__, #condition, earthline_last_error()); \
            exit(1);                                                                                          \
        }                                                                                                     \
    } while (0)

#define OK(call) CHECK((call) == EARTHLINE_OK)

/* The call fails with this status, and its message has this word. */
#define FAILS(call, status, word) CHECK((call) == (status) && strstr(earthline_last_error(), (word)))

#define CLOSE(actual, expected, relative) CHECK(fabs((actual) - (expected)) <= (relative) * fabs(expected))

#define CLOSE_COMPLEX(actual, real, imaginary, relative) \
    CHECK(hypot((actual).re - (real), (actual).im - (imaginary)) <= (relative) * hypot(real, imaginary))

/* How many caveats a list has. It frees the list. */
static inline size_t count_caveats(earthline_caveats *caveats) {
    size_t count;
    OK(earthline_caveats_count(caveats, &count));
    earthline_caveats_free(caveats);
    return count;
}

#endif
