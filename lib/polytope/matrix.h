/*
 * A 0/1 matrix that claims to be the slack matrix of a polytope of some dimension: a row per facet,
 * a column per vertex, 0 where the vertex lies on the facet. Each row is a bitset of columns.
 * A zeroed struct is an empty matrix. It owns its bits, and reuses them from one shape to the next.
 * Where a function has a result matrix, that is never its source.
 */
#ifndef TWOLEVEL_POLYTOPE_MATRIX_H
#define TWOLEVEL_POLYTOPE_MATRIX_H

#include "support/bitset.h"
#include "support/error.h"
#include "support/memory.h"

enum {
    MAX_DIMENSION = 16,
    MAX_SIDE = 4096, /* rows, and columns */
    MAX_WORDS = MAX_SIDE / 64,
};

struct matrix {
    uint32_t dimension, rows, columns;
    uint32_t words; /* per row */
    uint64_t *bits;
    size_t capacity;
};

static inline uint64_t *matrix_row(const struct matrix *matrix, uint32_t row)
{
    return matrix->bits + (size_t)row * matrix->words;
}

static inline bool matrix_at(const struct matrix *matrix, uint32_t row, uint32_t column)
{
    return bitset_has(matrix_row(matrix, row), column);
}

static inline void matrix_set(struct matrix *matrix, uint32_t row, uint32_t column)
{
    bitset_add(matrix_row(matrix, row), column);
}

/* The number of vertices on a facet. */
static inline uint32_t matrix_zeros(const struct matrix *matrix, uint32_t row)
{
    return matrix->columns - bitset_count(matrix_row(matrix, row), matrix->words);
}

/* Refuses a shape past the limits, naming the limit. Other modules assume that it was asked. */
bool matrix_check_limits(uint64_t dimension, uint64_t rows, uint64_t columns, struct error *error);

/* Gives a matrix a shape, and leaves every word of it for the caller to write. */
static inline void matrix_reshape(struct matrix *matrix, uint32_t dimension, uint32_t rows,
                                  uint32_t columns)
{
    matrix->dimension = dimension;
    matrix->rows = rows;
    matrix->columns = columns;
    matrix->words = bitset_words(columns);
    RESERVE(matrix->bits, matrix->capacity, (size_t)rows * matrix->words);
}

/* Makes the zero matrix of a shape. */
void matrix_reset(struct matrix *matrix, uint32_t dimension, uint32_t rows, uint32_t columns);

/* Adds rows for the caller to write, and returns the first. Pointers to other rows go stale. */
static inline uint64_t *matrix_add_rows(struct matrix *matrix, uint32_t count)
{
    matrix->rows += count;
    RESERVE(matrix->bits, matrix->capacity, (size_t)matrix->rows * matrix->words);
    return matrix_row(matrix, matrix->rows - count);
}

/* Adds a zero row and returns it, likewise. */
uint64_t *matrix_add_row(struct matrix *matrix);

void matrix_copy(struct matrix *result, const struct matrix *source);

bool matrix_equal(const struct matrix *a, const struct matrix *b);

/* Row i of the result is row rows[i] of the source, for each of its rows. */
void matrix_order_rows(struct matrix *result, const struct matrix *source, const uint16_t *rows);

/* Entry (i, j) of the result is entry (rows[i], columns[j]) of the source. */
void matrix_select(struct matrix *result, const struct matrix *source, const uint16_t *rows,
                   uint32_t row_count, const uint16_t *columns, uint32_t column_count);

/* Permutes rows and columns at random, advancing the seed. */
void matrix_shuffle(struct matrix *result, const struct matrix *source, uint64_t *seed);

void matrix_free(struct matrix *matrix);

#endif
