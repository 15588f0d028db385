/*
 * The cd-index of a small polytope comes from its flag vector. For any other, Stanley's recursion
 * gives it from the sums of those of the faces of each dimension.
 *
 * To have each face once in these sums, take the facets in turn, and leave out of each what lies in
 * an earlier one. Such a half-open face is a matrix whose first rows are marked: they cut out the
 * greatest faces that are *done*. Its other rows are the facets that are not.
 *
 * A polynomial in c and d is an array of coefficients. Of the words of one degree, those that end
 * in c come first, and each part is in the order of what is left without the last letter.
 */
#include "property/cd_index.h"

#include "polytope/antichain.h"

#include <string.h>

/* The two functions below, at MAX_DIMENSION. */
enum { MAX_TERMS = 1597, MAX_TERMS_BELOW = 2583 };

/* The number of words of a degree. */
static uint32_t cd_terms(uint32_t degree)
{
    uint32_t terms = 1;
    for (uint32_t fewer = 0; degree > 0; degree--) {
        terms += fewer;
        fewer = terms - fewer;
    }
    return terms;
}

/* Where a degree begins, if polynomials of degree 0, 1, ... lie end to end. */
static uint32_t cd_terms_below(uint32_t degree)
{
    return cd_terms(degree + 1) - 1;
}

struct walk {
    struct face_memory *memory;
    bool overflows;
};

/*
 * Write E for c^2 - 2d. Twice the index is the sum over the faces G, of index G c E^j where the
 * codimension is 2j + 1, and minus index G E^j where it is 2j; plus 2 E^j in dimension 2j.
 */
static void index_from_sums(struct walk *walk, uint64_t *index, const uint64_t *sums,
                            uint32_t dimension)
{
    int64_t twice[MAX_TERMS];
    twice[0] = dimension % 2 ? (int64_t)sums[0] : 2;
    for (uint32_t degree = dimension % 2; degree < dimension; degree += 2) {
        const uint32_t few = cd_terms(degree), more = cd_terms(degree + 1);
        const uint64_t *lower = sums + cd_terms_below(degree), *upper = lower + few;
        memset(twice + few, 0, (more - few) * sizeof *twice);
        for (uint32_t i = 0; i < few; i++)
            walk->overflows |= __builtin_sub_overflow(twice[i], lower[i], &twice[i]) ||
                               __builtin_mul_overflow(twice[i], -2, &twice[more + i]);
        for (uint32_t i = 0; i < more; i++)
            walk->overflows |= __builtin_add_overflow(twice[i], upper[i], &twice[i]);
    }
    for (uint32_t i = 0, terms = cd_terms(dimension); i < terms; i++)
        index[i] = (uint64_t)twice[i] / 2;
}

static bool has_row(const struct matrix *matrix, uint32_t rows, const uint64_t *row)
{
    for (uint32_t i = 0; i < rows; i++)
        if (bitset_equal(matrix_row(matrix, i), row, matrix->words))
            return true;
    return false;
}

/* Makes a facet half-open, where the rows before its own are done. Returns how many are marked. */
static uint32_t open_facet(struct face *facet, uint32_t row)
{
    struct matrix *opened = &facet->restricted, closed = facet->matrix;
    uint32_t done = antichain_reduce(opened->bits, row, opened->words);
    if (done == 1 && matrix_zeros(opened, 0) == 0)
        done = 0;
    opened->rows = done;
    for (uint32_t i = 0; i < closed.rows; i++)
        if (!has_row(opened, done, matrix_row(&closed, i)))
            bitset_copy(matrix_add_rows(opened, 1), matrix_row(&closed, i), closed.words);
    facet->matrix = *opened;
    facet->restricted = closed;
    return done;
}

