package org.tieline.model;

import java.util.List;
import java.util.OptionalLong;

/**
 * What planning found.
 *
 * @param value the plan's value; present exactly when the status {@linkplain Status#hasPlan() has a plan}
 * @param bound no plan has a lower value
 * @param conflict for an infeasible problem, orders that cannot all be made
 * @param missing remote sites that never came or were lost for good
 * @param history how the search went
 */
public record Result(
        Status status,
        Objective objective,
        OptionalLong value,
        long bound,
        double seconds,
        List<Placement> schedule,
        List<String> conflict,
        List<String> missing,
        History history) {

    public Result {
        schedule = List.copyOf(schedule);
        conflict = List.copyOf(conflict);
        missing = List.copyOf(missing);
    }

    /** A result that holds nothing more than these. */
    public Result(
            Status status,
            Objective objective,
            OptionalLong value,
            long bound,
            double seconds,
            List<Placement> schedule,
            List<String> conflict,
            List<String> missing) {
        this(status, objective, value, bound, seconds, schedule, conflict, missing, History.NONE);
    }
}
