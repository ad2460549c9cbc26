package org.tieline.model.simulation;

import java.util.List;

/** The same experiment for several values of one setting, such as {@code callTime}. */
public record Sweep(String setting, List<Point> points) {
    /** The means at one value. The policies' runs are not kept, so their lists are empty. */
    public record Point(long value, List<PolicyRuns> policies, List<Estimate> hindsight) {
        public Point {
            policies = List.copyOf(policies);
            hindsight = List.copyOf(hindsight);
        }
    }

    public Sweep {
        points = List.copyOf(points);
    }
}
