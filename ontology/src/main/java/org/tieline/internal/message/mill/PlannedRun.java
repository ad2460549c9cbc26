package org.tieline.internal.message.mill;

/** One run in a mill's plan. Periods count from 1. */
public record PlannedRun(String activity, String machine, int start) {}
