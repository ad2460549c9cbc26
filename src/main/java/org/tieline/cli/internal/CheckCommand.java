package org.tieline.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.tieline.agents.internal.KilnTerms;
import org.tieline.cli.internal.files.InputOptions;
import org.tieline.cli.internal.files.NetworkFile;
import org.tieline.internal.check.Audit;
import org.tieline.internal.check.MillAudit;
import org.tieline.internal.json.ProblemKinds;
import org.tieline.internal.units.Fit;
import org.tieline.internal.units.Notation;
import org.tieline.io.ProblemKind;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.mill.MillProblem;
import org.tieline.model.mill.MillResult;
import org.tieline.solvers.internal.Kinds;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tieline check}. */
@Command(name = "check", description = "Verifies a result against its problem, and lists the rules that it breaks.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CheckCommand implements Callable<Integer> {
    private static final String NO_PLAN =
            "The result is well-formed. Its status is unknown, so it has no plan to verify.";

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The network, mill or group.")
    private Path file;

    @Parameters(index = "1", paramLabel = "RESULT", description = "The result, as JSON or a table.")
    private Path resultFile;

    @CommandLine.Option(
            names = "--remote",
            paramLabel = "ID",
            split = ",",
            description = "Sites whose options and capacity FILE does not hold.")
    private List<String> remoteIds = new ArrayList<>();

    @CommandLine.Mixin
    private InputOptions input;

    @CommandLine.Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() {
        Set<String> remote = Set.copyOf(remoteIds);
        if (input.kind(file) != ProblemKind.NETWORK
                || (!Files.isRegularFile(file) && !Files.isDirectory(file) && ProblemKinds.isMillResult(resultFile))) {
            return checkMills(remote);
        }
        NetworkFile network = input.network(file, remote);
        Kinds kinds = Kinds.load(plugins.jars());
        try {
            kinds.validate(network.problem(), remote);
        } catch (InvalidInputException e) {
            throw network.locate(e);
        }
        Fit.Fitted<Result> stored = network.result(resultFile);
        Problem problem = stored.problem();
        Result result = stored.value();
        List<String> broken = Audit.check(problem, result, remote, kinds);
        PrintWriter out = spec.commandLine().getOut();
        if (broken.isEmpty()) {
            out.println(verdict(result, Notation.of(problem)));
            if (result.schedule().stream().anyMatch(row -> remote.contains(row.facility()))) {
                out.println("Not verified: the durations, capacity and costs at remote sites.");
            }
            return Exit.OK;
        }
        return reject(broken, out);
    }

    private int checkMills(Set<String> remote) {
        MillProblem problem = KilnTerms.named(input.mill(file, remote), remote);
        MillResult result = input.millResult(resultFile);
        List<String> broken = MillAudit.check(problem, result, remote);
        PrintWriter out = spec.commandLine().getOut();
        if (!broken.isEmpty()) {
            return reject(broken, out);
        }
        out.println(
                result.status().hasPlan()
                        ? accept(
                                Words.count(result.schedule().size(), "run") + ", backorders "
                                        + result.value().orElseThrow(),
                                Long.toString(result.bound()))
                        : NO_PLAN);
        if (result.status().hasPlan() && !remote.isEmpty()) {
            out.println("Not verified: the machines, stock and backorders of remote mills.");
        }
        return Exit.OK;
    }

    private static String accept(String plan, String bound) {
        return "The plan keeps every rule: " + plan + ".\nIts bound of " + bound
                + " agrees with its status; only planning can prove a bound.";
    }

    private static int reject(List<String> broken, PrintWriter out) {
        out.println("The result is wrong. It breaks " + Words.count(broken.size(), "rule") + ":");
        broken.forEach(rule -> out.println("  " + rule));
        return Exit.FAILED;
    }

    private static String verdict(Result result, Notation notation) {
        return switch (result.status()) {
            case OPTIMAL, FEASIBLE ->
                accept(
                        Words.count(result.schedule().size(), "order") + ", " + Words.value(result, notation),
                        notation.value(result.objective(), result.bound()));
            case INFEASIBLE ->
                "The result is well-formed, and its conflict names orders of the problem.\n"
                        + "Not verified: that they clash. Only planning can prove that.";
            case UNKNOWN -> NO_PLAN;
        };
    }
}
