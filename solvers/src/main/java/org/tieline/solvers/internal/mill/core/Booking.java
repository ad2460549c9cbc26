package org.tieline.solvers.internal.mill.core;

/** One run: positions in {@link Works}, and a period counted from 0. */
public record Booking(int activity, int machine, int start) {}
