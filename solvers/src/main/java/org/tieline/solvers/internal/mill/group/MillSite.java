package org.tieline.solvers.internal.mill.group;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.internal.message.mill.Allotment;
import org.tieline.internal.message.mill.MillCall;
import org.tieline.internal.message.mill.MillFailure;
import org.tieline.internal.message.mill.MillPlan;
import org.tieline.internal.message.mill.MillQuote;
import org.tieline.internal.message.mill.MillReply;
import org.tieline.internal.message.mill.MillRequest;
import org.tieline.internal.message.mill.PlannedRun;
import org.tieline.model.mill.Mill;
import org.tieline.solvers.internal.Cores;
import org.tieline.solvers.internal.Stop;
import org.tieline.solvers.internal.mill.core.Incumbent;
import org.tieline.solvers.internal.mill.core.Works;
import org.tieline.solvers.internal.mill.cp.Descent;

/** A mill's side of the conversation about one call. Thread-safe: the master may have two requests open at once. */
public final class MillSite {
    private final MillCall call;
    private final Cores cores;
    private final Works works;
    private final MillQuote quote;

    /** @param mill a valid mill with the call's number of periods */
    public MillSite(Mill mill, MillCall call, Cores cores) {
        this.call = call;
        this.cores = cores;
        works = Works.expecting(mill, call.orders());
        quote = new MillQuote(IntStream.range(0, call.orders().size())
                .filter(o -> mill.has(call.orders().get(o).product()))
                .boxed()
                .toList());
    }

    /** Works on this thread, taking cores as it needs them, for the request's time or until the stop. */
    public MillReply answer(MillRequest request, Stop stop) {
        if (request instanceof Allotment allotment) {
            Works loaded = works.with(
                    allotment.orders().stream().map(call.orders()::get).toList());
            Incumbent best = new Incumbent(loaded, List.of(), stop.child(Duration.ofMillis(request.millis())), r -> {});
            cores.use(() -> best.offer(Descent.plan(loaded, best.stop())));
            List<PlannedRun> runs = loaded.schedule(best.plan()).stream()
                    .map(run -> new PlannedRun(run.activity(), run.machine(), run.start()))
                    .toList();
            return new MillPlan(runs, best.value(), best.bound(), List.of());
        }
        return request instanceof MillCall ? quote : new MillFailure("this mill has no prices");
    }
}
