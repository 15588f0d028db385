#include "nauty_labelling.h"

#include "memory.h"

#include <nauty.h>
#include <stdlib.h>

/* nauty's callbacks take no state of ours. Their parameter types are nauty's. */
static struct labelling *current;

/* NOLINTBEGIN(readability-non-const-parameter) */
static void note_generator(int count, int *permutation, int *orbits, int orbit_count, int fixed,
                           int nodes)
{
    (void)count, (void)orbits, (void)orbit_count, (void)fixed, (void)nodes;
    uint16_t images[MAX_SIDE];
    for (uint32_t row = 0; row < current->rows; row++)
        images[row] = (uint16_t)permutation[row];
    labelling_add_generator(current, images);
}

static void note_level(int *labels, int *partition, int level, int *orbits, statsblk *statistics,
                       int target, int index, int cell_size, int cells, int children, int nodes)
{
    (void)labels, (void)partition, (void)level, (void)orbits, (void)statistics, (void)target;
    (void)cell_size, (void)cells, (void)children, (void)nodes;
    labelling_multiply_order(current, (uint64_t)index);
}
/* NOLINTEND(readability-non-const-parameter) */

static void add_edges(graph *edges, size_t width, const struct matrix *matrix)
{
    for (uint32_t row = 0; row < matrix->rows; row++) {
        FOR_EACH_MEMBER (column, matrix_row(matrix, row), matrix->words) {
            const uint32_t node = matrix->rows + column;
            ADDELEMENT(edges + row * width, node);
            ADDELEMENT(edges + node * width, row);
        }
    }
}

void nauty_label(struct labelling *labelling, const struct matrix *matrix)
{
    const size_t nodes = (size_t)matrix->rows + matrix->columns;
    const size_t width = SETWORDSNEEDED(nodes);
    graph *edges = memory_new(2 * nodes * width, sizeof *edges);
    int *labels = memory_new(3 * nodes, sizeof *labels);
    int *partition = labels + nodes;
    add_edges(edges, width, matrix);
    for (size_t node = 0; node < nodes; node++) {
        labels[node] = (int)node;
        partition[node] = node + 1 != matrix->rows && node + 1 != nodes;
    }

    DEFAULTOPTIONS_GRAPH(options);
    options.getcanon = TRUE;
    options.defaultptn = FALSE;
    options.userautomproc = note_generator;
    options.userlevelproc = note_level;
    statsblk statistics;
    labelling_reset(labelling, matrix->rows);
    current = labelling;
    nauty_check(WORDSIZE, (int)width, (int)nodes, NAUTYVERSIONID);
    densenauty(edges, labels, partition, partition + nodes, &options, &statistics, (int)width,
               (int)nodes, edges + nodes * width);
    for (uint32_t place = 0; place < matrix->rows; place++)
        labelling->order[place] = (uint16_t)labels[place];
    free(edges);
    free(labels);
}

const char *nauty_version(void)
{
    return NAUTYVERSION;
}
