package org.tieline.solvers.internal;

/** The parts of {@code auto} that can be switched off, to measure what each is worth. */
public enum Technique {
    /** Rows from demands passed through dual feasible functions, besides plain energy. */
    ROUNDED_DEMANDS,
    /** Shrinking a refused set to a small conflict, and lifting it to orders that are at least as hard. */
    STRONG_CUTS,
    /** The one-resource search; without it every proposal goes to CP-SAT. */
    OWN_SEARCH,
    /** Moving orders among sites by prices. */
    MARKET
}
