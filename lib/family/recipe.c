#include "family/recipe.h"

#include "canon/label.h"
#include "canon/ownership.h"
#include "family/construct.h"
#include "family/face_set.h"
#include "family/matroid.h"
#include "family/multigraph.h"
#include "family/suspensions.h"
#include "polytope/transpose.h"
#include "support/spelling.h"

#include <string.h>

static enum outcome made_if(bool is_made)
{
    return is_made ? OUTCOME_POLYTOPE : OUTCOME_ERROR;
}

static enum outcome refuse(const char *what, struct error *error)
{
    error_set(error, "the %s is not 2-level", what);
    return OUTCOME_REJECTED;
}

static enum outcome prove(struct maker *maker, const struct matrix *candidate, const char *what,
                          struct error *error)
{
    return verify_matrix(&maker->verifier, candidate, NULL) ? OUTCOME_POLYTOPE
                                                            : refuse(what, error);
}

static bool simplex(struct matrix *result, const uint32_t *numbers, struct error *error)
{
    return family_simplex(result, numbers[0], error);
}

static bool cube(struct matrix *result, const uint32_t *numbers, struct error *error)
{
    return family_cube(result, numbers[0], error);
}

static bool cross_polytope(struct matrix *result, const uint32_t *numbers, struct error *error)
{
    return family_cross_polytope(result, numbers[0], error);
}

static bool hypersimplex(struct matrix *result, const uint32_t *numbers, struct error *error)
{
    return family_hypersimplex(result, numbers[0], numbers[1], error);
}

static bool birkhoff(struct matrix *result, const uint32_t *numbers, struct error *error)
{
    return family_birkhoff(result, numbers[0], error);
}

static bool min_up_down(struct matrix *result, const uint32_t *numbers, struct error *error)
{
    return family_min_up_down(result, numbers[0], numbers[1], error);
}

static enum outcome read_perfect(struct graph *graph, struct span line, struct error *error)
{
    if (!graph_read(graph, line, error))
        return OUTCOME_ERROR;
    return graph_is_perfect(graph, error) ? OUTCOME_POLYTOPE : OUTCOME_REJECTED;
}

static enum outcome stable_set(struct maker *maker, struct matrix *result, struct span line,
                               struct error *error)
{
    (void)maker;
    struct graph graph;
    const enum outcome outcome = read_perfect(&graph, line, error);
    return outcome == OUTCOME_POLYTOPE ? made_if(family_stable_set(result, &graph, error))
                                       : outcome;
}

static enum outcome hansen(struct maker *maker, struct matrix *result, struct span line,
                           struct error *error)
{
    (void)maker;
    struct graph graph;
    const enum outcome outcome = read_perfect(&graph, line, error);
    return outcome == OUTCOME_POLYTOPE ? made_if(family_hansen(result, &graph, error)) : outcome;
}

static enum outcome order(struct maker *maker, struct matrix *result, struct span line,
                          struct error *error)
{
    (void)maker;
    struct graph graph;
    return made_if(graph_read_directed(&graph, line, error) && graph_close_order(&graph, error) &&
                   family_order(result, &graph, error));
}

/* A graph with more than 3n - 6 edges has a K5 minor (Mader), however far past the limits it is. */
static enum outcome cut(struct maker *maker, struct matrix *result, struct span line,
                        struct error *error)
{
    struct graph graph;
    if (!graph_read(&graph, line, error))
        return OUTCOME_ERROR;
    if (graph.nodes >= 5 && graph_edges(&graph) > 3 * graph.nodes - 6)
        return refuse("cut polytope", error);
    return family_cut_candidate(result, &graph, error) ? prove(maker, result, "cut polytope", error)
                                                       : OUTCOME_ERROR;
}

/* It is 2-level exactly without a K4 minor (Grande and Sanyal). */
static enum outcome spanning_tree(struct maker *maker, struct matrix *result, struct span line,
                                  struct error *error)
{
    static const char what[] = "spanning tree polytope";
    struct graph graph;
    struct subsets trees = {0};
    if (!graph_read(&graph, line, error))
        return OUTCOME_ERROR;
    if (graph.had_repeats)
        return made_if(FAIL(error, "the graph has parallel edges; give its trees to matroid"));
    if (graph_has_k4_minor(&graph))
        return refuse(what, error);
    matroid_of_graph(&trees, &graph);
    return matroid_candidate(result, &trees, error) ? prove(maker, result, what, error)
                                                    : OUTCOME_ERROR;
}

static enum outcome matroid(struct maker *maker, struct matrix *result, struct span line,
                            struct error *error)
{
    struct subsets bases = {0};
    return matroid_read(&bases, line, error) && matroid_candidate(result, &bases, error)
               ? prove(maker, result, "base polytope", error)
               : OUTCOME_ERROR;
}

static enum outcome birkhoff_face(struct maker *maker, struct matrix *result, struct span line,
                                  struct error *error)
{
    (void)maker;
    struct multigraph graph;
    return made_if(multigraph_read(&graph, line, error) &&
                   multigraph_polytope(result, &graph, error));
}

