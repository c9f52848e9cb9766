package mspacs.plan;

import java.time.LocalDateTime;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A schedule in real dates. Each task goes to its period, or later where its own calendar or a
 * link needs that, and the outcome is checked again: periods only approximate other calendars.
 */
final class Placement {
    /** The period in which each job really starts. */
    final int[] starts;

    private final Problem problem;
    private final Grid grid;
    private final int[] wanted;
    private final Map<Activity, Span> spans = new IdentityHashMap<>();

    Placement(Problem problem, int[] wanted) {
        this.problem = problem;
        this.wanted = wanted;
        grid = problem.grid;
        starts = new int[wanted.length];
        for (Job job : problem.inLinkOrder()) {
            Span span = job.activity.state == Activity.State.OPEN ? place(job) : job.activity.planned;
            spans.put(job.activity, span);
            starts[job.index] = grid.period(span.start());
        }
    }

    Span span(Activity activity) {
        return spans.getOrDefault(activity, activity.planned);
    }

    private Span place(Job job) {
        Activity activity = job.activity;
        Effort effort = activity.effort;
        if (wanted[job.index] == job.plannedStart
                && activity.incoming.stream().allMatch(link -> span(link.from) == link.from.planned)) {
            return activity.planned;
        }
        LocalDateTime start = shifted(job);
        for (Dependency link : activity.incoming) {
            LocalDateTime needed = link.earliestStart(span(link.from));
            boolean milestoneFollows = effort.isInstant() && needed.isAfter(start);
            if (!link.broken && (effort.isBefore(start, needed) || milestoneFollows)) {
                start = needed;
            }
        }
        return effort.isSame(start, activity.planned.start()) ? activity.planned : activity.spanFrom(start);
    }

    private LocalDateTime shifted(Job job) {
        Activity activity = job.activity;
        long shift = (long) (wanted[job.index] - job.plannedStart) * grid.minutesPerPeriod;
        if (shift == 0) {
            return activity.planned.start();
        }
        long minute = grid.clock.worked(activity.planned.start()) + shift;
        LocalDateTime evening = grid.clock.finishAt(minute);
        boolean onEvening = activity.effort.isInstant() && !evening.isBefore(activity.earliest);
        return onEvening ? evening : grid.clock.startAt(minute);
    }

    /** Whether the real dates keep every window, link and capacity. */
    boolean isSound() {
        Load load = new Load();
        for (Job job : problem.jobs) {
            int finish = finish(job);
            if (!isInWindow(job.activity) || !load.hasRoomFor(job, starts[job.index], finish)) {
                return false;
            }
            load.add(job, starts[job.index], finish);
        }
        // Periods miss an overlap outside the project's working time.
        return !grid.exact
                || problem.approximate.stream()
                        .flatMap(job -> job.demands.keySet().stream())
                        .distinct()
                        .allMatch(pool -> peak(pool, this::span)
                                <= Math.max(pool.most(), peak(pool, activity -> activity.planned)));
    }

    private long peak(Pool pool, Function<Activity, Span> dates) {
        Map<LocalDateTime, Long> changes = new TreeMap<>();
        problem.jobs.stream().filter(job -> job.demands.containsKey(pool)).forEach(job -> {
            changes.merge(dates.apply(job.activity).start(), job.demands.get(pool), Long::sum);
            changes.merge(dates.apply(job.activity).finish(), -job.demands.get(pool), Long::sum);
        });
        long load = 0;
        long peak = 0;
        for (long change : changes.values()) {
            load += change;
            peak = Math.max(peak, load);
        }
        return peak;
    }

    private boolean isInWindow(Activity activity) {
        Span span = span(activity);
        Effort effort = activity.effort;
        LocalDateTime latest = activity.held ? activity.planned.start() : activity.latest;
        return !effort.isBefore(grid.deadline, span.finish())
                && (latest == null || !effort.isBefore(latest, span.start()))
                && (activity.earliest == null || !effort.isBefore(span.start(), activity.earliest))
                && activity.incoming.stream().allMatch(link -> link.broken || link.holds(span(link.from), span));
    }

    int finish(Job job) {
        return grid.period(span(job.activity).finish());
    }

    /** The approximate jobs that moved, narrowed to those that came out unlike their periods if any did. */
    List<Job> suspects() {
        List<Job> moved = problem.approximate.stream()
                .filter(job -> wanted[job.index] != job.plannedStart)
                .toList();
        List<Job> unlike = moved.stream()
                .filter(job -> finish(job) > wanted[job.index] + job.duration
                        || job.outgoing.stream()
                                .anyMatch(arc ->
                                        !grid.isOnClock(arc.link()) && starts[arc.to().index] > wanted[arc.to().index]))
                .toList();
        return unlike.isEmpty() ? moved : unlike;
    }
}
