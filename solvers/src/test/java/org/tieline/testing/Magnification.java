package org.tieline.testing;

import java.util.List;
import java.util.OptionalLong;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Pin;
import org.tieline.model.Problem;

/**
 * Blows a tiny network up beyond 32 bits, with a known effect on its optimum.
 *
 * @param shift added to every date, after it is multiplied by {@code time}
 * @param price multiplies costs and weights
 * @param ragged demands are a little above a multiple of {@code demand} (at least 1,000), so no common unit is left
 */
public record Magnification(long shift, long time, long price, long demand, boolean ragged) {
    /** Dates in epoch milliseconds, durations in hours, and large costs and demands. */
    public static final Magnification LARGE =
            new Magnification(1_800_000_000_000L, 3_600_000, 3, 5_000_000_000L, false);

    /** Times whose products with demands exceed 64 bits. */
    public static final Magnification VAST = new Magnification(7, 100_000_000_003L, 5, 10_000_000_000_000L, true);

    public Problem apply(Problem tiny) {
        return new Problem(
                tiny.name(),
                tiny.objective(),
                tiny.facilities().stream().map(this::shop).toList(),
                tiny.orders().stream().map(this::order).toList());
    }

    /** The optimum of {@code apply(tiny)}. */
    public OptionalLong optimum(Problem tiny) {
        return Enumeration.optimum(tiny).stream()
                .map(value -> switch (tiny.objective()) {
                    case COST, TARDINESS -> value * time * price;
                    case MAKESPAN -> tiny.orders().isEmpty() ? 0 : date(value);
                    case LATE -> value * price;
                })
                .findFirst();
    }

    private Facility shop(Facility shop) {
        Downtime[] downtime = shop.downtime().stream()
                .map(down -> new Downtime(date(down.from()), date(down.to()), capacity(down.capacity())))
                .toArray(Downtime[]::new);
        return Facility.shop(shop.id(), capacity(shop.capacity()), downtime);
    }

    private Order order(Order order) {
        long extra = ragged ? 1 + Math.floorMod(order.id().hashCode(), 7) : 0;
        List<Option> options = order.options().stream()
                .map(option -> new Option(
                        option.facility(),
                        option.duration() * time,
                        option.demand() == 0 ? 0 : option.demand() * demand + extra,
                        option.cost() * time * price))
                .toList();
        return new Order(
                order.id(),
                date(order.release()),
                date(order.due()),
                date(order.deadline()),
                order.weight() * price,
                order.family(),
                order.earlinessCost() * price,
                order.after(),
                new Pin(order.pin().facility(), date(order.pin().start())),
                options);
    }

    private long capacity(long tiny) {
        return tiny * demand + (ragged ? demand / 2 : 0);
    }

    private long date(long tiny) {
        return shift + tiny * time;
    }

    private OptionalLong date(OptionalLong tiny) {
        return tiny.stream().map(this::date).findFirst();
    }
}
