package org.tieline.internal.message;

/** Gives a site its part of the final plan, which may be empty, and closes the book. The reply is an acceptance. */
public record Award(Schedule schedule) implements Request {}
