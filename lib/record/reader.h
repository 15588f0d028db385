/*
 * The lines of a file, however it was saved: LF, CRLF or CR line ends, with or without the last;
 * UTF-8, or UTF-16 (which is turned into UTF-8), with or without a byte-order mark.
 * Memory is bounded by the longest line allowed.
 */
#ifndef TWOLEVEL_RECORD_READER_H
#define TWOLEVEL_RECORD_READER_H

#include "support/text.h"

/* Room for the largest matrix and its header. */
enum { MAX_LINE = 17 << 20 };

enum encoding { ENCODING_UNKNOWN, ENCODING_UTF8, ENCODING_UTF16_LE, ENCODING_UTF16_BE };

/* Set the descriptor and zero the rest. The caller closes the descriptor. */
struct reader {
    int descriptor;
    uint64_t line_number; /* of the line last returned, or being read when an error came */
    uint64_t bytes_read;
    enum encoding encoding;
    struct text undecoded, decoded;
    size_t next;        /* where the next line starts in decoded */
    uint32_t surrogate; /* the first half of a pair in UTF-16, or 0 */
    bool after_return, ended;
};

enum reader_result { READER_LINE, READER_END, READER_ERROR };

/*
 * Gives the next line without its end, blank lines and comments too. It lasts until the next call,
 * and MEMORY_SLACK bytes past it can be read. A compressed file is an error that says how to
 * unpack.
 */
enum reader_result reader_line(struct reader *reader, struct span *line, struct error *error);

/* What is left of a line without its `#` comment and the blanks around. */
struct span line_content(struct span line);

void reader_free(struct reader *reader);

#endif
