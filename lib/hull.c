#include "hull.h"

#include "memory.h"
#include "vector.h"

#include <stdlib.h>

enum {
    MAX_VERTEX_WORDS = (1 << HULL_MAX_DIMENSION) / 64,
    NORMAL_LANES = (1 << AFFINE_CONSTANT) - 1
};

/* Forgets the facets. Rows of incidences end in room for a vector. */
static void make_room(struct hull *hull, uint32_t facets, uint32_t vertices)
{
    hull->vertices = vertices;
    hull->room = facets + 8;
    RESERVE(hull->facet, hull->facet_capacity, hull->room);
    RESERVE(hull->incidence, hull->incidence_capacity, (size_t)bitset_words(vertices) * hull->room);
}

/* Past the last facet a vector finds facets with no vertices, which hold no ridge. */
static inline void seal(struct hull *hull)
{
    for (size_t w = 0; w < bitset_words(hull->vertices); w++)
        *(longs *)(hull->incidence + w * hull->room + hull->facets) = (longs){0};
}

/* The lanes of a normal that lie strictly between two numbers. */
static inline uint32_t lanes_between(const struct affine *facet, int16_t low, int16_t high)
{
    return affine_lanes_between(facet->at, low, high) & NORMAL_LANES;
}

static inline int16_t hyperedge_of(const struct affine *facet)
{
    const uint32_t nonzero = NORMAL_LANES & ~lanes_between(facet, -1, 1);
    const bool is_sum = (lanes_between(facet, -1, 2) == NORMAL_LANES) |
                        (lanes_between(facet, -2, 1) == NORMAL_LANES);
    return (int16_t)(is_sum ? (int32_t)nonzero : NO_HYPEREDGE);
}

void hull_simplex(struct hull *hull, uint32_t dimension)
{
    hull->dimension = dimension;
    hull->facets = dimension + 1;
    make_room(hull, hull->facets, dimension + 1);
    for (uint32_t f = 0; f <= dimension; f++) {
        hull->facet[f] = (struct affine){.at[AFFINE_HYPEREDGE] = (int16_t)(1 << f)};
        hull->facet[f].at[f] = 1;
        hull->incidence[f] = word_below(dimension + 1) ^ UINT64_C(1) << f;
    }
    seal(hull);
}

void hull_pyramid(struct hull *hull, const struct matrix *base)
{
    hull->dimension = base->dimension + 1;
    hull->facets = base->rows + 1;
    make_room(hull, hull->facets, base->columns + 1);
    hull->facet[0] = (struct affine){.at[AFFINE_CONSTANT] = 1};
    for (uint32_t row = 0; row < base->rows; row++) {
        struct affine *facet = &hull->facet[row + 1];
        *facet = (struct affine){{0}};
        for (uint32_t axis = 0; axis < base->dimension; axis++)
            facet->at[axis] =
                (int16_t)(matrix_at(base, row, axis) - matrix_at(base, row, base->dimension));
        facet->at[AFFINE_HYPEREDGE] = hyperedge_of(facet);
    }
    for (uint32_t w = 0; w < bitset_words(hull->vertices); w++) {
        uint64_t *incidence = hull->incidence + (size_t)w * hull->room;
        incidence[0] = word_below(base->columns - 64 * w);
        for (uint32_t row = 0; row < base->rows; row++)
            incidence[row + 1] = word_below(hull->vertices - 64 * w) &
                                 ~(w < base->words ? matrix_row(base, row)[w] : 0);
    }
    seal(hull);
}

static int32_t greatest_common_divisor(int32_t a, int32_t b)
{
    while (b != 0) {
        const int32_t rest = a % b;
        a = b;
        b = rest;
    }
    return abs(a);
}

static void combine_slowly(struct affine *result, const struct affine *a, int32_t times_a,
                           const struct affine *b, int32_t times_b)
{
    int32_t sum[AFFINE_HYPEREDGE];
    int32_t divisor = 0;
    for (uint32_t lane = 0; lane < AFFINE_HYPEREDGE; lane++) {
        sum[lane] = a->at[lane] * times_a + b->at[lane] * times_b;
        divisor = greatest_common_divisor(sum[lane], divisor);
    }
    for (uint32_t lane = 0; lane < AFFINE_HYPEREDGE; lane++)
        result->at[lane] = (int16_t)(divisor ? sum[lane] / divisor : 0);
}

/* The primitive positive combination. Small factors cannot overflow, and a 1 shows it primitive. */
static inline void combine(struct affine *result, const struct affine *a, int16_t times_a,
                           const struct affine *b, int16_t times_b)
{
    struct affine sum;
    for (uint32_t lane = 0; lane < AFFINE_LANES; lane++)
        sum.at[lane] = (int16_t)(a->at[lane] * times_a + b->at[lane] * times_b);
    const uint32_t zeros = lanes_between(&sum, -1, 1);
    if ((times_a | times_b) >= 32 ||
        (lanes_between(&sum, -2, 2) == zeros && zeros != NORMAL_LANES)) {
        combine_slowly(result, a, times_a, b, times_b);
        result->at[AFFINE_HYPEREDGE] = hyperedge_of(result);
        return;
    }
    *result = sum;
    result->at[AFFINE_HYPEREDGE] = hyperedge_of(&sum);
}

