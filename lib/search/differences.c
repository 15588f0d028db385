#include "search/differences.h"

#include "polytope/transpose.h"
#include "support/memory.h"
#include "support/vector.h"

#include <stdlib.h>

/* Lays the V-coordinates out axis by axis, and evaluates every slab on them. */
static void evaluate(struct differences *differences, const struct base *base,
                     const struct point *points, uint32_t count)
{
    const uint32_t dimension = base->matrix.dimension;
    const uint32_t slabs = base_slab_count(base);
    differences->count = count;
    RESERVE(differences->values, differences->capacity, (size_t)slabs * 64 * bitset_words(count));
    for (uint32_t axis = 0; axis < dimension; axis++) {
        int8_t *restrict coordinate = differences->axes[axis];
        for (size_t p = 0; p < count; p++)
            coordinate[p] = (int8_t)point_coordinate(points[p], axis);
        memset(coordinate + count, 0, 64);
    }
    for (uint32_t slab = 0; slab < slabs; slab++) {
        int8_t *values = differences_values(differences, slab);
        memset(values, 0, (size_t)64 * bitset_words(count));
        for (uint32_t axis = 0; axis < dimension; axis++) {
            const int8_t unit = base->unit_value[axis][slab];
            for (int32_t times = abs(unit); times > 0; times--)
                for (uint32_t p = 0; p < count; p += BYTE_LANES)
                    *(bytes *)(values + p) += bytes_signed(
                        *(const bytes *)(differences->axes[axis] + p), unit < 0 ? -1 : 1);
        }
    }
}

enum { MAX_WEIGHT = 8 };

/* Two levels on a slab prune most if it bounds a facet and halves the base. The figures are tuned.
 */
static int16_t slab_weight(const struct base *base, uint32_t slab)
{
    const uint32_t on = matrix_zeros(&base->slabs.values, slab);
    const uint32_t off = base->matrix.columns - on;
    if (slab >= base->facet_slabs)
        return 2;
    const uint32_t balance = 2 * MAX_WEIGHT * (on < off ? on : off) / base->matrix.columns;
    return (int16_t)(balance - (balance > 0));
}

/* Sorts by the weight of the slabs on which a point is level, or two steps out. Ties keep their
 * order. */
static void order_points(struct differences *differences, const struct base *base,
                         const struct points *ground_set)
{
    const uint32_t count = ground_set->count;
    const uint32_t slabs = base_slab_count(base);
    int16_t *restrict level = differences->number;
    evaluate(differences, base, ground_set->at, count);
    memset(level, 0, count * sizeof *level);
    for (uint32_t slab = 0; slab < slabs; slab++) {
        const int8_t *restrict values = differences_values(differences, slab);
        const int16_t weight = slab_weight(base, slab);
        for (size_t p = 0; p < count; p++)
            level[p] = (int16_t)(level[p] + (values[p] % 2 == 0 ? weight : 0));
    }
    uint32_t place[MAX_WEIGHT * MAX_SLABS + 2];
    memset(place, 0, (MAX_WEIGHT * slabs + 2) * sizeof *place);
    for (uint32_t p = 1; p < count; p++)
        place[level[p] + 1]++;
    for (uint32_t key = 1; key <= MAX_WEIGHT * slabs; key++)
        place[key] += place[key - 1];
    differences->point[0] = ground_set->at[0];
    for (uint32_t p = 1; p < count; p++) {
        const uint32_t pair = place[level[p]]++;
        differences->point[2 * pair + 1] = ground_set->at[p];
        differences->point[2 * pair + 2] = point_negated(ground_set->at[p]);
    }
}

