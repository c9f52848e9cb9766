package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.mpxj.ActivityType;
import org.mpxj.AssignmentField;
import org.mpxj.Duration;
import org.mpxj.ProjectField;
import org.mpxj.Relation;
import org.mpxj.ResourceAssignment;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;

/** Sets the many date fields of a task that moves, and those that derive from them. */
record Dates(Source source, Edits edits) {
    private static final List<AssignmentField> ASSIGNMENT_STARTS = List.of(
            AssignmentField.START,
            AssignmentField.PLANNED_START,
            AssignmentField.REMAINING_EARLY_START,
            AssignmentField.RESUME);
    private static final List<AssignmentField> ASSIGNMENT_FINISHES =
            List.of(AssignmentField.FINISH, AssignmentField.PLANNED_FINISH, AssignmentField.REMAINING_EARLY_FINISH);

    void move(Task task, Span span) {
        Span old = Objects.requireNonNullElse(Span.between(task.getStart(), task.getFinish()), span);
        if (!Source.isSummary(task)) {
            task.getResourceAssignments().forEach(assignment -> move(assignment, old, span));
        }
        boolean open = source.given(task.getActualStart()) == null;
        if (open) {
            edits.set(task, TaskField.START, span.start());
            edits.update(task, TaskField.EARLY_START, span.start());
        }
        edits.set(task, TaskField.FINISH, span.finish());
        edits.update(task, TaskField.EARLY_FINISH, span.finish());
        if (source.tool == Tool.PRIMAVERA) {
            edits.set(task, TaskField.REMAINING_EARLY_FINISH, span.finish());
        }
        if (source.tool == Tool.PRIMAVERA && open) {
            edits.set(task, TaskField.REMAINING_EARLY_START, span.start());
            edits.set(task, TaskField.PLANNED_START, span.start());
            edits.set(task, TaskField.PLANNED_FINISH, span.finish());
        }
    }

    /** An assignment keeps its place within the task. Its old day-by-day work would drag the task back. */
    private void move(ResourceAssignment assignment, Span old, Span span) {
        WorkCalendar calendar = source.calendar(assignment.getTask().getEffectiveCalendar());
        long shift = calendar.between(old.start(), span.start());
        for (AssignmentField field : ASSIGNMENT_STARTS) {
            if (assignment.getCachedValue(field) instanceof LocalDateTime date && !date.isBefore(old.start())) {
                edits.set(
                        assignment,
                        field,
                        date.isAfter(old.start()) ? calendar.startAt(calendar.worked(date) + shift) : span.start());
            }
        }
        for (AssignmentField field : ASSIGNMENT_FINISHES) {
            if (assignment.getCachedValue(field) instanceof LocalDateTime date && !date.isBefore(old.start())) {
                edits.set(
                        assignment,
                        field,
                        date.equals(old.finish()) ? span.finish() : calendar.finishAt(calendar.worked(date) + shift));
            }
        }
        assignment.setTimephasedWork(new ArrayList<>());
    }

    /** Updates level-of-effort activities, summaries and the project's finish. */
    void updateDerived() {
        List<Task> parentsFirst = new ArrayList<>(source.project.getChildTasks());
        for (int at = 0; at < parentsFirst.size(); at++) {
            parentsFirst.addAll(parentsFirst.get(at).getChildTasks());
        }
        parentsFirst.stream()
                .filter(task -> Source.followsOthers(task) && !spansItsWbs(task))
                .forEach(task -> stretch(task, linkedSpan(task)));
        for (int at = parentsFirst.size() - 1; at >= 0; at--) {
            Task task = parentsFirst.get(at);
            if (task.hasChildTasks() && task.getTaskMode() != TaskMode.MANUALLY_SCHEDULED) {
                Span span = spanOf(task.getChildTasks());
                stretch(task, span);
                task.getChildTasks().stream().filter(Dates::spansItsWbs).forEach(child -> stretch(child, span));
            }
        }
        Span whole = spanOf(source.project.getChildTasks());
        if (whole != null && source.properties.getScheduleFrom() != ScheduleFrom.FINISH) {
            edits.update(source.properties, ProjectField.FINISH_DATE, whole.finish());
            edits.update(source.properties, ProjectField.SCHEDULED_FINISH, whole.finish());
        }
    }

    private static boolean spansItsWbs(Task task) {
        return task.getActivityType() == ActivityType.WBS_SUMMARY;
    }

    private void stretch(Task task, Span span) {
        if (span == null
                || span.equals(Span.between(task.getStart(), task.getFinish()))
                || source.given(task.getActualFinish()) != null) {
            return;
        }
        move(task, span);
        if (source.tool == Tool.MICROSOFT) {
            long minutes = source.calendar(task.getEffectiveCalendar()).between(span.start(), span.finish());
            edits.update(task, TaskField.DURATION, Duration.getInstance(minutes, TimeUnit.MINUTES));
            long left = Math.max(0, minutes - source.minutes(task.getActualDuration()));
            edits.update(task, TaskField.REMAINING_DURATION, Duration.getInstance(left, TimeUnit.MINUTES));
        }
    }

    private Span spanOf(List<Task> tasks) {
        LocalDateTime start = null;
        LocalDateTime finish = null;
        for (Task task : tasks) {
            if (task.getActive() && !task.getNull() && !spansItsWbs(task)) {
                start = min(start, source.given(task.getStart()));
                finish = max(finish, source.given(task.getFinish()));
            }
        }
        return Span.between(start, finish);
    }

    /** A level-of-effort activity runs from the first date linked to its start to the last linked to its finish. */
    private Span linkedSpan(Task task) {
        WorkCalendar calendar = source.calendar(task.getEffectiveCalendar());
        List<Relation> relations = new ArrayList<>(task.getPredecessors());
        relations.addAll(task.getSuccessors());
        LocalDateTime start = null;
        LocalDateTime finish = null;
        for (Relation relation : relations) {
            boolean incoming = relation.getSuccessorTask() == task;
            boolean leaves = Dependency.leavesFinish(relation);
            boolean enters = Dependency.entersFinish(relation);
            Task other = incoming ? relation.getPredecessorTask() : relation.getSuccessorTask();
            LocalDateTime point = (incoming ? leaves : enters) ? other.getFinish() : other.getStart();
            if (point == null) {
                continue;
            }
            long minute = calendar.worked(point) + (incoming ? 1 : -1) * source.minutes(relation.getLag());
            if (incoming ? enters : leaves) {
                finish = max(finish, calendar.finishAt(minute));
            } else {
                start = min(start, calendar.startAt(minute));
            }
        }
        start = start != null ? start : task.getStart();
        return Span.between(start, max(start, finish != null ? finish : task.getFinish()));
    }
}
