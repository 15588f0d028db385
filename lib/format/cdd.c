/* The Polyhedra format of cdd and lrs: .ext files for generators, .ine files for inequalities. */
#include "format/formats.h"

#include "format/levels.h"
#include "format/words.h"

#include <inttypes.h>

/* The lines of a polyhedron stay ahead until all is read, since its options refer to its rows. */
struct parser {
    struct lines *lines;
    size_t line;      /* the one being read */
    struct span rest; /* of that line */
    struct polyhedron polyhedron;
};

static bool names_representation(struct span line)
{
    line = span_trim(line);
    return (span_begins(line, "H") || span_begins(line, "V")) && line.length > 2 &&
           span_begins(span_from(line, 2), "repr");
}

/* The size may follow on the same line, but a title may also begin with the word. */
static bool is_begin(struct span line)
{
    return span_is(span_field(&line), "begin") &&
           (line.length == 0 || span_consists_of((struct span){line.start, 1}, "0123456789*"));
}

bool cdd_has_keyword(struct span line)
{
    return names_representation(line) || is_begin(line);
}

/* Words are free of lines. A line that begins with * is a comment, as in lrs's reports. */
static bool next_word(struct parser *parser, struct span *word, struct error *error)
{
    while (parser->rest.length == 0) {
        if (!lines_has(parser->lines, ++parser->line))
            return FAIL(error, "the file is cut off: 'end' is missing");
        parser->rest = span_trim(lines_at(parser->lines, parser->line));
        if (span_begins(parser->rest, "*") && !span_begins(parser->rest, "*****"))
            parser->rest.length = 0;
    }
    *word = span_field(&parser->rest);
    return true;
}

/* lrs writes ***** for the number of rows, which it does not know yet; that gives UINT64_MAX. */
static bool read_size(struct parser *parser, uint64_t *rows, struct error *error)
{
    static const char expected[] = "'begin' is followed by rows, columns and number type";
    struct span word;
    uint64_t width = 0;
    if (!next_word(parser, &word, error))
        return false;
    if (span_consists_of(word, "*"))
        *rows = UINT64_MAX;
    else if (!span_number(word, rows))
        return FAIL(error, "%s, but '%s' is no number of rows", expected, span_excerpt(word).text);
    if (!next_word(parser, &word, error))
        return false;
    if (!span_number(word, &width))
        return FAIL(error, "%s, but '%s' is no number of columns", expected,
                    span_excerpt(word).text);
    if (!polyhedron_set_width(&parser->polyhedron, width, error) ||
        !next_word(parser, &word, error))
        return false;
    return span_is(word, "integer") || span_is(word, "rational") || span_is(word, "real") ||
           FAIL(error, "%s, but '%s' is not integer, rational or real", expected,
                span_excerpt(word).text);
}

static bool read_matrix(struct parser *parser, struct error *error)
{
    struct polyhedron *polyhedron = &parser->polyhedron;
    uint64_t rows = 0;
    uint32_t column = 0;
    struct span word;
    if (!read_size(parser, &rows, error))
        return false;
    for (;; column = (column + 1) % polyhedron->width) {
        if (!next_word(parser, &word, error))
            return false;
        if (span_is(word, "end"))
            break;
        if (column == 0 && polyhedron->rows == rows)
            return FAIL(error, "'%s' stands where 'end' should, after %" PRIu64 " rows of %u",
                        span_excerpt(word).text, rows, polyhedron->width);
        if (column == 0)
            polyhedron_add_row(polyhedron);
        if (span_holds(word, ","))
            return FAIL(error, "'%s' has a comma; this format has blanks and decimal points",
                        span_excerpt(word).text);
        if (!polyhedron_read_entry(polyhedron, column, word, error))
            return false;
    }
    if (column > 0)
        return FAIL(error, "the last row has %u of its %u entries", column, polyhedron->width);
    return rows == UINT64_MAX || rows == polyhedron->rows ||
           FAIL(error, "there are %u rows of the %" PRIu64 " announced", polyhedron->rows, rows);
}

static bool read_linearity(struct polyhedron *polyhedron, struct span rest, struct error *error)
{
    uint64_t announced = 0, count = 0, row = 0;
    if (!span_number(span_field(&rest), &announced))
        return FAIL(error, "'linearity' is followed by a count and that many row numbers");
    for (; rest.length > 0; count++) {
        const struct span word = span_field(&rest);
        if (!span_number(word, &row) || row < 1 || row > polyhedron->rows)
            return FAIL(error, "'%s' is not a row number from 1 to %u", span_excerpt(word).text,
                        polyhedron->rows);
        polyhedron->is_equation[row - 1] = true;
    }
    return count == announced ||
           FAIL(error, "'linearity' announces %" PRIu64 " rows and names %" PRIu64, announced,
                count);
}