static void number_points(struct differences *differences, uint32_t dimension)
{
    const uint32_t count = differences->count;
    int16_t *restrict number = differences->number;
    memset(number, 0, count * sizeof *number);
    for (uint32_t axis = 0; axis < dimension; axis++) {
        const int8_t *restrict coordinate = differences->axes[axis];
        for (size_t p = 0; p < count; p++)
            number[p] = (int16_t)(3 * number[p] + coordinate[p]);
    }
    for (uint32_t p = 0; p < count; p++) {
        differences->by_number[MAX_POINTS + number[p]] = (uint16_t)(p + 1);
        differences->allowed[MAX_POINTS + number[p]] = true;
    }
}

/* The core's rows are the matrix from H- to V-coordinates, which is triangular. */
static void find_positions(struct differences *differences, const struct base *base)
{
    const uint32_t count = differences->count;
    for (uint32_t p = 0; p < count; p++)
        differences->position[p] = (struct affine){.at[AFFINE_CONSTANT] = 1};
    for (uint32_t axis = 0; axis < base->matrix.dimension; axis++) {
        int8_t *coordinate = differences->axes[axis];
        for (uint32_t earlier = 0; earlier < axis; earlier++)
            if (matrix_at(&base->matrix, axis, earlier))
                for (uint32_t p = 0; p < count; p += BYTE_LANES)
                    *(bytes *)(coordinate + p) -= *(const bytes *)(differences->axes[earlier] + p);
        for (uint32_t p = 0; p < count; p++)
            differences->position[p].at[axis] = (int16_t)coordinate[p];
    }
}

static void find_breakers(struct differences *differences, uint32_t slabs)
{
    const uint32_t count = differences->count;
    matrix_reset(&differences->breakers, 0, 2 * slabs, LINE_BITS * vectors_for(count, LINE_BITS));
    for (uint32_t slab = 0; slab < slabs; slab++) {
        const int8_t *values = differences_values(differences, slab);
        uint64_t *below = matrix_row(&differences->breakers, 2 * slab);
        uint64_t *above = matrix_row(&differences->breakers, 2 * slab + 1);
        for (uint32_t p = 0; p < count; p += BYTE_LANES) {
            const bytes value = *(const bytes *)(values + p);
            below[p / 64] |= bytes_signs((value < 0) | (value > 1)) << (p % 64);
            above[p / 64] |= bytes_signs((value > 0) | (value < -1)) << (p % 64);
        }
    }
    matrix_transpose(&differences->breaks, &differences->breakers);
}

/* A point is above the facets that its negative is below. */
static void find_heights(struct differences *differences, const struct base *base)
{
    const uint32_t facets = base->matrix.rows < MAX_PLACES ? base->matrix.rows : MAX_PLACES;
    for (uint32_t row = 0; row < facets; row++)
        differences->side_at[place_of(row)] = (uint16_t)signed_slab(base->facet[row]);
    uint64_t square[64] = {0};
    uint64_t below[MAX_POINTS + 64];
    for (size_t w = 0; w < bitset_words(differences->count); w++) {
        for (uint32_t row = 0; row < facets; row++)
            square[place_of(row)] =
                matrix_row(&differences->breakers, signed_slab(base->facet[row]))[w];
        transpose_square(below + 64 * w, square, 64, 64);
    }
    differences->heights[0] = (struct heights){0};
    for (size_t p = 1; p < differences->count; p += 2) {
        differences->heights[p] = (struct heights){below[p], below[p + 1]};
        differences->heights[p + 1] = (struct heights){below[p + 1], below[p]};
    }
}

void differences_build(struct differences *differences, const struct base *base,
                       const struct points *ground_set)
{
    for (uint32_t p = 0; p < differences->count; p++) {
        differences->by_number[MAX_POINTS + differences->number[p]] = 0;
        differences->allowed[MAX_POINTS + differences->number[p]] = false;
    }
    order_points(differences, base, ground_set);
    evaluate(differences, base, differences->point, 2 * ground_set->count - 1);
    number_points(differences, base->matrix.dimension);
    find_positions(differences, base);
    find_breakers(differences, base_slab_count(base));
    find_heights(differences, base);
}
