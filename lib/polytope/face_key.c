/*
 * The rows are ordered by colour refinement. Where that leaves some alike, the first is singled out
 * in the hope that they are one orbit.
 */
#include "polytope/face_key.h"

#include "polytope/transpose.h"
#include "support/lanes.h"
#include "support/random.h"
#include "support/vector.h"

/* An item to be sorted has a hash in its high bits, and its number in the low ones. */
enum { NUMBER_BITS = 16, MAX_SINGLED_OUT = 4 * MAX_DIMENSION, NO_TIE = UINT16_MAX };

/* Hashes are spread evenly, so a sort by their first bits leaves little to do. */
static void sort_items(uint16_t *order, uint64_t *items, uint32_t count)
{
    const uint32_t shift = (uint32_t)__builtin_clzll(count) - 1, buckets = 1U << (64 - shift);
    uint64_t spread[MAX_SIDE];
    uint16_t start[4 * MAX_SIDE + 1];
    memset(spread, 0, count * sizeof *spread);
    memset(start, 0, (buckets + 1) * sizeof *start);
    for (uint32_t i = 0; i < count; i++)
        start[(items[i] >> shift) + 1]++;
    for (uint32_t bucket = 1, sum = 0; bucket < buckets; bucket++)
        start[bucket] = (uint16_t)(sum += start[bucket]);
    for (uint32_t i = 0; i < count; i++)
        spread[start[items[i] >> shift]++] = items[i];
    for (uint32_t i = 0; i < count; i++) {
        uint32_t place = i;
        for (; place > 0 && items[place - 1] > spread[i]; place--)
            items[place] = items[place - 1];
        items[place] = spread[i];
    }
    for (uint32_t i = 0; i < count; i++)
        order[i] = (uint16_t)items[i];
}

/* Stirs into the colour of each column those of the rows in which it has a one. */
static void mix(uint16_t *of_columns, const struct matrix *matrix, const uint16_t *of_rows)
{
    for (uint32_t first = 0; first < matrix->columns; first += SHORT_LANES) {
        hashes sum = *(const hashes *)(of_columns + first) * 0x3d4b + 0x79b9;
        const uint64_t *word = matrix->bits + first / 64;
        UNROLLED
        for (uint32_t row = 0; row < matrix->rows; row++, word += matrix->words)
            sum = add_in_lanes(sum, *word >> first % 64, of_rows[row]);
        sum = (sum ^ sum >> 8) * 0x88b5;
        sum = (sum ^ sum >> 7) * 0xdb2d;
        *(hashes *)(of_columns + first) = sum ^ sum >> 9;
    }
}

/* A row of the least colour that several have, or NO_TIE. `seen` is an empty set of colours. */
static uint32_t find_tie(uint64_t *seen, const uint16_t *colours, uint32_t rows)
{
    uint32_t least = UINT32_MAX;
    for (uint32_t row = 0; row < rows; row++) {
        const uint32_t tie = ((uint32_t)colours[row] << NUMBER_BITS | row) |
                             ((uint32_t)bitset_has(seen, colours[row]) - 1);
        least = tie < least ? tie : least;
        bitset_add(seen, colours[row]);
    }
    for (uint32_t row = 0; row < rows; row++)
        seen[colours[row] / 64] = 0;
    return least & UINT16_MAX;
}

