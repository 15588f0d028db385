/* The flag vector of a small polytope: how many chains of faces have each set of dimensions. */
#ifndef TWOLEVEL_PROPERTY_FLAG_VECTOR_H
#define TWOLEVEL_PROPERTY_FLAG_VECTOR_H

#include "property/face_pairs.h"

/* The levels from the empty face up to dimension 3, and the weights 1, vertices and edges. */
enum { HALF_LEVELS = 5, FACE_WEIGHTS = 3, MAX_FLAG_DIMENSION = 2 * HALF_LEVELS - 1 };

/* A zeroed struct is ready. It owns its memory, and reuses it for the next polytope. */
struct flag_vector {
    uint32_t dimension, middle;
    /* By levels and weights: over the lower faces in each upper face, the sums of the products. */
    uint64_t sums[HALF_LEVELS][HALF_LEVELS][FACE_WEIGHTS][FACE_WEIGHTS];

    struct face_list lower[HALF_LEVELS], upper[HALF_LEVELS];
    struct face_bin *bins;
    uint64_t *in_facet, *tally;
    size_t bin_count, bin_capacity, in_facet_capacity, tally_capacity;
};

static inline bool flag_vector_suits(const struct matrix *polytope)
{
    return polytope->dimension <= MAX_FLAG_DIMENSION && polytope->rows <= 64 &&
           polytope->columns <= 64;
}

VECTOR_FUNCTION(void, flag_vector_find,
                (struct flag_vector * flags, const struct matrix *polytope));

/* The entry for a set of dimensions of proper faces. */
VECTOR_FUNCTION(uint64_t, flag_vector_entry, (const struct flag_vector *flags, uint32_t set));

VECTOR_FUNCTION(void, flag_vector_free, (struct flag_vector * flags));

#endif
