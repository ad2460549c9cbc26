package org.tieline.internal.message;

/**
 * One way in which a site can take an order. Messages name a way by its position in the {@link Quote}.
 *
 * @param cost what taking it adds to the objective, besides the site's share
 * @param late under the late-orders objective, the order may miss its due date and {@code cost} pays for that
 */
public record Way(String order, long cost, boolean late) {}
