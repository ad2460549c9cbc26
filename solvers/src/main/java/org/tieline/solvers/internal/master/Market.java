package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Weight;
import org.tieline.model.Objective;

/**
 * Finds plans by auctions among the sites. Each in turn picks the orders that earn it most at the going prices. An order
 * that nobody takes gets dearer, and one that changes hands gets cheaper, until every order has one holder.
 *
 * <p>Each auction starts from the relaxation's prices, and makes it ever harder to take an order from its holder, so that
 * it settles. Later auctions settle more slowly, and so end nearer the optimum. The market proves nothing.
 */
final class Market {
    /** How many of its {@linkplain Prices#step steps} a price moves at a time. */
    private static final double PACE = 0.035;
    /** By how many steps a site must underbid an order's holder, at the start and at the end of an auction. */
    private static final double FIRST_MARGIN = 0.1;

    private static final double LAST_MARGIN = 0.4;
    /** The part of the margin that a holder gets on top of its prize. */
    private static final double LOYALTY = 0.15;
    /** A way is offered only if its prize covers this part of what the capacity that it needs is worth. */
    private static final double LEAST_WORTH = 0.7;

    private static final long STEPS_PER_WAY = 25;
    private static final int HASTY_SWEEPS = 16;
    /** After so many, other methods get a turn even if the plans are still getting better. */
    private static final int FIRST_AUCTIONS = 3;

    private static final int CLOSING_SWEEPS = 24;

    private final Desk desk;
    private final Catalog catalog;
    private final Ledger ledger;
    private final Relaxation relaxation;
    private final Holdings holdings;
    private final Prices prices;
    private final Bidding bidding;
    private final Completion completion;
    private int sweeps = 1;
    private double reach = 0.5;
    private double margin;
    private long stepsPerWay = STEPS_PER_WAY;
    private int auctions;
    private long cap;
    private boolean opened;

    Market(Desk desk, Relaxation relaxation) {
        this.desk = desk;
        this.relaxation = relaxation;
        catalog = desk.catalog();
        ledger = desk.ledger();
        holdings = new Holdings(catalog);
        prices = new Prices(catalog);
        bidding = new Bidding(desk);
        completion = new Completion(desk, bidding);
    }

    /** Holds the next auction, and tells whether another is worth holding at once. */
    boolean hold() {
        if (!opened) {
            opened = true;
            new WarmStart(desk, bidding, completion).takeUp(holdings);
        }
        long before = ledger.value();
        cap = ledger.ceiling();
        if (catalog.isMakespan() && before != Ledger.INFINITE) {
            cap -= (long) (reach * (cap - ledger.bound()));
        }
        boolean hasty = sweeps < HASTY_SWEEPS;
        Optional<Duals> duals = relaxation.duals();
        boolean completed = auction(duals);
        auctions += duals.isPresent() ? 1 : 0;
        reach = completed ? reach : reach / 2;
        int mostSweeps = Math.max(64, 2 * catalog.orders());
        if (sweeps == mostSweeps && ledger.value() == before) {
            stepsPerWay = Math.min(4 * STEPS_PER_WAY, stepsPerWay + STEPS_PER_WAY / 2);
        }
        boolean unhurried = duals.isPresent() || sweeps < HASTY_SWEEPS;
        if (unhurried && !(catalog.isMakespan() && completed)) {
            sweeps = Math.min(mostSweeps, sweeps * (sweeps < 64 ? 4 : 2));
        }
        return hasty
                || (duals.isEmpty() && relaxation.duals().isPresent())
                || (ledger.value() < before && (catalog.isMakespan() || auctions > FIRST_AUCTIONS));
    }

