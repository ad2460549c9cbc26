package org.tieline.solvers.internal.shop.engine;

import org.tieline.solvers.internal.Budget;
import org.tieline.solvers.internal.shop.Finding;
import org.tieline.solvers.internal.shop.ShopScheduler;
import org.tieline.solvers.internal.shop.Workload;

/** Schedules a shop with Choco. Numbers that no exact scaling brings into its range go to CP-SAT. */
public final class ChocoScheduler implements ShopScheduler {
    public ChocoScheduler() {}

    @Override
    public Finding solve(Workload workload, long enough, long limit, Budget budget) {
        return Workloads.solve(workload, Search.quiet(enough, limit, budget), new ChocoEngine(), new CpSatEngine());
    }
}
