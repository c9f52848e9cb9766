/* Solving: results, conflicts, progress, cancels and offers. */

#include <pthread.h>

#include "fixtures.h"

static void a_solution_outlives_its_instance_and_ignores_later_edits(void) {
    mspacs_instance *instance = depot(), *solved_instance;
    mspacs_config *config = rounds(5);
    mspacs_solution *solution;
    OK(mspacs_solve(instance, config, &solution));
    OK(mspacs_instance_set_duration(instance, POUR, 20));
    mspacs_instance_free(instance);
    mspacs_config_free(config);

    int32_t times[2];
    double values[2];
    char *reason;
    EXPECT(mspacs_solution_status(solution) == MSPACS_STATUS_OPTIMAL);
    EXPECT(mspacs_solution_stop_reason(solution) == MSPACS_STOP_PROVED);
    EXPECT(mspacs_solution_gap(solution) <= 1e-6 && mspacs_solution_seconds(solution) > 0);
    NEAR(mspacs_solution_npv(solution), depot_npv(0, 5));
    EXPECT(!mspacs_solution_start(solution, POUR, times) && times[0] == 5);
    EXPECT(!mspacs_solution_finishes(solution, times, 2) && times[DIG] == 4 && times[POUR] == 8);
    OK(mspacs_solution_values(solution, values, 2));
    NEAR(values[POUR], 900 * exp(-0.002 * 8));
    EXPECT(!mspacs_solution_reason(solution, &reason) && reason == NULL);
    EXPECT(mspacs_solution_conflict_kind(solution) == MSPACS_CONFLICT_NONE);
    FAILS(mspacs_solution_starts(solution, times, 1), INPUT, "length 1; give 2");
    FAILS(mspacs_solution_starts(solution, NULL, 2), NULL, "array");
    OK(mspacs_solution_instance(solution, &solved_instance));
    mspacs_solution_free(solution);
    EXPECT(!mspacs_instance_duration(solved_instance, POUR, times) && times[0] == 3);
    mspacs_instance_free(solved_instance);
}

static void an_empty_project_has_a_schedule(void) {
    mspacs_instance *instance;
    OK(mspacs_instance_new(0, 0, &instance));
    mspacs_solution *solution = solved(instance);
    EXPECT(mspacs_solution_npv(solution) == 0);
    OK(mspacs_solution_starts(solution, NULL, 0));
    mspacs_solution_free(solution);
}

static void a_conflict_gives_its_repair(void) {
    uint32_t indices[2];
    int32_t start;
    char *reason;
    mspacs_solution *solution = solved(read_instance("tests/cases/impossible.json"));
    EXPECT(mspacs_solution_status(solution) == MSPACS_STATUS_INFEASIBLE);
    EXPECT(isnan(mspacs_solution_npv(solution)) && isnan(mspacs_solution_upper_bound(solution)));
    FAILS(mspacs_solution_start(solution, DIG, &start), NOT_FOUND, "infeasible");
    EXPECT(!mspacs_solution_reason(solution, &reason) && holds(reason, "pour"));
    EXPECT(mspacs_solution_conflict_kind(solution) == MSPACS_CONFLICT_CHAIN);
    EXPECT(mspacs_solution_conflict_task_count(solution) == 2);
    OK(mspacs_solution_conflict_tasks(solution, indices, 2));
    EXPECT(indices[0] == DIG && indices[1] == POUR);
    EXPECT(mspacs_solution_conflict_deadline_needed(solution) == 7);
    EXPECT(isnan(mspacs_solution_conflict_capacity_needed(solution)));
    mspacs_solution_free(solution);

    mspacs_instance *instance = depot();
    OK(mspacs_instance_set_capacity(instance, CRANE, 1.25));
    solution = solved(instance);
    EXPECT(mspacs_solution_conflict_kind(solution) == MSPACS_CONFLICT_DEMAND);
    EXPECT(mspacs_solution_conflict_resource_count(solution) == 1);
    EXPECT(!mspacs_solution_conflict_resources(solution, indices, 1) && indices[0] == CRANE);
    EXPECT(mspacs_solution_conflict_capacity_needed(solution) == 1.5);
    EXPECT(mspacs_solution_conflict_deadline_needed(solution) == MSPACS_NO_PERIOD);
    mspacs_solution_free(solution);
}

