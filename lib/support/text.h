/* Text being read (a span of someone else's bytes) and text being written (a growing buffer). */
#ifndef TWOLEVEL_SUPPORT_TEXT_H
#define TWOLEVEL_SUPPORT_TEXT_H

#include "support/error.h"
#include "support/memory.h"

#include <stddef.h>
#include <stdint.h>

/* Not terminated, and may hold any byte. */
struct span {
    const char *start;
    size_t length;
};

/* A zeroed struct is empty. It owns its bytes, which are not terminated. */
struct text {
    char *start;
    size_t length, capacity;
};

struct span span_of(const char *string);

bool span_equal(struct span a, struct span b);

/* Drops spaces and tabs, and the no-break spaces that word processors leave, at both ends. */
struct span span_trim(struct span span);

/* Takes the next blank-separated field off the front of rest. It is empty if there is none. */
struct span span_field(struct span *rest);

/* Reads decimal digits and nothing else. False for an empty span, and on overflow. */
bool span_number(struct span span, uint64_t *number);

/* The start of a span, fit for a message: short, and with no control characters. */
struct excerpt {
    char text[32];
};
struct excerpt span_excerpt(struct span span);

static inline struct span text_span(const struct text *text)
{
    return (struct span){text->start, text->length};
}

/* Lengthens the text and returns the new bytes to be filled. A vector past them may be written. */
static inline char *text_extend(struct text *text, size_t length)
{
    RESERVE(text->start, text->capacity, text->length + length);
    text->length += length;
    return text->start + text->length - length;
}

/* How much to read next, after so many bytes: a short file should not cost a long buffer. */
static inline size_t text_next_read(uint64_t so_far)
{
    enum { SHORT = 1 << 12, LONG = 1 << 16 };
    return so_far < SHORT ? SHORT : LONG;
}

void text_add(struct text *text, struct span span);

static inline void text_add_char(struct text *text, char character)
{
    *text_extend(text, 1) = character;
}

void text_add_number(struct text *text, uint64_t number);

void text_printf(struct text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));

void text_free(struct text *text);

#endif
