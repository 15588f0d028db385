/* The table of formats. A new format is a reader, a writer or both, and one row. */
#ifndef TWOLEVEL_FORMAT_FORMATS_H
#define TWOLEVEL_FORMAT_FORMATS_H

#include "format/layout.h"
#include "format/source.h"

/* What a writer is given. The coordinates are there only if its format has them. */
struct item {
    const struct matrix *slack;
    const struct coordinates *coordinates;
};

/* Adds whole lines. */
typedef void format_writer(struct text *text, const struct item *item);

struct format {
    const char *name, *extension, *help;
    format_reader *read; /* or NULL */
    format_writer *write;
    bool has_coordinates;
    bool one_a_file; /* the programs it is meant for take one polytope from a file */
};

/* Ends with a zeroed one. */
extern const struct format FORMATS[];

/* Ignores letter case. NULL if there is none. */
const struct format *format_named(const char *name);

/* Tells a file's reader from its first lines, which stay ahead. NULL, with the cause, if in doubt.
 */
format_reader *format_detect(struct lines *lines, struct error *error);

format_reader read_record, read_grid, read_2l_enum, read_grid_or_2l_enum;
format_reader read_ext, read_ine, read_vertices, read_inequalities;

format_writer write_g, write_s, write_grid, write_csv, write_2l_enum;
format_writer write_ext, write_ine, write_vertices, write_inequalities;
format_writer write_normaliz, write_normaliz_inequalities, write_polymake, write_json;
format_writer write_graph6, write_dreadnaut;

#define RECORD_TAGS "gsvaxGSVAX"

/* Whether only a cdd or lrs file would hold the line. */
bool cdd_has_keyword(struct span line);

#endif
