package org.tieline.model.simulation;

import java.util.List;
import java.util.Locale;
import org.tieline.model.Objective;
import org.tieline.model.Placement;

/**
 * The calls that led to one plan, from the first call for quotes to the award.
 *
 * @param objective the problem's, or tardiness once the due dates could no longer all be met
 * @param calls the rounds themselves: only in a policy's first run, and at most the first 100
 * @param awards the orders that this award placed or moved, with the times that their sites then planned
 */
public record Talks(
        long from,
        long to,
        long rounds,
        Objective objective,
        Ending ending,
        List<Round> calls,
        List<Placement> awards) {
    /** What headquarters had when the calls ended. */
    public enum Ending {
        /** A plan that every site had confirmed, and a proof that none was better. */
        PROVED,
        /** A plan that every site had confirmed, when time or rounds ran out. */
        AGREED,
        /** No confirmed plan, so the sites had to take what they were given. */
        IMPOSED;

        /** The name used in files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Talks {
        calls = List.copyOf(calls);
        awards = List.copyOf(awards);
    }
}
