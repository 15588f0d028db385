/*
 * Adds to each 16-bit lane a term or not, as a choice that was laid out before says. This is the
 * inner step of colouring.c. Each path takes so many terms at once as it does fastest.
 */
#ifndef TWOLEVEL_CANON_CHOICES_H
#define TWOLEVEL_CANON_CHOICES_H

#include "support/vector.h"

/*
 * choice_of: lane i takes term k if bit i of lanes[k] is set.
 * terms_at: may read one term more.
 */
#if defined(VECTOR_PATH_avx512)

enum { TERMS = 1 };
typedef __mmask32 choice;

static inline choice choice_of(const uint64_t lanes[TERMS])
{
    return (choice)lanes[0];
}

static inline hashes add_chosen_terms(hashes sum, choice chosen, hashes terms)
{
    return (hashes)_mm512_mask_add_epi16((__m512i)sum, chosen, (__m512i)sum, (__m512i)terms);
}

#elif defined(VECTOR_PATH_avx2)

/* The eight sums of three terms are a table of 16 bytes, and a lane names two of those. */
enum { TERMS = 3 };
typedef __m256i choice;

static inline choice choice_of(const uint64_t lanes[TERMS])
{
    const shorts subset =
        shorts_spread(lanes[0]) + 2 * (shorts_spread(lanes[1]) + 2 * shorts_spread(lanes[2]));
    return (choice)(0x0100 - 0x0202 * subset);
}

static inline hashes terms_at(const uint16_t *terms)
{
    enum { NONE = 0x8080, A = 0x0100, B = 0x0302, C = 0x0504 };
    static const hashes places[TERMS] = {
        {NONE, A, NONE, A, NONE, A, NONE, A, NONE, A, NONE, A, NONE, A, NONE, A},
        {NONE, NONE, B, B, NONE, NONE, B, B, NONE, NONE, B, B, NONE, NONE, B, B},
        {NONE, NONE, NONE, NONE, C, C, C, C, NONE, NONE, NONE, NONE, C, C, C, C}};
    const __m256i copies = _mm256_broadcastq_epi64(_mm_loadl_epi64((const __m128i *)terms));
    hashes sums = {0};
    for (uint32_t k = 0; k < TERMS; k++)
        sums += (hashes)_mm256_shuffle_epi8(copies, (__m256i)places[k]);
    return sums;
}

static inline hashes add_chosen_terms(hashes sum, choice chosen, hashes terms)
{
    return sum + (hashes)_mm256_shuffle_epi8((__m256i)terms, chosen);
}

#else

enum { TERMS = 1 };
typedef int16_t choice __attribute__((vector_size(VECTOR_BYTES)));

static inline choice choice_of(const uint64_t lanes[TERMS])
{
    return shorts_spread(lanes[0]);
}

static inline hashes add_chosen_terms(hashes sum, choice chosen, hashes terms)
{
    return sum + ((hashes)chosen & terms);
}

#endif

#ifndef VECTOR_PATH_avx2
static inline hashes terms_at(const uint16_t *terms)
{
    return (hashes){0} + *terms;
}
#endif

#endif
