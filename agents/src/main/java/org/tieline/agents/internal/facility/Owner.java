package org.tieline.agents.internal.facility;

import java.util.List;
import org.tieline.internal.message.Quote;
import org.tieline.model.Placement;

/** Whoever runs a facility agent. Called from the agent's threads. */
public interface Owner {
    /** Hears why a request failed, and says what the master may be told. */
    String explain(Throwable trouble);

    /** Whether the master is in another JVM, and has none of the facility's data. */
    default boolean isRemote() {
        return false;
    }

    default void quoted(int orders, Quote quote) {}

    default void awarded(List<Placement> work) {}
}
