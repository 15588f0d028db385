#include "run/part.h"

#include "run/flow.h"
#include "run/sums.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The files that its sums must cover, separated by blanks. */
static struct name required_files(const struct step *step)
{
    struct name files = name_of("records profile receipt%s", *step->by.text ? " tally" : "");
    for (int32_t d = step_first_passed(step); d < step->dimension; d++)
        files = name_of("%s passed-%d", files.text, d);
    return files;
}

static struct name take_name(struct span *rest)
{
    const struct span word = span_field(rest);
    return name_of("%.*s", (int)word.length, word.start);
}

static struct name sum_line(const struct digest *digest, const char *file)
{
    return name_of("%" PRIu32 " %" PRIu64 " %s", digest->crc, digest->bytes, file);
}

/* Adds up the batches' summaries of a dimension. The suffix is that of its keys in the receipt. */
static bool seal_summary(struct fields *receipt, int32_t dimension, const char *file,
                         const char *suffix, struct error *error)
{
    struct census *census = sums_new_census();
    const bool ok = sums_add_summaries(census, NAME("summaries-%d", dimension), error) &&
                    sums_write_summary(file, census, error);
    if (suffix) {
        fields_add_number(receipt, NAME("polytopes%s", suffix), census->polytopes);
        fields_add(receipt, NAME("checksum%s", suffix),
                   NAME("%016" PRIx64, checksum_value(&census->checksum)));
    }
    sums_free_census(census);
    return ok;
}

/* The second line that the shell's `times` wrote, as in "0m1.250s 0m0.031s", is for the stages. */
static bool read_times(struct span line, void *state, struct error *error)
{
    double *seconds = state;
    (void)error;
    for (uint32_t i = 0; i < 2; i++) {
        const struct name time = take_name(&line);
        char *rest = NULL;
        seconds[i] = 60 * strtod(time.text, &rest);
        seconds[i] += strtod(rest + (*rest == 'm'), NULL);
    }
    return true;
}

static bool write_receipt(const struct job *job, const struct digest *stripe,
                          const struct digest *records, const char *build, struct error *error)
{
    const struct step *step = &job->step;
    struct fields receipt = {0}, unread = {0};
    double seconds[2] = {0};
    bool ok = file_each_line("times", read_times, seconds, error);
    /* Earlier releases would merge packed records as they are, and must refuse them. */
    struct step made = *step;
    made.output = job_packs_list(step) ? OUTPUT_PACKED : step->output;
    manifest_add(&receipt, &made, MANIFEST_KEYS);
    fields_add_number(&receipt, "part", job->part);
    fields_add(&receipt, "user", NAME("%.3f", seconds[0]));
    fields_add(&receipt, "system", NAME("%.3f", seconds[1]));
    if (step->output == OUTPUT_CENSUS)
        ok = ok && seal_summary(&receipt, step->dimension, "records", "", error);
    else
        fields_add_number(&receipt, "polytopes", records->account.lines);
    if (step->output != OUTPUT_CENSUS && job_summing(step, step->dimension) >= SUM_CENSUS)
        ok = ok && seal_summary(&receipt, step->dimension, "summary", NULL, error);
    for (int32_t d = step_first_passed(step); ok && d < step->dimension; d++)
        ok = seal_summary(&receipt, d, NAME("passed-%d", d), NAME("-%d", d), error);
    fields_add(&receipt, "covered", "yes");
    if (step->dimension > 0)
        fields_add_number(&receipt, "stripe", stripe->crc);
    fields_add(&receipt, "build", build);
    fields_read(&unread, "unread");
    fields_add(&receipt, "unread", fields_get(&unread, "unread"));
    fields_free(&unread);
    return fields_write("receipt", &receipt, error) && ok;
}

/* The records of a list are long, and have been read already. */
static bool write_sums(const char *files, const struct digest *records, struct error *error)
{
    struct text sums = {0};
    for (struct span rest = span_of(files); rest.length > 0;) {
        const struct name file = take_name(&rest);
        struct digest digest = *records;
        if ((strcmp(file.text, "records") != 0 || records->bytes == 0) &&
            !file_digest(&digest, file.text, error))
            return false;
        text_printf(&sums, "%s\n", sum_line(&digest, file.text).text);
    }
    return file_write("sums", &sums, error);
}

static void keep_only(const char *files)
{
    glob_t all = file_matches("*");
    for (size_t i = 0; i < all.gl_pathc; i++)
        if (!strstr(NAME(" %s ", files), NAME(" %s ", all.gl_pathv[i])))
            file_remove(all.gl_pathv[i]);
    globfree(&all);
}

