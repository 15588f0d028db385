#include "run/files.h"

#include "run/crc.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct name name_of(const char *format, ...)
{
    struct name name;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(name.text, sizeof name.text, format, arguments);
    va_end(arguments);
    return name;
}

static bool fail(struct error *error, const char *path, const char *action)
{
    return FAIL(error, "%s: cannot %s: %s", path, action, strerror(errno));
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

glob_t file_matches(const char *pattern)
{
    glob_t matches = {0};
    (void)glob(pattern, 0, NULL, &matches);
    return matches;
}

/* Takes the CRC and length into the digest, if there is one. The visitor may be NULL too. */
static bool read_lines(const char *path, line_visitor *visit, void *state, struct digest *digest,
                       struct error *error)
{
    const int file = strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    struct text buffer = {0}; /* starts with what is not yet visited */
    bool ok = file >= 0 || fail(error, path, "open");
    for (ssize_t got = 1, total = 0; ok && got > 0; total += got) {
        const size_t room = text_next_read((uint64_t)total);
        char *block = text_extend(&buffer, room);
        got = read(file, block, room);
        if (got < 0) {
            ok = fail(error, path, "read");
            break;
        }
        if (digest) {
            digest->crc = crc_add(digest->crc, (struct span){block, (size_t)got});
            digest->bytes += (size_t)got;
        }
        const char *end = block + got, *line = visit ? buffer.start : end;
        for (const char *next; visit && ok && (next = memchr(line, '\n', (size_t)(end - line)));
             line = next + 1)
            ok = visit((struct span){line, (size_t)(next - line)}, state, error);
        buffer.length = (size_t)(end - line);
        memmove(buffer.start, line, buffer.length);
    }
    ok = ok && (!visit || buffer.length == 0 || visit(text_span(&buffer), state, error));
    if (file >= 0)
        (void)close(file);
    text_free(&buffer);
    return ok;
}

bool file_each_line(const char *path, line_visitor *visit, void *state, struct error *error)
{
    return read_lines(path, visit, state, NULL, error);
}

struct digesting {
    struct digest *digest;
    line_visitor *visit;
    void *state;
};

static bool digest_line(struct span line, void *state, struct error *error)
{
    const struct digesting *digesting = state;
    struct digest *digest = digesting->digest;
    if (digest->account.lines == 0 && line.length > 0)
        digest->first = line.start[0];
    (void)account_add(&digest->account, line);
    return !digesting->visit || digesting->visit(line, digesting->state, error);
}

bool file_digest_each(struct digest *digest, const char *path, line_visitor *visit, void *state,
                      struct error *error)
{
    *digest = (struct digest){0};
    const bool ok =
        read_lines(path, digest_line, &(struct digesting){digest, visit, state}, digest, error);
    digest->crc = crc_finish(digest->crc, digest->bytes);
    return ok;
}

bool file_digest(struct digest *digest, const char *path, struct error *error)
{
    return file_digest_each(digest, path, NULL, NULL, error);
}

bool file_checksum(struct digest *digest, const char *path, struct error *error)
{
    *digest = (struct digest){0};
    const bool ok = read_lines(path, NULL, NULL, digest, error);
    digest->crc = crc_finish(digest->crc, digest->bytes);
    return ok;
}

struct name digest_checksum(const struct digest *digest)
{
    return name_of("%" PRIu32 "-%" PRIu64, digest->crc, digest->bytes);
}

static int open_to_write(const char *path, int mode, struct error *error)
{
    const int file = open(path, O_WRONLY | O_CREAT | mode, 0666);
    if (file < 0)
        (void)fail(error, path, "write");
    return file;
}

int file_create(const char *path, struct error *error)
{
    return open_to_write(path, O_TRUNC, error);
}

bool file_put(int file, const char *path, struct span bytes, struct error *error)
{
    for (size_t done = 0; done < bytes.length;) {
        const ssize_t wrote = write(file, bytes.start + done, bytes.length - done);
        if (wrote < 0)
            return fail(error, path, "write");
        done += (size_t)wrote;
    }
    return true;
}

bool file_close(int file, const char *path, struct error *error)
{
    return close(file) == 0 || fail(error, path, "write");
}

static bool put(const char *path, int mode, struct text *text, struct error *error)
{
    const int file = open_to_write(path, mode, error);
    const bool ok = file >= 0 && file_put(file, path, text_span(text), error);
    text_free(text);
    return file >= 0 && file_close(file, path, error) && ok;
}

bool file_write(const char *path, struct text *text, struct error *error)
{
    return put(path, O_TRUNC, text, error);
}

bool file_append(const char *path, struct text *text, struct error *error)
{
    return put(path, O_APPEND, text, error);
}

/* Some file systems have no way to sync a directory. */
bool file_sync(const char *path, struct error *error)
{
    const int file = open(path, O_RDONLY);
    const bool ok =
        (file >= 0 && (fsync(file) == 0 || errno == EINVAL)) || fail(error, path, "sync");
    if (file >= 0)
        (void)close(file);
    return ok;
}

bool file_move(const char *from, const char *to, struct error *error)
{
    return rename(from, to) == 0 || fail(error, from, "rename");
}

bool file_make_directory(const char *path, struct error *error)
{
    return mkdir(path, 0777) == 0 || errno == EEXIST || fail(error, path, "make the directory");
}

int file_enter(const char *path, struct error *error)
{
    const int before = open(".", O_RDONLY);
    if (before >= 0 && chdir(path) == 0)
        return before;
    (void)fail(error, path, "enter the directory");
    (void)close(before);
    return -1;
}

bool file_leave(int before, struct error *error)
{
    const bool ok = fchdir(before) == 0 || fail(error, ".", "leave the directory");
    (void)close(before);
    return ok;
}

void file_remove(const char *path)
{
    if (remove(path) == 0 || (errno != ENOTEMPTY && errno != EEXIST))
        return;
    /* A file that came in a shard may be called anything, and must not be read as a pattern. */
    if (strpbrk(path, "*?[\\"))
        return;
    glob_t inside = file_matches(NAME("%s/*", path));
    for (size_t i = 0; i < inside.gl_pathc; i++)
        file_remove(inside.gl_pathv[i]);
    globfree(&inside);
    (void)remove(path);
}
