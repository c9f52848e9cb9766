package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.common.NumberHelper;

/** What holds for a whole plan: its tool, calendars and key dates, and how to read its values. */
final class Source {
    final ProjectFile project;
    final ProjectProperties properties;
    final Tool tool;
    final Warnings warnings = new Warnings();
    /** The date that this file has where it means none; null in most files. */
    final LocalDateTime placeholder;

    final LocalDateTime start;
    /** Null where the plan has none. */
    final LocalDateTime statusDate;
    /** The status date, or else the last date with progress; null where there is neither. */
    final LocalDateTime now;

    final WorkCalendar roundTheClock;

    private final LocalDate base;
    private final Map<List<ProjectCalendar>, WorkCalendar> calendars = new HashMap<>();

    Source(ProjectFile project, Tool tool) {
        this.project = project;
        this.tool = tool;
        properties = project.getProjectProperties();
        placeholder = findPlaceholder(project);
        statusDate = given(properties.getStatusDate());

        LocalDateTime first = null;
        LocalDateTime lastProgress = null;
        for (Task task : project.getTasks()) {
            if (isScheduled(task)) {
                first = min(first, min(given(task.getStart()), given(task.getActualStart())));
                lastProgress = max(lastProgress, max(given(task.getActualStart()), given(task.getActualFinish())));
            }
        }
        now = statusDate != null ? statusDate : lastProgress;
        LocalDateTime stated = given(properties.getStartDate());
        start = stated != null ? stated : first != null ? first : now;
        if (start == null) {
            throw new PlanException("the plan has no start date, nor has any task; give the project one");
        }
        if (project.getDefaultCalendar() == null) {
            throw new PlanException("the plan has no calendar; give the project one");
        }
        // Room for the leads and constraints that reach back past the first task.
        base = min(start, first).toLocalDate().minusYears(2);
        List<LocalTimeRange> allDay = List.of(new LocalTimeRange(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT));
        roundTheClock = new WorkCalendar("elapsed time", base, day -> allDay);
    }

    /** Some exporters fill every empty date with one early date, so that all tasks look finished. */
    private static LocalDateTime findPlaceholder(ProjectFile project) {
        for (Task task : project.getTasks()) {
            LocalDateTime actual = task.getActualStart();
            if (actual != null
                    && actual.equals(task.getActualFinish())
                    && actual.toLocalTime().equals(LocalTime.MIDNIGHT)
                    && task.getStart() != null
                    && actual.isBefore(task.getStart())
                    && NumberHelper.getDouble(task.getPercentageComplete()) == 0) {
                return actual;
            }
        }
        return null;
    }

    /** Whether a task is work in its own right, with dates that do not derive from others. */
    static boolean isScheduled(Task task) {
        return !task.getNull() && task.getActive() && !isSummary(task) && !followsOthers(task);
    }

    static boolean isSummary(Task task) {
        return task.hasChildTasks() || task.getSummary() && !task.getExternalProject();
    }

    static boolean followsOthers(Task task) {
        ActivityType type = task.getActivityType();
        return type == ActivityType.LEVEL_OF_EFFORT || type == ActivityType.WBS_SUMMARY || type == ActivityType.HAMMOCK;
    }

    /** People and equipment. MPXJ files Primavera's equipment under {@code COST}. */
    boolean isCapacity(Resource resource) {
        return resource != null
                && (resource.getType() == ResourceType.WORK
                        || tool == Tool.PRIMAVERA && resource.getType() == ResourceType.COST);
    }

    LocalDateTime given(LocalDateTime date) {
        return date == null || date.equals(placeholder) ? null : date;
    }

    long minutes(Duration duration) {
        return Math.round(exactMinutes(duration));
    }

    double exactMinutes(Duration duration) {
        return duration == null
                ? 0
                : duration.convertUnits(TimeUnit.MINUTES, properties).getDuration();
    }

    WorkCalendar projectCalendar() {
        return calendar(project.getDefaultCalendar());
    }

    WorkCalendar calendar(ProjectCalendar calendar) {
        return calendars.computeIfAbsent(
                List.of(calendar), key -> new WorkCalendar(calendar.getName(), base, calendar::getHours));
    }

    /** The hours in which an assignment's work gets done. */
    WorkCalendar calendar(ResourceAssignment assignment) {
        Task task = assignment.getTask();
        ProjectCalendar own = task.getIgnoreResourceCalendar()
                ? null
                : assignment.getResource().getCalendar();
        if (own == null) {
            return calendar(task.getEffectiveCalendar());
        }
        if (tool == Tool.PRIMAVERA || task.getCalendar() == null) {
            return calendar(own);
        }
        return calendars.computeIfAbsent(
                Arrays.asList(task.getCalendar(), own),
                key -> new WorkCalendar(
                        task.getCalendar().getName() + " with " + own.getName(),
                        base,
                        assignment.getEffectiveCalendar()::getHours));
    }

    /** How a message names a task: by the id that its planner sees, and its name. */
    static String label(Task task) {
        return task.getName() == null ? code(task) : code(task) + " \"" + task.getName() + "\"";
    }

    static String code(Task task) {
        if (task.getActivityID() != null && !task.getActivityID().isBlank()) {
            return task.getActivityID();
        }
        return String.valueOf(task.getID() != null ? task.getID() : task.getUniqueID());
    }
}
