/* Makes MATLAB's arrays from the results of a call. */
#include "gateway.h"

static mxArray *values_of(type, void *data, int rank, const mwSize *sizes, int by_rows);

static mxArray *vector_of(type of, void *data, size_t length, int as_column) {
    const mwSize sizes[] = {as_column ? length : 1, as_column ? 1 : length};
    return values_of(of, data, 2, sizes, 0);
}

static mxArray *word_of(int which, int32_t number) {
    const char *word = member_name(which, number);
    return mxCreateString(word ? word : "unknown");
}

/* NULL if the registry is full, and then the call frees the handle. */
static mxArray *token_of(int which, void **pointer) {
    const char *name = "earthline_id";
    mxArray *token = mxCreateStructMatrix(1, 1, 1, &name), *id = mxCreateNumericMatrix(1, 1, mxUINT64_CLASS, mxREAL);
    if (!(*(uint64_t *)mxGetData(id) = registry_add(which, *pointer))) return NULL;
    *pointer = NULL;
    mxSetFieldByNumber(token, 0, 0, id);
    return token;
}

static mxArray *one_of(type of, void *data) {
    if (of.kind == HANDLE) return token_of(of.which, data);
    return of.kind == CHOICE ? word_of(of.which, *(int32_t *)data) : vector_of(of, data, 1, 0);
}

static mxArray *structs_of(const record *layout, char *data, const mwSize *sizes) {
    const char **names = mxMalloc((size_t)layout->count * sizeof *names);
    for (int k = 0; k < layout->count; k++) names[k] = layout->fields[k].name;
    mxArray *array = mxCreateStructArray(2, sizes, layout->count, names);
    for (size_t item = 0; item < (size_t)(sizes[0] * sizes[1]); item++) {
        for (int k = 0; k < layout->count; k++) {
            const field *part = layout->fields + k;
            void *place = data + item * layout->size + part->offset;
            mxSetFieldByNumber(array, item, k, part->length ? vector_of(part->type, place, part->length, 0) : one_of(part->type, place));
        }
    }
    return array;
}

static mxArray *numeric(int rank, const mwSize *sizes, int is_complex) {
#if MX_HAS_INTERLEAVED_COMPLEX
    /* Octave 7 allocates only half of an interleaved array, so this one gets its memory here. */
    const size_t count = (size_t)sizes[0] * (size_t)sizes[1] * (rank > 2 ? (size_t)sizes[2] : 1);
    if (is_complex && count) {
        mxArray *array = mxCreateDoubleMatrix(0, 0, mxCOMPLEX);
        mxSetDimensions(array, sizes, rank);
        mxSetComplexDoubles(array, mxMalloc(count * sizeof(mxComplexDouble)));
        return array;
    }
#endif
    return mxCreateNumericArray(rank, sizes, mxDOUBLE_CLASS, is_complex ? mxCOMPLEX : mxREAL);
}

static mxArray *values_of(type of, void *data, int rank, const mwSize *sizes, int by_rows) {
    if (of.kind == RECORD) return structs_of(records + of.which, data, sizes);
    mxArray *array = of.kind == CHOICE ? mxCreateCellArray(rank, sizes)
                     : of.kind == FLAG ? mxCreateLogicalArray(rank, sizes)
                                       : numeric(rank, sizes, of.kind == COMPLEX);
    const size_t count = mxGetNumberOfElements(array), rows = (size_t)sizes[0], columns = (size_t)sizes[1];
    double *re = of.kind <= INDEX ? mxGetData(array) : NULL;
#if MX_HAS_INTERLEAVED_COMPLEX
    const size_t step = 2;
    double *im = of.kind == COMPLEX && count ? re + 1 : NULL;
#else
    const size_t step = 1;
    double *im = of.kind == COMPLEX ? mxGetPi(array) : NULL;
#endif
    for (size_t k = 0; k < count; k++) {
        const size_t from = by_rows ? k % rows * columns + k / rows : k;
        switch (of.kind) {
        case REAL: re[k] = ((double *)data)[from]; break;
        case COMPLEX: re[step * k] = ((double *)data)[2 * from], im[step * k] = ((double *)data)[2 * from + 1]; break;
        case FLAG: mxGetLogicals(array)[k] = ((int32_t *)data)[from] != 0; break;
        case CHOICE: mxSetCell(array, k, word_of(of.which, ((int32_t *)data)[from])); break;
        default: re[k] = (double)((size_t *)data)[from] + (of.kind == INDEX);
        }
    }
    return array;
}

mxArray *array_of(const result *made, int as_column) {
    const parameter *p = made->parameter;
    if (!p->rank) return one_of(p->type, made->data);
    if (p->type.kind == TEXT) return mxCreateString(made->length ? made->data : "");
    if (p->rank == 1) return vector_of(p->type, made->data, made->length, as_column);
    const mwSize sizes[] = {made->extents[!p->matrix], made->extents[p->matrix], made->extents[2]};
    return values_of(p->type, made->data, p->rank, sizes, !p->matrix);
}
