/*
 * One binary, three vector paths. The Makefile compiles every file that includes "vector.h" once
 * per path. Its header declares each function so:
 *
 *     VECTOR_FUNCTION(bool, example, (const struct matrix *matrix));
 *     #define example VECTOR_CHOICE(example)
 *
 * after which the definition and all calls just say `example`. A file compiled per path calls its
 * own path; any other file calls the path chosen at run time. Results never depend on the path.
 */
#ifndef TWOLEVEL_DISPATCH_H
#define TWOLEVEL_DISPATCH_H

#include "error.h"

enum vector_path { VECTOR_PORTABLE, VECTOR_AVX2, VECTOR_AVX512 };

/* The path in use: portable until dispatch_choose() is called. */
extern enum vector_path dispatch_path;

/* Takes the named path, or the best this processor has if name is NULL or empty. */
bool dispatch_choose(const char *name, struct error *error);

const char *dispatch_name(void);

#define VECTOR_FUNCTION(result, name, parameters)                                                  \
    result name##_portable parameters;                                                             \
    result name##_avx2 parameters;                                                                 \
    result name##_avx512 parameters

#if defined(VECTOR_PATH_avx512)
#define VECTOR_CHOICE(name) name##_avx512
#elif defined(VECTOR_PATH_avx2)
#define VECTOR_CHOICE(name) name##_avx2
#elif defined(VECTOR_PATH_portable) || !defined(__x86_64__)
#define VECTOR_CHOICE(name) name##_portable
#else
#define VECTOR_CHOICE(name)                                                                        \
    (dispatch_path == VECTOR_AVX512 ? name##_avx512                                                \
     : dispatch_path == VECTOR_AVX2 ? name##_avx2                                                  \
                                    : name##_portable)
#endif

#endif
