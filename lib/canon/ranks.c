#include "canon/ranks.h"

#include "support/lanes.h"
#include "support/vector.h"

/* Keys are taken so many at a time. The last step is filled up with keys that are below none. */
enum { STEP = 4 };

SPECIALISED void rank_block(uint16_t *ranks, int16_t *keys, uint32_t count, uint32_t first,
                            uint32_t vectors)
{
    shorts own[BLOCK_VECTORS];
    IN_REGISTERS
    for (uint32_t v = 0; v < vectors; v++)
        own[v] = ((const shorts *)(keys + first))[v];
    for (size_t k = 0; k < STEP; k++)
        keys[count + k] = INT16_MAX;
    struct sums smaller;
    sums_clear(&smaller, vectors);
    for (const int16_t *key = keys; key < keys + count; key += STEP) {
        IN_REGISTERS
        for (uint32_t k = 0; k < STEP; k++) {
            IN_REGISTERS
            for (uint32_t v = 0; v < vectors; v++)
                count_greater(sums_part(&smaller, v, k, vectors), own[v], key[k]);
        }
    }
    IN_REGISTERS
    for (uint32_t v = 0; v < vectors; v++) {
        const shorts held = (shorts)hashes_numbered() < (int16_t)(count - first - v * SHORT_LANES);
        hashes total = sums_total(&smaller, v, vectors);
        if (v + 1 == vectors)
            total &= (hashes)held;
        ((hashes *)(ranks + first))[v] = total;
    }
}

/* Gives the ranks that are taken. The lanes past the count have rank 0, as some key does. */
SPECIALISED uint64_t rank_few(uint16_t *ranks, int16_t *keys, uint32_t count, uint32_t vectors)
{
    longs taken = {0};
    rank_block(ranks, keys, count, 0, vectors);
    __asm__("" ::: "memory"); /* else GCC picks a move that valgrind does not know */
    for (uint32_t k = 0; k < vectors * SHORT_LANES; k += LONG_LANES)
        taken |= ((longs){0} + 1) << longs_from_shorts((const int16_t *)ranks + k);
    return longs_union(taken);
}

RARE void rank_many(struct ranks *ranks, int16_t *keys, uint32_t count)
{
    int8_t marks[MAX_SIDE];
    for (uint32_t first = 0; first < count; first += BLOCK_LANES)
        WITH_BLOCK(count - first, rank_block, ranks->of, keys, count, first);
    for (size_t w = 0; w < bitset_words(count); w++)
        memset(marks + 64 * w, 0, 64);
    UNROLLED
    for (uint32_t k = 0; k < count; k++)
        marks[ranks->of[k]] = -1;
    for (size_t w = 0; w < bitset_words(count); w++) {
        ranks->taken[w] = 0;
        for (uint32_t lane = 0; lane < 64; lane += BYTE_LANES)
            ranks->taken[w] |= bytes_signs(*(const bytes *)(marks + 64 * w + lane)) << lane;
    }
}

bool ranks_find(struct ranks *ranks, int16_t *keys, uint32_t count)
{
    if (count <= BLOCK_LANES) {
        ranks->taken[0] = WITH_BLOCK(count, rank_few, ranks->of, keys, count);
        ranks->classes = word_count(ranks->taken[0]);
    } else {
        rank_many(ranks, keys, count);
        ranks->classes = bitset_count(ranks->taken, bitset_words(count));
    }
    return ranks->classes == count;
}

bool ranks_find_unsigned(struct ranks *ranks, const uint16_t *keys, uint32_t count)
{
    _Alignas(64) int16_t shifted[MAX_SIDE + RANKS_SLACK];
    for (uint32_t k = 0; k < count; k += SHORT_LANES)
        *(shorts *)(shifted + k) = (shorts)(*(const hashes *)(keys + k) ^ 0x8000);
    return ranks_find(ranks, shifted, count);
}

/* The places after a class's first are a run of ranks not taken. The longest run lasts longest. */
SPECIALISED uint16_t largest_class(const struct ranks *ranks, uint32_t count, uint32_t words)
{
    uint64_t runs[MAX_WORDS + 1];
    for (uint32_t w = 0; w < words; w++)
        runs[w] = word_below(count - 64 * w) & ~ranks->taken[w];
    runs[words] = 0;
    uint32_t first = 0;
    while (bitset_meets(runs, runs, words)) {
        first = bitset_next(runs, words, 0);
        for (uint32_t w = 0; w < words; w++)
            runs[w] &= runs[w] >> 1 | runs[w + 1] << 63;
    }
    return (uint16_t)(first - 1);
}

uint16_t ranks_largest_class(const struct ranks *ranks, uint32_t count)
{
    return WITH_WORDS(bitset_words(count), largest_class, ranks, count);
}
