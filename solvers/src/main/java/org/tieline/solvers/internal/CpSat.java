package org.tieline.solvers.internal;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs CP-SAT so that it stops when told, leaves signals to the JVM, and never passes a bad model off as infeasible. */
public final class CpSat {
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
     * Solves until done or stopped.
     *
     * @param callback must not throw, which would end the JVM
     */
    public static CpSolverStatus solve(
            CpSolver solver, CpModel model, @Nullable CpSolverSolutionCallback callback, Stop stop) {
        solver.getParameters().setMaxTimeInSeconds(stop.secondsLeft());
        if (hasLargeNumbers(model)) {
            solver.getParameters().setCpModelPresolve(false);
        }
        CpSolverStatus status = Watchdog.during(stop, solver::stopSearch, () -> solver.solve(model, callback));
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT rejected a model: " + solver.getSolutionInfo());
        }
        return status;
    }

    /** With numbers whose products pass 64 bits, CP-SAT's presolve has been seen to lose the best solution. */
    private static boolean hasLargeNumbers(CpModel model) {
        CpModelProto.Builder proto = model.getBuilder();
        Stream<Long> numbers = Stream.of(
                        proto.getVariablesList().stream().flatMap(variable -> variable.getDomainList().stream()),
                        proto.getConstraintsList().stream().flatMap(row -> row.getLinear().getCoeffsList().stream()),
                        proto.getObjective().getCoeffsList().stream())
                .flatMap(part -> part);
        return numbers.anyMatch(number -> Math.abs(number) > Integer.MAX_VALUE);
    }
}