/* Two facets meet in a ridge when no third holds their common vertices. */
SPECIALISED bool is_ridge(const struct hull *hull, const uint64_t *common, uint32_t words)
{
    longs holders = {0};
    for (uint32_t f = 0; f < hull->facets; f += LONG_LANES) {
        longs missed = {0};
        for (uint32_t w = 0; w < words; w++)
            missed |= common[w] & ~*(const longs *)(hull->incidence + (size_t)w * hull->room + f);
        holders -= (longs)(missed == 0);
    }
    return longs_sum(holders) == 2;
}

/* Sorts the facets by the new point's slack, and copies those that stay. */
SPECIALISED void sort_facets(const struct hull *hull, struct hull_work *work, uint32_t *beyond,
                             uint32_t *beneath)
{
    *beyond = *beneath = 0;
    for (uint32_t first = 0; first < hull->facets; first += 64) {
        uint64_t negative = 0;
        uint64_t positive = 0;
        for (uint32_t lane = 0; lane < 64; lane += SHORT_LANES) {
            const shorts slack = *(const shorts *)(work->slack + first + lane);
            negative |= shorts_signs(slack) << lane;
            positive |= shorts_signs(slack > 0) << lane;
        }
        for (negative &= word_below(hull->facets - first); negative; negative &= negative - 1)
            work->lists[(*beyond)++] = first + word_first(negative);
        for (positive &= word_below(hull->facets - first); positive; positive &= positive - 1)
            work->beneath[(*beneath)++] = first + word_first(positive);
    }
}

SPECIALISED void extend(struct hull *next, const struct hull *hull, struct hull_work *work,
                        uint32_t words)
{
    uint32_t beyond = 0;
    uint32_t beneath = 0;
    sort_facets(hull, work, &beyond, &beneath);
    make_room(next, hull->facets + beyond * beneath, hull->vertices + 1);
    next->dimension = hull->dimension;
    const struct hull old = *hull;
    const struct hull new = *next;
    const uint32_t new_word = old.vertices / 64;
    const uint64_t new_bit = UINT64_C(1) << (old.vertices % 64);
    const uint32_t old_words = words == 1 ? 1 : bitset_words(old.vertices);

    /* The facets that the point is not beyond stay, and hold it if its slack is 0. */
    uint32_t count = 0;
    for (uint32_t f = 0; f < old.facets; f++) {
        const int16_t slack = work->slack[f];
        new.facet[count] = old.facet[f];
        for (uint32_t w = 0; w < words; w++)
            new.incidence[(size_t)w * new.room + count] =
                (w < old_words ? old.incidence[(size_t)w * old.room + f] : 0) |
                ((words == 1 || w == new_word) && slack == 0 ? new_bit : 0);
        count += slack >= 0;
    }

    /* Each ridge between a facet that goes and one strictly beneath spans a new one. */
    uint32_t *candidates = work->beneath + beneath;
    for (uint32_t i = 0; i < beyond; i++) {
        const uint32_t gone = work->lists[i];
        uint32_t candidate_count = 0;
        for (uint32_t j = 0; j < beneath; j++) {
            const uint32_t kept = work->beneath[j];
            uint32_t size = 0;
            for (size_t w = 0; w < old_words; w++)
                size += word_count(old.incidence[w * old.room + gone] &
                                   old.incidence[w * old.room + kept]);
            candidates[candidate_count] = kept;
            candidate_count += size + 1 >= old.dimension;
        }
        for (uint32_t j = 0; j < candidate_count; j++) {
            const uint32_t kept = candidates[j];
            uint64_t common[MAX_VERTEX_WORDS];
            for (size_t w = 0; w < words; w++)
                common[w] = w < old_words ? old.incidence[w * old.room + gone] &
                                                old.incidence[w * old.room + kept]
                                          : 0;
            if (!is_ridge(&old, common, old_words))
                continue;
            combine(&new.facet[count], &old.facet[gone], work->slack[kept], &old.facet[kept],
                    (int16_t)-work->slack[gone]);
            for (uint32_t w = 0; w < words; w++)
                new.incidence[(size_t)w * new.room + count] =
                    common[w] | (words == 1 || w == new_word ? new_bit : 0);
            count++;
        }
    }
    next->facets = count;
}

void hull_extend(struct hull *next, const struct hull *hull, struct hull_work *work,
                 const struct affine *point)
{
    RESERVE(work->slack, work->slack_capacity, hull->facets);
    RESERVE(work->lists, work->lists_capacity, hull->facets);
    RESERVE(work->beneath, work->beneath_capacity, (size_t)2 * hull->facets);
    scalar_products(work->slack, hull->facet->at, hull->facets, point->at);
    const uint32_t words = bitset_words(hull->vertices + 1);
    if (words == 1)
        extend(next, hull, work, 1);
    else if (words == 2)
        extend(next, hull, work, 2);
    else
        extend(next, hull, work, words);
    seal(next);
}

void hull_matrix(struct matrix *matrix, const struct hull *hull)
{
    matrix_reset(matrix, 0, hull->facets, hull->vertices);
    for (uint32_t w = 0; w < matrix->words; w++)
        for (uint32_t f = 0; f < hull->facets; f++)
            matrix_row(matrix, f)[w] =
                word_below(hull->vertices - 64 * w) & ~hull->incidence[(size_t)w * hull->room + f];
}

void hull_free(struct hull *hull)
{
    free(hull->facet);
    free(hull->incidence);
}

void hull_work_free(struct hull_work *work)
{
    free(work->slack);
    free(work->lists);
    free(work->beneath);
}
