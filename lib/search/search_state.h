/* What the parts of the search share. */
#ifndef TWOLEVEL_SEARCH_SEARCH_STATE_H
#define TWOLEVEL_SEARCH_SEARCH_STATE_H

#include "search/corners.h"
#include "search/frame.h"
#include "search/outline.h"
#include "search/request.h"
#include "search/symmetry.h"

/* A compatible set lies in a cube of the base's dimension; each frame is half the one before. */
enum { MAX_SET = 1 << MAX_BASE_DIMENSION, MAX_FRAMES = 10 };

/* Past the signed slabs: one that never survives, and the two levels of the base and the set. */
enum { NO_SLAB = 2 * MAX_SLABS, HORIZONTAL = NO_SLAB + 2 };

/* The size of the branch of a rule that asks for nothing. */
#define NO_BRANCH UINT32_MAX

/* Bounds that are constants in the copies of the search for the usual sizes. */
struct extent {
    uint32_t words;   /* of a set of points */
    uint32_t corners; /* FEW_CORNERS or MAX_CORNERS */
};

/*
 * A closed set, with what is known about its supersets. Sets of points are sets of the frame's
 * members; at the root, which has no frame, they are sets of differences.
 */
struct node {
    int8_t room[SIDES];      /* how many more points may be below each bounded side */
    struct corner_set unmet; /* the corners on which no point is lowest */
    struct frame *frame;
    uint32_t size;    /* the set is the first so many of search.chosen */
    uint32_t motions; /* how many of symmetry.motion map it onto itself */
    uint64_t sunk;    /* the places of the facets that some point is below */
    uint64_t lowered; /* the sides that some point is below */
    uint64_t crowded; /* the sides that some point must yet go below */
    uint64_t full;    /* the sides on which the whole set is lowest, and just not too many */
    uint64_t survivors[MAX_SIGNED_WORDS + 1]; /* the signed slabs that hold the set */
    uint64_t outside[MAX_POINT_WORDS];        /* what is not in the set */
    uint64_t open[MAX_POINT_WORDS];           /* what may still be added; the rest is excluded */
    uint64_t branch[MAX_POINT_WORDS];         /* every solution not yet found holds one of these */
};

/* A zeroed struct is ready. It is large, and meant to be static: its memory is never given back. */
struct search {
    struct node path[MAX_SET + 1];
    struct corners corners;
    /*
     * For the open members of the node in hand, by word and bit, the corners on which they are not
     * lowest. Past the last bit of a word comes a member that misses all.
     */
    struct corner_set misses[MAX_POINT_WORDS][65];
    const struct base *base;
    const struct search_request *request;
    uint32_t largest_facet, largest_set; /* the most vertices that these may have */
    uint64_t nodes;
    struct matrix slack_matrix; /* of a solution, and its points */
    struct points closed_set;
    struct outline outline;
    struct ridges ridges;
    struct differences differences;
    struct symmetry symmetry;
    struct frame frames[MAX_FRAMES];
    uint16_t chosen[MAX_SET];
    /* hulls[i] is that of the first i + 1 points chosen. Only those asked for are up to date. */
    struct hull hulls[MAX_SET];
    struct hull_work hull_work;
    uint32_t hulls_known;
    /* By hyperedge, from NO_HYPEREDGE on: the first of its two signed slabs, or NO_SLAB. */
    uint16_t signs_of[MAX_SLABS + 1];
    struct affine open_positions[MAX_POINTS + 8];
    struct rules rules; /* the request's */
};

#endif
