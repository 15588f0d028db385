/*
 * The differences that a subtree of the search can still use, numbered anew so that sets of them
 * take a word or two. They keep their order.
 */
#ifndef TWOLEVEL_SEARCH_FRAME_H
#define TWOLEVEL_SEARCH_FRAME_H

#include "search/differences.h"

/* A zeroed struct is ready. */
struct frame {
    uint32_t count, words;
    uint32_t stride;    /* the number of signed slabs, rounded up to a multiple of 8 */
    uint64_t *breakers; /* word w of the members that break a signed slab is at w * stride + slab */
    size_t capacity;
    /* For each member: its number, its heights, and which difference it is. */
    int16_t number[MAX_POINTS];
    struct heights heights[MAX_POINTS];
    uint16_t point[MAX_POINTS + 64];
    uint16_t member[MAX_POINTS]; /* the reverse, where there is one, once it is asked for */
    bool has_members;
    uint64_t breaks[2][MAX_POINTS + 64]; /* working memory */
};

/* The member that a difference (or NO_POINT) is, or NO_POINT. */
static inline uint32_t frame_member(struct frame *frame, uint32_t point)
{
    if (point == NO_POINT)
        return NO_POINT;
    for (uint32_t member = 0; !frame->has_members && member < frame->count; member++)
        frame->member[frame->point[member]] = (uint16_t)member;
    frame->has_members = true;
    const uint32_t member = frame->member[point];
    return member < frame->count && frame->point[member] == point ? member : NO_POINT;
}

static inline uint64_t frame_breakers(const struct frame *frame, uint32_t slab, uint32_t word)
{
    return frame->breakers[word * frame->stride + slab];
}

/* Makes the frame of the first count differences in frame->point. */
void frame_build(struct frame *frame, uint32_t count, const struct differences *differences);

#endif
