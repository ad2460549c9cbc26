package org.tieline.model.mill;

import java.util.List;

/** Mills that share customer orders. Each order goes whole to one mill, and is added to that mill's demand. */
public record Group(String name, int periods, List<Mill> mills, List<CustomerOrder> orders) implements MillProblem {
    public Group {
        mills = List.copyOf(mills);
        orders = List.copyOf(orders);
    }
}
