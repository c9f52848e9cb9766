package mspacs.plan.translate;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mspacs.Instance;
import mspacs.Objective;
import mspacs.plan.read.Activity;
import mspacs.plan.read.Interval;
import mspacs.plan.read.Network;
import mspacs.plan.read.Placed;
import mspacs.plan.read.Source;
import org.mpxj.Task;

/** A plan in periods: what the library sees, with the way back to the plan's activities. */
public final class Translation {
    private static final double DAYS_IN_A_YEAR = 365.25;

    public final Network network;
    public final Request request;
    public final Axis axis;
    final Graph graph;
    final Resources resources;
    /** For each period. */
    final double rate;

    public final int deadline;

    private final Map<Activity, Work> works = new LinkedHashMap<>();
    private final Money money;

    public Translation(Network network, Request request) {
        this.network = network;
        this.request = request;
        Horizon horizon = new Horizon(network);
        axis = horizon.axis(request);
        graph = new Graph(axis);
        resources = new Resources(network, axis);
        rate = Math.log1p(request.terms().annualRate()) / DAYS_IN_A_YEAR / axis.periodsPerDay;
        if (!axis.exact) {
            network.warnings.add("odd minutes are rounded, since " + axis.describe()
                    + "; links hold exactly, but dates and limits may be missed by what the rounding adds up to");
        }

        // The activities come first, so that they are the first tasks of the instance.
        for (Activity activity : network.unfinished()) {
            activity.fixed |= request.keepManualTasks() && activity.isManual();
            works.put(activity, new Work(activity, graph));
        }
        works.values().forEach(work -> work.addParts(resources::limit));
        Links links = new Links(graph, works);
        works.keySet().stream()
                .filter(activity -> !(request.allowLate() && activity.overridesLinks))
                .forEach(activity -> activity.incoming.forEach(links::add));
        money = new Money(network, graph, works, request.terms());
        deadline = setLatestDates(horizon);
        resources.setCapacities(graph, works, request);
    }

    private int setLatestDates(Horizon horizon) {
        Map<Source, LocalDateTime> deadlines = new IdentityHashMap<>();
        network.sources.forEach(source -> deadlines.put(source, horizon.deadline(source, request)));
        boolean ownDeadlines = request.deadline() == null && request.objective() == Objective.NPV;
        for (Work work : works.values()) {
            Activity activity = work.activity;
            if (activity.latest != null && !request.allowLate()) {
                work.notAfter(activity.latest);
            }
            if (ownDeadlines && deadlines.size() > 1) {
                work.notAfter(activity.effort.startFor(deadlines.get(activity.source)));
            }
            if (request.objective() == Objective.NPV) {
                money.keepPresentRates(work);
            }
        }
        if (deadlines.containsValue(null)) {
            return axis.periods;
        }
        LocalDateTime last = Collections.max(deadlines.values());
        // A job that stands for a milestone may end a period after the plan does.
        int standing = last.isBefore(horizon.finish) ? 0 : graph.finish(standing());
        return Math.max(standing, axis.timeNotAfter(last));
    }

    /** A new instance. Close it after use. */
    public Instance instance() {
        return Instances.of(this);
    }

    /** The plan's task for each task of the instance. */
    public List<Task> tasks() {
        return graph.jobs.stream().map(job -> job.task).toList();
    }

    /** The schedule of the plan as it stands. */
    public int[] standing() {
        return starts(Placed.AS_IT_STANDS);
    }

    public int[] starts(Placed placed) {
        return graph.starts(placed);
    }

    /** The dates of an unfinished activity in a schedule. */
    public Interval dates(Activity activity, int[] starts) {
        return works.get(activity).dates(starts);
    }

    /** Whether an activity's dates bear on the objective or the cash limit, beyond its links and resources. */
    public boolean isPriced(Activity activity) {
        boolean moneyCounts = request.objective() == Objective.NPV || request.terms().cashLimit().isPresent();
        return moneyCounts && money.bearsOn(activity);
    }

    /** What is left of the resources in a schedule. */
    public SpareCapacity spareCapacity(int[] starts) {
        return new SpareCapacity(resources.limits(), works, starts);
    }

    public Figures figures(Placed placed) {
        int[] starts = starts(placed);
        double npv = 0;
        double cash = 0;
        double funding = 0;
        for (Map.Entry<Integer, Double> flow : money.flows(starts).entrySet()) {
            npv += flow.getValue() * Math.exp(-rate * flow.getKey());
            cash += flow.getValue();
            funding = Math.max(funding, -cash);
        }
        LocalDateTime finish = works.keySet().stream()
                .map(activity -> placed.dates(activity).finish())
                .max(Comparator.naturalOrder())
                .orElse(axis.startOf(0));
        return new Figures(finish, resources.overloadedHours(starts, placed), npv, funding);
    }

    /** The present value of the money on one task of the instance. */
    public double value(int index, int[] starts) {
        Job job = graph.jobs.get(index);
        return job.payments.stream()
                .mapToDouble(payment -> payment.amount()
                        * Math.exp(-rate * (job.point(payment.atFinish()).time(starts) + payment.offset())))
                .sum();
    }

    public String id(int index) {
        return graph.jobs.get(index).id;
    }

    public int finish(int index, int[] starts) {
        return graph.jobs.get(index).finish(starts[index]);
    }

    /** Whether a date holds work back that {@code allowLate} would let pass. */
    public boolean hasLatestDates() {
        return !request.allowLate() && works.keySet().stream()
                .anyMatch(activity -> activity.fixed ? activity.overridesLinks : activity.latest != null);
    }
}
