#include "record/record.h"

#include "record/digits.h"

#include <ctype.h>

/* Whether a line is a graph in one of nauty's formats. Graph6 is known by its length. */
static bool is_graph(struct span line)
{
    enum { LEAST = '?', GREATEST = '~' };
    if (line.length < 2)
        return false;
    if (line.start[0] == '>' && line.start[1] == '>')
        return true;
    for (size_t i = 1; i < line.length; i++)
        if (line.start[i] < LEAST || line.start[i] > GREATEST)
            return false;
    const size_t nodes = (size_t)(uint8_t)line.start[0] - LEAST;
    return line.start[0] == ':' || line.start[0] == '&' ||
           (nodes < GREATEST - LEAST && line.length == 1 + (nodes * (nodes - 1) / 2 + 5) / 6);
}

static const char *advice_for(struct span line)
{
    if (is_graph(line))
        return "this looks like a graph, of which tl-make stable-set, hansen or order makes a "
               "polytope";
    if (line.length > 0 && isalpha((unsigned char)line.start[0]) &&
        line.start[line.length - 1] == ')')
        return "an expression goes through tl-make expression first, other formats through "
               "tl-convert";
    return "other formats go through tl-convert first";
}

/* Takes a field of a known length if one space, and no more, follows it: as nearly always. */
static inline bool take_plainly(struct span *rest, size_t length)
{
    if (length + 1 >= rest->length || rest->start[length] != ' ' ||
        (signed char)rest->start[length + 1] <= ' ')
        return false;
    *rest = (struct span){rest->start + length + 1, rest->length - length - 1};
    return true;
}

bool record_take_kind(struct span *rest, enum record_kind *kind, struct error *error)
{
    const struct span line = *rest;
    const bool is_plain = line.length > 0 && line.start[0] >= 'a' && take_plainly(rest, 1);
    const struct span tag = is_plain ? (struct span){line.start, 1} : span_field(rest);
    const int letter = tag.length == 1 ? tag.start[0] | ('a' ^ 'A') : 0;
    if (letter == RECORD_MATRIX || letter == RECORD_COMPACT || letter == RECORD_GROUND_SET ||
        letter == RECORD_CLOSED_SET || letter == RECORD_PACKED) {
        *kind = (enum record_kind)letter;
        return true;
    }
    return FAIL(error, "not a record: it starts with '%s', not g, p, v, x or a; %s",
                span_excerpt(tag).text, advice_for(line));
}

bool record_take_number(struct span *rest, const char *what, uint64_t *number, struct error *error)
{
    const struct span field = span_field(rest);
    if (field.length == 0)
        return FAIL(error, "the record is cut off before its %s", what);
    return span_number(field, number) ||
           FAIL(error, "the %s is '%s', not a whole number within the limits", what,
                span_excerpt(field).text);
}

/* Takes a number of one or two digits, as nearly all sizes are, with its one space. */
static inline bool take_small(struct span *rest, uint64_t *size)
{
    if (rest->length < 4)
        return false;
    const uint8_t first = (uint8_t)(rest->start[0] - '0'), second = (uint8_t)(rest->start[1] - '0');
    *size = second <= 9 ? 10U * first + second : first;
    return first <= 9 && take_plainly(rest, 1 + (size_t)(second <= 9));
}

static inline bool take_size(struct span *rest, const char *what, uint64_t *size,
                             struct error *error)
{
    if (take_small(rest, size))
        return true;
    struct span other = *rest; /* a copy, so that the usual way can stay in registers */
    uint64_t number = 0;
    const bool ok = record_take_number(&other, what, &number, error);
    *rest = other, *size = number;
    return ok;
}

bool record_take_shape(struct span *rest, struct matrix *matrix, struct error *error)
{
    struct span fields = *rest;
    uint64_t dimension = 0, rows = 0, columns = 0;
    if (!take_size(&fields, "dimension", &dimension, error) ||
        !take_size(&fields, "number of rows", &rows, error) ||
        !take_size(&fields, "number of columns", &columns, error) ||
        !matrix_check_limits(dimension, rows, columns, error))
        return false;
    if (rows == 0 || columns == 0)
        return FAIL(error, "a matrix needs at least one row and one column");
    matrix_reshape(matrix, (uint32_t)dimension, (uint32_t)rows, (uint32_t)columns);
    *rest = fields;
    return true;
}

static bool explain_bad_bits(struct span rest, const struct matrix *matrix, struct error *error)
{
    const struct span field = span_field(&rest);
    const size_t wanted = (size_t)matrix->rows * matrix->columns;
    for (size_t i = 0; i < field.length; i++)
        if (field.start[i] != '0' && field.start[i] != '1')
            return FAIL(error, "entry %zu of the matrix is '%s', not 0 or 1", i + 1,
                        span_excerpt((struct span){field.start + i, 1}).text);
    return FAIL(error, "%s: a %u by %u matrix has %zu entries, and there are %zu",
                field.length < wanted ? "the record is cut off" : "the record is too long",
                matrix->rows, matrix->columns, wanted, field.length);
}

bool record_take_matrix(struct span *rest, struct matrix *matrix, struct error *error)
{
    if (!record_take_shape(rest, matrix, error))
        return false;
    const size_t length = (size_t)matrix->rows * matrix->columns;
    if (rest->length < length || !digits_read(matrix, rest->start))
        return explain_bad_bits(*rest, matrix, error);
    const struct span after = span_trim((struct span){rest->start + length, rest->length - length});
    if (after.length > 0 && after.start == rest->start + length)
        return explain_bad_bits(*rest, matrix, error);
    *rest = after;
    return true;
}

bool record_end(struct span rest, struct error *error)
{
    return rest.length == 0 ||
           FAIL(error, "'%s' follows the end of the record", span_excerpt(rest).text);
}

static inline char *put_size(char *end, uint32_t size)
{
    if (size >= 1000)
        *end++ = (char)('0' + size / 1000);
    if (size >= 100)
        *end++ = (char)('0' + size / 100 % 10);
    const uint8_t last = (uint8_t)(size < 100 ? size : size % 100), tens = last / 10;
    if (size >= 10)
        *end++ = (char)('0' + tens);
    *end++ = (char)('0' + last - 10 * tens);
    *end++ = ' ';
    return end;
}

void record_add_shape(struct text *text, enum record_kind kind, const struct matrix *matrix)
{
    char *end = text_extend(text, sizeof "g 16 4096 4096");
    *end++ = (char)kind;
    *end++ = ' ';
    end = put_size(put_size(put_size(end, matrix->dimension), matrix->rows), matrix->columns);
    text->length = (size_t)(end - text->start);
}

void record_add_matrix(struct text *text, enum record_kind kind, const struct matrix *matrix)
{
    record_add_shape(text, kind, matrix);
    digits_write(text_extend(text, (size_t)matrix->rows * matrix->columns), matrix);
}
