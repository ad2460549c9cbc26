package org.tieline.model;

import java.util.Locale;

/** What a plan minimises. */
public enum Objective {
    /** Option costs plus earliness costs. Due dates must be met. */
    COST,
    /** The latest end. Due dates must be met. */
    MAKESPAN,
    /** The weighted time by which orders end after their due dates. */
    TARDINESS,
    /** The total weight of the orders that end after their due dates. */
    LATE;

    /** Whether an order may end after its due date, at a price. */
    public boolean allowsLateness() {
        return this == TARDINESS || this == LATE;
    }

    /** The name used in files and on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
