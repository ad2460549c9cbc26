package org.tieline.internal.message;

import java.util.List;

/**
 * Asks a site for every set of ways that would earn it at least {@code floor}: prizes less its least share, or under
 * makespan the prizes alone. The reply is {@link Bundles}; any {@link Answer} declines.
 *
 * @param prizes multiples of 1/1024, so that sums are exact; other ways are not to be taken
 * @param most if more sets qualify, the site may keep this many of the best and raise the floor
 * @param ceiling only sets with at most this share matter
 * @param effort work to spend, in steps of roughly a microsecond
 */
public record Survey(List<Weight> prizes, double floor, int most, long ceiling, long effort) implements Request {
    public Survey {
        prizes = List.copyOf(prizes);
    }
}
