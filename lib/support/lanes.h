/* More operations on the vectors of vector.h: those that text, labelling and bit matrices need. */
#ifndef TWOLEVEL_SUPPORT_LANES_H
#define TWOLEVEL_SUPPORT_LANES_H

#include "support/bitset.h"
#include "support/vector.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* Bytes whose sums may wrap round. */
typedef uint8_t octets __attribute__((vector_size(VECTOR_BYTES)));

/* A byte for each 16-bit lane. */
typedef uint8_t narrow __attribute__((vector_size(SHORT_LANES), aligned(1), may_alias));

static inline hashes hashes_from_bytes(const uint8_t *from)
{
#if defined(VECTOR_PATH_avx512)
    return (hashes)_mm512_cvtepu8_epi16(_mm256_loadu_si256((const __m256i *)from));
#elif defined(VECTOR_PATH_avx2)
    return (hashes)_mm256_cvtepu8_epi16(_mm_loadu_si128((const __m128i *)from));
#else
    return __builtin_convertvector(*(const narrow *)from, hashes);
#endif
}

/* Stores the low byte of each lane. */
static inline void hashes_to_bytes(uint8_t *to, hashes v)
{
#ifdef VECTOR_PATH_avx2
    const __m256i low = (__m256i)(v & UINT8_MAX);
    *(narrow *)to =
        (narrow)_mm_packus_epi16(_mm256_castsi256_si128(low), _mm256_extracti128_si256(low, 1));
#else
    *(narrow *)to = __builtin_convertvector(v, narrow);
#endif
}

/* Reverses the four bits of lanes from 0 to 15. */
static inline bytes bytes_mirrored(bytes v)
{
#if VECTOR_BYTES >= 32
    const __m128i table = _mm_setr_epi8(0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15);
#endif
#if defined(VECTOR_PATH_avx512)
    return (bytes)_mm512_shuffle_epi8(_mm512_broadcast_i32x4(table), (__m512i)v);
#elif defined(VECTOR_PATH_avx2)
    return (bytes)_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(table), (__m256i)v);
#else
    const hashes pairs = ((hashes)v & 0x5555) << 1 | ((hashes)v >> 1 & 0x5555);
    return (bytes)((pairs & 0x3333) << 2 | (pairs >> 2 & 0x3333));
#endif
}

/* The lanes before a count are -1, the others 0. */
static inline bytes bytes_below(uint32_t count)
{
    return bytes_spread(word_below(count));
}

/* Bit i is set where lane i is zero. */
static inline uint64_t bytes_zeros(bytes v)
{
#ifdef VECTOR_PATH_avx512
    return _mm512_testn_epi8_mask((__m512i)v, (__m512i)v);
#elif defined(VECTOR_PATH_portable) && defined(__SSE2__)
    return (uint32_t)_mm_movemask_epi8((__m128i)(v == 0));
#else
    return bytes_signs(v == 0);
#endif
}

/* Bit i is set where character i of sixteen is the one wanted. */
static inline uint32_t sixteen_characters(const char *characters, char wanted)
{
#ifdef __SSE2__
    const __m128i all = _mm_loadu_si128((const __m128i *)characters);
    return (uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(all, _mm_set1_epi8(wanted)));
#else
    return (uint32_t)bytes_signs(*(const bytes *)characters == (int8_t)wanted);
#endif
}

/* The absolute values, of lanes above -128. */
static inline bytes bytes_size(bytes v)
{
#if defined(VECTOR_PATH_avx512)
    return (bytes)_mm512_abs_epi8((__m512i)v);
#elif defined(VECTOR_PATH_avx2)
    return (bytes)_mm256_abs_epi8((__m256i)v);
#elif defined(__SSE2__)
    return (bytes)_mm_min_epu8((__m128i)v, (__m128i)-v);
#else
    return (v ^ (v < 0)) - (v < 0);
#endif
}

/* Shifts the bits of each lane up by one, into its sign too. */
static inline bytes bytes_doubled(bytes v)
{
    return (bytes)((octets)v + (octets)v);
}

