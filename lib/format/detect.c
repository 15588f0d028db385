/* Telling a file's format from its first lines. */
#include "format/formats.h"

#include "format/words.h"

/* Free text may stand above a cdd file's keywords, and may look like anything. */
enum { LONGEST_PREAMBLE = 100 };

static bool is_record(struct span line)
{
    const struct span tag = span_field(&line);
    uint64_t dimension = 0;
    return tag.length == 1 && span_consists_of(tag, RECORD_TAGS) &&
           span_number(span_field(&line), &dimension);
}

/* The shape tells a record under a title from a row of a grid that is labelled `g`. */
static bool has_title_then_record(struct lines *lines)
{
    if (!lines_has(lines, 1) || !is_record(lines_at(lines, 1)))
        return false;
    return !span_consists_of(span_from(span_trim(lines_at(lines, 1)), 1), "01 \t");
}

static bool has_cdd_keyword(struct lines *lines)
{
    size_t uncommented = 0;
    for (size_t i = 0; uncommented < LONGEST_PREAMBLE && lines_has(lines, i); i++) {
        const struct span line = span_trim(lines_at(lines, i));
        if (cdd_has_keyword(line))
            return true;
        uncommented += span_begins(line, "*") ? 0 : 1;
    }
    return false;
}

/* What is written but not read, and the way to read it after all. */
static const char *advise(struct span line)
{
    line = span_trim(line);
    if (span_begins(line, "{"))
        return "JSON is not read; jq -r .record takes the records from ours, "
               "and polymake can print VERTICES for --from vertices, without the first column";
    if (span_begins(line, "amb_space"))
        return "Normaliz files are not read; give the rows alone to --from vertices";
    return NULL;
}

format_reader *format_detect(struct lines *lines, struct error *error)
{
    if (is_record(lines_at(lines, 0)))
        return read_record;
    const char *advice = advise(lines_at(lines, 0));
    if (has_cdd_keyword(lines))
        return read_ine;
    if (has_title_then_record(lines))
        return read_record;
    if (!advice)
        return read_grid_or_2l_enum;
    (void)lines_at(lines, 0);
    error_set(error, "%s", advice);
    return NULL;
}
