package org.tieline.model;

import java.util.Optional;

/**
 * An order runs at a facility over [{@code start}, {@code end}).
 *
 * @param setup the setup that ends at {@code start}. The planner gives it wherever there is one; the checker verifies
 *     it where it is given
 */
public record Placement(String order, String facility, long start, long end, Optional<Setup> setup) {
    /** A placement that says nothing about a setup. */
    public Placement(String order, String facility, long start, long end) {
        this(order, facility, start, end, Optional.empty());
    }
}
