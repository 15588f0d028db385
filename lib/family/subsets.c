#include "family/subsets.h"

bool subsets_start(struct matrix *result, uint32_t dimension, const struct subsets *vertices,
                   struct error *error)
{
    if (!matrix_check_limits(dimension, 0, vertices->count, error))
        return false;
    matrix_reset(result, dimension, 0, vertices->count);
    return true;
}

void subsets_add_row(struct matrix *result, const struct subsets *vertices, uint32_t constant,
                     uint32_t plus, uint32_t minus)
{
    uint64_t *row = matrix_add_row(result);
    for (uint32_t column = 0; column < vertices->count; column++) {
        const uint32_t vertex = vertices->members[column];
        if (constant + word_count(vertex & plus) > word_count(vertex & minus))
            bitset_add(row, column);
    }
}
