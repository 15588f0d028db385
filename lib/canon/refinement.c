/*
 * Colours are refined until the classes of rows stop changing. While some rows share a colour, one
 * of them is singled out, and so on: a tree, each leaf an order of the rows. No step looks at the
 * given order except to pick a row of a class. So if automorphisms take the first leaf to every
 * other, that leaf is canonical. We check that they do, or give up. Every automorphism is checked
 * entry by entry, so a collision of colours can only make us give up.
 *
 * A change to the first path, or to when we give up, changes the canonical form. How the
 * automorphisms are found does not.
 */
#include "canon/refinement.h"

#include "canon/colouring.h"
#include "canon/ownership.h"
#include "polytope/transpose.h"
#include "support/memory.h"
#include "support/vector.h"

enum { MAX_DEPTH = 24, MAX_ROUNDS = 12, SLOT_BITS = 12, SIDE_WORDS = MAX_COLOURED / 64 };

/* A node on the first path of the tree. */
struct node {
    struct colouring colouring;
    uint32_t rounds;
    uint16_t chosen;    /* the row singled out next */
    struct ranks ranks; /* of the rows */
};

struct refinement {
    uint32_t rows, leaf_depth;
    struct node path[MAX_DEPTH + 1];
    uint8_t column_at[1 << SLOT_BITS]; /* by hash: the last column with it, if there is one */
    struct neighbours neighbours;
};

/*
 * A round mixes the columns, then the rows; the first is half done. Rounds go on until one leaves
 * as many classes as there were, or every row has its own: then the node is a leaf.
 */
static bool refine_to_leaf(struct node *node, const struct neighbours *neighbours, uint32_t classes)
{
    for (node->rounds = 1;; node->rounds++, classes = node->ranks.classes) {
        colouring_mix(&node->colouring, neighbours, ROWS);
        if (colouring_rank(&node->ranks, &node->colouring, neighbours, ROWS))
            return true;
        /* This begins the next round, whether it is this node's or a child's. */
        colouring_mix(&node->colouring, neighbours, COLUMNS);
        if (node->ranks.classes == classes || node->rounds == MAX_ROUNDS)
            return false;
    }
}

/* Whether the colours of a leaf come to tell all columns apart. It uses up those colours. */
static bool columns_part(struct colouring *leaf, const struct neighbours *neighbours)
{
    struct ranks ranks;
    for (uint32_t round = 0; round < MAX_ROUNDS; round++) {
        colouring_mix(leaf, neighbours, COLUMNS);
        if (colouring_rank(&ranks, leaf, neighbours, COLUMNS))
            return true;
    }
    return false;
}

SPECIALISED uint32_t slot_of(const uint64_t *column, uint32_t words)
{
    uint64_t hash = 0;
    for (uint32_t w = 0; w < words; w++)
        hash = (hash + column[w]) * UINT64_C(0x9e3779b97f4a7c15);
    return (uint32_t)(hash >> (64 - SLOT_BITS));
}

SPECIALISED void index_columns(uint8_t *restrict column_at, const struct matrix *columns,
                               uint32_t words)
{
    UNROLLED
    for (size_t j = 0; j < columns->rows; j++)
        column_at[slot_of(columns->bits + j * words, words)] = (uint8_t)j;
}

RARE bool search_columns(const struct matrix *columns, const uint64_t *column)
{
    for (uint32_t k = 0; k < columns->rows; k++)
        if (bitset_equal(column, matrix_row(columns, k), columns->words))
            return true;
    return false;
}

/* A slot is only a hint: it may be another column's, or be left from another matrix. */
SPECIALISED bool has_column(const uint8_t *column_at, const struct matrix *columns,
                            const uint64_t *column, uint32_t words)
{
    const size_t k = column_at[slot_of(column, words)];
    return (k < columns->rows && bitset_equal(column, columns->bits + k * words, words)) ||
           search_columns(columns, column);
}

SPECIALISED bool has_columns(const uint8_t *column_at, const struct matrix *columns,
                             const struct matrix *wanted, uint32_t words)
{
    const uint64_t *const end = wanted->bits + (size_t)wanted->rows * words;
    UNROLLED
    for (const uint64_t *column = wanted->bits; column < end; column += words)
        if (!has_column(column_at, columns, column, words))
            return false;
    return true;
}

