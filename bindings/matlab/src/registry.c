/* The live handles. An id is a place in the table in its low bits, and a serial number above them. */
#include "gateway.h"
#include <stdlib.h>
#include <time.h>

enum { PLACE_BITS = 26 };

typedef struct {
    uint64_t id;
    void *pointer;
    int which;
    /* Of a vacant entry: the next one, from 1. */
    size_t next;
} entry;

static entry *entries;
static size_t used, capacity, vacant, live;
static uint64_t serial;

/* Gives 0 if there is no room. */
uint64_t registry_add(int which, void *pointer) {
    if (!vacant && used == capacity) {
        const size_t larger = capacity ? 2 * capacity : 256;
        entry *moved = larger >> PLACE_BITS ? NULL : realloc(entries, larger * sizeof *entries);
        if (!moved) return 0;
        entries = moved;
        capacity = larger;
    }
    const size_t place = vacant ? vacant - 1 : used++;
    if (vacant) vacant = entries[place].next;
    /* An object may outlive the gateway that numbered it, so each load starts elsewhere. */
    if (!serial) serial = ((uint64_t)time(NULL) * 1000003 + (uint64_t)clock()) * 2654435761u % ((uint64_t)1 << 36) + 1;
    entries[place] = (entry){serial++ << PLACE_BITS | place, pointer, which, 0};
    /* `clear all` must not unload the library under a live object. */
    if (!live++) mexLock();
    return entries[place].id;
}

static entry *entry_of(uint64_t id) {
    const size_t place = (size_t)(id % ((uint64_t)1 << PLACE_BITS));
    return id && place < used && entries[place].id == id ? entries + place : NULL;
}

void *registry_find(uint64_t id, int which) {
    const entry *found = entry_of(id);
    return found && found->which == which ? found->pointer : NULL;
}

void registry_release(uint64_t id) {
    entry *found = entry_of(id);
    if (!found) return;
    handles[found->which].release(found->pointer);
    *found = (entry){0, NULL, 0, vacant};
    vacant = (size_t)(found - entries) + 1;
    if (!--live) mexUnlock();
}

void registry_release_all(void) {
    for (size_t k = 0; k < used; k++)
        if (entries[k].id) handles[entries[k].which].release(entries[k].pointer);
    free(entries);
    entries = NULL;
    used = capacity = vacant = live = 0;
}
