package org.tieline.solvers.internal.shop.engine;

import java.util.List;
import java.util.Optional;

/** What an engine knows: its best plan, if any, and a value that no plan is below. */
public record Outcome(Optional<List<Booking>> plan, long bound) {
    public static Outcome none(long bound) {
        return new Outcome(Optional.empty(), bound);
    }

    public static Outcome of(List<Booking> plan, long bound) {
        return new Outcome(Optional.of(plan), bound);
    }
}
