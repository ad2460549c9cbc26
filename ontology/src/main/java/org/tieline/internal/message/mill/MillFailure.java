package org.tieline.internal.message.mill;

/** No usable reply: the mill threw, fell silent or sent something unreadable. It proves nothing. */
public record MillFailure(String reason) implements MillReply {}
