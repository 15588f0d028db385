/* Slack matrices a row a line: grids, CSV, and the lists of 2L_enum. */
#include "format/formats.h"

#include "format/rank.h"
#include "format/rational.h"
#include "format/table.h"
#include "format/words.h"

/* 2L_enum has no separators, writes rows right to left, and ends each matrix with a divider. */
enum dialect { DIALECT_GRID, DIALECT_2L_ENUM, DIALECT_EITHER };

static const char ADVICE[] = "for coordinates, say --from vertices or --from inequalities";

static bool read_bit(struct span entry, bool *bit, struct error *error)
{
    *bit = span_is(entry, "1");
    if (*bit || span_is(entry, "0"))
        return true;
    mpq_t value;
    mpq_init(value);
    const bool is_number = rational_read(value, entry, error);
    *bit = mpq_cmp_ui(value, 1, 1) == 0;
    const bool is_bit = *bit || mpq_sgn(value) == 0;
    mpq_clear(value);
    return is_number && (is_bit || FAIL(error, "'%s' is not 0 or 1, as in a slack matrix; %s",
                                        span_excerpt(entry).text, ADVICE));
}

static bool is_unspaced(const struct table *table)
{
    return table->width == 1;
}

static bool read_row(struct table *table, size_t line, struct matrix *matrix, bool reversed,
                     struct error *error)
{
    const struct span *entries = NULL;
    if (!table_row(table, line, &entries, error))
        return false;
    const size_t columns = is_unspaced(table) ? entries[0].length : table->width;
    if (!matrix_check_limits(0, table->end - table->first, columns, error))
        return false;
    if (line == table->first)
        matrix_reset(matrix, 0, (uint32_t)(table->end - table->first), (uint32_t)columns);
    if (columns != matrix->columns)
        return FAIL(error, "this row has %zu entries and the first has %u", columns,
                    matrix->columns);
    for (size_t j = 0; j < columns; j++) {
        bool bit = false;
        if (!read_bit(is_unspaced(table) ? (struct span){entries[0].start + j, 1} : entries[j],
                      &bit, error))
            return false;
        if (bit)
            matrix_set(matrix, (uint32_t)(line - table->first),
                       (uint32_t)(reversed ? columns - 1 - j : j));
    }
    return true;
}

/* `1 2 3` cannot be a row of a slack matrix, so it numbers the columns. */
static void skip_column_numbers(struct table *table)
{
    const struct span *entries = NULL;
    struct error ignored;
    if (table->first + 1 < table->end && table_line_counts(table, table->first) &&
        table_row(table, table->first, &entries, &ignored) &&
        !span_is(entries[table->width - 1], "1"))
        table->first++;
}

static bool read_matrix(struct table *table, size_t end, enum dialect dialect,
                        struct matrix *matrix, struct error *error)
{
    if (!table_survey(table, end, error))
        return false;
    skip_column_numbers(table);
    const bool reversed =
        dialect == DIALECT_2L_ENUM || (dialect == DIALECT_EITHER && is_unspaced(table));
    for (size_t line = table->first; line < end; line++)
        if (!read_row(table, line, matrix, reversed, error))
            return false;
    (void)lines_at(table->lines, table->first);
    return rank_set_dimension(matrix, error);
}

static size_t count_columns(struct table *table, size_t line)
{
    const size_t width = table_row_width(table, line);
    return width == 1 ? table->cells.at[0].length : width;
}

/*
 * A blank line may part two grids or be a stray inside one. It ends a grid that is a slack matrix
 * already, or that the next line does not fit. In a double-spaced file only the second is asked.
 */
static bool ends_at_gap(struct source *source, struct table *table, size_t line)
{
    const size_t columns = count_columns(table, line - 1);
    struct error ignored;
    if (columns == 0 || (columns > 2 && table_line_counts(table, line - 1)))
        return false;
    if (source->unchecked || count_columns(table, line) != columns)
        return true;
    return (columns == 1 || !lines_gap_above(table->lines, line - 1)) &&
           read_matrix(table, line, DIALECT_GRID, &source->matrix, &ignored) &&
           verify_matrix(&source->verifier, &source->matrix, NULL);
}

/* Gives the index of the first line past the matrix, and whether that is a divider. */
static size_t find_end(struct source *source, struct table *table, bool *at_divider)
{
    size_t end = 1;
    for (; lines_has(table->lines, end); end++) {
        *at_divider = lines_is_divider(table->lines, end);
        if (*at_divider || (end <= MAX_SIDE && lines_gap_above(table->lines, end) &&
                            ends_at_gap(source, table, end)))
            break;
    }
    return end;
}

static enum outcome check(struct source *source)
{
    if (source_check_matrix(source) == OUTCOME_POLYTOPE)
        return OUTCOME_POLYTOPE;
    text_printf(&source->reason, "; %s", ADVICE);
    return OUTCOME_REJECTED;
}

static enum outcome read_dialect(struct source *source, enum dialect dialect, struct error *error)
{
    struct table table = {.lines = &source->lines};
    bool at_divider = false;
    const size_t end = find_end(source, &table, &at_divider);
    bool done = false;
    if (dialect == DIALECT_2L_ENUM && !at_divider)
        error_set(error, "the list is cut off: a line holding only - must follow each matrix");
    else
        done =
            read_matrix(&table, end, at_divider ? dialect : DIALECT_GRID, &source->matrix, error);
    if (done)
        table_drop(&table);
    table_free(&table);
    return done ? check(source) : OUTCOME_ERROR;
}

enum outcome read_grid(struct source *source, struct error *error)
{
    return read_dialect(source, DIALECT_GRID, error);
}

enum outcome read_2l_enum(struct source *source, struct error *error)
{
    return read_dialect(source, DIALECT_2L_ENUM, error);
}

enum outcome read_grid_or_2l_enum(struct source *source, struct error *error)
{
    return read_dialect(source, DIALECT_EITHER, error);
}

void write_grid(struct text *text, const struct item *item)
{
    const struct matrix *slack = item->slack;
    text_printf(text, "# dimension %u, facets %u, vertices %u\n", slack->dimension, slack->rows,
                slack->columns);
    layout_add_matrix(text, slack, &LAYOUT_PLAIN);
    text_add_char(text, '\n');
}

void write_csv(struct text *text, const struct item *item)
{
    layout_add_matrix(text, item->slack, &(struct layout){.between = ",", .after = "\n"});
    text_add_char(text, '\n');
}

void write_2l_enum(struct text *text, const struct item *item)
{
    layout_add_matrix(text, item->slack, &(struct layout){.after = "\n", .right_to_left = true});
    text_printf(text, "-\n");
}
