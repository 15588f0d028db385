/*
 * The rows of numbers in a run of lines, told apart from the title and header above them and from
 * a column of labels on their left. A line that may be a mistyped row is an error, never a title.
 */
#ifndef TWOLEVEL_FORMAT_TABLE_H
#define TWOLEVEL_FORMAT_TABLE_H

#include "format/cells.h"
#include "format/lines.h"

/* Set the lines and zero the rest. */
struct table {
    struct lines *lines;
    size_t first, end; /* the rows, as indices of lines */
    size_t labels;     /* cells before the entries of a row: 0 or 1 */
    size_t width;      /* entries of a row */
    struct cells cells;
};

/* The number of entries on a line that is a row, with a label or without; otherwise 0. */
size_t table_row_width(struct table *table, size_t index);

/* Whether a line is two or more cells that count up from 0 or 1, as column numbers do. */
bool table_line_counts(struct table *table, size_t index);

/* Finds the rows among the lines before an index, which is positive. */
bool table_survey(struct table *table, size_t end, struct error *error);

/* Gives the `width` entries of the line at an index. They last until the table's next call. */
bool table_row(struct table *table, size_t index, const struct span **entries, struct error *error);

/* Drops the table's lines, and leaves the place at its first row. */
void table_drop(struct table *table);

void table_free(struct table *table);

#endif
