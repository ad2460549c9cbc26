package org.tieline.internal.message.mill;

import java.util.List;

/**
 * The best plan of a search, which is better than any that it has sent.
 *
 * @param done whether the search has ended
 */
public record BetterPlan(long value, long bound, boolean done, List<PlannedRun> runs) implements MillReply {
    public BetterPlan {
        runs = List.copyOf(runs);
    }
}
