package org.tieline.internal.message;

import java.util.List;

/**
 * What a site can make, and limits on what it can carry.
 *
 * @param monotone taking orders away never makes a set infeasible or raises its share
 */
public record Quote(List<Way> ways, List<Row> rows, boolean monotone) implements Reply {
    public Quote {
        ways = List.copyOf(ways);
        rows = List.copyOf(rows);
    }
}
