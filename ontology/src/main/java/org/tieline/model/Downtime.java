package org.tieline.model;

/** During [{@code from}, {@code to}) a facility has at most this capacity. */
public record Downtime(long from, long to, long capacity) {}
