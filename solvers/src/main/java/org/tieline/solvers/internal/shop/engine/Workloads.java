package org.tieline.solvers.internal.shop.engine;

import org.tieline.solvers.internal.shop.Finding;
import org.tieline.solvers.internal.shop.ShopScheduler;
import org.tieline.solvers.internal.shop.Workload;

/** Schedules one shop with general engines. */
public final class Workloads {
    private Workloads() {}

    /** {@link ShopScheduler#solve} by the first engine that can take the numbers. If none can, nothing is found out. */
    public static Finding solve(Workload workload, Search search, Engine... engines) {
        Scaling scaling = new Scaling(Network.of(workload));
        for (Engine engine : engines) {
            if (scaling.isHopeless() || engine.objection(scaling.network()).isEmpty()) {
                Outcome outcome = scaling.solve(engine, search);
                if (outcome.plan().isEmpty()) {
                    return Finding.none(outcome.bound());
                }
                long[] starts =
                        outcome.plan().get().stream().mapToLong(Booking::start).toArray();
                return Finding.timetable(starts, workload.value(starts), outcome.bound());
            }
        }
        return Finding.none(0);
    }
}
