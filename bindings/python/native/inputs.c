/* Reads Python's objects for the runtime. */
#include "native.h"

const size_t host_first_index = 0;

#define OBJECT(given) ((PyObject *)(given).object)

static void release_object(void *object) { Py_DECREF((PyObject *)object); }

/* A TypeError only says that the value is of another type. Any other exception stands. */
static int failed(call *self) {
    if (PyErr_ExceptionMatches(PyExc_TypeError)) PyErr_Clear();
    else self->status = HOST_FAILED;
    return 0;
}

/* Takes over a new reference until the call ends. */
static PyObject *kept(call *self, PyObject *object) {
    return (object ? call_defer(self, release_object, object) : failed(self)) ? object : NULL;
}

int host_is_absent(value given) { return given.object == Py_None; }

int host_real(call *self, value given, double *place) {
    earthline_complex number;
    if (PyFloat_Check(OBJECT(given))) {
        *place = PyFloat_AsDouble(OBJECT(given));
        return 1;
    }
    /* NumPy would turn its narrower complex numbers into floats, with a mere warning. */
    if (PyComplex_Check(OBJECT(given)) || !host_complex(self, given, &number) || number.im != 0) return 0;
    *place = number.re;
    return 1;
}

int host_complex(call *self, value given, earthline_complex *place) {
    PyObject *number = OBJECT(given);
    if (PyBool_Check(number) || PyUnicode_Check(number)) return 0;
    if (PyFloat_Check(number) || PyLong_Check(number)) {
        *place = (earthline_complex){PyFloat_AsDouble(number), 0};
        return place->re != -1 || !PyErr_Occurred() || failed(self);
    }
    if (!PyComplex_Check(number)) number = kept(self, PyObject_CallFunctionObjArgs((PyObject *)&PyComplex_Type, number, NULL));
    if (number) *place = (earthline_complex){PyComplex_RealAsDouble(number), PyComplex_ImagAsDouble(number)};
    return number != NULL;
}

int host_flag(call *self, value given, int32_t *place) {
    double number = given.object == Py_True;
    if (!PyBool_Check(OBJECT(given)) && !host_real(self, given, &number)) return 0;
    *place = number == 1;
    return number == 0 || number == 1;
}

int host_text(call *self, value given, const char **text, size_t *length) {
    Py_ssize_t size;
    if (!PyUnicode_Check(OBJECT(given))) return 0;
    if (!(*text = PyUnicode_AsUTF8AndSize(OBJECT(given), &size))) return failed(self);
    *length = (size_t)size;
    return 1;
}

static void give_back(void *lent) {
    owner *object = lent;
    object->users = object->users < 0 ? 0 : object->users - 1;
}

/* Other threads run during a call, so this keeps the library's rule that a setter needs its handle alone. */
int host_handle(call *self, value given, int which, int changed, void **place) {
    owner *object = (owner *)given.object;
    if (!PyObject_TypeCheck(OBJECT(given), owner_type) || object->which != which || !object->pointer) return 0;
    if (changed ? object->users : object->users < 0)
        return call_fail(self, EARTHLINE_INVALID_INPUT, "this %s cannot be changed while another call is using it",
                         handles[which].name);
    object->users = changed ? -1 : object->users + 1;
    *place = object->pointer;
    return call_defer(self, give_back, object);
}

static void release_view(void *view) { PyBuffer_Release(view); }

/* Succeeds only if the array's memory can be used as it is. */
static int viewed(call *self, PyObject *array, int is_complex, int by_rows, numbers *found) {
    Py_buffer *view = call_allocate(self, 1, sizeof *view);
    if (!view) return 0;
    if (PyObject_GetBuffer(array, view, PyBUF_FORMAT | (by_rows ? PyBUF_C_CONTIGUOUS : PyBUF_F_CONTIGUOUS))) {
        PyErr_Clear();
        return 0;
    }
    if (!call_defer(self, release_view, view)) return 0;
    if (strcmp(view->format, is_complex ? "Zd" : "d") || view->ndim > 2 || (size_t)view->buf % sizeof(double)) return 0;
    *found = (numbers){view->buf, view->ndim == 2 ? view->shape[0] : 1, view->ndim ? view->shape[view->ndim - 1] : 1};
    return 1;
}

int host_numbers(call *self, value given, int is_complex, int by_rows, numbers *found) {
    PyObject *array = OBJECT(given);
    if ((PyObject *)Py_TYPE(array) == package.ndarray && viewed(self, array, is_complex, by_rows, found)) return 1;
    array = kept(self, PyObject_CallFunctionObjArgs(package.as_numbers, array, is_complex ? Py_True : Py_False,
                                                    by_rows ? Py_True : Py_False, NULL));
    return array && viewed(self, array, is_complex, by_rows, found);
}

/* The copy into a tuple keeps each item alive, whatever another thread does to the list. */
int host_list(call *self, value *list, type of, size_t *count) {
    PyObject *given = OBJECT(*list);
    const int is_one = PyUnicode_Check(given) || PyObject_TypeCheck(given, owner_type) || PyFloat_Check(given) ||
                       PyLong_Check(given) || PyComplex_Check(given) ||
                       (of.kind == RECORD && (PyObject *)Py_TYPE(given) == PyTuple_GetItem(package.records, of.which));
    if (PyAnySet_Check(given) || !(list->object = kept(self, is_one ? PyTuple_Pack(1, given) : PySequence_Tuple(given))))
        return 0;
    *count = (size_t)PyTuple_Size(OBJECT(*list));
    return 1;
}

value host_item(value list, size_t index) { return (value){PyTuple_GetItem(OBJECT(list), (Py_ssize_t)index), 0}; }

int host_is_record(call *self, value given, int which) {
    (void)self;
    return PyTuple_CheckExact(OBJECT(given)) ? PyTuple_Size(OBJECT(given)) <= records[which].count
                                             : (PyObject *)Py_TYPE(OBJECT(given)) == PyTuple_GetItem(package.records, which);
}

value host_field(value given, int which, int place) {
    (void)which;
    return (value){place < PyTuple_Size(OBJECT(given)) ? PyTuple_GetItem(OBJECT(given), place) : NULL, 0};
}
