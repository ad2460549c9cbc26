package org.tieline.model;

import java.util.Optional;
import java.util.OptionalLong;

/** Fixes where an order is made, when it starts, both or neither. */
public record Pin(Optional<String> facility, OptionalLong start) {
    /** Leaves the order free. */
    public static final Pin NONE = new Pin(Optional.empty(), OptionalLong.empty());
}
