package mspacs.plan;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TaskType;
import org.mpxj.common.NumberHelper;

/**
 * The work left in a task, which gives its finish for any start. It has one leg on the task's
 * calendar or, where resources set the pace, one for each of them; the slowest decides.
 */
record Effort(List<Leg> legs) {
    record Leg(WorkCalendar calendar, long minutes) {}

    static Effort of(WorkCalendar calendar, long minutes) {
        return new Effort(List.of(new Leg(calendar, minutes)));
    }

    static Effort of(Task task, boolean started, Span stored, Source source) {
        Duration duration = task.getDuration();
        boolean elapsed = duration != null && duration.getUnits().isElapsed();
        WorkCalendar calendar = elapsed ? source.roundTheClock : source.calendar(task.getEffectiveCalendar());
        long minutes = source.minutes(duration);
        if (stored != null && (duration == null || !started && isSplit(task))) {
            return of(calendar, Math.max(0, calendar.between(stored.start(), stored.finish())));
        }
        if (started) {
            double share = 1 - NumberHelper.getDouble(task.getPercentageComplete()) / 100;
            Duration remaining = task.getRemainingDuration();
            minutes = remaining != null ? source.minutes(remaining) : Math.round(minutes * share);
        }
        if (minutes < 0) {
            throw new PlanException("task " + Source.label(task) + " has a negative duration; give it 0 or more");
        }
        List<Leg> legs = elapsed || minutes == 0 ? List.of() : resourceLegs(task, started, minutes, source);
        return legs.isEmpty() ? of(calendar, minutes) : new Effort(legs);
    }

    static boolean isSplit(Task task) {
        return task.getSplits() != null && task.getSplits().size() > 1;
    }

    static boolean isFlat(ResourceAssignment assignment) {
        return assignment.getWorkContour() == null
                || assignment.getWorkContour().isContourFlat();
    }

    private static List<Leg> resourceLegs(Task task, boolean started, long duration, Source source) {
        boolean pacedByResources = source.tool == Tool.PRIMAVERA
                ? task.getActivityType() == ActivityType.RESOURCE_DEPENDENT
                : task.getType() != TaskType.FIXED_DURATION && task.getTaskMode() != TaskMode.MANUALLY_SCHEDULED;
        List<Leg> legs = new ArrayList<>();
        for (ResourceAssignment assignment :
                pacedByResources ? task.getResourceAssignments() : List.<ResourceAssignment>of()) {
            double units = NumberHelper.getDouble(assignment.getUnits()) / 100;
            if (assignment.getResource() == null
                    || assignment.getResource().getType() != ResourceType.WORK
                    || units <= 0) {
                continue;
            }
            double work = started
                    ? source.exactMinutes(assignment.getRemainingWork())
                            - source.exactMinutes(assignment.getRemainingOvertimeWork())
                    : source.exactMinutes(assignment.getWork()) - source.exactMinutes(assignment.getOvertimeWork());
            if (work > 0) {
                long delay = started ? 0 : Math.max(0, source.minutes(assignment.getDelay()));
                long minutes = isFlat(assignment) ? delay + Math.round(work / units) : duration;
                legs.add(new Leg(source.calendar(assignment), minutes));
            }
        }
        return legs;
    }

    boolean isInstant() {
        return legs.stream().allMatch(leg -> leg.minutes == 0);
    }

    /** The first working moment at or after a date. */
    LocalDateTime nextStart(LocalDateTime date) {
        return legs.stream()
                .map(leg -> leg.calendar.startAt(leg.calendar.worked(date)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Whether working time lies between two dates, so that it matters which one is the start. */
    boolean isBefore(LocalDateTime one, LocalDateTime other) {
        return one.isBefore(other) && legs.stream().anyMatch(leg -> leg.calendar.between(one, other) > 0);
    }

    boolean isSame(LocalDateTime one, LocalDateTime other) {
        return !isBefore(one, other) && !isBefore(other, one);
    }

    LocalDateTime finishFor(LocalDateTime start) {
        return legs.stream()
                .map(leg -> leg.calendar.plus(start, leg.minutes))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    LocalDateTime startFor(LocalDateTime finish) {
        return legs.stream()
                .map(leg -> leg.calendar.plus(finish, -leg.minutes))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
