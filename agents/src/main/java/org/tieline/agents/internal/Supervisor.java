package org.tieline.agents.internal;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.tieline.model.InvalidInputException;
import org.tieline.platform.internal.Daemons;
import org.tieline.solvers.internal.Stop;

/** Runs a search on one thread and watches it from another, so that the time limit holds whatever the solver does. */
final class Supervisor<T> {
    private static final Duration OVERRUN = Duration.ofSeconds(1);
    private static final long POLL_MILLIS = 20;

    private final Stop stop;
    private final CompletableFuture<T> outcome = new CompletableFuture<>();

    Supervisor(Stop stop) {
        this.stop = stop;
    }

    /**
     * Starts the search, and returns.
     *
     * @param latest gives the answer in place of a search that overruns
     * @param tidy runs before the answer is handed out, however the search ends
     */
    void start(Supplier<T> search, Supplier<T> latest, Runnable tidy) {
        Daemons.POOL.execute(() -> {
            try {
                T result;
                try {
                    result = watch(CompletableFuture.supplyAsync(search, Daemons.POOL))
                            .orElseGet(latest);
                } finally {
                    stop.request();
                    tidy.run();
                }
                outcome.complete(result);
            } catch (ExecutionException e) {
                outcome.completeExceptionally(Objects.requireNonNullElse(e.getCause(), e));
            } catch (Throwable e) {
                outcome.completeExceptionally(e);
            }
        });
    }

    private Optional<T> watch(CompletableFuture<T> solving) throws ExecutionException, InterruptedException {
        Stop overrun = null;
        while (overrun == null || !overrun.reached()) {
            try {
                return Optional.of(solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                if (overrun == null && stop.reached()) {
                    overrun = Stop.after(OVERRUN);
                }
            }
        }
        return Optional.empty();
    }

    boolean isDone() {
        return outcome.isDone();
    }

    /** Waits for the answer. An interrupt stops the search, and the thread's flag stays set. */
    T result() {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return outcome.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    stop.request();
                }
            }
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof InvalidInputException invalid) {
                throw invalid;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("planning failed: " + cause, cause);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
