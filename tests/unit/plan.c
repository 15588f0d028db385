/* The plan of a run for every combination of options, and the checks on made-up censuses. */
#include "unit.h"

#include "census/checks.h"
#include "run/manifest.h"
#include "run/plan.h"

#include <math.h>

static struct request request;
static struct plan plan;

/* Plans a command line of words without blanks, and returns its last step. */
static struct step *plan_of(const char *line)
{
    static struct name words;
    char *arguments[32] = {0}, **next = arguments, *rest = NULL;
    struct error error;
    words = name_of("%s", line);
    for (char *word = strtok_r(words.text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        *next++ = word;
    request_free(&request);
    CHECK(request_parse(&request, arguments, &error));
    plan_make(&plan, &request);
    return &plan.steps[plan.count - 1];
}

static void check_rates(const struct step *step)
{
    double product = 1;
    for (int32_t d = step->from; d <= step->dimension; d++) {
        const double rate = *step_rate(step, d).text ? strtod(step_rate(step, d).text, NULL) : 1;
        CHECK(rate > 0 && rate <= 1);
        product *= rate;
    }
    CHECK(fabs(product / (step->selection.sample > 0 ? step->selection.sample : 1) - 1) < 1e-9);
}

static void check_manifest_comes_back(struct step *step)
{
    struct fields first = {0}, second = {0};
    struct step again;
    step->fingerprint = name_of("form");
    manifest_add(&first, step, MANIFEST_KEYS);
    CHECK(manifest_take(&again, &first));
    manifest_add(&second, &again, MANIFEST_KEYS);
    CHECK(span_equal(text_span(&first.strings), text_span(&second.strings)));
    CHECK_EQ(step->from, again.from);
    fields_free(&first);
    fields_free(&second);
}

static void check_plan(struct step *last)
{
    CHECK_EQ(request.dimension, last->dimension);
    CHECK_EQ(request.bases ? 1 : last->from + 2, plan.count);
    for (uint32_t i = 0; i + 1 < plan.count; i++) {
        const struct step *step = &plan.steps[i];
        CHECK(step->dimension == (int32_t)i && step->from + 1 == (int32_t)i && !step->is_last);
        CHECK(step->output == (request.compact ? OUTPUT_COMPACT : OUTPUT_MATRICES));
        CHECK_EQ(step_is_whole(step), step_list(step).text[0] == 'L');
    }
    CHECK_EQ(!request.bases && selection_is_all(&request.selection),
             step_list(last).text[0] == 'L');
    last->bases = 27292;
    last->parts = plan_cut(&plan, &request, last);
    CHECK(request.parts ? last->parts == request.parts : last->parts >= request.shards);
    uint64_t dealt = 0;
    for (uint32_t part = 0; part < last->parts; part++)
        dealt += step_stripe_size(last, part);
    CHECK_EQ(last->bases, dealt);
    check_rates(last);
    check_manifest_comes_back(last);
}

static void every_combination_is_planned_soundly(void)
{
    static const char *const options[] = {
        "--count",       "--compact",     "--store=4",   "--bases=file", "--max-vertices=20",
        "--sample=1e-7", "--filter=a\\#", "--shard=2/7", "--parts=9",    "--centrally-symmetric",
    };
    enum { OPTIONS = sizeof options / sizeof *options };
    for (uint32_t chosen = 0; chosen < 1 << OPTIONS; chosen++) {
        for (uint32_t dimension = 1; dimension <= DIMENSION_LIMIT; dimension += 3) {
            struct name line = name_of("%u", dimension);
            for (uint32_t i = 0; i < OPTIONS; i++)
                line = name_of("%s %s", line.text, chosen >> i & 1 ? options[i] : "");
            check_plan(plan_of(line.text));
        }
    }
}

static void check_step(const char *line, uint64_t bases, const char *name, uint32_t parts)
{
    struct step *step = plan_of(line);
    step->bases = bases;
    CHECK(strcmp(step_name(step).text, name) == 0);
    CHECK_EQ(parts, plan_cut(&plan, &request, step));
}

static void the_published_counts_keep_their_names_and_cuts(void)
{
    check_step("--count 9", 1378453, "count-9", 1969);
    check_step("--count --store 8 --shard 17/657 10", 1378453, "count-10-from-8", 1969);
    check_step("--count --max-vertices 23 10", 237209, "max-vertices23-count-10-from-8", 338);
    CHECK_EQ(21, plan.steps[8].selection.max_vertices);
}

static void the_cut_goes_by_no_name(void)
{
    check_step("8", 27292, "L8", 16);
    check_step("--shard 0/2 8", 27292, "L8", 38);
    check_step("--count 8", 27292, "count-8", 38);
    check_step("--compact --bases file 8", 27292, "sample-8", 38);
}

static void the_bound_exempts_one_cube_and_one_cross_polytope(void)
{
    static struct census census;
    const struct premises premises = {.dimension = 9};
    struct text table = {0};
    struct error error;
    *census_of_size(&census, 512, 18) = *census_of_size(&census, 18, 512) = 1;
    *census_of_size(&census, 258, 32) = 5;
    CHECK(checks_add_table(&table, &census, &premises, &error));
    ++*census_of_size(&census, 512, 18);
    ++*census_of_size(&census, 259, 32);
    CHECK(!checks_add_table(&table, &census, &premises, &error));
    CHECK(strstr(error.text, "past-the-bound failed: expected 0, found 2"));
    text_free(&table);
}

UNIT_MAIN(TEST(every_combination_is_planned_soundly),
          TEST(the_published_counts_keep_their_names_and_cuts), TEST(the_cut_goes_by_no_name),
          TEST(the_bound_exempts_one_cube_and_one_cross_polytope))
