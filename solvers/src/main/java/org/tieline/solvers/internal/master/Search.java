package org.tieline.solvers.internal.master;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.tieline.solvers.internal.Technique;
import org.tieline.solvers.internal.Tuning;

/**
 * The method {@code auto}: two searches side by side that share one {@link Ledger}. One proves, by Benders decomposition.
 * The other finds plans in the {@link Market}, and when that runs dry tries to prove by a {@link Tender}.
 */
final class Search {
    /** Beyond this, a dense tableau is too slow, and no exact master is likely to finish. */
    private static final int MOST_COLUMNS_FOR_TREE = 1_500;
    /** Beyond this, an exact master would not even fit in a planner's memory. */
    private static final int MOST_COLUMNS_FOR_MASTER = 200_000;
    /** Beyond this, better plans are worth more than the small chance of a proof. */
    private static final int MOST_ORDERS_FOR_PROOF = 64;

    private static final Duration PATIENCE_PER_COLUMN = Duration.ofMillis(1);
    private static final Duration WAIT_FOR_FIRST_PLAN = Duration.ofSeconds(3);
    private static final Duration LONGEST_REST = Duration.ofMillis(200);

    private final Desk desk;
    private final Catalog catalog;
    private final Tuning tuning;
    private volatile boolean tendering;

    Search(Desk desk) {
        this.desk = desk;
        catalog = desk.catalog();
        tuning = desk.run().tuning();
    }

    /** Runs until the stop, or until there is nothing left to try. */
    void run() {
        try (Relaxation relaxation = new Relaxation(desk)) {
            CompletableFuture<Void> improving = CompletableFuture.runAsync(() -> improve(relaxation), task -> {
                Thread thread = new Thread(task, "tieline-market");
                thread.setDaemon(true);
                thread.start();
            });
            improving.exceptionally(failure -> {
                desk.stop().request();
                return null;
            });
            try {
                prove(relaxation);
            } finally {
                desk.stop().request();
                improving.join();
            }
        }
    }

    private void prove(Relaxation relaxation) {
        boolean small = catalog.columns() <= MOST_COLUMNS_FOR_TREE;
        if (catalog.columns() > MOST_COLUMNS_FOR_MASTER && tuning.uses(Technique.MARKET)) {
            desk.pause(Duration.ofDays(36_500));
            return;
        }
        if (!small && tuning.uses(Technique.MARKET)) {
            // The first plan comes before the first bound, and the exact master last.
            Duration patience = PATIENCE_PER_COLUMN.multipliedBy(catalog.columns());
            desk.pause(
                    Collections.min(List.of(patience.dividedBy(2), WAIT_FOR_FIRST_PLAN)),
                    () -> desk.ledger().best().isPresent());
            relaxation.tighten();
            desk.pause(patience);
        }
        Proposals proposals = new Proposals(desk, false);
        BendersLoop loop = BendersLoop.anytime(desk, proposals, relaxation::promising, this::giveWay);
        do {
            relaxation.tighten();
            if (small
                    && tuning.uses(Technique.TREE)
                    && desk.switchboard().silent().isEmpty()) {
                new Tree(desk, relaxation, proposals, this::giveWay).search();
            }
        } while (!desk.stop().reached() && loop.round());
    }

    /** After a spell of the master's own work, leaves the cores to the other search if that is likelier to pay. */
    private void giveWay(Duration spell) {
        boolean large = catalog.orders() > MOST_ORDERS_FOR_PROOF && tuning.uses(Technique.MARKET);
        if (large) {
            desk.pause(spell.multipliedBy(desk.ledger().best().isPresent() ? 8 : 1));
        } else if (tendering) {
            desk.pause(Collections.min(List.of(spell.multipliedBy(6), LONGEST_REST)));
        }
    }

    private void improve(Relaxation relaxation) {
        Market market = new Market(desk, relaxation);
        Exchange exchange = new Exchange(desk);
        Barter barter = new Barter(desk);
        Tender tender = new Tender(desk, relaxation);
        while (!desk.stop().reached()) {
            long began = System.nanoTime();
            boolean hopeful = tuning.uses(Technique.MARKET) && market.hold();
            if (tuning.uses(Technique.EXCHANGE) && barter.isWorthTrying()) {
                barter.run(Duration.ofNanos(System.nanoTime() - began));
            }
            if (hopeful) {
                continue;
            }
            if (tuning.uses(Technique.EXCHANGE)) {
                exchange.run();
            }
            Duration spell = Duration.ofNanos(System.nanoTime() - began);
            if (tuning.uses(Technique.TENDER) && tender.isWorthTrying()) {
                tendering = true;
                tender.run();
                tendering = false;
            } else if (catalog.orders() <= MOST_ORDERS_FOR_PROOF
                    && desk.ledger().best().isPresent()) {
                desk.pause(spell.multipliedBy(2));
            }
            desk.pause(Duration.ofMillis(1));
        }
    }
}