static bool seal(struct digest *sealed, const struct job *job, const char *build,
                 struct error *error)
{
    const struct step *step = &job->step;
    const bool is_list = step->output != OUTPUT_CENSUS;
    struct profile profile = {0};
    struct digest stripe, records = {0};
    struct error cause;
    /* A list that is made in one batch is in order already. */
    if (is_list && !file_exists("records") &&
        !file_move(NAME("made-%d", step->dimension), "records", error))
        return false;
    if (job_summing(step, step->dimension) == SUM_IN_SEALING
            ? !sums_of_list("summary", &stripe, &records, error)
            : !file_digest(&stripe, "stripe", error) ||
                  (is_list && !file_digest(&records, "records", error)))
        return false;
    if (!flow_check(step, stripe.account, records.account, &cause)) {
        struct fields fault = {0};
        fields_add_number(&fault, "part", job->part);
        fields_add(&fault, "cause", cause.text);
        if (file_exists("rejected-set") && !file_move("rejected-set", "rejected", error))
            return false;
        keep_only("rejected");
        return fields_write("fault", &fault, error);
    }
    if ((file_exists("profiles") && !sums_add_profiles(&profile, "profiles", error)) ||
        !sums_write_profile("profile", &profile, error) ||
        !write_receipt(job, &stripe, &records, build, error))
        return false;
    const struct name files =
        name_of("%s%s", required_files(step).text, file_exists("summary") ? " summary" : "");
    keep_only(files.text);
    *sealed = records;
    return write_sums(files.text, &records, error);
}

bool part_seal(struct digest *records, const char *path, const char *build, struct error *error)
{
    struct job job = {0};
    const int outside = file_enter(path, error);
    const bool ok = outside >= 0 && job_reopen(&job, error) && seal(records, &job, build, error);
    fields_free(&job.fields);
    return outside >= 0 && file_leave(outside, error) && ok;
}

/* Keeps each line under the name of its file. */
static bool read_sum(struct span line, void *sums, struct error *error)
{
    struct span rest = line;
    (void)error;
    (void)span_field(&rest);
    (void)span_field(&rest);
    fields_put(sums, span_field(&rest), line);
    return true;
}

static bool is_intact(struct digest *records, const struct digest *sealed, const char *path,
                      const struct step *step, struct error *cause)
{
    struct fields sums = {0};
    (void)file_each_line(NAME("%s/sums", path), read_sum, &sums, cause);
    const bool has_summary =
        !fields_has(&sums, "summary", "") || file_exists(NAME("%s/summary", path));
    const struct name files =
        name_of("%s%s", required_files(step).text, has_summary ? " summary" : "");
    bool ok = true;
    for (struct span rest = span_of(files.text); ok && rest.length > 0;) {
        const struct name file = take_name(&rest);
        struct digest other, *digest = strcmp(file.text, "records") == 0 ? records : &other;
        const bool is_known = digest == records && sealed && sealed->bytes > 0;
        if (is_known)
            *records = *sealed;
        ok = ((is_known || file_digest(digest, NAME("%s/%s", path, file.text), cause)) &&
              fields_has(&sums, file.text, sum_line(digest, file.text).text)) ||
             FAIL(cause, "%s does not match its checksum", file.text);
    }
    fields_free(&sums);
    return ok;
}

static bool is_for_step(struct fields *receipt, const struct step *step, uint32_t number,
                        struct error *cause)
{
    struct fields wanted = {0};
    manifest_add(&wanted, step, MANIFEST_KEYS);
    fields_add_number(&wanted, "part", number);
    if (fields_has(receipt, "output", "p"))
        fields_add(receipt, "output", "g");
    bool ok =
        manifest_same_form(receipt, step, cause) && manifest_same_owners(receipt, step, cause);
    for (uint32_t i = 0; ok && i <= MANIFEST_KEYS; i++) {
        const char *key = i < MANIFEST_KEYS ? manifest_keys[i] : "part";
        if (strcmp(key, "fingerprint") != 0 && strcmp(key, "ownership") != 0)
            ok = fields_has(receipt, key, fields_get(&wanted, key)) ||
                 FAIL(cause, "made for %s %s, not %s", key, fields_get(receipt, key),
                      fields_get(&wanted, key));
    }
    fields_free(&wanted);
    return ok;
}

/* In format 1 the profile is that of the part's own bases, and a receipt need not vouch for them.
 */
static bool covers(const struct fields *receipt, const char *path, uint64_t bases,
                   struct error *cause)
{
    struct profile profile = {0};
    return fields_has(receipt, "covered", "yes") ||
           (fields_has(receipt, "format", "1") &&
            sums_add_profiles(&profile, NAME("%s/profile", path), cause) &&
            sums_profile_total(&profile).bases == bases) ||
           FAIL(cause, "it does not cover its %" PRIu64 " bases", bases);
}

enum part_state part_judge(struct contents *contents, const struct digest *sealed, const char *path,
                           const struct step *step, uint32_t number, struct error *cause)
{
    if (!file_exists(path))
        return PART_MISSING;
    if (!is_intact(&contents->records, sealed, path, step, cause))
        return PART_DAMAGED;
    struct fields receipt = {0};
    fields_read(&receipt, NAME("%s/receipt", path));
    enum part_state state = PART_FOREIGN;
    if (!fields_number(&receipt, "polytopes", &contents->polytopes))
        error_set(cause, "its receipt has no count");
    else if (is_for_step(&receipt, step, number, cause))
        state = covers(&receipt, path, step_stripe_size(step, number), cause) ? PART_SOUND
                                                                              : PART_DAMAGED;
    fields_free(&receipt);
    return state;
}
