/*
 * The factors are the components of a graph on the facets.
 *
 * The slack matrix of a join is block diagonal, so there two facets are linked if some vertex is
 * off both. In a product, facets of different factors are uncorrelated, as functions of a random
 * vertex. Conversely, if two sets of facets are, then their normals span complementary spaces.
 */
#include "polytope/factors.h"

#include "support/divisor.h"
#include "support/gather.h"
#include "support/vector.h"

SPECIALISED bool are_linked(const struct matrix *polytope, uint32_t a, uint32_t b,
                            enum composition composition, uint32_t words)
{
    const uint64_t *first = polytope->bits + (size_t)a * words;
    const uint64_t *second = polytope->bits + (size_t)b * words;
    if (composition == COMPOSITION_JOIN)
        return bitset_meets(first, second, words);
    return polytope->columns * bitset_count_common(first, second, words) !=
           bitset_count(first, words) * bitset_count(second, words);
}

/* Moves the component of the last waiting row to `factor`, and returns how many are left. */
SPECIALISED uint32_t take_component(const struct matrix *polytope, uint16_t *waiting,
                                    uint32_t count, uint64_t *factor, enum composition composition,
                                    uint32_t words)
{
    uint16_t queue[MAX_SIDE + 1];
    uint32_t length = 1;
    queue[0] = waiting[--count];
    bitset_fill(factor, bitset_words(polytope->rows), 0);
    for (uint32_t next = 0; next < length && count > 0; next++) {
        uint32_t kept = 0;
        for (uint32_t i = 0; i < count; i++) {
            const uint16_t row = waiting[i];
            const bool is_linked = are_linked(polytope, queue[next], row, composition, words);
            queue[length] = waiting[kept] = row;
            length += is_linked;
            kept += !is_linked;
        }
        count = kept;
    }
    for (uint32_t i = 0; i < length; i++)
        bitset_add(factor, queue[i]);
    return count;
}

uint32_t factors_find(struct factors *factors, const struct matrix *polytope,
                      enum composition composition)
{
    uint16_t waiting[MAX_SIDE];
    uint32_t count = polytope->rows;
    for (uint32_t row = 0; row < count; row++)
        waiting[row] = (uint16_t)row;
    factors->composition = composition;
    for (factors->count = 0; count > 0 && factors->count <= MAX_DIMENSION; factors->count++) {
        uint64_t *factor = factors->rows[factors->count];
        count =
            polytope->words == 1
                ? take_component(polytope, waiting, count, factor, composition, 1)
                : take_component(polytope, waiting, count, factor, composition, polytope->words);
    }
    return factors->count;
}

/*
 * In a product, the ones of a row come in copies of another factor, so their number shares a
 * divisor with that of the vertices. For a join, one sweep from a row nearly always reaches every
 * vertex.
 */
SPECIALISED bool is_plainly_prime(const struct matrix *polytope, enum composition composition,
                                  uint32_t words)
{
    if (composition == COMPOSITION_PRODUCT) {
        static uint64_t coprime[MAX_SIDE + 1]; /* for each number, those below 64 */
        uint64_t *numbers = &coprime[polytope->columns], ones = 0;
        for (uint32_t number = *numbers ? 64 : 1; number < 64; number++)
            *numbers |= (uint64_t)(greatest_common_divisor(number, polytope->columns) == 1)
                        << number;
        UNROLLED
        for (size_t i = 0; i < polytope->rows; i++) {
            const uint32_t count = bitset_count(polytope->bits + i * words, words);
            ones |= (uint64_t)(words == 1 || count < 64) << count % 64;
        }
        return (ones & *numbers) != 0;
    }
    uint64_t reached[MAX_WORDS];
    bitset_copy(reached, matrix_row(polytope, polytope->rows - 1), words);
    for (size_t i = polytope->rows; i-- > 0;) {
        const uint64_t *row = polytope->bits + i * words;
        const uint64_t meets = 0 - (uint64_t)bitset_meets(row, reached, words);
        for (uint32_t w = 0; w < words; w++)
            reached[w] |= row[w] & meets;
    }
    return bitset_count(reached, words) == polytope->columns;
}

bool factors_split(const struct matrix *polytope, enum composition composition)
{
    struct factors factors;
    return !WITH_WORDS(polytope->words, is_plainly_prime, polytope, composition) &&
           factors_find(&factors, polytope, composition) > 1;
}

/* The length of a flag: the row that cuts the fewest vertices off a face, but some, is a facet. */
static uint32_t find_dimension(const struct matrix *polytope)
{
    uint64_t face[MAX_WORDS];
    bitset_fill(face, polytope->words, polytope->columns);
    uint32_t dimension = 0;
    for (; dimension < polytope->dimension && bitset_count(face, polytope->words) > 1;
         dimension++) {
        uint32_t best = 0, fewest = UINT32_MAX;
        for (uint32_t row = 0; row < polytope->rows; row++) {
            const uint32_t cut =
                bitset_count_common(matrix_row(polytope, row), face, polytope->words);
            if (cut > 0 && cut < fewest) {
                fewest = cut;
                best = row;
            }
        }
        for (uint32_t w = 0; w < polytope->words; w++)
            face[w] &= ~matrix_row(polytope, best)[w];
    }
    return dimension;
}

/* A factor is the face on which all other rows are constant: zero, or as at the first vertex. */
void factors_extract(struct matrix *result, const struct factors *factors, uint32_t which,
                     const struct matrix *polytope)
{
    uint64_t face[MAX_WORDS];
    bitset_fill(face, polytope->words, polytope->columns);
    for (uint32_t row = 0; row < polytope->rows; row++) {
        if (bitset_has(factors->rows[which], row))
            continue;
        const bool is_one =
            factors->composition == COMPOSITION_PRODUCT && matrix_at(polytope, row, 0);
        for (uint32_t w = 0; w < polytope->words; w++)
            face[w] &= is_one ? matrix_row(polytope, row)[w] : ~matrix_row(polytope, row)[w];
    }
    const uint32_t columns = bitset_count(face, polytope->words);
    const bool is_proper = factors->count > 1 && polytope->dimension > 0;
    matrix_reshape(result, polytope->dimension - is_proper, polytope->rows,
                   columns > 0 ? columns : 1);
    gather_sets(result->bits, polytope->bits, polytope->rows, face, polytope->words);
    result->rows = 0;
    FOR_EACH_MEMBER (row, factors->rows[which], bitset_words(polytope->rows))
        bitset_copy(matrix_row(result, result->rows++), matrix_row(result, row), result->words);
    result->dimension = find_dimension(result);
}