/* The sums over the proper faces that are not done, for each dimension. */
static void find_sums(struct walk *walk, uint64_t *sums, struct face *face, uint32_t done)
{
    const uint32_t dimension = face->matrix.dimension, width = cd_terms_below(dimension);
    uint64_t marks[MAX_WORDS], part[MAX_TERMS_BELOW];
    bitset_fill(marks, bitset_words(face->matrix.rows), done);
    memset(sums, 0, width * sizeof *sums);
    if (dimension == 0 || done == face->matrix.rows ||
        face_recall(walk->memory, face, FACE_CD_INDEX, marks, sums, width))
        return;
    for (uint32_t row = done; row < face->matrix.rows && !walk->overflows; row++) {
        struct face *facet = face_facet(face, row);
        find_sums(walk, part, facet, 0);
        index_from_sums(walk, part + cd_terms_below(dimension - 1), part, dimension - 1);
        const uint32_t done_there = open_facet(facet, row);
        if (done_there > 0)
            find_sums(walk, part, facet, done_there);
        for (uint32_t i = 0; i < width; i++)
            walk->overflows |= __builtin_add_overflow(sums[i], part[i], &sums[i]);
    }
    if (!walk->overflows)
        face_remember(walk->memory, face, FACE_CD_INDEX, sums, width);
}

/* The next greater set without consecutive members. */
static uint32_t next_sparse(uint32_t set)
{
    do
        set++;
    while (set & set >> 1);
    return set;
}

/*
 * The sets of dimensions below d - 1 with no two consecutive determine the index (Billera and
 * Ehrenborg), and each takes the place of the word that has a d at its members. A word counts
 * towards the chains of such a set if each of its d covers a member, and then twice for each member
 * that a c covers. The set's own word is the last of these.
 */
static void index_from_flags(uint64_t *index, const struct flag_vector *flags)
{
    uint32_t sets[MAX_TERMS];
    for (uint32_t i = 0, terms = cd_terms(flags->dimension); i < terms; i++) {
        sets[i] = i > 0 ? next_sparse(sets[i - 1]) : 0;
        index[i] = flag_vector_entry(flags, sets[i]);
        for (uint32_t k = 0; k < i; k++)
            if ((sets[k] & ~(sets[i] | sets[i] >> 1)) == 0)
                index[i] -= index[k] << (word_count(sets[i]) - word_count(sets[k]));
    }
}

static void add_word(struct text *text, const char *word, uint32_t length)
{
    for (uint32_t start = 0, end = 1; start < length; start = end++) {
        while (end < length && word[end] == word[start])
            end++;
        text_add_char(text, word[start]);
        if (end - start > 1) {
            text_add_char(text, '^');
            text_add_number(text, end - start);
        }
    }
}

/* The terms whose words begin with the given letters, in the order of the alphabet. */
static void add_terms(struct text *text, const uint64_t *index, char *word, uint32_t length,
                      uint32_t degree, uint32_t dimension)
{
    if (degree == dimension && *index > 0) {
        if (length < dimension)
            text_add_char(text, '+');
        if (*index > 1 || length == 0)
            text_add_number(text, *index);
        add_word(text, word, length);
    }
    if (degree + 1 <= dimension) {
        word[length] = 'c';
        add_terms(text, index, word, length + 1, degree + 1, dimension);
    }
    if (degree + 2 <= dimension) {
        word[length] = 'd';
        add_terms(text, index + cd_terms(degree + 1), word, length + 1, degree + 2, dimension);
    }
}

bool cd_index_add(struct text *text, struct face_memory *memory, struct flag_vector *flags,
                  const struct matrix *polytope)
{
    struct walk walk = {memory, false};
    uint64_t index[MAX_TERMS] = {0};
    if (flag_vector_suits(polytope)) {
        flag_vector_find(flags, polytope);
        index_from_flags(index, flags);
    } else {
        uint64_t sums[MAX_TERMS_BELOW] = {0};
        find_sums(&walk, sums, face_memory_start(memory, polytope), 0);
        index_from_sums(&walk, index, sums, polytope->dimension);
    }
    char word[MAX_DIMENSION];
    if (!walk.overflows)
        add_terms(text, index, word, 0, 0, polytope->dimension);
    return !walk.overflows;
}
