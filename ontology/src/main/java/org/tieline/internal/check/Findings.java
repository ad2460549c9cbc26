package org.tieline.internal.check;

import java.math.BigInteger;
import java.util.List;

/**
 * What the checker makes of a schedule.
 *
 * @param value the schedule's value if {@code exact}; otherwise the part of it that can be seen, a lower bound
 */
public record Findings(List<String> broken, BigInteger value, boolean exact) {
    public Findings {
        broken = List.copyOf(broken);
    }

    /** Whether a schedule like this could have the value claimed for it. */
    public boolean allows(long claimed) {
        int order = BigInteger.valueOf(claimed).compareTo(value);
        return exact ? order == 0 : order >= 0;
    }
}
