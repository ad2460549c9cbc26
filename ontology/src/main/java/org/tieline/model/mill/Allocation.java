package org.tieline.model.mill;

/** The mill that a customer order goes to. */
public record Allocation(String order, String mill) {}
