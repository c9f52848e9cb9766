package mspacs;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** A snapshot of a running solve. It never changes, and may be kept or passed to another thread. */
public final class Progress {
    private final Duration elapsed;
    private final long iterations;
    private final OptionalDouble npv;
    private final double upperBound;
    private final OptionalDouble gap;
    private final boolean improved;
    private final int[] starts;

    Progress(long address) {
        elapsed = Values.duration(Native.progressSeconds(address));
        iterations = Native.progressIterations(address);
        npv = Values.optional(Native.progressNpv(address));
        upperBound = Native.progressUpperBound(address);
        gap = Values.optional(Native.progressGap(address));
        improved = Native.progressImproved(address) != 0;
        starts = npv.isEmpty() ? null : Values.ints(address, Native.progressTaskCount(address), Native::progressStarts);
    }

    /** The time since the solve began. */
    public Duration elapsed() {
        return elapsed;
    }

    /** The rounds that the search has finished. */
    public long iterations() {
        return iterations;
    }

    /** The value of the best schedule so far; empty before the first. */
    public OptionalDouble npv() {
        return npv;
    }

    /** No schedule is worth more than this. */
    public double upperBound() {
        return upperBound;
    }

    /** As in {@link Solution#gap}; empty before the first schedule. */
    public OptionalDouble gap() {
        return gap;
    }

    /** Whether the best schedule is better than in the previous snapshot. */
    public boolean improved() {
        return improved;
    }

    /** A copy of the best schedule's starts, by task index; empty before the first. */
    public Optional<int[]> starts() {
        return Optional.ofNullable(starts).map(int[]::clone);
    }
}