/* Adds a term in the lanes that some bits choose. */
static inline hashes add_in_lanes(hashes sum, uint64_t lanes, uint16_t term)
{
#ifdef VECTOR_PATH_avx512
    return (hashes)_mm512_mask_add_epi16((__m512i)sum, (__mmask32)lanes, (__m512i)sum,
                                         _mm512_set1_epi16((int16_t)term));
#else
    return sum + ((hashes)shorts_spread(lanes) & term);
#endif
}

/* Adds 1 in the lanes where v is greater than the bound. */
static inline void count_greater(hashes *count, shorts v, int16_t bound)
{
#ifdef VECTOR_PATH_avx512
    *count = add_in_lanes(*count, _mm512_cmpgt_epi16_mask((__m512i)v, _mm512_set1_epi16(bound)), 1);
#else
    *count -= (hashes)(v > bound);
#endif
}

/*
 * Loops over 16-bit lanes take a block of 64 at a time, in registers. This calls a SPECIALISED
 * function with the number of vectors that the lanes left, or else a block, take.
 */
enum { BLOCK_LANES = 64, BLOCK_VECTORS = BLOCK_LANES / SHORT_LANES };
#define BLOCK_CASE(vectors, lanes, function, ...)                                                  \
    ((vectors) < BLOCK_VECTORS && (lanes) <= (vectors)*SHORT_LANES) ? function(__VA_ARGS__, vectors)
/* clang-format off */
#define WITH_BLOCK(lanes, function, ...)                                                           \
    (BLOCK_CASE(1, lanes, function, __VA_ARGS__) : BLOCK_CASE(2, lanes, function, __VA_ARGS__) :   \
     BLOCK_CASE(3, lanes, function, __VA_ARGS__) : BLOCK_CASE(4, lanes, function, __VA_ARGS__) :   \
     BLOCK_CASE(5, lanes, function, __VA_ARGS__) : BLOCK_CASE(6, lanes, function, __VA_ARGS__) :   \
     BLOCK_CASE(7, lanes, function, __VA_ARGS__) : function(__VA_ARGS__, BLOCK_VECTORS))
/* clang-format on */

/*
 * A sum for each vector of a block. Where those are few, each is kept in several parts that take
 * the terms in turn, so that an addition need not wait for the one before.
 */
struct sums {
    hashes part[8];
};

SPECIALISED uint32_t sums_parts(uint32_t vectors)
{
    return vectors == 1 ? 4 : vectors == 2 ? 2 : 1;
}

SPECIALISED void sums_clear(struct sums *sums, uint32_t vectors)
{
    IN_REGISTERS
    for (uint32_t part = 0; part < sums_parts(vectors) * vectors; part++)
        sums->part[part] = (hashes){0};
}

SPECIALISED hashes *sums_part(struct sums *sums, uint32_t v, uint32_t term, uint32_t vectors)
{
    return &sums->part[term % sums_parts(vectors) * vectors + v];
}

SPECIALISED hashes sums_total(struct sums *sums, uint32_t v, uint32_t vectors)
{
    hashes total = {0};
    IN_REGISTERS
    for (uint32_t part = 0; part < sums_parts(vectors); part++)
        total += *sums_part(sums, v, part, vectors);
    return total;
}

/* The places among the first 64 of an array, or its first count, where it has a value. */
static inline uint64_t word_equal(const uint16_t *array, uint32_t count, uint16_t value)
{
    uint64_t equal = 0;
    for (uint32_t lane = 0; lane < 64; lane += SHORT_LANES)
        equal |= shorts_signs(*(const hashes *)(array + lane) == value) << lane;
    return equal & word_below(count);
}

/* The first such place, or BITSET_END. It reads up to a multiple of 64 entries. */
static inline uint32_t first_equal(const uint16_t *array, uint32_t count, uint16_t value)
{
    for (uint32_t first = 0; first < count; first += 64) {
        const uint64_t equal = word_equal(array + first, count - first, value);
        if (equal)
            return first + word_first(equal);
    }
    return BITSET_END;
}

