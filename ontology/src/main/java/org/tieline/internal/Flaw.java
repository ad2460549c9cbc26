package org.tieline.internal;

import org.tieline.model.InvalidInputException;

/**
 * Where in a problem a rule is broken. It travels as the cause of an {@link InvalidInputException}, so that whoever
 * knows the problem's file can add the line and column.
 */
public final class Flaw extends Exception {
    private static final long serialVersionUID = 1L;

    private final String path;

    private Flaw(String path) {
        super(path, null, false, false);
        this.path = path;
    }

    /**
     * The error for a place in a problem.
     *
     * @param path such as {@code orders[3].options[0].duration}
     * @param owner the order or facility there, such as {@code order "A"}; may be empty
     */
    public static InvalidInputException at(String path, String owner, String message) {
        String place = owner.isEmpty() ? path : path + " (" + owner + ")";
        return new InvalidInputException(place.isEmpty() ? message : place + ": " + message, new Flaw(path));
    }

    /** An error that names its place in its own words, tied to the path of that place. */
    public static InvalidInputException at(String path, InvalidInputException error) {
        return new InvalidInputException(String.valueOf(error.getMessage()), new Flaw(path));
    }

    public String path() {
        return path;
    }
}
