package org.tieline.internal.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.internal.Text;
import org.tieline.model.mill.Activity;
import org.tieline.model.mill.CustomerOrder;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.MillRun;
import org.tieline.model.mill.Product;

/** The rules of one mill's schedule, and its value. */
final class MillRules {
    private final Mill mill;
    private final String where;
    private final List<String> broken;
    private final Map<String, Activity> activities = new HashMap<>();
    private final Map<String, Set<Integer>> closed = new HashMap<>();
    private final Map<String, long[]> moved = new HashMap<>();

    /**
     * Starts on a mill.
     *
     * @param where starts each sentence; names the mill if it is one of several
     */
    MillRules(Mill mill, String where, List<String> broken) {
        this.mill = mill;
        this.where = where;
        this.broken = broken;
        mill.activities().forEach(activity -> activities.put(activity.id(), activity));
        mill.machines().forEach(machine -> closed.put(machine.id(), Set.copyOf(machine.unavailable())));
    }

    /** Adds the rules that the runs break, and gives their backorders if every run has a machine to itself. */
    OptionalLong check(List<MillRun> runs, List<CustomerOrder> orders) {
        int before = broken.size();
        Map<String, MillRun> latest = new HashMap<>();
        for (MillRun run :
                runs.stream().sorted(Comparator.comparingInt(MillRun::start)).toList()) {
            fault(run, latest).ifPresent(fault -> broken.add(where + named(run) + " " + fault));
        }
        if (broken.size() > before) {
            return OptionalLong.empty();
        }
        Map<String, List<CustomerOrder>> ordered =
                orders.stream().collect(Collectors.groupingBy(CustomerOrder::product));
        long backorders = 0;
        for (Product product : mill.products()) {
            backorders += backorders(product, ordered.getOrDefault(product.id(), List.of()));
        }
        return OptionalLong.of(backorders);
    }

    /** Books a run that starts no earlier than those before it, or says why it cannot be. */
    private Optional<String> fault(MillRun run, Map<String, MillRun> latest) {
        Activity activity = activities.get(run.activity());
        Set<Integer> unavailable = closed.get(run.machine());
        if (activity == null || unavailable == null) {
            return Optional.of("names " + (activity == null ? "an activity" : "a machine") + " that the mill lacks");
        }
        if (!activity.machines().contains(run.machine())) {
            return Optional.of("is on a machine that cannot run it");
        }
        long last = (long) run.start() + activity.duration() - 1;
        if (run.start() < 1 || last > mill.periods()) {
            return Optional.of("lasts through period " + last + ", but the horizon runs from 1 to " + mill.periods());
        }
        MillRun earlier = latest.get(run.machine());
        if (earlier != null
                && earlier.start()
                                + Objects.requireNonNull(activities.get(earlier.activity()))
                                        .duration()
                        > run.start()) {
            return Optional.of("overlaps " + named(earlier));
        }
        latest.put(run.machine(), run);
        activity.consumes().forEach(used -> movesOf(used.product())[run.start()] -= used.quantity());
        activity.produces().forEach(made -> movesOf(made.product())[(int) last + 1] += made.quantity());
        return IntStream.rangeClosed(run.start(), (int) last)
                .filter(unavailable::contains)
                .mapToObj(period -> "needs its machine in period " + period + ", when it is unavailable")
                .findFirst();
    }

    /** Only demand may be owed: a level may fall below zero, but no further than it would if nothing were run. */
    private long backorders(Product product, List<CustomerOrder> orders) {
        long[] given = new long[mill.periods() + 1];
        product.supply().forEach(lot -> given[lot.period()] += lot.quantity());
        product.demand().forEach(lot -> given[lot.period()] -= lot.quantity());
        orders.forEach(order -> given[order.due()] -= order.quantity());
        long[] moves = movesOf(product.id());
        long idle = product.stock();
        long level = idle;
        long backorders = 0;
        boolean told = false;
        for (int period = 1; period <= mill.periods(); period++) {
            idle += given[period];
            level += given[period] + moves[period];
            if (level < Math.min(0, idle) && !told) {
                told = true;
                broken.add(where + "by period " + period + " the runs consume " + (Math.min(0, idle) - level)
                        + " more of " + Text.quoted(product.id()) + " than is in stock and not owed to a customer");
            }
            backorders += Math.max(0, -Math.max(level, Math.min(0, idle)));
        }
        return backorders;
    }

    private long[] movesOf(String product) {
        return moved.computeIfAbsent(product, id -> new long[mill.periods() + 2]);
    }

    static String named(MillRun run) {
        return Text.quoted(run.activity()) + " on " + Text.quoted(run.machine()) + " from period " + run.start();
    }
}
