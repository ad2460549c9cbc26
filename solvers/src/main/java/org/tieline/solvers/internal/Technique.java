package org.tieline.solvers.internal;

/** The parts of {@code auto} that can be switched off, to measure what each is worth. */
public enum Technique {
    /** Rows and bounds from demands passed through dual feasible functions, besides plain energy. */
    ROUNDED_DEMANDS,
    /** Rows and bounds from the preemptive pattern LP. */
    PATTERNS,
    /** Rows on tardiness from prices on capacity over time. */
    TIME_PRICES,
    /** Shrinking a refused set to a small conflict, and lifting it to orders that are at least as hard. */
    STRONG_CUTS,
    /** The one-resource search; without it every proposal goes to CP-SAT. */
    OWN_SEARCH,
    /** One search tree for the master; without it CP-SAT solves the master anew each round. */
    TREE,
    /** Moving orders among sites by auctions. */
    MARKET,
    /** Two sites at a time dividing their orders anew, under tardiness. */
    EXCHANGE,
    /** Bounds and plans from the sites' best bundles at settled prices. */
    TENDER
}
