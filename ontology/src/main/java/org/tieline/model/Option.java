package org.tieline.model;

/** One way to make an order: at {@code facility}, holding {@code demand} of its capacity for {@code duration}. */
public record Option(String facility, long duration, long demand, long cost) {}
