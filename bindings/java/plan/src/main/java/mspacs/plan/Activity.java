package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.common.NumberHelper;

/** A task that is work in its own right, in real dates. */
final class Activity {
    enum State {
        /** Not started. */
        OPEN,
        STARTED,
        /** Finished, or in another project: it only gives dates to its links. */
        SETTLED
    }

    final Task task;
    final State state;
    final Effort effort;
    /** The dates in the file; null where it has none. */
    final Span stored;
    /** Null for an open task. */
    final LocalDateTime actualStart;
    /** Every link into it. */
    final List<Dependency> links = new ArrayList<>();
    /** Those of them that still bind. */
    final List<Dependency> incoming = new ArrayList<>();

    /** The work that is left, in the plan as it stands. */
    Span planned;
    /** The bounds that constraints put on the start; null where there is none. */
    LocalDateTime earliest;

    LocalDateTime latest;
    /** Whether it must stay at its planned dates. */
    boolean held;

    Activity(Task task, Source source) {
        this.task = task;
        stored = Span.between(source.given(task.getStart()), source.given(task.getFinish()));
        double percent = NumberHelper.getDouble(task.getPercentageComplete());
        LocalDateTime finished = source.given(task.getActualFinish());
        boolean external =
                task.getParentFile() != source.project || task.getExternalTask() || task.getExternalProject();
        // Primavera's percentage can be a physical one, which says nothing of dates.
        boolean byPercent = source.tool == Tool.MICROSOFT && stored != null;
        LocalDateTime started = source.given(task.getActualStart());
        if (started == null && (external || byPercent && percent > 0)) {
            started = stored == null ? source.start : stored.start();
        }
        actualStart = started != null ? started : finished;
        if (finished != null || external || byPercent && percent >= 100) {
            state = State.SETTLED;
        } else {
            state = actualStart == null ? State.OPEN : State.STARTED;
        }
        effort = Effort.of(task, state != State.OPEN, stored, source);
        if (state == State.SETTLED) {
            planned =
                    new Span(actualStart, finished != null ? finished : stored != null ? stored.finish() : actualStart);
        } else if (state == State.STARTED) {
            planned = remainingWork(source);
        }
        if (external) {
            source.warnings.count(Notice.EXTERNAL, task);
        } else if (state != State.OPEN && source.statusDate == null) {
            source.warnings.count(Notice.NO_STATUS_DATE, task);
        } else if (state == State.OPEN && task.getActualStart() != null) {
            source.warnings.count(Notice.PLACEHOLDER, task);
        }
    }

    private Span remainingWork(Source source) {
        LocalDateTime resume;
        if (source.tool == Tool.PRIMAVERA) {
            resume = source.given(task.getRemainingEarlyStart());
        } else {
            LocalDateTime asPlanned = stored == null ? null : effort.startFor(stored.finish());
            resume = max(source.given(task.getResume()), asPlanned);
        }
        resume = max(max(resume, actualStart), source.statusDate);
        LocalDateTime finish = effort.finishFor(resume);
        if (stored != null && effort.isBefore(stored.finish(), finish)) {
            source.warnings.count(Notice.RESUMED, task);
        }
        // MS Project books the resources of work that is ahead of the status date.
        LocalDateTime from = source.tool == Tool.PRIMAVERA ? resume : min(resume, max(actualStart, source.now));
        return new Span(min(effort.nextStart(from), finish), finish);
    }

    /** The dates that follow from starting at or just after a date. A milestone may sit on a break. */
    Span spanFrom(LocalDateTime date) {
        boolean waits = !effort.isInstant() || task.getActivityType() == ActivityType.START_MILESTONE;
        LocalDateTime start = waits ? effort.nextStart(date) : date;
        return new Span(start, effort.finishFor(start));
    }

    /** Its planned dates, with the work that is done. */
    Span whole() {
        return actualStart == null ? planned : new Span(actualStart, planned.finish());
    }

    /** Whether no working time lies between these dates and the file's. */
    boolean isStoredAt(Span span) {
        return stored != null
                && effort.isSame(stored.start(), span.start())
                && effort.isSame(stored.finish(), span.finish());
    }

    boolean isManual() {
        return task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED;
    }

    boolean isAsLateAsPossible() {
        return task.getConstraintType() == ConstraintType.AS_LATE_AS_POSSIBLE;
    }

    String label() {
        return Source.label(task);
    }
}
