package mspacs.plan;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import mspacs.Check;
import mspacs.Config;
import mspacs.Conflict;
import mspacs.Instance;
import mspacs.Schedule;
import mspacs.Solution;
import mspacs.Status;
import org.mpxj.ProjectFile;
import org.mpxj.Task;

/**
 * A plan as an instance, and the way back. Either call {@link #optimise}, or solve
 * {@link #instance} yourself and {@link #apply} the starts. Only those two change the plan, and
 * only once. A model is for one thread at a time.
 */
public final class PlanModel implements AutoCloseable {
    /** The last of them holds every approximate task. */
    private static final int MAX_SOLVES = 4;

    final Problem problem;
    /** The latest solve; null before the first. */
    Solution solution;
    /** From the first solve. Those of later ones hold only while some tasks are held in place. */
    OptionalDouble upperBound = OptionalDouble.empty();

    private final Duration timeLimit;
    private boolean applied;

    private PlanModel(Problem problem, Duration timeLimit) {
        this.problem = problem;
        this.timeLimit = timeLimit;
    }

    /** Reads a plan, without changing it. */
    public static PlanModel of(ProjectFile project, PlanOptions options) {
        Tool tool = Tool.of(project);
        Problem problem = new Problem(new Network(project, tool), options);
        if (!problem.hasMoney()) {
            // It stays as it is, whatever the deadline and limits.
            problem = new Problem(new Network(project, tool), new PlanOptions(options.annualRate, options.rule));
            problem.jobs.forEach(Job::hold);
        }
        return new PlanModel(problem, options.timeLimit);
    }

    /** A new instance of the work that is left. Close it after use. */
    public Instance instance() {
        return Instances.of(problem);
    }

    /** The plan's task for each task of the instance, by index. */
    public List<Task> tasks() {
        return problem.jobs.stream().map(job -> job.activity.task).toList();
    }

    /** The starts of the plan as it stands, to begin a solve from. */
    public int[] baselineStarts() {
        return problem.plannedStarts();
    }

    /** How much working time one period is. */
    public Duration period() {
        return Duration.ofMinutes(problem.grid.minutesPerPeriod);
    }

    /** Each kind of approximation, with a count. */
    public List<String> warnings() {
        if (problem.hasMoney()) {
            return problem.network.source.warnings.lines();
        }
        if (problem.jobs.isEmpty()) {
            return List.of("the plan is left unchanged: it has no unfinished task to schedule");
        }
        return List.of(
                "the plan is left unchanged: its unfinished tasks have no costs, so every schedule is worth the same;"
                        + " give tasks fixed costs or resources rates");
    }

    /**
     * Searches for the best dates and puts them into the plan. An interrupt ends the search early.
     *
     * @throws NoScheduleException if the options rule out the plan as it stands and no other is found
     */
    public PlanResult optimise() {
        requireUnapplied();
        Placement standing = new Placement(problem, baselineStarts());
        double toBeat = standing.isSound() ? problem.npv(standing.starts) : Double.NEGATIVE_INFINITY;
        long began = System.nanoTime();
        for (int solves = 1; solves <= MAX_SOLVES; solves++) {
            // An answer may need another solve only while some task is approximate and free.
            boolean last = problem.approximate.stream().allMatch(job -> job.first == job.last);
            Duration left = timeLimit.minusNanos(System.nanoTime() - began);
            solve(left.isNegative() ? Duration.ZERO : left.dividedBy(last ? 1 : 2));
            if (!solution.hasSchedule()) {
                break;
            }
            Placement placement = new Placement(problem, Tidy.starts(problem, solution.starts()));
            double solved = solution.npv().orElseThrow();
            if (!isGain(solved, toBeat)) {
                break;
            }
            if (placement.isSound() && isGain(problem.npv(placement.starts), toBeat)) {
                return write(placement);
            }
            if (last) {
                break;
            }
            for (Job job : solves + 1 < MAX_SOLVES ? placement.suspects() : problem.approximate) {
                job.hold();
                problem.network.source.warnings.count(Notice.HELD, job.activity.task);
            }
        }
        if (!standing.isSound()) {
            throw noSchedule();
        }
        return write(standing);
    }

    /**
     * Puts a schedule of the instance into the plan. Tasks with no money are first moved to where
     * a planner would expect them.
     *
     * @throws PlanException if it breaks a rule, in periods or on the tasks' own calendars
     */
    public PlanResult apply(int[] starts) {
        requireUnapplied();
        try (Instance instance = instance();
                Schedule schedule = Schedule.of(starts)) {
            Check check = instance.check(schedule);
            if (!check.isFeasible()) {
                throw new PlanException("the schedule is not feasible: "
                        + check.violations().get(0).message());
            }
        }
        Placement placement = new Placement(problem, Tidy.starts(problem, starts));
        if (!placement.isSound()) {
            throw new PlanException(
                    "the schedule breaks a date or a limit once these tasks follow their own calendars: "
                            + Warnings.examples(placement.suspects().stream()
                                    .map(job -> job.id)
                                    .toList())
                            + "; fix their starts at the baseline and solve again");
        }
        return write(placement);
    }

    private static boolean isGain(double npv, double over) {
        return npv - over > 1e-9 * Math.abs(npv);
    }

    private void solve(Duration limit) {
        close();
        try (Instance instance = instance();
                Schedule start = Schedule.of(baselineStarts());
                Config config = new Config()) {
            solution = instance.solve(config.setTimeLimit(limit).setStart(start));
        }
        if (upperBound.isEmpty()) {
            upperBound = solution.upperBound();
        }
    }

    private PlanResult write(Placement placement) {
        applied = true;
        boolean untouched = !problem.hasMoney();
        List<Move> moves = new ArrayList<>();
        for (Job job : problem.jobs) {
            Activity activity = job.activity;
            Span before = untouched && activity.stored != null ? activity.stored : activity.planned;
            moves.add(new Move(activity.task, before, untouched ? before : placement.span(activity)));
        }
        Snapshot snapshot = new Snapshot(problem.network.source.project);
        Edits edits = untouched ? new Edits() : WriteBack.apply(problem.network, placement::span);
        return new PlanResult(
                problem.npv(baselineStarts()),
                problem.npv(placement.starts),
                moves,
                placement.starts,
                snapshot,
                edits,
                warnings());
    }

    private NoScheduleException noSchedule() {
        Grid grid = problem.grid;
        String reason = solution.reason().orElse("the best one found does not fit the tasks' own calendars");
        OptionalLong needed = solution.conflict()
                .map(Conflict::deadlineNeeded)
                .orElseGet(() ->
                        solution.shortestDeadlineMet().stream().asLongStream().findAny());
        String message = "no schedule: " + reason + " (a period is " + Grid.describe(grid.minutesPerPeriod) + ", from "
                + grid.horizon.start().toLocalDate() + ")";
        if (needed.isPresent()) {
            LocalDate day = grid.finishOf(needed.getAsLong()).toLocalDate();
            message += "; try a deadline of " + day + " or later";
        }
        // A proof in periods says nothing of a task whose real length depends on where it lies.
        boolean exact = problem.approximate.stream().allMatch(job -> job.activity.held);
        return new NoScheduleException(message, solution.status() == Status.INFEASIBLE && exact);
    }

    private void requireUnapplied() {
        if (applied) {
            throw new IllegalStateException("this model has already changed its plan; make a new one");
        }
    }

    /** Frees the native memory of the latest solve. */
    @Override
    public void close() {
        if (solution != null) {
            solution.close();
        }
    }
}
