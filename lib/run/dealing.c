/* Getting the parts of a step done: seeing which are missing, dealing jobs, and accepting parts. */
#include "run/ledger.h"

#include "base/decoder.h"
#include "family/construct.h"
#include "run/crc.h"
#include "run/progress.h"
#include "run/shards.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { FRUITLESS_ROUNDS_LIMIT = 3, DEALING_BUFFER = 1 << 24 };

/* Checks every wanted part against its checksums and the manifest. */
static bool survey(struct ledger *ledger, struct error *error)
{
    struct work *work = &ledger->work;
    for (uint32_t number = 0; number < work->step.parts; number++) {
        struct part *part = &work->parts[number];
        const struct name path = ledger_part_file(ledger, number, "");
        struct error cause;
        const enum part_state state = part->is_wanted ? part_judge(&part->contents, NULL, path.text,
                                                                   &work->step, number, &cause)
                                                      : PART_MISSING;
        if (state == PART_FOREIGN)
            return ledger_fail(ledger, error, "%s: %s; remove it to have it done again", path.text,
                               cause.text);
        if (state == PART_DAMAGED) {
            ledger_warn(ledger, "%s/%s: damaged (%s); it is replaced", ledger->request.directory,
                        path.text, cause.text);
            file_remove(path.text);
        }
        part->is_done = state == PART_SOUND;
    }
    return !ledger_gathers(ledger) || shards_take_parts(ledger, error);
}

static void count_done(struct work *work, uint32_t number)
{
    work->done.missing--;
    work->done.bases += step_stripe_size(&work->step, number);
    work->done.polytopes += work->parts[number].contents.polytopes;
}

static void count_wanted(struct work *work)
{
    for (uint32_t number = 0; number < work->step.parts; number++) {
        if (!work->parts[number].is_wanted)
            continue;
        work->done.missing++;
        work->done.wanted += step_stripe_size(&work->step, number);
        if (work->parts[number].is_done)
            count_done(work, number);
    }
}

static struct name job_path(const struct ledger *ledger, uint32_t part)
{
    return ledger_scratch(ledger, NAME("jobs/%07u", part));
}

/* One pass over the bases fills all jobs, with few files open and bounded memory. */
struct dealer {
    struct ledger *ledger;
    struct text *jobs;
    uint64_t *lengths; /* of the stripes, in bytes */
    uint64_t bases, waiting;
};

static bool flush_jobs(struct dealer *dealer, struct error *error)
{
    dealer->waiting = 0;
    for (uint32_t part = 0; part < dealer->ledger->work.step.parts; part++)
        if (dealer->jobs[part].length > 0 &&
            !file_append(job_path(dealer->ledger, part).text, &dealer->jobs[part], error))
            return false;
    return true;
}

static bool deal_base(struct span line, void *state, struct error *error)
{
    struct dealer *dealer = state;
    const struct work *work = &dealer->ledger->work;
    const uint64_t number = dealer->bases++ % work->step.parts;
    struct part *part = &work->parts[number];
    if (!part->is_dealt)
        return true;
    text_add(&dealer->jobs[number], line);
    text_add_char(&dealer->jobs[number], '\n');
    part->stripe = crc_add(crc_add(part->stripe, line), span_of("\n"));
    dealer->lengths[number] += line.length + 1;
    dealer->waiting += line.length + 1;
    return dealer->waiting < DEALING_BUFFER || flush_jobs(dealer, error);
}

static bool write_jobs(struct ledger *ledger, struct error *error)
{
    struct work *work = &ledger->work;
    const uint32_t parts = work->step.parts;
    struct dealer dealer = {.ledger = ledger,
                            .jobs = memory_new(parts, sizeof *dealer.jobs),
                            .lengths = memory_new(parts, sizeof *dealer.lengths)};
    for (uint32_t number = 0; number < parts; number++) {
        struct part *part = &work->parts[number];
        part->is_dealt = part->is_wanted && !part->is_done;
        part->stripe = 0;
        if (part->is_dealt)
            job_add_header(&dealer.jobs[number], &work->step, number, ledger->request.shuffle);
    }
    const bool ok = file_make_directory(ledger_scratch(ledger, "jobs").text, error) &&
                    file_each_line(work->bases_file.text, deal_base, &dealer, error) &&
                    flush_jobs(&dealer, error);
    for (uint32_t number = 0; number < parts; number++) {
        work->parts[number].stripe = crc_finish(work->parts[number].stripe, dealer.lengths[number]);
        text_free(&dealer.jobs[number]);
    }
    free(dealer.jobs);
    free(dealer.lengths);
    return ok;
}

/* Reaching another machine would cost more than the work. */
static bool stays_local(const struct step *step)
{
    return !step->is_last && step->parts == 1 && step->bases < 2 * (uint64_t)BASES_PER_PART;
}

bool ledger_deal(struct ledger *ledger, const char *argument, struct error *error)
{
    struct work *work = &ledger->work;
    const struct step *step = &work->step;
    (void)argument;
    file_remove(ledger_scratch(ledger, "jobs").text);
    if (work->rounds++ == 0) {
        if (!survey(ledger, error))
            return false;
        count_wanted(work);
    }
    fields_add_number(&ledger->reply, "jobs", work->done.missing);
    if (work->done.missing == 0) {
        if (ledger->show)
            ledger->show("");
        return true;
    }
    if (work->fruitless_rounds++ == FRUITLESS_ROUNDS_LIMIT)
        return FAIL(error, "no part was finished in %d attempts", FRUITLESS_ROUNDS_LIMIT);
    ledger->has_searched |= step->dimension - step_is_twisted(step, step->dimension) >
                            (step->from < 0 ? 0 : step->from);
    fields_add_number(&ledger->reply, "parts", step->parts);
    fields_add(&ledger->reply, "remote",
               ledger->request.logins.length > 0 && !stays_local(step) ? "yes" : "");
    progress_show(ledger);
    return write_jobs(ledger, error);
}

