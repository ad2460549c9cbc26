package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.internal.message.Probe;
import org.tieline.internal.message.Weight;

/** Shows sites their fractional loads. */
final class Probes {
    private Probes() {}

    static Probe of(Catalog catalog, int site, IntToDoubleFunction part, double share, long ceiling) {
        List<Weight> load = new ArrayList<>();
        for (int column : catalog.columnsAt(site)) {
            double taken = part.applyAsDouble(column);
            if (taken > 1e-6) {
                load.add(new Weight(catalog.way(column), Math.min(1, taken)));
            }
        }
        return new Probe(load, Math.max(0, share), ceiling);
    }

    /** Sends each site its probe, all at once, and tells whether any had something new to say. */
    static boolean send(Desk desk, List<Probe> probes) {
        long known = desk.ledger().lessonCount();
        List<Switchboard.Call> calls = IntStream.range(0, probes.size())
                .filter(site -> !probes.get(site).load().isEmpty())
                .mapToObj(site -> desk.switchboard().call(site, probes.get(site)))
                .toList();
        calls.forEach(Switchboard.Call::answer);
        return desk.ledger().lessonCount() > known;
    }
}