static mspacs_solution *solved_from(int32_t dig, int32_t pour) {
    mspacs_instance *instance = depot();
    mspacs_config *config = rounds(2);
    mspacs_schedule *schedule;
    mspacs_solution *solution;
    OK(mspacs_schedule_new((int32_t[]){dig, pour}, 2, &schedule));
    OK(mspacs_config_set_start(config, schedule));
    mspacs_schedule_free(schedule);
    OK(mspacs_solve(instance, config, &solution));
    NEAR(mspacs_solution_npv(solution), depot_npv(0, 5));
    mspacs_config_free(config);
    mspacs_instance_free(instance);
    return solution;
}

static void a_start_is_the_baseline_and_may_be_partial(void) {
    int32_t starts[2];
    mspacs_solution *solution = solved_from(10, 20);
    NEAR(mspacs_solution_baseline_npv(solution), depot_npv(10, 20));
    OK(mspacs_solution_baseline_starts(solution, starts, 2));
    EXPECT(starts[DIG] == 10 && starts[POUR] == 20);
    mspacs_solution_free(solution);
    mspacs_solution_free(solved_from(MSPACS_NO_PERIOD, 20));
}

typedef struct {
    pthread_t caller;
    mspacs_instance *instance;
    mspacs_config *config;
    mspacs_control *control;
    double npv;
} Run;

static Run hard_run(void) {
    Run run = {pthread_self(), hard(), endless(), NULL, NAN};
    OK(mspacs_control_new(&run.control));
    return run;
}

static void free_handles(Run *run) {
    mspacs_instance_free(run->instance);
    mspacs_config_free(run->config);
    mspacs_control_free(run->control);
    run->instance = NULL, run->config = NULL, run->control = NULL;
}

/* Solves until the callback or a cancel ends it, and frees the handles. Returns the value. */
static double cancelled(Run *run, mspacs_progress_callback callback) {
    mspacs_solution *solution;
    OK(mspacs_solve_with(run->instance, run->config, run->control, callback, run, &solution));
    EXPECT(mspacs_solution_stop_reason(solution) == MSPACS_STOP_CANCELLED);
    double npv = mspacs_solution_npv(solution);
    if (!isnan(npv)) expect_sound(solution);
    mspacs_solution_free(solution);
    free_handles(run);
    return npv;
}

static int read_progress_and_free_handles(const mspacs_progress *progress, void *data) {
    Run *run = data;
    int32_t starts[HARD_TASKS];
    EXPECT(pthread_equal(pthread_self(), run->caller));
    EXPECT(mspacs_progress_task_count(progress) == HARD_TASKS);
    free_handles(run);
    run->npv = mspacs_progress_npv(progress);
    if (isnan(run->npv)) {
        FAILS(mspacs_progress_starts(progress, starts, HARD_TASKS), NOT_FOUND, "no schedule");
        return 0;
    }
    OK(mspacs_progress_starts(progress, starts, HARD_TASKS));
    double bound = mspacs_progress_upper_bound(progress);
    EXPECT(mspacs_progress_improved(progress) && mspacs_progress_seconds(progress) > 0);
    NEAR(mspacs_progress_gap(progress), (bound - run->npv) / fmax(fabs(bound), fabs(run->npv)));
    return 1;
}

static void the_callback_sees_the_best_schedule_and_may_free_the_handles(void) {
    Run run = hard_run();
    double npv = cancelled(&run, read_progress_and_free_handles);
    EXPECT(npv >= run.npv);
}

static void *cancel(void *control) {
    OK(mspacs_control_cancel(control));
    return NULL;
}

