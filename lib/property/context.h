/* What several properties need of a polytope. It is found once, by the first that asks. */
#ifndef TWOLEVEL_PROPERTY_CONTEXT_H
#define TWOLEVEL_PROPERTY_CONTEXT_H

#include "canon/canon.h"
#include "ehrhart/series.h"
#include "extension/extension.h"
#include "property/faces.h"
#include "property/flag_vector.h"
#include "property/incidence.h"
#include "property/skeleton.h"
#include "property/value.h"

enum { CONTEXT_VALUES = 64 };

/* A zeroed struct is ready. It owns its memory, and reuses it for the next polytope. */
struct property_context {
    const struct matrix *matrix;
    uint64_t effort; /* see property_set_effort */

    bool has_facet_sizes, has_transpose, has_faces, has_h_star, has_skeleton, has_extension;
    struct facet_sizes facet_sizes;
    struct matrix transpose;
    struct faces faces;
    struct flag_vector flag_vector;
    struct numerator h_star;
    struct skeleton skeleton;
    struct extension extension;
    struct face_memory face_memory;
    struct canon canon, polar_canon;

    /* The values of the slow properties, by their rows in the table. */
    uint64_t has_value;
    uint32_t row; /* the one being computed */
    struct value values[CONTEXT_VALUES];
    struct text texts[CONTEXT_VALUES];
};

/* Forgets the last polytope, and borrows the matrix. */
void context_turn_to(struct property_context *context, const struct matrix *matrix);

struct facet_sizes context_facet_sizes(struct property_context *context);
const struct matrix *context_transpose(struct property_context *context);
const uint64_t *context_f_vector(struct property_context *context);
const uint64_t *context_h_star(struct property_context *context);
const struct skeleton *context_skeleton(struct property_context *context);

/* NULL on failure. */
const struct extension *context_extension(struct property_context *context, struct error *error);

/* An empty text for the value of the property being computed. */
struct text *context_text(struct property_context *context);

void context_free(struct property_context *context);

#endif
