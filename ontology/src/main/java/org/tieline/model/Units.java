package org.tieline.model;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * What a problem's whole numbers stand for. Each is a count of steps, and a fixed number of steps makes one of the
 * user's units: with 100 {@code costSteps}, a cost of 4050 is 40.50. Planning ignores units.
 *
 * @param origin the moment that time 0 stands for, if times are dates; in {@link java.time.ZoneOffset#UTC} if they are
 *     clock readings of no stated zone
 * @param timeUnit one of {@link #TIME_UNITS}; needed with an origin
 * @param currency the sign or code that costs were written with; may be empty
 */
public record Units(
        Optional<ZonedDateTime> origin,
        Optional<ChronoUnit> timeUnit,
        String currency,
        long timeSteps,
        long costSteps,
        long weightSteps,
        long demandSteps) {

    /** The units that time may be in. A day is 24 hours. */
    public static final List<ChronoUnit> TIME_UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS);

    /** The most steps in a unit. */
    public static final long MAX_STEPS = 1_000_000_000_000_000L;

    /** Every number stands for itself. */
    public static final Units PLAIN = new Units(Optional.empty(), Optional.empty(), "", 1, 1, 1, 1);

    /** @throws InvalidInputException if the parts do not go together */
    public Units {
        for (long steps : new long[] {timeSteps, costSteps, weightSteps, demandSteps}) {
            if (steps < 1 || steps > MAX_STEPS) {
                throw new InvalidInputException("a unit has from 1 to 10^15 steps, not " + steps);
            }
        }
        if (timeUnit.isPresent() ? !TIME_UNITS.contains(timeUnit.get()) : origin.isPresent()) {
            throw new InvalidInputException("give the unit of time as s, min, h or d");
        }
        if (origin.isPresent() && timeUnit.orElseThrow().getDuration().toNanos() % timeSteps != 0) {
            throw new InvalidInputException(
                    "with dates, a step of time must be a whole number of nanoseconds; use fewer decimals");
        }
    }

    /** These units with time 0 at another moment. */
    public Units withOrigin(ZonedDateTime other) {
        return new Units(Optional.of(other), timeUnit, currency, timeSteps, costSteps, weightSteps, demandSteps);
    }

    /** These units with other numbers of steps. */
    public Units withSteps(long time, long cost, long weight, long demand) {
        return new Units(origin, timeUnit, currency, time, cost, weight, demand);
    }
}
