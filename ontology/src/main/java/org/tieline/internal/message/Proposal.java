package org.tieline.internal.message;

import java.util.List;

/**
 * Asks a site to schedule exactly these ways with a share of at most {@code target}. The reply is an {@link Answer}.
 *
 * @param ceiling only schedules with at most this share still matter; it never rises within one book
 * @param effort work to spend before answering "undecided", in steps of roughly a microsecond
 */
public record Proposal(List<Integer> ways, long target, long ceiling, long effort) implements Request {
    public Proposal {
        ways = List.copyOf(ways);
    }
}
