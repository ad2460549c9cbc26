package org.tieline.solvers.internal.master;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.internal.message.Schedule;

/**
 * The master's assignments in a {@link Negotiation}. The first is its {@link Leaning}, unless the quotes speak against it;
 * the others come from CP-SAT, within budgets of work.
 */
final class Drafts {
    /** In CP-SAT's deterministic time. */
    private static final double FIRST_WORK = 0.002;

    private final Desk desk;
    private final Catalog catalog;
    private final Ledger ledger;
    private final IntPredicate answers;
    private final double mostWork;
    private final boolean replanning;
    private Assignment latest;
    private double work = FIRST_WORK;
    private int solves;
    private boolean fresh;

    Drafts(Desk desk, Leaning leaning, IntPredicate answers, double mostWork) {
        this.desk = desk;
        this.answers = answers;
        this.mostWork = Math.max(mostWork, 10 * FIRST_WORK);
        replanning = !leaning.standing().isEmpty();
        catalog = desk.catalog();
        ledger = desk.ledger();
        latest = leaning.assignment(catalog);
    }

    /** The next assignment, less the loads of the sites that would not answer. A fruitless solve triples the budget. */
    MasterModel.Outcome next(Detours detours) {
        MasterModel.Outcome outcome = solve(detours);
        fresh = !outcome.assignments().isEmpty();
        if (!fresh) {
            work *= outcome.finished() ? 1 : 3;
            return outcome;
        }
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
        Assignment near = ledger.best().map(this::assignment).orElse(latest);
        return new MasterModel(catalog, ledger, detours, column -> true)
                .solve(desk.run().seed() + solves, desk.stop(), work, near, ledger.bound());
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
        return work > mostWork;
    }
}
