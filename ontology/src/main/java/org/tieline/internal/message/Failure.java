package org.tieline.internal.message;

/** No usable reply: the site threw, fell silent or sent something unreadable. It proves nothing. */
public record Failure(String reason) implements Reply {}
