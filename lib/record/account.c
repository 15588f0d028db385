#include "record/account.h"

#include "support/random.h"

#include <stdlib.h>
#include <string.h>

enum { BLOCK = 16, FIRST_SLOTS = 2048 };

/* The two halves of a product of the block's words, each masked by the block's own key. */
static inline uint64_t hash_block(const char *block, uint64_t key)
{
    uint64_t words[2];
    memcpy(words, block, BLOCK);
    __extension__ const unsigned __int128 product =
        (unsigned __int128)(words[0] ^ key) * (words[1] ^ (key << 23 | key >> 41));
    return (uint64_t)product ^ (uint64_t)(product >> 64);
}

/* No block waits for another. The last may overlap the one before it. */
static uint64_t hash_line(struct span line)
{
    const uint64_t step = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t key = step;
    uint64_t sum = line.length;
    if (line.length < BLOCK) {
        char padded[BLOCK] = {0};
        memcpy(padded, line.start, line.length);
        return random_mix(sum + hash_block(padded, key));
    }
    for (size_t at = 0; at + BLOCK < line.length; at += BLOCK, key += step)
        sum += hash_block(line.start + at, key);
    return random_mix(sum + hash_block(line.start + line.length - BLOCK, key));
}

uint64_t account_add(struct account *account, struct span line)
{
    const uint64_t hash = hash_line(line) | 1; /* so that 0 can mark an empty slot */
    account_merge(account, (struct account){1, hash});
    return hash;
}

/* By the high bits, so that a table that grows is read and written in order. */
static size_t first_slot(const struct distinct *distinct, uint64_t hash)
{
    return hash >> (64 - __builtin_ctzll(distinct->slots));
}

static uint64_t *slot_of(const struct distinct *distinct, uint64_t hash)
{
    size_t slot = first_slot(distinct, hash);
    while (distinct->hashes[slot] != 0 && distinct->hashes[slot] != hash)
        slot = (slot + 1) & (distinct->slots - 1);
    return &distinct->hashes[slot];
}

static void grow(struct distinct *distinct)
{
    const struct distinct old = *distinct;
    distinct->slots = old.slots ? 4 * old.slots : FIRST_SLOTS;
    distinct->hashes = memory_new(distinct->slots, sizeof *distinct->hashes);
    for (size_t slot = 0; slot < old.slots; slot++)
        if (old.hashes[slot] != 0)
            *slot_of(distinct, old.hashes[slot]) = old.hashes[slot];
    free(old.hashes);
}

void distinct_add(struct distinct *distinct, const uint64_t *hashes, size_t count)
{
    while (4 * (distinct->account.lines + count) >= 3 * distinct->slots)
        grow(distinct);
    for (size_t i = 0; i < count; i++)
        __builtin_prefetch(&distinct->hashes[first_slot(distinct, hashes[i])]);
    for (size_t i = 0; i < count; i++) {
        uint64_t *slot = slot_of(distinct, hashes[i]);
        if (*slot == 0)
            account_merge(&distinct->account, (struct account){1, hashes[i]});
        *slot = hashes[i];
    }
}
