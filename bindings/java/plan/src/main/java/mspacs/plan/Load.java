package mspacs.plan;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** How much of each resource a set of jobs uses in each period. */
final class Load {
    private final Map<Pool, long[]> used = new IdentityHashMap<>();

    long[] of(Pool pool) {
        return used.computeIfAbsent(pool, key -> new long[pool.capacity.length]);
    }

    void add(Job job, int start, int finish) {
        change(job, start, finish, 1);
    }

    void remove(Job job, int start, int finish) {
        change(job, start, finish, -1);
    }

    boolean hasRoomFor(Job job, int start, int finish) {
        return job.demands.entrySet().stream().allMatch(demand -> {
            Pool pool = demand.getKey();
            long[] load = of(pool);
            return periods(pool, start, finish)
                    .allMatch(period -> load[period] + demand.getValue() <= pool.capacity[period]);
        });
    }

    private void change(Job job, int start, int finish, int sign) {
        job.demands.forEach((pool, demand) -> {
            long[] load = of(pool);
            periods(pool, start, finish).forEach(period -> load[period] += sign * demand);
        });
    }

    private static IntStream periods(Pool pool, int start, int finish) {
        return IntStream.range(Math.max(0, start), Math.min(finish, pool.capacity.length));
    }
}
