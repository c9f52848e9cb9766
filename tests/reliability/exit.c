/* A solve loads no library, and the process may end while one is inside HiGHS. This program's own
 * dlopen catches the first; Valgrind shows the second best. */

#include <pthread.h>

#include "process.h"

void *dlopen(const char *name, int flags) {
    (void)flags;
    fprintf(stderr, "the library tried to load %s\n", name);
    _Exit(EXIT_FAILURE);
}

/* Nearly all of its time goes to HiGHS. */
static mspacs_config *merging(uint64_t iterations) {
    mspacs_config *config = rounds(iterations);
    OK(mspacs_config_set_algorithm(config, MSPACS_ALGORITHM_CMSA));
    OK(mspacs_config_set_parameter(config, "colony_iterations", 1));
    return config;
}

static void *solve_for_ever(void *instance) {
    mspacs_solution *solution;
    OK(mspacs_solve(instance, merging(UINT64_MAX), &solution));
    return solution;
}

int main(void) {
    mspacs_instance *instance = read_instance("tests/cases/crowded.json");
    mspacs_solution *solution;
    pthread_t thread;
    OK(mspacs_solve(instance, merging(1), &solution));
    expect_sound(solution);

    EXPECT(pthread_create(&thread, NULL, solve_for_ever, hard()) == 0);
    usleep(500 * 1000);
    EXPECT(process_status("Threads:") > 2);
    return 0;
}
