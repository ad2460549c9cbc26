package org.tieline.model.mill;

import java.util.List;

/** A yard, a kiln or a planer. It runs one activity at a time, and none in its unavailable periods. */
public record Machine(String id, List<Integer> unavailable) {
    public Machine {
        unavailable = List.copyOf(unavailable);
    }
}
