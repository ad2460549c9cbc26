package org.tieline.cli.internal.table;

import static org.tieline.cli.internal.table.Column.ACTIVITY;
import static org.tieline.cli.internal.table.Column.DURATION;
import static org.tieline.cli.internal.table.Column.MACHINE;
import static org.tieline.cli.internal.table.Column.MACHINES;
import static org.tieline.cli.internal.table.Column.MILL;
import static org.tieline.cli.internal.table.Column.ORDER;
import static org.tieline.cli.internal.table.Column.PERIOD;
import static org.tieline.cli.internal.table.Column.PRODUCT;
import static org.tieline.cli.internal.table.Column.QUANTITY;

import java.util.ArrayList;
import java.util.List;
import org.tieline.cli.internal.sheet.Sheet;
import org.tieline.cli.internal.table.Sheets.Name;
import org.tieline.cli.internal.table.Table.Layout;
import org.tieline.model.mill.Activity;
import org.tieline.model.mill.CustomerOrder;
import org.tieline.model.mill.Group;
import org.tieline.model.mill.Lot;
import org.tieline.model.mill.Machine;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.MillProblem;
import org.tieline.model.mill.Product;

/** The sheets of a mill or a group, and how to write them. In a group, each row names its mill. */
final class MillSheets {
    static final Layout MILLS = Layout.of(MILL);
    static final Layout PRODUCTS = Layout.of(PRODUCT).and(Column.STOCK, MILL);
    static final Layout LOTS = Layout.of(PRODUCT, PERIOD, QUANTITY).and(MILL);
    static final Layout MACHINE_LIST = Layout.of(MACHINE).and(Column.UNAVAILABLE, MILL);
    static final Layout ACTIVITIES = Layout.of(ACTIVITY, DURATION, MACHINES).and(MILL);
    static final Layout RECIPES = Layout.of(ACTIVITY, PRODUCT).and(Column.CONSUMES, Column.PRODUCES, MILL);
    static final Layout ORDERS = Layout.of(ORDER, PRODUCT, QUANTITY, Column.DUE).and(Column.MILLS);

    private final Page mills = page(Name.MILLS, MILLS);
    private final Page products = page(Name.PRODUCTS, PRODUCTS);
    private final Page supply = page(Name.SUPPLY, LOTS);
    private final Page demand = page(Name.DEMAND, LOTS);
    private final Page machines = page(Name.MACHINES, MACHINE_LIST);
    private final Page activities = page(Name.ACTIVITIES, ACTIVITIES);
    private final Page recipes = page(Name.RECIPES, RECIPES);
    private final Page orders = page(Name.ORDERS, ORDERS);

    private MillSheets() {}

    static List<Sheet> of(MillProblem problem) {
        return new MillSheets().write(problem);
    }

    /** A page whose first column is the mill's, if it has one. */
    static Page page(Name name, Layout layout) {
        List<Column> columns = new ArrayList<>(layout.known());
        if (columns.remove(MILL)) {
            columns.add(0, MILL);
        }
        return new Page(name, new Layout(layout.required(), columns));
    }

    private List<Sheet> write(MillProblem problem) {
        boolean group = problem instanceof Group;
        for (Mill mill : problem.mills()) {
            mills.add().put(MILL, mill.name());
            mill(mill, group ? mill.name() : "");
        }
        for (CustomerOrder order : problem.orders()) {
            orders.add()
                    .put(ORDER, order.id())
                    .put(PRODUCT, order.product())
                    .put(QUANTITY, order.quantity())
                    .put(Column.DUE, order.due())
                    .put(Column.MILLS, Lists.cell(order.mills()));
        }
        Page.Entry settings = new Page.Entry()
                .put(Column.NAME, problem.name())
                .put(Column.PERIODS, problem.periods())
                .put(Column.FORMAT, 1);
        List<Page> pages = new ArrayList<>(List.of(Page.settings(Name.SETTINGS, settings, Column::label)));
        pages.addAll(group ? List.of(mills, orders) : List.of());
        pages.addAll(List.of(products, supply, demand, machines, activities, recipes));
        return pages.stream().map(page -> page.sheet(Column::label)).toList();
    }

    private void mill(Mill mill, String id) {
        for (Product product : mill.products()) {
            products.add().put(MILL, id).put(PRODUCT, product.id()).put(Column.STOCK, product.stock());
            product.supply().forEach(lot -> lot(supply.add().put(MILL, id), product, lot));
            product.demand().forEach(lot -> lot(demand.add().put(MILL, id), product, lot));
        }
        for (Machine machine : mill.machines()) {
            machines.add()
                    .put(MILL, id)
                    .put(MACHINE, machine.id())
                    .put(
                            Column.UNAVAILABLE,
                            Lists.cell(machine.unavailable().stream()
                                    .map(String::valueOf)
                                    .toList()));
        }
        for (Activity activity : mill.activities()) {
            Page.Entry key = new Page.Entry().put(MILL, id).put(ACTIVITY, activity.id());
            activities
                    .add()
                    .putAll(key)
                    .put(DURATION, activity.duration())
                    .put(MACHINES, Lists.cell(activity.machines()));
            activity.consumes().forEach(input -> recipes.add()
                    .putAll(key)
                    .put(PRODUCT, input.product())
                    .put(Column.CONSUMES, input.quantity()));
            activity.produces().forEach(output -> recipes.add()
                    .putAll(key)
                    .put(PRODUCT, output.product())
                    .put(Column.PRODUCES, output.quantity()));
        }
    }

    private static void lot(Page.Entry entry, Product product, Lot lot) {
        entry.put(PRODUCT, product.id()).put(PERIOD, lot.period()).put(QUANTITY, lot.quantity());
    }
}
