/*
 * Families that are closed under products. A polytope is in just one way a product of prime ones,
 * so the multisets of a family's primes give each of its members once.
 */
#ifndef TWOLEVEL_FAMILY_PRODUCTS_H
#define TWOLEVEL_FAMILY_PRODUCTS_H

#include "family/family.h"
#include "family/matrix_list.h"

/*
 * Visits the product of each multiset of primes whose dimensions have the given sum. The primes
 * must be in order of dimension, from 1 up. The product of none is the point.
 */
bool products_each(const struct matrix_list *primes, uint32_t dimension, family_visitor *visit,
                   void *state, struct error *error);

#endif
