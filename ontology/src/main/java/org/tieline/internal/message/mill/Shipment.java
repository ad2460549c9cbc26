package org.tieline.internal.message.mill;

/** A customer order that a mill has been given. */
public record Shipment(String order, String product, long quantity, int due) {}
