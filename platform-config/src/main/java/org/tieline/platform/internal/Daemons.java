package org.tieline.platform.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Threads that never keep the JVM alive, and end a second after their last task. */
public final class Daemons {
    public static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Daemons::thread);

    private Daemons() {}

    /** Runs a task after a delay. */
    public static void later(Duration delay, Runnable task) {
        CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS, POOL)
                .execute(task);
    }

    private static Thread thread(Runnable task) {
        Thread thread = new Thread(task, "tieline-worker");
        thread.setDaemon(true);
        return thread;
    }
}
