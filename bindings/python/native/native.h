/* What the files of the Python extension share. It keeps to the stable ABI, so one wheel serves Python 3.11 and later. */
#ifndef NATIVE_H
#define NATIVE_H

#define Py_LIMITED_API 0x030B0000
#include <Python.h>

#include "call.h"
#include <string.h>

typedef struct {
    PyObject_HEAD
    void *pointer;
    int which;
    /* The number of calls that are reading it, or -1 while one changes it. */
    Py_ssize_t users;
} owner;

/* What the package hands over through `register`. The first three are tuples, in the order of the tables. */
extern struct package {
    PyObject *classes, *records, *layouts, *failure, *as_numbers, *as_records;
    PyObject *ndarray, *empty, *real_type, *complex_type, *index_type, *flag_type;
} package;
extern PyTypeObject *owner_type;

/* The results of a call: None, the only one, or a tuple. */
PyObject *results_of(call *);

#endif
