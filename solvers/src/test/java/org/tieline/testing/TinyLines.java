package org.tieline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Line;
import org.tieline.model.Objective;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Problem;

/** {@link TinyNetworks} in which some facilities are lines, mostly with setups that break the triangle inequality. */
public final class TinyLines {
    private static final List<String> FAMILIES = List.of("black", "grey", "white", "red");

    private TinyLines() {}

    /** A network whose first facility is a line, and each other one a line or a shop. */
    public static Problem random(long seed, Objective objective, int sites, int orders) {
        Problem shops = TinyNetworks.random(seed, objective, sites, orders);
        SplittableRandom random = new SplittableRandom(~seed);
        List<String> families = FAMILIES.subList(0, random.nextInt(2, FAMILIES.size() + 1));
        List<Facility> facilities = new ArrayList<>();
        for (Facility shop : shops.facilities()) {
            facilities.add(
                    facilities.isEmpty() || random.nextBoolean()
                            ? line(random, families)
                                    .facility(shop.id(), shop.downtime().toArray(Downtime[]::new))
                            : shop);
        }
        boolean alike = random.nextInt(4) == 0;
        boolean early = random.nextInt(3) == 0;
        int slack = random.nextInt(objective.allowsLateness() ? 4 : 3 * orders / sites + 1);
        List<Order> book = new ArrayList<>();
        for (Order order : shops.orders()) {
            book.add(new Order(
                    order.id(),
                    order.release(),
                    order.due().stream().map(due -> due + slack).findFirst(),
                    order.deadline().stream()
                            .map(deadline -> deadline + 2L * slack)
                            .findFirst(),
                    order.weight(),
                    random.nextInt(12) == 0
                            ? Optional.empty()
                            : Optional.of(families.get(random.nextInt(families.size()))),
                    early ? alike ? 1 : random.nextInt(3) : order.earlinessCost(),
                    order.after(),
                    order.pin(),
                    order.options().stream()
                            .map(option ->
                                    alike ? new Option(option.facility(), 2, option.demand(), option.cost()) : option)
                            .toList()));
        }
        return new Problem(shops.name(), objective, facilities, book);
    }

    private static Line line(SplittableRandom random, List<String> families) {
        Line.Builder line = Line.builder().dueOrderWithinFamily(random.nextBoolean());
        line.defaultSetup(random.nextInt(3), random.nextInt(8));
        boolean uniform = random.nextInt(4) == 0;
        for (String to : uniform ? List.<String>of() : families) {
            if (random.nextBoolean()) {
                line.initialSetup(to, random.nextInt(4), random.nextInt(8));
            }
            for (String from : families) {
                if (!from.equals(to) && random.nextInt(4) > 0) {
                    line.setup(
                            from,
                            to,
                            random.nextInt(3) == 0 ? 5 : random.nextInt(2),
                            random.nextInt(3) == 0 ? 15 : random.nextInt(3));
                }
            }
        }
        return line.build();
    }
}