/* Other lines are titles, or ask cdd or lrs for a computation; the polyhedron is the same. */
static bool read_option(struct polyhedron *polyhedron, struct span line, bool *nonnegative,
                        struct error *error)
{
    const struct span whole = span_trim(line), word = span_field(&line);
    const bool has_count = line.length > 0 && line.start[0] >= '0' && line.start[0] <= '9';
    if (names_representation(whole))
        polyhedron->representation = span_begins(whole, "V") ? BY_GENERATORS : BY_INEQUALITIES;
    else if (span_is(whole, "hull"))
        polyhedron->representation = BY_GENERATORS;
    else if (span_is(whole, "nonnegative"))
        *nonnegative = true;
    else if (span_is(word, "linearity") ||
             (has_count && (span_is(word, "equality") || span_is(word, "partial_enum"))))
        return read_linearity(polyhedron, line, error);
    return true;
}

/* Options after `end` reach to the next polyhedron's representation; without one they are its. */
static size_t find_end_of_options(struct lines *lines, size_t from)
{
    size_t end = from;
    for (; lines_has(lines, end); end++) {
        if (is_begin(lines_at(lines, end)))
            return from;
        if (names_representation(lines_at(lines, end)))
            break;
    }
    return end;
}

static bool check_generators(const struct polyhedron *polyhedron, struct error *error)
{
    for (uint32_t i = 0; i < polyhedron->rows; i++) {
        mpq_srcptr kind = polyhedron_row(polyhedron, i);
        if (mpq_sgn(kind) != 0 && mpq_cmp_ui(kind, 1, 1) != 0)
            return FAIL(error, "row %u begins with neither 1, for a point, nor 0, for a ray",
                        i + 1);
        if (mpq_sgn(kind) != 0 && polyhedron->is_equation[i])
            return FAIL(error, "'linearity' names row %u, which is a point", i + 1);
    }
    return true;
}

static bool parse(struct parser *parser, struct error *error)
{
    struct lines *lines = parser->lines;
    struct polyhedron *polyhedron = &parser->polyhedron;
    while (!is_begin(parser->rest = lines_at(lines, parser->line)))
        if (!lines_has(lines, ++parser->line))
            return FAIL(error, "'begin' is missing: this is cut off, or is no cdd or lrs file");
    const size_t begin = parser->line;
    (void)span_field(&parser->rest);
    if (!read_matrix(parser, error))
        return false;

    const size_t end = find_end_of_options(lines, parser->line + 1);
    bool nonnegative = false;
    for (size_t i = 0; i < end; i++)
        if ((i < begin || i > parser->line) &&
            !read_option(polyhedron, lines_at(lines, i), &nonnegative, error))
            return false;
    (void)lines_at(lines, begin);
    lines_drop(lines, end);
    if (polyhedron->representation == BY_GENERATORS)
        return check_generators(polyhedron, error);
    for (uint32_t j = 1; nonnegative && j < polyhedron->width; j++)
        mpq_set_ui(polyhedron_add_row(polyhedron) + j, 1, 1);
    return true;
}

static enum outcome read_cdd(struct source *source, enum representation unless_named,
                             struct error *error)
{
    struct parser parser = {.lines = &source->lines, .polyhedron.representation = unless_named};
    const enum outcome outcome = parse(&parser, error) && !source->lines.failed
                                     ? levels_examine(source, &parser.polyhedron, error)
                                     : OUTCOME_ERROR;
    polyhedron_free(&parser.polyhedron);
    return outcome;
}

enum outcome read_ext(struct source *source, struct error *error)
{
    return read_cdd(source, BY_GENERATORS, error);
}

enum outcome read_ine(struct source *source, struct error *error)
{
    return read_cdd(source, BY_INEQUALITIES, error);
}

static void write_cdd(struct text *text, char representation, const struct integer_rows *rows)
{
    text_printf(text, "%c-representation\nbegin\n%u %u integer\n", representation, rows->count,
                rows->width);
    layout_add_rows(text, rows, &LAYOUT_PLAIN);
    text_printf(text, "end\n");
}

void write_ext(struct text *text, const struct item *item)
{
    write_cdd(text, 'V', &item->coordinates->vertices);
}

void write_ine(struct text *text, const struct item *item)
{
    write_cdd(text, 'H', &item->coordinates->facets);
}