static int cancel_from_another_thread(const mspacs_progress *progress, void *data) {
    pthread_t thread;
    if (stop_at_first_schedule(progress, NULL)) {
        EXPECT(pthread_create(&thread, NULL, cancel, ((Run *)data)->control) == 0);
        EXPECT(pthread_join(thread, NULL) == 0);
    }
    return 0;
}

static void a_cancel_ends_the_solve_whenever_it_comes(void) {
    Run early = hard_run(), late = hard_run();
    cancel(early.control);
    cancelled(&early, NULL);
    EXPECT(!isnan(cancelled(&late, cancel_from_another_thread)));
}

static int stop_after_two_rounds(const mspacs_progress *progress, void *unused) {
    (void)unused;
    return mspacs_progress_iterations(progress) >= 2;
}

static void an_offer_lifts_a_weak_search(void) {
    int32_t starts[HARD_TASKS];
    mspacs_schedule *schedule;
    mspacs_solution *good = solved(hard());
    OK(mspacs_solution_starts(good, starts, HARD_TASKS));
    OK(mspacs_schedule_new(starts, HARD_TASKS, &schedule));

    Run run = hard_run();
    OK(mspacs_config_set_algorithm(run.config, MSPACS_ALGORITHM_PACS));
    OK(mspacs_config_set_parameter(run.config, "colonies", 1));
    OK(mspacs_control_offer(run.control, schedule));
    mspacs_schedule_free(schedule);
    EXPECT(cancelled(&run, stop_after_two_rounds) >= mspacs_solution_npv(good));
    mspacs_solution_free(good);
}

static void expect_stop(mspacs_config *config, mspacs_stop_reason reason) {
    mspacs_instance *instance = hard();
    mspacs_solution *solution;
    OK(mspacs_solve(instance, config, &solution));
    EXPECT(mspacs_solution_stop_reason(solution) == reason);
    mspacs_solution_free(solution);
    mspacs_config_free(config);
    mspacs_instance_free(instance);
}

static void each_limit_has_its_stop_reason(void) {
    mspacs_config *timed = endless(), *close = endless(), *called = endless();
    OK(mspacs_config_set_time_limit(timed, 0.05));
    OK(mspacs_config_set_gap(close, 0.9));
    OK(mspacs_config_set_progress_callback(called, stop_at_first_schedule, NULL));
    expect_stop(timed, MSPACS_STOP_TIME_LIMIT);
    expect_stop(close, MSPACS_STOP_GAP);
    expect_stop(called, MSPACS_STOP_CANCELLED);
    expect_stop(rounds(1), MSPACS_STOP_ITERATION_LIMIT);
}

static void a_solve_that_cannot_begin_says_why(void) {
    mspacs_instance *instance = hard();
    mspacs_config *config = rounds(1);
    mspacs_solution *solution;
    OK(mspacs_config_set_mip_solver(config, MSPACS_MIP_GUROBI));
    OK(mspacs_config_set_gurobi_library(config, SCRATCH "/absent.so"));
    FAILS(mspacs_solve(instance, config, &solution), SOLVER, "absent.so");
    OK(mspacs_config_set_mip_solver(config, MSPACS_MIP_NONE));
    OK(mspacs_config_set_memory_budget(config, 1));
    FAILS(mspacs_solve(instance, config, &solution), LIMIT, "memory budget");
    mspacs_config_free(config);
    mspacs_instance_free(instance);
}

int main(void) {
    a_solution_outlives_its_instance_and_ignores_later_edits();
    an_empty_project_has_a_schedule();
    a_conflict_gives_its_repair();
    a_start_is_the_baseline_and_may_be_partial();
    the_callback_sees_the_best_schedule_and_may_free_the_handles();
    a_cancel_ends_the_solve_whenever_it_comes();
    an_offer_lifts_a_weak_search();
    each_limit_has_its_stop_reason();
    a_solve_that_cannot_begin_says_why();
    return 0;
}