/* The columns all differ, so a permutation of the rows that takes them to columns permutes them. */
static bool is_automorphism(const struct refinement *state, struct labelling *labelling,
                            const struct matrix *matrix, const uint16_t *images)
{
    matrix_order_rows(&labelling->moved, matrix, images);
    matrix_transpose(&labelling->moved_transpose, &labelling->moved);
    return WITH_WORDS(labelling->transpose.words, has_columns, state->column_at,
                      &labelling->transpose, &labelling->moved_transpose);
}

/*
 * Leaves the first path at a depth, by another row, and gives the ranks at a leaf. A path that an
 * automorphism makes of the first has its colours and its rounds, so we follow those.
 */
static bool follow_path(struct ranks *ranks, const struct refinement *state, uint32_t depth,
                        uint32_t row)
{
    struct colouring colouring;
    const struct colouring *parent = &state->path[depth].colouring;
    for (const struct node *node = &state->path[depth + 1];; node++, parent = &colouring) {
        colouring_single_out(&colouring, parent, &state->neighbours, row);
        for (uint32_t round = 1; round <= node->rounds; round++) {
            colouring_mix(&colouring, &state->neighbours, ROWS);
            if (round == node->rounds && node == &state->path[state->leaf_depth])
                return colouring_rank(ranks, &colouring, &state->neighbours, ROWS);
            colouring_mix(&colouring, &state->neighbours, COLUMNS);
        }
        row = first_equal(colouring.colour[ROWS], state->rows,
                          node->colouring.colour[ROWS][node->chosen]);
        if (row == BITSET_END)
            return false;
    }
}

/* Takes each row at the first leaf to the one in its place at a leaf below another row. */
static bool match_leaves(uint16_t *images, const struct refinement *state,
                         const struct labelling *labelling, uint32_t depth, uint32_t row)
{
    struct ranks ranks;
    if (!follow_path(&ranks, state, depth, row))
        return false;
    UNROLLED
    for (uint32_t other = 0; other < state->rows; other++)
        images[labelling->order[ranks.of[other]]] = (uint16_t)other;
    return true;
}

/* A guess, for a node with no class of more than two: the pairs that its child parts change places.
 */
static void swap_parted_pairs(uint16_t *restrict images, const struct node *node, uint32_t rows)
{
    uint16_t last[MAX_COLOURED]; /* the later row of each rank */
    UNROLLED
    for (size_t row = 0; row < rows; row++)
        last[node->ranks.of[row]] = (uint16_t)row;
    UNROLLED
    for (size_t row = rows; row-- > 0;) {
        const size_t other = last[node->ranks.of[row]];
        const size_t is_parted = node[1].ranks.of[row] != node[1].ranks.of[other];
        const size_t image = row + is_parted * (other - row);
        images[row] = (uint16_t)image;
        images[image] = (uint16_t)row;
    }
}

/* The commonest automorphism swaps just two rows, and moves only the columns where they differ. */
SPECIALISED bool swap_twins(uint16_t *images, const struct refinement *state,
                            const struct matrix *matrix, const struct matrix *columns, uint32_t a,
                            uint32_t b, uint32_t words)
{
    const uint64_t *first = matrix_row(matrix, a), *second = matrix_row(matrix, b);
    if (columns->words > 1 || bitset_count(first, words) != bitset_count(second, words))
        return false;
    const uint64_t both = UINT64_C(1) << a | UINT64_C(1) << b;
    for (size_t w = 0; w < words; w++) {
        for (uint64_t rest = first[w] & ~second[w]; rest; rest &= rest - 1) {
            const uint64_t image = columns->bits[64 * w + word_first(rest)] ^ both;
            if (!has_column(state->column_at, columns, &image, 1))
                return false;
        }
    }
    for (uint32_t row = 0; row < 64; row += SHORT_LANES)
        *(hashes *)(images + row) = hashes_numbered() + (uint16_t)row;
    images[a] = (uint16_t)b;
    images[b] = (uint16_t)a;
    return true;
}

/* Whether a permutation keeps the first path to a depth, and then takes a row. */
static bool turns_path(const struct refinement *state, const uint16_t *images, uint32_t depth,
                       uint32_t row)
{
    for (uint32_t level = 0; level <= depth; level++) {
        const uint16_t chosen = state->path[level].chosen;
        if (images[chosen] != (level < depth ? chosen : row))
            return false;
    }
    return true;
}

