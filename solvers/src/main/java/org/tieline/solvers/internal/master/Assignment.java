package org.tieline.solvers.internal.master;

import java.util.List;

/**
 * A load for every site, with the share that the master's model expects of each.
 *
 * @param value the model's value, which the true one is not below
 */
record Assignment(List<Load> loads, List<Long> shares, long value) {}
