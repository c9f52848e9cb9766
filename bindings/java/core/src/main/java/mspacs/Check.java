package mspacs;

import java.util.List;
import java.util.OptionalDouble;

/** The verdict on a schedule: its value, and every rule that it breaks. */
public final class Check {
    /** A kind of rule. Later releases may add some. */
    public enum Rule {
        /** Each task has a start, and each start a task. */
        COVERAGE,
        /** A task lies within the project's time, its own window and its fixed start. */
        WINDOW,
        /** A link holds. */
        LINK,
        /** A resource is within its capacity. */
        CAPACITY
    }

    /** One broken rule, with a message for people. */
    public record Violation(Rule rule, String message) {}

    private final OptionalDouble npv;
    private final List<Violation> violations;

    private Check(long address) {
        byte[][] message = new byte[1][];
        npv = Values.optional(Native.checkNpv(address));
        violations = Values.list(Native.checkViolationCount(address), index -> {
            Rule rule = Rule.values()[Native.checkViolation(address, index, message) - 1];
            return new Violation(rule, Values.string(message[0]));
        });
    }

    /** Copies a native verdict, and frees it. */
    static Check take(long address) {
        try {
            return new Check(address);
        } finally {
            Native.checkFree(address);
        }
    }

    /** Whether no rule is broken. */
    public boolean isFeasible() {
        return violations.isEmpty();
    }

    /** The schedule's net present value, feasible or not; empty if a task has no start. */
    public OptionalDouble npv() {
        return npv;
    }

    /** The broken rules. */
    public List<Violation> violations() {
        return violations;
    }
}
