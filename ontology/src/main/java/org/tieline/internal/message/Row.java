package org.tieline.internal.message;

import java.util.List;

/**
 * A linear limit: the amounts of the ways taken sum to at most {@code limit + perShare * share}.
 *
 * <p>It holds for every schedule of the site whose share is within the ceiling of the request that it answers. Under
 * makespan, the share in a row is the whole network's makespan, which is at least every release in the book.
 *
 * @param perShare not negative
 */
public record Row(List<Term> terms, long limit, long perShare) {
    public Row {
        terms = List.copyOf(terms);
    }
}
