#include "census/wedges.h"

#include "canon/label.h"
#include "support/lanes.h"
#include "support/vector.h"

/* The heaviest hinges met so far. One with more ones is heavier; a tie is broken by weighing. */
struct heaviest {
    uint32_t ones, count;
    uint32_t later_row; /* of the first of them */
};

SPECIALISED uint64_t weigh(const struct matrix *matrix, uint32_t hinge_row, uint32_t words)
{
    const uint64_t *own = matrix_row(matrix, hinge_row);
    uint64_t weight = 0;
    for (size_t i = 0; i < matrix->rows; i++) {
        const uint64_t size = bitset_count(matrix->bits + i * words, words);
        const uint64_t common = bitset_count_common(matrix->bits + i * words, own, words);
        weight += common * (size * size + common);
    }
    return weight;
}

SPECIALISED bool has_row(const struct matrix *matrix, const uint64_t *wanted, uint32_t words)
{
    uint64_t found = 0;
    for (uint32_t i = 0; words == 1 && i < matrix->rows; i += LONG_LANES)
        found |= longs_zeros(*(const longs *)(matrix->bits + i) ^ *wanted) &
                 word_below(matrix->rows - i);
    for (size_t i = 0; words > 1 && i < matrix->rows; i++)
        found |= bitset_equal(matrix->bits + i * words, wanted, words);
    return found != 0;
}

/*
 * Of two disjoint rows with equally many ones. If each other row meets the two equally often, the
 * reflection that swaps them fixes all those.
 */
SPECIALISED bool is_hinge(const struct matrix *matrix, const uint64_t *first,
                          const uint64_t *second, const uint64_t *vertices, uint32_t words)
{
    uint64_t third[2 * MAX_WORDS];
    for (uint32_t w = 0; w < words; w++)
        third[w] = vertices[w] ^ first[w] ^ second[w];
    if (!has_row(matrix, third, words))
        return false;
    uint32_t unequal = 0;
    UNROLLED
    for (size_t i = 0; i < matrix->rows; i++)
        unequal += bitset_count_common(matrix->bits + i * words, first, words) !=
                   bitset_count_common(matrix->bits + i * words, second, words);
    return unequal == 2;
}

/* Rows that an automorphism swaps get the same bucket. The sums of the columns tell most apart. */
SPECIALISED void find_buckets(uint8_t *restrict buckets, uint64_t *restrict vertices,
                              const struct matrix *matrix, uint32_t words)
{
    uint64_t odd[2 * MAX_WORDS], twos[2 * MAX_WORDS]; /* the low bits of those sums */
    for (uint32_t w = 0; w < words; w++)
        vertices[w] = odd[w] = twos[w] = 0;
    UNROLLED
    for (size_t i = 0; i < matrix->rows; i++) {
        for (uint32_t w = 0; w < words; w++) {
            twos[w] ^= odd[w] & matrix->bits[i * words + w];
            odd[w] ^= matrix->bits[i * words + w];
            vertices[w] |= matrix->bits[i * words + w];
        }
    }
    UNROLLED
    for (size_t i = 0; i < matrix->rows; i++) {
        const uint64_t *row = matrix->bits + i * words;
        buckets[i] =
            (uint8_t)(bitset_count(row, words) + 9 * (bitset_count_common(row, odd, words) +
                                                      8 * bitset_count_common(row, twos, words)));
    }
}

SPECIALISED void consider(struct heaviest *heaviest, const struct matrix *matrix, uint32_t later,
                          uint32_t earlier, const uint64_t *vertices, uint32_t words)
{
    const uint64_t *row = matrix->bits + (size_t)later * words;
    const uint64_t *other = matrix->bits + (size_t)earlier * words;
    const uint32_t ones = bitset_count(row, words);
    if (bitset_meets(row, other, words) || ones < heaviest->ones || 2 * ones == matrix->columns ||
        ones != bitset_count(other, words) || !is_hinge(matrix, row, other, vertices, words))
        return;
    const bool is_tie = ones == heaviest->ones;
    const uint64_t weight = is_tie ? weigh(matrix, later, words) : 1;
    const uint64_t to_beat = is_tie ? weigh(matrix, heaviest->later_row, words) : 0;
    if (weight > to_beat)
        *heaviest = (struct heaviest){ones, 0, later};
    heaviest->count += weight >= to_beat;
}

