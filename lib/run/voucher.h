/*
 * A run proves each polytope that it lists, and notes the checksum of the list. While a list lies
 * in its run directory and has that checksum, it need not be proved again.
 */
#ifndef TWOLEVEL_RUN_VOUCHER_H
#define TWOLEVEL_RUN_VOUCHER_H

#include "polytope/matrix.h"

#include <sys/stat.h>

struct voucher {
    const char *path;
    struct stat file; /* as it was when reading began */
    int64_t due;      /* the entries to prove before the checksum is taken; 0 for never */
};

/* For a file that is about to be read. It borrows the path. */
struct voucher voucher_for(const char *path);

/*
 * To be told of each matrix of the file that was proved. Once the proofs have cost about what the
 * checksum does, it takes that. True if the rest of the file needs no proof.
 */
bool voucher_covers_rest(struct voucher *voucher, const struct matrix *proved);

#endif
