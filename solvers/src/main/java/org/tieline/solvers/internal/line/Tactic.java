package org.tieline.solvers.internal.line;

/** One way to improve a {@link Standing}, which works in turns and goes on where it stopped. */
interface Tactic {
    /** Works until the meter shows about {@code until} ticks or says stop, or the standing is settled. */
    void work(Meter meter, long until);

    /** Its claim on the time, relative to the others'; 0 while it has nothing to do. */
    double weight();

    /** Whether a turn is worth taking in a call that has this much work left. */
    default boolean fitsIn(long ticksLeft) {
        return true;
    }
}
