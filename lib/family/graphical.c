/* The families that have one member for each perfect graph, or partial order. */
#include "family/family.h"

#include "family/construct.h"
#include "family/subsets.h"

/* Adds every stable set that is chosen plus some allowed nodes. */
static void add_stable_sets(struct subsets *sets, const struct graph *graph, uint32_t chosen,
                            uint32_t allowed)
{
    subsets_add(sets, chosen);
    while (allowed) {
        const uint32_t node = word_first(allowed);
        allowed &= allowed - 1;
        add_stable_sets(sets, graph, chosen | 1U << node, allowed & ~graph->neighbours[node]);
    }
}

static void list_stable_sets(struct subsets *sets, const struct graph *graph)
{
    add_stable_sets(sets, graph, 0, (1U << graph->nodes) - 1);
}

/* Adds x(K) <= 1 for each maximal clique K that is clique plus some allowed nodes. */
static void add_clique_rows(struct matrix *result, const struct subsets *vertices,
                            const struct graph *graph, uint32_t clique, uint32_t adjacent,
                            uint32_t allowed)
{
    if (!adjacent)
        subsets_add_row(result, vertices, 1, 0, clique);
    while (allowed) {
        const uint32_t node = word_first(allowed);
        const uint32_t near = graph->neighbours[node];
        allowed &= allowed - 1;
        add_clique_rows(result, vertices, graph, clique | 1U << node, adjacent & near,
                        allowed & near);
    }
}

/* The facets are x_i >= 0 and the maximal cliques (Chvatal). There are at most 324 of those. */
bool family_stable_set(struct matrix *result, const struct graph *graph, struct error *error)
{
    struct subsets vertices = {0};
    list_stable_sets(&vertices, graph);
    if (!subsets_start(result, graph->nodes, &vertices, error))
        return false;
    const uint32_t all = (1U << graph->nodes) - 1;
    for (uint32_t node = 0; node < graph->nodes; node++)
        subsets_add_row(result, &vertices, 0, 1U << node, 0);
    add_clique_rows(result, &vertices, graph, 0, all, all);
    return true;
}

/*
 * The vertices are +-(1, S) for the stable sets S, and the facets +-(x_0 - 2 x(K)) <= 1 for the
 * cliques K, empty ones included (Hansen). With equal signs, there is slack where S meets K.
 */
bool family_hansen(struct matrix *result, const struct graph *graph, struct error *error)
{
    struct graph complement;
    struct subsets stable_sets = {0};
    struct subsets cliques = {0};
    graph_complement(&complement, graph);
    list_stable_sets(&stable_sets, graph);
    list_stable_sets(&cliques, &complement);
    if (!matrix_check_limits(graph->nodes + 1, 2 * cliques.count, 2 * stable_sets.count, error))
        return false;
    matrix_reset(result, graph->nodes + 1, 2 * cliques.count, 2 * stable_sets.count);
    for (uint32_t row = 0; row < result->rows; row++) {
        for (uint32_t column = 0; column < result->columns; column++) {
            const bool meet = cliques.members[row / 2] & stable_sets.members[column / 2];
            if (meet == (row % 2 == column % 2))
                matrix_set(result, row, column);
        }
    }
    return true;
}

static bool is_up_set(const struct graph *order, uint32_t set)
{
    for (uint32_t rest = set; rest; rest &= rest - 1)
        if (order->neighbours[word_first(rest)] & ~set)
            return false;
    return true;
}

/* The maps to [0, 1] that keep the order. The vertices are the up-sets (Stanley). */
bool family_order(struct matrix *result, const struct graph *order, struct error *error)
{
    if (order->nodes == 0)
        return family_simplex(result, 0, error);
    struct subsets vertices = {0};
    for (uint32_t set = 0; set < 1U << order->nodes; set++)
        if (is_up_set(order, set))
            subsets_add(&vertices, set);
    if (!subsets_start(result, order->nodes, &vertices, error))
        return false;
    for (uint32_t node = 0; node < order->nodes; node++) {
        subsets_add_row(result, &vertices, 0, 1U << node, 0);
        subsets_add_row(result, &vertices, 1, 0, 1U << node);
        for (uint32_t above = order->neighbours[node]; above; above &= above - 1)
            subsets_add_row(result, &vertices, 0, 1U << word_first(above), 1U << node);
    }
    construct_keep_facets(result);
    return true;
}
