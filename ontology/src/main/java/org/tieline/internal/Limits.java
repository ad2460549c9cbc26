package org.tieline.internal;

/** The range of numbers that validation admits and that the solvers may rely on. */
public final class Limits {
    /** The largest number in a problem. */
    public static final long MAX_NUMBER = 1_000_000_000_000_000L;

    /**
     * The largest horizon (the latest date plus every order's longest duration) and the largest value that a plan
     * within it can have. It is below 2^53, so such totals are exact as doubles and in every JSON reader.
     */
    public static final long MAX_TOTAL = 4 * MAX_NUMBER;

    private Limits() {}
}
