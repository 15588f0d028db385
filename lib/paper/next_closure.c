#include "paper/next_closure.h"

/* Whether two sets have the same members below a point. */
static bool agree_below(const uint64_t *a, const uint64_t *b, uint32_t point)
{
    return bitset_equal(a, b, point / 64) &&
           ((a[point / 64] ^ b[point / 64]) & word_below(point % 64)) == 0;
}

/*
 * The next closed set is the closure of a point p and the members below p, for the last p outside
 * the set at which that closure adds nothing below p. Only the whole ground set has no such p.
 */
static bool advance(const struct operators *operators, uint64_t *set, uint64_t *closures)
{
    uint64_t candidate[MAX_SET_WORDS];
    for (uint32_t point = operators->points; point-- > 0;) {
        if (bitset_has(set, point)) {
            bitset_remove(set, point);
            continue;
        }
        bitset_copy(candidate, set, operators->words);
        bitset_add(candidate, point);
        operators_close(operators, candidate);
        ++*closures;
        if (agree_below(set, candidate, point)) {
            bitset_copy(set, candidate, operators->words);
            return true;
        }
    }
    return false;
}

uint64_t next_closure_enumerate(const struct matrix *base, const struct points *ground_set,
                                closure_handler *handle, void *state)
{
    struct operators operators = {0};
    struct points members = {0};
    uint64_t set[MAX_SET_WORDS] = {0};
    uint64_t closures = 1;
    operators_set(&operators, base, ground_set);
    operators_close(&operators, set);
    do {
        members.count = 0;
        FOR_EACH_MEMBER (point, set, operators.words)
            points_add(&members, ground_set->at[point]);
        handle(&members, state);
    } while (advance(&operators, set, &closures));
    points_free(&members);
    operators_free(&operators);
    return closures;
}
