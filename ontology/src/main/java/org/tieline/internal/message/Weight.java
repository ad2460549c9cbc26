package org.tieline.internal.message;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** A way and a real number: a fraction in a {@link Probe}, a prize in an {@link Offer}. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"way", "value"})
public record Weight(int way, double value) {}
