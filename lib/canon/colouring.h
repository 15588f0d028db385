/*
 * Colour refinement, for files that are compiled per vector path. Rows and columns take colours
 * from their neighbours, those with which they share a one. A colour is a 16-bit hash, so classes
 * may collide, but they do so alike in isomorphic matrices.
 *
 * Any change to a colour changes the canonical form, and with it the bytes of every list.
 */
#ifndef TWOLEVEL_CANON_COLOURING_H
#define TWOLEVEL_CANON_COLOURING_H

#include "canon/choices.h"
#include "canon/ranks.h"
#include "polytope/matrix.h"
#include "support/lanes.h"

enum { MAX_COLOURED = 256 }; /* rows, and columns */
enum line { ROWS, COLUMNS };

/* For the members of one side, their neighbours on the other. It borrows the matrix. */
struct neighbours {
    uint32_t size[2];
    const struct matrix *matrix;
    _Alignas(64) choice of[2][(MAX_COLOURED / TERMS + 1) * (MAX_COLOURED / SHORT_LANES)];
};

struct colouring {
    _Alignas(64) uint16_t colour[2][MAX_COLOURED + RANKS_SLACK];
    uint16_t unscrambled[MAX_COLOURED]; /* the sums behind the colours that were mixed last */
};

VECTOR_FUNCTION(void, neighbours_load,
                (struct neighbours * neighbours, const struct matrix *matrix,
                 const struct matrix *transpose));

/* Given colours for the rows, gives the columns one for all, and mixes the rows, then the columns.
 */
VECTOR_FUNCTION(void, colouring_start,
                (struct colouring * colouring, const struct neighbours *neighbours));

/* Mixes into each colour of one side the sum of the colours of its neighbours. */
VECTOR_FUNCTION(void, colouring_mix,
                (struct colouring * colouring, const struct neighbours *neighbours,
                 enum line side));

/*
 * The source, which may be the result, has had its columns mixed last. The result is what it would
 * be if one row had been given a new colour just before.
 */
VECTOR_FUNCTION(void, colouring_single_out,
                (struct colouring * result, const struct colouring *source,
                 const struct neighbours *neighbours, uint32_t row));

/* Ranks the colours of one side, and tells whether they all differ. */
static inline bool colouring_rank(struct ranks *ranks, struct colouring *colouring,
                                  const struct neighbours *neighbours, enum line side)
{
    return ranks_find(ranks, (int16_t *)colouring->colour[side], neighbours->size[side]);
}

#endif
