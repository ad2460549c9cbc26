package org.tieline.internal.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.tieline.model.Order;

/** An order in a book: its id first, then the dates and links that differ from the defaults. Options never travel. */
final class OrderForm {
    static final Form<Order> FORM = new Form<>(Order.class, OrderForm::write, OrderForm::read);

    private OrderForm() {}

    private static void write(JsonGenerator out, Order order) throws IOException {
        out.writeStartObject();
        out.writeStringField("id", order.id());
        number(out, "release", order.release(), 0);
        number(out, "due", order.due());
        number(out, "deadline", order.deadline());
        number(out, "weight", order.weight(), 1);
        text(out, "family", order.family());
        number(out, "earlinessCost", order.earlinessCost(), 0);
        if (!order.after().isEmpty()) {
            out.writeFieldName("after");
            out.writeArray(
                    order.after().toArray(new String[0]), 0, order.after().size());
        }
        text(out, "pinFacility", order.pin().facility());
        number(out, "pinStart", order.pin().start());
        out.writeEndObject();
    }

    private static void number(JsonGenerator out, String field, long value, long usual) throws IOException {
        if (value != usual) {
            out.writeNumberField(field, value);
        }
    }

    private static void number(JsonGenerator out, String field, OptionalLong value) throws IOException {
        if (value.isPresent()) {
            out.writeNumberField(field, value.getAsLong());
        }
    }

    private static void text(JsonGenerator out, String field, Optional<String> value) throws IOException {
        if (value.isPresent()) {
            out.writeStringField(field, value.get());
        }
    }

    private static Order read(JsonParser in) throws IOException {
        Tokens.expect(in, JsonToken.START_OBJECT, "an order");
        if (!"id".equals(in.nextFieldName())) {
            throw new JsonParseException(in, "an order starts with its id");
        }
        Order.Builder order = Order.builder(Tokens.text(Tokens.next(in)));
        for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
            in.nextToken();
            switch (field) {
                case "release" -> order.release(Tokens.whole(in));
                case "due" -> order.due(Tokens.whole(in));
                case "deadline" -> order.deadline(Tokens.whole(in));
                case "weight" -> order.weight(Tokens.whole(in));
                case "family" -> order.family(Tokens.text(in));
                case "earlinessCost" -> order.earlinessCost(Tokens.whole(in));
                case "after" -> Tokens.list(in, Tokens::text).forEach(order::after);
                case "pinFacility" -> order.pinFacility(Tokens.text(in));
                case "pinStart" -> order.pinStart(Tokens.whole(in));
                default -> throw new JsonParseException(in, "an order has no field \"" + field + "\"");
            }
        }
        return order.build();
    }
}
