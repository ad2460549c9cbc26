package org.tieline.internal.message;

import java.util.List;
import org.tieline.model.Objective;
import org.tieline.model.Order;

/**
 * Opens an order book, replacing any earlier one. The reply is a {@link Quote}.
 *
 * @param method {@code auto}, {@code benders-paper} or {@code benders-smt}; a site may ignore it
 * @param orders dates and links without options; an order whose predecessor is not listed cannot be made at the site
 */
public record CallForQuotes(Objective objective, String method, long seed, List<Order> orders) implements Request {
    public CallForQuotes {
        orders = List.copyOf(orders);
    }
}
