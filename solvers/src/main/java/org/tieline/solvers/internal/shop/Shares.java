package org.tieline.solvers.internal.shop;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.tieline.solvers.internal.Budget;

/** What a shop has found out about the least share of sets of its ways. Not thread-safe. */
final class Shares {
    private static final int MOST_REMEMBERED = 300_000;

    private final ShopBook book;
    private final ShopScheduler scheduler;
    private final Map<BitSet, Range> known = new HashMap<>();

    /** The least share lies between these; {@code most} is {@link Long#MAX_VALUE} without a timetable. */
    record Range(long least, long most) {}

    Shares(ShopBook book, ShopScheduler scheduler) {
        this.book = book;
        this.scheduler = scheduler;
    }

    /**
     * Narrows the range of a set until it is above {@code limit}, at most {@code enough} or a single value, or until the
     * budget is spent. The set is changed meanwhile, and restored.
     */
    Range of(BitSet ways, long enough, long limit, Budget budget) {
        Range range = known.get(ways);
        if (range == null) {
            long least = 0;
            for (int way = ways.nextSetBit(0); way >= 0; way = ways.nextSetBit(way + 1)) {
                ways.clear(way);
                Range smaller = known.get(ways);
                least = smaller == null ? least : Math.max(least, smaller.least());
                ways.set(way);
            }
            range = new Range(least, Long.MAX_VALUE);
        }
        if (range.least() > limit || range.most() <= Math.max(enough, range.least())) {
            return range;
        }
        Workload workload = book.workload(ways.stream().toArray());
        Finding found = scheduler.solve(workload, Math.max(enough, range.least()), Math.min(limit, range.most() - 1), budget);
        range = new Range(Math.max(range.least(), found.bound()), Math.min(range.most(), found.value()));
        if (known.size() >= MOST_REMEMBERED) {
            known.clear();
        }
        known.put((BitSet) ways.clone(), range);
        return range;
    }
}
