package mspacs.plan;

import java.time.Duration;
import java.time.LocalDateTime;
import org.mpxj.Task;

/** The old and new dates of an unfinished task; of its remaining work, if it has started. */
public final class Move {
    private final Task task;
    private final Span before;
    private final Span after;

    Move(Task task, Span before, Span after) {
        this.task = task;
        this.before = before;
        this.after = after;
    }

    /** The plan's task. */
    public Task task() {
        return task;
    }

    /** Its start in the plan as it stood. */
    public LocalDateTime startBefore() {
        return before.start();
    }

    /** Its finish in the plan as it stood. */
    public LocalDateTime finishBefore() {
        return before.finish();
    }

    /** Its start now. */
    public LocalDateTime startAfter() {
        return after.start();
    }

    /** Its finish now. */
    public LocalDateTime finishAfter() {
        return after.finish();
    }

    /** How much later it starts; negative for earlier. */
    public Duration shift() {
        return Duration.between(before.start(), after.start());
    }
}
