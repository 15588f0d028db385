#include "run/plan.h"

#include <math.h>

enum {
    /* A selection is for asking about dimensions that are too large to store. */
    SELECTION_STORE_LIMIT = 8,
    /* Where a base is less work, starting the jobs would be a good share of it. */
    BASES_PER_TWISTED_PART = 14000,
    BASES_PER_PART_OF_L8 = 1700,
    /* A list below L8 that is carried to dimension 8 or beyond has few bases for much work. */
    BASES_CARRIED_TWICE = 70,
    BASES_CARRIED_FURTHER = 2,
    /* The spread of so many parts gives the error of a sample to within a sixth. */
    LEAST_SAMPLE_PARTS = 20,
};

/* A share of the dimension that still holds about a hundred polytopes. */
static double least_share(int32_t dimension)
{
    return dimension <= 5 ? 1 : dimension == 6 ? 0.1 : 1 / pow(10, 2 * dimension - 12);
}

/*
 * A polytope is in the sample if it and all the bases that lead to it are kept, so the rates must
 * multiply to the probability. Thinning the bases saves the time, but makes the sample come in
 * families. So each dimension keeps ten times the share of the one above it, which costs little.
 *
 * Unless the bases are given, the step starts where the thinning does. Then every family lies
 * within one part, and the parts are independent. Returns the dilution.
 */
static double plan_sample(struct step *step)
{
    double shares[DIMENSION_LIMIT + 2] = {0}, *share = shares + 1; /* from dimension -1 */
    const int32_t last = step->dimension;
    share[last] = step->selection.sample;
    share[last - 1] = fmax(share[last], least_share(last - 1));
    for (int32_t d = last - 2; d >= -1; d--) {
        share[d] = fmin(1, 10 * fmax(share[d + 1], least_share(d)));
        if (!step->is_given && share[d] < 1 && d < step->from)
            step->from = d;
    }
    struct name *rates = &step->selection.rates;
    *rates = name_of("%.12g", share[step->from]);
    for (int32_t d = step->from + 1; d <= last; d++)
        *rates = name_of("%s,%.12g", rates->text, share[d] / share[d - 1]);
    /* A base owns some hundred polytopes, in the dimensions where the work counts. */
    return floor(fmax(1, 1 / (share[last - 1] * pow(100, last - 1 - step->from))));
}

void plan_make(struct plan *plan, const struct request *request)
{
    const enum output form = request->compact ? OUTPUT_COMPACT : OUTPUT_MATRICES;
    int64_t stored = request->store;
    if (stored == NOT_GIVEN)
        stored = request->bases || selection_is_all(&request->selection) ? DIMENSION_LIMIT
                                                                         : SELECTION_STORE_LIMIT;
    struct step last = {
        .dimension = (int32_t)request->dimension,
        .from = (int32_t)(stored < request->dimension ? stored : request->dimension - 1),
        .output = request->count ? OUTPUT_CENSUS : form,
        .selection = request->selection,
        .by = request->by,
        .is_given = request->bases != NULL,
        .is_last = true,
    };
    plan->count = 0;
    plan->dilution = last.selection.sample > 0 ? plan_sample(&last) : 1;
    for (int32_t dimension = 0; dimension <= last.from && !last.is_given; dimension++) {
        struct step *step = &plan->steps[plan->count++];
        *step = step_passing(&last, dimension);
        step->from = dimension - 1;
        step->output = form;
    }
    plan->steps[plan->count++] = last;
}

/* Counts, filters and shards show their cut, so it must not change. A whole list does not. */
static uint64_t bases_per_part(const struct request *request, const struct step *step)
{
    const int32_t searched = step->dimension - step_is_twisted(step, step->dimension);
    const int32_t depth = searched - step->from;
    if (depth == 0)
        return BASES_PER_TWISTED_PART;
    if (step->dimension == 8 && depth == 1 && step_is_whole(step) &&
        step->output != OUTPUT_CENSUS && !(step->is_last && request->shard != NOT_GIVEN))
        return BASES_PER_PART_OF_L8;
    if (step->selection.max_vertices || step->selection.sample > 0 || depth == 1 ||
        step->from >= 8 || searched < 8)
        return BASES_PER_PART;
    return depth == 2 ? BASES_CARRIED_TWICE : BASES_CARRIED_FURTHER;
}

/* Only the last step listens to --parts, and has at least a part for each shard. */
uint32_t plan_cut(const struct plan *plan, const struct request *request, const struct step *step)
{
    uint64_t parts = step->bases / bases_per_part(request, step);
    if (step->is_last) {
        uint64_t least = (uint64_t)request->shards;
        if (step_thins_bases(step) && least < LEAST_SAMPLE_PARTS)
            least = LEAST_SAMPLE_PARTS;
        parts /= (uint64_t)plan->dilution;
        parts = request->parts ? (uint64_t)request->parts : parts > least ? parts : least;
    }
    parts = parts < step->bases ? parts : step->bases;
    return parts > 0 ? (uint32_t)parts : 1;
}
