/*
 * The syntax that all records share: a tag, a shape, and for most the bits of a matrix.
 * twolevel(5) defines the records. Parsers take their fields off the front of a span.
 */
#ifndef TWOLEVEL_RECORD_RECORD_H
#define TWOLEVEL_RECORD_RECORD_H

#include "polytope/matrix.h"
#include "support/text.h"

enum record_kind {
    RECORD_MATRIX = 'g',
    RECORD_PACKED = 'p',
    RECORD_COMPACT = 'v',
    RECORD_GROUND_SET = 'x',
    RECORD_CLOSED_SET = 'a',
};

/* Reads the tag, in either case. */
bool record_take_kind(struct span *rest, enum record_kind *kind, struct error *error);

/* Reads one number, called `what` in a message. */
bool record_take_number(struct span *rest, const char *what, uint64_t *number, struct error *error);

/* Reads `D ROWS COLS` and gives the matrix that shape, with its words yet to be written. */
bool record_take_shape(struct span *rest, struct matrix *matrix, struct error *error);

/* Reads `D ROWS COLS BITS`. MEMORY_SLACK bytes past the span must be readable. */
bool record_take_matrix(struct span *rest, struct matrix *matrix, struct error *error);

/* Refuses anything that is left of a line. */
bool record_end(struct span rest, struct error *error);

/* Write `TAG D ROWS COLS ` and `TAG D ROWS COLS BITS`. */
void record_add_shape(struct text *text, enum record_kind kind, const struct matrix *matrix);
void record_add_matrix(struct text *text, enum record_kind kind, const struct matrix *matrix);

#endif
