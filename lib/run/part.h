/* The directory of a part, as twolevel-run(5) defines it: sealing one, and judging one. */
#ifndef TWOLEVEL_RUN_PART_H
#define TWOLEVEL_RUN_PART_H

#include "run/job.h"

/*
 * Turns what the pipeline has left in a directory into a finished part. If the accounts
 * of the stages disagree it leaves the cause in the file "fault" instead, which is no error.
 * Of a list, it gives the digest of the records.
 */
bool part_seal(struct digest *records, const char *path, const char *build, struct error *error);

enum part_state {
    PART_MISSING,
    PART_SOUND,
    PART_DAMAGED,
    PART_FOREIGN, /* intact, but made for other work */
};

/* What a sound part holds. */
struct contents {
    uint64_t polytopes;
    struct digest records;
};

/*
 * The cause tells why a part is damaged or foreign. If this process has just sealed it, `sealed` is
 * what that gave, and the records are not read again; else it is NULL.
 */
enum part_state part_judge(struct contents *contents, const struct digest *sealed, const char *path,
                           const struct step *step, uint32_t number, struct error *cause);

#endif
