package org.tieline.internal.wire;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the current token as one type, without the parser's coercions. */
final class Tokens {
    private Tokens() {}

    static long whole(JsonParser in) throws IOException {
        expect(in, JsonToken.VALUE_NUMBER_INT, "a whole number");
        return in.getLongValue();
    }

    static int index(JsonParser in) throws IOException {
        expect(in, JsonToken.VALUE_NUMBER_INT, "a whole number");
        return in.getIntValue();
    }

    static double real(JsonParser in) throws IOException {
        if (!in.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            expect(in, JsonToken.VALUE_NUMBER_FLOAT, "a number");
        }
        double value = in.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw new JsonParseException(in, "expected a finite number");
        }
        return value;
    }

    static String text(JsonParser in) throws IOException {
        expect(in, JsonToken.VALUE_STRING, "a string");
        return in.getText();
    }

    static <T> List<T> list(JsonParser in, Form.Reader<T> item) throws IOException {
        expect(in, JsonToken.START_ARRAY, "a list");
        List<T> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            items.add(item.read(in));
        }
        return items;
    }

    /** Moves on by one token. */
    static JsonParser next(JsonParser in) throws IOException {
        in.nextToken();
        return in;
    }

    static void expect(JsonParser in, JsonToken token, String what) throws IOException {
        if (!in.hasToken(token)) {
            throw new JsonParseException(in, "expected " + what);
        }
    }
}
