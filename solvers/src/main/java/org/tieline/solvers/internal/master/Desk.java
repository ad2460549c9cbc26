package org.tieline.solvers.internal.master;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.Stop;

/**
 * What the master's searches share while they work on one order book.
 *
 * @param stop also reached once the answer is proved
 */
record Desk(Catalog catalog, Ledger ledger, Switchboard switchboard, Run run, Stop stop) {
    private static final long NAP_NANOS = 2_000_000;

    /** Leaves the cores to others for a while, or until the stop. */
    void pause(Duration time) {
        pause(time, () -> false);
    }

    /** Pauses, but only until the condition holds. */
    void pause(Duration time, BooleanSupplier over) {
        Stop until = stop.child(time);
        while (!until.reached() && !over.getAsBoolean()) {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }
}
