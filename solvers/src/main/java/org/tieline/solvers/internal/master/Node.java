package org.tieline.solvers.internal.master;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the master's search space: its parent's, with some columns fixed.
 *
 * @param fixed columns that are taken, and the complements of those that are not; the first is the one branched on
 * @param bound no better plan in this part has a lower value
 * @param distance how far the branch moved its column from the parent's solution
 */
record Node(@Nullable Node parent, List<Integer> fixed, double bound, double distance) {
    static final Node ROOT = new Node(null, List.of(), 0, 0);
}
