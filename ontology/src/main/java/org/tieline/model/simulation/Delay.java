package org.tieline.model.simulation;

/** A facility takes {@code time} longer than others to answer each call. */
public record Delay(String facility, long time) {}
