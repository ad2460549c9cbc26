package org.tieline.solvers.internal.revise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import org.tieline.internal.replan.Edits;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.solvers.internal.Conflicts;
import org.tieline.solvers.internal.Kinds;
import org.tieline.solvers.internal.Tuning;
import org.tieline.testing.Runs;
import org.tieline.testing.TinyNetworks;

/** A tiny network a while after it was planned, when something has happened to it. */
record Day(Problem problem, Result earlier, long now) {

    /** Nothing if the network had no plan to begin with. */
    static Optional<Day> random(long seed, Objective objective) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem whole = TinyNetworks.random(seed, objective, random.nextInt(1, 3), 5);
        Problem yesterday = without(whole, "J4");
        Result earlier = Runs.plan(yesterday, "auto", Runs.run(seed, Tuning.DEFAULT, result -> {}));
        if (!earlier.status().hasPlan()) {
            return Optional.empty();
        }
        long now = random.nextInt(4);
        Problem today = random.nextInt(4) == 0 ? without(whole, "J" + random.nextInt(4)) : whole;
        if (random.nextInt(3) == 0) {
            String slow = "J" + random.nextInt(4);
            today = Edits.each(today, order -> order.id().equals(slow) ? slower(order) : order);
        }
        if (random.nextInt(3) == 0) {
            List<Facility> shops = new ArrayList<>(today.facilities());
            long from = now + random.nextInt(3);
            shops.set(0, Facility.shop("F0", shops.get(0).capacity(), new Downtime(from, from + 2, 0)));
            today = today.withFacilities(shops);
        }
        return Optional.of(new Day(today, earlier, now));
    }

    private static Problem without(Problem problem, String id) {
        return Conflicts.part(
                problem,
                problem.orders().stream()
                        .filter(order -> !order.id().equals(id))
                        .toList());
    }

    private static Order slower(Order order) {
        return order.withOptions(order.options().stream()
                .map(option -> new Option(option.facility(), option.duration() + 1, option.demand(), option.cost()))
                .toList());
    }

    /** Answers a brief with shops that are called directly, and fails if any result on the way breaks a rule. */
    static Result answer(Problem problem, Optional<Result> earlier, OptionalLong now) {
        Brief brief = Brief.of(problem, earlier, now, Set.of(), Kinds.builtIn(), notice -> {});
        Solver solver = (variant, run) -> Runs.plan(variant, "auto", run);
        List<Result> heard = new ArrayList<>();
        Result result = brief.answer(solver, solver, Runs.run(0, Tuning.DEFAULT, heard::add));
        heard.add(result);
        assertThat(heard)
                .allSatisfy(
                        each -> assertThat(brief.check(each)).as("%s", problem).isEmpty());
        return result;
    }

    Result replan() {
        return answer(problem, Optional.of(earlier), OptionalLong.of(now));
    }

    /** The problem that is left, worked out apart from the code under test. */
    Problem left() {
        return Edits.each(problem, order -> {
            Optional<Placement> row = row(order).filter(old -> old.start() < now && old.start() >= order.release());
            if (row.isPresent()
                    && order.pin().start().orElse(row.get().start())
                            == row.get().start()) {
                return Edits.pinned(order, row.get());
            }
            if (order.pin().start().orElse(now) >= now) {
                return Edits.notBefore(order, now);
            }
            long start = order.pin().start().getAsLong();
            return row(order)
                    .map(old -> Edits.pinned(order, new Placement(order.id(), old.facility(), start, start)))
                    .orElse(order);
        });
    }

    Optional<Placement> row(Order order) {
        return earlier.schedule().stream()
                .filter(row -> row.order().equals(order.id()))
                .findAny();
    }
}