/* For a job that the run's own shell computes, which saves starting the helper. */
bool ledger_begin(struct ledger *ledger, const char *job, struct error *error)
{
    (void)ledger;
    return job_begin(NAME("%s.part", job), NAME("..%s", strrchr(job, '/')), NULL, error);
}

/* A closed set holds its base. In a matrix, the search writes the base as the first row. */
static bool name_base(struct span line, void *ledger, struct error *error)
{
    static struct decoder decoder;
    static struct matrix base;
    struct text message = {0};
    if (!decoder_read(&decoder, line, error) || decoder.matrix.dimension == 0)
        return true;
    if (decoder.kind == RECORD_CLOSED_SET)
        matrix_copy(&base, &decoder.base.matrix);
    else
        construct_facet(&base, &decoder.matrix, 0);
    text_add(&message, span_of("the base of the rejected record is "));
    record_add_matrix(&message, RECORD_MATRIX, &base);
    text_add_char(&message, '\0');
    ((const struct ledger *)ledger)->warn(message.start);
    text_free(&message);
    return true;
}

static bool report_fault(struct ledger *ledger, const char *path, struct error *error)
{
    const struct name rejected = name_of("%s/rejected", path);
    const struct name step = step_name(&ledger->work.step);
    struct fields fault = {0};
    fields_read(&fault, NAME("%s/fault", path));
    const struct name kept = name_of("%s.rejected", step.text);
    if (file_each_line(rejected.text, name_base, ledger, error) &&
        file_move(rejected.text, kept.text, error))
        ledger_warn(ledger, "the record is kept in %s/%s", ledger->request.directory, kept.text);
    error_set(error, "part %s of %s: %s; this is a bug, or a fault of the machine",
              fields_get(&fault, "part"), step.text, fields_get(&fault, "cause"));
    fields_free(&fault);
    return false;
}

/* A part that was damaged on its way stays missing. */
static bool accept_part(struct ledger *ledger, const char *path, const struct fields *receipt,
                        const struct digest *sealed, struct error *error)
{
    struct work *work = &ledger->work;
    uint64_t number = 0, stripe = 0;
    struct error cause;
    if (!fields_number(receipt, "part", &number) || number >= work->step.parts ||
        !work->parts[number].is_dealt || work->parts[number].is_done)
        return FAIL(error, "a worker returned a part that was not asked for, or has no receipt");
    struct part *part = &work->parts[number];
    const enum part_state state =
        part_judge(&part->contents, sealed, path, &work->step, (uint32_t)number, &cause);
    if (state == PART_FOREIGN)
        return FAIL(error, "a worker returned part %" PRIu64 " %s", number, cause.text);
    if (state != PART_SOUND) {
        ledger_warn(ledger, "a worker returned part %" PRIu64 " damaged (%s)", number, cause.text);
        return true;
    }
    if (fields_number(receipt, "stripe", &stripe) && stripe != part->stripe)
        return FAIL(error, "the bases of part %" PRIu64 " were changed on their way to a worker",
                    number);
    if (!progress_check_space(ledger, &part->contents, error))
        return false;
    part->is_done = true;
    work->fruitless_rounds = 0;
    count_done(work, (uint32_t)number);
    file_remove(job_path(ledger, (uint32_t)number).text);
    progress_show(ledger);
    return ledger_rename(ledger, path, ledger_part_file(ledger, (uint32_t)number, "").text, true,
                         error);
}

static bool receive(struct ledger *ledger, const char *path, const struct digest *sealed,
                    struct error *error)
{
    if (file_exists(NAME("%s/fault", path)))
        return report_fault(ledger, path, error);
    struct fields receipt = {0};
    fields_read(&receipt, NAME("%s/receipt", path));
    const bool ok = accept_part(ledger, path, &receipt, sealed, error);
    fields_free(&receipt);
    return ok;
}

bool ledger_accept(struct ledger *ledger, const char *path, struct error *error)
{
    return receive(ledger, path, NULL, error);
}

/* Seals a part that the run's own shell has computed, and accepts it. */
bool ledger_seal(struct ledger *ledger, const char *path, struct error *error)
{
    struct digest sealed = {0};
    return part_seal(&sealed, path, ledger->build, error) && receive(ledger, path, &sealed, error);
}

/* The argument is what df(1) prints of the bytes that are free. */
bool ledger_room(struct ledger *ledger, const char *bytes, struct error *error)
{
    return span_number(span_of(bytes), &ledger->work.free_bytes) ||
           FAIL(error, "%s: df does not tell the free space", ledger->request.directory);
}

/* Local jobs do not probe the canonical form, so that is done after them. */
bool ledger_probe(struct ledger *ledger, const char *fingerprint, struct error *error)
{
    if (strcmp(fingerprint, ledger->fingerprint) == 0)
        return true;
    for (uint32_t number = 0; number < ledger->work.step.parts; number++)
        if (ledger->work.parts[number].is_dealt)
            file_remove(ledger_part_file(ledger, number, "").text);
    return FAIL(error, "the canonical form or nauty was changed during the run (to %s)",
                fingerprint);
}
