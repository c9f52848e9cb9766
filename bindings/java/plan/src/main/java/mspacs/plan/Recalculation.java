package mspacs.plan;

import java.util.List;
import java.util.stream.Stream;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.cpm.CpmException;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.cpm.PrimaveraScheduler;
import org.mpxj.cpm.Scheduler;

/**
 * How a plan's dates fare when MPXJ recalculates it as its tool would.
 *
 * @param open how many tasks have not started
 * @param slipped those of them that came out at other dates
 */
record Recalculation(int open, List<String> slipped) {
    /** It changes the plan, so give it a copy. */
    static Recalculation of(ProjectFile project) throws CpmException {
        Network network = new Network(project, Tool.of(project));
        Conversion.clearPlaceholders(network.source);
        for (Task task : project.getTasks()) {
            // Some exporters leave out a duration of 0, which the schedulers insist on.
            Stream.of(TaskField.DURATION, TaskField.ACTUAL_DURATION, TaskField.REMAINING_DURATION)
                    .filter(field -> task.get(field) == null)
                    .forEach(field -> task.set(field, Conversion.hours(0)));
        }
        Scheduler scheduler =
                network.source.tool == Tool.PRIMAVERA ? new PrimaveraScheduler() : new MicrosoftScheduler();
        scheduler.schedule(project, network.source.start);
        List<Activity> open = network.unfinished().stream()
                .filter(activity -> activity.state == Activity.State.OPEN)
                .toList();
        return new Recalculation(
                open.size(),
                open.stream()
                        .filter(activity -> {
                            Span span = Span.between(activity.task.getStart(), activity.task.getFinish());
                            return span == null || !activity.isStoredAt(span);
                        })
                        .map(Activity::label)
                        .toList());
    }
}
