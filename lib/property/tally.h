/* Counts how often each tuple of numbers occurs. Memory grows with the distinct tuples alone. */
#ifndef TWOLEVEL_PROPERTY_TALLY_H
#define TWOLEVEL_PROPERTY_TALLY_H

#include <stddef.h>
#include <stdint.h>

struct tally_group {
    uint64_t count;
    uint32_t width;
    uint64_t key[];
};

/* Set the width, the length of every tuple, and zero the rest. The tally owns its groups. */
struct tally {
    uint32_t width;
    size_t group_count, slot_count;
    struct tally_group **slots;
};

void tally_add(struct tally *tally, const uint64_t *key);

/* Moves the groups to the first slots, in lexicographic order. Nothing may be added afterwards. */
void tally_sort(struct tally *tally);

void tally_free(struct tally *tally);

#endif