/* Finds an automorphism that does. The class of the row, which is a largest, has the given size. */
static bool find_automorphism(uint16_t *images, const struct refinement *state,
                              struct labelling *labelling, const struct matrix *matrix,
                              uint32_t depth, uint32_t row, uint32_t class_size)
{
    const struct node *node = &state->path[depth];
    if (node[1].ranks.classes == node->ranks.classes + 1 &&
        WITH_WORDS(matrix->words, swap_twins, images, state, matrix, &labelling->transpose,
                   node->chosen, row) &&
        turns_path(state, images, depth, row))
        return true;
    if (class_size == 2) {
        swap_parted_pairs(images, node, state->rows);
        if (turns_path(state, images, depth, row) &&
            is_automorphism(state, labelling, matrix, images))
            return true;
    }
    return match_leaves(images, state, labelling, depth, row) &&
           turns_path(state, images, depth, row) &&
           is_automorphism(state, labelling, matrix, images);
}

/* Whether the class of a node's chosen row is one orbit of its stabiliser. Counts the class in. */
SPECIALISED bool find_orbit(const struct refinement *state, struct labelling *labelling,
                            const struct matrix *matrix, uint32_t depth, uint32_t words)
{
    const struct node *node = &state->path[depth];
    uint64_t left[SIDE_WORDS];
    for (uint32_t w = 0; w < words; w++)
        left[w] = word_equal(node->ranks.of + (size_t)64 * w, state->rows - 64 * w,
                             node->ranks.of[node->chosen]);
    const uint32_t size = bitset_count(left, words);
    labelling_multiply_order(labelling, size);
    bitset_remove(left, words == 1 ? node->chosen % 64 : node->chosen);
    FOR_EACH_MEMBER (row, left, words) {
        uint16_t images[MAX_COLOURED];
        if (!find_automorphism(images, state, labelling, matrix, depth, row, size))
            return false;
        labelling_add_generator(labelling, images);
        if (size == 2)
            break;
        uint64_t orbit[SIDE_WORDS] = {0};
        labelling_add_orbit(labelling, node->chosen, orbit);
        for (uint32_t w = 0; w < words; w++)
            left[w] &= ~orbit[w];
    }
    return true;
}

/* From the leaf up, so that the stabiliser of a node's child is known. */
static bool find_group(struct refinement *state, struct labelling *labelling,
                       const struct matrix *matrix)
{
    if (!columns_part(&state->path[state->leaf_depth].colouring, &state->neighbours))
        return false;
    WITH_WORDS(labelling->transpose.words, index_columns, state->column_at, &labelling->transpose);
    for (uint32_t depth = state->leaf_depth; depth-- > 0;)
        if (!WITH_WORDS(bitset_words(state->rows), find_orbit, state, labelling, matrix, depth))
            return false;
    return true;
}

/* Labels from the colours that the rows have at the root. */
static bool label_from_root(struct refinement *state, struct labelling *labelling,
                            const struct matrix *matrix)
{
    struct node *node = state->path;
    colouring_start(&node->colouring, &state->neighbours);
    state->leaf_depth = 0;
    for (uint32_t classes = 0; !refine_to_leaf(node, &state->neighbours, classes); node++) {
        if (state->leaf_depth++ == MAX_DEPTH)
            return false;
        const uint16_t largest = ranks_largest_class(&node->ranks, state->rows);
        node->chosen = (uint16_t)first_equal(node->ranks.of, state->rows, largest);
        colouring_single_out(&node[1].colouring, &node->colouring, &state->neighbours,
                             node->chosen);
        classes = node->ranks.classes + 1;
    }

    labelling_reset(labelling, state->rows);
    UNROLLED
    for (uint32_t row = 0; row < state->rows; row++)
        labelling->order[node->ranks.of[row]] = (uint16_t)row;
    return state->leaf_depth == 0 || find_group(state, labelling, matrix);
}

bool refinement_label(struct labelling *labelling, const struct matrix *matrix)
{
    if (matrix->rows > MAX_COLOURED || matrix->columns > MAX_COLOURED)
        return false;
    if (!labelling->refinement) {
        labelling->refinement = memory_aligned(sizeof *labelling->refinement);
        memset(labelling->refinement->column_at, 0, sizeof labelling->refinement->column_at);
    }
    struct refinement *state = labelling->refinement;
    uint16_t *colours = state->path->colouring.colour[ROWS];
    state->rows = matrix->rows;
    neighbours_load(&state->neighbours, matrix, &labelling->transpose);
    memset(colours, 0, (size_t)64 * bitset_words(matrix->rows) * sizeof *colours);
    if (label_from_root(state, labelling, matrix))
        return true;
    /* How the rows meet in pairs is dearer to find, and tells apart most of what is left. */
    facet_weights(colours, matrix);
    return label_from_root(state, labelling, matrix);
}
