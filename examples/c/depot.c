/* Schedules two tasks that share a crane. */

#include <mspacs.h>
#include <stdio.h>
#include <stdlib.h>

static void check(mspacs_result result) {
    if (result != MSPACS_OK) {
        fprintf(stderr, "%s\n", mspacs_last_error());
        exit(EXIT_FAILURE);
    }
}

static int on_progress(const mspacs_progress *progress, void *user_data) {
    if (mspacs_progress_improved(progress)) {
        fprintf(user_data, "found a schedule worth %.2f\n", mspacs_progress_npv(progress));
    }
    return 0; /* anything else stops the solve, which returns its best schedule */
}

int main(void) {
    mspacs_instance *instance;
    uint32_t crane, dig, pour;
    check(mspacs_instance_new(40, 0.002, &instance));
    check(mspacs_instance_add_resource(instance, "crane", 2.0, &crane));
    check(mspacs_instance_add_task(instance, "dig", 4, -300.0, &dig));
    check(mspacs_instance_add_task(instance, "pour", 3, 900.0, &pour));
    check(mspacs_instance_set_demand(instance, dig, crane, 1.0));
    check(mspacs_instance_set_demand(instance, pour, crane, 1.5));
    check(mspacs_instance_add_precedence(instance, dig, pour, MSPACS_LINK_FS, 1));

    mspacs_config *config;
    check(mspacs_config_new(&config));
    check(mspacs_config_set_time_limit(config, 10.0));
    check(mspacs_config_set_progress_callback(config, on_progress, stdout));

    mspacs_solution *solution;
    int32_t starts[2];
    check(mspacs_solve(instance, config, &solution));
    check(mspacs_solution_starts(solution, starts, 2));
    printf("dig at %d, pour at %d, NPV %.2f\n", starts[dig], starts[pour],
           mspacs_solution_npv(solution));

    mspacs_solution_free(solution);
    mspacs_config_free(config);
    mspacs_instance_free(instance);
    return 0;
}
