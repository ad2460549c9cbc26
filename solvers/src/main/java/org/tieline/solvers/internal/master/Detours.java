package org.tieline.solvers.internal.master;

import java.util.List;
import java.util.Map;
import org.tieline.internal.message.Schedule;

/**
 * Limits on the master's choice that are not proofs. While there are any, a solve bounds nothing.
 *
 * @param parked loads on which a site was undecided, to be avoided for now
 * @param held for each silent site, the confirmed schedules to which it is held
 */
record Detours(List<Load> parked, Map<Integer, List<Schedule>> held) {
    static final Detours NONE = new Detours(List.of(), Map.of());

    boolean isEmpty() {
        return parked.isEmpty() && held.isEmpty();
    }
}
