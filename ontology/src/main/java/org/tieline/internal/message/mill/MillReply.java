package org.tieline.internal.message.mill;

/** A mill's response to one {@link MillRequest}. */
public sealed interface MillReply permits MillQuote, MillPlan, Bid, Worth, BetterPlan, SamePlan, MillFailure {}
