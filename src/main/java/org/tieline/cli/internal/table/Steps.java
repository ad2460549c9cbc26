package org.tieline.cli.internal.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.tieline.internal.Limits;
import org.tieline.internal.Text;
import org.tieline.internal.units.Fit;
import org.tieline.internal.units.Fraction;
import org.tieline.internal.units.Measure;
import org.tieline.model.InvalidInputException;

/** Turns what fields say into the model's whole numbers, in one pass of a {@link Fit}. */
final class Steps {
    private final Fit fit;
    private final Fraction origin;
    private final Map<Measure, Values.Given> finest = new EnumMap<>(Measure.class);
    private final Map<Measure, Values.Given> tooLarge = new EnumMap<>(Measure.class);

    Steps(Fit fit) {
        this.fit = fit;
        origin = fit.notation().moment(0);
    }

    Fit fit() {
        return fit;
    }

    /** Whether a date is no later than time 0. */
    boolean isPast(Values.Given given) {
        return fit.notation().isDated() && given.value().compareTo(origin) <= 0;
    }

    /** What a field says, or so many of the user's units. */
    long of(Optional<Values.Given> given, long units, Measure measure) {
        return given.isPresent()
                ? of(given.get())
                : units * measure.steps(fit.notation().units()).numerator().longValue();
    }

    long orZero(Optional<Values.Given> given) {
        return given.isPresent() ? of(given.get()) : 0;
    }

    OptionalLong optional(Optional<Values.Given> given) {
        return given.isPresent() ? OptionalLong.of(of(given.get())) : OptionalLong.empty();
    }

    long of(Values.Given given) {
        Measure measure = given.measure();
        finest.merge(
                measure,
                given,
                (old, other) ->
                        other.value().denominator().compareTo(old.value().denominator()) > 0 ? other : old);
        try {
            long steps = given.field().column().type().isMoment()
                    ? fit.moment(given.value())
                    : fit.amount(measure, given.value());
            if (steps > Limits.MAX_NUMBER) {
                tooLarge.putIfAbsent(measure, given);
            }
            return steps;
        } catch (InvalidInputException e) {
            given.field().fault(String.valueOf(e.getMessage()));
            return 0;
        }
    }

    /** Notes the numbers that are too large in these steps. The cause is often another number's many decimals. */
    void checkRange() {
        tooLarge.forEach((measure, large) -> {
            Values.Given fine = finest.getOrDefault(measure, large);
            String limit = Text.grouped(Limits.MAX_NUMBER);
            if (fine.value().isWhole()) {
                large.field().fault("this is above the limit of " + limit + "; use a larger unit");
            } else {
                fine.field()
                        .fault("with so many decimals here, " + large.field().place() + " counts more than " + limit
                                + " steps; round this number");
            }
        });
    }
}
