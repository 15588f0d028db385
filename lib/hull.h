/*
 * The exact convex hull of a base and points above it, one double-description step per point.
 * The points lie in one translate of the V-embedding's unit cube, so the hull is a 0/1 polytope of
 * dimension at most 10. Its slacks are 0/1 determinants of that order: at most 320.
 */
#ifndef TWOLEVEL_HULL_H
#define TWOLEVEL_HULL_H

#include "base.h"

enum { AFFINE_LANES = 16, AFFINE_CONSTANT = 14, AFFINE_SLAB = 15 };

/* What stands in a facet's AFFINE_SLAB lane when it is not the number of a slab. */
enum { NO_SLAB = MAX_SLABS, HORIZONTAL = MAX_SLABS + 1 };

/*
 * A point above the base: H-coordinates, and 1 as the constant. Or a facet: its slack at such
 * points, with a primitive normal, and which slab of the base has that normal.
 * Their scalar product is the slack.
 */
struct affine {
    int16_t at[AFFINE_LANES];
};

/* Facet 0 is the base. A zeroed struct is empty. It owns its memory. */
struct hull {
    uint32_t facets, vertices; /* the base's vertices come first */
    struct affine *facet;
    uint64_t *incidence; /* word w of the vertices on facet f is at w * room + f */
    uint32_t room;
    size_t facet_capacity, incidence_capacity;
};

/* What the steps over one base share. A zeroed struct is ready. */
struct hull_work {
    uint32_t dimension;         /* of the base */
    int16_t slab_of[MAX_SLABS]; /* by hyperedge */
    int16_t *slack;             /* of the new point on each facet */
    uint32_t *beyond, *beneath; /* the facets it lies beyond, and strictly beneath */
    size_t slack_capacity, beyond_capacity, beneath_capacity;
};

static inline uint32_t hull_facet_size(const struct hull *hull, uint32_t facet)
{
    uint32_t size = word_count(hull->incidence[facet]);
    for (uint32_t w = 1; w < bitset_words(hull->vertices); w++)
        size += word_count(hull->incidence[(size_t)w * hull->room + facet]);
    return size;
}

/* The pyramid over the base, with the origin as its apex. */
VECTOR_FUNCTION(void, hull_start,
                (struct hull * hull, struct hull_work *work, const struct base *base));
#define hull_start VECTOR_CHOICE(hull_start)

/* The hull with one more point. */
VECTOR_FUNCTION(void, hull_extend,
                (struct hull * next, const struct hull *hull, struct hull_work *work,
                 const struct affine *point));
#define hull_extend VECTOR_CHOICE(hull_extend)

/* Which vertices are off which facets: the slack matrix, if the hull is 2-level. */
VECTOR_FUNCTION(void, hull_matrix, (struct matrix * matrix, const struct hull *hull));
#define hull_matrix VECTOR_CHOICE(hull_matrix)

VECTOR_FUNCTION(void, hull_free, (struct hull * hull));
#define hull_free VECTOR_CHOICE(hull_free)

VECTOR_FUNCTION(void, hull_work_free, (struct hull_work * work));
#define hull_work_free VECTOR_CHOICE(hull_work_free)

#endif
