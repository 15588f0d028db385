/* tl-verify: keeps the matrices that are the slack matrix of a polytope. */
#include "tool.h"
#include "verify.h"

struct state {
    bool invert, explain;
    struct verifier verifier;
};

static bool filter(const struct matrix *matrix, void *data, struct error *error)
{
    (void)error;
    struct state *state = data;
    struct error why;
    const bool passes = verify_matrix(&state->verifier, matrix, state->explain ? &why : NULL);
    if (!passes && state->explain)
        tool_remark("%s", why.text);
    if (passes != state->invert)
        tool_write_matrix(matrix);
    return true;
}

int main(int argc, char **argv)
{
    static struct state state;
    const struct tool_option options[] = {
        {.name = "invert",
         .letter = 'v',
         .help = "write the rejected ones instead",
         .flag = &state.invert},
        {.name = "explain",
         .help = "say on standard error why each was rejected",
         .flag = &state.explain},
        {0},
    };
    const struct tool tool = {
        .name = "tl-verify",
        .usage = "[-v] [--explain] [FILE...]",
        .summary =
            "Keep the 0/1 matrices that are the slack matrix of a polytope of their dimension.",
        .options = options,
    };
    tool_start(&tool, argc, argv);
    tool_each_matrix(filter, &state);
    return tool_finish();
}
