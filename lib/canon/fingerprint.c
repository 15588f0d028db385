#include "canon/fingerprint.h"

#include "canon/canon.h"
#include "canon/nauty_labelling.h"
#include "support/random.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#ifdef __linux__
#include <sys/auxv.h>
#endif

/* Raise this with any change to the canonical form or to ownership. */
enum { FORM_VERSION = 1 };

enum { REGULAR_PROBES = 2048, FIRST_PROBES = 128, LARGEST_PROBE = 40, WORD_SIZE = 80 };

/*
 * The forms that the published tables were made with: their hash, that of the first probes, and the
 * words for them.
 */
static const uint64_t published_forms = UINT64_C(0xa5c5ab17e4fac963);
static const uint64_t published_first_forms = UINT64_C(0xfd6629d18bedaf5d);
static const char *const published_words[] = {
    "form1-nauty2.8.6-c1b5c460c44d65f7",
    "form1-nauty2.8.8-c1b5c460c44d65f7",
    "form1-nauty2.8.9-c1b5c460c44d65f7",
};

/* The slack matrix of the hypersimplex: 0/1 vectors of a length with so many ones. */
static void make_hypersimplex(struct matrix *matrix, uint32_t length, uint32_t ones)
{
    uint32_t vertices = 0;
    for (uint32_t vector = 0; vector < 1U << length; vector++)
        vertices += word_count(vector) == ones;
    matrix_reset(matrix, length - 1, 2 * length, vertices);
    for (uint32_t vector = 0, column = 0; column < vertices; vector++) {
        if (word_count(vector) != ones)
            continue;
        for (uint32_t i = 0; i < length; i++)
            matrix_set(matrix, 2 * i + (vector >> i & 1), column);
        column++;
    }
}

/*
 * A union of a few permutation matrices, or of two such side by side. Nearly all its rows have the
 * same number of ones, so counting neighbours settles little and nauty has to search. With shifts
 * for permutations it has symmetries too.
 */
static void make_regular(struct matrix *matrix, uint32_t size, uint64_t *seed)
{
    const uint32_t blocks = 1 + (random_below(seed, 4) == 0);
    const uint32_t layers = blocks * (2 + random_below(seed, 2));
    const bool cyclic = random_below(seed, 4) == 0;
    uint16_t order[LARGEST_PROBE];
    matrix_reset(matrix, 0, size, blocks * size);
    for (uint32_t layer = 0; layer < layers; layer++) {
        random_permutation(seed, order, size);
        for (uint32_t row = 0; row < size; row++)
            matrix_set(matrix, row,
                       layer % blocks * size + (cyclic ? (row + order[0]) % size : order[row]));
    }
}

/* Of the set of columns, once the rows are in nauty's order: the same for isomorphic matrices. */
static uint64_t hash_nauty_form(struct labelling *labelling, const struct matrix *matrix)
{
    uint64_t columns[2 * LARGEST_PROBE] = {0};
    nauty_label(labelling, matrix);
    for (uint32_t place = 0; place < matrix->rows; place++)
        FOR_EACH_MEMBER (column, matrix_row(matrix, labelling->order[place]), matrix->words)
            columns[column] |= UINT64_C(1) << place;
    uint64_t hash = 0;
    for (uint32_t column = 0; column < matrix->columns; column++)
        hash += random_mix(columns[column]);
    return hash;
}

static uint64_t hash_rows(uint64_t hash, const struct matrix *matrix)
{
    for (uint32_t row = 0; row < matrix->rows; row++)
        hash = random_mix(hash + matrix_row(matrix, row)[0]);
    return hash;
}

static uint64_t hash_order(uint64_t hash, const struct labelling *labelling)
{
    for (uint32_t place = 0; place < labelling->rows; place++)
        hash = random_mix(hash + labelling->order[place] + 1);
    return hash;
}

/* Some hypersimplices go the whole way to a form. Version 1.0 hashed their labellings as well. */
static uint64_t hash_hypersimplices(bool with_labellings)
{
    static struct canon canon;
    struct matrix plain = {0};
    struct matrix shuffled = {0};
    struct error error;
    uint64_t seed = 1;
    uint64_t hash = 0;
    for (uint32_t length = 4; length <= 7; length++) {
        make_hypersimplex(&plain, length, length / 2);
        matrix_shuffle(&shuffled, &plain, &seed);
        if (canon_find(&canon, &shuffled, &error))
            hash = hash_rows(hash, &canon.form);
        if (with_labellings) {
            hash = hash_order(hash, &canon.labelling);
            nauty_label(&canon.labelling, &shuffled);
            hash = hash_order(hash, &canon.labelling);
        } else {
            hash = random_mix(hash + hash_nauty_form(&canon.labelling, &shuffled));
        }
    }
    canon_free(&canon);
    matrix_free(&plain);
    matrix_free(&shuffled);
    return hash;
}

/* Only if it is linked statically is nauty sure to be the version that its header names. */
static bool holds_published_nauty(void)
{
#ifdef __linux__
    return getauxval(AT_BASE) == 0 && strcmp(nauty_version(), "2.8.6 (64 bits)") == 0;
#else
    return false;
#endif
}

/* Most probes are small, for speed. Some have more nodes than one of nauty's words has bits. */
static uint64_t hash_forms(void)
{
    static struct labelling labelling;
    struct matrix matrix = {0};
    uint64_t seed = 1;
    uint64_t hash = hash_hypersimplices(false) + FORM_VERSION;
    for (uint32_t probe = 0; probe < REGULAR_PROBES; probe++) {
        if (probe == FIRST_PROBES && hash == published_first_forms && holds_published_nauty()) {
            hash = published_forms;
            break;
        }
        const uint32_t largest = probe % 64 == 0 ? LARGEST_PROBE : 9;
        make_regular(&matrix, 6 + random_below(&seed, largest - 5), &seed);
        hash = random_mix(hash + hash_nauty_form(&labelling, &matrix));
    }
    labelling_free(&labelling);
    matrix_free(&matrix);
    return hash;
}

void fingerprint_add(struct text *text)
{
    const uint64_t forms = hash_forms();
    if (forms == published_forms)
        text_add(text, span_of(published_words[0]));
    else
        text_printf(text, "form%d-%016" PRIx64, FORM_VERSION, forms);
}

static bool is_word_for_this_nauty(const char *word)
{
    char own[WORD_SIZE];
    struct span rest = span_of(nauty_version());
    const struct span version = span_field(&rest);
    (void)snprintf(own, sizeof own, "form%d-nauty%.*s-%016" PRIx64, FORM_VERSION,
                   (int)version.length, version.start, hash_hypersimplices(true));
    return strcmp(word, own) == 0;
}

void fingerprint_add_updated(struct text *text, const char *word)
{
    for (size_t i = 0; i < sizeof published_words / sizeof *published_words; i++) {
        if (strcmp(word, published_words[i]) == 0) {
            text_add(text, span_of(published_words[0]));
            return;
        }
    }
    if (is_word_for_this_nauty(word))
        fingerprint_add(text);
    else
        text_add(text, span_of(word));
}
