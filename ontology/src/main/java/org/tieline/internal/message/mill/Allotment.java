package org.tieline.internal.message.mill;

import java.util.List;

/**
 * Asks a mill to plan for exactly these orders, going on from its last plan. Answered by a {@link MillPlan}.
 *
 * @param millis with 0, the mill only fits its last plan to the orders
 * @param from where this slice of work begins within a search that runs from 0, bold, to 1, settled
 * @param to where it ends
 * @param prove whether to search for a proof of the best plan instead
 */
public record Allotment(List<Integer> orders, long millis, double from, double to, boolean prove)
        implements MillRequest {
    public Allotment {
        orders = List.copyOf(orders);
    }
}
