package org.tieline.model;

import java.util.List;

/** A network of facilities and the orders to make in it. It is validated when it is read or planned. */
public record Problem(String name, Objective objective, List<Facility> facilities, List<Order> orders) {
    public Problem {
        facilities = List.copyOf(facilities);
        orders = List.copyOf(orders);
    }

    /** This problem under another objective. */
    public Problem withObjective(Objective other) {
        return new Problem(name, other, facilities, orders);
    }
}
