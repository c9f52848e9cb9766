package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.TimeUnit;

/**
 * Puts new dates into a plan. A planning tool pulls each task back to its earliest start when it
 * recalculates, so a task that nothing else holds at its date gets a constraint.
 */
final class WriteBack {
    private final Source source;
    private final Function<Activity, Span> spans;
    /** Whether the plan is on its way to another tool than the one that gave it its dates. */
    private final boolean converted;

    private final Edits edits = new Edits();

    private WriteBack(Source source, Function<Activity, Span> spans, boolean converted) {
        this.source = source;
        this.spans = spans;
        this.converted = converted;
    }

    static Edits apply(Network network, Function<Activity, Span> spans) {
        return new WriteBack(network.source, spans, false).write(network);
    }

    /** Makes the dates that a plan has from one tool hold under the rules of the network's. */
    static void holdConverted(Network network) {
        new WriteBack(network.source, activity -> activity.planned, true).write(network);
    }

    private Edits write(Network network) {
        List<Activity> open = network.activities.stream()
                .filter(activity -> activity.state == Activity.State.OPEN)
                .toList();
        List<Activity> moved = open.stream()
                .filter(activity -> !activity.isStoredAt(spans.apply(activity)))
                .toList();
        open.stream().filter(activity -> !activity.isManual()).forEach(activity -> secure(activity, !moved.isEmpty()));

        Dates dates = new Dates(source, edits);
        for (Activity activity : moved) {
            dates.move(activity.task, spans.apply(activity));
            if (activity.isManual()) {
                source.warnings.count(Notice.MANUAL_MOVED, activity.task);
            }
        }
        if (!moved.isEmpty()) {
            dates.updateDerived();
        }
        return edits;
    }

    private void secure(Activity activity, boolean planChanged) {
        Task task = activity.task;
        boolean delayed = source.minutes(task.getLevelingDelay()) != 0;
        // These place a task relative to others: they hold its date only while nothing moves.
        boolean relative = activity.isAsLateAsPossible() || delayed && source.tool == Tool.MICROSOFT;
        Constraint primary = Constraint.primary(task, source);
        if (relative && !planChanged || primary != null && primary.mandatory()) {
            return;
        }
        if (delayed) {
            edits.set(task, TaskField.LEVELING_DELAY, Duration.getInstance(0, TimeUnit.ELAPSED_DAYS));
        }
        LocalDateTime start = spans.apply(activity).start();
        LocalDateTime recalculated = recalculatedStart(activity, primary);
        boolean slips =
                recalculated == null || activity.effort.isBefore(recalculated, start) || activity.isAsLateAsPossible();
        // MPXJ's Primavera scheduler lets an earliest date win over links that end later on that same day.
        slips |= (planChanged || converted)
                && source.tool == Tool.PRIMAVERA
                && primary != null
                && task.getConstraintType() == ConstraintType.START_NO_EARLIER_THAN
                && activity.effort.isBefore(primary.date(), start)
                && !primary.date().toLocalDate().isBefore(lastDayWorkedBy(recalculated, task));
        if (slips) {
            pin(activity, start, primary);
        }
        if (delayed || slips && (primary != null || relative)) {
            source.warnings.count(Notice.CONSTRAINT_REPLACED, task);
        }
    }

    /** A link that allows a morning start may end on the evening before. */
    private LocalDate lastDayWorkedBy(LocalDateTime date, Task task) {
        WorkCalendar calendar = source.calendar(task.getEffectiveCalendar());
        return calendar.finishAt(calendar.worked(date)).toLocalDate();
    }

    /** A start that the tool will not go before by itself; null where we know of none. */
    private LocalDateTime recalculatedStart(Activity activity, Constraint primary) {
        boolean primavera = source.tool == Tool.PRIMAVERA;
        LocalDateTime start = null;
        if (activity.incoming.isEmpty()
                || primavera && activity.incoming.stream().anyMatch(link -> link.from.actualStart != null)) {
            start = primavera ? max(source.start, source.statusDate) : source.start;
        }
        for (Dependency link : activity.incoming) {
            if (link.dependable) {
                start = max(start, link.earliestStart(spans.apply(link.from)));
            }
        }
        if (primary != null && primary.notBefore()) {
            start = max(start, primary.start(activity.effort));
        }
        // MS Project lets a latest date win over links.
        boolean capped = !primavera && primary != null && primary.notAfter() && start != null;
        return capped && start.isAfter(primary.start(activity.effort)) ? primary.start(activity.effort) : start;
    }

    private void pin(Activity activity, LocalDateTime start, Constraint displaced) {
        Task task = activity.task;
        if (displaced != null && displaced.notAfter()) {
            keepLatestDate(activity, displaced);
        }
        ConstraintType type = ConstraintType.START_NO_EARLIER_THAN;
        if (source.tool == Tool.PRIMAVERA && task.getActivityType() == ActivityType.FINISH_MILESTONE) {
            type = ConstraintType.FINISH_NO_EARLIER_THAN;
        } else if (source.tool == Tool.MICROSOFT && source.properties.getScheduleFrom() == ScheduleFrom.FINISH) {
            type = ConstraintType.MUST_START_ON;
        }
        edits.set(task, TaskField.CONSTRAINT_TYPE, type);
        edits.set(task, TaskField.CONSTRAINT_DATE, start);

        // Primavera takes only one earliest date, and the new one implies the old.
        Constraint secondary = Constraint.secondary(task, source);
        if (secondary != null && !secondary.notAfter()) {
            edits.set(task, TaskField.SECONDARY_CONSTRAINT_TYPE, null);
            edits.set(task, TaskField.SECONDARY_CONSTRAINT_DATE, null);
        }
    }

    private void keepLatestDate(Activity activity, Constraint latest) {
        Task task = activity.task;
        if (source.tool == Tool.MICROSOFT) {
            LocalDateTime finish = latest.finish(activity.effort);
            LocalDateTime deadline = source.given(task.getDeadline());
            edits.set(task, TaskField.DEADLINE, deadline != null && deadline.isBefore(finish) ? deadline : finish);
            return;
        }
        Constraint secondary = Constraint.secondary(task, source);
        if (secondary == null
                || !secondary.notAfter()
                || latest.start(activity.effort).isBefore(secondary.start(activity.effort))) {
            edits.set(
                    task,
                    TaskField.SECONDARY_CONSTRAINT_TYPE,
                    latest.onFinish() ? ConstraintType.FINISH_NO_LATER_THAN : ConstraintType.START_NO_LATER_THAN);
            edits.set(task, TaskField.SECONDARY_CONSTRAINT_DATE, latest.date());
        }
    }
}
