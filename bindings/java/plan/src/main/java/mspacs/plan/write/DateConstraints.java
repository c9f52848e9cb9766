package mspacs.plan.write;

import static org.mpxj.common.LocalDateTimeHelper.min;

import mspacs.plan.file.Edits;
import mspacs.plan.read.Activity;
import mspacs.plan.read.Constraint;
import mspacs.plan.read.Interval;
import mspacs.plan.read.Source;
import mspacs.plan.read.Tool;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;
import org.mpxj.TaskField;

/** Holds an activity at its dates with a constraint, and keeps any latest date that this displaces. */
record DateConstraints(Activity activity, Edits edits) {
    void pin(Interval dates) {
        Task task = activity.task;
        Source source = activity.source;
        Constraint displaced = Constraint.primary(task, source);
        if (displaced != null && displaced.notAfter()) {
            keepLatestDate(displaced);
        }
        // Primavera heeds no constraint on the start of a finish milestone, or of work that has started.
        boolean onFinish = source.tool == Tool.PRIMAVERA
                && (task.getActivityType() == ActivityType.FINISH_MILESTONE || activity.actualStart != null);
        ConstraintType type = onFinish ? ConstraintType.FINISH_NO_EARLIER_THAN : ConstraintType.START_NO_EARLIER_THAN;
        if (source.tool == Tool.MICROSOFT && source.properties.getScheduleFrom() == ScheduleFrom.FINISH) {
            type = ConstraintType.MUST_START_ON;
        }
        edits.set(task, TaskField.CONSTRAINT_TYPE, type);
        edits.set(task, TaskField.CONSTRAINT_DATE, dates.point(onFinish));

        // Primavera takes only one earliest date, and the new one implies the old.
        Constraint secondary = Constraint.secondary(task, source);
        if (secondary != null && !secondary.notAfter()) {
            edits.set(task, TaskField.SECONDARY_CONSTRAINT_TYPE, null);
            edits.set(task, TaskField.SECONDARY_CONSTRAINT_DATE, null);
        }
    }

    private void keepLatestDate(Constraint latest) {
        Task task = activity.task;
        Source source = activity.source;
        if (source.tool == Tool.MICROSOFT) {
            edits.set(task, TaskField.DEADLINE, min(source.given(task.getDeadline()), latest.finish(activity.effort)));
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
