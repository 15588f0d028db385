#include "record/reader.h"

#include "record/unicode.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_MAGIC = 6 };

static bool starts_with(struct span span, const char *magic)
{
    const size_t length = strlen(magic);
    return span.length >= length && memcmp(span.start, magic, length) == 0;
}

static void drop_front(struct text *text, size_t length)
{
    if (length > 0)
        memmove(text->start, text->start + length, text->length - length);
    text->length -= length;
}

static bool read_chunk(struct reader *reader, struct text *text, struct error *error)
{
    const size_t chunk = text_next_read(reader->bytes_read);
    char *room = text_extend(text, chunk);
    ssize_t got = 0;
    do
        got = read(reader->descriptor, room, chunk);
    while (got < 0 && errno == EINTR);
    const size_t length = got > 0 ? (size_t)got : 0;
    text->length -= chunk - length;
    reader->bytes_read += length;
    reader->ended = got == 0;
    return got >= 0 || FAIL(error, "cannot read: %s", strerror(errno));
}

static bool refuse_packed(struct span start, struct error *error)
{
    static const struct {
        const char *magic, *name, *command;
    } packers[] = {
        {"\x1f\x8b", "gzip", "gzip -dc"},  {"\xfd\x37zXZ", "xz", "xz -dc"},
        {"BZh9", "bzip2", "bzip2 -dc"},    {"\x28\xb5\x2f\xfd", "zstd", "zstd -dc"},
        {"PK\x03\x04", "zip", "unzip -p"},
    };
    for (size_t i = 0; i < sizeof packers / sizeof *packers; i++)
        if (starts_with(start, packers[i].magic))
            return FAIL(error, "this is a %s file; unpack it and pipe it in: %s FILE | ...",
                        packers[i].name, packers[i].command);
    return true;
}

/* Without a mark, UTF-16 shows by the zero byte of its first character, which is ASCII. */
static bool detect_encoding(struct reader *reader, struct error *error)
{
    while (reader->undecoded.length < LONGEST_MAGIC && !reader->ended)
        if (!read_chunk(reader, &reader->undecoded, error))
            return false;
    const struct span start = text_span(&reader->undecoded);
    const bool even_zero = start.length >= 2 && start.start[0] == 0;
    const bool odd_zero = start.length >= 2 && start.start[1] == 0;
    if (start.length >= 4 && (memcmp(start.start, "\xff\xfe\0\0", 4) == 0 ||
                              memcmp(start.start, "\0\0\xfe\xff", 4) == 0))
        return FAIL(error, "this is UTF-32; convert it: iconv -f UTF-32 -t UTF-8 FILE | ...");
    if (starts_with(start, "\xff\xfe") || (odd_zero && !even_zero))
        reader->encoding = ENCODING_UTF16_LE;
    else if (starts_with(start, "\xfe\xff") || (even_zero && !odd_zero))
        reader->encoding = ENCODING_UTF16_BE;
    else
        reader->encoding = ENCODING_UTF8;
    return refuse_packed(start, error);
}

static bool decode_utf16(struct reader *reader, struct error *error)
{
    struct text *source = &reader->undecoded;
    if (source->length < 2 && !read_chunk(reader, source, error))
        return false;
    const uint8_t *unit = (const uint8_t *)source->start;
    const size_t high = reader->encoding == ENCODING_UTF16_LE ? 1 : 0;
    for (size_t i = 0; i + 1 < source->length; i += 2)
        unicode_add_unit(&reader->decoded, &reader->surrogate,
                         (uint32_t)unit[i + high] << 8 | unit[i + 1 - high]);
    drop_front(source, source->length & ~(size_t)1);
    return !reader->ended || source->length == 0 ||
           FAIL(error, "the file is cut off inside a UTF-16 character");
}

static bool decode_utf8(struct reader *reader, struct error *error)
{
    if (reader->undecoded.length == 0)
        return reader->ended || read_chunk(reader, &reader->decoded, error);
    text_add(&reader->decoded, text_span(&reader->undecoded));
    reader->undecoded.length = 0;
    return true;
}

/* Turns CRLF and CR into LF in the text from a position on. */
static void unify_line_ends(struct reader *reader, size_t from)
{
    struct text *text = &reader->decoded;
    if (from == text->length ||
        (!reader->after_return && !memchr(text->start + from, '\r', text->length - from)))
        return;
    size_t kept = from;
    for (size_t i = from; i < text->length; i++) {
        const char character = text->start[i];
        if (character != '\n' || !reader->after_return)
            text->start[kept++] = (char)(character == '\r' ? '\n' : character);
        reader->after_return = character == '\r';
    }
    text->length = kept;
}

static bool refill(struct reader *reader, struct error *error)
{
    drop_front(&reader->decoded, reader->next);
    reader->next = 0;
    if (reader->encoding == ENCODING_UNKNOWN && !detect_encoding(reader, error))
        return false;
    const size_t from = reader->decoded.length;
    if (!(reader->encoding == ENCODING_UTF8 ? decode_utf8 : decode_utf16)(reader, error))
        return false;
    unify_line_ends(reader, from);
    return true;
}

enum reader_result reader_line(struct reader *reader, struct span *line, struct error *error)
{
    const struct text *text = &reader->decoded;
    reader->line_number++;
    size_t length = 0;
    const char *end = NULL;
    for (;;) {
        const size_t have = text->length - reader->next;
        if (have > length)
            end = memchr(text->start + reader->next + length, '\n', have - length);
        length = end ? (size_t)(end - text->start) - reader->next : have;
        if (length > MAX_LINE) {
            error_set(error, "the line is too long: past the limit of %d MiB", MAX_LINE >> 20);
            return READER_ERROR;
        }
        if (end || reader->ended)
            break;
        if (!refill(reader, error))
            return READER_ERROR;
    }
    if (!end && length == 0) {
        reader->line_number--;
        return READER_END;
    }
    *line = (struct span){text->start + reader->next, length};
    reader->next += length + (end ? 1 : 0);
    /* Files joined by cat have their marks on any line. */
    while (starts_with(*line, "\xef\xbb\xbf"))
        *line = (struct span){line->start + 3, line->length - 3};
    return READER_LINE;
}

struct span line_content(struct span line)
{
    const char *comment = memchr(line.start, '#', line.length);
    if (comment)
        line.length = (size_t)(comment - line.start);
    return span_trim(line);
}

void reader_free(struct reader *reader)
{
    text_free(&reader->undecoded);
    text_free(&reader->decoded);
}
