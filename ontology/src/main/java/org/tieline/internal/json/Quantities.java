package org.tieline.internal.json;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.units.Measure;
import org.tieline.model.Objective;

/**
 * What the number in a field counts. A name means the same in every file that goes with a network, so their readers
 * and writers deal in the model's whole numbers alone, and a field listed here is put in the user's terms for them.
 */
final class Quantities {
    private static final Set<String> MOMENTS =
            Set.of("start", "end", "release", "due", "deadline", "from", "to", "now", "at", "downUntil", "until");

    private Quantities() {}

    static boolean isMoment(@Nullable String field) {
        return field != null && MOMENTS.contains(field);
    }

    /** Whether a day without a time stands for its end here. */
    static boolean isClosing(@Nullable String field) {
        return "due".equals(field) || "deadline".equals(field);
    }

    static boolean isValue(@Nullable String field) {
        return "value".equals(field) || "bound".equals(field);
    }

    /** Empty for a mere count. */
    static Optional<Measure> measure(@Nullable String field, Objective objective) {
        if (isMoment(field)) {
            return Optional.of(Measure.TIME);
        }
        if (isValue(field)) {
            return Optional.of(Measure.of(objective));
        }
        return Optional.ofNullable(
                switch (String.valueOf(field)) {
                    case "duration", "time", "callTime", "makespan" -> Measure.TIME;
                    case "maxTime", "replanEvery", "rushEvery", "rushDueIn", "cancelEvery" -> Measure.TIME;
                    case "breakdownEvery", "breakdownLasts" -> Measure.TIME;
                    case "cost" -> Measure.COST;
                    case "weight", "late" -> Measure.WEIGHT;
                    case "demand", "capacity" -> Measure.DEMAND;
                    case "earlinessCost" -> Measure.RATE;
                    case "tardiness" -> Measure.TARDINESS;
                    default -> null;
                });
    }
}
