package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;

import java.time.LocalDateTime;
import org.mpxj.Duration;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.TimeUnit;

/** A link between two activities, with its lag in minutes of the calendar that the tool counts it on. */
final class Dependency {
    final Activity from;
    final Activity to;
    /** The plan's own link, whose ends may be summaries. */
    final Relation relation;

    final RelationType type;
    final boolean leavesFinish;
    final boolean entersFinish;
    final long lag;
    final WorkCalendar lagCalendar;
    /** Whether a recalculation is sure to draw the same date from it as we do. */
    final boolean dependable;
    /** Whether the plan as it stands overrides it. */
    boolean broken;

    private final Source source;

    Dependency(Activity from, Activity to, Relation relation, Source source) {
        this.from = from;
        this.to = to;
        this.relation = relation;
        this.source = source;
        type = relation.getType();
        leavesFinish = leavesFinish(relation);
        entersFinish = entersFinish(relation);

        Duration stated = relation.getLag();
        TimeUnit units = stated == null ? TimeUnit.MINUTES : stated.getUnits();
        boolean percent = units == TimeUnit.PERCENT || units == TimeUnit.ELAPSED_PERCENT;
        Duration whole = relation.getPredecessorTask().getDuration();
        lag = percent ? Math.round(source.exactMinutes(whole) * stated.getDuration() / 100) : source.minutes(stated);
        lagCalendar =
                units.isElapsed() || units == TimeUnit.ELAPSED_PERCENT ? source.roundTheClock : workingLagCalendar();

        boolean fromSummaryStart = !leavesFinish && relation.getPredecessorTask() != from.task;
        // Schedulers differ on whether such a lag is counted before or after the successor's duration.
        boolean mixed =
                entersFinish && lag != 0 && to.effort.legs().stream().anyMatch(leg -> leg.calendar() != lagCalendar);
        dependable = !fromSummaryStart && !mixed && (from.state != Activity.State.STARTED || runsAsRecalculated(from));
    }

    static boolean leavesFinish(Relation relation) {
        return relation.getType() == RelationType.FINISH_START || relation.getType() == RelationType.FINISH_FINISH;
    }

    static boolean entersFinish(Relation relation) {
        return relation.getType() == RelationType.FINISH_FINISH || relation.getType() == RelationType.START_FINISH;
    }

    private WorkCalendar workingLagCalendar() {
        if (source.tool == Tool.MICROSOFT) {
            return source.calendar(to.task.getEffectiveCalendar());
        }
        return switch (source.properties.getRelationshipLagCalendar()) {
            case PREDECESSOR -> source.calendar(from.task.getEffectiveCalendar());
            case SUCCESSOR -> source.calendar(to.task.getEffectiveCalendar());
            case PROJECT_DEFAULT -> source.projectCalendar();
            case TWENTY_FOUR_HOUR -> source.roundTheClock;
        };
    }

    /** Primavera moves remaining work to the status date by itself; MS Project leaves it where it is. */
    private boolean runsAsRecalculated(Activity started) {
        WorkCalendar calendar = source.calendar(started.task.getEffectiveCalendar());
        return source.tool == Tool.PRIMAVERA
                || calendar.between(started.actualStart, started.planned.finish())
                        == source.minutes(started.task.getDuration());
    }

    /** The earliest date for the successor's linked point, when the predecessor has these dates. */
    LocalDateTime bound(Span predecessor) {
        if (leavesFinish || from.state != Activity.State.STARTED) {
            return lagCalendar.plus(predecessor.point(leavesFinish), lag);
        }
        LocalDateTime bound = lagCalendar.plus(from.actualStart, lag);
        if (source.tool == Tool.MICROSOFT) {
            return bound;
        }
        long lagLeft = Math.max(0, lag - source.minutes(from.task.getActualDuration()));
        return max(bound, lagCalendar.plus(predecessor.start(), lagLeft));
    }

    LocalDateTime earliestStart(Span predecessor) {
        return entersFinish ? to.effort.startFor(bound(predecessor)) : bound(predecessor);
    }

    boolean holds(Span predecessor, Span successor) {
        return !to.effort.isBefore(successor.point(entersFinish), bound(predecessor));
    }

    String label() {
        return Source.code(from.task) + " to " + Source.code(to.task) + " " + type;
    }
}
