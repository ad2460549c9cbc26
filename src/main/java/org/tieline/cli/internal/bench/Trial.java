package org.tieline.cli.internal.bench;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tieline.internal.Text;
import org.tieline.model.Result;

/**
 * One run, as a line of the CSV file.
 *
 * @param value null without a plan
 * @param seconds wall-clock time, in a fresh JVM including its start
 * @param note why there is no result
 */
@JsonPropertyOrder({
    "file",
    "objective",
    "method",
    "status",
    "value",
    "bound",
    "seconds",
    "note",
    "settings",
    "digest",
    "format"
})
record Trial(
        String file,
        String objective,
        String method,
        Ending status,
        @Nullable Long value,
        long bound,
        double seconds,
        String note,
        String settings,
        String digest,
        int format) {
    static final int FORMAT = 1;

    private static final String DIGEST_PREFIX = "sha256:";

    static Trial of(Instance instance, Variant variant, Conditions conditions, Attempt attempt, double seconds) {
        Result result = attempt instanceof Attempt.Finished finished ? finished.result() : null;
        Attempt.Aborted aborted = attempt instanceof Attempt.Aborted other ? other : null;
        return new Trial(
                cell(instance.name()),
                instance.objective().label(),
                variant.label(),
                aborted != null
                        ? aborted.ending()
                        : Ending.of(Objects.requireNonNull(result).status()),
                result != null && result.value().isPresent()
                        ? Long.valueOf(result.value().getAsLong())
                        : null,
                result != null ? result.bound() : 0,
                Math.max(1, Math.round(seconds * 1000)) / 1000.0,
                aborted != null ? cell(aborted.reason()) : "",
                settings(conditions),
                DIGEST_PREFIX + instance.digest(),
                FORMAT);
    }

    static String settings(Conditions conditions) {
        return conditions.describe().replace("--", "");
    }

    boolean concerns(Instance instance) {
        return digest.equals(DIGEST_PREFIX + instance.digest())
                && objective.equals(instance.objective().label());
    }

    /** What the run claims, in words. */
    String claim() {
        if (value != null) {
            return status == Ending.OPTIMAL ? "optimal " + value : "value " + value + ", bound " + bound;
        }
        return status.label()
                + (status == Ending.UNKNOWN ? ", bound " + bound : "")
                + (note.isEmpty() ? "" : ": " + Text.safe(note));
    }

    /** One line that no spreadsheet takes for a formula. */
    private static String cell(String text) {
        String line = Text.safe(text);
        return line.matches("\\s*[-=+@].*") ? "'" + line : line;
    }
}
