package org.tieline.model.simulation;

import java.util.List;

/** One round of calls, and what was said in it in a planner's words. */
public record Round(long from, long to, List<String> said) {
    public Round {
        said = List.copyOf(said);
    }
}