/* The polar's slack matrix has the support of the transpose, so if it is 0/1 it is that. */
static enum outcome polar(struct maker *maker, struct matrix *result, const struct matrix *polytope,
                          struct error *error)
{
    matrix_transpose(result, polytope);
    return prove(maker, result, "polar", error);
}

static enum outcome pyramid(struct maker *maker, struct matrix *result,
                            const struct matrix *polytope, struct error *error)
{
    return made_if(family_simplex(maker->scratch, 0, error) &&
                   construct_join(result, maker->scratch, polytope, error));
}

static enum outcome prism(struct maker *maker, struct matrix *result, const struct matrix *polytope,
                          struct error *error)
{
    return made_if(family_simplex(maker->scratch, 1, error) &&
                   construct_product(result, maker->scratch, polytope, error));
}

/* A matrix that has no canonical form is no slack matrix, and nothing owns it. */
static bool is_owned(struct maker *maker, const struct matrix *candidate)
{
    struct error ignored;
    bool owned = false;
    return canon_find_owned(&maker->canon, candidate, &owned, &ignored) && owned;
}

/* Nearly every base of a long list ends here, so the words are not formatted. */
static enum outcome refuse_base(const struct maker *maker, struct error *error)
{
    static const char not_two_level[] = "the twisted prism is not 2-level";
    static const char not_owned[] = "the base owns no 2-level twisted prism";
    if (maker->owned_only)
        memcpy(error->text, not_owned, sizeof not_owned);
    else
        memcpy(error->text, not_two_level, sizeof not_two_level);
    return OUTCOME_REJECTED;
}

/* The tests come in the order of their cost. */
static enum outcome twisted_prism(struct maker *maker, struct matrix *result,
                                  const struct matrix *polytope, struct error *error)
{
    if (!twisted_prism_start(&maker->prism, polytope, error) ||
        !twisted_prism_candidate(result, &maker->prism, error))
        return OUTCOME_ERROR;
    const bool is_made =
        (!maker->owned_only || ownership_possible(result)) &&
        (maker->without_differences || twisted_prism_is_plausible(&maker->prism)) &&
        (!maker->owned_only || is_owned(maker, result)) &&
        verify_matrix(&maker->verifier, result, NULL);
    return is_made ? OUTCOME_POLYTOPE : refuse_base(maker, error);
}

static enum outcome product(struct maker *maker, struct matrix *result, const struct matrix *a,
                            const struct matrix *b, struct error *error)
{
    (void)maker;
    return made_if(construct_product(result, a, b, error));
}

static enum outcome join(struct maker *maker, struct matrix *result, const struct matrix *a,
                         const struct matrix *b, struct error *error)
{
    (void)maker;
    return made_if(construct_join(result, a, b, error));
}

/* Its incidences are those of the product of the polars, transposed. */
static enum outcome free_sum(struct maker *maker, struct matrix *result, const struct matrix *a,
                             const struct matrix *b, struct error *error)
{
    struct matrix *polars = maker->scratch;
    matrix_transpose(&polars[0], a);
    matrix_transpose(&polars[1], b);
    const uint32_t vertices = a->dimension > 0 && b->dimension > 0 ? a->columns + b->columns : 0;
    if (!matrix_check_limits(0, (uint64_t)a->rows * b->rows, vertices, error) ||
        !construct_product(&polars[2], &polars[0], &polars[1], error))
        return OUTCOME_ERROR;
    matrix_transpose(result, &polars[2]);
    return prove(maker, result, "free sum", error);
}

static bool facets(struct maker *maker, const struct matrix *polytope, const uint32_t *numbers,
                   family_visitor *visit, void *state, struct error *error)
{
    (void)numbers;
    if (maker->orbits)
        label_matrix(&maker->canon.labelling, polytope);
    uint64_t done[MAX_WORDS] = {0};
    uint32_t least_size = 0;
    for (uint32_t row = 0; maker->largest_only && row < polytope->rows; row++)
        if (matrix_zeros(polytope, row) > least_size)
            least_size = matrix_zeros(polytope, row);
    for (uint32_t row = 0; polytope->dimension > 0 && row < polytope->rows; row++) {
        if (bitset_has(done, row) || matrix_zeros(polytope, row) < least_size)
            continue;
        if (maker->orbits)
            labelling_add_orbit(&maker->canon.labelling, row, done);
        construct_facet(maker->scratch, polytope, row);
        if (!visit(maker->scratch, state, error))
            return false;
    }
    return true;
}

static bool faces(struct maker *maker, const struct matrix *polytope, const uint32_t *numbers,
                  family_visitor *visit, void *state, struct error *error)
{
    const uint32_t dimension = numbers[0];
    if (dimension > polytope->dimension)
        return true;
    if (maker->orbits)
        label_matrix(&maker->canon.labelling, polytope);
    struct face_set set =
        face_set_of_dimension(polytope, maker->orbits ? &maker->canon.labelling : NULL, dimension);
    bool ok = true;
    for (uint32_t face = 0; ok && face < set.vertices.rows; face++) {
        construct_face(maker->scratch, polytope, matrix_row(&set.vertices, face), dimension);
        ok = visit(maker->scratch, state, error);
    }
    face_set_free(&set);
    return ok;
}

