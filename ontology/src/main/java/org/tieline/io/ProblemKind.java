package org.tieline.io;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.internal.json.ProblemKinds;

/** What a problem's file holds. */
public enum ProblemKind {
    /** Facilities and orders, for {@link ProblemFiles}. */
    NETWORK,
    /** One mill, for {@link MillFiles}. */
    MILL,
    /** Mills and the orders that they share, for {@link MillFiles}. */
    GROUP;

    /**
     * Looks at the start of a file. One that cannot be read or recognised counts as a network, whose reader will say
     * what is wrong; so does a pipe, which cannot be read twice.
     */
    public static ProblemKind of(Path file) {
        return Files.isRegularFile(file) ? ProblemKinds.of(file) : NETWORK;
    }
}
