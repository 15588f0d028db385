#include "polytope/matrix.h"

#include "support/memory.h"
#include "support/random.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool matrix_check_limits(uint64_t dimension, uint64_t rows, uint64_t columns, struct error *error)
{
    if (dimension > MAX_DIMENSION)
        return FAIL(error, "dimension %" PRIu64 " is past the limit of %d", dimension,
                    MAX_DIMENSION);
    if (rows > MAX_SIDE)
        return FAIL(error, "%" PRIu64 " facets are past the limit of %d", rows, MAX_SIDE);
    if (columns > MAX_SIDE)
        return FAIL(error, "%" PRIu64 " vertices are past the limit of %d", columns, MAX_SIDE);
    return true;
}

static size_t total_words(const struct matrix *matrix)
{
    return (size_t)matrix->rows * matrix->words;
}

void matrix_reset(struct matrix *matrix, uint32_t dimension, uint32_t rows, uint32_t columns)
{
    matrix_reshape(matrix, dimension, rows, columns);
    memset(matrix->bits, 0, total_words(matrix) * sizeof *matrix->bits);
}

uint64_t *matrix_add_row(struct matrix *matrix)
{
    uint64_t *row = matrix_add_rows(matrix, 1);
    bitset_fill(row, matrix->words, 0);
    return row;
}

void matrix_copy(struct matrix *result, const struct matrix *source)
{
    matrix_reshape(result, source->dimension, source->rows, source->columns);
    memcpy(result->bits, source->bits, total_words(source) * sizeof *source->bits);
}

bool matrix_equal(const struct matrix *a, const struct matrix *b)
{
    return a->dimension == b->dimension && a->rows == b->rows && a->columns == b->columns &&
           (a->rows == 0 || memcmp(a->bits, b->bits, total_words(a) * sizeof *a->bits) == 0);
}

SPECIALISED void gather_rows(uint64_t *restrict to, const struct matrix *source,
                             const uint16_t *rows, uint32_t words)
{
    UNROLLED
    for (size_t i = 0; i < source->rows; i++)
        bitset_copy(to + i * words, source->bits + (size_t)rows[i] * words, words);
}

void matrix_order_rows(struct matrix *result, const struct matrix *source, const uint16_t *rows)
{
    matrix_reshape(result, source->dimension, source->rows, source->columns);
    WITH_WORDS(source->words, gather_rows, result->bits, source, rows);
}

void matrix_select(struct matrix *result, const struct matrix *source, const uint16_t *rows,
                   uint32_t row_count, const uint16_t *columns, uint32_t column_count)
{
    matrix_reset(result, source->dimension, row_count, column_count);
    for (uint32_t i = 0; i < row_count; i++) {
        const uint64_t *from = matrix_row(source, rows[i]);
        uint64_t *to = matrix_row(result, i);
        for (uint32_t j = 0; j < column_count; j++)
            to[j / 64] |= (uint64_t)bitset_has(from, columns[j]) << (j % 64);
    }
}

void matrix_shuffle(struct matrix *result, const struct matrix *source, uint64_t *seed)
{
    uint16_t rows[MAX_SIDE];
    uint16_t columns[MAX_SIDE];
    random_permutation(seed, rows, source->rows);
    random_permutation(seed, columns, source->columns);
    matrix_select(result, source, rows, source->rows, columns, source->columns);
}

void matrix_free(struct matrix *matrix)
{
    free(matrix->bits);
    *matrix = (struct matrix){0};
}
