/* The description of the C ABI, as the generator writes it into generated/table.c. */
#ifndef TABLE_H
#define TABLE_H

#include <earthline.h>

enum kind { REAL, COMPLEX, COUNT, INDEX, FLAG, CHOICE, TEXT, HANDLE, RECORD };
enum role { VALUE, ARRAY, SIZE, RUN, RESULT, BUFFER, CAPACITY, WRITTEN };
enum { MAX_ARGUMENTS = 32 };

/* `which` is the place of a choice, a handle or a record in its table. */
typedef struct {
    unsigned char kind;
    unsigned short which;
} type;

/* The length of one axis: `offset`, plus a parameter or a function of one. Both count from 1, and 0 is none.
 * A free extent is solved from the length of the whole. */
typedef struct {
    short offset;
    unsigned char parameter, free;
    unsigned short function;
} extent;

typedef struct {
    const char *name;
    unsigned char role;
    type type;
    unsigned char by_pointer, optional, changed;
    /* The axes are in the order of memory. In a matrix the first two are the rows and the columns. */
    unsigned char rank, matrix;
    /* The parameter that has a buffer's length. */
    unsigned char capacity;
    /* The member of a choice that stands when none is given. */
    const char *fallback;
    extent extents[3];
} parameter;

/* One argument as C takes it. */
typedef union {
    double real;
    size_t size;
    int32_t integer;
    void *pointer;
} slot;

typedef struct {
    const char *name;
    earthline_status (*invoke)(const slot *);
    int count;
    const parameter *parameters;
} function;

typedef struct {
    const char *name;
    int32_t value;
} member;

typedef struct {
    int count;
    const member *members;
} choice;

typedef struct {
    const char *name;
    type type;
    size_t offset;
    /* The length is 0 unless it is an array. */
    unsigned char length, optional;
} field;

typedef struct {
    const char *name;
    size_t size;
    int count;
    const field *fields;
} record;

typedef struct {
    const char *name;
    void (*release)(void *);
} handle;

/* The functions are sorted by name. */
extern const function functions[];
extern const choice choices[];
extern const record records[];
extern const handle handles[];
extern const int function_count, record_count, handle_count, impedance_handle, status_choice;

#endif
