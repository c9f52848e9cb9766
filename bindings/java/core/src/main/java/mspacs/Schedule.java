package mspacs;

import java.nio.file.Path;
import java.util.Objects;

/** Starts of your own, to check, start from or offer. They need not be complete or feasible. */
public final class Schedule implements AutoCloseable {
    /** Stands for the start of a task that the schedule leaves out. */
    public static final int NO_START = Values.NO_PERIOD;

    final Handle handle;

    private Schedule(long address) {
        handle = new Handle("schedule", address, Native::scheduleFree);
    }

    /** One start for each task, by index. */
    public static Schedule of(int... starts) {
        return new Schedule(Native.scheduleNew(starts.clone()));
    }

    /** Reads a schedule file, and matches its ids to the tasks of an instance. */
    public static Schedule read(Path file, Instance instance) {
        return instance.handle.get(address -> new Schedule(Native.scheduleRead(Values.text(file), address)));
    }

    /** Reads the bytes that a schedule file would hold. */
    public static Schedule parse(byte[] content, Instance instance) {
        Objects.requireNonNull(content, "content");
        return instance.handle.get(address -> new Schedule(Native.scheduleParse(content, address)));
    }

    /** A copy of the starts, by task index. */
    public int[] starts() {
        return handle.get(address -> Values.ints(address, Native.scheduleTaskCount(address), Native::scheduleStarts));
    }

    @Override
    public void close() {
        handle.close();
    }
}
