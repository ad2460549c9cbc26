package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.util.List;
import org.tieline.internal.Limits;

/** Rewords the parser's complaints, which speak of its own settings, for someone who edits a file. */
final class Syntax {
    static final String TRAILING =
            "there is more after the closing brace; a file holds one JSON object, so remove the rest";

    private record Hint(String symptom, String advice) {}

    private static final List<Hint> HINTS = List.of(
            new Hint("comment", "JSON has no comments; remove this one"),
            new Hint("(''' (code 39))", "text takes double quotes, not single ones"),
            new Hint("(code 822", "this is a typographic quote or mark; use straight double quotes"),
            new Hint("(code 160)", "this is a non-breaking space; use an ordinary one"),
            new Hint("('}' (code 125)): was expecting double-quote", "remove the comma before this brace"),
            new Hint("(']' (code 93)): expected a v", "remove the comma before this bracket, or add the missing value"),
            new Hint("was expecting double-quote", "a field's name is expected here; put it in double quotes"),
            new Hint("was expecting comma", "a comma or a closing bracket is missing before this"),
            new Hint("was expecting a colon", "a colon is missing after the field's name"),
            new Hint("Unexpected close marker", "this bracket does not match the one that is open; fix the brackets"),
            new Hint(
                    "Illegal unquoted character",
                    "text cannot hold a raw line break or tab; close the quotes, or write \\n or \\t"),
            new Hint("escape", "this backslash starts no escape; write \\\\ for a backslash"),
            new Hint("Leading zeroes", "a number cannot start with 0; remove the leading zeros"),
            new Hint("numeric value", "this is not a JSON number; write digits only"),
            new Hint("Non-standard token", "this is not a JSON number; write digits, or leave the field out"),
            new Hint("Unrecognized token", "a bare word is not a value; put text in double quotes"),
            new Hint("expected a v", "a value is missing here; write a number, or text in double quotes"));

    private Syntax() {}

    static String explain(JsonProcessingException failure, JsonParser parser) {
        String complaint = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof StreamConstraintsException) {
            return complaint.contains("nesting")
                    ? "lists and objects nest more than " + Limits.MAX_DEPTH + " deep; flatten them"
                    : "this text or number is too long; shorten it";
        }
        if (failure instanceof JsonGenerationException) {
            return "this field is given twice; remove one";
        }
        if (failure instanceof JsonEOFException || complaint.contains("end-of-input")) {
            return "the file ends too early; add the missing quote or closing brackets, or copy the file again";
        }
        if (parser.getParsingContext().inRoot() && !complaint.contains("comment")) {
            return parser.hasCurrentToken()
                    ? TRAILING
                    : "this is not JSON; the file should hold one object, in { and }";
        }
        return "not valid JSON: "
                + HINTS.stream()
                        .filter(hint -> complaint.contains(hint.symptom()))
                        .map(Hint::advice)
                        .findFirst()
                        .orElse("this character cannot stand here; remove it");
    }
}
