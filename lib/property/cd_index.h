/*
 * The cd-index: the numbers of all kinds of chains of faces, as a polynomial in c of degree 1 and d
 * of degree 2, which do not commute.
 */
#ifndef TWOLEVEL_PROPERTY_CD_INDEX_H
#define TWOLEVEL_PROPERTY_CD_INDEX_H

#include "polytope/face_memory.h"
#include "property/flag_vector.h"

/* Adds it as in `c^3+4cd+6dc`. False if 63 bits do not hold the numbers on the way. */
bool cd_index_add(struct text *text, struct face_memory *memory, struct flag_vector *flags,
                  const struct matrix *polytope);

#endif
