#include "polytope/transpose.h"

#include "support/lanes.h"
#include "support/vector.h"

enum { SQUARE_VECTORS = 64 / LONG_LANES, BAND_VECTORS = 16 / LONG_LANES };

#ifdef VECTOR_PATH_avx512

/* A vector holds 8 blocks of 8 by 8 bits. Each is transposed by one product over GF(2). */
void transpose_square(uint64_t *to, const uint64_t *from, uint32_t rows, uint32_t columns)
{
    const longs lane = longs_numbered();
    const longs across = lane * UINT64_C(0x0101010101010101);
    const __m512i to_blocks = (__m512i)(across + UINT64_C(0x0008101820283038));
    const __m512i to_rows = (__m512i)(across + UINT64_C(0x3830282018100800));
    const __m512i identity = (__m512i)((longs){0} + UINT64_C(0x8040201008040201));
    __m512i blocks[SQUARE_VECTORS];
    for (size_t v = 0; v < SQUARE_VECTORS; v++)
        blocks[v] = _mm512_gf2p8affine_epi64_epi8(
            identity, _mm512_permutexvar_epi8(to_blocks, _mm512_loadu_si512(from + 8 * v)), 0);
#pragma GCC unroll 3
    for (uint32_t side = 4; side > 0; side /= 2) {
        const longs low = lane + ((longs)((lane & side) != 0) & (8 - side));
#pragma GCC unroll 8
        for (uint32_t v = 0; v < SQUARE_VECTORS; v++) {
            if (v & side)
                continue;
            const __m512i upper = blocks[v];
            blocks[v] = _mm512_permutex2var_epi64(upper, (__m512i)low, blocks[v + side]);
            blocks[v + side] =
                _mm512_permutex2var_epi64(upper, (__m512i)(low + side), blocks[v + side]);
        }
    }
    for (size_t v = 0; v < SQUARE_VECTORS; v++)
        if (v / BAND_VECTORS * 16 < columns)
            ((longs *)to)[v] =
                (longs)_mm512_permutexvar_epi8(to_rows, blocks[v]) & word_below(rows);
}

#else

/* In some vectors of rows, exchanges the quarters of every square of twice the given side. */
SPECIALISED void exchange(longs *rows, uint32_t vectors, uint32_t side)
{
    const uint64_t left = UINT64_MAX / ((UINT64_C(1) << side) + 1);
    const uint32_t apart = side / LONG_LANES;
    const longs top = (longs)((longs_numbered() & side) == 0);
#pragma GCC unroll 32
    for (uint32_t v = 0; v < vectors; v++) {
        if (apart == 0) {
            const longs other = longs_swapped(rows[v], side);
            const longs moved = (other << side & top) | (other >> side & ~top);
            rows[v] ^= (rows[v] ^ moved) & (top ^ left);
        } else if ((v & apart) == 0) {
            const longs change = (rows[v] >> side ^ rows[v + apart]) & left;
            rows[v] ^= change << side;
            rows[v + apart] ^= change;
        }
    }
}

/* Transposes each of the four squares that lie side by side in 16 words. */
SPECIALISED void transpose_band(longs *band)
{
    exchange(band, BAND_VECTORS, 8);
    exchange(band, BAND_VECTORS, 4);
    exchange(band, BAND_VECTORS, 2);
    exchange(band, BAND_VECTORS, 1);
}

/* So few rows make one band for every 32 columns, with the later 16 rows beside the first. */
static void transpose_low(uint64_t *to, const uint64_t *from, uint32_t rows, uint32_t columns)
{
    const uint64_t first = UINT16_MAX & word_below(rows), later = ~first & word_below(rows);
    longs all[2 * BAND_VECTORS];
#pragma GCC unroll 16
    for (size_t v = 0; v < 2 * BAND_VECTORS; v++)
        all[v] = ((const longs *)from)[v];
#pragma GCC unroll 2
    for (uint32_t left = 0; left < 64 && left < columns; left += 32) {
        longs band[BAND_VECTORS];
        IN_REGISTERS
        for (size_t v = 0; v < BAND_VECTORS; v++)
            band[v] = (all[v] >> left & UINT32_MAX) | all[BAND_VECTORS + v] >> left << 32;
        transpose_band(band);
        IN_REGISTERS
        for (size_t v = 0; v < BAND_VECTORS; v++) {
            ((longs *)(to + left))[v] = (band[v] & first) | (band[v] >> 16 & later);
            ((longs *)(to + left + 16))[v] = (band[v] >> 16 & first) | (band[v] >> 32 & later);
        }
    }
}

/*
 * Exchanges the top right and bottom left quarters, then those of each quarter, and so on down to
 * single bits. After two steps, each band of 16 words is on its own.
 */
void transpose_square(uint64_t *to, const uint64_t *from, uint32_t rows, uint32_t columns)
{
    if (rows <= 32) {
        transpose_low(to, from, rows, columns);
        return;
    }
    longs square[SQUARE_VECTORS];
#pragma GCC unroll 32
    for (size_t v = 0; v < SQUARE_VECTORS; v++)
        square[v] = ((const longs *)from)[v];
    exchange(square, SQUARE_VECTORS, 32);
    exchange(square, SQUARE_VECTORS, 16);
    for (uint32_t top = 0; top < columns; top += 16) {
        longs band[BAND_VECTORS];
        IN_REGISTERS
        for (size_t v = 0; v < BAND_VECTORS; v++)
            band[v] = square[top / LONG_LANES + v];
        transpose_band(band);
        for (size_t v = 0; v < BAND_VECTORS; v++)
            ((longs *)(to + top))[v] = band[v] & word_below(rows);
    }
}

#endif

/* Transposes one word of 64 rows, or of as many as are left. */
static void transpose_part(struct matrix *result, const struct matrix *source, uint32_t top,
                           uint32_t word)
{
    const uint32_t rows = source->rows - top < 64 ? source->rows - top : 64;
    const uint32_t columns = source->columns - 64 * word < 64 ? source->columns - 64 * word : 64;
    const uint64_t *from = matrix_row(source, top) + word;
    uint64_t *to = matrix_row(result, 64 * word) + top / 64;
    /* Rows of one word are a square as they lie, which may reach into the block's slack. */
    uint64_t square[64];
    if (source->words > 1) {
        for (size_t i = 0; i < 64; i++)
            square[i] = i < rows ? from[i * source->words] : 0;
        from = square;
    }
    transpose_square(result->words > 1 ? square : to, from, rows, columns);
    for (size_t j = 0; result->words > 1 && j < columns; j++)
        to[j * result->words] = square[j];
}

void matrix_transpose(struct matrix *result, const struct matrix *source)
{
    matrix_reshape(result, source->dimension, source->columns, source->rows);
    if (source->words == 1 && result->words == 1) {
        transpose_square(result->bits, source->bits, source->rows, source->columns);
        return;
    }
    for (uint32_t top = 0; top < source->rows; top += 64)
        for (uint32_t word = 0; word < source->words; word++)
            transpose_part(result, source, top, word);
}
