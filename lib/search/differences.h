/*
 * What the fast search runs on: a ground set X together with -X, numbered. Any two points of a
 * candidate set differ by one of these.
 *
 * A slab survives on a set that holds the origin in up to two ways: x(E) is 0 or 1 there, or it is
 * -1 or 0. These signed slabs are numbered 2s and 2s + 1, and a point breaks the first by lying
 * below the slab's lower side, the second by lying above it (or both, by lying two steps out).
 */
#ifndef TWOLEVEL_SEARCH_DIFFERENCES_H
#define TWOLEVEL_SEARCH_DIFFERENCES_H

#include "base/base.h"
#include "search/facet_set.h"
#include "search/hull.h"

enum {
    MAX_SIGNED_WORDS = 2 * MAX_SLABS / 64,
    MAX_POINT_WORDS = 16 * (MAX_POINTS / 1024 + 1), /* in whole blocks of 16 */
    LINE_BITS = 512,
    NO_POINT = UINT16_MAX,
};

/*
 * Point 0 is the origin; then come the others, each next to its negative, those first that are
 * one step out on the most slabs. A zeroed struct is ready.
 */
struct differences {
    uint32_t count;
    struct point point[MAX_POINTS];
    /* The V-coordinates as digits in base 3: linear, and ordered as the points are. */
    int16_t number[MAX_POINTS + 64];
    struct affine position[MAX_POINTS]; /* in the H-embedding */
    struct heights heights[MAX_POINTS];
    uint16_t side_at[64]; /* for each place, the signed slab that points below its facet break */
    int8_t *values;       /* x(E) by slab and point */
    size_t capacity;
    struct matrix breakers; /* for each signed slab, the points that break it, in whole lines */
    struct matrix breaks;   /* its transpose */
    /* By number, from -MAX_POINTS on: the point plus one, or 0; and whether it is not banned. */
    uint16_t by_number[2 * MAX_POINTS];
    bool allowed[2 * MAX_POINTS];
    int8_t axes[MAX_BASE_DIMENSION][MAX_POINTS + 64]; /* working memory */
};

static inline uint32_t signed_slab(struct side side)
{
    return 2U * side.slab + side.upper;
}

/* Of a point other than the origin. */
static inline uint32_t differences_negative(uint32_t point)
{
    return ((point - 1) ^ 1) + 1;
}

static inline int8_t *differences_values(const struct differences *differences, uint32_t slab)
{
    return differences->values + (size_t)slab * 64 * bitset_words(differences->count);
}

/* The point with a number, or NO_POINT. */
static inline uint32_t differences_find(const struct differences *differences, int32_t number)
{
    return (uint16_t)(differences->by_number[MAX_POINTS + number] - 1);
}

/* All start out allowed. */
VECTOR_FUNCTION(void, differences_build,
                (struct differences * differences, const struct base *base,
                 const struct points *ground_set));

#endif
