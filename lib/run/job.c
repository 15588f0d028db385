#include "run/job.h"

#include "run/ownership.h"
#include "run/plan.h"

#include <inttypes.h>
#include <string.h>

/* So many bases go through the pipeline at once. Their polytopes are sorted in memory. */
enum { BATCH = 1400, BATCH_FOR_DIMENSION_10 = 720 };
/* Up to this bound on the vertices a base owns few and small polytopes, so a batch may be larger.
 */
enum { FEW_VERTICES = 24, BATCH_FOR_FEW_VERTICES = 8000 };
enum { STRIPE_BUFFER = 1 << 20 };

void job_add_header(struct text *text, const struct step *step, uint32_t part, int64_t shuffle)
{
    struct fields manifest = {0};
    manifest_add(&manifest, step, MANIFEST_KEYS);
    text_printf(text, "#job\t%u\t%s", part, shuffle == NOT_GIVEN ? "-" : NAME("%" PRId64, shuffle));
    for (uint32_t i = 0; i < MANIFEST_KEYS; i++) {
        const char *value = fields_get(&manifest, manifest_keys[i]);
        if (i < MANIFEST_PLAIN_KEYS)
            text_printf(text, "\t%s", value);
        else if (*value)
            text_printf(text, "\t%s=%s", manifest_keys[i], value);
    }
    text_add_char(text, '\n');
    fields_free(&manifest);
}

/* Takes what comes before a character off the front, and that character too. */
static struct span take_until(struct span *rest, char end)
{
    const char *found = memchr(rest->start, end, rest->length);
    const struct span taken = {rest->start, found ? (size_t)(found - rest->start) : rest->length};
    rest->start += taken.length + (found != NULL);
    rest->length -= taken.length + (found != NULL);
    return taken;
}

static void read_header(struct fields *fields, struct span line)
{
    if (!span_equal(take_until(&line, '\t'), span_of("#job")))
        return;
    fields_put(fields, span_of("part"), take_until(&line, '\t'));
    fields_put(fields, span_of("shuffle"), take_until(&line, '\t'));
    for (uint32_t i = 0; line.length > 0; i++) {
        struct span value = take_until(&line, '\t');
        const struct span key =
            i < MANIFEST_PLAIN_KEYS ? span_of(manifest_keys[i]) : take_until(&value, '=');
        fields_put(fields, key, value);
    }
}

static bool understand(struct job *job, struct error *error)
{
    uint64_t part = 0;
    if (!manifest_take(&job->step, &job->fields) || !fields_number(&job->fields, "part", &part) ||
        part >= job->step.parts)
        return FAIL(error, "not a job of format 1 or 2; install the same version everywhere");
    job->part = (uint32_t)part;
    return true;
}

bool job_reopen(struct job *job, struct error *error)
{
    fields_read(&job->fields, "job");
    return understand(job, error);
}

/* The run of an earlier release names no ownership, and knows neither evidence nor packed parts. */
static bool is_for_earlier_release(const struct step *step)
{
    return !*step->ownership.text;
}

bool job_packs_list(const struct step *step)
{
    return step->output == OUTPUT_MATRICES && !step->selection.filter &&
           !is_for_earlier_release(step);
}

enum summing job_summing(const struct step *step, int32_t dimension)
{
    const struct step level = step_passing(step, dimension);
    const bool is_last = dimension == step->dimension;
    if (dimension < step_first_passed(step) || level.selection.filter)
        return SUM_NOTHING;
    if (selection_is_all(&level.selection) && !is_for_earlier_release(step))
        return step->output != OUTPUT_CENSUS && step->from + 1 == step->dimension ? SUM_IN_SEALING
                                                                                  : SUM_EVIDENCE;
    return !is_last || step->output == OUTPUT_CENSUS ? SUM_CENSUS : SUM_NOTHING;
}

/* 0 where all bases go at once. A list that is made so needs no second sort. */
static uint32_t batch_size(const struct job *job, int32_t dimension)
{
    const struct step *step = &job->step;
    const uint32_t bound = step_vertex_bound(step, dimension);
    const uint32_t size = bound && bound <= FEW_VERTICES ? BATCH_FOR_FEW_VERTICES
                          : dimension < 10               ? BATCH
                                                         : BATCH_FOR_DIMENSION_10;
    const bool is_first = dimension == step->from + 1;
    if (step_is_twisted(step, dimension) || (is_first && step_stripe_size(step, job->part) <= size))
        return 0;
    return is_first && dimension == step->dimension && step->output != OUTPUT_CENSUS ? 0 : size;
}

