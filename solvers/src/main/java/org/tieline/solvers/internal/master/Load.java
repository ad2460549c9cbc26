package org.tieline.solvers.internal.master;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.internal.message.Cut;
import org.tieline.internal.message.Quote;
import org.tieline.internal.message.Row;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Slot;
import org.tieline.internal.message.Term;

/** The ways that one site is given, ascending. */
record Load(int site, List<Integer> ways) {

    static Load of(int site, Schedule schedule) {
        return new Load(site, schedule.slots().stream().map(Slot::way).sorted().toList());
    }

    boolean has(int way) {
        return Collections.binarySearch(ways, way) >= 0;
    }

    /** Whether this load, with this share, breaks the row. */
    boolean breaks(Row row, long share) {
        long sum = 0;
        for (Term term : row.terms()) {
            sum += has(term.way()) ? term.amount() : 0;
        }
        long excess = sum - row.limit();
        return excess > 0 && (row.perShare() == 0 || (excess - 1) / row.perShare() >= share);
    }

    /** Whether this load, with this share, breaks the cut. */
    boolean breaks(Cut cut, long share) {
        if (share >= cut.share()) {
            return false;
        }
        int count = 0;
        for (int way : cut.ways()) {
            count += has(way) ? 1 : 0;
        }
        return count >= cut.count() && cut.without().stream().noneMatch(this::has);
    }

    /** The cut against just this load, or against all that contain it if the site is monotone. */
    Cut noGood(Quote quote, long share) {
        List<Integer> others = quote.monotone()
                ? List.of()
                : IntStream.range(0, quote.ways().size()).filter(way -> !has(way)).boxed().toList();
        return new Cut(ways, ways.size(), others, share);
    }
}
