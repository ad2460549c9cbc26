package org.tieline.model.mill;

import java.util.List;

/**
 * An order that a group gives to one of its mills.
 *
 * @param due the period in which it is to be shipped
 * @param mills the mills that may take it; if empty, any that has the product
 */
public record CustomerOrder(String id, String product, long quantity, int due, List<String> mills) {
    public CustomerOrder {
        mills = List.copyOf(mills);
    }

    /** Whether the order may go to this mill, provided that the mill has its product. */
    public boolean allows(String mill) {
        return mills.isEmpty() || mills.contains(mill);
    }
}