/* Lane i holds i. */
static inline longs longs_numbered(void)
{
    static const uint64_t numbers[] = {0, 1, 2, 3, 4, 5, 6, 7};
    return *(const longs *)numbers;
}

static inline hashes hashes_numbered(void)
{
    return (hashes)(longs_numbered() * UINT64_C(0x0004000400040004) + UINT64_C(0x0003000200010000));
}

static inline bytes bytes_numbered(void)
{
    return (bytes)(longs_numbered() * UINT64_C(0x0808080808080808) + UINT64_C(0x0706050403020100));
}

/* Lane i takes lane i ^ distance, for a power of two below LONG_LANES. */
static inline longs longs_swapped(longs v, uint32_t distance)
{
#if defined(VECTOR_PATH_avx512)
    return (longs)_mm512_permutexvar_epi64((__m512i)(longs_numbered() ^ distance), (__m512i)v);
#elif defined(VECTOR_PATH_avx2)
    return distance == 1 ? (longs)_mm256_shuffle_epi32((__m256i)v, 0x4e)
                         : (longs)_mm256_permute4x64_epi64((__m256i)v, 0x4e);
#else
    (void)distance;
    return (longs){v[1], v[0]};
#endif
}

/* Moves the lanes that some bits choose to the front, in order. The others mean nothing. */
static inline longs longs_packed(longs v, uint64_t chosen)
{
#if defined(VECTOR_PATH_avx512)
    return (longs)_mm512_maskz_compress_epi64((__mmask8)chosen, (__m512i)v);
#elif defined(VECTOR_PATH_avx2)
    /* A hexadecimal digit for each half of a lane. */
    static const uint32_t halves[] = {0,      0x10,     0x32,     0x3210,    0x54,   0x5410,
                                      0x5432, 0x543210, 0x76,     0x7610,    0x7632, 0x763210,
                                      0x7654, 0x765410, 0x765432, 0x76543210};
    const __m256i shifts = _mm256_setr_epi32(0, 4, 8, 12, 16, 20, 24, 28);
    return (longs)_mm256_permutevar8x32_epi32(
        (__m256i)v, _mm256_srlv_epi32(_mm256_set1_epi32((int32_t)halves[chosen]), shifts));
#else
    return (longs){chosen & 1 ? v[0] : v[1], v[1]};
#endif
}

/* The same as v == 0, which SSE2 has no one instruction for. */
static inline longs longs_are_zero(longs v)
{
#if defined(VECTOR_PATH_portable) && defined(__SSE2__)
    const __m128i halves = _mm_cmpeq_epi32((__m128i)v, _mm_setzero_si128());
    return (longs)(halves & _mm_shuffle_epi32(halves, 0xb1));
#else
    return (longs)(v == 0);
#endif
}

/* The same as v & ~*word, for which the compiler would take the word through a register. */
static inline longs longs_without(longs v, const uint64_t *word)
{
#ifdef VECTOR_PATH_avx2
    return (longs)_mm256_andnot_si256((__m256i)((longs){0} + *word), (__m256i)v);
#else
    return v & ~((longs){0} + *word);
#endif
}

/* Adds 1 to the counts in the lanes where v is zero. */
static inline longs longs_count_zeros(longs counts, longs v)
{
#ifdef VECTOR_PATH_avx512
    return (longs)_mm512_mask_add_epi64((__m512i)counts,
                                        _mm512_testn_epi64_mask((__m512i)v, (__m512i)v),
                                        (__m512i)counts, _mm512_set1_epi64(1));
#else
    return counts - longs_are_zero(v);
#endif
}

/* The union of all lanes. */
static inline uint64_t longs_union(longs v)
{
#ifdef VECTOR_PATH_avx512
    return (uint64_t)_mm512_reduce_or_epi64((__m512i)v);
#else
    for (uint32_t distance = LONG_LANES / 2; distance > 0; distance /= 2)
        v |= longs_swapped(v, distance);
    return v[0];
#endif
}

