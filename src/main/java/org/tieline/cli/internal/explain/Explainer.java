package org.tieline.cli.internal.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tieline.PlanOptions;
import org.tieline.Planner;
import org.tieline.Planning;
import org.tieline.internal.replan.Edits;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.solvers.internal.Stop;

/** Explains orders of a valid plan. Each question is a replanning from that plan, with an equal part of the time left. */
public final class Explainer {
    private static final double QUIET_SECONDS = 3;

    private final Problem problem;
    private final Result plan;
    private final PlanOptions options;
    private final Stop stop;
    private volatile @Nullable Planning planning;

    public Explainer(Problem problem, Result plan, PlanOptions options) {
        this.problem = problem.withObjective(plan.objective());
        this.plan = plan;
        this.options = options;
        stop = Stop.after(options.timeLimit());
    }

    /** Explains an order, and answers the question, or without one the usual ones. A started order has no alternative. */
    public Explanation explain(Order order, Optional<Question> asked, Consumer<String> progress) {
        Placement place = Objects.requireNonNull(Edits.byOrder(plan.schedule()).get(order.id()));
        List<Question> questions = Causes.hasStarted(plan, order)
                ? List.of()
                : asked.map(List::of).orElseGet(() -> Question.usual(order, place, plan.objective()));
        List<Alternative> alternatives = new ArrayList<>();
        for (Question question : questions) {
            if (options.timeLimit().toSeconds() - stop.secondsLeft() > QUIET_SECONDS) {
                progress.accept("planning alternative " + (alternatives.size() + 1) + " of " + questions.size());
            }
            alternatives.add(answer(order, question, stop.secondsLeft() / (questions.size() - alternatives.size())));
        }
        List<Alternative> found = List.copyOf(alternatives);
        alternatives.replaceAll(alternative -> alternative.orBetterOf(found, order));
        List<String> untried = order.options().stream()
                .map(Option::facility)
                .filter(site -> asked.isEmpty() && !questions.isEmpty() && !site.equals(place.facility()))
                .filter(site -> questions.stream()
                        .noneMatch(question -> question.facility().equals(Optional.of(site))))
                .toList();
        return new Explanation(plan, order, place, Causes.of(problem, plan, order), alternatives, untried);
    }

    /** Ends the re-solves with what they have. Any thread may call it. */
    public void cancel() {
        stop.request();
        Planning underWay = planning;
        if (underWay != null) {
            underWay.cancel();
        }
    }

    private Alternative answer(Order order, Question question, double seconds) {
        Planning started = Planner.start(
                Edits.each(problem, other -> other.id().equals(order.id()) ? question.imposeOn(order) : other),
                options.toBuilder()
                        .from(plan)
                        .timeLimit(Duration.ofNanos((long) (seconds * 1e9)))
                        .build());
        planning = started;
        if (stop.reached()) {
            started.cancel();
        }
        Result result = started.result();
        Set<String> lateAlready = Set.copyOf(late(plan));
        return new Alternative(
                question,
                result,
                Optional.ofNullable(Edits.byOrder(result.schedule()).get(order.id())),
                late(result).stream().filter(id -> !lateAlready.contains(id)).toList());
    }

    private List<String> late(Result result) {
        Map<String, Placement> rows = Edits.byOrder(result.schedule());
        return problem.orders().stream()
                .filter(order -> {
                    Placement row = rows.get(order.id());
                    return row != null && row.end() > order.due().orElse(row.end());
                })
                .map(Order::id)
                .toList();
    }
}
