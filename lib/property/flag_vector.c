/*
 * Euler's relation gives the chains through the middle dimension from those that avoid it. Such a
 * chain has a lower half and an upper half, which is a lower half in the polar. The greatest face
 * of a half has dimension at most 3, so the chains in it follow from its vertices and edges.
 *
 * A half is listed by a walk down from the facets of its polar, so the vertices of its faces are
 * what the list calls their facets. The lower faces are put into bins of up to 64 of one size. A
 * word of bits tells which members of a bin lie in a facet, and so which lie in an upper face.
 */
#include "property/flag_vector.h"

#include "polytope/transpose.h"
#include "support/lanes.h"
#include "support/vector.h"

#include <stdlib.h>

enum {
    EDGE_LEVEL = 2,
    SOLID_LEVEL = 4,
    USUAL_BINS = 20, /* in dimension 8; a group of so many is kept in registers */
    GROUP_VECTORS = (USUAL_BINS + LONG_LANES - 1) / LONG_LANES,
    GROUP_BINS = GROUP_VECTORS * LONG_LANES
};

struct face_size {
    uint16_t vertices, edges;
};

struct face_bin {
    struct face_size size;
    uint32_t level, count;
    uint64_t members[64]; /* the facets that hold each */
};

/* For each vertex, its later neighbours. */
static void find_neighbours(uint64_t *neighbours, const struct face_list *edges)
{
    memset(neighbours, 0, 64 * sizeof *neighbours);
    for (size_t i = 0; i < edges->count; i++)
        neighbours[word_first(edges->faces[i].facets)] |=
            edges->faces[i].facets & (edges->faces[i].facets - 1);
}

/* Below a polygon, the number of edges is not used. */
static inline struct face_size size_of(uint64_t vertices, uint32_t level,
                                       const uint64_t *neighbours)
{
    const uint32_t count = word_count(vertices);
    uint32_t edges = level == SOLID_LEVEL ? 6 : count;
    if (level == SOLID_LEVEL && count > 4) {
        edges = 0;
        for (uint64_t rest = vertices; rest; rest &= rest - 1)
            edges += word_count(neighbours[word_first(rest)] & vertices);
    }
    return (struct face_size){(uint16_t)count, (uint16_t)edges};
}

/* The last bin with room for such a face, or else a new one. */
static inline struct face_bin *find_bin(struct flag_vector *flags, uint32_t level,
                                        struct face_size size)
{
    for (size_t i = flags->bin_count; i-- > 0 && flags->bins[i].level == level;) {
        struct face_bin *bin = &flags->bins[i];
        if (bin->size.vertices == size.vertices && bin->size.edges == size.edges && bin->count < 64)
            return bin;
    }
    RESERVE(flags->bins, flags->bin_capacity, flags->bin_count + 1);
    struct face_bin *bin = &flags->bins[flags->bin_count++];
    bin->size = size;
    bin->level = level;
    bin->count = 0;
    return bin;
}

static void fill_bins(struct flag_vector *flags)
{
    uint64_t neighbours[64];
    flags->bin_count = 0;
    for (uint32_t level = 0; level <= flags->middle; level++) {
        const struct face_list *list = &flags->lower[level];
        if (level == SOLID_LEVEL)
            find_neighbours(neighbours, &flags->lower[EDGE_LEVEL]);
        for (size_t i = 0; i < list->count; i++) {
            struct face_bin *bin =
                find_bin(flags, level, size_of(list->faces[i].facets, level, neighbours));
            bin->members[bin->count++] = list->faces[i].vertices;
        }
    }
}

/* For each facet a row with its members of each bin, and then a row with all members. */
static void index_bins(struct flag_vector *flags, uint32_t facets, size_t stride)
{
    RESERVE(flags->in_facet, flags->in_facet_capacity, (facets + 1) * stride);
    for (size_t i = 0; i < flags->bin_count; i++) {
        uint64_t members[64 + 1];
        transpose_square(members, flags->bins[i].members, flags->bins[i].count, facets);
        members[facets] = word_below(flags->bins[i].count);
        for (size_t facet = 0; facet <= facets; facet++)
            flags->in_facet[facet * stride + i] = members[facet];
    }
}

/* Adds to three rows how many members of each bin lie in a face, times each of its weights. */
static inline void tally_face(uint64_t *tally, const uint64_t *in_facet, const uint64_t *all,
                              size_t stride, uint64_t facets, struct face_size size)
{
    for (size_t first = 0; first < stride; first += GROUP_BINS) {
        longs inside[GROUP_VECTORS];
        IN_REGISTERS
        for (size_t v = 0; v < GROUP_VECTORS; v++)
            inside[v] = ((const longs *)(all + first))[v];
        for (uint64_t rest = facets; rest; rest &= rest - 1) {
            IN_REGISTERS
            for (size_t v = 0; v < GROUP_VECTORS; v++)
                inside[v] &= ((const longs *)(in_facet + word_first(rest) * stride + first))[v];
        }
        IN_REGISTERS
        for (size_t v = 0; v < GROUP_VECTORS; v++) {
            /* A 3-polytope with 64 vertices has at most 186 edges, so the products fit 16 bits. */
            const hashes count = (hashes)longs_count(inside[v]);
            ((longs *)(tally + first))[v] += (longs)count;
            ((longs *)(tally + stride + first))[v] += (longs)(count * size.vertices);
            ((longs *)(tally + 2 * stride + first))[v] += (longs)(count * size.edges);
        }
    }
}

