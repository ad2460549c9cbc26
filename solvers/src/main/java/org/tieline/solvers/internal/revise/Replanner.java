package org.tieline.solvers.internal.revise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tieline.internal.Results;
import org.tieline.internal.replan.Edits;
import org.tieline.internal.replan.Freeze;
import org.tieline.model.Order;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.Status;
import org.tieline.solvers.internal.Observer;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.Stop;

/**
 * Plans from an earlier plan, in three steps: with every order held in its place; then freely, from the better start;
 * and last for fewer moves at the value reached. Only the free search bounds the value.
 */
final class Replanner {
    private static final double HOLDING_PART = 0.15;
    private static final double MOST_HOLDING_SECONDS = 1.5;
    /** The part of the time that is kept for the last step. */
    private static final double SETTLING_PART = 0.25;
    /** After an early proof, the last step takes this long at most, or twice the time so far if that is more. */
    private static final double SETTLING_SECONDS = 5;
    /** Left over at the end, for awarding the plan. */
    private static final double CLOSING_SECONDS = 0.1;

    private final Problem problem;
    private final List<Placement> earlier;
    private final Trials trials;
    private final Run run;
    private final Standing standing;

    /** A result, and whether it is proved that none as good moves fewer orders. */
    record Outcome(Result result, boolean fewestMoves) {}

    Replanner(Problem problem, List<Placement> earlier, Trials trials) {
        this.problem = problem;
        this.earlier = earlier;
        this.trials = trials;
        run = trials.run();
        standing = new Standing(problem, earlier, run.observer());
    }

    Outcome plan(Solver method) {
        double seconds = run.stop().secondsLeft();
        List<Placement> stays = possibleStays();
        Result held = trials.until(
                Edits.pinned(problem, stays),
                stays,
                result -> result.status() == Status.INFEASIBLE,
                Trials.slice(run.stop(), Math.min(MOST_HOLDING_SECONDS, HOLDING_PART * seconds)));
        standing.offer(held);

        Result free = searchFreely(method);
        if (standing.value() == Standing.NO_PLAN) {
            return new Outcome(free, false);
        }
        double left = run.stop().secondsLeft();
        Stop settling = Trials.slice(
                run.stop(), Math.min(left - CLOSING_SECONDS, Math.max(SETTLING_SECONDS, 2 * (seconds - left))));
        new Settling(problem, stays, standing, trials).settle(Trials.slice(settling, 0.8 * settling.secondsLeft()));
        FewestMoves fewest = new FewestMoves(problem, stays, standing, trials);
        boolean proved = fewest.prove(Trials.refutes(held, standing.value()), settling);
        return new Outcome(Results.stamped(standing.result(), 0, free.missing()), proved);
    }

    /** The time for settling is taken from this search only once there is a plan to settle. */
    private Result searchFreely(Solver method) {
        Stop stop = run.stop().child();
        Alarm alarm = new Alarm(stop, (1 - SETTLING_PART) * run.stop().secondsLeft());
        boolean planned = standing.value() != Standing.NO_PLAN;
        Observer observer = run.observer().divert(result -> {
            hear(result);
            if (standing.value() != Standing.NO_PLAN) {
                alarm.arm();
            }
            if (result.bound() == standing.value()) {
                stop.request();
            }
        });
        // A search that knows its deadline hurries its last auction to end by then.
        Stop known = planned ? Trials.slice(stop, (1 - SETTLING_PART) * stop.secondsLeft()) : stop;
        Result free =
                method.solve(problem, run.with(known, observer).startingFrom(planned ? standing.rows() : earlier));
        hear(free);
        return free;
    }

    private void hear(Result result) {
        if (result.status() == Status.INFEASIBLE && standing.value() == Standing.NO_PLAN) {
            run.observer().improved(result);
        } else {
            standing.offer(result);
            standing.bound(result.bound());
        }
    }

    /** The earlier rows that their orders' own dates and options still allow. Every other order must move. */
    private List<Placement> possibleStays() {
        Map<String, Placement> rows = Edits.byOrder(earlier);
        List<Placement> stays = new ArrayList<>();
        for (Order order : problem.orders()) {
            Placement row = rows.get(order.id());
            if (row != null && Freeze.allows(order, row) && endsInTime(order, row)) {
                stays.add(row);
            }
        }
        return stays;
    }

    private boolean endsInTime(Order order, Placement row) {
        long latest = order.deadline().orElse(Long.MAX_VALUE);
        long limit = problem.objective().allowsLateness()
                ? latest
                : Math.min(latest, order.due().orElse(latest));
        return trials.remote().contains(row.facility())
                || order.optionAt(row.facility())
                        .filter(option -> row.start() + option.duration() <= limit)
                        .isPresent();
    }
}
