#include "property/property.h"

#include "canon/label.h"
#include "ehrhart/polynomial.h"
#include "ehrhart/shape.h"
#include "ehrhart/volume.h"
#include "polytope/factors.h"
#include "property/birkhoff.h"
#include "property/cd_index.h"
#include "property/context.h"
#include "property/description.h"
#include "property/flags.h"
#include "property/hansen.h"
#include "property/polar.h"
#include "property/product.h"
#include "property/recognise.h"
#include "property/suspension.h"

#include <string.h>

static uint64_t dimension(struct property_context *context)
{
    return context->matrix->dimension;
}

static uint64_t vertices(struct property_context *context)
{
    return context->matrix->columns;
}

static uint64_t facets(struct property_context *context)
{
    return context->matrix->rows;
}

static uint64_t largest_facet(struct property_context *context)
{
    return context_facet_sizes(context).largest;
}

static bool f_vector(struct property_context *context, struct value *value, struct error *error)
{
    (void)error;
    memcpy(value->numbers, context_f_vector(context), sizeof value->numbers);
    return true;
}

static uint64_t faces(struct property_context *context)
{
    const uint64_t *f = context_f_vector(context);
    uint64_t sum = 1;
    for (uint32_t i = 0; i < MAX_DIMENSION; i++)
        sum += f[i];
    return sum;
}

/* Automorphisms are affine, and no finite group of rational 16 x 16 matrices has 2^61 members. */
static uint64_t automorphisms(struct property_context *context)
{
    label_matrix(&context->canon.labelling, context->matrix);
    return context->canon.labelling.group_order;
}

static uint64_t is_polar(struct property_context *context)
{
    return polar_is_two_level(context->matrix);
}

static uint64_t is_self_polar(struct property_context *context)
{
    struct error never; /* both are slack matrices by then */
    return facets(context) == vertices(context) && is_polar(context) &&
           canon_find(&context->canon, context->matrix, &never) &&
           canon_find(&context->polar_canon, context_transpose(context), &never) &&
           matrix_equal(&context->canon.form, &context->polar_canon.form);
}

/* If each facet holds half of the vertices, then every slab is symmetric about their centroid. */
static uint64_t is_centrally_symmetric(struct property_context *context)
{
    const struct facet_sizes sizes = context_facet_sizes(context);
    return dimension(context) == 0 ||
           (sizes.smallest == sizes.largest && 2 * sizes.largest == context->matrix->columns);
}

static uint64_t is_stab(struct property_context *context)
{
    return incidence_simple_vertices(context->matrix) > 0;
}

static uint64_t has_simplicial_facet(struct property_context *context)
{
    return context_facet_sizes(context).smallest == dimension(context);
}

static uint64_t is_simplicial(struct property_context *context)
{
    return largest_facet(context) == dimension(context);
}

static uint64_t is_simple(struct property_context *context)
{
    return incidence_simple_vertices(context->matrix) == vertices(context);
}

static uint64_t is_suspension(struct property_context *context)
{
    return suspension_test(context->matrix);
}

static uint64_t is_pyramid(struct property_context *context)
{
    return dimension(context) > 0 && largest_facet(context) + 1 == vertices(context);
}

static uint64_t is_prism(struct property_context *context)
{
    return product_is_prism(context->matrix);
}

static uint64_t is_hanner(struct property_context *context)
{
    return is_centrally_symmetric(context) &&
           product_is_hanner(context->matrix, context_transpose(context));
}

static uint64_t is_product(struct property_context *context)
{
    struct factors factors;
    return factors_find(&factors, context->matrix, COMPOSITION_PRODUCT) > 1;
}

static uint64_t is_join(struct property_context *context)
{
    struct factors factors;
    return factors_find(&factors, context->matrix, COMPOSITION_JOIN) > 1;
}

/* The slack of a free sum has one level only if its polar is 2-level too. */
static uint64_t is_free_sum(struct property_context *context)
{
    struct factors factors;
    return is_polar(context) &&
           factors_find(&factors, context_transpose(context), COMPOSITION_PRODUCT) > 1;
}

static uint64_t is_order(struct property_context *context)
{
    struct graph order;
    return dimension(context) == 0 ||
           recognise_order(&order, context->matrix, context_transpose(context));
}

static uint64_t is_hansen(struct property_context *context)
{
    struct graph graph;
    return is_centrally_symmetric(context) && hansen_find_graph(&graph, context->matrix);
}

static uint64_t is_birkhoff_face(struct property_context *context)
{
    struct bipartite_graph graph;
    return birkhoff_find_graph(&graph, context->matrix);
}

static uint64_t edges(struct property_context *context)
{
    return skeleton_edges(context_skeleton(context));
}

static uint64_t diameter(struct property_context *context)
{
    return skeleton_diameter(context_skeleton(context));
}

