package org.tieline.internal.message.mill;

/** A search has no plan better than the last that it sent. */
public record SamePlan(long bound, boolean done) implements MillReply {}
