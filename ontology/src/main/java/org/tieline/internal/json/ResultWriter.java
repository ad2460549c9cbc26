package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.tieline.model.Placement;
import org.tieline.model.Result;
import org.tieline.model.Status;

/** Writes a result as JSON. */
public final class ResultWriter {
    private ResultWriter() {}

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(Result result, OutputStream stream) throws IOException {
        JsonOutput.document(stream, result, ResultWriter::result);
    }

    private static void result(JsonGenerator out, Result result) throws IOException {
        out.writeNumberField("format", 1);
        out.writeStringField("status", result.status().label());
        out.writeStringField("objective", result.objective().label());
        JsonOutput.optional(out, "value", result.value());
        out.writeNumberField("bound", result.bound());
        out.writeNumberField("seconds", Math.round(result.seconds() * 1000) / 1000.0);
        JsonOutput.objects(out, "schedule", result.schedule(), ResultWriter::row);
        if (result.status() == Status.INFEASIBLE || !result.conflict().isEmpty()) {
            JsonOutput.texts(out, "conflict", result.conflict());
        }
        if (!result.missing().isEmpty()) {
            JsonOutput.texts(out, "missing", result.missing());
        }
        if (result.replan().isPresent()) {
            ReplanFields.write(out, result.replan().get());
        }
        if (result.reason().isPresent()) {
            ReasonFields.write(out, result.reason().get());
        }
        HistoryFields.write(out, result.history());
    }

    static void row(JsonGenerator out, Placement row) throws IOException {
        out.writeStringField("order", row.order());
        out.writeStringField("facility", row.facility());
        out.writeNumberField("start", row.start());
        out.writeNumberField("end", row.end());
        LineSettings.optional(out, "setup", row.setup());
    }
}
