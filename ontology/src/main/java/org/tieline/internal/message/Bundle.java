package org.tieline.internal.message;

import java.util.List;

/** A set of ways that a site can schedule, and the least share with which it can; under makespan, 0. */
public record Bundle(List<Integer> ways, long share) {
    public Bundle {
        ways = List.copyOf(ways);
    }
}
