/* Ganter's Next-Closure: every closed set of the paper's operator, once, in lectic order. */
#ifndef TWOLEVEL_PAPER_NEXT_CLOSURE_H
#define TWOLEVEL_PAPER_NEXT_CLOSURE_H

#include "paper/operators.h"

/* The points last until the handler returns. They keep the order of the ground set. */
typedef void closure_handler(const struct points *closed_set, void *state);

/*
 * Calls the handler for each closed set, from the origin alone to the whole ground set, and returns
 * the number of closures computed. The base is as operators_set() needs it.
 */
uint64_t next_closure_enumerate(const struct matrix *base, const struct points *ground_set,
                                closure_handler *handle, void *state);

#endif
