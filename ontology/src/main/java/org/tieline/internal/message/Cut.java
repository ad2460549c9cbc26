package org.tieline.internal.message;

import java.util.List;
import org.tieline.internal.Limits;

/**
 * A logical limit: whenever the site takes at least {@code count} of {@code ways} and none of {@code without}, its share
 * is at least {@code share}. Like a {@link Row}, it holds within the ceiling of the request that it answers.
 *
 * @param share {@link #IMPOSSIBLE} if no such schedule exists
 */
public record Cut(List<Integer> ways, int count, List<Integer> without, long share) {
    /** A share above that of any schedule. */
    public static final long IMPOSSIBLE = Limits.MAX_TOTAL + 1;

    public Cut {
        ways = List.copyOf(ways);
        without = List.copyOf(without);
    }

    /** Taking all of these ways, with or without others, makes the share at least {@code share}. */
    public static Cut all(List<Integer> ways, long share) {
        return new Cut(ways, ways.size(), List.of(), share);
    }
}
