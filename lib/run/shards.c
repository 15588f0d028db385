#include "run/shards.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

glob_t shards_unpacked(const struct ledger *ledger)
{
    glob_t folders = file_matches(ledger_scratch(ledger, "shards/*/manifest").text);
    for (size_t i = 0; i < folders.gl_pathc; i++)
        *strrchr(folders.gl_pathv[i], '/') = '\0';
    return folders;
}

static const char *last_name(const char *path)
{
    return strrchr(path, '/') + 1;
}

/* The number of a part's directory, or the limit if it is none below that. */
static uint32_t part_number(const char *path, uint32_t limit)
{
    uint64_t number = 0;
    return span_number(span_of(last_name(path)), &number) && number < limit ? (uint32_t)number
                                                                            : limit;
}

static void mark_parts(bool *is_there, const char *folder, uint32_t cut)
{
    glob_t parts = file_matches(NAME("%s/parts/*", folder));
    for (size_t i = 0; i < parts.gl_pathc; i++)
        is_there[part_number(parts.gl_pathv[i], cut)] = true;
    globfree(&parts);
}

/* The share of a cut's parts that are at hand. */
static double coverage(const struct work *work, const glob_t *folders, const uint32_t *cuts,
                       uint32_t cut)
{
    bool *is_there = memory_new(cut + 1, sizeof *is_there);
    if (work->is_bound && work->step.parts == cut)
        mark_parts(is_there, work->path.text, cut);
    for (size_t i = 0; i < folders->gl_pathc; i++)
        if (cuts[i] == cut)
            mark_parts(is_there, folders->gl_pathv[i], cut);
    uint32_t count = 0;
    for (uint32_t part = 0; part < cut; part++)
        count += is_there[part];
    free(is_there);
    return (double)count / cut;
}

/* Work in the directory gives way only to a cut that is complete. */
static uint32_t best_cut(const struct ledger *ledger, const glob_t *folders, const uint32_t *cuts)
{
    const struct work *work = &ledger->work;
    uint32_t best = work->step.parts;
    double most = coverage(work, folders, cuts, best);
    for (size_t i = 0; i < folders->gl_pathc && !ledger->request.parts; i++) {
        if (cuts[i] == best || (i > 0 && cuts[i] == cuts[i - 1]))
            continue;
        const double share = coverage(work, folders, cuts, cuts[i]);
        if (share > most && (!work->is_bound || share >= 1)) {
            best = cuts[i];
            most = share;
        }
    }
    return best;
}

static bool change_cut(struct ledger *ledger, uint32_t cut, struct error *error)
{
    struct work *work = &ledger->work;
    if (work->is_bound && cut != work->step.parts) {
        const struct name aside = name_of("%s.cut-%u", work->path.text, work->step.parts);
        ledger_warn(ledger, "%s/%s: cut into %u parts, and the shards into %u; moved to %s",
                    ledger->request.directory, work->path.text, work->step.parts, cut, aside.text);
        work->is_bound = false;
        file_remove(aside.text);
        if (!file_move(work->path.text, aside.text, error))
            return false;
    }
    work->step.parts = cut;
    return true;
}

static bool read_cut(const struct ledger *ledger, const char *folder, uint32_t *cut,
                     struct error *error)
{
    struct fields manifest = {0};
    struct step theirs = {0};
    struct error cause;
    fields_read(&manifest, NAME("%s/manifest", folder));
    const bool ok =
        (manifest_same_polytopes(&manifest, &ledger->work.step, &cause) &&
         manifest_same_bases(&manifest, &ledger->work.step, &cause)) ||
        ledger_fail(ledger, error, "%s: %s; move it away", last_name(folder), cause.text);
    (void)manifest_take(&theirs, &manifest);
    *cut = theirs.parts;
    fields_free(&manifest);
    return ok;
}

bool shards_choose_cut(struct ledger *ledger, struct error *error)
{
    glob_t folders = shards_unpacked(ledger);
    uint32_t *cuts = memory_new(folders.gl_pathc + 1, sizeof *cuts);
    bool ok = true;
    for (size_t i = 0; ok && i < folders.gl_pathc; i++)
        ok = read_cut(ledger, folders.gl_pathv[i], &cuts[i], error);
    ok = ok &&
         (folders.gl_pathc == 0 || change_cut(ledger, best_cut(ledger, &folders, cuts), error));
    for (size_t i = 0; ok && i < folders.gl_pathc; i++) {
        if (cuts[i] == ledger->work.step.parts)
            continue;
        ledger_warn(ledger, "%s/%s: cut into %u parts, and the other work here into %u; left out",
                    ledger->request.directory, last_name(folders.gl_pathv[i]), cuts[i],
                    ledger->work.step.parts);
        file_remove(folders.gl_pathv[i]);
    }
    free(cuts);
    globfree(&folders);
    return ok;
}