static bool suspensions(struct maker *maker, const struct matrix *polytope, const uint32_t *numbers,
                        family_visitor *visit, void *state, struct error *error)
{
    (void)numbers;
    return suspensions_each(polytope, &maker->canon, &maker->verifier, visit, state, error);
}

const struct recipe recipes[] = {
    {"simplex", "of dimension D", {{"D", 0, MAX_DIMENSION}}, .from_numbers = simplex},
    {"cube", "of dimension D", {{"D", 0, MAX_DIMENSION}}, .from_numbers = cube},
    {"cross-polytope", "of dimension D", {{"D", 0, MAX_DIMENSION}}, .from_numbers = cross_polytope},
    {"hypersimplex",
     "0/1 vectors of length N with K ones",
     {{"N", 2, MAX_DIMENSION + 1}, {"K", 1, MAX_DIMENSION}},
     .from_numbers = hypersimplex},
    {"birkhoff", "N by N permutation matrices", {{"N", 1, MAX_SIDE}}, .from_numbers = birkhoff},
    {"min-up-down",
     "0/1 words of length N with inner runs of at least L",
     {{"N", 2, MAX_DIMENSION}, {"L", 1, MAX_DIMENSION - 1}},
     .from_numbers = min_up_down},
    {"hanner",
     "all Hanner polytopes of dimension D",
     {{"D", 0, MAX_DIMENSION}},
     .each_of_dimension = family_each_hanner},
    {"birkhoff-faces",
     "all faces of dimension D of Birkhoff polytopes",
     {{"D", 0, MAX_DIMENSION}},
     .each_of_dimension = family_each_birkhoff_face},
    {"stable-set", "of each perfect graph, in graph6 or sparse6", .line = "a graph",
     .from_line = stable_set},
    {"hansen", "of each perfect graph, in graph6 or sparse6", .line = "a graph",
     .from_line = hansen},
    {"order", "of each partial order, in digraph6", .line = "a graph", .from_line = order},
    {"cut", "of each graph, in graph6 or sparse6", .line = "a graph", .from_line = cut},
    {"spanning-tree", "of each graph, in graph6 or sparse6", .line = "a graph",
     .from_line = spanning_tree},
    {"matroid", "of each line of bases, such as ab ac bc", .line = "a list of bases",
     .from_line = matroid},
    {"birkhoff-face", "of each square matrix, such as 110/111/011", .line = "a matrix",
     .from_line = birkhoff_face},
    {"faces",
     "of dimension K, of each polytope",
     {{"K", 0, MAX_DIMENSION}},
     .each_from_one = faces},
    {"facets", "of each polytope", .each_from_one = facets},
    {"polar", "of each polytope", .from_one = polar},
    {"pyramid", "over each polytope", .from_one = pyramid},
    {"prism", "over each polytope", .from_one = prism},
    {"twisted-prism", "over each polytope", .from_one = twisted_prism},
    {"suspensions", "all that are 2-level, over each polytope", .each_from_one = suspensions},
    {"product", "of each polytope with each one in the file FIRST", .from_two = product},
    {"join", "of each polytope with each one in the file FIRST", .from_two = join},
    {"free-sum", "of each polytope with each one in the file FIRST", .from_two = free_sum},
    {0},
};

const struct recipe *recipe_named(const char *name)
{
    for (const struct recipe *recipe = recipes; recipe->name; recipe++)
        if (strcmp(recipe->name, name) == 0)
            return recipe;
    return NULL;
}

const struct recipe *recipe_near(struct span name)
{
    struct spelling spelling = {.typed = name};
    for (const struct recipe *recipe = recipes; recipe->name; recipe++)
        spelling_consider(&spelling, recipe->name);
    return spelling.nearest ? recipe_named(spelling.nearest) : NULL;
}

uint32_t recipe_most(const struct recipe *recipe, const uint32_t *numbers, uint32_t position)
{
    return position > 0 ? numbers[0] - 1 : recipe->numbers[0].most;
}

enum outcome recipe_suspension(struct maker *maker, struct matrix *result,
                               const struct matrix *base, const uint64_t *face, struct error *error)
{
    if (!suspensions_candidate(result, base, face, error))
        return OUTCOME_ERROR;
    return maker->trusts_suspensions ? OUTCOME_POLYTOPE : prove(maker, result, "suspension", error);
}

void maker_free(struct maker *maker)
{
    verifier_free(&maker->verifier);
    canon_free(&maker->canon);
    twisted_prism_free(&maker->prism);
    for (size_t i = 0; i < sizeof maker->scratch / sizeof *maker->scratch; i++)
        matrix_free(&maker->scratch[i]);
}
