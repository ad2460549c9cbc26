package org.tieline.model.simulation;

/** One run's value of each {@link Measure}. */
public record Figures(
        long cost, long makespan, long tardiness, long late, long breaches, long rounds, long messages, long moved) {}
