package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.time.LocalDateTime;
import java.util.List;
import org.mpxj.Priority;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/**
 * Works out the plan as it stands: the dates in the file, put off only where they break a link, a
 * constraint or the status date. Each task's window is then widened to hold those dates.
 */
record Baseline(Source source) {
    /** Each activity must come after its predecessors. */
    void place(List<Activity> activities) {
        for (Activity activity : activities) {
            if (activity.state == Activity.State.OPEN) {
                readConstraints(activity);
                placeOpen(activity);
                holdIfIrregular(activity);
            }
        }
        for (Activity activity : activities) {
            if (activity.state != Activity.State.OPEN) {
                activity.held = true;
                activity.incoming.removeIf(this::isSpent);
            }
        }
    }

    private void readConstraints(Activity activity) {
        for (Task task = activity.task; task != null; task = task.getParentTask()) {
            for (Constraint constraint : Constraint.all(task, source)) {
                if (constraint.notBefore()) {
                    activity.earliest = max(activity.earliest, constraint.start(activity.effort));
                }
                if (constraint.notAfter()) {
                    activity.latest = min(activity.latest, constraint.start(activity.effort));
                }
            }
        }
    }

    private void placeOpen(Activity activity) {
        Effort effort = activity.effort;
        Constraint primary = Constraint.primary(activity.task, source);
        boolean mandatory = primary != null && primary.mandatory() && !activity.isManual();
        boolean outranksLinks =
                activity.isManual() || source.tool == Tool.MICROSOFT && primary != null && primary.notAfter();

        LocalDateTime start = activity.stored == null ? source.start : activity.stored.start();
        LocalDateTime needed = max(source.statusDate, activity.isManual() ? null : activity.earliest);
        for (Dependency link : activity.incoming) {
            boolean overridden = outranksLinks
                    && activity.stored != null
                    && link.from.stored != null
                    && !link.holds(link.from.stored, activity.stored);
            if (!overridden) {
                needed = max(needed, link.earliestStart(link.from.planned));
            }
        }
        if (mandatory) {
            start = primary.start(effort);
        } else if (needed != null && effort.isBefore(start, needed)) {
            start = needed;
        }
        activity.planned = activity.spanFrom(start);
        if (activity.isStoredAt(activity.planned)) {
            activity.planned = activity.stored;
        } else {
            source.warnings.count(Notice.RECALCULATED, activity.task);
        }
        activity.held |= mandatory;
        activity.incoming.forEach(this::excuseIfBroken);
        widenWindow(activity);
    }

    private void excuseIfBroken(Dependency link) {
        link.broken = !link.holds(link.from.planned, link.to.planned);
        if (link.broken) {
            source.warnings.count(Notice.BROKEN_BY_PLAN, link.label());
        }
        // Pinning it elsewhere would replace the very constraint that overrides the link.
        link.to.held |= link.broken && !link.to.isManual();
    }

    private void widenWindow(Activity activity) {
        LocalDateTime start = activity.planned.start();
        if (activity.latest != null && activity.effort.isBefore(activity.latest, start)) {
            source.warnings.count(Notice.CONSTRAINT_MISSED, activity.task);
        }
        activity.latest = activity.latest == null ? null : max(activity.latest, start);
        LocalDateTime earliest = max(activity.earliest, max(source.start, source.now));
        for (Task summary = activity.task.getParentTask(); summary != null; summary = summary.getParentTask()) {
            if (summary.getTaskMode() == TaskMode.MANUALLY_SCHEDULED) {
                earliest = max(earliest, source.given(summary.getStart()));
            }
        }
        activity.earliest = min(start, earliest);
    }

    private void holdIfIrregular(Activity activity) {
        Task task = activity.task;
        boolean handEdited = task.getResourceAssignments().stream()
                .anyMatch(assignment -> assignment.getWorkContour() != null
                        && assignment.getWorkContour().isContourManual());
        if (Effort.isSplit(task) || handEdited || source.given(task.getExpectedFinish()) != null) {
            activity.held = true;
            source.warnings.count(Notice.IRREGULAR, task);
        }
        // MS Project's own way to say "do not move this".
        activity.held |= source.tool == Tool.MICROSOFT
                && task.getPriority() != null
                && task.getPriority().getValue() == Priority.DO_NOT_LEVEL;
    }

    /** Whether a link into started or finished work has nothing left to say. */
    private boolean isSpent(Dependency link) {
        Activity to = link.to;
        if (link.from.state == Activity.State.SETTLED) {
            return true;
        }
        boolean retained = source.tool == Tool.PRIMAVERA && to.state == Activity.State.STARTED;
        Span successor = retained ? to.planned : to.whole();
        if (!link.holds(link.from.planned, successor)) {
            source.warnings.count(Notice.BROKEN_BY_HISTORY, link.label());
            return true;
        }
        // Primavera resumes work after its unfinished predecessors, and would follow them if they moved.
        link.from.held |= retained && source.now != null && to.effort.isBefore(source.now, to.planned.start());
        if (to.state == Activity.State.SETTLED && link.from.state == Activity.State.OPEN) {
            LocalDateTime point = link.lagCalendar.plus(successor.point(link.entersFinish), -link.lag);
            LocalDateTime latest = link.leavesFinish ? link.from.effort.startFor(point) : point;
            link.from.latest = min(link.from.latest, max(latest, link.from.planned.start()));
        }
        return to.state == Activity.State.SETTLED;
    }
}
