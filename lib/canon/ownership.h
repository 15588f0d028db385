/*
 * A polytope is owned by one orbit of its largest facets: among those of the greatest weight, the
 * orbit of the first in the canonical order. The search finds it from that facet's base, so keeping
 * it only there makes the outputs of different bases disjoint.
 */
#ifndef TWOLEVEL_CANON_OWNERSHIP_H
#define TWOLEVEL_CANON_OWNERSHIP_H

#include "polytope/matrix.h"
#include "support/dispatch.h"

/*
 * The weight of a facet is a hash of how it meets the others: a round of colour refinement on the
 * facets. This gives the low bits of all.
 */
VECTOR_FUNCTION(void, facet_weights, (uint16_t * weights, const struct matrix *matrix));

/* Whether no facet is larger than the first. If so, `rivals` gets those that are as large. */
VECTOR_FUNCTION(bool, ownership_largest, (const struct matrix *matrix, uint64_t *rivals));

/* Whether no rival has a greater weight than the first. If so, the lighter ones are taken out. */
VECTOR_FUNCTION(bool, ownership_heaviest, (const struct matrix *matrix, uint64_t *rivals));

/* Whether the first facet may own the polytope, as far as can be told without labelling it. */
static inline bool ownership_possible(const struct matrix *matrix)
{
    uint64_t rivals[MAX_WORDS];
    return ownership_largest(matrix, rivals) && ownership_heaviest(matrix, rivals);
}

#endif
