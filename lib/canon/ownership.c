#include "canon/ownership.h"

#include "support/lanes.h"
#include "support/random.h"
#include "support/vector.h"

static inline uint64_t term(uint32_t ones, uint32_t common)
{
    return random_mix(ones << 16 | common);
}

/* For rows of one word, the terms are looked up. */
static uint64_t small_weight(const struct matrix *matrix, uint64_t own)
{
    static uint64_t terms[65][65];
    static uint32_t known; /* the rows of that table */
    for (; known <= matrix->columns; known++)
        for (uint32_t common = 0; common <= known; common++)
            terms[known][common] = term(known, common);
    uint64_t sum = 0;
    UNROLLED
    for (size_t i = 0; i < matrix->rows; i++)
        sum += terms[word_count(matrix->bits[i])][word_count(matrix->bits[i] & own)];
    return sum;
}

SPECIALISED uint64_t weight(const struct matrix *matrix, uint32_t facet, uint32_t words)
{
    const uint64_t *own = matrix_row(matrix, facet);
    uint64_t sum = 0;
    for (uint32_t i = 0; i < matrix->rows; i++) {
        const uint64_t *other = matrix->bits + (size_t)i * words;
        sum += term(bitset_count(other, words), bitset_count_common(own, other, words));
    }
    return sum;
}

uint64_t facet_weight(const struct matrix *matrix, uint32_t facet)
{
    return matrix->words == 1   ? small_weight(matrix, matrix->bits[facet])
           : matrix->words == 2 ? weight(matrix, facet, 2)
                                : weight(matrix, facet, matrix->words);
}

bool ownership_largest(const struct matrix *matrix, uint64_t *rivals)
{
    const uint32_t off_first = bitset_count(matrix->bits, matrix->words);
    uint64_t larger = 0;
    if (matrix->words == 1 && matrix->rows <= 64) {
        rivals[0] = 0;
        for (uint32_t i = 0; i < matrix->rows; i += LONG_LANES) {
            const longs more = longs_count(*(const longs *)(matrix->bits + i)) - off_first;
            rivals[0] |= longs_zeros(more) << i;
            larger |= longs_signs(more) << i;
        }
        rivals[0] &= word_below(matrix->rows);
        return (larger & word_below(matrix->rows)) == 0;
    }
    bitset_fill(rivals, bitset_words(matrix->rows), 0);
    for (uint32_t row = 0; row < matrix->rows; row++) {
        const uint32_t off = bitset_count(matrix_row(matrix, row), matrix->words);
        rivals[row / 64] |= (uint64_t)(off == off_first) << row % 64;
        larger |= off < off_first;
    }
    return !larger;
}

bool ownership_heaviest(const struct matrix *matrix, uint64_t *rivals)
{
    const uint32_t words = bitset_words(matrix->rows);
    uint32_t row = bitset_next(rivals, words, 1);
    const uint64_t first_weight = row == BITSET_END ? 0 : facet_weight(matrix, 0);
    for (; row != BITSET_END; row = bitset_next(rivals, words, row + 1)) {
        const uint64_t other_weight = facet_weight(matrix, row);
        if (other_weight > first_weight)
            return false;
        rivals[row / 64] ^= (uint64_t)(other_weight < first_weight) << row % 64;
    }
    return true;
}
