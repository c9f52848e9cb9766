package mspacs.plan.write;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import mspacs.plan.file.Edits;
import mspacs.plan.read.Activity;
import mspacs.plan.read.Constraint;
import mspacs.plan.read.Interval;
import mspacs.plan.read.Network;
import mspacs.plan.read.Notice;
import mspacs.plan.read.Placed;
import mspacs.plan.read.Source;
import mspacs.plan.read.Tool;
import mspacs.plan.read.WorkCalendar;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.TimeUnit;

/**
 * Puts new dates into a plan. A planning tool pulls each task back to its earliest start when it
 * recalculates, so a task that nothing else holds at its date gets a constraint.
 */
public final class WriteBack {
    private final Network network;
    private final Placed placed;
    /** Whether the plan is on its way to another tool than the one that gave it its dates. */
    private final boolean converted;

    private final Edits edits = new Edits();
    /** Primavera's successors go by the early dates of a task that is as late as possible. */
    private final Map<Activity, Interval> earlyDates = new IdentityHashMap<>();
    /** MS Project's late dates, which use up the float of successors too. */
    private final Map<Activity, Interval> lateDates = new IdentityHashMap<>();

    private final LocalDateTime finish;

    private WriteBack(Network network, Placed placed, boolean converted) {
        this.network = network;
        this.placed = placed;
        this.converted = converted;
        finish = LinkDates.finish(network, placed);
    }

    public static Edits apply(Network network, Placed placed) {
        return new WriteBack(network, placed, false).write();
    }

    /** Makes the dates that a plan has from one tool hold under the rules of the network's. */
    static void holdConverted(Network network) {
        new WriteBack(network, Placed.AS_IT_STANDS, true).write();
    }

    /** Whether an activity gets other dates than the file has. Those of work under way change only if it waits. */
    public static boolean moves(Activity activity, Placed placed) {
        Interval dates = placed.dates(activity);
        return activity.state == Activity.State.OPEN ? !activity.isStoredAt(dates) : dates != activity.planned;
    }

    private Edits write() {
        List<Activity> activities = network.activities.stream()
                .filter(activity -> activity.state == Activity.State.OPEN || !activity.fixed)
                .toList();
        findLateDates(activities);
        List<Activity> moved = activities.stream().filter(activity -> moves(activity, placed)).toList();
        activities.stream().filter(activity -> !activity.isManual()).forEach(this::secure);
        for (Activity activity : moved) {
            move(activity);
        }
        if (!moved.isEmpty()) {
            network.sources.forEach(source -> new Dates(source, edits).updateDerived(network.stretches, placed));
        }
        return edits;
    }

    private void findLateDates(List<Activity> activities) {
        for (int at = activities.size() - 1; at >= 0; at--) {
            Activity activity = activities.get(at);
            if (activity.source.tool == Tool.MICROSOFT && !activity.fixed) {
                LocalDateTime start = min(activity.latest, LinkDates.lateStart(activity, finish, this::lateDates));
                lateDates.put(activity, activity.datesFrom(start));
            }
        }
    }

    private Interval lateDates(Activity activity) {
        return lateDates.getOrDefault(activity, placed.dates(activity));
    }

    private Interval earlyDates(Activity activity) {
        return earlyDates.getOrDefault(activity, placed.dates(activity));
    }

    private void move(Activity activity) {
        Task task = activity.task;
        Interval dates = placed.dates(activity);
        new Dates(activity.source, edits).move(task, dates);
        if (activity.isManual()) {
            network.warnings.count(Notice.MANUAL_MOVED, task);
        }
        if (activity.source.given(task.getExpectedFinish()) != null) {
            // Primavera would otherwise change the duration to meet the old date.
            edits.set(task, TaskField.EXPECTED_FINISH, dates.finish());
            network.warnings.count(Notice.EXPECTED_FINISH, task);
        }
        boolean passesSuccessor = activity.outgoing.stream()
                .anyMatch(link -> link.to.overridesLinks && !link.broken && !link.holds(dates, link.to.planned));
        if (passesSuccessor || activity.latest != null && activity.effort.isBefore(activity.latest, dates.start())) {
            network.warnings.count(Notice.DATE_MISSED, task);
        }
    }

