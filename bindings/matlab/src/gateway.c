/* The MEX entry: [results...] = gateway(name, arguments...), for each function of the table, and gateway('free', id).
 *
 * The arguments that are needed come first. The others follow in their order, or as pairs of a name and a value. */
#include "gateway.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static int by_name(const void *name, const void *entry) { return strcmp(name, ((const function *)entry)->name); }

static const char *shown_name(const parameter *p) { return p->role == RUN ? "threads" : p->name; }

/* The parameters that a user gives, in that order. It returns their number. */
static int listed(const function *called, int *order, int *needed) {
    int count = 0;
    for (int group = 0; group < 3; group++) {
        for (int k = 0; k < called->count; k++) {
            const parameter *p = called->parameters + k;
            if (p->role <= ARRAY ? group == (p->optional || p->fallback) : p->role == RUN && group == 2) order[count++] = k;
        }
        if (group == 0) *needed = count;
    }
    return count;
}

static int assign(call *self, int count, const mxArray *arguments[]) {
    const parameter *all = self->function->parameters;
    int order[MAX_ARGUMENTS], needed, by_pairs = 0;
    const int most = listed(self->function, order, &needed);
    for (int k = 0; k < count; k++) {
        const char *word = NULL;
        size_t length;
        int place = by_pairs || k >= most ? -1 : order[k];
        if (k >= needed && k + 1 < count && host_text(self, (value){arguments[k], 0}, &word, &length)) {
            for (int j = needed; j < most; j++) {
                if (strcmp(word, shown_name(all + order[j]))) continue;
                place = order[j], by_pairs = 1, k++;
                break;
            }
        }
        if (place >= 0 && !by_pairs && word && all[place].type.kind != TEXT && all[place].type.kind != CHOICE) place = -1;
        if (place < 0 && word) return call_fail(self, WRONG_TYPE, "%s has no option '%s'", self->function->name, word);
        if (place < 0) return call_fail(self, WRONG_TYPE, "too many arguments for %s", self->function->name);
        if (self->given[place].object) return call_fail(self, WRONG_TYPE, "`%s` is given twice", shown_name(all + place));
        self->given[place].object = arguments[k];
    }
    return 1;
}

/* Results lie as the first vector of numbers did. */
static int wants_columns(const call *self) {
    for (int k = 0; k < self->function->count; k++) {
        const parameter *p = self->function->parameters + k;
        if (p->role == ARRAY && p->rank == 1 && self->given[k].object) return mxGetM(self->given[k].object) > 1;
    }
    return 0;
}

/* A MATLAB error does not return, so the call is ended first. */
static void raise_failure(call *self) {
    const char *name = self->status == STALE_HANDLE ? "stale_handle"
                       : self->status == WRONG_TYPE || self->status == EARTHLINE_NULL_POINTER ? "invalid_input"
                       : self->status == EARTHLINE_INTERNAL_ERROR ? NULL
                                                                  : member_name(status_choice, self->status);
    char identifier[64] = "earthline:", *end = identifier + strlen(identifier);
    for (name = name ? name : "internal"; *name; name++) *end++ = *name == '_' ? (char)toupper(*++name) : *name;
    char *message = strcpy(mxMalloc(strlen(self->message) + 1), self->message);
    call_end(self);
    mexErrMsgIdAndTxt(identifier, "%s", message);
}

void mexFunction(int result_count, mxArray *results[], int count, const mxArray *arguments[]) {
    char name[128];
    call this;
    mexAtExit(registry_release_all);
    if (count < 1 || !mxIsChar(arguments[0]) || mxGetString(arguments[0], name, sizeof name))
        mexErrMsgIdAndTxt("earthline:invalidInput", "the gateway takes the name of a function first");
    if (count == 2 && !strcmp(name, "free")) {
        registry_release(id_of(arguments[1]));
        return;
    }
    const function *called = bsearch(name, functions, (size_t)function_count, sizeof *functions, by_name);
    if (!called) mexErrMsgIdAndTxt("earthline:invalidInput", "the gateway has no function \"%s\"; build it again", name);

    call_begin(&this, called);
    if (!assign(&this, count - 1, arguments + 1) || !call_prepare(&this) || !call_invoke(&this)) raise_failure(&this);
    if (result_count > this.result_count) call_fail(&this, WRONG_TYPE, "too many results for %s", name);
    for (int k = 0; !this.status && k < this.result_count && (k == 0 || k < result_count); k++)
        if (!(results[k] = array_of(this.results + k, wants_columns(&this))))
            call_fail(&this, EARTHLINE_TOO_LARGE, "there are too many objects");
    if (this.status) raise_failure(&this);
    call_end(&this);
}
