package mspacs.plan.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mspacs.plan.read.Activity;
import mspacs.plan.read.Interval;

/** What a schedule leaves of the resources, to tell whether an activity may have other dates. */
public final class SpareCapacity {
    private final Map<Activity, Work> works;
    private final int[] starts;
    private final Map<Limit, Profile> left = new HashMap<>();

    SpareCapacity(List<Limit> limits, Map<Activity, Work> works, int[] starts) {
        this.works = works;
        this.starts = starts.clone();
        for (Limit limit : limits) {
            left.put(limit, limit.capacity.copy());
        }
        works.values().forEach(work -> book(work, -1));
    }

    /** Moves an activity to these dates if they are in its window and its resources are free then. */
    public boolean tryMove(Activity activity, Interval dates) {
        Work work = works.get(activity);
        int[] before = work.jobs.stream().mapToInt(job -> starts[job.index]).toArray();
        move(activity, dates);
        int start = starts[work.head.index];
        if (start >= work.head.first && start <= work.head.last && work.jobs.stream().allMatch(this::fits)) {
            return true;
        }
        move(work, before);
        return false;
    }

    public void move(Activity activity, Interval dates) {
        Work work = works.get(activity);
        move(work, work.jobs.stream().mapToInt(job -> job.start.applyAsInt(other -> other == activity ? dates : other.planned)).toArray());
    }

    private void move(Work work, int[] to) {
        book(work, 1);
        for (int at = 0; at < to.length; at++) {
            starts[work.jobs.get(at).index] = to[at];
        }
        book(work, -1);
    }

    private boolean fits(Job job) {
        return job.demands.keySet().stream().allMatch(limit -> job.runs(starts[job.index]).stream()
                .allMatch(run -> left.get(limit).least(run.from(), run.to()) >= 0));
    }

    private void book(Work work, int sign) {
        for (Job job : work.jobs) {
            for (Limit limit : job.demands.keySet()) {
                job.runs(starts[job.index]).forEach(run -> left.get(limit).add(run.from(), run.to(), sign * limit.demand(job)));
            }
        }
    }
}
