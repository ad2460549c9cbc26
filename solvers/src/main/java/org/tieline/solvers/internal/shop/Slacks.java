package org.tieline.solvers.internal.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;

/**
 * The energy bound of a {@link TimelineSearch}. For a deadline and a way to rate demands, the slack is the capacity until
 * then less the work due by then. Capacity that such work leaves unused comes out of the slack, which must last.
 */
final class Slacks {
    private static final int MOST_SCALE_GAUGES = 16;

    private final int count;
    private final long[] until;
    private final long[] full;
    private final long[][] rateByTask;
    private final long[] opening;
    private final long[] unused;

    /** Rates for the tasks, 0 for those that may end after {@code until}. */
    private record Gauge(long until, long full, List<Long> rates) {}

    private record Fill(long until, int scale, double part) {}

    /**
     * Watches the tightest deadlines and scales between {@code from} and {@code horizon}.
     *
     * @param samples how often to draw a part of the tasks, as a search might have left, and watch its {@link Patterns}
     */
    Slacks(Workload workload, List<Task> tasks, Rates rates, long from, int samples) {
        List<Fill> fullest = fullest(tasks, rates, from, workload.horizon());
        Set<Gauge> gauges = new LinkedHashSet<>();
        for (Fill fill : fullest) {
            gauges.add(gauge(tasks, fill.until(), rates.full(fill.scale()), k -> rates.of(k, fill.scale())));
        }
        SplittableRandom random = new SplittableRandom(samples);
        for (int sample = 0; sample < samples && !fullest.isEmpty(); sample++) {
            long by = fullest.get(random.nextInt(fullest.size())).until();
            if ((double) Patterns.FULL * (by - from) * tasks.size() < 0x1p60) {
                double kept = random.nextDouble(0.3, 0.9);
                long[] found = Patterns.rates(
                        workload.calendar().capacity(),
                        tasks.stream().mapToLong(task -> task.deadline() <= by ? task.demand() : 0).toArray(),
                        tasks.stream().mapToDouble(task -> random.nextDouble() < kept ? task.duration() : 0).toArray());
                gauges.add(gauge(tasks, by, Patterns.FULL, k -> found[k]));
            }
        }
        count = gauges.size();
        until = new long[count];
        full = new long[count];
        opening = new long[count];
        unused = new long[count];
        rateByTask = new long[tasks.size()][count];
        int g = 0;
        for (Gauge gauge : gauges) {
            until[g] = gauge.until();
            full[g] = gauge.full();
            opening[g] = full[g] * (until[g] - from);
            for (int k = 0; k < tasks.size(); k++) {
                rateByTask[k][g] = gauge.rates().get(k);
                opening[g] -= rateByTask[k][g] * tasks.get(k).duration();
            }
            g++;
        }
    }

    private static Gauge gauge(List<Task> tasks, long until, long full, IntToLongFunction rate) {
        List<Long> rates = new ArrayList<>(tasks.size());
        for (int k = 0; k < tasks.size(); k++) {
            rates.add(tasks.get(k).deadline() <= until && tasks.get(k).hasRoom() ? rate.applyAsLong(k) : 0);
        }
        return new Gauge(until, full, rates);
    }

    private static List<Fill> fullest(List<Task> tasks, Rates rates, long from, long horizon) {
        List<Fill> fills = new ArrayList<>();
        int[] byDeadline = Samples.ranked(tasks.size(), k -> tasks.get(k).deadline());
        for (int scale = 0; scale < rates.scales(); scale++) {
            long work = 0;
            for (int k = 0; k < byDeadline.length && tasks.get(byDeadline[k]).deadline() <= horizon; k++) {
                Task task = tasks.get(byDeadline[k]);
                work += task.duration() * rates.of(byDeadline[k], scale);
                long room = rates.full(scale) * (task.deadline() - from);
                boolean last = k + 1 == byDeadline.length || tasks.get(byDeadline[k + 1]).deadline() > task.deadline();
                if (last && room > 0 && 3 * work > 2 * room) {
                    fills.add(new Fill(task.deadline(), scale, (double) work / room));
                }
            }
        }
        fills.sort(Comparator.comparingDouble(Fill::part).reversed());
        return fills.subList(0, Math.min(MOST_SCALE_GAUGES, fills.size()));
    }

    /** The slacks before anything has run. */
    long[] opening() {
        return opening.clone();
    }

    /** Computes the slacks after the tasks in {@code active} ran over [from, to), and tells whether all last. */
    boolean pass(long from, long to, long active, long[] before, long[] after) {
        if (count == 0) {
            return true;
        }
        long tightest = full[0];
        for (long rest = active; rest != 0; rest &= rest - 1) {
            tightest -= rateByTask[Long.numberOfTrailingZeros(rest)][0];
        }
        if (tightest * Math.max(0, Math.min(to, until[0]) - from) > before[0]) {
            return false;
        }
        System.arraycopy(full, 0, unused, 0, count);
        for (long rest = active; rest != 0; rest &= rest - 1) {
            long[] rate = rateByTask[Long.numberOfTrailingZeros(rest)];
            for (int g = 0; g < count; g++) {
                unused[g] -= rate[g];
            }
        }
        for (int g = 0; g < count; g++) {
            after[g] = before[g] - unused[g] * Math.max(0, Math.min(to, until[g]) - from);
            if (after[g] < 0) {
                return false;
            }
        }
        return true;
    }
}
