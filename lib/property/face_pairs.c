/*
 * The walk of faces.c, in which a face below another is named by a row that cuts it out. Two facets
 * of a face meet in a new face of the next dimension exactly if no third facet, and nothing that is
 * done, holds what they share. Tables give the rows that hold a set, a byte of it at a time.
 */
#include "property/face_pairs.h"

#include "polytope/transpose.h"
#include "support/vector.h"

enum { MAX_PAIRS = 64 * 63 / 2, AT_ONCE = 8 };

struct walk {
    _Alignas(64) uint64_t holding[8][256]; /* the rows that hold each set within a byte */
    uint64_t facets[64];                   /* the rows, as sets of vertices */
    /* Pairs of places in a list, by the second: those of a shorter list are a beginning. */
    uint8_t first[MAX_PAIRS + 64], second[MAX_PAIRS + 64];
    uint64_t rows;   /* all of them */
    uint32_t tables; /* how many of `holding` are in use */
    uint32_t lowest; /* dimension to be counted */
    uint64_t *f_vector;
};

SPECIALISED uint64_t rows_holding(const struct walk *walk, uint64_t set, uint32_t tables)
{
    uint64_t rows = UINT64_MAX;
#pragma GCC unroll 8
    for (uint32_t i = 0; i < tables; i++)
        rows &= walk->holding[i][set >> 8 * i & 255];
    return rows;
}

/*
 * Counts the pairs of listed rows that give a new face. If asked to, notes for each listed row in
 * turn its later partners, and writes the faces. The pairs are one loop, since the end of each loop
 * is a branch that goes wrong.
 */
SPECIALISED uint32_t find_pairs(const struct walk *walk, uint64_t face, uint64_t listed,
                                uint64_t rivals, uint64_t *below, struct face_sets *found,
                                uint32_t tables)
{
    const uint32_t size = word_count(listed);
    uint64_t sets[64], rows[64];
    for (uint32_t start = 0; start < size; start += AT_ONCE) {
#pragma GCC unroll 8
        for (uint32_t i = 0; i < AT_ONCE; i++, listed &= listed - 1) {
            if (below)
                below[start + i] = 0;
            rows[start + i] = listed & -listed;
            sets[start + i] = face & walk->facets[word_first(listed | UINT64_C(1) << 63)];
        }
    }
    uint32_t count = 0;
    for (uint32_t pair = 0; pair < size * (size - 1) / 2; pair++) {
        const uint32_t first = walk->first[pair], second = walk->second[pair];
        const uint64_t common = sets[first] & sets[second];
        const uint64_t holding = rows_holding(walk, common, tables);
        const bool is_new = (holding & rivals) == (rows[first] | rows[second]);
        if (found)
            found[count] = (struct face_sets){common, holding & walk->rows};
        count += is_new;
        if (below)
            below[first] |= rows[second] * is_new;
    }
    return count;
}

static void visit(const struct walk *walk, uint64_t face, uint64_t listed, uint64_t done,
                  uint32_t dimension);

SPECIALISED void visit_facets(const struct walk *walk, uint64_t face, uint64_t listed,
                              uint64_t done, uint32_t dimension, uint32_t tables)
{
    if (dimension == walk->lowest) {
        walk->f_vector[dimension] +=
            find_pairs(walk, face, listed, listed | done, NULL, NULL, tables);
        return;
    }
    uint64_t below[64];
    walk->f_vector[dimension] += find_pairs(walk, face, listed, listed | done, below, NULL, tables);
    for (const uint64_t *next = below; listed; next++, listed &= listed - 1) {
        if (*next & (*next - 1))
            visit(walk, face & walk->facets[word_first(listed)], *next, done, dimension - 1);
        done |= listed & -listed;
    }
}

/* Counts what lies below the listed facets of a face, from the dimension of their pairs down. */
static void visit(const struct walk *walk, uint64_t face, uint64_t listed, uint64_t done,
                  uint32_t dimension)
{
    if (walk->tables == 3)
        visit_facets(walk, face, listed, done, dimension, 3);
    else if (walk->tables == 4)
        visit_facets(walk, face, listed, done, dimension, 4);
    else if (walk->tables == 5)
        visit_facets(walk, face, listed, done, dimension, 5);
    else
        visit_facets(walk, face, listed, done, dimension, 8);
}

