package org.tieline.internal.message;

import java.util.List;

/**
 * Asks for rows that a fractional load breaks. An {@link Answer} with none is always allowed.
 *
 * @param ceiling only schedules with at most this share still matter; it never rises within one book
 */
public record Probe(List<Weight> load, double share, long ceiling) implements Request {
    public Probe {
        load = List.copyOf(load);
    }
}
