/*
 * The automorphisms of a base, acting linearly on the differences. They take a solution of the
 * search to an isomorphic one, so any of them may be used to skip work, and none has to be.
 */
#ifndef TWOLEVEL_SEARCH_SYMMETRY_H
#define TWOLEVEL_SEARCH_SYMMETRY_H

#include "canon/labelling.h"
#include "search/differences.h"

enum { MAX_ELEMENTS = 8192 };

/* The V-coordinates of the image of a point are its slacks on these rows of the base. */
struct element {
    uint16_t row[MAX_BASE_DIMENSION];
};

/* A zeroed struct is ready. It borrows the base and the differences. */
struct symmetry {
    const struct base *base;
    struct differences *differences;
    struct labelling labelling;
    uint32_t generator_count;
    uint16_t *generators; /* those that map the differences onto themselves, as permutations */
    size_t capacity;
    bool done[MAX_POINTS];  /* the orbits that are excluded */
    uint32_t element_count; /* element 0 is the identity */
    struct element element[MAX_ELEMENTS];
    /*
     * The scalar product of one of these with a point's position is the number of its image. A
     * motion is an element and then a translation; a stabiliser is the first so many motions.
     */
    struct affine linear[MAX_ELEMENTS], motion[MAX_ELEMENTS];
    int16_t image[MAX_ELEMENTS]; /* working memory */
};

/* Finds the group, and lists at most so many of its elements. With 1, it uses no symmetry. */
VECTOR_FUNCTION(void, symmetry_find,
                (struct symmetry * symmetry, const struct base *base,
                 struct differences *differences, uint32_t most_elements));

/* Takes the images of a difference out of a set. A ban disallows them, and their negatives too. */
VECTOR_FUNCTION(void, symmetry_exclude_orbit,
                (struct symmetry * symmetry, uint32_t point, uint64_t *open, bool ban));

/* Lists the motions that keep or swap the origin and a point, but for the identity. Gives their
 * count. */
VECTOR_FUNCTION(uint32_t, symmetry_of_pair, (struct symmetry * symmetry, uint32_t point));

/* Of the first count motions, moves those that fix a point to the front. Gives their count. */
VECTOR_FUNCTION(uint32_t, symmetry_fixing,
                (struct symmetry * symmetry, uint32_t count, uint32_t point));

/* The numbers of the images of a point, compatible with the pair, under the first count motions. */
VECTOR_FUNCTION(const int16_t *, symmetry_images,
                (struct symmetry * symmetry, uint32_t count, uint32_t point));

#endif
