package mspacs.plan;

import java.util.List;

/**
 * The solver may leave a task that has no money anywhere. This puts each where its planner would
 * look for it: right after its predecessors if it was before, and otherwise near its old date.
 */
final class Tidy {
    private final int[] starts;
    private final Load load = new Load();

    private Tidy(Problem problem, int[] starts) {
        this.starts = starts.clone();
        problem.jobs.forEach(job -> load.add(job, starts[job.index], starts[job.index] + job.duration));
    }

    static int[] starts(Problem problem, int[] solved) {
        Tidy tidy = new Tidy(problem, solved);
        List<Job> free = problem.inLinkOrder().stream()
                .filter(job -> problem.rate == 0 || job.weight(problem.rate) == 0)
                .toList();
        for (int at = free.size() - 1; at >= 0; at--) {
            tidy.moveTowards(free.get(at), free.get(at).plannedStart);
        }
        free.forEach(job -> tidy.moveTowards(job, wasDriven(job) ? job.first : job.plannedStart));
        return tidy.starts;
    }

    private static boolean wasDriven(Job job) {
        return !job.activity.isAsLateAsPossible()
                && job.incoming.stream().anyMatch(arc -> arc.from().plannedStart + arc.distance() == job.plannedStart);
    }

    private void moveTowards(Job job, int wanted) {
        int first = job.incoming.stream()
                .mapToInt(arc -> starts[arc.from().index] + arc.distance())
                .reduce(job.first, Math::max);
        int last = job.outgoing.stream()
                .mapToInt(arc -> starts[arc.to().index] - arc.distance())
                .reduce(job.last, Math::min);
        int current = starts[job.index];
        load.remove(job, current, current + job.duration);
        int start = Math.max(first, Math.min(last, wanted));
        while (start != current && !load.hasRoomFor(job, start, start + job.duration)) {
            start += Integer.signum(current - start);
        }
        load.add(job, start, start + job.duration);
        starts[job.index] = start;
    }
}
