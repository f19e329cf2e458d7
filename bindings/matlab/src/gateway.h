/* What the files of the MEX gateway share. They compile for both of MATLAB's layouts of complex arrays. */
#ifndef GATEWAY_H
#define GATEWAY_H

#include "call.h"
#include <mex.h>

/* MATLAB never sees a pointer, only a number that is not used twice. So a stale or forged one finds nothing. */
uint64_t registry_add(int which, void *pointer);
void *registry_find(uint64_t id, int which);
void registry_release(uint64_t id);
void registry_release_all(void);

/* The number in a uint64 scalar, or 0, which is no handle's. */
uint64_t id_of(const mxArray *);

/* A vector is a row unless `as_column`. A new handle is a struct that its class's constructor takes over. */
mxArray *array_of(const result *, int as_column);

#endif
