/*
 * The corners at a node (corners.h): which are unmet, which open points they exclude, and which has
 * the fewest points to meet it. An open point counts as lowest on a facet if it would be once
 * added.
 */
#ifndef TWOLEVEL_SEARCH_CORNER_RULE_H
#define TWOLEVEL_SEARCH_CORNER_RULE_H

#include "search/search_state.h"
#include "support/vector.h"

/* Open points are taken so many at a time: the end of a loop costs more than those not there. */
enum { CHUNK = 4 };

/* What the open points leave possible. */
struct outlook {
    struct corner_set due;
    uint64_t unsettled; /* the facets that an open point is below, and no point of the set */
};

/* The parent's points are not lowest on a facet that is newly sunk, so its corners are unmet. */
SPECIALISED void meet_corners(const struct search *search, struct node *child,
                              const struct node *parent, uint32_t most)
{
    const struct corner_table *touching = &search->corners.touching;
    const struct heights *heights = search->differences.heights;
    uint64_t sunk = parent->sunk;
    for (uint32_t i = parent->size; i < child->size; i++)
        sunk |= heights[search->chosen[i]].below;
    struct corner_set unmet = in_either(load_corners(&parent->unmet, most),
                                        corners_in(touching, sunk & ~parent->sunk, most));
    for (uint32_t i = parent->size; i < child->size; i++)
        unmet = in_both(
            unmet, corners_in(touching, facets_missed(heights[search->chosen[i]], sunk), most));
    child->sunk = sunk;
    store_corners(&child->unmet, unmet, most);
}

/* Finds the unmet corners and search->misses. False if a corner is due that no point can meet. */
SPECIALISED bool survey_corners(struct search *search, struct node *node, struct outlook *outlook,
                                struct extent extent)
{
    const struct corner_table *touching = &search->corners.touching;
    meet_corners(search, node, node - 1, extent.corners);
    const uint64_t sunk = node->sunk;
    struct corner_set hopeless = load_corners(&node->unmet, extent.corners);
    uint64_t reached = 0;
    for (size_t w = 0; w < extent.words; w++) {
        const struct heights *heights = node->frame->heights + 64 * w;
        for (uint64_t rest = node->open[w]; rest; rest &= rest - 1) {
            const size_t bit = word_first(rest);
            const struct corner_set missed =
                corners_in(touching, facets_missed(heights[bit], sunk), extent.corners);
            reached |= heights[bit].below;
            store_corners(&search->misses[w][bit], missed, extent.corners);
            hopeless = in_both(hopeless, missed);
        }
    }
    outlook->unsettled = reached & ~sunk;
    const struct corner_set apart =
        in_either(load_corners(&node->unmet, extent.corners),
                  corners_in(touching, outlook->unsettled, extent.corners));
    outlook->due = corners_due(&search->corners, apart.part[0][0], extent.corners);
    return !has_corners(in_both(hopeless, outlook->due));
}

/* Those of some corners that no open point below a side meets. */
SPECIALISED struct corner_set missed_below(const struct search *search, const struct node *node,
                                           uint32_t side, struct corner_set corners,
                                           struct extent extent)
{
    for (uint32_t w = 0; w < extent.words; w++) {
        uint64_t rest = node->open[w] & frame_breakers(node->frame, side, w);
        do {
            for (uint32_t k = 0; k < CHUNK; k++, rest &= rest - 1)
                corners = in_both(corners, load_corners(&search->misses[w][word_first_or_end(rest)],
                                                        extent.corners));
        } while (rest);
    }
    return corners;
}

