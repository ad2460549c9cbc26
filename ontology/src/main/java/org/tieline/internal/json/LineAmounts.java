package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.LongUnaryOperator;
import org.tieline.model.Settings;

/** Changes the times and costs of a line's setups, and leaves the rest of its settings as they are. */
public final class LineAmounts {
    private LineAmounts() {}

    public static Settings map(Settings settings, LongUnaryOperator time, LongUnaryOperator cost) {
        StringWriter text = new StringWriter();
        try (JsonParser in = JsonFile.FACTORY.createParser(settings.json());
                JsonGenerator out = JsonFile.FACTORY.createGenerator(text)) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token.isNumeric()) {
                    out.writeNumber(("time".equals(in.currentName()) ? time : cost).applyAsLong(in.getLongValue()));
                } else {
                    out.copyCurrentEvent(in);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Settings(text.toString());
    }
}
