package org.tieline.internal.message;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** A way runs over [{@code start}, {@code end}). */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"way", "start", "end"})
public record Slot(int way, long start, long end) {}
