package org.tieline.model.mill;

/** A quantity that arrives, or is to be shipped, in a period. */
public record Lot(int period, long quantity) {}
