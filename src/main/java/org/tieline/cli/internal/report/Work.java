package org.tieline.cli.internal.report;

import java.util.ArrayList;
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
 */
record Work(Order order, Placement place, Setup setup, Gantt.Remark remark) {
    static final List<String> HEADINGS = List.of(
            "Site",
            "Order",
            "Family",
            ">Start",
            ">End",
            ">Takes",
            ">Due",
            ">Deadline",
            ">Late by",
            ">Needs",
            ">Cost",
            ">Setup",
            ">Setup cost",
            "Note");

    private static final List<String> NAMES = Table.names(HEADINGS);

    Look look() {
        return remark.look();
    }

    /** By how much it misses its due date. Work that was cut off delivers nothing, and so misses nothing. */
    long lateness() {
        return look() == Look.CUT ? 0 : Math.max(0, place.end() - order.due().orElse(place.end()));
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
                Phrases.time(notation, order.due()),
                Phrases.time(notation, order.deadline()),
                lateness() > 0 ? notation.duration(lateness()) : "",
                option().filter(way -> shop)
                        .map(way -> Phrases.grouped(notation.demand(way.demand())))
                        .orElse(""),
                option().filter(way -> way.cost() > 0)
                        .map(way -> Phrases.grouped(notation.cost(way.cost())))
                        .orElse(""),
                setup.time() > 0 ? notation.duration(setup.time()) : "",
                setup.cost() > 0 ? Phrases.grouped(notation.cost(setup.cost())) : "",
                notes());
    }

    /** Its tooltip, which has the order for a title and stands by the site's name. */
    List<Fact> facts(Notation notation, boolean shop) {
        List<Fact> facts = new ArrayList<>(
                Fact.zip(NAMES.subList(2, NAMES.size()), cells(notation, shop).subList(2, NAMES.size())));
        String release = order.release() > 0 ? notation.time(order.release()) : "";
        facts.addAll(Fact.zip(
                List.of("Release", "After", "Was"), List.of(release, String.join(", ", order.after()), remark.was())));
        return facts;
    }

    /** The words by which a search finds all orders of its kind. */
    String notes() {
        String text = remark.text();
        return lateness() == 0 ? text : text.isEmpty() ? "late" : "late, " + text;
    }

    String setupText(Notation notation) {
        return setup.equals(Setup.NONE)
                ? ""
                : notation.duration(setup.time())
                        + (setup.cost() > 0 ? ", costs " + Phrases.grouped(notation.cost(setup.cost())) : "");
    }
}
