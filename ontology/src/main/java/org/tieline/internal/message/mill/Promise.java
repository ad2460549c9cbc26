package org.tieline.internal.message.mill;

import java.util.List;

/**
 * What a plan makes available to the group's orders.
 *
 * @param quantities for each period, the total that can have been shipped by its end; never more than the call's orders
 *     for the product come to by then
 */
public record Promise(String product, List<Long> quantities) {
    public Promise {
        quantities = List.copyOf(quantities);
    }
}
