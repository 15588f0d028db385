#include "format/source.h"

#include "format/formats.h"

enum outcome source_check_matrix(struct source *source)
{
    struct error why;
    if (source->unchecked || verify_matrix(&source->verifier, &source->matrix, &why))
        return OUTCOME_POLYTOPE;
    text_printf(&source->reason, "not the slack matrix of a 2-level polytope of dimension %u: %s",
                source->matrix.dimension, why.text);
    return OUTCOME_REJECTED;
}

static enum outcome read_next(struct source *source, struct error *error)
{
    struct lines *lines = &source->lines;
    while (lines_has(lines, 0) && lines_is_divider(lines, 0))
        lines_drop(lines, 1);
    if (!lines_has(lines, 0))
        return OUTCOME_END;
    if (!source->read)
        source->read = format_detect(lines, error);
    return source->read ? source->read(source, error) : OUTCOME_ERROR;
}

enum outcome source_next(struct source *source, struct error *error)
{
    source->reason.length = 0;
    const enum outcome outcome = read_next(source, error);
    /* Whatever a reader made of a file that broke off, the break is the cause. */
    if (source->lines.failed) {
        source->lines.place = source->lines.reader.line_number;
        *error = source->lines.failure;
        return OUTCOME_ERROR;
    }
    if (outcome == OUTCOME_POLYTOPE && !source->unchecked &&
        core_place(&source->scratch, &source->matrix))
        matrix_copy(&source->matrix, &source->scratch);
    return outcome;
}

void source_free(struct source *source)
{
    lines_free(&source->lines);
    matrix_free(&source->matrix);
    text_free(&source->reason);
    matrix_free(&source->scratch);
    decoder_free(&source->decoder);
    verifier_free(&source->verifier);
}
