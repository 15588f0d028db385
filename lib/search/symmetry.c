#include "search/symmetry.h"

#include "canon/label.h"
#include "support/lanes.h"
#include "support/memory.h"
#include "support/random.h"
#include "support/vector.h"

/* The number of a point's image has the slacks on the element's rows as its digits. */
static void find_linear_forms(struct symmetry *symmetry)
{
    const struct base *base = symmetry->base;
    const sixteen lanes = {1, 2, 4, 8, 16, 32, 64, 128, 256, 512};
    sixteen normal[MAX_SLABS];
    for (uint32_t row = 0; row < base->matrix.rows; row++) {
        const struct side side = base->facet[row];
        const sixteen minus_normal = (lanes & (int16_t)base->slabs.hyperedge[side.slab]) != 0;
        normal[row] = side.upper ? minus_normal : -minus_normal;
    }
    const size_t dimension = base->matrix.dimension;
    for (size_t e = 0; e < symmetry->element_count; e++) {
        sixteen form = {0};
        UNROLLED
        for (size_t axis = 0; axis < dimension; axis++)
            form = 3 * form + normal[symmetry->element[e].row[axis]];
        *(sixteen *)&symmetry->linear[e] = form;
    }
}

/* A whole ground set is always mapped onto itself; one with points taken out may not be. */
static bool permute_points(const struct symmetry *symmetry, const uint16_t *rows, uint16_t *images)
{
    const struct differences *differences = symmetry->differences;
    const size_t count = differences->count;
    int16_t *restrict number = (int16_t *)images;
    memset(number, 0, count * sizeof *number);
    for (uint32_t axis = 0; axis < symmetry->base->matrix.dimension; axis++) {
        const struct side side = symmetry->base->facet[rows[axis]];
        const int8_t *restrict values = differences_values(differences, side.slab);
        const int16_t sign = side.upper ? -1 : 1;
        for (size_t p = 0; p < count; p++)
            number[p] = (int16_t)(3 * number[p] + sign * values[p]);
    }
    bool onto = true;
    for (size_t p = 0; p < count; p++) {
        const uint32_t image = differences_find(differences, number[p]);
        onto &= image != NO_POINT;
        number[p] = (int16_t)image;
    }
    return onto;
}

static inline uint64_t hash_with(uint64_t hash, uint32_t row)
{
    return 129 * hash + row;
}

/* Elements are told apart by a hash; one that is lost to a collision is merely not used. */
static inline bool is_new(uint64_t *seen, uint32_t slots, uint64_t hash)
{
    hash = random_mix(hash) | 1;
    uint32_t slot = (uint32_t)(((hash >> 32) * slots) >> 32);
    while (seen[slot] && seen[slot] != hash)
        slot = slot + 1 == slots ? 0 : slot + 1;
    const bool fresh = !seen[slot];
    seen[slot] = hash;
    return fresh;
}

static void list_elements(struct symmetry *symmetry, uint32_t most)
{
    const struct labelling *labelling = &symmetry->labelling;
    const uint32_t dimension = symmetry->base->matrix.dimension;
    if (labelling->group_order > 0 && labelling->group_order < most)
        most = (uint32_t)labelling->group_order;
    uint64_t seen[2 * MAX_ELEMENTS];
    memset(seen, 0, (size_t)2 * most * sizeof *seen);
    uint64_t hash = 0;
    for (uint32_t axis = 0; axis < dimension; axis++) {
        symmetry->element[0].row[axis] = (uint16_t)axis;
        hash = hash_with(hash, axis);
    }
    (void)is_new(seen, 2 * most, hash);
    uint32_t count = 1;
    for (const struct element *done = symmetry->element; done < symmetry->element + count; done++) {
        for (size_t g = 0; g < symmetry->generator_count && count < most; g++) {
            const uint16_t *images = labelling->generators + g * labelling->rows;
            hash = 0;
            for (uint32_t axis = 0; axis < dimension; axis++) {
                const uint16_t image = images[done->row[axis]];
                symmetry->element[count].row[axis] = image;
                hash = hash_with(hash, image);
            }
            count += is_new(seen, 2 * most, hash);
        }
    }
    symmetry->element_count = count;
}

