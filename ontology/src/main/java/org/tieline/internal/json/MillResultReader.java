package org.tieline.internal.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.tieline.internal.Limits;
import org.tieline.internal.Text;
import org.tieline.model.History;
import org.tieline.model.Status;
import org.tieline.model.mill.Allocation;
import org.tieline.model.mill.MillResult;
import org.tieline.model.mill.MillRun;

/** Reads the fields of a mill's result, and their types. Whether it is right is left to the checker. */
public final class MillResultReader {
    private static final List<String> RESULT = List.of(
            "format",
            "status",
            "objective",
            "value",
            "bound",
            "seconds",
            "schedule",
            "allocation",
            "missing",
            "progress",
            "calls",
            "from");
    private static final List<String> FROM = List.of("value", "gapPercent", "redPercent", "maxRedPercent");
    private static final List<String> RUN = List.of("activity", "machine", "start", "mill");
    private static final List<String> ALLOCATION = List.of("order", "mill");

    private MillResultReader() {}

    public static MillResult read(Path file) {
        return JsonFile.read(file, in -> result(in, true));
    }

    /** Reads a plan that may have been written by hand: of a result's fields, it needs only the schedule. */
    public static MillResult readPlan(Path file) {
        return JsonFile.read(file, in -> result(in, false));
    }

    private static MillResult result(JsonInput in, boolean whole) throws IOException {
        Status status = Status.FEASIBLE;
        OptionalLong value = OptionalLong.empty();
        OptionalLong start = OptionalLong.empty();
        long bound = 0;
        double seconds = 0;
        List<MillRun> schedule = List.of();
        List<Allocation> allocation = List.of();
        List<String> missing = List.of();
        List<History.Step> progress = List.of();
        List<History.Call> calls = List.of();

        Fields fields = in.object("a result", RESULT);
        while (fields.next()) {
            switch (fields.name()) {
                case "format" -> in.format();
                case "status" -> status = in.choice(List.of(Status.values()));
                case "objective" -> objective(in);
                case "value" -> value = in.isNull() ? OptionalLong.empty() : OptionalLong.of(in.whole());
                case "from" -> start = OptionalLong.of(start(in));
                case "bound" -> bound = in.whole();
                case "seconds" -> seconds = in.decimal();
                case "schedule" -> schedule = in.list(Limits.MAX_ENTRIES, MillResultReader::run);
                case "allocation" -> allocation = in.list(Limits.MAX_ORDERS, MillResultReader::allocation);
                case "missing" -> missing = in.list(Limits.MAX_FACILITIES, JsonInput::text);

                case "progress" -> progress = HistoryFields.progress(in);
                case "calls" -> calls = HistoryFields.calls(in);
                case "name", "periods", "products", "mills" ->
                    throw in.error("this looks like a problem; give the result's file here");
                default -> throw fields.unknown();
            }
        }
        fields.require(whole ? "status" : "schedule");
        if (whole && status.hasPlan()) {
            fields.require("bound");
        }
        return new MillResult(
                status, value, bound, seconds, schedule, allocation, missing, new History(progress, calls), start);
    }

    /** The percentages follow from the values and the bound. */
    private static long start(JsonInput in) throws IOException {
        long value = 0;
        Fields fields = in.object("the plan that was started from", FROM);
        while (fields.next()) {
            switch (fields.name()) {
                case "value" -> value = in.whole();
                case "gapPercent", "redPercent", "maxRedPercent" -> in.decimal();
                default -> throw fields.unknown();
            }
        }
        fields.require("value");
        return value;
    }

    private static void objective(JsonInput in) throws IOException {
        if (!in.text().equals(MillResultWriter.OBJECTIVE)) {
            throw in.error("a mill's objective is \"backorders\", not " + Text.quoted(in.text())
                    + "; give a result that \"tieline kiln\" made");
        }
    }

    private static MillRun run(JsonInput in) throws IOException {
        Optional<String> mill = Optional.empty();
        String activity = "";
        String machine = "";
        int start = 0;
        Fields fields = in.object("a row of the schedule", RUN);
        while (fields.next()) {
            switch (fields.name()) {
                case "mill" -> mill = Optional.of(in.text());
                case "activity" -> activity = in.text();
                case "machine" -> machine = in.text();
                case "start" -> start = MillParts.period(in);
                default -> throw fields.unknown();
            }
        }
        List.of("activity", "machine", "start").forEach(fields::require);
        return new MillRun(mill, activity, machine, start);
    }

    private static Allocation allocation(JsonInput in) throws IOException {
        String order = "";
        String mill = "";
        Fields fields = in.object("a row of the allocation", ALLOCATION);
        while (fields.next()) {
            switch (fields.name()) {
                case "order" -> order = in.text();
                case "mill" -> mill = in.text();
                default -> throw fields.unknown();
            }
        }
        ALLOCATION.forEach(fields::require);
        return new Allocation(order, mill);
    }
}
