package mspacs.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.SchedulingProgressedActivities;
import org.mpxj.Task;

/** A plan's activities and the links between them, with summaries resolved to their leaves. */
final class Network {
    final Source source;
    /** Each activity comes after its predecessors. */
    final List<Activity> activities;

    private final Map<Task, Activity> byTask = new IdentityHashMap<>();
    private final List<Activity> inFileOrder = new ArrayList<>();

    /** Reads a plan, without changing it, and works out its dates as it stands. */
    Network(ProjectFile project, Tool tool) {
        source = new Source(project, tool);
        project.getTasks().stream().filter(Source::isScheduled).forEach(this::activity);
        project.getRelations().forEach(this::addLinks);
        inFileOrder.forEach(activity -> activity.incoming.addAll(activity.links));
        if (tool == Tool.PRIMAVERA
                && source.properties.getSchedulingProgressedActivities()
                        == SchedulingProgressedActivities.RETAINED_LOGIC) {
            unfinished().forEach(this::retainLogic);
        }
        activities = inLinkOrder();
        new Baseline(source).place(activities);
    }

    /** The activities that are not finished, in the order of the file. */
    List<Activity> unfinished() {
        return inFileOrder.stream()
                .filter(activity -> activity.state != Activity.State.SETTLED)
                .toList();
    }

    private Activity activity(Task task) {
        return byTask.computeIfAbsent(task, key -> {
            Activity activity = new Activity(task, source);
            inFileOrder.add(activity);
            return activity;
        });
    }

    private void addLinks(Relation relation) {
        Task predecessor = relation.getPredecessorTask();
        Task successor = relation.getSuccessorTask();
        String label = Source.code(predecessor) + " to " + Source.code(successor) + " " + relation.getType();
        List<Activity> froms = leaves(predecessor);
        List<Activity> tos = leaves(successor);
        if (froms.isEmpty() || tos.isEmpty() || contains(predecessor, successor) || contains(successor, predecessor)) {
            source.warnings.count(Notice.LINK_LEFT_OUT, label);
            return;
        }
        if (froms.size() > 1 && !Dependency.leavesFinish(relation)) {
            // "After whichever starts first" is no single inequality; after any one of them implies it.
            source.warnings.count(Notice.SUMMARY_START, label);
            froms = List.of(Collections.min(
                    froms, Comparator.comparing(leaf -> leaf.stored == null ? source.start : leaf.stored.start())));
        }
        for (Activity to : tos) {
            froms.forEach(from -> to.links.add(new Dependency(from, to, relation, source)));
        }
    }

    /** Primavera still makes a task wait for unfinished work from before a predecessor that finished out of turn. */
    private void retainLogic(Activity activity) {
        for (Dependency last : activity.links) {
            Set<Activity> seen = new HashSet<>();
            for (Deque<Dependency> pending = new ArrayDeque<>(List.of(last)); !pending.isEmpty(); ) {
                Dependency first = pending.poll();
                if (first.from.state == Activity.State.SETTLED && seen.add(first.from)) {
                    pending.addAll(first.from.links);
                } else if (first != last && first.from.state != Activity.State.SETTLED && first.from != activity) {
                    bridge(first, last);
                }
            }
        }
    }

    private void bridge(Dependency first, Dependency last) {
        RelationType type = last.entersFinish
                ? first.leavesFinish ? RelationType.FINISH_FINISH : RelationType.START_FINISH
                : first.leavesFinish ? RelationType.FINISH_START : RelationType.START_START;
        Dependency link = new Dependency(
                first.from,
                last.to,
                new Relation.Builder().from(first.relation).type(type).build(),
                source);
        Span predecessor = first.from.state == Activity.State.OPEN ? first.from.stored : first.from.planned;
        Span successor = last.to.state == Activity.State.OPEN ? last.to.stored : last.to.planned;
        if (predecessor != null && successor != null && link.holds(predecessor, successor)) {
            last.to.incoming.add(link);
        }
    }

    private static boolean contains(Task summary, Task task) {
        for (Task parent = task.getParentTask(); parent != null; parent = parent.getParentTask()) {
            if (parent == summary) {
                return true;
            }
        }
        return false;
    }

    private List<Activity> leaves(Task root) {
        List<Activity> leaves = new ArrayList<>();
        for (Deque<Task> pending = new ArrayDeque<>(List.of(root)); !pending.isEmpty(); ) {
            Task task = pending.poll();
            pending.addAll(task.getChildTasks());
            if (Source.isScheduled(task)) {
                leaves.add(activity(task));
            }
        }
        return leaves;
    }

    private List<Activity> inLinkOrder() {
        Map<Activity, Integer> waiting = new IdentityHashMap<>();
        Map<Activity, List<Activity>> successors = new IdentityHashMap<>();
        List<Activity> order = new ArrayList<>();
        for (Activity activity : inFileOrder) {
            // Nothing can move a settled task, so a loop through one is harmless.
            if (activity.incoming.isEmpty() || activity.state == Activity.State.SETTLED) {
                order.add(activity);
                continue;
            }
            waiting.put(activity, activity.incoming.size());
            activity.incoming.forEach(link -> successors
                    .computeIfAbsent(link.from, key -> new ArrayList<>())
                    .add(activity));
        }
        for (int next = 0; next < order.size(); next++) {
            for (Activity successor : successors.getOrDefault(order.get(next), List.of())) {
                if (waiting.compute(successor, (key, count) -> count == 1 ? null : count - 1) == null) {
                    order.add(successor);
                }
            }
        }
        if (!waiting.isEmpty()) {
            throw new PlanException("the links form a loop: " + loopAmong(waiting.keySet()) + "; remove one of them");
        }
        return order;
    }

    private String loopAmong(Set<Activity> blocked) {
        Set<Activity> walk = new LinkedHashSet<>();
        Activity at = inFileOrder.stream().filter(blocked::contains).findFirst().orElseThrow();
        while (walk.add(at)) {
            at = at.incoming.stream()
                    .map(link -> link.from)
                    .filter(blocked::contains)
                    .findFirst()
                    .orElseThrow();
        }
        List<Activity> loop = new ArrayList<>(walk);
        loop.subList(0, loop.indexOf(at)).clear();
        loop.add(at);
        Collections.reverse(loop);
        return String.join(" -> ", loop.stream().map(Activity::label).toList());
    }
}