static bool overflows(const char *name, struct error *error)
{
    return FAIL(error, "the value of --%s overflows 64 bits", name);
}

static bool flags(struct property_context *context, struct value *value, struct error *error)
{
    value->numbers[0] = flags_count(&context->face_memory, context->matrix);
    return value->numbers[0] > 0 || overflows("flags", error);
}

static bool cd_index(struct property_context *context, struct value *value, struct error *error)
{
    struct text *text = context_text(context);
    if (!cd_index_add(text, &context->face_memory, &context->flag_vector, context->matrix))
        return overflows("cd-index", error);
    value->text = text_span(text);
    return true;
}

static uint64_t volume(struct property_context *context)
{
    return volume_find(&context->face_memory, context->matrix);
}

static bool h_star(struct property_context *context, struct value *value, struct error *error)
{
    (void)error;
    memcpy(value->numbers, context_h_star(context), sizeof value->numbers);
    return true;
}

static bool ehrhart(struct property_context *context, struct value *value, struct error *error)
{
    (void)error;
    struct text *text = context_text(context);
    polynomial_add(text, context_h_star(context), context->matrix->dimension);
    value->text = text_span(text);
    return true;
}

/*
 * In the lattice of the vertices, the polar's vertices are twice the primitive normals of the
 * facets. Differences of the normals have index 2 in the dual lattice, since the centre has slack
 * 1/2. So the Euclidean volumes are the normalised ones over d!, the polar's times 2^(d+1).
 */
static bool mahler(struct property_context *context, struct value *value, struct error *error)
{
    const uint32_t d = context->matrix->dimension;
    if (d == 0 || !is_centrally_symmetric(context)) {
        value->numbers[0] = value->numbers[1] = d == 0;
        return true;
    }
    uint64_t factorial = 1;
    for (uint32_t i = 2; i <= d; i++)
        factorial *= i;
    uint64_t above[] = {volume(context), 0, UINT64_C(2) << d}, below[] = {factorial, factorial};
    above[1] = volume_find(&context->face_memory, context_transpose(context));
    return value_set_fraction(value, above, 3, below, 2) || overflows("mahler", error);
}

static uint64_t is_unimodal(struct property_context *context)
{
    return shape_is_unimodal(context_h_star(context));
}

static uint64_t is_log_concave(struct property_context *context)
{
    return shape_is_log_concave(context_h_star(context));
}

static uint64_t is_real_rooted(struct property_context *context)
{
    return shape_is_real_rooted(context_h_star(context));
}

static bool type(struct property_context *context, struct value *value, struct error *error)
{
    (void)error;
    struct text *text = context_text(context);
    description_add_type(text, context->matrix, &context->canon);
    value->text = text_span(text);
    return true;
}

static bool describe(struct property_context *context, struct value *value, struct error *error)
{
    (void)error;
    struct text *text = context_text(context);
    description_add(text, context->matrix, &context->canon);
    value->text = text_span(text);
    return true;
}

/* From the lower bound for one kind of tiling to the smallest found of another. */
static bool rectangle_bounds(struct property_context *context, enum tiling low, enum tiling high,
                             struct value *value, struct error *error)
{
    const struct extension *extension = context_extension(context, error);
    if (!extension)
        return false;
    value->numbers[0] = extension->least[low];
    value->numbers[1] = extension->best[high].count;
    return true;
}

static bool extension_complexity(struct property_context *context, struct value *value,
                                 struct error *error)
{
    return rectangle_bounds(context, COVER, PARTITION, value, error);
}

static bool rectangle_cover(struct property_context *context, struct value *value,
                            struct error *error)
{
    return rectangle_bounds(context, COVER, COVER, value, error);
}

static bool rectangle_partition(struct property_context *context, struct value *value,
                                struct error *error)
{
    return rectangle_bounds(context, PARTITION, PARTITION, value, error);
}