    /** Runs one auction, which hurries if the time limit demands it, and tells whether it yielded a plan. */
    private boolean auction(Optional<Duals> duals) {
        prices.reset(duals);
        double seconds = desk.stop().secondsLeft();
        boolean completed = false;
        int fewest = catalog.orders();
        for (int sweep = 0, closing = 0;
                closing < CLOSING_SWEEPS && !desk.stop().reached();
                sweep++) {
            double timeUsed = 1 - desk.stop().secondsLeft() / seconds;
            double progress = Math.min(1, Math.max((double) sweep / sweeps, timeUsed / 0.8));
            closing += progress < 1 ? 0 : 1;
            margin = FIRST_MARGIN + (LAST_MARGIN - FIRST_MARGIN) * progress + 0.03 * closing;
            sweep(PACE * Math.max(1, (double) HASTY_SWEEPS / sweeps) * Math.pow(1.05, closing), closing == 0);
            boolean nearer = progress > 0.5 && holdings.loose() <= fewest * 0.8;
            fewest = progress <= 0.5 || nearer ? Math.min(fewest, holdings.loose()) : fewest;
            if (holdings.loose() == 0 || ((nearer || closing % 6 == 2) && isWorthCompleting())) {
                completed |= completion.attempt(holdings, cap);
            }
            boolean enough = completed && (sweeps < HASTY_SWEEPS || catalog.isMakespan());
            boolean beaten = catalog.problem().objective() == Objective.COST && holdings.leastValue() >= ledger.value();
            boolean outdated = duals.isEmpty()
                    && relaxation.duals().isPresent()
                    && ledger.best().isPresent();
            if (enough || outdated || (closing > 0 && (holdings.loose() == 0 || beaten))) {
                break;
            }
        }
        return completed;
    }

    /** Where lateness is allowed there is room for any order; elsewhere only a last few are likely to find some. */
    private boolean isWorthCompleting() {
        return catalog.problem().objective().allowsLateness()
                || (!catalog.isMakespan() && holdings.loose() <= 3 + catalog.orders() / 8);
    }

    /** Lets the sites pick, and moves the prices. */
    private void sweep(double pace, boolean everyone) {
        long steps = sweeps < HASTY_SWEEPS ? STEPS_PER_WAY / 5 : stepsPerWay;
        bidding.sweep(
                holdings, cap, site -> offer(site, everyone, steps), order -> prices.move(order, -Math.min(0.5, pace)));
        holdings.looseOrders().forEach(order -> prices.move(order, pace));
        if (catalog.problem().objective().allowsLateness() && ledger.value() != Ledger.INFINITE) {
            // The higher all prices are, the more lateness sites accept; they are steered to a part of what is left.
            double aim = ledger.bound() + (auctions % 2 == 0 ? 0.6 : 0.3) * (ledger.value() - 1 - ledger.bound());
            prices.scale(holdings.leastValue() < aim ? 1.1 : 1 / 1.1);
        } else if (!everyone && catalog.problem().objective() == Objective.COST) {
            // The higher all prices are, the less cost stands in the way of finding every order a place.
            prices.scale(ledger.value() == Ledger.INFINITE ? 1.7 : 1.03);
        }
    }

    /** A site's offer. Unless {@code always}, there is none if it is content and can take no loose order. */
    private Optional<Offer> offer(int site, boolean always, long steps) {
        List<Weight> prizes = new ArrayList<>();
        boolean news = always || holdings.isRobbed(site) || holdings.share(site) > cap;
        for (int column : catalog.columnsAt(site)) {
            int order = catalog.order(column);
            boolean theirs = holdings.isHeldElsewhere(order, site);
            double prize = prices.prize(column)
                    - (theirs ? 1 : holdings.holder(order) == site ? -LOYALTY : 0) * margin * prices.step(order);
            boolean worthIt = prize > LEAST_WORTH * prices.usage(column)
                    || catalog.lotWith(order).size() > 1;
            if (holdings.holder(order) == site
                    || (worthIt && (!theirs || desk.switchboard().isPresent(holdings.holder(order))))) {
                prizes.add(new Weight(catalog.way(column), prize));
                news |= holdings.holder(order) == Holdings.NOBODY;
            }
        }
        return news ? Optional.of(bidding.offer(prizes, holdings.slots(site), cap, steps)) : Optional.empty();
    }
}
