package mspacs.plan;

import static org.mpxj.common.LocalDateTimeHelper.max;
import static org.mpxj.common.LocalDateTimeHelper.min;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Cuts the project's working time into periods: days, or the longest part of a day that fits the plan. */
final class Grid {
    /** Past this many periods the search slows more than exact dates are worth. */
    private static final int MAX_EXACT_PERIODS = 20_000;

    private static final int MAX_ROUNDED_PERIODS = 5_000;
    private static final int MAX_YEARS = 100;
    private static final double DAYS_IN_A_YEAR = 365.25;

    final WorkCalendar clock;
    /** From the morning of period 0 to the later of the deadline and the plan's finish. */
    final Span horizon;

    final LocalDateTime deadline;
    final int minutesPerPeriod;
    /** Whether each period is one working day. */
    final boolean daily;
    /** Whether every planned date lies on a boundary between periods. */
    final boolean exact;

    final double periodsPerYear;

    private final long origin;
    private final Map<WorkCalendar, Boolean> matches = new IdentityHashMap<>();

    Grid(List<Activity> activities, LocalDate lastDay, Source source) {
        clock = chooseClock(activities, source);
        LocalDateTime first = null;
        LocalDateTime finish = null;
        for (Activity activity : activities) {
            first = min(first, min(activity.earliest, activity.planned.start()));
            finish = max(finish, activity.planned.finish());
        }
        first = first != null ? first : max(source.start, source.now);
        finish = max(finish, first);
        LocalDate firstDay = clock.startAt(clock.worked(first)).toLocalDate();
        if (lastDay != null && lastDay.isBefore(firstDay) && !activities.isEmpty()) {
            throw new PlanException("the deadline " + lastDay + " is before " + firstDay
                    + ", when the work that is left can begin; give a later one");
        }
        LocalDate end = lastDay != null && lastDay.isAfter(finish.toLocalDate()) ? lastDay : finish.toLocalDate();
        if (end.isAfter(firstDay.plusYears(MAX_YEARS))) {
            throw new PlanException("the plan runs from " + firstDay + " to " + end + ", past the limit of " + MAX_YEARS
                    + " years; check the deadline and the dates of its tasks");
        }
        deadline = lastDay == null ? finish : lastDay.plusDays(1).atStartOfDay();
        horizon = new Span(firstDay.atStartOfDay(), max(firstDay.atStartOfDay(), max(finish, deadline)));
        origin = clock.worked(horizon.start());

        long[] dayLengths = Stream.concat(Stream.of(firstDay), workingDays())
                .mapToLong(clock::minutesOn)
                .distinct()
                .toArray();
        minutesPerPeriod = choosePeriod(
                activities, LongStream.of(dayLengths).reduce(0, Grid::gcd), dayLengths[0], source.warnings);
        exact = activities.stream().flatMapToLong(this::points).allMatch(point -> point % minutesPerPeriod == 0);
        daily = dayLengths.length == 1 && minutesPerPeriod == dayLengths[0];
        int years = end.getYear() - firstDay.getYear() + 1;
        periodsPerYear = Math.max(1.0, (double) minutes(horizon.start().plusYears(years)) / minutesPerPeriod / years);
    }

    /** The project's calendar, unless most of the tasks work to one other. */
    private static WorkCalendar chooseClock(List<Activity> activities, Source source) {
        Map<Integer, List<Activity>> users = activities.stream()
                .collect(Collectors.groupingBy(
                        activity -> activity.task.getEffectiveCalendar().getUniqueID(),
                        TreeMap::new,
                        Collectors.toList()));
        for (List<Activity> group : users.values()) {
            var calendar = group.get(0).task.getEffectiveCalendar();
            if (2 * group.size() > activities.size() && calendar != source.project.getDefaultCalendar()) {
                source.warnings.add(
                        Warnings.amount(group.size(), "task") + " of " + activities.size() + " on the own calendar \""
                                + calendar.getName() + "\", which gives the periods in place of the project's");
                return source.calendar(calendar);
            }
        }
        return source.projectCalendar();
    }

    private int choosePeriod(List<Activity> activities, long wholeDays, long day, Warnings warnings) {
        long fitting = activities.stream().flatMapToLong(this::points).reduce(wholeDays, Grid::gcd);
        long length = minutes(horizon.finish());
        boolean fits = fitting == day || length / fitting <= MAX_EXACT_PERIODS;
        long period = fits
                ? fitting
                : LongStream.rangeClosed(1, day)
                        .filter(part -> day % part == 0 && length / part <= MAX_ROUNDED_PERIODS)
                        .findFirst()
                        .orElse(day);

        long unit = fits ? day : period;
        List<String> uneven = activities.stream()
                .filter(activity -> points(activity).anyMatch(point -> point % unit != 0))
                .map(Activity::label)
                .toList();
        String tasks = Warnings.amount(uneven.size(), "task");
        if (!fits) {
            warnings.add(tasks + " rounded to periods of " + describe(period)
                    + "; links and dates hold exactly, but two users of"
                    + " a resource may overlap by less than a period: " + Warnings.examples(uneven));
        } else if (period != day) {
            warnings.add("a period is " + describe(period) + ", so that no hours are rounded to days"
                    + (uneven.isEmpty()
                            ? "; the working days differ in length"
                            : "; " + tasks + " not on whole days: " + Warnings.examples(uneven)));
        }
        return (int) period;
    }

    /** The minutes that a period would have to divide for an activity to need no rounding. */
    private LongStream points(Activity activity) {
        return LongStream.concat(
                LongStream.of(minutes(activity.planned.start()), minutes(activity.planned.finish())),
                activity.incoming.stream().filter(this::isOnClock).mapToLong(link -> link.lag));
    }

    static String describe(long minutes) {
        return minutes % 60 == 0
                ? Warnings.amount(minutes / 60, "working hour")
                : Warnings.amount(minutes, "working minute");
    }

    private static long gcd(long one, long other) {
        return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
    }

    Stream<LocalDate> days() {
        return horizon.start()
                .toLocalDate()
                .datesUntil(horizon.finish().toLocalDate().plusDays(1));
    }

    Stream<LocalDate> workingDays() {
        return days().filter(day -> clock.minutesOn(day) > 0);
    }

    /** Working minutes from the start of period 0. */
    long minutes(LocalDateTime date) {
        return clock.worked(date) - origin;
    }

    /** The nearest boundary between periods. */
    int period(LocalDateTime date) {
        return Math.toIntExact(Math.floorDiv(minutes(date) + minutesPerPeriod / 2, minutesPerPeriod));
    }

    LocalDateTime finishOf(long periods) {
        return clock.finishAt(origin + periods * minutesPerPeriod);
    }

    /** How many whole periods fit from one date to another, rounded down. */
    int periodsBetween(LocalDateTime from, LocalDateTime to) {
        return Math.toIntExact(Math.floorDiv(clock.between(from, to), minutesPerPeriod));
    }

    int periodsIn(int calendarDays) {
        return Math.toIntExact(Math.round(calendarDays * periodsPerYear / DAYS_IN_A_YEAR));
    }

    boolean isOnClock(WorkCalendar calendar) {
        return matches.computeIfAbsent(calendar, key -> clock.matches(calendar, horizon));
    }

    boolean isOnClock(Activity activity) {
        return activity.effort.legs().stream().allMatch(leg -> isOnClock(leg.calendar()));
    }

    boolean isOnClock(Dependency link) {
        return link.lag == 0 || isOnClock(link.lagCalendar);
    }
}
