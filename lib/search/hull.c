#include "search/hull.h"

#include "support/divisor.h"
#include "support/lanes.h"
#include "support/memory.h"
#include "support/vector.h"

#include <stdlib.h>

enum {
    BATCH_VECTORS = 4, /* of pairs of facets that are tested at once */
    BATCH = BATCH_VECTORS * LONG_LANES,
    NORMAL_LANES = (1 << AFFINE_CONSTANT) - 1
};

/* Forgets the facets. Rows of incidences end in room for a vector. */
static void make_room(struct hull *hull, uint32_t facets, uint32_t vertices)
{
    hull->vertices = vertices;
    hull->room = facets / 8 * 8 + 16;
    RESERVE(hull->facet, hull->facet_capacity, hull->room);
    RESERVE(hull->incidence, hull->incidence_capacity, (size_t)bitset_words(vertices) * hull->room);
}

struct normal_kind {
    int16_t hyperedge;
    bool has_unit; /* some entry is 1 or -1 */
};

static inline struct normal_kind classify(const sixteen *facet)
{
    const uint32_t zeros = sixteen_equal(facet, 0) & NORMAL_LANES;
    const uint32_t ones = sixteen_equal(facet, 1) & NORMAL_LANES;
    const uint32_t minus_ones = sixteen_equal(facet, -1) & NORMAL_LANES;
    const uint32_t nonzero = zeros ^ NORMAL_LANES;
    const uint32_t mixed = (uint32_t)(nonzero != ones) & (uint32_t)(nonzero != minus_ones);
    return (struct normal_kind){(int16_t)(nonzero | -mixed), (ones | minus_ones) != 0};
}

void hull_pyramid(struct hull *hull, const struct matrix *base)
{
    hull->dimension = base->dimension + 1;
    hull->facets = hull->lasting = base->rows + 1;
    make_room(hull, hull->facets, base->columns + 1);
    hull->facet[0] = (struct affine){.at[AFFINE_CONSTANT] = 1};
    for (uint32_t row = 0; row < base->rows; row++) {
        struct affine *facet = &hull->facet[row + 1];
        *facet = (struct affine){{0}};
        for (uint32_t axis = 0; axis < base->dimension; axis++)
            facet->at[axis] =
                (int16_t)(matrix_at(base, row, axis) - matrix_at(base, row, base->dimension));
        facet->at[AFFINE_HYPEREDGE] = classify((const sixteen *)facet).hyperedge;
    }
    for (uint32_t w = 0; w < bitset_words(hull->vertices); w++) {
        uint64_t *incidence = hull->incidence + (size_t)w * hull->room;
        const uint64_t all = word_below(hull->vertices - 64 * w);
        incidence[0] = all ^ (w == 0);
        for (uint32_t row = 0; row < base->rows; row++) {
            const uint64_t *off = matrix_row(base, row);
            incidence[row + 1] =
                all & ~((w < base->words ? off[w] << 1 : 0) | (w > 0 ? off[w - 1] >> 63 : 0));
        }
    }
}

static void combine_slowly(struct affine *result, const struct affine *a, int32_t times_a,
                           const struct affine *b, int32_t times_b)
{
    int32_t sum[AFFINE_HYPEREDGE];
    int32_t divisor = 0;
    for (uint32_t lane = 0; lane < AFFINE_HYPEREDGE; lane++) {
        sum[lane] = a->at[lane] * times_a + b->at[lane] * times_b;
        divisor = (int32_t)greatest_common_divisor((uint64_t)abs(sum[lane]), (uint64_t)divisor);
    }
    for (uint32_t lane = 0; lane < AFFINE_HYPEREDGE; lane++)
        result->at[lane] = (int16_t)(divisor ? sum[lane] / divisor : 0);
}

/* The primitive positive combination. Small factors cannot overflow, and a 1 shows it primitive. */
static inline void combine(struct affine *result, const struct affine *a, int16_t times_a,
                           const struct affine *b, int16_t times_b)
{
    sixteen sum = *(const sixteen *)a * times_a + *(const sixteen *)b * times_b;
    struct normal_kind kind = classify(&sum);
    if ((times_a | times_b) >= 32 || (!kind.has_unit && kind.hyperedge != 0)) {
        combine_slowly(result, a, times_a, b, times_b);
        sum = *(const sixteen *)result;
        kind = classify(&sum);
    }
    *(sixteen *)result = sum;
    result->at[AFFINE_HYPEREDGE] = kind.hyperedge;
}

/* Facets, or pairs of them with the first in the high half, and the vertices on each. */
struct list {
    uint32_t count;
    size_t room;
    uint64_t *facets, *vertices; /* the latter as in a hull */
};

