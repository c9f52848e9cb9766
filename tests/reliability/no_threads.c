/* The system refuses the first thread of a solve, then the second, and so on. This program's own
 * pthread_create does the refusing, since RLIMIT_NPROC does not bind root. */

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>

#include "process.h"

static int threads_left, refusals;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                   void *argument) {
    int (*create)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    if (__atomic_fetch_sub(&threads_left, 1, __ATOMIC_SEQ_CST) <= 0) {
        __atomic_fetch_add(&refusals, 1, __ATOMIC_SEQ_CST);
        return EAGAIN;
    }
    *(void **)&create = dlsym(RTLD_NEXT, "pthread_create");
    return create(thread, attributes, run, argument);
}

int main(void) {
    mspacs_instance *instance = read_instance("tests/cases/crowded.json");
    mspacs_config *config = rounds(1);
    OK(mspacs_config_set_threads(config, 3));

    int allowed = 0;
    do {
        mspacs_solution *solution;
        char *warning;
        threads_left = allowed++;
        refusals = 0;
        mspacs_result result = mspacs_solve(instance, config, &solution);
        if (result == MSPACS_OK) {
            expect_sound(solution);
            EXPECT(refusals == 0 ||
                   (!mspacs_solution_warning(solution, 0, &warning) && holds(warning, "thread")));
            mspacs_solution_free(solution);
        } else {
            EXPECT(refusals > 0);
            FAILS(result, INTERNAL, "thread");
        }
        expect_one_thread();
    } while (refusals > 0);
    EXPECT(allowed > 1);

    mspacs_config_free(config);
    mspacs_instance_free(instance);
    return 0;
}
