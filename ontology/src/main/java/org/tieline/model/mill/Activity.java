package org.tieline.model.mill;

import java.util.List;

/**
 * A recipe that can be run any number of times, each time on one of its machines. Started in period t, it consumes in
 * t and holds the machine through t + duration − 1, and what it produces is at hand from t + duration.
 */
public record Activity(String id, int duration, List<String> machines, List<Amount> consumes, List<Amount> produces) {
    public Activity {
        machines = List.copyOf(machines);
        consumes = List.copyOf(consumes);
        produces = List.copyOf(produces);
    }
}
