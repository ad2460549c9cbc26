package org.tieline.solvers.internal.mill;

import java.util.function.Consumer;
import org.tieline.model.mill.MillResult;
import org.tieline.solvers.internal.Cores;
import org.tieline.solvers.internal.Stop;

/**
 * What planning a mill or a group works with.
 *
 * @param listener hears of each better plan or bound, from solver threads, one call at a time. It should return
 *     quickly. Its results carry no times.
 */
public record MillJob(long seed, Cores cores, Stop stop, Consumer<MillResult> listener) {}
