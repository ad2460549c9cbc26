package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.internal.Limits;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Slot;
import org.tieline.model.Order;
import org.tieline.model.Placement;

/** Reads a run's starting plan as holdings, which no site has confirmed: that plan may be of another day's problem. */
final class WarmStart {
    private WarmStart() {}

    /** Hands each site the rows that it still quotes for. The other orders stay loose. */
    static void deal(Catalog catalog, List<Placement> rows, Holdings holdings) {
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
                    .reduce((first, second) -> isLate(catalog, first) == late ? first : second)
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

    private static boolean isLate(Catalog catalog, int column) {
        return catalog.quote(catalog.site(column))
                .ways()
                .get(catalog.way(column))
                .late();
    }
}
