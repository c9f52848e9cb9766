package mspacs.plan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mspacs.Instance;
import mspacs.LinkType;
import mspacs.PeriodUnit;
import mspacs.Resource;
import mspacs.Task;
import mspacs.Timeline;

/** Hands a problem to the library. */
final class Instances {
    private Instances() {}

    static Instance of(Problem problem) {
        Instance instance = new Instance(problem.deadline, problem.rate);
        try {
            fill(instance, problem);
            return instance;
        } catch (RuntimeException error) {
            instance.close();
            throw error;
        }
    }

    private static void fill(Instance instance, Problem problem) {
        var properties = problem.network.source.properties;
        instance.setName(
                clean(properties.getProjectTitle() != null ? properties.getProjectTitle() : properties.getName()));
        if (problem.grid.daily) {
            addTimeline(instance, problem.grid);
        }
        Map<Pool, Resource> resources = new IdentityHashMap<>();
        problem.pools().forEach(pool -> resources.put(pool, addResource(instance, pool)));
        List<Task> tasks = problem.jobs.stream()
                .map(job -> addTask(instance, job, resources, problem.deadline))
                .toList();
        for (Job job : problem.jobs) {
            for (Job.Arc arc : job.incoming) {
                instance.addLink(tasks.get(arc.from().index), tasks.get(job.index), typeOf(arc.link()), arc.lag());
            }
        }
    }

    /** Text from a file, without what the library refuses. */
    static String clean(String text) {
        return text == null ? null : text.replaceAll("[\\x00\\p{Cs}]", " ");
    }

    private static void addTimeline(Instance instance, Grid grid) {
        LocalDate start = grid.horizon.start().toLocalDate();
        Set<DayOfWeek> week = start.datesUntil(
                        grid.horizon.finish().toLocalDate().plusWeeks(1))
                .filter(day -> grid.clock.minutesOn(day) > 0)
                .map(LocalDate::getDayOfWeek)
                .collect(Collectors.toSet());
        Timeline timeline = instance.setTimeline(start, PeriodUnit.DAY).setWorkingDays(week);
        grid.days()
                .filter(day -> week.contains(day.getDayOfWeek()) && grid.clock.minutesOn(day) == 0)
                .forEach(timeline::addHoliday);
    }

    private static Resource addResource(Instance instance, Pool pool) {
        long[] capacity = pool.capacity;
        long usual = pool.most();
        Resource resource = instance.addResource(pool.id, usual / 1e6);
        for (int from = 0, to = 1; from < capacity.length; to++) {
            if (to == capacity.length || capacity[to] != capacity[from]) {
                if (capacity[from] != usual) {
                    resource.addCalendarSpan(from, to, capacity[from] / 1e6);
                }
                from = to;
            }
        }
        return resource;
    }

    private static Task addTask(Instance instance, Job job, Map<Pool, Resource> resources, int deadline) {
        Task task = instance.addTask(job.id, job.duration, 0).setName(clean(job.activity.task.getName()));
        job.payments.forEach(payment -> task.addPayment(payment.offset(), payment.amount()));
        job.demands.forEach((pool, demand) -> task.setDemand(resources.get(pool), demand / 1e6));
        if (job.first == job.last) {
            return task.setFixedStart(job.first);
        }
        if (job.first > 0) {
            task.setRelease(job.first);
        }
        return job.last + job.duration < deadline ? task.setDue(job.last + job.duration) : task;
    }

    private static LinkType typeOf(Dependency link) {
        return switch (link.type) {
            case FINISH_START -> LinkType.FS;
            case START_START -> LinkType.SS;
            case FINISH_FINISH -> LinkType.FF;
            case START_FINISH -> LinkType.SF;
        };
    }
}
