package org.tieline.internal.message;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** A way and its coefficient in a {@link Row}. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"way", "amount"})
public record Term(int way, long amount) {}
