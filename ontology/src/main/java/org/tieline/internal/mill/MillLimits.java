package org.tieline.internal.mill;

/** The sizes of mill that validation admits and that the planners may rely on. */
public final class MillLimits {
    public static final int MAX_PERIODS = 100_000;
    public static final int MAX_DURATION = 1_000_000_000;
    public static final int MAX_MILLS = 1_000;

    /** The most products, machines or activities of one mill. */
    public static final int MAX_ITEMS = 100_000;

    /** The most that periods times products, machines or activities may come to, over all the mills of a file. */
    public static final int MAX_CELLS = 20_000_000;

    private MillLimits() {}
}
