package org.tieline.model;

import java.util.Locale;

/** What is known about a problem when planning ends. */
public enum Status {
    /** There is a plan, and no better one exists. */
    OPTIMAL,
    /** There is a plan; a better one may exist, but none below the bound. */
    FEASIBLE,
    /** No plan exists. */
    INFEASIBLE,
    /** Neither a plan nor a proof was found in time. */
    UNKNOWN;

    /** Whether a result with this status carries a plan. */
    public boolean hasPlan() {
        return this == OPTIMAL || this == FEASIBLE;
    }

    /** The name used in files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
