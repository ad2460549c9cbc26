package org.tieline.internal.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;

/** How values of one type are written and read. Reading starts on a value's first token and ends on its last. */
record Form<T>(Class<T> type, Writer<T> writer, Reader<T> reader) {
    interface Writer<T> {
        void write(JsonGenerator out, T value) throws IOException;
    }

    interface Reader<T> {
        T read(JsonParser in) throws IOException;
    }

    void write(JsonGenerator out, Object value) throws IOException {
        writer.write(out, type.cast(value));
    }
}
