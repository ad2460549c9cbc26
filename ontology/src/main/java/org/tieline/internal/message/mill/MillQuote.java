package org.tieline.internal.message.mill;

import java.util.List;

/**
 * What a mill can take on.
 *
 * @param orders those whose product it has, in ascending order
 */
public record MillQuote(List<Integer> orders) implements MillReply {
    public MillQuote {
        orders = List.copyOf(orders);
    }
}
