package org.tieline.solvers.internal.shop.engine;

/** Where and when a job runs; {@code mode} is a position in its modes. */
public record Booking(int mode, long start) {}
