package org.tieline.model;

import java.util.List;

/** A network of facilities and the orders to make in it. It is validated when it is read or planned. */
public record Problem(String name, Objective objective, List<Facility> facilities, List<Order> orders, Units units) {
    public Problem {
        facilities = List.copyOf(facilities);
        orders = List.copyOf(orders);
    }

    /** A problem whose numbers stand for themselves. */
    public Problem(String name, Objective objective, List<Facility> facilities, List<Order> orders) {
        this(name, objective, facilities, orders, Units.PLAIN);
    }

    /** This problem under another objective. */
    public Problem withObjective(Objective other) {
        return new Problem(name, other, facilities, orders, units);
    }

    /** This problem with other facilities. */
    public Problem withFacilities(List<Facility> others) {
        return new Problem(name, objective, others, orders, units);
    }

    /** This problem with other orders. */
    public Problem withOrders(List<Order> others) {
        return new Problem(name, objective, facilities, others, units);
    }
}
