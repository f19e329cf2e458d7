/* Makes Python's objects from the results of a call. */
#include "native.h"

static PyObject *array_of(type, void *data, size_t length, int rank, const size_t *extents);
static PyObject *object_of(type, void *data);

/* Takes over the reference to the item, which may be NULL after a failure. */
static void put(PyObject **tuple, Py_ssize_t place, PyObject *item) {
    if (item) PyTuple_SetItem(*tuple, place, item);
    else Py_CLEAR(*tuple);
}

static PyObject *record_of(int which, char *data) {
    PyObject *parts = PyTuple_New(records[which].count);
    for (int k = 0; parts && k < records[which].count; k++) {
        const field *part = records[which].fields + k;
        const size_t length = part->length;
        void *place = data + part->offset;
        put(&parts, k, length ? array_of(part->type, place, length, 1, &length) : object_of(part->type, place));
    }
    PyObject *made = parts ? PyObject_CallObject(PyTuple_GetItem(package.records, which), parts) : NULL;
    Py_XDECREF(parts);
    return made;
}

static PyObject *owner_of(int which, void **pointer) {
    owner *made = (owner *)PyType_GenericAlloc((PyTypeObject *)PyTuple_GetItem(package.classes, which), 0);
    if (!made) return NULL;
    made->pointer = *pointer;
    made->which = which;
    *pointer = NULL;
    return (PyObject *)made;
}

static PyObject *object_of(type of, void *data) {
    const double *number = data;
    const char *word;
    switch (of.kind) {
    case REAL: return PyFloat_FromDouble(*number);
    case COMPLEX: return PyComplex_FromDoubles(number[0], number[1]);
    case FLAG: return PyBool_FromLong(*(int32_t *)data);
    case CHOICE: return PyUnicode_FromString((word = member_name(of.which, *(int32_t *)data)) ? word : "unknown");
    case HANDLE: return owner_of(of.which, data);
    case RECORD: return record_of(of.which, data);
    default: return PyLong_FromSize_t(*(size_t *)data);
    }
}

static PyObject *list_of(type of, char *data, size_t length) {
    PyObject *items = PyTuple_New((Py_ssize_t)length);
    for (size_t k = 0; items && k < length; k++) put(&items, (Py_ssize_t)k, object_of(of, data + k * size_of(of)));
    PyObject *list = items ? PySequence_List(items) : NULL;
    Py_XDECREF(items);
    return list;
}

static PyObject *records_of(type of, void *data, size_t length) {
    PyObject *layout = PyTuple_GetItem(package.layouts, of.which);
    if (layout == Py_None) return list_of(of, data, length);
    PyObject *memory = PyMemoryView_FromMemory(data, (Py_ssize_t)(length * size_of(of)), PyBUF_READ);
    PyObject *made = memory ? PyObject_CallFunctionObjArgs(package.as_records, memory, layout, NULL) : NULL;
    Py_XDECREF(memory);
    return made;
}

/* NumPy lists the slowest axis first. */
static PyObject *array_of(type of, void *data, size_t length, int rank, const size_t *extents) {
    if (of.kind == TEXT) return PyUnicode_DecodeUTF8(data, length ? (Py_ssize_t)length - 1 : 0, "replace");
    if (of.kind == CHOICE) return list_of(of, data, length);
    if (of.kind == RECORD) return records_of(of, data, length);
    PyObject *const dtypes[] = {[REAL] = package.real_type,  [COMPLEX] = package.complex_type, [COUNT] = package.index_type,
                                [INDEX] = package.index_type, [FLAG] = package.flag_type};
    PyObject *shape = PyTuple_New(rank);
    for (int axis = 0; shape && axis < rank; axis++) put(&shape, axis, PyLong_FromSize_t(extents[rank - 1 - axis]));
    PyObject *array = shape ? PyObject_CallFunctionObjArgs(package.empty, shape, dtypes[of.kind], NULL) : NULL;
    Py_XDECREF(shape);
    Py_buffer view;
    if (array && PyObject_GetBuffer(array, &view, PyBUF_WRITABLE)) Py_CLEAR(array);
    if (!array) return NULL;
    if (of.kind != FLAG) memcpy(view.buf, data, length * size_of(of));
    else for (size_t k = 0; k < length; k++) ((char *)view.buf)[k] = ((int32_t *)data)[k] != 0;
    PyBuffer_Release(&view);
    return array;
}

static PyObject *result_of(const result *made) {
    const parameter *p = made->parameter;
    if (!p->rank) return object_of(p->type, made->data);
    PyObject *array = array_of(p->type, made->data, made->length, p->rank, made->extents);
    if (!array || !p->matrix) return array;
    static PyObject *name;
    if (!name) name = PyUnicode_InternFromString("mT");
    PyObject *by_columns = name ? PyObject_GetAttr(array, name) : NULL;
    Py_DECREF(array);
    return by_columns;
}

PyObject *results_of(call *self) {
    if (self->result_count == 0) return Py_NewRef(Py_None);
    if (self->result_count == 1) return result_of(self->results);
    PyObject *all = PyTuple_New(self->result_count);
    for (int k = 0; all && k < self->result_count; k++) put(&all, k, result_of(self->results + k));
    return all;
}
