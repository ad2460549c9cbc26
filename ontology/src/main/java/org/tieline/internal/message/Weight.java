package org.tieline.internal.message;

/** A way and a real number: a fraction in a {@link Probe}, a prize in an {@link Offer}. */
public record Weight(int way, double value) {}
