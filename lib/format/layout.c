#include "format/layout.h"

#include <stdlib.h>

const struct layout LAYOUT_PLAIN = {.between = " ", .after = "\n"};

static void add_string(struct text *text, const char *string)
{
    if (string)
        text_add(text, span_of(string));
}

static void start_row(struct text *text, uint32_t row, const struct layout *layout)
{
    add_string(text, row > 0 ? layout->between_rows : NULL);
    add_string(text, layout->before);
}

static void add_entry(struct text *text, uint32_t position, int32_t entry,
                      const struct layout *layout)
{
    add_string(text, position > 0 ? layout->between : NULL);
    add_string(text, entry < 0 ? "-" : NULL);
    text_add_number(text, (uint64_t)abs(entry));
}

void layout_add_rows(struct text *text, const struct integer_rows *rows,
                     const struct layout *layout)
{
    const uint32_t start = layout->first_column == FIRST_COLUMN_KEPT ? 0 : 1;
    const uint32_t count = rows->width - (layout->first_column == FIRST_COLUMN_DROPPED ? 1 : 0);
    for (uint32_t i = 0; i < rows->count; i++) {
        start_row(text, i, layout);
        for (uint32_t j = 0; j < count; j++)
            add_entry(text, j, integer_row(rows, i)[(start + j) % rows->width], layout);
        add_string(text, layout->after);
    }
}

void layout_add_matrix(struct text *text, const struct matrix *matrix, const struct layout *layout)
{
    for (uint32_t i = 0; i < matrix->rows; i++) {
        start_row(text, i, layout);
        for (uint32_t j = 0; j < matrix->columns; j++) {
            const uint32_t column = layout->right_to_left ? matrix->columns - 1 - j : j;
            add_entry(text, j, matrix_at(matrix, i, column), layout);
        }
        add_string(text, layout->after);
    }
}
