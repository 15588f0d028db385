#include "family/products.h"

#include "family/construct.h"

struct walk {
    const struct matrix_list *primes;
    uint32_t dimension;
    family_visitor *visit;
    void *state;
};

/* Multiplies by primes from the first on, in every way that reaches the dimension. */
static bool multiply(const struct walk *walk, const struct matrix *so_far, size_t first,
                     struct error *error)
{
    const uint32_t wanting = walk->dimension - so_far->dimension;
    if (wanting == 0)
        return walk->visit(so_far, walk->state, error);
    struct matrix product = {0};
    bool ok = true;
    for (size_t i = first; ok && i < walk->primes->count; i++) {
        const struct matrix *prime = &walk->primes->members[i];
        if (prime->dimension > wanting)
            break;
        if (prime->dimension == wanting || 2 * prime->dimension <= wanting)
            ok = construct_product(&product, so_far, prime, error) &&
                 multiply(walk, &product, i, error);
    }
    matrix_free(&product);
    return ok;
}

bool products_each(const struct matrix_list *primes, uint32_t dimension, family_visitor *visit,
                   void *state, struct error *error)
{
    const struct walk walk = {primes, dimension, visit, state};
    struct matrix point = {0};
    const bool ok = family_simplex(&point, 0, error) && multiply(&walk, &point, 0, error);
    matrix_free(&point);
    return ok;
}
