/* A chain of 100,000 tasks over 1,000,000 periods, in 3 s and 4 GiB of address space. */

#include <sys/resource.h>

#include "process.h"

enum { TASKS = 100000, DEADLINE = 1000000 };

static mspacs_instance *chain(void) {
    mspacs_instance *instance;
    uint32_t crew, task;
    OK(mspacs_instance_new(DEADLINE, 1e-6, &instance));
    OK(mspacs_instance_add_resource(instance, "crew", 4, &crew));
    for (int i = 0; i < TASKS; i++) {
        char id[16];
        sprintf(id, "%d", i);
        OK(mspacs_instance_add_task(instance, id, 1 + i % 15, i * 37 % 1500 - 500, &task));
        OK(mspacs_instance_set_demand(instance, task, crew, 1 + i % 4));
        if (i > 0) OK(mspacs_instance_add_precedence(instance, task - 1, task, MSPACS_LINK_FS, 0));
    }
    return instance;
}

int main(void) {
    const struct rlimit cap = {4ULL << 30, 4ULL << 30};
    EXPECT(setrlimit(RLIMIT_AS, &cap) == 0);
    mspacs_instance *instance = chain();

    for (int algorithm = MSPACS_ALGORITHM_AUTO; algorithm <= MSPACS_ALGORITHM_LR_ACO; algorithm++) {
        mspacs_config *config = endless();
        mspacs_solution *solution;
        OK(mspacs_config_set_algorithm(config, algorithm));
        OK(mspacs_config_set_time_limit(config, 3));
        OK(mspacs_solve(instance, config, &solution));
        expect_sound(solution);
        printf("algorithm %d: %.2f s, gap %.2g, peak so far %ld MiB resident, %ld MiB mapped\n",
               algorithm, mspacs_solution_seconds(solution), mspacs_solution_gap(solution),
               process_status("VmHWM:") / 1024, process_status("VmPeak:") / 1024);
        mspacs_solution_free(solution);
        mspacs_config_free(config);
    }
    mspacs_instance_free(instance);
    return 0;
}
