package org.tieline.internal.message.mill;

/** A message from a group's master to a mill. */
public sealed interface MillRequest permits MillCall, Allotment, PriceRound {
    /** How long the mill may work on it, in milliseconds. */
    long millis();
}
