package org.tieline.internal.message.mill;

import java.util.List;

/**
 * Asks which share of each order a mill would take at these prices. Answered by a {@link Bid}. Both lists have an entry
 * for each order of the call.
 *
 * @param prices what the mill is paid for each unit of an order, in periods of delay
 * @param targets the shares, from 0 to 1, that the master has in mind
 * @param stiffness by how much a price falls as the share exceeds its target by 1
 */
public record PriceRound(List<Double> prices, List<Double> targets, double stiffness, long millis)
        implements MillRequest {
    public PriceRound {
        prices = List.copyOf(prices);
        targets = List.copyOf(targets);
    }
}
