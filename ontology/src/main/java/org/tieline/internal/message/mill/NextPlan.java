package org.tieline.internal.message.mill;

/**
 * Asks for the search's next news. Answered by a {@link BetterPlan} as soon as there is one, and by a {@link SamePlan}
 * if only the bound has risen, the search has ended or half a second has passed.
 */
public record NextPlan() implements MillRequest {
    @Override
    public long millis() {
        return 0;
    }
}
