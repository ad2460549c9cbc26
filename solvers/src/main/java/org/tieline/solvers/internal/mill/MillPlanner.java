package org.tieline.solvers.internal.mill;

import java.util.List;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.MillResult;
import org.tieline.model.mill.MillRun;
import org.tieline.solvers.internal.mill.core.Incumbent;
import org.tieline.solvers.internal.mill.core.Works;
import org.tieline.solvers.internal.mill.cp.Descent;

/** Plans one mill. */
public final class MillPlanner {
    private MillPlanner() {}

    /**
     * Plans until the best plan is proved, the method has nothing left to try, or the job's stop is reached. The result
     * always has a plan, and none worse than the start.
     *
     * @param mill a valid mill
     * @param start a schedule that keeps the rules; empty to start from doing nothing
     */
    public static MillResult plan(Mill mill, MillMethod method, List<MillRun> start, MillJob job) {
        Works works = Works.of(mill);
        Incumbent best = new Incumbent(works, works.bookings(start), job.stop(), job.listener());
        job.cores().use(() -> best.offer(Descent.plan(works, best.stop())));
        return best.result();
    }
}
