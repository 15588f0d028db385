#include "transpose.h"

#include "vector.h"

/* Transposes a block of up to BYTE_LANES rows and 8 columns: a byte of each row in a vector. */
static inline void transpose_block(struct matrix *result, const struct matrix *source,
                                   uint32_t first_row, uint32_t rows, uint32_t first_column)
{
    const uint8_t *from = (const uint8_t *)matrix_row(source, first_row) + first_column / 8;
    const size_t row_bytes = (size_t)source->words * 8;
    uint8_t gathered[BYTE_LANES] = {0};
    for (uint32_t i = 0; i < rows; i++)
        gathered[i] = from[i * row_bytes];

    const longs block = *(const longs *)gathered;
    const uint32_t left = source->columns - first_column;
    const uint32_t stride = result->words;
    uint64_t *to = matrix_row(result, first_column) + first_row / 64;
    for (uint32_t j = 0; j < 8 && j < left; j++, to += stride)
        *to |= bytes_signs((bytes)(block << (7 - j))) << (first_row % 64);
}

void matrix_transpose(struct matrix *result, const struct matrix *source)
{
    matrix_reset(result, source->dimension, source->columns, source->rows);
    for (uint32_t row = 0; row < source->rows; row += BYTE_LANES) {
        const uint32_t left = source->rows - row;
        for (uint32_t column = 0; column < source->columns; column += 8)
            transpose_block(result, source, row, left < BYTE_LANES ? left : BYTE_LANES, column);
    }
}
