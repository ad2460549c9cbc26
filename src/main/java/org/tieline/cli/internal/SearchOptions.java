package org.tieline.cli.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.tieline.PlanOptions;
import org.tieline.Planner;
import org.tieline.internal.Spelling;
import org.tieline.model.InvalidInputException;
import org.tieline.solvers.internal.Technique;
import org.tieline.solvers.internal.Tuning;
import picocli.CommandLine.Option;

/** The options that say how to search. */
final class SearchOptions {
    private static final double LONGEST_SECONDS = 1e8;
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = MethodNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    private String method = "auto";

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "When to stop with the best result so far, counted from the start. Default: 60.")
    private double seconds = 60;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that may compute at once. Default: one per processor.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 0.")
    private long seed;

    @Option(
            names = "--scheduler",
            paramLabel = "NAME",
            converter = Choices.Engines.class,
            description = "The shops' exact scheduler under the method auto: auto, choco or cpsat.")
    private Tuning.Engine engine = Tuning.Engine.AUTO;

    @Option(
            names = "--without",
            paramLabel = "TECHNIQUE",
            split = ",",
            converter = Choices.Techniques.class,
            hidden = true)
    private List<Technique> without = new ArrayList<>();

    static final class MethodNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Planner.methods().iterator();
        }
    }

    /** Refuses values that cannot be used, and hands the others on. */
    void applyTo(PlanOptions.Builder options) {
        List<String> methods = Planner.methods();
        if (!methods.contains(method)) {
            throw new InvalidInputException("--method: " + Spelling.notOneOf(method, methods));
        }
        if (Double.isNaN(seconds) || seconds < 0) {
            throw new InvalidInputException("--time-limit is " + seconds + "; give a number of seconds, 0 or more");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InvalidInputException("--threads is " + threads + "; give a number from 1 to " + MOST_THREADS);
        }
        if (!method.equals("auto") && !tuning().equals(Tuning.DEFAULT)) {
            throw new InvalidInputException(
                    "--scheduler and --without tune the method auto, not " + method + "; remove them, or --method");
        }
        options.method(method).threads(threads).seed(seed);
    }

    Duration timeLimit() {
        return Duration.ofNanos((long) (Math.min(seconds, LONGEST_SECONDS) * 1e9));
    }

    Tuning tuning() {
        return new Tuning(engine, Set.copyOf(without));
    }
}
