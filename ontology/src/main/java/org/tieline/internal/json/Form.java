package org.tieline.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.tieline.internal.Limits;

/** The fields of one JSON object, each declared with the way to read it. A form reads one object. */
final class Form {
    private final String noun;
    private final Map<String, Blank<?>> blanks = new LinkedHashMap<>();
    private final List<String> required = new ArrayList<>();

    /** A field, which holds its value once the form is read. */
    static final class Blank<T> {
        private final JsonFile.Reading<T> reading;
        private Optional<T> value = Optional.empty();

        private Blank(JsonFile.Reading<T> reading) {
            this.reading = reading;
        }

        private void fill(JsonInput in) throws IOException {
            value = Optional.of(reading.read(in));
        }

        /** The value of a field that is required, or known to be given. */
        T get() {
            return value.orElseThrow();
        }

        T or(T usual) {
            return value.orElse(usual);
        }

        Optional<T> given() {
            return value;
        }
    }

    Form(String noun) {
        this.noun = noun;
    }

    <T> Blank<T> may(String name, JsonFile.Reading<T> reading) {
        Blank<T> blank = new Blank<>(reading);
        blanks.put(name, blank);
        return blank;
    }

    <T> Blank<T> need(String name, JsonFile.Reading<T> reading) {
        required.add(name);
        return may(name, reading);
    }

    /** The file's version, which may be left out. */
    void format() {
        may("format", in -> {
            in.format();
            return 1;
        });
    }

    static <T> JsonFile.Reading<List<T>> listOf(JsonFile.Reading<T> item) {
        return in -> in.list(Limits.MAX_ORDERS, item);
    }

    static OptionalLong optional(Blank<Long> number) {
        return number.given().map(OptionalLong::of).orElse(OptionalLong.empty());
    }

    /** Reads the object that the input stands on, and refuses unknown, repeated and missing fields. */
    Fields read(JsonInput in) throws IOException {
        Fields fields = in.object(noun, List.copyOf(blanks.keySet()));
        while (fields.next()) {
            Blank<?> blank = blanks.get(fields.name());
            if (blank == null) {
                throw fields.unknown();
            }
            blank.fill(in);
        }
        required.forEach(fields::require);
        return fields;
    }
}
