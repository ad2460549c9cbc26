package org.tieline.cli.internal.table;

import java.util.Optional;
import org.tieline.cli.internal.table.Values.Given;
import org.tieline.internal.units.Measure;
import org.tieline.model.Option;

/** One way to make an order, as a row gives it. */
record Way(String facility, Row row, Optional<Given> duration, Optional<Given> demand, Optional<Given> cost) {
    static Way of(String facility, Row row, Values values) {
        return new Way(
                facility,
                row,
                values.of(row.get(Column.DURATION)),
                values.of(row.get(Column.DEMAND)),
                values.of(row.get(Column.COST)));
    }

    Option option(Steps steps) {
        return new Option(facility, steps.orZero(duration), steps.of(demand, 1, Measure.DEMAND), steps.orZero(cost));
    }
}
