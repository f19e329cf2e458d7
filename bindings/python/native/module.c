/* The module earthline._native. It has each function of the table, with its inputs in the order of C.
 * A long call takes the number of threads and a progress callback, or None, after them. */
#include "native.h"
#include <time.h>

struct package package;
PyTypeObject *owner_type;

typedef struct {
    PyObject *callback;
    PyThreadState *thread;
    /* The twentieth of a second in which signals were last checked. */
    long long checked;
    int raised;
} watch;

/* Runs on the calling thread. An exception, such as that of Ctrl-C, cancels the call and is then raised. */
static int32_t on_progress(void *context, size_t done, size_t total) {
    watch *self = context;
    if (self->raised) return 1;
    if (self->callback == Py_None) {
        /* Waiting for the GIL at every step would slow the work. */
        struct timespec now = {0};
        timespec_get(&now, TIME_UTC);
        const long long tick = 20LL * now.tv_sec + now.tv_nsec / 50000000;
        if (tick == self->checked) return 0;
        self->checked = tick;
    }
    PyEval_RestoreThread(self->thread);
    if (!PyErr_CheckSignals() && self->callback != Py_None)
        Py_XDECREF(PyObject_CallFunction(self->callback, "nn", (Py_ssize_t)done, (Py_ssize_t)total));
    self->raised = PyErr_Occurred() != NULL;
    self->thread = PyEval_SaveThread();
    return self->raised;
}

static void raise_failure(const call *failed) {
    const char *status = failed->status == WRONG_TYPE ? NULL : member_name(status_choice, failed->status);
    PyObject *text = PyUnicode_DecodeUTF8(failed->message, (Py_ssize_t)strlen(failed->message), "replace");
    PyObject *class = text ? PyObject_CallFunction(package.failure, "z", status) : NULL;
    if (class) PyErr_SetObject(class, text);
    Py_XDECREF(class);
    Py_XDECREF(text);
}

static PyObject *dispatch(PyObject *number, PyObject *const *arguments, Py_ssize_t count) {
    const function *called = functions + PyLong_AsLong(number);
    call this;
    watch watcher = {Py_None, NULL, 0, 0};
    Py_ssize_t needed = 0;
    int is_setter = 0;
    call_begin(&this, called);
    for (int k = 0; k < called->count; k++) {
        const parameter *p = called->parameters + k;
        is_setter |= p->changed;
        if ((p->role == VALUE || p->role == ARRAY) && needed++ < count) this.given[k].object = arguments[needed - 1];
    }
    for (int k = 0; k < called->count; k++) {
        if (called->parameters[k].role != RUN || (needed += 2) > count) continue;
        this.given[k].object = arguments[needed - 2];
        if (PyCallable_Check(arguments[needed - 1])) watcher.callback = arguments[needed - 1];
        this.progress = on_progress;
        this.context = &watcher;
    }
    if (needed != count || !package.classes) return PyErr_Format(PyExc_TypeError, "%s takes %zd arguments", called->name, needed);

    int done = call_prepare(&this);
    if (done) {
        /* A setter is too quick to be worth letting other threads in. */
        if (!is_setter || this.progress) watcher.thread = PyEval_SaveThread();
        done = call_invoke(&this);
        if (watcher.thread) PyEval_RestoreThread(watcher.thread);
    }
    PyObject *answer = done && !watcher.raised ? results_of(&this) : NULL;
    if (!done && !PyErr_Occurred()) raise_failure(&this);
    call_end(&this);
    return answer;
}

static void owner_release(PyObject *object) {
    PyTypeObject *class = Py_TYPE(object);
    handles[((owner *)object)->which].release(((owner *)object)->pointer);
    ((freefunc)PyType_GetSlot(class, Py_tp_free))(object);
    Py_DECREF((PyObject *)class);
}

static PyObject *register_package(PyObject *module, PyObject *arguments) {
    struct package p;
    (void)module;
    if (!PyArg_ParseTuple(arguments, "O!O!O!OOOOOOOOO", &PyTuple_Type, &p.classes, &PyTuple_Type, &p.records, &PyTuple_Type,
                          &p.layouts, &p.failure, &p.as_numbers, &p.as_records, &p.ndarray, &p.empty, &p.real_type,
                          &p.complex_type, &p.index_type, &p.flag_type))
        return NULL;
    if (PyTuple_Size(p.classes) != handle_count || PyTuple_Size(p.records) != record_count)
        return PyErr_Format(PyExc_ImportError, "earthline._native was built from another header; install the package again");
    /* They are kept for the life of the process. */
    Py_INCREF(arguments);
    package = p;
    return Py_NewRef(Py_None);
}

static int add_functions(PyObject *module) {
    PyMethodDef *methods = PyMem_Calloc((size_t)function_count, sizeof *methods);
    if (!methods) return PyErr_NoMemory() != NULL;
    for (int k = 0; k < function_count; k++) {
        methods[k] = (PyMethodDef){functions[k].name, (PyCFunction)(void (*)(void))dispatch, METH_FASTCALL, NULL};
        PyObject *number = PyLong_FromLong(k), *callable = number ? PyCFunction_NewEx(methods + k, number, NULL) : NULL;
        const int failed = PyModule_AddObjectRef(module, functions[k].name, callable);
        Py_XDECREF(number);
        Py_XDECREF(callable);
        if (failed) return 0;
    }
    return 1;
}

PyMODINIT_FUNC PyInit__native(void) {
    static PyMethodDef methods[] = {{"register", register_package, METH_VARARGS, NULL}, {0}};
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "earthline._native", .m_size = -1, .m_methods = methods};
    static PyType_Slot slots[] = {{Py_tp_dealloc, owner_release}, {0}};
    static PyType_Spec spec = {"earthline._native.Owner", sizeof(owner), 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
    PyObject *module = PyModule_Create(&definition);
    owner_type = module ? (PyTypeObject *)PyType_FromSpec(&spec) : NULL;
    if (!owner_type || PyModule_AddObjectRef(module, "Owner", (PyObject *)owner_type) || !add_functions(module)) Py_CLEAR(module);
    return module;
}
