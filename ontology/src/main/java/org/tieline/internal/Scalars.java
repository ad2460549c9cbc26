package org.tieline.internal;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The rules for a single name or number, which every kind of problem shares. */
public final class Scalars {
    private Scalars() {}

    /** What is wrong with an id or another name, if anything. */
    public static Optional<String> nameFault(String name) {
        if (name.isBlank()) {
            return Optional.of("must not be empty; give it a name");
        }
        if (name.length() > Limits.MAX_NAME) {
            return Optional.of("is longer than " + Text.grouped(Limits.MAX_NAME) + " characters; shorten it");
        }
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
            return Optional.of("holds half of a Unicode surrogate pair; write the whole character");
        }
        return Optional.empty();
    }

    /** What is wrong with a time, a cost or a quantity, if anything. */
    public static Optional<String> numberFault(long value) {
        if (value < 0) {
            return Optional.of(value + " is negative; use 0 or more");
        }
        if (value > Limits.MAX_NUMBER) {
            return Optional.of(
                    value + " is above the limit of " + Text.grouped(Limits.MAX_NUMBER) + "; use a larger unit");
        }
        return Optional.empty();
    }
}
