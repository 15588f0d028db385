/* What no option reaches: a memory of faces that is too small, and the graph of a Birkhoff face. */
#include "unit.h"

#include "canon/canon.h"
#include "ehrhart/series.h"
#include "ehrhart/volume.h"
#include "family/family.h"
#include "family/multigraph.h"
#include "property/birkhoff.h"
#include "property/cd_index.h"
#include "property/flags.h"

static void add_values(struct text *text, struct face_memory *memory, const struct matrix *polytope)
{
    struct flag_vector flags = {0};
    CHECK(cd_index_add(text, memory, &flags, polytope));
    flag_vector_free(&flags);
    const struct numerator h_star = series_h_star(memory, polytope);
    text_add(text, dictionary_words(h_star.coefficients, MAX_DIMENSION));
    text_add_number(text, flags_count(memory, polytope));
    text_add_number(text, volume_find(memory, polytope));
}

static void forgetting_faces_changes_no_value(void)
{
    enum { FEW_BYTES = 8000, MOST_FOR_A_FACE = 1000 };
    static struct face_memory ample, small = {.most_bytes = FEW_BYTES};
    struct matrix polytope = {0};
    struct error error;
    struct text want = {0}, got = {0};
    CHECK(family_hypersimplex(&polytope, 8, 4, &error));
    add_values(&want, &ample, &polytope);
    add_values(&got, &small, &polytope);
    CHECK(span_equal(text_span(&want), text_span(&got)));
    CHECK(ample.bytes > FEW_BYTES + MOST_FOR_A_FACE && small.bytes <= FEW_BYTES + MOST_FOR_A_FACE);
    text_free(&want);
    text_free(&got);
    matrix_free(&polytope);
    face_memory_free(&ample);
    face_memory_free(&small);
}

static bool check_graph(const struct matrix *polytope, void *count, struct error *error)
{
    struct factors factors;
    struct bipartite_graph found;
    CHECK(birkhoff_find_graph(&found, polytope));
    if (factors_find(&factors, polytope, COMPOSITION_PRODUCT) > 1)
        return true;
    struct multigraph graph = {.nodes = 2 * found.side};
    for (uint32_t edge = 0; edge < found.edges; edge++)
        multigraph_add_edge(&graph, 2U * found.ends[edge][0], 2U * found.ends[edge][1] + 1);
    for (uint32_t node = 0; graph.nodes > 2 && node < graph.nodes; node++)
        CHECK(word_count(graph.stars[node]) >= 3);
    struct matrix built = {0};
    struct canon want = {0}, got = {0};
    CHECK(multigraph_polytope(&built, &graph, error));
    CHECK(canon_find(&want, polytope, error) && canon_find(&got, &built, error));
    CHECK(matrix_equal(&want.form, &got.form));
    matrix_free(&built);
    canon_free(&want);
    canon_free(&got);
    ++*(uint32_t *)count;
    return true;
}

static void the_graph_of_a_birkhoff_face_builds_it(void)
{
    struct error error;
    uint32_t primes = 0;
    for (uint32_t dimension = 1; dimension <= 7; dimension++)
        CHECK(family_each_birkhoff_face(dimension, check_graph, &primes, &error));
    CHECK(primes > 500);
}

UNIT_MAIN(TEST(forgetting_faces_changes_no_value), TEST(the_graph_of_a_birkhoff_face_builds_it))
