#include "tool/property_command.h"

#include "base/decoder.h"
#include "proof/verify.h"
#include "record/shape.h"
#include "run/voucher.h"
#include "tool/progress_line.h"

#include <string.h>

enum { MOST_PLACES = 100 };

static bool is_verified;
static uint64_t effort;
static struct verifier verifier;

static void set_effort(const struct tool_option *option, const char *argument)
{
    (void)option;
    effort = tool_number("--effort", argument, 1, INT32_MAX);
}

const struct tool_option command_verified_option = {
    .name = "verified",
    .help = "trust that the input has passed tl-verify",
    .flag = &is_verified,
};

const struct tool_option command_effort_option = {
    .name = "effort",
    .argument = "CONFLICTS",
    .help = "how long the solver may try to close a pair of bounds",
    .handle = set_effort,
};

void command_choose(struct columns *columns, const struct property *property)
{
    struct error never;
    (void)columns_choose(columns, span_of(property->name), &never);
}

static void choose_column(const struct tool_option *option, const char *argument)
{
    struct error error;
    if (!columns_choose(option->data, span_of(argument ? argument : option->name), &error))
        tool_usage_error("--%s: %s", option->name, error.text);
}

static void choose_all(const struct tool_option *option, const char *argument)
{
    (void)argument;
    for (uint32_t i = 0; i < PROPERTY_COUNT; i++)
        if (!properties[i].only_if_named)
            command_choose(option->data, &properties[i]);
}

static void set_places(const struct tool_option *option, const char *argument)
{
    struct columns *columns = option->data;
    columns->places = (uint32_t)tool_number("--decimal", argument, 1, MOST_PLACES);
}

void command_column_options(struct tool_option *options, struct columns *columns, bool *no_header)
{
    for (uint32_t i = 0; i < PROPERTY_COUNT; i++)
        options[i] = (struct tool_option){.name = properties[i].name,
                                          .help = properties[i].help,
                                          .handle = choose_column,
                                          .data = columns};
    const struct tool_option others[COLUMN_OPTIONS - PROPERTY_COUNT] = {
        {"all", .help = "every property that needs no solver", .handle = choose_all, columns},
        {"column", 'c', "EXPRESSION", "a number or test, such as 'faces/3^dimension'",
         .handle = choose_column, columns},
        {"label", .help = "the comment at the end of the record", .handle = choose_column, columns},
        {"decimal", .argument = "PLACES", "round fractions to decimals", .handle = set_places,
         columns},
        {"json", .help = "write JSON Lines", .flag = &columns->is_json},
        {"no-header", .help = "leave out the header line", .flag = no_header},
        command_effort_option,
        command_verified_option,
    };
    memcpy(options + PROPERTY_COUNT, others, sizeof others);
}

void command_write_header(const struct columns *columns)
{
    if (columns->is_json)
        return;
    columns_add_header(tool_output(), columns);
    text_add_char(tool_output(), '\n');
}

void command_write_row(const struct columns *columns, struct span row, struct span last)
{
    columns_add_line(tool_output(), columns, row, last);
    tool_end_record();
}

struct loop {
    struct decoder decoder;
    struct property_context *context;
    shape_handler *settle;
    polytope_handler *handle;
    void *state;
    struct voucher voucher; /* for the file in hand */
    bool is_trusted;
};

static bool examine(struct span line, void *state, struct error *error)
{
    struct loop *loop = state;
    struct matrix shape = {0};
    if (loop->settle && record_peek_shape(line, &shape) &&
        loop->settle(&shape, loop->is_trusted, loop->state))
        return true;
    const struct matrix *matrix = &loop->decoder.matrix;
    if (!decoder_read(&loop->decoder, line, error) ||
        (!loop->is_trusted && !verify_require(&verifier, matrix, error)))
        return false;
    loop->is_trusted = loop->is_trusted || voucher_covers_rest(&loop->voucher, matrix);
    property_examine(loop->context, matrix);
    return loop->handle(matrix, loop->context, loop->state, error);
}

void command_each_polytope(shape_handler *settle, polytope_handler *handle, void *state)
{
    struct loop loop = {
        .context = property_context_new(), .settle = settle, .handle = handle, .state = state};
    property_set_effort(loop.context, effort);
    progress_line_watch();
    const char *path = tool_operand();
    for (path = path ? path : "-"; path; path = tool_operand()) {
        loop.voucher = voucher_for(path);
        loop.is_trusted = is_verified;
        tool_each_line_of(path, examine, &loop);
    }
    property_context_free(loop.context);
    decoder_free(&loop.decoder);
}

const struct matrix *command_next_polytope(struct tool_file *file)
{
    const struct matrix *matrix = tool_file_matrix(file);
    struct error error;
    if (matrix && !is_verified && !verify_require(&verifier, matrix, &error))
        tool_file_die(file, &error);
    return matrix;
}