SPECIALISED struct list empty_list(uint64_t *block, size_t room)
{
    return (struct list){0, room, block, block + room};
}

/* Adds the chosen ones of a vector of facets. Their vertices are those in both of two arrays. */
SPECIALISED void add_chosen(struct list *list, uint64_t chosen, longs facets,
                            const uint64_t *vertices, size_t stride, const uint64_t *within,
                            size_t within_stride, uint32_t words)
{
    *(longs *)(list->facets + list->count) = longs_packed(facets, chosen);
    for (size_t w = 0; w < words; w++)
        *(longs *)(list->vertices + w * list->room + list->count) =
            longs_packed(*(const longs *)(vertices + w * stride) &
                             (within ? within[w * within_stride] : UINT64_MAX),
                         chosen);
    list->count += word_count(chosen);
}

/* Lists the facets that the new point is beyond, and those but the base that it is beneath. */
SPECIALISED void sort_facets(struct list *beyond, struct list *beneath, const struct hull *hull,
                             struct hull_work *work, uint32_t words)
{
    const size_t size = (size_t)(words + 1) * hull->room;
    RESERVE(work->sorted, work->sorted_capacity, 2 * size);
    *beyond = empty_list(work->sorted, hull->room);
    *beneath = empty_list(work->sorted + size, hull->room);
    for (uint32_t f = 0; f < hull->facets; f += LONG_LANES) {
        const longs slack = longs_from_shorts(work->slack + f);
        const longs facets = longs_numbered() + f;
        const longs held = facets - hull->facets;
        add_chosen(beyond, longs_signs(slack & held), facets, hull->incidence + f, hull->room, NULL,
                   0, words);
        add_chosen(beneath, longs_signs(-slack & held & -facets), facets, hull->incidence + f,
                   hull->room, NULL, 0, words);
    }
}

/* The pairs of one facet from each list that have enough common vertices for a ridge. */
SPECIALISED struct list find_pairs(struct list beyond, struct list beneath, uint32_t ridge_size,
                                   struct hull_work *work, uint32_t words)
{
    const size_t room = ((size_t)beyond.count * beneath.count / BATCH + 2) * BATCH;
    RESERVE(work->pairs, work->pairs_capacity, room * (words + 1));
    struct list pairs = empty_list(work->pairs, room);
    for (size_t g = 0; g < beyond.count; g++) {
        for (uint32_t k = 0; k < beneath.count; k += LONG_LANES) {
            const longs held = longs_numbered() + k - beneath.count;
            longs size = {0};
            for (size_t w = 0; w < words; w++)
                size += longs_count(*(const longs *)(beneath.vertices + w * beneath.room + k) &
                                    beyond.vertices[w * beyond.room + g]);
            add_chosen(&pairs, longs_signs(~(size - ridge_size) & held),
                       *(const longs *)(beneath.facets + k) | beyond.facets[g] << 32,
                       beneath.vertices + k, beneath.room, beyond.vertices + g, beyond.room, words);
        }
    }
    return pairs;
}

/* Which of some vectors of pairs meet in a ridge: no third facet holds their common vertices. */
SPECIALISED uint64_t ridges_among(const struct hull *hull, struct list pairs, uint32_t first,
                                  uint32_t vectors, uint32_t words)
{
    longs holders[BATCH_VECTORS] = {{0}};
    UNROLLED
    for (size_t f = 0; f < hull->facets; f++) {
        for (uint32_t v = 0; v < vectors; v++) {
            longs missed = {0};
            for (size_t w = 0; w < words; w++)
                missed |=
                    longs_without(((const longs *)(pairs.vertices + w * pairs.room + first))[v],
                                  &hull->incidence[w * hull->room + f]);
            holders[v] = longs_count_zeros(holders[v], missed);
        }
    }
    uint64_t ridges = 0;
    for (uint32_t v = 0; v < vectors; v++)
        ridges |= longs_zeros(holders[v] - 2) << (v * LONG_LANES);
    return ridges & word_below(pairs.count - first);
}

/*
 * Copies all the facets, and puts the new point on those where its slack is 0. One that it is
 * beyond is turned about the base until it holds the point, which is right for a lasting one.
 * Gives the number of those.
 */
