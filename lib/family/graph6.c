/* The formats are those of formats.txt in nauty: a node count, then six bits to a character. */
#include "family/graph.h"

#include <inttypes.h>
#include <string.h>

enum { LEAST_DIGIT = '?', GREATEST_DIGIT = '~', DIGIT_BITS = 6 };

static struct span span_after(struct span span, size_t length)
{
    return (struct span){span.start + length, span.length - length};
}

struct span graph_skip_header(struct span line)
{
    static const char *const headers[] = {">>graph6<<", ">>digraph6<<", ">>sparse6<<"};
    for (size_t i = 0; i < sizeof headers / sizeof *headers; i++) {
        const size_t length = strlen(headers[i]);
        if (line.length >= length && memcmp(line.start, headers[i], length) == 0)
            return span_trim(span_after(line, length));
    }
    return line;
}

static bool bit_at(struct span digits, uint32_t position)
{
    const uint32_t digit = (uint32_t)(digits.start[1 + position / DIGIT_BITS] - LEAST_DIGIT);
    return (digit >> (DIGIT_BITS - 1 - position % DIGIT_BITS)) & 1;
}

/* Checks all of a line's digits, and makes the graph with its nodes and no edges. */
static bool start(struct graph *graph, struct span digits, bool directed, struct error *error)
{
    const char *format = directed ? "digraph6" : "graph6";
    for (size_t i = 0; i < digits.length; i++)
        if (digits.start[i] < LEAST_DIGIT || digits.start[i] > GREATEST_DIGIT)
            return FAIL(error, "not %s: '%s' has a character outside '?' to '~'", format,
                        span_excerpt(digits).text);
    if (digits.length == 0)
        return FAIL(error, "the %s line is cut off before its number of nodes", format);

    const uint32_t nodes = (uint32_t)(digits.start[0] - LEAST_DIGIT);
    if (nodes > MAX_DIMENSION)
        return FAIL(error, "'%s' is not %s, or has more nodes than the limit of %d",
                    span_excerpt(digits).text, format, MAX_DIMENSION);
    const uint32_t bits = directed ? nodes * nodes : nodes * (nodes - 1) / 2;
    const uint32_t length = (bits + DIGIT_BITS - 1) / DIGIT_BITS;
    if (digits.length - 1 != length)
        return FAIL(error,
                    "%s: %" PRIu32 " nodes take %" PRIu32 " characters of edges in %s, not %zu",
                    digits.length - 1 < length ? "cut off" : "too long", nodes, length, format,
                    digits.length - 1);
    for (uint32_t position = bits; position < length * DIGIT_BITS; position++)
        if (bit_at(digits, position))
            return FAIL(error, "not %s: the bits after the last edge are not zero", format);
    *graph = (struct graph){.nodes = nodes};
    return true;
}

bool graph_read(struct graph *graph, struct span line, struct error *error)
{
    if (line.start[0] == ':' || line.start[0] == ';')
        return FAIL(error, "this is sparse6; nauty's `copyg -g` turns it into graph6");
    if (line.start[0] == '&')
        return FAIL(error, "this is digraph6, and an undirected graph in graph6 is needed");
    if (!start(graph, line, false, error))
        return false;
    uint32_t position = 0;
    for (uint32_t j = 1; j < graph->nodes; j++) {
        for (uint32_t i = 0; i < j; i++) {
            const uint32_t edge = bit_at(line, position++);
            graph->neighbours[i] |= edge << j;
            graph->neighbours[j] |= edge << i;
        }
    }
    return true;
}

bool graph_read_directed(struct graph *graph, struct span line, struct error *error)
{
    if (line.start[0] != '&')
        return FAIL(error, "not digraph6: '%s' does not start with '&'", span_excerpt(line).text);
    const struct span digits = span_after(line, 1);
    if (!start(graph, digits, true, error))
        return false;
    for (uint32_t i = 0; i < graph->nodes; i++)
        for (uint32_t j = 0; j < graph->nodes; j++)
            graph->neighbours[i] |= (uint32_t)bit_at(digits, i * graph->nodes + j) << j;
    return true;
}
