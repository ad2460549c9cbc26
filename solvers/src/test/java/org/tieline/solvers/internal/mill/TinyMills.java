package org.tieline.solvers.internal.mill;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.model.mill.Activity;
import org.tieline.model.mill.Amount;
import org.tieline.model.mill.CustomerOrder;
import org.tieline.model.mill.Group;
import org.tieline.model.mill.Lot;
import org.tieline.model.mill.Machine;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.Product;

/** Random mills and groups small enough to enumerate, with cycles, co-products and products both sold and consumed. */
public final class TinyMills {
    private final Random random;
    private final long unit;
    private final int periods;

    /** One seed in three has volumes far beyond 32 bits. */
    private TinyMills(long seed, int periods) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        unit = seed % 3 == 0 ? 3_000_000_007L : 1;
        this.periods = periods;
    }

    public static Mill mill(long seed) {
        return new TinyMills(seed, 4 + (int) (seed % 2)).mill("mill", 2 + (int) (seed % 4 / 2 * (1 - seed % 2)), 1);
    }

    public static Group group(long seed) {
        TinyMills tiny = new TinyMills(seed, 4);
        List<Mill> mills = IntStream.range(0, 2 + (int) (seed % 2))
                .mapToObj(m -> tiny.mill("m" + m, 2, 0))
                .toList();
        List<CustomerOrder> orders = IntStream.range(0, 3)
                .mapToObj(o -> new CustomerOrder(
                        "o" + o,
                        "p" + tiny.random.nextInt(4),
                        tiny.quantity(9),
                        1 + tiny.random.nextInt(4),
                        tiny.random.nextInt(5) == 0 ? List.of("m1") : List.of()))
                .toList();
        return new Group("group", 4, mills, orders);
    }

    private Mill mill(String name, int machineCount, int leastDemands) {
        List<Product> products = IntStream.range(0, 4)
                .mapToObj(p -> new Product(
                        "p" + p,
                        p == 0 || random.nextInt(3) == 0 ? quantity(14) : 0,
                        lots(p < 2 ? random.nextInt(3) : 0),
                        lots(p < 2 ? random.nextInt(3) / 2 : leastDemands + random.nextInt(2))))
                .toList();
        List<Machine> machines = IntStream.range(0, machineCount)
                .mapToObj(m ->
                        new Machine("k" + m, random.nextBoolean() ? List.of() : List.of(1 + random.nextInt(periods))))
                .toList();
        boolean pooled = random.nextBoolean();
        List<Activity> activities = new ArrayList<>();
        for (int a = 0; a < 4; a++) {
            List<String> able = machines.stream()
                    .map(Machine::id)
                    .filter(id -> pooled || random.nextInt(3) > 0)
                    .toList();
            int from = a == 3 ? random.nextInt(4) : a / 2 + a % 2 * random.nextInt(2);
            activities.add(new Activity(
                    "a" + a,
                    1 + random.nextInt(2),
                    able,
                    amounts(from, random.nextInt(4) == 0),
                    amounts((from + 1 + random.nextInt(2)) % 4, random.nextBoolean())));
        }
        return new Mill(name, periods, products, machines, activities);
    }

    private List<Amount> amounts(int product, boolean two) {
        return IntStream.of(product, (product + 1 + random.nextInt(3)) % 4)
                .limit(two ? 2 : 1)
                .mapToObj(p -> new Amount("p" + p, quantity(6)))
                .toList();
    }

    private List<Lot> lots(int count) {
        return Stream.generate(() -> new Lot(1 + random.nextInt(periods), quantity(9)))
                .limit(count)
                .toList();
    }

    private long quantity(int most) {
        return unit * (1 + random.nextInt(most)) + (unit > 1 ? random.nextInt(3) : 0);
    }
}
