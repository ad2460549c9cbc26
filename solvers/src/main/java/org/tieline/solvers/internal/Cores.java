package org.tieline.solvers.internal;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Keeps the master and the sites of one JVM, together, to the number of threads that the user allows. */
public final class Cores {
    private final int count;
    private final Semaphore free;

    public Cores(int count) {
        this.count = count;
        this.free = new Semaphore(count, true);
    }

    public int count() {
        return count;
    }

    /** Does the work on this thread once a core is free. The work must not wait for other work that needs a core. */
    public <T> T use(Supplier<T> work) {
        free.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            free.release();
        }
    }
}
