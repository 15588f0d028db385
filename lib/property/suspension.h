/* Suspensions: polytopes that are the hull of a facet and a translate of a nonempty face of it. */
#ifndef TWOLEVEL_PROPERTY_SUSPENSION_H
#define TWOLEVEL_PROPERTY_SUSPENSION_H

#include "dispatch.h"
#include "matrix.h"

VECTOR_FUNCTION(bool, suspension_test, (const struct matrix *matrix));
#define suspension_test VECTOR_CHOICE(suspension_test)

#endif
