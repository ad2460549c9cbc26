package org.tieline.platform.internal.link;

import java.util.Arrays;

/** The master's answer to a site that wants to join. */
public record Admission(Kind kind, String reason) {
    public static final Admission WELCOME = new Admission(Kind.WELCOME, "");

    /** What the site should do next. */
    public enum Kind {
        WELCOME(0),
        /** This run has no use for the site; the next may. */
        LATER(1),
        /** Another link has this id. It may be a dead one that has not been noticed yet. */
        TAKEN(2),
        /** Trying again will not help. */
        NEVER(3);

        final int code;

        Kind(int code) {
            this.code = code;
        }

        static Kind of(int code) {
            return Arrays.stream(values())
                    .filter(kind -> kind.code == code)
                    .findAny()
                    .orElse(NEVER);
        }
    }
}
