package org.tieline.solvers.internal.mill.group;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.internal.message.mill.Allotment;
import org.tieline.internal.message.mill.MillCall;
import org.tieline.internal.message.mill.MillPlan;
import org.tieline.internal.message.mill.MillQuote;
import org.tieline.internal.message.mill.MillReply;
import org.tieline.internal.message.mill.Wanted;
import org.tieline.model.Status;
import org.tieline.model.mill.Allocation;
import org.tieline.model.mill.Group;
import org.tieline.model.mill.MillResult;
import org.tieline.model.mill.MillRun;
import org.tieline.solvers.internal.mill.MillJob;

/** The master of a group of mills. */
public final class GroupPlanner {
    private GroupPlanner() {}

    /**
     * Plans until the best plan is proved or the job's stop is reached. Of the group it reads the periods, the orders and
     * the mills' ids, and nothing else. A mill that is lost keeps the orders and the plan that it had.
     *
     * @param start an allocation to start from, or empty
     */
    public static MillResult plan(Group group, MillSites sites, List<Allocation> start, MillJob job) {
        int mills = group.mills().size();
        List<List<Integer>> shown = new ArrayList<>();
        List<CompletableFuture<MillReply>> replies = new ArrayList<>();
        for (int m = 0; m < mills; m++) {
            String id = group.mills().get(m).name();
            shown.add(IntStream.range(0, group.orders().size())
                    .filter(o -> group.orders().get(o).allows(id))
                    .boxed()
                    .toList());
            List<Wanted> book = shown.get(m).stream()
                    .map(group.orders()::get)
                    .map(order -> new Wanted(order.product(), order.quantity(), order.due()))
                    .toList();
            replies.add(sites.ask(m, new MillCall(group.periods(), book, job.seed())));
        }
        MillResult unknown =
                new MillResult(Status.UNKNOWN, OptionalLong.empty(), 0, 0, List.of(), List.of(), List.of());
        List<List<Integer>> taken =
                Stream.<List<Integer>>generate(ArrayList::new).limit(mills).toList();
        List<Allocation> allocation = new ArrayList<>();
        for (int o = 0; o < group.orders().size(); o++) {
            for (int k = 0; k < mills && allocation.size() == o; k++) {
                int m = (o + k) % mills;
                int place = shown.get(m).indexOf(o);
                if (replies.get(m).join() instanceof MillQuote quote
                        && quote.orders().contains(place)) {
                    taken.get(m).add(place);
                    allocation.add(new Allocation(
                            group.orders().get(o).id(), group.mills().get(m).name()));
                }
            }
            if (allocation.size() == o) {
                return unknown;
            }
        }
        List<MillRun> schedule = new ArrayList<>();
        long value = 0;
        for (int m = 0; m < mills; m++) {
            long millis = (long) (job.stop().secondsLeft() * 500 / mills);
            if (!(sites.ask(m, new Allotment(taken.get(m), millis, 0, 1, false)).join() instanceof MillPlan plan)) {
                return unknown;
            }
            String id = group.mills().get(m).name();
            plan.runs().forEach(run -> schedule.add(new MillRun(run.activity(), run.machine(), run.start()).at(id)));
            value += plan.value();
        }
        MillResult result = MillResult.plan(schedule, allocation, value, 0);
        job.listener().accept(result);
        return result;
    }
}
