package org.tieline.solvers.internal;

/** Temporary. */
public final class Knob {
    private Knob() {}

    public static double get(String name, double fallback) {
        String value = System.getProperty(name);
        return value == null ? fallback : Double.parseDouble(value);
    }
}
