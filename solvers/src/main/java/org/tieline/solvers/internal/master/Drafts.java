package org.tieline.solvers.internal.master;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.message.Schedule;
import org.tieline.model.Objective;

/**
 * The master's assignments in a {@link Negotiation}, within a budget of work. The first is its {@link Leaning}, unless
 * the quotes speak against it. Where ways have costs the others come from a {@link Frontier}. Elsewhere many assignments
 * tie, and CP-SAT finds one that is near the best plan.
 */
final class Drafts {
    /** One unit of work, which takes some milliseconds: in CP-SAT's deterministic time, and in nodes. */
    private static final double UNIT = 0.001;

    private static final long NODES_PER_UNIT = 150;

    /** Beyond this, a dense tableau is too slow. */
    private static final int MOST_COLUMNS_FOR_FRONTIER = 1_500;

    private static final long LEAST_BUDGET = 30;

    private final Desk desk;
    private final Catalog catalog;
    private final Ledger ledger;
    private final IntPredicate answers;
    private final boolean replanning;
    private final @Nullable Frontier frontier;
    private Assignment latest;
    private long budget;
    private long work = 1;
    private int solves;
    private boolean fresh;

    /** The {@code budget} is for solves that need more than one unit of work. */
    Drafts(Desk desk, Leaning leaning, IntPredicate answers, long budget) {
        this.desk = desk;
        this.answers = answers;
        this.budget = Math.max(budget, LEAST_BUDGET);
        replanning = !leaning.standing().isEmpty();
        catalog = desk.catalog();
        ledger = desk.ledger();
        latest = leaning.assignment(catalog);
        boolean priced = catalog.problem().objective() == Objective.COST
                && catalog.usable().anyMatch(column -> catalog.extraCost(column) > 0);
        frontier = priced && catalog.columns() <= MOST_COLUMNS_FOR_FRONTIER ? new Frontier(catalog, ledger) : null;
    }

    /** The next assignment, less the loads of the sites that would not answer. After a fruitless solve, work doubles. */
    MasterModel.Outcome next(Detours detours) {
        MasterModel.Outcome outcome = solve(detours);
        fresh = !outcome.assignments().isEmpty();
        budget -= work - 1;
        if (!fresh) {
            work *= outcome.finished() ? 1 : 2;
            return outcome;
        }
        work = Math.max(1, work / 2);
        latest = outcome.assignments().get(0);
        List<Load> asked = latest.loads().stream()
                .filter(load -> answers.test(load.site()))
                .toList();
        return new MasterModel.Outcome(
                List.of(new Assignment(asked, latest.shares(), latest.value())), outcome.bound(), outcome.finished());
    }

    /** What the master makes of the last round's answers, when there is no time to ask again. */
    MasterModel.Outcome last() {
        return next(Detours.NONE);
    }

    private MasterModel.Outcome solve(Detours detours) {
        if (solves++ == 0 && ledger.best().isEmpty()) {
            Optional<Assignment> first = Assignment.of(catalog, ledger, latest.loads())
                    .filter(leaning ->
                            replanning || leaning.shares().stream().allMatch(share -> share == ledger.leastShare()));
            if (first.isPresent()) {
                return new MasterModel.Outcome(List.of(first.get()), 0, true);
            }
        }
        if (frontier != null) {
            return frontier.solve(detours.parked(), work * NODES_PER_UNIT, desk.stop());
        }
        Assignment near = ledger.best().map(this::assignment).orElse(latest);
        return new MasterModel(catalog, ledger, detours, column -> true)
                .solve(desk.run().seed() + solves, desk.stop(), UNIT * (double) work, near, ledger.bound());
    }

    private Assignment assignment(Plan plan) {
        List<Load> loads = IntStream.range(0, catalog.sites())
                .mapToObj(site -> Load.of(site, plan.schedules().get(site)))
                .toList();
        return new Assignment(
                loads, plan.schedules().stream().map(Schedule::share).toList(), plan.value());
    }

    Assignment latest() {
        return latest;
    }

    /** Whether the last solve gave an assignment. */
    boolean isFresh() {
        return fresh;
    }

    boolean isSpent() {
        return budget < 0;
    }
}