static void plan_dimension(struct fields *plan, const struct job *job, int32_t d)
{
    const struct step *step = &job->step;
    const uint32_t bound = step_vertex_bound(step, d), batch = batch_size(job, d);
    const enum summing summing = job_summing(step, d);
    const enum output output = d < step->dimension ? OUTPUT_CENSUS : step->output;
    fields_add(plan, NAME("source-%d", d),
               d == 0                     ? "point"
               : step_is_twisted(step, d) ? "twisted"
                                          : "search");
    if (bound)
        fields_add_number(plan, NAME("bound-%d", d), step_is_twisted(step, d) ? bound / 2 : bound);
    if (batch)
        fields_add_number(plan, NAME("batch-%d", d), batch);
    fields_add(plan, NAME("census-%d", d), summing < SUM_CENSUS ? "" : "yes");
    fields_add(plan, NAME("evidence-%d", d), summing == SUM_EVIDENCE && d > 0 ? "yes" : "");
    if (output == OUTPUT_COMPACT)
        fields_add(plan, NAME("form-%d", d), "--compact");
    else if (output == OUTPUT_CENSUS || step->selection.filter || job_packs_list(step))
        fields_add(plan, NAME("form-%d", d), "--packed");
}

/* What the pipeline needs to know: pipelines/enumerate/part.sh explains the keys. */
static bool write_plan(const struct job *job, struct error *error)
{
    static const char *const copied[] = {"dimension", "output", "seed", "filter", "by"};
    const struct step *step = &job->step;
    struct fields plan = {0};
    for (size_t i = 0; i < sizeof copied / sizeof *copied; i++)
        fields_add(&plan, copied[i], fields_get(&job->fields, copied[i]));
    if (!fields_has(&job->fields, "shuffle", "-"))
        fields_add(&plan, "shuffle", fields_get(&job->fields, "shuffle"));
    fields_add(&plan, "brief", step_is_small(step) && step->bases <= BASES_PER_PART ? "yes" : "");
    fields_add(&plan, "from", NAME("%d", step->from));
    for (int32_t d = step->from; d <= step->dimension; d++) {
        fields_add(&plan, NAME("rate-%d", d), step_rate(step, d).text);
        if (d > step->from)
            plan_dimension(&plan, job, d);
    }
    return fields_write("plan", &plan, error);
}

struct reading {
    struct job job;
    uint64_t lines;
    struct text stripe;
};

static bool read_line(struct span line, void *state, struct error *error)
{
    struct reading *reading = state;
    if (reading->lines++ == 0) {
        read_header(&reading->job.fields, line);
        return true;
    }
    text_add(&reading->stripe, line);
    text_add_char(&reading->stripe, '\n');
    return reading->stripe.length < STRIPE_BUFFER || file_append("stripe", &reading->stripe, error);
}

static bool fits_this_build(const struct job *job, const char *fingerprint, struct error *error)
{
    struct step here = {.ownership = ownership_probe(),
                        .fingerprint = name_of("%s", fingerprint ? fingerprint : "")};
    struct error cause;
    if (fingerprint && !manifest_same_form(&job->fields, &here, &cause))
        return FAIL(error, "has another canonical form or nauty (%s) than the run (%s)",
                    fingerprint, job->step.fingerprint.text);
    return manifest_same_owners(&job->fields, &here, &cause) ||
           FAIL(error, "the job was %s", cause.text);
}

bool job_begin(const char *path, const char *file, const char *fingerprint, struct error *error)
{
    const int outside = file_make_directory(path, error) ? file_enter(path, error) : -1;
    if (outside < 0)
        return false;
    struct reading reading = {0};
    struct job *job = &reading.job;
    bool ok = file_write("stripe", &reading.stripe, error) &&
              file_each_line(file, read_line, &reading, error) && understand(job, error) &&
              fits_this_build(job, fingerprint, error);
    if (ok && reading.lines - 1 != step_stripe_size(&job->step, job->part))
        ok = FAIL(error, "the job for part %u does not cover its %" PRIu64 " bases", job->part,
                  step_stripe_size(&job->step, job->part));
    /* The point has no base, and stands in for its own search. */
    if (ok && job->step.dimension == 0)
        text_add(&reading.stripe, span_of("g 0 1 1 1\n"));
    ok = ok && file_append("stripe", &reading.stripe, error) && write_plan(job, error) &&
         fields_write("job", &job->fields, error);
    text_free(&reading.stripe);
    fields_free(&job->fields);
    return file_leave(outside, error) && ok;
}
