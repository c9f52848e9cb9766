package mspacs.plan;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mpxj.Availability;
import org.mpxj.ProjectCalendar;
import org.mpxj.Resource;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.common.NumberHelper;

/** A resource's capacity in each period, in millionths of a unit, so that sums are exact. */
final class Pool {
    final String id;
    final long[] capacity;

    private final Resource resource;
    private final Grid grid;

    Pool(String id, Resource resource, Grid grid) {
        this.id = id;
        this.resource = resource;
        this.grid = grid;
        capacity = new long[Math.max(1, grid.period(grid.horizon.finish()))];
    }

    static long millionths(Number percent) {
        return Math.round(NumberHelper.getDouble(percent) * 1e4);
    }

    /**
     * Sets the capacity from the stated limits, raised where the plan needs more.
     *
     * @param planned the load of the plan as it stands
     * @param started the part of that load which is under way, and has to fit in any case
     * @return how the limit was raised, if it was
     */
    Optional<String> limit(long[] planned, long[] started, boolean statedOnly) {
        long[] stated = stated();
        boolean unstated = Arrays.stream(stated).allMatch(units -> units == 0);
        Map<Long, Long> peaks = new HashMap<>();
        for (int period = 0; period < capacity.length; period++) {
            peaks.merge(stated[period], planned[period], Math::max);
        }
        for (int period = 0; period < capacity.length; period++) {
            long needed;
            if (unstated || !statedOnly && stated[period] > 0) {
                needed = peaks.get(stated[period]);
            } else {
                // Work in one spell of absence is no licence to fill the others.
                needed = statedOnly ? started[period] : planned[period];
            }
            capacity[period] = Math.max(stated[period], needed);
        }
        int worst = IntStream.range(0, capacity.length)
                .reduce((one, other) -> capacity[other] - stated[other] > capacity[one] - stated[one] ? other : one)
                .orElseThrow();
        Optional<String> raised = capacity[worst] == stated[worst]
                ? Optional.empty()
                : Optional.of(id + " from " + (unstated ? "no stated limit" : units(stated[worst])) + " to "
                        + units(capacity[worst]));
        takeLeave(planned);
        return raised;
    }

    private long[] stated() {
        long[] stated = new long[capacity.length];
        for (Availability entry : resource.getAvailability()) {
            LocalDateTime from = entry.getRange().getStart();
            LocalDateTime to = entry.getRange().getEnd();
            // An empty range is a pair of filler dates, and 2049 is MS Project's "no end".
            boolean always = from != null && from.equals(to);
            boolean endless = always
                    || to == null
                    || !to.isBefore(
                            LocalDateTimeHelper.END_DATE_NA.toLocalDate().atStartOfDay());
            int first = always || from == null ? 0 : clamp(from);
            Arrays.fill(
                    stated,
                    first,
                    Math.max(first, endless ? stated.length : clamp(to)),
                    Math.max(0, millionths(entry.getUnits())));
        }
        return stated;
    }

    /** Days of leave take no work, but for what the plan already runs across them. */
    private void takeLeave(long[] planned) {
        ProjectCalendar calendar = resource.getCalendar();
        if (calendar == null) {
            return;
        }
        grid.workingDays()
                .filter(day -> calendar.getException(day) != null && !calendar.isWorkingDate(day))
                .forEach(day -> {
                    for (int period = clamp(day.atStartOfDay());
                            period < clamp(day.plusDays(1).atStartOfDay());
                            period++) {
                        capacity[period] = Math.min(capacity[period], planned[period]);
                    }
                });
    }

    long most() {
        return Arrays.stream(capacity).max().orElseThrow();
    }

    /** Whether its ordinary hours differ from those that give the periods. */
    boolean hasOwnWeek(Source source) {
        ProjectCalendar calendar = resource.getCalendar();
        return calendar != null
                && grid.workingDays()
                        .anyMatch(day -> (calendar.getException(day) == null || calendar.isWorkingDate(day))
                                && source.calendar(calendar).minutesOn(day) < grid.clock.minutesOn(day));
    }

    private int clamp(LocalDateTime date) {
        return date.isAfter(grid.horizon.finish())
                ? capacity.length
                : Math.max(0, Math.min(capacity.length, grid.period(date)));
    }

    private static String units(long millionths) {
        return BigDecimal.valueOf(millionths, 6).stripTrailingZeros().toPlainString();
    }
}
