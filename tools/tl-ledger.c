/* tl-ledger: the plan and the bookkeeping of tl-enumerate, which alone runs it. */
#include "canon/canon.h"
#include "proof/verify.h"
#include "run/ledger.h"
#include "run/store.h"
#include "tool/tool.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const char build[] =
    "twolevel " TWOLEVEL_VERSION ", source " TWOLEVEL_SOURCE ", compiler " __VERSION__;

static void show(const char *line)
{
    static bool is_shown;
    if (is_shown || *line)
        (void)fprintf(stderr, "\r%s\033[K", line);
    is_shown = *line;
}

static void warn(const char *message)
{
    show("");
    (void)fprintf(stderr, "tl-enumerate: %s\n", message);
}

static void parse(struct request *request, char **arguments)
{
    struct error error;
    if (!request_parse(request, arguments, &error))
        tool_die("%s (try 'tl-enumerate --help')", error.text);
}

/* plan ARGUMENT...: the options that are the shell's, as words that each end in a null byte. */
static bool plan(char **arguments, struct error *error)
{
    static struct request request;
    (void)error;
    parse(&request, arguments);
    const char *action = request.help      ? "help"
                         : request.version ? "version"
                         : request.worker  ? "work"
                                           : "run";
    text_printf(tool_output(), "%s%c%s%c%.0d%c%s%c%s%c", action, 0,
                request.help     ? request_help
                : request.worker ? request.worker
                                 : request.directory,
                0, (int)request.jobs, 0, request.bases ? request.bases : "", 0,
                request.recheck ? request.recheck : "", 0);
    text_add(tool_output(), text_span(&request.logins));
    return true;
}

static void watch_terminal(struct ledger *ledger)
{
    struct winsize size = {0};
    uint64_t columns = 0;
    const char *variable = getenv("COLUMNS");
    (void)signal(SIGTTOU, SIG_IGN); /* this is not in the terminal's process group */
    (void)ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
    if (!variable || !span_number(span_of(variable), &columns) || columns == 0)
        columns = 80;
    ledger->terminal_width = size.ws_col > 0 ? size.ws_col : (uint32_t)columns;
    ledger->show = show;
}

static bool answer(struct ledger *ledger, char *line, struct error *error)
{
    static const struct {
        const char *name;
        ledger_verb *run;
    } verbs[] = {
        {"open", ledger_open}, {"bases", ledger_bases},   {"cut", ledger_cut},
        {"deal", ledger_deal}, {"room", ledger_room},     {"begin", ledger_begin},
        {"seal", ledger_seal}, {"accept", ledger_accept}, {"probe", ledger_probe},
        {"end", ledger_end},   {"close", ledger_close},   {"report", ledger_report},
    };
    line[strcspn(line, "\n")] = '\0';
    const struct span name = {line, strcspn(line, " ")};
    for (size_t i = 0; i < sizeof verbs / sizeof *verbs; i++)
        if (span_equal(name, span_of(verbs[i].name)))
            return verbs[i].run(ledger, line + name.length + (line[name.length] == ' '), error);
    return FAIL(error, "the ledger cannot '%s'", line);
}

/* serve SCRATCH FINGERPRINT ARGUMENT...: answers each line with fields, and then an empty line. */
static bool serve(char **arguments, struct error *error)
{
    static struct ledger ledger = {.build = build, .warn = warn};
    ledger.scratch = arguments[0];
    ledger.fingerprint = arguments[1];
    parse(&ledger.request, arguments + 2);
    if (isatty(STDERR_FILENO))
        watch_terminal(&ledger);
    bool ok = true;
    for (char line[sizeof(struct name)]; ok && fgets(line, sizeof line, stdin);) {
        struct text reply = {0};
        ok = answer(&ledger, line, error);
        fields_print(&reply, &ledger.reply, "");
        text_add_char(&reply, '\n');
        if (ok && (fwrite(reply.start, reply.length, 1, stdout) != 1 || fflush(stdout) != 0))
            exit(2);
        text_free(&reply);
        fields_free(&ledger.reply);
    }
    show("");
    return ok;
}

struct given {
    const char *path;
    uint64_t dimension, most;
    struct verifier verifier;
    struct canon canon;
};

static bool take_base(const struct matrix *base, void *state, struct error *error)
{
    struct given *given = state;
    if (base->dimension != given->dimension) {
        tool_remark("not a base");
        tool_die("%s: holds a polytope of dimension %u, but the bases must have dimension %u",
                 tool_file_name(given->path), base->dimension, (uint32_t)given->dimension);
    }
    if (given->most > 0 && base->columns > given->most)
        return true;
    if (!verify_require(&given->verifier, base, error) || !canon_find(&given->canon, base, error))
        return false;
    tool_write_matrix(&given->canon.form);
    return true;
}

/* bases FILE DIMENSION MOST: proves and labels those with at most so many vertices, or all for 0.
 */
static bool bases(char **arguments, struct error *error)
{
    static struct given given;
    (void)error;
    given.path = arguments[0];
    given.dimension = tool_number("the dimension", arguments[1], 0, DIMENSION_LIMIT);
    given.most = tool_number("the bound", arguments[2], 0, MAX_SIDE);
    tool_each_matrix_of(given.path, take_base, &given);
    return true;
}

/* begin HOST PATH [FINGERPRINT]: begins a part there, for the job on standard input. */
static bool begin(char **arguments, struct error *error)
{
    struct error cause;
    return job_begin(arguments[1], "-", arguments[2], &cause) ||
           FAIL(error, "%s: %s", arguments[0], cause.text);
}

/* seal PATH: finishes that part. */
static bool seal(char **arguments, struct error *error)
{
    return part_seal(&(struct digest){0}, arguments[0], build, error);
}

/* store FILE DIGEST FORM: writes out the records on standard input, expanded if "packed". */
static bool store(char **arguments, struct error *error)
{
    struct digest digest;
    return store_list(&digest, "-", arguments[0], strcmp(arguments[2], "packed") == 0, error) &&
           store_save_digest(arguments[1], &digest, error);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        int least_arguments;
        bool (*run)(char **arguments, struct error *error);
    } commands[] = {{"plan", 0, plan},   {"serve", 2, serve}, {"bases", 3, bases},
                    {"begin", 2, begin}, {"seal", 1, seal},   {"store", 3, store}};
    struct error error;
    tool_start(&(struct tool){.name = "tl-enumerate"}, 1, (char *[]){argv[0], NULL});
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        if (argc < 2 + commands[i].least_arguments || strcmp(argv[1], commands[i].name) != 0)
            continue;
        if (!commands[i].run(argv + 2, &error))
            tool_die("%s", error.text);
        return tool_finish();
    }
    tool_die("%s is not a command of its own", argv[0]);
}
