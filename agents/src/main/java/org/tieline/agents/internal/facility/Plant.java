package org.tieline.agents.internal.facility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tieline.internal.Validation;
import org.tieline.internal.message.CallForQuotes;
import org.tieline.model.Facility;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Problem;

/** What only a facility knows: itself, and its option for each order that it can make. */
public record Plant(Facility facility, Map<String, Option> options) {
    /** Each facility of a problem, in order. */
    public static List<Plant> allOf(Problem problem) {
        Map<String, Map<String, Option>> options = new HashMap<>();
        for (Order order : problem.orders()) {
            for (Option option : order.options()) {
                options.computeIfAbsent(option.facility(), id -> new HashMap<>())
                        .put(order.id(), option);
            }
        }
        return problem.facilities().stream()
                .map(facility -> new Plant(facility, options.getOrDefault(facility.id(), Map.of())))
                .toList();
    }

    public String id() {
        return facility.id();
    }

    /** The master's dates and links with this facility's options. */
    Problem merge(CallForQuotes call) {
        List<Order> orders = new ArrayList<>(call.orders().size());
        for (Order order : call.orders()) {
            Option option = options.get(order.id());
            orders.add(option == null ? order : order.withOptions(List.of(option)));
        }
        return new Problem(id(), call.objective(), List.of(facility), orders);
    }

    /** Validates a merged problem. It may name other facilities in pins, and orders that it does not list in links. */
    static void validate(Problem local) {
        Set<String> listed = local.orders().stream().map(Order::id).collect(Collectors.toSet());
        Map<String, Facility> facilities = new LinkedHashMap<>();
        local.facilities().forEach(facility -> facilities.put(facility.id(), facility));
        List<Order> orders = new ArrayList<>(local.orders().size());
        for (Order order : local.orders()) {
            order.pin().facility().ifPresent(id -> facilities.putIfAbsent(id, Facility.shop(id, 1)));
            orders.add(
                    listed.containsAll(order.after())
                            ? order
                            : order.withAfter(order.after().stream()
                                    .filter(listed::contains)
                                    .toList()));
        }
        Validation.validate(
                new Problem(local.name(), local.objective(), List.copyOf(facilities.values()), orders), Set.of());
    }
}
