package org.tieline.model.simulation;

import java.util.List;

/**
 * What chance and the script had in store for one seed. Every policy meets the same.
 *
 * @param events scripted and drawn, in order of time
 */
public record Replication(long seed, List<Event> events, List<Deviation> durations, Hindsight hindsight) {
    public Replication {
        events = List.copyOf(events);
        durations = List.copyOf(durations);
    }
}
