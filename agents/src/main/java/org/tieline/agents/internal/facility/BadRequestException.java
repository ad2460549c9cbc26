package org.tieline.agents.internal.facility;

/** The master asked for something that makes no sense. The message holds none of the site's data. */
final class BadRequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadRequestException(String message) {
        super(message);
    }
}
