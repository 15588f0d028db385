/*
 * The budget. Where the bound on a set leaves room for one or two more points, those alone must
 * meet every corner that is unmet, and every corner that they lower. This needs search->misses.
 */
#ifndef TWOLEVEL_SEARCH_BUDGET_RULE_H
#define TWOLEVEL_SEARCH_BUDGET_RULE_H

#include "search/search_state.h"
#include "support/vector.h"

/* The corners that would be unmet if an open member were added alone. */
SPECIALISED struct corner_set left_unmet(const struct search *search, const struct node *node,
                                         uint32_t member)
{
    const struct corners *corners = &search->corners;
    const uint64_t newly = node->frame->below[member] & ~node->lowered & corners->used;
    return in_both(in_either(node->unmet, corners_touching(corners, newly)),
                   search->misses[member]);
}

SPECIALISED bool one_point_meets(const struct search *search, const struct node *node,
                                 struct corner_set corners, uint32_t words)
{
    for (uint32_t w = 0; w < words; w++)
        for (uint64_t rest = node->open[w]; rest; rest &= rest - 1)
            if (!has_corners(in_both(corners, search->misses[64 * w + word_first(rest)])))
                return true;
    return false;
}

/* Excludes the open points after which the corners cannot all be met. */
SPECIALISED void keep_within_budget(const struct search *search, struct node *node, uint32_t words)
{
    const uint32_t budget = search->largest_set - node->size;
    if (budget > 2 || search->rules.off[RULE_BUDGET])
        return;
    for (uint32_t w = 0; w < words; w++) {
        for (uint64_t rest = node->open[w]; rest; rest &= rest - 1) {
            const uint32_t member = 64 * w + word_first(rest);
            const struct corner_set unmet = left_unmet(search, node, member);
            if (has_corners(unmet) && (budget < 2 || !one_point_meets(search, node, unmet, words)))
                bitset_remove(node->open, member);
        }
    }
}

/* Whether the origin and a difference must be the whole set, and leave a corner unmet. */
static inline bool pair_is_past_budget(const struct search *search, uint32_t point)
{
    if (search->largest_set > 2 || search->rules.off[RULE_BUDGET])
        return false;
    const struct corners *corners = &search->corners;
    const uint64_t below = matrix_row(&search->differences.breaks, point)[0];
    return has_corners(in_both(corners_touching(corners, below & corners->used),
                               corners_touching(corners, sides_flipped(below) & corners->used)));
}

#endif
