/* The harness of the C tests. A test is a function without arguments; a file ends with
 *
 *     UNIT_MAIN(TEST(first_test), TEST(second_test))
 *
 * Run without arguments, the program lists its tests; given a name, it runs that test. */
#ifndef TWOLEVEL_TESTS_UNIT_H
#define TWOLEVEL_TESTS_UNIT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct unit_test {
    const char *name;
    void (*run)(void);
};

#define CHECK(condition) unit_check((condition), #condition, __FILE__, __LINE__)
#define CHECK_EQ(want, got) unit_check_eq((int64_t)(want), (int64_t)(got), #got, __FILE__, __LINE__)

#define TEST(function) ((struct unit_test){#function, function})
#define UNIT_MAIN(...)                                                                             \
    int main(int argc, char **argv)                                                                \
    {                                                                                              \
        const struct unit_test tests[] = {__VA_ARGS__};                                            \
        return unit_main(tests, sizeof tests / sizeof *tests, argc > 1 ? argv[1] : NULL);          \
    }

static inline void unit_check(bool holds, const char *text, const char *file, int line)
{
    if (holds)
        return;
    fprintf(stderr, "%s:%d: false: %s\n", file, line, text);
    _Exit(EXIT_FAILURE);
}

static inline void unit_check_eq(int64_t want, int64_t got, const char *text, const char *file,
                                 int line)
{
    if (want == got)
        return;
    fprintf(stderr, "%s:%d: %s is %lld, wanted %lld\n", file, line, text, (long long)got,
            (long long)want);
    _Exit(EXIT_FAILURE);
}

/* A number below `bound` from a linear congruential sequence; the caller seeds `state`. */
static inline uint32_t unit_random(uint64_t *state, uint32_t bound)
{
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(((*state >> 32) * bound) >> 32);
}

static inline int unit_main(const struct unit_test *tests, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++) {
        if (!name) {
            puts(tests[i].name);
        } else if (strcmp(name, tests[i].name) == 0) {
            tests[i].run();
            return EXIT_SUCCESS;
        }
    }
    if (name)
        fprintf(stderr, "no test named %s\n", name);
    return name ? EXIT_FAILURE : EXIT_SUCCESS;
}

#endif
