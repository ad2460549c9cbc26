package org.tieline.internal.message.mill;

/** A message from a master to a mill. */
public sealed interface MillRequest
        permits MillCall, Allotment, PriceRound, MillStart, MillSearch, NextPlan, StopSearch, MillAward {
    /** How long the mill may work on it, in milliseconds. */
    long millis();
}
