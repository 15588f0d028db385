/* Sets of small numbers as arrays of 64-bit words. Bits past the last member's range are zero. */
#ifndef TWOLEVEL_SUPPORT_BITSET_H
#define TWOLEVEL_SUPPORT_BITSET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* For a function whose callers pass a constant word count to get a loop-free copy of it. */
#define SPECIALISED static inline __attribute__((always_inline))

/* For the function of an unusual case, so that the usual one need not save registers for it. */
#define RARE static __attribute__((noinline))

/* Calls a specialised function with a word count as its last argument: a constant, if it is 1 or 2.
 */
#define WITH_WORDS(words, function, ...)                                                           \
    ((words) == 1   ? function(__VA_ARGS__, 1)                                                     \
     : (words) == 2 ? function(__VA_ARGS__, 2)                                                     \
                    : function(__VA_ARGS__, words))

/* Before a loop whose body is as cheap as its counting. */
#define UNROLLED _Pragma("GCC unroll 4")

/* Before a loop over a short array of vectors, which stay in registers only if it is unrolled. */
#define IN_REGISTERS _Pragma("GCC unroll 8")

/* Runs the next statement for each member of a set, in increasing order. */
#define FOR_EACH_MEMBER(member, set, words)                                                        \
    for (uint32_t member = bitset_next(set, words, 0); (member) != BITSET_END;                     \
         (member) = bitset_next(set, words, (member) + 1))

#define BITSET_END UINT32_MAX

static inline uint32_t word_count(uint64_t word)
{
#if defined(__x86_64__) && !defined(__POPCNT__)
    /* Without the instruction, the builtin is a call into the compiler's library. */
    word -= word >> 1 & UINT64_C(0x5555555555555555);
    word = (word & UINT64_C(0x3333333333333333)) + (word >> 2 & UINT64_C(0x3333333333333333));
    word = (word + (word >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
    return (uint32_t)(word * UINT64_C(0x0101010101010101) >> 56);
#else
    return (uint32_t)__builtin_popcountll(word);
#endif
}

/* The least member of a word that is not zero. */
static inline uint32_t word_first(uint64_t word)
{
    return (uint32_t)__builtin_ctzll(word);
}

/* The same, or 64 for the word that is. */
static inline uint64_t word_first_or_end(uint64_t word)
{
#ifdef __BMI__
    return __builtin_ia32_tzcnt_u64(word);
#else
    return word ? word_first(word) : 64;
#endif
}

/* The word {0, ..., count - 1}, or all of it if count is 64 or more. */
static inline uint64_t word_below(uint32_t count)
{
    return count >= 64 ? UINT64_MAX : (UINT64_C(1) << count) - 1;
}

static inline uint32_t bitset_words(uint32_t bits)
{
    return (bits + 63) / 64;
}

static inline bool bitset_has(const uint64_t *set, uint32_t member)
{
    return (set[member / 64] >> (member % 64)) & 1;
}

static inline void bitset_add(uint64_t *set, uint32_t member)
{
    set[member / 64] |= UINT64_C(1) << (member % 64);
}

static inline void bitset_remove(uint64_t *set, uint32_t member)
{
    set[member / 64] &= ~(UINT64_C(1) << (member % 64));
}

/* Makes the set {0, ..., count - 1}. */
static inline void bitset_fill(uint64_t *set, uint32_t words, uint32_t count)
{
    for (uint32_t w = 0; w < words; w++)
        set[w] = count > 64 * w ? word_below(count - 64 * w) : 0;
}

static inline uint32_t bitset_count(const uint64_t *set, uint32_t words)
{
    uint32_t count = 0;
    for (uint32_t w = 0; w < words; w++)
        count += word_count(set[w]);
    return count;
}

/* The size of the intersection. */
static inline uint32_t bitset_count_common(const uint64_t *a, const uint64_t *b, uint32_t words)
{
    uint32_t count = 0;
    for (uint32_t w = 0; w < words; w++)
        count += word_count(a[w] & b[w]);
    return count;
}

static inline bool bitset_meets(const uint64_t *a, const uint64_t *b, uint32_t words)
{
    uint64_t common = 0;
    for (uint32_t w = 0; w < words; w++)
        common |= a[w] & b[w];
    return common != 0;
}

static inline bool bitset_is_subset(const uint64_t *part, const uint64_t *whole, uint32_t words)
{
    uint64_t outside = 0;
    for (uint32_t w = 0; w < words; w++)
        outside |= part[w] & ~whole[w];
    return outside == 0;
}

static inline bool bitset_equal(const uint64_t *a, const uint64_t *b, uint32_t words)
{
    uint64_t difference = 0;
    for (uint32_t w = 0; w < words; w++)
        difference |= a[w] ^ b[w];
    return difference == 0;
}

static inline void bitset_copy(uint64_t *to, const uint64_t *from, uint32_t words)
{
    for (uint32_t w = 0; w < words; w++)
        to[w] = from[w];
}

/* The least member that is at least from, or BITSET_END. */
static inline uint32_t bitset_next(const uint64_t *set, uint32_t words, uint32_t from)
{
    uint64_t wanted = UINT64_MAX << (from % 64);
    for (uint32_t w = from / 64; w < words; w++, wanted = UINT64_MAX)
        if (set[w] & wanted)
            return 64 * w + word_first(set[w] & wanted);
    return BITSET_END;
}

#endif
