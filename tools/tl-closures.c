/* tl-closures: ground sets in, closed sets out. */
#include "base/ground_set.h"
#include "paper/next_closure.h"
#include "record/packed.h"
#include "search/profile.h"
#include "search/search.h"
#include "search/search_state.h"
#include "tool/tool.h"

struct state {
    bool paper, packed;
    const char *profile_path;
    struct search_request request;
    struct search *search;
    struct base base;
    struct points ground_set;
    struct profile profile;
    uint64_t written; /* for this base */
};

static void write_closed_set(const struct points *closed_set, void *data)
{
    struct state *state = data;
    base_add_record(tool_output(), RECORD_CLOSED_SET, &state->base, closed_set);
    tool_end_record();
    state->written++;
}

static void write_packed(const struct matrix *slack_matrix, void *data)
{
    struct state *state = data;
    packed_add(tool_output(), slack_matrix);
    tool_end_record();
    state->written++;
}

static bool read_ground_set(struct state *state, struct span line, struct error *error)
{
    enum record_kind kind = RECORD_GROUND_SET;
    if (!record_take_kind(&line, &kind, error))
        return false;
    if (kind == RECORD_CLOSED_SET)
        return FAIL(error, "this is a closed set, not a ground set; to use it as a base it should "
                           "go through tl-verify and tl-groundset first");
    if (kind != RECORD_GROUND_SET)
        return FAIL(error, "this is a polytope; it should go through tl-groundset first");
    return base_read_record(&state->base, &state->ground_set, line, error) &&
           ground_set_check(&state->ground_set, &state->base, error);
}

static bool search_line(struct span line, void *data, struct error *error)
{
    struct state *state = data;
    if (!read_ground_set(state, line, error))
        return false;
    state->written = 0;
    const uint64_t nodes =
        state->paper ? next_closure_enumerate(&state->base.matrix, &state->ground_set,
                                              write_closed_set, state)
                     : search_run(state->search, &state->base, &state->ground_set, &state->request);
    tool_count("nodes", nodes);
    if (state->profile_path)
        profile_add(&state->profile, state->base.matrix.columns, nodes, state->written);
    return true;
}

static void save_profile(const struct state *state)
{
    struct text table = {0};
    profile_add_table(&table, &state->profile);
    tool_save(state->profile_path, &table);
    text_free(&table);
}

static void switch_off(const struct tool_option *option, const char *rule)
{
    struct error error;
    if (!rules_switch_off(option->data, rule, &error))
        tool_usage_error("--without: %s", error.text);
}

int main(int argc, char **argv)
{
    static struct search search;
    static struct state state = {.request = {.data = &state}};
    const char *max_vertices = NULL;
    const struct tool_option options[] = {
        {.name = "any-facet",
         .help = "the base may be any facet, not only a largest",
         .flag = &state.request.any_facet},
        {.name = "owned",
         .help = "drop polytopes that the base plainly does not own",
         .flag = &state.request.owned},
        {.name = "paper",
         .help = "write every closed set of the paper's operator, with no pruning",
         .flag = &state.paper},
        {.name = "packed",
         .help = "write slack matrices, as packed records",
         .flag = &state.packed},
        {.name = "max-vertices",
         .argument = "N",
         .help = "find only the polytopes with at most N vertices",
         .value = &max_vertices},
        {.name = "without",
         .argument = "RULE",
         .help = "do without one shortcut of the search, as a check on it",
         .handle = switch_off,
         .data = &state.request.rules},
        {.name = "profile",
         .argument = "FILE",
         .help = "write nodes and time by size of base to FILE",
         .value = &state.profile_path},
        tool_label_option,
        {0},
    };
    const struct tool tool = {
        .name = "tl-closures",
        .usage = "[--any-facet | --owned | --paper] [OPTION...] [FILE...]",
        .summary = "Search each ground set for the closed sets that give 2-level polytopes.",
        .options = options,
    };
    tool_start(&tool, argc, argv);
    if (state.request.any_facet && state.request.owned)
        tool_usage_error("only a largest facet owns a polytope: --owned rules out --any-facet");
    if (state.paper && (state.request.any_facet || state.request.owned))
        tool_usage_error("--paper writes every closed set: it rules out --any-facet and --owned");
    if (state.paper && max_vertices)
        tool_usage_error("--paper writes every closed set: it rules out --max-vertices");
    if (state.paper && state.packed)
        tool_usage_error("--paper writes closed sets: pipe them through tl-slack --packed");
    if (state.packed)
        state.request.found_matrix = write_packed;
    else
        state.request.found = write_closed_set;
    if (max_vertices)
        state.request.max_vertices =
            (uint32_t)tool_number("--max-vertices", max_vertices, 1, UINT32_MAX);
    state.search = &search;
    tool_count("nodes", 0);
    tool_each_line(search_line, &state);
    if (state.profile_path)
        save_profile(&state);
    return tool_finish();
}