    private void secure(Activity activity) {
        Task task = activity.task;
        Source source = activity.source;
        Constraint primary = Constraint.primary(task, source);
        boolean moved = converted || moves(activity, placed);
        if (primary != null && primary.mandatory() || activity.isAsLateAsPossible() && staysAsLateAsPossible(activity, moved)) {
            return;
        }
        // Its constraint is what overrides the link, so a pin would let it go.
        if (!moved && activity.incoming.stream().anyMatch(link -> link.broken)) {
            return;
        }
        LocalDateTime start = placed.dates(activity).start();
        boolean delayed = source.tool == Tool.MICROSOFT && source.minutes(task.getLevelingDelay()) != 0;
        if (delayed && !moved && activity.incoming.stream().noneMatch(link -> moves(link.from, placed))) {
            return;
        }
        if (delayed) {
            edits.set(task, TaskField.LEVELING_DELAY, Duration.getInstance(0, TimeUnit.ELAPSED_DAYS));
        }
        boolean slips = activity.isAsLateAsPossible()
                || (moved ? maySlip(activity, primary) : activity.effort.isBefore(recalculatedStart(activity), start));
        if (slips) {
            new DateConstraints(activity, edits).pin(placed.dates(activity));
        }
        if (delayed || slips && (primary != null || activity.isAsLateAsPossible())) {
            network.warnings.count(Notice.CONSTRAINT_REPLACED, task);
        }
    }

    private boolean staysAsLateAsPossible(Activity activity, boolean moved) {
        boolean primavera = activity.source.tool == Tool.PRIMAVERA;
        LocalDateTime late = primavera ? LinkDates.lateStart(activity, finish, placed) : lateDates(activity).start();
        boolean slides = activity.effort.isBefore(placed.dates(activity).start(), late);
        if (slides && moved) {
            return false;
        }
        if (slides) {
            network.warnings.count(Notice.MAY_SLIDE, activity.task);
        }
        if (primavera) {
            earlyDates.put(activity, activity.datesFrom(recalculatedStart(activity)));
        }
        return true;
    }

    /** Where the tool would start a task that keeps its constraints. */
    private LocalDateTime recalculatedStart(Activity activity) {
        Source source = activity.source;
        LocalDateTime floor = source.tool == Tool.PRIMAVERA ? activity.earliest : max(source.start, activity.notBefore);
        return LinkDates.earlyStart(activity, floor, this::earlyDates);
    }

    /** A task that moves gets a constraint unless every scheduler would give it its date without. */
    private boolean maySlip(Activity activity, Constraint primary) {
        Source source = activity.source;
        boolean primavera = source.tool == Tool.PRIMAVERA;
        LocalDateTime start = placed.dates(activity).start();
        LocalDateTime floor = null;
        if (activity.incoming.isEmpty()
                || primavera && activity.incoming.stream().anyMatch(link -> link.from.actualStart != null)) {
            floor = primavera ? max(source.start, source.statusDate) : source.start;
        }
        if (primary != null && primary.notBefore()) {
            floor = max(floor, primary.start(activity.effort));
        }
        LocalDateTime sure = LinkDates.earlyStart(
                activity, floor, this::earlyDates, link -> LinkDates.isDependable(link, placed));
        if (!primavera && primary != null && primary.notAfter() && sure != null) {
            // MS Project lets a latest date win over links.
            sure = min(sure, primary.start(activity.effort));
        }
        if (sure == null || activity.effort.isBefore(sure, start)) {
            return true;
        }
        // MPXJ's Primavera scheduler lets an earliest date win over links that end later on that same day.
        return primavera
                && primary != null
                && activity.task.getConstraintType() == ConstraintType.START_NO_EARLIER_THAN
                && activity.effort.isBefore(primary.date(), start)
                && !primary.date().toLocalDate().isBefore(lastDayWorkedBy(sure, activity.effort.calendar()));
    }

    /** A link that allows a morning start may end on the evening before. */
    private static LocalDate lastDayWorkedBy(LocalDateTime date, WorkCalendar calendar) {
        return calendar.finishAt(calendar.worked(date)).toLocalDate();
    }
}
