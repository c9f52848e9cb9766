package mspacs.plan;

import java.util.Comparator;
import java.util.List;

/** What was done to a plan. Values cover the work that is left, as of its first day. */
public final class PlanResult {
    /** One for each job. */
    final List<Move> tasks;

    final int[] starts;
    /** The plan just before the edits. */
    final Snapshot before;

    final Edits edits;

    private final double npvBefore;
    private final double npvAfter;
    private final List<String> warnings;

    PlanResult(
            double npvBefore,
            double npvAfter,
            List<Move> tasks,
            int[] starts,
            Snapshot before,
            Edits edits,
            List<String> warnings) {
        this.npvBefore = npvBefore;
        this.npvAfter = npvAfter;
        this.tasks = tasks;
        this.starts = starts;
        this.before = before;
        this.edits = edits;
        this.warnings = List.copyOf(warnings);
    }

    /** The net present value of the plan as it stood. */
    public double npvBefore() {
        return npvBefore;
    }

    /** The net present value now. It is no less, unless the options ruled out the plan as it stood. */
    public double npvAfter() {
        return npvAfter;
    }

    /** The tasks that moved, the farthest first. */
    public List<Move> moves() {
        return tasks.stream()
                .filter(move -> !move.shift().isZero())
                .sorted(Comparator.comparing((Move move) -> move.shift().abs()).reversed())
                .toList();
    }

    /** Each kind of approximation or change that the planner should know of, with a count. */
    public List<String> warnings() {
        return warnings;
    }
}
