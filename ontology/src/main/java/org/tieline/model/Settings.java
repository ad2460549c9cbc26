package org.tieline.model;

/** The fields of a facility that belong to its plug-in kind, as the text of one JSON object. */
public record Settings(String json) {
    /** No fields. */
    public static final Settings NONE = new Settings("{}");
}
