/* Normaliz input. It sees a polytope as the slice of a cone where the last coordinate is 1. */
#include "format/formats.h"

static void add_cone(struct text *text, const char *type, const struct integer_rows *rows)
{
    static const struct layout layout = {
        .between = " ", .after = "\n", .first_column = FIRST_COLUMN_LAST};
    text_printf(text, "amb_space %u\n%s %u\n", rows->width, type, rows->count);
    layout_add_rows(text, rows, &layout);
    text_printf(text, "grading\nunit_vector %u\n", rows->width);
}

void write_normaliz(struct text *text, const struct item *item)
{
    add_cone(text, "cone", &item->coordinates->vertices);
}

void write_normaliz_inequalities(struct text *text, const struct item *item)
{
    add_cone(text, "inequalities", &item->coordinates->facets);
}
