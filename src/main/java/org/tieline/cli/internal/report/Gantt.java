package org.tieline.cli.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tieline.cli.internal.report.page.Look;
import org.tieline.cli.internal.report.page.Table;
import org.tieline.cli.internal.report.page.Table.Row;
import org.tieline.cli.internal.report.page.Table.Tone;
import org.tieline.cli.internal.report.page.Timeline.Lane;
import org.tieline.internal.units.Notation;
import org.tieline.model.Facility;
import org.tieline.model.Line;
import org.tieline.model.Order;
import org.tieline.model.Pin;
import org.tieline.model.Placement;
import org.tieline.model.Problem;
import org.tieline.model.Setup;

/** A network's schedule, site by site, as lanes and as a table. */
final class Gantt {
    private static final Map<Look, String> MEANINGS = Map.of(
            Look.WORK,
            "Order",
            Look.FIXED,
            "Pinned or started",
            Look.MOVED,
            "Moved",
            Look.NEW,
            "Added",
            Look.OVERDUE,
            "Late; hatched after its due date",
            Look.SETUP,
            "Setup",
            Look.DOWN,
            "Downtime",
            Look.LOAD,
            "Load",
            Look.CAPACITY,
            "Capacity");

    /** What sets an order apart from the others, and where it was if it has moved. */
    record Remark(Look look, String text, String was) {
        Remark(Look look, String text) {
            this(look, text, "");
        }
    }

    private final Problem problem;
    private final Set<String> remote;
    private final Notation notation;
    private final Map<String, Order> orders = new HashMap<>();
    private final Map<String, List<Work>> bySite = new HashMap<>();

    Gantt(
            Problem problem,
            Set<String> remote,
            List<Placement> schedule,
            Function<Placement, Optional<Remark>> remarks) {
        this.problem = problem;
        this.remote = remote;
        notation = Notation.of(problem);
        problem.orders().forEach(order -> orders.put(order.id(), order));
        for (Placement place : schedule) {
            Order order = Objects.requireNonNull(orders.get(place.order()));
            Remark remark = remarks.apply(place)
                    .orElse(
                            order.pin().equals(Pin.NONE)
                                    ? new Remark(Look.WORK, "")
                                    : new Remark(Look.FIXED, "pinned"));
            Work work = new Work(order, place, place.setup().orElse(Setup.NONE), remark);
            bySite.computeIfAbsent(place.facility(), site -> new ArrayList<>()).add(work);
        }
        Comparator<Work> byTime = Comparator.comparingLong(Work::begins)
                .thenComparingLong(work -> -work.place().end())
                .thenComparing(work -> work.order().id());
        bySite.values().forEach(works -> works.sort(byTime));
    }

    /** The key, with these entries changed or added. */
    static Map<Look, String> meanings(Map<Look, String> more) {
        Map<Look, String> all = new EnumMap<>(MEANINGS);
        all.putAll(more);
        return all;
    }

    /** A schedule in which each row on a line has its setup, which a stored row need not state. */
    static List<Placement> withSetups(Problem problem, Set<String> remote, List<Placement> schedule) {
        Map<String, Line> lines = new HashMap<>();
        problem.facilities().stream()
                .filter(site -> site.isLine() && !remote.contains(site.id()))
                .forEach(site -> lines.put(site.id(), Line.of(site)));
        Map<String, Optional<String>> families =
                problem.orders().stream().collect(Collectors.toMap(Order::id, Order::family));
        Map<String, Optional<String>> previous = new HashMap<>();
        List<Placement> rows = new ArrayList<>(schedule);
        rows.sort(Comparator.comparingLong(Placement::start));
        rows.replaceAll(row -> {
            Line line = lines.get(row.facility());
            if (line == null || row.start() == row.end()) {
                return row;
            }
            Optional<String> family = families.getOrDefault(row.order(), Optional.empty());
            Optional<String> before =
                    Objects.requireNonNullElse(previous.put(row.facility(), family), Optional.empty());
            return new Placement(
                    row.order(),
                    row.facility(),
                    row.start(),
                    row.end(),
                    row.setup().or(() -> Optional.of(line.setup(before, family))));
        });
        return rows;
    }

    Stream<Work> works() {
        return problem.facilities().stream().flatMap(site -> at(site).stream());
    }

    /** An axis over all the work, and these times too. */
    Scale scale(LongStream more) {
        return new Scale(
                notation,
                LongStream.concat(
                        more,
                        works().flatMapToLong(work ->
                                LongStream.of(work.begins(), work.place().end()))));
    }

    List<Lane> lanes(Scale scale) {
        return problem.facilities().stream()
                .map(site -> new SiteLane(site, at(site), scale, notation, remote.contains(site.id())).lane())
                .toList();
    }

    Table table(String title) {
        List<Row> rows = new ArrayList<>();
        for (Facility site : problem.facilities()) {
            boolean shop = site.isShop() && !remote.contains(site.id());
            at(site).forEach(work ->
                    rows.add(new Row(work.lateness() > 0 ? Tone.ALARM : Tone.PLAIN, work.cells(notation, shop))));
        }
        return Table.of(title, "", Work.HEADINGS, rows, false);
    }

    private List<Work> at(Facility site) {
        return bySite.getOrDefault(site.id(), List.of());
    }
}