static void order_rows(uint16_t *order, const struct matrix *matrix, const struct matrix *transpose,
                       const uint64_t *marks, uint64_t *seen)
{
    uint16_t of_rows[MAX_SIDE], of_columns[MAX_SIDE];
    memset(of_rows, 0, bitset_words(matrix->rows) * 64 * sizeof *of_rows);
    memset(of_columns, 0, matrix->words * 64 * sizeof *of_columns);
    for (uint32_t row = 0; row < matrix->rows; row++)
        of_rows[row] = marks && bitset_has(marks, row) ? 0x5bd1 : 1;
    mix(of_columns, matrix, of_rows);
    mix(of_rows, transpose, of_columns);
    for (uint32_t singled_out = 0; singled_out < MAX_SINGLED_OUT; singled_out++) {
        mix(of_columns, matrix, of_rows);
        mix(of_rows, transpose, of_columns);
        const uint32_t tied = find_tie(seen, of_rows, matrix->rows);
        if (tied == NO_TIE)
            break;
        of_rows[tied] = (uint16_t)(of_rows[tied] + 0x9e37);
    }
    uint64_t items[MAX_SIDE];
    for (uint32_t row = 0; row < matrix->rows; row++)
        items[row] = (uint64_t)of_rows[row] << 48 | row;
    sort_items(order, items, matrix->rows);
}

static void order_columns(uint16_t *order, const struct matrix *transpose)
{
    uint64_t items[MAX_SIDE];
    for (uint32_t column = 0; column < transpose->rows; column++) {
        uint64_t hash = 0;
        for (uint32_t w = 0; w < transpose->words; w++)
            hash = random_mix(hash ^ matrix_row(transpose, column)[w]);
        items[column] = hash << NUMBER_BITS | column;
    }
    sort_items(order, items, transpose->rows);
}

/* Whole words are written, which may reach past the end of the text. */
static void add_set(struct text *key, const uint64_t *set, uint32_t members)
{
    char *room = text_extend(key, (members + 7) / 8);
    for (size_t w = 0; w < bitset_words(members); w++)
        memcpy(room + w * sizeof *set, set + w, sizeof *set);
}

/*
 * Adds the first columns that are independent modulo 2, and so over the rationals. The triangle of
 * a core shows that there are enough to span all.
 */
SPECIALISED void add_basis(struct text *key, const struct matrix *transpose, const uint16_t *order,
                           uint32_t words)
{
    uint64_t reduced[MAX_DIMENSION + 1][MAX_WORDS];
    uint32_t pivots[MAX_DIMENSION + 1];
    for (uint32_t i = 0, rank = 0; i < transpose->rows && rank <= transpose->dimension; i++) {
        const uint64_t *column = transpose->bits + (size_t)order[i] * words;
        uint64_t rest[MAX_WORDS];
        bitset_copy(rest, column, words);
        for (uint32_t k = 0; k < rank; k++) {
            const uint64_t has = 0 - (rest[words == 1 ? 0 : pivots[k] / 64] >> pivots[k] % 64 & 1);
            for (uint32_t w = 0; w < words; w++)
                rest[w] ^= reduced[k][w] & has;
        }
        pivots[rank] = bitset_next(rest, words, 0);
        if (pivots[rank] != BITSET_END) {
            bitset_copy(reduced[rank++], rest, words);
            add_set(key, column, transpose->columns);
        }
    }
}

/* The key is the number of rows, the marks, and a basis of the columns. */
void face_key_find(struct text *key, const struct matrix *matrix, const uint64_t *marks,
                   struct face_key_scratch *scratch)
{
    struct matrix *ordered = &scratch->ordered, *transpose = &scratch->transpose;
    uint16_t order[MAX_SIDE];
    matrix_transpose(transpose, matrix);
    order_rows(order, matrix, transpose, marks, scratch->colours);
    matrix_order_rows(ordered, matrix, order);
    matrix_transpose(transpose, ordered);

    uint64_t ordered_marks[MAX_WORDS];
    bitset_fill(ordered_marks, transpose->words, 0);
    for (uint32_t i = 0; marks && i < matrix->rows; i++)
        ordered_marks[i / 64] |= (uint64_t)bitset_has(marks, order[i]) << (i % 64);
    key->length = 0;
    add_set(key, &(uint64_t){matrix->rows}, NUMBER_BITS);
    add_set(key, ordered_marks, matrix->rows);
    order_columns(order, transpose);
    WITH_WORDS(transpose->words, add_basis, key, transpose, order);
}
