package org.tieline.model.mill;

import java.util.List;

/**
 * Lumber of one size, grade and state. Lots in the same period add up.
 *
 * @param stock what is at hand before period 1
 */
public record Product(String id, long stock, List<Lot> supply, List<Lot> demand) {
    public Product {
        supply = List.copyOf(supply);
        demand = List.copyOf(demand);
    }
}
