package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.internal.Limits;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Slot;
import org.tieline.internal.message.Weight;
import org.tieline.model.Order;
import org.tieline.model.Placement;

/**
 * Turns a run's starting rows, which may be another day's plan, into a plan that is near them. The sites confirm what they
 * can of their parts, and the other orders are offered around. An order that finds no room then pushes out others, which
 * are offered around in turn.
 */
final class WarmStart {
    private static final int MOST_PUSHES = 24;
    /** With more loose orders than this, the start is too far from a plan, and an auction does better. */
    private static final int MOST_LOOSE = 8;

    private static final long STEPS_PER_WAY = 100;

    private final Desk desk;
    private final Catalog catalog;
    private final Bidding bidding;
    private final Completion completion;

    WarmStart(Desk desk, Bidding bidding, Completion completion) {
        this.desk = desk;
        this.bidding = bidding;
        this.completion = completion;
        catalog = desk.catalog();
    }

    /** Deals the rows to empty holdings, and submits a plan if it finds one. */
    void takeUp(Holdings dealt) {
        if (desk.run().start().isEmpty()) {
            return;
        }
        deal(desk.run().start(), dealt);
        Holdings holdings = dealt.copy();
        int[] pushes = new int[catalog.orders()];
        for (int round = 0; !completion.complete(holdings, desk.ledger().ceiling()) && round < MOST_PUSHES; round++) {
            if (holdings.loose() == 0
                    || holdings.loose() > MOST_LOOSE
                    || desk.ledger().best().isPresent()
                    || desk.stop().reached()) {
                return;
            }
            int order = holdings.looseOrders().findFirst().orElseThrow();
            int[] sites = IntStream.of(catalog.columnsOf(order))
                    .boxed()
                    .sorted(Comparator.comparingLong(catalog::cost))
                    .mapToInt(catalog::site)
                    .distinct()
                    .toArray();
            int turn = pushes[order]++;
            bidding.sweep(
                    holdings,
                    desk.ledger().ceiling(),
                    site -> site == sites[turn % sites.length]
                            ? Optional.of(push(holdings, site, order, pushes))
                            : Optional.empty(),
                    robbed -> {});
        }
    }

    /** Offers a site its own orders and one more lot. Orders are worth the more, the harder they have been to place. */
    private Offer push(Holdings holdings, int site, int order, int[] pushes) {
        double unit = 64.0 * (1 + holdings.share(site));
        List<Weight> prizes = new ArrayList<>();
        for (int column : catalog.columnsAt(site)) {
            int other = catalog.order(column);
            boolean pushing = catalog.lotWith(order).contains(other);
            if (pushing || holdings.holder(other) == site) {
                double worth = pushing || catalog.columnsOf(other).length == 1 ? 16 : 1;
                prizes.add(new Weight(catalog.way(column), unit * worth * (1 + pushes[other])));
            }
        }
        return bidding.offer(prizes, holdings.slots(site), desk.ledger().ceiling(), STEPS_PER_WAY);
    }

    /** Hands each site the rows that it still quotes for. The other orders stay loose. */
    private void deal(List<Placement> rows, Holdings holdings) {
        List<List<Slot>> slots = Stream.<List<Slot>>generate(ArrayList::new)
                .limit(catalog.sites())
                .toList();
        long[] shares = new long[catalog.sites()];
        for (Placement row : rows) {
            int position = catalog.links().position(row.order());
            if (position < 0) {
                continue;
            }
            Order order = catalog.problem().orders().get(position);
            boolean late = row.end() > order.due().orElse(row.end());
            IntStream.of(catalog.columnsOf(position))
                    .filter(column -> catalog.siteId(catalog.site(column)).equals(row.facility()))
                    .reduce((first, second) -> isLate(first) == late ? first : second)
                    .ifPresent(column -> {
                        int site = catalog.site(column);
                        slots.get(site).add(new Slot(catalog.way(column), row.start(), row.end()));
                        long charge = Dates.charge(catalog.problem().objective(), order, row.end());
                        shares[site] = Math.min(Limits.MAX_TOTAL, shares[site] + charge);
                    });
        }
        for (int site = 0; site < catalog.sites(); site++) {
            holdings.assume(site, new Schedule(slots.get(site), shares[site]));
        }
    }

    private boolean isLate(int column) {
        return catalog.quote(catalog.site(column))
                .ways()
                .get(catalog.way(column))
                .late();
    }
}
