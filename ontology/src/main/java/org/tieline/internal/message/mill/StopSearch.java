package org.tieline.internal.message.mill;

/** Ends the search. Answered at once like a {@link NextPlan}, with the last word. */
public record StopSearch() implements MillRequest {
    @Override
    public long millis() {
        return 0;
    }
}
