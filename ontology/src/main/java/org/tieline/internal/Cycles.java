package org.tieline.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.tieline.model.Order;

/** Finds orders that wait for each other. */
final class Cycles {
    private static final int LONGEST_SHOWN = 10;

    private Cycles() {}

    /** Refuses the first cycle among orders whose ids are distinct and whose links all lead somewhere. */
    static void refuse(List<Order> orders) {
        Links links = new Links(orders);
        BitSet free = new BitSet();
        links.sequence().forEach(free::set);
        int order = free.nextClearBit(0);
        if (order == orders.size()) {
            return;
        }
        // Every order that is left waits for another that is left, so walking backwards must come round.
        List<Integer> walk = new ArrayList<>();
        BitSet walked = new BitSet();
        while (!walked.get(order)) {
            walked.set(order);
            walk.add(order);
            order = links.predecessors(order).stream()
                    .filter(first -> !free.get(first))
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> cycle = walk.subList(walk.indexOf(order), walk.size());
        String start = Text.quoted(orders.get(order).id());
        String chain = cycle.stream()
                .limit(LONGEST_SHOWN)
                .map(member -> Text.quoted(orders.get(member).id()) + " after ")
                .collect(Collectors.joining());
        String rest = cycle.size() > LONGEST_SHOWN ? (cycle.size() - LONGEST_SHOWN) + " more after " : "";
        throw Flaw.at(
                "orders[" + order + "].after",
                "order " + start,
                "these links form a cycle: " + chain + rest + start + "; remove one of them");
    }
}
