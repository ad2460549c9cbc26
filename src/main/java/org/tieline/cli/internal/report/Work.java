package org.tieline.cli.internal.report;

import java.util.List;
import java.util.Optional;
import org.tieline.cli.internal.report.page.Fact;
import org.tieline.cli.internal.report.page.Look;
import org.tieline.cli.internal.report.page.Table;
import org.tieline.internal.units.Notation;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Placement;
import org.tieline.model.Setup;

/**
 * An order where it runs, with what a report has to say about it.
 *
 * @param remark why it looks as it does; may be empty
 */
record Work(Order order, Placement place, Setup setup, Look look, String remark) {
    static final List<String> HEADINGS = List.of(
            "Site",
            "Order",
            "Family",
            ">Start",
            ">End",
            ">Takes",
            ">Release",
            ">Due",
            ">Deadline",
            ">Late by",
            ">Needs",
            ">Cost",
            ">Setup",
            "After",
            "Note");

    private static final List<String> NAMES = Table.names(HEADINGS);

    /** By how much it misses its due date. Work that was cut off delivers nothing, and so misses nothing. */
    long lateness() {
        return look == Look.CUT ? 0 : Math.max(0, place.end() - order.due().orElse(place.end()));
    }

    /** When it starts to hold its site. */
    long begins() {
        return place.start() - setup.time();
    }

    Optional<Option> option() {
        return order.optionAt(place.facility());
    }

    /** Its row of the schedule. */
    List<String> cells(Notation notation, boolean shop) {
        return List.of(
                place.facility(),
                order.id(),
                order.family().orElse(""),
                notation.time(place.start()),
                notation.time(place.end()),
                notation.duration(place.end() - place.start()),
                order.release() > 0 ? notation.time(order.release()) : "",
                Phrases.time(notation, order.due()),
                Phrases.time(notation, order.deadline()),
                lateness() > 0 ? notation.duration(lateness()) : "",
                option().filter(way -> shop)
                        .map(way -> Phrases.grouped(notation.demand(way.demand())))
                        .orElse(""),
                option().filter(way -> way.cost() > 0)
                        .map(way -> Phrases.grouped(notation.cost(way.cost())))
                        .orElse(""),
                setupText(notation),
                String.join(", ", order.after()),
                notes());
    }

    /** Its tooltip, which has the order for a title and stands by the site's name. */
    List<Fact> facts(Notation notation, boolean shop) {
        return Fact.zip(NAMES.subList(2, NAMES.size()), cells(notation, shop).subList(2, NAMES.size()));
    }

    /** The words by which a search finds all orders of its kind. */
    String notes() {
        return lateness() == 0 ? remark : remark.isEmpty() ? "late" : "late, " + remark;
    }

    String setupText(Notation notation) {
        return setup.equals(Setup.NONE)
                ? ""
                : notation.duration(setup.time())
                        + (setup.cost() > 0 ? ", costs " + Phrases.grouped(notation.cost(setup.cost())) : "");
    }
}
