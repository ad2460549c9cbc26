package org.tieline.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tieline.Planner;
import org.tieline.cli.internal.Exit;
import org.tieline.internal.AtomicFiles;
import org.tieline.internal.FileErrors;
import org.tieline.internal.Text;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Objective;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tieline bench}. */
@Command(
        name = "bench",
        description = "Runs methods over files, checks every plan, and compares them. Run it again to resume.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BenchCommand implements Callable<Integer> {
    private static final int LONGEST_SECONDS = 1_000_000;
    private static final int MOST_THREADS = 256;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Networks, as JSON.")
    private List<Path> files;

    @CommandLine.Option(
            names = "--method",
            paramLabel = "NAME",
            split = ",",
            description = "Methods, as for plan; auto-no-TECHNIQUE switches a part of auto off. Default: auto,cpsat.")
    private List<String> methods = List.of("auto", "cpsat");

    @CommandLine.Option(
            names = "--objective",
            paramLabel = "NAME",
            split = ",",
            description = "cost, makespan, tardiness or late. Default: each file's.")
    private List<Objective> objectives = new ArrayList<>();

    @CommandLine.Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run. Default: 60.")
    private double seconds = 60;

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "For each run. Default: one per processor.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "For each run. Default: 0.")
    private long seed;

    @CommandLine.Option(
            names = "--known",
            paramLabel = "TSV",
            description = "Lower and upper bounds on optima, which no run may contradict.")
    private @Nullable Path known;

    @CommandLine.Option(names = "--in-process", description = "Runs in this JVM, not in a fresh one each time.")
    private boolean inProcess;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "For runs.csv, summary.txt and the profiles. Default: bench-results.")
    private Path out = Path.of("bench-results");

    private BenchCommand() {}

    @Override
    public Integer call() throws InterruptedException {
        Conditions conditions = conditions();
        List<Variant> variants = methods.stream()
                .distinct()
                .map(label -> Variant.parse(label, Planner.methods()))
                .toList();
        KnownValues values = known == null ? KnownValues.NONE : KnownValues.read(known);
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new InvalidInputException("--out: " + Text.quoted(out.toString()) + " is a file; name a folder");
        }
        try {
            List<Instance> instances = instances();
            Files.createDirectories(out);
            try (TrialLog log = TrialLog.open(out.resolve("runs.csv"), conditions)) {
                PrintWriter err = spec.commandLine().getErr();
                if (known != null) {
                    err.println("Known values cover "
                            + instances.stream()
                                    .filter(instance -> !values.about(instance).isEmpty())
                                    .count() + " of " + instances.size() + " instances.");
                }
                Runner runner = inProcess ? new InProcessRunner(conditions, variants) : new FreshJvmRunner(conditions);
                Optional<String> fault = new Bench(runner, conditions, log, values, err).run(instances, variants);
                if (fault.isPresent()) {
                    err.println("tieline: STOPPED, because a result is wrong. " + fault.get());
                    return Exit.FAILED;
                }
                return report(Comparison.of(instances, variants, log, seconds), conditions);
            }
        } catch (IOException failure) {
            throw new IllegalStateException(
                    "bench cannot go on in " + Text.safe(out.toString()) + ": " + FileErrors.reason(failure), failure);
        }
    }

    private Conditions conditions() {
        if (!(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw new InvalidInputException(
                    "--time-limit is " + seconds + "; give seconds above 0, up to " + Text.grouped(LONGEST_SECONDS));
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InvalidInputException("--threads is " + threads + "; give a number from 1 to " + MOST_THREADS);
        }
        return new Conditions(seconds, threads, seed, inProcess);
    }

    /** Files with the same bytes count once. */
    private List<Instance> instances() throws IOException {
        Map<String, Instance> distinct = new LinkedHashMap<>();
        for (Path file : files) {
            Instance.read(file, objectives)
                    .forEach(instance -> distinct.putIfAbsent(instance.digest() + instance.objective(), instance));
        }
        return List.copyOf(distinct.values());
    }

    private int report(List<Comparison> comparisons, Conditions conditions) throws IOException {
        String table = Scoreboard.text(comparisons);
        AtomicFiles.write(out.resolve("summary.txt"), table);
        for (Comparison comparison : comparisons) {
            AtomicFiles.write(
                    out.resolve("profile-" + comparison.objective().label() + ".svg"),
                    PerformanceProfile.svg(comparison, conditions));
        }
        spec.commandLine().getOut().print(table);
        long failed = comparisons.stream()
                .flatMap(comparison -> comparison.trials().stream())
                .flatMap(List::stream)
                .filter(run -> run.status() == Ending.FAILED)
                .count();
        if (failed > 0) {
            spec.commandLine()
                    .getErr()
                    .println("tieline: " + failed
                            + " of the runs failed; the notes in runs.csv say why, and deleting a line runs it again");
        }
        return failed > 0 ? Exit.FAILED : Exit.OK;
    }
}
