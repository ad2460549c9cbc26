package org.tieline.model;

/** An order runs at a facility over [{@code start}, {@code end}). */
public record Placement(String order, String facility, long start, long end) {}
