package org.tieline.model;

import java.util.List;
import java.util.OptionalLong;

/**
 * How a search went, in brief. It is for people to read: nothing in it is checked, and the wording may change.
 *
 * @param progress the moments at which the best value or the bound moved most, in order of time
 * @param calls the first and the last calls between master and sites
 */
public record History(List<Step> progress, List<Call> calls) {
    public static final History NONE = new History(List.of(), List.of());

    public History {
        progress = List.copyOf(progress);
        calls = List.copyOf(calls);
    }

    /** The best value, if there was a plan, and the bound, so many seconds into the run. */
    public record Step(double seconds, OptionalLong value, long bound) {}

    /**
     * One call in a planner's words.
     *
     * @param number counts all calls from 1, so a jump shows how many were left out
     */
    public record Call(long number, double seconds, String text) {}
}
