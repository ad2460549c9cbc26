package org.tieline.solvers.internal.shop;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A shop's {@link Scale}s, with the rates of each demand worked out once. Thread-safe. */
final class Scales {
    private final List<Scale> scales;
    private final Map<Long, long[]> byDemand = new ConcurrentHashMap<>();

    Scales(List<Scale> scales) {
        this.scales = scales;
    }

    /** The rates of these tasks. */
    Rates of(List<Task> tasks) {
        long[][] byTask = new long[tasks.size()][];
        for (int task = 0; task < byTask.length; task++) {
            byTask[task] = byDemand.computeIfAbsent(tasks.get(task).demand(), this::rates);
        }
        return new Rates(scales, byTask);
    }

    private long[] rates(long demand) {
        return scales.stream().mapToLong(scale -> scale.rate(demand)).toArray();
    }
}