void symmetry_find(struct symmetry *symmetry, const struct base *base,
                   struct differences *differences, uint32_t most_elements)
{
    struct labelling *labelling = &symmetry->labelling;
    symmetry->base = base;
    symmetry->differences = differences;
    memset(symmetry->done, 0, differences->count);
    if (most_elements > 1)
        label_matrix(labelling, &base->matrix);
    else
        labelling_reset(labelling, base->matrix.rows);
    RESERVE(symmetry->generators, symmetry->capacity,
            (size_t)labelling->generator_count * differences->count);
    size_t kept = 0;
    for (size_t g = 0; g < labelling->generator_count; g++) {
        uint16_t *rows = labelling->generators + kept * labelling->rows;
        memmove(rows, labelling->generators + g * labelling->rows, labelling->rows * sizeof *rows);
        kept += permute_points(symmetry, rows, symmetry->generators + kept * differences->count);
    }
    symmetry->generator_count = (uint32_t)kept;
    list_elements(symmetry, most_elements);
    find_linear_forms(symmetry);
}

void symmetry_exclude_orbit(struct symmetry *symmetry, uint32_t point, uint64_t *open, bool ban)
{
    struct differences *differences = symmetry->differences;
    bool *allowed = differences->allowed + MAX_POINTS;
    /* Under a ban a point stands for its negative too, with which it shares a mark. */
    bool *restrict done = symmetry->done;
    uint16_t orbit[MAX_POINTS + 1];
    size_t count = 0;
    orbit[count++] = (uint16_t)point;
    done[(point + ban) >> ban] = true;
    for (size_t i = 0; i < count; i++) {
        const uint16_t *image = symmetry->generators + orbit[i];
        for (size_t g = symmetry->generator_count; g > 0; g--, image += differences->count) {
            const size_t mark = ((size_t)*image + ban) >> ban;
            orbit[count] = *image;
            count += !done[mark];
            done[mark] = true;
        }
    }
    for (size_t i = 0; i < count; i++) {
        bitset_remove(open, orbit[i]);
        if (ban) {
            allowed[differences->number[orbit[i]]] = allowed[-differences->number[orbit[i]]] =
                false;
            bitset_remove(open, differences_negative(orbit[i]));
        }
    }
}

uint32_t symmetry_of_pair(struct symmetry *symmetry, uint32_t point)
{
    const int16_t own = symmetry->differences->number[point];
    scalar_products(symmetry->image, symmetry->linear->at, symmetry->element_count,
                    symmetry->differences->position[point].at);
    uint32_t count = 0;
    for (uint32_t first = 0; first < symmetry->element_count; first += SHORT_LANES) {
        const shorts images = *(const shorts *)(symmetry->image + first);
        uint64_t rest = shorts_signs((images == own) | (images == (int16_t)-own)) &
                        word_below(symmetry->element_count - first);
        rest &= UINT64_MAX << (first == 0);
        for (; rest; rest &= rest - 1, count++) {
            const uint32_t e = first + word_first(rest);
            symmetry->motion[count] = symmetry->linear[e];
            symmetry->motion[count].at[AFFINE_CONSTANT] =
                (int16_t)(symmetry->image[e] == own ? 0 : own);
        }
    }
    return count;
}

const int16_t *symmetry_images(struct symmetry *symmetry, uint32_t count, uint32_t point)
{
    scalar_products(symmetry->image, symmetry->motion->at, count,
                    symmetry->differences->position[point].at);
    return symmetry->image;
}

uint32_t symmetry_fixing(struct symmetry *symmetry, uint32_t count, uint32_t point)
{
    const int16_t *image = symmetry_images(symmetry, count, point);
    uint32_t fixing = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (image[i] != symmetry->differences->number[point])
            continue;
        const struct affine motion = symmetry->motion[i];
        symmetry->motion[i] = symmetry->motion[fixing];
        symmetry->motion[fixing++] = motion;
    }
    return fixing;
}