/* The N of most names *.shard-I-of-N.tar.gz, or 0. Names with one N are not next to each other. */
static uint32_t usual_shard_count(const glob_t *folders)
{
    uint32_t usual = 0;
    size_t most = 0;
    for (size_t i = 0; i < folders->gl_pathc && 2 * most <= folders->gl_pathc; i++) {
        const char *ending = strrchr(folders->gl_pathv[i], '-');
        size_t alike = 0;
        for (size_t j = 0; j < folders->gl_pathc; j++)
            alike += strcmp(ending, strrchr(folders->gl_pathv[j], '-')) == 0;
        if (alike > most) {
            most = alike;
            usual = (uint32_t)strtoul(ending + 1, NULL, 10);
        }
    }
    return usual;
}

/* As sbatch --array takes them: 3,17-20. Returns whether there are any. */
static bool list_missing(struct text *text, const struct work *work, uint32_t shards)
{
    bool *lacks = memory_new(shards + 1, sizeof *lacks);
    for (uint32_t part = 0; part < work->step.parts; part++)
        lacks[part % shards] |= !work->parts[part].is_done;
    for (uint32_t shard = 0; shard < shards; shard++) {
        const bool continues = shard > 0 && lacks[shard - 1];
        if (lacks[shard] && !(continues && lacks[shard + 1]))
            text_printf(text, "%s%u", continues ? "-" : text->length > 0 ? "," : "", shard);
    }
    free(lacks);
    return text->length > 0;
}

/* The names of the files say how many shards there are. Without them, only parts can be named. */
static bool name_missing(struct ledger *ledger, uint32_t shards, struct error *error)
{
    const struct work *work = &ledger->work;
    const bool must_gather = ledger->request.gather;
    const uint32_t count = shards ? shards : work->step.parts;
    struct text numbers = {0}, message = {0};
    const bool is_short = (shards || must_gather) && list_missing(&numbers, work, count);
    if (is_short) {
        text_printf(&message, "%s: of the %u %s of %s, these are missing%s: %.*s%c",
                    ledger->request.directory, count, shards ? "shards" : "parts",
                    step_name(&work->step).text, must_gather ? "" : " and are computed here",
                    (int)numbers.length, numbers.start, 0);
        ledger->warn(message.start);
    }
    text_free(&numbers);
    text_free(&message);
    return !is_short || !must_gather ||
           FAIL(error, "%s: nothing was gathered", ledger->request.directory);
}

/* Marks a part as done if this copy of it is the first that is sound, and tells so. */
static bool offer(struct ledger *ledger, const char *path, bool *is_taken, struct error *error)
{
    struct work *work = &ledger->work;
    const uint32_t number = part_number(path, work->step.parts);
    const char *shown = path + strlen(ledger_scratch(ledger, "shards/").text);
    struct error cause;
    if (number == work->step.parts || work->parts[number].is_done)
        return true;
    const enum part_state state =
        part_judge(&work->parts[number].contents, NULL, path, &work->step, number, &cause);
    if (state == PART_DAMAGED)
        ledger_warn(ledger, "%s/%s: damaged (%s), and left out", ledger->request.directory, shown,
                    cause.text);
    *is_taken = work->parts[number].is_done = state == PART_SOUND;
    return state != PART_FOREIGN ||
           ledger_fail(ledger, error, "%s: %s; move it away", shown, cause.text);
}

bool shards_take_parts(struct ledger *ledger, struct error *error)
{
    glob_t folders = shards_unpacked(ledger);
    glob_t parts = file_matches(ledger_scratch(ledger, "shards/*/parts/*").text);
    bool *is_taken = memory_new(parts.gl_pathc + 1, sizeof *is_taken);
    bool ok = true;
    for (size_t i = 0; ok && i < parts.gl_pathc; i++)
        ok = offer(ledger, parts.gl_pathv[i], &is_taken[i], error);
    ok = ok && name_missing(ledger, usual_shard_count(&folders), error);
    for (size_t i = 0; ok && i < parts.gl_pathc; i++) {
        const uint32_t number = part_number(parts.gl_pathv[i], ledger->work.step.parts);
        ok = !is_taken[i] ||
             file_move(parts.gl_pathv[i], ledger_part_file(ledger, number, "").text, error);
    }
    file_remove(ledger_scratch(ledger, "shards").text);
    free(is_taken);
    globfree(&parts);
    globfree(&folders);
    return ok;
}
