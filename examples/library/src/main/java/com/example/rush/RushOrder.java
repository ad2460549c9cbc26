package com.example.rush;

import java.util.List;
import org.tieline.PlanOptions;
import org.tieline.Planner;
import org.tieline.model.Change;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Result;

/** Plans two orders at one bench, and plans again when a third arrives a day later. */
public final class RushOrder {
    private RushOrder() {}

    public static void main(String[] args) {
        List<Facility> bench = List.of(Facility.shop("bench", 1));
        Order frames = order("frames", 3, 3);
        Order doors = order("doors", 2, 5);
        Result monday = Planner.plan(new Problem("monday", Objective.TARDINESS, bench, List.of(frames, doors)));
        System.out.println("Monday: " + monday.status() + " " + monday.value().orElseThrow());

        Order rush = Order.builder("rush").deadline(4).option("bench", 1, 1, 0).build();
        Result tuesday = Planner.plan(
                new Problem("tuesday", Objective.TARDINESS, bench, List.of(frames, doors, rush)),
                PlanOptions.builder().from(monday).now(1).build());
        System.out.println(
                "Tuesday: " + tuesday.status() + " " + tuesday.value().orElseThrow());
        for (Change change : tuesday.replan().orElseThrow().changes()) {
            System.out.println(change.order() + " is " + change.kind().label());
        }
    }

    private static Order order(String id, long days, long due) {
        return Order.builder(id).due(due).option("bench", days, 1, 0).build();
    }
}
