/*
 * Exact convex hulls, one double-description step per point. The points are vertices of a cube of
 * dimension at most 10, in any unimodular coordinates. So a slack is a 0/1 determinant of that
 * order, at most 320, and 16 bits hold it.
 */
#ifndef TWOLEVEL_SEARCH_HULL_H
#define TWOLEVEL_SEARCH_HULL_H

#include "polytope/matrix.h"
#include "support/dispatch.h"

enum { AFFINE_LANES = 16, AFFINE_CONSTANT = 14, AFFINE_HYPEREDGE = 15 };

/* The hyperedge of a normal that is not just zeros and ones, or zeros and minus ones. */
enum { NO_HYPEREDGE = -1 };

/*
 * A point: its coordinates, and 1 as the constant.
 * Or a facet: a primitive normal, a constant, and the set of lanes where the normal is not zero.
 * Their scalar product is the slack.
 */
struct affine {
    int16_t at[AFFINE_LANES];
};

/* A zeroed struct is empty. */
struct hull {
    uint32_t dimension, facets, vertices;
    uint32_t
        lasting; /* so many facets keep their places: the base, and those that extend its own */
    struct affine *facet;
    uint64_t *incidence; /* word w of the vertices on facet f is at w * room + f */
    uint32_t room;
    size_t facet_capacity, incidence_capacity;
};

/* Working memory. A zeroed struct is ready. */
struct hull_work {
    int16_t *slack;
    uint64_t *sorted, *pairs;
    size_t slack_capacity, sorted_capacity, pairs_capacity;
};

/*
 * The pyramid over a slack matrix with a core top left, for points at the height of its apex, in
 * H-coordinates with the apex as the origin. The apex is vertex 0. The base is facet 0 and
 * its own facets extend to the next ones, now and after every step.
 */
VECTOR_FUNCTION(void, hull_pyramid, (struct hull * hull, const struct matrix *base));

/* The hull with one more point, which is not yet a vertex. */
VECTOR_FUNCTION(void, hull_extend,
                (struct hull * next, const struct hull *hull, struct hull_work *work,
                 const struct affine *point));

/* Which vertices are off which facets: the slack matrix with a core top left, if it is 2-level. */
VECTOR_FUNCTION(void, hull_matrix, (struct matrix * matrix, const struct hull *hull));

#endif
