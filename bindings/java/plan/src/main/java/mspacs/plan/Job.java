package mspacs.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An unfinished activity in periods. It moves by whole periods from its planned dates, and its
 * window and links allow only as many as fit in real time. So the plan as it stands is always
 * feasible, and rounding never lets a link break.
 */
final class Job {
    /** A link, as {@code start(to) >= start(from) + distance}. */
    record Arc(Job from, Job to, Dependency link, int lag, int distance) {}

    record Payment(int offset, double amount) {}

    final int index;
    final String id;
    final Activity activity;
    final int plannedStart;
    final int duration;
    final List<Payment> payments = new ArrayList<>();
    /** Millionths of a unit of each resource. */
    final Map<Pool, Long> demands = new LinkedHashMap<>();

    final List<Arc> incoming = new ArrayList<>();
    final List<Arc> outgoing = new ArrayList<>();
    /** The first and last start. */
    int first;

    int last;

    Job(int index, String id, Activity activity, Grid grid) {
        this.index = index;
        this.id = id;
        this.activity = activity;
        plannedStart = grid.period(activity.planned.start());
        duration = Math.max(0, grid.period(activity.planned.finish()) - plannedStart);
    }

    void hold() {
        first = plannedStart;
        last = plannedStart;
    }

    /** What it is worth when started in period 0. */
    double weight(double rate) {
        return payments.stream()
                .mapToDouble(payment -> payment.amount * Math.exp(-rate * payment.offset))
                .sum();
    }
}
