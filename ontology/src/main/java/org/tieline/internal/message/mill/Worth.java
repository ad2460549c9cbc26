package org.tieline.internal.message.mill;

/** The backorders of a plan that the mill has checked. */
public record Worth(long value) implements MillReply {}