SPECIALISED uint32_t copy_facets(struct hull *next, const struct hull *hull, const int16_t *slack,
                                 struct list beyond, uint32_t words)
{
    const size_t facets = hull->facets;
    const uint32_t point = hull->vertices;
    memcpy(next->facet, hull->facet, facets * sizeof *hull->facet);
    for (size_t w = 0; w < bitset_words(point + 1); w++) {
        const uint64_t *from = hull->incidence + w * hull->room;
        uint64_t *to = next->incidence + w * next->room;
        const uint64_t bit = w == point / 64 ? UINT64_C(1) << (point % 64) : 0;
        for (size_t f = 0; f < facets; f += LONG_LANES) {
            const signed_longs value = (signed_longs)longs_from_shorts(slack + f);
            const longs before = w < words ? *(const longs *)(from + f) : (longs){0};
            const longs kept = before & ((longs)(value >= 0) | (w < words ? from[0] : 0));
            *(longs *)(to + f) = kept | ((longs)(value <= 0) & bit);
        }
    }
    uint32_t turned = 0;
    for (; turned < beyond.count && beyond.facets[turned] < hull->lasting; turned++) {
        int16_t *constant = &next->facet[beyond.facets[turned]].at[AFFINE_CONSTANT];
        *constant = (int16_t)(*constant - slack[beyond.facets[turned]]);
    }
    return turned;
}

static inline void move_facet(struct hull *hull, uint32_t to, uint32_t from)
{
    hull->facet[to] = hull->facet[from];
    for (size_t w = 0; w < bitset_words(hull->vertices); w++)
        hull->incidence[w * hull->room + to] = hull->incidence[w * hull->room + from];
}

/* Each other ridge spans a new facet with the point. These take the places of those that go. */
SPECIALISED void extend(struct hull *next, const struct hull *hull, struct hull_work *work,
                        uint32_t words)
{
    struct list beyond;
    struct list beneath;
    sort_facets(&beyond, &beneath, hull, work, words);
    const struct list pairs = find_pairs(beyond, beneath, hull->dimension - 1, work, words);
    const uint32_t point = hull->vertices;
    next->dimension = hull->dimension;
    next->lasting = hull->lasting;
    make_room(next, hull->facets + pairs.count, point + 1);
    const uint32_t turned = copy_facets(next, hull, work->slack, beyond, words);

    const uint64_t *holes = beyond.facets + turned;
    const uint32_t gone = beyond.count - turned;
    uint32_t made = 0;
    for (uint32_t first = 0; first < pairs.count; first += BATCH) {
        uint64_t rest = pairs.count - first <= BATCH / 2
                            ? ridges_among(hull, pairs, first, BATCH_VECTORS / 2, words)
                            : ridges_among(hull, pairs, first, BATCH_VECTORS, words);
        for (; rest; rest &= rest - 1, made++) {
            const uint32_t i = first + word_first(rest);
            const size_t going = pairs.facets[i] >> 32;
            const size_t kept = (uint32_t)pairs.facets[i];
            const size_t hole = holes[made < gone ? made : 0];
            const size_t place = made < gone ? hole : hull->facets + made - gone;
            combine(&next->facet[place], &hull->facet[going], work->slack[kept], &hull->facet[kept],
                    (int16_t)-work->slack[going]);
            uint64_t *incidence = next->incidence + place;
            incidence[(size_t)(point / 64) * next->room] = 0;
            for (size_t w = 0; w < words; w++)
                incidence[w * next->room] = pairs.vertices[w * pairs.room + i];
            incidence[(size_t)(point / 64) * next->room] |= UINT64_C(1) << (point % 64);
        }
    }
    next->facets = hull->facets + (made > gone ? made - gone : 0);
    for (uint32_t hole = gone; hole-- > made;)
        move_facet(next, (uint32_t)holes[hole], --next->facets);
}

void hull_extend(struct hull *next, const struct hull *hull, struct hull_work *work,
                 const struct affine *point)
{
    RESERVE(work->slack, work->slack_capacity, hull->facets);
    scalar_products(work->slack, hull->facet->at, hull->facets, point->at);
    if (hull->vertices <= 64)
        extend(next, hull, work, 1);
    else if (hull->vertices <= 128)
        extend(next, hull, work, 2);
    else
        extend(next, hull, work, bitset_words(hull->vertices));
}

void hull_matrix(struct matrix *matrix, const struct hull *hull)
{
    matrix_reshape(matrix, hull->dimension, hull->facets, hull->vertices);
    if (matrix->words == 1) {
        for (size_t f = 0; f < hull->facets; f += LONG_LANES)
            *(longs *)(matrix->bits + f) =
                word_below(hull->vertices) & ~*(const longs *)(hull->incidence + f);
        return;
    }
    for (uint32_t w = 0; w < matrix->words; w++)
        for (uint32_t f = 0; f < hull->facets; f++)
            matrix_row(matrix, f)[w] =
                word_below(hull->vertices - 64 * w) & ~hull->incidence[(size_t)w * hull->room + f];
}
