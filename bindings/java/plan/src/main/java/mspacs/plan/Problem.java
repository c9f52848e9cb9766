package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;

/** A plan in periods: what the solver sees, with the way back to the plan's activities. */
final class Problem {
    final Network network;
    final Grid grid;
    final List<Job> jobs = new ArrayList<>();
    final int deadline;
    final double rate;
    /** The jobs whose length or lag in periods depends on where they lie. */
    final Set<Job> approximate = new LinkedHashSet<>();

    private final Source source;
    private final Map<Activity, Job> byActivity = new IdentityHashMap<>();
    private final Map<Resource, Pool> pools = new LinkedHashMap<>();

    Problem(Network network, PlanOptions options) {
        this.network = network;
        source = network.source;
        List<Activity> activities = network.unfinished();
        grid = new Grid(activities, options.deadline, source);
        deadline = Math.max(0, grid.period(grid.deadline));
        rate = Math.log1p(options.annualRate) / grid.periodsPerYear;

        Costs costs = new Costs(source);
        Set<String> taskIds = new HashSet<>();
        Set<String> resourceIds = new HashSet<>();
        for (Activity activity : activities) {
            Job job = new Job(jobs.size(), unique(Source.code(activity.task), taskIds), activity, grid);
            jobs.add(job);
            byActivity.put(activity, job);
            activity.held |= options.keepManualTasks && activity.isManual();
            addMoney(job, options.rule.cashFlows(activity.task, costs.remaining(activity)));
            activity.task.getResourceAssignments().forEach(assignment -> addDemand(job, assignment, resourceIds));
        }
        for (Job job : jobs) {
            setWindow(job);
            job.activity.incoming.forEach(link -> addArc(job, link));
            if (!job.activity.effort.isInstant() && !grid.isOnClock(job.activity)) {
                source.warnings.count(Notice.OWN_CALENDAR, job.activity.task);
                approximate.add(job);
            }
        }
        setCapacities(options.statedLimits);
    }

    List<Pool> pools() {
        return List.copyOf(pools.values());
    }

    /** Each job comes after its predecessors. */
    List<Job> inLinkOrder() {
        return network.activities.stream()
                .map(byActivity::get)
                .filter(Objects::nonNull)
                .toList();
    }

    int[] plannedStarts() {
        return jobs.stream().mapToInt(job -> job.plannedStart).toArray();
    }

    boolean hasMoney() {
        return jobs.stream().anyMatch(job -> !job.payments.isEmpty());
    }

    double npv(int[] starts) {
        return jobs.stream()
                .mapToDouble(job -> job.weight(rate) * Math.exp(-rate * starts[job.index]))
                .sum();
    }

    private static String unique(String wanted, Set<String> taken) {
        String id = Instances.clean(wanted);
        for (int copy = 2; !taken.add(id); copy++) {
            id = Instances.clean(wanted) + " (" + copy + ")";
        }
        return id;
    }

    private void addMoney(Job job, List<CashFlow> flows) {
        for (CashFlow flow : flows) {
            if (!Double.isFinite(flow.amount)) {
                throw new PlanException("task " + job.activity.label() + " has a cash flow of " + flow.amount
                        + "; check its cost and the cash flow rule");
            }
            if (flow.amount != 0) {
                int offset = (flow.atFinish ? job.duration : 0) + grid.periodsIn(flow.days);
                job.payments.add(new Job.Payment(offset, flow.amount));
            }
        }
    }

    private void addDemand(Job job, ResourceAssignment assignment, Set<String> ids) {
        Resource resource = assignment.getResource();
        String label = Source.code(job.activity.task) + " #" + assignment.getUniqueID();
        if (resource == null && assignment.getRole() != null) {
            source.warnings.count(Notice.ROLE_ONLY, assignment.getRole().getName() + " on " + label);
        }
        boolean started = job.activity.state == Activity.State.STARTED;
        long units = Pool.millionths(started ? assignment.getRemainingUnits() : assignment.getUnits());
        boolean done = started && source.given(assignment.getActualFinish()) != null;
        if (!source.isCapacity(resource) || units <= 0 || done || job.activity.effort.isInstant()) {
            return;
        }
        Pool pool = pools.computeIfAbsent(resource, key -> {
            boolean named = resource.getName() != null && !resource.getName().isBlank();
            return new Pool(
                    unique(named ? resource.getName() : "resource " + resource.getUniqueID(), ids), resource, grid);
        });
        job.demands.merge(pool, units, Long::sum);

        double busy = source.exactMinutes(started ? assignment.getRemainingWork() : assignment.getWork()) * 1e6 / units;
        long length = job.activity.effort.legs().stream()
                .mapToLong(Effort.Leg::minutes)
                .max()
                .orElseThrow();
        if (!Effort.isFlat(assignment) || busy > 0 && busy < 0.99 * length) {
            source.warnings.count(Notice.PARTIAL_ASSIGNMENT, pool.id + " on " + label);
        }
    }

    private void setWindow(Job job) {
        Activity activity = job.activity;
        if (activity.held) {
            job.hold();
            return;
        }
        LocalDateTime planned = activity.planned.start();
        LocalDateTime earliest = activity.earliest;
        for (Dependency link : activity.incoming) {
            if (link.from.state != Activity.State.OPEN) {
                earliest = max(earliest, min(planned, link.earliestStart(link.from.planned)));
            }
        }
        LocalDateTime latest = min(activity.latest, activity.effort.startFor(grid.deadline));
        job.first = Math.max(0, job.plannedStart - grid.periodsBetween(earliest, planned));
        job.last = Math.min(deadline - job.duration, job.plannedStart + grid.periodsBetween(planned, latest));
    }

    private void addArc(Job to, Dependency link) {
        Job from = byActivity.get(link.from);
        if (link.from.state != Activity.State.OPEN) {
            return;
        }
        LocalDateTime point = link.to.planned.point(link.entersFinish);
        long slack;
        if (grid.isOnClock(link)) {
            slack = grid.clock.between(link.from.planned.point(link.leavesFinish), point) - link.lag;
        } else {
            slack = grid.clock.between(link.bound(link.from.planned), point);
            source.warnings.count(Notice.OTHER_LAG, link.label());
            approximate.add(from);
        }
        int distance =
                to.plannedStart - from.plannedStart - Math.toIntExact(Math.max(0, slack) / grid.minutesPerPeriod);
        int lag = distance - (link.leavesFinish ? from.duration : 0) + (link.entersFinish ? to.duration : 0);
        Job.Arc arc = new Job.Arc(from, to, link, lag, distance);
        from.outgoing.add(arc);
        to.incoming.add(arc);
    }

    private void setCapacities(boolean statedOnly) {
        Load planned = new Load();
        Load started = new Load();
        for (Job job : jobs) {
            planned.add(job, job.plannedStart, job.plannedStart + job.duration);
            if (job.activity.state == Activity.State.STARTED) {
                started.add(job, job.plannedStart, job.plannedStart + job.duration);
            }
        }
        List<String> raised = new ArrayList<>();
        for (Pool pool : pools.values()) {
            pool.limit(planned.of(pool), started.of(pool), statedOnly).ifPresent(raised::add);
            if (pool.hasOwnWeek(source)) {
                source.warnings.count(Notice.RESOURCE_WEEK, pool.id);
            }
        }
        if (!raised.isEmpty()) {
            source.warnings.add(Warnings.amount(raised.size(), "resource") + " over the stated limit, raised to "
                    + (statedOnly
                            ? "what started work needs, or the plan's own peak where none is stated: "
                            : "the plan's own peak: ")
                    + String.join(", ", raised));
        }
    }
}
