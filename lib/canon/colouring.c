#include "canon/colouring.h"

#include "support/vector.h"

/* A step takes so many choices and members. The last is filled up with members of no weight. */
enum { STEP_CHOICES = TERMS == 1 ? 4 : 2, STEP = STEP_CHOICES * TERMS };

SPECIALISED void load_block(choice *to, const struct matrix *matrix, uint32_t word,
                            uint32_t vectors)
{
    const size_t stride = vectors_for(matrix->columns, SHORT_LANES);
    uint64_t rows[MAX_COLOURED + STEP];
    if (matrix->words == 1)
        memcpy(rows, matrix->bits, matrix->rows * sizeof *rows);
    for (size_t i = 0; matrix->words > 1 && i < matrix->rows; i++)
        rows[i] = matrix->bits[i * matrix->words + word];
    memset(rows + matrix->rows, 0, STEP * sizeof *rows);
    const uint64_t *const end = rows + (size_t)STEP * vectors_for(matrix->rows, STEP);
    for (const uint64_t *from = rows; from < end; from += TERMS, to += stride) {
        for (uint32_t v = 0; v < vectors; v++) {
            uint64_t lanes[TERMS];
            for (uint32_t k = 0; k < TERMS; k++)
                lanes[k] = lanes_of(from + k, v);
            to[v] = choice_of(lanes);
        }
    }
}

static void load_side(choice *to, const struct matrix *matrix)
{
    for (uint32_t w = 0; w < matrix->words; w++)
        WITH_BLOCK(matrix->columns - 64 * w, load_block, to + (size_t)w * BLOCK_VECTORS, matrix, w);
}

void neighbours_load(struct neighbours *neighbours, const struct matrix *matrix,
                     const struct matrix *transpose)
{
    neighbours->matrix = matrix;
    neighbours->size[ROWS] = matrix->rows;
    neighbours->size[COLUMNS] = matrix->columns;
    load_side(neighbours->of[ROWS], matrix);
    load_side(neighbours->of[COLUMNS], transpose);
}

static inline hashes scramble(hashes colour)
{
    colour = (colour ^ colour >> 7) * 0x2c9b;
    colour = (colour ^ colour >> 9) * 0x9e35;
    return (colour ^ colour >> 8) + 0x51ed;
}

SPECIALISED void mix_block(struct colouring *colouring, const struct neighbours *neighbours,
                           enum line side, uint32_t first, bool is_only, uint32_t vectors)
{
    const enum line other = side == ROWS ? COLUMNS : ROWS;
    const size_t stride = is_only ? vectors : vectors_for(neighbours->size[side], SHORT_LANES);
    const choice *chosen = neighbours->of[other] + first / SHORT_LANES;
    const uint16_t *colour = colouring->colour[other];
    struct sums sums;
    sums_clear(&sums, vectors);
    for (const uint16_t *end = colour + neighbours->size[other]; colour < end; colour += STEP) {
        IN_REGISTERS
        for (size_t k = 0; k < STEP_CHOICES; k++, chosen += stride) {
            const hashes terms = terms_at(colour + k * TERMS);
            IN_REGISTERS
            for (uint32_t v = 0; v < vectors; v++) {
                hashes *sum = sums_part(&sums, v, (uint32_t)k, vectors);
                *sum = add_chosen_terms(*sum, chosen[v], terms);
            }
        }
    }
    hashes *own = (hashes *)(colouring->colour[side] + first);
    hashes *unscrambled = (hashes *)(colouring->unscrambled + first);
    IN_REGISTERS
    for (uint32_t v = 0; v < vectors; v++) {
        unscrambled[v] = own[v] + sums_total(&sums, v, vectors);
        own[v] = scramble(unscrambled[v]);
    }
}

RARE void mix_blocks(struct colouring *colouring, const struct neighbours *neighbours,
                     enum line side)
{
    const uint32_t size = neighbours->size[side];
    for (uint32_t first = 0; first < size; first += BLOCK_LANES)
        WITH_BLOCK(size - first, mix_block, colouring, neighbours, side, first, false);
}

void colouring_mix(struct colouring *colouring, const struct neighbours *neighbours, enum line side)
{
    if (neighbours->size[side] <= BLOCK_LANES)
        WITH_BLOCK(neighbours->size[side], mix_block, colouring, neighbours, side, 0, true);
    else
        mix_blocks(colouring, neighbours, side);
}

void colouring_start(struct colouring *colouring, const struct neighbours *neighbours)
{
    for (uint32_t k = 0; k < neighbours->size[COLUMNS]; k += SHORT_LANES)
        *(hashes *)(colouring->colour[COLUMNS] + k) = (hashes){0} + 1;
    colouring_mix(colouring, neighbours, ROWS);
    colouring_mix(colouring, neighbours, COLUMNS);
}

/* Sums are linear, so the change to one row is added to those that its neighbours have. */
void colouring_single_out(struct colouring *result, const struct colouring *source,
                          const struct neighbours *neighbours, uint32_t row)
{
    const uint16_t change = 0x6a09;
    const uint64_t *ones = matrix_row(neighbours->matrix, row);
    for (size_t v = 0; v < vectors_for(neighbours->size[COLUMNS], SHORT_LANES); v++)
        ((hashes *)result->colour[COLUMNS])[v] = scramble(
            add_in_lanes(((const hashes *)source->unscrambled)[v], lanes_of(ones, v), change));
    for (uint32_t k = 0; k < neighbours->size[ROWS]; k += SHORT_LANES)
        *(hashes *)(result->colour[ROWS] + k) =
            add_in_lanes(*(const hashes *)(source->colour[ROWS] + k),
                         row - k < SHORT_LANES ? UINT64_C(1) << (row - k) : 0, change);
}
