package org.tieline.internal.message.mill;

import java.util.List;

/** Gives a mill a plan to go on from. Answered by its {@link Worth}, or by a failure if it breaks a rule. */
public record MillStart(List<Shipment> orders, List<PlannedRun> runs) implements MillRequest {
    public MillStart {
        orders = List.copyOf(orders);
        runs = List.copyOf(runs);
    }

    @Override
    public long millis() {
        return 0;
    }
}
