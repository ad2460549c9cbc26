package org.tieline.agents.internal.simulation;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.tieline.internal.replan.Edits;
import org.tieline.model.Facility;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.solvers.internal.Cores;
import org.tieline.solvers.internal.Kinds;
import org.tieline.solvers.internal.Observer;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.Site;
import org.tieline.solvers.internal.Stop;
import org.tieline.solvers.internal.Technique;
import org.tieline.solvers.internal.Tuning;

/** What all the runs of an experiment work with. */
record Context(Kinds kinds, Stop stop) {
    /** For sites whose reasons nobody will hear. */
    private static final Tuning TERSE = new Tuning(Tuning.Engine.AUTO, Set.of(Technique.STRONG_CUTS));

    /** The solver of one facility of a book, which sees the orders that it has options for. */
    Site open(Problem book, int site, long seed, boolean reasons) {
        Facility facility = book.facilities().get(site);
        List<Order> orders = book.orders().stream()
                .flatMap(order ->
                        order.optionAt(facility.id()).map(option -> order.withOptions(List.of(option))).stream())
                .toList();
        return kinds.open(Edits.with(book, List.of(facility), orders), "auto", seed, reasons ? Tuning.DEFAULT : TERSE);
    }

    /** Each run computes on one thread at a time, whatever the machine has. */
    Run run(long seed, Observer observer) {
        return new Run(seed, new Cores(1), Tuning.DEFAULT, stop, observer);
    }

    /** What was computed after the stop is cut short, and must not be used. */
    void requireRunning() {
        if (stop.reached()) {
            throw new CancellationException("the simulation was stopped");
        }
    }
}
