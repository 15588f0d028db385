/*
 * The corners at a node (corners.h): which are unmet, which open points they exclude, and which has
 * the fewest points to meet it. An open point counts as lowest on a side if it would be once added.
 */
#ifndef TWOLEVEL_SEARCH_CORNER_RULE_H
#define TWOLEVEL_SEARCH_CORNER_RULE_H

#include "search/budget_rule.h"
#include "search/size_rule.h"

/* The corners on which a point that is below some sides is not lowest. */
SPECIALISED struct corner_set corners_missed(const struct corners *corners, struct heights point,
                                             uint64_t lowered)
{
    return corners_touching(corners, sides_missed(point, lowered) & corners->used);
}

/* The parent's points are not lowest on a side that is newly lowered, so its corners are unmet. */
SPECIALISED void meet_corners(const struct search *search, struct node *child,
                              const struct node *parent)
{
    const struct corners *corners = &search->corners;
    const uint64_t newly = child->lowered & ~parent->lowered & corners->used;
    struct corner_set unmet = in_either(parent->unmet, corners_touching(corners, newly));
    for (uint32_t i = parent->size; i < child->size; i++)
        unmet = in_both(unmet, corners_missed(corners, search->heights[i], child->lowered));
    child->unmet = unmet;
}

/* Fills search->misses, and gives the sides that some open point is below. */
SPECIALISED uint64_t find_misses(struct search *search, const struct node *node,
                                 struct corner_set *hopeless, uint32_t words)
{
    const uint64_t lowered = node->lowered;
    const struct frame *frame = node->frame;
    struct corner_set missed_by_all = node->unmet;
    uint64_t reached = 0;
    for (uint32_t w = 0; w < words; w++) {
        for (uint64_t rest = node->open[w]; rest; rest &= rest - 1) {
            const size_t member = 64 * w + word_first(rest);
            const struct corner_set missed =
                corners_missed(&search->corners, frame_heights(frame, member), lowered);
            search->misses[member] = missed;
            missed_by_all = in_both(missed_by_all, missed);
            reached |= frame->below[member];
        }
    }
    *hopeless = missed_by_all;
    return reached;
}

/* A level side can be lowered only if the open points below it meet all its corners. */
SPECIALISED void propagate(const struct search *search, struct node *node, uint64_t sides,
                           uint32_t words)
{
    for (; sides; sides &= sides - 1) {
        const uint32_t side = word_first(sides);
        struct corner_set hopeless = search->corners.holding[side];
        for (uint32_t w = 0; w < words; w++)
            for (uint64_t rest = node->open[w] & frame_breakers(node->frame, side, w); rest;
                 rest &= rest - 1)
                hopeless = in_both(hopeless, search->misses[64 * w + word_first(rest)]);
        const uint64_t barred = -(uint64_t)has_corners(hopeless);
        for (uint32_t w = 0; w < words; w++)
            node->open[w] &= ~(frame_breakers(node->frame, side, w) & barred);
    }
}

/* Corners that so many points meet are not told apart. */
enum { MANY = 6 };

/* The unmet corner that the fewest open points meet. */
SPECIALISED uint32_t rarest_corner(const struct search *search, const struct node *node,
                                   uint32_t words)
{
    struct corner_set at_most[MANY];
    for (uint32_t k = 0; k < MANY; k++)
        at_most[k] = node->unmet;
    for (uint32_t w = 0; w < words; w++) {
        for (uint64_t rest = node->open[w]; rest; rest &= rest - 1) {
            const struct corner_set missed = search->misses[64 * w + word_first(rest)];
            for (uint32_t k = MANY - 1; k > 0; k--)
                at_most[k] = in_either(in_both(at_most[k], missed), at_most[k - 1]);
            at_most[0] = in_both(at_most[0], missed);
        }
    }
    struct corner_set ladder[MANY + 1];
    uint32_t least = 0;
    for (uint32_t k = 0; k < MANY; k++) {
        ladder[k] = at_most[k];
        least += !has_corners(at_most[k]);
    }
    ladder[MANY] = node->unmet;
    return first_corner(ladder[least]);
}

/* Branches on the open points that are lowest on some sides, if they are fewer than before. */
SPECIALISED uint32_t branch_on_lowest(struct node *node, uint64_t sides, uint32_t fewest,
                                      uint32_t words)
{
    uint64_t lowest[MAX_POINT_WORDS];
    bitset_copy(lowest, node->open, words);
    for (; sides; sides &= sides - 1)
        for (uint32_t w = 0; w < words; w++)
            lowest[w] &= lowest_on(node, word_first(sides), w);
    const uint32_t count = bitset_count(lowest, words);
    for (uint32_t w = 0; w < words; w++)
        node->branch[w] = count < fewest ? lowest[w] : node->branch[w];
    return count < fewest ? count : fewest;
}

/* Excludes what the corners rule out, and branches on the rarest. Gives the size of the branch. */
SPECIALISED uint32_t branch_on_corners(struct search *search, struct node *node, uint32_t words)
{
    meet_corners(search, node, node - 1);
    struct corner_set hopeless;
    const uint64_t reached = find_misses(search, node, &hopeless, words);
    if (has_corners(hopeless) | ((node->crowded & ~reached) != 0))
        return 0;
    close_full_sides(node, reached, words);
    keep_within_budget(search, node, words);
    if (!search->rules.off[RULE_PROPAGATION])
        propagate(search, node, reached & ~node->lowered & search->corners.used, words);
    if (!has_corners(node->unmet))
        return NO_BRANCH;
    return branch_on_lowest(node, search->corners.sides[rarest_corner(search, node, words)],
                            NO_BRANCH, words);
}

#endif
