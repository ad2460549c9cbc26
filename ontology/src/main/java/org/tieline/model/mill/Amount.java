package org.tieline.model.mill;

/** A quantity of a product. */
public record Amount(String product, long quantity) {}
