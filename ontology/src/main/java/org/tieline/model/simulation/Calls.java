package org.tieline.model.simulation;

import java.util.List;
import java.util.OptionalLong;

/**
 * How headquarters and the sites talk.
 *
 * @param callTime the simulated time that one round of calls takes
 * @param maxRounds the most rounds for one plan, the call for quotes included
 * @param maxTime the most simulated time for one plan
 * @param replanEvery headquarters replans only at multiples of this; 0 to replan at every event
 */
public record Calls(long callTime, long maxRounds, OptionalLong maxTime, long replanEvery, List<Delay> delays) {
    /** Calls that take no time, and a new plan at every event. */
    public static final Calls FREE = new Calls(0, 1_000, OptionalLong.empty(), 0, List.of());

    public Calls {
        delays = List.copyOf(delays);
    }
}
