package org.tieline.solvers.internal;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs CP-SAT so that it stops when told, leaves signals to the JVM, and never passes a bad model off as infeasible. */
public final class CpSat {
    private static final long POLL_MILLIS = 5;
    private static final ScheduledExecutorService WATCHDOG = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "tieline-cp-sat-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private CpSat() {}

    /** A new, empty model. */
    public static CpModel model() {
        Natives.load();
        return new CpModel();
    }

    /** A solver with its signal handler off. */
    public static CpSolver solver(int workers, long seed) {
        Natives.load();
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setCatchSigintSignal(false)
                .setNumWorkers(workers)
                .setAbsoluteGapLimit(0)
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE);
        return solver;
    }

    /**
     * Solves until done or stopped. A request to stop is lost if it comes before the search starts, so it is repeated.
     *
     * @param callback must not throw, which would end the JVM
     */
    public static CpSolverStatus solve(
            CpSolver solver, CpModel model, @Nullable CpSolverSolutionCallback callback, Stop stop) {
        solver.getParameters().setMaxTimeInSeconds(stop.secondsLeft());
        Runnable poll = () -> {
            if (stop.reached()) {
                solver.stopSearch();
            }
        };
        ScheduledFuture<?> watch =
                WATCHDOG.scheduleWithFixedDelay(poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        try {
            CpSolverStatus status = solver.solve(model, callback);
            if (status == CpSolverStatus.MODEL_INVALID) {
                throw new IllegalStateException("CP-SAT rejected a model: " + solver.getSolutionInfo());
            }
            return status;
        } finally {
            watch.cancel(false);
        }
    }
}
