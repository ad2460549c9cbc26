package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.internal.message.Cut;

/**
 * A load for every site, with the share that the master expects of each.
 *
 * @param value what the master expects in all, which the true value is not below
 */
record Assignment(List<Load> loads, List<Long> shares, long value) {

    /**
     * These loads with the least shares that the ledger allows, by exact arithmetic. Empty if they do not hold each
     * order once and each lot whole, or cannot beat the best plan.
     */
    static Optional<Assignment> of(Catalog catalog, Ledger ledger, List<Load> loads) {
        int[] holder = new int[catalog.orders()];
        Arrays.fill(holder, -1);
        List<Long> shares = new ArrayList<>();
        long value = 0;
        for (Load load : loads) {
            long share = ledger.leastShare(load);
            if (share > ledger.ceiling()) {
                return Optional.empty();
            }
            shares.add(share);
            value = catalog.isMakespan() ? Math.max(value, share) : Math.min(Cut.IMPOSSIBLE, value) + share;
            for (int way : load.ways()) {
                int column = catalog.column(load.site(), way);
                if (holder[catalog.order(column)] >= 0) {
                    return Optional.empty();
                }
                holder[catalog.order(column)] = load.site();
                value += catalog.cost(column);
            }
        }
        boolean whole = IntStream.range(0, holder.length)
                .allMatch(order -> holder[order] >= 0
                        && holder[order] == holder[catalog.lotWith(order).get(0)]);
        return whole && value < ledger.value() ? Optional.of(new Assignment(loads, shares, value)) : Optional.empty();
    }
}
