package org.tieline.solvers.internal;

import com.google.ortools.Loader;

/** Loads OR-Tools' native libraries, once. */
public final class Natives {
    private Natives() {}

    /** Call before any use of OR-Tools. Thread-safe. */
    public static void load() {
        Loader.loadNativeLibraries();
    }
}