const struct property properties[] = {
    {"dimension", "dimension", PROPERTY_NUMBER, .compute = dimension},
    {"vertices", "number of vertices", PROPERTY_NUMBER, .compute = vertices},
    {"facets", "number of facets", PROPERTY_NUMBER, .compute = facets},
    {"largest-facet", "most vertices on one facet", PROPERTY_NUMBER, .compute = largest_facet},
    {"f-vector", "numbers of faces of dimension 0 to d - 1", PROPERTY_LIST,
     .compute_value = f_vector, .is_slow = true},
    {"faces", "number of nonempty faces, the polytope included", PROPERTY_NUMBER, .compute = faces,
     .is_slow = true},
    {"automorphisms", "order of the automorphism group", PROPERTY_NUMBER, .compute = automorphisms,
     .is_slow = true},
    {"polar", "the polar is 2-level too", PROPERTY_CLASS, .compute = is_polar},
    {"self-polar", "equivalent to its polar", PROPERTY_CLASS, .compute = is_self_polar,
     .is_slow = true},
    {"centrally-symmetric", "symmetric about a point", PROPERTY_CLASS,
     .compute = is_centrally_symmetric},
    {"stab", "has a simple vertex: a stable set polytope", PROPERTY_CLASS, .compute = is_stab},
    {"simplicial-facet", "some facet is a simplex", PROPERTY_CLASS,
     .compute = has_simplicial_facet},
    {"simplicial", "every facet is a simplex", PROPERTY_CLASS, .compute = is_simplicial},
    {"simple", "every vertex is on d facets", PROPERTY_CLASS, .compute = is_simple},
    {"suspension", "hull of a facet and a translate of a face of it", PROPERTY_CLASS,
     .compute = is_suspension},
    {"pyramid", "a pyramid over a facet", PROPERTY_CLASS, .compute = is_pyramid},
    {"prism", "a prism over a facet", PROPERTY_CLASS, .compute = is_prism},
    {"hanner", "built from segments by products and free sums", PROPERTY_CLASS,
     .compute = is_hanner},
    {"product", "a product of two polytopes of lower dimension", PROPERTY_CLASS,
     .compute = is_product},
    {"join", "a join of two polytopes, as a pyramid is", PROPERTY_CLASS, .compute = is_join},
    {"free-sum", "a free sum of two polytopes of lower dimension", PROPERTY_CLASS,
     .compute = is_free_sum},
    {"edges", "number of edges", PROPERTY_NUMBER, .compute = edges, .is_slow = true},
    {"flags", "number of complete flags of faces", PROPERTY_NUMBER, .compute_value = flags,
     .is_slow = true},
    {"volume", "normalised volume: 1 for a simplex", PROPERTY_NUMBER, .compute = volume,
     .is_slow = true},
    {"mahler", "volume times that of the polar, if centrally symmetric", PROPERTY_FRACTION,
     .compute_value = mahler, .is_slow = true},
    {"h-star", "h*-vector: the numerator of the Ehrhart series", PROPERTY_LIST,
     .compute_value = h_star, .is_slow = true},
    {"gorenstein", "h* is palindromic: the same as --polar", PROPERTY_CLASS, .compute = is_polar},
    {"unimodal", "h* rises and then falls", PROPERTY_CLASS, .compute = is_unimodal,
     .is_slow = true},
    {"log-concave", "h* is log-concave", PROPERTY_CLASS, .compute = is_log_concave,
     .is_slow = true},
    {"real-rooted", "the h*-polynomial has only real roots", PROPERTY_CLASS,
     .compute = is_real_rooted, .is_slow = true},
    {"type", "combinatorial type, as its canonical compact record", PROPERTY_TYPE,
     .compute_value = type, .is_slow = true},
    {"describe", "how it is built, as an expression for tl-make", PROPERTY_TYPE,
     .compute_value = describe, .is_slow = true},
    {"diameter", "diameter of the edge graph", PROPERTY_NUMBER, .compute = diameter,
     .is_slow = true},
    {"cd-index", "cd-index: the numbers of all chains of faces", PROPERTY_TEXT,
     .compute_value = cd_index, .is_slow = true},
    {"ehrhart", "Ehrhart polynomial, from the constant term up", PROPERTY_COEFFICIENTS,
     .compute_value = ehrhart, .is_slow = true},
    {"order", "the order polytope of a partial order", PROPERTY_CLASS, .compute = is_order,
     .is_slow = true},
    {"hansen", "the Hansen polytope of a perfect graph", PROPERTY_CLASS, .compute = is_hansen,
     .is_slow = true},
    {"birkhoff-face", "a face of a Birkhoff polytope", PROPERTY_CLASS, .compute = is_birkhoff_face,
     .is_slow = true},
    {"extension-complexity", "fewest facets of a polytope that projects onto it", PROPERTY_BOUNDS,
     .compute_value = extension_complexity, .is_slow = true, .only_if_named = true},
    {"rectangle-cover", "fewest rectangles that cover the ones", PROPERTY_BOUNDS,
     .compute_value = rectangle_cover, .is_slow = true, .only_if_named = true},
    {"rectangle-partition", "fewest rectangles that partition the ones", PROPERTY_BOUNDS,
     .compute_value = rectangle_partition, .is_slow = true, .only_if_named = true},
};
_Static_assert(sizeof properties / sizeof *properties == PROPERTY_COUNT, "count the table's rows");

const struct property *property_named(const char *name)
{
    for (uint32_t i = 0; i < PROPERTY_COUNT; i++)
        if (strcmp(name, properties[i].name) == 0)
            return &properties[i];
    return NULL;
}

bool property_of_shape(const struct property *property, const struct matrix *shape,
                       uint64_t *number)
{
    *number = property->compute == dimension  ? shape->dimension
              : property->compute == vertices ? shape->columns
                                              : shape->rows;
    return property->compute == dimension || property->compute == vertices ||
           property->compute == facets;
}
