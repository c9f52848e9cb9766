package mspacs.plan.write;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mspacs.plan.PlanFile;
import mspacs.plan.read.Activity;
import mspacs.plan.read.Interval;
import mspacs.plan.read.Network;
import mspacs.plan.read.Placed;
import mspacs.plan.read.Tool;
import org.mpxj.ProjectFile;

/** {@code Agreement PLAN...}: for how many unstarted tasks our reading of the rules gives the dates that the tool stored. */
final class Agreement {
    private Agreement() {}

    public static void main(String[] plans) throws IOException {
        for (String plan : plans) {
            ProjectFile project = PlanFile.read(Path.of(plan)).project();
            Network network = new Network(List.of(project), Tool.of(project));
            System.out.printf(
                    "%s: of %d, %d as it stands and %d from links and constraints alone%n",
                    plan,
                    open(network).count(),
                    agreeing(network, Placed.AS_IT_STANDS),
                    agreeing(network, fromLogicAlone(network)));
        }
    }

    private static Stream<Activity> open(Network network) {
        return network.activities.stream().filter(activity -> activity.state == Activity.State.OPEN);
    }

    private static long agreeing(Network network, Placed placed) {
        return open(network).filter(activity -> activity.isStoredAt(placed.dates(activity))).count();
    }

    private static Placed fromLogicAlone(Network network) {
        Map<Activity, Interval> dates = new HashMap<>();
        Placed placed = activity -> dates.getOrDefault(activity, activity.planned);
        List<Activity> movable = new ArrayList<>(network.activities);
        movable.removeIf(activity -> activity.fixed);
        movable.forEach(activity ->
                dates.put(activity, activity.datesFrom(LinkDates.earlyStart(activity, activity.earliest, placed))));
        LocalDateTime finish = LinkDates.finish(network, placed);
        Collections.reverse(movable);
        movable.stream()
                .filter(Activity::isAsLateAsPossible)
                .forEach(activity ->
                        dates.put(activity, activity.datesFrom(LinkDates.lateStart(activity, finish, placed))));
        return placed;
    }
}
