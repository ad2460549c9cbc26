package org.tieline.solvers.internal.shop;

import java.util.List;

/** The demands of some tasks on every scale of a shop. */
final class Rates {
    private final List<Scale> scales;
    private final long[][] byTask;

    Rates(List<Scale> scales, long[][] byTask) {
        this.scales = scales;
        this.byTask = byTask;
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
