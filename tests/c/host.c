/* The host's own state: its floating-point mode, signal handlers and errors on other threads. */

#include <fenv.h>
#include <pthread.h>
#include <signal.h>

#include "fixtures.h"

enum { TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW | FE_INEXACT };

static int in_odd_mode(void) { return fegetround() == FE_UPWARD && fegetexcept() == TRAPS; }

static int expect_odd_mode(const mspacs_progress *progress, void *calls) {
    (void)mspacs_progress_gap(progress);
    EXPECT(in_odd_mode());
    ++*(int *)calls;
    return 0;
}

/* The schedule as a table, with each task's value in full. */
static char *solve_crowded(mspacs_progress_callback callback, void *data) {
    mspacs_instance *instance = read_instance("tests/cases/crowded.json");
    mspacs_config *config = rounds(1);
    mspacs_solution *solution;
    char *table;
    FAILS(mspacs_config_set_gap(config, NAN), INPUT, "NaN");
    OK(mspacs_solve_with(instance, config, NULL, callback, data, &solution));
    OK(mspacs_solution_render(solution, MSPACS_OUTPUT_CSV, &table));
    mspacs_solution_free(solution);
    mspacs_config_free(config);
    mspacs_instance_free(instance);
    return table;
}

static void an_odd_floating_point_mode_is_kept_and_does_no_harm(void) {
    char *expected = solve_crowded(NULL, NULL);
    int calls = 0;
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(FE_UPWARD);
    if (feenableexcept(TRAPS) != -1) { /* many ARM processors can't trap */
        EXPECT(is(solve_crowded(expect_odd_mode, &calls), expected));
        EXPECT(calls > 0 && in_odd_mode() && fetestexcept(FE_ALL_EXCEPT) == 0);
    }
    fesetenv(FE_DFL_ENV);
    mspacs_string_free(expected);
}

static void no_signal_handler_is_installed(void) {
    static struct sigaction before[32], after[32];
    for (int signal = 1; signal < 32; signal++) sigaction(signal, NULL, &before[signal]);
    mspacs_string_free(solve_crowded(NULL, NULL));
    for (int signal = 1; signal < 32; signal++) {
        sigaction(signal, NULL, &after[signal]);
        EXPECT(before[signal].sa_handler == after[signal].sa_handler);
    }
}

static void *fail_here(void *unused) {
    EXPECT(strcmp(mspacs_last_error(), "") == 0);
    FAILS(mspacs_config_set_seed(NULL, 1), NULL, "the config is NULL");
    return unused;
}

static void the_last_error_belongs_to_its_thread(void) {
    pthread_t thread;
    EXPECT(isnan(mspacs_solution_npv(NULL)));
    EXPECT(pthread_create(&thread, NULL, fail_here, NULL) == 0 && pthread_join(thread, NULL) == 0);
    EXPECT(strstr(mspacs_last_error(), "the solution is NULL") != NULL);
}

static void *add_payments_and_clone(void *instance) {
    for (int i = 0; i < 2000; i++) {
        mspacs_instance *copy;
        OK(mspacs_instance_add_payment(instance, DIG, i, 1.0));
        OK(mspacs_instance_clone(instance, &copy));
        mspacs_instance_free(copy);
    }
    return NULL;
}

static void threads_may_change_one_instance_at_once(void) {
    mspacs_instance *instance = depot();
    pthread_t thread;
    uint32_t payments;
    EXPECT(pthread_create(&thread, NULL, add_payments_and_clone, instance) == 0);
    add_payments_and_clone(instance);
    EXPECT(pthread_join(thread, NULL) == 0);
    EXPECT(!mspacs_instance_payment_count(instance, DIG, &payments) && payments == 4000);
    mspacs_instance_free(instance);
}

int main(void) {
    no_signal_handler_is_installed();
    an_odd_floating_point_mode_is_kept_and_does_no_harm();
    the_last_error_belongs_to_its_thread();
    threads_may_change_one_instance_at_once();
    return 0;
}
