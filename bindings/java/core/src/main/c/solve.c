/* Solves: their config, control, progress and solution. */

#include "glue.h"

FREE(configFree, mspacs_config_free)
SET(configSetTimeLimit, jdouble, mspacs_config_set_time_limit)
SET(configSetIterations, jlong, mspacs_config_set_iterations)
SET(configSetGap, jdouble, mspacs_config_set_gap)
SET(configSetThreads, jint, mspacs_config_set_threads)
SET(configSetSeed, jlong, mspacs_config_set_seed)
SET(configSetAlgorithm, jint, mspacs_config_set_algorithm)
SET(configSetMipSolver, jint, mspacs_config_set_mip_solver)
SET_TEXT(configSetGurobiLibrary, mspacs_config_set_gurobi_library)
SET(configSetMemoryBudget, jlong, mspacs_config_set_memory_budget)
LINK(configSetStart, mspacs_config_set_start)
SET_NAMED(configSetParameter, mspacs_config_set_parameter)

NEW(controlNew, mspacs_control, mspacs_control_new)
FREE(controlFree, mspacs_control_free)
RUN(controlCancel, mspacs_control_cancel)
LINK(controlOffer, mspacs_control_offer)

GET(progressSeconds, jdouble, mspacs_progress_seconds)
GET(progressIterations, jlong, mspacs_progress_iterations)
GET(progressNpv, jdouble, mspacs_progress_npv)
GET(progressUpperBound, jdouble, mspacs_progress_upper_bound)
GET(progressGap, jdouble, mspacs_progress_gap)
GET(progressImproved, jint, mspacs_progress_improved)
GET(progressTaskCount, jint, mspacs_progress_task_count)
FILL(progressStarts, jintArray, Int, mspacs_progress_starts)

FREE(solutionFree, mspacs_solution_free)
GET(solutionStatus, jint, mspacs_solution_status)
GET(solutionStopReason, jint, mspacs_solution_stop_reason)
GET(solutionNpv, jdouble, mspacs_solution_npv)
GET(solutionUpperBound, jdouble, mspacs_solution_upper_bound)
GET(solutionGap, jdouble, mspacs_solution_gap)
GET(solutionBaselineNpv, jdouble, mspacs_solution_baseline_npv)
GET(solutionSeconds, jdouble, mspacs_solution_seconds)
GET(solutionTaskCount, jint, mspacs_solution_task_count)
GET_AT(solutionStart, jint, int32_t, mspacs_solution_start)
FILL(solutionStarts, jintArray, Int, mspacs_solution_starts)
FILL(solutionFinishes, jintArray, Int, mspacs_solution_finishes)
FILL(solutionValues, jdoubleArray, Double, mspacs_solution_values)
FILL(solutionBaselineStarts, jintArray, Int, mspacs_solution_baseline_starts)
GET(solutionWarningCount, jint, mspacs_solution_warning_count)
GET_TEXT_AT(solutionWarning, mspacs_solution_warning)
COPY_INSTANCE(solutionInstance, mspacs_solution_instance)
GET_TEXT_AT(solutionRender, mspacs_solution_render)
SET_TEXT(solutionWrite, mspacs_solution_write)
GET_TEXT(solutionReason, mspacs_solution_reason)
GET(solutionShortestDeadlineMet, jint, mspacs_solution_shortest_deadline_met)

GET(solutionConflictKind, jint, mspacs_solution_conflict_kind)
GET(solutionConflictTaskCount, jint, mspacs_solution_conflict_task_count)
FILL(solutionConflictTasks, jintArray, Int, mspacs_solution_conflict_tasks)
GET(solutionConflictResourceCount, jint, mspacs_solution_conflict_resource_count)
FILL(solutionConflictResources, jintArray, Int, mspacs_solution_conflict_resources)
GET(solutionConflictDeadlineNeeded, jlong, mspacs_solution_conflict_deadline_needed)
GET(solutionConflictCapacityNeeded, jdouble, mspacs_solution_conflict_capacity_needed)

JNI(void, solutionDates, jlong handle, jint task, jobjectArray dates) {
    char *start = NULL, *finish = NULL;
    check(env, mspacs_solution_dates(POINTER(handle), task, &start, &finish));
    store_text(env, dates, 0, &start);
    store_text(env, dates, 1, &finish);
}

struct caller {
    JNIEnv *env;
    jobject run;
    jmethodID report;
};

/* The callback comes on the thread that solves, and any number of threads may share one config. */
static _Thread_local const struct caller *current;

/* An exception from Java stays pending, ends the solve, and is thrown when that returns. */
static int on_progress(const mspacs_progress *progress, void *unused) {
    JNIEnv *env = current->env;
    if ((*env)->ExceptionCheck(env)) return 1;
    jboolean go_on = (*env)->CallBooleanMethod(env, current->run, current->report, HANDLE(progress));
    return (*env)->ExceptionCheck(env) || !go_on;
}

/* Every config has the callback, listener or not, since that is where an interrupt is noticed. */
JNI_WITHOUT_ARGUMENTS(jlong, configNew) {
    mspacs_config *config = NULL;
    if (check(env, mspacs_config_new(&config))) {
        check(env, mspacs_config_set_progress_callback(config, on_progress, NULL));
    }
    return HANDLE(config);
}

JNI(jlong, solve, jlong instance, jlong config, jlong control, jobject run) {
    struct caller caller = {env, run, (*env)->GetMethodID(env, (*env)->GetObjectClass(env, run), "report", "(J)Z")};
    if (!caller.report) return 0;

    const struct caller *outer = current; /* A listener may solve too. */
    current = &caller;
    mspacs_solution *solution = NULL;
    mspacs_result result = control
        ? mspacs_solve_with(POINTER(instance), POINTER(config), POINTER(control), NULL, NULL, &solution)
        : mspacs_solve(POINTER(instance), POINTER(config), &solution);
    current = outer;

    if ((*env)->ExceptionCheck(env)) {
        mspacs_solution_free(solution);
        return 0;
    }
    check(env, result);
    return HANDLE(solution);
}
