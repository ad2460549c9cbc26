package org.tieline.internal.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tieline.internal.message.Reply;
import org.tieline.internal.message.Request;

/**
 * Turns the records of a sealed interface into UTF-8 JSON objects and back. The field {@code type} holds the record's
 * name, as in {@code call-for-quotes}, and the others are its components, so a new record or component needs no change
 * here. Only the permitted records can be made from input. Thread-safe.
 */
public final class Codec<T> {
    private static final int MAX_DEPTH = 16;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    public static final Codec<Request> REQUESTS = new Codec<>(Request.class);
    public static final Codec<Reply> REPLIES = new Codec<>(Reply.class);

    private final Class<T> family;
    private final Map<String, RecordForm> byTag = new HashMap<>();
    private final Map<Class<?>, RecordForm> byClass = new HashMap<>();

    public Codec(Class<T> family) {
        this.family = family;
        for (Class<?> member : family.getPermittedSubclasses()) {
            String tag =
                    member.getSimpleName().replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase(Locale.ROOT);
            RecordForm form = new RecordForm(member, tag);
            byTag.put(tag, form);
            byClass.put(member, form);
        }
    }

    /** The values that the field {@code type} can have. */
    public Set<String> types() {
        return Set.copyOf(byTag.keySet());
    }

    /** One line of JSON, without a line end. */
    public byte[] write(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            Objects.requireNonNull(byClass.get(value.getClass())).write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public T read(byte[] json) throws UnreadableException {
        try (JsonParser in = JSON.createParser(json)) {
            Object value = formOf(json).read(Tokens.next(in));
            if (in.nextToken() != null) {
                throw new JsonParseException(in, "there is more after the object");
            }
            return family.cast(value);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : " at byte " + e.getLocation().getByteOffset();
            throw new UnreadableException(e.getOriginalMessage() + place);
        } catch (IOException e) {
            throw new UnreadableException("it is not UTF-8");
        }
    }

    private RecordForm formOf(byte[] json) throws IOException {
        try (JsonParser in = JSON.createParser(json)) {
            Tokens.expect(Tokens.next(in), JsonToken.START_OBJECT, "an object");
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                in.nextToken();
                if (name.equals(RecordForm.TAG)) {
                    RecordForm form = byTag.get(Tokens.text(in));
                    if (form == null) {
                        throw new JsonParseException(in, "the type \"" + in.getText() + "\" is unknown");
                    }
                    return form;
                }
                in.skipChildren();
            }
            throw new JsonParseException(in, "the field \"type\" is missing");
        }
    }
}
