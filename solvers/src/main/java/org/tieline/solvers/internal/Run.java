package org.tieline.solvers.internal;

/** What one planning run works with, whatever its method. */
public record Run(long seed, Cores cores, Tuning tuning, Stop stop, Observer observer) {}
