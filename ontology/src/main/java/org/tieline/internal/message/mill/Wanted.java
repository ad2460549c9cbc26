package org.tieline.internal.message.mill;

/**
 * A customer order, as a mill sees it.
 *
 * @param due the period in which it is to be shipped, from 1
 */
public record Wanted(String product, long quantity, int due) {}
