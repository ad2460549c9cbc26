package org.tieline.solvers.internal.mill;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways to plan one mill. */
public enum MillMethod {
    AUTO,
    CP_DFS,
    CP_DDS,
    MIP,
    MIP_SV;

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<MillMethod> named(String label) {
        return Arrays.stream(values())
                .filter(method -> method.label().equals(label))
                .findFirst();
    }
}
