package org.tieline.cli.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.cli.internal.sheet.Cell;
import org.tieline.cli.internal.sheet.Sheet;
import org.tieline.internal.units.Fraction;
import org.tieline.model.Status;

/** What every result says besides its rows: a sheet of its own in a book, and in a lone table the last columns. */
final class Verdict {
    static final List<Column> COLUMNS = List.of(
            Column.STATUS,
            Column.OBJECTIVE,
            Column.VALUE,
            Column.BOUND,
            Column.SECONDS,
            Column.MISSING,
            Column.ORIGIN,
            Column.ZONE,
            Column.TIME_UNIT,
            Column.CURRENCY,
            Column.FORMAT);

    private Verdict() {}

    static Page.Entry of(Status status, String objective, double seconds, List<String> missing) {
        return new Page.Entry()
                .put(Column.STATUS, status.label())
                .put(Column.OBJECTIVE, objective)
                .put(Column.SECONDS, new Cell.Figure(BigDecimal.valueOf(seconds).setScale(2, RoundingMode.HALF_UP)))
                .put(Column.MISSING, Lists.cell(missing));
    }

    /** The layout of a schedule that may be a lone table. */
    static Table.Layout after(Table.Layout rows) {
        List<Column> known = new ArrayList<>(rows.known());
        known.addAll(COLUMNS);
        return new Table.Layout(rows.required(), known);
    }

    static Page page(Page.Entry verdict) {
        return Page.settings(Sheets.Name.SUMMARY, verdict.put(Column.FORMAT, 1), Column::label);
    }

    /** One table of the schedule's rows and then the others', each with the verdict, so that they can be sorted. */
    static Sheet single(Page schedule, Page others, Page.Entry verdict, Function<Column, String> title) {
        others.entries().forEach(entry -> schedule.add().putAll(entry));
        if (schedule.entries().isEmpty()) {
            schedule.add();
        }
        schedule.entries().forEach(entry -> entry.putAll(verdict));
        return schedule.sheet(title);
    }

    /** A schedule that someone made by hand claims nothing but that it is one. */
    static Status status(Preferences verdict) {
        return verdict.choice(Column.STATUS, Status.values()).orElse(Status.FEASIBLE);
    }

    static double seconds(Preferences verdict, Amounts amounts) {
        Optional<Fraction> seconds = verdict.get(Column.SECONDS).flatMap(amounts::number);
        return seconds.map(number -> number.rounded(3).doubleValue()).orElse(0.0);
    }

    static List<String> missing(Preferences verdict) {
        return verdict.get(Column.MISSING).map(Lists::of).orElse(List.of());
    }
}
