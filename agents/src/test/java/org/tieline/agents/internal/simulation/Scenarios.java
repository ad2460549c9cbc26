package org.tieline.agents.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.simulation.Calls;
import org.tieline.model.simulation.Delay;
import org.tieline.model.simulation.Event;
import org.tieline.model.simulation.Rates;
import org.tieline.model.simulation.Scenario;
import org.tieline.testing.TinyLines;
import org.tieline.testing.TinyNetworks;

/** Seeded scenarios for tiny networks, with every kind of event close together. */
final class Scenarios {
    private Scenarios() {}

    static Problem network(long seed) {
        Objective objective = Objective.values()[(int) (seed % 4)];
        return seed % 3 == 2 ? TinyLines.random(seed, objective, 2, 5) : TinyNetworks.random(seed, objective);
    }

    static Scenario random(Problem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Facility> sites = problem.facilities();
        List<Delay> delays =
                random.nextInt(4) == 0 ? List.of(new Delay(sites.get(0).id(), 1)) : List.of();
        Calls calls = new Calls(
                random.nextInt(3) / 2,
                random.nextInt(1, 9),
                random.nextInt(4) == 0 ? OptionalLong.of(random.nextInt(4)) : OptionalLong.empty(),
                random.nextInt(3) == 0 ? random.nextInt(2, 6) : 0,
                delays);
        List<Event> events = new ArrayList<>();
        Facility site = sites.get(random.nextInt(sites.size()));
        long at = random.nextInt(8);
        events.add(new Event.Breakdown(at, site.id(), at + random.nextInt(1, 5), random.nextLong(site.capacity() + 1)));
        if (!problem.orders().isEmpty()) {
            Order model = problem.orders().get(random.nextInt(problem.orders().size()));
            Order first = problem.orders().get(random.nextInt(problem.orders().size()));
            Order linked = new Order(
                    "linked",
                    0,
                    model.due(),
                    model.deadline(),
                    2,
                    model.family(),
                    0,
                    List.of(first.id()),
                    model.pin(),
                    model.options());
            events.add(new Event.Arrival(random.nextInt(8), linked));
        }
        long rush = problem.orders().isEmpty() ? 0 : 6;
        return new Scenario(
                calls, events, List.of(), new Rates(OptionalLong.of(12), rush, OptionalLong.empty(), 8, 8, 2, 60));
    }
}
