package org.tieline.solvers.internal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Passes a stop on to native solvers, which lose a request that comes before their search starts. */
public final class Watchdog {
    private static final long POLL_MILLIS = 5;
    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "tieline-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private final Stop stop;
    private final Runnable interrupt;
    private boolean over;

    private Watchdog(Stop stop, Runnable interrupt) {
        this.stop = stop;
        this.interrupt = interrupt;
    }

    /** Does the work. Once the stop is reached, {@code interrupt} runs again and again, but never after the return. */
    public static <T> T during(Stop stop, Runnable interrupt, Supplier<T> work) {
        Watchdog watchdog = new Watchdog(stop, interrupt);
        ScheduledFuture<?> watch =
                TIMER.scheduleWithFixedDelay(watchdog::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return work.get();
        } finally {
            watchdog.end();
            watch.cancel(false);
        }
    }

    private synchronized void poll() {
        if (!over && stop.reached()) {
            interrupt.run();
        }
    }

    private synchronized void end() {
        over = true;
    }
}
