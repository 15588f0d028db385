#include "format/formats.h"

#include "format/words.h"

const struct format FORMATS[] = {
    {"g", "g", "g records; v, a and s records are read too", read_record, write_g, false, false},
    {"s", "s", "ulb/tl's records with spaced entries", read_record, write_s, false, false},
    {"grid", "txt", "the 0/1 slack matrix, a facet a line", read_grid, write_grid, false, false},
    {"csv", "csv", "the same with commas", read_grid, write_csv, false, false},
    {"2l-enum", "txt", "the lists of 2L_enum", read_2l_enum, write_2l_enum, false, false},
    {"ext", "ext", "vertices for cdd and lrs", read_ext, write_ext, true, true},
    {"ine", "ine", "inequalities for cdd and lrs", read_ine, write_ine, true, true},
    {"vertices", "txt", "a point a line", read_vertices, write_vertices, true, false},
    {"inequalities", "txt", "a line 'b a' for b + a.x >= 0; 'a <= b' is read too",
     read_inequalities, write_inequalities, true, false},
    {"normaliz", "in", "vertices for Normaliz", NULL, write_normaliz, true, true},
    {"normaliz-inequalities", "in", "inequalities for Normaliz", NULL, write_normaliz_inequalities,
     true, true},
    {"polymake", "poly", "a polymake data file", NULL, write_polymake, true, true},
    {"json", "json", "JSON Lines for Python and Sage", NULL, write_json, true, false},
    {"graph6", "g6", "the non-incidence graph, facets made a clique", NULL, write_graph6, false,
     false},
    {"dreadnaut", "dre", "the non-incidence graph and its two colours", NULL, write_dreadnaut,
     false, false},
    {0},
};

const struct format *format_named(const char *name)
{
    for (const struct format *format = FORMATS; format->name; format++)
        if (span_is(span_of(name), format->name))
            return format;
    return NULL;
}
