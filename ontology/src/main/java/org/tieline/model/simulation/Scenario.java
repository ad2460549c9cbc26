package org.tieline.model.simulation;

import java.util.List;

/** How an organisation works, and what befalls it: scripted events and durations, and the rates of drawn ones. */
public record Scenario(Calls calls, List<Event> events, List<Deviation> durations, Rates random) {
    /** Nothing happens but the plan. */
    public static final Scenario QUIET = new Scenario(Calls.FREE, List.of(), List.of(), Rates.NONE);

    public Scenario {
        events = List.copyOf(events);
        durations = List.copyOf(durations);
    }
}
