package mspacs.plan.write;

import static org.mpxj.common.LocalDateTimeHelper.max;

import java.time.LocalDateTime;
import java.util.function.Predicate;
import mspacs.plan.read.Activity;
import mspacs.plan.read.Dependency;
import mspacs.plan.read.Network;
import mspacs.plan.read.Placed;
import mspacs.plan.read.Source;
import mspacs.plan.read.Tool;
import mspacs.plan.read.WorkCalendar;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.common.LocalDateTimeHelper;

/** The dates that a planning tool draws from a task's links when it recalculates. */
final class LinkDates {
    private LinkDates() {}

    /** @param floor a date that it does not go before in any case, or null */
    static LocalDateTime earlyStart(Activity activity, LocalDateTime floor, Placed placed) {
        return earlyStart(activity, floor, placed, link -> !link.broken);
    }

    static LocalDateTime earlyStart(Activity activity, LocalDateTime floor, Placed placed, Predicate<Dependency> counts) {
        return activity.incoming.stream()
                .filter(counts)
                .map(link -> link.earliestStart(placed.dates(link.from)))
                .reduce(floor, LocalDateTimeHelper::max);
    }

    /** The last start that delays neither a successor nor the project's finish. */
    static LocalDateTime lateStart(Activity activity, LocalDateTime finish, Placed placed) {
        LocalDateTime end = max(finish, activity.source.mustFinishBy());
        return activity.outgoing.stream()
                .map(link -> link.latestStart(placed.dates(link.to)))
                .reduce(activity.effort.startFor(end), LocalDateTimeHelper::min);
    }

    static LocalDateTime finish(Network network, Placed placed) {
        return network.unfinished().stream()
                .map(activity -> placed.dates(activity).finish())
                .reduce(network.sources.get(0).start, LocalDateTimeHelper::max);
    }

    /** Whether every scheduler is sure to draw the same date from a link as we do. */
    static boolean isDependable(Dependency link, Placed placed) {
        Relation relation = link.relation;
        boolean inThePlan = relation.getSuccessorTask().getPredecessors().contains(relation);
        boolean fromSummaryStart = !link.leavesFinish && relation.getPredecessorTask() != link.from.task;
        // Schedulers differ on whether such a lag is counted before or after the successor's duration.
        boolean mixed = link.entersFinish && link.lag != 0 && link.to.effort.calendar() != link.lagCalendar;
        boolean partlySpent = link.from.actualStart != null && link.statedLag != 0 && link.type != RelationType.FINISH_START;
        return inThePlan
                && !link.broken
                && !fromSummaryStart
                && !mixed
                && !partlySpent
                && (link.from.state != Activity.State.STARTED || runsAsRecalculated(link.from, placed));
    }

    /** Primavera moves remaining work to the status date by itself; MS Project leaves it where it is. */
    private static boolean runsAsRecalculated(Activity started, Placed placed) {
        Source source = started.source;
        if (source.tool == Tool.PRIMAVERA) {
            return placed.dates(started) == started.planned;
        }
        WorkCalendar calendar = source.calendar(started.task.getEffectiveCalendar());
        return calendar.between(started.actualStart, started.planned.finish())
                == source.minutes(started.task.getDuration());
    }
}
