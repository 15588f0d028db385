/* Records: ours, and ulb/tl's `s D ROWS COLS` with blanks or line ends between the entries. */
#include "format/formats.h"

#include "record/label.h"
#include "record/record.h"
#include "scan/cells.h"
#include "scan/words.h"

static bool is_whole_record(struct span line)
{
    return line_is_record(line) && span_count(span_trim(line), BLANKS) >= 3;
}

static bool read_spaced(struct lines *lines, struct span rest, struct matrix *matrix,
                        struct error *error)
{
    if (!record_take_shape(&rest, matrix, error))
        return false;
    matrix_reset(matrix, matrix->dimension, matrix->rows, matrix->columns);
    const uint32_t count = matrix->rows * matrix->columns;
    size_t line = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (rest.length == 0) {
            if (!lines_has(lines, line + 1) || is_whole_record(lines_at(lines, line + 1)))
                return FAIL_AT(lines, lines_number(lines, line), error,
                               "the record is cut off after %u of its %u entries", i, count);
            rest = lines_at(lines, ++line);
        }
        const struct span entry = span_field(&rest);
        if (span_is(entry, "1"))
            matrix_set(matrix, i / matrix->columns, i % matrix->columns);
        else if (!span_is(entry, "0"))
            return FAIL(error, "entry %u of the matrix is '%s', not 0 or 1", i + 1,
                        span_excerpt(entry).text);
    }
    if (!record_end(rest, error))
        return false;
    lines_drop(lines, line + 1);
    return true;
}

enum outcome record_examine(struct source *source, struct span record, struct error *error)
{
    if (!decoder_read(&source->decoder, record, error))
        return OUTCOME_ERROR;
    matrix_copy(&source->answer.matrix, &source->decoder.matrix);
    return source_check_matrix(source, source->transpose);
}

enum outcome read_record(struct source *source, struct error *error)
{
    const struct span line = span_trim(lines_at(&source->lines, 0));
    struct span rest = line;
    const struct span tag = span_field(&rest);
    if (tag.length != 1 || !span_consists_of(tag, RECORD_TAGS))
        return REFUSE(error, "'%s' does not start a g, v, p, a or s record; begin a title with #",
                      span_excerpt(tag).text);
    if (!span_is(tag, "s")) {
        const enum outcome outcome = record_examine(source, line, error);
        lines_drop(&source->lines, 1);
        return outcome;
    }
    if (!read_spaced(&source->lines, rest, &source->answer.matrix, error))
        return OUTCOME_ERROR;
    return source_check_matrix(source, source->transpose);
}

void write_g(struct text *text, const struct item *item)
{
    record_add_matrix(text, RECORD_MATRIX, item->slack);
    label_add_comment(text, item->label);
    text_add_char(text, '\n');
}

void write_s(struct text *text, const struct item *item)
{
    const struct matrix *slack = item->slack;
    text_printf(text, "s %u %u %u", slack->dimension, slack->rows, slack->columns);
    layout_add_matrix(text, slack, &(struct layout){.before = " ", .between = " "});
    text_add_char(text, '\n');
}
