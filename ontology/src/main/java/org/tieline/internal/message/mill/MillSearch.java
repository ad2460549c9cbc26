package org.tieline.internal.message.mill;

/**
 * Sets a mill to plan on its own, from the last {@link MillStart}. Answered like a {@link NextPlan}.
 *
 * @param limitMillis how long the search may go on
 */
public record MillSearch(String method, long limitMillis) implements MillRequest {
    @Override
    public long millis() {
        return 0;
    }
}
