package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.tieline.internal.mill.Indicators;
import org.tieline.model.mill.Allocation;
import org.tieline.model.mill.MillResult;
import org.tieline.model.mill.MillRun;

/** Writes the result of a mill or a group as JSON. */
public final class MillResultWriter {
    /** What every mill minimises, as files name it. */
    public static final String OBJECTIVE = "backorders";

    private MillResultWriter() {}

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(MillResult result, OutputStream stream) throws IOException {
        JsonOutput.document(stream, result, MillResultWriter::result);
    }

    private static void result(JsonGenerator out, MillResult result) throws IOException {
        out.writeNumberField("format", 1);
        out.writeStringField("status", result.status().label());
        out.writeStringField("objective", OBJECTIVE);
        JsonOutput.optional(out, "value", result.value());
        out.writeNumberField("bound", result.bound());
        out.writeNumberField("seconds", Math.round(result.seconds() * 1000) / 1000.0);
        Optional<Indicators> gain = Indicators.of(result);
        if (gain.isPresent()) {
            out.writeObjectFieldStart("from");
            out.writeNumberField("value", gain.get().start());
            out.writeNumberField("gapPercent", gain.get().gap());
            out.writeNumberField("redPercent", gain.get().red());
            out.writeNumberField("maxRedPercent", gain.get().maxRed());
            out.writeEndObject();
        }
        JsonOutput.objects(out, "schedule", result.schedule(), MillResultWriter::run);
        // A group's result has the field even when there is no order and no run.
        if (!result.allocation().isEmpty()
                || result.schedule().stream().allMatch(run -> run.mill().isPresent())) {
            JsonOutput.objects(out, "allocation", result.allocation(), MillResultWriter::allocation);
        }
        if (!result.missing().isEmpty()) {
            JsonOutput.texts(out, "missing", result.missing());
        }
        HistoryFields.write(out, result.history());
    }

    private static void run(JsonGenerator out, MillRun run) throws IOException {
        if (run.mill().isPresent()) {
            out.writeStringField("mill", run.mill().get());
        }
        out.writeStringField("activity", run.activity());
        out.writeStringField("machine", run.machine());
        out.writeNumberField("start", run.start());
    }

    private static void allocation(JsonGenerator out, Allocation row) throws IOException {
        out.writeStringField("order", row.order());
        out.writeStringField("mill", row.mill());
    }
}
