package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Weight;

/**
 * Tries to turn holdings into a plan without anyone giving up an order: the loose ones are offered around at a premium
 * that doubles, so each goes to about the site that asks least for it.
 */
final class Completion {
    private static final long STEPS_PER_WAY = 15;

    private final Desk desk;
    private final Catalog catalog;
    private final Bidding bidding;

    Completion(Desk desk, Bidding bidding) {
        this.desk = desk;
        this.bidding = bidding;
        catalog = desk.catalog();
    }

    /** Works on a copy, and tells whether that became a plan. It gives up once it cannot beat the best one. */
    boolean attempt(Holdings from, long cap) {
        return complete(from.copy(), cap);
    }

    /** As {@link #attempt}, but on the holdings themselves. */
    boolean complete(Holdings holdings, long cap) {
        boolean soft = catalog.problem().objective().allowsLateness();
        boolean early = catalog.problem().orders().stream().anyMatch(order -> order.earlinessCost() > 0);
        double enough = soft || early ? cap + 1.0 : 0;
        double premium = 0.5;
        double dearest =
                (double) catalog.usable().mapToLong(catalog::extraCost).max().orElse(0);
        double growth = 2;
        int idle = 0;
        while (holdings.plan().isEmpty()
                && holdings.leastValue() < desk.ledger().value()
                && !desk.stop().reached()) {
            int before = holdings.loose();
            double paid = premium;
            bidding.sweep(holdings, cap, site -> offer(holdings, site, paid, paid + dearest, cap), order -> {});
            boolean highest = premium > Math.max(dearest, enough);
            idle = holdings.loose() < before ? 0 : idle + 1;
            if (highest && idle > 0) {
                break;
            }
            growth = idle > 2 ? 2 * growth : Math.max(2, dearest / 64 / premium);
            premium *= highest ? 1 : growth;
        }
        holdings.plan().ifPresent(desk.switchboard()::submit);
        return holdings.plan().isPresent();
    }

    private Optional<Offer> offer(Holdings holdings, int site, double premium, double dearest, long cap) {
        List<Weight> prizes = new ArrayList<>();
        boolean news = holdings.isRobbed(site);
        double keep = 64 * (dearest + holdings.share(site));
        for (int column : catalog.columnsAt(site)) {
            int order = catalog.order(column);
            double prize = (holdings.holder(order) == site ? keep : premium) - catalog.extraCost(column);
            if (!holdings.isHeldElsewhere(order, site)
                    && (prize > 0 || catalog.lotWith(order).size() > 1)) {
                prizes.add(new Weight(catalog.way(column), prize));
                news |= holdings.holder(order) == Holdings.NOBODY;
            }
        }
        return news ? Optional.of(bidding.offer(prizes, holdings.slots(site), cap, STEPS_PER_WAY)) : Optional.empty();
    }
}
