#include "run/voucher.h"

#include "run/fields.h"

#include <string.h>

/* A short file is soon proved. An entry of a matrix takes as long as so many bytes of checksum. */
enum { SHORT_FILE = 1 << 20, BYTES_PER_ENTRY = 32 };

struct voucher voucher_for(const char *path)
{
    struct voucher voucher = {.path = path};
    if (strcmp(path, "-") != 0 && stat(path, &voucher.file) == 0 && S_ISREG(voucher.file.st_mode) &&
        voucher.file.st_size > SHORT_FILE)
        voucher.due = voucher.file.st_size / BYTES_PER_ENTRY;
    return voucher;
}

static void read_beside(struct fields *fields, const char *list, const char *file)
{
    const char *slash = strrchr(list, '/'), *name = slash ? slash + 1 : list;
    struct text path = {0};
    text_printf(&path, "%.*srun/%s/%s%c", (int)(name - list), list, name, file, 0);
    fields_read(fields, path.start);
    text_free(&path);
}

static bool is_same_file(const struct voucher *voucher)
{
    struct stat now;
    const struct stat *before = &voucher->file;
    return stat(voucher->path, &now) == 0 && now.st_ino == before->st_ino &&
           now.st_size == before->st_size && now.st_mtim.tv_sec == before->st_mtim.tv_sec &&
           now.st_mtim.tv_nsec == before->st_mtim.tv_nsec;
}

/* The lines of a filter have passed no proof. */
static bool holds(const struct voucher *voucher)
{
    struct fields manifest = {0}, result = {0};
    struct digest digest;
    struct error unused;
    read_beside(&manifest, voucher->path, "manifest");
    read_beside(&result, voucher->path, "result");
    const bool is_vouched =
        !fields_has(&manifest, "dimension", "") && fields_has(&manifest, "filter", "") &&
        !fields_has(&result, "checksum", "") && file_checksum(&digest, voucher->path, &unused) &&
        fields_has(&result, "checksum", digest_checksum(&digest).text) && is_same_file(voucher);
    fields_free(&manifest);
    fields_free(&result);
    return is_vouched;
}

bool voucher_covers_rest(struct voucher *voucher, const struct matrix *proved)
{
    if (voucher->due <= 0)
        return false;
    voucher->due -= (int64_t)proved->rows * proved->columns;
    return voucher->due <= 0 && holds(voucher);
}
