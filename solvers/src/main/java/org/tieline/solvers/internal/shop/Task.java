package org.tieline.solvers.internal.shop;

import java.util.List;

/**
 * Work for one resource. It starts at or after {@code release}, ends by {@code deadline}, and is late after {@code
 * due}. A task of duration 0 has demand 0.
 *
 * @param deadline {@link #NEVER} if there is none
 * @param after positions of tasks that end before this one starts; all are earlier in the same list
 */
public record Task(
        long release, long deadline, long duration, long demand, long due, long weight, List<Integer> after) {
    /** A date beyond every horizon, to which a horizon can still be added without overflow. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    public Task {
        after = List.copyOf(after);
    }

    /** The weighted tardiness of a start. */
    public long tardiness(long start) {
        return weight * Math.max(0, start + duration - due);
    }

    /** This task, ending no later than {@code time}. */
    public Task endingBy(long time) {
        return time >= deadline ? this : new Task(release, time, duration, demand, due, weight, after);
    }

    public Task withAfter(List<Integer> others) {
        return new Task(release, deadline, duration, demand, due, weight, others);
    }
}
