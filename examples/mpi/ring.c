/* ring INSTANCE SECONDS OUTPUT: one solve on each MPI rank, each passing its best schedule to the
 * next. The rank that ends with the best of all writes it. */

#include <math.h>
#include <mpi.h>
#include <mspacs.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int next, tasks, offers;
    int32_t *incoming, *outgoing;
    MPI_Request sending;
    bool unsent;
    mspacs_control *control;
} Ring;

static void fail(const char *message) {
    fprintf(stderr, "ring: %s\n", message);
    MPI_Abort(MPI_COMM_WORLD, 1);
}

static void must(mspacs_result result) {
    if (result != MSPACS_OK) fail(mspacs_last_error());
}

static bool done(MPI_Request *request) {
    int flag;
    MPI_Test(request, &flag, MPI_STATUS_IGNORE);
    return flag;
}

/* Takes a schedule into `incoming`, if one is waiting. */
static bool receive(Ring *ring) {
    int waiting;
    MPI_Message message;
    MPI_Improbe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &waiting, &message, MPI_STATUS_IGNORE);
    if (waiting) MPI_Mrecv(ring->incoming, ring->tasks, MPI_INT32_T, &message, MPI_STATUS_IGNORE);
    return waiting;
}

/* This runs on the thread that called the solve, so it may call MPI. It never waits for a peer. */
static int exchange(const mspacs_progress *progress, void *user_data) {
    Ring *ring = user_data;
    while (receive(ring)) {
        mspacs_schedule *schedule;
        must(mspacs_schedule_new(ring->incoming, ring->tasks, &schedule));
        must(mspacs_control_offer(ring->control, schedule));
        mspacs_schedule_free(schedule);
        ring->offers++;
    }
    ring->unsent |= mspacs_progress_improved(progress);
    if (ring->unsent && done(&ring->sending)) {
        must(mspacs_progress_starts(progress, ring->outgoing, ring->tasks));
        MPI_Issend(ring->outgoing, ring->tasks, MPI_INT32_T, ring->next, 0, MPI_COMM_WORLD,
                   &ring->sending);
        ring->unsent = false;
    }
    return 0;
}

/* Ranks end at different times. Each goes on receiving until every rank's last send has arrived. */
static void drain(Ring *ring) {
    MPI_Request all_arrived;
    while (!done(&ring->sending)) receive(ring);
    MPI_Ibarrier(MPI_COMM_WORLD, &all_arrived);
    while (!done(&all_arrived)) receive(ring);
}

static mspacs_solution *solve(const char *path, double seconds, int rank, int ranks) {
    mspacs_instance *instance;
    mspacs_config *config;
    mspacs_solution *solution;
    must(mspacs_instance_read(path, &instance));
    must(mspacs_config_new(&config));
    must(mspacs_config_set_time_limit(config, seconds));
    must(mspacs_config_set_seed(config, rank));

    Ring ring = {.next = (rank + 1) % ranks, .sending = MPI_REQUEST_NULL};
    ring.tasks = mspacs_instance_task_count(instance);
    ring.incoming = calloc(ring.tasks + 1, sizeof *ring.incoming);
    ring.outgoing = calloc(ring.tasks + 1, sizeof *ring.outgoing);
    if (!ring.incoming || !ring.outgoing) fail("out of memory");
    must(mspacs_control_new(&ring.control));

    must(mspacs_solve_with(instance, config, ring.control, exchange, &ring, &solution));
    drain(&ring);
    printf("rank %d: NPV %.4f, with %d schedules from its neighbour\n", rank,
           mspacs_solution_npv(solution), ring.offers);

    free(ring.incoming);
    free(ring.outgoing);
    mspacs_control_free(ring.control);
    mspacs_config_free(config);
    mspacs_instance_free(instance);
    return solution;
}

int main(int argc, char **argv) {
    int threading, rank, ranks;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &threading);
    if (threading < MPI_THREAD_FUNNELED) fail("this MPI does not allow a program with threads");
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);

    char *rest = NULL;
    double seconds = argc == 4 ? strtod(argv[2], &rest) : 0;
    if (!rest || rest == argv[2] || *rest) fail("usage: ring INSTANCE SECONDS OUTPUT");
    must(mspacs_ensure_writable(argv[3]));
    mspacs_solution *solution = solve(argv[1], seconds, rank, ranks);

    double npv = mspacs_solution_npv(solution);
    struct {
        double npv;
        int rank;
    } best = {isnan(npv) ? -INFINITY : npv, rank};
    MPI_Allreduce(MPI_IN_PLACE, &best, 1, MPI_DOUBLE_INT, MPI_MAXLOC, MPI_COMM_WORLD);
    if (rank == best.rank) must(mspacs_solution_write(solution, argv[3]));
    if (rank == best.rank && isnan(npv)) fprintf(stderr, "ring: no schedule; see %s\n", argv[3]);

    mspacs_solution_free(solution);
    MPI_Finalize();
    return rank == best.rank && isnan(npv);
}
