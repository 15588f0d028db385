#include "format/words.h"

#include <string.h>
#include <strings.h>

bool span_begins(struct span span, const char *word)
{
    const size_t length = strlen(word);
    return span.length >= length && strncasecmp(span.start, word, length) == 0;
}

bool span_is(struct span span, const char *word)
{
    return span.length == strlen(word) && span_begins(span, word);
}

bool span_holds(struct span span, const char *word)
{
    const size_t length = strlen(word);
    for (size_t at = 0; at + length <= span.length; at++)
        if (span.start[at] == word[0] && memcmp(span.start + at, word, length) == 0)
            return true;
    return false;
}

static bool is_among(char character, const char *characters)
{
    for (; *characters; characters++)
        if (*characters == character)
            return true;
    return false;
}

size_t span_count(struct span span, const char *characters)
{
    size_t count = 0;
    for (size_t at = 0; at < span.length; at++)
        count += is_among(span.start[at], characters) ? 1 : 0;
    return count;
}

bool span_consists_of(struct span span, const char *characters)
{
    for (size_t at = 0; at < span.length; at++)
        if (!is_among(span.start[at], characters))
            return false;
    return true;
}
