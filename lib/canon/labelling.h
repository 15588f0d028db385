/*
 * A canonical order of the rows of a matrix, and its automorphisms as they act on rows.
 * Two matrices are isomorphic exactly when, with their rows in this order, they have the same
 * columns. label.h finds one.
 */
#ifndef TWOLEVEL_CANON_LABELLING_H
#define TWOLEVEL_CANON_LABELLING_H

#include "polytope/matrix.h"

/* A zeroed struct is ready. It owns its memory. */
struct labelling {
    uint32_t rows;
    uint16_t order[MAX_SIDE]; /* the row that comes first, second, ... */
    uint64_t group_order;     /* 0 if 64 bits do not hold it */
    uint32_t generator_count;
    uint16_t *generators; /* end to end, each the images of all rows */
    size_t capacity;
    struct matrix transpose; /* of the matrix, as label.h leaves it */
    /* Working memory. */
    struct refinement *refinement;
    struct matrix moved, moved_transpose;
};

/* Adds the images of a row to a set of whole orbits, which lacks it. */
void labelling_add_orbit(const struct labelling *labelling, uint32_t row, uint64_t *rows);

void labelling_free(struct labelling *labelling);

/* For the two methods: start with the trivial group, then add to it. */
void labelling_reset(struct labelling *labelling, uint32_t rows);
void labelling_add_generator(struct labelling *labelling, const uint16_t *images);
void labelling_multiply_order(struct labelling *labelling, uint64_t index);

#endif
