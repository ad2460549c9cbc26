package org.tieline.plugin.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Settings;

/** Tiny one-facility problems that mix everything an order can have. */
final class RandomBooks {
    static final int MAX_ORDERS = 4;
    private static final String FACILITY = "sample";

    private final String kind;
    private final List<String> settings;
    private final List<String> families;
    private final SplittableRandom random;
    private int made;

    RandomBooks(String kind, List<String> settings, List<String> families, long seed) {
        this.kind = kind;
        this.settings = settings;
        this.families = families;
        random = new SplittableRandom(seed);
    }

    Problem next(int size) {
        Objective[] objectives = Objective.values();
        Objective objective = objectives[made % objectives.length];
        Settings sample = new Settings(settings.get(made++ / objectives.length % settings.size()));
        long capacity = 1L + random.nextInt(4);
        List<Downtime> downtime = new ArrayList<>();
        while (downtime.size() < 2 && oneIn(3)) {
            long from = random.nextInt(8);
            downtime.add(new Downtime(from, from + 1 + random.nextInt(3), random.nextLong(capacity)));
        }
        List<Order> orders = IntStream.range(0, size)
                .mapToObj(position -> order(position, capacity))
                .toList();
        return new Problem(
                "sample", objective, List.of(new Facility(FACILITY, kind, capacity, downtime, sample)), orders);
    }

    private Order order(int position, long capacity) {
        long duration = oneIn(10) ? 0 : 1 + random.nextInt(3);
        long release = oneIn(2) ? 0 : random.nextInt(5);
        long demand = oneIn(12) ? random.nextLong(capacity + 2) : 1 + random.nextLong(capacity);
        Order.Builder order = Order.builder(id(position))
                .release(release)
                .weight(random.nextInt(4))
                .option(FACILITY, duration, demand, 0);
        if (!oneIn(10)) {
            order.deadline(release + duration + random.nextInt(7));
        }
        if (!oneIn(4)) {
            order.due(release + duration + random.nextInt(6)).earlinessCost(oneIn(2) ? 0 : random.nextInt(4));
        }
        if (!families.isEmpty()) {
            order.family(families.get(random.nextInt(families.size())));
        } else if (!oneIn(5)) {
            order.family(List.of("a", "b", "c").get(random.nextInt(3)));
        }
        if (position > 0 && oneIn(6)) {
            order.after(id(random.nextInt(position)));
        }
        if (oneIn(12)) {
            order.pinStart(release + random.nextInt(2));
        }
        return order.build();
    }

    private static String id(int position) {
        return Character.toString('A' + position);
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
