package org.tieline.solvers.internal.shop;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The demands of some tasks on every scale of a shop. */
final class Rates {
    private final List<Scale> scales;
    private final long[][] byTask;

    Rates(List<Scale> scales, List<Task> tasks) {
        this.scales = scales;
        byTask = new long[tasks.size()][];
        Map<Long, long[]> byDemand = new HashMap<>();
        for (int task = 0; task < byTask.length; task++) {
            byTask[task] = byDemand.computeIfAbsent(tasks.get(task).demand(), demand -> {
                long[] rates = new long[scales.size()];
                Arrays.setAll(rates, scale -> scales.get(scale).rate(demand));
                return rates;
            });
        }
    }

    int scales() {
        return scales.size();
    }

    Scale scale(int scale) {
        return scales.get(scale);
    }

    long full(int scale) {
        return scales.get(scale).full();
    }

    long of(int task, int scale) {
        return byTask[task][scale];
    }
}
