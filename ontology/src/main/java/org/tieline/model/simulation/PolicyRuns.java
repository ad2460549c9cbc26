package org.tieline.model.simulation;

import java.util.List;

/** One policy's means, one for each {@link Measure}, and its runs, one for each replication. */
public record PolicyRuns(String policy, List<Estimate> means, List<SimulatedRun> runs) {
    public PolicyRuns {
        means = List.copyOf(means);
        runs = List.copyOf(runs);
    }
}
