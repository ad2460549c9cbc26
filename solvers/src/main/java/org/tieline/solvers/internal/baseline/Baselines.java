package org.tieline.solvers.internal.baseline;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tieline.internal.Limits;
import org.tieline.internal.Results;
import org.tieline.model.Facility;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.Status;
import org.tieline.solvers.internal.Budget;
import org.tieline.solvers.internal.Conflicts;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.shop.engine.Booking;
import org.tieline.solvers.internal.shop.engine.ChocoEngine;
import org.tieline.solvers.internal.shop.engine.CpSatEngine;
import org.tieline.solvers.internal.shop.engine.Engine;
import org.tieline.solvers.internal.shop.engine.Network;
import org.tieline.solvers.internal.shop.engine.Outcome;
import org.tieline.solvers.internal.shop.engine.Scaling;
import org.tieline.solvers.internal.shop.engine.Search;
import org.tieline.solvers.internal.shop.engine.Z3Engine;

/** The one-model methods, by name. */
public final class Baselines {
    private Baselines() {}

    public static List<String> names() {
        return List.of("cpsat", "cp", "milp", "milp-event", "smt", "milp-a", "milp-b");
    }

    /**
     * Plans a valid problem. Only {@code cpsat} uses more than one thread.
     *
     * @throws InvalidInputException if the method cannot model the problem
     */
    public static Result solve(String method, Problem problem, Run run) {
        if (LineBaselines.covers(method, problem)) {
            return LineBaselines.solve(method, problem, run);
        }
        Engine engine = engine(method);
        for (Facility facility : problem.facilities()) {
            if (!facility.isShop()) {
                throw refusal(
                        method,
                        "facility \"" + facility.id() + "\" is of kind \"" + facility.kind()
                                + "\", and it models only shops");
            }
        }
        Network network = Networks.of(problem);
        Scaling scaling = new Scaling(network);
        Optional<String> objection = scaling.isHopeless() ? Optional.empty() : engine.objection(scaling.network());
        if (objection.isPresent()) {
            throw refusal(method, objection.get());
        }
        Outcome outcome = scaling.solve(
                engine, search(run, 0, better -> run.observer().improved(result(problem, network, better))));
        Result result = result(problem, network, outcome);
        run.observer().improved(result);
        if (result.status() != Status.INFEASIBLE) {
            return result;
        }
        List<String> conflict = Conflicts.shrink(problem, part -> decide(engine, part, run), run.stop());
        return Results.infeasible(problem.objective(), conflict);
    }

    private static Engine engine(String method) {
        return switch (method) {
            case "cpsat" -> new CpSatEngine();
            case "cp" -> new ChocoEngine();
            case "milp" -> new TimeIndexedMilp();
            case "milp-event" -> new EventMilp();
            case "smt" -> new Z3Engine();
            default ->
                throw new InvalidInputException("\"" + method + "\" is not one of " + String.join(", ", names()));
        };
    }

    private static Status decide(Engine engine, Problem part, Run run) {
        Network network = Networks.of(part);
        Scaling scaling = new Scaling(network);
        if (!scaling.isHopeless() && engine.objection(scaling.network()).isPresent()) {
            return Status.UNKNOWN;
        }
        return result(part, network, scaling.solve(engine, search(run, Limits.MAX_TOTAL, better -> {})))
                .status();
    }

    private static Search search(Run run, long enough, Consumer<Outcome> progress) {
        return new Search(
                enough,
                Limits.MAX_TOTAL,
                new Budget(Long.MAX_VALUE, run.stop()),
                run.cores().count(),
                run.seed(),
                progress);
    }

    private static Result result(Problem problem, Network network, Outcome outcome) {
        if (outcome.plan().isPresent()) {
            List<Booking> plan = outcome.plan().get();
            return Results.plan(
                    problem.objective(),
                    Networks.schedule(problem, network, plan),
                    network.value(plan),
                    outcome.bound());
        }
        return outcome.bound() > Limits.MAX_TOTAL
                ? Results.infeasible(
                        problem.objective(),
                        problem.orders().stream().map(Order::id).toList())
                : Results.unknown(problem.objective(), outcome.bound());
    }

    static InvalidInputException refusal(String method, String reason) {
        return new InvalidInputException(
                "method " + method + " cannot plan this network: " + reason + "; use --method auto");
    }
}
