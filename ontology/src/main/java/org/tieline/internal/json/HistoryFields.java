package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.tieline.model.History;
import org.tieline.model.History.Call;
import org.tieline.model.History.Step;

/** The fields {@code progress} and {@code calls}, which any kind of result may have. */
final class HistoryFields {
    private static final int MOST_ENTRIES = 100_000;
    private static final List<String> STEP = List.of("seconds", "value", "bound");
    private static final List<String> CALL = List.of("number", "seconds", "text");

    private HistoryFields() {}

    static void write(JsonGenerator json, History history) throws IOException {
        if (!history.progress().isEmpty()) {
            JsonOutput.objects(json, "progress", history.progress(), (out, step) -> {
                out.writeNumberField("seconds", step.seconds());
                JsonOutput.optional(out, "value", step.value());
                out.writeNumberField("bound", step.bound());
            });
        }
        if (!history.calls().isEmpty()) {
            JsonOutput.objects(json, "calls", history.calls(), (out, call) -> {
                out.writeNumberField("number", call.number());
                out.writeNumberField("seconds", call.seconds());
                out.writeStringField("text", call.text());
            });
        }
    }

    static List<Step> progress(JsonInput in) throws IOException {
        return in.list(MOST_ENTRIES, HistoryFields::step);
    }

    static List<Call> calls(JsonInput in) throws IOException {
        return in.list(MOST_ENTRIES, HistoryFields::call);
    }

    private static Step step(JsonInput in) throws IOException {
        double seconds = 0;
        OptionalLong value = OptionalLong.empty();
        long bound = 0;
        Fields fields = in.object("a step of the progress", STEP);
        while (fields.next()) {
            switch (fields.name()) {
                case "seconds" -> seconds = seconds(in);
                case "value" -> value = in.isNull() ? OptionalLong.empty() : OptionalLong.of(in.whole());
                case "bound" -> bound = in.whole();
                default -> throw fields.unknown();
            }
        }
        fields.require("seconds");
        fields.require("bound");
        return new Step(seconds, value, bound);
    }

    private static Call call(JsonInput in) throws IOException {
        long number = 0;
        double seconds = 0;
        String text = "";
        Fields fields = in.object("a call", CALL);
        while (fields.next()) {
            switch (fields.name()) {
                case "number" -> number = in.whole();
                case "seconds" -> seconds = seconds(in);
                case "text" -> text = in.text();
                default -> throw fields.unknown();
            }
        }
        CALL.forEach(fields::require);
        return new Call(number, seconds, text);
    }

    private static double seconds(JsonInput in) throws IOException {
        double seconds = in.decimal();
        if (seconds < 0 || !Double.isFinite(seconds)) {
            throw in.error("this is no time into a run; give seconds from 0");
        }
        return seconds;
    }
}
