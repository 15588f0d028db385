/*
 * A matrix as its rows * columns characters '0' and '1', a vector of them at a time.
 * Both directions touch up to 64 bytes past the last character.
 */
#ifndef TWOLEVEL_DIGITS_H
#define TWOLEVEL_DIGITS_H

#include "dispatch.h"
#include "matrix.h"

/* Fills a matrix that has its shape. False if some character is neither digit. */
VECTOR_FUNCTION(bool, digits_read, (struct matrix * matrix, const char *digits));
#define digits_read VECTOR_CHOICE(digits_read)

VECTOR_FUNCTION(void, digits_write, (char *digits, const struct matrix *matrix));
#define digits_write VECTOR_CHOICE(digits_write)

#endif
