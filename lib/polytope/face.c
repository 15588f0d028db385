#include "polytope/face.h"

#include "polytope/antichain.h"
#include "support/gather.h"
#include "support/lanes.h"
#include "support/vector.h"

/* The minimal rows have kept their order. */
SPECIALISED void find_origins(struct face *facet, uint32_t words)
{
    for (size_t origin = 0, row = 0; row < facet->matrix.rows; origin++) {
        facet->origins[row] = (uint16_t)origin;
        row += bitset_equal(facet->restricted.bits + origin * words,
                            facet->matrix.bits + row * words, words);
    }
}

void face_restrict(struct matrix *result, const struct matrix *above, uint32_t row)
{
    uint64_t vertices[MAX_WORDS];
    bitset_fill(vertices, above->words, above->columns);
    for (uint32_t w = 0; w < above->words; w++)
        vertices[w] &= ~matrix_row(above, row)[w];
    const uint32_t count = bitset_count(vertices, above->words);
    matrix_reshape(result, above->dimension - 1, above->rows, count > 0 ? count : 1);
    gather_sets(result->bits, above->bits, above->rows, vertices, above->words);
}

struct face *face_facet(struct face *face, uint32_t row)
{
    const struct matrix *above = &face->matrix;
    struct face *facet = face + 1;
    facet->step = row;
    facet->steps = above->rows;
    face_restrict(&facet->restricted, above, row);
    matrix_copy(&facet->matrix, &facet->restricted);
    facet->matrix.rows = antichain_reduce(facet->matrix.bits, above->rows, facet->matrix.words);
    WITH_WORDS(facet->matrix.words, find_origins, facet);
    return facet;
}

bool face_split(struct face *face)
{
    return factors_find(&face->factors, &face->matrix, COMPOSITION_JOIN) > 1 ||
           factors_find(&face->factors, &face->matrix, COMPOSITION_PRODUCT) > 1;
}

struct face *face_factor(struct face *face, uint32_t which)
{
    struct face *factor = face + 1;
    factor->step = which;
    factor->steps = face->factors.count;
    factors_extract(&factor->matrix, &face->factors, which, &face->matrix);
    uint32_t count = 0;
    FOR_EACH_MEMBER (row, face->factors.rows[which], bitset_words(face->matrix.rows))
        factor->origins[count++] = (uint16_t)row;
    return factor;
}

uint32_t face_apex(const struct face *face, const uint64_t *halves)
{
    const struct matrix *matrix = &face->matrix;
    uint32_t best = UINT32_MAX;
    for (uint32_t first = 0; first < matrix->columns; first += SHORT_LANES) {
        hashes missing = {0};
        for (uint32_t row = 0; row < matrix->rows; row++)
            missing = add_in_lanes(missing, bits_from(matrix_row(matrix, row), first),
                                   halves && bitset_has(halves, row) ? 1 : 2);
        for (uint32_t i = 0; i < SHORT_LANES && first + i < matrix->columns; i++) {
            const uint32_t key = (uint32_t)missing[i] << 16 | (first + i);
            best = key < best ? key : best;
        }
    }
    return best & UINT16_MAX;
}
