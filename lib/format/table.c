#include "format/table.h"

#include "format/words.h"

static const struct cells *split(struct table *table, size_t index)
{
    cells_split(&table->cells, lines_at(table->lines, index));
    return &table->cells;
}

static bool entries_from(const struct cells *cells, size_t from)
{
    for (size_t i = from; i < cells->count; i++)
        if (!cell_is_entry(cells->at[i]))
            return false;
    return cells->count > from;
}

/* One number after a word is too little to go by: `Polytope 1` is a title. */
static bool is_labelled_row(const struct cells *cells)
{
    return cells->count >= 3 && !cell_resembles_number(cells->at[0]) && entries_from(cells, 1);
}

size_t table_row_width(struct table *table, size_t index)
{
    const struct cells *cells = split(table, index);
    if (is_labelled_row(cells))
        return cells->count - 1;
    return entries_from(cells, 0) ? cells->count : 0;
}

static bool cell_equals(struct span cell, uint64_t value)
{
    uint64_t number = 0;
    return span_number(cell, &number) && number == value;
}

static bool counts_from(const struct cells *cells, size_t from)
{
    if (cells->count < from + 2)
        return false;
    const uint64_t start = cell_equals(cells->at[from], 0) ? 0 : 1;
    for (size_t i = from; i < cells->count; i++)
        if (!cell_equals(cells->at[i], start + i - from))
            return false;
    return true;
}

bool table_line_counts(struct table *table, size_t index)
{
    const struct cells *cells = split(table, index);
    return counts_from(cells, is_labelled_row(cells) ? 1 : 0);
}

/* Two labels in a row that are the same are not labels: `vertex 1 0 0` hides a row number. */
static bool ends_with_labelled_rows(struct table *table)
{
    if (table->end < 2 || !is_labelled_row(split(table, table->end - 1)))
        return false;
    const struct span label = table->cells.at[0];
    return is_labelled_row(split(table, table->end - 2)) && !span_equal(label, table->cells.at[0]);
}

/* pandas and R number the rows, and leave the header's cell above the numbers empty. */
static bool heads_numbered_rows(struct table *table, size_t header)
{
    if (header + 2 >= table->end)
        return false;
    const size_t indent = split(table, header)->indent, names = table->cells.count;
    if (names == 0 || (entries_from(&table->cells, 0) && !counts_from(&table->cells, 0)))
        return false;
    const struct cells *row = split(table, header + 1);
    if (row->indent >= indent || row->count != names + 1)
        return false;
    const uint64_t start = cell_equals(row->at[0], 0) ? 0 : 1;
    for (size_t i = header + 1; i < table->end; i++)
        if (split(table, i)->count == 0 || !cell_equals(row->at[0], start + i - header - 1))
            return false;
    return true;
}

static bool find_first_row(struct table *table)
{
    const size_t last_count = split(table, table->end - 1)->count;
    table->labels = ends_with_labelled_rows(table) ? 1 : 0;
    for (table->first = 0; table->first < table->end; table->first++) {
        if (table->labels == 0 && heads_numbered_rows(table, table->first)) {
            table->labels = 1;
            table->first++;
            return true;
        }
        const struct cells *cells = split(table, table->first);
        if (table->labels == 0 ? entries_from(cells, 0)
                               : is_labelled_row(cells) && cells->count == last_count)
            return true;
    }
    return false;
}

/* However a damaged label has upset the cells, a row still has its numbers after separators. */
static size_t count_separated_numbers(struct span line)
{
    size_t count = 0;
    for (size_t at = 0; at + 1 < line.length; at++)
        if (span_consists_of((struct span){line.start + at, 1}, ",;\t") &&
            span_consists_of((struct span){line.start + at + 1, 1}, "0123456789-"))
            count++;
    return count;
}

/* Whether a line above the rows is a title or header beyond doubt. */
static bool is_heading(struct table *table, size_t index)
{
    const struct cells *cells = split(table, index);
    if (counts_from(cells, 0))
        return true;
    if (table->width > 1 && count_separated_numbers(lines_at(table->lines, index)) >= table->width)
        return false;
    size_t numbers = 0;
    for (size_t i = 0; i < cells->count; i++)
        numbers += cell_resembles_number(cells->at[i]) ? 1 : 0;
    return numbers == 0 || (cells->count != table->labels + table->width &&
                            2 * numbers <= cells->count + 1 && !entries_from(cells, 0));
}

static bool blame_line(struct table *table, size_t index, const char *advice, struct error *error)
{
    const struct cells *cells = split(table, index);
    for (size_t i = table->labels; i < cells->count; i++)
        if (!cell_is_entry(cells->at[i]))
            return cells->at[i].length == 0 ? FAIL(error, "cell %zu is empty", i + 1)
                                            : FAIL(error, "'%s' is not a number; %s",
                                                   span_excerpt(cells->at[i]).text, advice);
    return FAIL(error, "this line is unlike the rows below it; %s", advice);
}

bool table_survey(struct table *table, size_t end, struct error *error)
{
    table->end = end;
    if (!find_first_row(table))
        return blame_line(table, end - 1, "a row is numbers, after one label at most", error);
    table->width = split(table, table->first)->count - table->labels;
    for (size_t i = 0; i < table->first; i++)
        if (!is_heading(table, i))
            return blame_line(table, i, "if the line is a title, begin it with #", error);
    return true;
}

bool table_row(struct table *table, size_t index, const struct span **entries, struct error *error)
{
    const struct cells *cells = split(table, index);
    if (cells->count == table->labels + table->width) {
        *entries = cells->at + table->labels;
        return true;
    }
    if (table->labels == 0 && !entries_from(cells, 0) && cells->count > 0)
        return blame_line(table, index, "begin a remark with #", error);
    return FAIL(error,
                "this row has %zu entries and the first has %zu; "
                "an entry is missing, or the line of one - that parts two polytopes",
                cells->count, table->labels + table->width);
}

void table_drop(struct table *table)
{
    (void)lines_at(table->lines, table->first);
    lines_drop(table->lines, table->end);
}

void table_free(struct table *table)
{
    cells_free(&table->cells);
}
