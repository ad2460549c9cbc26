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

    public static final int MAX_FACILITIES = 100_000;
    public static final int MAX_ORDERS = 1_000_000;

    /** The most options, links and downtimes in one file, together. */
    public static final int MAX_ENTRIES = 20_000_000;

    /** The most characters in an id, a kind or a family. */
    public static final int MAX_NAME = 1_000;

    /** The most characters in any text in a file. */
    public static final int MAX_TEXT = 1_000_000;

    /** The most characters of plug-in settings in one file. */
    public static final int MAX_SETTINGS = 1 << 26;

    public static final long MAX_FILE_BYTES = 1L << 30;

    /** How deep lists and objects may nest in a file. */
    public static final int MAX_DEPTH = 64;

    private Limits() {}
}
