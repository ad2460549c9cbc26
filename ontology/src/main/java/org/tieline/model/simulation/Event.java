package org.tieline.model.simulation;

import org.tieline.model.Order;

/** Something that happens to an organisation, and that nobody knows of before its time. */
public sealed interface Event {
    long at();

    /** A rush order. It starts neither before it has arrived nor before its release. */
    record Arrival(long at, Order order) implements Event {}

    /** An order is withdrawn. If it has started, it is finished all the same. */
    record Cancellation(long at, String order) implements Event {}

    /** A facility has at most {@code capacity} during [{@code at}, {@code until}). */
    record Breakdown(long at, String facility, long until, long capacity) implements Event {}
}
