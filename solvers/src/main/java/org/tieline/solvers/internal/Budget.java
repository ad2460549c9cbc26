package org.tieline.solvers.internal;

import org.jspecify.annotations.Nullable;

/** Work that a search may still do, in steps of roughly a microsecond. Counting work makes runs repeatable. */
public final class Budget {
    private static final long STEPS_BETWEEN_POLLS = 500;

    private final @Nullable Budget parent;
    private final Stop stop;
    private long left;
    private long sincePoll;

    public Budget(long steps, Stop stop) {
        this(null, steps, stop);
    }

    private Budget(@Nullable Budget parent, long steps, Stop stop) {
        this.parent = parent;
        this.left = stop.reached() ? 0 : steps;
        this.stop = stop;
    }

    /** At most {@code steps} of this budget; what the part spends, this one spends too. */
    public Budget part(long steps) {
        return new Budget(this, Math.min(steps, left), stop);
    }

    /** Books work, and tells whether there is any left. */
    public boolean spend(long steps) {
        left -= steps;
        if (parent != null) {
            left = parent.spend(steps) ? left : 0;
        } else if ((sincePoll += steps) >= STEPS_BETWEEN_POLLS) {
            sincePoll = 0;
            left = stop.reached() ? 0 : left;
        }
        return left > 0;
    }

    public long left() {
        return Math.max(0, left);
    }

    public Stop stop() {
        return stop;
    }
}
