package org.tieline.internal.message.mill;

import java.util.List;

/** Opens the conversation with the orders that this mill is allowed to take. Answered by a {@link MillQuote}. */
public record MillCall(int periods, List<Wanted> orders, long seed) implements MillRequest {
    public MillCall {
        orders = List.copyOf(orders);
    }

    @Override
    public long millis() {
        return 0;
    }
}
