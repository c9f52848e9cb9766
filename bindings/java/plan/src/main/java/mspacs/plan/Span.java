package mspacs.plan;

import java.time.LocalDateTime;

/** When a task starts and finishes. */
record Span(LocalDateTime start, LocalDateTime finish) {
    /** The span between two dates, or null where one is missing. */
    static Span between(LocalDateTime start, LocalDateTime finish) {
        return start == null || finish == null ? null : new Span(start, finish);
    }

    LocalDateTime point(boolean atFinish) {
        return atFinish ? finish : start;
    }
}