static void sum_level(struct flag_vector *flags, uint32_t level, uint32_t facets, size_t stride)
{
    uint64_t neighbours[64];
    if (level == SOLID_LEVEL)
        find_neighbours(neighbours, &flags->upper[EDGE_LEVEL]);
    RESERVE(flags->tally, flags->tally_capacity, FACE_WEIGHTS * stride);
    uint64_t *const tally = memset(flags->tally, 0, FACE_WEIGHTS * stride * sizeof *tally);
    const uint64_t *in_facet = flags->in_facet;
    const struct face_list list = flags->upper[level];
    for (size_t i = 0; i < list.count; i++)
        tally_face(tally, in_facet, in_facet + facets * stride, stride, list.faces[i].facets,
                   size_of(list.faces[i].facets, level, neighbours));

    for (size_t i = 0; i < flags->bin_count; i++) {
        const struct face_bin *bin = &flags->bins[i];
        const uint64_t weights[FACE_WEIGHTS] = {1, bin->size.vertices, bin->size.edges};
        for (size_t low = 0; low < FACE_WEIGHTS; low++)
            for (size_t up = 0; up < FACE_WEIGHTS; up++)
                flags->sums[bin->level][level][low][up] += weights[low] * tally[up * stride + i];
    }
}

void flag_vector_find(struct flag_vector *flags, const struct matrix *polytope)
{
    flags->dimension = polytope->dimension;
    flags->middle = polytope->dimension > 0 ? (polytope->dimension - 1) / 2 : 0;
    const uint32_t top = polytope->dimension / 2;
    struct face_frame frame, polar;
    face_pairs_frame(&frame, polytope);
    face_pairs_polar(&polar, &frame);
    face_pairs_list(flags->upper, &frame, top);
    face_pairs_list(flags->lower, &polar, flags->middle);

    fill_bins(flags);
    const size_t stride = (size_t)GROUP_BINS * vectors_for((uint32_t)flags->bin_count, GROUP_BINS);
    index_bins(flags, polytope->rows, stride);
    memset(flags->sums, 0, sizeof flags->sums);
    for (uint32_t level = 0; level <= top; level++)
        sum_level(flags, level, polytope->rows, stride);
}

/* Half a chain: the level of its greatest face, and the chains in that as a sum of its weights. */
struct half {
    uint32_t level;
    const int64_t *factors;
};

/* By Euler's relation, and as an edge is in two chains of two dimensions and four of all three. */
static struct half half_of(uint32_t set)
{
    static const int64_t by_rest[8][FACE_WEIGHTS] = {{1, 0, 0},  {0, 1, 0}, {0, 0, 1}, {0, 0, 2},
                                                     {2, -1, 1}, {0, 0, 2}, {0, 0, 2}, {0, 0, 4}};
    uint32_t level = 0;
    while (set >> level)
        level++;
    return (struct half){level, by_rest[level > 0 ? set ^ 1U << (level - 1) : 0]};
}

static int64_t chains_avoiding_middle(const struct flag_vector *flags, uint32_t set)
{
    uint32_t in_polar = 0;
    for (uint32_t dimension = flags->middle + 1; dimension < flags->dimension; dimension++)
        in_polar = in_polar << 1 | (set >> dimension & 1);
    const struct half lower = half_of(set & ((1U << flags->middle) - 1)), upper = half_of(in_polar);
    int64_t chains = 0;
    for (size_t low = 0; low < FACE_WEIGHTS; low++)
        for (size_t up = 0; up < FACE_WEIGHTS; up++)
            chains += lower.factors[low] * upper.factors[up] *
                      (int64_t)flags->sums[lower.level][upper.level][low][up];
    return chains;
}

/* The alternating sum of the chains with one more face, at `at` or on to the next in the set. */
static int64_t alternating_sum(const struct flag_vector *flags, uint32_t set, int64_t at,
                               int64_t step)
{
    if (at < 0 || at == flags->dimension || set >> at & 1)
        return chains_avoiding_middle(flags, set);
    return chains_avoiding_middle(flags, set | 1U << at) -
           alternating_sum(flags, set, at + step, step);
}

/* Between the faces next to the middle, those two included, as many have even dimension as odd. */
uint64_t flag_vector_entry(const struct flag_vector *flags, uint32_t set)
{
    const uint32_t rest = set & ~(1U << flags->middle);
    if (rest == set)
        return (uint64_t)chains_avoiding_middle(flags, set);
    const int64_t middle = flags->middle;
    return (uint64_t)(alternating_sum(flags, rest, middle - 1, -1) +
                      alternating_sum(flags, rest, middle + 1, 1));
}

void flag_vector_free(struct flag_vector *flags)
{
    for (uint32_t level = 0; level < HALF_LEVELS; level++) {
        free(flags->lower[level].faces);
        free(flags->upper[level].faces);
    }
    free(flags->bins);
    free(flags->in_facet);
    free(flags->tally);
}
