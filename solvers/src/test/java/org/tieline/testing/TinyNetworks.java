package org.tieline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Order;
import org.tieline.model.Problem;

/** Seeded networks small enough for {@link Enumeration}. Each draws which features it has, so plain ones occur too. */
public final class TinyNetworks {
    private final SplittableRandom random;
    private final boolean releases;
    private final boolean downtime;
    private final boolean links;
    private final boolean pins;
    private final boolean oddities;
    private final boolean weights;
    private final boolean earliness;
    private final boolean deadlines;

    private TinyNetworks(long seed) {
        random = new SplittableRandom(seed);
        releases = chance(50);
        downtime = chance(35);
        links = chance(30);
        pins = chance(20);
        oddities = chance(35);
        weights = chance(50);
        earliness = chance(30);
        deadlines = chance(30);
    }

    /** One to three shops and up to six orders. */
    public static Problem random(long seed, Objective objective) {
        TinyNetworks source = new TinyNetworks(seed);
        int shops = source.between(1, 3);
        return source.network(seed, objective, shops, source.chance(15) ? source.between(0, 2) : source.between(3, 6));
    }

    /** A network of a given size; beyond about seven orders it is too large to enumerate. */
    public static Problem random(long seed, Objective objective, int shops, int orders) {
        return new TinyNetworks(seed).network(seed, objective, shops, orders);
    }

    private Problem network(long seed, Objective objective, int shopCount, int orderCount) {
        List<Facility> shops =
                IntStream.range(0, shopCount).mapToObj(k -> shop("F" + k)).toList();
        int slack = objective.allowsLateness() ? between(0, 3) : between(1, 4) + 2 * orderCount / shopCount;
        List<Order> orders = new ArrayList<>();
        for (int k = 0; k < orderCount; k++) {
            orders.add(random.nextInt(k + 1), order(k, shops, slack));
        }
        return new Problem("tiny-" + seed, objective, shops, orders);
    }

    private Facility shop(String id) {
        int capacity = between(1, 6);
        Downtime[] closures = new Downtime[downtime ? between(0, 3) : 0];
        for (int k = 0; k < closures.length; k++) {
            int from = between(0, 7);
            closures[k] = new Downtime(from, from + between(1, 3), between(0, capacity - 1));
        }
        return Facility.shop(id, capacity, closures);
    }

    private Order order(int number, List<Facility> shops, int slack) {
        int release = releases && chance(60) ? between(0, 5) : 0;
        int due = release + between(2, 4) + between(slack / 2, slack);
        Order.Builder order = Order.builder("J" + number).release(release);
        if (chance(88)) {
            order.due(oddities && chance(5) ? between(0, due) : due);
            order.earlinessCost(earliness && chance(60) ? between(1, 3) : 0);
        }
        if (deadlines && chance(50)) {
            order.deadline(due + between(-1, 6));
        }
        order.weight(weights ? between(0, 4) : 1);
        int first = links && number > 0 && chance(40) ? random.nextInt(number) : -1;
        if (first >= 0) {
            order.after("J" + first);
            if (first > 0 && chance(25)) {
                order.after("J" + random.nextInt(first));
            }
        }
        Facility home = shops.get(random.nextInt(shops.size()));
        if (pins && chance(25)) {
            order.pinFacility(home.id());
        }
        if (pins && chance(25)) {
            order.pinStart(release + between(0, 3));
        }
        for (Facility shop : shops) {
            if (shop.equals(home) || chance(85)) {
                int capacity = (int) shop.capacity();
                int demand = oddities && chance(15) ? (chance(65) ? 0 : capacity + 1) : between(1, capacity);
                order.option(shop.id(), oddities && chance(15) ? 0 : between(1, 4), demand, between(0, 9));
            }
        }
        return order.build();
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }
}
