#include "search/frame.h"

#include "polytope/transpose.h"
#include "support/memory.h"

static inline uint32_t at_most_64(uint32_t count)
{
    return count < 64 ? count : 64;
}

void frame_build(struct frame *frame, uint32_t count, const struct differences *differences)
{
    const struct matrix breaks = differences->breaks;
    frame->count = count;
    frame->words = count > 0 ? bitset_words(count) : 1;
    frame->stride = (breaks.columns + 7) / 8 * 8;
    RESERVE(frame->breakers, frame->capacity, (size_t)frame->words * frame->stride + 64);
    for (size_t member = 0; member < count; member++) {
        const size_t point = frame->point[member];
        frame->number[member] = differences->number[point];
        frame->heights[member] = differences->heights[point];
        frame->breaks[0][member] = breaks.bits[point * breaks.words];
        frame->breaks[1][member] = breaks.bits[point * breaks.words + 1];
    }
    frame->has_members = false;
    /* What a square writes past the stride is overwritten by the next. */
    for (uint32_t word = 0; word < frame->words; word++) {
        const uint32_t first = 64 * word;
        const uint32_t rows = at_most_64(count - first);
        uint64_t *columns = frame->breakers + (size_t)word * frame->stride;
        for (uint32_t w = 0; w < breaks.words; w++) {
            uint64_t *square = frame->breaks[w > 0] + first;
            for (uint32_t i = 0; w > 1 && i < rows; i++)
                square[i] = matrix_row(&breaks, frame->point[first + i])[w];
            transpose_square(columns + (size_t)64 * w, square, rows,
                             at_most_64(frame->stride - 64 * w));
        }
    }
}
