package org.tieline.model.simulation;

import java.util.OptionalLong;

/**
 * What is left to chance. Each kind of event is a Poisson process, given by its mean gap; a gap of 0 means never.
 *
 * @param until no event is drawn from this time on; by default, the network's last due date or deadline
 * @param rushDueIn a rush order is due this long after it arrives; by default, it has as long as the order it copies
 * @param breakdownLasts the mean length of a breakdown
 * @param durationSpread each order's duration is off by up to this many per cent, either way
 */
public record Rates(
        OptionalLong until,
        long rushEvery,
        OptionalLong rushDueIn,
        long cancelEvery,
        long breakdownEvery,
        long breakdownLasts,
        long durationSpread) {
    /** Nothing is drawn. */
    public static final Rates NONE = new Rates(OptionalLong.empty(), 0, OptionalLong.empty(), 0, 0, 0, 0);
}
