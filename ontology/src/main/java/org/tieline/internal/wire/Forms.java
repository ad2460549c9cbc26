package org.tieline.internal.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.tieline.internal.json.UnitsJson;
import org.tieline.internal.message.Slot;
import org.tieline.internal.message.Term;
import org.tieline.internal.message.Weight;
import org.tieline.model.Order;
import org.tieline.model.Units;

/** Finds the form of a record component's type. */
final class Forms {
    private static final Map<Type, Form<?>> FIXED = Map.of(
            long.class,
            new Form<>(Long.class, JsonGenerator::writeNumber, Tokens::whole),
            int.class,
            new Form<>(Integer.class, JsonGenerator::writeNumber, Tokens::index),
            double.class,
            new Form<>(Double.class, JsonGenerator::writeNumber, Tokens::real),
            boolean.class,
            new Form<>(Boolean.class, JsonGenerator::writeBoolean, JsonParser::getBooleanValue),
            String.class,
            new Form<>(String.class, JsonGenerator::writeString, Tokens::text),
            OptionalLong.class,
            new Form<>(
                    OptionalLong.class,
                    (out, number) -> out.writeNumber(number.orElseThrow()),
                    in -> OptionalLong.of(Tokens.whole(in))),
            Slot.class,
            Tuples.SLOT,
            Term.class,
            Tuples.TERM,
            Weight.class,
            Tuples.WEIGHT,
            Order.class,
            OrderForm.FORM);

    private static final Map<Type, Type> UNBOXED =
            Map.of(Integer.class, int.class, Long.class, long.class, Double.class, double.class);

    private Forms() {}

    static Form<?> of(Type type) {
        Form<?> fixed = FIXED.get(UNBOXED.getOrDefault(type, type));
        if (fixed != null) {
            return fixed;
        }
        if (type.equals(Units.class)) {
            return new Form<>(Units.class, UnitsJson::writeValue, UnitsJson::readValue);
        }
        if (type instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
            return list(of(list.getActualTypeArguments()[0]));
        }
        if (type instanceof Class<?> named && named.isEnum()) {
            return choice(named);
        }
        if (type instanceof Class<?> named && named.isRecord()) {
            RecordForm fields = new RecordForm(named, null);
            return new Form<>(Object.class, fields::write, fields::read);
        }
        throw new IllegalArgumentException(type + " has no JSON form");
    }

    private static Form<Object> list(Form<?> item) {
        Form.Writer<Object> writer = (out, items) -> {
            out.writeStartArray();
            for (Object value : (List<?>) items) {
                item.write(out, value);
            }
            out.writeEndArray();
        };
        return new Form<>(Object.class, writer, in -> Tokens.list(in, item.reader()));
    }

    private static <T> Form<T> choice(Class<T> type) {
        return new Form<>(type, (out, value) -> out.writeString(label(value)), in -> constant(in, type));
    }

    private static <T> T constant(JsonParser in, Class<T> type) throws IOException {
        String label = Tokens.text(in);
        for (T constant : type.getEnumConstants()) {
            if (label(constant).equals(label)) {
                return constant;
            }
        }
        throw new JsonParseException(in, "\"" + label + "\" is no " + label(type.getSimpleName()));
    }

    private static String label(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT);
    }
}
