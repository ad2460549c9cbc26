package org.tieline.internal.message;

/** A way runs over [{@code start}, {@code end}). */
public record Slot(int way, long start, long end) {}
