package org.tieline.solvers.internal.baseline;

import java.util.Optional;
import java.util.function.Consumer;
import org.tieline.solvers.internal.Run;

/** A published model of one line. Its values leave out the costs of options and {@link Batches#leastEarliness}. */
interface LineModel {
    /** A bound that says that there is no plan. */
    long INFEASIBLE = Long.MAX_VALUE;

    Optional<String> objection(Batches batches);

    /**
     * Hands over ever better sequences of at least one job, and returns the bound that it has proved.
     *
     * @param anyWillDo whether it may stop at the first
     */
    long solve(Batches batches, boolean anyWillDo, Run run, Consumer<int[]> found);
}
