#include "property/columns.h"

void columns_choose(struct columns *columns, const struct property *property)
{
    for (uint32_t i = 0; i < columns->count; i++)
        if (columns->chosen[i] == property)
            return;
    columns->chosen[columns->count++] = property;
    columns->width += property_width(property);
}

void columns_evaluate(const struct columns *columns, struct property_context *context,
                      uint64_t *values)
{
    for (uint32_t i = 0; i < columns->count; i++) {
        property_evaluate(columns->chosen[i], context, values);
        values += property_width(columns->chosen[i]);
    }
}

void columns_add_header(struct text *text, const struct columns *columns)
{
    for (uint32_t i = 0; i < columns->count + (columns->last ? 1 : 0); i++) {
        if (i > 0)
            text_add_char(text, '\t');
        text_add(text, span_of(i < columns->count ? columns->chosen[i]->name : columns->last));
    }
}

/* In TSV the empty list is a dash, since many programs pass over an empty field. */
static void add_list(struct text *text, const uint64_t *list, bool is_json)
{
    if (is_json || list[0] == 0)
        text_add_char(text, is_json ? '[' : '-');
    for (uint32_t i = 0; i < MAX_DIMENSION && list[i] > 0; i++) {
        if (i > 0)
            text_add_char(text, ',');
        text_add_number(text, list[i]);
    }
    if (is_json)
        text_add_char(text, ']');
}

static void start_field(struct text *text, uint32_t position, const char *name, bool is_json)
{
    if (position > 0)
        text_add_char(text, is_json ? ',' : '\t');
    if (is_json) {
        text_add_char(text, '"');
        text_add(text, span_of(name));
        text_add(text, span_of("\":"));
    }
}

void columns_add_row(struct text *text, const struct columns *columns, const uint64_t *values,
                     struct span last)
{
    const bool is_json = columns->is_json;
    if (is_json)
        text_add_char(text, '{');
    for (uint32_t i = 0; i < columns->count; i++) {
        const struct property *property = columns->chosen[i];
        start_field(text, i, property->name, is_json);
        if (property->kind == PROPERTY_LIST)
            add_list(text, values, is_json);
        else if (property->kind == PROPERTY_CLASS && is_json)
            text_add(text, span_of(*values ? "true" : "false"));
        else
            text_add_number(text, *values);
        values += property_width(property);
    }
    if (columns->last) {
        start_field(text, columns->count, columns->last, is_json);
        text_add(text, last);
    }
    if (is_json)
        text_add_char(text, '}');
}
