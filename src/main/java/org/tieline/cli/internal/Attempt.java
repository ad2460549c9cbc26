package org.tieline.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.tieline.PlanOptions;
import org.tieline.Planning;
import org.tieline.agents.internal.PlanningRun;
import org.tieline.agents.internal.Wiring;
import org.tieline.cli.internal.files.InputOptions;
import org.tieline.cli.internal.files.NetworkFile;
import org.tieline.internal.Flaw;
import org.tieline.internal.Recorder;
import org.tieline.internal.Results;
import org.tieline.internal.units.Notation;
import org.tieline.model.History;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Objective;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.solvers.internal.Stop;
import org.tieline.solvers.internal.Tuning;

/** Reads a file and plans it in the background, while this thread minds the clock, the signals and the progress line. */
final class Attempt implements AutoCloseable {
    private static final long POLL_MILLIS = 50;

    /** Reading may go on this long after the stop, so that even a limit of 0 reports a mistake in an ordinary file. */
    private static final Duration READING_OVERRUN = Duration.ofSeconds(1);

    record Outcome(NetworkFile network, Result result) {}

    private final long start = ThisProcess.startNanos();
    private final Stop stop;
    private final Progress progress;

    Attempt(Duration limit, PrintWriter err) {
        stop = Stop.after(limit.minusNanos(System.nanoTime() - start));
        progress = new Progress(err, ThisProcess.errIsTerminal(), this::seconds);
    }

    Outcome run(
            Path file,
            InputOptions input,
            Optional<Objective> objective,
            ReplanOptions replan,
            PlanOptions options,
            Tuning tuning,
            boolean verbose)
            throws InterruptedException {
        Signals.onStop(stop::request);
        Optional<NetworkFile> read = read(() -> input.network(file, options.remote()));
        if (read.isEmpty()) {
            progress.say("tieline: stopped before " + file + " was read to its end");
            Problem nothing = new Problem("", objective.orElse(Objective.COST), List.of(), List.of());
            return outcome(NetworkFile.of(nothing), Results.unknown(nothing.objective(), 0));
        }
        PlanOptions.Builder watched = options.toBuilder();
        NetworkFile network = replan.applyTo(watched, read.get());
        Problem problem = objective.map(network.problem()::withObjective).orElse(network.problem());
        progress.use(Notation.of(problem));
        watched.timeLimit(Duration.ofNanos((long) (stop.secondsLeft() * 1e9)))
                .listener(progress::improved)
                .notices(progress::say);
        if (verbose) {
            watched.narration(progress::say);
        }
        try {
            double began = seconds();
            Planning planning = PlanningRun.start(problem, watched.build(), Wiring.of(tuning));
            FutureTask<Result> result = background("tieline-result", planning::result);
            Optional<Result> found = Optional.empty();
            while (found.isEmpty()) {
                if (stop.reached()) {
                    planning.cancel();
                }
                found = poll(result);
            }
            progress.improved(found.get());
            History history = Recorder.delayed(found.get().history(), began);
            return outcome(network.with(problem), Results.recorded(found.get(), history));
        } catch (InvalidInputException e) {
            throw e.getCause() instanceof Flaw ? network.locate(e) : e;
        }
    }

    private <T> Optional<T> read(Supplier<T> reader) throws InterruptedException {
        FutureTask<T> reading = background("tieline-reader", reader);
        Stop overrun = null;
        while (overrun == null || !overrun.reached()) {
            Optional<T> problem = poll(reading);
            if (problem.isPresent()) {
                return problem;
            }
            if (overrun == null && stop.reached()) {
                overrun = Stop.after(READING_OVERRUN);
            }
        }
        reading.cancel(true);
        return Optional.empty();
    }

    private <T> Optional<T> poll(Future<T> work) throws InterruptedException {
        try {
            return Optional.of(work.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            progress.tick();
            return Optional.empty();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private static <T> FutureTask<T> background(String name, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private Outcome outcome(NetworkFile network, Result result) {
        return new Outcome(network, Results.stamped(result, seconds(), result.missing()));
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void close() {
        progress.close();
    }
}
