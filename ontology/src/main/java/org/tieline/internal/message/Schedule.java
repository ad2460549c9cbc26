package org.tieline.internal.message;

import java.util.List;

/** Work that a site confirms it can do, with the share that these very times give. Linked orders come whole. */
public record Schedule(List<Slot> slots, long share) {
    /** An idle site. */
    public static final Schedule EMPTY = new Schedule(List.of(), 0);

    public Schedule {
        slots = List.copyOf(slots);
    }
}
