package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.List;
import org.tieline.internal.message.Cut;
import org.tieline.internal.message.Row;

/** Hands a linear program each row and cut in the ledger, once. Not thread-safe. */
final class Feed {
    private final Catalog catalog;
    private final Ledger ledger;
    private final int[] rowsSeen;
    private final int[] cutsSeen;
    private long seen = -1;

    Feed(Catalog catalog, Ledger ledger) {
        this.catalog = catalog;
        this.ledger = ledger;
        rowsSeen = new int[catalog.sites()];
        cutsSeen = new int[catalog.sites()];
    }

    /** What has come since the last call. It holds for plans within any ceiling that is read afterwards. */
    List<Inequality> fresh() {
        long count = ledger.lessonCount();
        List<Inequality> fresh = new ArrayList<>(0);
        for (int site = 0; site < catalog.sites() && count != seen; site++) {
            Lessons lessons = ledger.lessons(site, rowsSeen[site], cutsSeen[site]);
            rowsSeen[site] += lessons.rows().size();
            cutsSeen[site] += lessons.cuts().size();
            for (Row row : lessons.rows()) {
                fresh.add(Inequality.of(catalog, site, row));
            }
            for (Cut cut : lessons.cuts()) {
                fresh.add(Inequality.of(catalog, site, cut, ledger.ceiling()));
            }
        }
        seen = count;
        return fresh;
    }
}
