package org.tieline.solvers.internal.shop.engine;

import org.tieline.solvers.internal.Budget;
import org.tieline.solvers.internal.shop.Finding;
import org.tieline.solvers.internal.shop.ShopScheduler;
import org.tieline.solvers.internal.shop.Workload;

/** Schedules a shop with CP-SAT, on one thread. */
public final class CpSatScheduler implements ShopScheduler {
    public CpSatScheduler() {}

    @Override
    public Finding solve(Workload workload, long enough, long limit, Budget budget) {
        return Workloads.solve(workload, Search.quiet(enough, limit, budget), new CpSatEngine());
    }
}
