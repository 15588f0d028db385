#include "search/root.h"

#include "search/node.h"
#include "support/lanes.h"
#include "support/vector.h"

#include <stdlib.h>

/* Long sets are worked on up to three cache lines at a time, which stay in registers. */
enum { LINE_WORDS = LINE_BITS / 64, LINE_VECTORS = LINE_WORDS / LONG_LANES, MOST_LINES = 3 };

void root_make(struct search *search, struct node *root)
{
    const struct differences *differences = &search->differences;
    root->size = 1;
    search->chosen[0] = 0;
    root->lowered = root->sunk = 0;
    memcpy(root->room, search->outline.off, sizeof root->room);
    memset(&root->unmet, 0, sizeof root->unmet);
    bitset_fill(root->survivors, MAX_SIGNED_WORDS, differences->breakers.rows);
    bitset_fill(root->open, differences->breakers.words, differences->count);
    bitset_remove(root->open, 0);
    for (uint32_t w = 0; w < differences->breakers.words; w++)
        memset(&search->misses[w][64], 0xff, sizeof search->misses[w][64]);
}

SPECIALISED void find_keepers_in(uint64_t *keepers, const struct matrix *breakers,
                                 const uint64_t *slabs, uint32_t slab_words, size_t first,
                                 uint32_t lines)
{
    longs any[MOST_LINES * LINE_VECTORS] = {{0}};
    for (size_t s = 0; s < slab_words; s++) {
        const uint64_t *rows = breakers->bits + 64 * s * breakers->words + first;
        for (uint64_t rest = slabs[s]; rest; rest &= rest - 1)
            for (uint32_t v = 0; v < lines * LINE_VECTORS; v++)
                any[v] |= ((const longs *)(rows + (size_t)word_first(rest) * breakers->words))[v];
    }
    for (uint32_t v = 0; v < lines * LINE_VECTORS; v++)
        ((longs *)(keepers + first))[v] = ~any[v];
}

/* From a line on, the differences that break none of some signed slabs. */
static inline void find_keepers(uint64_t *keepers, const struct differences *differences,
                                const uint64_t *slabs, uint32_t slab_words, size_t line)
{
    const struct matrix *breakers = &differences->breakers;
    for (const size_t end = breakers->words / LINE_WORDS; line < end; line += MOST_LINES) {
        if (end - line == 1)
            find_keepers_in(keepers, breakers, slabs, slab_words, line * LINE_WORDS, 1);
        else if (end - line == 2)
            find_keepers_in(keepers, breakers, slabs, slab_words, line * LINE_WORDS, 2);
        else
            find_keepers_in(keepers, breakers, slabs, slab_words, line * LINE_WORDS, MOST_LINES);
    }
}

/* Of up to 64 points, those whose differences from a child's points are allowed. */
static inline uint64_t allowed_among(const uint16_t *points, size_t count,
                                     const struct search *search, const struct node *child)
{
    const int16_t *number = search->differences.number;
    const bool *allowed = allowed_from(search, search->chosen[child->size - 1]);
    uint64_t set = 0;
    UNROLLED
    for (size_t k = count; k-- > 0;)
        set = 2 * set + allowed[number[points[k]]];
    for (uint32_t i = child->size - 2; i > 0; i--) {
        allowed = allowed_from(search, search->chosen[i]);
        uint64_t rest = set;
        for (set = 0; rest; rest &= rest - 1)
            set |= (uint64_t)allowed[number[points[word_first(rest)]]] << word_first(rest);
    }
    return set;
}

/* Lists the points that stay open for a child, and counts them. All come after the first. */
static uint32_t list_open(uint16_t *list, const struct search *search, const struct node *child,
                          const uint64_t *closure, struct barriers barriers, uint32_t first)
{
    const struct differences *differences = &search->differences;
    const uint64_t *was_open = search->path->open;
    uint64_t keepers[MAX_POINT_WORDS];
    find_keepers(keepers, differences, &barriers.not_below, 1, first / LINE_BITS);
    const uint32_t words = bitset_words(differences->count);
    for (uint64_t sides = barriers.only_below; sides; sides &= sides - 1)
        for (uint32_t w = first / 64; w < words; w++)
            keepers[w] &= matrix_row(&differences->breakers, word_first(sides))[w];

    uint16_t candidates[MAX_POINTS + 64];
    uint16_t *end = candidates;
    for (uint32_t w = first / 64; w < words; w++)
        end = word_list(end, was_open[w] & keepers[w] & ~closure[w], 64 * w);
    uint32_t count = 0;
    for (const uint16_t *some = candidates; some < end; some += 64)
        for (uint64_t rest =
                 allowed_among(some, end - some < 64 ? (size_t)(end - some) : 64, search, child);
             rest; rest &= rest - 1)
            list[count++] = some[word_first(rest)];
    return count;
}

/* In lexicographic order, where the hulls on the way have few facets. */
static void choose_closure(struct search *search, const uint64_t *closure)
{
    const struct differences *differences = &search->differences;
    uint16_t *chosen = search->chosen;
    uint32_t size = 1;
    for (uint32_t first = 0; first < differences->breakers.words; first += 64) {
        uint64_t held = 0;
        for (uint32_t w = 0; w < 64 && first + w < differences->breakers.words; w += LONG_LANES)
            held |= (longs_zeros(*(const longs *)(closure + first + w)) ^ word_below(LONG_LANES))
                    << w;
        for (; held; held &= held - 1) {
            const uint32_t word = first + word_first(held);
            for (uint64_t rest = closure[word]; rest; rest &= rest - 1) {
                const uint32_t point = 64 * word + word_first(rest);
                const int32_t distance = abs(differences->number[point]);
                uint32_t place = size++;
                for (; abs(differences->number[chosen[place - 1]]) > distance; place--)
                    chosen[place] = chosen[place - 1];
                chosen[place] = (uint16_t)point;
            }
        }
    }
}

bool root_add(struct search *search, struct node *child, const struct node *root, uint32_t point)
{
    const uint32_t words = search->differences.breakers.words;
    uint64_t *closure = child->branch;
    break_slabs(search, child, root, point);
    find_keepers(closure, &search->differences, child->survivors, search->differences.breaks.words,
                 0);
    const uint32_t count = search->differences.count;
    bitset_fill(closure + count / 64 + 1, words - count / 64 - 1, 0);
    closure[count / 64] &= word_below(count % 64);
    bitset_remove(closure, 0);
    if (!bitset_is_subset(closure, root->open, words))
        return false;
    child->size = 1 + bitset_count(closure, words);
    if (child->size > search->largest_set)
        return false;

    choose_closure(search, closure);
    struct barriers barriers;
    if (!node_settle(search, child, root, &barriers))
        return false;
    struct frame *frame = search->frames;
    const uint32_t open = child->size < search->largest_set
                              ? list_open(frame->point, search, child, closure, barriers, point)
                              : 0;
    node_enter_frame(search, child, frame, open);
    return true;
}
