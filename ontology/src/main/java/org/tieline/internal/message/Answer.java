package org.tieline.internal.message;

import java.util.List;

/**
 * A site's response to anything but a call for quotes.
 *
 * @param schedule when a proposal is not accepted, a counter-offer: all of it above the target, a part of it, or empty
 */
public record Answer(Verdict verdict, Schedule schedule, List<Row> rows, List<Cut> cuts) implements Reply {
    /** Nothing is known. */
    public static final Answer UNDECIDED = new Answer(Verdict.UNDECIDED, Schedule.EMPTY, List.of(), List.of());

    public Answer {
        rows = List.copyOf(rows);
        cuts = List.copyOf(cuts);
    }

    public static Answer accepted(Schedule schedule) {
        return new Answer(Verdict.ACCEPTED, schedule, List.of(), List.of());
    }

    /** The response to a {@link Probe}. */
    public static Answer limits(List<Row> rows) {
        return new Answer(Verdict.ACCEPTED, Schedule.EMPTY, rows, List.of());
    }
}
