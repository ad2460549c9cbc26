package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Pin;
import org.tieline.model.Problem;
import org.tieline.model.Units;

/** Writes a problem as JSON that reads back equal. */
public final class ProblemWriter {
    private ProblemWriter() {}

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(Problem problem, OutputStream stream) throws IOException {
        JsonOutput.document(stream, problem, ProblemWriter::network);
    }

    private static void network(JsonGenerator out, Problem problem) throws IOException {
        out.writeStringField("name", problem.name());
        out.writeStringField("objective", problem.objective().label());
        if (!problem.units().equals(Units.PLAIN)) {
            UnitsJson.write(out, problem.units());
        }
        JsonOutput.objects(out, "facilities", problem.facilities(), ProblemWriter::facility);
        JsonOutput.objects(out, "orders", problem.orders(), ProblemWriter::order);
    }

    private static void facility(JsonGenerator out, Facility facility) throws IOException {
        out.writeStringField("id", facility.id());
        if (!facility.isShop()) {
            out.writeStringField("kind", facility.kind());
        }
        out.writeNumberField("capacity", facility.capacity());
        if (!facility.downtime().isEmpty()) {
            JsonOutput.objects(out, "downtime", facility.downtime(), ProblemWriter::downtime);
        }
        try (JsonParser settings =
                JsonFile.FACTORY.createParser(facility.settings().json())) {
            settings.nextToken();
            while (settings.nextToken() != null && !settings.getParsingContext().inRoot()) {
                SettingsCopy.token(settings, out);
            }
        }
    }

    private static void downtime(JsonGenerator out, Downtime down) throws IOException {
        out.writeNumberField("from", down.from());
        out.writeNumberField("to", down.to());
        unless(0, out, "capacity", down.capacity());
    }

    static void order(JsonGenerator out, Order order) throws IOException {
        out.writeStringField("id", order.id());
        unless(0, out, "release", order.release());
        JsonOutput.optional(out, "due", order.due());
        JsonOutput.optional(out, "deadline", order.deadline());
        unless(1, out, "weight", order.weight());
        if (order.family().isPresent()) {
            out.writeStringField("family", order.family().get());
        }
        unless(0, out, "earlinessCost", order.earlinessCost());
        if (!order.after().isEmpty()) {
            JsonOutput.texts(out, "after", order.after());
        }
        if (!order.pin().equals(Pin.NONE)) {
            out.writeObjectFieldStart("pin");
            if (order.pin().facility().isPresent()) {
                out.writeStringField("facility", order.pin().facility().get());
            }
            JsonOutput.optional(out, "start", order.pin().start());
            out.writeEndObject();
        }
        JsonOutput.objects(out, "options", order.options(), ProblemWriter::option);
    }

    private static void option(JsonGenerator out, Option option) throws IOException {
        out.writeStringField("facility", option.facility());
        out.writeNumberField("duration", option.duration());
        out.writeNumberField("demand", option.demand());
        out.writeNumberField("cost", option.cost());
    }

    private static void unless(long usual, JsonGenerator out, String field, long number) throws IOException {
        if (number != usual) {
            out.writeNumberField(field, number);
        }
    }
}
