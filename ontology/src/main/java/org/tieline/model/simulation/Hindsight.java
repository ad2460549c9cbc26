package org.tieline.model.simulation;

import java.util.List;
import org.tieline.model.Objective;
import org.tieline.model.Placement;

/**
 * The best plan found with every event and duration known from the start, and calls that take no time.
 *
 * @param objective the problem's, or tardiness if no plan was found that meets every due date
 * @param bound proved: no such plan has a lower value under that objective
 * @param figures its rounds, messages and moved orders are 0
 */
public record Hindsight(Objective objective, long value, long bound, Figures figures, List<Placement> schedule) {
    public Hindsight {
        schedule = List.copyOf(schedule);
    }
}
