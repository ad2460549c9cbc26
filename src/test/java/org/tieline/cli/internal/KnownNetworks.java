package org.tieline.cli.internal;

import static org.tieline.model.Facility.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Order;
import org.tieline.model.Problem;

/** Small networks, each with a trap, and their optima from exhaustive search. */
final class KnownNetworks {
    /** Stands where a network has no plan. */
    static final long NONE = -1;

    /** Stands where the optimum is not known. */
    private static final long OPEN = -2;

    record Known(Problem problem, long optimum) {
        @Override
        public String toString() {
            return problem.name() + ", " + problem.objective().label();
        }
    }

    private final List<Known> all = new ArrayList<>();
    private int numbered;

    private KnownNetworks() {}

    static List<Known> all() {
        KnownNetworks networks = new KnownNetworks();
        networks.lateness();
        networks.packing();
        networks.features();
        networks.edges();
        return networks.all;
    }

    private void lateness() {
        add(
                "ranking by due date overstates tardiness",
                optima(OPEN, OPEN, 0, OPEN),
                shops(1, 1),
                at("A", 9, 1, 0).option("B", 1, 1, 0).due(1),
                at("A", 2, 1, 0).option("B", 9, 1, 0).due(2),
                at("A", 2, 1, 0).option("B", 9, 1, 0).due(4));
        add(
                "both sites are tardy",
                optima(OPEN, OPEN, 8, 3),
                shops(3, 3),
                IntStream.range(0, 5)
                        .mapToObj(k -> at("A", 2 + k % 2, 2, 0)
                                .option("B", 3 - k % 2, 2, 0)
                                .due(2))
                        .toArray(Order.Builder[]::new));
        add(
                "a deadline outranks a weight",
                optima(OPEN, OPEN, 16, 5),
                shops(1),
                at("A", 2, 1, 0).due(2).deadline(4),
                at("A", 3, 1, 0).due(3).weight(5),
                at("A", 2, 1, 0).due(4).weight(2));
        add(
                "three orders clash on two sites",
                optima(NONE, NONE, 1, 1),
                shops(1, 1),
                at("A", 2, 1, 0).option("B", 2, 1, 0).due(3),
                at("A", 2, 1, 0).option("B", 2, 1, 0).due(3),
                at("A", 2, 1, 0).option("B", 2, 1, 0).due(3),
                at("A", 1, 1, 0).option("B", 1, 1, 0).due(9));
    }

    private void packing() {
        add(
                "releases decide the makespan",
                optima(OPEN, 11, OPEN, OPEN),
                shops(1, 1),
                at("A", 2, 1, 0).option("B", 1, 1, 0).release(10).due(30),
                at("A", 1, 1, 0).option("B", 2, 1, 0).release(10).due(30),
                at("A", 1, 1, 0).option("B", 1, 1, 0).release(9).due(30),
                at("A", 3, 1, 0).option("B", 12, 1, 0).due(30));
        long[][] spans = {{0, 3, 2}, {0, 1, 2}, {1, 5, 1}, {2, 4, 1}, {3, 5, 1}, {4, 6, 2}, {5, 6, 2}};
        add(
                "loads are not rectangles",
                optima(7, OPEN, OPEN, OPEN),
                shops(4),
                Arrays.stream(spans)
                        .map(span -> at("A", span[1] - span[0], span[2], 1)
                                .release(span[0])
                                .due(span[1]))
                        .toArray(Order.Builder[]::new));
        add(
                "the cheap site is too narrow",
                optima(9, 4, 0, 0),
                shops(2, 5),
                at("A", 1, 3, 1).option("B", 4, 3, 8).due(9),
                at("A", 3, 2, 2).option("B", 1, 3, 1).due(9));
        add(
                "nothing is due",
                optima(4, 4, 0, 0),
                shops(2, 1),
                at("A", 1, 2, 1).option("B", 2, 1, 1),
                at("A", 2, 1, 1).option("B", 2, 1, 2),
                at("A", 3, 2, 1).option("B", 2, 1, 3),
                at("A", 4, 1, 1).option("B", 2, 1, 4));
    }

    private void features() {
        add(
                "downtime, whole and partial",
                optima(11, 7, 0, 0),
                List.of(shop("A", 3, new Downtime(2, 4, 0), new Downtime(4, 6, 1)), shop("B", 2)),
                at("A", 3, 2, 1).option("B", 6, 2, 9).due(8),
                at("A", 3, 1, 1).option("B", 4, 1, 5).due(8),
                at("A", 2, 3, 1).option("B", 2, 2, 6).due(3));
        add(
                "a chain meets a pin",
                optima(9, 5, 0, 0),
                shops(2, 2),
                Order.builder("first").option("A", 2, 1, 1).option("B", 1, 1, 5).due(4),
                at("A", 3, 1, 9).option("B", 2, 1, 1).due(5).after("first"),
                at("A", 1, 2, 1).option("B", 2, 2, 3).due(4).pinFacility("B").pinStart(1));
        add(
                "an order takes no time",
                optima(5, 10, 0, 0),
                shops(1),
                at("A", 10, 1, 4).due(10),
                at("A", 0, 3, 1).release(5).due(5));
    }

    private void edges() {
        add(
                "an order fits nowhere",
                optima(NONE, NONE, NONE, NONE),
                shops(2),
                at("A", 1, 1, 0).due(9),
                at("A", 1, 3, 0).due(9));
        add("there are no orders", optima(0, 0, 0, 0), shops(1));
        long epoch = 4_102_444_800L;
        add(
                "numbers pass 32 bits",
                optima(6_000_000_000L, epoch + 4, 0, 0),
                shops(1),
                at("A", 2, 1, 3_000_000_000L).release(epoch).due(epoch + 2),
                at("A", 2, 1, 3_000_000_000L).release(epoch).due(epoch + 4));
        add(
                "names look like markup",
                optima(3, OPEN, OPEN, OPEN),
                List.of(shop("Trois-Rivières 製材", 1)),
                Order.builder("=A1 <i>\"x\"</i>")
                        .option("Trois-Rivières 製材", 2, 1, 3)
                        .due(5));
    }

    private Order.Builder at(String facility, long duration, long demand, long cost) {
        return Order.builder("O" + numbered++).option(facility, duration, demand, cost);
    }

    private static List<Facility> shops(long... capacities) {
        return IntStream.range(0, capacities.length)
                .mapToObj(k -> shop(Character.toString('A' + k), capacities[k]))
                .toList();
    }

    private static Map<Objective, Long> optima(long cost, long makespan, long tardiness, long late) {
        return new TreeMap<>(Map.of(
                Objective.COST,
                cost,
                Objective.MAKESPAN,
                makespan,
                Objective.TARDINESS,
                tardiness,
                Objective.LATE,
                late));
    }

    private void add(String name, Map<Objective, Long> optima, List<Facility> shops, Order.Builder... orders) {
        List<Order> built = Arrays.stream(orders).map(Order.Builder::build).toList();
        optima.forEach((objective, optimum) -> {
            if (optimum != OPEN) {
                all.add(new Known(new Problem(name, objective, shops, built), optimum));
            }
        });
    }
}
