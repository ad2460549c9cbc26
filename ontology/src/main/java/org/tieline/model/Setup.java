package org.tieline.model;

/** What it takes to make a facility ready for an order. Its time ends at the order's start. */
public record Setup(long time, long cost) {
    /** No time and no cost. */
    public static final Setup NONE = new Setup(0, 0);
}
