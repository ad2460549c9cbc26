package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.io.ProblemKind;

/** Tells a network from a mill and a group by the first field that only one of them has. */
public final class ProblemKinds {
    static final String IS_NETWORK = "this is a network of facilities, not a mill; plan it with \"tieline plan\"";

    private ProblemKinds() {}

    /** The kind; a network where nothing says otherwise, so that its reader can say what is wrong. */
    public static ProblemKind of(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                JsonParser parser = JsonFile.FACTORY.createParser(new TextReader(bytes))) {
            return of(parser);
        } catch (IOException e) {
            return ProblemKind.NETWORK;
        }
    }

    /** Whether this is a regular file whose objective is a mill's. */
    public static boolean isMillResult(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file);
                JsonParser parser = JsonFile.FACTORY.createParser(new TextReader(bytes))) {
            parser.nextToken();
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                parser.nextToken();
                if (field.equals("objective")) {
                    return MillResultWriter.OBJECTIVE.equals(parser.getText());
                }
                parser.skipChildren();
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }

    private static ProblemKind of(JsonParser parser) {
        ProblemKind likely = ProblemKind.NETWORK;
        try {
            parser.nextToken();
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                switch (field) {
                    case "facilities" -> {
                        return ProblemKind.NETWORK;
                    }
                    case "mills" -> {
                        return ProblemKind.GROUP;
                    }
                    case "products", "machines", "activities" -> {
                        return ProblemKind.MILL;
                    }
                    default -> likely = field.equals("periods") ? ProblemKind.MILL : likely;
                }
                parser.nextToken();
                parser.skipChildren();
            }
            return likely;
        } catch (IOException e) {
            return likely;
        }
    }
}
