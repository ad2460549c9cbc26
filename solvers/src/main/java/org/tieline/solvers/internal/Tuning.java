package org.tieline.solvers.internal;

import java.util.Set;

/** How the solvers of one JVM work. */
public record Tuning(Engine engine, Set<Technique> off) {
    /** Everything on. */
    public static final Tuning DEFAULT = new Tuning(Engine.AUTO, Set.of());

    /** The exact scheduler that shops use under {@code auto}. */
    public enum Engine {
        AUTO,
        CHOCO,
        CPSAT
    }

    public Tuning {
        off = Set.copyOf(off);
    }

    public boolean uses(Technique technique) {
        return !off.contains(technique);
    }
}
