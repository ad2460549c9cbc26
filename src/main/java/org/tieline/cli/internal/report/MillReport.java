package org.tieline.cli.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tieline.cli.internal.report.page.Block;
import org.tieline.cli.internal.report.page.Fact;
import org.tieline.cli.internal.report.page.Page;
import org.tieline.cli.internal.report.page.Table;
import org.tieline.cli.internal.report.page.Table.Row;
import org.tieline.cli.internal.report.page.Table.Tone;
import org.tieline.model.mill.Allocation;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.MillProblem;
import org.tieline.model.mill.MillResult;

/** The report of a mill or a group. */
public final class MillReport {
    private MillReport() {}

    /** Draws a result that has passed the checker. Of the remote mills, only the runs and the orders are known. */
    public static Page of(Path file, MillProblem problem, MillResult result, Set<String> remote) {
        Outcome outcome = new Outcome(
                result.status(),
                result.value(),
                result.bound(),
                result.seconds(),
                result.missing(),
                "Backorders",
                Long::toString,
                value -> (double) value);
        List<Block> blocks = new ArrayList<>();
        List<Fact> figures = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        if (result.status().hasPlan()) {
            MachineRuns runs = new MachineRuns(problem, result, remote);
            Products products = new Products(problem, result, remote);
            blocks.add(runs.timeline());
            if (products.count() > 0) {
                blocks.addAll(List.of(products.charts(), products.table()));
            }
            if (!result.allocation().isEmpty()) {
                blocks.add(orders(problem, result));
            }
            if (!result.schedule().isEmpty()) {
                blocks.add(runs.table());
            }
            figures.add(new Fact("Runs", Phrases.grouped(result.schedule().size())));
            if (remote.isEmpty()) {
                figures.add(new Fact(
                        "Products ever owed",
                        Phrases.grouped(products.owed()) + " of " + Phrases.grouped(products.count())));
                figures.add(new Fact("Owed at the end", Phrases.grouped(products.owedAtTheEnd())));
            } else {
                remarks.add("Stock is not shown for the mills that plan from their own data.");
            }
        }
        outcome.progress(result.history()).ifPresent(blocks::add);
        new CallLog(problem.mills().stream().map(Mill::name))
                .of(result.history())
                .ifPresent(blocks::add);
        String size = problem instanceof Mill mill
                ? Phrases.count(mill.machines().size(), "machine") + " · "
                        + Phrases.count(mill.products().size(), "product")
                : Phrases.count(problem.mills().size(), "mill") + " · "
                        + Phrases.count(problem.orders().size(), "order");
        String subtitle = size + " · " + Phrases.count(problem.periods(), "period")
                + " · backorders are summed over products and periods";
        return new Page(
                Phrases.title(problem.name(), file),
                subtitle,
                outcome.verdict(remarks),
                outcome.figures(figures),
                blocks);
    }

    private static Table orders(MillProblem problem, MillResult result) {
        Map<String, String> mills =
                result.allocation().stream().collect(Collectors.toMap(Allocation::order, Allocation::mill));
        List<Row> rows = problem.orders().stream()
                .map(order -> new Row(
                        Tone.PLAIN,
                        List.of(
                                order.id(),
                                mills.getOrDefault(order.id(), ""),
                                order.product(),
                                Phrases.grouped(order.quantity()),
                                Integer.toString(order.due()))))
                .toList();
        return Table.of(
                "Orders",
                "The mill that each order goes to.",
                List.of("Order", "Mill", "Product", ">Quantity", ">Due"),
                rows,
                false);
    }
}
