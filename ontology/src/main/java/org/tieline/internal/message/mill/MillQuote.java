package org.tieline.internal.message.mill;

import java.util.List;

/**
 * What a mill can take on.
 *
 * @param orders those whose product it has, in ascending order
 * @param fingerprint changes with any change to the mill's data, and gives none of them away; the mill's agent adds it
 */
public record MillQuote(List<Integer> orders, String fingerprint) implements MillReply {
    public MillQuote {
        orders = List.copyOf(orders);
    }

    public MillQuote(List<Integer> orders) {
        this(orders, "");
    }
}
