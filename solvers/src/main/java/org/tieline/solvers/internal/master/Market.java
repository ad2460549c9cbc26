package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Weight;
import org.tieline.model.Objective;
import org.tieline.solvers.internal.Knob;

/**
 * Finds plans by auctions among the sites. Each in turn picks the orders that earn it most at the going prices. An order
 * that nobody takes gets dearer, and one that changes hands gets cheaper, until every order has one holder.
 *
 * <p>Each auction starts from the relaxation's prices, and makes it ever harder to take an order from its holder, so that
 * it settles. Later auctions settle more slowly, and so end nearer the optimum. The market proves nothing.
 */
final class Market {
    private static final double STEP = Knob.get("step", 0.03);
    private static final double FIRST_MARGIN = Knob.get("margin0", 0.1);
    private static final double LAST_MARGIN = Knob.get("margin1", 0.4);
    /** A way is offered only if its prize covers this part of what the capacity that it needs is worth. */
    private static final double LEAST_WORTH = Knob.get("worth", 0.7);

    private static final long STEPS_PER_WAY = (long) Knob.get("pickEffort", 25);
    private static final int HASTY_SWEEPS = 16;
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
    private double stick;
    private long cap;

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

    /** Holds the next auction, and tells whether it improved on the best plan or was only one of the hasty first ones. */
    boolean hold() {
        long before = ledger.value();
        cap = ledger.ceiling();
        if (catalog.isMakespan() && before != Ledger.INFINITE) {
            cap -= (long) (reach * (cap - ledger.bound()));
        }
        boolean hasty = sweeps < HASTY_SWEEPS;
        boolean settled = auction();
        if (Knob.get("log", 0) > 0) System.err.printf("auction sweeps %d cap %d settled %b loose %d value %d best %d bound %d at %.2f%n", sweeps, cap, settled, holdings.loose(), holdings.leastValue(), ledger.value(), ledger.bound(), desk.stop().secondsLeft());
        reach = settled ? reach : reach / 2;
        if (!(catalog.isMakespan() && settled) && (relaxation.duals().isPresent() || sweeps < 4)) {
            sweeps = Math.min((int) Knob.get("sweeps", Math.max(64, 2 * catalog.orders())), sweeps * (sweeps < 64 ? 4 : 2));
        }
        return hasty || ledger.value() < before;
    }

    /** Runs one auction, which hurries if the time limit demands it, and tells whether it ended in a plan. */
    private boolean auction() {
        prices.reset(relaxation.duals());
        long steps = sweeps < HASTY_SWEEPS ? STEPS_PER_WAY / 5 : STEPS_PER_WAY;
        double seconds = desk.stop().secondsLeft();
        double base = STEP * Math.max(1, 16.0 / sweeps);
        boolean completed = false;
        int fewest = catalog.orders();
        for (int sweep = 0, closing = 0; closing < CLOSING_SWEEPS && !desk.stop().reached(); sweep++) {
            double progress = Math.min(1, Math.max((double) sweep / sweeps, (1 - desk.stop().secondsLeft() / seconds) / 0.8));
            closing += progress < 1 ? 0 : 1;
            double step = base * (1 - Knob.get("cool", 0) * progress) * Math.pow(Knob.get("grow", 1.05), closing);
            margin = FIRST_MARGIN + (LAST_MARGIN - FIRST_MARGIN) * progress + Knob.get("closeMargin", 0.03) * closing;
            stick = Knob.get("stick", 0.15) * margin;
            boolean everyone = closing == 0;
            bidding.sweep(holdings, cap, site -> offer(site, everyone, steps), order -> prices.move(order, -Math.min(0.5, step)));
            if (Knob.get("log", 0) > 2) System.err.printf("  sweep %d loose %d value %d %s at %.2f%n", sweep, holdings.loose(), holdings.leastValue(), prices, desk.stop().secondsLeft());
            boolean low = progress > 0.5 && holdings.loose() <= fewest * 0.8;
            fewest = progress <= 0.5 || low ? Math.min(fewest, holdings.loose()) : fewest;
            if (holdings.loose() == 0 || ((low || closing % 6 == 2) && !catalog.isMakespan())) {
                completed |= completion.attempt(holdings, cap);
            }
            boolean whole = holdings.loose() == 0 && (closing > 0 || (catalog.isMakespan() && completed));
            if (whole || (completed && sweeps < HASTY_SWEEPS) || (closing > 0 && catalog.problem().objective() == Objective.COST && holdings.leastValue() >= ledger.value())) {
                return completed;
            }
            if (catalog.problem().objective().allowsLateness() && ledger.value() != Ledger.INFINITE) {
                double aim = ledger.bound() + Knob.get("aim", 0.6) * (ledger.value() - 1 - ledger.bound());
                prices.scale(holdings.leastValue() < aim ? 1.1 : 1 / 1.1);
            }
            holdings.looseOrders().forEach(order -> prices.move(order, step));
        }
        return completed;
    }

    /** A site's offer. Unless {@code always}, there is none if it is content and can take no loose order. */
    private Optional<Offer> offer(int site, boolean always, long steps) {
        List<Weight> prizes = new ArrayList<>();
        boolean news = always || holdings.isRobbed(site) || holdings.share(site) > cap;
        for (int column : catalog.columnsAt(site)) {
            int order = catalog.order(column);
            boolean theirs = holdings.isHeldElsewhere(order, site);
            double prize = prices.prize(column) - (theirs ? margin : holdings.holder(order) == site ? -stick : 0) * prices.step(order);
            boolean worthIt = prize > LEAST_WORTH * prices.usage(column) || catalog.lotWith(order).size() > 1;
            if (holdings.holder(order) == site || (worthIt && (!theirs || desk.switchboard().isPresent(holdings.holder(order))))) {
                prizes.add(new Weight(catalog.way(column), prize));
                news |= holdings.holder(order) == Holdings.NOBODY;
            }
        }
        return news ? Optional.of(bidding.offer(prizes, holdings.slots(site), cap, steps)) : Optional.empty();
    }
}
