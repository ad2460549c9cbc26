package org.tieline.model;

import java.util.List;

/**
 * What a result that was planned from an earlier plan, or from a time, says besides.
 *
 * @param now nothing but the started orders starts before this time
 * @param started the orders that had started, and so kept their site and start
 * @param changes how the plan differs from the earlier one; none if either is lacking
 * @param fewestMoves whether it is proved that no plan of this value, or a better one, moves fewer orders
 */
public record Replan(long now, List<String> started, List<Change> changes, boolean fewestMoves) {
    public Replan {
        started = List.copyOf(started);
        changes = List.copyOf(changes);
    }

    /** How many orders changed their site or their start. */
    public long moved() {
        return changes.stream()
                .filter(change -> change.kind() == Change.Kind.MOVED)
                .count();
    }
}