/* Given the rows at each of so many vertices, of which the table takes up to eight. */
static void fill_table(uint64_t *table, const uint64_t *rows_at, uint32_t vertices)
{
    table[0] = UINT64_MAX;
#pragma GCC unroll 8
    for (uint32_t bit = 0; bit < 8; bit++) {
        if (bit == vertices)
            return;
        const uint64_t rows = rows_at[bit];
        const size_t half = (size_t)1 << bit;
        for (size_t set = 0; half < LONG_LANES && set < half; set++)
            table[half + set] = table[set] & rows;
        for (size_t set = 0; half >= LONG_LANES && set < half; set += LONG_LANES)
            *(longs *)(table + half + set) = *(const longs *)(table + set) & rows;
    }
}

static void number_pairs(struct walk *walk, uint32_t count)
{
    uint8_t numbers[64];
    for (uint32_t i = 0; i < 64; i++)
        numbers[i] = (uint8_t)i;
    for (uint32_t second = 1, pair = 0; second < count; pair += second++) {
        memcpy(walk->first + pair, numbers, sizeof numbers);
        memset(walk->second + pair, (int)second, sizeof numbers);
    }
}

static void start(struct walk *walk, const struct face_frame *frame)
{
    uint64_t rows_at[64];
    memcpy(walk->facets, frame->faces, sizeof walk->facets);
    transpose_square(rows_at, frame->faces, frame->count, frame->vertices);
    walk->rows = word_below(frame->count);
    number_pairs(walk, frame->count - frame->done);
    const uint32_t needed = (frame->vertices + 7) / 8;
    walk->tables = needed < 3 ? 3 : needed > 5 ? 8 : needed;
    for (uint32_t i = 0; i < 8; i++)
        fill_table(walk->holding[i], rows_at + 8 * i, i < needed ? frame->vertices - 8 * i : 0);
}

/* In a normal form, starting from the last row leaves fewer pairs. */
void face_pairs_frame(struct face_frame *frame, const struct matrix *polytope)
{
    *frame = (struct face_frame){.vertices = polytope->columns, .count = polytope->rows};
    for (uint32_t row = 0; row < polytope->rows; row++)
        frame->faces[row] = ~polytope->bits[polytope->rows - 1 - row];
}

void face_pairs_polar(struct face_frame *polar, const struct face_frame *frame)
{
    uint64_t rows_at[64];
    transpose_square(rows_at, frame->faces, frame->count, frame->vertices);
    *polar = (struct face_frame){.vertices = frame->count, .count = frame->vertices};
    for (uint32_t row = 0; row < polar->count; row++)
        polar->faces[row] = rows_at[polar->count - 1 - row];
}

void face_pairs_count(uint64_t *f_vector, const struct face_frame *frame, uint32_t highest,
                      uint32_t lowest)
{
    f_vector[highest] += frame->count - frame->done;
    if (highest <= lowest)
        return;
    struct walk walk;
    walk.f_vector = f_vector;
    walk.lowest = lowest;
    start(&walk, frame);
    const uint64_t done = word_below(frame->done);
    visit(&walk, word_below(frame->vertices), word_below(frame->count) & ~done, done, highest - 1);
}

/* Adds to a list what the listed facets of a face share, and to the next lists what is below. */
static void list(const struct walk *walk, struct face_list *own, const struct face_list *last,
                 uint64_t face, uint64_t listed, uint64_t done)
{
    uint64_t below[64];
    RESERVE(own->faces, own->capacity, own->count + MAX_PAIRS);
    struct face_sets *const end = own->faces + own->count;
    own->count += walk->tables <= 4 ? find_pairs(walk, face, listed, listed | done, below, end, 4)
                                    : find_pairs(walk, face, listed, listed | done, below, end, 8);
    for (const uint64_t *next = below; own < last && listed; next++, listed &= listed - 1) {
        if (*next & (*next - 1))
            list(walk, own + 1, last, face & walk->facets[word_first(listed)], *next, done);
        done |= listed & -listed;
    }
}

void face_pairs_list(struct face_list *lists, const struct face_frame *frame, uint32_t depth)
{
    const uint64_t all = word_below(frame->vertices);
    for (uint32_t level = 0; level <= depth; level++) {
        RESERVE(lists[level].faces, lists[level].capacity, 64);
        lists[level].count = 0;
    }
    lists[0].faces[lists[0].count++] = (struct face_sets){all, 0};
    for (uint32_t row = 0; depth >= 1 && row < frame->count; row++)
        lists[1].faces[lists[1].count++] =
            (struct face_sets){frame->faces[row] & all, UINT64_C(1) << row};
    if (depth >= 2) {
        struct walk walk;
        start(&walk, frame);
        list(&walk, &lists[2], &lists[depth], all, walk.rows, 0);
    }
}