/* The set can sink on a facet only if the open points below it meet all its corners. */
SPECIALISED void propagate(const struct search *search, struct node *node,
                           const struct outlook *outlook, struct extent extent)
{
    for (uint64_t facets = outlook->unsettled; facets; facets &= facets - 1) {
        const uint32_t facet = word_first(facets);
        const uint32_t side = search->differences.side_at[facet];
        const struct corner_set corners = in_both(outlook->due, search->corners.touching.at[facet]);
        const uint64_t barred =
            -(uint64_t)has_corners(missed_below(search, node, side, corners, extent));
        for (uint32_t w = 0; w < extent.words; w++)
            node->open[w] &= ~(frame_breakers(node->frame, side, w) & barred);
    }
}

/* Adds two sets to one binary digit of a count for each corner, and gives the carry. */
SPECIALISED struct corner_set add_with_carry(struct corner_set *digit, struct corner_set a,
                                             struct corner_set b)
{
    struct corner_set carry;
    for (uint32_t i = 0; i < CORNER_PARTS; i++) {
        const corner_part odd = a.part[i] ^ b.part[i];
        carry.part[i] = (a.part[i] & b.part[i]) | (odd & digit->part[i]);
        digit->part[i] ^= odd;
    }
    return carry;
}

/* Those of some corners that lack a digit, unless none does. */
SPECIALISED struct corner_set lesser(struct corner_set corners, struct corner_set digit)
{
    const uint64_t tells = -(uint64_t)has_corners(in_first_only(corners, digit));
    for (uint32_t i = 0; i < CORNER_PARTS; i++)
        corners.part[i] &= ~(digit.part[i] & tells);
    return corners;
}

/* Those of some corners that the first of some open points meets. It takes that point out. */
SPECIALISED struct corner_set met_by_next(const struct corner_set *misses, uint64_t *open,
                                          struct corner_set corners, struct extent extent)
{
    const struct corner_set missed =
        load_corners(&misses[word_first_or_end(*open)], extent.corners);
    *open &= *open - 1;
    return in_first_only(corners, missed);
}

/* The one of some corners that the fewest open points meet. Sixteen and more count as many. */
SPECIALISED uint32_t rarest_corner(const struct search *search, const struct node *node,
                                   struct corner_set corners, struct extent extent)
{
    const struct corner_set none = {0};
    struct corner_set ones = none, twos = none, fours = none, eights = none, many = none;
    for (uint32_t w = 0; w < extent.words; w++) {
        for (uint64_t rest = node->open[w]; rest;) {
            struct corner_set carries[2];
            IN_REGISTERS
            for (uint32_t k = 0; k < 2; k++) {
                const struct corner_set met =
                    met_by_next(search->misses[w], &rest, corners, extent);
                carries[k] = add_with_carry(&ones, met,
                                            met_by_next(search->misses[w], &rest, corners, extent));
            }
            struct corner_set carry = add_with_carry(&twos, carries[0], carries[1]);
            carry = add_with_carry(&fours, carry, none);
            many = in_either(many, add_with_carry(&eights, carry, none));
        }
    }
    corners = lesser(lesser(lesser(lesser(lesser(corners, many), eights), fours), twos), ones);
    return first_corner(&corners);
}

/* Branches on the open points that meet the rarest corner that is due. Gives their number. */
SPECIALISED uint32_t branch_on_corners(const struct search *search, struct node *node,
                                       struct corner_set due, struct extent extent)
{
    const struct corner_set unmet = in_both(load_corners(&node->unmet, extent.corners), due);
    if (!has_corners(unmet))
        return NO_BRANCH;
    bitset_copy(node->branch, node->open, extent.words);
    for (uint64_t facets = search->corners.facets[rarest_corner(search, node, unmet, extent)];
         facets; facets &= facets - 1) {
        const uint64_t sunk = node->sunk >> word_first(facets) & 1;
        const uint32_t side = search->differences.side_at[word_first(facets)];
        for (uint32_t w = 0; w < extent.words; w++)
            node->branch[w] &=
                frame_breakers(node->frame, side ^ 1 ^ (uint32_t)sunk, w) ^ (sunk - 1);
    }
    return bitset_count(node->branch, extent.words);
}

#endif
