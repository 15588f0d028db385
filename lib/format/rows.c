/* Vertices and inequalities as plain rows of numbers. */
#include "format/formats.h"

#include "format/levels.h"
#include "format/table.h"
#include "format/words.h"

typedef bool row_reader(struct polyhedron *polyhedron, const struct span *entries, size_t count,
                        struct error *error);

static bool start_row(struct polyhedron *polyhedron, size_t width, struct error *error)
{
    if (polyhedron->rows > 0 && width != polyhedron->width)
        return FAIL(error, "either every row ends in <=, >= or = and a bound, or none does");
    if (!polyhedron_set_width(polyhedron, width, error))
        return false;
    polyhedron_add_row(polyhedron);
    return true;
}

static bool read_entries(struct polyhedron *polyhedron, uint32_t from, const struct span *entries,
                         struct error *error)
{
    for (uint32_t j = from; j < polyhedron->width; j++)
        if (!polyhedron_read_entry(polyhedron, j, entries[j - from], error))
            return false;
    return true;
}

static bool read_point(struct polyhedron *polyhedron, const struct span *entries, size_t count,
                       struct error *error)
{
    return start_row(polyhedron, count + 1, error) &&
           polyhedron_read_entry(polyhedron, 0, span_of("1"), error) &&
           read_entries(polyhedron, 1, entries, error);
}

/* `a <= b` is the row `b -a`, and `a >= b` is `-b a`. */
static bool read_comparison(struct polyhedron *polyhedron, const struct span *entries, size_t count,
                            struct error *error)
{
    const struct span relation = entries[count - 2];
    if (!start_row(polyhedron, count - 1, error) || !read_entries(polyhedron, 1, entries, error) ||
        !polyhedron_read_entry(polyhedron, 0, entries[count - 1], error))
        return false;
    mpq_ptr row = polyhedron_row(polyhedron, polyhedron->rows - 1);
    for (uint32_t j = 0; j < polyhedron->width; j++)
        if ((j == 0) == span_is(relation, ">="))
            mpq_neg(row + j, row + j);
    polyhedron->is_equation[polyhedron->rows - 1] = span_is(relation, "=");
    return true;
}

static bool read_inequality(struct polyhedron *polyhedron, const struct span *entries, size_t count,
                            struct error *error)
{
    if (count >= 3 && cell_is_relation(entries[count - 2]))
        return read_comparison(polyhedron, entries, count, error);
    return start_row(polyhedron, count, error) && read_entries(polyhedron, 0, entries, error);
}

static bool read_table(struct table *table, struct polyhedron *polyhedron, row_reader *read_row,
                       struct error *error)
{
    size_t end = 1;
    while (lines_has(table->lines, end) && !lines_is_divider(table->lines, end))
        end++;
    if (table->lines->failed || !table_survey(table, end, error))
        return false;
    for (size_t i = table->first; i < end; i++) {
        const struct span *entries = NULL;
        if (!table_row(table, i, &entries, error) ||
            !read_row(polyhedron, entries, table->width, error))
            return false;
    }
    table_drop(table);
    return true;
}

static enum outcome read_rows(struct source *source, enum representation representation,
                              row_reader *read_row, struct error *error)
{
    struct table table = {.lines = &source->lines};
    struct polyhedron polyhedron = {.representation = representation};
    const enum outcome outcome = read_table(&table, &polyhedron, read_row, error)
                                     ? levels_examine(source, &polyhedron, error)
                                     : OUTCOME_ERROR;
    polyhedron_free(&polyhedron);
    table_free(&table);
    return outcome;
}

enum outcome read_vertices(struct source *source, struct error *error)
{
    return read_rows(source, BY_GENERATORS, read_point, error);
}

enum outcome read_inequalities(struct source *source, struct error *error)
{
    return read_rows(source, BY_INEQUALITIES, read_inequality, error);
}

/* The point has no coordinates, and an empty line is no row: it goes in a space of dimension 1. */
void write_vertices(struct text *text, const struct item *item)
{
    static const struct layout layout = {
        .between = " ", .after = "\n", .first_column = FIRST_COLUMN_DROPPED};
    if (item->slack->dimension == 0)
        text_printf(text, "0\n");
    else
        layout_add_rows(text, &item->coordinates->vertices, &layout);
    text_printf(text, "-\n");
}

void write_inequalities(struct text *text, const struct item *item)
{
    layout_add_rows(text, &item->coordinates->facets, &LAYOUT_PLAIN);
    text_printf(text, "-\n");
}
