package org.tieline.internal.mill;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.tieline.model.mill.MillResult;

/**
 * How a plan compares with the one that its search started from, in per cent, to two places. Each is rounded against
 * the plan, so that only a proof shows as no gap, or as all of the possible reduction.
 *
 * @param gap (value − bound) / value
 * @param red (start − value) / start
 * @param maxRed (start − value) / (start − bound); 100 if the start was proved optimal
 */
public record Indicators(long start, BigDecimal gap, BigDecimal red, BigDecimal maxRed) {
    /** Present if the result has a plan and a start. */
    public static Optional<Indicators> of(MillResult result) {
        if (result.startValue().isEmpty() || result.value().isEmpty()) {
            return Optional.empty();
        }
        long start = result.startValue().getAsLong();
        long value = result.value().getAsLong();
        return Optional.of(new Indicators(
                start,
                gap(value, result.bound()),
                percent(start - value, start, RoundingMode.DOWN),
                start == result.bound()
                        ? percent(1, 1, RoundingMode.DOWN)
                        : percent(start - value, start - result.bound(), RoundingMode.DOWN)));
    }

    /** The share of a plan's value that is not proved necessary. */
    public static BigDecimal gap(long value, long bound) {
        return percent(value - bound, value, RoundingMode.UP);
    }

    private static BigDecimal percent(long part, long whole, RoundingMode rounding) {
        return BigDecimal.valueOf(part).movePointRight(2).divide(BigDecimal.valueOf(Math.max(1, whole)), 2, rounding);
    }
}
