package org.tieline.solvers.internal.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Weight;

/**
 * Turns counter-offers into plans, alongside the proposals of a {@link Negotiation}. The orders that sites left out are
 * offered to other sites, each to one per round, and those may give up others to make room.
 */
final class Haggling {
    private static final int MOST_ROUNDS = 6;
    private static final long STEPS_PER_WAY = 40;

    /** An order that is left out again is worth this much more, until it pushes out one that is easier to place. */
    private static final double URGENCY = 1.5;

    private final Desk desk;
    private final Catalog catalog;
    private final IntPredicate willing;
    private final Bidding bidding;
    private final double[] worth;

    /** How often each column has been offered or left out. */
    private final int[] tried;

    private Holdings holdings;
    private int roundsLeft;

    Haggling(Desk desk, IntPredicate willing) {
        this.desk = desk;
        this.willing = willing;
        catalog = desk.catalog();
        bidding = new Bidding(desk);
        holdings = new Holdings(catalog);
        worth = new double[catalog.orders()];
        tried = new int[catalog.columns()];
    }

    /** Starts anew from what each site has just confirmed, unless earlier counter-offers are still being followed up. */
    void hear(IntFunction<Schedule> lastWords) {
        if (roundsLeft > 0 || IntStream.range(0, catalog.sites()).noneMatch(willing)) {
            return;
        }
        holdings = new Holdings(catalog);
        IntStream.range(0, catalog.sites()).forEach(site -> holdings.give(site, lastWords.apply(site)));
        Arrays.fill(worth, 1);
        Arrays.fill(tried, 0);
        roundsLeft = holdings.loose() > 0 ? MOST_ROUNDS : 0;
    }

    /** Makes at most one offer to each site, and submits a plan if that leaves no order over. */
    void round() {
        if (roundsLeft == 0 || holdings.leastValue() >= desk.ledger().value()) {
            roundsLeft = 0;
            return;
        }
        int[] offeredTo = new int[catalog.orders()];
        Arrays.setAll(offeredTo, holdings::holder);
        BitSet asked = new BitSet();
        for (List<Integer> lot : catalog.lots()) {
            if (holdings.holder(lot.get(0)) == Holdings.NOBODY) {
                nextSite(lot.get(0)).ifPresent(site -> {
                    asked.set(site);
                    lot.forEach(order -> {
                        offeredTo[order] = site;
                        worth[order] *= URGENCY;
                    });
                });
            }
        }
        Wording wording = new Wording(catalog);
        asked.stream().forEach(site -> desk.switchboard()
                .call(site, offer(site, offeredTo))
                .answer()
                .ifPresent(answer -> {
                    holdings.give(site, answer.schedule());
                    desk.ledger().tell(() -> wording.counterOffer(site, answer.schedule()));
                }));
        holdings.plan().ifPresent(desk.switchboard()::submit);
        roundsLeft = holdings.loose() == 0 ? 0 : roundsLeft - 1;
    }

    /** The cheapest of the sites that have been offered the order least often. */
    private Optional<Integer> nextSite(int order) {
        Optional<Integer> column = IntStream.of(catalog.columnsOf(order))
                .filter(each -> willing.test(catalog.site(each)))
                .boxed()
                .min(Comparator.<Integer>comparingInt(each -> tried[each]).thenComparingLong(catalog::cost));
        column.ifPresent(chosen -> tried[chosen]++);
        return column.map(catalog::site);
    }

    private Offer offer(int site, int[] offeredTo) {
        long dearest = catalog.usable().mapToLong(catalog::extraCost).max().orElse(0);
        double unit = 64 * (1.0 + (double) dearest + (double) holdings.share(site));
        List<Weight> prizes = IntStream.of(catalog.columnsAt(site))
                .filter(column -> offeredTo[catalog.order(column)] == site)
                .mapToObj(column -> new Weight(
                        catalog.way(column), unit * worth[catalog.order(column)] - (double) catalog.extraCost(column)))
                .toList();
        return bidding.offer(prizes, holdings.slots(site), desk.ledger().ceiling(), STEPS_PER_WAY);
    }
}
