package org.tieline.internal.message.mill;

import java.util.List;

/**
 * A mill's answer to a {@link PriceRound}, with a cut: whichever orders it takes, its backorders are at least {@code
 * base} plus the {@code costs} of those orders. Both lists have an entry for each order of the call.
 *
 * @param shares from 0 to 1
 */
public record Bid(List<Double> shares, long base, List<Long> costs) implements MillReply {
    public Bid {
        shares = List.copyOf(shares);
        costs = List.copyOf(costs);
    }
}
