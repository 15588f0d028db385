#include "canon/ownership.h"

#include "support/lanes.h"
#include "support/random.h"
#include "support/vector.h"

static inline uint64_t term(uint32_t ones, uint32_t common)
{
    return random_mix(ones << 16 | common);
}

enum { FEW_ROWS = 64 };

/* For few rows of one word, the terms are looked up in a table for each number of ones. */
struct scales {
    const struct matrix *matrix;
    const uint64_t *terms[FEW_ROWS];
};

static inline bool is_small(const struct matrix *matrix)
{
    return matrix->words == 1 && matrix->rows <= FEW_ROWS;
}

static inline void set_scales(struct scales *scales, const struct matrix *matrix)
{
    static uint64_t terms[65][65];
    static uint32_t known; /* the rows of that table */
    scales->matrix = matrix;
    if (!is_small(matrix))
        return;
    for (; known <= matrix->columns; known++)
        for (uint32_t common = 0; common <= known; common++)
            terms[known][common] = term(known, common);
    UNROLLED
    for (size_t i = 0; i < matrix->rows; i++)
        scales->terms[i] = terms[word_count(matrix->bits[i])];
}

SPECIALISED uint64_t sum_of_terms(const struct matrix *matrix, const uint64_t *own, uint32_t words)
{
    uint64_t sum = 0;
    for (uint32_t i = 0; i < matrix->rows; i++) {
        const uint64_t *other = matrix->bits + (size_t)i * words;
        sum += term(bitset_count(other, words), bitset_count_common(own, other, words));
    }
    return sum;
}

static uint64_t weigh(const struct scales *scales, uint32_t facet)
{
    const struct matrix *matrix = scales->matrix;
    if (!is_small(matrix))
        return WITH_WORDS(matrix->words, sum_of_terms, matrix, matrix_row(matrix, facet));
    uint64_t sum = 0;
    UNROLLED
    for (size_t i = 0; i < matrix->rows; i++)
        sum += scales->terms[i][word_count(matrix->bits[i] & matrix->bits[facet])];
    return sum;
}

void facet_weights(uint16_t *weights, const struct matrix *matrix)
{
    struct scales scales;
    set_scales(&scales, matrix);
    for (uint32_t row = 0; row < matrix->rows; row++)
        weights[row] = (uint16_t)weigh(&scales, row);
}

bool ownership_largest(const struct matrix *matrix, uint64_t *rivals)
{
    const uint32_t off_first = bitset_count(matrix->bits, matrix->words);
    uint64_t larger = 0;
    if (is_small(matrix)) {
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
    if (row == BITSET_END)
        return true;
    struct scales scales;
    set_scales(&scales, matrix);
    const uint64_t first_weight = weigh(&scales, 0);
    for (; row != BITSET_END; row = bitset_next(rivals, words, row + 1)) {
        const uint64_t other_weight = weigh(&scales, row);
        if (other_weight > first_weight)
            return false;
        rivals[row / 64] ^= (uint64_t)(other_weight < first_weight) << row % 64;
    }
    return true;
}
