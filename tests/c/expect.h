/* Assertions for the C tests. The first that fails ends the program. */

#ifndef EXPECT_H
#define EXPECT_H

#include <math.h>
#include <mspacs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

#define EXPECT(condition) expect((condition), #condition, __FILE__, __LINE__)
#define OK(call) EXPECT((call) == MSPACS_OK)
#define NEAR(a, b) EXPECT(fabs((a) - (b)) <= 1e-9 * fabs(b))
/* The call fails with this MSPACS_ERROR, and its message holds these words. */
#define FAILS(call, error, words)                                                                  \
    EXPECT((call) == MSPACS_ERROR_##error && strstr(mspacs_last_error(), (words)) != NULL)

static inline void expect(int holds, const char *condition, const char *file, int line) {
    if (holds) return;
    fprintf(stderr, "%s:%d: expected %s\n  last error: %s\n", file, line, condition,
            mspacs_last_error());
    _Exit(EXIT_FAILURE);
}

/* These two free the string, which came from the library. */
static inline int is(char *string, const char *expected) {
    int same = string != NULL && strcmp(string, expected) == 0;
    mspacs_string_free(string);
    return same;
}

static inline int holds(char *string, const char *words) {
    int found = string != NULL && strstr(string, words) != NULL;
    mspacs_string_free(string);
    return found;
}

#endif
