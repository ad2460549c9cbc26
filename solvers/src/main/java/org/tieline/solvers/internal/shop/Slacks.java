package org.tieline.solvers.internal.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The energy bound of a {@link TimelineSearch}. For a deadline and a {@link Scale}, the slack is the capacity until then
 * less the work due by then. Capacity that such work leaves unused comes out of the slack, which must last.
 */
final class Slacks {
    private static final int MOST_GAUGES = 20;

    private final int count;
    private final long[] until;
    private final long[] full;
    private final long[][] rateByTask;
    private final long[] opening;

    private record Gauge(long until, int scale, long slack, double tightness) {}

    /** Watches the tightest deadlines and scales, between {@code from} and {@code horizon}. */
    Slacks(List<Task> tasks, Rates rates, long from, long horizon) {
        List<Gauge> gauges = new ArrayList<>();
        int[] byDeadline = Samples.ranked(tasks.size(), k -> tasks.get(k).deadline());
        for (int scale = 0; scale < rates.scales(); scale++) {
            long work = 0;
            for (int k = 0; k < byDeadline.length && tasks.get(byDeadline[k]).deadline() <= horizon; k++) {
                Task task = tasks.get(byDeadline[k]);
                work += task.duration() * rates.of(byDeadline[k], scale);
                long room = rates.full(scale) * (task.deadline() - from);
                boolean last = k + 1 == byDeadline.length || tasks.get(byDeadline[k + 1]).deadline() > task.deadline();
                if (last && 2 * work > room) {
                    gauges.add(new Gauge(task.deadline(), scale, room - work, (double) work / room));
                }
            }
        }
        gauges.sort(Comparator.comparingDouble(Gauge::tightness).reversed());
        count = Math.min(MOST_GAUGES, gauges.size());
        until = new long[count];
        full = new long[count];
        opening = new long[count];
        rateByTask = new long[tasks.size()][count];
        for (int g = 0; g < count; g++) {
            Gauge gauge = gauges.get(g);
            until[g] = gauge.until();
            full[g] = rates.full(gauge.scale());
            opening[g] = gauge.slack();
            for (int k = 0; k < tasks.size(); k++) {
                rateByTask[k][g] = tasks.get(k).deadline() <= until[g] ? rates.of(k, gauge.scale()) : 0;
            }
        }
    }

    /** The slacks before anything has run. */
    long[] opening() {
        return opening.clone();
    }

    /** Computes the slacks after the tasks in {@code active} ran over [from, to), and tells whether all last. */
    boolean pass(long from, long to, long active, long[] before, long[] after) {
        for (int g = 0; g < count; g++) {
            long unused = full[g];
            for (long rest = active; rest != 0; rest &= rest - 1) {
                unused -= rateByTask[Long.numberOfTrailingZeros(rest)][g];
            }
            after[g] = before[g] - unused * Math.max(0, Math.min(to, until[g]) - from);
            if (after[g] < 0) {
                return false;
            }
        }
        return true;
    }
}
