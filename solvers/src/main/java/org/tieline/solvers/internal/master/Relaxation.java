package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.Limits;
import org.tieline.internal.message.Probe;
import org.tieline.model.Objective;

/**
 * Tightens the master's linear relaxation by showing each site its fractional load and adding the rows that it sends
 * back. That yields a bound at any size, the rows that matter for the integer model, and prices for the {@link Market}.
 */
final class Relaxation implements AutoCloseable {
    private static final int MOST_ROUNDS = 60;
    private static final int ROUNDS_WITHOUT_GAIN = 6;
    private static final double LEAST_GAIN = 1e-4;

    private final Desk desk;
    private final Catalog catalog;
    private final Ledger ledger;
    private final List<Inequality> inequalities = new ArrayList<>();
    private final Feed feed;
    private @Nullable LinearMaster program;
    private volatile @Nullable Duals duals;
    private long tightenedUnder = -1;

    Relaxation(Desk desk) {
        this.desk = desk;
        catalog = desk.catalog();
        ledger = desk.ledger();
        feed = new Feed(catalog, ledger);
    }

    /** The latest prices. Thread-safe. */
    Optional<Duals> duals() {
        return Optional.ofNullable(duals);
    }

    /** The columns that may be in a plan better than the best so far. */
    IntPredicate promising() {
        Duals known = duals;
        long value = ledger.value();
        return column -> known == null || value == Ledger.INFINITE || known.mayBeat(column, value);
    }

    /** Adds rows until the bound stalls. Does nothing unless a lower ceiling lets the sites say more than last time. */
    void tighten() {
        boolean ceilingMatters = catalog.isMakespan() || catalog.problem().objective() == Objective.TARDINESS;
        if (tightenedUnder >= 0 && !(ceilingMatters && ledger.ceiling() < tightenedUnder)) {
            return;
        }
        double reached = 0;
        int stalled = 0;
        for (int round = 0;
                round < MOST_ROUNDS
                        && stalled < ROUNDS_WITHOUT_GAIN
                        && !desk.stop().reached();
                round++) {
            tightenedUnder = ledger.ceiling();
            List<Probe> probes = desk.run().cores().use(this::solve);
            if (probes.isEmpty()) {
                return;
            }
            double value = Objects.requireNonNull(program).value();
            stalled = value > reached * (1 + LEAST_GAIN) + LEAST_GAIN ? 0 : stalled + 1;
            reached = Math.max(reached, value);
            if (!send(probes)) {
                return;
            }
        }
    }

    /** Solves with all that the ledger holds, and returns each site's probe; none if the solve failed. */
    private List<Probe> solve() {
        LinearMaster lp = program == null ? new LinearMaster(catalog) : program;
        program = lp;
        for (Inequality inequality : feed.fresh()) {
            inequalities.add(inequality);
            lp.add(inequality);
        }
        long ceiling = ledger.ceiling();
        lp.configure(ledger.leastShare(), penalty());
        if (!lp.solve(desk.stop())) {
            return List.of();
        }
        Duals found = new Duals(catalog, inequalities, lp.prices(), ledger.leastShare(), ceiling);
        duals = found;
        ledger.raise(Math.min(found.bound(), ledger.value() == Ledger.INFINITE ? Limits.MAX_TOTAL : Ledger.INFINITE));
        return IntStream.range(0, catalog.sites())
                .mapToObj(site -> lp.probe(site, ceiling))
                .toList();
    }

    /** More than any order is likely to be worth. */
    private double penalty() {
        long dearest = catalog.usable().mapToLong(catalog::cost).max().orElse(0);
        long scale = ledger.value() == Ledger.INFINITE ? Math.max(10_000, ledger.bound()) : ledger.value();
        return 100.0 * (dearest > 0 ? dearest : scale);
    }

    /** Sends each site its probe, all at once, and tells whether any had something new to say. */
    private boolean send(List<Probe> probes) {
        long known = ledger.lessonCount();
        List<Switchboard.Call> calls = IntStream.range(0, probes.size())
                .filter(site -> !probes.get(site).load().isEmpty())
                .mapToObj(site -> desk.switchboard().call(site, probes.get(site)))
                .toList();
        for (Switchboard.Call call : calls) {
            if (call.answer()
                    .filter(answer -> !answer.rows().isEmpty() || !answer.cuts().isEmpty())
                    .isPresent()) {
                ledger.tell(() -> new Wording(catalog).overload(call.site(), probes.get(call.site())));
            }
        }
        return ledger.lessonCount() > known;
    }

    @Override
    public void close() {
        if (program != null) {
            program.close();
        }
    }
}
