package org.tieline.internal.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.tieline.internal.message.Slot;
import org.tieline.internal.message.Term;
import org.tieline.internal.message.Weight;

/** The small records that make up most of the traffic. Each is an array that starts with a way. */
final class Tuples {
    static final Form<Slot> SLOT = new Form<>(
            Slot.class,
            (out, slot) -> {
                open(out, slot.way()).writeNumber(slot.start());
                out.writeNumber(slot.end());
                out.writeEndArray();
            },
            in -> close(in, new Slot(way(in), Tokens.whole(Tokens.next(in)), Tokens.whole(Tokens.next(in)))));

    static final Form<Term> TERM = new Form<>(
            Term.class,
            (out, term) -> {
                open(out, term.way()).writeNumber(term.amount());
                out.writeEndArray();
            },
            in -> close(in, new Term(way(in), Tokens.whole(Tokens.next(in)))));

    static final Form<Weight> WEIGHT = new Form<>(
            Weight.class,
            (out, weight) -> {
                open(out, weight.way()).writeNumber(weight.value());
                out.writeEndArray();
            },
            in -> close(in, new Weight(way(in), Tokens.real(Tokens.next(in)))));

    private Tuples() {}

    private static JsonGenerator open(JsonGenerator out, int way) throws IOException {
        out.writeStartArray();
        out.writeNumber(way);
        return out;
    }

    private static int way(JsonParser in) throws IOException {
        Tokens.expect(in, JsonToken.START_ARRAY, "a list that starts with a way");
        return Tokens.index(Tokens.next(in));
    }

    private static <T> T close(JsonParser in, T tuple) throws IOException {
        Tokens.expect(Tokens.next(in), JsonToken.END_ARRAY, "the end of the list");
        return tuple;
    }
}
