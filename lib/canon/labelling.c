#include "canon/labelling.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

void labelling_free(struct labelling *labelling)
{
    free(labelling->generators);
    free(labelling->refinement);
    matrix_free(&labelling->transpose);
    matrix_free(&labelling->moved);
    matrix_free(&labelling->moved_transpose);
    memset(labelling, 0, sizeof *labelling);
}

void labelling_reset(struct labelling *labelling, uint32_t rows)
{
    labelling->rows = rows;
    labelling->group_order = 1;
    labelling->generator_count = 0;
}

void labelling_add_generator(struct labelling *labelling, const uint16_t *images)
{
    const size_t start = (size_t)labelling->generator_count++ * labelling->rows;
    RESERVE(labelling->generators, labelling->capacity, start + labelling->rows);
    memcpy(labelling->generators + start, images, labelling->rows * sizeof *images);
}

/* A set of one word stays in a register, and is its own queue. */
static uint64_t small_orbit(const struct labelling *labelling, uint32_t row)
{
    uint64_t orbit = UINT64_C(1) << row;
    for (uint64_t mapped = 0; orbit != mapped;) {
        const uint32_t next = word_first(orbit ^ mapped);
        mapped |= UINT64_C(1) << next;
        for (size_t g = 0; g < labelling->generator_count; g++)
            orbit |= UINT64_C(1) << labelling->generators[g * labelling->rows + next];
    }
    return orbit;
}

void labelling_add_orbit(const struct labelling *labelling, uint32_t row, uint64_t *rows)
{
    if (labelling->rows <= 64) {
        *rows |= small_orbit(labelling, row);
        return;
    }
    uint16_t orbit[MAX_SIDE + 1];
    size_t count = 0;
    orbit[count++] = (uint16_t)row;
    bitset_add(rows, row);
    for (size_t i = 0; i < count; i++) {
        for (size_t g = 0; g < labelling->generator_count; g++) {
            const uint16_t image = labelling->generators[g * labelling->rows + orbit[i]];
            orbit[count] = image;
            count += !bitset_has(rows, image);
            bitset_add(rows, image);
        }
    }
}

void labelling_multiply_order(struct labelling *labelling, uint64_t index)
{
    if (__builtin_mul_overflow(labelling->group_order, index, &labelling->group_order))
        labelling->group_order = 0;
}
