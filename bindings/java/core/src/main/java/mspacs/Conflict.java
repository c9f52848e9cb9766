package mspacs;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntFunction;

/** Why no schedule exists, for programs to read. */
public final class Conflict {
    /** The kind of proof. Later releases may add some. */
    public enum Kind {
        /** A chain of linked tasks, or a single task, is longer than its window. */
        CHAIN,
        /** A task needs more of a resource than there is, wherever it starts. */
        DEMAND,
        /** A resource has more work than it can do in some span of time. */
        OVERLOAD,
        /** Tasks that cannot move need more of a resource than there is. */
        COLLISION,
        /** An exhaustive search ruled out every schedule; there is no shorter reason. */
        SEARCH
    }

    private final Kind kind;
    private final List<String> tasks;
    private final List<String> resources;
    private final long deadlineNeeded;
    private final double capacityNeeded;

    Conflict(long solution, long instance) {
        kind = Kind.values()[Native.solutionConflictKind(solution) - 1];
        tasks = ids(
                Values.ints(solution, Native.solutionConflictTaskCount(solution), Native::solutionConflictTasks),
                index -> Native.instanceTaskId(instance, index));
        resources = ids(
                Values.ints(
                        solution, Native.solutionConflictResourceCount(solution), Native::solutionConflictResources),
                index -> Native.instanceResourceId(instance, index));
        deadlineNeeded = Native.solutionConflictDeadlineNeeded(solution);
        capacityNeeded = Native.solutionConflictCapacityNeeded(solution);
    }

    private static List<String> ids(int[] indices, IntFunction<byte[]> id) {
        return Arrays.stream(indices).mapToObj(id).map(Values::string).toList();
    }

    /** The kind of proof. */
    public Kind kind() {
        return kind;
    }

    /** The ids of the tasks involved. */
    public List<String> taskIds() {
        return tasks;
    }

    /** The ids of the resources involved. */
    public List<String> resourceIds() {
        return resources;
    }

    /** The least deadline that removes the conflict, if a later one would. */
    public OptionalLong deadlineNeeded() {
        return deadlineNeeded == Values.NO_PERIOD ? OptionalLong.empty() : OptionalLong.of(deadlineNeeded);
    }

    /** The least capacity of the first resource that removes the conflict, if more would. */
    public OptionalDouble capacityNeeded() {
        return Values.optional(capacityNeeded);
    }
}
