package org.tieline.internal.message.mill;

import java.util.List;

/** Gives a mill its part of the final plan, and ends the conversation. Answered by its {@link Worth}. */
public record MillAward(List<Shipment> orders, List<PlannedRun> runs) implements MillRequest {
    public MillAward {
        orders = List.copyOf(orders);
        runs = List.copyOf(runs);
    }

    @Override
    public long millis() {
        return 0;
    }
}
