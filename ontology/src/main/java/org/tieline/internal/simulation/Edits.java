package org.tieline.internal.simulation;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Pin;
import org.tieline.model.Problem;
import org.tieline.model.simulation.Deviation;
import org.tieline.model.simulation.Event;

/** Copies of orders, facilities and problems, with the changes that the passing of time makes to them. */
public final class Edits {
    private Edits() {}

    public static Order dated(Order order, long release, OptionalLong due, OptionalLong deadline, Pin pin) {
        return new Order(
                order.id(),
                release,
                due,
                deadline,
                order.weight(),
                order.family(),
                order.earlinessCost(),
                order.after(),
                pin,
                order.options());
    }

    public static Order notBefore(Order order, long time) {
        return dated(order, Math.max(order.release(), time), order.due(), order.deadline(), order.pin());
    }

    /** The order without the dates that may prove impossible to keep: its deadline and its pinned start. */
    public static Order eased(Order order) {
        long release = Math.max(order.release(), order.pin().start().orElse(0));
        return dated(
                order,
                release,
                order.due(),
                OptionalLong.empty(),
                new Pin(order.pin().facility(), OptionalLong.empty()));
    }

    /** The order with its real durations. */
    public static Order deviating(Order order, @Nullable Deviation deviation) {
        return deviation == null
                ? order
                : order.withOptions(order.options().stream()
                        .map(way ->
                                new Option(way.facility(), deviation.applyTo(way.duration()), way.demand(), way.cost()))
                        .toList());
    }

    /** The facility with the breakdown in its calendar, if it is the one that broke down. */
    public static Facility after(Facility facility, Event.Breakdown breakdown) {
        return facility.id().equals(breakdown.facility())
                ? down(facility, new Downtime(breakdown.at(), breakdown.until(), breakdown.capacity()))
                : facility;
    }

    /** The facility with one more downtime, unless that is empty. */
    public static Facility down(Facility facility, Downtime more) {
        return more.from() >= more.to()
                ? facility
                : calendar(
                        facility,
                        Stream.concat(facility.downtime().stream(), Stream.of(more))
                                .toList());
    }

    public static Facility calendar(Facility facility, List<Downtime> downtime) {
        return new Facility(facility.id(), facility.kind(), facility.capacity(), downtime, facility.settings());
    }

    public static Problem with(Problem problem, List<Facility> facilities, List<Order> orders) {
        return problem.withFacilities(facilities).withOrders(orders);
    }

    /** These orders without their links to any others. */
    public static List<Order> closed(List<Order> orders) {
        Set<String> ids = orders.stream().map(Order::id).collect(Collectors.toSet());
        return orders.stream()
                .map(order -> order.withAfter(
                        order.after().stream().filter(ids::contains).toList()))
                .toList();
    }
}
