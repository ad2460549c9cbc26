package org.tieline.solvers.internal.master;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Slot;
import org.tieline.internal.message.Weight;
import org.tieline.solvers.internal.Knob;

/**
 * Finds plans by an auction among the sites. Each in turn picks the orders that earn it most at the going prices. An
 * order that nobody takes gets dearer, and one that changes hands gets cheaper, until every order has one holder.
 *
 * <p>Each auction starts from the relaxation's prices, and makes it ever harder to take an order from its holder, so that
 * it settles. Later auctions settle more slowly, and so end nearer the optimum. The market proves nothing.
 */
final class Market {
    private static final double STEP = Knob.get("step", 0.05);
    private static final double MARGIN0 = Knob.get("margin0", 0.0);
    private static final double MARGIN1 = Knob.get("margin1", 0.2);
    private static final double WORTH = Knob.get("worth", 0.7);
    private static final long EFFORT = (long) Knob.get("pickEffort", 40);
    private static final int MOST_SWEEPS = (int) Knob.get("sweeps", 64);

    private final Desk desk;
    private final Catalog catalog;
    private final Ledger ledger;
    private final Relaxation relaxation;
    private final Holdings holdings;
    private final Prices prices;
    private final SplittableRandom random;
    private int sweeps = 1;
    private double reach = 0.5;
    private double step;
    private double margin;
    private long effort;
    private long cap;
    private long calls;

    Market(Desk desk, Relaxation relaxation) {
        this.desk = desk;
        this.relaxation = relaxation;
        catalog = desk.catalog();
        ledger = desk.ledger();
        holdings = new Holdings(catalog);
        prices = new Prices(catalog);
        random = new SplittableRandom(desk.run().seed());
    }

    /** Holds the next auction, and tells whether it improved on the best plan or was only one of the hasty first ones. */
    boolean hold() {
        long before = ledger.value();
        cap = ledger.ceiling();
        if (catalog.isMakespan() && before != Ledger.INFINITE) {
            cap -= (long) (reach * (cap - ledger.bound()));
        }
        boolean hasty = sweeps < Knob.get("hasty", 16);
        boolean settled = auction();
        if (Knob.get("log", 0) > 0) System.err.printf("auction sweeps %d cap %d settled %b value %d best %d bound %d calls %d at %.2f%n", sweeps, cap, settled, holdings.plan().map(p -> Plan.of(catalog, p).value()).orElse(-1L), ledger.value(), ledger.bound(), calls, desk.stop().secondsLeft());
        reach = settled ? reach : reach / 2;
        if (!(catalog.isMakespan() && settled) && (relaxation.duals().isPresent() || sweeps < 4)) {
            sweeps = Math.min(MOST_SWEEPS, 2 * sweeps);
        }
        return hasty || ledger.value() < before;
    }

    /** Runs one auction of about so many sweeps over the sites, and tells whether it ended in a plan. */
    private boolean auction() {
        prices.reset(relaxation.duals());
        effort = sweeps < 4 ? EFFORT / 8 : EFFORT;
        double haste = Math.max(1, 8.0 / sweeps);
        for (int sweep = 0; sweep < 2 * sweeps + 30 && !desk.stop().reached(); sweep++) {
            double progress = (double) sweep / sweeps;
            step = STEP * haste * (progress < 1 ? 1 : Math.pow(1.2, Math.min(12, sweep - sweeps)));
            margin = MARGIN0 + (MARGIN1 - MARGIN0) * Math.min(1, progress) + (progress < 1 ? 0 : step * (sweep - sweeps));
            boolean plan = sweep(sweep == 0 || progress < 1);
            if (Knob.get("log", 0) > 2) System.err.printf("  sweep %d loose %d calls %d%n", sweep, holdings.loose(), calls);
            if (plan && (progress >= 1 || catalog.isMakespan())) {
                return true;
            }
            for (int order = 0; order < catalog.orders(); order++) {
                if (holdings.holder(order) == Holdings.NOBODY) {
                    prices.move(order, step);
                }
            }
        }
        return false;
    }

    /** Lets sites pick, in random order: all, or those that are robbed or can take a loose order. */
    private boolean sweep(boolean everyone) {
        List<Integer> sites = new ArrayList<>(IntStream.range(0, catalog.sites()).boxed().toList());
        Collections.shuffle(sites, new Random(random.nextLong()));
        Deque<Switchboard.Call> open = new ArrayDeque<>();
        int width = Math.max(1, Math.min(desk.run().cores().count() + 1, catalog.sites() / 4));
        for (int site : sites) {
            if (!desk.switchboard().isPresent(site)) {
                if (holdings.isRobbed(site) || holdings.schedule(site).share() > cap) {
                    holdings.give(site, Schedule.EMPTY);
                }
            } else if (!desk.stop().reached()) {
                offer(site, everyone, true).ifPresent(offer -> open.add(desk.switchboard().call(site, offer)));
            }
            while (open.size() >= width) {
                hear(open.remove());
            }
        }
        open.forEach(this::hear);
        for (int site = 0; site < catalog.sites() && holdings.loose() == 0; site++) {
            if (holdings.isRobbed(site)) {
                hear(desk.switchboard().call(site, offer(site, true, false).orElseThrow()));
            }
        }
        holdings.plan().ifPresent(desk.switchboard()::submit);
        return holdings.plan().isPresent();
    }

    private Optional<Offer> offer(int site, boolean always, boolean mayRob) {
        List<Weight> prizes = new ArrayList<>();
        boolean news = always || holdings.isRobbed(site) || holdings.schedule(site).share() > cap;
        for (int column : catalog.columnsAt(site)) {
            int order = catalog.order(column);
            int holder = holdings.holder(order);
            boolean theirs = holder != site && holder != Holdings.NOBODY;
            double prize = prices.prize(column) - (theirs ? margin * prices.step(order) : 0);
            boolean linked = catalog.lotWith(order).size() > 1;
            if (holder == site || ((linked || prize > WORTH * prices.usage(column)) && (!theirs || (mayRob && desk.switchboard().isPresent(holder))))) {
                prizes.add(new Weight(catalog.way(column), (float) (mayRob ? prize : Math.max(prize, 0) + prices.step(order))));
                news |= holder == Holdings.NOBODY;
            }
        }
        long steps = mayRob ? effort * prizes.size() : 0;
        return news
                ? Optional.of(new Offer(prizes, holdings.slots(site), cap, steps, random.nextInt()))
                : Optional.empty();
    }

    private void hear(Switchboard.Call call) {
        calls++;
        call.answer().ifPresent(answer -> {
            for (Slot slot : answer.schedule().slots()) {
                int order = holdings.order(call.site(), slot);
                int holder = holdings.holder(order);
                if (holder != call.site() && holder != Holdings.NOBODY) {
                    prices.move(order, -Math.min(0.5, step));
                }
            }
            holdings.give(call.site(), answer.schedule());
        });
    }
}
