package org.tieline.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tieline.internal.Text;
import org.tieline.internal.units.Notation;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Line;
import org.tieline.model.Order;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Setup;

/** A line's rules: one order at a time, each right behind its setup and clear of downtime, and perhaps in due order. */
final class LineRules {
    private LineRules() {}

    /** As {@link KindRules#inspect}. */
    static KindRules.Inspection inspect(Problem problem, Facility facility, List<Placement> placements) {
        Notation notation = Notation.of(problem);
        Line line = Line.of(facility);
        Map<String, Order> orders = problem.orders().stream().collect(Collectors.toMap(Order::id, order -> order));
        List<Placement> rows = placements.stream()
                .filter(row -> row.end() > row.start())
                .sorted(Comparator.comparingLong(Placement::start))
                .toList();
        List<String> broken = new ArrayList<>();
        Map<String, Setup> setups = new HashMap<>();
        Map<Optional<String>, Order> lastOfFamily = new HashMap<>();
        Optional<String> family = Optional.empty();
        Placement busy = null;
        long cost = 0;
        for (Placement row : rows) {
            Order order = Objects.requireNonNull(orders.get(row.order()));
            Setup setup = line.setup(family, order.family());
            // A start below 0 is reported as being before the release.
            long begins = Math.max(0, row.start()) - setup.time();
            Supplier<String> work =
                    () -> "order " + Text.quoted(order.id()) + " starts at " + notation.time(row.start()) + " on "
                            + Text.quoted(facility.id())
                            + (setup.time() > 0
                                    ? ", so its setup of " + notation.duration(setup.time()) + " begins at "
                                            + notation.time(begins)
                                    : "");
            if (busy != null && begins < busy.end()) {
                broken.add(
                        work.get() + ", before " + Text.quoted(busy.order()) + " ends at " + notation.time(busy.end()));
            } else if (begins < 0) {
                broken.add(work.get() + ", before time " + notation.time(0));
            }
            for (Downtime down : facility.downtime()) {
                if (begins < down.to() && down.from() < row.end()) {
                    broken.add(work.get() + ", and ends at " + notation.time(row.end()) + ", but the line is down from "
                            + notation.time(down.from()) + " to " + notation.time(down.to()));
                }
            }
            Order earlier = lastOfFamily.put(order.family(), order);
            if (line.dueOrderWithinFamily() && earlier != null && due(order) < due(earlier)) {
                broken.add("order " + Text.quoted(order.id()) + " is due before " + Text.quoted(earlier.id())
                        + " of the same family, but runs after it on " + Text.quoted(facility.id()));
            }
            setups.put(order.id(), setup);
            cost = Math.min(Long.MAX_VALUE / 2, cost + setup.cost());
            family = order.family();
            busy = busy == null || row.end() > busy.end() ? row : busy;
        }
        return new KindRules.Inspection(broken, OptionalLong.of(cost), setups);
    }

    private static long due(Order order) {
        return order.due().orElse(Long.MAX_VALUE);
    }
}
