package org.tieline.model.mill;

import java.util.List;
import java.util.OptionalLong;
import org.tieline.model.Status;

/**
 * What planning a mill or a group found. To do nothing is always a plan, so the status is never infeasible, and is
 * unknown only if remote mills were needed and never answered.
 *
 * @param value the backorders, summed over products and periods; present exactly when the status has a plan
 * @param bound no plan has a lower value
 * @param allocation for a group, where each order goes
 * @param missing remote mills that never came or were lost for good
 */
public record MillResult(
        Status status,
        OptionalLong value,
        long bound,
        double seconds,
        List<MillRun> schedule,
        List<Allocation> allocation,
        List<String> missing) {

    public MillResult {
        schedule = List.copyOf(schedule);
        allocation = List.copyOf(allocation);
        missing = List.copyOf(missing);
    }

    /** A plan, optimal exactly when the bound equals its value. */
    public static MillResult plan(List<MillRun> schedule, List<Allocation> allocation, long value, long bound) {
        Status status = bound == value ? Status.OPTIMAL : Status.FEASIBLE;
        return new MillResult(status, OptionalLong.of(value), bound, 0, schedule, allocation, List.of());
    }
}
