package org.tieline.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.tieline.internal.Text;
import org.tieline.model.Order;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.Status;

/** A result for a person to read. */
final class Summary {
    private static final int MOST_OPTIONS_SHOWN = 4;

    private final Problem problem;
    private final Result result;
    private final Map<String, Order> orders = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    private Summary(Problem problem, Result result) {
        this.problem = problem;
        this.result = result;
        problem.orders().forEach(order -> orders.put(order.id(), order));
    }

    static String of(Problem problem, Result result) {
        return new Summary(problem, result).write();
    }

    private String write() {
        if (!problem.name().isBlank()) {
            text.append(Text.safe(problem.name()) + ": " + Words.count(orders.size(), "order") + ", "
                    + Words.count(problem.facilities().size(), "site") + "\n");
        }
        text.append(headline() + " (" + Words.seconds(result.seconds()) + ").\n");
        if (!result.missing().isEmpty()) {
            text.append("Sites that never came or were lost: " + Text.names(result.missing()) + ".\n");
        }
        if (!result.schedule().isEmpty()) {
            schedule().appendTo(text.append('\n'));
        }
        if (!result.conflict().isEmpty()) {
            conflict().appendTo(text.append('\n'));
            text.append('\n').append(remedy()).append('\n');
        }
        if (result.status() == Status.UNKNOWN && result.missing().isEmpty()) {
            text.append("A longer --time-limit may settle it.\n");
        }
        return text.toString();
    }

    private String headline() {
        return switch (result.status()) {
            case OPTIMAL -> "Plan with " + Words.value(result) + ", proved optimal";
            case FEASIBLE ->
                "Plan with " + Words.value(result) + ", feasible; none is below " + result.bound() + ", a gap of "
                        + Words.gap(result);
            case INFEASIBLE ->
                "No plan, proved infeasible: " + Text.names(result.conflict())
                        + (result.conflict().size() == 1 ? " cannot be made" : " cannot all be made");
            case UNKNOWN ->
                "Status unknown: no plan was found, and no proof that there is none"
                        + (result.bound() > 0 ? "; none is below " + result.bound() : "");
        };
    }

    private Table schedule() {
        Map<String, Integer> places = new HashMap<>();
        problem.facilities().forEach(facility -> places.put(facility.id(), places.size()));
        List<Placement> rows = new ArrayList<>(result.schedule());
        rows.sort(Comparator.<Placement>comparingInt(row -> places.getOrDefault(row.facility(), 0))
                .thenComparingLong(Placement::start)
                .thenComparingLong(Placement::end)
                .thenComparing(Placement::order));
        Table table = new Table("Facility", "Order", ">Start", ">End", ">Due", ">Late by");
        for (Placement row : rows) {
            OptionalLong due = order(row.order()).due();
            long lateness = row.end() - due.orElse(row.end());
            table.add(
                    row.facility(),
                    row.order(),
                    Long.toString(row.start()),
                    Long.toString(row.end()),
                    cell(due),
                    lateness > 0 ? Long.toString(lateness) : "");
        }
        return table;
    }

    private Table conflict() {
        Table table = new Table("Order", ">Release", ">Due", ">Deadline", "After", "Pinned", "Options");
        Map<String, Long> capacities = new HashMap<>();
        problem.facilities().forEach(facility -> capacities.put(facility.id(), facility.capacity()));
        for (String id : result.conflict()) {
            Order order = order(id);
            String pin = order.pin().facility().map(site -> "to " + site + " ").orElse("")
                    + (order.pin().start().isPresent()
                            ? "at " + cell(order.pin().start())
                            : "");
            String options = order.options().stream()
                    .limit(MOST_OPTIONS_SHOWN)
                    .map(option -> option.facility() + " (takes " + option.duration() + ", needs " + option.demand()
                            + " of " + capacities.get(option.facility()) + ")")
                    .collect(Collectors.joining(", "));
            table.add(
                    id,
                    Long.toString(order.release()),
                    cell(order.due()),
                    cell(order.deadline()),
                    String.join(", ", order.after()),
                    pin.strip(),
                    options + (order.options().size() > MOST_OPTIONS_SHOWN ? ", ..." : ""));
        }
        return table;
    }

    private String remedy() {
        boolean dueDatesBind = !result.objective().allowsLateness()
                && result.conflict().stream().anyMatch(id -> order(id).due().isPresent());
        return "Ease a date or a pin, or add an option or capacity."
                + (dueDatesBind ? " With --objective tardiness or late, due dates may be missed." : "");
    }

    private Order order(String id) {
        return Objects.requireNonNull(orders.get(id), id);
    }

    private static String cell(OptionalLong number) {
        return number.isPresent() ? Long.toString(number.getAsLong()) : "";
    }
}
