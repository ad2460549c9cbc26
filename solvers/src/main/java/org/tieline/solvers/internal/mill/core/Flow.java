package org.tieline.solvers.internal.mill.core;

/** A quantity above 0 of the product at this position. */
public record Flow(int product, long quantity) {}
