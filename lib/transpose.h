/* Transposition of bit matrices. */
#ifndef TWOLEVEL_TRANSPOSE_H
#define TWOLEVEL_TRANSPOSE_H

#include "dispatch.h"
#include "matrix.h"

/* The result, which is not the source, keeps the source's dimension. */
VECTOR_FUNCTION(void, matrix_transpose, (struct matrix * result, const struct matrix *source));
#define matrix_transpose VECTOR_CHOICE(matrix_transpose)

#endif
