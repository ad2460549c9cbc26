package org.tieline.solvers.internal;

import java.util.List;
import org.tieline.model.Placement;

/**
 * What one planning run works with, whatever its method.
 *
 * @param start rows to start from, which a method may ignore; they need not be a plan of the problem
 */
public record Run(long seed, Cores cores, Tuning tuning, Stop stop, Observer observer, List<Placement> start) {
    /** A run from nothing. */
    public Run(long seed, Cores cores, Tuning tuning, Stop stop, Observer observer) {
        this(seed, cores, tuning, stop, observer, List.of());
    }

    public Run startingFrom(List<Placement> rows) {
        return new Run(seed, cores, tuning, stop, observer, rows);
    }

    /** A run with the same means, but another stop and observer. */
    public Run with(Stop other, Observer hearer) {
        return new Run(seed, cores, tuning, other, hearer, start);
    }
}
