package mspacs.plan.write;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.time.LocalDateTime;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import mspacs.plan.read.Activity;
import mspacs.plan.read.Interval;
import mspacs.plan.read.Placed;
import mspacs.plan.read.WorkCalendar;
import mspacs.plan.translate.SpareCapacity;
import mspacs.plan.translate.Translation;

/**
 * A schedule of the instance in real dates. Where it makes no difference to the money and the
 * resources are free, a task takes the date that its tool would give it, and so needs no constraint.
 */
public final class Placement implements Placed {
    private final Translation translation;
    private final SpareCapacity spare;
    private final Map<Activity, Interval> dates = new IdentityHashMap<>();

    public Placement(Translation translation, int[] starts) {
        this.translation = translation;
        spare = translation.spareCapacity(starts);
        List<Activity> movable = translation.network.activities.stream()
                .filter(activity -> !activity.fixed)
                .toList();
        movable.forEach(activity -> dates.put(activity, translation.dates(activity, starts)));
        for (Activity activity : movable) {
            followPredecessors(activity);
            leaveBreak(activity);
        }
        LocalDateTime finish = LinkDates.finish(translation.network, this);
        boolean sameFinish = finish.equals(LinkDates.finish(translation.network, Placed.AS_IT_STANDS));
        for (int at = movable.size() - 1; at >= 0; at--) {
            if (movable.get(at).isAsLateAsPossible() && !movable.get(at).isManual()) {
                followSuccessors(movable.get(at), finish, sameFinish);
            }
        }
    }

    @Override
    public Interval dates(Activity activity) {
        return dates.getOrDefault(activity, activity.planned);
    }

    private void followPredecessors(Activity activity) {
        Interval solved = dates(activity);
        Interval early = snapped(activity, LinkDates.earlyStart(activity, activity.earliest, this));
        boolean stays = solved == activity.planned;
        if (activity.effort.isBefore(solved.start(), early.start())) {
            // Only rounded minutes, or a milestone in a break, can leave a link short.
            if (!activity.incoming.stream().allMatch(link -> link.broken || link.holds(dates(link.from), solved))) {
                spare.move(activity, early);
                dates.put(activity, early);
            }
        } else if (activity.effort.isSame(solved.start(), early.start())) {
            dates.put(activity, stays && !hasMovedPredecessor(activity) ? solved : early);
        } else if (!activity.isManual() && (!stays || wasDriven(activity) || isFreeAndLate(activity))) {
            tryMove(activity, early);
        }
    }

    /** Schedulers differ on a milestone that is pinned to a day off, so it goes back to the end of the work before. */
    private void leaveBreak(Activity activity) {
        WorkCalendar calendar = activity.effort.calendar();
        LocalDateTime date = dates(activity).start();
        boolean inBreak = activity.effort.isInstant() && dates(activity) != activity.planned && !calendar.touches(date);
        if (inBreak && translation.request.terms().cashLimit().isEmpty()) {
            LocalDateTime early = LinkDates.earlyStart(activity, activity.earliest, this);
            LocalDateTime before = max(early, calendar.finishAt(calendar.worked(date)));
            dates.put(activity, activity.datesFrom(min(date, before)));
        }
    }

    private boolean hasMovedPredecessor(Activity activity) {
        return activity.incoming.stream().anyMatch(link -> dates(link.from) != link.from.planned);
    }

    private static boolean wasDriven(Activity activity) {
        LocalDateTime early = LinkDates.earlyStart(activity, activity.earliest, Placed.AS_IT_STANDS);
        return !activity.effort.isBefore(early, activity.planned.start());
    }

    /** It can step out of its successors' way, since nothing can take its place before it follows them. */
    private static boolean isFreeAndLate(Activity activity) {
        return activity.isAsLateAsPossible() && activity.effort.bookings().isEmpty();
    }

    private void followSuccessors(Activity activity, LocalDateTime finish, boolean sameFinish) {
        boolean asBefore = activity.outgoing.isEmpty()
                ? sameFinish
                : activity.outgoing.stream().allMatch(link -> dates(link.to) == link.to.planned);
        Interval late = asBefore ? activity.planned : snapped(activity, LinkDates.lateStart(activity, finish, this));
        if (!activity.effort.isBefore(late.start(), dates(activity).start())) {
            tryMove(activity, late);
        }
    }

    private void tryMove(Activity activity, Interval to) {
        boolean harmless = !translation.isPriced(activity);
        if (harmless && spare.tryMove(activity, to)) {
            dates.put(activity, to);
        }
    }

    /** The dates from a start; the planned ones, if no working time lies between. */
    private static Interval snapped(Activity activity, LocalDateTime start) {
        return activity.effort.isSame(start, activity.planned.start()) ? activity.planned : activity.datesFrom(start);
    }
}
