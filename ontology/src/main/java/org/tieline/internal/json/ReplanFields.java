package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tieline.internal.Limits;
import org.tieline.model.Change;
import org.tieline.model.Placement;
import org.tieline.model.Replan;

/** A result's field {@code replan}. */
final class ReplanFields {
    private static final List<String> REPLAN = List.of("now", "started", "fewestMoves", "changes");
    private static final List<String> CHANGE = List.of("order", "change", "before");

    private ReplanFields() {}

    static void write(JsonGenerator json, Replan replan) throws IOException {
        json.writeObjectFieldStart("replan");
        json.writeNumberField("now", replan.now());
        JsonOutput.texts(json, "started", replan.started());
        json.writeBooleanField("fewestMoves", replan.fewestMoves());
        JsonOutput.objects(json, "changes", replan.changes(), (out, change) -> {
            out.writeStringField("order", change.order());
            out.writeStringField("change", change.kind().label());
            if (change.before().isPresent()) {
                out.writeObjectFieldStart("before");
                ResultWriter.row(out, change.before().get());
                out.writeEndObject();
            }
        });
        json.writeEndObject();
    }

    static Replan read(JsonInput in) throws IOException {
        long now = 0;
        List<String> started = List.of();
        boolean fewestMoves = false;
        List<Change> changes = List.of();
        Fields fields = in.object("a replanning", REPLAN);
        while (fields.next()) {
            switch (fields.name()) {
                case "now" -> now = time(in);
                case "started" -> started = in.list(Limits.MAX_ORDERS, JsonInput::text);
                case "fewestMoves" -> fewestMoves = in.truth();
                case "changes" -> changes = in.list(2 * Limits.MAX_ORDERS, ReplanFields::change);
                default -> throw fields.unknown();
            }
        }
        fields.require("now");
        return new Replan(now, started, changes, fewestMoves);
    }

    /** A time that is used as a problem's would be, and so must be in the same range. */
    static long time(JsonInput in) throws IOException {
        long time = in.whole();
        if (time < 0 || time > Limits.MAX_NUMBER) {
            throw in.error("this time is out of range; restore it, or plan again");
        }
        return time;
    }

    private static Change change(JsonInput in) throws IOException {
        String order = "";
        Change.Kind kind = Change.Kind.MOVED;
        Optional<Placement> before = Optional.empty();
        Fields fields = in.object("a change", CHANGE);
        while (fields.next()) {
            switch (fields.name()) {
                case "order" -> order = in.text();
                case "change" -> kind = in.choice(List.of(Change.Kind.values()));
                case "before" -> before = Optional.of(ResultReader.row(in));
                default -> throw fields.unknown();
            }
        }
        fields.require("order");
        fields.require("change");
        return new Change(order, kind, before);
    }
}
