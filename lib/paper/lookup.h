/*
 * The paper's test for a slack matrix: look each facet up in the list one dimension down.
 * It is the check of verify.h, and shares no step of the proof with it.
 */
#ifndef TWOLEVEL_PAPER_LOOKUP_H
#define TWOLEVEL_PAPER_LOOKUP_H

#include "paper/catalogue.h"

/*
 * Whether a 0/1 matrix is the slack matrix of a polytope of its dimension whose facets are all in
 * the list, which must hold only slack matrices. If not, `why` says why, counting rows from 1.
 */
bool lookup_verify(struct catalogue *list, const struct matrix *matrix, struct error *why);

#endif
