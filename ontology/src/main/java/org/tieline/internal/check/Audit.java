package org.tieline.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.internal.Text;
import org.tieline.internal.units.Notation;
import org.tieline.model.Facility;
import org.tieline.model.Order;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.Status;

/** The plan checker for those who see only part of a network, or know more kinds than shops. */
public final class Audit {
    private Audit() {}

    /**
     * Every rule that a result breaks, under the result's objective.
     *
     * @param remote sites whose options and capacity the problem does not hold: their dates, links and pins are
     *     checked, and under the cost objective the value must cover all the costs that can be seen
     */
    public static List<String> check(Problem problem, Result result, Set<String> remote, KindRules kinds) {
        List<String> broken = new ArrayList<>();
        String status = "the status is " + result.status().label();
        if (result.status().hasPlan()) {
            Findings findings = plan(problem.withObjective(result.objective()), result.schedule(), remote, kinds);
            broken.addAll(findings.broken());
            if (broken.isEmpty() && result.replan().isPresent()) {
                broken.addAll(ReplanRules.check(
                        problem.withObjective(result.objective()),
                        result.schedule(),
                        result.replan().get(),
                        remote,
                        kinds));
            }
            if (result.value().isPresent()) {
                claims(
                        result.status(),
                        result.value().getAsLong(),
                        result.bound(),
                        findings,
                        broken,
                        amount -> Notation.of(problem).value(result.objective(), amount));
            } else {
                broken.add(status + ", but there is no value");
            }
        } else if (result.value().isPresent() || !result.schedule().isEmpty()) {
            broken.add(status + ", but there is a value or a schedule");
        }
        if (result.status() == Status.INFEASIBLE && result.conflict().isEmpty()) {
            broken.add(status + ", but no conflict names the orders that clash");
        } else if (result.status() != Status.INFEASIBLE && !result.conflict().isEmpty()) {
            broken.add(status + ", but there is a conflict");
        }
        broken.addAll(ReasonRules.check(problem.withObjective(result.objective()), result, remote, kinds));
        members("the conflict", result.conflict(), problem.orders().stream().map(Order::id), broken);
        members(
                "the list of missing sites",
                result.missing(),
                problem.facilities().stream().map(Facility::id),
                broken);
        return List.copyOf(broken);
    }

    /** Checks a schedule of every order, and values it under the problem's objective. */
    public static Findings plan(Problem problem, List<Placement> schedule, Set<String> remote, KindRules kinds) {
        return new ScheduleRules(problem, remote, true).check(schedule, kinds);
    }

    /** Checks a schedule of some orders, such as one site's, and values it. Links to the other orders are ignored. */
    public static Findings part(Problem problem, List<Placement> schedule, Set<String> remote, KindRules kinds) {
        return new ScheduleRules(problem, remote, false).check(schedule, kinds);
    }

    static void claims(Status status, long value, long bound, Findings findings, List<String> broken) {
        claims(status, value, bound, findings, broken, Long::toString);
    }

    private static void claims(
            Status status, long value, long bound, Findings findings, List<String> broken, LongFunction<String> shown) {
        if (!findings.allows(value)) {
            broken.add("the value is given as " + shown.apply(value) + ", but the plan's is "
                    + (findings.exact() ? "" : "at least ")
                    + (findings.value().bitLength() < Long.SIZE
                            ? shown.apply(findings.value().longValue())
                            : findings.value()));
        }
        if (bound > value) {
            broken.add("the bound " + shown.apply(bound) + " is above the value " + shown.apply(value));
        } else if (status == Status.OPTIMAL && bound < value) {
            broken.add("the status is optimal, but the bound " + shown.apply(bound) + " is below the value "
                    + shown.apply(value));
        }
    }

    static void members(String list, List<String> ids, Stream<String> all, List<String> broken) {
        Set<String> known = ids.isEmpty() ? Set.of() : all.collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!known.contains(id)) {
                broken.add(list + " names " + Text.quoted(id) + ", which is not in the problem");
            } else if (!seen.add(id)) {
                broken.add(list + " names " + Text.quoted(id) + " twice");
            }
        }
    }
}
