#include "search/spoiler.h"

#include "support/lanes.h"
#include "support/vector.h"

void spoiler_start(struct search *search)
{
    const struct base *base = search->base;
    for (uint32_t i = 0; i <= 1U << base->matrix.dimension; i++)
        search->signs_of[i] = NO_SLAB;
    for (uint32_t slab = 0; slab < base_slab_count(base); slab++)
        search->signs_of[base->slabs.hyperedge[slab] - NO_HYPEREDGE] = (uint16_t)(2 * slab);
    search->signs_of[0 - NO_HYPEREDGE] = HORIZONTAL;
    hull_pyramid(&search->hulls[0], &base->matrix);
    search->hulls_known = 1;
}

static const struct hull *hull_of(struct search *search, const struct node *node)
{
    for (; search->hulls_known < node->size; search->hulls_known++) {
        const uint32_t next = search->hulls_known;
        hull_extend(&search->hulls[next], &search->hulls[next - 1], &search->hull_work,
                    &search->differences.position[search->chosen[next]]);
    }
    return &search->hulls[node->size - 1];
}

/* Whether every slab that bounds a facet of the base survives, as far as one word shows that. */
static inline bool facet_slabs_survive(const struct search *search, const struct node *node)
{
    const uint64_t surviving = node->survivors[0] | sides_flipped(node->survivors[0]);
    return 2 * search->base->facet_slabs <= SIDES && (search->outline.sides & ~surviving) == 0;
}

/* Of up to 64 facets, those that spoil. All slacks are 0 or 1 just on a slab that survives. */
static inline uint64_t spoilers_from(const struct search *search, const struct node *node,
                                     const struct hull *hull, uint32_t first)
{
    const uint32_t end = hull->facets < first + 64 ? hull->facets : first + 64;
    uint64_t spoilers = 0;
    for (uint32_t f = first; f < end; f += LONG_LANES) {
        longs room = (longs){0} + search->largest_facet;
        for (size_t w = 0; w < bitset_words(hull->vertices); w++)
            room -= longs_count(*(const longs *)(hull->incidence + w * hull->room + f));
        spoilers |= longs_signs(room) << (f % 64);
    }
    const uint32_t known = facet_slabs_survive(search, node) ? hull->lasting : 0;
    for (uint32_t f = first > known ? first : known; f < end; f++) {
        const int32_t hyperedge = hull->facet[f].at[AFFINE_HYPEREDGE];
        const uint32_t signs = search->signs_of[hyperedge - NO_HYPEREDGE];
        spoilers |= (uint64_t)((node->survivors[signs / 64] >> (signs % 64) & 3) == 0) << (f % 64);
    }
    return spoilers & word_below(end - first);
}

static inline uint32_t list_open(struct search *search, const struct node *node, uint16_t *members)
{
    uint32_t count = 0;
    for (uint32_t w = 0; w < node->frame->words; w++) {
        for (uint64_t rest = node->open[w]; rest; rest &= rest - 1) {
            const uint32_t member = 64 * w + word_first(rest);
            search->open_positions[count] =
                search->differences.position[node->frame->point[member]];
            members[count++] = (uint16_t)member;
        }
    }
    return count;
}

/* Which of the listed points are beyond a facet, and how many. */
static inline uint32_t find_beyond(uint64_t *beyond, const struct search *search,
                                   const struct affine *facet, uint32_t count)
{
    uint32_t total = 0;
    for (uint32_t first = 0; first < count; first += 64) {
        const uint32_t some = count - first < 64 ? count - first : 64;
        int16_t slack[64];
        scalar_products(slack, search->open_positions[first].at, some, facet->at);
        uint64_t negative = 0;
        for (uint32_t lane = 0; lane < some; lane += SHORT_LANES)
            negative |= shorts_signs(*(const shorts *)(slack + lane)) << lane;
        beyond[first / 64] = negative & word_below(some);
        total += word_count(beyond[first / 64]);
    }
    return total;
}

uint32_t spoiler_branch(struct search *search, struct node *node, uint32_t fewest)
{
    const struct hull *hull = hull_of(search, node);
    bitset_add(node->survivors, HORIZONTAL);
    uint16_t members[MAX_POINTS];
    uint64_t beyond[MAX_POINT_WORDS];
    uint32_t count = NO_BRANCH;
    const struct affine *best = NULL;
    for (uint32_t first = 0; first < hull->facets; first += 64) {
        for (uint64_t rest = spoilers_from(search, node, hull, first); rest; rest &= rest - 1) {
            if (count == NO_BRANCH)
                count = list_open(search, node, members);
            const struct affine *facet = &hull->facet[first + word_first(rest)];
            const uint32_t total = find_beyond(beyond, search, facet, count);
            if (total == 0)
                return 0;
            best = total < fewest ? facet : best;
            fewest = total < fewest ? total : fewest;
        }
    }
    if (best) {
        (void)find_beyond(beyond, search, best, count);
        bitset_fill(node->branch, node->frame->words, 0);
        for (uint32_t w = 0; w < bitset_words(count); w++)
            for (uint64_t rest = beyond[w]; rest; rest &= rest - 1)
                bitset_add(node->branch, members[64 * w + word_first(rest)]);
    }
    return fewest;
}
