package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.internal.message.Quote;
import org.tieline.internal.message.Schedule;
import org.tieline.solvers.internal.JournalEntry;

/** What a journal says of earlier runs on the same problem. */
final class Recovery {
    private final Map<Integer, Quote> quotes = new HashMap<>();
    private final Map<Integer, List<Lessons>> lessons = new HashMap<>();
    private Optional<List<Schedule>> plan = Optional.empty();
    private long bound;

    /** Reads the entries. A site's quote that is entered again withdraws what the site had said. */
    Recovery(List<JournalEntry> entries) {
        for (JournalEntry entry : entries) {
            if (entry instanceof JournalEntry.Quoted quoted) {
                quotes.put(quoted.site(), quoted.quote());
                lessons.remove(quoted.site());
            } else if (entry instanceof JournalEntry.Learnt learnt) {
                lessons.computeIfAbsent(learnt.site(), site -> new ArrayList<>())
                        .add(new Lessons(learnt.rows(), learnt.cuts()));
            } else if (entry instanceof JournalEntry.Planned planned) {
                plan = Optional.of(planned.schedules());
            } else if (entry instanceof JournalEntry.Bounded bounded) {
                bound = bounded.bound();
            }
        }
    }

    Optional<Quote> quote(int site) {
        return Optional.ofNullable(quotes.get(site));
    }

    /** Enters the best plan, the lessons and the bound in a ledger whose catalog has this journal's quotes. */
    void restore(Catalog catalog, Ledger ledger) {
        ledger.restore(plan.map(schedules -> Plan.of(catalog, schedules)), lessons, bound);
    }
}
