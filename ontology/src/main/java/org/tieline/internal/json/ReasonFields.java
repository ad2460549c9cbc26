package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tieline.internal.Limits;
import org.tieline.model.DateChange;
import org.tieline.model.Placement;
import org.tieline.model.Reason;

/** A result's field {@code reason}. */
final class ReasonFields {
    private static final List<String> REASON = List.of("sites", "smallest", "remedy", "schedule");
    private static final List<String> CHANGE = List.of("order", "date", "from", "to");

    private ReasonFields() {}

    static void write(JsonGenerator json, Reason reason) throws IOException {
        json.writeObjectFieldStart("reason");
        JsonOutput.texts(json, "sites", reason.sites());
        json.writeBooleanField("smallest", reason.smallest());
        JsonOutput.objects(json, "remedy", reason.remedy(), (out, change) -> {
            out.writeStringField("order", change.order());
            out.writeStringField("date", change.field().label());
            out.writeNumberField("from", change.from());
            out.writeNumberField("to", change.to());
        });
        JsonOutput.objects(json, "schedule", reason.schedule(), ResultWriter::row);
        json.writeEndObject();
    }

    static Reason read(JsonInput in) throws IOException {
        List<String> sites = List.of();
        boolean smallest = false;
        List<DateChange> remedy = List.of();
        List<Placement> schedule = List.of();
        Fields fields = in.object("a reason", REASON);
        while (fields.next()) {
            switch (fields.name()) {
                case "sites" -> sites = in.list(Limits.MAX_FACILITIES, JsonInput::text);
                case "smallest" -> smallest = in.truth();
                case "remedy" -> remedy = in.list(3 * Limits.MAX_ORDERS, ReasonFields::change);
                case "schedule" -> schedule = in.list(Limits.MAX_ORDERS, ResultReader::row);
                default -> throw fields.unknown();
            }
        }
        return new Reason(sites, remedy, smallest, schedule);
    }

    private static DateChange change(JsonInput in) throws IOException {
        String order = "";
        DateChange.Field date = DateChange.Field.DUE;
        long from = 0;
        long to = 0;
        Fields fields = in.object("a change of date", CHANGE);
        while (fields.next()) {
            switch (fields.name()) {
                case "order" -> order = in.text();
                case "date" -> date = in.choice(List.of(DateChange.Field.values()));
                case "from" -> from = ReplanFields.time(in);
                case "to" -> to = ReplanFields.time(in);
                default -> throw fields.unknown();
            }
        }
        CHANGE.forEach(fields::require);
        return new DateChange(order, date, from, to);
    }
}
