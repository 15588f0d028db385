/* The files of a run directory. A failure is worded as `path: cause`. */
#ifndef TWOLEVEL_RUN_FILES_H
#define TWOLEVEL_RUN_FILES_H

#include "record/account.h"

#include <glob.h>

/* A short string that is passed by value. No path within a run holds a name chosen by the user. */
struct name {
    char text[400];
};
struct name name_of(const char *format, ...) __attribute__((format(printf, 1, 2)));
#define NAME(...) name_of(__VA_ARGS__).text

bool file_exists(const char *path);

/* The paths that match a pattern, sorted. Release them with globfree(). */
glob_t file_matches(const char *pattern);

/* Calls the visitor with each line, without its end. The path "-" is standard input. */
typedef bool line_visitor(struct span line, void *state, struct error *error);
bool file_each_line(const char *path, line_visitor *visit, void *state, struct error *error);

struct digest {
    struct account account;
    uint32_t crc; /* as cksum(1) computes it */
    uint64_t bytes;
    char first; /* byte: the kind of its records */
};
bool file_digest(struct digest *digest, const char *path, struct error *error);
bool file_digest_each(struct digest *digest, const char *path, line_visitor *visit, void *state,
                      struct error *error);

/* Finds only the CRC and the length. */
bool file_checksum(struct digest *digest, const char *path, struct error *error);

/* The CRC and the length, joined by a hyphen. */
struct name digest_checksum(const struct digest *digest);

/* These write the text, and leave it empty. */
bool file_write(const char *path, struct text *text, struct error *error);
bool file_append(const char *path, struct text *text, struct error *error);

/* For a file that is written bit by bit. The first gives its descriptor, or -1. */
int file_create(const char *path, struct error *error);
bool file_put(int file, const char *path, struct span bytes, struct error *error);
bool file_close(int file, const char *path, struct error *error);

/* Returns once a file, or the names in a directory, are on the disk. */
bool file_sync(const char *path, struct error *error);

bool file_move(const char *from, const char *to, struct error *error);

/* It may be there already. */
bool file_make_directory(const char *path, struct error *error);

/* Changes the current directory. Returns what file_leave() needs to change it back, or -1. */
int file_enter(const char *path, struct error *error);
bool file_leave(int before, struct error *error);

/* A file or a whole directory, as far as that can be done. */
void file_remove(const char *path);

#endif