/* Joins to some lanes those of eight words that the bits of a byte choose. */
static inline longs longs_join_chosen(longs any, const uint64_t *words, uint8_t chosen)
{
#ifdef VECTOR_PATH_avx512
    return (longs)_mm512_mask_or_epi64((__m512i)any, chosen, (__m512i)any,
                                       _mm512_loadu_si512(words));
#else
    static const uint64_t bits[] = {1, 2, 4, 8, 16, 32, 64, 128};
    const longs copies = (longs)((bytes){0} + (int8_t)chosen);
    for (size_t k = 0; k < 8; k += LONG_LANES)
        any |= *(const longs *)(words + k) & ~longs_are_zero(copies & *(const longs *)(bits + k));
    return any;
#endif
}

/* Lists the members of a word, each plus `first`, and gives the end. It may write 64 entries. */
static inline uint16_t *word_list(uint16_t *list, uint64_t word, uint32_t first)
{
    uint16_t *const end = list + word_count(word);
#ifdef VECTOR_PATH_avx512
    const __m512i members = _mm512_maskz_compress_epi8(word, (__m512i)bytes_numbered());
    *(hashes *)list =
        (hashes)_mm512_cvtepu8_epi16(_mm512_castsi512_si256(members)) + (uint16_t)first;
    ((hashes *)list)[1] =
        (hashes)_mm512_cvtepu8_epi16(_mm512_extracti64x4_epi64(members, 1)) + (uint16_t)first;
#else
    /* The end of a loop costs more than a few entries too many. */
    do {
        for (uint32_t k = 0; k < 8; k++, word &= word - 1)
            *list++ = (uint16_t)(first + word_first_or_end(word));
    } while (word);
#endif
    return end;
}

/* Bit i is set where lane i has its highest bit. */
static inline uint64_t longs_signs(longs v)
{
#if defined(VECTOR_PATH_avx512)
    return _mm512_cmplt_epi64_mask((__m512i)v, _mm512_setzero_si512());
#elif defined(VECTOR_PATH_avx2)
    return (uint32_t)_mm256_movemask_pd((__m256d)v);
#elif defined(__SSE2__)
    return (uint32_t)_mm_movemask_pd((__m128d)v);
#else
    return v[0] >> 63 | v[1] >> 63 << 1;
#endif
}

/* The number of ones in each lane. */
static inline longs longs_count(longs v)
{
#if defined(VECTOR_PATH_avx512)
    return (longs)_mm512_popcnt_epi64((__m512i)v);
#elif defined(VECTOR_PATH_avx2)
    const uint64_t low = UINT64_C(0x0f0f0f0f0f0f0f0f);
    const __m256i ones =
        _mm256_broadcastsi128_si256(_mm_set_epi32(0x04030302, 0x03020201, 0x03020201, 0x02010100));
    return (longs)_mm256_sad_epu8(
        _mm256_add_epi8(_mm256_shuffle_epi8(ones, (__m256i)(v & low)),
                        _mm256_shuffle_epi8(ones, (__m256i)(v >> 4 & low))),
        _mm256_setzero_si256());
#else
    v -= v >> 1 & UINT64_C(0x5555555555555555);
    v = (v & UINT64_C(0x3333333333333333)) + (v >> 2 & UINT64_C(0x3333333333333333));
    v = (v + (v >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
#ifdef __SSE2__
    return (longs)_mm_sad_epu8((__m128i)v, _mm_setzero_si128());
#else
    return v * UINT64_C(0x0101010101010101) >> 56;
#endif
#endif
}

static inline shorts shorts_least(shorts a, shorts b)
{
#if defined(VECTOR_PATH_avx512)
    return (shorts)_mm512_min_epi16((__m512i)a, (__m512i)b);
#elif defined(VECTOR_PATH_avx2)
    return (shorts)_mm256_min_epi16((__m256i)a, (__m256i)b);
#elif defined(__SSE2__)
    return (shorts)_mm_min_epi16((__m128i)a, (__m128i)b);
#else
    return b ^ ((a ^ b) & (a < b));
#endif
}

#endif
