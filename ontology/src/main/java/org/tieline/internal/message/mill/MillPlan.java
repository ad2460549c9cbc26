package org.tieline.internal.message.mill;

import java.util.List;

/**
 * A mill's plan for an {@link Allotment}.
 *
 * @param value its backorders with exactly those orders
 * @param bound a cut: with those orders, and with any others on top, no plan has fewer backorders
 * @param promises a guide to the next allotment, which proves nothing
 */
public record MillPlan(List<PlannedRun> runs, long value, long bound, List<Promise> promises) implements MillReply {
    public MillPlan {
        runs = List.copyOf(runs);
        promises = List.copyOf(promises);
    }
}
