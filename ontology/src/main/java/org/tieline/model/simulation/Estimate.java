package org.tieline.model.simulation;

import java.util.OptionalDouble;

/**
 * The mean of a measure over replications.
 *
 * @param margin half the width of its 95% confidence interval, by Student's t; one replication gives none
 */
public record Estimate(Measure measure, double mean, OptionalDouble margin) {}