/* Pairs are sifted a vector at a time: by their buckets, and by two bytes of their rows. */
SPECIALISED struct heaviest find_heaviest(const struct matrix *matrix, uint32_t words)
{
    enum { ROOM = MAX_SIDE + 2 + BYTE_LANES };
    uint8_t buckets[ROOM], early[ROOM], late[ROOM];
    uint64_t vertices[2 * MAX_WORDS];
    struct heaviest heaviest = {0};
    find_buckets(buckets, vertices, matrix, words);
    const uint32_t last = matrix->columns < 24 ? 0 : 16;
    UNROLLED
    for (size_t i = 0; i < matrix->rows; i++) {
        early[i] = (uint8_t)(matrix->bits[i * words] >> 8);
        late[i] = (uint8_t)(matrix->bits[i * words] >> last);
    }
    for (uint32_t first = 0; first < matrix->rows; first += BYTE_LANES) {
        for (uint64_t later = first + 1, earlier = 1; later < matrix->rows;
             later++, earlier += earlier + 1) {
            const bytes apart = (*(const bytes *)(buckets + first) ^ (int8_t)buckets[later]) |
                                (*(const bytes *)(early + first) & (int8_t)early[later]) |
                                (*(const bytes *)(late + first) & (int8_t)late[later]);
            for (uint64_t rest = bytes_zeros(apart) & earlier; rest; rest &= rest - 1)
                consider(&heaviest, matrix, (uint32_t)later, first + word_first(rest), vertices,
                         words);
        }
    }
    return heaviest;
}

static struct heaviest heaviest_hinges(const struct matrix *matrix)
{
    return WITH_WORDS(matrix->words, find_heaviest, matrix);
}

bool wedge_is_marked(const struct matrix *polytope)
{
    return heaviest_hinges(polytope).count == 1;
}

/*
 * Puts a row's entries on the top after those on the base, each in the place of the vertex below
 * it. Only counts are taken of the wedge, so the gaps between its columns do no harm.
 */
static inline void add_row(struct matrix *wedge, const struct matrix *base, const uint64_t *lower,
                           const uint64_t *upper, const uint64_t *top)
{
    uint64_t *row = matrix_row(wedge, wedge->rows++);
    if (wedge->words == 1) {
        *row = *lower | (*upper & *top) << 32;
        return;
    }
    for (uint32_t w = 0; w < base->words; w++) {
        row[w] = lower[w];
        row[base->words + w] = upper[w] & top[w];
    }
}

/* Its own hinge comes last. */
static void make_wedge(struct matrix *wedge, const struct matrix *base, uint32_t facet)
{
    static const uint64_t none[MAX_WORDS];
    const uint32_t words = base->words;
    uint64_t top[MAX_WORDS] = {0};
    bitset_fill(top, words, base->columns);
    for (uint32_t w = 0; w < words; w++)
        top[w] &= ~matrix_row(base, facet)[w];
    matrix_reshape(wedge, base->dimension + 1, base->rows + 2,
                   base->columns <= 32 ? 64 : 128 * words);
    wedge->columns = base->columns + bitset_count(top, words);
    wedge->rows = 0;
    /* A facet opposite to G becomes the sum of the hinge's rows. */
    for (uint32_t i = 0; i < base->rows; i++)
        if (!bitset_equal(matrix_row(base, i), top, words))
            add_row(wedge, base, matrix_row(base, i), matrix_row(base, i), top);
    add_row(wedge, base, top, none, top);
    add_row(wedge, base, none, top, top);
}

uint32_t wedges_marked_over(struct wedges *wedges, const struct matrix *base)
{
    uint64_t done[MAX_WORDS] = {0};
    uint32_t count = 0;
    if (base->dimension == 0)
        return 0;
    label_matrix(&wedges->labelling, base);
    for (uint32_t facet = 0; facet < base->rows; facet++) {
        if (bitset_has(done, facet))
            continue;
        labelling_add_orbit(&wedges->labelling, facet, done);
        make_wedge(&wedges->wedge, base, facet);
        const struct heaviest heaviest = heaviest_hinges(&wedges->wedge);
        count += heaviest.count == 1 && heaviest.later_row == wedges->wedge.rows - 1;
    }
    return count;
}
