#include "property/context.h"

#include "polytope/transpose.h"

#include <stdlib.h>

void context_turn_to(struct property_context *context, const struct matrix *matrix)
{
    context->matrix = matrix;
    context->has_facet_sizes = context->has_transpose = context->has_faces = false;
    context->has_h_star = context->has_skeleton = context->has_extension = false;
    context->has_value = 0;
}

struct facet_sizes context_facet_sizes(struct property_context *context)
{
    if (!context->has_facet_sizes)
        context->facet_sizes = incidence_facet_sizes(context->matrix);
    context->has_facet_sizes = true;
    return context->facet_sizes;
}

const struct matrix *context_transpose(struct property_context *context)
{
    if (!context->has_transpose)
        matrix_transpose(&context->transpose, context->matrix);
    context->has_transpose = true;
    return &context->transpose;
}

const uint64_t *context_f_vector(struct property_context *context)
{
    if (!context->has_faces)
        faces_count(&context->faces, context->matrix, context_transpose(context));
    context->has_faces = true;
    return context->faces.f_vector;
}

const uint64_t *context_h_star(struct property_context *context)
{
    if (!context->has_h_star)
        context->h_star = series_h_star(&context->face_memory, context->matrix);
    context->has_h_star = true;
    return context->h_star.coefficients;
}

const struct skeleton *context_skeleton(struct property_context *context)
{
    if (!context->has_skeleton)
        skeleton_find(&context->skeleton, context_transpose(context));
    context->has_skeleton = true;
    return &context->skeleton;
}

const struct extension *context_extension(struct property_context *context, struct error *error)
{
    if (!context->has_extension)
        context->has_extension =
            extension_find(&context->extension, context->matrix, context->effort, error);
    return context->has_extension ? &context->extension : NULL;
}

struct text *context_text(struct property_context *context)
{
    context->texts[context->row].length = 0;
    return &context->texts[context->row];
}

void context_free(struct property_context *context)
{
    matrix_free(&context->transpose);
    free(context->faces.sets);
    flag_vector_free(&context->flag_vector);
    skeleton_free(&context->skeleton);
    extension_free(&context->extension);
    face_memory_free(&context->face_memory);
    canon_free(&context->canon);
    canon_free(&context->polar_canon);
    for (uint32_t row = 0; row < CONTEXT_VALUES; row++)
        text_free(&context->texts[row]);
}
