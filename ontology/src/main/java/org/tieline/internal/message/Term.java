package org.tieline.internal.message;

/** A way and its coefficient in a {@link Row}. */
public record Term(int way, long amount) {}
