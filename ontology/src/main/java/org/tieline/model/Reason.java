package org.tieline.model;

import java.util.List;

/**
 * Where the orders of an infeasible problem clash, and what would mend it.
 *
 * @param sites the sites that the orders of the conflict may use
 * @param remedy changes after which the whole problem has a plan; none if no change of dates was found to help
 * @param smallest whether it is proved that no plan overruns the dates by less in total
 * @param schedule a plan of the problem with the remedy applied; empty if there is no remedy
 */
public record Reason(List<String> sites, List<DateChange> remedy, boolean smallest, List<Placement> schedule) {
    public Reason {
        sites = List.copyOf(sites);
        remedy = List.copyOf(remedy);
        schedule = List.copyOf(schedule);
    }
}
