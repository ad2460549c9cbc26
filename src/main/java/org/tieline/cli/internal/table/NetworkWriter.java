package org.tieline.cli.internal.table;

import static org.tieline.cli.internal.table.Column.AFTER;
import static org.tieline.cli.internal.table.Column.CAPACITY;
import static org.tieline.cli.internal.table.Column.COST;
import static org.tieline.cli.internal.table.Column.DEMAND;
import static org.tieline.cli.internal.table.Column.DURATION;
import static org.tieline.cli.internal.table.Column.FACILITY;
import static org.tieline.cli.internal.table.Column.FROM_FAMILY;
import static org.tieline.cli.internal.table.Column.ORDER;
import static org.tieline.cli.internal.table.Column.SETUP_COST;
import static org.tieline.cli.internal.table.Column.SETUP_TIME;
import static org.tieline.cli.internal.table.Column.TO_FAMILY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.cli.internal.sheet.Cell;
import org.tieline.cli.internal.sheet.Names;
import org.tieline.cli.internal.sheet.Sheet;
import org.tieline.cli.internal.table.Sheets.Name;
import org.tieline.internal.Text;
import org.tieline.internal.units.Measure;
import org.tieline.internal.units.Notation;
import org.tieline.internal.units.TimeUnits;
import org.tieline.model.Changeover;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Line;
import org.tieline.model.Objective;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Settings;
import org.tieline.model.Units;

/** Writes a network as sheets that read back the same. */
final class NetworkWriter {
    private final Problem problem;
    private final Cells cells;
    private final Page orders = new Page(
            Name.ORDERS,
            new Table.Layout(
                    List.of(ORDER, FACILITY, DURATION), Orders.layout(false).known()));
    private final Page facilities = new Page(Name.FACILITIES, Facilities.LAYOUT);
    private final Page downtime = new Page(
            Name.DOWNTIME, Table.Layout.of(FACILITY, Column.FROM, Column.TO).and(CAPACITY));
    private final Page setups =
            new Page(Name.SETUPS, Table.Layout.of(FACILITY, FROM_FAMILY, TO_FAMILY, SETUP_TIME, SETUP_COST));

    NetworkWriter(Problem problem) {
        this.problem = problem;
        cells = new Cells(Notation.of(problem));
        problem.orders().forEach(this::order);
        problem.facilities().forEach(this::facility);
    }

    List<Sheet> book() {
        Units units = problem.units();
        Page.Entry settings =
                settings().put(Column.OBJECTIVE, problem.objective().label()).put(Column.FORMAT, 1);
        units.timeUnit().ifPresent(unit -> settings.put(Column.TIME_UNIT, TimeUnits.label(unit)));
        settings.put(Column.CURRENCY, units.currency());
        long[] steps = {units.timeSteps(), units.costSteps(), units.weightSteps(), units.demandSteps()};
        for (int k = 0; k < steps.length; k++) {
            settings.put(NetworkReader.STEPS.get(k), steps[k] == 1 ? Cell.empty() : Cells.whole(steps[k]));
        }
        if (!units.withSteps(1, 1, 1, 1).equals(units)) {
            settings.put(Column.DECIMAL_MARK, "point");
        }
        return Page.sheets(
                cells::title,
                orders,
                facilities,
                downtime,
                setups,
                Page.settings(Name.SETTINGS, settings, Column::label));
    }

    /** The network as one table, whose rows also describe their facilities. */
    Sheet single() {
        Map<Cell, Page.Entry> sites = new LinkedHashMap<>();
        facilities.entries().forEach(site -> sites.put(site.get(FACILITY), site));
        Map<Cell, Page.Entry> idle = new LinkedHashMap<>(sites);
        Page.Entry settings = settings();
        if (problem.objective() != Objective.COST) {
            settings.put(Column.OBJECTIVE, problem.objective().label());
        }
        for (Page.Entry row : orders.entries()) {
            idle.remove(row.get(FACILITY));
            row.putAll(sites.getOrDefault(row.get(FACILITY), new Page.Entry())).putAll(settings);
        }
        List<String> lost = new ArrayList<>();
        if (!downtime.entries().isEmpty()) {
            lost.add("the downtime");
        }
        if (!setups.entries().isEmpty()) {
            lost.add("the setups");
        }
        if (!idle.isEmpty()) {
            lost.add("facilities without orders ("
                    + Text.names(idle.keySet().stream().map(Names::of).toList()) + ")");
        } else if (orders.entries().isEmpty() && !settings.columns().isEmpty()) {
            lost.add("the settings of a plan without orders");
        }
        if (!lost.isEmpty()) {
            throw new InvalidInputException("one CSV file cannot hold " + String.join(" or ", lost)
                    + "; write a workbook (.xlsx), or a folder (a name with no ending)");
        }
        return orders.sheet(cells::title);
    }

