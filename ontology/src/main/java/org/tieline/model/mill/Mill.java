package org.tieline.model.mill;

import java.util.List;

/**
 * A mill, whose activities turn products into other products on its machines.
 *
 * @param name in a group, or as a remote site, this is the mill's id
 */
public record Mill(String name, int periods, List<Product> products, List<Machine> machines, List<Activity> activities)
        implements MillProblem {
    public Mill {
        products = List.copyOf(products);
        machines = List.copyOf(machines);
        activities = List.copyOf(activities);
    }

    /** All that a master needs to know of a mill that plans from a file of its own. */
    public static Mill remote(String id, int periods) {
        return new Mill(id, periods, List.of(), List.of(), List.of());
    }

    @Override
    public List<Mill> mills() {
        return List.of(this);
    }

    @Override
    public List<CustomerOrder> orders() {
        return List.of();
    }

    /** Whether the product is one of this mill's, so that it can be given orders for it. */
    public boolean has(String product) {
        return products.stream().anyMatch(own -> own.id().equals(product));
    }
}
