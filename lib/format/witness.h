/* The proof, in the user's coordinates, that a polytope is not 2-level. */
#ifndef TWOLEVEL_FORMAT_WITNESS_H
#define TWOLEVEL_FORMAT_WITNESS_H

#include "format/polyhedron.h"

/*
 * Words a facet, scaled to coprime integers, and the different levels of three vertices, of which
 * the first is on the facet. All are homogeneous rows of the given width.
 */
void witness_add(struct text *text, mpq_srcptr facet, mpq_srcptr const vertices[3], uint32_t width);

#endif