    private Page.Entry settings() {
        Page.Entry settings = new Page.Entry().put(Column.NAME, problem.name());
        if (cells.notation().isDated()) {
            settings.put(Column.PLAN_START, cells.time(0));
        }
        if (cells.notation().isZoned()) {
            settings.put(
                    Column.ZONE,
                    problem.units().origin().orElseThrow().getZone().getId());
        }
        return settings;
    }

    private void order(Order order) {
        Page.Entry shared = new Page.Entry()
                .put(ORDER, order.id())
                .put(Column.RELEASE, order.release() == 0 ? Cell.empty() : cells.time(order.release()))
                .put(Column.DUE, cells.time(order.due()))
                .put(Column.DEADLINE, cells.time(order.deadline()))
                .put(Column.WEIGHT, cells.unless(1, Measure.WEIGHT, order.weight()))
                .put(Column.FAMILY, order.family().orElse(""))
                .put(Column.EARLINESS_COST, cells.unless(0, Measure.RATE, order.earlinessCost()))
                .put(AFTER, Lists.cell(order.after()))
                .put(Column.PIN_FACILITY, order.pin().facility().orElse(""))
                .put(Column.PIN_START, cells.time(order.pin().start()));
        if (order.options().isEmpty()) {
            orders.add().putAll(shared).put(FACILITY, Orders.NONE);
        }
        for (Option option : order.options()) {
            orders.add()
                    .putAll(shared)
                    .put(FACILITY, site(option.facility()))
                    .put(DURATION, cells.amount(Measure.TIME, option.duration()))
                    .put(DEMAND, cells.amount(Measure.DEMAND, option.demand()))
                    .put(COST, cells.amount(Measure.COST, option.cost()));
        }
    }

    private void facility(Facility facility) {
        Cell id = site(facility.id());
        Page.Entry row = facilities
                .add()
                .put(FACILITY, id)
                .put(Column.KIND, facility.isShop() ? "" : facility.kind())
                .put(CAPACITY, cells.amount(Measure.DEMAND, facility.capacity()));
        for (Downtime down : facility.downtime()) {
            downtime.add()
                    .put(FACILITY, id)
                    .put(Column.FROM, cells.time(down.from()))
                    .put(Column.TO, cells.time(down.to()))
                    .put(CAPACITY, cells.unless(0, Measure.DEMAND, down.capacity()));
        }
        if (facility.isLine()) {
            line(Line.of(facility), id, row);
        } else if (!facility.settings().equals(Settings.NONE)) {
            row.put(Column.PLUGIN_SETTINGS, facility.settings().json());
        }
    }

    private void line(Line line, Cell id, Page.Entry row) {
        row.put(Column.DUE_ORDER, line.dueOrderWithinFamily() ? "yes" : "");
        line.defaultSetup()
                .ifPresent(setup -> row.put(Column.DEFAULT_SETUP_TIME, cells.amount(Measure.TIME, setup.time()))
                        .put(Column.DEFAULT_SETUP_COST, cells.amount(Measure.COST, setup.cost())));
        for (Changeover change : line.changeovers()) {
            setups.add()
                    .put(FACILITY, id)
                    .put(
                            FROM_FAMILY,
                            change.from()
                                    .map(from -> Names.cell(from, Setups.FIRST))
                                    .orElse(Names.cell(Setups.FIRST)))
                    .put(TO_FAMILY, change.to())
                    .put(SETUP_TIME, cells.amount(Measure.TIME, change.setup().time()))
                    .put(SETUP_COST, cells.amount(Measure.COST, change.setup().cost()));
        }
    }

    private static Cell site(String id) {
        return Names.cell(id, Orders.NONE);
    }
}
